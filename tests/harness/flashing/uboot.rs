//! Loading through a real U-Boot.

use std::process::Command;

use super::bench::{Bench, Terminal};
use super::{Built, ONE, VIRTUAL, expect_the_program_ran, read_until, tests};
use crate::Result;
use crate::sandbox::Run;
use crate::target::Target;

pub const FOLDER: &str = "/usr/lib/u-boot";

tests! {
    uboot_loads_and_runs_despite_a_garbled_block: VIRTUAL, needs FOLDER;
    uboot_with_a_wrong_crc_starts_nothing: ONE, needs FOLDER;
}

/// As on real boards, U-Boot runs at EL2, or in supervisor mode under OpenSBI.
pub fn machine(board: &str) -> Command {
    let mut command = Bench::command(board);
    match board {
        "qemu-aarch64" => command
            .args(["-machine", "virtualization=on", "-bios"])
            .arg(format!("{FOLDER}/qemu_arm64/u-boot.bin")),
        _ => command.arg("-kernel").arg(format!("{FOLDER}/qemu-riscv64_smode/u-boot.bin")),
    };
    command
}

/// `chill` comes in while U-Boot starts up.
fn flash(built: &Built, tamper: impl FnMut(&mut Vec<u8>) + Send + 'static) -> Result<Run> {
    let mut bench = Bench::start(Terminal::open()?, &mut machine(built.board), tamper)?;
    read_until(Some(&mut bench.terminal.near_end), "In: ")?;
    built.flash(&format!("--via uboot --port {} --wait 60 --timeout 60", bench.terminal.port))
}

fn uboot_loads_and_runs_despite_a_garbled_block(target: &Target) -> Result {
    let built = Built::for_board(target)?;
    let mut blocks = 0;
    let run = flash(&built, move |burst| {
        if let Some(byte) = burst.get_mut(500) {
            blocks += 1;
            *byte ^= u8::from(blocks == 3);
        }
    })?;
    expect_the_program_ran(run)?.expect_stderr("verified the CRC").map(drop)
}

fn uboot_with_a_wrong_crc_starts_nothing(target: &Target) -> Result {
    let built = Built::for_board(target)?;
    // U-Boot is asked about sixteen times as many bytes.
    let run = flash(&built, |burst| {
        if burst.starts_with(b"crc32 ") {
            burst.insert(burst.len() - 1, b'0');
        }
    })?;
    run.expect_status(1)?.expect_stderr("verification failed: the board has the CRC").map(drop)
}
