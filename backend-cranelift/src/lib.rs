//! Machine code from the IR: one lowering to Cranelift, with a driver that loads the program into
//! this process ([`jit`]) and one that writes an ELF object ([`object`]).
//!
//! Each entry point takes a module that [`chill_middle::optimise`] has prepared.

mod code_map;
mod dwarf;
mod error;
mod footprint;
mod image;
mod jit;
mod link;
mod listing;
mod lower;
mod object;
mod pools;
mod program;
mod stack;
mod target;

pub use error::Error;
pub use footprint::{Component, Footprint, Object, Process, Reserve, Sizes};
pub use jit::{Jit, jit};
pub use link::{Link, link};
pub use object::{assembly, clif, object};
pub use target::Target;
