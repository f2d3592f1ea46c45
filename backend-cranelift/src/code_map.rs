//! What the machine code of a function has to do with its IR.

use crate::lower::{Lowered, Origin};
use chill_middle::{Base, BinaryOp, Body, Constant, FuncId, Op, Position, Slot, Value};
use cranelift_codegen::isa::TargetIsa;
use cranelift_codegen::isa::unwind::UnwindInst;
use cranelift_codegen::{CompiledCode, LabelValueLoc, ValueLocRange, ir};
use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;
use std::ops::Range;

/// The saved frame pointer and return address, which lie just below the caller's stack pointer.
pub(crate) const FRAME_RECORD: u64 = 16;

pub(crate) struct CodeMap {
    pub function: FuncId,
    pub code: Vec<u8>,
    /// In order, from the end of the prologue to the end of the code.
    pub stretches: Vec<Stretch>,
    /// From the caller's stack pointer.
    pub slots: SecondaryMap<Slot, i64>,
    /// Where each labelled value is, by its index in the body's list of locals.
    pub values: FxHashMap<usize, Vec<(Range<u32>, Holder)>>,
    /// The objects that Cranelift has dropped a store to.
    pub distrusted: Vec<Base>,
    pub unwind: Vec<(u32, UnwindInst)>,
}

/// Instructions that come from one place in the source.
#[derive(Clone)]
pub(crate) struct Stretch {
    pub code: Range<u32>,
    pub position: Position,
    /// Whether all that the source does before it has been done when it starts.
    pub in_order: bool,
}

#[derive(Clone, Copy)]
pub(crate) enum Holder {
    /// By DWARF's number.
    Register(u16),
    /// From the caller's stack pointer.
    Stack(i64),
}

impl CodeMap {
    /// `optimised` is the function as Cranelift has left it.
    pub fn new(
        isa: &dyn TargetIsa,
        (function, body): (FuncId, &Body),
        lowered: &Lowered,
        optimised: &ir::Function,
        code: &CompiledCode,
    ) -> Self {
        let mut slots = SecondaryMap::new();
        if let Some(frame) = code.buffer.frame_layout() {
            let bottom = -(FRAME_RECORD as i64) - i64::from(frame.frame_to_fp_offset);
            for &(slot, lowered) in &lowered.slots {
                slots[slot] = bottom + i64::from(frame.stackslots[lowered].offset);
            }
        }
        let returns: Vec<_> = code.buffer.call_sites().map(|call| call.ret_addr).collect();
        let values = code.value_labels_ranges.iter().map(|(label, ranges)| {
            let ranges = ranges.iter().filter_map(|range| holding(isa, range, &returns));
            (label.as_u32() as usize, ranges.collect())
        });
        Self {
            function,
            code: code.code_buffer().to_vec(),
            stretches: stretches(lowered, code),
            slots,
            values: values.collect(),
            distrusted: dropped_stores(body, lowered, optimised),
            unwind: code.buffer.unwind_info.to_vec(),
        }
    }

    pub fn size(&self) -> u32 {
        self.code.len() as u32
    }
}

/// Code of no known origin, such as a move or a jump between blocks, goes with what precedes it.
/// A breakpoint on the line that follows would be reached when that line is not.
fn stretches(lowered: &Lowered, code: &CompiledCode) -> Vec<Stretch> {
    let (mut stretches, mut end) = (Vec::new(), code.buffer.total_size());
    for range in code.buffer.get_srclocs_sorted().iter().rev() {
        if let Some(mark) = lowered.marks.get(range.loc.bits() as usize) {
            let code = range.start..std::mem::replace(&mut end, range.start);
            stretches.push(Stretch { code, position: mark.position, in_order: mark.in_order });
        }
    }
    stretches.reverse();
    stretches
}

/// A debugger looks for a caller's variables at the last byte of the call. A register whose last
/// use is that call does not survive it, so the byte is left out.
fn holding(
    isa: &dyn TargetIsa,
    range: &ValueLocRange,
    returns: &[u32],
) -> Option<(Range<u32>, Holder)> {
    let holder = match range.loc {
        LabelValueLoc::Reg(register) => {
            Holder::Register(isa.map_regalloc_reg_to_dwarf(register).ok()?)
        }
        LabelValueLoc::CFAOffset(offset) => Holder::Stack(offset),
    };
    let end = range.end - u32::from(returns.binary_search(&range.end).is_ok());
    (range.start < end).then_some((range.start..end, holder))
}

fn dropped_stores(body: &Body, lowered: &Lowered, optimised: &ir::Function) -> Vec<Base> {
    let target = |pair: &[(usize, Origin)]| {
        let &[(first, Origin::Inst(inst)), (end, _)] = pair else { return None };
        let dropped = (first..end).map(|index| ir::Inst::from_u32(index as u32)).any(|inst| {
            optimised.dfg.insts[inst].opcode().can_store()
                && optimised.layout.inst_block(inst).is_none()
        });
        object_of(body, body.insts[inst].op.written_address().filter(|_| dropped)?)
    };
    lowered.origins.windows(2).filter_map(target).collect()
}

fn object_of(body: &Body, mut address: Value) -> Option<Base> {
    while let Some(&Op::Binary(BinaryOp::PtrAdd, pointer, _)) = body.op(address) {
        address = pointer;
    }
    match body.as_constant(address)? {
        Constant::Address(base, _) => Some(base),
        _ => None,
    }
}
