//! Device registers and interrupt lines.
//!
//! A register is never loaded or stored by the code itself. Each access is a call, of a stand-in
//! or of the kernel, which no pass merges, splits, moves or drops.

use crate::function::Function;
use crate::number::Number;
use crate::place::{Operand, Place};
use crate::representation::low_bits;
use chill_abi::{Service, Status};
use chill_middle::{self as ir, BinaryOp, Edge, Scalar, Type};
use chill_model::{Exception, HardwareAction, InterruptTarget, ModeId, Register, StandIn, Value};
use cranelift_entity::EntityRef;

/// A register that has been evaluated.
#[derive(Clone, Copy)]
struct Access {
    address: ir::Value,
    bytes: u64,
    /// Where the part starts in it.
    start: ir::Value,
}

impl<'p> Function<'_, 'p> {
    pub fn read_register(&mut self, register: &'p Register) -> Operand {
        let access = self.locate_register(register);
        let contents = self.transfer(access, None);
        let part = self.extract(register, access, contents);
        self.read(part)
    }

    pub fn hardware_action(&mut self, action: &'p HardwareAction) {
        let (service, line, target) = match action {
            HardwareAction::Write { register, value, updates } => {
                return self.write_register(register, value, *updates);
            }
            HardwareAction::RaiseInterrupt(line) => (Service::InterruptRaise, line, None),
            HardwareAction::ArmInterrupt { line, target: target @ InterruptTarget::Signal(_) } => {
                (Service::InterruptSignal, line, Some(target))
            }
            HardwareAction::ArmInterrupt { line, target } => {
                (Service::InterruptEvent, line, Some(target))
            }
        };
        let line = self.number(line);
        let exists = self.within(line, (0, u32::MAX.into()));
        self.insist(exists, Status::RANGEFAIL);
        let target = target.map(|target| match target {
            InterruptTarget::Signal(signal) => self.word(signal.index() as u64),
            InterruptTarget::Event(event) => {
                let event = self.location(event);
                self.address(event)
            }
        });
        let status =
            self.code.service(service, &Vec::from_iter([line.value].into_iter().chain(target)))[0];
        self.check_status(status, &[Status::RANGEFAIL, Status::SENDFAIL, Status::SPACEFAIL]);
    }

    /// The rest of a register is read as late as it can be, after the value has been worked out.
    fn write_register(&mut self, register: &'p Register, value: &'p Value, updates: bool) {
        let access = self.locate_register(register);
        let earlier = updates.then(|| self.transfer(access, None));
        self.target = earlier.map(|contents| self.extract(register, access, contents));
        let zero = self.code.int(0);
        let part = self.stage(register, zero);
        self.assign(part, value);
        self.target = None;
        let bits = self.code.load(Scalar::I64, part.base, part.offset);
        let bits = self.mask(bits, register.named as i64);
        let mut contents = self.code.binary(BinaryOp::Shl, bits, access.start);
        if register.place.width < 8 * register.bytes {
            let old = earlier.unwrap_or_else(|| self.transfer(access, None));
            let field = self.code.int(low_bits(register.place.width));
            let field = self.code.binary(BinaryOp::Shl, field, access.start);
            let others = self.not(field);
            let kept = self.and(old, others);
            contents = self.or(kept, contents);
        }
        self.transfer(access, Some(contents));
    }

    fn locate_register(&mut self, Register { place, bytes, .. }: &'p Register) -> Access {
        let (bytes, size) = (*bytes, 8 * bytes);
        let mut address = self.value_as(&place.address, ModeId::ULONG).scalar();
        if place.address.constant().is_none() {
            let is_set = self.is_nonzero(address);
            self.insist(is_set, Status::EMPTY);
            let excess = self.mask(address, bytes as i64 - 1);
            let aligned = self.is_zero(excess);
            self.insist(aligned, Status::RANGEFAIL);
        }
        let mut bit = self.word(place.offset);
        for index in &place.indices {
            let (number, count) = (self.number(&index.value), self.word(index.count));
            let inside = self.indexes(number, index.low, count);
            self.require(inside, Status::RANGEFAIL);
            let position = self.plus(number.value, (index.low as i64).wrapping_neg());
            let (sum, step) = match index.step % size {
                0 => (&mut address, index.step / 8),
                _ => (&mut bit, index.step),
            };
            let distance = self.times(position, step);
            *sum = self.add(*sum, distance);
        }
        let registers = self.shift(BinaryOp::UShr, bit, size.ilog2().into());
        let distance = self.times(registers, bytes);
        Access {
            address: self.add(address, distance),
            bytes,
            start: self.mask(bit, size as i64 - 1),
        }
    }

    /// A temporary that holds the part of these contents.
    fn extract(&mut self, register: &Register, access: Access, contents: ir::Value) -> Place {
        let bits = self.code.binary(BinaryOp::UShr, contents, access.start);
        let bits = self.mask(bits, register.named as i64);
        self.stage(register, bits)
    }

    /// A temporary word with these bits, as a place that is laid out like the part.
    fn stage(&mut self, Register { place, .. }: &Register, bits: ir::Value) -> Place {
        let word = self.copy_of_word(bits);
        match self.modes.discrete(place.mode) {
            Some(_) => self.bit_field(word, place.mode, 0, place.width),
            None => Place { mode: place.mode, ..word },
        }
    }

    /// Makes one access, which is a write if it has a value. Gives the contents of the register.
    fn transfer(&mut self, access: Access, written: Option<ir::Value>) -> ir::Value {
        let done = self.code.block();
        let contents = self.code.block_param(done, Type::Int);
        let bytes = self.word(access.bytes);
        let stand_ins = self.program.directed.stand_ins.iter();
        for &StandIn { procedure, first, last, .. } in
            stand_ins.filter(|it| it.writes == written.is_some())
        {
            let address = Number::new(access.address, self.modes.bounds(ModeId::ULONG));
            let takes = self.within(address, (first.into(), last.into()));
            self.when(takes, |this| {
                let offset = this.plus(access.address, (first as i64).wrapping_neg());
                let arguments = Vec::from_iter([offset, bytes].into_iter().chain(written));
                let results = this
                    .checked_call(ir::Callee::Direct(this.unit.functions[procedure]), &arguments);
                let results = this.outcome(procedure, results);
                let contents =
                    written.unwrap_or_else(|| this.mask(results[0], low_bits(8 * access.bytes)));
                this.code.jump(Edge::new(done, &[contents]));
            });
        }
        let real = self.real_transfer(access.address, bytes, written);
        self.code.jump(Edge::new(done, &[real]));
        self.code.switch_to(done);
        contents
    }

    /// No handler takes DEVICEFAIL, which says that the test lacks a stand-in.
    fn real_transfer(
        &mut self,
        address: ir::Value,
        bytes: ir::Value,
        written: Option<ir::Value>,
    ) -> ir::Value {
        let (service, last) = match written {
            Some(value) => (Service::DeviceWrite, value),
            None => (Service::DeviceRead, self.scratch(8)),
        };
        let made = self.code.service(service, &[address, bytes, last])[0];
        let (made, failure) =
            (self.is_nonzero(made), self.unit.status(Exception("DEVICEFAIL".into())));
        let failure = self.word(failure.0);
        self.code.check(made, failure);
        written.unwrap_or_else(|| self.code.load(Scalar::I64, last, 0))
    }
}
