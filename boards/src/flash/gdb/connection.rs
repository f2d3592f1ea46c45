//! The packets of GDB's remote serial protocol: framing, acknowledgement and encodings.

use std::time::Instant;

use crate::flash::Error;
use crate::flash::line::Line;

const ATTEMPTS: u32 = 5;
const ESCAPE: u8 = b'}';
const ESCAPE_MASK: u8 = 0x20;
/// A reply may repeat its last byte: `*`, then the number of repeats plus this.
const REPEAT_BIAS: u8 = 29;
/// Far more than is ever asked for.
const LONGEST_REPLY: usize = 1 << 20;

pub(super) struct Connection(pub Line);

impl Connection {
    pub fn ask(&mut self, request: impl AsRef<[u8]>) -> Result<Vec<u8>, Error> {
        self.send(request.as_ref())?;
        self.reply(1, |_| ())
    }

    /// Returns once the server has acknowledged `request`.
    pub fn send(&mut self, request: &[u8]) -> Result<(), Error> {
        let packet = [b"$", request, format!("#{:02x}", checksum(request)).as_bytes()].concat();
        for _ in 0..ATTEMPTS {
            self.0.send(&packet)?;
            let deadline = self.0.deadline();
            loop {
                match self.byte(deadline)? {
                    b'+' => return Ok(()),
                    b'-' => break,
                    // A server that stops a running target on connection says so unasked.
                    b'$' => drop(self.rest_of_packet(deadline)?),
                    _ => {}
                }
            }
        }
        Err(self.noisy())
    }

    /// The answer to the last request, for which the server has `waits` times the usual patience.
    /// `output` gets the text that it prints meanwhile.
    pub fn reply(&mut self, waits: u32, mut output: impl FnMut(&[u8])) -> Result<Vec<u8>, Error> {
        let now = Instant::now();
        let deadline = now + (self.0.deadline() - now) * waits;
        let mut garbled = 0;
        while garbled < ATTEMPTS {
            while self.byte(deadline)? != b'$' {}
            let Some(packet) = self.rest_of_packet(deadline)? else {
                garbled += 1;
                continue;
            };
            match packet.strip_prefix(b"O").and_then(from_hex) {
                Some(text) => output(&text),
                None => return Ok(packet),
            }
        }
        Err(self.noisy())
    }

    /// Reads what follows a `$`, and acknowledges it. None means that it was garbled.
    fn rest_of_packet(&mut self, deadline: Instant) -> Result<Option<Vec<u8>>, Error> {
        let mut body = Vec::new();
        while body.len() < LONGEST_REPLY {
            match self.byte(deadline)? {
                b'#' => break,
                byte => body.push(byte),
            }
        }
        let sum = [self.byte(deadline)?, self.byte(deadline)?];
        let intact = from_hex(&sum) == Some(vec![checksum(&body)]);
        self.0.send(if intact { b"+" } else { b"-" })?;
        Ok(decode(&body).filter(|_| intact))
    }

    fn byte(&mut self, deadline: Instant) -> Result<u8, Error> {
        let byte = self.0.byte_by(deadline)?;
        byte.ok_or_else(|| Error::NoAnswer { server: self.0.name.clone() })
    }

    fn noisy(&self) -> Error {
        Error::Noisy { line: self.0.name.clone(), attempts: ATTEMPTS }
    }
}

fn checksum(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |sum, byte| sum.wrapping_add(*byte))
}

/// Expands repeats and then escapes, in the reverse of the order in which a server makes them.
fn decode(body: &[u8]) -> Option<Vec<u8>> {
    let (mut bytes, mut expanded) = (body.iter().copied(), Vec::new());
    while let Some(byte) = bytes.next() {
        match byte {
            b'*' => {
                let repeats = usize::from(bytes.next()?.checked_sub(REPEAT_BIAS)?);
                expanded.resize(expanded.len() + repeats, *expanded.last()?);
            }
            _ => expanded.push(byte),
        }
    }
    let (mut bytes, mut plain) = (expanded.into_iter(), Vec::new());
    while let Some(byte) = bytes.next() {
        plain.push(if byte == ESCAPE { bytes.next()? ^ ESCAPE_MASK } else { byte });
    }
    Some(plain)
}

pub(super) fn escape(data: &[u8]) -> Vec<u8> {
    let mut escaped = Vec::new();
    for &byte in data {
        match byte {
            b'$' | b'#' | b'*' | ESCAPE => escaped.extend([ESCAPE, byte ^ ESCAPE_MASK]),
            _ => escaped.push(byte),
        }
    }
    escaped
}

pub(super) fn to_hex(data: &[u8]) -> String {
    data.iter().map(|byte| format!("{byte:02x}")).collect()
}

pub(super) fn from_hex(text: &[u8]) -> Option<Vec<u8>> {
    let digit = |byte: &u8| char::from(*byte).to_digit(16);
    text.chunks(2)
        .map(|pair| Some((digit(pair.first()?)? << 4 | digit(pair.get(1)?)?) as u8))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_bytes_survive_escaping() {
        let bytes: Vec<u8> = (0..=u8::MAX).collect();
        assert_eq!(decode(&escape(&bytes)), Some(bytes));
    }

    #[test]
    fn repeats_are_expanded_and_broken_ones_refused() {
        assert_eq!(decode(b"a0* b").unwrap(), b"a0000b");
        for broken in [b"* ".as_slice(), b"0*", b"0*\x01", b"}"] {
            assert_eq!(decode(broken), None);
        }
    }
}
