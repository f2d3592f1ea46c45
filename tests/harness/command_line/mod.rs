//! Tests of the `chill` command itself.

#[cfg(target_os = "linux")]
mod emulator;
mod messages;
mod outputs;
mod platform;
mod saving;
mod statuses;
mod tools;

use libtest_mimic::Trial;

use crate::Result;
use crate::sandbox::Sandbox;
use crate::target::Target;

type Test = (&'static str, fn() -> Result);
type TargetTest = (&'static str, fn(&Target) -> Result);

/// Pairs each test function with its name.
macro_rules! named {
    ($($test:ident),* $(,)?) => { &[$((stringify!($test), $test)),*] };
}
use named;

pub fn trials() -> Vec<Trial> {
    let plain = [messages::TESTS, outputs::TESTS, saving::TESTS, statuses::TESTS, tools::TESTS];
    let on_boards = [
        #[cfg(target_os = "linux")]
        emulator::BOARD_TESTS,
        outputs::BOARD_TESTS,
        tools::BOARD_TESTS,
    ];
    let everywhere = [platform::TARGET_TESTS, statuses::TARGET_TESTS];
    let mut trials = Vec::new();
    for (name, test) in plain.concat() {
        trials.push(Trial::test(format!("command_line/{name}"), test));
    }
    for target in Target::all() {
        let board_tests = on_boards.concat().into_iter().filter(|_| target.board.is_some());
        for (name, test) in board_tests.chain(everywhere.concat()) {
            let name = format!("command_line/{name}::{}", target.name());
            trials.push(target.trial(name, move || test(target)));
        }
    }
    trials
}

/// A sandbox whose `main.ch` is a module with this body, starting on line 2.
fn program(body: &str) -> Result<Sandbox> {
    Sandbox::with_files([("main.ch", format!("main: MODULE\n{body}\nEND main;\n"))])
}

fn hello() -> Result<Sandbox> {
    program(r#"WRITETEXT (stdout, "hello%/");"#)
}

fn chatterbox() -> Result<Sandbox> {
    program(r#"DO FOR EVER; WRITETEXT (stdout, "more%/"); OD;"#)
}

/// The words of `line`, then the options that select `target`.
fn on<'a>(target: &'a Target, line: &'a str) -> Vec<&'a str> {
    [words(line), target.options()].concat()
}

fn words(line: &str) -> Vec<&str> {
    line.split_whitespace().collect()
}
