//! A checked CHILL program: modes, constants and the typed tree.
//!
//! Names are bound and every static condition holds. Dynamic conditions are implied, not spelt out: wherever a
//! value reaches a location, a parameter, a result, a message or a component of a tuple, the assignment
//! conditions (6.2) apply between the value's mode and the receiving mode.

mod action;
mod constant;
mod hardware;
pub mod io;
pub mod layout;
mod location;
mod mode;
mod modes;
mod program;
mod range_set;
mod representation;
mod structure;
mod value;
pub mod visit;

pub use action::*;
pub use constant::*;
pub use hardware::*;
pub use location::*;
pub use mode::*;
pub use modes::*;
pub use program::*;
pub use range_set::*;
pub use representation::Representation;
pub use structure::*;
pub use value::*;
