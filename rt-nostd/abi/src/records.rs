//! The values and records that compiled code hands to services.

use core::ffi::c_char;

/// The longest DURATION. Durations count milliseconds from 0.
pub const MAX_DURATION: i64 = i64::MAX;
/// The first TIME, the start of the year 1. Times count milliseconds from 1970 UTC.
pub const MIN_TIME: i64 = -62_135_596_800_000;
/// The last TIME, the end of the year 9999.
pub const MAX_TIME: i64 = 253_402_300_799_999;

/// An instance value (3.9). No two processes of a run ever have the same one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Instance(pub u64);

impl Instance {
    pub const NULL: Self = Self(0);
}

/// An event location (3.10.2). Compiled code fills it with zeros, which is the empty event, and
/// calls `event_release` when its lifetime ends, unless it lasts as long as the program.
#[derive(Debug, Default)]
#[repr(C)]
pub struct Event([u64; 2]);

/// A buffer location (3.10.3), of any element mode and length. Compiled code fills it with zeros,
/// which is the empty buffer, and calls `buffer_release` when its lifetime ends, unless it lasts
/// as long as the program.
#[derive(Debug, Default)]
#[repr(C)]
pub struct Buffer([u64; 4]);

/// The lock of a region or of a region location (11.2.1). All zeros is a free region. It must
/// last as long as any process is inside, delayed inside or waiting to enter.
#[derive(Debug, Default)]
#[repr(C)]
pub struct Region([u64; 5]);

/// A time supervision (9.3), in the frame of the timing action. `timer_start` initialises it.
#[derive(Debug, Default)]
#[repr(C)]
pub struct Timer([u64; 8]);

/// The timing action that a [`Timer`] serves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u64)]
pub enum TimerKind {
    /// `AFTER duration IN` (9.3.1).
    After = 0,
    /// `AFTER duration DELAY IN` (9.3.1). It supervises the next call of a timeoutable service and
    /// nothing after it, so it is best started once that call's operands have been evaluated.
    AfterDelay = 1,
    /// `AT time IN` (9.3.2).
    At = 2,
    /// `CYCLE duration IN` (9.3.3).
    Cycle = 3,
}

/// One event or buffer location that a process may wait on, in the caller's frame.
///
/// Compiled code sets the first three fields before each call. The kernel may change any field
/// during the call and keeps no pointer to the record afterwards.
#[derive(Debug)]
#[repr(C)]
pub struct Choice {
    /// The [`Event`] or [`Buffer`].
    pub location: *mut u8,
    /// The event length or buffer length of its mode, or [`Self::UNBOUNDED`].
    pub capacity: u64,
    /// The source text of the location, ended by a zero byte, for the deadlock report.
    pub text: *const c_char,
    /// The kernel's queue links. They need no initialisation.
    pub links: [u64; 5],
}

impl Choice {
    pub const UNBOUNDED: u64 = u64::MAX;
}

/// What a receive or delay was answered with. The kernel fills it in if the status is `OK`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub struct Reply {
    /// The position of the signal or [`Choice`] in the caller's list, or [`Self::ELSE`].
    pub alternative: u64,
    /// The process that sent or continued; `NULL` with `ELSE`.
    pub sender: Instance,
}

impl Reply {
    /// Nothing was there, and the caller would not wait.
    pub const ELSE: u64 = u64::MAX;
}

/// The one record that the switch points of a program share. It starts as zeros.
#[derive(Debug)]
#[repr(C)]
pub struct SwitchState {
    /// A point subtracts 1, and calls `switch_point` if that leaves less than 0. The kernel sets it.
    pub skip: i64,
    /// How many calls are under way in which no point may switch. Compiled code counts them.
    pub indivisible: i64,
}
