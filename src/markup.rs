//! Users' text inside XML.

use std::fmt::{self, Display, Write};

/// Safe as content and as a quoted attribute. What XML cannot hold is spelt as a Rust escape.
pub struct Xml<'a>(pub &'a str);

impl Display for Xml<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '"' => f.write_str("&quot;"),
            '\n' | '\t' => f.write_char(character),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => character.escape_default().fmt(f),
            _ => f.write_char(character),
        })
    }
}
