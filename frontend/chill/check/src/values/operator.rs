//! Monadic and dyadic operators (5.3.3 to 5.3.9).

use super::fold::{self, Failure};
use crate::checker::Checker;
use crate::codes;
use crate::term::{Class, Operand};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{self, Dyadic, Expression};

/// An operator as it is written.
#[derive(Clone, Copy)]
pub(super) struct Written {
    pub spelling: &'static str,
    pub at: Span,
    /// With its operands.
    pub whole: Span,
}

impl<'a> Checker<'a> {
    pub(super) fn monadic(
        &mut self,
        operator: ast::Monadic,
        syntax: &'a Expression,
        context: Option<ModeId>,
        span: Span,
    ) -> Option<Operand> {
        let operand = self.operand(syntax, context)?;
        match operator {
            ast::Monadic::Negate => {
                self.require_kind(&operand, "a number", Self::is_number)?;
                let mode = if operand.mode() == ModeId::ULONG && operand.class == Class::Derived {
                    ModeId::LONG
                } else {
                    self.modes().root(operand.mode())
                };
                let (class, mode) = self.promoted((operand.class, mode), span);
                self.operation(Monadic::Negate, class, mode, operand, span)
            }
            ast::Monadic::Not => {
                self.require_kind(
                    &operand,
                    "a boolean, a bit string or a powerset",
                    Self::is_logical,
                )?;
                let mode = self.logical_mode(self.modes().root(operand.mode()));
                self.operation(Monadic::Not, operand.class, mode, operand, span)
            }
        }
    }

    /// A monadic operation, worked out now if its operand is constant.
    pub(crate) fn operation(
        &mut self,
        operator: Monadic,
        class: Class,
        mode: ModeId,
        operand: Operand,
        span: Span,
    ) -> Option<Operand> {
        let folded = operand
            .value
            .constant()
            .and_then(|constant| fold::monadic(self.modes(), operator, constant, operand.mode()));
        let literal = operand.literal;
        self.settle(
            folded,
            ValueKind::Monadic { operator, operand: Box::new(operand.value) },
            class,
            mode,
            span,
        )
        .map(|result| result.literal_if(literal))
    }

    /// The constant that an operation gives, or else the operation.
    pub(super) fn settle(
        &mut self,
        folded: Option<Result<Constant, Failure>>,
        operation: ValueKind,
        class: Class,
        mode: ModeId,
        span: Span,
    ) -> Option<Operand> {
        let any_integer = class == Class::Derived && self.is_integer(mode);
        match folded.map(|folded| fold::within(self.modes(), folded?, mode, any_integer)) {
            Some(Ok(Constant::Discrete(value))) if any_integer => {
                return Some(Operand::integer(value, span));
            }
            Some(Ok(constant)) => return Some(Operand::constant(constant, mode, class, span)),
            Some(Err(failure)) => {
                let holder = if any_integer {
                    "every integer mode".to_owned()
                } else {
                    self.describe_with_bounds(mode)
                };
                self.fails_early(
                    codes::CONSTANT_FAILS,
                    failure.exception(),
                    span,
                    failure.message(&holder),
                )?;
            }
            None => {}
        }
        Some(Operand::new(operation, mode, class, span))
    }

    pub(super) fn dyadic(
        &mut self,
        operator: Dyadic,
        at: Span,
        left: &'a Expression,
        right: &'a Expression,
        context: Option<ModeId>,
    ) -> Option<Operand> {
        let operands = match operator {
            Dyadic::In => return self.membership(left, right),
            Dyadic::Or | Dyadic::Xor | Dyadic::And | Dyadic::Subtract => {
                self.operand_pair(left, right, context)
            }
            Dyadic::Concatenate | Dyadic::Power => {
                self.operand(left, None).zip(self.operand(right, None))
            }
            _ => self.operand_pair(left, right, None),
        };
        let (left, right) = operands?;
        self.combine(operator, at, left, right)
    }

