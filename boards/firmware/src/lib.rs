//! The bare-metal side of a board: start-up code, drivers, and the kernel's platform made of them.
//!
//! Nothing here knows a particular board. `chill-boards` turns a description into a [`Board`]
//! named `CHILL_BOARD`, and into a linker script that lays out memory. On a host only the console
//! protocol and the drivers are compiled.

#![no_std]

#[cfg(target_os = "none")]
mod arch;
mod board;
pub mod console;
pub mod drivers;
#[cfg(target_os = "none")]
mod fault;
#[cfg(target_os = "none")]
mod platform;
pub mod wire;

pub use board::Board;
