//! Calls, and the check of the stack before those that can recurse.

use super::{Lowerer, signature};
use crate::Error;
use chill_abi::{DataSymbol, Service};
use chill_middle::{Base, Callee, InstData, Value};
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
            // The source location finds the call again in the machine code.
            self.builder.func.set_srcloc(call, ir::SourceLoc::new(self.lowered.calls.len() as u32));
            self.lowered.calls.push(self.program.sites.index(self.program.module, inst.position));
        }
        for (&result, &lowered) in inst.results.iter().zip(self.builder.inst_results(call)) {
            self.values[result] = lowered;
        }
        Ok(())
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
