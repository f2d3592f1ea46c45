//! The derived syntax of older dialects, spelt out as the tokens that it stands for.
//!
//! Much of it could not be told apart with one token of look-ahead, so it is kept out of the grammar. This pass
//! follows a statement only as far as it must to know where modes stand. What it does not understand it copies, for
//! the parser to report.

mod levels;
mod modes;
mod quasi;
mod words;

use crate::lexer::Lexed;
use crate::token::{Kind, Token};
use crate::{Dialect, Form, MAX_DEPTH};
use chill_source::Diagnostic;
use std::collections::HashSet;

struct Rewriter<'l> {
    lexed: &'l Lexed<'l>,
    at: usize,
    output: Vec<Token>,
    /// For each token, the index after it or, if it opens a bracket, after the closer.
    ends: Vec<usize>,
    /// Where the names start that are being defined, or that stand for modes.
    plain_names: HashSet<u32>,
    depth: u32,
    /// The next token that is put out belongs to a statement with an error.
    doubtful: bool,
    errors: Vec<Diagnostic>,
}

/// Copies what follows a mode in its declaration or definition.
type Tail<'l> = fn(&mut Rewriter<'l>);

pub(crate) fn spell_out(lexed: &mut Lexed, diagnostics: &mut Vec<Diagnostic>) {
    if lexed.dialect == Dialect::Z1999 && !lexed.old_forms {
        return;
    }
    let mut rewriter = Rewriter {
        lexed,
        at: 0,
        output: Vec::with_capacity(lexed.tokens.len()),
        ends: ends(&lexed.tokens),
        plain_names: HashSet::new(),
        depth: 0,
        doubtful: false,
        errors: Vec::new(),
    };
    while rewriter.kind(0) != Kind::EndOfFile {
        rewriter.step();
    }
    let Rewriter { mut output, plain_names, errors, .. } = rewriter;
    output.extend(lexed.tokens.last());
    words::classify(&mut output, lexed, &plain_names);
    lexed.tokens = output;
    diagnostics.extend(errors);
}

fn ends(tokens: &[Token]) -> Vec<usize> {
    let (mut ends, mut open): (Vec<_>, Vec<_>) = ((1..=tokens.len()).collect(), Vec::new());
    for (index, token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::Open | Kind::OpenSquare | Kind::OpenTuple | Kind::QuotedHead => open.push(index),
            Kind::Close | Kind::CloseSquare | Kind::CloseTuple | Kind::QuotedTail => {
                open.pop().into_iter().for_each(|opener| ends[opener] = index + 1)
            }
            _ => {}
        }
    }
    ends
}

impl<'l> Rewriter<'l> {
    /// Goes over one token, or over the construct that it starts.
    fn step(&mut self) {
        use Kind::*;
        match (self.kind(0), self.kind(1)) {
            (Dcl, _) => self.list(|this| this.named_mode(Self::declaration_tail)),
            (Synmode | Newmode, _) => self.list(Self::mode_definition),
            (Syn, _) => self.list(Self::synonym_definition),
            (Signal, _) => self.list(Self::signal_definition),
            (Proc | Process, Open) => self.heading(modes::Naming::Required),
            (Module | Region, Remote)
                if self.kind(-1) != Context && self.lexed.reads(Form::RemoteModule) =>
            {
                self.omit(Form::RemoteModule)
            }
            (Spec, Module | Region) if self.kind(2) != Remote => self.nested(Self::spec),
            (Module | Region, Spec) if !matches!(self.kind(2), Module | Region | Remote) => {
                self.nested(Self::spec)
            }
            (Context, next) if next != Module => self.nested(Self::context),
            (Semicolon, Priority) if self.lexed.dialect.has(crate::Rule::GnuLeniency) => {
                self.at += 1
            }
            (Addr, Open) => self.change(Name),
            (Call, _) => self.omit(Form::Call),
            (Name, Name) if self.is_word(Call) && self.kind(2) != Assign => self.omit(Form::Call),
            (Name, Semicolon) if self.kind(-1) == Colon && self.is_word(Entry) => {
                self.change(Entry)
            }
            (Name, Semicolon)
                if matches!(self.kind(-1), Name | All | Close) && self.is_word(Pervasive) =>
            {
                self.change(Pervasive)
            }
            (Name, Name) if self.is_word(Directly) => self.change(Directly),
            _ => self.copy(),
        }
    }

    /// A reserved word, and the items after it.
    fn list(&mut self, item: Tail<'l>) {
        self.copy();
        self.nested(item);
        while self.take(Kind::Comma) {
            self.nested(item);
        }
    }

