//! Mistakes that can be recognised for what they are, most of them habits from other languages.

use super::site::{Edit, Site};
use super::{Repair, Trust, closers, guesses};
use crate::ast::LetterCase;
use crate::token::{Kind, Token};
use crate::{Form, codes};
use chill_source::Diagnostic;

/// Words of other languages, with what CHILL has in their place.
const FOREIGN_WORDS: &[(&[&str], &[Kind])] = &[
    (&["ENDIF", "END_IF"], &[Kind::Fi]),
    (&["ENDDO", "ENDFOR", "ENDWHILE", "DONE"], &[Kind::Od]),
    (&["ENDCASE"], &[Kind::Esac]),
    (&["ELSEIF", "ELIF"], &[Kind::Elsif]),
    (&["OTHERWISE"], &[Kind::Else]),
    (&["DOWNTO"], &[Kind::Down, Kind::To]),
    (&["FOREVER"], &[Kind::For, Kind::Ever]),
    (&["PROCEDURE", "FUNCTION"], &[Kind::Proc]),
    (&["VAR", "DECLARE"], &[Kind::Dcl]),
    (&["CONST"], &[Kind::Syn]),
    (&["TYPE"], &[Kind::Synmode]),
    (&["RAISE", "THROW"], &[Kind::Cause]),
    (&["DIV"], &[Kind::Slash]),
];

/// The first explanation that takes the parser past the error. `earlier` holds the errors so far.
pub(super) fn repair(site: &Site, earlier: &[Diagnostic]) -> Option<Repair> {
    let is_known = |repair: &Repair| {
        repair
            .error
            .as_ref()
            .is_some_and(|error| earlier.iter().any(|each| each.message == error.message))
    };
    let words = site
        .recent()
        .filter_map(|index| wrong_case(site, index).or_else(|| foreign_word(site, index)));
    let known_names = site
        .recent()
        .filter_map(|index| guesses::reserved_word_as_name(site, index))
        .filter(is_known);
    let habits = [
        assignment_symbol,
        loop_without_do,
        name_after_heading,
        routine_without_name,
        misplaced_handler,
        label_without_colon,
        bare_label,
        mistaken_label,
        closers::name_without_end,
    ];
    let mut repairs = words.chain(known_names).chain(habits.iter().filter_map(|habit| habit(site)));
    repairs.find(|repair| repair.edit.as_ref().is_some_and(|edit| site.reach(edit) > site.at))
}

/// 2.2
fn wrong_case(site: &Site, index: usize) -> Option<Repair> {
    let written = Some(site.spelling(index)).filter(|_| site.kind(index) == Kind::Name)?;
    let meant = Kind::reserved(&written.to_ascii_uppercase())
        .filter(|&word| site.lexed.dialect.reserves(word))?;
    let case = if site.lexed.case == LetterCase::Upper { "upper" } else { "lower" };
    let message = format!(
        "`{written}` must be written {}, as this file uses {case} case",
        site.lexed.quote(meant)
    );
    let mut error = Diagnostic::error(codes::LETTER_CASE, site.span(index), message);
    if let Some(&first) = site.lexed.tokens.iter().find(|token| token.kind.is_reserved_word()) {
        error.related(site.lexed.span(first), format!("a reserved word in {case} case"));
    }
    Some(Repair::new(site.change(index, meant), error, Trust::Certain))
}

fn foreign_word(site: &Site, index: usize) -> Option<Repair> {
    let written = Some(site.spelling(index)).filter(|_| site.kind(index) == Kind::Name)?;
    let (_, meant) = FOREIGN_WORDS
        .iter()
        .find(|(words, _)| words.iter().any(|word| word.eq_ignore_ascii_case(written)))?;
    let right = site
        .lexed
        .case
        .apply(&meant.iter().map(|kind| kind.terminal()).collect::<Vec<_>>().join(" "));
    let message = format!("CHILL writes `{right}`, not `{written}`");
    let hint = format!("replace it with `{right}`");
    Some(foreign(site, index, site.replace(index..index + 1, meant), &message, &hint, Trust::Guess))
}

fn assignment_symbol(site: &Site) -> Option<Repair> {
    if (site.before(1), site.found()) == (Kind::Colon, Kind::Equal) {
        let edit = site.replace(site.at - 1..site.at + 1, &[Kind::Assign]);
        return Some(foreign(
            site,
            site.at - 1,
            edit,
            "`:=` is one symbol, with no space inside",
            "write `:=`",
            Trust::Certain,
        ));
    }
    let (meant, message, hint) = match site.found() {
        Kind::Equal if site.before(1).is_dyadic_operator() => {
            (Kind::Assign, "an assigning operator ends in `:=`, not `=`", "write it like `n +:= 1`")
        }
        Kind::Equal => {
            let error = Form::EqualAssigns.error(site.span(site.at));
            return Some(Repair::new(site.change(site.at, Kind::Assign), error, Trust::Certain));
        }
        Kind::Assign if site.expects(Kind::Less) && site.starts_line(site.at - 1) => return None,
        Kind::Assign
            if guesses::missing_semicolon(site)
                .is_some_and(|(edit, _)| site.reach(&edit) > site.at) =>
        {
            return None;
        }
        Kind::Assign if site.expects(Kind::Less) && site.expects(Kind::Semicolon) => (
            Kind::Equal,
            "an assignment is not a value",
            "write `a, b := 0` to assign to both, or `=` to compare",
        ),
        Kind::Assign if site.expects(Kind::Less) => {
            (Kind::Equal, "comparison is written `=`, not `:=`", "`:=` assigns")
        }
        Kind::Assign => (
            Kind::Equal,
            "a definition is written with `=`, not `:=`",
            "`:=` assigns to a location",
        ),
        _ => return None,
    };
    let trust = if meant == Kind::Assign { Trust::Certain } else { Trust::Guess };
    Some(foreign(site, site.at, site.change(site.at, meant), message, hint, trust))
}

