//! Writing results: atomically, and never over a source.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::failure::Failure;
use crate::sources::Language;

pub const STDOUT: &str = "-";

/// Refuses outputs that would replace a source, or one another.
pub fn ensure_distinct(outputs: &[&Path], sources: &[PathBuf]) -> Result<(), Failure> {
    let sources: Vec<_> = sources.iter().map(|source| resolve(source)).collect();
    let mut taken = Vec::new();
    for output in outputs {
        let refuse = |why| Err(Failure::Usage(format!("the output {} {why}", output.display())));
        let file = resolve(output);
        if sources.contains(&file) {
            return refuse("would overwrite a source file");
        }
        if Language::of(&file).is_some() {
            return refuse("has the name of a source file");
        }
        if taken.contains(&file) {
            return refuse("would be written twice");
        }
        taken.push(file);
    }
    Ok(())
}

pub fn write(path: &Path, content: &[u8]) -> Result<(), Failure> {
    if path == Path::new(STDOUT) {
        return print(content);
    }
    // A device or a pipe has to be written in place.
    let special = fs::metadata(path).is_ok_and(|file| !file.is_file());
    let written = if special { fs::write(path, content) } else { replace(&resolve(path), content) };
    written.map_err(Failure::io(format!("write {}", path.display())))
}

pub fn print(content: &[u8]) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    stdout
        .write_all(content)
        .and_then(|()| stdout.flush())
        .map_err(Failure::io("write the standard output"))
}

fn replace(path: &Path, content: &[u8]) -> io::Result<()> {
    // Unlike a temporary file's own constructor, this leaves the permissions to the umask.
    let create = |path: &Path| fs::File::create_new(path);
    let mut file = tempfile::Builder::new().make_in(folder_of(path), create)?;
    file.write_all(content)?;
    file.persist(path)?;
    Ok(())
}

/// The file that `path` names, whether or not it exists yet, with links followed.
fn resolve(path: &Path) -> PathBuf {
    let within_folder = || Some(fs::canonicalize(folder_of(path)).ok()?.join(path.file_name()?));
    fs::canonicalize(path).ok().or_else(within_folder).unwrap_or_else(|| path.to_owned())
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
