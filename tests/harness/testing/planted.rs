//! The programs of `tests/schedules/`, each with a bug that its `--?` lines plant.

use std::fs;
use std::path::Path;

use libtest_mimic::Trial;

use super::{chill, expect_parts, replay};
use crate::sandbox::{Sandbox, expect_same};
use crate::{Result, ensure, programs};

const MARK: &str = "--? ";

pub fn trials(folder: &Path) -> Result<Vec<Trial>> {
    let trial = |path: std::path::PathBuf| {
        Trial::test(format!("testing/planted/{}", programs::stem(&path)), move || run(&path))
    };
    Ok(programs::find(folder)?.programs.into_iter().map(trial).collect())
}

fn run(path: &Path) -> Result {
    let (repaired, output) =
        (fs::read_to_string(path)?, fs::read_to_string(path.with_extension("out"))?);
    let sandbox = Sandbox::with_files([
        ("planted.ch", &plant(&repaired)),
        ("planted.out", &output),
        ("repaired.ch", &repaired),
        ("repaired.out", &output),
    ])?;
    let full = std::env::var_os("CHILL_THOROUGH").is_some_and(|value| value == "1");
    let (clean, levels) =
        if full { (10_000, &["-O0", "-O1", "-O2"][..]) } else { (200, &["-O0", "-O2"][..]) };
    let mut traces = Vec::new();
    for level in levels {
        chill(&sandbox, &format!("test repaired.ch --schedules {clean} {level}"), 0)?;
        let report = chill(&sandbox, &format!("test planted.ch --schedules 1000 {level}"), 1)?;
        let again = replay(&sandbox, &report, "")?;
        ensure(!again.status.success() || again.stdout != output.as_bytes(), || {
            format!("the replay passes; {report}")
        })?;
        let shown = again.stdout_text() + &again.stderr_text();
        expect_parts(&report.stdout, &shown.lines().collect::<Vec<_>>())?;
        traces.push(replay(&sandbox, &report, "--trace")?.stderr);
    }
    traces.iter().try_for_each(|trace| expect_same("the trace at another level", &traces[0], trace))
}

/// Each marked line takes the place of the line above it.
fn plant(repaired: &str) -> String {
    let mut lines = Vec::new();
    for line in repaired.lines() {
        let planted = line.trim_start().strip_prefix(MARK);
        lines.truncate(lines.len() - usize::from(planted.is_some()));
        lines.push(planted.unwrap_or(line));
    }
    lines.join("\n")
}
