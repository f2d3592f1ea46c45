//! The format for people.

use super::printable;
use crate::{Diagnostic, FileId, Label, Severity, SourceMap, Span};
use annotate_snippets::{Annotation, AnnotationKind, Level, Renderer, Snippet};
use std::ops::Range;

/// A span over more lines than this is marked on its first line only.
const MOST_LINES_MARKED: u32 = 6;
/// Places further apart are shown separately, so that the cost of a message does not grow with the file.
const MOST_LINES_APART: u32 = 200;
/// Places further apart on one line are shown separately too, so that each part of the line can be trimmed.
const MOST_BYTES_APART: usize = 140;

/// A label, placed.
struct Mark<'a> {
    kind: AnnotationKind,
    text: &'a str,
    file: FileId,
    bytes: Range<usize>,
    first_line: u32,
    last_line: u32,
}

pub(super) fn render(diagnostic: &Diagnostic, sources: &SourceMap, colour: bool) -> String {
    let level = match diagnostic.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
    };
    let title = level.primary_title(printable(&diagnostic.message)).id(diagnostic.code.id);
    let mut group =
        title.elements(excerpts(diagnostic, sources).iter().map(|marks| snippet(marks, sources)));
    if !diagnostic.hint.is_empty() {
        group = group.element(Level::HELP.message(printable(&diagnostic.hint)));
    }
    let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
    renderer.render(&[group]) + "\n\n"
}

/// The labels, in groups that can share an excerpt. The place at fault comes first.
fn excerpts<'a>(diagnostic: &'a Diagnostic, sources: &SourceMap) -> Vec<Vec<Mark<'a>>> {
    let mut excerpts = vec![vec![Mark::new(AnnotationKind::Primary, &diagnostic.primary, sources)]];
    for label in &diagnostic.related {
        let mark = Mark::new(AnnotationKind::Context, label, sources);
        match excerpts.iter_mut().find(|marks| marks.iter().all(|other| other.is_near(&mark))) {
            Some(marks) => marks.push(mark),
            None => excerpts.push(vec![mark]),
        }
    }
    excerpts
}

fn snippet(marks: &[Mark], sources: &SourceMap) -> Snippet<'static, Annotation<'static>> {
    let file = marks[0].file;
    let (first_line, last_line) = marks.iter().fold((u32::MAX, 1), |(first, last), mark| {
        (first.min(mark.first_line), last.max(mark.last_line))
    });
    let start = sources.line(file, first_line).start;
    // The renderer draws ASCII control characters as pictures, but not these. The stand-in has as many bytes.
    let mut text = sources.text(file)[start..sources.line(file, last_line).end]
        .replace(|character| matches!(character, '\u{80}'..='\u{9F}'), "¿");
    if !text.ends_with('\n') {
        text.push('\n');
    }
    let annotations = marks.iter().map(|mark| {
        let label = Some(printable(mark.text)).filter(|text| !text.is_empty());
        mark.kind.span(mark.bytes.start - start..mark.bytes.end - start).label(label)
    });
    Snippet::source(text)
        .path(printable(sources.name(file)))
        .line_start(first_line as usize)
        .annotations(annotations)
}

impl<'a> Mark<'a> {
    fn new(kind: AnnotationKind, Label { span, text }: &'a Label, sources: &SourceMap) -> Self {
        let mut bytes = sources.range(*span);
        let first_line = sources.position(*span).line;
        let mut last_line = sources.position(Span { start: bytes.end as u32, ..*span }).line;
        if last_line - first_line >= MOST_LINES_MARKED {
            last_line = first_line;
            bytes.end = sources.line(span.file, first_line).end - 1;
        }
        Self { kind, text, file: span.file, bytes, first_line, last_line }
    }

    fn is_near(&self, other: &Self) -> bool {
        self.file == other.file
            && match self.first_line.abs_diff(other.first_line) {
                0 => self.bytes.start.abs_diff(other.bytes.start) <= MOST_BYTES_APART,
                lines => lines <= MOST_LINES_APART,
            }
    }
}
