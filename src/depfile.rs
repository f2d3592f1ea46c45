//! Dependency files, in the syntax that make and ninja share.

use std::path::{Path, PathBuf};

use crate::failure::Failure;

/// A rule by which `targets` depend on `sources`. Each source also gets an empty rule, so that make
/// goes on after one has been removed.
pub fn rules(targets: &[&Path], sources: &[PathBuf]) -> Result<String, Failure> {
    let targets = targets.iter().map(|path| escape(path)).collect::<Result<Vec<_>, _>>()?;
    let sources = sources.iter().map(|path| escape(path)).collect::<Result<Vec<_>, _>>()?;
    let rule = format!("{}: {}\n", targets.join(" "), sources.join(" "));
    Ok(sources.iter().fold(rule, |text, source| text + "\n" + source + ":\n"))
}

fn escape(path: &Path) -> Result<String, Failure> {
    let expressible = |name: &&str| {
        !name.contains(|c: char| c.is_control() || ";=|".contains(c)) && !name.ends_with('\\')
    };
    let name = path.to_str().filter(expressible).ok_or_else(|| {
        Failure::Usage(format!("a dependency file has no way to spell the name {path:?}"))
    })?;
    let mut text = String::new();
    for character in name.chars() {
        match character {
            ' ' | '#' | ':' => {
                // Backslashes stand for themselves, except just before an escape.
                let backslashes = text.len() - text.trim_end_matches('\\').len();
                text += &"\\".repeat(backslashes + 1);
            }
            '$' => text.push('$'),
            _ => {}
        }
        text.push(character);
    }
    Ok(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn special_characters_are_escaped() {
        let escaped = |name| escape(Path::new(name)).unwrap();
        assert_eq!(escaped("a b#c$d:e"), r"a\ b\#c$$d\:e");
        assert_eq!(escaped(r"a\b\ c"), r"a\b\\\ c");
    }

    #[test]
    fn a_name_that_would_change_the_rule_is_refused() {
        for name in ["a\nb", "a;b", "a=b", "a|b", "a\\"] {
            assert!(escape(Path::new(name)).is_err(), "{name}");
        }
    }
}