/// `WHILE c DO ... OD` and `WHILE c; ... OD`
fn loop_without_do(site: &Site) -> Option<Repair> {
    if !matches!(site.found(), Kind::While | Kind::For | Kind::With) || !site.expects(Kind::Do) {
        return None;
    }
    let end = (site.at..)
        .find(|&index| matches!(site.kind(index), Kind::Do | Kind::Semicolon | Kind::EndOfFile))?;
    let mut edit = site.insert(site.at, &[Kind::Do]);
    if site.kind(end) == Kind::Do {
        edit.tokens.extend(&site.tokens[site.at..end]);
        edit.tokens.extend(site.change(end, Kind::Semicolon).tokens);
        edit.replaced.end = end + 1;
    }
    let [word, start, stop] =
        [site.spelling(site.at), "DO", "OD"].map(|word| site.lexed.case.apply(word));
    let message = format!("`{word}` must come after `{start}`");
    Some(foreign(
        site,
        site.at,
        edit,
        &message,
        &format!("write `{start} {word} ...; ... {stop};`"),
        Trust::Unsettling,
    ))
}

/// `MODULE name;` and `PROC name (...)`
fn name_after_heading(site: &Site) -> Option<Repair> {
    let word = match (site.before(2), site.before(1), site.found()) {
        (.., Kind::Proc | Kind::Process) if site.kind(site.at + 1) == Kind::Name => site.at,
        (Kind::Module | Kind::Region, Kind::Name, _) if !site.starts_line(site.at - 1) => {
            site.at - 2
        }
        _ => return None,
    };
    let (keyword, name) = (site.spelling(word), site.spelling(word + 1));
    let edit = site.replace(word..word + 2, &[Kind::Name, Kind::Colon, site.kind(word)]);
    let message = format!("the name comes before `{keyword}`");
    Some(foreign(
        site,
        word + 1,
        edit,
        &message,
        &format!("write `{name}: {keyword}`"),
        Trust::Guess,
    ))
}

fn routine_without_name(site: &Site) -> Option<Repair> {
    if !matches!(site.found(), Kind::Proc | Kind::Process) || !site.expects_statement() {
        return None;
    }
    let word = site.spelling(site.at);
    let mut error = Diagnostic::error(
        codes::UNEXPECTED,
        site.span(site.at),
        format!("missing a name before `{word}`"),
    );
    error.hint(format!("write `name: {word}`"));
    Some(Repair::new(site.insert(site.at, &[Kind::Name, Kind::Colon]), error, Trust::Guess))
}

/// A handler after a closing name or another handler (6.1). It is parsed as a statement that is not checked.
fn misplaced_handler(site: &Site) -> Option<Repair> {
    if site.found() != Kind::On {
        return None;
    }
    let mut edit = site.insert(site.at, &[Kind::Semicolon]);
    edit.replaced.end += 1;
    edit.tokens.push(Token { doubtful: true, ..site.tokens[site.at] });
    let mut error =
        Diagnostic::error(codes::MISPLACED, site.span(site.at), "a handler cannot stand here");
    error.hint("an action has at most one handler, which comes before its closing name");
    Some(Repair::new(edit, error, Trust::Certain))
}

/// Without its colon, a label has been taken for an expression.
fn label_without_colon(site: &Site) -> Option<Repair> {
    let opener = match site.found() {
        Kind::Open if site.expects(Kind::OpenLabel) => site.at,
        _ if site.before(1) == Kind::Close => {
            site.recent().last().filter(|&first| site.kind(first) == Kind::Open)?
        }
        _ => return None,
    };
    let edit = site.change(opener, Kind::OpenLabel);
    if opener == site.at {
        return Some(Repair { edit: Some(edit), error: None, trust: Trust::Certain });
    }
    let (colon, error) = guesses::missing(site, site.at, Kind::Colon);
    let tokens = [&edit.tokens[..], &site.tokens[opener + 1..site.at], &colon.tokens].concat();
    Some(Repair::new(Edit { replaced: opener..site.at, tokens }, error, Trust::Guess))
}

/// `1:` for `(1):`
fn bare_label(site: &Site) -> Option<Repair> {
    let index = if site.found() == Kind::Colon { site.at.checked_sub(1)? } else { site.at };
    if !matches!(site.kind(index), Kind::Name | Kind::Number | Kind::Quoted)
        || site.kind(index + 1) != Kind::Colon
    {
        return None;
    }
    let edit = site.replace(index..index + 1, &[Kind::OpenLabel, Kind::Name, Kind::Close]);
    let hint = format!("write `({}):`", site.spelling(index));
    Some(foreign(
        site,
        index,
        edit,
        "the label of an alternative needs parentheses",
        &hint,
        Trust::Guess,
    ))
}

/// A stray colon has made a label of other parentheses. The parser will stop again, at the colon.
fn mistaken_label(site: &Site) -> Option<Repair> {
    let is_mistaken = site.found() == Kind::OpenLabel
        && !site.expects_statement()
        && site.reach(&site.insert(site.at, &[Kind::Semicolon])) <= site.at;
    is_mistaken.then(|| Repair {
        edit: Some(site.change(site.at, Kind::Open)),
        error: None,
        trust: Trust::Certain,
    })
}

fn foreign(
    site: &Site,
    index: usize,
    edit: Edit,
    message: &str,
    hint: &str,
    trust: Trust,
) -> Repair {
    let mut error = Diagnostic::error(codes::FOREIGN, site.span(index), message);
    error.hint(hint);
    Repair::new(edit, error, trust)
}
