//! Drops the stack checks of calls that cannot recurse, whose needs the back end adds up instead.

use crate::{CallGraph, Constant, Module, Op};

pub(crate) fn fold_stack_checks(module: &mut Module) {
    let graph = CallGraph::new(module);
    module.change_bodies(|_, id, body| {
        for block in body.blocks.keys() {
            body.rewrite(block, |cursor, inst| match &cursor.body.insts[inst].op {
                Op::StackFits(callee) if !graph.can_recurse(id, callee) => {
                    cursor.replace_by_constant(inst, Constant::Bool(true))
                }
                _ => true,
            });
        }
        body.resolve_aliases();
    });
}
