//! Source files and diagnostics, shared by the front ends. This crate never touches the file system.

mod decode;
mod diagnostic;
mod loader;
mod render;
mod source_map;
mod span;

pub use diagnostic::{Code, Diagnostic, Label, Severity};
pub use loader::{Loader, MemoryLoader};
pub use render::{Format, JSON_VERSION, render};
pub use source_map::{MAX_FILE_BYTES, Position, SourceError, SourceMap};
pub use span::{FileId, Span};
