//! Reports a panic on the board's console, and ends the run as an unhandled exception would.

use core::fmt::{self, Write};
use core::panic::PanicInfo;

// SAFETY: the runtime that `Build` links defines this function.
unsafe extern "C" {
    fn chill_abort(text: *const u8, length: usize) -> !;
}

#[panic_handler]
fn panic(panic: &PanicInfo) -> ! {
    let mut message = Message { bytes: [0; 256], length: 0 };
    // A message that does not fit is cut short.
    let _ = write!(message, "Rust {panic}");
    // SAFETY: the pointer and the length are those of the written part of the buffer.
    unsafe { chill_abort(message.bytes.as_ptr(), message.length) }
}

struct Message {
    bytes: [u8; 256],
    length: usize,
}

impl Write for Message {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let room = &mut self.bytes[self.length..];
        let length = text.floor_char_boundary(room.len());
        room[..length].copy_from_slice(&text.as_bytes()[..length]);
        self.length += length;
        if length == text.len() { Ok(()) } else { Err(fmt::Error) }
    }
}
