//! A test's `.out` file.

use std::borrow::Cow;
use std::io::{self, ErrorKind};
use std::path::Path;
use std::time::Duration;

/// How long finding the shortest diff may take.
const DIFF_EFFORT: Duration = Duration::from_secs(2);

pub struct Expected {
    bytes: Vec<u8>,
    /// Without what an editor may have added: a byte order mark, UTF-16, and CR before LF.
    meant: Vec<u8>,
}

impl Expected {
    pub fn read(path: &Path) -> io::Result<Option<Self>> {
        let bytes = match std::fs::read(path) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
            other => other?,
        };
        let meant = without_returns(&decode(&bytes));
        Ok(Some(Self { bytes, meant }))
    }

    pub fn matches(&self, output: &[u8]) -> bool {
        output == self.bytes
            || output == self.meant
            || output == &*decode(&self.bytes)
            || chill_source::decode(&self.bytes, None).is_ok_and(|text| output == text.as_bytes())
    }

    pub fn diff(&self, name: &str, output: &[u8]) -> String {
        let [expected, actual] = [&self.meant[..], output].map(visible);
        let diff =
            similar::TextDiff::configure().timeout(DIFF_EFFORT).diff_lines(&expected, &actual);
        diff.unified_diff().header(name, "the output").to_string()
    }
}

fn decode(bytes: &[u8]) -> Cow<'_, [u8]> {
    let wide = |rest: &[u8], unit: fn([u8; 2]) -> u16| {
        let units: Vec<_> = rest.as_chunks().0.iter().copied().map(unit).collect();
        String::from_utf16_lossy(&units).into_bytes().into()
    };
    match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => rest.into(),
        [0xFF, 0xFE, rest @ ..] => wide(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => wide(rest, u16::from_be_bytes),
        _ => bytes.into(),
    }
}

fn without_returns(bytes: &[u8]) -> Vec<u8> {
    let lines = bytes.split_inclusive(|&byte| byte == b'\n');
    let parts =
        lines.flat_map(|it| it.strip_suffix(b"\r\n").map_or([it, b""], |text| [text, b"\n"]));
    parts.flatten().copied().collect()
}

/// Text in which control characters and stray bytes can be seen, and cannot upset a terminal.
pub fn visible(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            match character {
                '\n' | '\t' => text.push(character),
                _ if character.is_control() => text.extend(character.escape_default()),
                _ => text.push(character),
            }
        }
        text += &chunk.invalid().escape_ascii().to_string();
    }
    text
}
