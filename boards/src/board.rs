//! Board descriptions: the TOML format, and the boards that are built in.

use std::fmt;

use serde::Deserialize;

use crate::devices::Devices;

const FORMAT_VERSION: u32 = 1;

const BUILT_IN: [&str; 2] = [
    include_str!("../descriptions/qemu-aarch64.toml"),
    include_str!("../descriptions/qemu-riscv64.toml"),
];

/// All that differs between one board and another.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Board {
    #[serde(rename = "version")]
    _version: FormatVersion,
    pub name: String,
    pub summary: String,
    pub architecture: Architecture,
    /// The affinity or hart number of the core that runs the program. The others are parked.
    pub(crate) boot_core: u32,
    pub memory: Memory,
    pub stacks: Stacks,
    pub(crate) devices: Devices,
    pub(crate) emulator: EmulatorCommand,
}

impl Board {
    pub fn built_in() -> impl Iterator<Item = Board> {
        BUILT_IN.iter().map(|text| toml::from_str(text).expect("built-in descriptions are valid"))
    }

    pub fn named(name: &str) -> Option<Board> {
        Self::built_in().find(|board| board.name == name)
    }
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(try_from = "u32")]
struct FormatVersion;

impl TryFrom<u32> for FormatVersion {
    type Error = String;

    fn try_from(version: u32) -> Result<Self, String> {
        match version {
            FORMAT_VERSION => Ok(Self),
            _ => Err(format!("this chill reads board descriptions of version {FORMAT_VERSION}")),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Architecture {
    Aarch64,
    Riscv64,
}

impl Architecture {
    pub fn name(self) -> &'static str {
        match self {
            Self::Aarch64 => "aarch64",
            Self::Riscv64 => "riscv64",
        }
    }

    pub fn rust_target(self) -> &'static str {
        match self {
            Self::Aarch64 => "aarch64-unknown-none",
            Self::Riscv64 => "riscv64gc-unknown-none-elf",
        }
    }
}

/// The board's RAM. What the image and the stacks leave of it is the heap.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Memory {
    pub start: u64,
    pub size: Size,
    /// Where the image is loaded and entered.
    pub load: u64,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Stacks {
    /// For start-up and the kernel's services.
    pub system: Size,
    /// For interrupts and faults.
    pub interrupt: Size,
    /// What the outermost process gets beyond its computed need, if it can recurse.
    pub outermost_recursion: Size,
    /// The same for every other process.
    pub process_recursion: Size,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct EmulatorCommand {
    pub program: String,
    pub debian_package: String,
    /// The argument `{elf}` stands for the firmware. The console must be on stdin and stdout.
    pub arguments: Vec<String>,
}

/// A number of bytes, written with a unit: `"256 KiB"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub struct Size(pub u64);

const UNITS: [(&str, u64); 4] = [("GiB", 1 << 30), ("MiB", 1 << 20), ("KiB", 1 << 10), ("B", 1)];

impl TryFrom<String> for Size {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        UNITS
            .iter()
            .find_map(|(unit, scale)| {
                text.strip_suffix(unit)?.trim().parse::<u64>().ok()?.checked_mul(*scale)
            })
            .map(Size)
            .ok_or_else(|| format!("`{text}` is not a size such as \"256 KiB\""))
    }
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let exact = UNITS.into_iter().find(|(_, scale)| self.0.is_multiple_of(*scale));
        let (unit, scale) = exact.unwrap_or(("B", 1));
        write!(f, "{} {unit}", self.0 / scale)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn error_after(from: &str, to: &str) -> String {
        toml::from_str::<Board>(&BUILT_IN[0].replace(from, to)).unwrap_err().to_string()
    }

    #[test]
    fn each_image_loads_inside_its_memory() {
        for Board { memory, .. } in Board::built_in() {
            assert!((memory.start..memory.start + memory.size.0).contains(&memory.load));
        }
    }

    #[test]
    fn bad_descriptions_are_refused() {
        assert!(error_after("version = 1", "version = 2").contains("of version 1"));
        assert!(error_after("load =", "lode =").contains("unknown field `lode`"));
        assert!(error_after("1 GiB", "1 GB").contains("not a size"));
        assert!(error_after("1 GiB", "99999999999 GiB").contains("not a size"));
        assert!(error_after("\"pl011\"", "\"pl012\"").contains("unknown variant `pl012`"));
    }

    #[test]
    fn sizes_print_in_their_largest_exact_unit() {
        assert_eq!(Size::try_from("2048 KiB".to_owned()).unwrap().to_string(), "2 MiB");
        assert_eq!(Size(1025).to_string(), "1025 B");
    }
}
