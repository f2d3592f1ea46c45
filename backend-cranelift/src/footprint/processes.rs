//! Explains the stack that each process is given.

use super::{Process, Reserve};
use crate::program::Program;
use chill_abi::Service;
use chill_middle::{CallGraph, Callee, FuncId, Module};
use std::collections::BTreeSet;

pub(super) fn measure(program: &Program) -> Vec<Process> {
    let (module, graph) = (program.module, CallGraph::new(program.module));
    let processes = module.processes.iter().map(|process| {
        let need = program.stacks[process.entry];
        let chain = std::iter::successors(Some(process.entry), |&id| program.stacks[id].next);
        let link = |id: FuncId| {
            let function = &module.functions[id];
            let frame =
                if function.is_import() { program.stacks[id].depth } else { program.frames[id] };
            (function.name.clone(), frame)
        };
        let size = Some(process.reserve).filter(|&size| size != 0);
        Process {
            name: process.name.clone(),
            stack: need.depth,
            chain: chain.map(link).collect(),
            reserve: (need.margin() != 0).then(|| reserve(module, &graph, process.entry, size)),
        }
    });
    processes.collect()
}

fn reserve(module: &Module, graph: &CallGraph, entry: FuncId, size: Option<u64>) -> Reserve {
    let reached = reachable(module, graph, entry);
    let names = |wanted: &dyn Fn(FuncId) -> bool| {
        reached
            .iter()
            .filter(|&&id| wanted(id))
            .map(|&id| module.functions[id].name.clone())
            .collect()
    };
    let allocates =
        |id| callees(module, id).any(|it| *it == Callee::Service(Service::StackAllocate));
    Reserve { size, recursive: names(&|id| graph.is_recursive(id)), allocating: names(&allocates) }
}

fn reachable(module: &Module, graph: &CallGraph, entry: FuncId) -> BTreeSet<FuncId> {
    let (mut reached, mut pending) = (BTreeSet::new(), vec![entry]);
    while let Some(id) = pending.pop() {
        if !reached.insert(id) {
            continue;
        }
        if module.functions[id].is_import() {
            pending.extend(module.exports().map(|(export, _)| export));
        }
        for callee in callees(module, id) {
            match callee {
                Callee::Direct(callee) => pending.push(*callee),
                Callee::Indirect(_, signature) => {
                    let alike =
                        module.functions.iter().filter(|(_, it)| it.signature == **signature);
                    pending
                        .extend(alike.map(|(id, _)| id).filter(|&id| graph.is_address_taken(id)));
                }
                Callee::Service(_) => {}
            }
        }
    }
    reached
}

fn callees(module: &Module, id: FuncId) -> impl Iterator<Item = &Callee> {
    module.functions[id].body.iter().flat_map(|body| body.callees())
}
