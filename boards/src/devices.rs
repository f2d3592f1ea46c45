//! The devices of a board description, and the Rust constant that hands them to the firmware.

use std::num::NonZeroU32;

use serde::Deserialize;

use crate::Board;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Devices {
    console: Uart,
    timer: Timer,
    calendar: Option<Calendar>,
    power: Option<Power>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(tag = "driver", deny_unknown_fields, rename_all = "kebab-case")]
enum Uart {
    Pl011 { address: u64, frequency: NonZeroU32, baud: NonZeroU32 },
    Ns16550 { address: u64, stride: u8, frequency: NonZeroU32, baud: NonZeroU32 },
}

#[derive(Clone, Debug, Deserialize)]
#[serde(tag = "driver", deny_unknown_fields, rename_all = "kebab-case")]
enum Timer {
    ArmGeneric { interrupt: u16, gic: Gic },
    Clint { address: u64, frequency: NonZeroU32 },
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Gic {
    distributor: u64,
    cpu: u64,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(tag = "driver", deny_unknown_fields, rename_all = "kebab-case")]
enum Calendar {
    Pl031 { address: u64 },
    Goldfish { address: u64 },
}

#[derive(Clone, Debug, Deserialize)]
#[serde(tag = "driver", deny_unknown_fields, rename_all = "kebab-case")]
enum Power {
    PsciHvc,
    SifiveTest { address: u64 },
}

/// The root of the runtime's crate. Only numbers pass from the description into it.
pub(crate) fn board_crate(board: &Board) -> String {
    let Devices { console, timer, calendar, power } = &board.devices;
    let optional = |driver: Option<String>| driver.map_or("None".into(), |d| format!("Some(&{d})"));
    format!(
        "#![no_std]
use chill_firmware::{{Board, drivers::*}};

#[unsafe(no_mangle)]
static CHILL_BOARD: Board = Board {{
    console: &{},
    timer: &{},
    calendar: {},
    power: {},
    outermost_recursion: {},
    process_recursion: {},
}};
",
        console.driver(),
        timer.driver(board.boot_core),
        optional(calendar.as_ref().map(Calendar::driver)),
        optional(power.as_ref().map(Power::driver)),
        board.stacks.outermost_recursion.0,
        board.stacks.process_recursion.0,
    )
}

impl Uart {
    fn driver(&self) -> String {
        match *self {
            Self::Pl011 { address, frequency, baud } => {
                format!(
                    "Pl011 {{ registers: {}, frequency: {frequency}, baud: {baud} }}",
                    at(address)
                )
            }
            Self::Ns16550 { address, stride, frequency, baud } => format!(
                "Ns16550 {{ registers: {}, stride: {stride}, frequency: {frequency}, baud: {baud} }}",
                at(address)
            ),
        }
    }
}

impl Timer {
    fn driver(&self, core: u32) -> String {
        match *self {
            Self::ArmGeneric { interrupt, gic: Gic { distributor, cpu } } => format!(
                "ArmTimer {{ interrupt: {interrupt}, gic: Gic {{ distributor: {}, cpu: {} }} }}",
                at(distributor),
                at(cpu)
            ),
            Self::Clint { address, frequency } => {
                format!(
                    "Clint {{ registers: {}, frequency: {frequency}, hart: {core} }}",
                    at(address)
                )
            }
        }
    }
}

impl Calendar {
    fn driver(&self) -> String {
        match *self {
            Self::Pl031 { address } => format!("Pl031({})", at(address)),
            Self::Goldfish { address } => format!("Goldfish({})", at(address)),
        }
    }
}

impl Power {
    fn driver(&self) -> String {
        match *self {
            Self::PsciHvc => "PsciHvc".into(),
            Self::SifiveTest { address } => format!("SifiveTest({})", at(address)),
        }
    }
}

fn at(address: u64) -> String {
    format!("unsafe {{ Registers::at({address:#x}) }}")
}
