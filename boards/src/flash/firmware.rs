//! A firmware file that is known to suit a board.

use std::fs;
use std::path::{Path, PathBuf};

use object::{Object, ObjectSection, ObjectSegment};

use super::Error;
use crate::{Architecture, Board, FlatImage};

/// Not loaded. It holds [`IDENTITY_VERSION`] in one byte, and then the board's name.
const IDENTITY_SECTION: &str = ".chill.board";
const IDENTITY_VERSION: u8 = 1;

pub struct Firmware {
    pub(super) path: PathBuf,
    /// Where it is loaded and entered.
    pub(super) address: u64,
    pub(super) bytes: Vec<u8>,
    pub(super) elf: Vec<u8>,
}

impl Firmware {
    pub fn read(path: &Path, board: &Board) -> Result<Self, Error> {
        let file = path.display().to_string();
        let not_firmware = || Error::NotFirmware { file: file.clone() };
        if !fs::metadata(path).map_err(crate::Error::io("read", path))?.is_file() {
            return Err(not_firmware());
        }
        let content = fs::read(path).map_err(crate::Error::io("read", path))?;
        let elf = object::File::parse(&*content).map_err(|_| not_firmware())?;
        let built_for = identity(&elf).ok_or_else(not_firmware)?;
        if built_for != board.name {
            let built_for = built_for.escape_debug().to_string();
            return Err(Error::OtherBoard { file, built_for, board: board.name.clone() });
        }
        if !suits(&elf, board) {
            return Err(Error::OtherLayout { file, board: board.name.clone() });
        }
        let bytes = FlatImage::from_elf(&content)?.into_bytes();
        Ok(Self { path: path.to_owned(), address: board.memory.load, bytes, elf: content })
    }
}

fn identity<'a>(elf: &object::File<'a>) -> Option<&'a str> {
    let data = elf.section_by_name(IDENTITY_SECTION)?.data().ok()?;
    str::from_utf8(data.strip_prefix(&[IDENTITY_VERSION])?).ok()
}

/// Whether the file has the board's architecture, starts at its load address and ends in its RAM.
fn suits(elf: &object::File, board: &Board) -> bool {
    let architecture = match board.architecture {
        Architecture::Aarch64 => object::Architecture::Aarch64,
        Architecture::Riscv64 => object::Architecture::Riscv64,
    };
    let loaded = || elf.segments().filter(|segment| segment.file_range().1 > 0);
    let end = board.memory.start + board.memory.size.0;
    elf.architecture() == architecture
        && elf.entry() == board.memory.load
        && loaded().any(|segment| segment.address() == board.memory.load)
        && loaded().all(|segment| segment.address().saturating_add(segment.size()) <= end)
}

impl Board {
    /// The part of a linker script that marks firmware as this board's.
    pub(crate) fn identity_section(&self) -> String {
        let bytes = [IDENTITY_VERSION].into_iter().chain(self.name.bytes());
        let data: String = bytes.map(|byte| format!("BYTE({byte}) ")).collect();
        format!("{IDENTITY_SECTION} 0 (INFO) : {{ {data}}}")
    }
}
