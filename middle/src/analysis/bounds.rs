//! The ranges of integers that pass between functions: in data, as arguments and as results.

use super::{CallGraph, Cfg, Dominators, Effects, Interval, Origins, Ranges};
use crate::{
    Base, BinaryOp, Body, Callee, Constant, Contents, Data, DataId, FuncId, InstData, Module, Op,
    Scalar, Terminator, Type, Value,
};
use cranelift_entity::SecondaryMap;

/// Each round starts from what the one before has proved.
const ROUNDS: usize = 2;
/// How many `ptr_add`s are followed back from a load to find its object.
const MAX_STEPS: usize = 6;

/// Facts about what the whole program does, so they stay true however its code is improved.
#[derive(Default)]
pub(crate) struct Bounds {
    data: SecondaryMap<DataId, Elements>,
    params: SecondaryMap<FuncId, Vec<Interval>>,
    results: SecondaryMap<FuncId, Vec<Interval>>,
}

/// What is stored in a data object.
#[derive(Clone, Copy, Default, PartialEq)]
enum Elements {
    #[default]
    Unused,
    /// It is accessed only as this scalar, and what is written lies in the interval.
    Uniform(Scalar, Option<Interval>),
    Mixed,
}

impl Bounds {
    pub fn new(module: &Module, effects: &Effects) -> Self {
        let graph = CallGraph::new(module);
        let mut bounds = Self::default();
        for _ in 0..ROUNDS {
            let mut found = Self::default();
            for (id, body) in module.bodies() {
                found.survey(body, bounds.within(id), id);
            }
            for (id, data) in module.data.iter() {
                let unseen_writers = data.writable && effects.escapes(Base::Data(id));
                found.data[id] = if unseen_writers {
                    Elements::Mixed
                } else {
                    with_initial(found.data[id], data, module.pointer_bytes)
                };
            }
            let entries = module.processes.iter().map(|process| process.entry);
            let taken =
                module.functions.keys().into_iter().filter(|&id| graph.is_address_taken(id));
            entries.chain(taken).for_each(|id| found.params[id].clear());
            bounds = found;
        }
        bounds
    }

    /// The view from one function.
    pub fn within(&self, function: FuncId) -> Given<'_> {
        Given { bounds: self, params: &self.params[function] }
    }

    fn survey(&mut self, body: &Body, given: Given, function: FuncId) {
        let cfg = Cfg::new(body);
        let (ranges, origins) =
            (Ranges::new(body, &cfg, &Dominators::new(&cfg), given), Origins::new(body, &cfg));
        for &block in cfg.order() {
            for &inst in &body.blocks[block].insts {
                let (op, passed) = (&body.insts[inst].op, &ranges.operands[inst]);
                if let Op::Call { callee: Callee::Direct(callee), .. } = *op {
                    join_lists(&mut self.params[callee], passed);
                }
                let is_load = matches!(op, Op::Load { .. });
                let address =
                    if is_load { op.read_addresses().next() } else { op.written_address() };
                if let Some(Base::Data(data)) =
                    address.and_then(|address| origins.of(body, address))
                {
                    self.data[data] = self.data[data].join(access(op, passed));
                }
            }
            if let Terminator::Return(_) = body.blocks[block].terminator {
                join_lists(&mut self.results[function], &ranges.terminators[block]);
            }
        }
    }
}

fn join_lists(all: &mut Vec<Interval>, more: &[Interval]) {
    all.iter_mut().zip(more).for_each(|(all, &more)| *all = all.join(more));
    all.extend(more.iter().skip(all.len()));
}

/// What one access says of its object.
fn access(op: &Op, operands: &[Interval]) -> Elements {
    match *op {
        Op::Load { scalar, .. } => Elements::Uniform(scalar, None),
        Op::Store { scalar, .. } => {
            let possible = Interval::of(scalar);
            Elements::Uniform(
                scalar,
                Some(if possible.contains(operands[1]) { operands[1] } else { possible }),
            )
        }
        _ => Elements::Mixed,
    }
}

impl Elements {
    fn join(self, other: Self) -> Self {
        match (self, other) {
            (Self::Unused, _) => other,
            (Self::Uniform(scalar, a), Self::Uniform(same, b)) if scalar == same => {
                Self::Uniform(scalar, a.into_iter().chain(b).reduce(Interval::join))
            }
            _ => Self::Mixed,
        }
    }
}

fn with_initial(elements: Elements, data: &Data, pointer_bytes: u8) -> Elements {
    let Elements::Uniform(scalar, _) = elements else { return elements };
    let size = scalar.bytes(pointer_bytes);
    if scalar.ty() != Type::Int
        || u64::from(data.align) < size
        || !data.contents.relocations().is_empty()
    {
        return Elements::Mixed;
    }
    let initial = match &data.contents {
        Contents::Zeroed(_) => Some(Interval::point(0)),
        Contents::Bytes(bytes, _) => {
            let numbers = bytes.chunks_exact(size as usize).map(|bytes| scalar.decode(bytes));
            numbers.map(Interval::point).reduce(Interval::join)
        }
    };
    elements.join(Elements::Uniform(scalar, initial))
}

/// What one function may assume of the values that come from outside it.
#[derive(Clone, Copy)]
pub(crate) struct Given<'a> {
    bounds: &'a Bounds,
    /// For each parameter; empty if nothing is known.
    pub params: &'a [Interval],
}

impl Given<'_> {
    /// The interval of a result of a load or a call.
    pub fn result(self, body: &Body, inst: &InstData, index: usize) -> Option<Interval> {
        match inst.op {
            Op::Call { callee: Callee::Direct(callee), .. } => {
                self.bounds.results[callee].get(index).copied()
            }
            Op::Load { scalar, address, .. } => match self.bounds.data[object(body, address)?] {
                Elements::Uniform(stored, interval) if stored == scalar => interval,
                _ => None,
            },
            _ => None,
        }
    }
}

fn object(body: &Body, address: Value) -> Option<DataId> {
    let earlier = |&pointer: &Value| match *body.op(pointer)? {
        Op::Binary(BinaryOp::PtrAdd, earlier, _) => Some(earlier),
        _ => None,
    };
    match body.as_constant(std::iter::successors(Some(address), earlier).take(MAX_STEPS).last()?)? {
        Constant::Address(Base::Data(data), _) => Some(data),
        _ => None,
    }
}
