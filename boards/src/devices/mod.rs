//! The devices of a board description, and the drivers that they stand for.

mod uart;

use std::num::NonZeroU32;

use serde::Deserialize;

use crate::Architecture::{self, Aarch64, Riscv64};
pub(crate) use uart::Uart;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Devices {
    pub console: Uart,
    timer: Timer,
    pub interrupts: Interrupts,
    calendar: Option<Calendar>,
    power: Option<Power>,
    #[serde(default)]
    pub setup: Vec<Setting>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
enum Timer {
    ArmGeneric { frequency: Option<NonZeroU32> },
    Clint { address: u64, frequency: NonZeroU32 },
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case", rename_all_fields = "kebab-case")]
pub(crate) enum Interrupts {
    GicV2 {
        distributor: u64,
        cpu: u64,
    },
    Bcm2836 {
        local: u64,
        peripheral: u64,
    },
    Plic {
        address: u64,
        lines: u32,
        /// Whether hart 0 has machine mode alone.
        #[serde(default)]
        monitor_hart: bool,
    },
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
enum Calendar {
    Pl031 { address: u64 },
    Goldfish { address: u64 },
    ZynqmpRtc { address: u64 },
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
enum Power {
    Psci {},
    SifiveTest { address: u64 },
}

/// At start-up, the bits of `mask` in a 32-bit register become those of `value`.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Setting {
    pub address: u64,
    pub mask: u32,
    pub value: u32,
}

/// A driver of `chill-firmware`, with what it is told.
pub(crate) struct Driver {
    /// Its symbol, after `chill_driver_`.
    pub name: &'static str,
    /// Its fields, in their order.
    pub words: Vec<u64>,
    pub registers: Vec<Registers>,
    /// The only one that has it.
    pub architecture: Option<Architecture>,
}

pub(crate) struct Registers {
    /// The key that gives the address.
    pub key: &'static str,
    pub address: u64,
    pub size: u64,
}

impl Devices {
    /// Each with its key, in the order of the firmware's `Board`.
    pub fn drivers(&self) -> [(&'static str, Driver); 5] {
        let Self { console, timer, interrupts, calendar, power, .. } = self;
        [
            ("console", console.driver()),
            ("timer", timer.driver()),
            ("interrupts", interrupts.driver()),
            ("calendar", calendar.as_ref().map_or(Driver::new("no_calendar"), Calendar::driver)),
            ("power", power.as_ref().map_or(Driver::new("no_power"), Power::driver)),
        ]
    }

    pub fn baud(&self) -> u32 {
        self.console.baud()
    }

    pub fn has_monitor_hart(&self) -> bool {
        matches!(self.interrupts, Interrupts::Plic { monitor_hart: true, .. })
    }
}

impl Timer {
    fn driver(&self) -> Driver {
        match *self {
            Self::ArmGeneric { frequency } => {
                Driver::new("arm_generic").word(frequency.map_or(0, u32::from)).only(Aarch64)
            }
            Self::Clint { address, frequency } => {
                Driver::at("clint", address, 0xc000).word(frequency.get()).only(Riscv64)
            }
        }
    }
}

impl Interrupts {
    fn driver(&self) -> Driver {
        match *self {
            Self::GicV2 { distributor, cpu } => Driver::new("gic_v2")
                .registers("distributor", distributor, 0x1000)
                .registers("cpu", cpu, 0x100)
                .only(Aarch64),
            Self::Bcm2836 { local, peripheral } => Driver::new("bcm2836")
                .registers("local", local, 0x100)
                .registers("peripheral", peripheral, 0x28)
                .only(Aarch64),
            Self::Plic { address, lines, .. } => {
                Driver::at("plic", address, 0x40_0000).word(lines).only(Riscv64)
            }
        }
    }
}

impl Calendar {
    fn driver(&self) -> Driver {
        match *self {
            Self::Pl031 { address } => Driver::at("seconds", address, 0x20),
            Self::Goldfish { address } => Driver::at("goldfish", address, 0x20),
            Self::ZynqmpRtc { address } => {
                let current_time = address.wrapping_add(0x10);
                Driver { words: vec![current_time], ..Driver::at("seconds", address, 0x100) }
            }
        }
    }
}

impl Power {
    fn driver(&self) -> Driver {
        match *self {
            Self::Psci {} => Driver::new("psci").only(Aarch64),
            Self::SifiveTest { address } => Driver::at("sifive_test", address, 4),
        }
    }
}

impl Driver {
    fn new(name: &'static str) -> Self {
        Self { name, words: Vec::new(), registers: Vec::new(), architecture: None }
    }

    fn at(name: &'static str, address: u64, size: u64) -> Self {
        Self::new(name).registers("address", address, size)
    }

    fn registers(mut self, key: &'static str, address: u64, size: u64) -> Self {
        self.registers.push(Registers { key, address, size });
        self.word(address)
    }

    fn word(mut self, word: impl Into<u64>) -> Self {
        self.words.push(word.into());
        self
    }

    fn only(self, architecture: Architecture) -> Self {
        Self { architecture: Some(architecture), ..self }
    }
}
