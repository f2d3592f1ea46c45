//! Short ways to emit arithmetic and control flow. They fold constants, so that one piece of
//! lowering serves static and dynamic modes alike.

use crate::function::Function;
use chill_middle::{self as ir, BinaryOp, Condition, Edge, Scalar, Type, UnaryOp, Value};

/// A variable of the generated code's own.
#[derive(Clone, Copy)]
pub struct Cell {
    slot: Value,
    scalar: Scalar,
}

/// Arithmetic.
impl Function<'_, '_> {
    /// An Int with these bits.
    pub fn word(&mut self, bits: u64) -> Value {
        self.code.int(bits as i64)
    }

    /// The bits of an Int, if it is a constant.
    pub fn known(&self, value: Value) -> Option<u64> {
        self.code.body().as_int(value).map(|number| number as u64)
    }

    pub fn zero(&mut self, ty: Type) -> Value {
        self.code.constant(ir::Constant::zero(ty))
    }

    pub fn type_of(&self, value: Value) -> Type {
        self.code.body().ty(value)
    }

    pub fn add(&mut self, left: Value, right: Value) -> Value {
        self.code.binary(BinaryOp::Add, left, right)
    }

    pub fn subtract(&mut self, left: Value, right: Value) -> Value {
        if self.known(right) == Some(0) {
            return left;
        }
        self.code.binary(BinaryOp::Sub, left, right)
    }

    /// `value + amount`, wrapping.
    pub fn plus(&mut self, value: Value, amount: i64) -> Value {
        self.code.binary_imm(BinaryOp::Add, value, amount)
    }

    pub fn times(&mut self, value: Value, factor: u64) -> Value {
        if factor == 1 { value } else { self.code.binary_imm(BinaryOp::Mul, value, factor as i64) }
    }

    /// A shift by a constant.
    pub fn shift(&mut self, direction: BinaryOp, value: Value, count: u64) -> Value {
        if count == 0 { value } else { self.code.binary_imm(direction, value, count as i64) }
    }

    pub fn mask(&mut self, value: Value, bits: i64) -> Value {
        if bits == -1 { value } else { self.code.binary_imm(BinaryOp::And, value, bits) }
    }

    /// Rounds up to a multiple of a power of two.
    pub fn round_up(&mut self, value: Value, multiple: u64) -> Value {
        let raised = self.plus(value, multiple as i64 - 1);
        self.mask(raised, -(multiple as i64))
    }

    /// The bytes that hold so many bits.
    pub fn bytes_of_bits(&mut self, bits: Value) -> Value {
        let raised = self.plus(bits, 7);
        self.shift(BinaryOp::UShr, raised, 3)
    }

    pub fn is_zero(&mut self, value: Value) -> Value {
        let zero = self.zero(self.type_of(value));
        self.code.compare(Condition::Eq, value, zero)
    }

    pub fn is_nonzero(&mut self, value: Value) -> Value {
        let zero = self.zero(self.type_of(value));
        self.code.compare(Condition::Ne, value, zero)
    }

    /// The complement of a Bool or an Int.
    pub fn not(&mut self, value: Value) -> Value {
        self.code.unary(UnaryOp::Not, value)
    }

    /// On Bools or Ints.
    pub fn and(&mut self, left: Value, right: Value) -> Value {
        self.connect(BinaryOp::And, true, left, right)
    }

    /// On Bools or Ints.
    pub fn or(&mut self, left: Value, right: Value) -> Value {
        self.connect(BinaryOp::Or, false, left, right)
    }

    fn connect(&mut self, operator: BinaryOp, neutral: bool, left: Value, right: Value) -> Value {
        match (self.code.body().as_bool(left), self.code.body().as_bool(right)) {
            (Some(truth), _) if truth == neutral => right,
            (Some(_), _) => left,
            (_, Some(truth)) if truth == neutral => left,
            (_, Some(_)) => right,
            _ => self.code.binary(operator, left, right),
        }
    }

    pub fn select(&mut self, condition: Value, then: Value, otherwise: Value) -> Value {
        match self.code.body().as_bool(condition) {
            Some(true) => then,
            Some(false) => otherwise,
            None => self.code.select(condition, then, otherwise),
        }
    }

