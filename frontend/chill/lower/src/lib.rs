//! From a checked CHILL program to the IR.
//!
//! A `Unit` holds what the whole program shares, and a `Function` lowers one routine. Locations
//! become `Place`s and values `Operand`s. An assignment first *prepares* its value, which runs
//! every check, and then *puts* it, which cannot fail.

mod access;
mod action;
mod allocation;
mod assign;
mod bit_field;
mod call;
mod compare;
mod concurrency;
mod constant;
mod convention;
mod convert;
mod debug;
mod device;
mod emit;
mod encode;
mod float;
mod foreign;
mod frame;
mod function;
mod integer;
mod io;
mod iteration;
mod legend;
mod lifetime;
mod location;
mod number;
mod place;
mod powerset;
mod representation;
mod routine;
mod scope;
mod search;
mod selection;
mod string;
mod structure;
mod summary;
mod temporary;
mod timing;
mod tuple;
mod unit;
mod value;
mod variable;

pub use debug::DebugInfo;
pub use legend::Legend;

use chill_middle::Module;
use chill_model::Program;
use chill_source::SourceMap;
use function::Function;
use unit::Unit;

#[derive(Clone, Copy, Debug)]
pub struct Options {
    /// If false, a dynamic check is made only where its exception is handled or passed on (1.8).
    pub checks: bool,
    pub debug: DebugInfo,
    /// Each action first calls `count_action`, with the index of its position in the module.
    pub counts_actions: bool,
}

/// Translates a whole program.
pub fn lower(program: &Program, sources: &SourceMap, options: &Options) -> Module {
    let _span = tracing::info_span!("lower").entered();
    let mut unit = Unit::new(program, sources, *options);
    unit.keep_unused_statics();
    // The outermost process comes last, because it fills the data that the others ask for.
    for routine in program.routines.keys().rev() {
        Function::lower(&mut unit, routine);
    }
    unit.finish_description();
    unit.module
}
