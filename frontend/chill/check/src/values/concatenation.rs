//! The concatenation of strings (5.3.6).

use super::fold;
use super::literal::LONGEST_CONSTANT;
use super::operator::Written;
use crate::checker::Checker;
use crate::term::{Class, Operand};
use chill_model::*;

impl Checker<'_> {
    pub(super) fn concatenation(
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

fn joined(left: Value, right: Value) -> Vec<Value> {
    let parts = |value: Value| {
        if let ValueKind::Concatenate(parts) = value.kind { parts } else { vec![value] }
    };
    let mut all = parts(left);
    all.extend(parts(right));
    all
}
