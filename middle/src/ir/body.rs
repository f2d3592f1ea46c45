//! The code of one function.

use super::{Arena, Constant, InstData, Op, Position, Terminator, Type, Values};
use crate::debug::Locals;
use cranelift_entity::PrimaryMap;
use rustc_hash::FxHashMap;

entity! {
    /// An SSA value of one function.
    Value, "v"
}
entity! {
    /// A basic block of one function.
    Block, "b"
}
entity! {
    /// An instruction of one function.
    Inst, "i"
}
entity! {
    /// A piece of one function's stack frame.
    Slot, "s"
}

/// Where a value comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Definition {
    Constant(Constant),
    Param(Block),
    Result(Inst),
    /// Replaced by another value. No operand is an alias between passes.
    Alias(Value),
}

/// Parameters, straight-line code and a terminator.
#[derive(Clone, Debug)]
pub struct BlockData {
    pub params: Vec<Value>,
    pub insts: Vec<Inst>,
    pub terminator: Terminator,
    /// The position of the terminator.
    pub position: Position,
    /// Whether the block is expected to run rarely.
    pub cold: bool,
}

/// A slot lasts as long as its function's activation, and starts with unspecified contents.
#[derive(Clone, Copy, Debug)]
pub struct SlotData {
    pub size: u64,
    /// A power of two, at most 16.
    pub align: u32,
}

/// Where [`insert_switch_points`](crate::insert_switch_points) may let another process in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Divisibility {
    Anywhere,
    /// Only in the functions that this one calls.
    InCallees,
    Nowhere,
}

/// A control-flow graph in SSA form.
#[derive(Clone, Debug)]
pub struct Body {
    /// Its parameters are the function's. No edge leads to it.
    pub entry: Block,
    pub blocks: Arena<Block, BlockData>,
    /// Only the instructions that a block lists are part of the function.
    pub insts: PrimaryMap<Inst, InstData>,
    pub slots: Arena<Slot, SlotData>,
    /// Empty unless debug information is wanted.
    pub locals: Locals,
    pub divisibility: Divisibility,
    /// The instructions that no switch point may precede. Meaningless once a pass has run.
    pub(crate) joined: Vec<Inst>,
    values: PrimaryMap<Value, (Type, Definition)>,
    constants: FxHashMap<Constant, Value>,
}

impl Body {
    /// A body that has only its entry block.
    pub(crate) fn new(params: &[Type], position: Position) -> Self {
        let mut body = Self {
            entry: Block::from_u32(0),
            blocks: Arena::default(),
            insts: PrimaryMap::new(),
            slots: Arena::default(),
            locals: Locals::default(),
            divisibility: Divisibility::Anywhere,
            joined: Vec::new(),
            values: PrimaryMap::new(),
            constants: FxHashMap::default(),
        };
        body.entry = body.add_block(position);
        for &ty in params {
            body.add_param(body.entry, ty);
        }
        body
    }

    /// The type of a value.
    pub fn ty(&self, value: Value) -> Type {
        self.values[value].0
    }

    /// Where a value comes from.
    pub fn definition(&self, value: Value) -> Definition {
        self.values[value].1
    }

    /// One more than the highest index of a value.
    pub fn value_bound(&self) -> usize {
        self.values.len()
    }

    /// The operation that gives `value`, if an instruction defines it.
    pub fn op(&self, value: Value) -> Option<&Op> {
        match self.definition(value) {
            Definition::Result(inst) => Some(&self.insts[inst].op),
            _ => None,
        }
    }

    /// The constant that `value` is, if it is one.
    pub fn as_constant(&self, value: Value) -> Option<Constant> {
        match self.definition(value) {
            Definition::Constant(constant) => Some(constant),
            _ => None,
        }
    }

    /// The integer that `value` is, if it is a constant.
    pub fn as_int(&self, value: Value) -> Option<i64> {
        match self.as_constant(value)? {
            Constant::Int(number) => Some(number),
            _ => None,
        }
    }

