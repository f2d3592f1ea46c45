//! Keeps a safepoint from costing its loop the registers that a call destroys.

use crate::analysis::Shape;
use crate::{Block, Body, Builder, Callee, FuncId, Module, Op, Position, Signature};
use chill_abi::Service;

const YIELD: Callee = Callee::Service(Service::Yield);

/// Where a loop makes no other call, it yields through a function that saves every register. That
/// takes some hundreds of bytes of stack, which a loop that calls or waits anyway is spared.
pub(crate) fn spare_registers(module: &mut Module) {
    let mut saver = None;
    for id in module.functions.keys() {
        module.change_body(id, |module, body| {
            for block in computing_blocks(body) {
                for &inst in &body.blocks[block].insts {
                    let inst = &mut body.insts[inst];
                    if let Op::Call { callee, .. } = &mut inst.op
                        && *callee == YIELD
                    {
                        *callee = Callee::Direct(
                            *saver.get_or_insert_with(|| add_saver(module, inst.position)),
                        );
                    }
                }
            }
        });
    }
}

/// The blocks of the loops that call nothing but from cold code.
fn computing_blocks(body: &Body) -> Vec<Block> {
    if !body.callees().any(|callee| *callee == YIELD) {
        return Vec::new();
    }
    let shape = Shape::new(body);
    let calls = |&block: &Block| {
        let mut insts = body.blocks[block].insts.iter();
        !shape.cold[block] && insts.any(|&inst| matches!(body.insts[inst].op, Op::Call { .. }))
    };
    let computing = shape.loops.outer_first().filter(|it| !it.blocks.iter().any(calls));
    computing.flat_map(|it| it.blocks.iter().copied()).collect()
}

fn add_saver(module: &mut Module, position: Position) -> FuncId {
    let mut code = Builder::new(&Signature::default(), position);
    code.service(Service::Yield, &[]);
    code.ret(&[]);
    let saver = module.declare_function("safepoint", Signature::default());
    module.define_function(saver, code.finish());
    module.functions[saver].saves_registers = true;
    saver
}
