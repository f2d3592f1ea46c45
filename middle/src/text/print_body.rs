//! Prints the code of a function.

use super::Symbols;
use super::print::{address, list};
use crate::{Block, Body, Callee, Cfg, Constant, Edge, Inst, Module, Op, Terminator, Value};
use cranelift_entity::SecondaryMap;
use std::fmt;

/// The text of a function's reachable code. Blocks and values are numbered in reverse postorder,
/// so the text does not depend on how the code was built.
pub struct BodyText<'a> {
    symbols: &'a Symbols,
    body: &'a Body,
    cfg: Cfg,
    numbers: SecondaryMap<Value, Option<u32>>,
}

impl<'a> BodyText<'a> {
    /// Numbers the blocks and values of `body`.
    pub fn new(symbols: &'a Symbols, body: &'a Body) -> Self {
        let cfg = Cfg::new(body);
        let mut numbers = SecondaryMap::new();
        let defined = cfg.order().iter().flat_map(|&block| body.definitions(block));
        (0..).zip(defined).for_each(|(number, value)| numbers[value] = Some(number));
        Self { symbols, body, cfg, numbers }
    }

    pub(super) fn write(&self, f: &mut fmt::Formatter<'_>, module: &Module) -> fmt::Result {
        let mut line = |text: String, position| match position {
            Some(at) if module.position_data(at).line != 0 => writeln!(f, "{text} at {at}"),
            _ => writeln!(f, "{text}"),
        };
        for (slot, data) in self.body.slots.iter() {
            line(format!("    slot {slot} size {} align {}", data.size, data.align), None)?;
        }
        for &block in self.cfg.order() {
            let data = &self.body.blocks[block];
            let typed = |&param| format!("{}: {}", self.value(param), self.body.ty(param));
            let label = self.label(block, list(data.params.iter().map(typed)));
            line(format!("{label}{}:", if data.cold { " cold" } else { "" }), None)?;
            for &inst in &data.insts {
                line(format!("    {}", self.inst(inst)), Some(self.body.insts[inst].position))?;
            }
            line(format!("    {}", self.terminator(block)), Some(data.position))?;
        }
        Ok(())
    }

    /// One instruction, without its position.
    pub fn inst(&self, inst: Inst) -> String {
        let data = &self.body.insts[inst];
        let op = self.op(&data.op);
        if data.results.is_empty() { op } else { format!("{} = {op}", self.values(&data.results)) }
    }

    /// The terminator of a block, without its position.
    pub fn terminator(&self, block: Block) -> String {
        let terminator = &self.body.blocks[block].terminator;
        let own = self.values(terminator.own_operands());
        let edges = || list(terminator.edges().map(|edge| self.edge(edge)));
        match terminator {
            Terminator::Jump(_) => format!("jump {}", edges()),
            Terminator::Branch { .. } => format!("branch {own}, {}", edges()),
            Terminator::Switch { cases, default, .. } => {
                let cases = cases.iter().map(|case| {
                    format!(", {} to {}: {}", case.low, case.high, self.edge(&case.edge))
                });
                format!("switch {own}, {}{}", self.edge(default), cases.collect::<String>())
            }
            Terminator::Return(_) => format!("return {own}").trim_end().to_owned(),
            Terminator::Fail(_) => format!("fail {own}"),
            Terminator::Unreachable => "unreachable".to_owned(),
        }
    }

    fn op(&self, op: &Op) -> String {
        let mut operands = Vec::new();
        op.for_each_operand(|value| operands.push(value));
        let operands = self.values(&operands);
        match op {
            Op::Unary(operator, _) => format!("{operator} {operands}"),
            Op::Binary(operator, ..) => format!("{operator} {operands}"),
            Op::Compare(condition, ..) => format!("{condition} {operands}"),
            Op::InRange { .. } => format!("in_range {operands}"),
            Op::Overflows(operator, ..) => format!("overflows {operator} {operands}"),
            Op::Select { .. } => format!("select {operands}"),
            Op::Load { scalar, offset: 0, .. } => format!("load {scalar} {operands}"),
            Op::Load { scalar, offset, .. } => format!("load {scalar} {operands} offset {offset}"),
            Op::Store { scalar, offset: 0, .. } => format!("store {scalar} {operands}"),
            Op::Store { scalar, offset, .. } => {
                format!("store {scalar} {operands} offset {offset}")
            }
            Op::Copy { align, may_overlap: false, .. } => format!("copy {operands} align {align}"),
            Op::Copy { align, .. } => format!("move {operands} align {align}"),
            Op::Fill { align, .. } => format!("fill {operands} align {align}"),
            Op::CompareMemory { .. } => format!("compare_memory {operands}"),
            Op::Call { callee, args } => {
                format!("call {}({})", self.callee(callee), self.values(args))
            }
            Op::StackFits(callee) => format!("stack_fits {}", self.callee(callee)),
            Op::Interrupted => "interrupted".to_owned(),
            Op::Site => "site".to_owned(),
            Op::Check { .. } => format!("check {operands}"),
        }
    }

    fn callee(&self, callee: &Callee) -> String {
        match callee {
            Callee::Direct(function) => format!("@{}", self.symbols.function(*function)),
            Callee::Indirect(address, signature) => {
                format!("[{}: {signature}]", self.value(*address))
            }
            Callee::Service(service) => format!("${}", service.name()),
        }
    }

    fn edge(&self, edge: &Edge) -> String {
        self.label(edge.block, self.values(&edge.args))
    }

    fn label(&self, block: Block, inside: String) -> String {
        let number = self.cfg.rank(block) - 1;
        if inside.is_empty() { format!("b{number}") } else { format!("b{number}({inside})") }
    }

    fn values(&self, values: &[Value]) -> String {
        list(values.iter().map(|&value| self.value(value)))
    }

    fn value(&self, value: Value) -> String {
        if let Some(number) = self.numbers[value] {
            return format!("v{number}");
        }
        let known = (value.as_u32() as usize) < self.body.value_bound();
        match known.then(|| self.body.as_constant(value)).flatten() {
            Some(Constant::Bool(truth)) => truth.to_string(),
            Some(Constant::Int(number)) => number.to_string(),
            Some(Constant::F32(bits)) => format!("f32({bits:#x})"),
            Some(Constant::F64(bits)) => format!("f64({bits:#x})"),
            Some(Constant::Null) => "null".to_owned(),
            Some(Constant::Address(base, offset)) => address(self.symbols, base, offset),
            None => "undefined".to_owned(),
        }
    }
}
