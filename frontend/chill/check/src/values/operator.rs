//! Monadic and dyadic operators (5.3.3 to 5.3.9).

use super::fold::{self, Failure};
use super::literal::LONGEST_CONSTANT;
use crate::checker::Checker;
use crate::codes;
use crate::term::{Class, Operand};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{self, Dyadic, Expression, ExpressionKind};

/// An operator as it is written.
#[derive(Clone, Copy)]
struct Written {
    spelling: &'static str,
    at: Span,
    /// With its operands.
    whole: Span,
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
    fn settle(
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

    fn require_operands(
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

    fn comparison(
        &mut self,
        operator: Comparison,
        written: Written,
        left: Operand,
        right: Operand,
    ) -> Option<Operand> {
        self.resulting_class(&left, &right, written.at)?;
        if !matches!(operator, Comparison::Equal | Comparison::NotEqual) {
            self.require_operands(
                written,
                [&left, &right],
                "discrete, floating point, timing, string and powerset values",
                |checker, mode| {
                    use ModeKind::*;
                    matches!(
                        checker.modes()[mode].kind,
                        Discrete(_) | Float(_) | Duration | Time | String(_) | Powerset { .. }
                    )
                },
            )?;
        }
        let is_tuple = |operand: &&Operand| {
            matches!(operand.value.kind, ValueKind::ArrayTuple(_) | ValueKind::StructTuple(_))
        };
        if let Some(tuple) = [&left, &right]
            .into_iter()
            .filter(is_tuple)
            .find(|tuple| self.modes()[tuple.mode()].dynamic)
        {
            return self.fail(
                codes::NEEDS_MODE,
                tuple.span(),
                "this tuple cannot take its size from a value whose size is not known",
            );
        }
        let (left_mode, right_mode) = (left.mode(), right.mode());
        let (left, right) =
            (self.rounded_like(left, right_mode), self.rounded_like(right, left_mode));
        let folded = left
            .value
            .constant()
            .zip(right.value.constant())
            .and_then(|(left, right)| fold::comparison(operator, left, right));
        let operation = ValueKind::Compare {
            operator,
            left: Box::new(left.value),
            right: Box::new(right.value),
        };
        self.settle(
            folded.map(|holds| Ok(Constant::boolean(holds))),
            operation,
            Class::Derived,
            ModeId::BOOL,
            written.whole,
        )
    }

    /// A float literal has the precision of what it is compared with, so that `x = 0.1` holds after `x := 0.1`.
    fn rounded_like(&self, mut operand: Operand, other: ModeId) -> Operand {
        if let (Class::Derived, ValueKind::Constant(Constant::Float(value)), Some(float)) =
            (operand.class, &mut operand.value.kind, self.modes().float(other))
            && float.width.round(*value).is_finite()
        {
            *value = float.width.round(*value);
        }
        operand
    }

    fn membership(&mut self, element: &'a Expression, set: &'a Expression) -> Option<Operand> {
        let span = element.span.to(set.span);
        if let ExpressionKind::Tuple { mode: None, items } = &set.kind {
            let element = self.discrete(element, None)?;
            return self.membership_in_list(element, items, set.span, span);
        }
        let powerset = self.operand_of_kind(set, "a powerset", |checker, mode| {
            checker.modes().member(mode).is_some()
        });
        let member = powerset.as_ref().and_then(|powerset| self.modes().member(powerset.mode()));
        let element = self.compatible_operand(element, member.unwrap_or(ModeId::ERROR))?;
        Some(member_of(element, powerset?, span))
    }

    /// `x IN [a, b : c]`, where the powerset is of whatever mode `x` has.
    fn membership_in_list(
        &mut self,
        element: Operand,
        items: &'a [ast::TupleItem],
        list: Span,
        span: Span,
    ) -> Option<Operand> {
        const LARGEST: u64 = 1 << 16;
        let root = self.modes().root(element.mode());
        let mode = self.program.modes.add(ModeKind::Powerset { member: root });
        let powerset = self.powerset_tuple(mode, root, items, list)?;
        if let (None, Some(Constant::Powerset(members))) =
            (element.known(), powerset.value.constant())
        {
            let answer = |holds| Value {
                kind: ValueKind::Constant(Constant::boolean(holds)),
                mode: ModeId::BOOL,
                span,
            };
            let alternatives = vec![(vec![Some(members.clone())], answer(true))];
            let selection = Selection {
                selectors: vec![(element.value, None)],
                alternatives,
                otherwise: Some(answer(false)),
            };
            return Some(Operand::new(
                ValueKind::Case(Box::new(selection)),
                ModeId::BOOL,
                Class::Derived,
                span,
            ));
        }
        let feasible =
            powerset.value.constant().is_some() || self.modes().value_count(root) <= LARGEST;
        self.require(
            feasible,
            codes::NEEDS_MODE,
            list,
            "nothing here says which powerset mode this tuple has",
        )?;
        Some(member_of(element, powerset, span))
    }

    fn concatenation(
        &mut self,
        written: Written,
        left: Operand,
        right: Operand,
    ) -> Option<Operand> {
        let [Some(first), Some(second)] =
            [&left, &right].map(|operand| self.as_string(operand.mode()))
        else {
            self.require_operands(
                written,
                [&left, &right],
                "strings, characters and booleans",
                |checker, mode| checker.as_string(mode).is_some(),
            );
            return None;
        };
        let strings: Vec<_> = [&left, &right]
            .into_iter()
            .filter(|operand| self.modes().string(operand.mode()).is_some())
            .collect();
        let (class, origin) = match strings[..] {
            [only]
                if (first.element == StringElement::Bool)
                    == (second.element == StringElement::Bool) =>
            {
                (only.class, Some(only.mode()))
            }
            [] if first.element == second.element => (Class::Derived, None),
            _ => self
                .resulting_class(&left, &right, written.at)
                .map(|(class, mode)| (class, Some(mode).filter(|_| !strings.is_empty())))?,
        };
        let element = origin
            .and_then(|mode| self.modes().string(mode))
            .map_or(first.element.max(second.element), |string| string.element);
        let parts = [left, right].map(|part| match self.modes().string(part.mode()) {
            Some(_) => Some(part),
            None => self.fit(
                Operand { class: Class::Derived, ..part },
                element.mode(),
                super::Condition::Static,
            ),
        });
        let [Some(left), Some(right)] = parts else { return None };
        let length = |part: &Operand| {
            self.modes().string(part.mode()).map_or(Some(1), |_| self.static_length(part))
        };
        let exact = length(&left).zip(length(&right)).map(|(first, second)| first + second);
        let origin = origin.unwrap_or_else(|| self.fixed_string(element, 0));
        let origin = self.unvarying(origin);
        let mode = self.resized(origin, exact.unwrap_or(first.length + second.length));
        let mode = if exact.is_some() {
            self.storable(mode, written.whole)?
        } else {
            self.dynamic_mode(mode)
        };
        let folded = left
            .value
            .constant()
            .zip(right.value.constant())
            .filter(|_| exact <= Some(LONGEST_CONSTANT));
        let kind = match folded.and_then(|(left, right)| fold::concatenation(left, right)) {
            Some(constant) => ValueKind::Constant(constant),
            None => ValueKind::Concatenate(joined(left.value, right.value)),
        };
        Some(Operand::new(kind, mode, class, written.whole))
    }

    /// A character or boolean counts as a string of one element.
    fn as_string(&self, mode: ModeId) -> Option<StringMode> {
        let element = match self.modes()[mode].size.bytes {
            _ if self.is_boolean(mode) => StringElement::Bool,
            1 if self.is_character(mode) => StringElement::Char,
            _ if self.is_character(mode) => StringElement::WideChar,
            _ => return self.modes().string(mode),
        };
        Some(StringMode { element, length: 1, varying: false, short_length: false })
    }
}

fn member_of(element: Operand, powerset: Operand, span: Span) -> Operand {
    let kind = match (element.known(), powerset.value.constant()) {
        (Some(value), Some(Constant::Powerset(members))) => {
            ValueKind::Constant(Constant::boolean(members.contains(value)))
        }
        _ => ValueKind::Member {
            element: Box::new(element.value),
            powerset: Box::new(powerset.value),
        },
    };
    Operand::new(kind, ModeId::BOOL, Class::Derived, span)
}

fn joined(left: Value, right: Value) -> Vec<Value> {
    let parts = |value: Value| {
        if let ValueKind::Concatenate(parts) = value.kind { parts } else { vec![value] }
    };
    let mut all = parts(left);
    all.extend(parts(right));
    all
}
