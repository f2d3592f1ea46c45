//! The C preprocessor that GNU CHILL's driver runs, made aware of CHILL's comments and literals.

mod condition;
mod macros;

use crate::codes;
use chill_source::{Derivation, Diagnostic, FileId, Loader, SourceMap, Span};
use macros::{Macros, next_piece, without_comments};

/// How many files may be open at once, and be included in all.
const DEEPEST: usize = 100;
const MOST_INCLUSIONS: usize = 10_000;

struct Preprocessor<'a> {
    sources: &'a mut SourceMap,
    loader: &'a mut dyn Loader,
    macros: Macros,
    output: Derivation,
    depth: usize,
    inclusions: usize,
    diagnostics: Vec<Diagnostic>,
}

/// An `#if` that has not had its `#endif`.
struct Conditional {
    span: Span,
    active: bool,
    /// No later branch can be chosen.
    decided: bool,
    has_else: bool,
}

/// The file to parse in the place of `file`. `definitions` are names with their values.
pub fn preprocess(
    file: FileId,
    definitions: &[(String, String)],
    sources: &mut SourceMap,
    loader: &mut dyn Loader,
) -> (FileId, Vec<Diagnostic>) {
    if definitions.is_empty() && !sources.text(file).contains('#') {
        return (file, Vec::new());
    }
    let (macros, output) = (Macros::new(definitions), Derivation::new(file));
    let mut preprocessor = Preprocessor {
        sources,
        loader,
        macros,
        output,
        depth: 0,
        inclusions: 0,
        diagnostics: Vec::new(),
    };
    preprocessor.file(file);
    let Preprocessor { output, diagnostics, .. } = preprocessor;
    (sources.add_derived(output), diagnostics)
}

impl Preprocessor<'_> {
    fn file(&mut self, file: FileId) {
        let text = self.sources.text(file).to_owned();
        let span = |from: &str, to: &str| Span {
            file,
            start: (text.len() - from.len()) as u32,
            end: (text.len() - to.len()) as u32,
        };
        let (mut rest, mut starts_line, mut open) =
            (text.as_str(), true, Vec::<Conditional>::new());
        while !rest.is_empty() && !self.output.is_full() {
            let before = rest;
            if starts_line && rest.starts_with('#') {
                let line = logical_line(&mut rest);
                let at = span(before, rest);
                if let Err(message) = self.directive(&line[1..], at, &mut open) {
                    self.error(at, message);
                }
                continue;
            }
            let piece = next_piece(&mut rest);
            starts_line = piece == "\n" || starts_line && piece.trim().is_empty();
            if open.last().is_some_and(|each| !each.active) {
                continue;
            }
            match self.macros.invoke(piece, &mut rest) {
                Ok(None) => self.output.copy(piece, span(before, rest)),
                Ok(Some(expansion)) => self.output.replace(&expansion, span(before, rest)),
                Err(message) => self.error(span(before, rest), message),
            }
        }
        if self.output.is_full() {
            self.error(span(rest, rest), "the preprocessed text is too large".to_owned());
        }
        open.into_iter().for_each(|each| self.error(each.span, "this has no `#endif`".to_owned()));
    }

    fn directive(
        &mut self,
        line: &str,
        span: Span,
        open: &mut Vec<Conditional>,
    ) -> Result<(), String> {
        let mut rest = line.trim_start();
        let (word, text) = (next_piece(&mut rest), rest.trim());
        let active = open.last().is_none_or(|each| each.active);
        match word {
            "if" | "ifdef" | "ifndef" => {
                open.push(Conditional { span, active: false, decided: !active, has_else: false });
                self.branch(word, text, open)?;
            }
            "elif" | "else" => self.branch(word, text, open)?,
            "endif" => _ = open.pop().ok_or("`#endif` has no `#if`")?,
            _ if !active => {}
            "define" => self.macros.define(text)?,
            "undef" => self.macros.undefine(text),
            "include" => self.include(text, span)?,
            "error" => return Err(format!("#error {text}")),
            // These say something only to other tools.
            "" | "line" | "pragma" | "ident" | "warning" => {}
            _ if word.starts_with(|first: char| first.is_ascii_digit()) => {}
            _ => return Err(format!("`#{word}` is not a preprocessor line")),
        }
        Ok(())
    }

    fn branch(&mut self, word: &str, text: &str, open: &mut [Conditional]) -> Result<(), String> {
        let current = open
            .last_mut()
            .filter(|each| !each.has_else)
            .ok_or(format!("`#{word}` has no `#if` to go with"))?;
        (current.active, current.has_else) = (false, word == "else");
        if !current.decided {
            current.active = match word {
                "else" => true,
                "ifdef" | "ifndef" => {
                    self.macros.is_defined(next_piece(&mut { text })) == (word == "ifdef")
                }
                _ => condition::holds(&self.macros.expand_condition(text)?)?,
            };
            current.decided = current.active;
        }
        Ok(())
    }

    fn include(&mut self, text: &str, span: Span) -> Result<(), String> {
        let text = if text.starts_with(['"', '<']) {
            text.to_owned()
        } else {
            self.macros.expand(text)?
        };
        let name =
            text.trim().strip_prefix(['"', '<']).and_then(|name| name.strip_suffix(['"', '>']));
        let name = name.ok_or("`#include` takes a file name between quotes")?;
        self.inclusions += 1;
        if self.depth == DEEPEST || self.inclusions > MOST_INCLUSIONS {
            self.inclusions = MOST_INCLUSIONS;
            return Err(format!("too many files are included; does `{name}` include itself?"));
        }
        let file = self.loader.load(name, span.file, self.sources)?;
        self.depth += 1;
        self.file(file);
        self.depth -= 1;
        Ok(())
    }

    fn error(&mut self, span: Span, message: String) {
        if self.diagnostics.len() < crate::MAX_ERRORS {
            self.diagnostics.push(Diagnostic::error(codes::PREPROCESSOR, span, message));
        }
    }
}

/// Takes a line up to its end, with those that a backslash or an open comment joins to it.
fn logical_line(rest: &mut &str) -> String {
    let mut line = String::new();
    while !rest.is_empty() && !rest.starts_with('\n') {
        match rest.strip_prefix("\\\n") {
            Some(next) => *rest = next,
            None => line += without_comments(next_piece(rest)),
        }
    }
    line
}
