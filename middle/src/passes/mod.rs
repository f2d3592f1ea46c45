//! The passes. Each leaves the module valid, and takes time about linear in its size.

mod clean_cfg;
mod combine;
mod dead_code;
mod promote;
mod prune;
mod safepoints;
mod simplify;
mod slot_uses;
mod split_copies;
mod stack_checks;

pub(crate) use promote::promote_slots;
pub(crate) use prune::remove_dead_objects;
pub(crate) use safepoints::insert_safepoints;
pub(crate) use simplify::{simplify, tidy};
pub(crate) use stack_checks::fold_stack_checks;
