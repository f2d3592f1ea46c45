//! Makes every loop and recursion poll the kernel's budget, so that no process starves the rest.

use crate::{
    Base, BinaryOp, Block, Body, CallGraph, Callee, Cfg, Condition, Constant, Module, Op, Position,
    Scalar, Terminator, Values,
};
use chill_abi::{DataSymbol, Service};

/// This runs before any optimisation, so a program switches at the same points at every level.
pub(crate) fn insert_safepoints(module: &mut Module) {
    let start = Callee::Service(Service::Start);
    if !module.bodies().any(|(_, body)| body.callees().any(|callee| *callee == start)) {
        return;
    }
    let graph = CallGraph::new(module);
    module.change_bodies(|_, id, body| {
        let cfg = Cfg::new(body);
        for &block in cfg.order() {
            for back_edge in body.split_edges(block, |to| cfg.is_retreating(block, to)) {
                poll(body, back_edge, 0, body.blocks[block].position);
            }
            for index in (0..body.blocks[block].insts.len()).rev() {
                let inst = &body.insts[body.blocks[block].insts[index]];
                if matches!(&inst.op, Op::Call { callee, .. } if graph.can_recurse(id, callee)) {
                    poll(body, block, index, inst.position);
                }
            }
        }
    });
}

/// Puts a safepoint before the instruction at `index`.
fn poll(body: &mut Body, block: Block, index: usize, position: Position) {
    let rest = body.split_block(block, index);
    let pause = body.add_jump_block(rest.into(), position);
    body.blocks[pause].cold = true;
    body.at_end(pause)
        .emit(Op::Call { callee: Callee::Service(Service::Yield), args: Values::new() });

    body.blocks[block].position = position;
    let budget = body.constant(Constant::Address(Base::Symbol(DataSymbol::Budget), 0));
    let zero = body.int(0);
    let mut cursor = body.at_end(block);
    let before = cursor.load(Scalar::I64, budget, 0);
    let left = cursor.binary_imm(BinaryOp::Sub, before, 1);
    cursor.store(Scalar::I64, budget, 0, left);
    let condition = cursor.value(Op::Compare(Condition::SGt, left, zero));
    body.blocks[block].terminator =
        Terminator::Branch { condition, then: rest.into(), otherwise: pause.into() };
}
