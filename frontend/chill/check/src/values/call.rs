//! Procedure calls and start expressions (5.2.15, 6.7).

use super::Condition;
use crate::checker::{Checker, all, counted};
use crate::codes;
use crate::term::{Class, Operand, Place, Regionality, Term, Unreferable};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{self, Expression, Name};

impl<'a> Checker<'a> {
    pub(super) fn procedure_value(&mut self, procedure: RoutineId, span: Span) -> Option<Operand> {
        let Routine { name, span: defined, signature, .. } = self.program.routines[procedure];
        if let Some(reason) = self.why_not_general(procedure) {
            self.error(
                codes::GENERALITY,
                span,
                format!("the procedure `{name}` is not a value, since {reason}"),
            )
            .related(defined, "defined here");
            return None;
        }
        self.program.routines[procedure].facts.used_as_value = true;
        self.signature(signature);
        let mode = self.program.modes.add(ModeKind::Procedure(signature));
        Some(Operand::constant(Constant::Procedure(procedure), mode, Class::Derived, span))
    }

    pub(super) fn direct_call(
        &mut self,
        procedure: RoutineId,
        arguments: &'a [ast::Argument],
        span: Span,
    ) -> Option<Term> {
        self.facts().calls.push(procedure);
        let signature = self.program.routines[procedure].signature;
        let arguments = self.arguments(signature, Some(procedure), arguments, span)?;
        Some(self.delivered(
            Call { callee: Callee::Direct(procedure), signature, arguments, span },
            self.routine_regionality(procedure),
        ))
    }

    pub(super) fn indirect_call(
        &mut self,
        callee: Operand,
        signature: SignatureId,
        arguments: &'a [ast::Argument],
        span: Span,
    ) -> Option<Term> {
        self.facts().calls_indirectly = true;
        let arguments = self.arguments(signature, None, arguments, span)?;
        Some(self.delivered(
            Call { callee: Callee::Indirect(callee.value), signature, arguments, span },
            Regionality::Extra,
        ))
    }

    pub(super) fn this(&mut self, span: Span) -> Option<Operand> {
        if self.names.reaches[self.at.reach]
            .moreta
            .is_some_and(|id| self.objects.modes[id].kind() == ast::ModulionKind::Task)
        {
            self.error(codes::EXCLUSIVE, span, "a task is not a process, so it has no THIS")
                .hint("`->SELF` refers to the task location");
            return None;
        }
        Some(Operand::new(ValueKind::This, ModeId::INSTANCE, Class::Derived, span))
    }

    pub(super) fn start(
        &mut self,
        name: &'a Expression,
        arguments: &'a [ast::Argument],
        span: Span,
    ) -> Option<Operand> {
        let process = match self.term(name, None)? {
            Term::Process(process) => process,
            Term::Method(method) => return self.method_start(*method, arguments, span),
            other => return self.wrong_kind(&other, name.span, "a process"),
        };
        let (copy, arguments) = self.copy_number(process, arguments)?;
        let arguments = self.arguments(
            self.program.routines[process].signature,
            Some(process),
            arguments,
            span,
        )?;
        Some(Operand::new(
            ValueKind::Start { process, arguments, copy },
            ModeId::INSTANCE,
            Class::Derived,
            span,
        ))
    }

    pub(crate) fn delivered(&mut self, call: Call, regionality: Regionality) -> Term {
        let span = call.span;
        match self.signature(call.signature).result {
            None => Term::action(ActionKind::Call(call)),
            Some(ResultSpec { mode, kind: ResultKind::Value }) => {
                Term::Operand(self.strong(ValueKind::Call(Box::new(call)), mode, regionality, span))
            }
            Some(ResultSpec { mode, kind }) => {
                let unreferable = (kind == ResultKind::NonRefLoc).then_some(Unreferable::NonRef);
                Term::Place(Place {
                    unreferable,
                    ..Place::new(LocationKind::Call(Box::new(call)), mode, span, regionality)
                })
            }
        }
    }

    fn arguments(
        &mut self,
        signature: SignatureId,
        routine: Option<RoutineId>,
        syntax: &'a [ast::Argument],
        span: Span,
    ) -> Option<Vec<Argument>> {
        let actuals = self.plain_arguments(syntax)?;
        self.actual_parameters(signature, routine, &actuals, span)
    }

