//! Finds the CHILL test programs in a folder, and makes trials of them.

mod case;
mod run_test;
mod static_test;

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use libtest_mimic::Trial;

use crate::Result;
use crate::target::Target;
use case::Case;

const LEVELS: [&str; 2] = ["-O0", "-O2"];
/// What every board runs: the tests on exceptions, time and concurrency.
const SAMPLE: [&str; 6] = [
    "conformance/08.",
    "conformance/09.",
    "conformance/11.",
    "programs/deadlock_of_every_kind",
    "programs/halt_in_a_process",
    "programs/unhandled_in_a_process",
];
const SAMPLE_LEVEL: &str = "-O2";
const COMPANIONS: [&str; 4] = ["out", "in", "err", "diag"];

/// Each program gets `options` before its own.
pub fn trials(folder: &Path, prefix: &str, options: &str) -> Result<Vec<Trial>> {
    let Found { programs, companions } = find(folder)?;
    let name = |path: &Path| {
        let path = path.with_file_name(stem(path));
        format!("{prefix}{}", path.strip_prefix(folder).unwrap_or(&path).display())
    };
    let names: Vec<_> = programs.iter().map(|program| name(program)).collect();

    let mut trials = Vec::new();
    for (program, name) in programs.iter().zip(&names) {
        match Case::load(program, options) {
            Ok(case) => trials.extend(trials_of(name, &Arc::new(case))),
            Err(problem) => trials.push(Trial::test(format!("{name}::layout"), || Err(problem))),
        }
    }
    for orphan in companions.iter().filter(|file| !names.contains(&name(file))) {
        let problem = format!("{} belongs to no program", orphan.display());
        trials.push(Trial::test(format!("{}::layout", name(orphan)), || Err(problem.into())));
    }
    Ok(trials)
}

fn trials_of(name: &str, case: &Arc<Case>) -> Vec<Trial> {
    let mut trials = Vec::new();
    if case.is_static_test() {
        let case = case.clone();
        trials.push(Trial::test(format!("{name}::check"), move || static_test::run(&case)));
    }
    let targets = Target::every().filter(|target| case.is_run_test() && case.runs_on(target));
    let runs = targets.flat_map(|target| LEVELS.map(|level| (target, level)));
    let in_sample = SAMPLE.iter().any(|start| name.starts_with(start));
    let wanted = |(target, level): &(&Target, &str)| {
        target.runs_everything() || *level == SAMPLE_LEVEL && (in_sample || case.names(target))
    };
    for (index, (target, level)) in runs.filter(wanted).enumerate() {
        let case = case.clone();
        let test = move || run_test::run(&case, target, level, index == 0);
        trials.push(target.trial(format!("{name}::{}{level}", target.name()), test));
    }
    trials
}

#[derive(Default)]
pub struct Found {
    /// Each is `NAME.ch`, or a folder that holds `main.ch`.
    pub programs: Vec<PathBuf>,
    companions: Vec<PathBuf>,
}

pub fn find(folder: &Path) -> Result<Found> {
    let mut found = Found::default();
    for path in entries(folder)? {
        let extension = path.extension().and_then(|extension| extension.to_str()).unwrap_or("");
        if extension == "ch" || path.join("main.ch").is_file() {
            found.programs.push(path);
        } else if path.is_dir() && !["Cargo.toml", "mod.rs"].iter().any(|it| path.join(it).exists())
        {
            // A Cargo project has a test of its own, and a part of the harness has its own programs.
            let inner = find(&path)?;
            found.programs.extend(inner.programs);
            found.companions.extend(inner.companions);
        } else if COMPANIONS.contains(&extension) {
            found.companions.push(path);
        }
    }
    Ok(found)
}

/// The name of a test. A folder's name may have dots in it, but has no extension.
pub fn stem(path: &Path) -> String {
    let stem = if path.is_dir() { path.file_name() } else { path.file_stem() };
    stem.unwrap_or_default().display().to_string()
}

fn entries(folder: &Path) -> Result<Vec<PathBuf>> {
    let entries = fs::read_dir(folder).map_err(|error| format!("{}: {error}", folder.display()))?;
    let mut paths = entries.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}

pub fn blessing() -> bool {
    std::env::var_os("CHILL_BLESS").is_some_and(|value| value == "1")
}
