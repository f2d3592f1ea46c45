//! The interface between compiled code and the kernel, declared once for both sides.
//!
//! The compiler produces an [`Image`]. Its code calls [`Service`]s, hands them records such as
//! [`Choice`] and [`Reply`], and uses the two words named by [`DataSymbol`].
//!
//! Every record is `repr(C)` and 8-aligned, and every pointer in one takes 8 bytes, so `size_of`
//! and `offset_of!` on a 64-bit host give the layout on each target.

#![no_std]

mod image;
pub mod io;
mod io_services;
mod records;
mod service;
mod services;
mod status;

pub use image::{CallSite, IMAGE_SYMBOL, Image, Name, ProcessInfo, SignalInfo, Site, Table};
pub use records::{
    Buffer, Choice, Event, Instance, MAX_DURATION, MAX_TIME, MIN_TIME, Region, Reply, SwitchState,
    Timer, TimerKind,
};
pub use service::{DataSymbol, Effect, SERVICE_STACK, Service, Type, Word};
pub use status::{EXIT_DEADLOCK, EXIT_TIMEOUT, EXIT_UNHANDLED, Status};
