//! The level structure notation (V.7): `1 a STATIC, 2 b INT` is `a STRUCT (b INT) STATIC`.

use super::{Rewriter, Tail};
use crate::Form;
use crate::lexer::Literal;
use crate::token::Kind::*;

impl<'l> Rewriter<'l> {
    pub(super) fn starts_levels(&self) -> bool {
        self.lexed.reads(Form::Levels)
            && self.level_at(self.at) == Some(1)
            && self
                .items_from(self.at)
                .take_while(|&index| !matches!(self.kind_at(index), Semicolon | Close))
                .any(|index| {
                    self.kind_at(index) == Comma && matches!(self.kind_at(index + 1), Number | Case)
                })
    }

    /// From after the number and the names of a structure to the end of its last field.
    pub(super) fn level_structure(&mut self, level: u64, tail: Tail<'l>) {
        self.take(Read);
        if self.kind(0) == Open {
            self.insert(Array);
            self.item();
        } else if self.kind(0) == Array {
            self.word_and_bracket();
        }
        let mut trailing = self.set_aside(Self::layouts);
        self.take(Read);
        trailing.extend(self.set_aside(Self::layouts));
        trailing.extend(self.set_aside(tail));
        self.insert(Struct);
        self.insert(Open);
        if let Some(inner) = self.next_level().filter(|&inner| inner > level) {
            self.at += 1;
            self.nested(|this| this.level_field(inner));
            while self.next_level() == Some(inner) && self.take(Comma) {
                self.nested(|this| this.level_field(inner));
            }
        }
        self.insert(Close);
        self.output.extend(trailing);
    }

    /// Takes back what a step has put out.
    fn set_aside(&mut self, step: Tail<'l>) -> Vec<crate::token::Token> {
        let mark = self.output.len();
        step(self);
        self.output.split_off(mark)
    }

    fn level_field(&mut self, level: u64) {
        if self.kind(0) == Case {
            return self.level_variants(level);
        }
        self.at += 1;
        self.names();
        let is_heading = |index: &usize| {
            matches!(self.kind_at(*index), Read | Array | Open | Pack | Nopack | Pos | Step)
        };
        let next = self.items_from(self.at).find(|index| !is_heading(index));
        match next.map(|index| self.kind_at(index)) {
            Some(Comma) => self.level_structure(level, |_| {}),
            _ => self.mode(|_| {}),
        }
    }

    fn level_variants(&mut self, level: u64) {
        self.tags();
        loop {
            match self.kind(0) {
                Number if self.level_at(self.at) == Some(level) => self.level_field(level),
                Open | Colon | Comma | Else => self.item(),
                _ => break,
            }
        }
        self.take(Esac);
    }

    /// That of the field after the comma here. An alternative field has the level of its first variant field.
    fn next_level(&self) -> Option<u64> {
        let mut variants = self
            .items_from(self.at)
            .take_while(|&index| !matches!(self.kind_at(index), Esac | Semicolon));
        match (self.kind(0), self.kind(1)) {
            (Comma, Case) => variants.find_map(|index| self.level_at(index)),
            (Comma, _) => self.level_at(self.at + 1),
            _ => None,
        }
    }

    fn level_at(&self, index: usize) -> Option<u64> {
        let token = self.lexed.tokens.get(index).filter(|token| token.kind == Number)?;
        if let Literal::Integer(level) = self.lexed.literals[token.literal as usize] {
            Some(level)
        } else {
            None
        }
    }

    /// The indices of the tokens from one on, without what is in brackets.
    fn items_from(&self, start: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(start), |&index| self.ends.get(index).copied())
    }
}
