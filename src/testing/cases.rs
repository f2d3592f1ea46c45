//! Finding the tests.

use std::collections::BTreeSet;
use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use super::Test;
use crate::compile;
use crate::failure::Failure;
use crate::sources::Language;

pub struct Case {
    pub program: PathBuf,
}

impl Case {
    pub fn name(&self) -> String {
        self.program.display().to_string()
    }

    pub fn expected(&self) -> PathBuf {
        self.program.with_extension("out")
    }

    pub fn input(&self) -> PathBuf {
        self.program.with_extension("in")
    }

    /// Those that may not exist too.
    pub fn files(&self) -> [PathBuf; 3] {
        [self.program.clone(), self.expected(), self.input()]
    }

    /// The files for the command line. The modules under test come first, so that they are
    /// initialised before the test runs.
    pub fn roots(&self, options: &Test) -> Vec<PathBuf> {
        options.with.iter().chain([&self.program]).cloned().collect()
    }

    /// Every source that compiling it reads.
    pub fn sources(&self, options: &Test) -> Vec<PathBuf> {
        compile::sources(&options.run.input, &self.roots(options))
    }
}

/// Every source file under the paths, but for those that are only parts of a test.
pub fn find(options: &Test) -> Result<Vec<Case>, Failure> {
    let (mut programs, mut seen) = (Vec::new(), BTreeSet::new());
    for path in &options.with {
        seen.insert(fs::canonicalize(path).map_err(unreadable(path))?);
    }
    for path in &options.run.input.files {
        if path.is_file() && Language::of(path).is_none() {
            return Err(Failure::Usage(format!("{} is not a source file", path.display())));
        }
        search(path, &mut seen, &mut programs)?;
    }
    programs.sort();
    let mut cases: Vec<_> = programs.into_iter().map(|program| Case { program }).collect();
    let pieces = pieces(&cases, options);
    cases.retain(|case| !fs::canonicalize(&case.program).is_ok_and(|it| pieces.contains(&it)));
    if cases.is_empty() {
        let paths: Vec<_> = options.run.input.files.iter().map(|it| it.to_string_lossy()).collect();
        let none = io::Error::new(ErrorKind::NotFound, "there are no test programs");
        return Err(Failure::io(format!("test {}", paths.join(", ")))(none));
    }
    Ok(cases)
}

pub fn select(cases: &mut Vec<Case>, options: &Test) {
    let filters = &options.filter;
    cases.retain(|case| filters.is_empty() || filters.iter().any(|it| case.name().contains(it)));
    if let Some(shard) = options.shard {
        let mut positions = 0..;
        cases.retain(|_| positions.next().is_some_and(|position| shard.holds(position)));
    }
}

/// `seen` keeps a file from counting twice, and a link from leading in a circle.
fn search(
    path: &Path,
    seen: &mut BTreeSet<PathBuf>,
    found: &mut Vec<PathBuf>,
) -> Result<(), Failure> {
    if !seen.insert(fs::canonicalize(path).map_err(unreadable(path))?) {
        return Ok(());
    }
    if !path.is_dir() {
        found.push(path.to_owned());
        return Ok(());
    }
    let entries = fs::read_dir(path).and_then(|all| all.map(|it| Ok(it?.path())).collect());
    let entries: BTreeSet<PathBuf> = entries.map_err(unreadable(path))?;
    for entry in entries {
        let hidden =
            entry.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."));
        if !hidden && (entry.is_dir() || Language::of(&entry).is_some()) {
            search(&entry, seen, found)?;
        }
    }
    Ok(())
}

/// The files that some test reads as pieces. Only a test that mentions another is compiled to tell.
fn pieces(cases: &[Case], options: &Test) -> BTreeSet<PathBuf> {
    let names: BTreeSet<_> =
        cases.iter().filter_map(|case| case.program.file_name()?.to_str()).collect();
    let mentions_another = |case: &&Case| {
        let text = fs::read(&case.program).unwrap_or_default();
        String::from_utf8_lossy(&text).split(['"', '\'', '/']).any(|word| names.contains(word))
    };
    let read_by = |case: &Case| {
        let own = fs::canonicalize(&case.program).ok();
        let sources = case.sources(options).into_iter().filter_map(|it| fs::canonicalize(it).ok());
        sources.filter(move |source| Some(source) != own.as_ref())
    };
    cases.iter().filter(mentions_another).flat_map(read_by).collect()
}

fn unreadable(path: &Path) -> impl FnOnce(io::Error) -> Failure {
    Failure::io(format!("read {}", path.display()))
}
