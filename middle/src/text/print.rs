//! Prints a module.

use super::{BodyText, Symbols};
use crate::{Base, Contents, Data, Linkage, Module, Position, Signature};
use std::collections::BTreeSet;
use std::fmt::{self, Display, Formatter};

impl Display for Module {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let symbols = Symbols::new(self);
        writeln!(f, "pointer_bytes {}", self.pointer_bytes)?;
        tables(f, self, &symbols)?;
        for (id, data) in self.data.iter() {
            write!(f, "data @{}", symbols.data(id))?;
            contents(f, data, &symbols)?;
        }
        for (id, function) in self.functions.iter() {
            let saves = if function.saves_registers { " saves_registers" } else { "" };
            write!(f, "\nfunction @{}{}{saves}", symbols.function(id), function.signature)?;
            match &function.linkage {
                Linkage::Local => writeln!(f, " {{")?,
                Linkage::Export { symbol } => writeln!(f, " export {symbol:?} {{")?,
                Linkage::Import { symbol, stack } => {
                    writeln!(f, " import {symbol:?} stack {stack}")?;
                    continue;
                }
            }
            if let Some(body) = &function.body {
                BodyText::new(&symbols, body).write(f, self)?;
            }
            writeln!(f, "}}")?;
        }
        positions(f, self)
    }
}

impl Display for Signature {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "({})", list(&self.params))?;
        if self.results.is_empty() { Ok(()) } else { write!(f, " -> ({})", list(&self.results)) }
    }
}

fn tables(f: &mut Formatter<'_>, module: &Module, symbols: &Symbols) -> fmt::Result {
    for process in &module.processes {
        let (name, entry) = (&process.name, symbols.function(process.entry));
        let (size, priority) = (process.argument_size, process.priority);
        write!(f, "process {name:?} @{entry} arguments {size} priority {priority}")?;
        match process.reserve {
            0 => writeln!(f)?,
            reserve => writeln!(f, " reserve {reserve}")?,
        }
    }
    for signal in &module.signals {
        let receiver =
            signal.receiver.map(|index| format!(" receiver {index}")).unwrap_or_default();
        writeln!(f, "signal {:?} payload {}{receiver}", signal.name, signal.payload_size)?;
    }
    module.exceptions.iter().try_for_each(|name| writeln!(f, "exception {name:?}"))
}

fn contents(f: &mut Formatter<'_>, data: &Data, symbols: &Symbols) -> fmt::Result {
    write!(f, " align {}{}", data.align, if data.writable { " writable" } else { "" })?;
    match &data.contents {
        Contents::Zeroed(size) => write!(f, " zeroed {size}")?,
        Contents::Bytes(bytes, _) => {
            write!(f, " bytes \"")?;
            bytes.iter().try_for_each(|byte| write!(f, "{byte:02x}"))?;
            write!(f, "\"")?;
        }
    }
    for relocation in data.contents.relocations() {
        let target = address(symbols, relocation.target, relocation.addend);
        write!(f, ", {} = {target}", relocation.offset)?;
    }
    writeln!(f)
}

fn positions(f: &mut Formatter<'_>, module: &Module) -> fmt::Result {
    let mut used = BTreeSet::<Position>::new();
    for (_, body) in module.bodies() {
        let terminators = body.blocks.values().map(|block| block.position);
        for position in terminators.chain(body.instructions().map(|inst| inst.position)) {
            let mut next = Some(position).filter(|&at| module.position_data(at).line != 0);
            while let Some(position) = next.filter(|&position| used.insert(position)) {
                next = module.position_data(position).inlined_at;
            }
        }
    }
    if !used.is_empty() {
        writeln!(f)?;
    }
    used.into_iter().try_for_each(|position| {
        let at = module.position_data(position);
        let caller = at.inlined_at.map(|caller| format!(" at {caller}")).unwrap_or_default();
        let (file, line, column, procedure) = (&at.file, at.line, at.column, &at.procedure);
        writeln!(f, "position {position} {file:?} {line} {column} {procedure:?}{caller}")
    })
}

pub(super) fn address(symbols: &Symbols, base: Base, offset: i64) -> String {
    let base = match base {
        Base::Slot(slot) => slot.to_string(),
        Base::Data(data) => format!("@{}", symbols.data(data)),
        Base::Function(function) => format!("@{}", symbols.function(function)),
        Base::Symbol(symbol) => format!("${}", symbol.symbol()),
    };
    if offset == 0 { base } else { format!("{base}{offset:+}") }
}

pub(super) fn list(items: impl IntoIterator<Item: ToString>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}
