//! Names that are defined, and neither used nor granted.

use crate::checker::Checker;
use crate::codes;
use crate::names::{Definition, Source};
use chill_source::Diagnostic;
use chill_syntax::ast::RoutineKind;
use rustc_hash::FxHashSet;

impl Checker<'_> {
    pub(super) fn warn_of_unused_names(&mut self) {
        let definitions = || self.names.definitions.values();
        // A piece that is included twice may need a name only once.
        let needed: FxHashSet<_> = definitions()
            .filter(|each| each.used || each.granted || each.quasi)
            .map(|each| each.name.span)
            .collect();
        let unused = definitions().filter(|each| !needed.contains(&each.name.span));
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
        Source::Mode { .. } => "mode",
        Source::Synonym(_) => "synonym",
        Source::Declaration(_) => "location",
        Source::Signal(_) => "signal",
        Source::Routine(routine) if routine.kind == RoutineKind::Process => "process",
        Source::Routine(_) => "procedure",
        Source::Label | Source::Modulion | Source::Implicit => return None,
    })
}
