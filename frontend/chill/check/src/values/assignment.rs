//! The conditions on a value that goes into a location, parameter, result, message or component (6.2, 11.2.2).

use crate::checker::{Checker, counted};
use crate::codes;
use crate::term::{Operand, Place, Regionality};
use chill_model::*;
use chill_syntax::Rule;
use chill_syntax::ast::Expression;

/// What kind of condition it is, at some place, that a constant is one of the values of its mode.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Condition {
    Static,
    Dynamic,
}

impl<'a> Checker<'a> {
    /// A value for something of this mode and regionality.
    pub(crate) fn assigned(
        &mut self,
        syntax: &'a Expression,
        mode: ModeId,
        regionality: Regionality,
    ) -> Option<Value> {
        let operand = self.value(syntax, Some(mode))?;
        let operand = self.fit(operand, mode, Condition::Dynamic)?;
        self.require_safe(&operand, regionality)?;
        Some(operand.value)
    }

    pub(crate) fn constant_of_mode(&mut self, operand: Operand, mode: ModeId) -> Option<Constant> {
        self.require_constant(&operand)?;
        self.needing_constant(|checker| checker.fit(operand, mode, Condition::Static))?
            .value
            .constant()
            .cloned()
    }

    /// Checks what can be checked now. A constant that is still one afterwards is a value of the mode.
    pub(crate) fn fit(
        &mut self,
        operand: Operand,
        mode: ModeId,
        condition: Condition,
    ) -> Option<Operand> {
        let operand = self.adapted(operand, mode);
        self.require_compatible(&operand, mode)?;
        let mut operand = self.widened(operand, mode);
        // Even an undefined object knows its mode.
        if operand.is_undefined() && self.modes()[mode].properties.objects {
            operand.value.kind = ValueKind::Constant(self.blank(mode));
        }
        let span = operand.span();
        if let Some(problem) = self.length_problem(&operand, mode) {
            self.fails_early(codes::STRING_LENGTH, "RANGEFAIL", span, problem)?;
            return Some(self.at_run_time(operand, mode));
        }
        // A constant refers to an object of just the referenced mode.
        if self.may_narrow(mode, operand.mode())
            && matches!(operand.value.constant(), Some(Constant::Address { .. }))
        {
            let message =
                format!("this does not refer to an object that suits {}", self.describe(mode));
            match condition {
                Condition::Static => {
                    self.fails_early(codes::OUT_OF_RANGE, "RANGEFAIL", span, message)?
                }
                Condition::Dynamic => self.must_fail("RANGEFAIL", span, message)?,
            }
            return Some(self.at_run_time(operand, mode));
        }
        let ValueKind::Constant(constant) = &mut operand.value.kind else { return Some(operand) };
        let outside = match (&mut *constant, &self.modes()[mode].kind) {
            (Constant::Discrete(value), ModeKind::Discrete(range)) if !range.contains(*value) => {
                Some(self.show(*value, operand.value.mode))
            }
            (Constant::Float(value), ModeKind::Float(range))
                if !(range.low..=range.high).contains(&range.width.round(*value)) =>
            {
                Some(format!("{value:?}"))
            }
            (Constant::Float(value), ModeKind::Float(range)) => {
                *value = range.width.round(*value);
                None
            }
            // A string keeps its own length, and a dynamic mode says less than the constant's own.
            (Constant::String(_), _) => return Some(operand),
            (Constant::Array(_) | Constant::Struct(_), _) if self.modes()[mode].dynamic => {
                return Some(operand);
            }
            _ => None,
        };
        let Some(shown) = outside else {
            operand.value.mode = mode;
            return Some(operand);
        };
        let message = format!("{shown} is outside {}", self.describe_with_bounds(mode));
        match condition {
            Condition::Static => {
                self.fails_early(codes::OUT_OF_RANGE, "RANGEFAIL", span, message)?
            }
            Condition::Dynamic => self.must_fail("RANGEFAIL", span, message)?,
        }
        Some(self.at_run_time(operand, mode))
    }

    /// Leaves the assignment conditions to be found wanting when the program runs.
    fn at_run_time(&self, operand: Operand, mode: ModeId) -> Operand {
        let span = operand.span();
        let kind =
            ValueKind::Monadic { operator: Monadic::Assign, operand: Box::new(operand.value) };
        Operand::new(kind, mode, operand.class, span)
    }

    /// The static part of the string assignment condition.
    fn length_problem(&self, operand: &Operand, mode: ModeId) -> Option<String> {
        let (target, source) = (self.modes().string(mode)?, self.modes().string(operand.mode())?);
        let length = match operand.value.constant() {
            Some(Constant::String(elements)) => elements.len() as u64,
            _ if source.varying
                || self.modes()[operand.mode()].dynamic
                || operand.is_undefined() =>
            {
                return None;
            }
            _ => source.length,
        };
        let holds = match target.varying {
            _ if self.modes()[mode].dynamic => return None,
            true if length > target.length => "at most",
            false if length != target.length => "exactly",
            _ => return None,
        };
        let unit = if target.element == StringElement::Bool { "bit" } else { "character" };
        Some(format!(
            "this string has {}, but {} holds {holds} {}",
            counted(length, unit),
            self.describe(mode),
            target.length
        ))
    }

    /// A value must be regionally safe for where it goes.
    pub(crate) fn require_safe(&mut self, operand: &Operand, target: Regionality) -> Option<()> {
        let message = match (operand.regionality, target) {
            _ if self.has(Rule::NoRegionality, operand.span()) => return Some(()),
            (Regionality::Intra, Regionality::Extra) => {
                "this would let a reference to a location of the region out of it"
            }
            (Regionality::Extra, Regionality::Intra) => {
                "this would bring a reference from outside into the region"
            }
            _ => return Some(()),
        };
        self.fail(codes::REGIONALITY, operand.span(), message)
    }

    /// A location that can be stored into.
    pub(crate) fn require_assignable(&mut self, place: &Place) -> Option<()> {
        let (mode, text) = (&self.modes()[place.mode()], self.quote(place.span()));
        let (code, problem) = match mode.properties {
            _ if mode.read_only => (codes::READ_ONLY, "it is read-only".to_owned()),
            Properties { read_only: true, .. } => {
                (codes::READ_ONLY, "a part of it is read-only".to_owned())
            }
            Properties { non_value: true, .. } => (
                codes::NON_VALUE,
                format!("its mode, {}, has no values", self.describe(place.mode())),
            ),
            _ => return Some(()),
        };
        self.error_at_place(code, place, format!("{text} cannot be assigned to, since {problem}"));
        None
    }

    /// Checks that a value of one mode could be stored in a location, as a received or returned one is.
    pub(crate) fn require_storable_in(
        &mut self,
        place: &Place,
        mode: ModeId,
        regionality: Regionality,
    ) -> Option<()> {
        self.require_assignable(place)?;
        let stand_in = self.strong(ValueKind::Target, self.sound(mode)?, regionality, place.span());
        if !self.compatible(place.mode(), &stand_in) {
            let message = format!(
                "{} is {}, so it cannot take a value of {}",
                self.quote(place.span()),
                self.describe(place.mode()),
                self.describe(mode)
            );
            self.error_about(codes::MISMATCH, place.span(), message, &[place.mode(), mode])
                .hint("use a location of that mode");
            return None;
        }
        let fitted = self.fit(stand_in, place.mode(), Condition::Dynamic)?;
        self.require_safe(&fitted, place.regionality)
    }
}
