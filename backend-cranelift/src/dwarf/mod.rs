//! Debug information in DWARF 4: one unit for the whole program.

mod frames;
mod lines;
mod scopes;
mod sections;
mod types;
mod variables;

use crate::Error;
use crate::code_map::CodeMap;
use chill_middle::debug::{Info, Scope, TypeId};
use chill_middle::{Base, Module, Position};
use cranelift_codegen::isa::TargetIsa;
use cranelift_object::object::write::{Object, SymbolId};
use gimli::write::{
    Address, AttributeValue, DwarfUnit, FileId, LineProgram, LineString, Range, RangeList,
    UnitEntryId,
};
use gimli::{DwAt, DwTag, Encoding, Format, LineEncoding};
use rustc_hash::{FxHashMap, FxHashSet};

/// GDB has no mode for the source languages, and C's is the one that most people know.
const LANGUAGE: gimli::DwLang = gimli::DW_LANG_C11;

/// File names are kept as they were given, and no build records the folder that it ran in.
const FOLDER: &str = ".";

/// The symbol of each function and data object that the object file has.
pub(crate) type SymbolTable = FxHashMap<Base, SymbolId>;

/// Adds the debug sections to an object file.
pub(crate) fn write(
    object: &mut Object,
    isa: &dyn TargetIsa,
    (module, info): (&Module, &Info),
    maps: &[CodeMap],
    symbols: &SymbolTable,
) -> Result<(), Error> {
    let _span = tracing::info_span!("dwarf").entered();
    let mut writer = Writer::new(module, info, maps, symbols);
    let mut ranges = Vec::new();
    for map in maps {
        let procedure =
            module.functions[map.function].body.as_ref().and_then(|it| it.locals.procedure);
        if let Some(procedure) = procedure {
            writer.lines(map, procedure);
            writer.procedure(map, procedure);
            ranges.push(writer.range(map, 0..map.size()));
        }
    }
    writer.globals();
    let (root, ranges) =
        (writer.dwarf.unit.root(), writer.dwarf.unit.ranges.add(RangeList(ranges)));
    writer.set(root, gimli::DW_AT_ranges, AttributeValue::RangeListRef(ranges));
    let frames = frames::table(&mut writer, isa, maps);
    let assemble = |error: gimli::write::Error| Error::Assemble(error.to_string());
    sections::add(
        object,
        sections::encode(&mut writer.dwarf, &frames).map_err(assemble)?,
        &writer.targets,
    )
}

struct Writer<'a> {
    module: &'a Module,
    info: &'a Info,
    symbols: &'a SymbolTable,
    dwarf: DwarfUnit,
    /// What each [`Address::Symbol`] stands for.
    targets: Vec<SymbolId>,
    files: FxHashMap<&'a str, FileId>,
    types: FxHashMap<TypeId, UnitEntryId>,
    /// The types that have an entry but no attributes yet.
    unwritten: Vec<(TypeId, UnitEntryId)>,
    /// The entry that the inlined copies of each procedure refer to.
    origins: FxHashMap<Scope, UnitEntryId>,
    /// The data objects that may fall behind their variables.
    distrusted: FxHashSet<Base>,
}

impl<'a> Writer<'a> {
    fn new(module: &'a Module, info: &'a Info, maps: &[CodeMap], symbols: &'a SymbolTable) -> Self {
        let encoding =
            Encoding { address_size: module.pointer_bytes, format: Format::Dwarf32, version: 4 };
        let by_passes = module.bodies().flat_map(|(_, body)| &body.locals.distrusted);
        let by_cranelift = maps.iter().flat_map(|map| &map.distrusted);
        let distrusted = by_passes.chain(by_cranelift).filter(|base| matches!(base, Base::Data(_)));
        let (targets, files, types, unwritten, origins) = Default::default();
        let (dwarf, distrusted) = (DwarfUnit::new(encoding), distrusted.copied().collect());
        let mut writer = Self {
            module,
            info,
            symbols,
            dwarf,
            targets,
            files,
            types,
            unwritten,
            origins,
            distrusted,
        };
        writer.begin_unit(encoding);
        writer
    }

    /// The unit is named for the file where the outermost process starts.
    fn begin_unit(&mut self, encoding: Encoding) {
        let module = self.module;
        let entry =
            module.processes.first().and_then(|it| module.functions[it.entry].body.as_ref());
        let start = entry.and_then(|body| self.info.heading(body.locals.procedure?));
        let name = start.map_or("program", |start| &module.position_data(start).file);
        let [folder, file] = [FOLDER, name].map(|text| LineString::String(text.into()));
        self.dwarf.unit.line_program =
            LineProgram::new(encoding, LineEncoding::default(), folder, None, file, None);
        let root = self.dwarf.unit.root();
        self.set_text(root, gimli::DW_AT_producer, concat!("chill ", env!("CARGO_PKG_VERSION")));
        self.set_text(root, gimli::DW_AT_name, name);
        self.set_text(root, gimli::DW_AT_comp_dir, FOLDER);
        self.set(root, gimli::DW_AT_language, AttributeValue::Language(LANGUAGE));
        self.set(root, gimli::DW_AT_low_pc, AttributeValue::Address(Address::Constant(0)));
    }

    /// None for an object that is not in the program.
    fn address(&mut self, object: Base, offset: u64) -> Option<Address> {
        self.targets.push(*self.symbols.get(&object)?);
        Some(Address::Symbol { symbol: self.targets.len() - 1, addend: offset as i64 })
    }

    fn code_address(&mut self, map: &CodeMap, offset: u32) -> Address {
        self.address(Base::Function(map.function), offset.into())
            .expect("compiled code has a symbol")
    }

    fn range(&mut self, map: &CodeMap, code: std::ops::Range<u32>) -> Range {
        Range::StartLength { begin: self.code_address(map, code.start), length: code.len() as u64 }
    }

    fn add(&mut self, parent: UnitEntryId, tag: DwTag) -> UnitEntryId {
        self.dwarf.unit.add(parent, tag)
    }

    fn set(&mut self, entry: UnitEntryId, name: DwAt, value: AttributeValue) {
        self.dwarf.unit.get_mut(entry).set(name, value);
    }

    fn set_number(&mut self, entry: UnitEntryId, name: DwAt, number: impl Into<i128>) {
        let number = number.into();
        let value = u64::try_from(number)
            .map_or(AttributeValue::Sdata(number as i64), AttributeValue::Udata);
        self.set(entry, name, value);
    }

    /// A string in DWARF ends at the first zero byte.
    fn set_text(&mut self, entry: UnitEntryId, name: DwAt, text: &str) {
        let text = self.dwarf.strings.add(text.replace('\0', ""));
        self.set(entry, name, AttributeValue::StringRef(text));
    }

    fn set_place(&mut self, entry: UnitEntryId, [file, line]: [DwAt; 2], position: Position) {
        let index = self.file(position);
        self.set(entry, file, AttributeValue::FileIndex(Some(index)));
        self.set_number(entry, line, self.module.position_data(position).line);
    }

    fn set_declaration(&mut self, entry: UnitEntryId, name: &str, position: Position) {
        self.set_text(entry, gimli::DW_AT_name, name);
        self.set_place(entry, [gimli::DW_AT_decl_file, gimli::DW_AT_decl_line], position);
    }
}
