//! CHILL in a Rust firmware crate.
//!
//! In a build script, [`Build`] compiles a CHILL program and links it into the crate:
//!
//! ```no_run
//! chill::Build::new("icicle").file("src/main.ch").compile();
//! ```
//!
//! In the firmware, `use chill as _;` supplies a panic handler that reports on the board's console.
//!
//! Without its default features this crate has no dependencies: it runs the installed `chill`.

#![cfg_attr(target_os = "none", no_std)]

#[cfg(not(target_os = "none"))]
#[path = "library/build_script.rs"]
mod build_script;
#[cfg(target_os = "none")]
#[path = "library/panic.rs"]
mod panic;

#[cfg(not(target_os = "none"))]
pub use build_script::{Build, Error};
