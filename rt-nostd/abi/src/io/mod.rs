//! Input and output (Z.200 clause 7): formats, and the records that compiled code hands over.

mod call;
mod check;
mod clause;
mod error;
mod format;
mod location;
#[cfg(test)]
mod tests;
mod walk;

pub use call::{Argument, Converter, Item, Literal, Passing, TextCall, TextKind};
pub use check::{Direction, ItemKind, Operands, check_call, check_format};
pub use clause::{Carriage, Clause, Code, Conversion, Edit, Step, StoredClause, Width};
pub use error::{FormatError, Problem};
pub use format::{Characters, Format};
pub use location::{
    ACCESS_BYTES, ASSOCIATION_BYTES, Access, Association, Attribute, NO_SUCH_INDEX, RecordForm,
    RecordMode, RecordRead, STANDARD_TEXT_LENGTH, TEXT_BYTES, Text, Usage, Where,
};
pub use walk::{Clauses, Stepper, walk};
