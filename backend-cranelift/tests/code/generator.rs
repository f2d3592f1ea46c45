//! Makes random programs that end, and that have no undefined behaviour.

use chill_abi::Service;
use chill_middle::*;

/// The bytes of an area: a small structure, or an array.
const SIZES: [i64; 3] = [8, 24, 160];
const SCALARS: [Scalar; 7] =
    [Scalar::I32, Scalar::I32, Scalar::I32, Scalar::U8, Scalar::I16, Scalar::U32, Scalar::I64];
const NUMBERS: [i64; 14] = [0, 1, 2, 3, 7, 10, 31, 100, 255, -1, -7, 65521, 0x7fff_ffff, i64::MIN];

/// Memory that is 8-aligned, and that is mostly accessed as one scalar.
#[derive(Clone, Copy)]
struct Area {
    address: Value,
    size: i64,
    scalar: Scalar,
}

pub fn generate(seed: u64) -> Module {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut module = Module::new(8);
    let globals: Vec<_> = (0..6).map(|index| add_global(&mut module, &mut random, index)).collect();
    let mut functions = Vec::new();
    for remaining in (0..random.usize(1..5)).rev() {
        let (params, results) = match remaining {
            0 => (vec![Type::Ptr], vec![]),
            _ => (vec![Type::Ptr, Type::Int, Type::Int], vec![Type::Int, Type::Int]),
        };
        let signature = Signature { params, results };
        let id = module.declare_function(format!("f{remaining}"), signature.clone());
        let code = Builder::new(&signature, position(&mut module, 1));
        let (module, random, callees) = (&mut module, &mut random, &functions[..]);
        let writer = Writer {
            module,
            random,
            code,
            id,
            callees,
            areas: vec![],
            counters: vec![],
            exits: vec![],
        };
        let body = writer.function(&globals, remaining == 0);
        module.define_function(id, body);
        functions.push(id);
    }
    let entry = functions[functions.len() - 1];
    module.processes.push(Process {
        name: "main".to_owned(),
        entry,
        argument_size: 0,
        priority: 0,
        reserve: 0,
    });
    module
}

fn add_global(module: &mut Module, random: &mut fastrand::Rng, index: usize) -> DataId {
    let bytes = (0..SIZES[index / 2]).map(|at| if at % 4 == 0 { random.u8(..) } else { 0 });
    let contents = Contents::Bytes(bytes.collect(), Vec::new());
    module.add_data(Data { name: format!("g{index}"), align: 8, writable: true, contents })
}

fn position(module: &mut Module, line: u32) -> Position {
    module.position(PositionData {
        file: "random".into(),
        line,
        column: 1,
        procedure: "p".into(),
        inlined_at: None,
        scope: None,
    })
}

struct Writer<'a> {
    module: &'a mut Module,
    random: &'a mut fastrand::Rng,
    code: Builder,
    id: FuncId,
    callees: &'a [FuncId],
    areas: Vec<Area>,
    /// The variables of the loops around this point, which nothing else changes.
    counters: Vec<Value>,
    /// The ends of the loops and handled statements around this point.
    exits: Vec<Block>,
}

