//! What the older dialects add to the checker. `chill_syntax::Rule` says which dialect has what.
//!
//! Each construct becomes part of the ordinary typed tree, if need be with a procedure that the compiler writes.

mod adaptation;
mod builtins;
mod conversion;
mod counters;
mod directives;
mod entries;
mod holes;
mod messages;
mod predefined;
mod storage;

pub(crate) use builtins::GnuRoutine;
pub(crate) use counters::OpenLoop;
pub(crate) use holes::Positions;

use crate::checker::Checker;
use crate::names::{DefinitionId, Group};
use crate::term::Term;
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::Name;
use chill_syntax::{Dialect, Feature, Form};
use rustc_hash::FxHashMap;
use ustr::{UstrMap, ustr};

#[derive(Default)]
pub(crate) struct Dialects {
    /// The predefined names that only some dialects have, or have in a sense of their own.
    names: UstrMap<(&'static [Dialect], Term)>,
    /// GNU's integer modes, in the order in which a range tries them as its parent.
    integers: Vec<ModeId>,
    /// The further entry points of a procedure, in the order of the text.
    entries: FxHashMap<RoutineId, Vec<RoutineId>>,
    /// Large locations that may turn out to be unused.
    idle: Vec<(DefinitionId, VariableId)>,
}

impl Checker<'_> {
    pub(crate) fn dialect(&self, at: Span) -> Dialect {
        self.pieces.get(at.file).map_or(Dialect::default(), |piece| piece.dialect)
    }

    /// Whether the piece that a place is in has a feature.
    pub(crate) fn has(&self, feature: impl Feature, at: Span) -> bool {
        self.dialect(at).has(feature)
    }

    pub(crate) fn admit(&mut self, form: Form, span: Span) -> Option<()> {
        if !self.has(form, span) {
            self.report(form.error(span));
            return None;
        }
        Some(())
    }

    pub(crate) fn finish_dialects(&mut self) {
        self.settle_idle_locations();
        self.note_unchecked_text();
    }

    /// A procedure nested in the current routine, and named like it. Its body is given its parameters.
    fn drafted(
        &mut self,
        span: Span,
        heading: Signature,
        body: impl FnOnce(&mut Self, &[Location]) -> Vec<Action>,
    ) -> RoutineId {
        let (outer, signature) = (self.routine(), self.program.modes.new_signature());
        self.program.modes.set_signature(signature, heading);
        let routine = self.new_routine(
            self.program.routines[outer].name,
            span,
            RoutineKind::Procedure,
            Some(outer),
            signature,
        );
        self.write_body(routine, body);
        routine
    }

    fn write_body(
        &mut self,
        routine: RoutineId,
        body: impl FnOnce(&mut Self, &[Location]) -> Vec<Action>,
    ) {
        let Routine { span, signature, .. } = self.program.routines[routine];
        let reach = self.names.new_reach(self.at.reach, Group::Body);
        self.names.reaches[reach].routine = routine;
        let actions = self.elsewhere(reach, |checker| {
            let signature = checker.signature(signature);
            let parameters = signature.parameters.iter().map(|&each| {
                let variable = checker.parameter_variable(hidden_name(span), each);
                Location { kind: LocationKind::Variable(variable), mode: each.mode, span }
            });
            let parameters: Vec<_> = parameters.collect();
            body(checker, &parameters)
        });
        self.program.routines[routine].body = self.finish_block(reach, actions);
    }
}

fn hidden_name(span: Span) -> Name {
    Name { text: ustr("&hidden"), span }
}

fn heading<const N: usize>(
    parameters: [(ModeId, Passing); N],
    result: Option<(ModeId, ResultKind)>,
) -> Signature {
    Signature {
        parameters: parameters.map(|(mode, passing)| Parameter { mode, passing }).into(),
        result: result.map(|(mode, kind)| ResultSpec { mode, kind }),
        exceptions: Vec::new(),
    }
}

fn monadic(operator: Monadic, operand: Value, mode: ModeId) -> Value {
    Value {
        span: operand.span,
        kind: ValueKind::Monadic { operator, operand: Box::new(operand) },
        mode,
    }
}

/// An operation on a LONG and a constant.
fn arithmetic(operator: Arithmetic, left: Value, right: i128) -> Value {
    let span = left.span;
    let right = Box::new(crate::term::Operand::integer(right, span).value);
    Value {
        kind: ValueKind::Arithmetic { operator, left: Box::new(left), right },
        mode: ModeId::LONG,
        span,
    }
}

/// Actions with a handler for one exception.
fn handling(body: Vec<Action>, exception: &str, actions: Vec<Action>) -> ActionKind {
    let alternatives = vec![(vec![Exception(ustr(exception))], crate::objects::block(actions))];
    ActionKind::Guarded { body, handler: Handler { alternatives, otherwise: None } }
}
