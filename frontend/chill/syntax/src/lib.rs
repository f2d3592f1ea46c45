//! The lexer, parser and syntax tree of CHILL.

pub mod ast;
