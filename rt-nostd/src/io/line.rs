//! Records as lines of text, on the console and in files (Z.200 7.5.7).

use chill_abi::Status;
use chill_abi::io::{Carriage, RecordForm, RecordMode};

use super::Outcome;
use super::heap::copy_prefix;

pub(super) const FORM_FEED: u8 = 0x0C;
const CTRL_Z: u8 = 0x1A;
pub(super) const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// Where a record is printed.
#[derive(Clone, Copy)]
pub(super) struct Positioning {
    pub carriage: Carriage,
    pub new_page: bool,
}

impl Positioning {
    pub fn on_new_line(self) -> bool {
        self.new_page || !matches!(self.carriage, Carriage::CurrentLine | Carriage::Emit)
    }

    /// What is written after the record.
    pub fn ending(self) -> &'static [u8] {
        match self.carriage {
            Carriage::NextRecord | Carriage::NextPage => b"\n",
            Carriage::CurrentLine => b"\r",
            Carriage::Prompt | Carriage::Emit | Carriage::EndPage => b"",
        }
    }
}

pub(super) trait Source {
    /// The next bytes; none at the end.
    fn peek(&mut self) -> Outcome<&[u8]>;
    fn consume(&mut self, count: usize);
}

/// A line that is being read into a string. What does not fit is only counted.
pub(super) struct Line<'a> {
    into: &'a mut [u8],
    wide: bool,
    /// In bytes of the string.
    length: usize,
    /// The start of a UTF-8 sequence.
    partial: [u8; 4],
    partial_length: usize,
    malformed: bool,
    /// It ended with CR, so an LF that comes next belongs to it.
    pub ended_by_return: bool,
}

impl<'a> Line<'a> {
    /// Reads up to and including CR or LF. `None` at the end of the source.
    pub fn read(source: &mut dyn Source, into: &'a mut [u8], wide: bool) -> Outcome<Option<Self>> {
        if source.peek()?.is_empty() {
            return Ok(None);
        }
        while source.peek()?.first() == Some(&FORM_FEED) {
            source.consume(1);
        }
        let mut line = Self {
            into,
            wide,
            length: 0,
            partial: [0; 4],
            partial_length: 0,
            malformed: false,
            ended_by_return: false,
        };
        loop {
            let bytes = source.peek()?;
            let text = bytes
                .split(|&byte| matches!(byte, b'\r' | b'\n' | CTRL_Z))
                .next()
                .unwrap_or_default();
            let (count, ending) = (text.len(), bytes.get(text.len()).copied());
            line.append(text);
            source.consume(count + usize::from(ending.is_some()));
            if ending == Some(CTRL_Z) {
                // As the last byte it only marks the end of the file.
                if source.peek()?.is_empty() {
                    return Ok(Some(line).filter(|line| line.length > 0));
                }
                line.append(&[CTRL_Z]);
            } else if ending.is_some() || count == 0 {
                line.ended_by_return = ending == Some(b'\r');
                return Ok(Some(line));
            }
        }
    }

    /// The number of characters, if the line is a value of the mode. A static mode pads it.
    pub fn extent(self, mode: &RecordMode) -> Outcome<u64> {
        let characters = (self.length >> usize::from(self.wide)) as u64;
        if self.malformed || self.partial_length > 0 || characters > mode.most {
            return Err(Status::READFAIL);
        }
        if mode.form != RecordForm::Static {
            return Ok(characters);
        }
        for (at, byte) in self.into.iter_mut().enumerate().skip(self.length) {
            *byte = if self.wide && at % 2 == 1 { 0 } else { b' ' };
        }
        Ok(mode.most)
    }

    fn append(&mut self, text: &[u8]) {
        if self.wide {
            text.iter().for_each(|&byte| self.decode(byte));
        } else {
            self.store(text);
        }
    }

    fn decode(&mut self, byte: u8) {
        let mut sequence = self.partial;
        let length = self.partial_length % 4 + 1;
        sequence[length - 1] = byte;
        self.partial_length = 0;
        match str::from_utf8(&sequence[..length]) {
            Ok(text) => text.encode_utf16().for_each(|unit| self.store(&unit.to_le_bytes())),
            Err(error) if error.error_len().is_some() => self.malformed = true,
            Err(_) => (self.partial, self.partial_length) = (sequence, length),
        }
    }

    fn store(&mut self, bytes: &[u8]) {
        copy_prefix(self.into.get_mut(self.length..).unwrap_or_default(), bytes);
        self.length += bytes.len();
    }
}

/// Passes over the LF of a CR LF, and tells whether there was one.
pub(super) fn skip_line_feed(source: &mut dyn Source) -> Outcome<bool> {
    let found = source.peek()?.first() == Some(&b'\n');
    source.consume(found.into());
    Ok(found)
}
