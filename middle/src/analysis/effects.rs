//! Which static data each function may read and write, and whose addresses are given away.

use super::{CallGraph, Cfg};
use crate::{Base, BinaryOp, Body, Callee, Constant, DataId, FuncId, Module, Op, Value};
use chill_abi::{DataSymbol, Effect, Service};
use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashSet;
use std::ops::BitOrAssign;

const WORDS: usize = 8;

/// Some memory. Objects share bits when there are many, which only errs on the safe side.
#[derive(Clone, Copy, Default)]
pub(super) struct Footprint {
    named: [u64; WORDS],
    /// Whatever a pointer of unknown origin can reach.
    pub indirect: bool,
}

impl Footprint {
    const ALL: Self = Self { named: [u64::MAX; WORDS], indirect: true };
    const INDIRECT: Self = Self { named: [0; WORDS], indirect: true };

    pub fn shares_names(&self, other: &Self) -> bool {
        self.named.iter().zip(&other.named).any(|(a, b)| a & b != 0)
    }
}

impl BitOrAssign for Footprint {
    fn bitor_assign(&mut self, other: Self) {
        self.named.iter_mut().zip(other.named).for_each(|(mine, theirs)| *mine |= theirs);
        self.indirect |= other.indirect;
    }
}

/// What a call may read and write.
#[derive(Clone, Copy, Default)]
pub(super) struct Summary {
    pub reads: Footprint,
    pub writes: Footprint,
}

impl BitOrAssign for Summary {
    fn bitor_assign(&mut self, other: Self) {
        self.reads |= other.reads;
        self.writes |= other.writes;
    }
}

/// Facts about what the whole program does, so they stay true however its code is improved.
pub(crate) struct Effects {
    bits: SecondaryMap<DataId, Option<usize>>,
    escaped: FxHashSet<Base>,
    pub(super) escaped_names: Footprint,
    functions: SecondaryMap<FuncId, Summary>,
    /// Of every function whose address is taken.
    indirect: Summary,
}

impl Effects {
    pub fn new(module: &Module) -> Self {
        let (bits, escaped, escaped_names, functions, indirect) = Default::default();
        let mut effects = Self { bits, escaped, escaped_names, functions, indirect };
        let writable = module.data.iter().filter(|(_, data)| data.writable);
        for ((id, _), bit) in writable.zip((DataSymbol::ALL.len()..64 * WORDS).cycle()) {
            effects.bits[id] = Some(bit);
        }
        let relocations = module.data.values().flat_map(|data| data.contents.relocations());
        effects.escaped.extend(relocations.map(|relocation| relocation.target));
        for (id, body) in module.bodies() {
            let origins = Origins::new(body, &Cfg::new(body));
            effects.functions[id] = effects.own_summary(body, &origins);
            effects
                .escaped
                .extend(origins.escaped.iter().filter(|base| !matches!(base, Base::Slot(_))));
        }
        for (id, _) in module.functions.iter().filter(|(_, function)| function.is_import()) {
            effects.functions[id] = Summary { reads: Footprint::ALL, writes: Footprint::ALL };
        }
        effects.escaped_names = effects.names(effects.escaped.iter().copied());
        effects.add_callees(module);
        effects
    }

    fn own_summary(&self, body: &Body, origins: &Origins) -> Summary {
        let reach = |address| {
            origins.of(body, address).map_or(Footprint::INDIRECT, |base| self.names([base]))
        };
        let mut summary = Summary::default();
        for inst in body.instructions() {
            inst.op.read_addresses().for_each(|address| summary.reads |= reach(address));
            inst.op
                .written_address()
                .into_iter()
                .for_each(|address| summary.writes |= reach(address));
        }
        summary
    }

    /// The first round learns all that an indirect call can do, and the second passes that on.
    fn add_callees(&mut self, module: &Module) {
        let graph = CallGraph::new(module);
        for _ in 0..2 {
            for cycle in graph.bottom_up().chunk_by(|&a, &b| graph.same_cycle(a, b)) {
                let mut all = Summary::default();
                for &id in cycle {
                    all |= self.functions[id];
                    let callees = module.functions[id].body.iter().flat_map(Body::callees);
                    callees.for_each(|callee| all |= self.of_call(callee));
                }
                for &id in cycle {
                    self.functions[id] = all;
                    if graph.is_address_taken(id) {
                        self.indirect |= all;
                    }
                }
            }
        }
    }

    pub(super) fn of_call(&self, callee: &Callee) -> Summary {
        let mut touched = match *callee {
            Callee::Direct(function) => return self.functions[function],
            Callee::Indirect(..) => return self.indirect,
            Callee::Service(service) => match service.effect() {
                Effect::Pure => Footprint::default(),
                Effect::Stateless | Effect::Plain | Effect::Ends => Footprint::INDIRECT,
                Effect::Switches => Footprint::ALL,
            },
        };
        if let Callee::Service(Service::StackAllocate | Service::StackRelease) = callee {
            touched |= self.names([Base::Symbol(DataSymbol::StackLimit)]);
        }
        Summary { reads: touched, writes: touched }
    }

    /// The footprint of those of the objects that are static and can change.
    pub(super) fn names(&self, objects: impl IntoIterator<Item = Base>) -> Footprint {
        let mut footprint = Footprint::default();
        for object in objects {
            let bit = match object {
                Base::Data(data) => self.bits[data],
                Base::Symbol(symbol) => DataSymbol::ALL.iter().position(|&known| known == symbol),
                Base::Slot(_) | Base::Function(_) => None,
            };
            bit.into_iter().for_each(|bit| footprint.named[bit / 64] |= 1 << (bit % 64));
        }
        footprint
    }

    /// Whether a static object can be reached through a pointer of unknown origin.
    pub fn escapes(&self, object: Base) -> bool {
        self.escaped.contains(&object)
    }
}

/// The objects that one function's pointers are derived from.
pub(crate) struct Origins {
    derived: SecondaryMap<Value, Option<Base>>,
    /// The objects with a pointer that is used other than to reach memory or to compare.
    pub escaped: FxHashSet<Base>,
}

impl Origins {
    pub fn new(body: &Body, cfg: &Cfg) -> Self {
        let mut origins = Self { derived: SecondaryMap::new(), escaped: FxHashSet::default() };
        for &block in cfg.order() {
            for inst in body.blocks[block].insts.iter().map(|&inst| &body.insts[inst]) {
                match inst.op {
                    Op::Binary(BinaryOp::PtrAdd, pointer, _) => {
                        origins.derived[inst.results[0]] = origins.of(body, pointer);
                    }
                    Op::Store { value, .. } => origins.escape(body, value),
                    Op::Unary(..) | Op::Select { .. } | Op::Call { .. } => {
                        inst.op.for_each_operand(|value| origins.escape(body, value));
                    }
                    _ => {}
                }
            }
            body.blocks[block].terminator.for_each_operand(|value| origins.escape(body, value));
        }
        origins
    }

    pub fn of(&self, body: &Body, pointer: Value) -> Option<Base> {
        match body.as_constant(pointer) {
            Some(Constant::Address(base, _)) => Some(base),
            _ => self.derived[pointer],
        }
    }

    fn escape(&mut self, body: &Body, value: Value) {
        self.escaped.extend(self.of(body, value));
    }
}
