//! `--board` with a description of the user's own.

use super::{Test, hello, named, words};
use crate::sandbox::{Sandbox, expect_same};
use crate::{Result, ensure};

pub const TESTS: &[Test] = named![
    a_description_may_be_in_any_usual_encoding,
    errors_in_a_description_are_located,
    an_unreadable_description_gives_1,
    a_description_is_an_input_of_the_build,
];

const OPENING: &str = "version = 1\nname = \"mine\" # \u{b5}C\ninherits = \"raspi3b\"\n";
const BUILD: &str = "build main.ch --board mine.toml";

fn with_board(lines: &str) -> Result<Sandbox> {
    let sandbox = hello()?;
    sandbox.write("mine.toml", format!("{OPENING}{lines}"))?;
    Ok(sandbox)
}

fn a_description_may_be_in_any_usual_encoding() -> Result {
    let sandbox = hello()?;
    let text = format!("{OPENING}[memory]\nload = 0x0123_4000\n");
    let marked = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let old = text.replace('\n', "\r") + "\x1A";
    let utf16 = |unit: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(unit).collect();
    for bytes in [
        old.into(),
        text.into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        marked.into_bytes(),
    ] {
        sandbox.write("mine.toml", bytes)?;
        let run =
            sandbox.chill(&words(&format!("{BUILD} --emit script -o -")))?.expect_status(0)?;
        ensure(run.stdout_text().contains(".text 0x1234000"), || run.to_string())?;
    }
    Ok(())
}

fn errors_in_a_description_are_located() -> Result {
    for (lines, message) in [
        ("[memory]\nlode = 0\n", "mine.toml:5:1: error[E9001]: unknown key `lode`"),
        (
            "[devices.console]\naddress = 0x10_0000\n",
            "mine.toml:5:11: error[E9002]: `devices.console.address` (0x100000 to 0x10004b) \
             overlaps RAM (0x0 to 0x3affffff)\n",
        ),
    ] {
        let sandbox = with_board(lines)?;
        let run = |format| {
            let line = format!("{BUILD} -o out --message-format {format}");
            sandbox.chill(&words(&line))?.expect_status(1)
        };
        run("short")?.expect_stderr(message)?;
        run("human")?.expect_stderr(lines.lines().last().unwrap_or_default())?;
        serde_json::from_slice::<serde_json::Value>(&run("json")?.stderr)?;
        sandbox.chill(&["explain", "E9002"])?.expect_status(0)?;
    }
    Ok(())
}

fn an_unreadable_description_gives_1() -> Result {
    let run = hello()?.chill(&words(&format!("{BUILD} -o out")))?;
    run.expect_status(1)?.expect_stderr("cannot read mine.toml").map(drop)
}

fn a_description_is_an_input_of_the_build() -> Result {
    let sandbox = with_board("")?;
    sandbox.chill(&words(&format!("{BUILD} --emit ir -o mine.toml")))?.expect_status(2)?;
    expect_same("mine.toml", OPENING, sandbox.read("mine.toml")?)?;
    sandbox
        .chill(&words(&format!("{BUILD} --emit ir -o out --depfile out.d")))?
        .expect_status(0)?;
    let rules = sandbox.read("out.d")?;
    ensure(rules.starts_with(b"out: main.ch mine.toml\n"), || rules.escape_ascii().to_string())
}