    /// Any dyadic operator but IN.
    pub(crate) fn combine(
        &mut self,
        operator: Dyadic,
        at: Span,
        left: Operand,
        right: Operand,
    ) -> Option<Operand> {
        let written =
            Written { spelling: operator.spelling(), at, whole: left.span().to(right.span()) };
        let (left, right) = self.adapted_pair(operator, left, right);
        let literal = left.literal && right.literal;
        let (left_mode, right_mode) = (left.mode(), right.mode());
        let (left, right) = (self.widened(left, right_mode), self.widened(right, left_mode));
        let result = match operator {
            Dyadic::OrIf | Dyadic::AndIf => {
                self.require_operands(written, [&left, &right], "booleans", Self::is_boolean)?;
                self.logic(
                    if operator == Dyadic::OrIf { Logic::Or } else { Logic::And },
                    written,
                    left,
                    right,
                )
            }
            Dyadic::Or => self.logic(Logic::Or, written, left, right),
            Dyadic::Xor => self.logic(Logic::Xor, written, left, right),
            Dyadic::And => self.logic(Logic::And, written, left, right),
            Dyadic::Subtract if self.modes().member(left_mode).is_some() => {
                self.logic(Logic::Difference, written, left, right)
            }
            Dyadic::Add => self.arithmetic(Arithmetic::Add, written, left, right),
            Dyadic::Subtract => self.arithmetic(Arithmetic::Subtract, written, left, right),
            Dyadic::Multiply => self.arithmetic(Arithmetic::Multiply, written, left, right),
            Dyadic::Divide => self.arithmetic(Arithmetic::Divide, written, left, right),
            Dyadic::Mod => self.arithmetic(Arithmetic::Mod, written, left, right),
            Dyadic::Rem => self.arithmetic(Arithmetic::Rem, written, left, right),
            Dyadic::Power => self.arithmetic(Arithmetic::Power, written, left, right),
            Dyadic::Concatenate => self.concatenation(written, left, right),
            Dyadic::Equal | Dyadic::In => self.comparison(Comparison::Equal, written, left, right),
            Dyadic::NotEqual => self.comparison(Comparison::NotEqual, written, left, right),
            Dyadic::Less => self.comparison(Comparison::Less, written, left, right),
            Dyadic::LessOrEqual => self.comparison(Comparison::LessOrEqual, written, left, right),
            Dyadic::Greater => self.comparison(Comparison::Greater, written, left, right),
            Dyadic::GreaterOrEqual => {
                self.comparison(Comparison::GreaterOrEqual, written, left, right)
            }
        };
        result.map(|result| result.literal_if(literal && operator != Dyadic::Concatenate))
    }

    pub(super) fn require_operands(
        &mut self,
        written: Written,
        operands: [&Operand; 2],
        wanted: &str,
        test: impl Fn(&Self, ModeId) -> bool,
    ) -> Option<()> {
        let Some(odd) = operands.into_iter().find(|operand| !test(self, operand.mode())) else {
            return Some(());
        };
        let hint = match written.spelling {
            _ if matches!(self.modes()[odd.mode()].kind, ModeKind::Duration | ModeKind::Time) => {
                Some(
                    "times and durations are only compared; `LONG (d)` and `DURATION (n)` convert milliseconds",
                )
            }
            "+" if self.modes().string(odd.mode()).is_some() => {
                Some("strings are joined with `//`")
            }
            "+" | "*" if self.modes().member(odd.mode()).is_some() => {
                Some("OR is the union of powersets, and AND their intersection")
            }
            "AND" | "OR" | "XOR" if self.is_integer(odd.mode()) => Some(
                "to work on the bits of an integer, relabel it as a BOOLS mode with `mode # (x)`",
            ),
            "+" | "-" if self.modes().discrete(odd.mode()).is_some() => {
                Some("SUCC and PRED step a discrete value, and NUM gives its number")
            }
            _ => None,
        };
        let message = format!(
            "`{}` is defined on {wanted}, but this is {}",
            written.spelling,
            self.describe_operand(odd)
        );
        let error = self.error_about(codes::OPERAND, odd.span(), message, &[odd.mode()]);
        if let Some(hint) = hint {
            error.hint(hint);
        }
        None
    }

