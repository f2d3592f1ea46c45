//! Removes the instructions, block parameters and slots that nothing needs.

use crate::{Base, Block, Body, Constant, Definition, Slot, Value};
use cranelift_entity::SecondaryMap;
use smallvec::SmallVec;

/// Marks from the effects backwards, so values that only feed each other go too.
pub(crate) fn remove_dead_code(body: &mut Body) {
    let live = live_values(body);
    let kept: SecondaryMap<Block, SmallVec<[bool; 16]>> = (body.blocks.iter())
        .map(|(block, data)| (block, data.params.iter().map(|&param| live[param]).collect()))
        .collect();
    for (block, data) in body.blocks.iter_mut() {
        data.insts.retain(|&inst| {
            let inst = &body.insts[inst];
            inst.op.has_effect() || inst.results.iter().any(|&result| live[result])
        });
        if block != body.entry {
            data.params.retain(|&param| live[param]);
        }
        for edge in data.terminator.edges_mut() {
            let mut kept = kept[edge.block].iter();
            edge.args.retain(|_| kept.next() == Some(&true));
        }
    }
    let mut used = SecondaryMap::<Slot, bool>::new();
    for (value, _) in live.iter().filter(|&(_, &live)| live) {
        if let Some(Constant::Address(Base::Slot(slot), _)) = body.as_constant(value) {
            used[slot] = true;
        }
    }
    body.locals.kept.iter().for_each(|&slot| used[slot] = true);
    body.slots.retain(|slot| used[slot]);
}

fn live_values(body: &Body) -> SecondaryMap<Value, bool> {
    let mut pending = Vec::new();
    let mut incoming = SecondaryMap::<Value, SmallVec<[Value; 2]>>::new();
    for block in body.blocks.values() {
        pending.extend(block.terminator.own_operands());
        for edge in block.terminator.edges() {
            for (&param, &arg) in body.blocks[edge.block].params.iter().zip(&edge.args) {
                incoming[param].push(arg);
            }
        }
    }
    for inst in body.instructions().filter(|inst| inst.op.has_effect()) {
        inst.op.for_each_operand(|operand| pending.push(operand));
    }
    let mut live = SecondaryMap::<Value, bool>::new();
    while let Some(value) = pending.pop() {
        match body.definition(value) {
            _ if std::mem::replace(&mut live[value], true) => {}
            Definition::Param(_) => pending.extend(&incoming[value]),
            Definition::Result(inst) if !body.insts[inst].op.has_effect() => {
                body.insts[inst].op.for_each_operand(|operand| pending.push(operand));
            }
            _ => {}
        }
    }
    live
}
