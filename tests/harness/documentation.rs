//! Runs the programs in the manual: each `chill` block that a `text` block directly follows.

use std::fs;
use std::path::{Path, PathBuf};

use libtest_mimic::Trial;

use crate::Result;
use crate::sandbox::{Sandbox, expect_same};
use crate::target::Target;

pub fn trials(root: &Path) -> Result<Vec<Trial>> {
    let mut trials = Vec::new();
    for page in pages(root)? {
        let examples = examples(&fs::read_to_string(&page)?);
        for (number, example) in (1..).zip(examples) {
            for target in Target::all() {
                let page = page.strip_prefix(root)?.display();
                let name = format!("{page}::example_{number}::{}", target.name());
                let example = example.clone();
                trials.push(target.trial(name, move || example.run(target)));
            }
        }
    }
    Ok(trials)
}

fn pages(root: &Path) -> Result<Vec<PathBuf>> {
    let mut pages = vec![root.join("README.md")];
    for entry in fs::read_dir(root.join("docs"))? {
        pages.push(entry?.path());
    }
    pages.retain(|page| page.extension().is_some_and(|extension| extension == "md"));
    pages.sort();
    Ok(pages)
}

fn examples(page: &str) -> Vec<Example> {
    // Fences cut a page into prose and blocks by turns, and a block starts with its language.
    let parts: Vec<_> = page.split("\n```").collect();
    let example = |parts: &[&str]| {
        let source = parts[0].strip_prefix("chill\n")?;
        let output = parts[2].strip_prefix("text\n").filter(|_| parts[1].trim().is_empty())?;
        Some(Example { source: format!("{source}\n"), output: format!("{output}\n") })
    };
    parts.windows(3).filter_map(example).collect()
}

#[derive(Clone)]
struct Example {
    source: String,
    output: String,
}

impl Example {
    fn run(&self, target: &Target) -> Result {
        let mut arguments = vec!["run", "example.ch", "--timeout", "30"];
        arguments.extend(target.options());
        let sandbox = Sandbox::with_files([("example.ch", &self.source)])?;
        let run = sandbox.chill(&arguments)?.expect_status(0)?;
        expect_same("stderr", "", &run.stderr)?;
        expect_same("stdout", &self.output, &run.stdout)
    }
}
