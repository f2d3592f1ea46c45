//! Makes every loop and recursion poll the kernel's budget, so that no process starves the rest.

use crate::{
    Base, BinaryOp, Block, Body, CallGraph, Callee, Cfg, Condition, Constant, Module, Op, Position,
    Scalar, Terminator, Values,
};
use chill_abi::{DataSymbol, Service};
use cranelift_entity::SecondaryMap;

/// This runs before any optimisation, so a program switches at the same points at every level.
pub(crate) fn insert_safepoints(module: &mut Module) {
    let uses = |service| {
        let mut callees = module.bodies().flat_map(|(_, body)| body.callees());
        callees.any(|callee| *callee == Callee::Service(service))
    };
    if !module.counts_work && !uses(Service::Start) {
        return;
    }
    let interrupts = uses(Service::InterruptSignal) || uses(Service::InterruptEvent);
    let graph = CallGraph::new(module);
    module.change_bodies(|_, id, body| {
        let cfg = Cfg::new(body);
        poll_in_loops(body, &cfg, interrupts);
        for &block in cfg.order() {
            for index in (0..body.blocks[block].insts.len()).rev() {
                let inst = &body.insts[body.blocks[block].insts[index]];
                if matches!(&inst.op, Op::Call { callee, .. } if graph.can_recurse(id, callee)) {
                    poll(body, block, index, inst.position, interrupts);
                }
            }
        }
    });
}

/// Leads all the back edges of each loop through one safepoint.
fn poll_in_loops(body: &mut Body, cfg: &Cfg, interrupts: bool) {
    let mut latches = SecondaryMap::<Block, Option<Block>>::new();
    for &header in cfg.order().iter().filter(|&&block| cfg.is_loop_header(block)) {
        let latch = body.add_antechamber(header);
        // To a debugger, the safepoint is a part of the jump back.
        let last = cfg.predecessors(header).iter().rfind(|&&from| cfg.is_retreating(from, header));
        poll(body, latch, 0, body.blocks[*last.unwrap_or(&header)].position, interrupts);
        latches[header] = Some(latch);
    }
    for &block in cfg.order() {
        for edge in body.blocks[block].terminator.edges_mut() {
            if let Some(latch) =
                latches[edge.block].filter(|_| cfg.is_retreating(block, edge.block))
            {
                edge.block = latch;
            }
        }
    }
}

/// Puts a safepoint before the instruction at `index`. With `interrupts`, one of those ends the
/// budget at once.
fn poll(body: &mut Body, block: Block, index: usize, position: Position, interrupts: bool) {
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
    let floor = if interrupts { cursor.value(Op::Interrupted) } else { zero };
    let condition = cursor.value(Op::Compare(Condition::SGt, left, floor));
    body.blocks[block].terminator =
        Terminator::Branch { condition, then: rest.into(), otherwise: pause.into() };
}
