//! Checks that a module is well formed. Unreachable blocks are exempt.

use crate::analysis::Dominators;
use crate::text::{BodyText, Symbols};
use crate::{
    Base, Block, Body, Callee, Cfg, Constant, Data, Definition, Function, Inst, Module, Op,
    Position, Signature, Terminator, Type, Value,
};
use Type::{Bool, Int, Ptr};
use cranelift_entity::SecondaryMap;

/// The first defect found in a module: a fault in whatever built or changed it.
#[derive(Debug, thiserror::Error)]
#[error("invalid IR in {place}: {problem}")]
pub struct VerifyError {
    place: String,
    problem: String,
}

type Verdict = Result<(), String>;

/// Checks types, dominance, edges, and references between the parts of the module.
pub fn verify(module: &Module) -> Result<(), VerifyError> {
    let _span = tracing::info_span!("verify").entered();
    let within = |name: &str, verdict: Verdict| {
        verdict.map_err(|problem| VerifyError { place: format!("`{name}`"), problem })
    };
    for data in module.data.values() {
        within(&data.name, verify_data(module, data))?;
    }
    for function in module.functions.values() {
        within(&function.name, verify_function(module, function))?;
    }
    let entry_signature = Signature { params: vec![Ptr], results: Vec::new() };
    for process in &module.processes {
        let entry = module.functions.get(process.entry);
        let fits = entry.is_some_and(|entry| entry.signature == entry_signature);
        within(&process.name, require(fits, "a process entry takes one ptr and gives nothing"))?;
    }
    for signal in &module.signals {
        let known = signal.receiver.is_none_or(|index| (index as usize) < module.processes.len());
        within(&signal.name, require(known, "the receiver is not a process"))?;
    }
    Ok(())
}

fn require(holds: bool, problem: &str) -> Verdict {
    if holds { Ok(()) } else { Err(problem.to_owned()) }
}

fn exists(module: &Module, body: Option<&Body>, base: Base) -> Verdict {
    let found = match base {
        Base::Slot(slot) => body.is_some_and(|body| body.slots.get(slot).is_some()),
        Base::Data(data) => module.data.get(data).is_some(),
        Base::Function(function) => module.functions.get(function).is_some(),
        Base::Symbol(_) => true,
    };
    require(found, "an object that does not exist here is referred to")
}

fn verify_data(module: &Module, data: &Data) -> Verdict {
    require(data.align.is_power_of_two(), "the alignment is not a power of two")?;
    let width = u64::from(module.pointer_bytes);
    data.contents.relocations().iter().try_for_each(|relocation| {
        let inside = relocation.offset.saturating_add(width) <= data.contents.size();
        require(inside && relocation.offset % width == 0, "a relocation is misplaced")?;
        exists(module, None, relocation.target)
    })
}

fn verify_function(module: &Module, function: &Function) -> Verdict {
    if function.is_import() {
        return require(function.body.is_none(), "an import has code");
    }
    let body = function.body.as_ref().ok_or("the function was declared but never defined")?;
    let aligned = body.slots.values().all(|slot| slot.align.is_power_of_two() && slot.align <= 16);
    require(aligned, "the alignment of a slot is not a power of two up to 16")?;
    let gives_nothing = function.signature.results.is_empty();
    require(
        gives_nothing || !function.saves_registers,
        "saving every register leaves none for a result",
    )?;
    let cfg = Cfg::new(body);
    require(cfg.predecessors(body.entry).is_empty(), "an edge leads to the entry block")?;
    let dominators = Dominators::new(&cfg);
    let mut verifier = Verifier { module, function, body, dominators, home: SecondaryMap::new() };
    verifier.types(&body.blocks[body.entry].params, &function.signature.params)?;
    cfg.order().iter().try_for_each(|&block| verifier.block(block))
}

struct Verifier<'a> {
    module: &'a Module,
    function: &'a Function,
    body: &'a Body,
    dominators: Dominators,
    /// The block of each definition met so far.
    home: SecondaryMap<Value, Option<Block>>,
}

