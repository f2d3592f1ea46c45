//! The console protocol, which carries stdout, stderr, stdin and the exit status on one serial line.
//!
//! Its marks are control characters that a terminal does not show, so the line stays readable there.
//!
//! | From the board | Meaning |
//! |---|---|
//! | `ESCAPE START` | The program starts, on stdout. What came before was a loader's. |
//! | `ESCAPE STDOUT`, `ESCAPE STDERR` | What follows belongs to that stream. |
//! | `ESCAPE INPUT` | The program reads stdin, and has room for `WINDOW` more bytes on the line. |
//! | `ESCAPE PLACE` | The last 16 bytes were the address of an instruction, in hexadecimal. |
//! | `ESCAPE END` `[exit status N]` CR LF | The program has ended. |
//! | CR LF | LF |
//!
//! | To the board | Meaning |
//! |---|---|
//! | `END` (Ctrl-D) | End of input |
//! | CR (Enter) | LF |
//!
//! In either direction, a byte of data that would mean something else has `ESCAPE` before it.

pub const START: u8 = 0x01;
pub const STDOUT: u8 = 0x02;
pub const STDERR: u8 = 0x03;
pub const END: u8 = 0x04;
pub const INPUT: u8 = 0x06;
pub const ESCAPE: u8 = 0x10;
pub const PLACE: u8 = 0x15;

/// The size of the smallest FIFO. A program that is busy does not empty it, so more would be lost.
pub const WINDOW: usize = 8;

pub const STATUS_OPEN: &str = "[exit status ";
pub const STATUS_CLOSE: &str = "]\n";

/// What goes before `byte` of the program's output.
pub fn output_prefix(byte: u8) -> Option<u8> {
    match byte {
        ESCAPE | b'\r' => Some(ESCAPE),
        b'\n' => Some(b'\r'),
        _ => None,
    }
}

/// What goes before `byte` of the program's input.
pub fn input_prefix(byte: u8) -> Option<u8> {
    matches!(byte, ESCAPE | END | b'\r').then_some(ESCAPE)
}
