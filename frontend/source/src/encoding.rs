//! Character encodings, by name.

use crate::code_pages;
use std::str::FromStr;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(Scheme);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Scheme {
    Web(&'static encoding_rs::Encoding),
    /// The characters of the last so many bytes. Any byte before those is its own code.
    Page(&'static str),
    Utf32 {
        big_endian: bool,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "expected a name such as utf-8, utf-16le, latin1, windows-1250, shift_jis, ibm437, ibm850, or for EBCDIC \
     ibm037, ibm273, ibm500 or ibm1047"
)]
pub struct UnknownEncoding;

/// The length of a punched card, and so of a record in a file that has no line ends.
const CARD: usize = 80;

impl FromStr for Encoding {
    type Err = UnknownEncoding;

    fn from_str(name: &str) -> Result<Self, UnknownEncoding> {
        let plain = name.to_ascii_lowercase().replace(['-', '_'], "");
        let number = plain.strip_prefix("ibm").or(plain.strip_prefix("cp"));
        Ok(Self(match number.map_or(&*plain, |number| number.trim_start_matches('0')) {
            "37" | "ebcdic" => Scheme::Page(code_pages::IBM037),
            "273" => Scheme::Page(code_pages::IBM273),
            "500" => Scheme::Page(code_pages::IBM500),
            "1047" => Scheme::Page(code_pages::IBM1047),
            "437" => Scheme::Page(code_pages::IBM437),
            "850" => Scheme::Page(code_pages::IBM850),
            // The web takes these names for Windows-1252.
            "latin1" | "iso88591" => Scheme::Page(""),
            "utf32le" => Scheme::Utf32 { big_endian: false },
            "utf32be" => Scheme::Utf32 { big_endian: true },
            _ => {
                let find =
                    |label: &str| encoding_rs::Encoding::for_label_no_replacement(label.as_bytes());
                Scheme::Web(find(name).or(find(&plain)).ok_or(UnknownEncoding)?)
            }
        }))
    }
}

impl Encoding {
    pub(crate) fn web(encoding: &'static encoding_rs::Encoding) -> Self {
        Self(Scheme::Web(encoding))
    }

    /// The encoding that a byte order mark announces, and the bytes after the mark.
    pub(crate) fn marked(bytes: &[u8]) -> Option<(Self, &[u8])> {
        Some(match bytes {
            [0xFF, 0xFE, 0, 0, rest @ ..] => (Self(Scheme::Utf32 { big_endian: false }), rest),
            [0, 0, 0xFE, 0xFF, rest @ ..] => (Self(Scheme::Utf32 { big_endian: true }), rest),
            _ => encoding_rs::Encoding::for_bom(bytes)
                .map(|(encoding, mark)| (Self::web(encoding), &bytes[mark..]))?,
        })
    }

    /// An error is the text before the first bytes that mean nothing.
    pub(crate) fn decode(self, bytes: &[u8]) -> Result<String, String> {
        let (text, is_malformed) = match self.0 {
            Scheme::Web(encoding) => {
                let (text, is_malformed) = encoding.decode_without_bom_handling(bytes);
                (text.into_owned(), is_malformed)
            }
            Scheme::Page(page) => return Ok(by_page(bytes, page)),
            Scheme::Utf32 { big_endian } => {
                let (units, rest) = bytes.as_chunks();
                let code = if big_endian { u32::from_be_bytes } else { u32::from_le_bytes };
                let text: String =
                    units.iter().map_while(|&unit| char::from_u32(code(unit))).collect();
                let is_malformed = text.chars().count() < units.len() || !rest.is_empty();
                (text, is_malformed)
            }
        };
        if is_malformed {
            return Err(text
                .split(char::REPLACEMENT_CHARACTER)
                .next()
                .unwrap_or_default()
                .to_owned());
        }
        Ok(text)
    }
}

fn by_page(bytes: &[u8], page: &str) -> String {
    let mut table: Vec<char> = (0..=u8::MAX).map(char::from).collect();
    table.splice(table.len() - page.chars().count().., page.chars());
    let text: String = bytes.iter().map(|&byte| table[usize::from(byte)]).collect();
    let is_ebcdic = table[usize::from(b'A')] != 'A';
    match text.contains(['\n', '\r', '\u{85}']) {
        true if is_ebcdic => text.replace('\u{85}', "\n"),
        false if is_ebcdic && bytes.len().is_multiple_of(CARD) => {
            let characters: Vec<char> = text.chars().collect();
            characters.chunks(CARD).flat_map(|card| card.iter().chain(&['\n'])).collect()
        }
        _ => text,
    }
}
