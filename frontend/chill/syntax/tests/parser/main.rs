//! The parser, driven by text.

mod errors;
mod moreta;
mod robustness;
mod shape;
mod trees;

use chill_source::{Diagnostic, Format, SourceMap, render};
use chill_syntax::ast::Piece;

/// Uses every construct of the grammar.
const SAMPLE: &str = concat!(include_str!("sample.ch"), include_str!("moreta.ch"));

struct Parsed {
    piece: Piece,
    diagnostics: Vec<Diagnostic>,
    sources: SourceMap,
}

fn parse(text: &str) -> Parsed {
    let mut sources = SourceMap::default();
    let file = sources.add("a.ch".into(), text.as_bytes()).expect("the text is small");
    let (piece, diagnostics) = chill_syntax::parse(file, sources.text(file), Default::default());
    Parsed { piece, diagnostics, sources }
}

fn accepted(text: &str) -> Piece {
    let parsed = parse(text);
    assert!(parsed.diagnostics.is_empty(), "{}", parsed.rendered(Format::Human { colour: false }));
    parsed.piece
}

impl Parsed {
    fn rendered(&self, format: Format) -> String {
        self.diagnostics
            .iter()
            .map(|diagnostic| render(diagnostic, &self.sources, format))
            .collect()
    }
}
