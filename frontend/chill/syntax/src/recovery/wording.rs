//! Saying in words what the parser expected and found.

use super::nesting::closer;
use super::site::Site;
use crate::codes;
use crate::token::Kind;
use chill_source::Diagnostic;

const MOST_ALTERNATIVES: usize = 4;
const LONGEST_QUOTATION: usize = 30;

/// What ends or continues a construct, in the order in which it is worth mentioning.
const NOTABLE: &[Kind] = {
    use Kind::*;
    &[
        Assign,
        Then,
        Of,
        To,
        Comma,
        Close,
        CloseSquare,
        CloseTuple,
        Semicolon,
        Fi,
        Od,
        Esac,
        End,
        Timeout,
        Else,
        Colon,
        Equal,
        In,
        Open,
        Arrow,
        Bang,
        Ever,
        All,
        Pos,
        Loc,
        Case,
        Proc,
        Process,
        Module,
        Region,
        Remote,
        For,
        SpecSuffix,
        Body,
        New,
        Any,
    ]
};

pub(super) fn unexpected(site: &Site) -> Diagnostic {
    let expected = expected(site);
    let message = format!("expected {expected}, found {}", token(site, site.at));
    let mut error = Diagnostic::error(codes::UNEXPECTED, site.span(site.at), message);
    error.label(format!("expected {expected}"));
    if let Some(hint) = hint(site) {
        error.hint(hint);
    }
    let ends_something = site.found().ends_statements()
        || matches!(
            site.found(),
            Kind::Semicolon | Kind::Close | Kind::CloseSquare | Kind::CloseTuple | Kind::Then
        );
    if let Some(&opener) = site.open.last()
        && ends_something
        && closer(site.tokens, opener).is_some_and(|closer| site.expects(closer))
    {
        error.related(site.span(opener), format!("this {} is still open", token(site, opener)));
    }
    error
}

pub(super) fn token(site: &Site, index: usize) -> String {
    let spelling = site.spelling(index);
    match site.kind(index) {
        Kind::EndOfFile => "the end of the file".to_owned(),
        Kind::QuotedMiddle | Kind::QuotedTail => "the end of a control sequence".to_owned(),
        kind if spelling.is_empty() => site.lexed.quote(kind),
        _ if spelling.len() > LONGEST_QUOTATION => {
            format!("`{}...`", &spelling[..spelling.floor_char_boundary(LONGEST_QUOTATION)])
        }
        _ => format!("`{spelling}`"),
    }
}

fn expected(site: &Site) -> String {
    let mut phrases: Vec<String> = categories(site).into_iter().map(str::to_owned).collect();
    let notable = NOTABLE.iter().filter(|&&kind| site.expects(kind) && !is_implied(site, kind));
    phrases.extend(notable.map(|&kind| site.lexed.quote(kind)));
    phrases.truncate(MOST_ALTERNATIVES);
    if site.expects(Kind::Power) && phrases.len() < MOST_ALTERNATIVES {
        phrases.push("an operator".to_owned());
    }
    match phrases.split_last() {
        None => "something else".to_owned(),
        Some((only, [])) => only.clone(),
        Some((last, others)) => format!("{} or {last}", others.join(", ")),
    }
}

/// The kinds of construct that could start here.
fn categories(site: &Site) -> Vec<&'static str> {
    let start = if site.expects(Kind::Goto) {
        Some("a statement")
    } else if site.expects(Kind::Syn) {
        Some("a generic parameter")
    } else if site.expects(Kind::Struct) {
        Some(if site.expects(Kind::Number) { "a mode or a range" } else { "a mode" })
    } else if site.expects(Kind::Number) {
        Some(if site.expects(Kind::If) { "an expression" } else { "an operand" })
    } else if site.expects(Kind::Designator) {
        Some("a file name")
    } else {
        site.expects(Kind::Name).then_some("a name")
    };
    let label = (site.expects(Kind::OpenLabel) && !site.expects(Kind::Number))
        .then_some("a label in parentheses");
    let sequence_end = site.expects(Kind::QuotedTail).then_some("`)`");
    [start, label, sequence_end].into_iter().flatten().collect()
}

