//! Runs a program on one target, and compares its output and status.

use super::blessing;
use super::case::Case;
use crate::Result;
use crate::sandbox::expect_same;
use crate::target::Target;

const SECONDS: &str = "30";

/// Of a program's trials only the `first` blesses its stderr.
pub fn run(case: &Case, target: &Target, level: &str, first: bool) -> Result {
    let mut arguments = vec!["run", level, "--timeout", SECONDS, "--message-format", "short"];
    arguments.extend(target.options());
    arguments.extend(case.options.iter().chain(&case.roots).map(String::as_str));

    let (sandbox, input) = (case.sandbox()?, case.companion("in"));
    let run = if input.exists() {
        sandbox.chill_reading(&input, &arguments)?
    } else {
        sandbox.chill(&arguments)?
    };
    let run = run.expect_status(case.status)?;
    expect_same("stdout", case.read_companion("out")?.unwrap_or_default(), &run.stdout)?;

    let stderr = after_warnings(&run.stderr);
    match (blessing(), case.read_companion("err")?) {
        (true, _) if first => case.bless("err", stderr),
        (false, Some(expected)) => expect_same("stderr", expected, stderr),
        _ => Ok(()),
    }
}

fn after_warnings(stderr: &[u8]) -> &[u8] {
    let lines = stderr.split_inclusive(|&byte| byte == b'\n');
    let warnings = lines.take_while(|line| String::from_utf8_lossy(line).contains(": warning["));
    &stderr[warnings.map(<[u8]>::len).sum()..]
}
