//! Syntax errors: explaining each one, and editing the tokens so that parsing can go on.
//!
//! An edit is judged by parsing again. That is cheap, because complete statements can be left out of what comes
//! before: the rest, the *skeleton*, brings the parser to the same state. The tree is built from the edited tokens.

mod closers;
mod guesses;
mod habits;
mod nesting;
mod site;
mod skipping;
mod wording;

use crate::ast::{Piece, Statement, StatementKind};
use crate::lexer::Lexed;
use crate::parser::{self, Failure};
use crate::token::{Kind, Token};
use crate::{MAX_ERRORS, codes};
use chill_source::{Diagnostic, Span};
use site::{Edit, Site};
use std::cell::Cell;

/// Repairs that are not reported count too.
const MAX_REPAIRS: usize = 1000;
/// The tokens that trials may parse in all, besides [`EFFORT_PER_TOKEN`] for each token of the piece.
const BASE_EFFORT: usize = 1_000_000;
const EFFORT_PER_TOKEN: usize = 4;
/// An error this few tokens after another in the same statement is taken as its consequence.
const ECHO_TOKENS: usize = 3;

struct Repair {
    /// None if there is no way to go on.
    edit: Option<Edit>,
    /// None if the edit only leads to a better error.
    error: Option<Diagnostic>,
    trust: Trust,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Trust {
    /// The edited statement is what was meant, and can be checked.
    Certain,
    /// The statement may have been meant otherwise.
    Guess,
    /// Also the nesting around the statement may have been meant otherwise.
    Unsettling,
}

struct Recovery<'a> {
    lexed: &'a Lexed<'a>,
    tokens: Vec<Token>,
    /// The indices of the skeleton of the tokens before `resume`.
    skeleton: Vec<usize>,
    resume: usize,
    effort_left: Cell<usize>,
    errors: Vec<Diagnostic>,
    /// Where the latest unsettling repair was, in bytes.
    unsettled: Option<u32>,
    /// The statements may be in the wrong reaches, so that checking them would mislead.
    nesting_is_lost: bool,
}

/// Parses a piece. `diagnostics` holds those of the lexer, and gets the rest.
pub(crate) fn parse(lexed: &Lexed, diagnostics: &mut Vec<Diagnostic>) -> Piece {
    let parsed = match parser::parse(lexed, &lexed.tokens) {
        _ if error_count(diagnostics) > MAX_ERRORS => None,
        Ok(parsed) => Some(parsed),
        Err(failure) => {
            let mut recovery =
                Recovery::new(lexed, diagnostics.extract_if(.., |each| each.is_error()).collect());
            let is_repaired = recovery.repair_all(failure);
            diagnostics.append(&mut recovery.errors);
            is_repaired.then(|| parser::parse(lexed, &recovery.tokens).ok()).flatten()
        }
    };
    let Some((piece, mut errors)) = parsed else { return unchecked(lexed) };
    // A repair may itself have made a form that the builder rejects.
    let earlier =
        || diagnostics.iter().filter(|each| each.is_error()).map(|each| each.primary.span.start);
    errors.retain(|error| {
        let start = error.primary.span.start;
        earlier().all(|other| lexed.has_line_end(other.min(start), other.max(start)))
    });
    diagnostics.extend(errors);
    if error_count(diagnostics) > MAX_ERRORS { unchecked(lexed) } else { piece }
}

fn error_count(diagnostics: &[Diagnostic]) -> usize {
    diagnostics.iter().filter(|each| each.is_error()).count()
}

/// The tree of a piece whose structure is not known.
fn unchecked(lexed: &Lexed) -> Piece {
    let span = Span { file: lexed.file, start: 0, end: lexed.text.len() as u32 };
    let statement = Statement { kind: StatementKind::Error(lexed.names_in(span)), span };
    Piece {
        dialect: lexed.dialect,
        case: lexed.case,
        statements: vec![statement],
        contexts: Vec::new(),
        directives: Vec::new(),
    }
}

impl<'a> Recovery<'a> {
    fn new(lexed: &'a Lexed<'a>, errors: Vec<Diagnostic>) -> Self {
        Self {
            lexed,
            tokens: lexed.tokens.clone(),
            skeleton: Vec::new(),
            resume: 0,
            effort_left: Cell::new(BASE_EFFORT + EFFORT_PER_TOKEN * lexed.tokens.len()),
            errors,
            unsettled: None,
            nesting_is_lost: false,
        }
    }

