//! Tests of `chill test`, and of runs that are simulated or watched.

mod charts;
mod planted;
mod runner;
mod schedules;

use std::path::Path;

use libtest_mimic::Trial;

use crate::sandbox::{Run, Sandbox};
use crate::target::Target;
use crate::{Result, ensure};

type Test = (&'static str, fn() -> Result);

pub fn trials(root: &Path) -> Result<Vec<Trial>> {
    let tests = [runner::TESTS, schedules::TESTS, charts::TESTS].concat().into_iter();
    let mut trials: Vec<_> =
        tests.map(|(name, test)| Trial::test(format!("testing/{name}"), test)).collect();
    for target in Target::all().filter(|target| target.board.is_some()) {
        let name = format!("testing/on_a_board::{}", target.name());
        trials.push(target.trial(name, move || runner::on_a_board(target)));
    }
    trials.extend(planted::trials(&root.join("tests/schedules"))?);
    Ok(trials)
}

fn module(body: &str) -> String {
    format!("main: MODULE\n{body}\nEND main;\n")
}

/// A sandbox with a module for each name and body.
fn modules(files: &[(&str, &str)]) -> Result<Sandbox> {
    Sandbox::with_files(files.iter().map(|&(name, body)| (name, module(body))))
}

/// Runs a command whose words have no spaces in them.
fn chill(sandbox: &Sandbox, words: &str, status: i32) -> Result<Run> {
    sandbox.chill(&words.split(' ').collect::<Vec<_>>())?.expect_status(status)
}

fn expect_parts(text: impl AsRef<[u8]>, parts: &[&str]) -> Result {
    let text = String::from_utf8_lossy(text.as_ref());
    parts
        .iter()
        .try_for_each(|part| ensure(text.contains(part), || format!("no `{part}` in\n{text}")))
}

/// Pastes the first replay command of a report into a shell.
fn replay(sandbox: &Sandbox, report: &Run, more: &str) -> Result<Run> {
    let text = report.stdout_text();
    let line = text.lines().find(|line| line.starts_with("    chill run ")).ok_or("no replay")?;
    let mut shell = std::process::Command::new("bash");
    shell.arg("-c").arg(format!("chill() {{ \"$0\" \"$@\"; }}\n{line} {more}"));
    shell.arg(sandbox.command(&[]).get_program()).current_dir(sandbox.path(""));
    let output = shell.env_remove("CHILL_LOG").stdin(std::process::Stdio::null()).output()?;
    Ok(Run { status: output.status, stdout: output.stdout, stderr: output.stderr })
}
