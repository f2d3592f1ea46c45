//! Reads a module from its text form.

use super::parse_body::parse_body;
use super::tokens::{Parsed, Tokens};
use crate::{
    Base, Contents, Data, Linkage, Module, Position, PositionData, Process, Relocation, Signal,
};
use chill_abi::DataSymbol;
use rustc_hash::FxHashMap;

/// Text that is not a module.
#[derive(Debug, thiserror::Error)]
#[error("line {line}: {problem}")]
pub struct ParseError {
    line: usize,
    problem: String,
}

/// A line that is not blank, with its number.
pub(super) type Line<'a> = (usize, Tokens<'a>);

/// Reads what `Display` prints. The result is not verified.
pub fn parse(text: &str) -> Result<Module, ParseError> {
    let lines = (1..).zip(text.lines().map(Tokens));
    let lines: Vec<Line> = lines.filter(|(_, tokens)| !tokens.peek().is_empty()).collect();
    let mut parser = Parser::new();
    for &line in &lines {
        on_line(line, |tokens| parser.declare(tokens))?;
    }
    let mut rest = lines.as_slice();
    while let Some((&line, after)) = rest.split_first() {
        rest = after;
        if let Some(Base::Function(function)) = on_line(line, |tokens| parser.define(tokens))? {
            let end = rest.iter().position(|(_, tokens)| tokens.peek() == "}");
            let end = on_line(line, |_| end.ok_or("the function does not end".to_owned()))?;
            let body = parse_body(&parser, &rest[..end])?;
            parser.module.define_function(function, body);
            rest = &rest[end + 1..];
        }
    }
    Ok(parser.module)
}

pub(super) fn on_line<'a, T>(
    (line, mut tokens): Line<'a>,
    read: impl FnOnce(&mut Tokens<'a>) -> Parsed<T>,
) -> Result<T, ParseError> {
    read(&mut tokens).map_err(|problem| ParseError { line, problem })
}

/// The end of the line that starts a function.
fn linkage(tokens: &mut Tokens) -> Parsed<Linkage> {
    if tokens.eat("import") {
        let import = Linkage::Import { symbol: tokens.string()?, stack: tokens.field("stack")? };
        return tokens.expect("").map(|()| import);
    }
    let symbol = tokens.eat("export").then(|| tokens.string()).transpose()?;
    tokens.expect("{").map(|()| symbol.map_or(Linkage::Local, |symbol| Linkage::Export { symbol }))
}

pub(super) struct Parser<'a> {
    pub module: Module,
    /// The position of code that names none.
    pub nowhere: Position,
    objects: FxHashMap<&'a str, Base>,
    positions: FxHashMap<&'a str, Position>,
}

impl<'a> Parser<'a> {
    fn new() -> Self {
        let mut module = Module::new(8);
        let (file, line, column, procedure, inlined_at) = Default::default();
        let nowhere = module.position(PositionData {
            file,
            line,
            column,
            procedure,
            inlined_at,
            scope: None,
        });
        Self { module, nowhere, objects: FxHashMap::default(), positions: FxHashMap::default() }
    }

    /// The first reading, which notes what other lines can refer to.
    fn declare(&mut self, tokens: &mut Tokens<'a>) -> Parsed<()> {
        let kind = tokens.take();
        if kind == "position" {
            return self.declare_position(tokens);
        } else if kind != "function" && kind != "data" {
            return Ok(());
        }
        let label = tokens.peek();
        let name = tokens.word("@name", |word| word.strip_prefix('@'))?.to_owned();
        let base = if kind == "function" {
            let function = self.module.declare_function(name, tokens.signature()?);
            self.module.functions[function].saves_registers = tokens.eat("saves_registers");
            self.module.functions[function].linkage = linkage(tokens)?;
            Base::Function(function)
        } else {
            let contents = Contents::Zeroed(0);
            Base::Data(self.module.add_data(Data { name, align: 1, writable: false, contents }))
        };
        self.objects
            .insert(label, base)
            .map_or(Ok(()), |_| Err(format!("{label} is defined twice")))
    }

