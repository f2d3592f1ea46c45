//! Exit statuses, and the commands that compile nothing.

use super::{TargetTest, Test, chatterbox, hello, named, on, program, words};
use crate::sandbox::{Run, expect_same};
use crate::target::Target;
use crate::{Result, ensure};

pub const TESTS: &[Test] = named![
    a_bad_command_line_gives_2,
    an_unreadable_source_gives_1,
    each_chill_extension_is_accepted,
    boards_are_listed,
    logging_shows_the_phases,
];

pub const TARGET_TESTS: &[TargetTest] = named![
    halt_gives_its_status,
    a_timeout_gives_124_and_keeps_the_output,
    a_closed_stdout_ends_the_run,
    no_checks_drops_a_check,
];

fn a_bad_command_line_gives_2() -> Result {
    let sandbox = hello()?;
    sandbox.write("main.txt", sandbox.read("main.ch")?)?;
    for (line, complaint) in [
        ("", "Usage"),
        ("run", "<FILE>"),
        ("run main.txt", ".ch"),
        ("run main.ch -O3", "0, 1, 2"),
        ("run main.ch --board vax", "qemu-riscv64"),
        ("run main.ch --timeout 0", "positive"),
        ("run main.ch --timeout nan", "positive"),
        ("run main.ch --dialect 2525", "1999"),
        ("build main.ch -o out", "--board"),
        ("build main.ch --board qemu-aarch64 -o out --emit exe", "elf"),
        ("build main.ch --board qemu-aarch64 -o - --emit ir,asm", "stdout"),
        ("explain E9999", "E9999"),
    ] {
        sandbox.chill(&words(line))?.expect_status(2)?.expect_stderr(complaint)?;
    }
    Ok(())
}

fn an_unreadable_source_gives_1() -> Result {
    let sandbox = hello()?;
    sandbox.write("folder.ch/inside", "")?;
    for name in ["absent.ch", "folder.ch"] {
        sandbox.chill(&["run", name])?.expect_status(1)?.expect_stderr(name)?;
    }
    Ok(())
}

fn each_chill_extension_is_accepted() -> Result {
    let sandbox = hello()?;
    for name in ["a.chl", "b.chill", "C.CH"] {
        sandbox.write(name, sandbox.read("main.ch")?)?;
        let run = sandbox.chill(&["run", "--dialect", "1999", "-O1", name])?.expect_status(0)?;
        expect_same("stdout", "hello\n", run.stdout)?;
    }
    Ok(())
}

fn boards_are_listed() -> Result {
    let list = hello()?.chill(&["boards"])?.expect_status(0)?.stdout_text();
    let names: Vec<_> = list.lines().filter_map(|line| line.split(' ').next()).collect();
    let expected = "qemu-aarch64 qemu-riscv64 zcu102 raspi3b icicle hifive-unleashed";
    ensure(names.join(" ") == expected, || list.clone())
}

fn logging_shows_the_phases() -> Result {
    let run = Run::of(hello()?.command(&["run", "main.ch"]).env("CHILL_LOG", "info"))?;
    let run = run.expect_status(0)?.expect_stderr("compile")?.expect_stderr("time.busy")?;
    expect_same("stdout", "hello\n", run.stdout)
}

fn halt_gives_its_status(target: &Target) -> Result {
    program("HALT (203);")?.chill(&on(target, "run main.ch"))?.expect_status(203).map(drop)
}

fn a_timeout_gives_124_and_keeps_the_output(target: &Target) -> Result {
    let sandbox = program(r#"WRITETEXT (stdout, "begun%/"); DO FOR EVER; OD;"#)?;
    let run = sandbox.chill(&on(target, "run main.ch --timeout 2"))?.expect_status(124)?;
    expect_same("stdout", "begun\n", run.expect_stderr("time limit")?.stdout)
}

fn a_closed_stdout_ends_the_run(target: &Target) -> Result {
    let sandbox = chatterbox()?;
    let mut child = sandbox.command(&on(target, "run main.ch --timeout 60")).spawn()?;
    drop(child.stdout.take());
    expect_same("stderr", "", Run::finish(child)?.expect_status(0)?.stderr)
}

fn no_checks_drops_a_check(target: &Target) -> Result {
    let sandbox = program(
        "DCL digit INT (0:9) := 0;
         DO FOR i := 1 TO 10; digit := digit + 1; OD;",
    )?;
    sandbox.chill(&on(target, "run main.ch"))?.expect_status(70)?.expect_stderr("RANGEFAIL")?;
    sandbox.chill(&on(target, "run main.ch --no-checks"))?.expect_status(0).map(drop)
}
