//! Damaged and extreme input.

use crate::{SAMPLE, accepted, parse};
use chill_source::Format;
use chill_syntax::{MAX_DEPTH, codes};

const SPLINTERS: &[&str] = &[
    "\"", "'", "^(", "(", ")", "(:", "]", ":", ";", ",", "<>", "/*", "--", "\n", "é", "“", "\0",
    "H'", "1.", "W'", " END ", " IF ", " FI ", " CASE ", " ELSE ", " DO ", " FOR ", " REMOTE ",
    " PROC ", " NEW ", " if ", "=",
];

/// A xorshift generator, so that every run tests the same texts.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 % bound as u64) as usize
    }
}

fn damage(text: &mut String, random: &mut Random) {
    let start = text.floor_char_boundary(random.below(text.len() + 1));
    let end = text.floor_char_boundary(start + random.below(12));
    match random.below(16) {
        0 => text.truncate(start),
        1 => text.replace_range(..start, ""),
        2..4 => text.extend_from_within(start..end),
        4..9 => text.replace_range(start..end, ""),
        _ => text.insert_str(start, SPLINTERS[random.below(SPLINTERS.len())]),
    }
}

#[test]
fn damaged_text_never_panics_or_passes_in_silence() {
    let mut random = Random(0x9E37_79B9_7F4A_7C15);
    for _ in 0..400 {
        let mut text = SAMPLE.to_owned();
        (0..=random.below(4)).for_each(|_| damage(&mut text, &mut random));
        let parsed = parse(&text);
        let is_reported = parsed.rendered(Format::Human { colour: false }).contains("error[E01");
        assert!(is_reported || !format!("{:?}", parsed.piece).contains("kind: Error"), "{text}");
    }
}

/// Texts that nest `depth` deep, each in its own way.
fn nests(depth: usize) -> [String; 6] {
    let nest = |before: &str, middle: &str, after: &str| {
        [&before.repeat(depth), middle, &after.repeat(depth)].concat()
    };
    [
        format!("x := {};", nest("(", "1", ")")),
        format!("x := {};", nest("", "1", " + 1")),
        format!("x := {};", nest("", "p", "->")),
        format!("DCL x {} PACK;", nest("REF ", "ARRAY (m) m", "")),
        format!("DCL x ARRAY ({}) m;", nest("m, ", "m", "")),
        nest("BEGIN ", "", "END; "),
    ]
}

#[test]
fn depth_is_limited() {
    let test = || {
        nests(MAX_DEPTH as usize - 3).iter().for_each(|text| _ = accepted(text));
        for text in nests(MAX_DEPTH as usize * 2 + 9) {
            assert_eq!(
                parse(&text).diagnostics.iter().map(|each| each.code).collect::<Vec<_>>(),
                [codes::LIMIT]
            );
        }
    };
    std::thread::Builder::new().stack_size(64 << 20).spawn(test).unwrap().join().unwrap();
}

#[test]
fn length_is_not_depth() {
    assert_eq!(
        accepted(&"x := 1 + 1;".repeat(MAX_DEPTH as usize + 1)).statements.len(),
        MAX_DEPTH as usize + 1
    );
}

#[test]
fn errors_are_limited() {
    for line in ["? ", "x = 1;\n", "DCL x m PACK;\n"] {
        let diagnostics = parse(&line.repeat(500)).diagnostics;
        assert_eq!((diagnostics.len(), diagnostics[100].code), (101, codes::LIMIT));
    }
}
