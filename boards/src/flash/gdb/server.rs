//! The requests of GDB's remote protocol that loading and starting a program take.

use std::ops::Range;

use super::connection::{Connection, escape, from_hex, to_hex};
use crate::flash::Error;
use crate::flash::line::Line;

/// What a server that states no packet size is sure to take.
const SMALL_PACKET: usize = 400;
/// Keeps each step short on a slow probe.
const LARGE_PACKET: usize = 8192;
/// Room for a request's name, address, length and frame.
const OVERHEAD: usize = 40;
/// Erasing, programming and resetting get this many times the usual patience.
const SLOW: u32 = 6;
/// On both architectures, the program counter follows 32 registers of 64 bits.
const PC: usize = 32;
const REGISTER_DIGITS: usize = 16;
/// Bounds the lists and documents that come in instalments.
const MOST_INSTALMENTS: usize = 1024;

pub(super) struct Server {
    pub connection: Connection,
    features: Vec<String>,
    /// How many bytes fit in a packet if each takes two characters.
    pub chunk: usize,
    /// False once the server has shown that it lacks binary writes.
    binary: bool,
}

impl Server {
    /// Connecting halts the target. With a `process`, a server that has several shows that one too.
    pub fn greet(line: Line, process: Option<u32>) -> Result<Self, Error> {
        let mut connection = Connection(line);
        connection.0.send(b"+")?;
        let offer = if process.is_some() { "qSupported:multiprocess+" } else { "qSupported" };
        let features: Vec<_> = text(&connection.ask(offer)?).split(';').map(String::from).collect();
        let stated = features.iter().find_map(|feature| feature.strip_prefix("PacketSize="));
        let size = stated.and_then(|size| usize::from_str_radix(size, 16).ok());
        let size = size.unwrap_or(SMALL_PACKET).min(LARGE_PACKET);
        // Whole words, since some memories take nothing smaller.
        let chunk = (size.saturating_sub(OVERHEAD) / 16 * 8).max(8);
        let mut server = Self { connection, features, chunk, binary: true };
        server.connection.ask("?")?;
        if let Some(process) = process.filter(|_| server.offers("multiprocess")) {
            // A server that does not divide the chip in this way refuses, and shows every core as it is.
            server.connection.ask(format!("vAttach;{process:x}"))?;
        }
        Ok(server)
    }

    fn offers(&self, feature: &str) -> bool {
        self.features.iter().any(|offered| offered.strip_suffix('+') == Some(feature))
    }

    /// Reads an XML document, if the server has that `kind`.
    pub fn document(&mut self, kind: &str, name: &str) -> Result<Option<String>, Error> {
        if !self.offers(&format!("qXfer:{kind}:read")) {
            return Ok(None);
        }
        let mut document = Vec::new();
        for _ in 0..MOST_INSTALMENTS {
            let request = format!("qXfer:{kind}:read:{name}:{:x},{:x}", document.len(), self.chunk);
            match self.connection.ask(request)?.split_first() {
                Some((b'm', part)) => document.extend(part),
                Some((b'l', part)) => return Ok(Some(text(&[&document, part].concat()))),
                _ if document.is_empty() => return Ok(None),
                _ => break,
            }
        }
        Err(refusal(format!("finish sending its {kind}"), document))
    }

    /// Runs one of the server's own commands, and returns what it prints.
    pub fn monitor(&mut self, command: &str) -> Result<String, Error> {
        let mut output = Vec::new();
        self.connection.send(format!("qRcmd,{}", to_hex(command.as_bytes())).as_bytes())?;
        let reply = self.connection.reply(SLOW, |text| output.extend(text))?;
        match from_hex(&reply) {
            Some(last) if !last.is_empty() => output.extend(last),
            _ if reply == b"OK" => {}
            _ => return Err(refusal(format!("run `{command}`"), [output, reply].concat())),
        }
        Ok(text(&output))
    }

