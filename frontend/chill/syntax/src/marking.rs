//! Decisions that need more than one token of look-ahead, made in linear time before parsing.

use crate::lexer::{Lexed, Literal, Quoting};
use crate::token::{Kind, Token};

pub(crate) fn mark(lexed: &mut Lexed) {
    mark_labels(&mut lexed.tokens);
    mark_piecewise_words(lexed);
    end_control_parts(lexed);
}

fn kind_at(tokens: &[Token], index: usize) -> Kind {
    tokens.get(index).map_or(Kind::EndOfFile, |token| token.kind)
}

/// Finds each `(` that starts a label: its `)` is followed by `:`, perhaps after more labels.
fn mark_labels(tokens: &mut [Token]) {
    // Brackets, and each CASE inside one.
    let mut open: Vec<usize> = Vec::new();
    let mut opener_of = vec![None; tokens.len()];
    // The index range of a text mode is the one place where a colon outside brackets follows an expression.
    let mut after_text_mode = false;
    for index in 0..tokens.len() {
        let innermost = open.last().map(|&opener| tokens[opener].kind);
        match (tokens[index].kind, innermost) {
            (Kind::Open | Kind::OpenSquare | Kind::OpenTuple | Kind::QuotedHead, _)
            | (Kind::Case, Some(_)) => {
                open.push(index);
            }
            (Kind::Close | Kind::CloseSquare | Kind::CloseTuple | Kind::QuotedTail, _) => {
                opener_of[index] = open.pop().filter(|&opener| tokens[opener].kind == Kind::Open);
            }
            (Kind::Text | Kind::Wtext, None) => after_text_mode = true,
            (Kind::On, None) => after_text_mode = false,
            (word @ (Kind::Semicolon | Kind::Esac), _) => {
                after_text_mode = false;
                // A bracket that was left open must not affect the statements after it.
                while open.pop_if(|opener| tokens[*opener].kind != Kind::Case).is_some() {}
                open.pop_if(|_| word == Kind::Esac);
            }
            (Kind::Colon, None) if after_text_mode => after_text_mode = false,
            (Kind::Colon, None | Some(Kind::Case | Kind::OpenSquare | Kind::OpenTuple)) => {
                mark_labels_before(index, innermost, tokens, &opener_of);
            }
            _ => {}
        }
    }
}

fn mark_labels_before(
    colon: usize,
    inside: Option<Kind>,
    tokens: &mut [Token],
    opener_of: &[Option<usize>],
) {
    let mut separator = colon;
    while let Some(opener) = separator.checked_sub(1).and_then(|closer| opener_of[closer]) {
        let before = kind_at(tokens, opener.wrapping_sub(1));
        let starts_item = matches!(
            before,
            Kind::Comma | Kind::Semicolon | Kind::Of | Kind::OpenSquare | Kind::OpenTuple
        );
        if inside.is_some() && !starts_item {
            return;
        }
        tokens[opener].kind = Kind::OpenLabel;
        // An item of a tuple has one label list; elsewhere there is one for each selector (12.3).
        if before != Kind::Comma || matches!(inside, Some(Kind::OpenSquare | Kind::OpenTuple)) {
            return;
        }
        separator = opener - 1;
    }
}

/// The headings of 10.10, whose later words could also start the first statement of a body.
fn mark_piecewise_words(Lexed { tokens, literals, .. }: &mut Lexed) {
    for index in 0..tokens.len() {
        let around = |offset| kind_at(tokens, index.wrapping_add_signed(offset));
        let is_string = |token: Token| {
            matches!(
                literals[token.literal as usize],
                Literal::Characters {
                    form: Quoting { single: false, .. } | Quoting { old: true, .. },
                    ..
                }
            )
        };
        tokens[index].kind = match tokens[index].kind {
            Kind::Context if around(1) == Kind::Remote => Kind::ContextRemote,
            Kind::Context if (around(1), around(2)) == (Kind::Module, Kind::Remote) => {
                Kind::ContextModule
            }
            Kind::Spec if matches!(around(1), Kind::Module | Kind::Region | Kind::Remote) => {
                continue;
            }
            Kind::Spec if matches!(around(-1), Kind::Module | Kind::Region | Kind::Task) => {
                Kind::SpecSuffix
            }
            Kind::Name if around(-1) == Kind::Remote && around(1) != Kind::Colon => {
                Kind::Designator
            }
            Kind::Quoted if around(-1) == Kind::Remote && is_string(tokens[index]) => {
                Kind::Designator
            }
            _ => continue,
        };
    }
}

/// Supplies the `;` after the control part of a DO action, which the examples of Z.200 often leave out, and
/// after an invariant, which has none (3.15.2).
fn end_control_parts(lexed: &mut Lexed) {
    let mut ended = Vec::with_capacity(lexed.tokens.len());
    let mut in_control_part = false;
    for (index, &token) in lexed.tokens.iter().enumerate() {
        if in_control_part && starts_body(lexed, index) {
            let end = lexed.tokens[index - 1].end;
            ended.push(Token::new(Kind::Semicolon, end, end));
            in_control_part = false;
        }
        match token.kind {
            Kind::Do => {
                in_control_part = matches!(
                    kind_at(&lexed.tokens, index + 1),
                    Kind::For | Kind::While | Kind::With
                )
            }
            Kind::Invariant => in_control_part = true,
            Kind::Semicolon => in_control_part = false,
            _ => {}
        }
        ended.push(token);
    }
    lexed.tokens = ended;
}

/// Whether an expression ends before this token and a statement starts with it.
fn starts_body(lexed: &Lexed, index: usize) -> bool {
    let around = |offset| kind_at(&lexed.tokens, index.wrapping_add_signed(offset));
    let is_complete =
        around(-1).ends_operand() || matches!(around(-1), Kind::Ever | Kind::Fi | Kind::Esac);
    match around(0) {
        Kind::Name if around(-1) == Kind::Arrow => around(1) == Kind::Assign,
        // A name that starts no statement is more likely a misspelt reserved word.
        Kind::Name => {
            use Kind::*;
            is_complete
                && (matches!(around(1), Assign | Open | Comma | Dot | Arrow | Colon | Bang | Sharp)
                    || around(2) == Assign)
        }
        Kind::Open => around(-1) == Kind::Ever,
        word => {
            (is_complete || around(-1) == Kind::Arrow)
                && (word.starts_statement() || matches!(word, Kind::Od | Kind::End))
        }
    }
}
