//! GNU's directives, each of which holds from its place to the next of its kind, or to the end of its piece.

use crate::checker::Checker;
use crate::codes;
use crate::names::{Definition, Source, State};
use crate::term::Term;
use chill_model::{Exception, RoutineId};
use chill_source::Span;
use chill_syntax::ast::{Directive, DirectiveArgument, DirectiveKind, Name, RoutineKind};
use ustr::ustr;

/// The directives that turn the checks for an exception off and on.
const SWITCHES: [(&str, [DirectiveKind; 2]); 2] = [
    ("RANGEFAIL", [DirectiveKind::RangeOff, DirectiveKind::RangeOn]),
    ("EMPTY", [DirectiveKind::EmptyOff, DirectiveKind::EmptyOn]),
];

impl<'a> Checker<'a> {
    /// The last directive of these kinds before a place.
    pub(super) fn in_force(&self, kinds: &[DirectiveKind], at: Span) -> Option<&'a Directive> {
        let directives = &self.pieces.get(at.file)?.directives;
        directives.iter().rfind(|each| each.span.start < at.start && kinds.contains(&each.kind))
    }

    pub(crate) fn are_all_static(&self, at: Span) -> bool {
        let directive =
            self.in_force(&[DirectiveKind::AllStaticOn, DirectiveKind::AllStaticOff], at);
        directive.is_some_and(|each| each.kind == DirectiveKind::AllStaticOn)
    }

    /// The number that a directive gives.
    pub(super) fn setting(&mut self, directive: &Directive) -> Option<u32> {
        let &(argument, span) = directive.arguments.first()?;
        let value = match argument {
            DirectiveArgument::Integer(value) => Some(i128::from(value)),
            DirectiveArgument::Name(text) | DirectiveArgument::Text(text) => {
                match self.name(Name { text: ustr(&text.to_ascii_lowercase()), span }, None)? {
                    Term::Operand(operand) if self.is_integer(operand.mode()) => operand.known(),
                    _ => None,
                }
            }
        };
        let value = value.and_then(|value| u16::try_from(value).ok()).map(u32::from);
        value.or_else(|| {
            self.fail(
                codes::OUT_OF_RANGE,
                span,
                format!("{} takes a constant from 0 to 65535", directive.kind.name()),
            )
        })
    }

    pub(super) fn process_type(&mut self, process: RoutineId) -> Option<u32> {
        let is_process = |source: Source| matches!(source, Source::Routine(routine) if routine.kind == RoutineKind::Process);
        self.numbered(
            DirectiveKind::ProcessType,
            is_process,
            |term| matches!(term, Term::Process(each) if *each == process),
        )
    }

    /// The definitions of a sort count up from the directive before them, or else from 1 across the program.
    pub(super) fn numbered(
        &mut self,
        kind: DirectiveKind,
        is_of_sort: fn(Source) -> bool,
        is_meant: impl Fn(&Term) -> bool,
    ) -> Option<u32> {
        let all = || {
            self.names
                .definitions
                .values()
                .filter(|each| is_of_sort(each.source) && each.real.is_none())
        };
        let Definition { name, reach, .. } =
            *all().find(|each| matches!(&each.state, State::Done(Some(term)) if is_meant(term)))?;
        let earlier = all().map(|each| each.name.span).filter(|&span| span < name.span);
        let Some(directive) = self.in_force(&[kind], name.span) else {
            return Some(1 + earlier.count() as u32);
        };
        let since = earlier.filter(|&span| span > directive.span).count() as u32;
        Some(self.elsewhere(reach, |checker| checker.setting(directive))? + since)
    }

    pub(super) fn note_unchecked_text(&mut self) {
        for directives in self.pieces.all().map(|piece| &piece.directives) {
            for (exception, [off, on]) in SWITCHES {
                for first in directives.iter().filter(|each| each.kind == off) {
                    let next =
                        directives.iter().find(|each| each.kind == on && each.span > first.span);
                    let text =
                        Span { end: next.map_or(u32::MAX, |each| each.span.start), ..first.span };
                    self.program.unchecked.push((text, Exception(ustr(exception))));
                }
            }
        }
    }
}
