//! The order of the passes at each level.

use crate::analysis::{Bounds, Context, Effects, Given};
use crate::passes::{self, Divisions, Inliner};
use crate::{Body, Module};

/// How often a pass that can enable itself is repeated.
const REPEATS: usize = 3;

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
    tracing::info_span!("prepare").in_scope(|| prepare(module));
    if level == OptLevel::O2 {
        tracing::info_span!("inline").in_scope(|| inline(module));
        tracing::info_span!("improve").in_scope(|| improve(module));
    }
}

fn prepare(module: &mut Module) {
    module.change_bodies(|module, _, body| {
        passes::promote_slots(body, module.pointer_bytes);
        passes::tidy(body);
    });
    passes::remove_dead_objects(module);
    passes::fold_stack_checks(module);
    passes::insert_safepoints(module);
    module.change_bodies(|_, _, body| passes::tidy(body));
}

/// Shrinks each function before its callers weigh it.
fn inline(module: &mut Module) {
    passes::localise_globals(module);
    module.change_bodies(|module, _, body| settle(module, body));
    let inliner = Inliner::new(module);
    for &id in inliner.graph.bottom_up() {
        module.change_body(id, |module, body| {
            inliner.run(module, id, body);
            settle(module, body);
            remove_tests(module, Bounds::default().within(id), body);
        });
    }
    passes::remove_dead_objects(module);
    passes::propagate_constant_arguments(module);
    module.change_bodies(|module, _, body| settle(module, body));
    passes::localise_globals(module);
    passes::fold_stack_checks(module);
}

fn improve(module: &mut Module) {
    module.change_bodies(|module, _, body| settle(module, body));
    let effects = Effects::new(module);
    let bounds = Bounds::new(module, &effects);
    module.change_bodies(|module, id, body| {
        let context = Context { module, effects: &effects, given: bounds.within(id) };
        improve_loops(context, body);
        finish(context, body);
    });
    passes::spare_registers(module);
    passes::remove_dead_objects(module);
}

fn improve_loops(context @ Context { module, given, .. }: Context, body: &mut Body) {
    let forward = |body: &mut Body| {
        settle(module, body);
        passes::remove_redundant_loads(body, context);
        passes::simplify(module, body);
    };
    passes::keep_in_registers(body, context);
    forward(body);
    remove_tests(module, given, body);
    passes::step_counters_early(body, given);
    passes::simplify(module, body);
    passes::rotate_loops(body);
    settle(module, body);
    if passes::unroll_loops(body, given) {
        forward(body);
    }
    if passes::peel_loops(body, context) {
        // The second time finds the loads whose addresses were themselves loaded.
        forward(body);
        forward(body);
    }
}

/// The last steps hide facts from range analysis, so nothing may rely on it afterwards.
fn finish(Context { module, given, .. }: Context, body: &mut Body) {
    passes::simplify(module, body);
    passes::narrow(body, given, Divisions::Expand);
    passes::simplify(module, body);
    passes::merge_tests(body);
    passes::simplify(module, body);
    for _ in 0..REPEATS {
        if !passes::convert_branches(body) {
            break;
        }
        passes::simplify(module, body);
    }
    // The code generator needs somewhere to put what it hoists.
    passes::add_preheaders(body);
}

fn remove_tests(module: &Module, given: Given, body: &mut Body) {
    passes::narrow(body, given, Divisions::Keep);
    passes::simplify(module, body);
    for _ in 0..REPEATS {
        if !passes::thread_jumps(body) {
            break;
        }
        settle(module, body);
    }
}

/// Promotes and simplifies. Folding an address can make its slot promotable.
fn settle(module: &Module, body: &mut Body) {
    passes::promote_slots(body, module.pointer_bytes);
    passes::simplify(module, body);
    for _ in 0..REPEATS {
        if !passes::promote_slots(body, module.pointer_bytes) {
            break;
        }
        passes::simplify(module, body);
    }
}