    fn declare_position(&mut self, tokens: &mut Tokens<'a>) -> Parsed<()> {
        let label = tokens.take();
        let data = PositionData {
            scope: None,
            file: tokens.string()?.into(),
            line: tokens.number()?,
            column: tokens.number()?,
            procedure: tokens.string()?.into(),
            inlined_at: self.position(tokens)?,
        };
        self.positions.insert(label, self.module.position(data));
        tokens.expect("")
    }

    /// The second reading. Gives the function whose body follows, if the line starts one.
    fn define(&mut self, tokens: &mut Tokens<'a>) -> Parsed<Option<Base>> {
        match tokens.take() {
            "position" => return Ok(None),
            "function" => {
                let has_body = |base: &Base| !matches!(*base, Base::Function(id) if self.module.functions[id].is_import());
                return Ok(Some(self.address(tokens)?.0).filter(has_body));
            }
            "pointer_bytes" => self.module.pointer_bytes = tokens.number()?,
            "exception" => self.module.exceptions.push(tokens.string()?),
            "signal" => self.module.signals.push(Signal {
                name: tokens.string()?,
                payload_size: tokens.field("payload")?,
                receiver: tokens.optional("receiver")?,
            }),
            "process" => self.process(tokens)?,
            "data" => self.data(tokens)?,
            other => return Err(format!("`{other}` does not start a declaration")),
        }
        tokens.expect("").map(|()| None)
    }

    fn process(&mut self, tokens: &mut Tokens<'a>) -> Parsed<()> {
        let name = tokens.string()?;
        let (Base::Function(entry), 0) = self.address(tokens)? else {
            return Err("the entry of a process is a function".to_owned());
        };
        let argument_size = tokens.optional("arguments")?.unwrap_or(0);
        let priority = tokens.optional("priority")?.unwrap_or(0);
        let reserve = tokens.optional("reserve")?.unwrap_or(0);
        self.module.processes.push(Process { name, entry, argument_size, priority, reserve });
        Ok(())
    }

    fn data(&mut self, tokens: &mut Tokens<'a>) -> Parsed<()> {
        let (base, _) = self.address(tokens)?;
        let (align, writable) = (tokens.field("align")?, tokens.eat("writable"));
        let contents = match tokens.optional("zeroed")? {
            Some(size) => Contents::Zeroed(size),
            None => self.bytes(tokens)?,
        };
        if let Base::Data(id) = base {
            let data = &mut self.module.data[id];
            (data.align, data.writable, data.contents) = (align, writable, contents);
        }
        Ok(())
    }

    fn bytes(&self, tokens: &mut Tokens<'a>) -> Parsed<Contents> {
        tokens.expect("bytes")?;
        let digits = tokens.string()?;
        let byte = |start| u8::from_str_radix(digits.get(start..start + 2)?, 16).ok();
        let bytes: Option<_> = (0..digits.len()).step_by(2).map(byte).collect();
        let mut relocations = Vec::new();
        while let Some(offset) = tokens.optional(",")? {
            tokens.expect("=")?;
            let (target, addend) = self.address(tokens)?;
            relocations.push(Relocation { offset, target, addend });
        }
        Ok(Contents::Bytes(bytes.ok_or("bytes are pairs of hexadecimal digits")?, relocations))
    }

    /// `@name` or `$symbol`, with an optional offset.
    pub fn address(&self, tokens: &mut Tokens) -> Parsed<(Base, i64)> {
        let base = tokens.word("a known name", |word| match word.strip_prefix('$') {
            Some(name) => DataSymbol::ALL
                .iter()
                .find(|symbol| symbol.symbol() == name)
                .copied()
                .map(Base::Symbol),
            None => self.objects.get(word).copied(),
        })?;
        Ok((base, offset(tokens)?))
    }

    /// `at POSITION`, if it is there.
    pub fn position(&self, tokens: &mut Tokens) -> Parsed<Option<Position>> {
        let known = |word| self.positions.get(word).copied();
        tokens.eat("at").then(|| tokens.word("a position", known)).transpose()
    }
}

pub(super) fn offset(tokens: &mut Tokens) -> Parsed<i64> {
    if tokens.peek().starts_with(['+', '-']) { tokens.number() } else { Ok(0) }
}
