//! Values that an older dialect lets stand for values of another kind (V.10), and GNU's arithmetic.

use super::{arithmetic, monadic};
use crate::checker::Checker;
use crate::term::{Class, Operand};
use chill_model::*;
use chill_source::Span;
use chill_syntax::Rule;
use chill_syntax::ast::Dyadic;

/// GNU CHILL counts a TIME in seconds.
const SECOND: i128 = 1000;

impl Checker<'_> {
    /// An operand as it is where a value of this mode is wanted.
    pub(crate) fn adapted(&mut self, operand: Operand, mode: ModeId) -> Operand {
        use ModeKind::*;
        let is_gnu = self.has(Rule::GnuNumbers, operand.span());
        let is_number =
            is_gnu && operand.class == Class::Derived && self.is_integer(operand.mode());
        let value =
            match (&self.modes()[mode].kind, &self.modes()[operand.mode()].kind, operand.known()) {
                (String(_), ..) => return self.element_as_string(operand),
                (Discrete(_), ..) => return self.string_as_element(operand),
                (Float(_), _, Some(value)) if is_number => {
                    return Operand::constant(
                        Constant::Float(value as f64),
                        ModeId::FLOAT,
                        Class::Derived,
                        operand.span(),
                    );
                }
                (Duration, _, Some(value @ 0..=0xFFFF_FFFF)) if is_number => Value {
                    kind: ValueKind::Constant(Constant::Discrete(value)),
                    mode: ModeId::DURATION,
                    ..operand.value
                },
                (Time, _, Some(value @ 0..=0xFFFF_FFFF)) if is_number => Value {
                    kind: ValueKind::Constant(Constant::Discrete(value * SECOND)),
                    mode: ModeId::TIME,
                    ..operand.value
                },
                (Duration, ..) if is_number => {
                    monadic(Monadic::Convert, operand.value, ModeId::DURATION)
                }
                (Time, ..) if is_number => {
                    let seconds = monadic(Monadic::Assign, operand.value, ModeId::UINT);
                    monadic(
                        Monadic::Reinterpret,
                        arithmetic(Arithmetic::Multiply, seconds, SECOND),
                        ModeId::TIME,
                    )
                }
                (Ref(_), Ptr, _) | (Ptr, Ref(_), _) if is_gnu && operand.class == Class::Value => {
                    match operand.value.constant() {
                        Some(_) => Value { mode, ..operand.value },
                        None => monadic(Monadic::Reinterpret, operand.value, mode),
                    }
                }
                _ => return operand,
            };
        Operand { value, literal: false, ..operand }
    }

    /// The operands of an operator, as they are when they meet.
    pub(crate) fn adapted_pair(
        &mut self,
        operator: Dyadic,
        left: Operand,
        right: Operand,
    ) -> (Operand, Operand) {
        use Dyadic::*;
        let modes = [left.mode(), right.mode()];
        let computes = matches!(operator, Add | Subtract | Multiply | Divide | Mod | Rem)
            || modes.iter().any(|&mode| self.is_integer(mode));
        if computes
            && modes
                .iter()
                .any(|&mode| matches!(self.modes()[mode].kind, ModeKind::Duration | ModeKind::Time))
        {
            return (self.as_number(left), self.as_number(right));
        }
        let mut towards = |operand: Operand, other| match self.modes().string(operand.mode()) {
            None if operator != Concatenate => self.adapted(operand, other),
            _ => operand,
        };
        let left = towards(left, modes[1]);
        let right = towards(right, left.mode());
        (left, right)
    }

    /// A character or boolean as a string of length one; anything else as it is.
    pub(crate) fn element_as_string(&mut self, operand: Operand) -> Operand {
        let element = match operand.mode() {
            _ if !self.has(Rule::ElementStrings, operand.span()) || operand.is_undefined() => {
                return operand;
            }
            mode if self.is_boolean(mode) => StringElement::Bool,
            mode if self.is_character(mode) && self.modes()[mode].size.bytes == 1 => {
                StringElement::Char
            }
            _ => return operand,
        };
        let span = operand.span();
        let kind = match operand.known() {
            Some(code) => ValueKind::Constant(Constant::String([code as u16].into())),
            None => ValueKind::Concatenate(vec![operand.value]),
        };
        Operand::new(kind, self.fixed_string(element, 1), Class::Derived, span)
    }

    /// A string that has, or may have, length one as its element; anything else as it is.
    pub(crate) fn string_as_element(&mut self, operand: Operand) -> Operand {
        let span = operand.span();
        let is_single = |string: &StringMode| {
            !string.varying && (string.length == 1 || self.modes()[operand.mode()].dynamic)
        };
        let Some(StringMode { element, .. }) = self
            .modes()
            .string(operand.mode())
            .filter(is_single)
            .filter(|_| self.has(Rule::ElementStrings, span))
        else {
            return operand;
        };
        if let Some(Constant::String(elements)) = operand.value.constant()
            && let [only] = elements[..]
        {
            return Operand::constant(
                Constant::Discrete(only.into()),
                element.mode(),
                Class::Derived,
                span,
            )
            .literal_if(true);
        }
        let single = monadic(Monadic::Assign, operand.value, self.fixed_string(element, 1));
        let kind = LocationKind::Element {
            base: Box::new(Operand { value: single, ..operand }.held()),
            index: Box::new(Operand::integer(0, span).value),
        };
        let only = Location { kind, mode: element.mode(), span };
        Operand::new(ValueKind::Load(Box::new(only)), element.mode(), Class::Derived, span)
    }

    /// In GNU's dialect, a duration, a time or a reference as a plain integer; anything else as it is.
    pub(crate) fn as_number(&self, operand: Operand) -> Operand {
        let (span, known) = (operand.span(), operand.known());
        let value = match (&self.modes()[operand.mode()].kind, known) {
            _ if !self.has(Rule::GnuNumbers, span) => return operand,
            (ModeKind::Duration, Some(length)) => return Operand::integer(length, span),
            (ModeKind::Time, Some(time)) => return Operand::integer(time / SECOND, span),
            (ModeKind::Duration, None) => monadic(Monadic::Convert, operand.value, ModeId::LONG),
            (ModeKind::Time, None) => arithmetic(
                Arithmetic::Divide,
                monadic(Monadic::Reinterpret, operand.value, ModeId::LONG),
                SECOND,
            ),
            (ModeKind::Ref(_) | ModeKind::Ptr, _) => {
                monadic(Monadic::Reinterpret, operand.value, ModeId::LONG)
            }
            _ => return operand,
        };
        Operand::new(value.kind, value.mode, Class::Derived, span)
    }

    /// GNU CHILL computes on narrow integers in a wider mode, so that only storing the result can fail. INT keeps to
    /// its own mode where the program expects OVERFLOW and not RANGEFAIL.
    pub(crate) fn promoted(&self, (class, mode): (Class, ModeId), at: Span) -> (Class, ModeId) {
        let is_narrow = self.is_integer(mode)
            && self.modes()[mode].size.bytes < 4
            && self.has(Rule::GnuNumbers, at);
        let expects = |name: &str| self.at.handled.iter().flatten().any(|each| each.0 == name);
        if is_narrow
            && !(mode == self.gnu_integer("INT") && expects("OVERFLOW") && !expects("RANGEFAIL"))
        {
            (Class::Derived, ModeId::LONG)
        } else {
            (class, mode)
        }
    }

    /// The class of an operation on strong numbers of different widths, which only GNU's modes allow.
    pub(crate) fn mixed_class(&self, a: &Operand, b: &Operand) -> Option<(Class, ModeId)> {
        let modes = self.modes();
        let [p, q] = [a, b].map(|operand| modes.root(operand.mode()));
        match (modes.float(p), modes.float(q)) {
            _ if (a.class, b.class) != (Class::Value, Class::Value) => None,
            (Some(first), Some(second)) if first.width != second.width => {
                Some((Class::Derived, ModeId::FLOAT))
            }
            _ => (self.is_integer(p) && modes.bounds(p) != modes.bounds(q))
                .then_some((Class::Derived, ModeId::LONG)),
        }
    }
}