/// Whether the token is covered by a category, or could follow nearly anything of the kind that came before.
fn is_implied(site: &Site, kind: Kind) -> bool {
    let follows_operand = site.follows_operand();
    let follows_name = site.before(1) == Kind::Name;
    match kind {
        Kind::Proc | Kind::Process | Kind::Module
            if site.before(1) == Kind::Colon && site.expects(Kind::Process) =>
        {
            false
        }
        _ if site.expects(Kind::Goto) => !kind.ends_statements() || kind == Kind::Else,
        Kind::Assign | Kind::Open if follows_operand && site.expects(Kind::Semicolon) => true,
        Kind::Comma => follows_operand && site.expects(Kind::Assign),
        Kind::Open if follows_operand => site.expects(Kind::Power) || !site.expects(Kind::Assign),
        Kind::Open => site.expects(Kind::Number) || (follows_name && site.expects(Kind::Bang)),
        Kind::Arrow => follows_operand || site.expects(Kind::Number),
        Kind::Case => site.expects(Kind::Number),
        Kind::Bang | Kind::All => follows_name,
        Kind::Equal | Kind::In => site.expects(Kind::Less),
        Kind::Colon => follows_operand && (site.expects(Kind::Assign) || site.expects(Kind::Comma)),
        Kind::Proc if site.expects(Kind::Syn) && site.expects(Kind::End) => true,
        Kind::Proc | Kind::Module | Kind::Region | Kind::New => site.expects(Kind::Struct),
        Kind::Pos | Kind::Loc => site.expects(Kind::Pack),
        _ => false,
    }
}

pub(super) fn hint(site: &Site) -> Option<&'static str> {
    let (previous, found) = (site.before(1), site.found());
    let wants_operand = site.expects(Kind::Number) && !site.expects_statement();
    let follows_operand = site.follows_operand();
    let starts_statement =
        follows_operand && site.expects(Kind::Assign) && !site.expects(Kind::Power);
    Some(match found {
        Kind::If | Kind::Case if wants_operand => {
            "put a conditional expression in parentheses to use it as an operand"
        }
        Kind::Minus | Kind::Not if wants_operand => {
            "put the operand in parentheses; it can have only one `-` or NOT"
        }
        Kind::Plus if previous == Kind::Plus => "to add one, write `n +:= 1`",
        _ if site.expects(Kind::Assign)
            && !site.expects(Kind::Name)
            && previous.is_dyadic_operator() =>
        {
            "an expression cannot stand as a statement; assign its value, or write it like `n +:= 1`"
        }
        Kind::Returns | Kind::Exceptions if site.expects_statement() => {
            "a procedure heading has RETURNS and then EXCEPTIONS directly after its parameters; a process has neither"
        }
        Kind::Plus if wants_operand => "there is no monadic `+`",
        Kind::Star if wants_operand => {
            "`*`, the undefined value, cannot be a part of an expression"
        }
        Kind::Bang if wants_operand => "negation is written NOT",
        Kind::Colon if site.expects(Kind::Struct) => {
            "the mode follows the name directly, as in `DCL n INT;`"
        }
        Kind::OpenSquare if previous == Kind::Array => {
            "write an array mode like `ARRAY (1:10) INT`"
        }
        Kind::Semicolon
            if site.expects(Kind::Pack)
                && site.expects(Kind::Close)
                && site.kind(site.at + 1) == Kind::Name =>
        {
            "items in parentheses are separated by `,`"
        }
        Kind::Semicolon if site.expects(Kind::Esac) && follows_operand => {
            "the ELSE value of a CASE expression has no `;`"
        }
        Kind::Fi if site.expects(Kind::Else) && follows_operand => {
            "an IF expression needs an ELSE value"
        }
        Kind::Name
            if starts_statement
                && previous == Kind::Name
                && site.kind(site.at + 1) == Kind::Semicolon =>
        {
            "a declaration is written like `DCL n INT;`"
        }
        Kind::Name
            if follows_operand && site.before(2) == Kind::Number && site.expects(Kind::Quoted) =>
        {
            "only a string literal can be repeated"
        }
        Kind::OpenLabel | Kind::Else | Kind::Elsif if site.expects_statement() => {
            "an alternative belongs to an open IF, CASE or ON, and ELSE comes last"
        }
        _ if site.expects(Kind::OpenLabel)
            && !site.expects(Kind::Number)
            && found != Kind::Colon =>
        {
            "an alternative starts like `(1):` or `(red, green):`"
        }
        _ if found.is_dyadic_operator()
            && follows_operand
            && !starts_statement
            && !site.expects(Kind::Power) =>
        {
            "an expression with operators must be in parentheses here"
        }
        _ => return None,
    })
}
