//! Slips of one token: one that is missing, surplus, misspelt or wrong.

use super::nesting::closer;
use super::site::{Edit, Site};
use super::{Repair, Trust, wording};
use crate::codes;
use crate::token::Kind;
use chill_source::Diagnostic;

/// Tokens that are easily left out or mistyped, likeliest first.
const PUNCTUATION: &[Kind] = {
    use Kind::*;
    &[
        Close,
        CloseSquare,
        CloseTuple,
        Then,
        Of,
        Fi,
        Esac,
        Timeout,
        Semicolon,
        Comma,
        Assign,
        Colon,
        Equal,
        Open,
        To,
        In,
    ]
};

/// The guess that takes the parser furthest, and of those the likeliest.
pub(super) fn repair(site: &Site) -> Option<Repair> {
    // What lies further on may have errors of its own, and must not decide between guesses.
    let horizon = site.statement_end(site.at + 1);
    let likely = likely_slips(site).map(|repair| (repair, true));
    let mut best = None;
    let mut furthest = site.at;
    for (repair, is_likely) in likely.chain(other_slips(site).map(|repair| (repair, false))) {
        let edit = repair.edit.as_ref()?;
        let reach = site.reach(edit).min(horizon);
        let convincing = site.convincing_reach(edit);
        if is_likely && reach >= convincing {
            return Some(repair);
        }
        if reach > furthest && (is_likely || reach >= convincing) {
            (best, furthest) = (Some(repair), reach);
        }
        if furthest == horizon {
            break;
        }
    }
    best
}

/// These are believed if they only take the parser past the error.
fn likely_slips<'a>(site: &'a Site) -> impl Iterator<Item = Repair> + 'a {
    let semicolon =
        missing_semicolon(site).map(|(edit, error)| Repair::new(edit, error, Trust::Certain));
    let parentheses =
        empty_parentheses(site).map(|(edit, error)| Repair::new(edit, error, Trust::Guess));
    semicolon
        .into_iter()
        .chain(site.recent().filter_map(|index| misspelt(site, index)))
        .chain(parentheses)
}

fn other_slips<'a>(site: &'a Site) -> impl Iterator<Item = Repair> + 'a {
    let guess = |(edit, error)| Repair::new(edit, error, Trust::Guess);
    let unexpected = move |edit| guess((edit, wording::unexpected(site)));
    let makes_empty_action = |kind| kind == Kind::Semicolon && site.expects(Kind::Goto);
    let punctuation = move || {
        PUNCTUATION
            .iter()
            .copied()
            .filter(move |&kind| site.expects(kind) && !makes_empty_action(kind))
    };
    let operands = [Kind::Bad, Kind::Name].into_iter().filter(|&kind| site.expects(kind));
    let omissions = punctuation().filter(|&kind| is_plainly_missing(site, kind));
    // Without a word that shapes the statements, the text around it would make no sense either.
    let shapes_statements = site.found().ends_statements() || site.found().starts_statement();
    let can_change =
        site.found() != Kind::EndOfFile && (!shapes_statements || site.is_in_brackets());
    let removal = can_change.then(|| site.replace(site.at..site.at + 1, &[]));
    let changes = punctuation().chain(operands.clone()).filter(move |_| can_change);

    (trailing_comma(site).into_iter().map(guess))
        .chain(omissions.map(move |kind| guess(missing(site, site.at, kind))))
        .chain(
            site.recent()
                .take(2)
                .filter(|&index| !is_plainly_reserved(site, index))
                .filter_map(|index| reserved_word_as_name(site, index)),
        )
        .chain(operands.map(move |kind| unexpected(site.insert(site.at, &[kind]))))
        .chain(removal.map(unexpected))
        .chain(changes.map(move |kind| unexpected(site.change(site.at, kind))))
        .chain(punctuation().map(move |kind| unexpected(site.insert(site.at, &[kind]))))
}

/// False where naming this token would mislead, because others would fit as well or a hint says more.
fn is_plainly_missing(site: &Site, kind: Kind) -> bool {
    wording::hint(site).is_none()
        && match kind {
            Kind::Open => !site.expects(Kind::Number) && !site.follows_operand(),
            Kind::Equal | Kind::In | Kind::Colon | Kind::Comma => !site.expects(Kind::Power),
            _ => true,
        }
}

/// A reserved word with parentheses, where a statement could start, would pass for a call but is seldom one.
fn is_plainly_reserved(site: &Site, index: usize) -> bool {
    index == site.at && site.expects(Kind::Goto) && site.kind(index + 1) == Kind::Open
}

