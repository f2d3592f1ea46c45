//! The board's end of the console protocol of [`wire`].
//!
//! The line sets the speed, so sending is kept out of line to keep images small.

use chill_rt::Stream;

use crate::wire;

/// A serial port, with 8 data bits, no parity and one stop bit.
pub trait Uart {
    fn start(&self);
    /// Waits for room in the FIFO.
    fn send(&self, byte: u8);
    fn receive(&self) -> Option<u8>;
    /// Waits until the last byte is on the line.
    fn drain(&self);
}

pub struct Console<'a> {
    uart: &'a dyn Uart,
    /// The stream that the runner takes output for, if that is known.
    stream: Option<Stream>,
    input: Input,
    /// How many of the bytes that were asked for have yet to be taken from the UART.
    awaited: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Input {
    Open,
    AfterEscape,
    Ended,
}

impl<'a> Console<'a> {
    /// Sets up the UART and announces the program.
    pub fn start(uart: &'a dyn Uart) -> Self {
        uart.start();
        let console = Self { stream: Some(Stream::Output), ..Self::take_over(uart) };
        console.mark(wire::START);
        console
    }

    /// For a last word on a console that was started elsewhere.
    pub fn take_over(uart: &'a dyn Uart) -> Self {
        Self { uart, stream: None, input: Input::Open, awaited: 0 }
    }

    #[inline(never)]
    pub fn write(&mut self, stream: Stream, bytes: &[u8]) {
        if self.stream.replace(stream) != Some(stream) {
            self.mark(match stream {
                Stream::Output => wire::STDOUT,
                Stream::Error => wire::STDERR,
            });
        }
        self.send(bytes);
    }

    /// Stores the input that has arrived, and returns its length: 0 at the end of the input, and
    /// None if there is nothing yet.
    pub fn poll(&mut self, buffer: &mut [u8]) -> Option<usize> {
        let received = core::iter::from_fn(|| self.next_byte());
        let length = buffer.iter_mut().zip(received).map(|(slot, byte)| *slot = byte).count();
        (length > 0 || buffer.is_empty() || self.input == Input::Ended).then_some(length)
    }

    fn next_byte(&mut self) -> Option<u8> {
        while self.input != Input::Ended {
            match (self.input, self.receive()?) {
                (Input::AfterEscape, byte) => {
                    self.input = Input::Open;
                    return Some(byte);
                }
                (_, wire::ESCAPE) => self.input = Input::AfterEscape,
                (_, wire::END) => self.input = Input::Ended,
                (_, b'\r') => return Some(b'\n'),
                (_, byte) => return Some(byte),
            }
        }
        None
    }

    fn receive(&mut self) -> Option<u8> {
        if self.awaited == 0 {
            self.awaited = wire::WINDOW;
            self.mark(wire::INPUT);
        }
        self.uart.receive().inspect(|_| self.awaited -= 1)
    }

    /// Lets a runner that has the ELF file add the source line of the address just written.
    pub fn ask_for_place(&self) {
        self.mark(wire::PLACE);
    }

    /// Reports the exit status, and waits until it has left the UART.
    pub fn finish(self, status: u8) {
        self.mark(wire::END);
        self.send(wire::STATUS_OPEN.as_bytes());
        for unit in [100, 10, 1] {
            if status >= unit || unit == 1 {
                self.uart.send(b'0' + status / unit % 10);
            }
        }
        self.send(wire::STATUS_CLOSE.as_bytes());
        self.uart.drain();
    }

    #[inline(never)]
    fn mark(&self, mark: u8) {
        self.uart.send(wire::ESCAPE);
        self.uart.send(mark);
    }

    #[inline(never)]
    fn send(&self, bytes: &[u8]) {
        for &byte in bytes {
            if let Some(prefix) = wire::output_prefix(byte) {
                self.uart.send(prefix);
            }
            self.uart.send(byte);
        }
    }
}
