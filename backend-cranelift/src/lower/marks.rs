//! Source locations and value labels, by which the IR is found again in the machine code.

use super::{Lowerer, Origin};
use chill_middle::debug::{Home, Root};
use chill_middle::{Op, Position};
use cranelift_codegen::ir::{self, ValueLabel};
use cranelift_entity::packed_option::ReservedValue;

/// What a Cranelift source location stands for.
pub(crate) struct Mark {
    pub position: Position,
    /// Whether it keeps its place among the program's effects. Arithmetic is moved freely.
    pub in_order: bool,
    /// Present for a call of compiled code.
    pub site: Option<u32>,
}

impl Lowerer<'_, '_> {
    pub(super) fn mark_call(&mut self, call: ir::Inst, position: Position) {
        let site = Some(self.program.sites.index(self.program.module, position));
        let location = self.add_mark(Mark { position, in_order: true, site });
        self.builder.func.set_srcloc(call, location);
    }

    pub(super) fn mark_origin(&mut self, origin: Origin) {
        match origin {
            Origin::Inst(inst) => {
                let inst = &self.body.insts[inst];
                self.mark(inst.position, !inst.op.is_pure() && inst.op != Op::Site);
            }
            Origin::Terminator(block) => self.mark(self.body.blocks[block].position, true),
            Origin::Failures => {}
        }
    }

    /// Gives the instructions that follow a position, if debug information is wanted.
    pub(super) fn mark(&mut self, position: Position, in_order: bool) {
        if self.program.module.debug.is_some() {
            let location = self.add_mark(Mark { position, in_order, site: None });
            self.builder.set_srcloc(location);
        }
    }

    /// For code that serves several lines.
    pub(super) fn mark_heading(&mut self) {
        let described = self.program.module.debug.as_ref().zip(self.body.locals.procedure);
        if let Some(heading) = described.and_then(|(info, scope)| info.heading(scope)) {
            self.mark(heading, false);
        }
    }

    /// Asks the register allocator where it puts the values that variables are found from.
    pub(super) fn label_values(&mut self) {
        for (local, label) in self.body.locals.list.iter().zip(0..) {
            let Some(Home { root: Root::Pointer(value) | Root::Value(value), .. }) = local.home
            else {
                continue;
            };
            let lowered = self.values[self.body.resolved(value)];
            if !lowered.is_reserved_value() {
                self.builder.func.stencil.dfg.collect_debug_info();
                self.builder.set_val_label(lowered, ValueLabel::from_u32(label));
            }
        }
    }

    fn add_mark(&mut self, mark: Mark) -> ir::SourceLoc {
        self.lowered.marks.push(mark);
        ir::SourceLoc::new(self.lowered.marks.len() as u32 - 1)
    }
}
