//! The order of the passes at each level.

use crate::{Module, passes};

/// How hard the compiler works. A program behaves alike at every level.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum OptLevel {
    /// Only the passes that every program needs.
    O0,
    /// The same passes, and the code generator's own optimiser.
    O1,
    /// Every pass.
    O2,
}

/// Prepares a valid module for a back end. It must be called exactly once, whatever the level.
pub fn optimise(module: &mut Module, level: OptLevel) {
    let _span = tracing::info_span!("optimise").entered();
    module.change_bodies(|module, _, body| {
        passes::promote_slots(body, module.pointer_bytes);
        passes::tidy(body);
    });
    passes::remove_dead_objects(module);
    passes::fold_stack_checks(module);
    passes::insert_safepoints(module);
    module.change_bodies(|module, _, body| {
        if level == OptLevel::O2 { passes::simplify(module, body) } else { passes::tidy(body) }
    });
}
