//! Replaces calls of small functions, and of those called from one place, by their code.

use super::duplicate::Fragment;
use crate::analysis::Shape;
use crate::{
    Base, Block, Body, CallGraph, Callee, Cfg, Constant, Edge, FuncId, Module, Op, Position,
    PositionData, Slot, Terminator, Value,
};
use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;

/// The greatest [`Body::size`] that is inlined anywhere; on a path that is not cold; into itself;
/// in a loop; and at its only call.
const TINY: usize = 8;
const SMALL: usize = 40;
const RECURSIVE: usize = 40;
const IN_LOOP: usize = 160;
const CALLED_ONCE: usize = 1200;
/// Past this size a caller takes only tiny functions, since register allocation is not linear.
const MAX_CALLER: usize = 3000;
/// The bytes of slots that a frame may gain. Inlined functions do not share their slots, and every
/// process and every level of a recursion pays for the frame.
const FRAME_GROWTH: u64 = 256;
const RECURSIVE_FRAME_GROWTH: u64 = 32;

/// Decides for one module, whose functions are then visited callees first.
pub(crate) struct Inliner {
    pub graph: CallGraph,
    calls: SecondaryMap<FuncId, u32>,
}

impl Inliner {
    pub fn new(module: &Module) -> Self {
        let mut calls = SecondaryMap::new();
        for callee in module.bodies().flat_map(|(_, body)| body.callees()) {
            if let Callee::Direct(function) = *callee {
                calls[function] += 1;
            }
        }
        Self { graph: CallGraph::new(module), calls }
    }

    /// Inlines into `body`, the code of `caller`.
    pub fn run(&self, module: &mut Module, caller: FuncId, body: &mut Body) {
        let (shape, first_size) = (Shape::new(body), body.size());
        let recursive = self.graph.is_recursive(caller);
        let itself = (recursive && first_size <= RECURSIVE).then(|| body.clone());
        let (mut size, mut room) =
            (first_size, if recursive { RECURSIVE_FRAME_GROWTH } else { FRAME_GROWTH });
        let mut blocks = shape.cfg.order().to_vec();
        blocks.sort_by_key(|&block| std::cmp::Reverse(shape.loops.depth(block)));
        let mut costs = FxHashMap::default();
        for block in blocks {
            for index in (0..body.blocks[block].insts.len()).rev() {
                let call = &body.insts[body.blocks[block].insts[index]];
                let Op::Call { callee: Callee::Direct(id), .. } = call.op else { continue };
                let Some(callee) =
                    module.functions[id].body.as_ref().or(itself.as_ref().filter(|_| id == caller))
                else {
                    continue;
                };
                let (cost, frame) =
                    *costs.entry(id).or_insert_with(|| (callee.size(), frame_size(callee)));
                let limit =
                    if size > MAX_CALLER { TINY } else { self.limit(&shape, block, caller, id) };
                if cost <= limit && frame <= room {
                    (size, room) = (size + cost, room - frame);
                    let at = call.position;
                    let first_local = body.locals.list.len();
                    let copies = splice(body, block, index, callee);
                    mark_inlined(module, body, &copies, first_local, at);
                }
            }
        }
        body.resolve_aliases();
    }

    fn limit(&self, shape: &Shape, block: Block, caller: FuncId, callee: FuncId) -> usize {
        if shape.cold[block] {
            TINY
        } else if self.graph.is_recursive(callee) {
            if self.graph.same_cycle(caller, callee) { RECURSIVE } else { TINY }
        } else if self.calls[callee] == 1 && !self.graph.is_address_taken(callee) {
            CALLED_ONCE
        } else if shape.loops.depth(block) > 0 {
            IN_LOOP
        } else {
            SMALL
        }
    }
}

fn frame_size(body: &Body) -> u64 {
    body.slots.values().fold(0, |sum, slot| slot.size.saturating_add(sum))
}

/// Puts a copy of `callee` in the place of the call at `index`, and gives the copy's blocks.
fn splice(body: &mut Body, block: Block, index: usize, callee: &Body) -> Vec<Block> {
    let rest = body.split_block(block, index + 1);
    let call = body.blocks[block].insts.remove(index);
    for result in body.insts[call].results.clone() {
        let param = body.add_param(rest, body.ty(result));
        body.replace(result, param);
    }
    let constants = import_constants(body, callee);
    let copies = Fragment::new(callee, Cfg::new(callee).order()).paste(body, constants);
    for &copy in &copies {
        let terminator = &mut body.blocks[copy].terminator;
        if let Terminator::Return(results) = terminator {
            *terminator = Terminator::Jump(Edge::new(rest, results));
        }
    }
    if let Op::Call { args, .. } = &body.insts[call].op {
        body.blocks[block].terminator = Terminator::Jump(Edge::new(copies[0], args));
    }
    copies
}

/// The caller's values for the callee's constants, with new slots for the callee's.
fn import_constants(body: &mut Body, callee: &Body) -> FxHashMap<Value, Value> {
    let slots: FxHashMap<Slot, Slot> =
        callee.slots.iter().map(|(slot, &data)| (slot, body.slots.push(data))).collect();
    body.locals.adopt(&callee.locals, &slots);
    let mut values = FxHashMap::default();
    callee.for_each_operand(|value| {
        let constant = callee.as_constant(value).map(|constant| match constant {
            Constant::Address(Base::Slot(slot), offset) => {
                Constant::Address(Base::Slot(slots[&slot]), offset)
            }
            other => other,
        });
        values.extend(constant.map(|constant| (value, body.constant(constant))));
    });
    values
}

fn mark_inlined(
    module: &mut Module,
    body: &mut Body,
    blocks: &[Block],
    first_local: usize,
    call: Position,
) {
    let mut moved = FxHashMap::default();
    for local in &mut body.locals.list[first_local..] {
        let inner = local.inlined_at;
        local.inlined_at = Some(inner.map_or(call, |inner| under(module, inner, call, &mut moved)));
    }
    for &block in blocks {
        let data = &mut body.blocks[block];
        data.position = under(module, data.position, call, &mut moved);
        for &inst in &data.insts {
            body.insts[inst].position = under(module, body.insts[inst].position, call, &mut moved);
        }
    }
}

/// `position`, with `call` added at the far end of its chain of callers.
fn under(
    module: &mut Module,
    position: Position,
    call: Position,
    moved: &mut FxHashMap<Position, Position>,
) -> Position {
    if let Some(&known) = moved.get(&position) {
        return known;
    }
    let data = module.position_data(position).clone();
    let caller = data.inlined_at.map_or(call, |inner| under(module, inner, call, moved));
    let result = module.position(PositionData { inlined_at: Some(caller), ..data });
    moved.insert(position, result);
    result
}
