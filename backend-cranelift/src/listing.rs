//! The text forms of generated code.

use crate::lower::{Lowered, Origin};
use crate::program::object_symbol;
use chill_middle::{Body, BodyText, FuncId, Symbols};
use cranelift_codegen::CompiledCode;
use cranelift_codegen::ir::{Block, Function, Inst, Value};
use cranelift_codegen::write::{FuncWriter, PlainWriter, decorate_function};
use cranelift_entity::{EntityRef, SecondaryMap};
use std::fmt::{self, Write};

/// The text that is wanted of each function, and what there is so far.
pub(crate) enum Listing {
    None,
    Clif(String),
    Assembly(String),
}

impl Listing {
    pub fn wants_assembly(&self) -> bool {
        matches!(self, Self::Assembly(_))
    }

    pub fn add_clif(
        &mut self,
        symbols: &Symbols,
        id: FuncId,
        body: &Body,
        function: &Function,
        lowered: &Lowered,
    ) {
        if let Self::Clif(text) = self {
            *text += &format!("; {}\n", symbols.function(id));
            let source = BodyText::new(symbols, body);
            let mut annotator = Annotator { source, origins: &lowered.origins, shown: None };
            decorate_function(&mut annotator, text, function).expect("a string takes any text");
            text.push('\n');
        }
    }

    pub fn add_assembly(&mut self, name: &str, code: &CompiledCode) {
        if let (Self::Assembly(text), Some(code)) = (self, &code.vcode) {
            *text += &format!("{}:\n{code}\n", object_symbol(name));
        }
    }

    pub fn into_text(self) -> String {
        match self {
            Self::None => String::new(),
            Self::Clif(text) | Self::Assembly(text) => text,
        }
    }
}

/// Puts each IR instruction in a comment before the code that came from it.
struct Annotator<'a> {
    source: BodyText<'a>,
    origins: &'a [(usize, Origin)],
    shown: Option<Origin>,
}

impl FuncWriter for Annotator<'_> {
    fn write_block_header(
        &mut self,
        w: &mut dyn Write,
        function: &Function,
        block: Block,
        indent: usize,
    ) -> fmt::Result {
        PlainWriter.write_block_header(w, function, block, indent)
    }

    fn write_instruction(
        &mut self,
        w: &mut dyn Write,
        function: &Function,
        aliases: &SecondaryMap<Value, Vec<Value>>,
        inst: Inst,
        indent: usize,
    ) -> fmt::Result {
        let begun = self.origins.partition_point(|&(first, _)| first <= inst.index());
        if let Some(&(_, origin)) = self.origins[..begun].last()
            && self.shown.replace(origin) != Some(origin)
        {
            let comment = match origin {
                Origin::Inst(inst) => self.source.inst(inst),
                Origin::Terminator(block) => self.source.terminator(block),
                Origin::Failures => "unhandled exceptions".to_owned(),
            };
            writeln!(w, "{:indent$}; {comment}", "")?;
        }
        PlainWriter.write_instruction(w, function, aliases, inst, indent)
    }
}