    /// True if the tokens have become a piece that is worth checking.
    fn repair_all(&mut self, mut failure: Failure) -> bool {
        for _ in 0..MAX_REPAIRS {
            self.extend_skeleton(&failure);
            let Repair { edit, error, trust } = self.choose_repair(failure.at);
            let after_bad_token = self.tokens[failure.at.saturating_sub(1)..=failure.at]
                .iter()
                .any(|token| token.kind == Kind::Bad);
            if let Some(error) = error {
                self.report(error, failure.at);
            }
            if trust == Trust::Unsettling || after_bad_token {
                self.unsettled = Some(self.tokens[failure.at].start);
            }
            let Some(edit) = edit.filter(|_| self.errors.len() <= MAX_ERRORS) else { return false };
            self.apply(edit, trust);
            let order = self.skeleton.iter().copied().chain(self.resume..self.tokens.len());
            match parser::recognise(self.lexed, &self.tokens, order) {
                Ok(()) => return !self.nesting_is_lost,
                Err(next) => failure = next,
            }
        }
        false
    }

    /// Brings the skeleton up to the error. A statement that ends just there stays, since it may be at fault.
    fn extend_skeleton(&mut self, failure: &Failure) {
        let mut complete = failure
            .statements
            .iter()
            .rev()
            .filter(|statement| statement.end < failure.at)
            .peekable();
        let mut kept = Vec::new();
        for index in self.skeleton.iter().copied().chain(self.resume..failure.at).rev() {
            while complete.next_if(|statement| statement.start > index).is_some() {}
            if !complete.peek().is_some_and(|statement| statement.contains(&index)) {
                kept.push(index);
            }
        }
        kept.reverse();
        (self.skeleton, self.resume) = (kept, failure.at);
    }

    fn choose_repair(&mut self, at: usize) -> Repair {
        let site = Site::new(self.lexed, &self.tokens, &self.skeleton, at, &self.effort_left);
        if let Some(repair) = habits::repair(&site, &self.errors) {
            return repair;
        }
        let Some(mut repair) = closers::repair(&site) else {
            // A second error in a statement suggests that the guess at the first was wrong.
            if self.has_guessed_in_statement(at) {
                return Repair { error: None, ..skipping::repair(&site) };
            }
            return guesses::repair(&site).unwrap_or_else(|| skipping::repair(&site));
        };
        let enclosing = site.open.last().map(|&opener| self.tokens[opener].start);
        let is_consequence = self.unsettled.is_some() && self.unsettled >= enclosing;
        if is_consequence {
            repair.error = None;
        }
        self.nesting_is_lost |= is_consequence || enclosing.is_none();
        repair
    }

    fn has_guessed_in_statement(&self, at: usize) -> bool {
        let is_boundary = |kind| {
            matches!(kind, Kind::Semicolon | Kind::Then | Kind::Else | Kind::Colon | Kind::Begin)
        };
        self.tokens[..at]
            .iter()
            .rev()
            .take_while(|token| !is_boundary(token.kind))
            .any(|token| token.doubtful)
    }

    fn report(&mut self, error: Diagnostic, at: usize) {
        // A word that is misused once is usually misused throughout.
        let is_about_word = [codes::RESERVED_WORD, codes::LETTER_CASE].contains(&error.code);
        let is_repeat =
            is_about_word && self.errors.iter().any(|earlier| earlier.message == error.message);
        if !is_repeat && !self.is_echo(at) {
            self.errors.push(error);
        }
    }

    /// Whether the statement that is being parsed already has an error close by.
    fn is_echo(&self, at: usize) -> bool {
        let found = self.tokens[at];
        let semicolon = self.tokens[..at].iter().rfind(|token| token.kind == Kind::Semicolon);
        let near = self.tokens[at.saturating_sub(ECHO_TOKENS)].start;
        self.errors.iter().map(|error| error.primary.span.start).any(|start| {
            semicolon.is_none_or(|semicolon| start > semicolon.end)
                && start < found.end.max(found.start + 1)
                && (start >= near || !self.lexed.has_line_end(start, found.start))
        })
    }

    fn apply(&mut self, edit: Edit, trust: Trust) {
        let (kept, resume) = site::restart(&self.skeleton, self.resume, edit.replaced.start);
        self.skeleton.truncate(kept);
        self.resume = resume;
        let start = edit.replaced.start;
        self.tokens.splice(edit.replaced, edit.tokens);
        self.tokens[start].doubtful |= trust != Trust::Certain;
    }
}

impl Repair {
    fn new(edit: Edit, error: Diagnostic, trust: Trust) -> Self {
        Self { edit: Some(edit), error: Some(error), trust }
    }
}