    fn declaration_tail(&mut self) {
        self.take_word(Kind::Based);
        self.rest();
    }

    fn mode_definition(&mut self) {
        self.names();
        if self.take(Kind::Equal) {
            self.mode(|_| {});
        }
    }

    fn synonym_definition(&mut self) {
        self.names();
        self.mode(Self::rest);
    }

    fn signal_definition(&mut self) {
        self.names();
        if self.take(Kind::Equal) {
            self.bracketed(|this| this.mode(|_| {}));
        }
        // A quasi definition need not say which process receives the signal.
        if self.kind(0) == Kind::To
            && matches!(self.kind(1), Kind::Comma | Kind::Semicolon)
            && self.has_old_quasi()
        {
            self.at += 1;
        }
        self.rest();
    }

    /// Copies up to the end of an item of a list.
    fn rest(&mut self) {
        let mut open = 0;
        loop {
            match self.kind(0) {
                Kind::EndOfFile => return,
                Kind::Comma | Kind::Semicolon | Kind::Close | Kind::End if open == 0 => return,
                Kind::On | Kind::Begin | Kind::Case => open += 1,
                Kind::End | Kind::Esac if open > 0 => open -= 1,
                _ => {}
            }
            self.item();
        }
    }

    /// Goes over one token, or over all of a bracket.
    fn item(&mut self) {
        let end = self.ends[self.at];
        while self.at < end && self.kind(0) != Kind::EndOfFile {
            self.step();
        }
    }

    /// A list in parentheses, if there is one here.
    fn bracketed(&mut self, each: impl Fn(&mut Self)) {
        let end = self.ends[self.at];
        if !self.take(Kind::Open) {
            return;
        }
        while self.at + 1 < end && self.kind(0) != Kind::EndOfFile {
            let start = self.at;
            self.nested(&each);
            if !self.take(Kind::Comma) && self.at == start {
                self.item();
            }
        }
        if self.at < end {
            self.take(Kind::Close);
        }
    }

    fn names(&mut self) {
        while self.kind(0) == Kind::Name {
            self.plain_name();
            if self.kind(1) != Kind::Name || !self.take(Kind::Comma) {
                return;
            }
        }
    }

    fn plain_name(&mut self) {
        self.plain_names.insert(self.token().start);
        self.copy();
    }

    /// What is too deep for the parser is left as it is.
    fn nested(&mut self, construct: impl Fn(&mut Self)) {
        if self.depth > MAX_DEPTH {
            return self.copy();
        }
        self.depth += 1;
        construct(self);
        self.depth -= 1;
    }

    fn token(&self) -> Token {
        self.lexed.tokens[self.at]
    }

    fn kind(&self, offset: isize) -> Kind {
        self.kind_at(self.at.wrapping_add_signed(offset))
    }

    fn kind_at(&self, index: usize) -> Kind {
        self.lexed.tokens.get(index).map_or(Kind::EndOfFile, |token| token.kind)
    }

    /// Whether this is a word of an older dialect, be it reserved here or only to be reported.
    fn is_word(&self, word: Kind) -> bool {
        let is_meant = self.lexed.old_forms
            && !self.lexed.dialect.reserves(word)
            && self.lexed.spells(self.token(), word.terminal());
        self.kind(0) == word || is_meant
    }

    fn take_word(&mut self, word: Kind) {
        if self.is_word(word) {
            self.change(word);
        }
    }

    fn take(&mut self, kind: Kind) -> bool {
        let found = self.kind(0) == kind;
        if found {
            self.copy();
        }
        found
    }

    fn copy(&mut self) {
        self.change(self.kind(0));
    }

    fn change(&mut self, kind: Kind) {
        if self.kind(0) != Kind::EndOfFile {
            let doubtful = std::mem::take(&mut self.doubtful);
            self.output.push(Token { kind, doubtful, ..self.token() });
            self.at += 1;
        }
    }

    /// The new token takes no room in the text.
    fn insert(&mut self, kind: Kind) {
        let start = self.token().start;
        self.output.push(Token::new(kind, start, start));
    }

    fn omit(&mut self, form: Form) {
        self.admit(form);
        self.at += 1;
    }

    /// Reports the current token, unless the dialect has the form that it starts.
    fn admit(&mut self, form: Form) {
        if !self.lexed.dialect.has(form) {
            self.errors.push(form.error(self.lexed.span(self.token())));
            self.doubtful = true;
        }
    }
}
