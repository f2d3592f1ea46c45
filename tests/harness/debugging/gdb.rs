//! Runs each `NAME.gdb` on the firmware of `NAME.ch`.
//!
//! After a command, each line `#> TEXT` must be found, in order, in what the command prints. The
//! last must end the output if it ends in `$`. `TEXT || OTHER` accepts either.

use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::Duration;
use std::{env, thread};

use chill_boards::{find_emulator, on_path};
use libtest_mimic::Trial;

use super::on;
use crate::sandbox::{Run, Sandbox};
use crate::target::Target;
use crate::{Result, ensure};

struct Session {
    name: &'static str,
    level: &'static str,
    program: &'static str,
    script: &'static str,
}

macro_rules! session {
    ($name:literal, $level:literal) => {
        Session {
            name: $name,
            level: $level,
            program: include_str!(concat!($name, ".ch")),
            script: include_str!(concat!($name, ".gdb")),
        }
    };
}

const SESSIONS: &[Session] =
    &[session!("steps", "-O0"), session!("modes", "-O0"), session!("optimised", "-O2")];

const SOCKET: &str = "gdb.socket";

pub fn trials(target: &'static Target) -> impl Iterator<Item = Trial> {
    SESSIONS.iter().map(move |session| {
        let name = format!("debugging/gdb_{}::{}", session.name, target.name());
        match on_path("gdb-multiarch").next() {
            Some(gdb) => target.trial(name, move || session.run(target, &gdb)),
            None => Trial::ignorable_test(name, || {
                let reason = "gdb-multiarch is not installed; tests/run installs it";
                ensure(env::var_os("CI").is_none(), || reason.into())?;
                Ok(libtest_mimic::Completion::ignored_with(reason))
            }),
        }
    })
}

impl Session {
    fn run(&self, target: &Target, gdb: &Path) -> Result {
        let source = format!("{}.ch", self.name);
        let sandbox = Sandbox::with_files([(&*source, self.program), ("script.gdb", self.script)])?;
        let build = format!("build {source} {} -o firmware", self.level);
        sandbox.chill(&on(target, &build))?.expect_status(0)?;

        let _emulator = Emulator::halted(target, &sandbox)?;
        let mut command = Command::new(gdb);
        command.args(["-nx", "-batch", "-iex", "set debuginfod enabled off"]);
        command.args(["-ex", &format!("target remote {SOCKET}"), "-ex", "set trace-commands on"]);
        command.args(["-x", "script.gdb", "firmware"]).current_dir(sandbox.path(""));
        let run =
            Run::of(command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()))?;
        check(self.script, &run.expect_status(0)?.stdout_text())
    }
}

/// GDB echoes each command after a `+`.
fn check(script: &str, transcript: &str) -> Result {
    let transcript =
        transcript.rsplit_once("\n[Inferior").map_or(transcript, |(session, _)| session);
    let mut answers = transcript.split("\n+").skip(1).map(str::trim_end);
    let (mut answer, mut rest) = ("", "");
    for line in script.lines().filter(|line| !line.is_empty() && !line.starts_with("# ")) {
        let Some(expected) = line.strip_prefix("#> ") else {
            answer =
                answers.next().ok_or_else(|| format!("`{line}` was not run:\n{transcript}"))?;
            rest = answer.split_once('\n').map_or("", |(_, printed)| printed);
            continue;
        };
        let after = |text: &str| match text.strip_suffix('$') {
            Some(last) => rest.ends_with(last).then_some(""),
            None => rest.split_once(text).map(|(_, after)| after),
        };
        let found = expected.split(" || ").find_map(after);
        rest = found.ok_or_else(|| format!("`{expected}` is missing from:\n{answer}"))?;
    }
    Ok(())
}

/// Ends when it is dropped.
struct Emulator(Child);

impl Emulator {
    fn halted(target: &Target, sandbox: &Sandbox) -> Result<Self> {
        let board = target.board.as_ref().ok_or("the target is a board")?;
        let mut command = Command::new(find_emulator(board)?);
        command.args(board.emulator_arguments(Path::new("firmware"))?);
        command.args(["-S", "-gdb", &format!("unix:{SOCKET},server=on,wait=off")]);
        command
            .current_dir(sandbox.path(""))
            .stdin(Stdio::null())
            .stdout(Stdio::null())
            .stderr(Stdio::null());
        let mut emulator = Self(command.spawn()?);
        while !sandbox.path(SOCKET).exists() {
            ensure(emulator.0.try_wait()?.is_none(), || "the emulator did not start".into())?;
            thread::sleep(Duration::from_millis(20));
        }
        Ok(emulator)
    }
}

impl Drop for Emulator {
    fn drop(&mut self) {
        // It may have ended with its program.
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}
