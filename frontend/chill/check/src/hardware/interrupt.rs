//! ARM_INTERRUPT and RAISE_INTERRUPT.

use crate::checker::Checker;
use crate::codes;
use crate::term::Term;
use chill_model::*;
use chill_syntax::ast::Expression;

impl<'a> Checker<'a> {
    /// A line alone is raised, and one with a target is armed.
    pub(crate) fn interrupt(&mut self, arguments: &[&'a Expression]) -> Option<Term> {
        let line = self.integer(arguments[0])?;
        if line.known().is_some_and(|line| u32::try_from(line).is_err()) {
            self.must_fail(
                "RANGEFAIL",
                line.span(),
                "no interrupt line has this number".to_owned(),
            )?;
        }
        let line = line.value;
        let action = match arguments.get(1) {
            Some(target) => {
                HardwareAction::ArmInterrupt { line, target: self.interrupt_target(target)? }
            }
            None => HardwareAction::RaiseInterrupt(line),
        };
        Some(Term::action(ActionKind::Hardware(Box::new(action))))
    }

    fn interrupt_target(&mut self, syntax: &'a Expression) -> Option<InterruptTarget> {
        let problem = match self.term(syntax, None)? {
            Term::Signal(signal) if self.program.signals[signal].modes.is_empty() => {
                return Some(InterruptTarget::Signal(signal));
            }
            Term::Signal(_) => "carries values, and an interrupt has none",
            Term::Place(place)
                if matches!(self.modes()[place.mode()].kind, ModeKind::Event { .. }) =>
            {
                if self.static_address(&place.location).is_some() {
                    return Some(InterruptTarget::Event(place.location));
                }
                "is not static, so it might be gone when the interrupt comes"
            }
            _ => "is neither a signal nor an event location",
        };
        self.fail(codes::INTERRUPT, syntax.span, format!("{} {problem}", self.quote(syntax.span)))
    }
}
