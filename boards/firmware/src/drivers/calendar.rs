//! Real-time clocks.

use super::{Calendar, Registers};

/// Arm's PL031, which counts whole seconds.
pub struct Pl031(pub Registers);

impl Calendar for Pl031 {
    fn unix_milliseconds(&self) -> i64 {
        i64::from(self.0.read::<u32>(0)) * 1000
    }
}

/// The Goldfish clock, which counts nanoseconds.
pub struct Goldfish(pub Registers);

impl Calendar for Goldfish {
    fn unix_milliseconds(&self) -> i64 {
        // Reading the low word latches the high one.
        let low = i64::from(self.0.read::<u32>(0));
        let high = i64::from(self.0.read::<i32>(4));
        (high << 32 | low) / 1_000_000
    }
}
