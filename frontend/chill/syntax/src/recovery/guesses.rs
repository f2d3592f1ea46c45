//! Slips of one token: one that is missing, surplus, misspelt or wrong.

use super::nesting::closer;
use super::site::{Edit, Site};
use super::{Repair, Trust, wording};
use crate::codes;
use crate::token::Kind;
use chill_source::Diagnostic;

/// A guess is believed if the parser then takes this many tokens, counted from the error.
const CONVINCING_TOKENS: usize = 3;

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
    let mut best = None;
    let mut furthest = site.at;
    for repair in candidates(site) {
        let Some(edit) = &repair.edit else { continue };
        let reach = site.reach(edit);
        let ends_line = repair.trust == Trust::Certain && site.starts_line(edit.replaced.start);
        let is_convincing = ends_line
            || reach >= site.at + CONVINCING_TOKENS
            || site.kind(reach - reach.min(1)) == Kind::Semicolon;
        if reach > furthest && is_convincing {
            (best, furthest) = (Some(repair), reach);
        }
        if furthest == usize::MAX {
            break;
        }
    }
    best
}

fn candidates<'a>(site: &'a Site) -> impl Iterator<Item = Repair> + 'a {
    let guess = |(edit, error)| Repair::new(edit, error, Trust::Guess);
    let unexpected = move |edit| guess((edit, wording::unexpected(site)));
    let punctuation = || PUNCTUATION.iter().copied().filter(|&kind| site.expects(kind));
    let operands = [Kind::Bad, Kind::Name].into_iter().filter(|&kind| site.expects(kind));
    let can_change = site.found() != Kind::EndOfFile;
    let removal = can_change.then(|| site.replace(site.at..site.at + 1, &[]));
    let changes = punctuation().chain(operands.clone()).filter(move |_| can_change);

    (missing_semicolon(site).map(|(edit, error)| Repair::new(edit, error, Trust::Certain)))
        .chain(site.recent().filter_map(|index| misspelt(site, index)))
        .chain(site.recent().take(2).filter_map(|index| reserved_word_as_name(site, index)))
        .chain(empty_parentheses(site).map(guess))
        .chain(trailing_comma(site).map(guess))
        .chain(
            punctuation()
                .filter(|&kind| !separates_operands(site, kind))
                .map(move |kind| guess(missing(site, site.at, kind))),
        )
        .chain(operands.map(move |kind| unexpected(site.insert(site.at, &[kind]))))
        .chain(removal.map(unexpected))
        .chain(changes.map(move |kind| unexpected(site.change(site.at, kind))))
        .chain(punctuation().map(move |kind| unexpected(site.insert(site.at, &[kind]))))
}

/// Between two operands any operator would fit as well, so that naming this one would mislead.
fn separates_operands(site: &Site, kind: Kind) -> bool {
    matches!(kind, Kind::Equal | Kind::In | Kind::Colon | Kind::Comma | Kind::Open)
        && site.expects(Kind::Power)
}

/// A semicolon at the end of the line before. The parser may have gone on into this line before it noticed.
pub(super) fn missing_semicolon<'a>(
    site: &'a Site,
) -> impl Iterator<Item = (Edit, Diagnostic)> + 'a {
    let line_start =
        site.recent().find(|&index| site.starts_line(index) || site.kind(index) == Kind::EndOfFile);
    let follows_statement = |&index: &usize| index > 0 && site.kind(index - 1) != Kind::Semicolon;
    line_start
        .filter(follows_statement)
        .into_iter()
        .map(|index| missing(site, index, Kind::Semicolon))
}

pub(super) fn missing(site: &Site, before: usize, kind: Kind) -> (Edit, Diagnostic) {
    let wanted = site.lexed.quote(kind);
    let message = match before.checked_sub(1) {
        Some(previous) => format!("missing {wanted} after {}", wording::token(site, previous)),
        None => format!("missing {wanted}"),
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
    Some(Repair::new(site.change(index, Kind::Name), error, Trust::Guess))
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
        && !site.expects(Kind::Power)
        && !site.expects(Kind::Struct);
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
