//! Turns the fields of slots into SSA values.
//!
//! A field may need a parameter at each block in the iterated dominance frontier of its stores,
//! but gets one only where some load asks for it.

use super::clean_cfg::remove_unreachable;
use super::slot_uses::{SlotUses, slot_address, slot_uses};
use super::split_copies::split_copies;
use crate::analysis::{Dominators, Frontiers};
use crate::{
    Base, Block, Body, Cfg, Condition, Constant, Cursor, Inst, Op, Scalar, Slot, Type, UnaryOp,
    Value,
};
use rustc_hash::FxHashMap;

/// Says whether anything was promoted. A slot whose address was in a promoted one may be next.
pub(crate) fn promote_slots(body: &mut Body, pointer_bytes: u8) -> bool {
    if body.slots.values().next().is_none() {
        return false;
    }
    let cfg = remove_unreachable(body);
    split_copies(body, pointer_bytes);
    let mut variables = Variables::default();
    for (slot, uses) in slot_uses(body, pointer_bytes).iter().filter(|(_, uses)| !uses.escapes) {
        for (offset, scalar) in separable_fields(uses, pointer_bytes) {
            body.locals.distrust(Base::Slot(slot));
            variables.index.insert((slot, offset), variables.list.len());
            variables.list.push(Variable { scalar, stored: Vec::new(), exposed: Vec::new() });
        }
    }
    if variables.list.is_empty() {
        return false;
    }
    for &block in cfg.order() {
        body.rewrite(block, |cursor, inst| variables.access(cursor, inst));
    }
    connect(body, &cfg, variables.list);
    body.resolve_aliases();
    true
}

/// The fields that share no byte with another field or a pinned area.
fn separable_fields(uses: &SlotUses, pointer_bytes: u8) -> Vec<(u64, Scalar)> {
    let fields = uses
        .fields
        .iter()
        .map(|(&at, &scalar)| (at, at + scalar.bytes(pointer_bytes), Some(scalar)));
    let pinned = uses.pinned.iter().map(|bytes| (bytes.start, bytes.end, None));
    let mut spans: Vec<_> = fields.chain(pinned).collect();
    spans.sort_unstable();
    let (mut separable, mut reached) = (Vec::new(), 0);
    for (index, &(start, end, scalar)) in spans.iter().enumerate() {
        if reached <= start && spans.get(index + 1).is_none_or(|next| end <= next.0) {
            separable.extend(scalar.map(|scalar| (start, scalar)));
        }
        reached = reached.max(end);
    }
    separable
}

#[derive(Default)]
struct Variables {
    index: FxHashMap<(Slot, u64), usize>,
    list: Vec<Variable>,
}

/// A promoted field. Its values are as a load of `scalar` would give them.
struct Variable {
    scalar: Scalar,
    /// The last value stored in each block that stores.
    stored: Vec<(Block, Value)>,
    /// The loads that come before any store in their block.
    exposed: Vec<(Block, Value)>,
}

impl Variables {
    /// Takes over a load or store of a variable. Says whether the instruction stays.
    fn access(&mut self, cursor: &mut Cursor, inst: Inst) -> bool {
        let op = &cursor.body.insts[inst].op;
        let (&Op::Load { scalar, address, offset } | &Op::Store { scalar, address, offset, .. }) =
            op
        else {
            return true;
        };
        let index =
            slot_address(cursor.body, address, offset).and_then(|field| self.index.get(&field));
        let Some(&index) = index else { return true };
        let (variable, block) = (&mut self.list[index], cursor.block);
        if let Op::Store { value, .. } = *op {
            variable.stored.pop_if(|last| last.0 == block);
            variable.stored.push((block, reinterpret(cursor, value, variable.scalar)));
            return false;
        }
        let here =
            |list: &[(Block, Value)]| list.last().filter(|last| last.0 == block).map(|last| last.1);
        let current = here(&variable.stored).or(here(&variable.exposed));
        let value = current.unwrap_or_else(|| {
            // A stand-in, in no block, until `connect` finds the value.
            let load = Op::Load { scalar: variable.scalar, address, offset };
            let load = cursor.body.add_inst(load, &[variable.scalar.ty()], cursor.position);
            variable.exposed.push((block, cursor.body.insts[load].results[0]));
            cursor.body.insts[load].results[0]
        });
        let value =
            if scalar == variable.scalar { value } else { reinterpret(cursor, value, scalar) };
        cursor.replace(inst, value)
    }
}

