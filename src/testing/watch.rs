//! `--watch`: another round whenever a file changes.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::thread;
use std::time::{Duration, SystemTime};

use super::supervisor::Stop;
use super::{Test, cases, round};
use crate::failure::Failure;
use crate::output::{self, folder_of};
use crate::sources::Language;

const POLL: Duration = Duration::from_millis(200);

/// The time and the size of each file that exists.
type Snapshot = BTreeMap<PathBuf, (Option<SystemTime>, u64)>;

/// Returns only for a signal, or if the command line or stdout is of no use.
pub fn watch(options: &Test, stop: &Stop) -> Result<u8, Failure> {
    while !stop.is_set() {
        let watched = Watched::new(options);
        // Taken first, so that an edit during the round brings another.
        let before = watched.snapshot();
        match round(options, stop) {
            Err(Failure::Io { action, source }) if source.kind() != ErrorKind::BrokenPipe => {
                Failure::Io { action, source }.report(options.run.input.message_format);
            }
            other => _ = other?,
        }
        if !stop.is_set() {
            output::print(b"watching for changes; Ctrl-C ends it\n")?;
        }
        while !stop.is_set() && watched.snapshot() == before {
            thread::sleep(POLL);
        }
    }
    Ok(1)
}

struct Watched<'a> {
    trees: &'a [PathBuf],
    files: BTreeSet<PathBuf>,
    /// Where a piece that is missing could appear.
    folders: BTreeSet<PathBuf>,
}

impl<'a> Watched<'a> {
    fn new(options: &'a Test) -> Self {
        let cases = cases::find(options).unwrap_or_default();
        let read = cases.iter().flat_map(|it| it.sources(options).into_iter().chain(it.files()));
        let files: BTreeSet<_> = read.chain(options.with.iter().cloned()).collect();
        let folders = files.iter().map(|file| folder_of(file).to_owned());
        let folders = folders.chain(options.run.input.include.iter().cloned()).collect();
        Self { trees: &options.run.input.files, files, folders }
    }

    fn snapshot(&self) -> Snapshot {
        let mut files = self.files.clone();
        self.trees.iter().for_each(|tree| list_sources(tree, true, &mut files));
        self.folders.iter().for_each(|folder| list_sources(folder, false, &mut files));
        let stamp = |file: PathBuf| {
            let metadata = fs::metadata(&file).ok()?;
            Some((file, (metadata.modified().ok(), metadata.len())))
        };
        files.into_iter().filter_map(stamp).collect()
    }
}

fn list_sources(folder: &Path, deep: bool, files: &mut BTreeSet<PathBuf>) {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        if deep && entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            list_sources(&entry.path(), deep, files);
        } else if Language::of(&entry.path()).is_some() {
            files.insert(entry.path());
        }
    }
}
