//! What `chill test` prints, in the manner of `cargo test`.

use std::io;
use std::time::Duration;

use anstream::{AutoStream, ColorChoice};

use super::Test;
use super::expected::visible;
use super::verdict::Verdict;
use crate::failure::Failure;
use crate::output;

pub fn opening(count: usize, options: &Test) -> Result<(), Failure> {
    let plural = if count == 1 { "" } else { "s" };
    let schedules = options.schedules.map(|it| format!(" under {it} schedules"));
    print(&format!("\nrunning {count} test{plural}{}\n", schedules.unwrap_or_default()))
}

pub fn progress(verdict: &Verdict) -> Result<(), Failure> {
    let blessed = if verdict.blessed { " (blessed)" } else { "" };
    print(&format!("test {} ... {}{blessed}\n", name(verdict), word(verdict.failure.is_none())))
}

pub fn failures(verdicts: &[Verdict]) -> Result<(), Failure> {
    let (mut details, mut names) = (String::new(), String::new());
    for verdict in verdicts {
        let Some(fault) = &verdict.failure else { continue };
        details += &format!("\n---- {} ----\n{}\n{}", name(verdict), fault.reason, fault.details);
        names += &format!("    {}\n", name(verdict));
    }
    if names.is_empty() {
        Ok(())
    } else {
        print(&format!("\nfailures:\n{details}\nfailures:\n{names}"))
    }
}

pub fn closing(verdicts: &[Verdict], filtered: usize, time: Duration) -> Result<(), Failure> {
    let failed = verdicts.iter().filter(|verdict| verdict.failure.is_some()).count();
    print(&format!(
        "\ntest result: {}. {} passed; {failed} failed; {filtered} filtered out; finished in {:.2}s\n\n",
        word(failed == 0),
        verdicts.len() - failed,
        time.as_secs_f64(),
    ))
}

fn name(verdict: &Verdict) -> String {
    visible(verdict.name.as_bytes())
}

fn word(passed: bool) -> &'static str {
    match (passed, AutoStream::choice(&io::stdout()) != ColorChoice::Never) {
        (true, true) => "\x1b[32mok\x1b[0m",
        (false, true) => "\x1b[31mFAILED\x1b[0m",
        (true, false) => "ok",
        (false, false) => "FAILED",
    }
}

fn print(text: &str) -> Result<(), Failure> {
    output::print(text.as_bytes())
}