/// A semicolon at the end of the line before. The parser may have gone on into this line before it noticed.
pub(super) fn missing_semicolon(site: &Site) -> Option<(Edit, Diagnostic)> {
    let line = site
        .recent()
        .find(|&index| site.starts_line(index) || site.kind(index) == Kind::EndOfFile)?;
    (line > 0 && !matches!(site.kind(line - 1), Kind::Semicolon | Kind::Colon))
        .then(|| missing(site, line, Kind::Semicolon))
}

pub(super) fn missing(site: &Site, before: usize, kind: Kind) -> (Edit, Diagnostic) {
    let wanted = site.lexed.quote(kind);
    let message = match before.checked_sub(1) {
        Some(previous) if site.kind(previous) != Kind::Semicolon => {
            format!("missing {wanted} after {}", wording::token(site, previous))
        }
        _ => format!("missing {wanted} before {}", wording::token(site, before)),
    };
    let opener = site.open.last().filter(|&&opener| closer(site.tokens, opener) == Some(kind));
    let code = match opener {
        Some(_) => codes::UNCLOSED,
        None if kind == Kind::Semicolon => codes::SEMICOLON,
        None => codes::UNEXPECTED,
    };
    let mut error = Diagnostic::error(code, site.gap_before(before), message);
    error.label(format!("expected {wanted}"));
    if code != codes::SEMICOLON {
        error.hint(format!("add {wanted}"));
    }
    if let Some(&opener) = opener {
        error.related(site.span(opener), format!("to close this {}", wording::token(site, opener)));
    }
    (site.insert(before, &[kind]), error)
}

/// 2.2
pub(super) fn reserved_word_as_name(site: &Site, index: usize) -> Option<Repair> {
    let word = Some(site.spelling(index))
        .filter(|word| site.kind(index).is_reserved_word() && !word.is_empty())?;
    let message = format!("`{word}` is a reserved word and cannot be used as a name");
    let error = Diagnostic::error(codes::RESERVED_WORD, site.span(index), message);
    let trust = if closer(site.tokens, index).is_some() { Trust::Unsettling } else { Trust::Guess };
    Some(Repair::new(site.change(index, Kind::Name), error, trust))
}

fn misspelt(site: &Site, index: usize) -> Option<Repair> {
    let written = Some(site.spelling(index))
        .filter(|word| site.kind(index) == Kind::Name && (3..=12).contains(&word.len()))?;
    let upper = written.to_ascii_uppercase();
    let similar = Kind::WORDS.iter().filter(|word| {
        site.lexed.case.is_used_by(written) && strsim::osa_distance(word.terminal(), &upper) == 1
    });
    let &meant = similar.rev().max_by_key(|&&word| site.reach(&site.change(index, word)))?;
    let right = site.lexed.quote(meant);
    let mut error = Diagnostic::error(
        codes::UNEXPECTED,
        site.span(index),
        format!("`{written}` seems to be a misspelling of {right}"),
    );
    error.hint(format!("replace it with {right}"));
    Some(Repair::new(site.change(index, meant), error, Trust::Guess))
}

/// A call or a heading has parentheses even if it has no parameters (6.7, 10.4).
fn empty_parentheses(site: &Site) -> Option<(Edit, Diagnostic)> {
    let is_heading = matches!(site.before(1), Kind::Proc | Kind::Process);
    let is_call = site.before(1) == Kind::Name
        && site.found() == Kind::Semicolon
        && site.expects(Kind::Open)
        && !site.expects(Kind::Power)
        && !site.expects(Kind::Pack);
    if !is_heading && !is_call {
        return None;
    }
    let message = format!("missing `()` after {}", wording::token(site, site.at - 1));
    let mut error = Diagnostic::error(codes::UNEXPECTED, site.gap_before(site.at), message);
    error.label("expected `(`").hint("a call or a heading has parentheses even without parameters");
    Some((site.insert(site.at, &[Kind::Open, Kind::Close]), error))
}

fn trailing_comma(site: &Site) -> Option<(Edit, Diagnostic)> {
    let ends_list = matches!(
        site.found(),
        Kind::Close
            | Kind::CloseSquare
            | Kind::CloseTuple
            | Kind::Semicolon
            | Kind::Else
            | Kind::Esac
    );
    let comma = site.at.checked_sub(1).filter(|&comma| site.kind(comma) == Kind::Comma)?;
    let (replacement, hint): (&[Kind], _) = match ends_list {
        true => (&[], "remove it; a list does not end in a comma"),
        false if site.found().starts_statement() => {
            (&[Kind::Semicolon], "end the statement with `;`")
        }
        false => return None,
    };
    let message = format!("unexpected `,` before {}", wording::token(site, site.at));
    let mut error = Diagnostic::error(codes::UNEXPECTED, site.span(comma), message);
    error.hint(hint);
    Some((site.replace(comma..site.at, replacement), error))
}
