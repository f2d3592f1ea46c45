//! The text form of the IR.

mod parse;
mod parse_body;
mod print;
mod print_body;
mod symbols;
mod tokens;

pub use parse::{ParseError, parse};
pub use print_body::BodyText;
pub use symbols::Symbols;
