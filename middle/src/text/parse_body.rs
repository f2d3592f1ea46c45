//! Reads the code of a function. Blocks may be named ahead of their place, but values may not.

use super::ParseError;
use super::parse::{Line, Parser, offset, on_line};
use super::tokens::{Parsed, Tokens};
use crate::{
    Base, BinaryOp, Block, Body, Callee, Case, Condition, Constant, Edge, Op, OverflowOp, Scalar,
    Slot, SlotData, Terminator, UnaryOp, Value, Values,
};
use chill_abi::Service;
use rustc_hash::FxHashMap;

pub(super) fn parse_body(parser: &Parser, lines: &[Line]) -> Result<Body, ParseError> {
    let body = Body::new(&[], parser.nowhere);
    let (blocks, values, slots) = Default::default();
    let mut reader = BodyParser { parser, body, current: None, blocks, values, slots };
    for &line in lines.iter().filter(|line| is_label(line.1)) {
        on_line(line, |tokens| reader.declare_block(tokens.take()))?;
    }
    for &line in lines {
        on_line(line, |tokens| reader.line(tokens).and_then(|()| tokens.expect("")))?;
    }
    Ok(reader.body)
}

fn is_label(tokens: Tokens) -> bool {
    tokens.0.split(';').next().is_some_and(|code| code.trim_end().ends_with(':'))
}

struct BodyParser<'a> {
    parser: &'a Parser<'a>,
    body: Body,
    current: Option<Block>,
    blocks: FxHashMap<&'a str, Block>,
    values: FxHashMap<&'a str, Value>,
    slots: FxHashMap<&'a str, Slot>,
}

impl<'a> BodyParser<'a> {
    fn declare_block(&mut self, name: &'a str) -> Parsed<()> {
        let first = self.blocks.is_empty();
        let block = if first { self.body.entry } else { self.body.add_block(self.parser.nowhere) };
        self.blocks.insert(name, block).map_or(Ok(()), |_| Err(format!("{name} is defined twice")))
    }

    fn line(&mut self, tokens: &mut Tokens<'a>) -> Parsed<()> {
        if is_label(*tokens) {
            return self.label(tokens);
        } else if tokens.eat("slot") {
            let name = tokens.take();
            let data = SlotData { size: tokens.field("size")?, align: tokens.field("align")? };
            self.slots.insert(name, self.body.slots.push(data));
            return Ok(());
        }
        let block = self.current.ok_or("code must follow a label")?;
        let Some(terminator) = self.terminator(tokens)? else { return self.inst(block, tokens) };
        let data = &mut self.body.blocks[block];
        data.terminator = terminator;
        data.position = self.parser.position(tokens)?.unwrap_or(self.parser.nowhere);
        self.current = None;
        Ok(())
    }

    fn label(&mut self, tokens: &mut Tokens<'a>) -> Parsed<()> {
        let block = self.block(tokens)?;
        if self.current.replace(block).is_some() {
            return Err("the block before has no terminator".to_owned());
        }
        tokens.list(|tokens| {
            let name = tokens.take();
            tokens.expect(":")?;
            Ok(self.values.insert(name, self.body.add_param(block, tokens.ty()?)))
        })?;
        self.body.blocks[block].cold = tokens.eat("cold");
        tokens.expect(":")
    }

    fn inst(&mut self, block: Block, tokens: &mut Tokens<'a>) -> Parsed<()> {
        let mut names = Vec::new();
        if tokens.0.split(';').next().is_some_and(|code| code.contains('=')) {
            names.push(tokens.take());
            while !tokens.eat("=") {
                tokens.expect(",")?;
                names.push(tokens.take());
            }
        }
        let op = self.op(tokens)?;
        let types = match &op {
            Op::Call { callee, .. } => self.parser.module.signature(callee).results.clone(),
            op => self.body.result_type(op).into_iter().collect(),
        };
        if names.len() != types.len() {
            return Err(format!("the instruction has {} results", types.len()));
        }
        let position = self.parser.position(tokens)?.unwrap_or(self.parser.nowhere);
        let inst = self.body.add_inst(op, &types, position);
        self.body.blocks[block].insts.push(inst);
        self.values.extend(names.into_iter().zip(self.body.insts[inst].results.clone()));
        Ok(())
    }

    fn op(&mut self, tokens: &mut Tokens<'a>) -> Parsed<Op> {
        Ok(match tokens.take() {
            "in_range" => {
                let [value, low, high] = self.operands(tokens)?;
                Op::InRange { value, low, high }
            }
            "overflows" => {
                let operator = tokens.word("an operator", OverflowOp::from_name)?;
                self.operands(tokens).map(|[a, b]| Op::Overflows(operator, a, b))?
            }
            "select" => {
                let [condition, then, otherwise] = self.operands(tokens)?;
                Op::Select { condition, then, otherwise }
            }
            "call" => {
                let callee = self.callee(tokens)?;
                Op::Call { callee, args: self.arguments(tokens)? }
            }
            "stack_fits" => Op::StackFits(self.callee(tokens)?),
            "site" => Op::Site,
            "interrupted" => Op::Interrupted,
            "check" => {
                let [condition, exception] = self.operands(tokens)?;
                Op::Check { condition, exception }
            }
            word if let Some(operator) = UnaryOp::from_name(word) => {
                Op::Unary(operator, self.value(tokens)?)
            }
            word if let Some(operator) = BinaryOp::from_name(word) => {
                self.operands(tokens).map(|[a, b]| Op::Binary(operator, a, b))?
            }
            word if let Some(condition) = Condition::from_name(word) => {
                self.operands(tokens).map(|[a, b]| Op::Compare(condition, a, b))?
            }
            word => self.memory_op(word, tokens)?,
        })
    }

