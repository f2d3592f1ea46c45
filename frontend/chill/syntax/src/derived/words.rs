//! Tokens whose kind depends on their neighbours (V.11, V.13, V.31).

use crate::lexer::Lexed;
use crate::token::Kind::{self, *};
use crate::token::Token;
use crate::{Form, Rule};
use std::collections::HashSet;

/// `plain_names` has the starts of the names that are certainly not operators.
pub(super) fn classify(tokens: &mut [Token], lexed: &Lexed, plain_names: &HashSet<u32>) {
    if lexed.dialect.has(Rule::OperatorNames) {
        find_operators(tokens, lexed, plain_names);
    }
    if lexed.dialect.has(Form::EqualAssigns) {
        find_assignments(tokens);
    }
    if lexed.reads(Form::ReceiveExpression) {
        find_receive_expressions(tokens);
    }
}

fn kind_at(tokens: &[Token], index: usize) -> Kind {
    tokens.get(index).map_or(EndOfFile, |token| token.kind)
}

fn starts_primary(kind: Kind) -> bool {
    matches!(
        kind,
        Name | Number | Quoted | QuotedHead | Bad | Open | OpenSquare | OpenTuple | Start | Receive
    )
}

fn find_operators(tokens: &mut [Token], lexed: &Lexed, plain_names: &HashSet<u32>) {
    let is_procedure = |word: &str| {
        tokens.windows(2).any(|pair| pair[1].kind == Colon && lexed.spells(pair[0], word))
    };
    let (defines_not, defines_bin) = (is_procedure("NOT"), is_procedure("BIN"));
    for index in 1..tokens.len() {
        let (token, before, after) =
            (tokens[index], tokens[index - 1].kind, kind_at(tokens, index + 1));
        let Some(word) = [And, Or, Xor, Mod, Rem, Not, Bin]
            .into_iter()
            .find(|word| lexed.spells(token, word.terminal()))
        else {
            continue;
        };
        let is_operator = match word {
            _ if matches!(before, Dot | Bang) => false,
            Bin => after == Open && !defines_bin && is_one_length(&tokens[index + 2..]),
            _ if plain_names.contains(&token.start) => false,
            Not => starts_primary(after) && !(defines_not && after == Open),
            _ => {
                (before.ends_operand() || before == Arrow)
                    && (starts_primary(after) || matches!(after, Minus | Arrow | Assign | Equal))
            }
        };
        if is_operator {
            tokens[index].kind = word;
        }
    }
}

/// Whether there is no colon before the bracket closes, as there is in a range of BIN.
fn is_one_length(tokens: &[Token]) -> bool {
    let mut depth = 0;
    let end = tokens.iter().find(|token| {
        depth += i32::from(token.kind == Open) - i32::from(token.kind == Close);
        depth < 0 || token.kind == Semicolon || depth == 0 && token.kind == Colon
    });
    end.is_some_and(|token| token.kind == Close)
}

/// The first `=` outside brackets assigns, in an action, a declaration or an iteration.
fn find_assignments(tokens: &mut [Token]) {
    let (mut depth, mut may_assign, mut in_list, mut before) = (0u32, true, false, Semicolon);
    for token in tokens {
        match token.kind {
            Semicolon => (depth, may_assign, in_list) = (0, true, false),
            Open | OpenSquare | OpenTuple => depth += 1,
            Close | CloseSquare | CloseTuple => depth = depth.saturating_sub(1),
            _ if depth > 0 => {}
            Then | Else | Colon => may_assign = true,
            Dcl | For => (may_assign, in_list) = (true, true),
            Comma if in_list || before == End => (may_assign, in_list) = (true, true),
            Equal if may_assign => (token.kind, may_assign) = (Assign, false),
            Assign => may_assign = false,
            If | Elsif | While | Assert | Case | Return | Result | Syn | Synmode | Newmode
            | Signal => (may_assign, in_list) = (false, false),
            _ => {}
        }
        before = token.kind;
    }
}

fn find_receive_expressions(tokens: &mut [Token]) {
    for index in 1..tokens.len() {
        let before = tokens[index - 1].kind;
        let wants_operand = before.is_dyadic_operator() && before != In
            || matches!(before, Assign | Open | Comma | OpenSquare | Return | Result);
        if tokens[index].kind == Receive && (wants_operand || kind_at(tokens, index + 1) == Name) {
            tokens[index].kind = ReceiveValue;
        }
    }
}
