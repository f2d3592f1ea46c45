//! Turning a diagnostic into text.

mod human;
mod json;

pub use json::JSON_VERSION;

use crate::{Diagnostic, Position, Severity, SourceMap};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// With source lines, related places and the hint, and then an empty line.
    Human { colour: bool },
    /// `FILE:LINE:COLUMN: error[CODE]: text`
    Short,
    /// One object on one line.
    Json,
}

/// The result ends in a line feed.
pub fn render(diagnostic: &Diagnostic, sources: &SourceMap, format: Format) -> String {
    let mut placed = diagnostic.clone();
    for label in placed.related.iter_mut().chain([&mut placed.primary]) {
        label.span = sources.origin(label.span);
    }
    let diagnostic = &placed;
    match format {
        Format::Human { colour } => human::render(diagnostic, sources, colour),
        Format::Short => short(diagnostic, sources),
        Format::Json => json::render(diagnostic, sources),
    }
}

fn short(diagnostic: &Diagnostic, sources: &SourceMap) -> String {
    let span = diagnostic.primary.span;
    let Position { line, column } = sources.position(span);
    let (file, message) = (printable(sources.name(span.file)), printable(&diagnostic.message));
    format!(
        "{file}:{line}:{column}: {}[{}]: {message}\n",
        severity_name(diagnostic.severity),
        diagnostic.code.id
    )
}

fn severity_name(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
    }
}

/// Messages quote the user's text, which must neither break the line nor command the terminal.
fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}
