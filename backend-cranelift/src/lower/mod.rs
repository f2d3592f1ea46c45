//! Translates one function into Cranelift's IR.

mod address;
mod arithmetic;
mod call;
mod control;
mod marks;
mod memory;
mod switch;

use crate::Error;
use crate::pools::padded_alignment;
use crate::program::Program;
use chill_middle::{
    Block, Body, Cfg, Constant, FuncId, Function, Inst, Op, Signature, Slot, Type, Value,
};
use cranelift_codegen::ir::immediates::{Ieee32, Ieee64};
use cranelift_codegen::ir::{self, InstBuilder, types};
use cranelift_codegen::isa::{CallConv, TargetIsa};
use cranelift_entity::SecondaryMap;
use cranelift_entity::packed_option::ReservedValue;
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};

/// Keeps every offset in a frame well within 32 bits.
const MAX_FRAME: u64 = 1 << 30;

/// What is known of a function besides its code.
#[derive(Default)]
pub(crate) struct Lowered {
    /// By source location.
    pub marks: Vec<marks::Mark>,
    pub slots: Vec<(Slot, ir::StackSlot)>,
    /// The index of the first Cranelift instruction that came from each origin, ascending.
    pub origins: Vec<(usize, Origin)>,
}

/// The cause of some Cranelift instructions.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Origin {
    Inst(Inst),
    Terminator(Block),
    Failures,
}

/// The instruction sets that are treated differently.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Family {
    X64,
    Riscv,
    Other,
}

/// Writes the code of `body` into the empty `function`.
pub(crate) fn lower<'p>(
    program: &mut Program<'p>,
    id: FuncId,
    body: &'p Body,
    function: &mut ir::Function,
    context: &mut FunctionBuilderContext,
) -> Result<Lowered, Error> {
    let declaration = &program.module.functions[id];
    if body.slots.values().fold(0, |sum, slot| slot.size.saturating_add(sum)) > MAX_FRAME {
        return Err(Error::FrameTooLarge { function: declaration.name.clone(), limit: MAX_FRAME });
    }
    function.name = ir::UserFuncName::user(0, program.function(id)?.as_u32());
    function.signature = function_signature(program.output.isa(), declaration);
    let cfg = Cfg::new(body);
    let mut lowerer = Lowerer::new(program, body, &cfg, FunctionBuilder::new(function, context));
    lowerer.declare_slots();
    cfg.order().iter().for_each(|&block| lowerer.declare_block(block));
    cfg.order().iter().try_for_each(|&block| lowerer.block(block))?;
    lowerer.finish()
}

pub(crate) fn function_signature(isa: &dyn TargetIsa, function: &Function) -> ir::Signature {
    let usual = signature(isa, &function.signature);
    // On RISC-V Cranelift would save vector registers, which RV64GC lacks.
    if function.saves_registers && isa.name() != "riscv64" {
        ir::Signature { call_conv: CallConv::PreserveAll, ..usual }
    } else {
        usual
    }
}

/// The target's C convention, which services and nearly all compiled functions follow.
pub(crate) fn signature(isa: &dyn TargetIsa, signature: &Signature) -> ir::Signature {
    let convert = |types: &[Type]| {
        types.iter().map(|&ty| ir::AbiParam::new(machine_type(ty, isa.pointer_type()))).collect()
    };
    let (params, returns) = (convert(&signature.params), convert(&signature.results));
    ir::Signature { params, returns, call_conv: isa.default_call_conv() }
}

fn machine_type(ty: Type, pointer: ir::Type) -> ir::Type {
    match ty {
        Type::Bool => types::I8,
        Type::Int => types::I64,
        Type::Ptr => pointer,
        Type::F32 => types::F32,
        Type::F64 => types::F64,
    }
}

struct Lowerer<'a, 'p> {
    program: &'a mut Program<'p>,
    body: &'p Body,
    builder: FunctionBuilder<'a>,
    family: Family,
    pointer: ir::Type,
    cold: SecondaryMap<Block, bool>,
    depths: SecondaryMap<Block, usize>,
    /// Whether the block being lowered is cold, as its pieces must be.
    in_cold_block: bool,
    blocks: SecondaryMap<Block, ir::Block>,
    values: SecondaryMap<Value, ir::Value>,
    slots: SecondaryMap<Slot, ir::StackSlot>,
    imports: address::Imports,
    flagged: arithmetic::Flagged,
    failures: control::Failures,
    lowered: Lowered,
}

impl<'a, 'p> Lowerer<'a, 'p> {
    fn new(
        program: &'a mut Program<'p>,
        body: &'p Body,
        cfg: &Cfg,
        builder: FunctionBuilder<'a>,
    ) -> Self {
        let isa = program.output.isa();
        Self {
            family: match isa.name() {
                "x64" => Family::X64,
                "riscv64" => Family::Riscv,
                _ => Family::Other,
            },
            pointer: isa.pointer_type(),
            program,
            body,
            builder,
            cold: cfg.cold_blocks(body),
            depths: cfg.loop_depths(),
            in_cold_block: false,
            blocks: SecondaryMap::with_default(ir::Block::reserved_value()),
            values: SecondaryMap::with_default(ir::Value::reserved_value()),
            slots: SecondaryMap::with_default(ir::StackSlot::reserved_value()),
            imports: address::Imports::default(),
            flagged: arithmetic::Flagged::default(),
            failures: control::Failures::default(),
            lowered: Lowered::default(),
        }
    }

