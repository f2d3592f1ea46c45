//! The format for tools.

use super::severity_name;
use crate::{Diagnostic, Label, SourceMap, Span};
use serde::Serialize;

/// Raised when a field is removed or changes its meaning.
pub const JSON_VERSION: u32 = 1;

#[derive(Serialize)]
struct Message<'a> {
    version: u32,
    severity: &'a str,
    code: &'a str,
    message: &'a str,
    #[serde(flatten)]
    place: Place<'a>,
    related: Vec<Place<'a>>,
    hint: &'a str,
}

/// The end is the position just after the last character.
#[derive(Serialize)]
struct Place<'a> {
    file: &'a str,
    line: u32,
    column: u32,
    end_line: u32,
    end_column: u32,
    label: &'a str,
}

pub(super) fn render(diagnostic: &Diagnostic, sources: &SourceMap) -> String {
    let message = Message {
        version: JSON_VERSION,
        severity: severity_name(diagnostic.severity),
        code: diagnostic.code.id,
        message: &diagnostic.message,
        place: place(&diagnostic.primary, sources),
        related: diagnostic.related.iter().map(|label| place(label, sources)).collect(),
        hint: &diagnostic.hint,
    };
    serde_json::to_string(&message).expect("strings and integers always serialise") + "\n"
}

fn place<'a>(Label { span, text }: &'a Label, sources: &'a SourceMap) -> Place<'a> {
    let start = sources.position(*span);
    let end = sources.position(Span { start: span.end, ..*span });
    Place {
        file: sources.name(span.file),
        line: start.line,
        column: start.column,
        end_line: end.line,
        end_column: end.column,
        label: text,
    }
}