    /// The truth of `value`, if it is a constant.
    pub fn as_bool(&self, value: Value) -> Option<bool> {
        match self.as_constant(value)? {
            Constant::Bool(truth) => Some(truth),
            _ => None,
        }
    }

    /// The instructions of every block, in no particular order.
    pub fn instructions(&self) -> impl Iterator<Item = &InstData> {
        self.blocks.values().flat_map(|block| &block.insts).map(|&inst| &self.insts[inst])
    }

    /// The parameters of a block, and then the results of its instructions.
    pub(crate) fn definitions(&self, block: Block) -> impl Iterator<Item = Value> {
        let block = &self.blocks[block];
        let results = block.insts.iter().flat_map(|&inst| &self.insts[inst].results);
        block.params.iter().chain(results).copied()
    }

    /// Visits each operand of each instruction and terminator.
    pub(crate) fn for_each_operand(&self, mut visit: impl FnMut(Value)) {
        self.instructions().for_each(|inst| inst.op.for_each_operand(&mut visit));
        self.blocks.values().for_each(|block| block.terminator.for_each_operand(&mut visit));
    }

    /// The one value that stands for `constant`.
    pub(crate) fn constant(&mut self, constant: Constant) -> Value {
        let values = &mut self.values;
        let define = || values.push((constant.ty(), Definition::Constant(constant)));
        *self.constants.entry(constant).or_insert_with(define)
    }

    pub(crate) fn int(&mut self, number: i64) -> Value {
        self.constant(Constant::Int(number))
    }

    pub(crate) fn add_block(&mut self, position: Position) -> Block {
        let terminator = Terminator::Unreachable;
        let (params, insts) = Default::default();
        self.blocks.push(BlockData { params, insts, terminator, position, cold: false })
    }

    pub(crate) fn add_param(&mut self, block: Block, ty: Type) -> Value {
        let value = self.values.push((ty, Definition::Param(block)));
        self.blocks[block].params.push(value);
        value
    }

    /// Makes an instruction that is in no block yet.
    pub(crate) fn add_inst(&mut self, op: Op, types: &[Type], position: Position) -> Inst {
        let definition = Definition::Result(self.insts.next_key());
        let results: Values = types.iter().map(|&ty| self.values.push((ty, definition))).collect();
        self.insts.push(InstData { op, results, position })
    }

    /// Makes `old` an alias of `new`, until [`Self::resolve_aliases`] rewrites its uses.
    pub(crate) fn replace(&mut self, old: Value, new: Value) {
        let new = self.resolve(new);
        if new != old {
            self.values[old].1 = Definition::Alias(new);
        }
    }

    /// The value that has taken the place of `value`, or else itself.
    pub fn resolved(&self, mut value: Value) -> Value {
        while let Definition::Alias(next) = self.definition(value) {
            value = next;
        }
        value
    }

    /// The value at the end of a chain of aliases, which is shortened on the way.
    pub(crate) fn resolve(&mut self, mut value: Value) -> Value {
        while let Definition::Alias(next) = self.definition(value) {
            if let further @ Definition::Alias(_) = self.definition(next) {
                self.values[value].1 = further;
            }
            value = next;
        }
        value
    }

    /// The type of the result of any operation but a call, if it has one and is well typed.
    pub(crate) fn result_type(&self, op: &Op) -> Option<Type> {
        match *op {
            Op::Unary(operator, operand) => operator.result_type(self.ty(operand)),
            Op::Binary(_, value, _) | Op::Select { then: value, .. } => Some(self.ty(value)),
            Op::Compare(..) | Op::InRange { .. } | Op::Overflows(..) | Op::StackFits(_) => {
                Some(Type::Bool)
            }
            Op::Load { scalar, .. } => Some(scalar.ty()),
            Op::CompareMemory { .. } | Op::Site | Op::Interrupted => Some(Type::Int),
            _ => None,
        }
    }
}
