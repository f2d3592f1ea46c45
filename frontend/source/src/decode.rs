//! From the bytes of a file to text.

use crate::Encoding;
use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// How much of a file is looked at to guess its encoding.
const SAMPLE_BYTES: usize = 1024;
const CTRL_Z: char = '\x1A';

/// Each message goes after the name of the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum DecodeError {
    #[error("is not in the encoding that its byte order mark announces, from line {0}")]
    FalseMark(usize),
    #[error(
        "is not in the encoding that it is read in, from line {0}; name the right one with --encoding"
    )]
    Malformed(usize),
    #[error("seems to be EBCDIC; name its code page, as in --encoding ibm037")]
    Ebcdic,
}

/// The text of a file as it was saved, with LF at the end of each line.
///
/// A byte order mark decides the encoding, or else `given`. Without either the bytes are UTF-16 if
/// they look it, or else UTF-8 if they can be, or else Windows-1252.
pub fn decode(bytes: &[u8], given: Option<Encoding>) -> Result<String, DecodeError> {
    let line = |before: String| with_line_feeds(before).split('\n').count();
    let mut text = match (Encoding::marked(bytes), given) {
        (Some((encoding, rest)), _) => {
            encoding.decode(rest).map_err(line).map_err(DecodeError::FalseMark)
        }
        (None, given) => {
            let encoding = given.map_or_else(|| guess(bytes), Ok)?;
            encoding.decode(bytes).map_err(line).map_err(DecodeError::Malformed)
        }
    }?;
    text.truncate(without_padding(&text).len());
    Ok(with_line_feeds(text))
}

fn guess(bytes: &[u8]) -> Result<Encoding, DecodeError> {
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let pairs = sample.as_chunks::<2>().0;
    let is_mostly = |test: fn(&[u8; 2]) -> bool| {
        pairs.iter().filter(|pair| test(pair)).count() * 2 > pairs.len()
    };
    Ok(Encoding::web(if is_mostly(|pair| matches!(pair, [1..=255, 0])) {
        UTF_16LE
    } else if is_mostly(|pair| matches!(pair, [0, 1..=255])) {
        UTF_16BE
    } else if str::from_utf8(bytes).is_ok() {
        UTF_8
    } else if sample.contains(&0x40) && !sample.contains(&b' ') {
        return Err(DecodeError::Ebcdic);
    } else {
        WINDOWS_1252
    }))
}

/// Old hosts end a file with Ctrl-Z, and fill its last block with more of them or with zeros.
fn without_padding(text: &str) -> &str {
    let content = text.trim_end_matches([CTRL_Z, '\0', '\r', '\n']).len();
    &text[..text[content..].find([CTRL_Z, '\0']).map_or(text.len(), |at| content + at)]
}

fn with_line_feeds(text: String) -> String {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}
