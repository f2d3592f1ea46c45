//! Debug information, as GDB uses it on an emulated board; sizes; and reproducible builds.

mod gdb;
mod reproducible;
mod size;

use libtest_mimic::Trial;

use crate::target::Target;

pub fn trials() -> Vec<Trial> {
    let boards = || Target::all().filter(|target| target.name().starts_with("qemu-"));
    let mut trials: Vec<_> =
        boards().filter(|_| cfg!(target_os = "linux")).flat_map(gdb::trials).collect();
    let everywhere = boards().flat_map(|target| size::TESTS.iter().map(move |test| (target, test)));
    // Building a runtime afresh takes long, so one board stands for all.
    let once = boards()
        .take(1)
        .flat_map(|target| reproducible::TESTS.iter().map(move |test| (target, test)));
    trials.extend(everywhere.chain(once).map(|(target, &(name, test))| {
        target.trial(format!("debugging/{name}::{}", target.name()), move || test(target))
    }));
    trials
}

type Test = (&'static str, fn(&Target) -> crate::Result);

/// The words of `line`, and the option that selects the board.
fn on<'a>(target: &'a Target, line: &'a str) -> Vec<&'a str> {
    line.split_whitespace().chain(target.options()).collect()
}
