//! The data structures of the IR.

/// Declares a fieldless enum together with the word for each variant in the text form.
macro_rules! named_enum {
    ($(#[$meta:meta])* $name:ident { $($(#[$doc:meta])* $variant:ident = $word:literal,)* }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum $name { $($(#[$doc])* $variant,)* }

        impl $name {
            /// Every variant.
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            /// The variant that the text form calls `word`.
            pub fn from_name(word: &str) -> Option<Self> {
                match word { $($word => Some(Self::$variant),)* _ => None }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str(match self { $(Self::$variant => $word,)* })
            }
        }
    };
}

/// Declares an index type, with its prefix in the text form.
macro_rules! entity {
    ($(#[$meta:meta])* $name:ident, $prefix:literal) => {
        $(#[$meta])*
        #[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $name(u32);
        cranelift_entity::entity_impl!($name, $prefix);
    };
}

mod arena;
mod body;
mod edit;
mod instruction;
mod module;
mod operator;
mod terminator;
mod types;

pub use arena::Arena;
pub use body::{Block, BlockData, Body, Definition, Divisibility, Inst, Slot, SlotData, Value};
pub(crate) use edit::Cursor;
pub use instruction::{Callee, InstData, Op, Values};
pub use module::{
    Contents, Data, DataId, FuncId, Function, Linkage, Module, Position, PositionData, Process,
    Relocation, Signal,
};
pub use operator::{BinaryOp, Condition, OverflowOp, UnaryOp};
pub use terminator::{Case, Edge, Terminator};
pub use types::{Base, Constant, Scalar, Signature, Type};
