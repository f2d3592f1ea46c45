//! The last resort: dropping the statement or heading that has the error.

use super::site::{Edit, Site};
use super::{Repair, Trust, wording};
use crate::token::Kind;

const MOST_CUTS: usize = 6;
const MOST_RESUMPTIONS: usize = 60;

/// Drops as little as lets parsing go on.
pub(super) fn repair(site: &Site) -> Repair {
    let cuts = cuts(site);
    let resumptions = (site.at..site.tokens.len())
        .filter(|&index| can_resume(site, index))
        .take(MOST_RESUMPTIONS);
    let mut edits = resumptions.flat_map(|resume| {
        cuts.iter().map(move |&(cut, filler)| site.replace(cut..resume, filler))
    });
    let edit = edits.find(|edit| {
        site.reach(edit) >= site.convincing_reach(edit) || ends_at_statement(site, edit)
    });
    Repair { edit, error: Some(wording::unexpected(site)), trust: Trust::Unsettling }
}

/// Whether a statement can start after the edit, and the text has one there. It may have errors of its own.
fn ends_at_statement(site: &Site, edit: &Edit) -> bool {
    let resume = edit.replaced.end;
    let is_boundary = (resume > site.at
        && matches!(site.kind(resume - 1), Kind::Semicolon | Kind::Then))
        || (site.kind(resume) == Kind::EndOfFile && !edit.replaced.is_empty());
    let probe = site.insert(resume, &[Kind::Stop, Kind::Semicolon]).tokens;
    is_boundary
        && site.reach(&Edit {
            replaced: edit.replaced.clone(),
            tokens: [&edit.tokens[..], &probe].concat(),
        }) > 0
}

/// Where dropping can start, latest first, each with tokens that complete what comes before.
fn cuts(site: &Site) -> Vec<(usize, &'static [Kind])> {
    let mut cuts = Vec::new();
    let mut cut = site.at;
    for &previous in site.skeleton.iter().rev() {
        let kind = site.kind(previous);
        if previous + 1 != cut || kind == Kind::Semicolon || cuts.len() >= MOST_CUTS {
            break;
        }
        cuts.extend(fillers(kind).iter().map(|&filler| (cut, filler)));
        cut = previous;
    }
    cuts.push((cut, &[Kind::Semicolon]));
    cuts
}

/// Ways to finish the statement or heading after this token, without losing a construct that it opens or closes.
fn fillers(after: Kind) -> &'static [&'static [Kind]] {
    use Kind::*;
    match after {
        If | Elsif => &[&[Bad, Then]],
        Case => {
            &[&[Bad, Of], &[Bad, Of, OpenLabel, Bad, Close, Colon], &[OpenLabel, Bad, Close, Colon]]
        }
        After | At | Cycle => &[&[Bad, In]],
        Proc | Process => &[&[Open, Close, Semicolon]],
        Of | On => &[&[OpenLabel, Name, Close, Colon]],
        OpenLabel => &[&[Name, Close, Colon]],
        Colon => &[&[Semicolon], &[Bad, Semicolon]],
        Then | Else | Do | Begin | Timeout | Module | Region | Fi | Od | Esac | End => {
            &[&[Semicolon]]
        }
        _ => &[],
    }
}

fn can_resume(site: &Site, index: usize) -> bool {
    let (previous, kind) = (site.kind(index.wrapping_sub(1)), site.kind(index));
    let after_heading = matches!(previous, Kind::Semicolon | Kind::Then | Kind::Of)
        || (previous == Kind::Colon && site.kind(index.wrapping_sub(2)) == Kind::Close);
    let starts_line = site.starts_line(index) && (kind.starts_statement() || kind == Kind::Name);
    (after_heading && index > site.at)
        || starts_line
        || (kind.ends_statements() && (index > site.at || !site.expects_statement()))
}
