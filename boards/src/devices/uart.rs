//! Serial ports, and the divisors that give their baud rates.

use std::num::NonZeroU32;
use std::ops::RangeInclusive;

use serde::Deserialize;

use super::Driver;

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) enum Uart {
    Pl011 { address: u64, frequency: NonZeroU32, baud: NonZeroU32 },
    Ns16550 { address: u64, stride: u8, frequency: NonZeroU32, baud: NonZeroU32 },
    Cadence { address: u64, frequency: NonZeroU32, baud: NonZeroU32 },
    Sifive { address: u64, frequency: NonZeroU32, baud: NonZeroU32 },
}

/// A bit takes `divisor * samples` ticks of a clock of `frequency`.
#[derive(Debug, PartialEq, Eq)]
struct Timing {
    frequency: u64,
    divisor: u64,
    samples: u64,
}

impl Uart {
    pub(super) fn driver(self) -> Driver {
        let Timing { divisor, samples, .. } = self.timing();
        match self {
            Self::Pl011 { address, .. } => Driver::at("pl011", address, 0x4c).word(divisor),
            Self::Ns16550 { address, stride, .. } => {
                Driver::at("ns16550", address, 8 * u64::from(stride)).word(divisor).word(stride)
            }
            Self::Cadence { address, .. } => {
                Driver::at("cadence", address, 0x48).word(divisor).word(samples)
            }
            Self::Sifive { address, .. } => Driver::at("sifive", address, 0x1c).word(divisor),
        }
    }

    pub fn baud(self) -> u32 {
        let (Self::Pl011 { baud, .. }
        | Self::Ns16550 { baud, .. }
        | Self::Cadence { baud, .. }
        | Self::Sifive { baud, .. }) = self;
        baud.get()
    }

    /// The nearest to [`baud`](Self::baud) that the clock can be divided to.
    pub fn actual_baud(self) -> u64 {
        self.timing().baud()
    }

    fn timing(self) -> Timing {
        let baud = u64::from(self.baud());
        let nearest = |frequency: u64, samples: u64, divisors: RangeInclusive<u64>| {
            let exact = (frequency + samples * baud / 2) / (samples * baud);
            Timing { frequency, divisor: exact.clamp(*divisors.start(), *divisors.end()), samples }
        };
        let hertz = |frequency: NonZeroU32| u64::from(frequency.get());
        match self {
            // The divisor has six bits of fraction.
            Self::Pl011 { frequency, .. } => nearest(64 * hertz(frequency), 16, 64..=64 * 0xffff),
            Self::Ns16550 { frequency, .. } => nearest(hertz(frequency), 16, 1..=0xffff),
            Self::Sifive { frequency, .. } => nearest(hertz(frequency), 1, 16..=0x1_0000),
            Self::Cadence { frequency, .. } => {
                let timing = |samples| nearest(hertz(frequency), samples, 1..=0xffff);
                let miss = |timing: &Timing| timing.baud().abs_diff(baud);
                let better = |best, other| std::cmp::min_by_key(best, other, miss);
                (5..=255).map(timing).fold(timing(16), better)
            }
        }
    }
}

impl Timing {
    fn baud(&self) -> u64 {
        self.frequency / (self.divisor * self.samples)
    }
}

#[cfg(test)]
mod tests {
    use crate::Board;

    /// An emulator ignores these, so only this test sees them.
    #[test]
    fn the_divisors_give_115_200_baud() {
        for (board, divisors, actual) in [
            ("raspi3b", &[26 * 64 + 3][..], 115_176),
            ("icicle", &[81, 4], 115_740),
            ("hifive-unleashed", &[4340], 115_207),
            ("zcu102", &[124, 7], 115_207),
        ] {
            let uart = Board::named(board).unwrap().devices.console;
            assert_eq!((&uart.driver().words[1..], uart.actual_baud()), (divisors, actual));
        }
    }
}
