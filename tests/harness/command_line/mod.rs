//! Tests of the `chill` command itself.

mod board_files;
#[cfg(target_os = "linux")]
mod emulator;
mod foreign;
mod hdlc;
mod interrupt_lines;
mod messages;
mod outputs;
mod platform;
mod saving;
mod start_up;
mod statuses;
mod tools;

#[cfg(target_os = "linux")]
pub use emulator::some_process_names;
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
pub(crate) use named;

pub fn trials() -> Vec<Trial> {
    let plain = [
        board_files::TESTS,
        foreign::TESTS,
        messages::TESTS,
        outputs::TESTS,
        saving::TESTS,
        statuses::TESTS,
        tools::TESTS,
    ];
    let on_boards = [
        #[cfg(target_os = "linux")]
        emulator::BOARD_TESTS,
        outputs::BOARD_TESTS,
        tools::BOARD_TESTS,
    ];
    let mut trials = Vec::new();
    for (name, test) in plain.concat() {
        trials.push(Trial::test(format!("command_line/{name}"), test));
    }
    for target in Target::every() {
        let (board, everything) = (target.board.is_some(), target.runs_everything());
        let groups = [
            (true, platform::TARGET_TESTS),
            (board, start_up::BOARD_TESTS),
            (board, interrupt_lines::BOARD_TESTS),
            (everything, statuses::TARGET_TESTS),
            (everything, foreign::TARGET_TESTS),
            (target.name().starts_with("qemu-"), hdlc::BOARD_TESTS),
            (board && everything, &on_boards.concat()),
        ];
        for &(name, test) in groups.iter().filter(|group| group.0).flat_map(|group| group.1) {
            let name = format!("command_line/{name}::{}", target.name());
            trials.push(target.trial(name, move || test(target)));
        }
    }
    trials.extend(start_up::trials());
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
