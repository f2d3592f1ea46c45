//! The passes. Each leaves the module valid, and takes time about linear in its size.

mod clean_cfg;
mod combine;
mod constant_arguments;
mod dead_code;
mod duplicate;
mod globals;
mod if_conversion;
mod inline;
mod loop_registers;
mod merge_tests;
mod narrow;
mod preheaders;
mod promote;
mod prune;
mod redundant_loads;
mod rotate;
mod safepoints;
mod simplify;
mod slot_uses;
mod spare_registers;
mod split_copies;
mod stack_checks;
mod step_early;
mod switch_points;
#[cfg(test)]
mod tests;
mod thread_jumps;

pub(crate) use constant_arguments::propagate_constant_arguments;
pub(crate) use globals::localise_globals;
pub(crate) use if_conversion::convert_branches;
pub(crate) use inline::Inliner;
pub(crate) use loop_registers::keep_in_registers;
pub(crate) use merge_tests::merge_tests;
pub(crate) use narrow::{Divisions, narrow};
pub(crate) use preheaders::add_preheaders;
pub(crate) use promote::promote_slots;
pub(crate) use prune::remove_dead_objects;
pub(crate) use redundant_loads::remove_redundant_loads;
pub(crate) use rotate::{peel_loops, rotate_loops, unroll_loops};
pub(crate) use safepoints::insert_safepoints;
pub(crate) use simplify::{simplify, tidy};
pub(crate) use spare_registers::spare_registers;
pub(crate) use stack_checks::fold_stack_checks;
pub(crate) use step_early::step_counters_early;
pub use switch_points::insert_switch_points;
pub(crate) use thread_jumps::thread_jumps;
