//! Board descriptions, platforms and loaders.

mod board;
mod console;
mod devices;
mod emulator;
mod error;
mod image;
mod linker_script;
mod runtime;
mod tools;

pub use board::{Architecture, Board, Memory, Size, Stacks};
pub use emulator::{Emulator, Outcome};
pub use error::{Error, Missing};
pub use image::FlatImage;
pub use runtime::Runtime;
pub use tools::{find_emulator, find_linker};
