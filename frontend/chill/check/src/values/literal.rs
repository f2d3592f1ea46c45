//! Character and string literals (5.2.4.5, 5.2.4.8, 5.3.9).

use crate::checker::{Checker, all, counted};
use crate::codes;
use crate::term::{Class, Operand};
use chill_model::{Constant, StringElement};
use chill_source::Span;
use chill_syntax::ast::{Characters, CharactersPart, Expression};
use std::sync::Arc;

/// The most elements of a constant string.
pub(super) const LONGEST_CONSTANT: u64 = 1 << 24;

fn element(characters: &Characters) -> StringElement {
    if characters.wide { StringElement::WideChar } else { StringElement::Char }
}

impl<'a> Checker<'a> {
    pub(super) fn character_literal(
        &mut self,
        characters: &'a Characters,
        span: Span,
    ) -> Option<Operand> {
        match self.codes(characters)?[..] {
            [code] => Some(
                Operand::constant(
                    Constant::Discrete(code.into()),
                    element(characters).mode(),
                    Class::Derived,
                    span,
                )
                .literal_if(true),
            ),
            ref codes => {
                let message =
                    format!("a character literal has one character, and this has {}", codes.len());
                self.error(codes::STRING_LENGTH, span, message)
                    .hint("write a string between double quotes");
                None
            }
        }
    }

    pub(super) fn string_literal(
        &mut self,
        characters: &'a Characters,
        span: Span,
    ) -> Option<Operand> {
        let codes = self.codes(characters)?;
        Some(self.string_constant(element(characters), codes.into(), span))
    }

    fn codes(&mut self, characters: &'a Characters) -> Option<Vec<u16>> {
        let most = if characters.wide { u64::from(u16::MAX) } else { u64::from(u8::MAX) };
        let parts = all(characters.parts.iter().map(|part| match part {
            CharactersPart::Codes(codes) => Some(codes.clone()),
            CharactersPart::Computed(code) => {
                Some(vec![self.natural(code, 0..=most, "the code of a character")? as u16])
            }
        }))?;
        Some(parts.concat())
    }

    pub(super) fn string_constant(
        &mut self,
        element: StringElement,
        elements: Arc<[u16]>,
        span: Span,
    ) -> Operand {
        let mode = self.fixed_string(element, elements.len() as u64);
        Operand::constant(Constant::String(elements), mode, Class::Derived, span)
    }

    /// `(count) "text"`
    pub(super) fn repetition(
        &mut self,
        count: &'a Expression,
        literal: &'a Expression,
        span: Span,
    ) -> Option<Operand> {
        let (count, once) = (
            self.natural(count, 0..=LONGEST_CONSTANT, "the number of repetitions"),
            self.operand(literal, None)?,
        );
        let once = self.element_as_string(once);
        let (Some(Constant::String(elements)), Some(string)) =
            (once.value.constant(), self.modes().string(once.mode()))
        else {
            self.error(codes::OPERAND, literal.span, "only a string literal can be repeated")
                .hint("write it between double quotes");
            return None;
        };
        if count? * string.length > LONGEST_CONSTANT {
            return self.fail(
                codes::LIMIT,
                span,
                format!("a constant string has at most {}", counted(LONGEST_CONSTANT, "element")),
            );
        }
        Some(self.string_constant(string.element, elements.repeat(count? as usize).into(), span))
    }
}
