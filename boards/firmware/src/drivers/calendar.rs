//! Real-time clocks.

use super::{Calendar, Registers};

/// A register that counts whole seconds, as Arm's PL031 and the Zynq UltraScale+ have.
#[repr(C)]
struct Seconds(Registers);

driver!("seconds", Seconds as Calendar);

impl Calendar for Seconds {
    fn unix_milliseconds(&self) -> i64 {
        i64::from(self.0.read::<u32>(0)) * 1000
    }
}

/// The Goldfish clock, which counts nanoseconds.
#[repr(C)]
struct Goldfish(Registers);

driver!("goldfish", Goldfish as Calendar);

impl Calendar for Goldfish {
    fn unix_milliseconds(&self) -> i64 {
        // Reading the low word latches the high one.
        let low = i64::from(self.0.read::<u32>(0));
        let high = i64::from(self.0.read::<i32>(4));
        (high << 32 | low) / 1_000_000
    }
}

/// For a board without a real-time clock.
struct Epoch;

driver!("no_calendar", Epoch as Calendar);

impl Calendar for Epoch {
    fn unix_milliseconds(&self) -> i64 {
        0
    }
}
