//! STAND_IN: a procedure that takes the place of a device.

use crate::checker::Checker;
use crate::codes;
use crate::modes::Relation;
use chill_model::*;
use chill_syntax::ast::Directive;

impl Checker<'_> {
    pub(super) fn define_stand_in(
        &mut self,
        directive: &Directive,
        procedure: RoutineId,
    ) -> Option<()> {
        self.require_entry(directive, procedure)?;
        let [first, size] = self.numbers(directive, [0..=u64::MAX, 1..=u64::MAX])?;
        let (last, writes) = (first.saturating_add(size - 1), self.takes_writes(procedure)?);
        let overlaps =
            |other: &&StandIn| other.writes == writes && other.first <= last && first <= other.last;
        let rival = self.program.directed.stand_ins.iter().find(overlaps);
        if let Some(rival) = rival.filter(|_| !self.generics.with_trials) {
            let (rival, accesses) = (
                self.program.routines[rival.procedure].span,
                if writes { "writes" } else { "reads" },
            );
            self.error(
                codes::STAND_IN,
                directive.span,
                format!("another procedure takes some of these {accesses}"),
            )
            .related(rival, "the other stand-in")
            .hint("give each address one stand-in for reads, and one for writes");
            return None;
        }
        self.program.directed.stand_ins.push(StandIn { procedure, first, last, writes });
        Some(())
    }

    /// Any use of a device may be a call of any stand-in.
    pub(super) fn call_stand_ins(&mut self) {
        let stand_ins = self.program.directed.stand_ins.iter().map(|each| each.procedure);
        for routine in self.program.routines.values_mut().filter(|each| each.facts.uses_devices) {
            routine.facts.calls.extend(stand_ins.clone());
        }
    }

    /// Which of the two headings a stand-in has.
    fn takes_writes(&mut self, procedure: RoutineId) -> Option<bool> {
        let Routine { signature, span, .. } = self.program.routines[procedure];
        let signature = self.signature(signature);
        let writes = signature.result.is_none();
        let parameters =
            signature.parameters.iter().map(|each| (each.mode, each.passing == Passing::In));
        let result = signature.result.map(|result| (result.mode, result.kind == ResultKind::Value));
        let given: Vec<_> = parameters.chain(result).collect();
        let wanted = [ModeId::ULONG, ModeId::INT, ModeId::ULONG];
        let suits = given.len() == wanted.len()
            && signature.exceptions.is_empty()
            && given.into_iter().zip(wanted).all(|((mode, by_value), wanted)| {
                by_value && self.related(mode, wanted, Relation::Equivalent)
            });
        self.require(suits, codes::STAND_IN, span, "this is not the heading of a stand-in")
            .map(|()| writes)
    }
}
