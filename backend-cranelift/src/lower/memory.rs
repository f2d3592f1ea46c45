//! Loads, stores, and operations on areas of memory. Every access is aligned.

use super::{Lowerer, machine_type};
use crate::Error;
use chill_abi::Service;
use chill_middle::{Scalar, Value};
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I8, I64};
use cranelift_codegen::ir::{self, InstBuilder, MemFlagsData};

/// The most accesses that an area takes in line; a service handles larger ones.
const MAX_PIECES: usize = 16;

impl Lowerer<'_, '_> {
    pub(super) fn load(
        &mut self,
        scalar: Scalar,
        address: Value,
        offset: i32,
    ) -> Result<ir::Value, Error> {
        let (address, offset) = self.address(address, offset)?;
        let (ins, flags) = (self.builder.ins(), MemFlagsData::trusted());
        Ok(match scalar {
            Scalar::Bool => {
                let byte = ins.load(I8, flags, address, offset);
                self.builder.ins().icmp_imm_u(IntCC::NotEqual, byte, 0)
            }
            Scalar::I8 => ins.sload8(I64, flags, address, offset),
            Scalar::U8 => ins.uload8(I64, flags, address, offset),
            Scalar::I16 => ins.sload16(I64, flags, address, offset),
            Scalar::U16 => ins.uload16(I64, flags, address, offset),
            Scalar::I32 => ins.sload32(flags, address, offset),
            Scalar::U32 => ins.uload32(flags, address, offset),
            _ => ins.load(machine_type(scalar.ty(), self.pointer), flags, address, offset),
        })
    }

    pub(super) fn store(
        &mut self,
        scalar: Scalar,
        address: Value,
        offset: i32,
        value: Value,
    ) -> Result<(), Error> {
        let value = self.value(value)?;
        self.store_lowered(scalar, address, offset, value)
    }

    fn store_lowered(
        &mut self,
        scalar: Scalar,
        address: Value,
        offset: i32,
        value: ir::Value,
    ) -> Result<(), Error> {
        let (address, offset) = self.address(address, offset)?;
        let (ins, flags) = (self.builder.ins(), MemFlagsData::trusted());
        match scalar {
            Scalar::I8 | Scalar::U8 => ins.istore8(flags, value, address, offset),
            Scalar::I16 | Scalar::U16 => ins.istore16(flags, value, address, offset),
            Scalar::I32 | Scalar::U32 => ins.istore32(flags, value, address, offset),
            _ => ins.store(flags, value, address, offset),
        };
        Ok(())
    }

    pub(super) fn copy(
        &mut self,
        operands: [Value; 3],
        align: u32,
        may_overlap: bool,
    ) -> Result<(), Error> {
        let [to, from, size] = operands;
        let Some(pieces) = self.pieces(&[to, from], size, align) else {
            return self.area_service(Service::BytesCopy, operands);
        };
        // Areas that overlap are read whole before any of them is written.
        for batch in pieces.chunks(if may_overlap { MAX_PIECES } else { 2 }) {
            let load = |&(scalar, offset): &_| self.load(scalar, from, offset);
            let values = batch.iter().map(load).collect::<Result<Vec<_>, _>>()?;
            for (&(scalar, offset), value) in batch.iter().zip(values) {
                self.store_lowered(scalar, to, offset, value)?;
            }
        }
        Ok(())
    }

    pub(super) fn fill(&mut self, operands: [Value; 3], align: u32) -> Result<(), Error> {
        const EVERY_BYTE: i64 = 0x0101_0101_0101_0101;
        let [to, byte, size] = operands;
        let Some(pieces) = self.pieces(&[to], size, align) else {
            return self.area_service(Service::BytesFill, operands);
        };
        let pattern = match self.body.as_int(byte) {
            Some(byte) => self.int((byte & 0xff).wrapping_mul(EVERY_BYTE)),
            None => {
                let byte = self.builder.ins().band_imm_u(self.values[byte], 0xff);
                self.builder.ins().imul_imm_s(byte, EVERY_BYTE)
            }
        };
        pieces.into_iter().try_for_each(|(scalar, at)| self.store_lowered(scalar, to, at, pattern))
    }

    /// Unequal areas mostly differ at once, so a service gets only long ones that start alike.
    pub(super) fn compare_memory(
        &mut self,
        left: Value,
        right: Value,
        size: Value,
    ) -> Result<ir::Value, Error> {
        let [left, right, size] = self.operands([left, right, size])?;
        let [test, compare, equal, long, done] =
            [(); 5].map(|()| self.new_block(self.in_cold_block));
        let (b, flags) = (&mut self.builder, MemFlagsData::trusted());
        let (zero, offset) = (b.ins().iconst(I64, 0), b.append_block_param(test, I64));
        b.ins().jump(test, &[zero.into()]);

        b.switch_to_block(test);
        let more = b.ins().icmp(IntCC::NotEqual, offset, size);
        b.ins().brif(more, compare, &[], done, &[zero.into()]);

        b.switch_to_block(compare);
        let [x, y] = [left, right].map(|area| {
            let address = b.ins().iadd(area, offset);
            b.ins().uload8(I64, flags, address, 0)
        });
        let difference = b.ins().isub(x, y);
        b.ins().brif(difference, done, &[difference.into()], equal, &[]);

        b.switch_to_block(equal);
        let next = b.ins().iadd_imm_s(offset, 1);
        let short = b.ins().icmp_imm_u(IntCC::UnsignedLessThanOrEqual, size, MAX_PIECES as i64);
        b.ins().brif(short, test, &[next.into()], long, &[]);

        b.switch_to_block(long);
        let call = self.service(Service::BytesCompare, &[left, right, size])?;
        let order = self.builder.inst_results(call)[0];
        self.builder.ins().jump(done, &[order.into()]);
        self.builder.switch_to_block(done);
        Ok(self.builder.append_block_param(done, I64))
    }

    fn area_service(&mut self, service: Service, operands: [Value; 3]) -> Result<(), Error> {
        let operands = self.operands(operands)?;
        self.service(service, &operands).map(drop)
    }

    /// The accesses that cover areas of a small, constant size, widest first.
    fn pieces(&self, areas: &[Value], size: Value, align: u32) -> Option<Vec<(Scalar, i32)>> {
        let size = self.body.as_int(size)? as u64;
        let widest = areas.iter().map(|&area| self.alignment(area, align)).fold(8, u64::min);
        let (mut pieces, mut offset) = (Vec::new(), 0);
        while offset < size && pieces.len() < MAX_PIECES {
            let width = widest.min(1 << (size - offset).ilog2());
            pieces.push((Scalar::integer(width, false), offset as i32));
            offset += width;
        }
        (offset == size).then_some(pieces)
    }
}