    pub(crate) fn actual_parameters(
        &mut self,
        signature: SignatureId,
        routine: Option<RoutineId>,
        actuals: &[&'a Expression],
        span: Span,
    ) -> Option<Vec<Argument>> {
        let signature = self.signature(signature);
        if actuals.len() != signature.parameters.len() {
            let named = routine.map(|routine| {
                (self.program.routines[routine].name, self.program.routines[routine].span)
            });
            let callee = named.map_or("this procedure".to_owned(), |(name, _)| format!("`{name}`"));
            let message = format!(
                "{callee} takes {}, but is given {}",
                counted(signature.parameters.len(), "argument"),
                actuals.len()
            );
            let error = self.error(codes::ARGUMENTS, span, message);
            if let Some((_, defined)) = named {
                error.related(defined, "defined here");
            }
            return None;
        }
        let regionality =
            routine.map_or(Regionality::Extra, |routine| self.routine_regionality(routine));
        all(actuals.iter().copied().zip(&signature.parameters).enumerate().map(
            |(position, (actual, &parameter))| {
                let reported = self.diagnostics.len();
                let argument = self.argument(actual, parameter, regionality);
                if let Some(formal) = routine
                    .filter(|_| argument.is_none())
                    .and_then(|routine| self.formal_parameter(routine, position))
                {
                    self.relate_last(
                        reported,
                        actual.span,
                        formal.span,
                        format!("for the parameter `{}`", formal.text),
                    );
                }
                argument
            },
        ))
    }

    fn formal_parameter(&self, routine: RoutineId, position: usize) -> Option<Name> {
        self.routine_syntax(routine)?
            .0
            .signature
            .parameters
            .iter()
            .flat_map(|group| &group.names)
            .nth(position)
            .copied()
    }

    /// Adds a place to the latest error, if it is newer than a mark and is about how a whole value or location fits.
    pub(crate) fn relate_last(&mut self, mark: usize, about: Span, related: Span, text: String) {
        let about_fit =
            |code| ![codes::UNKNOWN_NAME, codes::ARGUMENTS, codes::OPERAND].contains(&code);
        if let Some(error) = self.diagnostics[mark..]
            .last_mut()
            .filter(|error| error.primary.span == about && about_fit(error.code))
        {
            error.related(related, text);
        }
    }

    fn argument(
        &mut self,
        syntax: &'a Expression,
        Parameter { mode, passing }: Parameter,
        regionality: Regionality,
    ) -> Option<Argument> {
        match passing {
            Passing::In => self.assigned(syntax, mode, regionality).map(Argument::Value),
            Passing::Loc => self.loc_argument(syntax, mode, regionality).map(Argument::Location),
            Passing::Out | Passing::InOut => {
                let place = self.place(syntax)?;
                if self.modes()[place.mode()].dynamic {
                    self.error(codes::ARGUMENTS, syntax.span, "the size of an OUT or INOUT argument must be known before the program runs")
                        .hint("make the parameter LOC DYNAMIC");
                    return None;
                }
                self.require_assignable(&place)?;
                let contents = self.load(place.clone())?;
                self.require_safe(&contents, regionality)?;
                self.require_storable_in(&place, mode, Regionality::Nil)?;
                if passing == Passing::InOut {
                    self.fit(contents, mode, Condition::Dynamic)?;
                }
                Some(Argument::Location(self.whole_object(place.location)))
            }
        }
    }

    fn loc_argument(
        &mut self,
        syntax: &'a Expression,
        mode: ModeId,
        regionality: Regionality,
    ) -> Option<Location> {
        let dynamic = self.modes()[mode].dynamic;
        let operand = match self.term(syntax, Some(mode).filter(|_| !dynamic))? {
            Term::Place(place) => {
                self.require_referable(&place)?;
                self.require_bindable(mode, &place)?;
                self.require_same_regionality(&place, regionality)?;
                return Some(place.location);
            }
            Term::Device(device) => return self.not_in_memory(&device),
            term => self.value_of(term, syntax.span)?,
        };
        if self.modes()[mode].properties.non_value || dynamic && operand.is_undefined() {
            return self.wrong_kind(&Term::Operand(operand), syntax.span, "a location");
        }
        let operand = self.fit(operand, mode, Condition::Dynamic)?;
        self.require_safe(&operand, regionality)?;
        let (extent, limit) = (self.modes().extent(operand.mode()), self.modes().extent(mode));
        let is_exact = self.static_length(&operand).is_some()
            || self.modes().array(operand.mode()).is_some()
                && !self.modes()[operand.mode()].dynamic;
        if dynamic && is_exact && extent > limit {
            let message = format!(
                "this has {}, but the parameter allows at most {limit}",
                counted(extent, "element")
            );
            self.fails_early(codes::LOCATION_MODE, "RANGEFAIL", syntax.span, message)?;
        }
        Some(Location {
            kind: LocationKind::Temporary(Box::new(operand.value)),
            mode,
            span: syntax.span,
        })
    }
}
