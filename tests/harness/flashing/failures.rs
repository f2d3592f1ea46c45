//! The emulator's route, and what any route makes of wrong firmware and bad lines.

use std::fs::{self, Permissions};
use std::io::{Read, Write};
use std::net::TcpListener;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::CommandExt;
use std::process::Child;
use std::thread;

use super::bench::Terminal;
use super::{Built, ONE, VIRTUAL, expect_the_program_ran, read_until, tests};
use crate::Result;
use crate::sandbox::{Run, expect_same};
use crate::target::Target;

tests! {
    the_emulator_is_the_default_route: VIRTUAL;
    other_firmware_is_refused: ONE;
    options_must_suit_the_route: ONE;
    a_port_that_cannot_be_opened_is_explained: ONE;
    a_silent_or_babbling_board_is_given_up: ONE;
    input_waits_until_the_board_has_room: ONE;
    a_cut_line_is_reported: ONE;
    a_program_that_never_ends_is_timed_out: ONE;
}

const START: &[u8] = b"\x10\x01";

fn the_emulator_is_the_default_route(target: &Target) -> Result {
    let run = expect_the_program_ran(Built::for_board(target)?.flash("--quiet")?)?;
    expect_same("stderr", "failing\n", run.stderr)
}

fn other_firmware_is_refused(target: &Target) -> Result {
    let built = Built::for_board(target)?;
    built.expect_failure("--board qemu-riscv64", "built for qemu-aarch64, not for qemu-riscv64")?;
    let mut moved = built.sandbox.read("firmware.elf")?;
    // The second byte of the entry point.
    moved[25] ^= 1;
    built.sandbox.write("firmware.elf", &moved)?;
    built.expect_failure("", "another description of qemu-aarch64")?;
    for content in [&moved[..moved.len() / 2], &built.sandbox.read("firmware.bin")?] {
        built.sandbox.write("firmware.elf", content)?;
        built.expect_failure("", "is not firmware that chill built")?;
    }
    Ok(())
}

fn options_must_suit_the_route(target: &Target) -> Result {
    let built = Built::for_board(target)?;
    for (options, message) in [
        ("--via uboot", "needs the board's console"),
        ("--via sd", "--mount"),
        ("--port absent", "--port needs a --via"),
        ("--via uboot --port absent --mount card", "--mount needs --via sd"),
    ] {
        built.flash(options)?.expect_status(2)?.expect_stderr(message)?;
    }
    Ok(())
}

fn a_port_that_cannot_be_opened_is_explained(target: &Target) -> Result {
    const OVERRIDE_PERMISSIONS: libc::c_ulong = 1;
    let (built, terminal) = (Built::for_board(target)?, Terminal::open()?);
    built.expect_failure("--via uboot --port absent", "`chill doctor` lists the serial ports")?;
    built.expect_failure("--via uboot --port main.ch", "--port takes a serial port")?;

    fs::set_permissions(&terminal.port, Permissions::from_mode(0o000))?;
    let mut command = built.command(&format!("--via uboot --port {}", terminal.port))?;
    // SAFETY: the closure makes one system call, which takes no pointer. It has root give up its
    // right to open any file, and fails harmlessly for others.
    unsafe {
        command.pre_exec(|| {
            libc::prctl(libc::PR_CAPBSET_DROP, OVERRIDE_PERMISSIONS);
            Ok(())
        });
    }
    Run::of(&mut command)?.expect_status(1)?.expect_stderr("join the group that owns").map(drop)
}

fn a_silent_or_babbling_board_is_given_up(target: &Target) -> Result {
    let (built, terminal) = (Built::for_board(target)?, Terminal::open()?);
    let options = format!("--via uboot --wait 0.3 --port {}", terminal.port);
    built.expect_failure(&options, "waiting for U-Boot's prompt")?.expect_stderr("sent nothing")?;

    let listener = TcpListener::bind("127.0.0.1:0")?;
    let options = format!("--via uboot --wait 1 --port tcp:{}", listener.local_addr()?);
    thread::spawn(move || -> std::io::Result<()> {
        let (mut stream, _) = listener.accept()?;
        loop {
            stream.write_all(b"\xfe\x1b")?;
        }
    });
    built.expect_failure(&options, r"\xfe\x1b").map(drop)
}

/// `chill` at the point where it waits for the program to start.
fn listening(built: &Built, terminal: &Terminal, options: &str) -> Result<Child> {
    let options = format!("--via sd --mount . --port {} {options}", terminal.port);
    let mut child = built.command(&options)?.spawn()?;
    read_until(child.stderr.as_mut(), "start the board")?;
    Ok(child)
}

fn input_waits_until_the_board_has_room(target: &Target) -> Result {
    const REQUEST: &[u8] = b"\x10\x06";
    let (built, mut terminal) = (Built::for_board(target)?, Terminal::open()?);
    let running = listening(&built, &terminal, "")?;
    terminal.far_end.write_all(START)?;
    for window in ["42 antid", "isestabl"] {
        terminal.far_end.write_all(REQUEST)?;
        let mut buffer = [0; 64];
        let length = terminal.far_end.read(&mut buffer)?;
        expect_same("the input", window, &buffer[..length])?;
    }
    terminal.far_end.write_all(b"\x10\x04[exit status 5]\r\n")?;
    Run::finish(running)?.expect_status(5).map(drop)
}

fn a_cut_line_is_reported(target: &Target) -> Result {
    let (built, mut terminal) = (Built::for_board(target)?, Terminal::open()?);
    let loading =
        built.command(&format!("--via uboot --wait 60 --port {}", terminal.port))?.spawn()?;
    read_until(Some(&mut terminal.far_end), "\x03")?;
    drop(terminal);
    Run::finish(loading)?.expect_status(1)?.expect_stderr("was cut")?;

    let mut terminal = Terminal::open()?;
    let mut running = listening(&built, &terminal, "")?;
    terminal.far_end.write_all(&[START, b"so far"].concat())?;
    read_until(running.stdout.as_mut(), "so far")?;
    drop(terminal);
    Run::finish(running)?.expect_status(1)?.expect_stderr("was cut").map(drop)
}

fn a_program_that_never_ends_is_timed_out(target: &Target) -> Result {
    let (built, mut terminal) = (Built::for_board(target)?, Terminal::open()?);
    let running = listening(&built, &terminal, "--timeout 0.2")?;
    terminal.far_end.write_all(START)?;
    Run::finish(running)?.expect_status(124).map(drop)
}
