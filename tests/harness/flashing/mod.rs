//! Tests of `chill flash`, against peers that each test starts for itself.

mod bench;
mod cargo;
mod failures;
mod gdb;
mod mock_server;
mod openocd;
mod sd;
mod uboot;

use std::io::Read;
use std::os::fd::AsRawFd;
use std::path::Path;
use std::process::Command;

use libtest_mimic::{Completion, Trial};

use crate::sandbox::{Run, Sandbox, expect_same};
use crate::target::Target;
use crate::{Result, ensure};

/// A test, the boards that it is for, and a file of another package that it needs.
struct Test {
    name: &'static str,
    run: fn(&Target) -> Result,
    boards: Boards,
    needs: Option<&'static str>,
}

type Boards = &'static [&'static str];

const ONE: Boards = &["qemu-aarch64"];
const VIRTUAL: Boards = &["qemu-aarch64", "qemu-riscv64"];
const PHYSICAL: Boards = &["zcu102", "raspi3b", "icicle", "hifive-unleashed"];
const ALL: Boards =
    &["qemu-aarch64", "qemu-riscv64", "zcu102", "raspi3b", "icicle", "hifive-unleashed"];

macro_rules! tests {
    ($($test:ident: $boards:expr $(, needs $file:expr)?;)*) => {
        pub const TESTS: &[super::Test] = &[$(super::Test {
            name: stringify!($test),
            run: $test,
            boards: $boards,
            needs: [$(Some($file),)? None][0],
        }),*];
    };
}
use tests;

pub fn trials() -> Vec<Trial> {
    let tests =
        [cargo::TESTS, failures::TESTS, gdb::TESTS, openocd::TESTS, sd::TESTS, uboot::TESTS];
    let mut trials = Vec::new();
    for test in tests.into_iter().flatten() {
        for target in Target::every().filter(|target| test.boards.contains(&target.name())) {
            let name = format!("flash/{}::{}", test.name, target.name());
            let is_absent = |file: &&str| {
                !Path::new(file).exists() && chill_boards::on_path(file).next().is_none()
            };
            trials.push(match test.needs.filter(is_absent) {
                Some(file) => Trial::ignorable_test(name, move || absent(file)),
                None => target.trial(name, move || (test.run)(target)),
            });
        }
    }
    trials
}

fn absent(file: &str) -> Result<Completion> {
    let reason = format!("there is no {file}; tests/run installs it");
    match std::env::var_os("CI") {
        Some(_) => Err(reason.into()),
        None => Ok(Completion::ignored_with(reason)),
    }
}

/// Uses all three streams, and fails with the status that it is told.
const PROGRAM: &str = r#"main: MODULE
    DCL word CHARS (40) VARYING, status INT;
    READTEXT (stdin, "%/%C %C", status, word);
    WRITETEXT (stdout, "heard %C%/", word);
    WRITETEXT (stderr, "failing%/");
    HALT (status);
END main;
"#;

/// A sandbox with [`PROGRAM`] built as `firmware.elf`.
struct Built<'a> {
    sandbox: Sandbox,
    board: &'a str,
}

impl<'a> Built<'a> {
    fn for_board(target: &'a Target) -> Result<Self> {
        let input = "42 antidisestablishmentarianism\n";
        let sandbox = Sandbox::with_files([("main.ch", PROGRAM), ("input", input)])?;
        let board = target.name();
        let build =
            ["build", "main.ch", "--board", board, "--emit", "elf,bin", "-o", "firmware.elf"];
        sandbox.chill(&build)?.expect_status(0)?;
        Ok(Self { sandbox, board })
    }

    fn command(&self, options: &str) -> Result<Command> {
        let mut command = self.sandbox.command(&["flash", "--board", self.board, "firmware.elf"]);
        command.args(options.split_whitespace());
        command.stdin(std::fs::File::open(self.sandbox.path("input"))?);
        Ok(command)
    }

    fn flash(&self, options: &str) -> Result<Run> {
        Run::of(&mut self.command(options)?)
    }

    fn expect_failure(&self, options: &str, message: &str) -> Result<Run> {
        self.flash(options)?.expect_status(1)?.expect_stderr(message)
    }
}

fn expect_the_program_ran(run: Run) -> Result<Run> {
    let run = run.expect_status(42)?.expect_stderr("failing\n")?;
    expect_same("stdout", "heard antidisestablishmentarianism\n", &run.stdout)?;
    Ok(run)
}

/// Takes no more from `stream` than it has to, and gives up if it stays silent.
fn read_until(stream: Option<&mut (impl Read + AsRawFd)>, text: &str) -> Result {
    let (stream, mut seen) = (stream.ok_or("the stream is not piped")?, Vec::new());
    while !seen.ends_with(text.as_bytes()) {
        let mut byte = [0];
        let mut request = libc::pollfd { fd: stream.as_raw_fd(), events: libc::POLLIN, revents: 0 };
        // SAFETY: the pointer is to one request, which outlives the call.
        let ready = unsafe { libc::poll(&raw mut request, 1, 120_000) } > 0;
        ensure(ready && stream.read_exact(&mut byte).is_ok(), || {
            format!("`{text}` never came, only `{}`", seen.escape_ascii())
        })?;
        seen.extend(byte);
    }
    Ok(())
}
