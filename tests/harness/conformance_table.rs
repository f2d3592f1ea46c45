//! `docs/conformance.md` and `tests/conformance/` must name the same tests.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use libtest_mimic::Trial;

use crate::{Result, ensure, programs};

pub fn trial(root: &'static Path) -> Trial {
    Trial::test("docs::conformance_table", || {
        let table = fs::read_to_string(root.join("docs/conformance.md"))
            .map_err(|error| format!("docs/conformance.md: {error}"))?;
        let named: BTreeSet<_> = table.lines().flat_map(tests_in_row).map(String::from).collect();
        let conformance = stems(&root.join("tests/conformance"))?;
        let existing = stems(&root.join("tests"))?;

        let unknown: Vec<_> = named.difference(&existing).collect();
        let unlisted: Vec<_> = conformance.difference(&named).collect();
        ensure(unknown.is_empty() && unlisted.is_empty(), || {
            format!(
                "named but absent: {unknown:#?}\nin tests/conformance but not named: {unlisted:#?}"
            )
        })
    })
}

/// The quoted words of a row that have the form of a file's stem: lower case, with a `_` inside.
fn tests_in_row(line: &str) -> impl Iterator<Item = &str> {
    let row = if line.starts_with('|') { line } else { "" };
    row.split('`').skip(1).step_by(2).filter(|word| {
        word.contains('_') && word.chars().all(|c| matches!(c, 'a'..='z' | '0'..='9' | '_' | '.'))
    })
}

fn stems(folder: &Path) -> Result<BTreeSet<String>> {
    Ok(programs::find(folder)?.programs.iter().map(|program| programs::stem(program)).collect())
}
