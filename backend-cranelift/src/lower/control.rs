//! Terminators, checks, and the cold code that reports a failure.

use super::Lowerer;
use crate::Error;
use chill_abi::Service;
use chill_middle::{BlockData, Edge, Op, Position, Terminator, UnaryOp, Value};
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{self, BlockArg, InstBuilder, TrapCode};
use std::collections::BTreeMap;

const UNREACHABLE: TrapCode = TrapCode::unwrap_user(1);

/// The failures of one function. Each place has a stub that only names its site, and then joins
/// the one call of the kernel for its exception.
#[derive(Default)]
pub(super) struct Failures {
    /// By exception and site.
    stubs: BTreeMap<(Value, u32), ir::Block>,
}

impl Lowerer<'_, '_> {
    pub(super) fn terminator(&mut self, block: &BlockData) -> Result<(), Error> {
        match &block.terminator {
            Terminator::Jump(edge) => {
                let (target, args) = self.edge(edge)?;
                self.builder.ins().jump(target, &args);
            }
            Terminator::Branch { condition, then, otherwise } => {
                let (then, otherwise) = (self.edge(then)?, self.edge(otherwise)?);
                self.branch(*condition, then, otherwise)?;
            }
            Terminator::Switch { value, cases, default } => self.switch(*value, cases, default)?,
            Terminator::Return(values) => {
                let values = self.operand_list(values)?;
                self.builder.ins().return_(&values);
            }
            Terminator::Fail(exception) => {
                let stub = self.failure(*exception, block.position);
                self.builder.ins().jump(stub, &[]);
            }
            Terminator::Unreachable => drop(self.builder.ins().trap(UNREACHABLE)),
        }
        Ok(())
    }

    pub(super) fn edge(&mut self, edge: &Edge) -> Result<(ir::Block, Vec<BlockArg>), Error> {
        let args = self.operand_list(&edge.args)?;
        Ok((self.blocks[edge.block], args.into_iter().map(BlockArg::from).collect()))
    }

    pub(super) fn check(
        &mut self,
        condition: Value,
        exception: Value,
        at: Position,
    ) -> Result<(), Error> {
        let (next, stub) = (self.new_block(self.in_cold_block), self.failure(exception, at));
        self.branch(condition, (next, Vec::new()), (stub, Vec::new()))?;
        self.builder.switch_to_block(next);
        Ok(())
    }

    fn branch(
        &mut self,
        condition: Value,
        then: (ir::Block, Vec<BlockArg>),
        otherwise: (ir::Block, Vec<BlockArg>),
    ) -> Result<(), Error> {
        if let Some(&Op::Unary(UnaryOp::Not, opposite)) = self.body.op(condition) {
            return self.branch(opposite, otherwise, then);
        }
        let condition = self.value(condition)?;
        self.builder.ins().brif(condition, then.0, &then.1, otherwise.0, &otherwise.1);
        Ok(())
    }

    /// The stub for a failure. The definition of `exception` dominates every edge to it, and
    /// therefore the stub too.
    fn failure(&mut self, exception: Value, at: Position) -> ir::Block {
        let key = (exception, self.program.sites.index(self.program.module, at));
        let stub = self.failures.stubs.get(&key).copied().unwrap_or_else(|| self.new_block(true));
        self.failures.stubs.insert(key, stub);
        stub
    }

    pub(super) fn report_failures(&mut self) -> Result<(), Error> {
        let stubs: Vec<_> = std::mem::take(&mut self.failures.stubs).into_iter().collect();
        for stubs in stubs.chunk_by(|(a, _), (b, _)| a.0 == b.0) {
            let report = self.new_block(true);
            let site = self.builder.append_block_param(report, I64);
            for &((_, site), stub) in stubs {
                self.builder.switch_to_block(stub);
                let site = self.int(site.into());
                self.builder.ins().jump(report, &[site.into()]);
            }
            self.builder.switch_to_block(report);
            let ((exception, _), _) = stubs[0];
            let exception = self.value(exception)?;
            let frame = self.builder.ins().get_frame_pointer(self.pointer);
            self.service(Service::Unhandled, &[exception, site, frame])?;
            self.builder.ins().trap(UNREACHABLE);
        }
        Ok(())
    }
}
