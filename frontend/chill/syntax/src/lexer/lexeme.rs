//! The regular part of the vocabulary (2.2 to 2.5).

use crate::token::Kind;
use logos::Logos;

#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[logos(skip r"[ \x08-\x0D]+")]
#[logos(skip(r"--[^\n\r]*", allow_greedy = true))]
pub(crate) enum Lexeme {
    #[token(";", |_| Kind::Semicolon)]
    #[token(",", |_| Kind::Comma)]
    #[token("(", |_| Kind::Open)]
    #[token(")", |_| Kind::Close)]
    #[token("[", |_| Kind::OpenSquare)]
    #[token("]", |_| Kind::CloseSquare)]
    #[token("(:", |_| Kind::OpenTuple)]
    #[token(":)", |_| Kind::CloseTuple)]
    #[token(":", |_| Kind::Colon)]
    #[token(".", |_| Kind::Dot)]
    #[token(":=", |_| Kind::Assign)]
    #[token("<", |_| Kind::Less)]
    #[token("<=", |_| Kind::LessOrEqual)]
    #[token("=", |_| Kind::Equal)]
    #[token("/=", |_| Kind::NotEqual)]
    #[token(">=", |_| Kind::GreaterOrEqual)]
    #[token(">", |_| Kind::Greater)]
    #[token("+", |_| Kind::Plus)]
    #[token("-", |_| Kind::Minus)]
    #[token("*", |_| Kind::Star)]
    #[token("**", |_| Kind::Power)]
    #[token("/", |_| Kind::Slash)]
    #[token("//", |_| Kind::Concatenate)]
    #[token("->", |_| Kind::Arrow)]
    #[token("#", |_| Kind::Sharp)]
    #[token("!", |_| Kind::Bang)]
    Symbol(Kind),

    /// An operator of other languages, with the one that it stands for.
    #[token("==", |_| Kind::Equal)]
    #[token("!=", |_| Kind::NotEqual)]
    #[token("&&", |_| Kind::And)]
    #[token("&", |_| Kind::And)]
    #[token("||", |_| Kind::Or)]
    #[token("|", |_| Kind::Or)]
    #[token("%", |_| Kind::Mod)]
    #[token("^", |_| Kind::Power)]
    #[token("..", |_| Kind::Colon)]
    Foreign(Kind),

    #[regex("[A-Za-z][A-Za-z0-9_]*")]
    Word,

    /// Binary and octal literals take any digit, so that a wrong one can be named.
    #[regex("[0-9_]+")]
    #[regex("[BbOoDd]'[0-9_]*")]
    #[regex("[Hh]'[0-9A-Fa-f_]*")]
    Integer,

    #[regex("[BbOo]'[0-9_]*'")]
    #[regex("[Hh]'[0-9A-Fa-f_]*'")]
    Bits,

    #[regex(r"([0-9_]+\.[0-9_]*|\.[0-9_]+)([Ee][-+]?[0-9_]+)?")]
    Float,

    /// Without this, `1..9` would be two floating point literals.
    #[regex(r"[0-9_]+\.\.")]
    IntegerAndDots,

    /// The start of a character literal or character string literal.
    #[regex(r#"[Ww]?['"]"#)]
    Quote,

    #[token("/*")]
    Comment,

    #[token("<>")]
    Diamond,
}