impl Writer<'_> {
    fn function(mut self, globals: &[DataId], is_main: bool) -> Body {
        let params = self.code.params().to_vec();
        for (index, &global) in globals.iter().enumerate() {
            let address = self.code.data_address(global);
            self.areas.push(Area { address, size: SIZES[index / 2], scalar: SCALARS[index + 1] });
        }
        for size in [8, 8, 8, 8, self.pick(&SIZES)] {
            let (address, scalar) = (self.code.slot(size as u64, 8), self.pick(&SCALARS));
            let (zero, bytes) = (self.code.int(0), self.code.int(size));
            self.code.fill(address, zero, bytes, 8);
            self.areas.push(Area { address, size, scalar });
        }
        if is_main && self.random.u8(..4) == 0 {
            let zero = self.code.int(0);
            self.code.service(Service::Start, &[zero, params[0]]);
        } else if !is_main {
            self.areas.push(Area { address: params[0], size: 8, scalar: Scalar::I32 });
            self.code.store(Scalar::I32, self.areas[6].address, 0, params[1]);
        }
        for _ in 0..if is_main { 4 } else { 2 } {
            self.handled(|this| this.statements(if is_main { 3 } else { 1 }));
        }
        if is_main {
            self.show_everything()
        } else {
            self.finish_procedure(params[2])
        }
        self.code.finish()
    }

    fn show_everything(&mut self) {
        for Area { address, size, scalar } in self.areas.clone() {
            let mut sum = self.code.int(0);
            for offset in (0..size).step_by(scalar.bytes(8) as usize).take(24) {
                let value = self.code.load(scalar, address, offset as i32);
                sum = self.code.binary_imm(BinaryOp::Mul, sum, 31);
                sum = self.code.binary(BinaryOp::Add, sum, value);
            }
            self.code.service(Service::Allocate, &[sum]);
        }
        self.code.ret(&[]);
    }

    fn finish_procedure(&mut self, depth: Value) {
        if self.random.u8(..4) == 0 {
            let deeper = self.code.compare_imm(Condition::SGt, depth, 0);
            let depth = self.code.binary_imm(BinaryOp::Sub, depth, 1);
            self.either(deeper, |this| this.call(this.id, depth), |_| {});
        }
        let fails = self.condition(0);
        let give = |status| {
            move |this: &mut Self| {
                let results = [this.number(1), this.code.int(status)];
                this.code.ret(&results);
            }
        };
        self.either(fails, give(16), give(0));
    }

    fn statements(&mut self, depth: u32) {
        for _ in 0..self.random.u32(1..depth + 3) {
            let at = position(self.module, self.random.u32(1..999));
            self.code.set_position(at);
            self.statement(depth);
        }
    }

    fn statement(&mut self, depth: u32) {
        match self.random.u8(..if depth == 0 { 13 } else { 24 }) {
            0..8 => {
                let value = if self.random.u8(..3) == 0 { self.masked(31) } else { self.number(2) };
                let (address, scalar) = self.place();
                let value = if scalar == Scalar::Bool { self.condition(1) } else { value };
                self.code.store(scalar, address, 0, value);
            }
            8 => self.copy(),
            9 => {
                let value = self.number(2);
                self.code.service(Service::Allocate, &[value]);
            }
            10..13 if !self.callees.is_empty() => {
                let (callee, depth) = (self.pick(self.callees), self.code.int(2));
                self.call(callee, depth);
            }
            10..17 => {
                let (condition, inner) =
                    (self.condition(2), depth.saturating_sub(self.random.u32(1..3)));
                let arm = |this: &mut Self| {
                    if depth > 0 && this.random.u8(..4) > 0 {
                        this.statement(inner)
                    }
                };
                self.either(condition, arm, arm);
            }
            17 => self.handled(|this| this.statements(depth - 1)),
            18 => self.switch(depth - 1),
            _ => self.repeat(depth - 1),
        }
    }

    fn either(
        &mut self,
        condition: Value,
        then: impl FnOnce(&mut Self),
        otherwise: impl FnOnce(&mut Self),
    ) {
        let [yes, no, join] = [(); 3].map(|()| self.code.block());
        self.code.branch(condition, yes, no);
        self.arm(yes, join, then);
        self.arm(no, join, otherwise);
        self.code.switch_to(join);
    }

    fn arm(&mut self, block: Block, next: Block, write: impl FnOnce(&mut Self)) {
        self.code.switch_to(block);
        write(self);
        self.code.jump(next);
    }

    fn handled(&mut self, write: impl FnOnce(&mut Self)) {
        let (handler, join) = (self.code.cold_block(), self.code.block());
        self.exits.push(handler);
        write(self);
        self.exits.pop();
        self.code.jump(join);
        self.arm(handler, join, |_| {});
        self.code.switch_to(join);
    }

    fn switch(&mut self, depth: u32) {
        let (value, join, mut low) = (self.number(1), self.code.block(), self.random.i64(-3..3));
        let arms = [(); 3].map(|()| self.code.block());
        let mut case = |_| {
            let (width, gap) = (self.pick(&[0, 0, 0, 2]), self.pick(&[1, 1, 1, 2, 90]));
            low += width + gap;
            Case { low: low - width - gap, high: low - gap, edge: self.pick(&arms).into() }
        };
        let cases = (0..9).map(&mut case).collect();
        self.code.switch(value, cases, join);
        arms.into_iter().for_each(|arm| self.arm(arm, join, |this| this.statement(depth)));
        self.code.switch_to(join);
    }

    /// A loop that counts up or down, is tested at the top or the bottom, and may have a second entry.
    fn repeat(&mut self, depth: u32) {
        let (counter, step) = (self.code.slot(4, 4), self.pick(&[1, 1, 2, -1]));
        let [test, body, next, done] = [(); 4].map(|()| self.code.block());
        let bounds = [0, 5]
            .map(|usual| if self.random.bool() { self.code.int(usual) } else { self.masked(7) });
        let (first, last) = if step > 0 { bounds.into() } else { (bounds[1], bounds[0]) };
        self.code.store(Scalar::I32, counter, 0, first);
        let entry = if self.random.u8(..8) == 0 {
            self.condition(0)
        } else {
            self.code.bool(self.random.bool())
        };
        self.code.branch(entry, test, body);
        self.code.switch_to(test);
        let value = self.code.load(Scalar::I32, counter, 0);
        let more =
            self.code.compare(if step > 0 { Condition::SLe } else { Condition::SGe }, value, last);
        self.code.branch(more, body, done);
        self.counters.push(counter);
        self.exits.push(done);
        self.arm(body, next, |this| this.statements(depth));
        self.counters.pop();
        self.exits.pop();
        self.arm(next, test, |this| {
            let value = this.code.load(Scalar::I32, counter, 0);
            let value = this.code.binary_imm(BinaryOp::Add, value, step);
            this.code.store(Scalar::I32, counter, 0, value);
        });
        self.code.switch_to(done);
    }

    fn call(&mut self, function: FuncId, depth: Value) {
        let callee = if self.random.u8(..8) == 0 {
            let signature = Box::new(self.module.functions[function].signature.clone());
            Callee::Indirect(self.code.function_address(function), signature)
        } else {
            Callee::Direct(function)
        };
        let args = [self.shared_area().address, self.number(1), depth];
        let (fits, full) = (self.code.stack_fits(callee.clone()), self.code.int(19));
        self.code.check(fits, full);
        let results = self.code.call(self.module, callee, &args);
        let succeeded = self.code.compare_imm(Condition::Eq, results[1], 0);
        self.require(succeeded);
        let Area { address, scalar, .. } = self.area();
        self.code.store(scalar, address, 0, results[0]);
    }

    fn copy(&mut self) {
        let (to, from) = (self.shared_area(), self.area());
        let size = to.size.min(from.size);
        if self.random.bool() {
            let size = self.code.int(size);
            self.code.copy(to.address, from.address, size, 8);
        } else {
            let (size, address) =
                (self.code.int(size - 4), self.code.binary_imm(BinaryOp::PtrAdd, to.address, 4));
            self.code.copy_overlapping(address, from.address, size, 4);
        }
    }

    /// Leaves by some exit if the condition is false, or seldom fails.
    fn require(&mut self, condition: Value) {
        if self.exits.is_empty() || self.random.u8(..30) == 0 {
            let exception = self.code.int(self.random.i64(1..4));
            return self.code.check(condition, exception);
        }
        let (next, exit) = (
            self.code.block(),
            self.exits[self.exits.len() - self.random.usize(1..3).min(self.exits.len())],
        );
        self.code.branch(condition, next, exit);
        self.code.switch_to(next);
    }

    fn place(&mut self) -> (Value, Scalar) {
        let Area { address, size, mut scalar } = self.area();
        if self.random.u8(..24) == 0 {
            scalar = self.pick(&[
                Scalar::I8,
                Scalar::U8,
                Scalar::Bool,
                Scalar::U16,
                Scalar::U32,
                Scalar::I64,
            ]);
        }
        let (width, first) = (scalar.bytes(8) as i64, self.random.i64(-1..2));
        let index = match self.random.u8(..4) {
            _ if size == 8 => self.code.int(first),
            0 => self.code.int(first + self.random.i64(0..3)),
            _ => {
                let index = if self.random.bool() { self.masked(1) } else { self.number(0) };
                let inside = self.code.in_range_imm(
                    index,
                    first,
                    first + size / width - 1 - self.random.i64(0..2),
                );
                self.require(inside);
                index
            }
        };
        let index = self.code.binary_imm(BinaryOp::Sub, index, first);
        let offset = self.code.binary_imm(BinaryOp::Mul, index, width);
        (self.code.binary(BinaryOp::PtrAdd, address, offset), scalar)
    }

    fn number(&mut self, depth: u32) -> Value {
        use {BinaryOp::*, UnaryOp::*};
        match self.random.u8(..if depth == 0 { 8 } else { 20 }) {
            0..3 if !self.counters.is_empty() => {
                let counter = self.counters[self.random.usize(..self.counters.len())];
                self.code.load(Scalar::I32, counter, 0)
            }
            0..6 => {
                let Area { address, scalar, .. } = self.area();
                self.code.load(scalar, address, 0)
            }
            6..8 => {
                let number = self.pick(&NUMBERS);
                self.code.int(number)
            }
            8..11 => match self.place() {
                (address, Scalar::Bool) => {
                    let truth = self.code.load(Scalar::Bool, address, 0);
                    self.code.unary(BoolToInt, truth)
                }
                (address, scalar) => self.code.load(scalar, address, 0),
            },
            11 => {
                let (operator, operand) = (
                    self.pick(&[Neg, Abs, Not, Popcnt, Sext8, Sext16, Sext32]),
                    self.number(depth - 1),
                );
                self.code.unary(operator, operand)
            }
            12..15 => {
                let (left, right) = (self.number(depth - 1), self.number(depth - 1));
                let operator = self.pick(&[Add, Sub, Mul, And, Or, Xor, Shl, UShr, SShr]);
                self.code.binary(operator, left, right)
            }
            15..17 => self.division(depth - 1),
            _ => self.checked_arithmetic(depth - 1),
        }
    }

    fn division(&mut self, depth: u32) -> Value {
        use BinaryOp::*;
        let (dividend, constant) = (self.number(depth), self.pick(&NUMBERS));
        let divisor =
            if self.random.u8(..4) == 0 { self.number(0) } else { self.code.int(constant | 1) };
        let forbidden = self.code.in_range_imm(divisor, -1, 0);
        let allowed = self.code.unary(UnaryOp::Not, forbidden);
        self.require(allowed);
        let operator = self.pick(&[SDiv, UDiv, SRem, URem, FloorMod, FloorMod]);
        self.code.binary(operator, dividend, divisor)
    }

    fn checked_arithmetic(&mut self, depth: u32) -> Value {
        let (operator, left, right) =
            (self.pick(OverflowOp::ALL), self.number(depth), self.number(depth));
        let result = self.code.binary(operator.operation(), left, right);
        let fits = if self.random.bool() {
            self.code.in_range_imm(result, i32::MIN.into(), i32::MAX.into())
        } else {
            let overflows = self.code.overflows(operator, left, right);
            self.code.unary(UnaryOp::Not, overflows)
        };
        self.require(fits);
        result
    }

    fn condition(&mut self, depth: u32) -> Value {
        if depth == 0 || self.random.u8(..4) > 0 {
            let (test, left, right) =
                (self.pick(&Condition::ALL[..10]), self.number(depth / 2), self.number(0));
            return self.code.compare(test, left, right);
        }
        if self.random.bool() {
            return self.between();
        }
        let (first, result) = (self.condition(depth - 1), self.code.slot(1, 1));
        let set = |this: &mut Self| {
            let truth = if this.random.bool() {
                this.condition(0)
            } else {
                this.code.bool(this.random.bool())
            };
            this.code.store(Scalar::Bool, result, 0, truth);
        };
        self.either(first, set, set);
        self.code.load(Scalar::Bool, result, 0)
    }

    /// A number tested against two constants, one after the other.
    fn between(&mut self) -> Value {
        let (value, result, no) = (self.number(0), self.code.slot(1, 1), self.code.bool(false));
        let [first, second] =
            [(); 2].map(|()| (self.pick(&Condition::ALL[2..6]), self.pick(&NUMBERS)));
        self.code.store(Scalar::Bool, result, 0, no);
        let passes = self.code.compare_imm(first.0, value, first.1);
        let test_again = |this: &mut Self| {
            let passes = this.code.compare_imm(second.0, value, second.1);
            this.code.store(Scalar::Bool, result, 0, passes);
        };
        self.either(passes, test_again, |_| {});
        self.code.load(Scalar::Bool, result, 0)
    }

    fn masked(&mut self, mask: i64) -> Value {
        let value = self.number(0);
        self.code.binary_imm(BinaryOp::And, value, mask)
    }

    fn area(&mut self) -> Area {
        self.areas[self.random.usize(..self.areas.len())]
    }

    /// Every third area keeps its address to itself, and is written only by stores.
    fn shared_area(&mut self) -> Area {
        let index = self.random.usize(1..self.areas.len());
        self.areas[if index.is_multiple_of(3) { index - 1 } else { index }]
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())]
    }
}
