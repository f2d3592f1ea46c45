//! The intermediate representation: typed SSA with block parameters, its text form, verifier and
//! passes. It knows no source language and no code generator.
//!
//! A front end makes a [`Module`], declares its functions, and writes each with a [`Builder`].
//! It can keep every variable in a slot, and need not avoid dead code. It tests
//! [`Builder::stack_fits`] before each call of a function, and leaves safepoints to the passes.

mod analysis;
mod builder;
pub mod debug;
mod evaluate;
mod fold;
mod ir;
mod passes;
mod pipeline;
mod text;
mod verify;

pub use analysis::{CallGraph, Cfg};
pub use builder::Builder;
pub use ir::*;
pub use passes::insert_switch_points;
pub use pipeline::{OptLevel, optimise};
pub use text::{BodyText, ParseError, Symbols, parse};
pub use verify::{VerifyError, verify};
