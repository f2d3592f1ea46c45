//! Characters and operators that are not CHILL.

use super::Lexer;
use crate::codes;
use crate::token::{Kind, Token};
use chill_source::Span;

impl Lexer<'_> {
    pub(super) fn foreign_operator(&mut self, meant: Kind) {
        let (written, right) = (self.lexemes.slice(), self.lexed.quote(meant));
        self.error(codes::FOREIGN, self.span(), format!("CHILL writes {right}, not `{written}`"))
            .hint(format!("replace it with {right}"));
        self.push(meant);
    }

    /// Whether this `//` has nothing on its left to concatenate.
    pub(super) fn is_foreign_comment(&self) -> bool {
        !self.follows_operand()
            && self
                .lexed
                .tokens
                .last()
                .is_none_or(|last| !matches!(last.kind, Kind::Fi | Kind::Esac))
    }

    pub(super) fn foreign_comment(&mut self) {
        self.error(
            codes::FOREIGN,
            self.span(),
            "`//` joins two strings and does not start a comment",
        )
        .hint("start a comment with `--`, or put it between `/*` and `*/`");
        self.lexemes.bump(self.rest_of_line().len());
    }

    pub(super) fn stray_character(&mut self) {
        let start = self.span().start;
        let Some(character) = self.lexed.text[start as usize..].chars().next() else { return };
        self.restart_at(start as usize + character.len_utf8());
        let span = Span { start, ..self.span() };
        let (name, remedy) = identify(character);
        let code = u32::from(character);
        let message = match name {
            Some(name) => format!("{name} (U+{code:04X}) cannot be used here"),
            None if character.is_ascii() => format!("`{character}` has no meaning in CHILL"),
            None => format!("`{character}` (U+{code:04X}) cannot be used here"),
        };
        if let Remedy::Letter = remedy {
            return self.foreign_letter(span, message);
        }
        self.error(codes::STRAY_CHARACTER, span, message).hint(remedy.hint());
        self.lexemes.bump(remedy.also_covers(character, self.lexemes.remainder()));
        let kind = match remedy {
            Remedy::Space => return,
            Remedy::Minus => Kind::Minus,
            _ => Kind::Bad,
        };
        self.lexed.tokens.push(Token::new(kind, start, self.span().end));
    }

    /// Takes the whole word as a name, and reports only its first use.
    fn foreign_letter(&mut self, letter: Span, message: String) {
        let is_word = |kind: Kind| kind == Kind::Name || kind.is_reserved_word();
        let before =
            self.lexed.tokens.pop_if(|last| last.end == letter.start && is_word(last.kind));
        self.lexemes.bump(length_while(self.lexemes.remainder(), |next| {
            next.is_alphanumeric() || next == '_'
        }));
        let name =
            Token::new(Kind::Name, before.map_or(letter.start, |word| word.start), self.span().end);
        self.lexed.tokens.push(name);
        let label = format!("in the name `{}`", self.lexed.spelling(name));
        if self.errors.iter().all(|error| error.primary.text != label) {
            self.error(codes::STRAY_CHARACTER, letter, message)
                .label(label)
                .hint(Remedy::Letter.hint());
        }
    }
}

#[derive(Clone, Copy)]
enum Remedy {
    Space,
    Minus,
    Quote,
    Apostrophe,
    Letter,
    Brace,
    Encoding,
    Remove,
}

/// A name for a character that is hard to see or to tell from another, and what to do about it.
fn identify(character: char) -> (Option<&'static str>, Remedy) {
    match character {
        '\u{A0}' | '\u{202F}' => (Some("a no-break space"), Remedy::Space),
        '\u{200B}'..='\u{200F}'
        | '\u{202A}'..='\u{202E}'
        | '\u{2060}'..='\u{2069}'
        | '\u{AD}'
        | '\u{FEFF}' => (Some("an invisible character"), Remedy::Space),
        '\u{2010}'..='\u{2015}' | '\u{2212}' => (Some("a typographic dash"), Remedy::Minus),
        '\u{201C}'..='\u{201F}' => (Some("a curly quote"), Remedy::Quote),
        '\u{2018}'..='\u{201B}' => (Some("a curly apostrophe"), Remedy::Apostrophe),
        '`' | '\u{B4}' => (Some("an accent"), Remedy::Apostrophe),
        '\u{37E}' => (Some("a Greek question mark"), Remedy::Remove),
        '{' | '}' => (None, Remedy::Brace),
        '\0' => (Some("a null character"), Remedy::Encoding),
        _ if character.is_whitespace() => (Some("a typographic space"), Remedy::Space),
        _ if character.is_control() => (Some("a control character"), Remedy::Remove),
        _ if character.is_alphabetic() => (None, Remedy::Letter),
        _ => (None, Remedy::Remove),
    }
}

impl Remedy {
    fn hint(self) -> &'static str {
        match self {
            Self::Space => "replace it with a plain space",
            Self::Minus => "replace it with `-`",
            Self::Quote => "put a string between plain quotes, as in \"abc\"",
            Self::Apostrophe => "put a character between plain apostrophes, as in 'a'",
            Self::Letter => "a name is made of the letters A to Z and a to z, digits and `_`",
            Self::Brace => {
                "statements are grouped by BEGIN and END, and a tuple is written `[1, 2]`"
            }
            Self::Encoding => "save the file as UTF-8; UTF-16 needs a byte order mark",
            Self::Remove => codes::STRAY_CHARACTER.hint,
        }
    }

    /// How many bytes after the character belong to the same mistake.
    fn also_covers(self, character: char, rest: &str) -> usize {
        let plain = match self {
            Self::Quote => '"',
            Self::Apostrophe => '\'',
            _ => return length_while(rest, |next| next == character),
        };
        let mut line = rest.char_indices().take_while(|&(_, next)| next != '\n');
        let closer =
            line.find(|&(_, next)| next == plain || identify(next).0 == identify(character).0);
        closer.map_or(0, |(at, closer)| at + closer.len_utf8())
    }
}

fn length_while(text: &str, test: impl Fn(char) -> bool) -> usize {
    text.len() - text.trim_start_matches(test).len()
}
