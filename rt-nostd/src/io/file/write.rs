//! Writing, replacing and removing records.

use super::layout::Measure;
use super::{File, FileError, FileStore, Layout, Position};
use crate::io::characters::utf8;
use crate::io::line::FORM_FEED;
use crate::io::transfer::Written;

type Result<T = ()> = core::result::Result<T, FileError>;

/// Where the carriage is in a file of lines.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Column {
    /// Nothing has been written since CONNECT, so positioning does not apply (7.5.7).
    Unused,
    NewLine,
    InLine,
}

impl File {
    /// Writes the last record of the file, and answers the position after it.
    pub fn append(
        &mut self,
        store: &mut dyn FileStore,
        position: Position,
        record: &Written<'_>,
    ) -> Result<Position> {
        let length = self.stored_length(record)?;
        let mut at = self.reach(store, position)?;
        if self.layout != Some(Layout::Lines) {
            self.put(store, &mut at, record)?;
        } else {
            let positioning = record.positioning;
            if self.column == Column::InLine && positioning.on_new_line() {
                self.window.write(store, &mut at, b"\n")?;
                self.column = Column::NewLine;
            }
            if self.column != Column::Unused && positioning.new_page {
                self.window.write(store, &mut at, &[FORM_FEED])?;
            }
            self.put(store, &mut at, record)?;
            self.window.write(store, &mut at, positioning.ending())?;
            match positioning.ending() {
                b"\n" => self.column = Column::NewLine,
                b"" if length == 0 => {}
                _ => self.column = Column::InLine,
            }
        }
        Ok(Position { offset: at - self.first, records: 0 })
    }

    /// Writes a record in place of the one at `position`. In a file of lines it is one whole line.
    pub fn replace(
        &mut self,
        store: &mut dyn FileStore,
        position: Position,
        record: &Written<'_>,
    ) -> Result {
        let lines = self.layout == Some(Layout::Lines);
        let breaks = |(at, unit)| matches!((at, unit), (_, 0x0A | 0x0D) | (0, 0x0C));
        if lines && record.characters().iter().enumerate().any(breaks) {
            return Err(FileError);
        }
        let length = self.stored_length(record)? + u64::from(lines);
        let mut at = self.reach(store, position)?;
        if let Some(end) = self.end_of_record(store, at - self.first)?
            && self.first + end != at + length
        {
            self.window.shift(store, self.first + end, at + length)?;
            self.marks
                .shift_after(position.records, (at + length) as i64 - (self.first + end) as i64);
        }
        self.put(store, &mut at, record)?;
        self.window.write(store, &mut at, if lines { b"\n" } else { b"" })
    }

    /// Removes the records after `position`. If none remain, the file has no layout.
    pub fn truncate(&mut self, store: &mut dyn FileStore, position: Position) -> Result {
        let offset = self.seek(store, position)?.offset;
        if offset == 0 {
            self.layout = None;
            return self.window.resize(store, 0);
        }
        self.window.resize(store, self.window.size().min(self.first + offset))
    }

    /// Ends the last line, if the file stops in the middle of one. Answers `position` as it is then.
    pub fn end_line(&mut self, store: &mut dyn FileStore, position: Position) -> Result<Position> {
        let end = self.end().offset;
        let mut size = self.window.size();
        if self.layout == Some(Layout::Lines)
            && end > 0
            && self.window.at(store, size - 1)?.first() != Some(&b'\n')
        {
            self.window.write(store, &mut size, b"\n")?;
            self.marks = super::Marks::NONE;
            return Ok(Position {
                offset: position.offset + u64::from(position.offset == end),
                ..position
            });
        }
        Ok(position)
    }

    /// The file offset of `position`, after adding the header and any records that are missing.
    fn reach(&mut self, store: &mut dyn FileStore, position: Position) -> Result<u64> {
        if self.window.size() == 0
            && let Some(header) = self.layout.and_then(Layout::header)
        {
            self.window.write(store, &mut 0, &header)?;
        }
        let Position { offset, records: missing } = self.seek(store, position)?;
        let mut at = self.first + offset;
        let slot = match self.layout {
            _ if missing == 0 => return Ok(at),
            Some(Layout::Fixed(measure)) => measure.slot(),
            Some(Layout::Variable) => Measure::BYTES,
            _ => 1,
        };
        let end = missing.saturating_mul(slot).saturating_add(at);
        self.window.resize(store, end)?;
        while self.layout == Some(Layout::Lines) && at < end {
            self.window.write(store, &mut at, b"\n")?;
        }
        Ok(end)
    }

    /// How many bytes `put` writes. Fails for a record that cannot be stored.
    fn stored_length(&self, record: &Written<'_>) -> Result<u64> {
        let bytes = record.bytes.len() as u64;
        match self.layout {
            Some(Layout::Fixed(measure)) => Ok(measure.slot()),
            Some(Layout::Variable) => record.measure().map(|_| Measure::BYTES + bytes),
            _ if record.mode.character_bytes == 1 => Ok(bytes),
            _ => utf8(record.characters()).map(|unit| Ok(unit.ok_or(FileError)?.1 as u64)).sum(),
        }
    }

    fn put(&mut self, store: &mut dyn FileStore, at: &mut u64, record: &Written<'_>) -> Result {
        match self.layout {
            Some(Layout::Fixed(_)) if record.bytes.is_empty() => {
                self.window.write(store, at, &[0])?
            }
            Some(Layout::Variable) => self.window.write(store, at, &record.measure()?.encode())?,
            Some(Layout::Lines) if record.mode.character_bytes == 2 => {
                let mut encoded = utf8(record.characters()).flatten();
                return encoded
                    .try_for_each(|(bytes, n)| self.window.write(store, at, &bytes[..n]));
            }
            _ => {}
        }
        self.window.write(store, at, record.bytes)
    }
}

impl Written<'_> {
    fn measure(&self) -> Result<Measure> {
        Measure::of(self.mode, self.extent).ok_or(FileError)
    }
}
