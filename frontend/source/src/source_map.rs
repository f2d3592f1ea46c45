//! The text of every file of a program.

use crate::{DecodeError, Derivation, Encoding, FileId, Span, decode};
use std::ops::Range;

/// The size of the largest source file. It keeps every offset in the decoded text within 32 bits.
pub const MAX_FILE_BYTES: usize = 256 << 20;

#[derive(Debug, Default)]
pub struct SourceMap {
    files: Vec<File>,
}

#[derive(Debug)]
struct File {
    name: String,
    text: String,
    line_starts: Vec<u32>,
    is_ascii: bool,
    derivation: Option<Derivation>,
}

/// Both numbers start at 1. A column counts characters, and a tab is one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    pub line: u32,
    pub column: u32,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum SourceError {
    #[error("`{0}` is larger than {limit} MiB", limit = MAX_FILE_BYTES >> 20)]
    TooLarge(String),
    #[error("`{0}` {1}")]
    Encoding(String, DecodeError),
}

impl SourceMap {
    /// Adds a file under the name that the user is to see, in whatever encoding [`decode`] finds.
    pub fn add(&mut self, name: String, bytes: &[u8]) -> Result<FileId, SourceError> {
        self.add_encoded(name, bytes, None)
    }

    /// The encoding is that of a file with no byte order mark.
    pub fn add_encoded(
        &mut self,
        name: String,
        bytes: &[u8],
        encoding: Option<Encoding>,
    ) -> Result<FileId, SourceError> {
        if bytes.len() > MAX_FILE_BYTES {
            return Err(SourceError::TooLarge(name));
        }
        let text =
            decode(bytes, encoding).map_err(|error| SourceError::Encoding(name.clone(), error))?;
        Ok(self.push(name, text, None))
    }

    /// Adds derived text as a file. Positions and messages are those of the files that it comes from.
    pub fn add_derived(&mut self, mut derivation: Derivation) -> FileId {
        let (name, text) =
            (self.name(derivation.file).to_owned(), std::mem::take(&mut derivation.text));
        self.push(name, text, Some(derivation))
    }

    fn push(&mut self, name: String, text: String, derivation: Option<Derivation>) -> FileId {
        let line_starts =
            [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at as u32 + 1)).collect();
        self.files.push(File { name, is_ascii: text.is_ascii(), text, line_starts, derivation });
        FileId(self.files.len() as u32 - 1)
    }

    /// The place that the user wrote, which for derived text is in another file.
    pub fn origin(&self, span: Span) -> Span {
        self.file(span.file).derivation.as_ref().map_or(span, |derivation| derivation.origin(span))
    }

    /// In the order in which they were added.
    pub fn files(&self) -> impl ExactSizeIterator<Item = FileId> + use<> {
        (0..self.files.len() as u32).map(FileId)
    }

    pub fn name(&self, file: FileId) -> &str {
        &self.file(file).name
    }

    pub fn text(&self, file: FileId) -> &str {
        &self.file(file).text
    }

    pub fn slice(&self, span: Span) -> &str {
        &self.text(span.file)[self.range(span)]
    }

    /// Where the span starts, in the file of its [origin](Self::origin).
    pub fn position(&self, span: Span) -> Position {
        let span = self.origin(span);
        let file = self.file(span.file);
        let offset = self.range(span).start;
        let line = file.line_starts.partition_point(|&start| start as usize <= offset);
        let before = &file.text[file.line_starts[line - 1] as usize..offset];
        let characters = if file.is_ascii { before.len() } else { before.chars().count() };
        Position { line: line as u32, column: characters as u32 + 1 }
    }

    /// The bytes of the span, within the text and on character boundaries.
    pub(crate) fn range(&self, span: Span) -> Range<usize> {
        let text = self.text(span.file);
        text.floor_char_boundary(span.start as usize)
            ..text.ceil_char_boundary(span.end.max(span.start) as usize)
    }

    /// The bytes of a line, with its LF.
    pub(crate) fn line(&self, file: FileId, line: u32) -> Range<usize> {
        let file = self.file(file);
        let start_of = |index: u32| {
            file.line_starts.get(index as usize).map_or(file.text.len(), |&at| at as usize)
        };
        start_of(line - 1)..start_of(line)
    }

    fn file(&self, file: FileId) -> &File {
        &self.files[file.0 as usize]
    }
}
