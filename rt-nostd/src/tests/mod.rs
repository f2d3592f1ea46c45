//! The kernel as a state machine on a hand-advanced clock, and real stack switching on the host.

mod buffers;
mod calendar;
mod events;
mod processes;
mod regions;
mod reports;
pub(crate) mod rig;
mod routines;
mod signals;
mod storage;
mod switching;
mod tasks;
mod timers;
