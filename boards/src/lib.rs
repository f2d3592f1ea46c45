//! Board descriptions, platforms and loaders.

mod board;
mod console;
mod description;
mod devices;
mod emulator;
mod error;
pub mod flash;
pub mod host;
mod image;
mod linker_script;
mod relay;
mod runtime;
mod source_line;
mod tether;
mod tools;

pub use board::{Architecture, Board, Memory, Size, Stacks};
pub use description::{DescriptionError, explain};
pub use emulator::{Emulator, Outcome};
pub use error::{Error, Missing};
pub use image::FlatImage;
pub use runtime::{Runtime, check_cache, rustc_command};
#[cfg(target_os = "linux")]
pub use tether::end_with_this_thread;
pub use tools::{CoreLibrary, Toolchain, find_emulator, find_linker, find_toolchain, on_path};

/// What stderr says when a run is stopped by its time limit, on any target.
pub const TIME_LIMIT_REPORT: &[u8] = b"timeout: the program was stopped at its time limit\n";
