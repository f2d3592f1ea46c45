//! Name binding and the static conditions of CHILL: from source text to a typed [`Program`].

mod actions;
mod checker;
mod codes;
mod definitions;
mod dialects;
mod generics;
mod hardware;
mod lints;
mod modes;
mod names;
mod objects;
mod pieces;
mod quasi;
mod routines;
mod selection;
mod term;
mod values;

use checker::Checker;
use chill_model::Program;
use chill_source::{Diagnostic, FileId, Loader, SourceMap};
use pieces::Pieces;

pub use chill_syntax::Dialect;
pub use codes::explain;

#[derive(Clone, Debug)]
pub struct Options {
    pub pointer_bytes: u8,
    /// If not, a piece may be checked against specs that have no bodies, and no program is delivered.
    pub whole_program: bool,
    /// That of each piece that does not name its own.
    pub dialect: Dialect,
    /// Names with their values, for the preprocessor and as map reference names.
    pub definitions: Vec<(String, String)>,
}

#[derive(Debug)]
pub struct Checked {
    /// None if there are errors, or if the whole program was not asked for.
    pub program: Option<Program>,
    /// In the order of the text.
    pub diagnostics: Vec<Diagnostic>,
}

/// Checks the program that the root files make up, in their order, with the pieces that they refer to.
pub fn check(
    roots: &[FileId],
    sources: &mut SourceMap,
    loader: &mut dyn Loader,
    options: &Options,
) -> Checked {
    let (pieces, diagnostics) = Pieces::load(roots, sources, loader, options);
    let _span = tracing::info_span!("check").entered();
    let mut checker = Checker::new(sources, &pieces, options, diagnostics.clone());
    checker.generics.with_trials = pieces.has_templates;
    checker.program();
    let needed = checker.needed_names();
    // The trial instances of templates leave routines behind that must not be compiled.
    if pieces.has_templates && !checker.has_errors() {
        checker = Checker::new(sources, &pieces, options, diagnostics);
        checker.program();
    }
    if !checker.has_errors() {
        checker.lint(&needed);
    }
    let Checker { program, mut diagnostics, .. } = checker;
    diagnostics
        .sort_by_key(|diagnostic| (diagnostic.primary.span.file, diagnostic.primary.span.start));
    // A mode that several names share, or a piece that is used twice, is checked more than once.
    let mut seen = rustc_hash::FxHashSet::default();
    diagnostics
        .retain(|diagnostic| seen.insert((diagnostic.primary.span, diagnostic.message.clone())));
    let complete = options.whole_program && !diagnostics.iter().any(Diagnostic::is_error);
    Checked { program: complete.then_some(program), diagnostics }
}
