//! Board descriptions, platforms and loaders.

mod board;
mod console;
mod devices;
mod emulator;
mod error;
pub mod host;
mod image;
mod linker_script;
mod runtime;
mod tether;
mod tools;

pub use board::{Architecture, Board, Memory, Size, Stacks};
pub use emulator::{Emulator, Outcome};
pub use error::{Error, Missing};
pub use image::FlatImage;
pub use runtime::Runtime;
pub use tools::{find_emulator, find_linker};

/// What stderr says when a run is stopped by its time limit, on any target.
pub const TIME_LIMIT_REPORT: &[u8] = b"timeout: the program was stopped at its time limit\n";
