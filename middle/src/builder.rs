//! How a front end writes a function.

use crate::debug::Locals;
use crate::fold::{Folded, fold};
use crate::{
    Base, BinaryOp, Block, Body, Callee, Case, Condition, Constant, DataId, Edge, FuncId, Module,
    Op, OverflowOp, Position, Scalar, Signature, SlotData, Terminator, Type, UnaryOp, Value,
    Values,
};
use chill_abi::Service;

/// Appends instructions to a current block, folding constants as it goes.
///
/// It does not borrow the module, so several functions can be under way at once. Whatever is
/// emitted after a terminator and before the next [`Builder::switch_to`] is dead code, and is
/// dropped later. A block that is never terminated ends in `unreachable`. A value must be defined
/// on every path to its uses, but constants, addresses of slots among them, are valid everywhere.
/// Nothing is type-checked here: that is the job of [`crate::verify`].
pub struct Builder {
    body: Body,
    current: Option<Block>,
    position: Position,
}

/// Blocks, positions and slots.
impl Builder {
    /// Starts a function, in its entry block and at `position`.
    pub fn new(signature: &Signature, position: Position) -> Self {
        let body = Body::new(&signature.params, position);
        Self { current: Some(body.entry), body, position }
    }

    /// The finished code, for [`Module::define_function`].
    pub fn finish(self) -> Body {
        self.body
    }

    /// The code so far, to ask for a value's type or whether it is a constant.
    pub fn body(&self) -> &Body {
        &self.body
    }

    /// Where the function's variables are, for a debugger.
    pub fn locals(&mut self) -> &mut Locals {
        &mut self.body.locals
    }

    /// The function's parameters.
    pub fn params(&self) -> &[Value] {
        &self.body.blocks[self.body.entry].params
    }

    /// The position that new instructions get.
    pub fn position(&self) -> Position {
        self.position
    }

    /// Sets the position of the instructions that follow.
    pub fn set_position(&mut self, position: Position) {
        self.position = position;
    }

    /// A new, empty block.
    pub fn block(&mut self) -> Block {
        self.body.add_block(self.position)
    }

    /// A new block that rarely runs. What is reached only through such blocks is cold as well.
    pub fn cold_block(&mut self) -> Block {
        let block = self.block();
        self.body.blocks[block].cold = true;
        block
    }

    /// Adds a parameter to a block. Every edge to the block must supply it.
    pub fn block_param(&mut self, block: Block, ty: Type) -> Value {
        self.body.add_param(block, ty)
    }

    /// Goes on at the end of `block`, which must not be terminated. The block that is left need
    /// not be either, and can be resumed later; control does not fall through from it.
    pub fn switch_to(&mut self, block: Block) {
        self.current = Some(block);
    }

    /// The block being written; none after a terminator.
    pub fn current_block(&self) -> Option<Block> {
        self.current
    }

    /// The address of a new stack slot. `align` is a power of two, at most 16.
    pub fn slot(&mut self, size: u64, align: u32) -> Value {
        let slot = self.body.slots.push(SlotData { size, align });
        self.address(Base::Slot(slot))
    }
}

/// Constants.
impl Builder {
    /// Any constant; `f32` and `f64` convert into one.
    pub fn constant(&mut self, constant: impl Into<Constant>) -> Value {
        self.body.constant(constant.into())
    }

    /// An Int.
    pub fn int(&mut self, number: i64) -> Value {
        self.body.int(number)
    }

    /// A Bool.
    pub fn bool(&mut self, truth: bool) -> Value {
        self.constant(Constant::Bool(truth))
    }

    /// The null Ptr.
    pub fn null(&mut self) -> Value {
        self.constant(Constant::Null)
    }

    /// The address of a slot, data object, function or runtime symbol.
    pub fn address(&mut self, base: Base) -> Value {
        self.constant(Constant::Address(base, 0))
    }

    /// The address of a data object.
    pub fn data_address(&mut self, data: DataId) -> Value {
        self.address(Base::Data(data))
    }

    /// The address of a function, for indirect calls.
    pub fn function_address(&mut self, function: FuncId) -> Value {
        self.address(Base::Function(function))
    }
}

/// Instructions; [`Op`] defines each.
impl Builder {
    /// `operator operand`.
    pub fn unary(&mut self, operator: UnaryOp, operand: Value) -> Value {
        self.value(Op::Unary(operator, operand))
    }

    /// `left operator right`.
    pub fn binary(&mut self, operator: BinaryOp, left: Value, right: Value) -> Value {
        self.value(Op::Binary(operator, left, right))
    }

    /// [`Builder::binary`] with a constant Int on the right.
    pub fn binary_imm(&mut self, operator: BinaryOp, left: Value, right: i64) -> Value {
        let right = self.int(right);
        self.binary(operator, left, right)
    }

    /// What storing the Int `value` as `scalar` and loading it again would give.
    pub fn wrap(&mut self, scalar: Scalar, value: Value) -> Value {
        Op::wrap(&mut self.body, scalar, value).map_or(value, |op| self.value(op))
    }

    /// `left condition right`.
    pub fn compare(&mut self, condition: Condition, left: Value, right: Value) -> Value {
        self.value(Op::Compare(condition, left, right))
    }

    /// [`Builder::compare`] with a constant Int on the right.
    pub fn compare_imm(&mut self, condition: Condition, left: Value, right: i64) -> Value {
        let right = self.int(right);
        self.compare(condition, left, right)
    }

    /// Whether `low <= value <= high`, for a range that is not empty.
    pub fn in_range(&mut self, value: Value, low: Value, high: Value) -> Value {
        self.value(Op::InRange { value, low, high })
    }

