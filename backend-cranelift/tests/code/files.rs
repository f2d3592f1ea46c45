//! Runs the modules in `tests/ir`. Each `; shows: TEXT` comment is the next thing that one must show.

use crate::{LEVELS, machine};
use chill_middle::{Module, parse};

/// Each file's name, text and module.
pub fn all() -> Vec<(String, String, Module)> {
    let folder =
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/ir")).expect("the folder");
    let read = |entry: std::io::Result<std::fs::DirEntry>| {
        let path = entry.expect("an entry").path();
        let (name, text) =
            (path.display().to_string(), std::fs::read_to_string(path).expect("text"));
        let module = parse(&text).unwrap_or_else(|error| panic!("{name}: {error}"));
        (name, text, module)
    };
    folder.map(read).collect()
}

#[test]
fn each_shows_what_its_comments_say() {
    for (name, text, module) in all() {
        let shown = text.lines().filter_map(|line| Some(line.split_once("; shows: ")?.1));
        let expected: Vec<_> = shown.flat_map(|list| list.split(", ")).collect();
        assert!(!expected.is_empty(), "{name} expects nothing");
        for level in LEVELS {
            assert_eq!(machine::run(&module, level), expected, "{name} at {level:?}");
        }
    }
}
