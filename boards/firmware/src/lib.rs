//! The bare-metal side of a board: start-up code, drivers, and the kernel's platform made of them.
//!
//! Nothing here knows a particular board, so one library serves an architecture. `chill-boards`
//! turns a description into a linker script, which lays out memory and names the drivers. On a host
//! only the console protocol is compiled.

#![no_std]

#[cfg(target_os = "none")]
mod arch;
#[cfg(target_os = "none")]
mod board;
pub mod console;
#[cfg(target_os = "none")]
mod drivers;
#[cfg(target_os = "none")]
mod fault;
#[cfg(target_os = "none")]
mod platform;
pub mod wire;
