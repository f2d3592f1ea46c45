//! The predefined text locations `stdin`, `stdout` and `stderr`.

use core::ptr::NonNull;

use chill_abi::Status;
use chill_abi::io::{Access, RecordMode, STANDARD_TEXT_LENGTH, Text};

use super::heap::Bytes;
use super::line::{BYTE_ORDER_MARK, FORM_FEED, Line, Positioning, Source, skip_line_feed};
use super::text::Record;
use super::utf16::{ByteOrder, Decoded};
use super::{Outcome, deliver_pending};
use crate::kernel::Kernel;
use crate::{Platform, Stream};

const INPUT_BUFFER: usize = 4096;

#[derive(Default)]
pub(super) struct Console {
    /// `stdout` and `stderr`, once they have been written to.
    written: [Option<NonNull<Text>>; 2],
    input: Input,
    pub out_of_file: bool,
    /// Where READRECORD stores a line of `stdin` if it is given no location.
    pub implicit_location: Bytes,
}

#[derive(Default)]
struct Input {
    buffer: Bytes,
    /// What is yet to be consumed.
    start: usize,
    end: usize,
    ended: bool,
    /// The last line ended with CR. Looking for its LF at once would wait for another key.
    after_return: bool,
    /// Present if the input is UTF-16.
    order: Option<ByteOrder>,
}

/// The stream that an access writes to while it is not connected.
pub(super) fn output_stream(access: &Access) -> Option<Stream> {
    match access.console {
        Access::STDOUT => Some(Stream::Output),
        Access::STDERR => Some(Stream::Error),
        _ => None,
    }
}

/// Writes narrow text as UTF-8. What already is UTF-8, such as an echo of input, stays as it is;
/// any other byte is the Latin-1 character that a literal would store as that byte.
pub(super) fn print(platform: &mut dyn Platform, stream: Stream, text: &[u8]) {
    for chunk in text.utf8_chunks() {
        platform.write(stream, chunk.valid().as_bytes());
        for byte in chunk.invalid() {
            platform.write(stream, &[0xC0 | byte >> 6, byte & 0xBF]);
        }
    }
}

impl Kernel<'_> {
    pub(super) fn write_line(&mut self, stream: Stream, bytes: &[u8], positioning: Positioning) {
        if positioning.new_page {
            self.platform.write(stream, &[FORM_FEED]);
        }
        print(self.platform, stream, bytes);
        self.platform.write(stream, positioning.ending());
        if positioning.ending() != b"\n" {
            self.platform.flush();
        }
    }

    /// Has what is left in a predefined text location, which is static, written at the end.
    pub(super) fn watch(&mut self, stream: Stream, text: Option<NonNull<Text>>) {
        self.io.console.written[stream as usize] = text;
        self.pending_text = Some(deliver_pending);
    }

    pub(super) fn write_pending_text(&mut self) {
        let texts = core::mem::take(&mut self.io.console.written);
        for (text, stream) in texts.into_iter().zip([Stream::Output, Stream::Error]) {
            if let Some(text) = text {
                // SAFETY: the location is static, and a record that it refers to must outlive it.
                let record = unsafe { Record::of_text(text.as_ptr(), TEXT_LENGTH, false) };
                print(self.platform, stream, record.bytes());
            }
        }
    }

    /// Reads a line of `stdin`, and answers its length unless there is none.
    pub(super) fn read_line(&mut self, mode: &RecordMode, into: &mut [u8]) -> Outcome<Option<u64>> {
        if self.io.console.out_of_file {
            return Err(Status::READFAIL);
        }
        let mut input = core::mem::take(&mut self.io.console.input);
        let line = Reader { kernel: self, input: &mut input }.line(into);
        self.io.console.input = input;
        self.io.console.out_of_file = matches!(line, Ok(None));
        line?.map(|line| line.extent(mode)).transpose()
    }
}

const TEXT_LENGTH: usize = STANDARD_TEXT_LENGTH as usize;

struct Reader<'a, 'k> {
    kernel: &'a mut Kernel<'k>,
    input: &'a mut Input,
}

impl Reader<'_, '_> {
    fn line<'i>(&mut self, into: &'i mut [u8]) -> Outcome<Option<Line<'i>>> {
        if self.input.buffer.is_empty() {
            self.begin()?;
        }
        let Input { after_return, order, .. } = *self.input;
        let mut text = Decoded::new(self, order);
        if after_return {
            skip_line_feed(&mut text)?;
        }
        let line = Line::read(&mut text, into, false)?;
        self.input.after_return = line.as_ref().is_some_and(|line| line.ended_by_return);
        Ok(line)
    }

    /// Looks for a byte-order mark, which may arrive a byte at a time.
    fn begin(&mut self) -> Outcome {
        self.input
            .buffer
            .provide(&mut self.kernel.storage, INPUT_BUFFER)
            .ok_or(Status::READFAIL)?;
        while !self.input.ended && matches!(self.unread(), [] | [0xEF | 0xFE | 0xFF] | [0xEF, 0xBB])
        {
            self.read_more();
        }
        self.input.order = ByteOrder::of(self.unread());
        if self.input.order.is_some() {
            self.consume(ByteOrder::MARK_BYTES);
        } else if self.unread().starts_with(BYTE_ORDER_MARK) {
            self.consume(BYTE_ORDER_MARK.len());
        }
        Ok(())
    }

    fn read_more(&mut self) {
        let room = self.input.buffer.get_mut(self.input.end..).unwrap_or_default();
        let count = self.kernel.read_console(room);
        self.input.end += count;
        self.input.ended = count == 0;
    }

    fn unread(&self) -> &[u8] {
        self.input.buffer.get(self.input.start..self.input.end).unwrap_or_default()
    }
}

impl Source for Reader<'_, '_> {
    fn peek(&mut self) -> Outcome<&[u8]> {
        if self.unread().is_empty() && !self.input.ended {
            (self.input.start, self.input.end) = (0, 0);
            self.read_more();
        }
        Ok(self.unread())
    }

    fn consume(&mut self, count: usize) {
        self.input.start += count;
    }
}
