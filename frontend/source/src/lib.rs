//! Source files and diagnostics, shared by the front ends.

mod diagnostic;
mod span;

pub use diagnostic::{Code, Diagnostic, Label, Severity};
pub use span::{FileId, Span};
