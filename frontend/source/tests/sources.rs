//! Decoding, positions and loading.

use chill_source::{
    DecodeError, Loader, MAX_FILE_BYTES, MemoryLoader, Position, SourceError, SourceMap, Span,
};

fn decoded(bytes: &[u8]) -> Result<String, SourceError> {
    let mut sources = SourceMap::default();
    let file = sources.add("a.ch".into(), bytes)?;
    Ok(sources.text(file).to_owned())
}

#[test]
fn every_encoding_gives_the_same_text() {
    for bytes in [
        &b"a\xC3\xA9"[..],
        b"\xEF\xBB\xBFa\xC3\xA9",
        b"a\xE9",
        b"\xFF\xFEa\0\xE9\0",
        b"\xFE\xFF\0a\0\xE9",
    ] {
        assert_eq!(decoded(bytes).unwrap(), "aé");
    }
}

#[test]
fn every_line_ending_becomes_a_line_feed() {
    assert_eq!(decoded(b"a\r\nb\rc\n\r").unwrap(), "a\nb\nc\n\n");
}

#[test]
fn a_false_byte_order_mark_is_refused() {
    for bytes in [&b"\xEF\xBB\xBF\xE9"[..], b"\xFF\xFEa", b"\xFF\xFE\0\xD8"] {
        assert_eq!(
            decoded(bytes),
            Err(SourceError::Encoding("a.ch".into(), DecodeError::FalseMark(1)))
        );
    }
}

#[test]
fn a_huge_file_is_refused() {
    assert_eq!(
        decoded(&vec![0; MAX_FILE_BYTES + 1]).unwrap_err().to_string(),
        "`a.ch` is larger than 256 MiB"
    );
}

#[test]
fn columns_count_characters() {
    let mut sources = SourceMap::default();
    let file = sources.add("a.ch".into(), "a\r\n\té x\n".as_bytes()).unwrap();
    let at = |start| sources.position(Span { file, start, end: start });
    assert_eq!(at(0), Position { line: 1, column: 1 });
    assert_eq!(at(6), Position { line: 2, column: 4 });
    assert_eq!(at(99), Position { line: 3, column: 1 });
    assert_eq!(sources.slice(Span { file, start: 3, end: 7 }), "é x");
}

#[test]
fn a_file_is_loaded_once() {
    let mut sources = SourceMap::default();
    let main = sources.add("main.ch".into(), b"").unwrap();
    let mut loader = MemoryLoader::new([("piece.ch", "text")]);
    let piece = loader.load("piece.ch", main, &mut sources).unwrap();
    assert_eq!(sources.text(piece), "text");
    assert_eq!(loader.load("piece.ch", piece, &mut sources), Ok(piece));
    assert_eq!(loader.load("main.ch", piece, &mut sources), Ok(main));
    assert_eq!(loader.load("b.ch", main, &mut sources), Err("there is no file `b.ch`".into()));
}
