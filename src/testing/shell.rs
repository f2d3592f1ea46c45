//! Commands for a user to paste into a shell.

use std::ffi::OsStr;

pub fn quote(word: &OsStr) -> String {
    let plain =
        |character: char| character.is_ascii_alphanumeric() || "_-+=.,:/@%".contains(character);
    match word.to_str() {
        Some(text) if !text.is_empty() && !text.starts_with('=') && text.chars().all(plain) => {
            text.to_owned()
        }
        Some(text) if !text.contains(char::is_control) => {
            format!("'{}'", text.replace('\'', r"'\''"))
        }
        _ => format!("$'{}'", word.as_encoded_bytes().escape_ascii()),
    }
}
