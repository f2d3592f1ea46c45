//! Every code has an entry in the manual, whose wrong program gives that code and whose right one does not.

use super::{ALL, MANUAL, explain};
use crate::Options;
use chill_source::{Diagnostic, MemoryLoader, SourceMap};

fn diagnostics(entry: &str, fence: &str) -> Vec<Diagnostic> {
    let (_, rest) = entry.split_once(fence).unwrap_or_else(|| panic!("no {fence} in {entry}"));
    let (program, _) = rest.split_once("```").unwrap();
    let mut sources = SourceMap::default();
    let file = sources.add("example.ch".to_owned(), program.as_bytes()).unwrap();
    let options = Options {
        pointer_bytes: 8,
        whole_program: false,
        dialect: Default::default(),
        definitions: Vec::new(),
    };
    crate::check(&[file], &mut sources, &mut MemoryLoader::default(), &options).diagnostics
}

#[test]
fn each_example_does_what_the_manual_says() {
    let mut faults = Vec::new();
    for code in chill_syntax::codes::ALL.iter().chain(ALL) {
        let entry = explain(code.id).unwrap_or_else(|| panic!("{} has no entry", code.id));
        let (wrong, right) =
            (diagnostics(entry, "```chill,wrong\n"), diagnostics(entry, "```chill\n"));
        if wrong.iter().all(|each| each.code != *code)
            || ALL.contains(code) && wrong.iter().any(|each| each.is_error() && each.code != *code)
        {
            faults.push(format!("{}: the wrong example gives {wrong:?}", code.id));
        }
        if right.iter().any(|each| each.is_error() || each.code == *code) {
            faults.push(format!("{}: the right example gives {right:?}", code.id));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_manual_has_no_other_entries() {
    assert_eq!(
        MANUAL.lines().filter(|line| line.starts_with("## ")).count(),
        chill_syntax::codes::ALL.len() + ALL.len()
    );
    assert_eq!(explain("E9999"), None);
}
