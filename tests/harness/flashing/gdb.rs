//! Loading through QEMU's GDB server, and through a mock one that has flash.

use std::thread::JoinHandle;

use super::bench::{Bench, Terminal, halted};
use super::mock_server::{Fault, MockServer};
use super::{ALL, Built, ONE, expect_the_program_ran, tests};
use crate::sandbox::{Run, expect_same};
use crate::target::Target;
use crate::{Result, ensure};

tests! {
    gdb_loads_and_runs: ALL;
    gdb_refuses_a_target_of_another_architecture: ONE;
    gdb_programs_flash_where_the_map_has_it: ONE;
    gdb_reports_what_goes_wrong: ONE;
}

fn through_qemu(built: &Built, machine: &str) -> Result<Run> {
    let (bench, server) = Bench::with_gdb_server(Bench::command(machine).args(halted(machine)))?;
    let port = &bench.terminal.port;
    let options = format!("--via gdb --server {server} --port {port} --wait 60 --timeout 60");
    Run::of(built.command(&options)?.args(["--monitor", "info status"]))
}

fn gdb_loads_and_runs(target: &Target) -> Result {
    let run = expect_the_program_ran(through_qemu(&Built::for_board(target)?, target.name())?)?;
    run.expect_stderr("VM status: paused")?.expect_stderr("note: verifying").map(drop)
}

fn gdb_refuses_a_target_of_another_architecture(target: &Target) -> Result {
    let run = through_qemu(&Built::for_board(target)?, "qemu-riscv64")?.expect_status(1)?;
    run.expect_stderr("target is riscv:rv64, but the firmware is for aarch64").map(drop)
}

fn through_mock(built: &Built, load: u64, fault: Fault) -> Result<(Run, JoinHandle<MockServer>)> {
    let terminal = Terminal::open()?;
    let (server, session) = MockServer::start(load, fault, terminal.far_end.try_clone()?)?;
    let wait = if fault == Fault::FallsSilent { 1 } else { 60 };
    let options = format!("--via gdb --server {server} --port {} --wait {wait}", terminal.port);
    Ok((built.flash(&options)?, session))
}

fn load_address(target: &Target) -> Result<u64> {
    Ok(target.board.as_ref().ok_or("no board")?.memory.load)
}

fn gdb_programs_flash_where_the_map_has_it(target: &Target) -> Result {
    let (built, load) = (Built::for_board(target)?, load_address(target)?);
    let (run, session) = through_mock(&built, load, Fault::None)?;
    expect_same("stdout", "ran\n", run.expect_status(3)?.stdout)?;
    let server = session.join().map_err(|_| "the server was asked for what it cannot do")?;
    let image = built.sandbox.read("firmware.bin")?;
    ensure(server.memory.starts_with(&image), || "the memory differs from the image".into())?;
    let pc = &server.registers[32 * 16..][..16];
    expect_same("the program counter", format!("{:016x}", load.swap_bytes()), pc)
}

fn gdb_reports_what_goes_wrong(target: &Target) -> Result {
    let (built, load) = (Built::for_board(target)?, load_address(target)?);
    for (fault, message) in [
        (Fault::StuckBit, format!("the byte at {:#x} reads back changed", load + 0x123)),
        (Fault::LockedFlash, format!("would not erase flash at {load:#x}; it sent `E01`")),
        (Fault::HangsUp, "was cut".into()),
        (Fault::FallsSilent, "did not answer in time".into()),
        (Fault::Halts, "halted before the program ended".into()),
    ] {
        let run = through_mock(&built, load, fault)?.0.expect_status(1)?.expect_stderr(&message)?;
        expect_same("stdout", "", run.stdout)?;
    }
    Ok(())
}
