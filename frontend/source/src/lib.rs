//! Source files and diagnostics, shared by the front ends. This crate never touches the file system.

mod code_pages;
mod decode;
mod derivation;
mod diagnostic;
mod encoding;
mod loader;
mod render;
mod source_map;
mod span;

pub use decode::{DecodeError, decode};
pub use derivation::Derivation;
pub use diagnostic::{Code, Diagnostic, Label, Severity};
pub use encoding::{Encoding, UnknownEncoding};
pub use loader::{Loader, MemoryLoader};
pub use render::{Format, JSON_VERSION, render};
pub use source_map::{MAX_FILE_BYTES, Position, SourceError, SourceMap};
pub use span::{FileId, Span};
