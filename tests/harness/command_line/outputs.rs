//! What `chill build` writes, and what it must not.

use std::fs;

use super::{TargetTest, Test, hello, named, on, program, words};
use crate::sandbox::{Sandbox, expect_same};
use crate::target::Target;
use crate::{Result, ensure};

pub const TESTS: &[Test] = named![
    a_source_is_never_overwritten,
    a_rejected_program_leaves_the_old_output,
    an_unwritable_output_gives_1,
    build_optimises_by_default,
    the_depfile_names_every_piece,
];

pub const BOARD_TESTS: &[TargetTest] =
    named![every_kind_is_emitted, builds_are_reproducible, unused_services_are_not_linked];

const BUILD_IR: &str = "build main.ch --board qemu-riscv64 --emit ir";

/// A program with one piece, which only `-I` finds.
fn with_piece(piece: &str) -> Result<Sandbox> {
    Sandbox::with_files([
        ("main.ch", format!("part: REMOTE \"{piece}\";\n")),
        (&format!("lib/{piece}"), "part: MODULE\nEND part;\n".to_owned()),
    ])
}

fn a_source_is_never_overwritten() -> Result {
    let sandbox = with_piece("part.txt")?;
    let sources = || Result::Ok([sandbox.read("main.ch")?, sandbox.read("lib/part.txt")?].concat());
    let before = sources()?;
    for options in [
        "-o main.ch",
        "-o lib/../main.ch",
        "-o lib/part.txt",
        "-o other.ch",
        "-o out --depfile main.ch",
        "-o out --depfile ./out",
    ] {
        let line = format!("{BUILD_IR} -I lib {options}");
        sandbox.chill(&words(&line))?.expect_status(2)?.expect_stderr("the output")?;
    }
    expect_same("the sources", before, sources()?)
}

fn a_rejected_program_leaves_the_old_output() -> Result {
    let sandbox = program("unknown := 1;")?;
    sandbox.write("out", "old")?;
    sandbox.chill(&words(&format!("{BUILD_IR} -o out")))?.expect_status(1)?;
    expect_same("out", "old", sandbox.read("out")?)
}

fn an_unwritable_output_gives_1() -> Result {
    let run = hello()?.chill(&words(&format!("{BUILD_IR} -o absent/out")))?;
    run.expect_status(1)?.expect_stderr("cannot write absent/out").map(drop)
}

fn build_optimises_by_default() -> Result {
    let sandbox = program(
        "twice: PROC (n INT) RETURNS (INT); RETURN 2 * n; END twice;
         HALT (twice (21));",
    )?;
    let ir = |level| {
        let run = sandbox.chill(&words(&format!("{BUILD_IR} -o - {level}")))?;
        Result::Ok(run.expect_status(0)?.stdout)
    };
    expect_same("the default's IR", ir("-O2")?, ir("")?)?;
    ensure(ir("-O0")? != ir("")?, || "-O0 and -O2 give the same IR".into())
}

fn the_depfile_names_every_piece() -> Result {
    let sandbox = with_piece("a $b#.ch")?;
    let rules = |target| format!("{target}: main.ch PIECE\n\nmain.ch:\n\nPIECE:\n");
    let expect = |file, target| {
        expect_same(file, rules(target).replace("PIECE", r"lib/a\ $$b\#.ch"), sandbox.read(file)?)
    };
    sandbox.chill(&words("check main.ch --depfile stamp"))?.expect_status(1)?;
    sandbox.chill(&words("check main.ch --depfile stamp -I lib"))?.expect_status(0)?;
    expect("stamp", "stamp")?;
    sandbox
        .chill(&words(&format!("{BUILD_IR} -I lib -o out --depfile out.d")))?
        .expect_status(0)?;
    expect("out.d", "out")
}

fn every_kind_is_emitted(target: &Target) -> Result {
    let sandbox = hello()?;
    let line = "build main.ch -o fw.elf --emit elf,bin,hex,obj,asm,clif,ir,map";
    sandbox.chill(&on(target, line))?.expect_status(0)?;
    for (file, part) in [
        ("fw.elf", "\x7fELF"),
        ("fw.o", "\x7fELF"),
        ("fw.bin", "hello"),
        ("fw.hex", ":00000001FF"),
        ("fw.s", "ret"),
        ("fw.clif", "block0"),
        ("fw.ir", "function @main"),
        ("fw.map", "_start"),
    ] {
        ensure(contains(&sandbox.read(file)?, part.as_bytes()), || {
            format!("{file} lacks {part:?}")
        })?;
    }
    let (elf, bin) = (sandbox.read("fw.elf")?, sandbox.read("fw.bin")?);
    ensure(contains(&elf, &bin[..64]) && bin.len() < elf.len(), || {
        "fw.bin is not in fw.elf".into()
    })?;
    let count = fs::read_dir(sandbox.path(""))?.count();
    ensure(count == 9, || format!("there are {count} files"))
}

fn builds_are_reproducible(target: &Target) -> Result {
    let build = || {
        let sandbox = hello()?;
        sandbox.chill(&on(target, "build main.ch -o fw --emit map,elf"))?.expect_status(0)?;
        Result::Ok([sandbox.read("fw")?, sandbox.read("fw.map")?])
    };
    ensure(build()? == build()?, || "two builds differ".into())
}

fn unused_services_are_not_linked(target: &Target) -> Result {
    let links_sine = |sandbox: Sandbox| {
        let run =
            sandbox.chill(&on(target, "build main.ch -O0 -o - --emit map"))?.expect_status(0)?;
        Result::Ok(run.stdout_text().contains("chill_sin"))
    };
    let user = program("DCL x FLOAT := 0.5; DO WHILE x > 0.1; x := SIN (x); OD;")?;
    ensure(links_sine(user)? && !links_sine(hello()?)?, || "SIN is linked wrongly".into())
}

fn contains(bytes: &[u8], part: &[u8]) -> bool {
    bytes.windows(part.len()).any(|window| window == part)
}
