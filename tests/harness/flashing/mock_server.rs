//! A GDB server for a board whose memory is flash, with the faults that a test asks for.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};
use std::thread::{self, JoinHandle};

use crate::Result;

/// What the board sends once it is started: "ran", and the status 3.
const SESSION: &[u8] = b"\x10\x01ran\r\n\x10\x04[exit status 3]\r\n";
const BLOCK: usize = 0x1000;
/// Flash ends here, and RAM follows.
const FLASH_SIZE: usize = 2 * BLOCK;
const PACKET_SIZE: usize = 0x240;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fault {
    None,
    StuckBit,
    LockedFlash,
    HangsUp,
    FallsSilent,
    Halts,
}

/// It lacks `X`, `P` and threads, as the simplest servers do.
pub struct MockServer {
    base: usize,
    fault: Fault,
    console: File,
    pub memory: Vec<u8>,
    /// Writes to flash, which take effect at `vFlashDone`.
    staged: Vec<(usize, Vec<u8>)>,
    pub registers: String,
}

impl MockServer {
    /// Returns its address, and its state after the session.
    pub fn start(base: u64, fault: Fault, console: File) -> Result<(String, JoinHandle<Self>)> {
        let listener = TcpListener::bind("127.0.0.1:0")?;
        let address = listener.local_addr()?.to_string();
        let (memory, registers) = (vec![0; 1 << 20], "0".repeat(34 * 16));
        let mut server =
            Self { base: base as usize, fault, console, memory, staged: Vec::new(), registers };
        let session = thread::spawn(move || {
            // A session ends with an error, when the client leaves.
            let _ = listener.accept().and_then(|(stream, _)| server.serve(stream));
            server
        });
        Ok((address, session))
    }

    fn serve(&mut self, mut stream: TcpStream) -> io::Result<()> {
        stream.set_nodelay(true)?;
        let mut reader = BufReader::new(stream.try_clone()?);
        // The first packet is taken for garbled.
        receive(&mut reader)?;
        stream.write_all(b"-")?;
        loop {
            let request = receive(&mut reader)?;
            match (self.fault, request.starts_with(b"vFlashWrite")) {
                (Fault::HangsUp, true) => return Ok(()),
                (Fault::FallsSilent, true) => continue,
                _ => stream.write_all(b"+")?,
            }
            if let Some(reply) = self.answer(&request) {
                let sum = reply.bytes().fold(0, u8::wrapping_add);
                // Like OpenOCD, it shows that it is alive with empty output.
                stream.write_all(format!("$O#4f${reply}#{sum:02x}").as_bytes())?;
            }
        }
    }

    fn answer(&mut self, request: &[u8]) -> Option<String> {
        let text = String::from_utf8_lossy(request);
        let after = |name: &str| text.strip_prefix(name);
        let numbers = |rest: &str| -> Vec<usize> {
            rest.split([',', ':']).map_while(|part| usize::from_str_radix(part, 16).ok()).collect()
        };
        if let Some(rest) = after("qXfer:memory-map:read::") {
            let (map, range) = (self.map(), numbers(rest));
            let end = map.len().min(range[0] + range[1]);
            let more = if end < map.len() { 'm' } else { 'l' };
            return Some(format!("{more}{}", &map[range[0]..end]));
        } else if let Some(rest) = after("m") {
            let (start, length) = (numbers(rest)[0] - self.base, numbers(rest)[1]);
            return Some(
                self.memory[start..][..length].iter().map(|b| format!("{b:02x}")).collect(),
            );
        } else if let Some(rest) = after("vFlashErase:") {
            let (start, length) = (numbers(rest)[0] - self.base, numbers(rest)[1]);
            if (start | length) % BLOCK != 0 || self.fault == Fault::LockedFlash {
                return Some("E01".into());
            }
            self.memory[..FLASH_SIZE][start..][..length].fill(0xff);
        } else if let Some(rest) = after("vFlashWrite:") {
            let data = request.splitn(3, |&byte| byte == b':').last()?;
            self.staged.push((numbers(rest)[0] - self.base, unescape(data)));
        } else if let Some(rest) = after("M") {
            let (start, hex) = (numbers(rest)[0] - self.base, rest.split_once(':')?.1);
            for (index, at) in (0..hex.len()).step_by(2).enumerate() {
                let byte = u8::from_str_radix(&hex[at..at + 2], 16).ok()?;
                self.memory[FLASH_SIZE..][start - FLASH_SIZE + index] = byte;
            }
        } else if let Some(rest) = after("G") {
            self.registers = rest.into();
        } else {
            return self.answer_plain(&text);
        }
        Some("OK".into())
    }

    fn answer_plain(&mut self, request: &str) -> Option<String> {
        Some(match request {
            "qSupported" => format!("PacketSize={PACKET_SIZE:x};qXfer:memory-map:read+"),
            "?" => "S05".into(),
            "g" => self.registers.clone(),
            "vFlashDone" => {
                self.program();
                "OK".into()
            }
            "c" if self.fault == Fault::Halts => {
                self.console.write_all(&SESSION[..2]).ok()?;
                "S0b".into()
            }
            "c" => return self.console.write_all(SESSION).ok().and(None),
            _ => String::new(),
        })
    }

    /// Programming only clears bits, so flash that was not erased stays zero.
    fn program(&mut self) {
        for (start, data) in self.staged.drain(..) {
            let cells = &mut self.memory[..FLASH_SIZE][start..][..data.len()];
            cells.iter_mut().zip(data).for_each(|(cell, byte)| *cell &= byte);
        }
        self.memory[0x123] ^= u8::from(self.fault == Fault::StuckBit);
    }

    fn map(&self) -> String {
        let (base, ram) = (self.base, self.base + FLASH_SIZE);
        format!(
            r#"<memory-map><memory type="flash" start="{base:#x}" length="{FLASH_SIZE:#x}">
            <property name="blocksize">{BLOCK:#x}</property></memory>
            <memory type="ram" start="{ram:#x}" length="0x100000"/></memory-map>"#
        )
    }
}

fn receive(reader: &mut impl BufRead) -> io::Result<Vec<u8>> {
    let (mut body, mut sum) = (Vec::new(), [0; 2]);
    reader.skip_until(b'$')?;
    reader.read_until(b'#', &mut body)?;
    reader.read_exact(&mut sum)?;
    body.pop();
    let expected = format!("{:02x}", body.iter().copied().fold(0, u8::wrapping_add));
    let sound = expected.as_bytes() == sum && body.len() <= PACKET_SIZE;
    if sound { Ok(body) } else { Err(io::ErrorKind::InvalidData.into()) }
}

fn unescape(data: &[u8]) -> Vec<u8> {
    let mut bytes = data.iter();
    let next = || match bytes.next()? {
        b'}' => bytes.next().map(|byte| byte ^ 0x20),
        byte => Some(*byte),
    };
    std::iter::from_fn(next).collect()
}