    /// Small slots come first, nearest to the stack pointer.
    fn declare_slots(&mut self) {
        let mut slots: Vec<_> = self.body.slots.iter().collect();
        slots.sort_by_key(|(_, data)| data.size);
        for (slot, data) in slots {
            let shift = padded_alignment(data.size, data.align).ilog2() as u8;
            let size = data.size.max(1) as u32;
            let data = ir::StackSlotData::new(ir::StackSlotKind::ExplicitSlot, size, shift);
            self.slots[slot] = self.builder.create_sized_stack_slot(data);
            self.lowered.slots.push((slot, self.slots[slot]));
        }
    }

    fn declare_block(&mut self, block: Block) {
        let declared = self.new_block(self.cold[block]);
        self.blocks[block] = declared;
        for &param in &self.body.blocks[block].params {
            let ty = machine_type(self.body.ty(param), self.pointer);
            self.values[param] = self.builder.append_block_param(declared, ty);
        }
    }

    fn new_block(&mut self, cold: bool) -> ir::Block {
        let block = self.builder.create_block();
        if cold {
            self.builder.set_cold_block(block);
        }
        block
    }

    fn block(&mut self, block: Block) -> Result<(), Error> {
        self.builder.switch_to_block(self.blocks[block]);
        self.in_cold_block = self.cold[block];
        self.find_flagged(block);
        for &inst in &self.body.blocks[block].insts {
            self.begin(Origin::Inst(inst));
            self.inst(inst)?;
        }
        self.begin(Origin::Terminator(block));
        self.terminator(&self.body.blocks[block])
    }

    fn begin(&mut self, origin: Origin) {
        self.mark_origin(origin);
        self.lowered.origins.push((self.builder.func.dfg.num_insts(), origin));
    }

    fn finish(mut self) -> Result<Lowered, Error> {
        self.begin(Origin::Failures);
        self.report_failures()?;
        self.label_values();
        self.builder.seal_all_blocks();
        self.builder.finalize(self.program.output.target_config());
        Ok(self.lowered)
    }

    fn inst(&mut self, inst: Inst) -> Result<(), Error> {
        let data = &self.body.insts[inst];
        let result = match data.op {
            Op::Unary(operator, operand) => self.unary(operator, operand)?,
            Op::Binary(operator, left, right) => self.binary(operator, left, right)?,
            Op::Compare(condition, left, right) => self.compare(condition, left, right)?,
            Op::InRange { value, low, high } => self.in_range(value, low, high)?,
            Op::Overflows(operator, left, right) => self.overflows(operator, left, right)?,
            Op::Select { condition, then, otherwise } => {
                let [condition, then, otherwise] = self.operands([condition, then, otherwise])?;
                self.builder.ins().select(condition, then, otherwise)
            }
            Op::Load { scalar, address, offset } => self.load(scalar, address, offset)?,
            Op::CompareMemory { left, right, size } => self.compare_memory(left, right, size)?,
            Op::StackFits(_) => self.stack_fits()?,
            Op::Interrupted => self.interrupted()?,
            Op::Site => {
                let site = self.program.sites.index(self.program.module, data.position);
                self.int(site.into())
            }
            Op::Store { scalar, address, offset, value } => {
                return self.store(scalar, address, offset, value);
            }
            Op::Copy { to, from, size, align, may_overlap } => {
                return self.copy([to, from, size], align, may_overlap);
            }
            Op::Fill { to, byte, size, align } => return self.fill([to, byte, size], align),
            Op::Call { ref callee, ref args } => return self.call(callee, args, data),
            Op::Check { condition, exception } => {
                return self.check(condition, exception, data.position);
            }
        };
        self.values[data.results[0]] = result;
        Ok(())
    }

    /// A constant is made afresh at each use, so that it occupies no register in between.
    fn value(&mut self, value: Value) -> Result<ir::Value, Error> {
        let Some(constant) = self.body.as_constant(value) else { return Ok(self.values[value]) };
        Ok(match constant {
            Constant::Bool(truth) => self.builder.ins().iconst(types::I8, i64::from(truth)),
            Constant::Int(number) => self.int(number),
            Constant::F32(bits) => self.builder.ins().f32const(Ieee32::with_bits(bits)),
            Constant::F64(bits) => self.builder.ins().f64const(Ieee64::with_bits(bits)),
            Constant::Null => self.builder.ins().iconst(self.pointer, 0),
            Constant::Address(base, offset) => {
                let (anchor, offset) = self.anchor(base, offset)?;
                self.add_offset(anchor, offset)
            }
        })
    }

    fn operands<const N: usize>(&mut self, values: [Value; N]) -> Result<[ir::Value; N], Error> {
        let mut lowered = [ir::Value::reserved_value(); N];
        for (lowered, value) in lowered.iter_mut().zip(values) {
            *lowered = self.value(value)?;
        }
        Ok(lowered)
    }

    fn operand_list(&mut self, values: &[Value]) -> Result<Vec<ir::Value>, Error> {
        values.iter().map(|&value| self.value(value)).collect()
    }

    fn int(&mut self, number: i64) -> ir::Value {
        self.builder.ins().iconst(types::I64, number)
    }
}