    fn memory_op(&mut self, word: &str, tokens: &mut Tokens<'a>) -> Parsed<Op> {
        Ok(match word {
            "load" => {
                let scalar = tokens.word("a scalar", Scalar::from_name)?;
                let address = self.value(tokens)?;
                Op::Load { scalar, address, offset: tokens.optional("offset")?.unwrap_or(0) }
            }
            "store" => {
                let scalar = tokens.word("a scalar", Scalar::from_name)?;
                let [address, value] = self.operands(tokens)?;
                Op::Store {
                    scalar,
                    address,
                    value,
                    offset: tokens.optional("offset")?.unwrap_or(0),
                }
            }
            "copy" | "move" => {
                let [to, from, size] = self.operands(tokens)?;
                Op::Copy {
                    to,
                    from,
                    size,
                    align: tokens.field("align")?,
                    may_overlap: word == "move",
                }
            }
            "fill" => {
                let [to, byte, size] = self.operands(tokens)?;
                Op::Fill { to, byte, size, align: tokens.field("align")? }
            }
            "compare_memory" => {
                let [left, right, size] = self.operands(tokens)?;
                Op::CompareMemory { left, right, size }
            }
            _ => return Err(format!("`{word}` is not an instruction")),
        })
    }

    fn terminator(&mut self, tokens: &mut Tokens<'a>) -> Parsed<Option<Terminator>> {
        Ok(Some(if tokens.eat("jump") {
            Terminator::Jump(self.edge(tokens)?)
        } else if tokens.eat("branch") {
            let condition = self.value(tokens)?;
            let (then, otherwise) = (self.next_edge(",", tokens)?, self.next_edge(",", tokens)?);
            Terminator::Branch { condition, then, otherwise }
        } else if tokens.eat("switch") {
            let (value, default) = (self.value(tokens)?, self.next_edge(",", tokens)?);
            let mut cases = Vec::new();
            while let Some(low) = tokens.optional(",")? {
                let high = tokens.optional("to")?.unwrap_or(low);
                cases.push(Case { low, high, edge: self.next_edge(":", tokens)? });
            }
            Terminator::Switch { value, cases, default }
        } else if tokens.eat("return") {
            let mut values = Values::new();
            while !matches!(tokens.peek(), "" | "at") && (values.is_empty() || tokens.eat(",")) {
                values.push(self.value(tokens)?);
            }
            Terminator::Return(values)
        } else if tokens.eat("fail") {
            Terminator::Fail(self.value(tokens)?)
        } else if tokens.eat("unreachable") {
            Terminator::Unreachable
        } else {
            return Ok(None);
        }))
    }

    fn callee(&mut self, tokens: &mut Tokens<'a>) -> Parsed<Callee> {
        if tokens.eat("[") {
            let address = self.value(tokens)?;
            tokens.expect(":")?;
            let callee = Callee::Indirect(address, Box::new(tokens.signature()?));
            return tokens.expect("]").map(|()| callee);
        } else if tokens.peek().starts_with('$') {
            let named = |word: &str| Service::ALL.iter().copied().find(|s| s.name() == &word[1..]);
            return tokens.word("a service", named).map(Callee::Service);
        }
        match self.parser.address(tokens)? {
            (Base::Function(function), 0) => Ok(Callee::Direct(function)),
            _ => Err("only a function can be called".to_owned()),
        }
    }

    fn block(&self, tokens: &mut Tokens<'a>) -> Parsed<Block> {
        tokens.word("a block", |word| self.blocks.get(word).copied())
    }

    fn edge(&mut self, tokens: &mut Tokens<'a>) -> Parsed<Edge> {
        Ok(Edge { block: self.block(tokens)?, args: self.arguments(tokens)? })
    }

    fn next_edge(&mut self, separator: &str, tokens: &mut Tokens<'a>) -> Parsed<Edge> {
        tokens.expect(separator)?;
        self.edge(tokens)
    }

    fn arguments(&mut self, tokens: &mut Tokens<'a>) -> Parsed<Values> {
        Ok(tokens.list(|tokens| self.value(tokens))?.into())
    }

    fn operands<const N: usize>(&mut self, tokens: &mut Tokens<'a>) -> Parsed<[Value; N]> {
        let mut values = [self.value(tokens)?; N];
        for value in &mut values[1..] {
            tokens.expect(",")?;
            *value = self.value(tokens)?;
        }
        Ok(values)
    }

    fn value(&mut self, tokens: &mut Tokens<'a>) -> Parsed<Value> {
        let word = tokens.peek();
        let constant = if word.starts_with(['@', '$']) {
            self.parser.address(tokens).map(|(base, offset)| Constant::Address(base, offset))?
        } else if word.starts_with(|c: char| c == '-' || c.is_ascii_digit()) {
            Constant::Int(tokens.number()?)
        } else {
            match tokens.take() {
                "true" | "false" => Constant::Bool(word == "true"),
                "null" => Constant::Null,
                "f32" => Constant::F32(bits(tokens)?),
                "f64" => Constant::F64(bits(tokens)?),
                _ if let Some(&slot) = self.slots.get(word) => {
                    Constant::Address(Base::Slot(slot), offset(tokens)?)
                }
                _ => {
                    return self
                        .values
                        .get(word)
                        .copied()
                        .ok_or(format!("`{word}` is not a value"));
                }
            }
        };
        Ok(self.body.constant(constant))
    }
}

fn bits<T: TryFrom<i128>>(tokens: &mut Tokens) -> Parsed<T> {
    let bits = tokens.field("(")?;
    tokens.expect(")").map(|()| bits)
}
