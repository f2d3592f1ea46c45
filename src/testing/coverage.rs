//! Which lines the tests have run.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use chill_abi::Service;
use chill_middle::{Callee, Module, Op, Position};

use super::verdict::Verdict;

/// The file, the line and the number of each counted action of a program.
#[derive(Default)]
pub struct Actions(Vec<(String, u32, usize)>);

impl Actions {
    /// The module must not have been optimised, which drops the procedures that nothing calls.
    pub fn of(module: &Module) -> Self {
        let mut actions = Vec::new();
        for (_, body) in module.bodies() {
            for inst in body.instructions() {
                if let Op::Call { callee: Callee::Service(Service::CountAction), args } = &inst.op
                    && let Some(number) = body.as_int(args[0])
                {
                    let position = module.position_data(Position::from_u32(number as u32));
                    actions.push((position.file.to_string(), position.line, number as usize));
                }
            }
        }
        Self(actions)
    }

    /// A line counts as often as the busiest action that starts on it.
    pub fn encode(&self, counts: &[u64]) -> Vec<u8> {
        let mut files = BTreeMap::<&str, Lines>::new();
        for (file, line, number) in &self.0 {
            let count = files.entry(file).or_default().entry(*line).or_default();
            *count = counts.get(*number).map_or(*count, |&own| own.max(*count));
        }
        serde_json::json!(files).to_string().into_bytes()
    }
}

type Lines = BTreeMap<u32, u64>;

pub struct Coverage(BTreeMap<PathBuf, Lines>);

impl Coverage {
    /// A test that has crashed or did not compile adds nothing.
    pub fn of(verdicts: &[Verdict]) -> Self {
        let here = fs::canonicalize(".").unwrap_or_default();
        let mut total = BTreeMap::<_, Lines>::new();
        let decode = |it: &Verdict| serde_json::from_slice::<BTreeMap<String, Lines>>(&it.counts);
        for (file, lines) in verdicts.iter().flat_map(decode).flatten() {
            let file = fs::canonicalize(&file).unwrap_or(file.into());
            let sums =
                total.entry(file.strip_prefix(&here).unwrap_or(&file).to_owned()).or_default();
            lines.into_iter().for_each(|(line, count)| *sums.entry(line).or_default() += count);
        }
        Self(total)
    }

    pub fn lcov(&self) -> String {
        let record = |(file, lines): (&PathBuf, &Lines)| {
            let data: String =
                lines.iter().map(|(line, count)| format!("DA:{line},{count}\n")).collect();
            let (file, found, hit) = (one_line(file), lines.len(), hit(lines));
            format!("TN:\nSF:{file}\n{data}LF:{found}\nLH:{hit}\nend_of_record\n")
        };
        self.0.iter().map(record).collect()
    }

    pub fn summary(&self, lcov: &Path) -> String {
        let row = |hit: usize, found: usize, name: &str| {
            // Rounded down, so that only full coverage reads 100.
            let tenths = (1000 * hit).checked_div(found).unwrap_or(0);
            format!(
                "{:>5}.{}% {:>13}  {name}\n",
                tenths / 10,
                tenths % 10,
                format!("{hit}/{found}")
            )
        };
        let mut text = format!("\nline coverage, written to {}:\n", lcov.display());
        for (file, lines) in &self.0 {
            text += &row(hit(lines), lines.len(), &(one_line(file) + &missed(lines)));
        }
        let (hits, found) = (self.0.values().map(hit).sum(), self.0.values().map(Lines::len).sum());
        text + &row(hits, found, "in total")
    }
}

fn hit(lines: &Lines) -> usize {
    lines.values().filter(|&&count| count > 0).count()
}

fn one_line(file: &Path) -> String {
    file.to_string_lossy().replace(char::is_control, "?")
}

/// The first few stretches of lines that never ran.
fn missed(lines: &Lines) -> String {
    const MOST: usize = 8;
    let lines: Vec<_> = lines.iter().collect();
    let stretches = lines.chunk_by(|one, next| (*one.1 == 0) == (*next.1 == 0));
    let show = |stretch: &[(&u32, &u64)]| match stretch {
        [(first, 0), .., (last, _)] => Some(format!("{first}-{last}")),
        [(only, 0)] => Some(only.to_string()),
        _ => None,
    };
    let mut shown: Vec<_> = stretches.filter_map(show).collect();
    if shown.len() > MOST {
        shown.splice(MOST.., ["...".to_owned()]);
    }
    if shown.is_empty() { String::new() } else { format!(" (not run: {})", shown.join(", ")) }
}
