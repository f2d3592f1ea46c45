//! The directives that stand before a procedure or process.

use crate::checker::{Checker, counted};
use crate::codes;
use crate::term::Term;
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{self, Directive, DirectiveArgument, DirectiveKind, Name};
use std::ops::RangeInclusive;

const KINDS: [DirectiveKind; 5] = {
    use DirectiveKind::*;
    [Export, External, Priority, Stack, StandIn]
};
const PRIORITIES: RangeInclusive<u64> = 0..=i32::MAX as u64;
const STACKS: RangeInclusive<u64> = 1..=1 << 30;

impl<'a> Checker<'a> {
    /// Acts on the directives before a definition, which stands in the current reach.
    pub(crate) fn direct_routine(&mut self, routine: RoutineId, syntax: &'a ast::Routine) {
        let label = syntax.name.span;
        let all = self.pieces.get(label.file).map_or(&[][..], |piece| &piece.directives);
        let from = &all[all.partition_point(|each| each.precedes < label.start)..];
        let own = from.iter().take_while(|each| each.precedes == label.start);
        let own: Vec<_> = own.filter(|each| KINDS.contains(&each.kind)).collect();
        let is_external = own.iter().any(|each| each.kind == DirectiveKind::External);
        let is_described =
            self.names.reaches[self.at.reach].group.is_quasi() || self.is_signature(routine);
        for (index, directive) in own.iter().enumerate() {
            let is_process = syntax.kind == ast::RoutineKind::Process;
            let problem = match directive.kind {
                kind if own[..index].iter().any(|earlier| earlier.kind == kind) => "is given twice",
                _ if is_described => "belongs before the definition itself",
                DirectiveKind::Priority if !is_process => "applies to a process",
                DirectiveKind::Stack if !is_process && !is_external => {
                    "applies to a process or an EXTERNAL procedure"
                }
                DirectiveKind::External | DirectiveKind::Export | DirectiveKind::StandIn
                    if is_process || self.owner_of(routine).is_some() =>
                {
                    "applies to a procedure that is not part of a moreta mode"
                }
                _ => {
                    self.obey(directive, routine, syntax);
                    continue;
                }
            };
            let message = format!("{} {problem}", directive.kind.name());
            self.error(codes::DIRECTIVE, directive.span, message);
        }
    }

    pub(super) fn check_places_of_directives(&mut self) {
        let pieces = self.pieces;
        let directives = pieces.all().flat_map(|piece| &piece.directives);
        let astray = directives.filter(|each| {
            KINDS.contains(&each.kind)
                && !pieces.routine_labels.contains(&(each.span.file, each.precedes))
        });
        // A definition that the parser has skipped leaves its directives behind.
        for directive in astray.filter(|_| pieces.skipped_names.is_empty()) {
            let message = format!("no procedure or process follows {}", directive.kind.name());
            self.error(codes::DIRECTIVE, directive.span, message);
        }
    }

    fn obey(
        &mut self,
        directive: &Directive,
        routine: RoutineId,
        syntax: &ast::Routine,
    ) -> Option<()> {
        match directive.kind {
            DirectiveKind::Priority => {
                let [priority] = self.numbers(directive, [PRIORITIES])?;
                self.program.directed.priorities.insert(routine, priority as u32);
            }
            DirectiveKind::Stack => {
                let [bytes] = self.numbers(directive, [STACKS])?;
                self.program.directed.stacks.insert(routine, bytes.next_multiple_of(16));
            }
            DirectiveKind::External => self.external(directive, routine, syntax)?,
            DirectiveKind::Export => self.export(directive, routine, syntax)?,
            _ => self.define_stand_in(directive, routine)?,
        }
        Some(())
    }

    /// The arguments of a directive, each an integer literal or a synonym, and each in its range.
    pub(super) fn numbers<const N: usize>(
        &mut self,
        directive: &Directive,
        ranges: [RangeInclusive<u64>; N],
    ) -> Option<[u64; N]> {
        if directive.arguments.len() != N {
            let message = format!("{} takes {}", directive.kind.name(), counted(N, "number"));
            return self.fail(codes::DIRECTIVE, directive.span, message);
        }
        let mut numbers = [0; N];
        for ((number, range), &(argument, span)) in
            numbers.iter_mut().zip(ranges).zip(&directive.arguments)
        {
            let value =
                self.integer_argument(argument, span)?.and_then(|value| value.try_into().ok());
            *number = value.filter(|value| range.contains(value)).or_else(|| {
                let message =
                    format!("expected a constant from {} to {}", range.start(), range.end());
                self.error(codes::DIRECTIVE, span, message)
                    .hint("write an integer literal or a synonym");
                None
            })?;
        }
        Some(numbers)
    }

    fn integer_argument(
        &mut self,
        argument: DirectiveArgument,
        span: Span,
    ) -> Option<Option<i128>> {
        Some(match argument {
            DirectiveArgument::Integer(value) => Some(value.into()),
            DirectiveArgument::Name(text) => match self.name(Name { text, span }, None)? {
                Term::Operand(operand) if self.is_integer(operand.mode()) => operand.known(),
                _ => None,
            },
            DirectiveArgument::Text(_) => None,
        })
    }

    /// A procedure that is called from outside the program's own text needs nothing around it.
    pub(super) fn require_entry(
        &mut self,
        directive: &Directive,
        procedure: RoutineId,
    ) -> Option<()> {
        let definition = self.routine_definitions[&procedure];
        self.names.definitions[definition].used = true;
        let Some(reason) = self.why_not_general(procedure) else { return Some(()) };
        let message = format!("{} needs a general procedure, but {reason}", directive.kind.name());
        self.error(codes::DIRECTIVE, directive.span, message)
            .hint("define it directly in a module, and neither SIMPLE nor INLINE");
        None
    }
}
