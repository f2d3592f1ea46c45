//! U-Boot's legacy image format, for the firmware and for a boot script.
//!
//! The firmware is started by `bootm`, which checks it, stops U-Boot's DMA and flushes the caches.
//! `go` does none of these, and in U-Boot 2023.01 it hangs on a PL011.

use super::{Error, Job};
use crate::Architecture;

const MAGIC: u32 = 0x2705_1956;
const HEADER_SIZE: usize = 64;
const PAGE: u64 = 4096;

const SYSTEM_U_BOOT: u8 = 17;
const TYPE_STANDALONE: u8 = 1;
const TYPE_SCRIPT: u8 = 6;

/// The firmware as a standalone program.
pub(super) struct Program {
    pub bytes: Vec<u8>,
    /// Where to put `bytes`: just above the place to which `bootm` copies the firmware.
    pub address: u64,
}

impl Program {
    pub fn new(job: &Job) -> Result<Self, Error> {
        let (load, firmware) = (job.firmware.address, &job.firmware.bytes);
        let address = (load + firmware.len() as u64).next_multiple_of(PAGE);
        u32::try_from(address).map_err(|_| Error::BeyondUBoot)?;
        Ok(Self { bytes: wrap(job, TYPE_STANDALONE, load as u32, firmware), address })
    }

    /// Without `autostart`, a standalone program is only loaded.
    pub fn start_command(&self) -> String {
        format!("setenv autostart yes; bootm {:x}", self.address)
    }
}

pub(super) fn script(job: &Job, text: &str) -> Vec<u8> {
    // A list of lengths that ends with 0 comes before the text.
    let data = [&(text.len() as u32).to_be_bytes(), &[0; 4], text.as_bytes()].concat();
    wrap(job, TYPE_SCRIPT, 0, &data)
}

fn wrap(job: &Job, kind: u8, load: u32, data: &[u8]) -> Vec<u8> {
    let architecture = match job.board.architecture {
        Architecture::Aarch64 => 22,
        Architecture::Riscv64 => 26,
    };
    let (no_checksum_yet, no_date, uncompressed) = (0, 0, 0);
    let words =
        [MAGIC, no_checksum_yet, no_date, data.len() as u32, load, load, crc32fast::hash(data)];
    let mut header = words.map(u32::to_be_bytes).concat();
    header.extend([SYSTEM_U_BOOT, architecture, kind, uncompressed]);
    header.extend(b"chill");
    header.resize(HEADER_SIZE, 0);
    let checksum = crc32fast::hash(&header);
    header[4..8].copy_from_slice(&checksum.to_be_bytes());
    [&header, data].concat()
}
