//! Calls, and the check of the stack before those that can recurse.

use super::{Lowerer, signature};
use crate::Error;
use crate::program::Placement;
use chill_abi::{DataSymbol, Service};
use chill_middle::{Base, Callee, FuncId, InstData, Value};
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self, InstBuilder, MemFlagsData};

impl Lowerer<'_, '_> {
    pub(super) fn call(
        &mut self,
        callee: &Callee,
        args: &[Value],
        inst: &InstData,
    ) -> Result<(), Error> {
        let args = self.operand_list(args)?;
        let call = match callee {
            Callee::Service(service) => self.service(*service, &args)?,
            Callee::Direct(function) if self.program.module.functions[*function].is_import() => {
                self.foreign_call(*function, &args)?
            }
            Callee::Direct(function) => {
                let function = self.program.function(*function)?;
                let function = self.import_function(function);
                self.builder.ins().call(function, &args)
            }
            Callee::Indirect(address, callee) => {
                let callee = signature(self.program.output.isa(), callee);
                let (callee, address) =
                    (self.builder.import_signature(callee), self.value(*address)?);
                self.builder.ins().call_indirect(callee, address, &args)
            }
        };
        if !matches!(callee, Callee::Service(_)) {
            self.mark_call(call, inst.position);
        }
        for (&result, &lowered) in inst.results.iter().zip(self.builder.inst_results(call)) {
            self.values[result] = lowered;
        }
        Ok(())
    }

    /// By address, because a program may import one symbol under several signatures.
    fn foreign_call(&mut self, import: FuncId, args: &[ir::Value]) -> Result<ir::Inst, Error> {
        let address = match self.program.placement {
            Placement::Linked => self.anchor(Base::Function(import), 0)?.0,
            Placement::Loaded => {
                let cell = self.program.import_cell(import)?;
                let cell = self.symbol_address(cell, 0);
                self.builder.ins().load(self.pointer, MemFlagsData::trusted(), cell, 0)
            }
        };
        let callee = &self.program.module.functions[import].signature;
        let callee = self.builder.import_signature(signature(self.program.output.isa(), callee));
        Ok(self.builder.ins().call_indirect(callee, address, args))
    }

    /// An atomic load is the only kind that Cranelift neither moves nor merges.
    pub(super) fn interrupted(&mut self) -> Result<ir::Value, Error> {
        let (word, _) = self.anchor(Base::Symbol(DataSymbol::Interrupted), 0)?;
        Ok(self.builder.ins().atomic_load(ir::types::I64, MemFlagsData::trusted(), word))
    }

    pub(super) fn service(
        &mut self,
        service: Service,
        args: &[ir::Value],
    ) -> Result<ir::Inst, Error> {
        let service = self.program.service(service)?;
        let service = self.import_function(service);
        Ok(self.builder.ins().call(service, args))
    }

    pub(super) fn stack_fits(&mut self) -> Result<ir::Value, Error> {
        let (word, offset) = self.anchor(Base::Symbol(DataSymbol::StackLimit), 0)?;
        let pointer = self.builder.ins().get_stack_pointer(self.pointer);
        let limit = self.builder.ins().load(self.pointer, MemFlagsData::trusted(), word, offset);
        Ok(self.builder.ins().icmp(IntCC::UnsignedGreaterThan, pointer, limit))
    }
}
