//! Text that is made from other text, such as by a preprocessor, and where each part of it comes from.

use crate::{FileId, MAX_FILE_BYTES, Span};

#[derive(Debug)]
pub struct Derivation {
    /// The file whose name it goes by.
    pub(crate) file: FileId,
    pub(crate) text: String,
    parts: Vec<Part>,
}

#[derive(Debug)]
struct Part {
    start: u32,
    origin: Span,
    is_copy: bool,
}

impl Derivation {
    pub fn new(file: FileId) -> Self {
        let origin = Span { file, start: 0, end: 0 };
        Self { file, text: String::new(), parts: vec![Part { start: 0, origin, is_copy: true }] }
    }

    /// Appends the text of a span.
    pub fn copy(&mut self, text: &str, origin: Span) {
        match self.parts.last_mut() {
            Some(last)
                if last.is_copy
                    && (last.origin.file, last.origin.end) == (origin.file, origin.start) =>
            {
                last.origin.end = origin.end
            }
            _ => self.parts.push(Part { start: self.text.len() as u32, origin, is_copy: true }),
        }
        self.text += text;
    }

    /// Appends text that stands for a span as a whole.
    pub fn replace(&mut self, text: &str, origin: Span) {
        self.parts.push(Part { start: self.text.len() as u32, origin, is_copy: false });
        self.text += text;
    }

    pub fn is_full(&self) -> bool {
        self.text.len() > MAX_FILE_BYTES
    }

    /// A span that runs into another file ends with the part that it starts in.
    pub(crate) fn origin(&self, span: Span) -> Span {
        let around = |offset: u32, length: u32| {
            let Part { start, origin, is_copy } =
                self.parts[self.parts.partition_point(|part| part.start <= offset) - 1];
            let start = (origin.start + (offset - start)).min(origin.end);
            (
                if is_copy {
                    Span { start, end: (start + length).min(origin.end), ..origin }
                } else {
                    origin
                },
                origin.end,
            )
        };
        let (first, end) = around(span.start, 0);
        match span
            .end
            .checked_sub(1)
            .filter(|&last| last >= span.start)
            .map(|last| around(last, 1).0)
        {
            Some(last) if last.file == first.file => first.to(last),
            Some(_) => Span { end, ..first },
            None => first,
        }
    }
}
