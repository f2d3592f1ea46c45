//! The worst-case stack of each function, from the call graph and the sizes of frames.

use crate::program::Placement;
use chill_abi::{SERVICE_STACK, Service};
use chill_middle::{CallGraph, Callee, FuncId, Linkage, Module, Op, Signature};
use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;

/// The least stack for an import on the host, whose libraries are not written to save any.
const HOST_IMPORT: u64 = 1 << 20;

/// What a function and its callees ask of the stack.
#[derive(Clone, Copy, Default)]
pub(crate) struct Need {
    /// The most that is used without passing a check of the limit.
    pub depth: u64,
    /// The same, without the function's own frame.
    below: u64,
    /// The most that is used after a check has passed; 0 if there are no checks.
    after_check: u64,
    /// Whether storage may be taken from the far end of the stack.
    allocates: bool,
    /// Whether foreign code may run.
    pub foreign: bool,
    /// The function that `depth` is of, and its callee on the deepest chain.
    first: Option<FuncId>,
    pub next: Option<FuncId>,
}

impl Need {
    /// The room to keep below the limit, for a process that starts in this function. Allocating
    /// can raise the limit to any stack pointer, so every call might then start from there.
    pub fn margin(self) -> u64 {
        self.after_check.max(if self.allocates { self.below } else { 0 })
    }

    fn join(self, other: Self) -> Self {
        Self {
            depth: self.depth.max(other.depth),
            below: self.below.max(other.below),
            after_check: self.after_check.max(other.after_check),
            allocates: self.allocates || other.allocates,
            foreign: self.foreign || other.foreign,
            ..if other.depth > self.depth { other } else { self }
        }
    }
}

/// Works upwards through the cycles of the call graph. A call within a cycle has been checked, and
/// sees the empty need of a function that is not finished.
pub(crate) fn needs(
    module: &Module,
    frames: &SecondaryMap<FuncId, u64>,
    placement: Placement,
) -> SecondaryMap<FuncId, Need> {
    let graph = CallGraph::new(module);
    let mut finished = Finished::default();
    for cycle in graph.bottom_up().chunk_by(|&a, &b| graph.same_cycle(a, b)) {
        let need = |&id: &FuncId| match module.functions[id].linkage {
            Linkage::Import { stack, .. } => finished.import(module, frames, stack, placement),
            _ => finished.need(module, id, frames[id]),
        };
        let own: Vec<_> = cycle.iter().map(need).collect();
        let mut shared = own.iter().copied().fold(Need::default(), Need::join);
        if graph.is_recursive(cycle[0]) {
            shared.after_check = shared.after_check.max(shared.depth);
        }
        for (&id, own) in cycle.iter().zip(own) {
            let need = Need {
                depth: own.depth,
                below: own.below,
                first: Some(id),
                next: own.next,
                ..shared
            };
            finished.functions[id] = need;
            if graph.is_address_taken(id) {
                let all = finished.signatures.entry(&module.functions[id].signature).or_default();
                *all = all.join(need);
            }
        }
    }
    finished.functions
}

#[derive(Default)]
struct Finished<'a> {
    functions: SecondaryMap<FuncId, Need>,
    /// What an indirect call of each signature may need.
    signatures: FxHashMap<&'a Signature, Need>,
}

impl Finished<'_> {
    /// Neither foreign code nor an export checks its calls, so those count even within a cycle.
    fn import(
        &self,
        module: &Module,
        frames: &SecondaryMap<FuncId, u64>,
        stack: u64,
        placement: Placement,
    ) -> Need {
        let exports = module.exports().map(|(id, _)| {
            let callees = module.functions[id].body.iter().flat_map(|body| body.callees());
            let callees = callees.filter_map(|callee| match *callee {
                Callee::Direct(callee) => {
                    Some(self.need(module, callee, frames[id] + frames[callee]))
                }
                _ => None,
            });
            callees.fold(self.need(module, id, frames[id]), Need::join)
        });
        let (stack, least) = match placement {
            Placement::Linked => (stack, Need::default()),
            // A stack with a margin is mapped as it is touched, and takes nothing from the heap.
            Placement::Loaded => {
                (stack.max(HOST_IMPORT), Need { after_check: SERVICE_STACK, ..Need::default() })
            }
        };
        let callees = exports.fold(least, Need::join);
        Need {
            depth: stack + callees.depth,
            below: stack + callees.depth,
            next: None,
            foreign: true,
            ..callees
        }
    }

    fn need(&self, module: &Module, id: FuncId, frame: u64) -> Need {
        let service = Need { depth: SERVICE_STACK, ..Need::default() };
        let instructions = module.functions[id].body.iter().flat_map(|body| body.instructions());
        let parts = instructions.filter_map(|inst| match &inst.op {
            Op::Call { callee: Callee::Direct(callee), .. } => Some(self.functions[*callee]),
            Op::Call { callee: Callee::Indirect(_, signature), .. } => {
                self.signatures.get(&**signature).copied()
            }
            Op::Call { callee: Callee::Service(Service::StackAllocate), .. } => {
                Some(Need { allocates: true, ..service })
            }
            Op::StackFits(_) => Some(Need { after_check: SERVICE_STACK, ..service }),
            _ => None,
        });
        let callees = parts.fold(service, Need::join);
        Need { depth: frame + callees.depth, below: callees.depth, next: callees.first, ..callees }
    }
}
