//! A file as an array of records (Z.200 7.1).

mod layout;
mod marks;
mod ram;
mod read;
mod store;
mod window;
mod write;

use chill_abi::io::RecordMode;

use self::layout::HEADER_BYTES;
pub(super) use self::layout::{Layout, value_bytes};
use self::marks::Marks;
pub(super) use self::ram::{RamFiles, RamStore};
pub use self::store::{FileError, FileStatus, FileStore, Handle};
use self::window::{WINDOW_BYTES, Window};
use self::write::Column;
use super::heap::Bytes;
use super::utf16::ByteOrder;
use crate::Platform;
use crate::storage::Storage;

/// The place between two records: so many records on from the one that starts at `offset`, which
/// is counted from the first. It may be beyond the end of the file.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Position {
    offset: u64,
    records: u64,
}

impl Position {
    pub fn after(self, records: u64) -> Self {
        Self { records: self.records.saturating_add(records), ..self }
    }
}

/// Positions in it that have a count of records must all have the same offset.
pub(super) struct File {
    window: Window,
    /// `None` while the file is empty and nothing has been chosen.
    layout: Option<Layout>,
    /// Where the records start.
    first: u64,
    /// Present if the lines are UTF-16, which is read but never written.
    order: Option<ByteOrder>,
    marks: Marks,
    column: Column,
}

/// The platform's files or, if it has none, those in storage.
pub(super) struct Files<'a> {
    pub platform: &'a mut dyn Platform,
    pub ram: RamStore<'a>,
}

impl Files<'_> {
    pub fn store(&mut self) -> &mut dyn FileStore {
        self.platform.files().unwrap_or(&mut self.ram)
    }

    pub fn storage(&mut self) -> &mut Storage {
        self.ram.storage
    }

    /// Opens a file and finds its layout. A device that is written to is not read.
    pub fn open(
        &mut self,
        name: &[u8],
        status: FileStatus,
        write: bool,
    ) -> Result<File, FileError> {
        let read = status.seekable || !write;
        let handle = self.store().open(name, read, write)?;
        let size = self.store().size(handle);
        let buffer = Bytes::zeroed(self.storage(), WINDOW_BYTES).unwrap_or_default();
        let usable = size.is_ok() && !buffer.is_empty();
        let window = Window::new(handle, buffer, size.unwrap_or(0));
        let layout = (!status.seekable).then_some(Layout::Lines);
        let mut file = File {
            window,
            layout,
            first: 0,
            order: None,
            marks: Marks::NONE,
            column: Column::Unused,
        };
        if !usable
            || (read && file.recognise(self.store()).is_err())
            || (write && file.order.is_some())
        {
            self.close(file);
            return Err(FileError);
        }
        Ok(file)
    }

    /// Drops whatever has not been flushed.
    pub fn close(&mut self, file: File) {
        self.store().close(file.window.handle);
        file.window.buffer.free(self.storage());
    }
}

impl File {
    fn recognise(&mut self, store: &mut dyn FileStore) -> Result<(), FileError> {
        let start = self.window.at(store, 0)?;
        if !start.is_empty() {
            let (layout, first) = Layout::recognise(start)?;
            (self.layout, self.first, self.order) = (Some(layout), first, ByteOrder::of(start));
        }
        Ok(())
    }

    pub fn layout(&self) -> Option<Layout> {
        self.layout
    }

    /// Gives a file that has no layout the one that suits `mode`.
    pub fn adopt(&mut self, mode: &RecordMode) -> Result<(), FileError> {
        if self.layout.is_none() {
            let layout = Layout::suiting(mode)?;
            self.first = layout.header().map_or(0, |_| HEADER_BYTES as u64);
            self.layout = Some(layout);
        }
        Ok(())
    }

    pub fn end(&self) -> Position {
        Position { offset: self.window.size().saturating_sub(self.first), records: 0 }
    }

    pub fn flush(&mut self, store: &mut dyn FileStore) -> Result<(), FileError> {
        self.window.flush(store)
    }
}