    /// [`Builder::in_range`] with constant bounds.
    pub fn in_range_imm(&mut self, value: Value, low: i64, high: i64) -> Value {
        let (low, high) = (self.int(low), self.int(high));
        self.in_range(value, low, high)
    }

    /// Whether the operation overflows 64 bits. Its result is a separate [`Builder::binary`].
    pub fn overflows(&mut self, operator: OverflowOp, left: Value, right: Value) -> Value {
        self.value(Op::Overflows(operator, left, right))
    }

    /// One of two values of the same type.
    pub fn select(&mut self, condition: Value, then: Value, otherwise: Value) -> Value {
        self.value(Op::Select { condition, then, otherwise })
    }

    /// Reads at `address + offset`.
    pub fn load(&mut self, scalar: Scalar, address: Value, offset: i32) -> Value {
        self.value(Op::Load { scalar, address, offset })
    }

    /// Writes at `address + offset`.
    pub fn store(&mut self, scalar: Scalar, address: Value, offset: i32, value: Value) {
        self.effect(Op::Store { scalar, address, offset, value });
    }

    /// Copies between areas that are disjoint or the very same.
    pub fn copy(&mut self, to: Value, from: Value, size: Value, align: u32) {
        self.effect(Op::Copy { to, from, size, align, may_overlap: false });
    }

    /// Copies between areas that may overlap in any way.
    pub fn copy_overlapping(&mut self, to: Value, from: Value, size: Value, align: u32) {
        self.effect(Op::Copy { to, from, size, align, may_overlap: true });
    }

    /// Sets `size` bytes to `byte`.
    pub fn fill(&mut self, to: Value, byte: Value, size: Value, align: u32) {
        self.effect(Op::Fill { to, byte, size, align });
    }

    /// An Int below, at or above zero, as `left` is below, equal to or above `right`.
    pub fn compare_memory(&mut self, left: Value, right: Value, size: Value) -> Value {
        self.value(Op::CompareMemory { left, right, size })
    }

    /// Calls a function or service, and gives its results. Unless it is a service, a
    /// [`Builder::stack_fits`] must have been tested first.
    pub fn call(&mut self, module: &Module, callee: Callee, args: &[Value]) -> Values {
        let types = module.signature(&callee).results.clone();
        self.append(Op::Call { callee, args: args.into() }, &types)
    }

    /// Calls a kernel service, and gives its result if it has one.
    pub fn service(&mut self, service: Service, args: &[Value]) -> Values {
        let op = Op::Call { callee: Callee::Service(service), args: args.into() };
        self.append(op, &Signature::from(service).results)
    }

    /// Whether there is stack for a call of `callee`. It costs nothing unless the call can recurse.
    pub fn stack_fits(&mut self, callee: Callee) -> Value {
        self.value(Op::StackFits(callee))
    }

    /// The current position as an index into the image's table of sites.
    pub fn site(&mut self) -> Value {
        self.value(Op::Site)
    }

    /// Ends the program with the unhandled `exception` unless `condition` is true.
    pub fn check(&mut self, condition: Value, exception: Value) {
        self.effect(Op::Check { condition, exception });
    }

    /// Keeps a switch point from coming between the latest instruction and the one before it.
    pub fn join_latest(&mut self) {
        let latest = self.current.and_then(|block| self.body.blocks[block].insts.last().copied());
        self.body.joined.extend(latest);
    }

    fn value(&mut self, mut op: Op) -> Value {
        if let Folded::Value(value) = fold(&mut self.body, &mut op) {
            return value;
        }
        // The verifier reports an operator that does not suit its operand.
        let ty = self.body.result_type(&op).unwrap_or(Type::Int);
        self.append(op, &[ty])[0]
    }

    fn effect(&mut self, mut op: Op) {
        if let Folded::Kept = fold(&mut self.body, &mut op) {
            self.append(op, &[]);
        }
    }

    fn append(&mut self, op: Op, types: &[Type]) -> Values {
        let block = self.current.unwrap_or_else(|| self.block());
        self.current = Some(block);
        let inst = self.body.add_inst(op, types, self.position);
        self.body.blocks[block].insts.push(inst);
        self.body.insts[inst].results.clone()
    }
}

/// Terminators. A target is a [`Block`], or an [`Edge`] if it takes arguments.
impl Builder {
    /// Goes to `target`.
    pub fn jump(&mut self, target: impl Into<Edge>) {
        self.terminate(Terminator::Jump(target.into()));
    }

    /// Goes to `then` if the Bool `condition` is true.
    pub fn branch(&mut self, condition: Value, then: impl Into<Edge>, otherwise: impl Into<Edge>) {
        let (then, otherwise) = (then.into(), otherwise.into());
        self.terminate(Terminator::Branch { condition, then, otherwise });
    }

    /// Goes to the case that holds the Int `value`. Cases are disjoint, and may be in any order.
    pub fn switch(&mut self, value: Value, mut cases: Vec<Case>, default: impl Into<Edge>) {
        cases.sort_by_key(|case| case.low);
        self.terminate(Terminator::Switch { value, cases, default: default.into() });
    }

    /// Returns from the function.
    pub fn ret(&mut self, results: &[Value]) {
        self.terminate(Terminator::Return(results.into()));
    }

    /// Ends the program with the unhandled `exception`, an Int status.
    pub fn fail(&mut self, exception: Value) {
        self.terminate(Terminator::Fail(exception));
    }

    /// Promises that control does not get here.
    pub fn unreachable(&mut self) {
        self.terminate(Terminator::Unreachable);
    }

    fn terminate(&mut self, terminator: Terminator) {
        if let Some(block) = self.current.take() {
            let block = &mut self.body.blocks[block];
            block.terminator = terminator;
            block.position = self.position;
        }
    }
}
