//! The three formats of diagnostics, warnings, and `chill explain`.

use serde_json::Value;

use super::{Test, named, program, words};
use crate::sandbox::{Run, expect_same};
use crate::{Result, ensure};

pub const TESTS: &[Test] = named![
    human_messages_show_the_line_a_code_and_a_hint,
    short_messages_take_a_line_each,
    json_messages_are_an_object_a_line,
    json_covers_failures_outside_the_source,
    a_warning_changes_neither_stdout_nor_the_status,
    explain_knows_a_reported_code,
];

fn two_errors(format: &str) -> Result<Run> {
    let sandbox = program("first_unknown := 1;\n  second_unknown := 2;")?;
    let run = sandbox.chill(&["run", "main.ch", "--message-format", format])?.expect_status(1)?;
    expect_same("stdout", "", &run.stdout)?;
    Ok(run)
}

fn objects(run: &Run) -> Result<Vec<Value>> {
    run.stderr_text().lines().map(|line| Ok(serde_json::from_str(line)?)).collect()
}

fn human_messages_show_the_line_a_code_and_a_hint() -> Result {
    let mut run = two_errors("human")?;
    for part in ["error[E", "main.ch:2:1", "first_unknown := 1;", "second_unknown := 2;", "help"] {
        run = run.expect_stderr(part)?;
    }
    ensure(!run.stderr.contains(&0x1b), || format!("a pipe gets no colour; {run}"))
}

fn short_messages_take_a_line_each() -> Result {
    let text = two_errors("short")?.stderr_text();
    let places: Vec<_> = text.lines().filter_map(|line| line.split("[E").next()).collect();
    ensure(places == ["main.ch:2:1: error", "main.ch:3:3: error"], || text.clone())
}

fn json_messages_are_an_object_a_line() -> Result {
    let run = two_errors("json")?;
    let place =
        |m: &Value| format!("{} {} {} {}\n", m["severity"], m["file"], m["line"], m["column"]);
    let places: String = objects(&run)?.iter().map(place).collect();
    expect_same("places", "\"error\" \"main.ch\" 2 1\n\"error\" \"main.ch\" 3 3\n", places)
}

fn json_covers_failures_outside_the_source() -> Result {
    let run =
        program("")?.chill(&words("check absent.ch --message-format json"))?.expect_status(1)?;
    let names_it = |message: &Value| message["message"].to_string().contains("absent.ch");
    ensure(matches!(&objects(&run)?[..], [message] if names_it(message)), || run.to_string())
}

fn a_warning_changes_neither_stdout_nor_the_status() -> Result {
    let sandbox = program(r#"DCL spare INT; WRITETEXT (stdout, "hello%/");"#)?;
    let run = sandbox.chill(&["run", "main.ch"])?.expect_status(0)?.expect_stderr("warning[W")?;
    expect_same("stdout", "hello\n", run.stdout)
}

fn explain_knows_a_reported_code() -> Result {
    let messages = objects(&two_errors("json")?)?;
    let code = messages[0]["code"].as_str().ok_or("the message has no code")?;
    let run = program("")?.chill(&["explain", &code.to_lowercase()])?.expect_status(0)?;
    ensure(run.stdout_text().contains(code), || run.to_string())
}
