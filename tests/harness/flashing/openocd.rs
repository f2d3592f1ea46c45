//! Starting OpenOCD. No test lets it look for a probe, since one might be plugged in.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::process::Command;
use std::{env, iter};

use chill_boards::flash::find_openocd;

use super::bench::{Terminal, halted, machine};
use super::{Built, PHYSICAL, expect_the_program_ran, read_until, tests};
use crate::sandbox::Run;
use crate::target::Target;
use crate::{Result, ensure};

tests! {
    openocd_accepts_the_configuration: PHYSICAL, needs "openocd";
    openocd_serves_a_load_over_its_pipe: &["hifive-unleashed"];
    openocd_does_not_outlive_ctrl_c: &["zcu102"];
}

const DUMMY_PROBE: &str = "adapter driver dummy\n";

/// A command for which `openocd` is a shell script with this body.
fn with_stand_in(built: &Built, body: &str, options: &str) -> Result<Command> {
    built.sandbox.write("bin/openocd", format!("#!/bin/sh\n{body}\n"))?;
    fs::set_permissions(built.sandbox.path("bin/openocd"), fs::Permissions::from_mode(0o755))?;
    let path = env::var_os("PATH").unwrap_or_default();
    let folders = iter::once(built.sandbox.path("bin")).chain(env::split_paths(&path));
    let mut command = built.command(&format!("--via openocd --wait 60 {options}"))?;
    command.env("PATH", env::join_paths(folders)?);
    Ok(command)
}

fn openocd_accepts_the_configuration(target: &Target) -> Result {
    let (built, console) = (Built::for_board(target)?, Terminal::open()?);
    built.sandbox.write("dummy.cfg", DUMMY_PROBE)?;
    let port = format!("--port {}", console.port);

    // The board's own probe is configured, and OpenOCD ends before it would open it.
    let body = r#"exec "$REAL" -c 'proc init {} { echo "all accepted"; shutdown }' "$@""#;
    let run = Run::of(with_stand_in(&built, body, &port)?.env("REAL", find_openocd()?))?;
    let has_probe = matches!(built.board, "zcu102" | "hifive-unleashed");
    run.expect_status(1)?.expect_stderr(if has_probe { "all accepted" } else { "--probe" })?;

    // With a probe that leads nowhere, it gets as far as scanning for the chip.
    let options = format!("--via openocd --probe dummy.cfg --wait 60 {port}");
    built
        .expect_failure(&options, "OpenOCD ended before")?
        .expect_stderr("IR capture error")
        .map(drop)
}

/// QEMU takes OpenOCD's place, with its console on a second terminal.
fn openocd_serves_a_load_over_its_pipe(target: &Target) -> Result {
    let built = Built::for_board(target)?;
    let (board, host) = (Terminal::open()?, Terminal::open()?);
    board.join(&host)?;
    let qemu = [&machine(built.board), halted(built.board)].concat().join(" ");
    let body = format!(
        "exec {qemu} -gdb stdio -chardev serial,id=c,path={} -serial chardev:c",
        board.port
    );
    let options = format!("--port {} --timeout 60", host.port);
    expect_the_program_ran(Run::of(&mut with_stand_in(&built, &body, &options)?)?).map(drop)
}

fn openocd_does_not_outlive_ctrl_c(target: &Target) -> Result {
    let (built, mut console) = (Built::for_board(target)?, Terminal::open()?);
    // It waits for the first request, and then hangs.
    let body =
        format!("head -c 1 >/dev/null; echo $$ >pid; echo up >{}; exec sleep 600", console.port);
    let mut child = with_stand_in(&built, &body, &format!("--port {}", console.port))?.spawn()?;
    read_until(Some(&mut console.far_end), "up")?;
    // SAFETY: the id is that of this test's own unreaped child.
    unsafe { libc::kill(child.id().cast_signed(), libc::SIGINT) };
    let status = child.wait()?;
    ensure(status.signal() == Some(libc::SIGINT), || format!("after Ctrl-C: {status}"))?;
    let process = format!("/proc/{}", String::from_utf8(built.sandbox.read("pid")?)?.trim());
    ensure(!fs::exists(&process)?, || format!("{process} is still there"))
}
