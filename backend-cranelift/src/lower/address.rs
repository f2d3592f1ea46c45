//! Addresses of objects, and the forms of address that loads and stores can use.

use super::{Family, Lowerer};
use crate::Error;
use crate::pools::padded_alignment;
use crate::program::Placement;
use chill_middle::{Base, BinaryOp, Constant, Op, Value};
use cranelift_codegen::ir::{self, InstBuilder};
use cranelift_module::{DataId, FuncId};
use rustc_hash::FxHashMap;

/// The function's references to other objects, each made once.
#[derive(Default)]
pub(super) struct Imports {
    functions: FxHashMap<FuncId, ir::FuncRef>,
    data: FxHashMap<(DataId, i64), ir::GlobalValue>,
}

impl Lowerer<'_, '_> {
    /// A register and an offset that add up to `address + offset`.
    pub(super) fn address(
        &mut self,
        address: Value,
        offset: i32,
    ) -> Result<(ir::Value, i32), Error> {
        let (pointer, index) = match self.body.op(address) {
            Some(&Op::Binary(BinaryOp::PtrAdd, pointer, index)) => (pointer, Some(index)),
            _ => (address, None),
        };
        let Some(Constant::Address(base, start)) = self.body.as_constant(pointer) else {
            return Ok((self.value(address)?, offset));
        };
        let (mut anchor, offset) = self.anchor(base, start.wrapping_add(offset.into()))?;
        let Some(index) = index else { return Ok((anchor, offset)) };
        let index = self.value(index)?;
        if self.family == Family::Other {
            // AArch64 adds an index or an offset, not both, and a loop can keep this sum.
            anchor = self.add_offset(anchor, offset);
            return Ok((self.builder.ins().iadd(anchor, index), 0));
        }
        Ok((self.builder.ins().iadd(anchor, index), offset))
    }

    /// Splits a constant address into an anchor, which its neighbours share, and an offset that
    /// fits in a load or store.
    pub(super) fn anchor(&mut self, base: Base, offset: i64) -> Result<(ir::Value, i32), Error> {
        let (object, offset) = match base {
            Base::Slot(slot) => {
                (self.builder.ins().stack_addr(self.pointer, self.slots[slot], 0), offset)
            }
            Base::Function(function) => {
                let function = self.program.function(function)?;
                let function = self.import_function(function);
                (self.builder.ins().func_addr(self.pointer, function), offset)
            }
            Base::Symbol(symbol) => {
                let symbol = self.program.data_symbol(symbol)?;
                (self.symbol_address(symbol, 0), offset)
            }
            Base::Data(data) => {
                let (pool, start) = self.program.pools.place(data);
                let offset = offset.wrapping_add(start as i64);
                let reach = if self.family == Family::X64 { 1 << 30 } else { 1 << 11 };
                let inside = (0..self.program.pools.extent(pool).size as i64).contains(&offset);
                let window = if inside { offset } else { start as i64 } / reach * reach;
                let pool = self.program.pool(pool)?;
                (self.symbol_address(pool, window), offset.wrapping_sub(window))
            }
        };
        Ok(match i32::try_from(offset) {
            Ok(offset) if offset.unsigned_abs() <= 1 << 30 => (object, offset),
            _ => (self.builder.ins().iadd_imm_s(object, offset), 0),
        })
    }

    pub(super) fn add_offset(&mut self, address: ir::Value, offset: i32) -> ir::Value {
        if offset == 0 {
            address
        } else {
            self.builder.ins().iadd_imm_s(address, i64::from(offset))
        }
    }

    /// The alignment of an address that is known to have at least `promised`.
    pub(super) fn alignment(&self, address: Value, promised: u32) -> u64 {
        let (size, align, offset) = match self.body.as_constant(address) {
            Some(Constant::Address(Base::Slot(slot), offset)) => {
                (self.body.slots[slot].size, self.body.slots[slot].align, offset)
            }
            Some(Constant::Address(Base::Data(data), offset)) => {
                let data = &self.program.module.data[data];
                (data.contents.size(), data.align, offset)
            }
            _ => return promised.into(),
        };
        let known = 1 << (padded_alignment(size, align) | offset as u64).trailing_zeros();
        u64::from(promised).max(known)
    }

    pub(super) fn import_function(&mut self, function: FuncId) -> ir::FuncRef {
        *self.imports.functions.entry(function).or_insert_with(|| {
            let import = self.program.output.declare_func_in_func(function, self.builder.func);
            let near = &mut self.builder.func.dfg.ext_funcs[import].colocated;
            *near |= self.program.placement == Placement::Linked;
            import
        })
    }

    pub(super) fn symbol_address(&mut self, data: DataId, window: i64) -> ir::Value {
        let symbol = *self.imports.data.entry((data, window)).or_insert_with(|| {
            let import = self.program.output.declare_data_in_func(data, self.builder.func);
            if let ir::GlobalValueData::Symbol { offset, colocated, .. } =
                &mut self.builder.func.global_values[import]
            {
                *offset = window.into();
                *colocated |= self.program.placement == Placement::Linked;
            }
            import
        });
        self.builder.ins().symbol_value(self.pointer, symbol)
    }
}
