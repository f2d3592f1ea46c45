//! How to find a caller's registers from any instruction.
//!
//! Every function starts by pushing the frame pointer and the return address. Cranelift reports
//! that and the other registers that it saves; the rest is read from the code.

use super::Writer;
use crate::code_map::{CodeMap, FRAME_RECORD};
use cranelift_codegen::isa::TargetIsa;
use cranelift_codegen::isa::unwind::UnwindInst;
use gimli::write::{
    CallFrameInstruction as Rule, CommonInformationEntry, FrameDescriptionEntry, FrameTable,
};
use gimli::{AArch64, Encoding, Format, Register, RiscV};

const RECORD: i32 = FRAME_RECORD as i32;

struct Machine {
    stack: Register,
    frame: Register,
    link: Register,
    /// The size of the shortest instruction. One such makes room for the frame record.
    unit: u8,
    /// The code that pops the frame record and returns.
    epilogue: &'static [u8],
    /// The offsets in that code from which the caller's frame pointer and stack pointer are back.
    restored: [u32; 2],
}

const AARCH64: Machine = Machine {
    stack: AArch64::SP,
    frame: AArch64::X29,
    link: AArch64::X30,
    unit: 4,
    // ldp x29, x30, [sp], #16; ret
    epilogue: &[0xfd, 0x7b, 0xc1, 0xa8, 0xc0, 0x03, 0x5f, 0xd6],
    restored: [4, 4],
};

const RISCV64: Machine = Machine {
    stack: RiscV::SP,
    frame: RiscV::S0,
    link: RiscV::RA,
    unit: 2,
    // ld ra, 8(sp); ld s0, 0(sp); addi sp, sp, 16; ret
    epilogue: &[0xa2, 0x60, 0x02, 0x64, 0x41, 0x61, 0x82, 0x80],
    restored: [4, 6],
};

/// The table is empty for a machine that is on no board.
pub(super) fn table(writer: &mut Writer, isa: &dyn TargetIsa, maps: &[CodeMap]) -> FrameTable {
    let mut table = FrameTable::default();
    let machine = match isa.name() {
        "aarch64" => AARCH64,
        "riscv64" => RISCV64,
        _ => return table,
    };
    let encoding =
        Encoding { address_size: isa.pointer_bytes(), format: Format::Dwarf32, version: 1 };
    let mut common = CommonInformationEntry::new(encoding, machine.unit, -8, machine.link);
    common.add_instruction(Rule::Cfa(machine.stack, 0));
    let common = table.add_cie(common);
    for map in maps {
        let mut rules = machine.prologue(isa, map);
        rules.extend(machine.epilogues(map));
        let mut entry = FrameDescriptionEntry::new(writer.code_address(map, 0), map.size());
        rules.into_iter().for_each(|(offset, rule)| entry.add_instruction(offset, rule));
        table.add_fde(common, entry);
    }
    table
}

impl Machine {
    fn prologue(&self, isa: &dyn TargetIsa, map: &CodeMap) -> Vec<(u32, Rule)> {
        let (mut rules, mut saved_at) = (vec![(self.unit.into(), Rule::CfaOffset(RECORD))], 0);
        for (offset, step) in &map.unwind {
            let mut add = |rule| rules.push((*offset, rule));
            match *step {
                UnwindInst::PushFrameRegs { .. } => {
                    add(Rule::Offset(self.frame, -RECORD));
                    add(Rule::Offset(self.link, 8 - RECORD));
                }
                UnwindInst::DefineNewFrame { offset_downward_to_clobbers, .. } => {
                    saved_at = -RECORD - offset_downward_to_clobbers as i32;
                    add(Rule::CfaRegister(self.frame));
                }
                UnwindInst::SaveReg { clobber_offset, reg } => {
                    if let Ok(number) = isa.map_regalloc_reg_to_dwarf(reg.into()) {
                        add(Rule::Offset(Register(number), saved_at + clobber_offset as i32));
                    }
                }
                _ => {}
            }
        }
        rules
    }

    /// The saved registers stay where they were, since nothing else uses a process's stack.
    fn epilogues(&self, map: &CodeMap) -> Vec<(u32, Rule)> {
        let windows = map.code.windows(self.epilogue.len()).zip(0..).step_by(self.unit.into());
        let rules = windows.filter(|&(code, _)| code == self.epilogue).flat_map(|(code, start)| {
            let [frame, stack] = self.restored.map(|offset| start + offset);
            [
                (frame, Rule::RememberState),
                (frame, Rule::Cfa(self.stack, RECORD)),
                (frame, Rule::Restore(self.frame)),
                (frame, Rule::Restore(self.link)),
                (stack, Rule::CfaOffset(0)),
                (start + code.len() as u32, Rule::RestoreState),
            ]
        });
        rules.collect()
    }
}
