//! The no_std kernel and run-time services.

#![no_std]

mod platform;

pub use platform::{Platform, Stream};
