//! Names that are defined, and neither used nor granted.

use crate::checker::Checker;
use crate::codes;
use crate::names::{Definition, Source};
use chill_source::{Diagnostic, Span};
use chill_syntax::ast::RoutineKind;
use rustc_hash::FxHashSet;

impl Checker<'_> {
    /// Where the names are defined that are of some use. Text that is collected twice may need a name only once.
    pub(crate) fn needed_names(&self) -> FxHashSet<Span> {
        let needed = self
            .names
            .definitions
            .values()
            .filter(|each| each.used || each.granted || each.quasi || each.real.is_some());
        needed.map(|each| each.name.span).collect()
    }

    pub(super) fn warn_of_unused_names(&mut self, needed: &FxHashSet<Span>) {
        let unused =
            self.names.definitions.values().filter(|each| !needed.contains(&each.name.span));
        let warnings = unused.filter_map(|each| {
            let message = format!("the {} `{}` is never used", noun(each)?, each.name.text);
            Some(Diagnostic::warning(codes::UNUSED, each.name.span, message))
        });
        self.diagnostics.extend(warnings);
    }
}

/// None for names that have to be there, or that serve the reader.
fn noun(definition: &Definition) -> Option<&'static str> {
    Some(match definition.source {
        Source::Mode { .. } | Source::Moreta(_) => "mode",
        Source::Template(_) => "template",
        Source::Synonym(_) => "synonym",
        Source::Declaration(_) => "location",
        Source::Signal(_) => "signal",
        Source::Routine(routine) if routine.kind == RoutineKind::Process => "process",
        Source::Routine(_) => "procedure",
        Source::Label
        | Source::Modulion
        | Source::Formal(..)
        | Source::Actual(_)
        | Source::Implicit => return None,
    })
}
