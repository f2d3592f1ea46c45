//! READTEXT and WRITETEXT (7.5.3).

use crate::checker::{Checker, all};
use crate::codes;
use crate::term::{Place, Regionality, Term};
use chill_abi::io::{Direction, ItemKind, Operands, check_call};
use chill_model::io::{IoCall, TextItem, TextTransfer};
use chill_model::*;
use chill_source::Span;
use chill_syntax::Rule;
use chill_syntax::ast::Expression;

impl<'a> Checker<'a> {
    pub(super) fn text_transfer(
        &mut self,
        write: bool,
        arguments: &[&'a Expression],
        span: Span,
    ) -> Option<IoCall> {
        let text = self.text_argument(arguments[0], write)?;
        let (index, rest) = self.indexed(&text, &arguments[1..], 1, span)?;
        let format = self.operand_of_kind(rest[0], "a format string", Self::is_character_string);
        let (items, kinds): (Vec<_>, Vec<_>) =
            all(rest[1..].iter().map(|item| self.text_item(item, write)))?.into_iter().unzip();
        let format = format?.value;
        if let Some(Constant::String(characters)) = format.constant() {
            let assignable = |item: usize| matches!(items.get(item), Some(TextItem::Location(_)));
            let operands = Operands {
                text_location: self.access_of(text.mode()).is_some(),
                assignable: &assignable,
            };
            if let Err(error) = check_call(
                characters,
                if write { Direction::Write } else { Direction::Read },
                &kinds,
                operands,
            ) {
                let item = error.item.and_then(|item| rest.get(item + 1));
                let at = item.map_or_else(
                    || self.place_in_literal(format.span, characters.len(), error.offset),
                    |item| item.span,
                );
                self.fails_early(codes::FORMAT, "TEXTFAIL", at, error.to_string())?;
            }
        }
        Some(IoCall::Text(TextTransfer {
            write,
            text: text.location,
            index,
            format,
            items,
            lower_case: self.is_lower_case(span),
            fixed_digits: self.has(Rule::FixedDigits, span),
        }))
    }

    /// One character of a string literal, if the literal is written without escapes; otherwise all of it.
    fn place_in_literal(&self, literal: Span, length: usize, offset: usize) -> Span {
        let text = self.sources.slice(literal);
        let start = literal.start + 1 + offset as u32;
        if text.len() == length + 2 && text.is_ascii() && text.starts_with('"') && offset <= length
        {
            Span { start, end: start + 1, ..literal }
        } else {
            literal
        }
    }

    fn is_character_string(&self, mode: ModeId) -> bool {
        self.modes().string(mode).is_some_and(|string| string.element != StringElement::Bool)
    }

    fn text_argument(&mut self, syntax: &'a Expression, write: bool) -> Option<Place> {
        let term = self.term(syntax, None)?;
        let mode = term.mode().unwrap_or(ModeId::ERROR);
        let varying = self.modes().string(mode).is_some_and(|string| string.varying);
        let problem = match term {
            Term::Place(place) if matches!(self.modes()[mode].kind, ModeKind::Text(_)) => {
                return self.require_referable(&place).map(|()| place);
            }
            _ if !self.is_character_string(mode) => {
                "is neither a text location nor a character string"
            }
            Term::Place(place) if varying => {
                self.require_referable(&place)?;
                return (!write || self.require_assignable(&place).is_some()).then_some(place);
            }
            Term::Place(_) => "is a string location that is not VARYING",
            Term::Operand(operand) if !write => {
                return Some(Place {
                    location: operand.held(),
                    unreferable: None,
                    regionality: Regionality::Extra,
                });
            }
            _ => "is not a location, so nothing can be written to it",
        };
        self.error(codes::TRANSFER, syntax.span, format!("{} {problem}", self.quote(syntax.span)))
            .hint("the first argument is a text location such as `stdout`, or a CHARS (n) VARYING location");
        None
    }

    fn text_item(&mut self, syntax: &'a Expression, write: bool) -> Option<(TextItem, ItemKind)> {
        let (item, mode) = match self.term(syntax, None)? {
            Term::Place(place) if !write && !self.modes()[place.mode()].read_only => {
                (TextItem::Location(place.location.clone()), place.mode())
            }
            Term::Device(device) if !write => return self.not_in_memory(&device),
            term => {
                let operand = self.operand_of(term, syntax.span)?;
                let operand = self.as_number(operand);
                let mode = operand.mode();
                (TextItem::Value(operand.value), mode)
            }
        };
        let kind = match &self.modes()[mode].kind {
            ModeKind::Discrete(discrete) => match discrete.kind {
                DiscreteKind::Integer => ItemKind::Integer,
                DiscreteKind::Boolean => ItemKind::Boolean,
                DiscreteKind::Character => ItemKind::Character,
                DiscreteKind::Set(_) => ItemKind::Set,
            },
            ModeKind::Float(_) => ItemKind::Float,
            ModeKind::String(StringMode { element: StringElement::Bool, .. }) => {
                ItemKind::BitString
            }
            ModeKind::String(_) => ItemKind::CharacterString,
            _ => {
                self.error_about(codes::TRANSFER, syntax.span, format!("{} has no form as text", self.describe(mode)), &[mode])
                    .hint("only discrete values, floating point numbers and strings are read and written as text");
                return None;
            }
        };
        Some((item, kind))
    }
}