impl Verifier<'_> {
    fn block(&mut self, block: Block) -> Verdict {
        let data = &self.body.blocks[block];
        data.params.iter().for_each(|&param| self.home[param] = Some(block));
        for &inst in &data.insts {
            self.inst(block, inst).map_err(|problem| {
                self.locate(&problem, self.body.insts[inst].position, |text| text.inst(inst))
            })?;
        }
        self.terminator(block, &data.terminator)
            .map_err(|problem| self.locate(&problem, data.position, |text| text.terminator(block)))
    }

    fn locate(&self, problem: &str, at: Position, show: impl Fn(&BodyText) -> String) -> String {
        let at = self.module.position_data(at);
        let code = show(&BodyText::new(&Symbols::new(self.module), self.body));
        format!("{problem}, in `{code}` from {}:{}:{}", at.file, at.line, at.column)
    }

    fn inst(&mut self, block: Block, inst: Inst) -> Verdict {
        let data = &self.body.insts[inst];
        let mut verdict = Ok(());
        data.op.for_each_operand(|value| self.available(block, value, &mut verdict));
        verdict?;
        self.operand_types(&data.op)?;
        match &data.op {
            Op::Call { callee, .. } => {
                self.types(&data.results, &self.module.signature(callee).results)?;
            }
            op => self.types(&data.results, self.body.result_type(op).as_slice())?,
        }
        let fresh = data.results.iter().all(|&result| self.home[result].replace(block).is_none());
        require(fresh, "the instruction is listed twice")
    }

    fn available(&self, block: Block, value: Value, verdict: &mut Verdict) {
        let found = if value.as_u32() as usize >= self.body.value_bound() {
            Err("an operand belongs to another function".to_owned())
        } else {
            match self.body.definition(value) {
                Definition::Constant(Constant::Address(base, _)) => {
                    exists(self.module, Some(self.body), base)
                }
                Definition::Constant(_) => Ok(()),
                Definition::Alias(_) => Err("an operand has been replaced".to_owned()),
                Definition::Param(_) | Definition::Result(_) => require(
                    self.home[value].is_some_and(|home| self.dominators.dominates(home, block)),
                    "an operand is not defined on every path to its use",
                ),
            }
        };
        if found.is_err() {
            *verdict = found;
        }
    }

    fn operand_types(&self, op: &Op) -> Verdict {
        let ty = |value| self.body.ty(value);
        let suits = |holds| require(holds, "the operator does not apply to these types");
        let aligned = |align: u32| require(align.is_power_of_two(), "the alignment is impossible");
        match *op {
            Op::Unary(operator, a) => suits(operator.result_type(ty(a)).is_some()),
            Op::Binary(operator, a, b) => suits(operator.accepts(ty(a), ty(b))),
            Op::Compare(condition, a, b) => suits(ty(a) == ty(b) && condition.accepts(ty(a))),
            Op::InRange { value, low, high } => self.types(&[value, low, high], &[Int; 3]),
            Op::Overflows(_, a, b) => self.types(&[a, b], &[Int; 2]),
            Op::Select { condition, then, otherwise } => {
                self.types(&[condition, otherwise], &[Bool, ty(then)])
            }
            Op::Load { address, .. } => self.types(&[address], &[Ptr]),
            Op::Store { scalar, address, value, .. } => {
                self.types(&[address, value], &[Ptr, scalar.ty()])
            }
            Op::Copy { to, from, size, align, .. } => {
                aligned(align).and(self.types(&[to, from, size], &[Ptr, Ptr, Int]))
            }
            Op::Fill { to, byte, size, align } => {
                aligned(align).and(self.types(&[to, byte, size], &[Ptr, Int, Int]))
            }
            Op::CompareMemory { left, right, size } => {
                self.types(&[left, right, size], &[Ptr, Ptr, Int])
            }
            Op::Call { ref callee, ref args } => {
                self.callee(callee)?;
                self.types(args, &self.module.signature(callee).params)
            }
            Op::StackFits(ref callee) => self.callee(callee),
            Op::Site | Op::Interrupted => Ok(()),
            Op::Check { condition, exception } => self.types(&[condition, exception], &[Bool, Int]),
        }
    }

    fn callee(&self, callee: &Callee) -> Verdict {
        match *callee {
            Callee::Direct(function) => exists(self.module, None, Base::Function(function)),
            Callee::Indirect(address, _) => self.types(&[address], &[Ptr]),
            Callee::Service(_) => Ok(()),
        }
    }

    fn terminator(&self, block: Block, terminator: &Terminator) -> Verdict {
        let mut verdict = Ok(());
        terminator.for_each_operand(|value| self.available(block, value, &mut verdict));
        verdict?;
        for edge in terminator.edges() {
            let params = &self.body.blocks[edge.block].params;
            let wanted: Vec<_> = params.iter().map(|&param| self.body.ty(param)).collect();
            self.types(&edge.args, &wanted)?;
        }
        match terminator {
            Terminator::Branch { condition, .. } => self.types(&[*condition], &[Bool]),
            Terminator::Switch { value, cases, .. } => {
                let ordered = cases.iter().all(|case| case.low <= case.high)
                    && cases.windows(2).all(|pair| pair[0].high < pair[1].low);
                require(ordered, "the cases are empty, overlap or are out of order")?;
                self.types(&[*value], &[Int])
            }
            Terminator::Return(values) => self.types(values, &self.function.signature.results),
            Terminator::Fail(exception) => self.types(&[*exception], &[Int]),
            Terminator::Jump(_) | Terminator::Unreachable => Ok(()),
        }
    }

    fn types(&self, values: &[Value], wanted: &[Type]) -> Verdict {
        let found = values.iter().map(|&value| self.body.ty(value));
        if found.clone().eq(wanted.iter().copied()) {
            return Ok(());
        }
        Err(format!("expected {wanted:?} but found {:?}", found.collect::<Vec<_>>()))
    }
}
