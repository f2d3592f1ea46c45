//! The source line of an instruction, from the DWARF line tables of an ELF file.

use gimli::{Dwarf, EndianSlice, LineRow, LittleEndian, SectionId, Unit};
use object::{Object, ObjectSection};

type Bytes<'a> = EndianSlice<'a, LittleEndian>;

/// As `FILE:LINE`. None if the tables are absent or damaged, or do not cover the address.
pub(crate) fn source_line(elf: &[u8], address: u64) -> Option<String> {
    let file = object::File::parse(elf).ok()?;
    let section = |id: SectionId| {
        let bytes = file.section_by_name(id.name()).map_or(Ok(&[][..]), |section| section.data());
        bytes.map(|bytes| Bytes::new(bytes, LittleEndian))
    };
    let dwarf = Dwarf::load(section).ok()?;
    let units = dwarf.units().map_while(Result::ok);
    units.filter_map(|unit| dwarf.unit(unit).ok()).find_map(|unit| within(&dwarf, &unit, address))
}

fn within(dwarf: &Dwarf<Bytes>, unit: &Unit<Bytes>, address: u64) -> Option<String> {
    let mut rows = unit.line_program.clone()?.rows();
    let mut previous = None::<LineRow>;
    loop {
        let (header, &next) = rows.next_row().ok()??;
        if let Some(row) = previous.filter(|row| (row.address()..next.address()).contains(&address))
        {
            let file = dwarf.attr_string(unit, row.file(header)?.path_name()).ok()?;
            return Some(format!("{}:{}", file.to_string_lossy(), row.line()?));
        }
        previous = Some(next).filter(|row| !row.end_sequence());
    }
}
