//! The life of an emulator, as Linux shows it.

use std::io::{Read, Seek};
use std::os::unix::process::ExitStatusExt;
use std::time::Duration;
use std::{fs, thread};

use super::{TargetTest, hello, named, on, program};
use crate::sandbox::Run;
use crate::target::Target;
use crate::{Result, ensure};

pub const BOARD_TESTS: &[TargetTest] =
    named![unread_input_is_left_alone, no_emulator_outlives_chill];

fn unread_input_is_left_alone(target: &Target) -> Result {
    let sandbox = hello()?;
    let mut input = fs::File::open(sandbox.path("main.ch"))?;
    Run::of(sandbox.command(&on(target, "run main.ch")).stdin(input.try_clone()?))?
        .expect_status(0)?;
    ensure(input.stream_position()? == 0, || "the runner took input that was not asked for".into())
}

fn no_emulator_outlives_chill(target: &Target) -> Result {
    [libc::SIGTERM, libc::SIGKILL].into_iter().try_for_each(|signal| end_by(signal, target))
}

/// The signal goes to `chill` alone. The program is silent by then, so no write can fail.
fn end_by(signal: i32, target: &Target) -> Result {
    let sandbox = program(r#"WRITETEXT (stdout, "%/"); DO FOR EVER; OD;"#)?;
    let mut command = sandbox.command(&on(target, "run main.ch --timeout 60"));
    // The emulator's arguments name a file in the temporary folder, which tells it from all others.
    let folder = sandbox.path("").display().to_string();
    let mut child = command.env("TMPDIR", &folder).spawn()?;
    child.stdout.as_mut().ok_or("no stdout")?.read_exact(&mut [0])?;
    let found = some_process_names(&folder)?;
    // SAFETY: the id is that of this test's own unreaped child.
    unsafe { libc::kill(child.id().cast_signed(), signal) };
    let status = child.wait()?;
    ensure(status.signal() == Some(signal), || format!("after signal {signal}: {status}"))?;
    ensure(found, || "the emulator was not found while it ran".into())?;

    for _ in 0..600 {
        if !some_process_names(&folder)? {
            return Ok(());
        }
        thread::sleep(Duration::from_millis(50));
    }
    Err("the emulator is still running".into())
}

pub fn some_process_names(text: &str) -> Result<bool> {
    let processes = fs::read_dir("/proc")?.flatten();
    let mut lines = processes.filter_map(|process| fs::read(process.path().join("cmdline")).ok());
    Ok(lines.any(|line| String::from_utf8_lossy(&line).contains(text)))
}