    /// The address so many bytes further on.
    pub fn offset(&mut self, address: Value, bytes: u64) -> Value {
        self.code.binary_imm(BinaryOp::PtrAdd, address, bytes as i64)
    }

    /// The address of a copy of this text, ended by a zero byte.
    pub fn c_string(&mut self, text: &str) -> Value {
        let data = self.unit.bytes(text.bytes().chain([0]).collect(), 1);
        self.code.data_address(data)
    }
}

/// Control flow.
impl Function<'_, '_> {
    pub fn cell(&mut self, initial: Value) -> Cell {
        let cell = Cell { slot: self.code.slot(8, 8), scalar: self.type_of(initial).into() };
        self.set(cell, initial);
        cell
    }

    pub fn get(&mut self, cell: Cell) -> Value {
        self.code.load(cell.scalar, cell.slot, 0)
    }

    pub fn set(&mut self, cell: Cell, value: Value) {
        self.code.store(cell.scalar, cell.slot, 0, value);
    }

    /// Falls through into a block, and goes on there.
    pub fn enter(&mut self, block: ir::Block) {
        self.code.jump(block);
        self.code.switch_to(block);
    }

    /// Falls through into a new block, which can be jumped back to.
    pub fn loop_head(&mut self) -> ir::Block {
        let head = self.code.block();
        self.enter(head);
        head
    }

    /// Goes on only if the condition is true.
    pub fn unless_goto(&mut self, condition: Value, target: impl Into<Edge>) {
        if self.code.body().as_bool(condition) != Some(true) {
            let next = self.code.block();
            self.code.branch(condition, next, target);
            self.code.switch_to(next);
        }
    }

    /// Goes on only if the condition is false.
    pub fn if_goto(&mut self, condition: Value, target: impl Into<Edge>) {
        let next = self.code.block();
        self.code.branch(condition, target, next);
        self.code.switch_to(next);
    }

    pub fn when(&mut self, condition: Value, then: impl FnOnce(&mut Self)) {
        match self.code.body().as_bool(condition) {
            Some(true) => then(self),
            Some(false) => {}
            None => {
                let after = self.code.block();
                self.unless_goto(condition, after);
                then(self);
                self.enter(after);
            }
        }
    }

    /// Runs `turn` for each index from 0 below `count`.
    pub fn repeat(&mut self, count: Value, turn: impl FnOnce(&mut Self, Value)) {
        let zero = self.code.int(0);
        match self.known(count) {
            Some(0) => {}
            Some(1) => turn(self, zero),
            _ => {
                let (head, after) = (self.code.block(), self.code.block());
                let index = self.code.block_param(head, Type::Int);
                let runs = self.code.compare(Condition::SGt, count, zero);
                self.code.branch(runs, Edge::new(head, &[zero]), after);
                self.code.switch_to(head);
                turn(self, index);
                let next = self.plus(index, 1);
                let more = self.code.compare(Condition::SLt, next, count);
                self.code.branch(more, Edge::new(head, &[next]), after);
                self.code.switch_to(after);
            }
        }
    }

    /// A Bool: true if `test` falls through, and false if it goes to the block that it is given.
    pub fn passes(&mut self, test: impl FnOnce(&mut Self, ir::Block)) -> Value {
        let (failed, after) = (self.code.block(), self.code.block());
        let outcome = self.code.block_param(after, Type::Bool);
        let (yes, no) = (self.code.bool(true), self.code.bool(false));
        test(self, failed);
        self.code.jump(Edge::new(after, &[yes]));
        self.code.switch_to(failed);
        self.code.jump(Edge::new(after, &[no]));
        self.code.switch_to(after);
        outcome
    }

    /// Writes another block, which `write` must terminate, and then goes on in the current one.
    pub fn aside(&mut self, block: ir::Block, write: impl FnOnce(&mut Self)) {
        let current = self.code.current_block();
        self.code.switch_to(block);
        write(self);
        if let Some(current) = current {
            self.code.switch_to(current);
        }
    }
}
