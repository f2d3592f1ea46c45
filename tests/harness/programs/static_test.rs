//! Checks a program and each of its rejected twins, and compares the messages.

use super::blessing;
use super::case::{Case, REJECTED, TWIN_MARK};
use crate::sandbox::{Run, Sandbox, expect_same};
use crate::{Result, ensure};

pub fn run(case: &Case) -> Result {
    let sandbox = case.sandbox()?;
    let status = if case.must_be_rejected() { REJECTED } else { 0 };
    let mut messages = check(case, &sandbox, "human")?.expect_status(status)?.stderr_text();

    let mut problems = Vec::new();
    for (file, original) in &case.files {
        for twin in twins(file, original)? {
            sandbox.write(file, &twin.source)?;
            match twin.messages(case, &sandbox) {
                Ok(text) => messages += &format!("--! {}\n{text}", twin.text),
                Err(problem) => problems.push(format!(
                    "twin of {file}:{}: {}\n{}",
                    twin.line,
                    twin.text,
                    problem.message().unwrap_or_default()
                )),
            }
        }
        sandbox.write(file, original)?;
    }
    ensure(problems.is_empty(), || problems.join("\n\n"))?;

    if blessing() {
        return case.bless("diag", messages.as_bytes());
    }
    let expected = case.read_companion("diag")?.unwrap_or_default();
    expect_same("the .diag file (CHILL_BLESS=1 rewrites it)", expected, messages)
}

fn check(case: &Case, sandbox: &Sandbox, format: &str) -> Result<Run> {
    let mut arguments = vec!["check", "--message-format", format];
    let mut options = case.options.iter().map(String::as_str);
    // Options about code and running are not for `chill check`.
    while let Some(option) = options.next() {
        match option {
            "--timeout" => drop(options.next()),
            "--no-checks" | "-O0" | "-O1" | "-O2" => {}
            _ => arguments.push(option),
        }
    }
    arguments.extend(case.roots.iter().map(String::as_str));
    sandbox.chill(&arguments)
}

/// A file with one line replaced so as to break a static condition.
struct Twin<'a> {
    file: &'a str,
    /// The number of the replaced line.
    line: usize,
    text: String,
    errors_may_be_elsewhere: bool,
    source: Vec<u8>,
}

fn twins<'a>(file: &'a str, source: &[u8]) -> Result<Vec<Twin<'a>>> {
    let lines: Vec<_> = source.split(|&byte| byte == b'\n').collect();
    let mut twins = Vec::new();
    let mut above = None;
    for (index, line) in lines.iter().enumerate() {
        let line = String::from_utf8_lossy(line);
        let Some((indent, rest)) =
            line.split_once(TWIN_MARK).filter(|(indent, _)| indent.trim().is_empty())
        else {
            above = Some(index);
            continue;
        };
        let above = above.ok_or(format!("{file} starts with a twin, which replaces nothing"))?;
        let text = rest.strip_prefix('~').unwrap_or(rest).trim().to_owned();
        let replacement = format!("{indent}{text}");
        let mut changed = lines.clone();
        changed[above] = replacement.as_bytes();
        twins.push(Twin {
            file,
            line: above + 1,
            text,
            errors_may_be_elsewhere: rest.starts_with('~'),
            source: changed.join(&b'\n'),
        });
    }
    Ok(twins)
}

impl Twin<'_> {
    /// The rendered messages, provided that the twin is rejected in the right place.
    fn messages(&self, case: &Case, sandbox: &Sandbox) -> Result<String> {
        let short = check(case, sandbox, "short")?.expect_status(REJECTED)?.stderr_text();
        let errors: Vec<_> = short.lines().filter(|line| line.contains(": error[")).collect();
        ensure(!errors.is_empty(), || format!("there is no error in the source:\n{short}"))?;

        let place = format!("{}:{}:", self.file, self.line);
        let in_place = errors.iter().all(|error| error.starts_with(&place));
        ensure(in_place || self.errors_may_be_elsewhere, || {
            format!("there is an error on another line:\n{short}")
        })?;
        Ok(check(case, sandbox, "human")?.stderr_text())
    }
}
