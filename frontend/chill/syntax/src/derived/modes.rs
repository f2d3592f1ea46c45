//! Modes and headings (V.2 to V.6, V.23).

use super::{Rewriter, Tail};
use crate::Form;
use crate::token::Kind::{self, *};

/// Whether the parameters of a list have names.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Naming {
    Absent,
    Required,
    Optional,
}

impl<'l> Rewriter<'l> {
    pub(super) fn named_mode(&mut self, tail: Tail<'l>) {
        if self.starts_levels() {
            self.omit(Form::Levels);
            self.names();
            self.level_structure(1, tail);
        } else {
            self.names();
            self.mode(tail);
        }
    }

    pub(super) fn mode(&mut self, tail: Tail<'l>) {
        let mut may_be_dynamic = false;
        loop {
            match self.kind(0) {
                Read | Ref | Row | Powerset => self.copy(),
                Array => self.word_and_bracket(),
                Open if self.lexed.reads(Form::BareArray) && self.starts_mode(self.at) => {
                    self.admit(Form::BareArray);
                    self.insert(Array);
                    self.item();
                }
                Buffer if self.has_range(self.at + 1) => self.copy(),
                Buffer => self.word_and_bracket(),
                Access => {
                    may_be_dynamic = true;
                    self.word_and_bracket();
                }
                Number if self.starts_levels() => {
                    self.omit(Form::Levels);
                    return self.level_structure(1, tail);
                }
                _ => break,
            }
        }
        may_be_dynamic |= self.kind(0) == Text;
        self.innermost_mode();
        self.layouts();
        if may_be_dynamic {
            self.take(Dynamic);
        }
        tail(self);
    }

    fn innermost_mode(&mut self) {
        match self.kind(0) {
            Name => self.mode_name(),
            Bin if self.kind(1) != Open && self.lexed.old_forms => {
                self.admit(Form::BinAsInt);
                self.change(Name);
            }
            Range | Bin | Event | Chars | Bools | Wchars | Text | Wtext => self.word_and_bracket(),
            Set => self.set_mode(),
            Struct => {
                self.copy();
                self.bracketed(Self::field);
            }
            Proc => self.heading(Naming::Absent),
            _ => {}
        }
    }

    fn mode_name(&mut self) {
        let strings = [("CHAR", Form::CharString, Chars), ("BIT", Form::BitString, Bools)];
        let string = strings.into_iter().find(|&(name, form, _)| {
            self.lexed.reads(form) && self.lexed.spells(self.token(), name)
        });
        match string.filter(|_| self.kind(1) == Open && !self.has_range(self.at + 1)) {
            Some((_, form, word)) => {
                self.admit(form);
                self.change(word);
            }
            None => self.plain_name(),
        }
        while self.take(Bang) && self.take(Name) {}
        self.bracket();
    }

    fn set_mode(&mut self) {
        self.copy();
        self.bracketed(|this| match this.kind(0) {
            Star if this.lexed.reads(Form::Holes) => this.change(Hole),
            _ => {
                this.names();
                this.rest();
            }
        });
    }

    /// A group of fields, or one of the other parts of an alternative field.
    fn field(&mut self) {
        match self.kind(0) {
            Case => self.tags(),
            Name => {
                self.names();
                self.mode(|_| {});
            }
            _ => {}
        }
    }

    /// From CASE up to OF.
    pub(super) fn tags(&mut self) {
        self.copy();
        self.names();
        self.take(Of);
    }

    pub(super) fn layouts(&mut self) {
        while matches!(self.kind(0), Varying | Pack | Nopack | Pos | Step) {
            self.word_and_bracket();
        }
    }

    /// From PROC or PROCESS to the last attribute.
    pub(super) fn heading(&mut self, naming: Naming) {
        let is_procedure = self.kind(0) == Proc;
        self.copy();
        self.bracketed(|this| this.parameter(naming));
        let after = self.kind_at(self.ends[self.at]);
        if is_procedure
            && self.kind(0) == Open
            && self.lexed.reads(Form::BareResult)
            && !matches!(after, Assign | Dot | Arrow | Colon)
        {
            self.admit(Form::BareResult);
            self.insert(Returns);
            self.bracketed(|this| this.parameter(Naming::Absent));
        } else if self.take(Returns) {
            self.bracketed(|this| this.parameter(Naming::Absent));
        }
        if self.kind(0) == Exceptions {
            self.word_and_bracket();
        }
        while self.take(General) || self.take(Simple) || self.take(Inline) {}
        self.take_word(Recursive);
    }

    fn parameter(&mut self, naming: Naming) {
        match naming {
            Naming::Optional
                if !self.starts_with_names()
                    && (self.starts_mode(self.at) || self.starts_levels()) =>
            {
                self.insert(Name);
                self.mode(Self::attributes);
            }
            Naming::Absent => self.mode(Self::attributes),
            _ => self.named_mode(Self::attributes),
        }
    }

    fn starts_with_names(&self) -> bool {
        let mut index = self.at + usize::from(self.kind(0) == Number);
        while (self.kind_at(index), self.kind_at(index + 1), self.kind_at(index + 2))
            == (Name, Comma, Name)
        {
            index += 2;
        }
        self.kind_at(index) == Name && (self.kind(0) == Number || self.starts_mode(index + 1))
    }

    /// Those of a parameter or result. Which register holds it makes no difference to the program.
    fn attributes(&mut self) {
        while [In, Out, Inout, Nonref, Loc, Dynamic].into_iter().any(|word| self.take(word)) {}
        // Elsewhere a stray name is more often a missing comma, so it must look like a register.
        let is_register = self.lexed.dialect.has(Form::Register)
            || self.lexed.old_forms
                && self.lexed.spelling(self.token()).ends_with(|last: char| last.is_ascii_digit());
        if self.kind(0) == Name && matches!(self.kind(1), Comma | Close) && is_register {
            self.omit(Form::Register);
        }
    }

    fn starts_mode(&self, mut index: usize) -> bool {
        while self.kind_at(index) == Open {
            index = self.ends[index];
        }
        let word: Kind = self.kind_at(index);
        matches!(
            word,
            Name | Read | Ref | Row | Powerset | Array | Buffer | Access | Set | Struct | Proc
        ) || matches!(word, Range | Bin | Event | Chars | Bools | Wchars | Text | Wtext)
    }

    /// Whether there is a bracket here with a colon directly in it.
    fn has_range(&self, opener: usize) -> bool {
        let inside =
            std::iter::successors(Some(opener + 1), |&index| self.ends.get(index).copied());
        self.kind_at(opener) == Open
            && inside
                .take_while(|&index| index < self.ends[opener])
                .any(|index| self.kind_at(index) == Colon)
    }

    pub(super) fn word_and_bracket(&mut self) {
        self.copy();
        self.bracket();
    }

    fn bracket(&mut self) {
        if self.kind(0) == Open {
            self.item();
        }
    }
}
