//! Specs and contexts as the older editions write them (V.25, V.26).

use super::Rewriter;
use super::modes::Naming;
use crate::token::Kind::*;
use crate::token::Token;
use crate::{Form, Rule};

impl Rewriter<'_> {
    pub(super) fn has_old_quasi(&self) -> bool {
        self.lexed.dialect.has(Rule::OldQuasi)
    }

    /// From the two words that open a spec to its END.
    pub(super) fn spec(&mut self) {
        self.copy();
        self.copy();
        self.quasi_statements();
        self.take(End);
    }

    /// A quasi handler only says that there is a real one, so it goes with the END that it follows.
    pub(super) fn context(&mut self) {
        self.copy();
        self.quasi_statements();
        if self.kind(0) == End
            && matches!(self.kind(1), For | On)
            && self.lexed.reads(Form::ContextEnd)
        {
            self.omit(Form::ContextEnd);
            if self.kind(0) == On {
                self.omit_through(&[Name, Comma, Open, Close, Else]);
                self.at += usize::from(self.kind(0) == End);
            }
        }
    }

    fn quasi_statements(&mut self) {
        loop {
            match (self.kind(0), self.kind(1)) {
                (End | For | EndOfFile, _) => return,
                (Cause, _) if self.lexed.reads(Form::QuasiCause) => {
                    self.admit(Form::QuasiCause);
                    self.omit_through(&[Name, Comma]);
                }
                (Proc | Process, Open) => self.quasi_routine(),
                _ if !self.has_old_quasi() => self.step(),
                (Dcl, _) => self.list(|this| this.named_mode(Self::quasi_attributes)),
                (Module | Region, next) if !matches!(next, Spec | Remote) => {
                    self.nested(Self::quasi_modulion)
                }
                _ => self.step(),
            }
        }
    }

    /// Leaves out this token, and those of some kinds after it.
    fn omit_through(&mut self, kinds: &[crate::token::Kind]) {
        self.at += 1;
        while kinds.contains(&self.kind(0)) {
            self.at += 1;
        }
    }

    fn quasi_modulion(&mut self) {
        self.insert(Spec);
        self.copy();
        self.quasi_statements();
        self.take(End);
    }

    /// NONREF and DYNAMIC describe a loc-identity.
    fn quasi_attributes(&mut self) {
        self.at += usize::from(self.kind(0) == Static);
        if matches!(self.kind(0), Nonref | Dynamic) {
            self.insert(Loc);
        }
        self.rest();
    }

    /// Each quasi entry becomes a procedure with the same heading.
    fn quasi_routine(&mut self) {
        let start = self.output.len();
        self.heading(if self.has_old_quasi() { Naming::Optional } else { Naming::Required });
        let heading = self.output[start..].to_vec();
        let is_entry = |this: &Self, at: isize| {
            (this.kind(at), this.kind(at + 1), this.kind(at + 2), this.kind(at + 3))
                == (Name, Colon, Entry, Semicolon)
        };
        if self.kind(0) == Semicolon
            && self.has_old_quasi()
            && (self.kind(1) == End || is_entry(self, 1))
        {
            self.at += 1;
        }
        let mut entries: Vec<Token> = Vec::new();
        while is_entry(self, 0) {
            let tokens = &self.lexed.tokens[self.at..];
            entries.extend(tokens[..2].iter().chain(&heading).chain([&tokens[3]]));
            self.at += 4;
        }
        if self.take(End) {
            self.take(Name);
            self.take(Semicolon);
        }
        self.output.extend(entries);
    }
}
