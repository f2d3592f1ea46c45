//! The kernel: processes, signals, buffers, events, regions, timers, storage and text.
//!
//! The same code runs on the host and on every board, over a [`Platform`]. [`run`] runs a program,
//! whose code calls the services that [`chill_abi`] declares.
//!
//! Firmware links only what its program reaches, so nothing here formats with `core::fmt` or can
//! panic.

#![cfg_attr(not(test), no_std)]

mod arch;
mod awaited;
mod buffer;
mod calendar;
mod choice;
mod clock;
mod copies;
mod deadlines;
mod device;
mod direction;
mod entry;
mod event;
mod handle;
mod instances;
mod interrupt;
mod io;
mod kernel;
mod message;
mod platform;
mod process;
mod program;
mod queue;
mod region;
mod report;
mod routines;
mod scheduler;
mod signal;
mod stack;
mod storage;
mod task;
#[cfg(test)]
mod tests;
mod timer;
mod unaddressed;
mod wait;

pub use direction::{Actor, Awaited, Carrier, Director, Event, Manner, Place};
pub use entry::{abandon, data_address, report_place, run, run_directed, service_address};
pub use io::{FileError, FileStatus, FileStore, Handle};
pub use platform::{INTERRUPTED, Platform, Stream};
