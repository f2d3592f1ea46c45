//! A missing, wrong or surplus FI, OD, ESAC or END.

use super::nesting::{Nesting, closer};
use super::site::Site;
use super::{Repair, Trust, skipping, wording};
use crate::codes;
use crate::token::Kind;
use chill_source::Diagnostic;
use std::cmp::Ordering;

/// Counting tokens is this much cheaper than parsing them.
const TOKENS_COUNTED_PER_EFFORT: usize = 32;

/// Applies where a list of statements ends in the wrong way.
pub(super) fn repair(site: &Site) -> Option<Repair> {
    let found = site.found();
    if !site.expects_statement() || !found.ends_statements() {
        return None;
    }
    let Some((&opener, outer)) = site.open.split_last() else { return surplus(site) };
    let wanted = closer(site.tokens, opener)?;
    if !site.expects(wanted) {
        return None;
    }
    let closes_outer =
        found == Kind::EndOfFile || outer.iter().any(|&outer| belongs_to(site, outer));
    let is_closer = matches!(found, Kind::Fi | Kind::Od | Kind::Esac | Kind::End);
    let lacks_wanted = balance(site, wanted).is_gt();
    match (is_closer && (!closes_outer || balance(site, found).is_lt()), lacks_wanted) {
        _ if found == Kind::End && names_construct(site, opener) => {
            Some(wrong(site, opener, wanted, 2))
        }
        (true, true) => Some(wrong(site, opener, wanted, 1)),
        (false, _) if closes_outer && (is_closer || lacks_wanted || found == Kind::EndOfFile) => {
            Some(missing(site, opener, wanted))
        }
        _ => surplus(site),
    }
}

/// The closing name of a construct, without the END before it.
pub(super) fn name_without_end(site: &Site) -> Option<Repair> {
    let (&opener, name) = (site.open.last()?, site.at.checked_sub(1)?);
    let label = opener.checked_sub(2).filter(|&label| site.kind(label + 1) == Kind::Colon)?;
    let is_closing_name =
        site.found() == Kind::Semicolon && site.spelling(name) == site.spelling(label);
    let wanted = closer(site.tokens, opener)
        .filter(|&wanted| is_closing_name && balance(site, wanted).is_gt())?;
    Some(Repair::new(
        site.insert(name, &[wanted]),
        unclosed(site, opener, wanted, name),
        Trust::Guess,
    ))
}

/// Whether the token at the error could continue or close this construct.
fn belongs_to(site: &Site, opener: usize) -> bool {
    match (site.found(), site.kind(opener)) {
        (Kind::Else | Kind::Elsif, Kind::If) | (Kind::Timeout, Kind::After | Kind::At) => true,
        (Kind::Else | Kind::OpenLabel, Kind::Case | Kind::On) => true,
        (found, _) => closer(site.tokens, opener) == Some(found),
    }
}

/// How the number of openers in the piece compares with the number of these closers.
fn balance(site: &Site, kind: Kind) -> Ordering {
    site.spend(site.tokens.len() / TOKENS_COUNTED_PER_EFFORT);
    let openers =
        (0..site.tokens.len()).filter(|&index| closer(site.tokens, index) == Some(kind)).count();
    openers.cmp(&site.tokens.iter().filter(|token| token.kind == kind).count())
}

/// `END IF;`, `END WHILE;` and the like.
fn names_construct(site: &Site, opener: usize) -> bool {
    let word = site.kind(site.at + 1);
    word.is_reserved_word()
        && [site.kind(opener), site.kind(opener + 1)].contains(&word)
        && site.kind(site.at + 2) == Kind::Semicolon
}

fn wrong(site: &Site, opener: usize, wanted: Kind, length: usize) -> Repair {
    let (construct, right) = (wording::token(site, opener), site.lexed.quote(wanted));
    let written: Vec<_> = (site.at..site.at + length).map(|index| site.spelling(index)).collect();
    let span = site.span(site.at).to(site.span(site.at + length - 1));
    let message = format!("{construct} is closed by {right}, not `{}`", written.join(" "));
    let mut error = Diagnostic::error(codes::UNCLOSED, span, message);
    error.label(format!("expected {right}")).related(site.span(opener), "opened here");
    Repair::new(site.replace(site.at..site.at + length, &[wanted]), error, Trust::Guess)
}

