//! The changes that passes make to a body.

use super::{BinaryOp, Block, Body, Constant, Edge, Inst, Op, Position, Scalar, Terminator, Value};
use crate::fold::{Folded, fold};
use std::mem::{replace, take};

impl Body {
    /// Replaces each operand of each instruction and terminator.
    pub(crate) fn map_operands(&mut self, mut map: impl FnMut(&mut Self, Value) -> Value) {
        self.blocks.keys().into_iter().for_each(|block| self.map_block_operands(block, &mut map));
    }

    /// Replaces each operand in one block.
    pub(crate) fn map_block_operands(
        &mut self,
        block: Block,
        mut map: impl FnMut(&mut Self, Value) -> Value,
    ) {
        for index in 0..self.blocks[block].insts.len() {
            let inst = self.blocks[block].insts[index];
            let mut op = replace(&mut self.insts[inst].op, Op::Site);
            op.map_operands(|value| map(self, value));
            self.insts[inst].op = op;
        }
        let mut terminator = take(&mut self.blocks[block].terminator);
        terminator.map_operands(|value| map(self, value));
        self.blocks[block].terminator = terminator;
    }

    /// Rewrites every use of a replaced value.
    pub(crate) fn resolve_aliases(&mut self) {
        self.map_operands(Self::resolve);
    }

    /// Rebuilds a block: `visit` gets each instruction in turn, with its operands resolved, and a
    /// cursor before it, and says whether it stays.
    pub(crate) fn rewrite(
        &mut self,
        block: Block,
        mut visit: impl FnMut(&mut Cursor, Inst) -> bool,
    ) {
        for inst in take(&mut self.blocks[block].insts) {
            let mut op = replace(&mut self.insts[inst].op, Op::Site);
            op.map_operands(|value| self.resolve(value));
            self.insts[inst].op = op;
            let position = self.insts[inst].position;
            if visit(&mut Cursor { body: self, block, position }, inst) {
                self.blocks[block].insts.push(inst);
            }
        }
    }

    /// A cursor before the terminator of a block.
    pub(crate) fn at_end(&mut self, block: Block) -> Cursor<'_> {
        Cursor { position: self.blocks[block].position, body: self, block }
    }

    /// Puts what `emit` emits at the start of a block.
    pub(crate) fn prepend(&mut self, block: Block, emit: impl FnOnce(&mut Cursor)) {
        let rest = take(&mut self.blocks[block].insts);
        let first = rest.first().map(|&inst| self.insts[inst].position);
        let position = first.unwrap_or(self.blocks[block].position);
        emit(&mut Cursor { body: self, block, position });
        self.blocks[block].insts.extend(rest);
    }

    /// A new block that only passes along `edge`.
    pub(crate) fn add_jump_block(&mut self, edge: Edge, position: Position) -> Block {
        let block = self.add_block(position);
        self.blocks[block].terminator = Terminator::Jump(edge);
        block
    }

    /// A new block that has the same parameters as `block`, and jumps to it.
    pub(crate) fn add_antechamber(&mut self, block: Block) -> Block {
        let before = self.add_block(self.blocks[block].position);
        let params = self.blocks[block].params.clone().into_iter();
        let args = params.map(|param| self.add_param(before, self.ty(param))).collect();
        self.blocks[before].terminator = Terminator::Jump(Edge { block, args });
        before
    }

    /// Puts a new block on each edge from `block` whose target `wanted` accepts, and returns them.
    pub(crate) fn split_edges(
        &mut self,
        block: Block,
        wanted: impl Fn(Block) -> bool,
    ) -> Vec<Block> {
        let mut terminator = take(&mut self.blocks[block].terminator);
        let split = |edge: &mut Edge| {
            let between = self.add_jump_block(edge.clone(), self.blocks[block].position);
            *edge = between.into();
            between
        };
        let added = terminator.edges_mut().filter(|edge| wanted(edge.block)).map(split).collect();
        self.blocks[block].terminator = terminator;
        added
    }

    /// Moves the instructions from `index` on, and the terminator, to a new block.
    pub(crate) fn split_block(&mut self, block: Block, index: usize) -> Block {
        let rest = self.add_block(self.blocks[block].position);
        self.blocks[rest].insts = self.blocks[block].insts.split_off(index);
        self.blocks[rest].terminator = take(&mut self.blocks[block].terminator);
        rest
    }

    /// The number of instructions and edges: a measure of the size of the machine code.
    pub(crate) fn size(&self) -> usize {
        self.blocks.values().map(|block| block.insts.len() + block.terminator.edges().count()).sum()
    }
}

/// Appends to the instructions of a block.
pub(crate) struct Cursor<'a> {
    pub body: &'a mut Body,
    pub block: Block,
    pub position: Position,
}

impl Cursor<'_> {
    /// Emits an operation that has one result, unless it folds.
    pub fn value(&mut self, mut op: Op) -> Value {
        match fold(self.body, &mut op) {
            Folded::Value(value) => value,
            Folded::Kept | Folded::Nothing => {
                let inst = self.emit(op);
                self.body.insts[inst].results[0]
            }
        }
    }

    /// Emits any operation but a call that has results.
    pub fn emit(&mut self, op: Op) -> Inst {
        let ty = self.body.result_type(&op);
        let inst = self.body.add_inst(op, ty.as_slice(), self.position);
        self.body.blocks[self.block].insts.push(inst);
        inst
    }

    pub fn binary_imm(&mut self, operator: BinaryOp, left: Value, right: i64) -> Value {
        let right = self.body.int(right);
        self.value(Op::Binary(operator, left, right))
    }

    pub fn load(&mut self, scalar: Scalar, address: Value, offset: i32) -> Value {
        self.value(Op::Load { scalar, address, offset })
    }

    pub fn store(&mut self, scalar: Scalar, address: Value, offset: i32, value: Value) {
        self.emit(Op::Store { scalar, address, offset, value });
    }

    /// What storing `value` as `scalar` and loading it again would give.
    pub fn wrap(&mut self, scalar: Scalar, value: Value) -> Value {
        Op::wrap(self.body, scalar, value).map_or(value, |op| self.value(op))
    }

    /// Replaces the one result of `inst`. Gives false, for [`Body::rewrite`] to drop it.
    pub fn replace(&mut self, inst: Inst, value: Value) -> bool {
        self.body.replace(self.body.insts[inst].results[0], value);
        false
    }

    /// [`Self::replace`] with a constant.
    pub fn replace_by_constant(&mut self, inst: Inst, constant: Constant) -> bool {
        let value = self.body.constant(constant);
        self.replace(inst, value)
    }
}