    pub(super) fn is_number(&self, mode: ModeId) -> bool {
        self.is_integer(mode) || self.modes().float(mode).is_some()
    }

    fn is_logical(&self, mode: ModeId) -> bool {
        let bits =
            self.modes().string(mode).is_some_and(|string| string.element == StringElement::Bool);
        bits || self.is_boolean(mode) || self.modes().member(mode).is_some()
    }

    fn arithmetic(
        &mut self,
        operator: Arithmetic,
        written: Written,
        left: Operand,
        right: Operand,
    ) -> Option<Operand> {
        let integers_only = matches!(operator, Arithmetic::Mod | Arithmetic::Rem);
        self.require_operands(written, [&left, &right], "numbers", Self::is_number)?;
        if integers_only {
            self.require_operands(written, [&left, &right], "integers", Self::is_integer)?;
        }
        let (class, mode) = if operator == Arithmetic::Power {
            if self.is_integer(left.mode()) {
                self.require_kind(&right, "an integer exponent", Self::is_integer)?;
            }
            (left.class, self.modes().root(left.mode()))
        } else {
            self.resulting_class(&left, &right, written.at)?
        };
        let (class, mode) = self.promoted((class, mode), written.at);
        let folded = left
            .value
            .constant()
            .zip(right.value.constant())
            .and_then(|(left, right)| fold::arithmetic(operator, left, right));
        if let (None, Some(failure)) = (
            &folded,
            right
                .known()
                .and_then(|right| fold::undefined_for(operator, right, self.is_integer(mode))),
        ) {
            self.must_fail(failure.exception(), right.span(), failure.message(""))?;
        }
        let operation = ValueKind::Arithmetic {
            operator,
            left: Box::new(left.value),
            right: Box::new(right.value),
        };
        self.settle(folded, operation, class, mode, written.whole)
    }

    /// A bit string that an operator delivers is never varying, but may be dynamic.
    fn logical_mode(&mut self, mode: ModeId) -> ModeId {
        let fixed = self.unvarying(mode);
        if fixed == mode { mode } else { self.dynamic_mode(fixed) }
    }

    /// The length of a string, if it is known now.
    pub(super) fn static_length(&self, operand: &Operand) -> Option<u64> {
        match (operand.value.constant(), self.modes().string(operand.mode())) {
            (Some(Constant::String(elements)), _) => Some(elements.len() as u64),
            (_, string) => string
                .filter(|string| !string.varying && !self.modes()[operand.mode()].dynamic)
                .map(|string| string.length),
        }
    }

    fn logic(
        &mut self,
        operator: Logic,
        written: Written,
        left: Operand,
        right: Operand,
    ) -> Option<Operand> {
        if operator != Logic::Difference {
            self.require_operands(
                written,
                [&left, &right],
                "booleans, bit strings and powersets",
                Self::is_logical,
            )?;
        }
        let (class, mode) = self.resulting_class(&left, &right, written.at)?;
        let lengths = self.static_length(&left).zip(self.static_length(&right));
        if let Some((first, second)) = lengths.filter(|(first, second)| first != second) {
            let message = format!(
                "`{}` needs bit strings of one length, but these have {first} and {second} bits",
                written.spelling
            );
            self.fails_early(codes::STRING_LENGTH, "RANGEFAIL", written.at, message)?;
        }
        let folded = left
            .value
            .constant()
            .zip(right.value.constant())
            .and_then(|(left, right)| fold::logic(operator, left, right));
        let mode = self.logical_mode(mode);
        let mode = match lengths {
            Some((length, _)) if folded.is_some() && self.modes()[mode].dynamic => {
                self.resized(mode, length)
            }
            _ => mode,
        };
        let operation =
            ValueKind::Logic { operator, left: Box::new(left.value), right: Box::new(right.value) };
        self.settle(folded.map(Ok), operation, class, mode, written.whole)
    }
}
