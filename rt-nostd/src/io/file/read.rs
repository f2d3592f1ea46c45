//! Finding and reading records.

use chill_abi::Status;
use chill_abi::io::RecordMode;

use super::layout::Measure;
use super::marks::Mark;
use super::window::Window;
use super::{File, FileError, FileStore, Layout, Position};
use crate::io::Outcome;
use crate::io::line::{Line, Source, skip_line_feed};
use crate::io::utf16::Decoded;

/// A record that is in the file.
pub(in crate::io) struct Found {
    /// READFAIL if it is not a value of the record mode.
    pub extent: Outcome<u64>,
    pub next: Position,
}

impl File {
    /// Reads as much of the record at `position` as `into` has room for.
    pub fn read(
        &mut self,
        store: &mut dyn FileStore,
        position: Position,
        mode: &RecordMode,
        into: &mut [u8],
    ) -> Result<Option<Found>, FileError> {
        let Position { offset, records: 0 } = self.seek(store, position)? else { return Ok(None) };
        let found = |extent, offset| Found { extent, next: Position { offset, records: 0 } };
        if self.layout == Some(Layout::Lines) {
            let line = self.line(store, offset, into, mode.character_bytes == 2)?;
            return Ok(line.map(|(line, next)| found(line.extent(mode), next)));
        }
        let Some((measure, start, next)) = self.measure(store, offset)? else { return Ok(None) };
        let whole = self.first + next <= self.window.size();
        let extent = measure.extent_in(mode).filter(|_| whole).ok_or(Status::READFAIL);
        if extent.is_ok() {
            let count = into.len().min(measure.bytes as usize);
            self.window.read(store, self.first + start, &mut into[..count])?;
        }
        Ok(Some(found(extent, next)))
    }

    /// The same position, with a count only of the records that the file lacks to reach it.
    pub(super) fn seek(
        &mut self,
        store: &mut dyn FileStore,
        Position { offset, records }: Position,
    ) -> Result<Position, FileError> {
        if records == 0 {
            return Ok(Position { offset, records });
        }
        if let Some(Layout::Fixed(measure)) = self.layout {
            let passed = records.min(self.end().offset.saturating_sub(offset) / measure.slot());
            return Ok(Position {
                offset: offset + passed * measure.slot(),
                records: records - passed,
            });
        }
        let mut mark = self.marks.before(records).unwrap_or(Mark { number: 0, offset });
        while mark.number < records
            && let Some(next) = self.end_of_record(store, mark.offset)?
        {
            mark = Mark { number: mark.number + 1, offset: next };
            self.marks.pass(mark);
        }
        Ok(Position { offset: mark.offset, records: records - mark.number })
    }

    pub(super) fn end_of_record(
        &mut self,
        store: &mut dyn FileStore,
        offset: u64,
    ) -> Result<Option<u64>, FileError> {
        Ok(match self.layout {
            Some(Layout::Lines) => self.line(store, offset, &mut [], false)?.map(|(_, next)| next),
            _ => self.measure(store, offset)?.map(|(_, _, next)| next),
        })
    }

    /// The line at `offset`, and where the next starts.
    fn line<'a>(
        &mut self,
        store: &mut dyn FileStore,
        offset: u64,
        into: &'a mut [u8],
        wide: bool,
    ) -> Result<Option<(Line<'a>, u64)>, FileError> {
        let mut reader = Reader { window: &mut self.window, store, offset: self.first + offset };
        let line = Line::read(&mut Decoded::new(&mut reader, self.order), into, wide)
            .map_err(|_| FileError)?;
        let mut next = reader.offset;
        if line.as_ref().is_some_and(|line| line.ended_by_return)
            && skip_line_feed(&mut Decoded::new(&mut reader, self.order)).map_err(|_| FileError)?
        {
            next = reader.offset;
        }
        Ok(line.map(|line| (line, next - self.first)))
    }

    /// The measure of the record at `offset`, where its value starts, and where the next starts.
    fn measure(
        &mut self,
        store: &mut dyn FileStore,
        offset: u64,
    ) -> Result<Option<(Measure, u64, u64)>, FileError> {
        if offset >= self.end().offset {
            return Ok(None);
        }
        if let Some(Layout::Fixed(measure)) = self.layout {
            return Ok(Some((measure, offset, offset + measure.slot())));
        }
        let (start, mut stored) = (offset + Measure::BYTES, [0; _]);
        if start <= self.end().offset {
            self.window.read(store, self.first + offset, &mut stored)?;
        }
        let measure = Measure::decode(stored);
        Ok(Some((measure, start, start + u64::from(measure.bytes))))
    }
}

struct Reader<'a> {
    window: &'a mut Window,
    store: &'a mut dyn FileStore,
    offset: u64,
}

impl Source for Reader<'_> {
    fn peek(&mut self) -> Outcome<&[u8]> {
        self.window.at(self.store, self.offset).map_err(|_| Status::READFAIL)
    }

    fn consume(&mut self, count: usize) {
        self.offset += count as u64;
    }
}
