//! Source files and input as editors and old hosts save them.

use super::{Test, named, words};
use crate::sandbox::{Sandbox, expect_same};
use crate::{Result, ensure};

pub const TESTS: &[Test] = named![
    every_way_of_saving_gives_the_same_output_and_places,
    ebcdic_is_read_once_it_is_named,
    bytes_outside_the_encoding_are_placed,
    file_names_may_be_in_upper_case_and_have_spaces,
    a_character_that_cannot_be_meant_is_named,
    input_is_read_however_it_was_saved,
];

const GREETING: &str =
    "main: MODULE\n /* né */ DCL spare INT;\n WRITETEXT (stdout, \"Grüße%/\");\nEND main;\n";

/// The ways that need no option.
fn savings(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let marked = format!("\u{FEFF}{text}");
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
    vec![
        ("UTF-8 with a mark", marked.clone().into()),
        ("UTF-16LE", utf16(&marked.replace('\n', "\r\n"), u16::to_le_bytes)),
        ("UTF-16BE", utf16(&marked.replace('\n', "\r"), u16::to_be_bytes)),
        ("Latin-1", text.chars().map(|each| each as u8).collect()),
        ("CR LF", text.replace('\n', "\r\n").into()),
        ("CR", text.replace('\n', "\r").into()),
        ("form feed", format!("\x0C{text}").into()),
        ("Ctrl-Z", format!("{text}\x1A").into()),
        ("Ctrl-Z on the last line", format!("{}\x1A", text.trim_end()).into()),
        ("no final line end", text.trim_end().into()),
    ]
}

/// Stdout, and then the messages.
fn outcome(source: &[u8], options: &str) -> Result<Vec<u8>> {
    let line = format!("run main.ch --message-format short {options}");
    let run = Sandbox::with_files([("main.ch", source)])?.chill(&words(&line))?.expect_status(0)?;
    Ok([run.stdout, run.stderr].concat())
}

fn every_way_of_saving_gives_the_same_output_and_places() -> Result {
    let clean = outcome(GREETING.as_bytes(), "")?;
    ensure(clean.starts_with("Grüße\nmain.ch:2:15: warning".as_bytes()), || {
        format!("{clean:?}")
    })?;
    let curly = GREETING.chars().map(|each| if each == 'é' { 0x93 } else { each as u8 });
    let only_for_sources = [
        ("Windows-1252", curly.collect()),
        ("tabs", GREETING.replace(' ', "\t").into()),
        ("padding", format!("{GREETING}\x1A\x1A\0\0").into()),
        ("UTF-16 with no mark", GREETING.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        (
            "UTF-32",
            ['\u{FEFF}']
                .into_iter()
                .chain(GREETING.chars())
                .flat_map(|each| u32::from(each).to_le_bytes())
                .collect(),
        ),
    ];
    for (way, bytes) in savings(GREETING).into_iter().chain(only_for_sources) {
        expect_same(way, &clean, outcome(&bytes, "")?)?;
    }
    let dos = GREETING.chars().map(|each| match each {
        'é' => 0x82,
        'ü' => 0x81,
        'ß' => 0xE1,
        _ => each as u8,
    });
    expect_same("DOS", &clean, outcome(&dos.collect::<Vec<_>>(), "--encoding cp850")?)
}

/// As much of code page 37 as the test needs.
fn ebcdic(text: &str) -> Vec<u8> {
    let runs = [
        ("abcdefghi", 0x81),
        ("jklmnopqr", 0x91),
        ("stuvwxyz", 0xA2),
        ("ABCDEFGHI", 0xC1),
        ("JKLMNOPQR", 0xD1),
        ("STUVWXYZ", 0xE2),
        (" ", 0x40),
        ("(", 0x4D),
        ("*);", 0x5C),
        ("/", 0x61),
        (",%", 0x6B),
        (":", 0x7A),
        ("\"", 0x7F),
        ("é", 0x51),
        ("ü", 0xDC),
        ("ß", 0x59),
        ("\n", 0x15),
    ];
    let code = |each| runs.iter().find_map(|(run, first)| Some(first + run.find(each)? as u8));
    text.chars().filter_map(code).collect()
}

fn ebcdic_is_read_once_it_is_named() -> Result {
    let clean = outcome(GREETING.as_bytes(), "")?;
    let cards: String = GREETING.lines().map(|line| format!("{line:80}")).collect();
    expect_same("lines", &clean, outcome(&ebcdic(GREETING), "--encoding ebcdic")?)?;
    expect_same("cards", &clean, outcome(&ebcdic(&cards), "--encoding IBM-1047")?)?;
    let sandbox = Sandbox::with_files([("main.ch", ebcdic(GREETING))])?;
    sandbox.chill(&words("check main.ch"))?.expect_status(1)?.expect_stderr("--encoding ibm037")?;
    sandbox.chill(&words("check main.ch --encoding morse"))?.expect_status(2).map(drop)
}

fn bytes_outside_the_encoding_are_placed() -> Result {
    let sandbox = Sandbox::with_files([("main.ch", b"MODULE\r\n-- \xE9\r\nEND;")])?;
    let run = sandbox.chill(&words("check main.ch --encoding utf-8"))?;
    run.expect_status(1)?.expect_stderr("from line 2").map(drop)
}

fn file_names_may_be_in_upper_case_and_have_spaces() -> Result {
    let sandbox = Sandbox::with_files([("OLD MAIN.CHL", "main: REMOTE;"), ("MAIN.CH", GREETING)])?;
    expect_same(
        "stdout",
        "Grüße\n",
        sandbox.chill(&["run", "OLD MAIN.CHL"])?.expect_status(0)?.stdout,
    )
}

fn a_character_that_cannot_be_meant_is_named() -> Result {
    let sandbox = Sandbox::with_files([("main.ch", b"MODULE\r\nSYN\xA0a = \x93b\x94;\r\nEND;")])?;
    let run = sandbox.chill(&words("check main.ch --message-format short"))?.expect_status(1)?;
    run.expect_stderr("2:4: error[E0101]: a no-break space")?
        .expect_stderr("2:9: error[E0101]: a curly quote")
        .map(drop)
}

fn input_is_read_however_it_was_saved() -> Result {
    let echo = r#"MODULE
        DCL file ASSOCIATION, saved TEXT (80) DYNAMIC;
        echo: PROC (from TEXT (80) DYNAMIC LOC);
          DCL line CHARS (20) VARYING;
          DO FOR EVER;
            READTEXT (from, "%/%C20", line) ON ELSE RETURN; END;
            IF OUTOFFILE (from) THEN RETURN; FI;
            WRITETEXT (stdout, "<%C>", line);
          OD;
        END echo;
        echo (stdin);
        CONNECT (saved, ASSOCIATE (file, "input"), READONLY);
        echo (saved);
      END;"#;
    for (way, bytes) in savings("one\n\nné\n") {
        let sandbox = Sandbox::with_files([("main.ch", echo.as_bytes()), ("input", &bytes)])?;
        let run = sandbox.chill_reading(&sandbox.path("input"), &["run", "main.ch"])?;
        expect_same(way, "<one><><né>".repeat(2), run.expect_status(0)?.stdout)?;
    }
    Ok(())
}
