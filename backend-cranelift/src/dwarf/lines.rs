//! The table from addresses to lines.

use super::Writer;
use crate::code_map::CodeMap;
use chill_middle::Position;
use chill_middle::debug::Scope;
use gimli::write::{FileId, LineString};

impl Writer<'_> {
    /// A breakpoint can only be on a row that is a statement, and in optimised code those are the
    /// ones where memory is as the source says.
    pub(super) fn lines(&mut self, map: &CodeMap, procedure: Scope) {
        let Some(heading) = self.info.heading(procedure) else { return };
        let start = self.code_address(map, 0);
        self.dwarf.unit.line_program.begin_sequence(Some(start));
        self.row(0, heading, true, false);
        let (mut last, mut in_prologue) = ((heading, true), true);
        for stretch in &map.stretches {
            let (position, statement) = (stretch.position, stretch.in_order || self.info.exact);
            // Exact code stores its parameters under the position of the heading.
            let ends_prologue =
                in_prologue && !(self.info.exact && self.same_place(position, heading));
            if ends_prologue || !self.same_line(position, last.0) || (statement && !last.1) {
                let statement = statement || ends_prologue && self.same_line(position, heading);
                self.row(stretch.code.start, position, statement, ends_prologue);
                last = (position, statement);
            }
            in_prologue &= !ends_prologue;
        }
        self.dwarf.unit.line_program.end_sequence(map.size().into());
    }

    pub(super) fn file(&mut self, position: Position) -> FileId {
        let (name, lines) =
            (&*self.module.position_data(position).file, &mut self.dwarf.unit.line_program);
        *self.files.entry(name).or_insert_with(|| {
            lines.add_file(LineString::String(name.into()), lines.default_directory(), None)
        })
    }

    fn same_place(&self, first: Position, second: Position) -> bool {
        let column = |position| self.module.position_data(position).column;
        self.same_line(first, second) && column(first) == column(second)
    }

    fn same_line(&self, first: Position, second: Position) -> bool {
        let [first, second] = [first, second].map(|position| self.module.position_data(position));
        (first.line, first.inlined_at, &first.file)
            == (second.line, second.inlined_at, &second.file)
    }

    fn row(&mut self, offset: u32, position: Position, statement: bool, ends_prologue: bool) {
        let (file, place) = (self.file(position), self.module.position_data(position));
        let row = self.dwarf.unit.line_program.row();
        (row.file, row.line, row.column) = (file, place.line.into(), place.column.into());
        (row.address_offset, row.is_statement) = (offset.into(), statement);
        row.prologue_end = ends_prologue;
        self.dwarf.unit.line_program.generate_row();
    }
}