/// What a load of `scalar` gives after a store of `value` of the same size.
fn reinterpret(cursor: &mut Cursor, value: Value, scalar: Scalar) -> Value {
    match (cursor.body.ty(value), scalar.ty()) {
        (Type::Bool, Type::Int) => cursor.value(Op::Unary(UnaryOp::BoolToInt, value)),
        (Type::Int, Type::Bool) => {
            let zero = cursor.body.int(0);
            cursor.value(Op::Compare(Condition::Ne, value, zero))
        }
        _ => cursor.wrap(scalar, value),
    }
}

/// Gives each exposed load its value, adding block parameters and their arguments.
fn connect(body: &mut Body, cfg: &Cfg, variables: Vec<Variable>) {
    let dominators = Dominators::new(cfg);
    let frontiers = dominators.frontiers(cfg);
    // For each edge's two ends, the arguments that it gains, in the order of the new parameters.
    let mut gained = FxHashMap::<(Block, Block), Vec<Value>>::default();
    for variable in variables.into_iter().filter(|variable| !variable.exposed.is_empty()) {
        let mut reaching = Reaching::new(&variable, &dominators, &frontiers);
        for &(block, stand_in) in &variable.exposed {
            let value = reaching.at_start(body, block);
            body.replace(stand_in, value);
        }
        while let Some(join) = reaching.unfinished.pop() {
            for &from in cfg.predecessors(join) {
                gained.entry((from, join)).or_default().push(reaching.at_end(body, from));
            }
        }
    }
    for (block, data) in body.blocks.iter_mut() {
        for edge in data.terminator.edges_mut() {
            edge.args.extend(gained.get(&(block, edge.block)).into_iter().flatten().copied());
        }
    }
}

/// Finds the value of one variable anywhere in the function.
struct Reaching<'a> {
    scalar: Scalar,
    dominators: &'a Dominators,
    stored: FxHashMap<Block, Value>,
    /// The blocks where different stores meet, each with its parameter once it has one.
    joins: FxHashMap<Block, Option<Value>>,
    /// From each preorder index on, the nearest dominating block that stores or joins.
    nearest: Vec<(u32, Option<Block>)>,
    /// The joins whose parameter has no arguments yet.
    unfinished: Vec<Block>,
}

impl<'a> Reaching<'a> {
    fn new(variable: &Variable, dominators: &'a Dominators, frontiers: &Frontiers) -> Self {
        let stored: FxHashMap<_, _> = variable.stored.iter().copied().collect();
        let mut blocks: Vec<_> = variable.stored.iter().map(|&(block, _)| block).collect();
        let (mut joins, mut next) = (FxHashMap::default(), 0);
        while let Some(&block) = blocks.get(next) {
            let new =
                |join: &&Block| joins.insert(**join, None).is_none() && !stored.contains_key(join);
            blocks.extend(frontiers[block].iter().filter(new));
            next += 1;
        }
        let nearest = nearest_dominators(blocks, dominators);
        Self { scalar: variable.scalar, dominators, stored, joins, nearest, unfinished: Vec::new() }
    }

    fn at_start(&mut self, body: &mut Body, block: Block) -> Value {
        match (self.joins.get_mut(&block), self.dominators.parent(block)) {
            (Some(param), _) => *param.get_or_insert_with(|| {
                self.unfinished.push(block);
                body.add_param(block, self.scalar.ty())
            }),
            (None, Some(parent)) => self.at_end(body, parent),
            (None, None) => body.constant(Constant::zero(self.scalar.ty())),
        }
    }

    fn at_end(&mut self, body: &mut Body, block: Block) -> Value {
        let index = self.dominators.span(block).start;
        let (_, nearest) = self.nearest[self.nearest.partition_point(|entry| entry.0 <= index) - 1];
        let source = nearest.unwrap_or(body.entry);
        self.stored.get(&source).copied().unwrap_or_else(|| self.at_start(body, source))
    }
}

fn nearest_dominators(
    mut blocks: Vec<Block>,
    dominators: &Dominators,
) -> Vec<(u32, Option<Block>)> {
    blocks.sort_by_key(|&block| dominators.span(block).start);
    let (mut nearest, mut open) = (vec![(0, None)], Vec::new());
    for block in blocks.into_iter().map(Some).chain([None]) {
        let start = block.map_or(u32::MAX, |block| dominators.span(block).start);
        while let Some(closed) = open.pop_if(|outer| dominators.span(*outer).end <= start) {
            nearest.push((dominators.span(closed).end, open.last().copied()));
        }
        nearest.push((start, block));
        open.extend(block);
    }
    nearest
}
