//! Input and output (Z.200 clause 7): formats, and the records that compiled code hands over.

mod check;
mod clause;
mod error;
mod format;
#[cfg(test)]
mod tests;
mod walk;

pub use check::{Direction, ItemKind, Operands, check_call, check_format};
pub use clause::{Carriage, Clause, Code, Conversion, Edit, Step, StoredClause, Width};
pub use error::{FormatError, Problem};
pub use format::{Characters, Format};
pub use walk::{Clauses, Stepper, walk};

/// The size of an association location. All zeros is an empty one, here and below.
pub const ASSOCIATION_BYTES: u64 = 8;
/// The size of an access location.
pub const ACCESS_BYTES: u64 = 16;
/// The size of a text location up to its text record, a varying string, which follows.
pub const TEXT_BYTES: u64 = 40;
/// The text length of `stdin`, `stdout` and `stderr`.
pub const STANDARD_TEXT_LENGTH: u64 = 4096;
