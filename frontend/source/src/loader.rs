//! How a front end asks for the other files of a program.

use crate::{FileId, SourceMap};
use std::collections::HashMap;

pub trait Loader {
    /// Finds the file that `designator` means when it is written in `from`, and adds it to `sources` unless it is
    /// there already: the same file always gives the same id. An error is the cause, in words fit for a diagnostic.
    fn load(
        &mut self,
        designator: &str,
        from: FileId,
        sources: &mut SourceMap,
    ) -> Result<FileId, String>;
}

/// Files held in memory, each designated by its exact name.
#[derive(Debug, Default)]
pub struct MemoryLoader {
    texts: HashMap<String, String>,
}

impl MemoryLoader {
    /// Takes pairs of name and text.
    pub fn new<'a>(files: impl IntoIterator<Item = (&'a str, &'a str)>) -> Self {
        Self {
            texts: files
                .into_iter()
                .map(|(name, text)| (name.to_owned(), text.to_owned()))
                .collect(),
        }
    }
}

impl Loader for MemoryLoader {
    fn load(
        &mut self,
        designator: &str,
        _from: FileId,
        sources: &mut SourceMap,
    ) -> Result<FileId, String> {
        if let Some(file) = sources.files().find(|&file| sources.name(file) == designator) {
            return Ok(file);
        }
        let text =
            self.texts.get(designator).ok_or_else(|| format!("there is no file `{designator}`"))?;
        sources.add(designator.to_owned(), text.as_bytes()).map_err(|error| error.to_string())
    }
}
