//! Removes a parameter for which every call passes the same constant.

use crate::{Base, Body, CallGraph, Callee, Constant, FuncId, Module, Op, Value};
use cranelift_entity::SecondaryMap;

/// What the calls seen so far pass for one parameter.
#[derive(Clone, Copy, PartialEq)]
enum Passed {
    Nothing,
    Always(Constant),
    Various,
}

/// Goes from callers to callees, so that a constant is handed on down a chain of calls.
pub(crate) fn propagate_constant_arguments(module: &mut Module) {
    let graph = CallGraph::new(module);
    let mut passed = SecondaryMap::<FuncId, Vec<Passed>>::new();
    for (id, function) in module.functions.iter() {
        let is_fixed = graph.is_address_taken(id) || function.is_import();
        let start = if is_fixed { Passed::Various } else { Passed::Nothing };
        passed[id] = vec![start; function.signature.params.len()];
    }
    module.processes.iter().for_each(|process| passed[process.entry].fill(Passed::Various));
    for cycle in graph.bottom_up().chunk_by(|&a, &b| graph.same_cycle(a, b)).rev() {
        for &id in cycle {
            module.change_body(id, |_, body| {
                note_calls(id, body, &mut passed, |callee| graph.same_cycle(id, callee))
            });
        }
        for &id in cycle {
            module.change_body(id, |_, body| {
                substitute(body, &passed[id]);
                note_calls(id, body, &mut passed, |callee| !graph.same_cycle(id, callee));
            });
        }
    }
    for (id, function) in module.functions.iter_mut() {
        drop_constants(&mut function.signature.params, &passed[id]);
        function.body.iter_mut().for_each(|body| drop_arguments(id, body, &passed));
    }
}

fn note_calls(
    caller: FuncId,
    body: &Body,
    passed: &mut SecondaryMap<FuncId, Vec<Passed>>,
    wanted: impl Fn(FuncId) -> bool,
) {
    let params = &body.blocks[body.entry].params;
    for inst in body.instructions() {
        let Op::Call { callee: Callee::Direct(callee), ref args } = inst.op else { continue };
        for (index, &arg) in args.iter().enumerate().filter(|_| wanted(callee)) {
            let state = &mut passed[callee][index];
            *state = match (*state, body.as_constant(arg)) {
                (same, None) if callee == caller && arg == params[index] => same,
                (_, Some(Constant::Address(Base::Slot(_), _))) => Passed::Various,
                (Passed::Nothing, Some(constant)) => Passed::Always(constant),
                (Passed::Always(earlier), Some(constant)) if earlier == constant => *state,
                _ => Passed::Various,
            };
        }
    }
}

fn substitute(body: &mut Body, passed: &[Passed]) {
    for (param, state) in body.blocks[body.entry].params.clone().into_iter().zip(passed) {
        if let Passed::Always(constant) = *state {
            let constant = body.constant(constant);
            body.replace(param, constant);
        }
    }
    body.resolve_aliases();
}

fn drop_arguments(id: FuncId, body: &mut Body, passed: &SecondaryMap<FuncId, Vec<Passed>>) {
    drop_constants(&mut body.blocks[body.entry].params, &passed[id]);
    for &inst in body.blocks.values().flat_map(|block| &block.insts) {
        if let Op::Call { callee: Callee::Direct(callee), args } = &mut body.insts[inst].op {
            let mut kept: Vec<Value> = args.to_vec();
            drop_constants(&mut kept, &passed[*callee]);
            *args = kept.into();
        }
    }
}

fn drop_constants<T>(list: &mut Vec<T>, passed: &[Passed]) {
    let mut states = passed.iter();
    list.retain(|_| !matches!(states.next(), Some(Passed::Always(_))));
}
