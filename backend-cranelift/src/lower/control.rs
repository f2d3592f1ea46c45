//! Terminators, checks, and the cold code that reports a failure.

use super::Lowerer;
use crate::Error;
use chill_abi::Service;
use chill_middle::{BlockData, Edge, Op, Position, Terminator, UnaryOp, Value};
use cranelift_codegen::ir::condcodes::CondCode;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{self, BlockArg, InstBuilder, InstructionData, TrapCode};
use std::collections::BTreeMap;

const UNREACHABLE: TrapCode = TrapCode::unwrap_user(1);

type Target = (ir::Block, Vec<BlockArg>);

/// The failures of one function. Each place has a stub that only names its site, and then joins
/// the one call of the kernel for its exception.
#[derive(Default)]
pub(super) struct Failures {
    /// By exception and site.
    stubs: BTreeMap<(Value, u32), (ir::Block, Position)>,
}

impl Lowerer<'_, '_> {
    pub(super) fn terminator(&mut self, block: &BlockData) -> Result<(), Error> {
        match &block.terminator {
            Terminator::Jump(edge) => {
                let (target, args) = self.edge(edge)?;
                self.builder.ins().jump(target, &args);
            }
            Terminator::Branch { condition, then, otherwise } => {
                let rank = |edge: &Edge| (!self.cold[edge.block], self.depths[edge.block]);
                let follows = rank(then) >= rank(otherwise);
                let targets = [self.edge(otherwise)?, self.edge(then)?];
                self.branch(*condition, targets, Some(follows))?;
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

    pub(super) fn edge(&mut self, edge: &Edge) -> Result<Target, Error> {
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
        self.branch(condition, [(stub, Vec::new()), (next, Vec::new())], None)?;
        self.builder.switch_to_block(next);
        Ok(())
    }

    /// `targets` are for false and for true, and `follows` is the truth whose target should come
    /// next. Cranelift lays out the second target of a branch first.
    fn branch(
        &mut self,
        condition: Value,
        [no, yes]: [Target; 2],
        follows: Option<bool>,
    ) -> Result<(), Error> {
        if let Some(&Op::Unary(UnaryOp::Not, opposite)) = self.body.op(condition) {
            return self.branch(opposite, [yes, no], follows.map(|truth| !truth));
        }
        let condition = self.value(condition)?;
        let opposite = if follows == Some(true) { self.opposite(condition) } else { None };
        match opposite {
            Some(opposite) => self.builder.ins().brif(opposite, no.0, &no.1, yes.0, &yes.1),
            None => self.builder.ins().brif(condition, yes.0, &yes.1, no.0, &no.1),
        };
        Ok(())
    }

    /// The negation of a comparison of integers, which costs nothing more.
    fn opposite(&mut self, condition: ir::Value) -> Option<ir::Value> {
        let dfg = &self.builder.func.dfg;
        let InstructionData::IntCompare { cond, args: [x, y], .. } =
            dfg.insts[dfg.value_def(condition).inst()?]
        else {
            return None;
        };
        Some(self.builder.ins().icmp(cond.complement(), x, y))
    }

    /// The stub for a failure. The definition of `exception` dominates every edge to it, and
    /// therefore the stub too.
    fn failure(&mut self, exception: Value, at: Position) -> ir::Block {
        let key = (exception, self.program.sites.index(self.program.module, at));
        let stub =
            self.failures.stubs.get(&key).copied().unwrap_or_else(|| (self.new_block(true), at));
        self.failures.stubs.insert(key, stub);
        stub.0
    }

    pub(super) fn report_failures(&mut self) -> Result<(), Error> {
        let stubs: Vec<_> = std::mem::take(&mut self.failures.stubs).into_iter().collect();
        // A debugger can tell the line only of a call that is not shared.
        let share = !self.program.module.debug.as_ref().is_some_and(|info| info.exact);
        for stubs in stubs.chunk_by(|(a, _), (b, _)| a.0 == b.0 && share) {
            let report = self.new_block(true);
            let site = self.builder.append_block_param(report, I64);
            for &((_, site), (stub, position)) in stubs {
                self.builder.switch_to_block(stub);
                self.mark(position, false);
                let site = self.int(site.into());
                self.builder.ins().jump(report, &[site.into()]);
            }
            self.builder.switch_to_block(report);
            if stubs.len() > 1 {
                self.mark_heading();
            }
            let ((exception, _), _) = stubs[0];
            let exception = self.value(exception)?;
            let frame = self.builder.ins().get_frame_pointer(self.pointer);
            self.service(Service::Unhandled, &[exception, site, frame])?;
            self.builder.ins().trap(UNREACHABLE);
        }
        Ok(())
    }
}
