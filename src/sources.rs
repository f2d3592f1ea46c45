//! Reading source files: those on the command line, and the pieces that they name.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use chill_source::{Encoding, FileId, Loader, MAX_FILE_BYTES, SourceMap};

use crate::failure::Failure;

#[derive(Clone, Copy)]
pub enum Language {
    Chill,
}

impl Language {
    pub fn of(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "ch" | "chl" | "chill" => Some(Self::Chill),
            _ => None,
        }
    }
}

/// The files read so far.
pub struct Files<'a> {
    include: &'a [PathBuf],
    encoding: Option<Encoding>,
    loaded: Vec<Loaded>,
}

struct Loaded {
    id: FileId,
    /// As the user would write it.
    path: PathBuf,
    /// The same for every spelling of the path.
    identity: PathBuf,
}

impl<'a> Files<'a> {
    pub fn new(include: &'a [PathBuf], encoding: Option<Encoding>) -> Self {
        Self { include, encoding, loaded: Vec::new() }
    }

    /// Reads the files of the command line. One that is named twice counts once.
    pub fn roots(
        &mut self,
        paths: &[PathBuf],
        sources: &mut SourceMap,
    ) -> Result<Vec<FileId>, Failure> {
        let mut roots = Vec::new();
        for path in paths {
            let Some(Language::Chill) = Language::of(path) else {
                return Err(Failure::Usage(format!(
                    "cannot tell the language of {}: a CHILL file ends in .ch, .chl or .chill",
                    path.display()
                )));
            };
            let action = format!("read {}", path.display());
            let file = self.add(path, sources).map_err(Failure::io(action))?;
            if !roots.contains(&file) {
                roots.push(file);
            }
        }
        Ok(roots)
    }

    pub fn into_paths(self) -> Vec<PathBuf> {
        self.loaded.into_iter().map(|file| file.path).collect()
    }

    fn add(&mut self, path: &Path, sources: &mut SourceMap) -> io::Result<FileId> {
        let identity = fs::canonicalize(path)?;
        if let Some(file) = self.loaded.iter().find(|file| file.identity == identity) {
            return Ok(file.id);
        }
        // One byte over the limit is enough for the file to be refused.
        let mut bytes = Vec::new();
        File::open(path)?.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        let id = sources
            .add_encoded(path.display().to_string(), &bytes, self.encoding)
            .map_err(io::Error::other)?;
        self.loaded.push(Loaded { id, path: path.to_owned(), identity });
        Ok(id)
    }
}

impl Loader for Files<'_> {
    fn load(
        &mut self,
        designator: &str,
        from: FileId,
        sources: &mut SourceMap,
    ) -> Result<FileId, String> {
        let referrer = self.loaded.iter().find(|file| file.id == from);
        let beside = referrer.and_then(|file| file.path.parent());
        let folders = beside.into_iter().chain(self.include.iter().map(PathBuf::as_path));
        let candidates: Vec<_> = folders.map(|folder| folder.join(designator)).collect();

        let exact = candidates.iter().find(|path| path.is_file()).cloned();
        let Some(path) = exact.or_else(|| candidates.iter().find_map(|path| in_other_case(path)))
        else {
            let tried: Vec<_> =
                candidates.iter().map(|path| format!("`{}`", path.display())).collect();
            return Err(format!("there is no file {}", tried.join(" or ")));
        };
        self.add(&path, sources)
            .map_err(|error| format!("cannot read `{}`: {error}", path.display()))
    }
}

/// The one file whose name differs only in letter case, as it may after a stay on a host that ignores case.
fn in_other_case(path: &Path) -> Option<PathBuf> {
    let (folder, name) = (path.parent()?, path.file_name()?);
    let entries = fs::read_dir(Path::new(".").join(folder)).ok()?.flatten();
    let names =
        entries.map(|entry| entry.file_name()).filter(|each| each.eq_ignore_ascii_case(name));
    let mut files = names.map(|each| folder.join(each)).filter(|each| each.is_file());
    files.next().filter(|_| files.next().is_none())
}
