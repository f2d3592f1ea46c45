//! Puts the debug sections in the object file, with their relocations.

use crate::Error;
use cranelift_object::object::write::{self as object, Object, SymbolId};
use cranelift_object::object::{RelocationEncoding, RelocationFlags, RelocationKind, SectionKind};
use gimli::write::{
    DwarfUnit, EndianVec, FrameTable, RelocateWriter, Relocation, RelocationTarget, Sections,
};
use gimli::{LittleEndian, SectionId};
use std::collections::BTreeMap;

#[derive(Clone)]
pub(super) struct Section {
    bytes: EndianVec<LittleEndian>,
    relocations: Vec<Relocation>,
}

impl RelocateWriter for Section {
    type Writer = EndianVec<LittleEndian>;

    fn writer(&self) -> &Self::Writer {
        &self.bytes
    }

    fn writer_mut(&mut self) -> &mut Self::Writer {
        &mut self.bytes
    }

    fn relocate(&mut self, relocation: Relocation) {
        self.relocations.push(relocation);
    }
}

pub(super) fn encode(
    dwarf: &mut DwarfUnit,
    frames: &FrameTable,
) -> gimli::write::Result<Sections<Section>> {
    let empty = Section { bytes: EndianVec::new(LittleEndian), relocations: Vec::new() };
    let mut sections = Sections::new(empty);
    dwarf.write(&mut sections)?;
    frames.write_debug_frame(&mut sections.debug_frame)?;
    Ok(sections)
}

/// `targets` has the symbol that each relocation names by its index.
pub(super) fn add(
    object: &mut Object,
    sections: Sections<Section>,
    targets: &[SymbolId],
) -> Result<(), Error> {
    let mut added = BTreeMap::<SectionId, _>::new();
    sections.for_each(|id, section| {
        if !section.bytes.slice().is_empty() {
            let own = object.add_section(Vec::new(), id.name().into(), SectionKind::Debug);
            object.append_section_data(own, section.bytes.slice(), 1);
            added.insert(id, (own, &section.relocations));
        }
        Ok::<_, Error>(())
    })?;
    for &(section, relocations) in added.values() {
        for &Relocation { offset, size, target, addend, .. } in relocations {
            let symbol = match target {
                RelocationTarget::Symbol(index) => targets[index],
                RelocationTarget::Section(id) => object.section_symbol(added[&id].0),
            };
            let (kind, encoding) = (RelocationKind::Absolute, RelocationEncoding::Generic);
            let flags = RelocationFlags::Generic { kind, encoding, size: size * 8 };
            let relocation = object::Relocation { offset: offset as u64, symbol, addend, flags };
            object
                .add_relocation(section, relocation)
                .map_err(|error| Error::Assemble(error.to_string()))?;
        }
    }
    Ok(())
}
