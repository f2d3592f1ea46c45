//! Expressions and literals.

use super::Builder;
use crate::ast::{Characters, CharactersPart, Dyadic, Expression, ExpressionKind};
use crate::codes;
use crate::lexer::{Literal, Quoting};
use std::ops::Range;

impl<'a> Builder<'a> {
    pub(crate) fn expression(&mut self, tokens: Range<usize>, kind: ExpressionKind) -> Expression {
        let kind = if self.fits(&tokens, 1) { kind } else { ExpressionKind::Error };
        Expression { kind, span: self.span(tokens) }
    }

    pub(crate) fn dyadic(
        &mut self,
        tokens: Range<usize>,
        left: Expression,
        (operator, at): (Dyadic, usize),
        right: Expression,
    ) -> Expression {
        let (left, right) = (Box::new(left), Box::new(right));
        self.expression(
            tokens,
            ExpressionKind::Dyadic { operator, operator_span: self.token_span(at), left, right },
        )
    }

    pub(crate) fn literal(&self, index: usize) -> ExpressionKind {
        match self.value(index) {
            &Literal::Integer(value) => ExpressionKind::Integer(value),
            &Literal::Float { value, digits } => ExpressionKind::Float { value, digits },
            Literal::Bits(bits) => ExpressionKind::Bits(bits.clone()),
            Literal::Characters { form, codes } => {
                characters(*form, vec![CharactersPart::Codes(codes.clone())])
            }
        }
    }

    /// Each of `sequences` is a run of characters and the expressions of the control sequence after it.
    pub(crate) fn computed_literal(
        &mut self,
        sequences: Vec<(usize, Vec<Expression>)>,
        tail: usize,
    ) -> ExpressionKind {
        let span = self.span(sequences[0].0..tail + 1);
        let Literal::Characters { form, .. } = *self.value(tail) else {
            return ExpressionKind::Error;
        };
        let mut parts = Vec::new();
        for (run, expressions) in sequences.into_iter().chain([(tail, Vec::new())]) {
            if let Literal::Characters { codes, .. } = self.value(run)
                && !codes.is_empty()
            {
                parts.push(CharactersPart::Codes(codes.clone()));
            }
            parts.extend(expressions.into_iter().map(CharactersPart::Computed));
        }
        let form = Quoting { single: form.single || form.old && matches!(parts[..], [_]), ..form };
        // 5.2.4.5
        if form.single && parts.len() != 1 {
            let message = "a character literal holds one character, and this has more";
            self.reject(codes::CHARACTERS, span, message, codes::CHARACTERS.hint);
        }
        characters(form, parts)
    }

    pub(super) fn value(&self, index: usize) -> &'a Literal {
        &self.lexed.literals[self.tokens[index].literal as usize]
    }
}

/// What START makes of the call after it.
pub(crate) fn started(call: Expression) -> ExpressionKind {
    match call.kind {
        ExpressionKind::Apply { base, arguments } => {
            ExpressionKind::Start { process: base, arguments }
        }
        _ => ExpressionKind::Error,
    }
}

fn characters(form: Quoting, parts: Vec<CharactersPart>) -> ExpressionKind {
    let characters = Characters { wide: form.wide, parts };
    if form.single {
        ExpressionKind::Character(characters)
    } else {
        ExpressionKind::String(characters)
    }
}
