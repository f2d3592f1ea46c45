//! Which function can call which, and the cycles among them.

use crate::{Base, Body, Callee, Constant, FuncId, Module, Op, Signature};
use cranelift_entity::{EntityRef, SecondaryMap};
use rustc_hash::FxHashMap;

/// The call graph. An indirect call can reach each function of its signature whose address is taken.
/// An export counts as such a function, and every import can reach it.
pub struct CallGraph {
    /// Nodes are the functions by index, and then one for each signature of an address.
    signatures: FxHashMap<Signature, usize>,
    address_taken: SecondaryMap<FuncId, bool>,
    /// For each node, its strongly connected component. Callees have lower numbers.
    component: Vec<usize>,
    recursive: Vec<bool>,
    bottom_up: Vec<FuncId>,
}

impl CallGraph {
    /// Analyses the module as it stands.
    pub fn new(module: &Module) -> Self {
        let address_taken = taken_addresses(module);
        let mut edges = vec![Vec::new(); module.functions.bound()];
        let mut signatures = FxHashMap::default();
        for (id, function) in module.functions.iter().filter(|&(id, _)| address_taken[id]) {
            let node = *signatures.entry(function.signature.clone()).or_insert(edges.len());
            edges.resize(edges.len().max(node + 1), Vec::new());
            edges[node].push(id.index());
        }
        for (id, body) in module.bodies() {
            let nodes = body.callees().filter_map(|callee| node(&signatures, callee));
            edges[id.index()].extend(nodes);
        }
        for (id, _) in module.functions.iter().filter(|(_, function)| function.is_import()) {
            edges[id.index()].extend(module.exports().map(|(export, _)| export.index()));
        }
        let component = components(&edges);
        let in_cycle = |node: usize| edges[node].iter().any(|&to| component[to] == component[node]);
        let recursive = (0..edges.len()).map(in_cycle).collect();
        let mut bottom_up = module.functions.keys();
        bottom_up.sort_by_key(|id| component[id.index()]);
        Self { signatures, address_taken, component, recursive, bottom_up }
    }

    /// Every function, each after those that it calls, except within a cycle.
    pub fn bottom_up(&self) -> &[FuncId] {
        &self.bottom_up
    }

    /// Whether a call from `caller` can lead back to `caller`.
    pub fn can_recurse(&self, caller: FuncId, callee: &Callee) -> bool {
        node(&self.signatures, callee)
            .is_some_and(|node| self.component[node] == self.component[caller.index()])
    }

    /// Whether the function can be active more than once in one process.
    pub fn is_recursive(&self, function: FuncId) -> bool {
        self.recursive[function.index()]
    }

    /// Whether an indirect call may reach the function.
    pub fn is_address_taken(&self, function: FuncId) -> bool {
        self.address_taken[function]
    }

    /// Whether two functions are the same or can call each other.
    pub fn same_cycle(&self, a: FuncId, b: FuncId) -> bool {
        self.component[a.index()] == self.component[b.index()]
    }
}

impl Body {
    /// What each call reaches.
    pub fn callees(&self) -> impl Iterator<Item = &Callee> {
        self.instructions().filter_map(|inst| match &inst.op {
            Op::Call { callee, .. } => Some(callee),
            _ => None,
        })
    }

    /// Visits the object behind each constant address among the operands.
    pub(crate) fn for_each_base(&self, mut visit: impl FnMut(Base)) {
        self.for_each_operand(|value| {
            if let Some(Constant::Address(base, _)) = self.as_constant(value) {
                visit(base);
            }
        });
    }
}

fn node(signatures: &FxHashMap<Signature, usize>, callee: &Callee) -> Option<usize> {
    match callee {
        Callee::Direct(function) => Some(function.index()),
        Callee::Indirect(_, signature) => signatures.get(&**signature).copied(),
        Callee::Service(_) => None,
    }
}

fn taken_addresses(module: &Module) -> SecondaryMap<FuncId, bool> {
    let mut taken = SecondaryMap::new();
    let mut note = |base| {
        if let Base::Function(function) = base {
            taken[function] = true;
        }
    };
    module.bodies().for_each(|(_, body)| body.for_each_base(&mut note));
    module.exports().for_each(|(id, _)| note(Base::Function(id)));
    let relocations = module.data.values().flat_map(|data| data.contents.relocations());
    relocations.for_each(|relocation| note(relocation.target));
    taken
}

/// Numbers the strongly connected components, callees first (Tarjan's method, without recursion).
fn components(edges: &[Vec<usize>]) -> Vec<usize> {
    const NONE: usize = usize::MAX;
    let [mut component, mut depth, mut low] = [(); 3].map(|()| vec![NONE; edges.len()]);
    let (mut open, mut count) = (Vec::new(), 0);
    let mut path: Vec<_> = (0..edges.len()).rev().map(|root| (root, 0)).collect();
    while let Some((node, next)) = path.pop() {
        if next == 0 {
            if depth[node] != NONE {
                continue;
            }
            (depth[node], low[node]) = (open.len(), open.len());
            open.push(node);
        } else if component[edges[node][next - 1]] == NONE {
            low[node] = low[node].min(low[edges[node][next - 1]]);
        }
        if let Some(&callee) = edges[node].get(next) {
            path.extend([(node, next + 1), (callee, 0)]);
        } else if low[node] == depth[node] {
            open.drain(depth[node]..).for_each(|member| component[member] = count);
            count += 1;
        }
    }
    component
}