fn surplus(site: &Site) -> Option<Repair> {
    let opener = match site.found() {
        _ if site.open.last().is_some_and(|&opener| belongs_to(site, opener)) => return None,
        Kind::Fi | Kind::Elsif => site.lexed.quote(Kind::If),
        Kind::Od => site.lexed.quote(Kind::Do),
        Kind::Esac | Kind::OpenLabel => site.lexed.quote(Kind::Case),
        Kind::Else => {
            format!("{} or {}", site.lexed.quote(Kind::If), site.lexed.quote(Kind::Case))
        }
        Kind::End => "construct".to_owned(),
        _ => return None,
    };
    let what = if site.found() == Kind::OpenLabel {
        "alternative".to_owned()
    } else {
        wording::token(site, site.at)
    };
    let message = format!("there is no open {opener} for this {what}");
    let mut error = Diagnostic::error(codes::UNOPENED, site.span(site.at), message);
    if let Some(&innermost) = site.open.last() {
        error.related(site.span(innermost), "the innermost open construct");
    }
    Some(Repair { error: Some(error), ..skipping::repair(site) })
}

/// An inner construct may have taken the closer of the open one. The layout of the text tells which lacks its own.
fn missing(site: &Site, opener: usize, wanted: Kind) -> Repair {
    let closing: &[Kind] = if wanted == Kind::For { &[wanted] } else { &[wanted, Kind::Semicolon] };
    let unclosed = |opener, before| {
        Repair::new(
            site.insert(before, closing),
            unclosed(site, opener, wanted, before),
            Trust::Unsettling,
        )
    };
    let extents =
        if site.spend(site.at - opener) { extents(site, opener, wanted) } else { Vec::new() };
    let by_layout =
        extents.iter().rev().find_map(|&(opener, end)| else_if(site, opener, end)).or_else(|| {
            let is_outdented = |&&(opener, end): &&(usize, usize)| {
                end == site.at
                    || (site.starts_line(end) && site.indentation(end) < site.indentation(opener))
            };
            let &(opener, end) = extents.iter().find(is_outdented)?;
            Some(unclosed(opener, end_by_layout(site, opener, end)))
        });
    by_layout
        .filter(|repair| repair.edit.as_ref().is_some_and(|edit| site.reach(edit) >= site.at))
        .unwrap_or_else(|| unclosed(opener, site.at))
}

fn unclosed(site: &Site, opener: usize, wanted: Kind, before: usize) -> Diagnostic {
    let (construct, right) = (wording::token(site, opener), site.lexed.quote(wanted));
    let message =
        format!("missing {right} for {construct} before {}", wording::token(site, before));
    let mut error = Diagnostic::error(codes::UNCLOSED, site.span(before), message);
    error
        .label(format!("expected {right}"))
        .related(site.span(opener), format!("this {construct} is not closed"));
    error
}

/// The first and last token of each construct with this closer, from `outermost` on, in the order of their ends.
fn extents(site: &Site, outermost: usize, wanted: Kind) -> Vec<(usize, usize)> {
    let mut nesting = Nesting::new(site.tokens);
    let closed = (outermost..site.at).filter_map(|index| Some((nesting.pass(index)?, index)));
    closed.filter(|&(_, end)| site.kind(end) == wanted).chain([(outermost, site.at)]).collect()
}

/// The first statement of an indented body that is no longer indented, or else `end`.
fn end_by_layout(site: &Site, opener: usize, end: usize) -> usize {
    let margin = site.indentation(opener);
    let mut nesting = Nesting::new(site.tokens);
    let mut is_indented = false;
    for index in opener..end {
        if index > opener && nesting.open.len() == 1 && site.starts_line(index) {
            let is_inside = site.indentation(index) > margin;
            let starts_statement =
                site.kind(index - 1) == Kind::Semicolon && !site.kind(index).ends_statements();
            if is_indented && !is_inside && starts_statement {
                return index;
            }
            is_indented |= is_inside;
        }
        nesting.pass(index);
    }
    end
}

/// `ELSE IF` on one line, whose FI is not followed by a second one for the same ELSE.
fn else_if(site: &Site, opener: usize, end: usize) -> Option<Repair> {
    let word = opener.checked_sub(1)?;
    if (site.kind(word), site.kind(opener)) != (Kind::Else, Kind::If) || site.starts_line(opener) {
        return None;
    }
    if site.kind(end + 2) == Kind::Fi && site.indentation(end + 2) >= site.indentation(word) {
        return None;
    }
    let [written, fi, elsif] = ["ELSE IF", "FI", "ELSIF"].map(|words| site.lexed.case.apply(words));
    let message =
        format!("`{written}` opens a second conditional, which needs a `{fi}` of its own");
    let mut error =
        Diagnostic::error(codes::FOREIGN, site.span(word).to(site.span(opener)), message);
    error
        .related(site.span(site.at), format!("a `{fi}` is still missing here"))
        .hint(format!("write `{elsif}`"));
    Some(Repair::new(site.replace(word..opener + 1, &[Kind::Elsif]), error, Trust::Unsettling))
}