    pub fn write(&mut self, address: u64, data: &[u8]) -> Result<(), Error> {
        let place = format!("{address:x},{:x}:", data.len());
        let mut reply = Vec::new();
        if self.binary {
            reply = self.connection.ask([b"X", place.as_bytes(), &escape(data)].concat())?;
            self.binary = !reply.is_empty();
        }
        if !self.binary {
            reply = self.connection.ask(format!("M{place}{}", to_hex(data)))?;
        }
        confirm(reply, || format!("write memory at {address:#x}"))
    }

    /// Reads at least one byte, and at most `length`.
    pub fn read(&mut self, address: u64, length: usize) -> Result<Vec<u8>, Error> {
        let reply = self.connection.ask(format!("m{address:x},{length:x}"))?;
        let data = from_hex(&reply).filter(|data| (1..=length).contains(&data.len()));
        data.ok_or_else(|| refusal(format!("read memory at {address:#x}"), reply))
    }

    pub fn erase_flash(&mut self, blocks: &Range<u64>) -> Result<(), Error> {
        let request = format!("vFlashErase:{:x},{:x}", blocks.start, blocks.end - blocks.start);
        self.flash_command(request.as_bytes(), || format!("erase flash at {:#x}", blocks.start))
    }

    pub fn write_flash(&mut self, address: u64, data: &[u8]) -> Result<(), Error> {
        let request = [format!("vFlashWrite:{address:x}:").into(), escape(data)].concat();
        self.flash_command(&request, || format!("write flash at {address:#x}"))
    }

    pub fn finish_flash(&mut self) -> Result<(), Error> {
        self.flash_command(b"vFlashDone", || "program the flash".to_owned())
    }

    fn flash_command(&mut self, request: &[u8], action: impl Fn() -> String) -> Result<(), Error> {
        self.connection.send(request)?;
        let reply = self.connection.reply(SLOW, |_| ())?;
        confirm(reply, action)
    }

    /// Sends every core to `entry`, as a reset would. The start-up code parks all but one.
    pub fn set_program_counters(&mut self, entry: u64) -> Result<(), Error> {
        let threads = self.threads()?;
        for thread in &threads {
            let reply = self.connection.ask(format!("Hg{thread}"))?;
            if threads.len() > 1 {
                confirm(reply, || format!("select the core {thread}"))?;
            }
            self.set_program_counter(entry)?;
        }
        if threads.is_empty() { self.set_program_counter(entry) } else { Ok(()) }
    }

    fn threads(&mut self) -> Result<Vec<String>, Error> {
        let mut threads = Vec::new();
        for request in ["qfThreadInfo"].into_iter().chain(["qsThreadInfo"; MOST_INSTALMENTS]) {
            let reply = text(&self.connection.ask(request)?);
            let Some(list) = reply.strip_prefix('m') else { break };
            threads.extend(list.split(',').map(String::from));
        }
        Ok(threads)
    }

    fn set_program_counter(&mut self, entry: u64) -> Result<(), Error> {
        let value = to_hex(&entry.to_le_bytes());
        let mut reply = self.connection.ask(format!("P{PC:x}={value}"))?;
        // A server that cannot set one register can set them all.
        if reply.is_empty() {
            let mut registers = self.connection.ask("g")?;
            if let Some(pc) = registers.chunks_exact_mut(REGISTER_DIGITS).nth(PC) {
                pc.copy_from_slice(value.as_bytes());
                reply = self.connection.ask([b"G", &registers[..]].concat())?;
            }
        }
        confirm(reply, || "set the program counter".to_owned())
    }
}

fn confirm(reply: Vec<u8>, action: impl Fn() -> String) -> Result<(), Error> {
    if reply == b"OK" { Ok(()) } else { Err(refusal(action(), reply)) }
}

fn refusal(action: String, answer: Vec<u8>) -> Error {
    Error::Refused { peer: "the GDB server".to_owned(), action, answer }
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}
