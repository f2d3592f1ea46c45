//! Copies blocks, within a function or into another.

use crate::{Base, Block, BlockData, Body, Constant, InstData, Op, Scalar, SlotData, Type, Value};
use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;

/// Some blocks, lifted out of their function.
pub(super) struct Fragment {
    blocks: Vec<(Block, BlockData, Vec<InstData>)>,
    types: FxHashMap<Value, Type>,
}

impl Fragment {
    /// `blocks` has each block after its dominators.
    pub fn new(body: &Body, blocks: &[Block]) -> Self {
        let lift = |&block: &Block| {
            let data = body.blocks[block].clone();
            let insts = data.insts.iter().map(|&inst| body.insts[inst].clone()).collect();
            (block, data, insts)
        };
        let defined = blocks.iter().flat_map(|&block| body.definitions(block));
        let types = defined.map(|value| (value, body.ty(value))).collect();
        Self { blocks: blocks.iter().map(lift).collect(), types }
    }

    /// Adds a copy to `body`, and gives its blocks in order. Edges within the fragment lead to the
    /// copies. An operand from outside is kept, unless `values` has a replacement.
    pub fn paste(self, body: &mut Body, mut values: FxHashMap<Value, Value>) -> Vec<Block> {
        let copies: Vec<_> =
            self.blocks.iter().map(|(_, data, _)| body.add_block(data.position)).collect();
        let targets: FxHashMap<_, _> =
            self.blocks.iter().map(|it| it.0).zip(copies.clone()).collect();
        for ((_, mut data, insts), &copy) in self.blocks.into_iter().zip(&copies) {
            values.extend(
                data.params.iter().map(|&param| (param, body.add_param(copy, self.types[&param]))),
            );
            for InstData { mut op, results, position } in insts {
                op.map_operands(|value| values.get(&value).copied().unwrap_or(value));
                let types: Vec<_> = results.iter().map(|result| self.types[result]).collect();
                let inst = body.add_inst(op, &types, position);
                values.extend(results.into_iter().zip(body.insts[inst].results.clone()));
                body.blocks[copy].insts.push(inst);
            }
            data.terminator.map_operands(|value| values.get(&value).copied().unwrap_or(value));
            for edge in data.terminator.edges_mut() {
                edge.block = targets.get(&edge.block).copied().unwrap_or(edge.block);
            }
            (body.blocks[copy].terminator, body.blocks[copy].cold) = (data.terminator, data.cold);
        }
        copies
    }
}

/// Lets disjoint groups of blocks be copied without breaking SSA: each value that is used outside
/// its group passes through a new slot, for slot promotion to merge the copies afterwards.
pub(super) fn demote_exports<'a>(body: &mut Body, groups: impl IntoIterator<Item = &'a [Block]>) {
    let mut group_of = SecondaryMap::<Block, Option<usize>>::new();
    let mut home = SecondaryMap::<Value, Option<Block>>::new();
    for (group, blocks) in groups.into_iter().enumerate() {
        for &block in blocks {
            group_of[block] = Some(group);
            body.definitions(block).for_each(|value| home[value] = Some(block));
        }
    }
    let mut slots = SecondaryMap::<Value, Option<Value>>::new();
    for block in body.blocks.keys() {
        let mut imports = FxHashMap::default();
        let mut loads = Vec::new();
        body.map_block_operands(block, |body, value| {
            if home[value].is_none_or(|home| group_of[home] == group_of[block]) {
                return value;
            }
            *imports.entry(value).or_insert_with(|| {
                let address = *slots[value].get_or_insert_with(|| scratch_slot(body));
                let load = Op::Load { scalar: body.ty(value).into(), address, offset: 0 };
                loads.push(body.add_inst(load, &[body.ty(value)], body.blocks[block].position));
                body.insts[loads[loads.len() - 1]].results[0]
            })
        });
        body.blocks[block].insts.splice(..0, loads);
    }
    for (value, &slot) in slots.iter() {
        if let (Some(slot), Some(home)) = (slot, home[value]) {
            let scalar = Scalar::from(body.ty(value));
            body.at_end(home).store(scalar, slot, 0, value);
        }
    }
}

/// The address of a new slot that can hold any scalar.
pub(super) fn scratch_slot(body: &mut Body) -> Value {
    let slot = body.slots.push(SlotData { size: 8, align: 8 });
    body.constant(Constant::Address(Base::Slot(slot), 0))
}
