//! Reads the words and punctuation of one line.

use crate::{Signature, Type};

pub(super) type Parsed<T> = Result<T, String>;

/// The unread part of a line. A comment runs from `;` to its end.
#[derive(Clone, Copy)]
pub(super) struct Tokens<'a>(pub &'a str);

impl<'a> Tokens<'a> {
    /// The next token, without taking it: a word, a signed number, or one other character.
    pub fn peek(&self) -> &'a str {
        let text = self.0.trim_start();
        let in_word = |c: char| c.is_ascii_alphanumeric() || c == '_' || c == '.';
        let length = match text.chars().next() {
            None | Some(';') => 0,
            _ if text.starts_with("->") => 2,
            Some(first) if in_word(first) || "@$+-".contains(first) => {
                text[1..].find(|c| !in_word(c)).map_or(text.len(), |end| end + 1)
            }
            Some(other) => other.len_utf8(),
        };
        &text[..length]
    }

    pub fn take(&mut self) -> &'a str {
        let token = self.peek();
        self.0 = &self.0.trim_start()[token.len()..];
        token
    }

    pub fn eat(&mut self, token: &str) -> bool {
        self.peek() == token && self.take() == token
    }

    pub fn expect(&mut self, token: &str) -> Parsed<()> {
        let what = if token.is_empty() { "the end of the line" } else { token };
        self.word(what, |found| (found == token).then_some(()))
    }

    /// Takes a token that `recognise` understands.
    pub fn word<T>(
        &mut self,
        what: &str,
        recognise: impl FnOnce(&'a str) -> Option<T>,
    ) -> Parsed<T> {
        let token = self.take();
        recognise(token).ok_or_else(|| format!("expected {what} but found `{token}`"))
    }

    pub fn number<T: TryFrom<i128>>(&mut self) -> Parsed<T> {
        self.word("a number in range", |token| {
            let number = match token.trim_start_matches('+').strip_prefix("0x") {
                Some(digits) => i128::from_str_radix(digits, 16),
                None => token.parse(),
            };
            T::try_from(number.ok()?).ok()
        })
    }

    /// `keyword NUMBER`.
    pub fn field<T: TryFrom<i128>>(&mut self, keyword: &str) -> Parsed<T> {
        self.expect(keyword)?;
        self.number()
    }

    /// `keyword NUMBER`, if it is there.
    pub fn optional<T: TryFrom<i128>>(&mut self, keyword: &str) -> Parsed<Option<T>> {
        self.eat(keyword).then(|| self.number()).transpose()
    }

    /// A string with Rust's escapes.
    pub fn string(&mut self) -> Parsed<String> {
        self.expect("\"")?;
        let (mut text, mut rest) = (String::new(), self.0.chars());
        loop {
            match rest.next().ok_or("the string does not end")? {
                '"' => break,
                '\\' => text.push(escape(&mut rest).ok_or("the string has a bad escape")?),
                other => text.push(other),
            }
        }
        self.0 = rest.as_str();
        Ok(text)
    }

    /// `(ITEM, ...)`; nothing at all stands for an empty list.
    pub fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut items = Vec::new();
        if self.eat("(") {
            while !self.eat(")") {
                if !items.is_empty() {
                    self.expect(",")?;
                }
                items.push(item(self)?);
            }
        }
        Ok(items)
    }

    pub fn ty(&mut self) -> Parsed<Type> {
        self.word("a type", Type::from_name)
    }

    pub fn signature(&mut self) -> Parsed<Signature> {
        let params = self.list(Self::ty)?;
        let results = if self.eat("->") { self.list(Self::ty)? } else { Vec::new() };
        Ok(Signature { params, results })
    }
}

fn escape(rest: &mut std::str::Chars) -> Option<char> {
    Some(match rest.next()? {
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        '0' => '\0',
        'u' => {
            let digits: String = rest.skip(1).take_while(|&c| c != '}').collect();
            char::from_u32(u32::from_str_radix(&digits, 16).ok()?)?
        }
        other => other,
    })
}
