//! Writes the tables that describe the program to the kernel, as one constant object.

use crate::Error;
use crate::program::Program;
use chill_abi::{CallSite, IMAGE_SYMBOL, Image, Name, ProcessInfo, SignalInfo, Site, Table};
use chill_middle::{Module, Position};
use cranelift_entity::SecondaryMap;
use cranelift_module::{DataDescription, DataId, Linkage, ModuleRelocTarget};
use rustc_hash::FxHashMap;
use std::mem::offset_of;

/// The sites that code refers to, and the names in all tables.
#[derive(Default)]
pub(crate) struct Sites {
    table: Vec<Site>,
    by_position: SecondaryMap<Position, Option<u32>>,
    /// Positions that differ only in their column share a site.
    by_contents: FxHashMap<[u32; 4], u32>,
    text: Vec<u8>,
    names: FxHashMap<String, Name>,
}

impl Sites {
    /// The index of the site for a position.
    pub fn index(&mut self, module: &Module, position: Position) -> u32 {
        if let Some(index) = self.by_position[position] {
            return index;
        }
        let at = module.position_data(position);
        let site = Site {
            inlined_at: at.inlined_at.map_or(Site::NOT_INLINED, |call| self.index(module, call)),
            file: self.name(&at.file),
            line: at.line,
            procedure: self.name(&at.procedure),
        };
        let key = [site.file.0, site.line, site.procedure.0, site.inlined_at];
        let index = *self.by_contents.entry(key).or_insert_with(|| {
            self.table.push(site);
            self.table.len() as u32 - 1
        });
        self.by_position[position] = Some(index);
        index
    }

    fn name(&mut self, name: &str) -> Name {
        *self.names.entry(name.to_owned()).or_insert_with(|| {
            let start = Name(self.text.len() as u32);
            self.text.extend(name.bytes().chain([0]));
            start
        })
    }
}

/// Defines the image, once all functions are compiled.
pub(crate) fn define(program: &mut Program) -> Result<DataId, Error> {
    let id = program.output.declare_data(IMAGE_SYMBOL, Linkage::Export, false, false)?;
    let bytes = vec![0; size_of::<Image>()];
    let mut writer = Writer { program, id, bytes, description: DataDescription::new() };
    writer.processes()?;
    writer.signals();
    writer.exceptions();
    writer.sites();
    writer.call_sites()?;
    writer.names();

    let Writer { bytes, mut description, .. } = writer;
    program.image_bytes = bytes.len() as u64;
    description.set_align(align_of::<Image>() as u64);
    description.define(bytes.into());
    program.output.define_data(id, &description)?;
    Ok(id)
}

struct Writer<'a, 'p> {
    program: &'a mut Program<'p>,
    id: DataId,
    bytes: Vec<u8>,
    description: DataDescription,
}

impl Writer<'_, '_> {
    fn processes(&mut self) -> Result<(), Error> {
        let processes = &self.program.module.processes;
        let rows = self.table::<ProcessInfo>(offset_of!(Image, processes), processes.len());
        for (at, process) in rows.zip(processes) {
            let (entry, stack) =
                (self.program.function(process.entry)?, self.program.stacks[process.entry]);
            self.pointer(at + offset_of!(ProcessInfo, entry), entry.into(), 0);
            self.u64(at + offset_of!(ProcessInfo, argument_size), process.argument_size);
            self.u64(at + offset_of!(ProcessInfo, stack_size), stack.depth);
            self.u64(at + offset_of!(ProcessInfo, margin), stack.margin());
            self.u64(at + offset_of!(ProcessInfo, reserve), process.reserve);
            self.u64(at + offset_of!(ProcessInfo, fenced), stack.foreign.into());
            self.u32(at + offset_of!(ProcessInfo, priority), process.priority);
            self.name(at + offset_of!(ProcessInfo, name), &process.name);
        }
        Ok(())
    }

    fn signals(&mut self) {
        let signals = &self.program.module.signals;
        let rows = self.table::<SignalInfo>(offset_of!(Image, signals), signals.len());
        for (at, signal) in rows.zip(signals) {
            let receiver = signal.receiver.unwrap_or(SignalInfo::ANY_RECEIVER);
            self.u64(at + offset_of!(SignalInfo, payload_size), signal.payload_size);
            self.u32(at + offset_of!(SignalInfo, receiver), receiver);
            self.name(at + offset_of!(SignalInfo, name), &signal.name);
        }
    }

    fn exceptions(&mut self) {
        let names = &self.program.module.exceptions;
        let rows = self.table::<Name>(offset_of!(Image, exceptions), names.len());
        rows.zip(names).for_each(|(at, name)| self.name(at, name));
    }

    fn sites(&mut self) {
        let sites = std::mem::take(&mut self.program.sites.table);
        for (at, site) in self.table::<Site>(offset_of!(Image, sites), sites.len()).zip(sites) {
            self.u32(at + offset_of!(Site, file), site.file.0);
            self.u32(at + offset_of!(Site, line), site.line);
            self.u32(at + offset_of!(Site, procedure), site.procedure.0);
            self.u32(at + offset_of!(Site, inlined_at), site.inlined_at);
        }
    }

    fn call_sites(&mut self) -> Result<(), Error> {
        let calls = std::mem::take(&mut self.program.call_sites);
        let rows = self.table::<CallSite>(offset_of!(Image, call_sites), calls.len());
        for (at, call) in rows.zip(calls) {
            let function = self.program.function(call.function)?.into();
            let offset = call.return_offset.into();
            self.pointer(at + offset_of!(CallSite, return_address), function, offset);
            self.u64(at + offset_of!(CallSite, site), call.site.into());
        }
        Ok(())
    }

    fn names(&mut self) {
        let text = std::mem::take(&mut self.program.sites.text);
        let rows = self.table::<u8>(offset_of!(Image, names), text.len());
        rows.zip(text).for_each(|(at, byte)| self.bytes[at] = byte);
    }

    /// Makes room for a table, points the image's `field` at it, and gives the offsets of its rows.
    fn table<T>(&mut self, field: usize, count: usize) -> impl Iterator<Item = usize> + use<T> {
        let start = self.bytes.len().next_multiple_of(align_of::<T>());
        self.bytes.resize(start + count * size_of::<T>(), 0);
        self.pointer(field + offset_of!(Table<T>, first), self.id.into(), start as i64);
        self.u64(field + offset_of!(Table<T>, count), count as u64);
        (start..self.bytes.len()).step_by(size_of::<T>())
    }

    fn pointer(&mut self, at: usize, target: ModuleRelocTarget, addend: i64) {
        let target = self.description.import_global_value(target);
        self.description.write_data_addr(at as u32, target, addend);
    }

    fn name(&mut self, at: usize, name: &str) {
        let name = self.program.sites.name(name);
        self.u32(at, name.0);
    }

    fn u32(&mut self, at: usize, number: u32) {
        self.bytes[at..at + 4].copy_from_slice(&number.to_le_bytes());
    }

    fn u64(&mut self, at: usize, number: u64) {
        self.bytes[at..at + 8].copy_from_slice(&number.to_le_bytes());
    }
}
