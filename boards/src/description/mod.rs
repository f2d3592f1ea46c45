//! Reading a board description: its text, what it inherits, and the errors in it.

mod rules;
#[cfg(test)]
mod tests;
mod tree;

use std::fs::File;
use std::io::{self, Read};
use std::ops::Range;
use std::path::{Path, PathBuf};

use chill_source::{Code, Diagnostic, FileId, SourceError, SourceMap, Span};
use serde::Deserialize;
use toml::de::Deserializer;

use crate::Board;
use tree::Tree;

macro_rules! built_in {
    ($($name:literal),*) => {
        [$(($name, include_str!(concat!("../../descriptions/", $name, ".toml")))),*]
    };
}

const BUILT_IN: [(&str, &str); 6] =
    built_in!("qemu-aarch64", "qemu-riscv64", "zcu102", "raspi3b", "icicle", "hifive-unleashed");

const MOST_BYTES: u64 = 1 << 20;

const MALFORMED: Code =
    Code { id: "E9001", hint: "`chill explain E9001` shows the form of a board description" };
const IMPOSSIBLE: Code =
    Code { id: "E9002", hint: "compare the value with the board's manual or device tree" };
const MANUAL: &str = include_str!("../../errors.md");

/// The manual's entry for the code of an error in a description, in Markdown.
pub fn explain(code: &str) -> Option<&'static str> {
    let entry = &MANUAL[MANUAL.find(&format!("## {code}:"))?..];
    Some(entry.find("\n## ").map_or(entry, |end| &entry[..end]))
}

#[derive(Debug, thiserror::Error)]
pub enum DescriptionError {
    #[error("cannot read {}: {source}", path.display())]
    Unreadable { path: PathBuf, source: io::Error },
    #[error(transparent)]
    Undecodable(#[from] SourceError),
    #[error("the board description has errors")]
    Rejected { sources: SourceMap, diagnostics: Vec<Diagnostic> },
}

impl Board {
    pub fn built_in_names() -> impl Iterator<Item = &'static str> {
        BUILT_IN.into_iter().map(|(name, _)| name)
    }

    pub fn built_in() -> impl Iterator<Item = Board> {
        Self::built_in_names().filter_map(Self::named)
    }

    pub fn named(name: &str) -> Option<Board> {
        built_in_text(name).map(|text| parse(text).expect("built-in descriptions are valid"))
    }

    pub fn from_file(path: &Path) -> Result<Board, DescriptionError> {
        let bytes = read(path)
            .map_err(|source| DescriptionError::Unreadable { path: path.to_owned(), source })?;
        let mut sources = SourceMap::default();
        let file = sources.add(path.display().to_string(), &bytes)?;
        match parse(sources.text(file)) {
            Ok(board) => Ok(Board { file: Some(path.to_owned()), ..board }),
            Err(problems) => {
                let diagnostics = problems.into_iter().map(|it| it.into_diagnostic(file)).collect();
                Err(DescriptionError::Rejected { sources, diagnostics })
            }
        }
    }
}

fn built_in_text(name: &str) -> Option<&'static str> {
    BUILT_IN.into_iter().find(|(each, _)| *each == name).map(|(_, text)| text)
}

fn read(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if File::open(path)?.take(MOST_BYTES + 1).read_to_end(&mut bytes)? as u64 > MOST_BYTES {
        return Err(io::Error::other("it is too large to be a board description"));
    }
    Ok(bytes)
}

fn parse(text: &str) -> Result<Board, Vec<Problem>> {
    let mut padded_parent = String::new();
    let tree = Tree::read(text, &mut padded_parent).map_err(|problem| vec![problem])?;
    let board = Board::deserialize(Deserializer::from(tree.for_serde().map_err(|it| vec![it])?))
        .map_err(|error| vec![Problem::malformed(tree.own(error.span()), reword(&error))])?;
    let located = |breach: rules::Breach| Problem {
        code: IMPOSSIBLE,
        span: tree.first_written(&breach.keys),
        message: breach.message,
    };
    let problems: Vec<_> = rules::check(&board).into_iter().map(located).collect();
    if problems.is_empty() { Ok(board) } else { Err(problems) }
}

/// Puts serde's message in the terms of a TOML file.
fn reword(error: &toml::de::Error) -> String {
    const TERMS: [(&str, &str); 12] = [
        ("unexpected keys in table:", "unknown key:"),
        (", available keys:", "; this driver has:"),
        ("unknown field", "unknown key"),
        ("missing field", "missing key"),
        ("unknown variant", "unknown name"),
        ("expected a nonzero u32", "expected a number from 1 to 4294967295"),
        ("expected u64", "expected an address"),
        ("expected u32", "expected a number from 0 to 4294967295"),
        ("expected u8", "expected a number from 0 to 255"),
        ("expected struct", "expected a table of"),
        ("invalid type: map", "invalid type: table"),
        ("invalid type: sequence", "invalid type: array"),
    ];
    TERMS.iter().fold(error.message().to_owned(), |text, (from, to)| text.replace(from, to))
}

#[derive(Debug)]
struct Problem {
    code: Code,
    /// In the description's own text.
    span: Range<usize>,
    message: String,
}

impl Problem {
    fn malformed(span: Range<usize>, message: impl Into<String>) -> Self {
        Self { code: MALFORMED, span, message: message.into() }
    }

    fn into_diagnostic(self, file: FileId) -> Diagnostic {
        let span = Span { file, start: self.span.start as u32, end: self.span.end as u32 };
        Diagnostic::error(self.code, span, self.message)
    }
}
