//! A clock that advances with counted work, and jumps when there is none to do.

use std::cell::Cell;

/// What a unit of work takes, about a turn of a short loop on a small processor.
pub(super) const NANOSECONDS_PER_UNIT: u64 = 10;
/// So that a process which does nothing but read the clock sees it move.
const UNITS_PER_READING: u64 = 5;
/// The start of 2026, in milliseconds since 1970.
const START: i64 = 1_767_225_600_000;

pub(super) struct VirtualClock {
    nanoseconds: Cell<u128>,
    per_unit: u64,
}

impl VirtualClock {
    pub fn new(nanoseconds_per_unit: u64) -> Self {
        Self { nanoseconds: Cell::new(0), per_unit: nanoseconds_per_unit }
    }

    pub fn microseconds(&self) -> u64 {
        u64::try_from(self.nanoseconds.get() / 1000).unwrap_or(u64::MAX)
    }

    /// A reading by the program, which takes time.
    pub fn read(&self) -> u64 {
        self.count_work(UNITS_PER_READING);
        self.microseconds()
    }

    pub fn wall_clock(&self) -> i64 {
        START + (self.microseconds() / 1000) as i64
    }

    pub fn count_work(&self, units: u64) {
        self.nanoseconds.update(|now| now + u128::from(units * self.per_unit));
    }

    pub fn jump_to(&self, microseconds: u64) {
        self.nanoseconds.update(|now| now.max(u128::from(microseconds) * 1000));
    }
}
