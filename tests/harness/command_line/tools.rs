//! Missing and broken tools, and the cache of runtimes.

use std::os::unix::fs::symlink;
use std::process::Command;
use std::{env, fs};

use super::{TargetTest, Test, hello, named, on, words};
use crate::sandbox::{Run, Sandbox, expect_same};
use crate::target::Target;
use crate::{Result, ensure};

pub const TESTS: &[Test] =
    named![every_missing_tool_is_named_with_its_remedy, the_jit_and_objects_need_no_tools];

pub const BOARD_TESTS: &[TargetTest] =
    named![an_emulator_that_fails_is_reported, racing_first_runs_share_a_runtime];

fn without_tools(sandbox: &Sandbox, line: &str) -> Result<Run> {
    let mut command = sandbox.command(&words(line));
    Run::of(command.env("PATH", sandbox.path("bin")).env("CHILL_CACHE_DIR", sandbox.path("cache")))
}

fn every_missing_tool_is_named_with_its_remedy() -> Result {
    let mut run = without_tools(&hello()?, "run main.ch --board qemu-riscv64")?.expect_status(1)?;
    let emulator =
        if cfg!(target_os = "macos") { "brew install qemu" } else { "install qemu-system-misc" };
    for part in ["rustup target add riscv64gc-unknown-none-elf", "install lld", emulator] {
        run = run.expect_stderr(part)?;
    }
    Ok(())
}

fn the_jit_and_objects_need_no_tools() -> Result {
    let sandbox = hello()?;
    without_tools(&sandbox, "run main.ch")?.expect_status(0)?;
    let line = "build main.ch --board qemu-aarch64 --emit obj,asm -o out";
    without_tools(&sandbox, line)?.expect_status(0).map(drop)
}

fn an_emulator_that_fails_is_reported(target: &Target) -> Result {
    let sandbox = hello()?;
    let emulator = chill_boards::find_emulator(target.board.as_ref().ok_or("no board")?)?;
    let name = emulator.file_name().ok_or("no name")?;
    // The shell stands in for a broken emulator: it rejects the arguments and ends.
    symlink("/bin/sh", sandbox.path("").join(name))?;
    let path = env::var_os("PATH").unwrap_or_default();
    let path = env::join_paths([sandbox.path("")].into_iter().chain(env::split_paths(&path)))?;
    let run = Run::of(sandbox.command(&on(target, "run main.ch")).env("PATH", path))?;
    run.expect_status(1)?.expect_stderr("ended before the program did").map(drop)
}

/// The surroundings are those of a Cargo project whose settings would wreck the build.
fn racing_first_runs_share_a_runtime(target: &Target) -> Result {
    let sandbox = hello()?;
    sandbox.write("Cargo.toml", "[workspace]\n")?;
    sandbox.write(".cargo/config.toml", "this is not TOML")?;
    let command = || -> Command {
        let mut command = sandbox.command(&on(target, "run main.ch"));
        command.env("CHILL_CACHE_DIR", "a cache").env("RUSTFLAGS", "--bad").env("RUSTC", "absent");
        command.env("CARGO_BUILD_TARGET", "absent").env("CARGO_PROFILE_FIRMWARE_LTO", "bad");
        command
    };
    let progress = format!("note: building the runtime for {} (first use only)\n", target.name());
    let mut announced = 0;
    for child in [command().spawn()?, command().spawn()?] {
        let run = Run::finish(child)?.expect_status(0)?;
        expect_same("stdout", "hello\n", &run.stdout)?;
        announced += usize::from(run.stderr_text() == progress);
    }
    ensure(announced > 0, || "no run showed the progress line".into())?;

    let libraries = fs::read_dir(sandbox.path("a cache/runtime"))?.count();
    ensure(libraries == 1, || format!("the cache holds {libraries} libraries"))?;
    expect_same("a later run's stderr", "", Run::of(&mut command())?.expect_status(0)?.stderr)
}
