//! What a board description holds.

use std::ffi::OsString;
use std::fmt;
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde::de::IgnoredAny;

use crate::Error;
use crate::devices::Devices;

/// All that differs between one board and another.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Board {
    /// This and `inherits` are dealt with before the rest is read.
    #[serde(rename = "version")]
    pub(crate) _version: IgnoredAny,
    #[serde(rename = "inherits", default)]
    pub(crate) _inherits: IgnoredAny,
    /// The description, unless it is built in.
    #[serde(skip)]
    pub file: Option<PathBuf>,
    pub name: String,
    #[serde(default)]
    pub summary: String,
    pub architecture: Architecture,
    /// The affinity or hart number of the core that runs the program. The others are parked.
    pub(crate) boot_core: u32,
    pub memory: Memory,
    pub stacks: Stacks,
    pub(crate) devices: Devices,
    pub(crate) emulator: Option<EmulatorCommand>,
    #[serde(default)]
    pub(crate) loaders: crate::flash::Settings,
}

impl Board {
    pub(crate) fn emulator(&self) -> Result<&EmulatorCommand, Error> {
        self.emulator.as_ref().ok_or_else(|| Error::NoEmulator { board: self.name.clone() })
    }

    /// The same board, whose emulator counts instructions for its clock and skips idle time.
    pub fn in_virtual_time(&self) -> Self {
        let mut board = self.clone();
        let is_qemu = |emulator: &&mut EmulatorCommand| emulator.program.contains("qemu-system-");
        if let Some(qemu) = board.emulator.as_mut().filter(is_qemu) {
            qemu.extra_arguments.extend(["-icount", "shift=1,sleep=off"].map(String::from));
        }
        board
    }

    /// The emulator's arguments for booting `elf`, with the console on its stdin and stdout.
    pub fn emulator_arguments(&self, elf: &Path) -> Result<Vec<OsString>, Error> {
        let EmulatorCommand { arguments, extra_arguments, .. } = self.emulator()?;
        // Within one of QEMU's lists of options, a comma is written twice.
        let parts: Vec<_> = elf.as_os_str().as_bytes().split(|&byte| byte == b',').collect();
        let within_a_list = parts.join(&b",,"[..]);
        let expand = |argument: &String| {
            if argument == "{elf}" {
                return elf.into();
            }
            let argument = argument.replace("{entry}", &format!("{:#x}", self.memory.load));
            let around: Vec<_> = argument.split("{elf}").map(str::as_bytes).collect();
            OsString::from_vec(around.join(&within_a_list[..]))
        };
        Ok(arguments.iter().chain(extra_arguments).map(expand).collect())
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
    /// Where a machine without a loader starts. The ELF file has a jump from there to `load`.
    pub reset: Option<u64>,
}

impl Memory {
    pub fn end(&self) -> u64 {
        self.start + self.size.0
    }
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Stacks {
    /// For start-up and the kernel's services.
    pub system: Size,
    /// For the report of a fault.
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
    pub debian_package: Option<String>,
    arguments: Vec<String>,
    /// For an heir that would keep `arguments`.
    #[serde(default)]
    extra_arguments: Vec<String>,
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

    #[test]
    fn a_path_stays_one_value_among_the_emulator_s_arguments() {
        let arguments =
            |board| Board::named(board).unwrap().emulator_arguments("a,{entry}".as_ref()).unwrap();
        assert!(arguments("raspi3b").contains(&"a,{entry}".into()));
        assert!(arguments("icicle").contains(&"loader,file=a,,{entry},cpu-num=1".into()));
        assert!(arguments("icicle").contains(&"loader,addr=0x80200000,cpu-num=0".into()));
    }

    #[test]
    fn sizes_print_in_their_largest_exact_unit() {
        assert_eq!(Size::try_from("2048 KiB".to_owned()).unwrap().to_string(), "2 MiB");
        assert_eq!(Size(1025).to_string(), "1025 B");
    }
}
