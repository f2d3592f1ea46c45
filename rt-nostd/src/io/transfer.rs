//! Record transfers (Z.200 7.4.9), to a file or the console.

use core::{ptr, slice};

use chill_abi::Status;
use chill_abi::io::{Access, Carriage, NO_SUCH_INDEX, RecordForm, RecordMode, RecordRead};

use super::characters::Chars;
use super::console::output_stream;
use super::file::value_bytes;
use super::line::Positioning;
use super::varying::Header;
use super::{Outcome, answer, status};
use crate::kernel::{Flush, Kernel};

/// The way to the code for files.
pub(super) struct FileRoutines {
    pub connected: fn(&mut Kernel<'_>, &Access) -> bool,
    pub read: fn(&mut Kernel<'_>, &Access, Wanted<'_>) -> Outcome<Option<u64>>,
    pub write: fn(&mut Kernel<'_>, &Access, &Written<'_>) -> Outcome,
    pub deliver: fn(&mut Kernel<'_>, Flush),
}

/// A record to be read. Its index, like that of one to be written, is counted from the lower bound.
pub(super) struct Wanted<'a> {
    pub mode: &'a RecordMode,
    pub index: u64,
    pub into: &'a mut [u8],
    /// The only extent that the store location can take.
    pub extent: Option<u64>,
}

pub(super) struct Written<'a> {
    pub mode: &'a RecordMode,
    pub index: u64,
    pub bytes: &'a [u8],
    pub extent: u64,
    pub positioning: Positioning,
}

impl Written<'_> {
    /// The record, which is a character string.
    pub fn characters(&self) -> Chars {
        let wide = self.mode.character_bytes == 2;
        // SAFETY: the view is of `bytes`, which are those of an aligned string.
        unsafe { Chars::new(self.bytes.as_ptr(), self.bytes.len() >> usize::from(wide), wide) }
    }
}

impl Kernel<'_> {
    /// # Safety
    ///
    /// `store` must be null or a location of the record mode, with `extent` elements if that is
    /// given. The other pointers must be to what their types say.
    pub(crate) unsafe fn read_record(
        &mut self,
        access: *const Access,
        mode: *const RecordMode,
        index: u64,
        store: *mut u8,
        extent: u64,
        result: *mut RecordRead,
    ) -> Status {
        // SAFETY: the caller's promise.
        let (access, mode) = unsafe { (&*access, &*mode) };
        let extent = (extent != RecordRead::ANY_EXTENT).then_some(extent);
        let store = if store.is_null() { self.implicit_location(access, mode) } else { Ok(store) };
        let read = store.and_then(|address| {
            let short = mode.form == RecordForm::ShortVarying;
            let header = (short || mode.form == RecordForm::Varying).then_some(Header { short });
            let room = value_bytes(mode, extent.unwrap_or(mode.most)) as usize;
            // SAFETY: the location holds a value of that extent, after its actual length if any.
            let into = unsafe {
                slice::from_raw_parts_mut(address.add(header.map_or(0, Header::bytes)), room)
            };
            let Some(extent) = self.read_from(access, Wanted { mode, index, into, extent })? else {
                return Ok(RecordRead { address: ptr::null_mut(), extent: 0 });
            };
            if let Some(header) = header {
                // SAFETY: a varying string starts with its actual length.
                unsafe { header.write(address, extent as usize) };
            }
            Ok(RecordRead { address, extent })
        });
        // SAFETY: the caller's promise.
        unsafe { answer(result, read) }
    }

    /// # Safety
    ///
    /// `value` must be a value with `extent` elements; of a varying string, its elements alone.
    pub(crate) unsafe fn write_record(
        &mut self,
        access: *const Access,
        mode: *const RecordMode,
        index: u64,
        value: *const u8,
        extent: u64,
    ) -> Status {
        // SAFETY: compiled code passes a location and a constant.
        let (access, mode) = unsafe { (&*access, &*mode) };
        if !(mode.least..=mode.most).contains(&extent) {
            return Status::RANGEFAIL;
        }
        let bytes = match value_bytes(mode, extent) as usize {
            0 => &[],
            // SAFETY: the caller's promise.
            length => unsafe { slice::from_raw_parts(value, length) },
        };
        let positioning = Positioning { carriage: Carriage::NextRecord, new_page: false };
        status(self.write_to(access, &Written { mode, index, bytes, extent, positioning }))
    }

    /// Reads a record, and answers its extent unless it is not in the file.
    pub(super) fn read_from(
        &mut self,
        access: &Access,
        wanted: Wanted<'_>,
    ) -> Outcome<Option<u64>> {
        if let Some(files) = self.route(access, wanted.index)? {
            return (files.read)(self, access, wanted);
        }
        if access.console != Access::STDIN {
            return Err(Status::READFAIL);
        }
        match (self.read_line(wanted.mode, wanted.into)?, wanted.extent) {
            (Some(found), Some(extent)) if found != extent => Err(Status::RANGEFAIL),
            (found, _) => Ok(found),
        }
    }

    pub(super) fn write_to(&mut self, access: &Access, record: &Written<'_>) -> Outcome {
        if let Some(files) = self.route(access, record.index)? {
            return (files.write)(self, access, record);
        }
        let stream = output_stream(access).ok_or(Status::WRITEFAIL)?;
        self.write_line(stream, record.bytes, record.positioning);
        Ok(())
    }

    /// The routines for files if the access is connected, or none if it transfers to the console.
    pub(super) fn route(
        &mut self,
        access: &Access,
        index: u64,
    ) -> Outcome<Option<&'static FileRoutines>> {
        let files = self.io.file_routines.filter(|_| access.connection != 0);
        match files.filter(|files| (files.connected)(self, access)) {
            None if access.console == 0 => Err(Status::NOTCONNECTED),
            _ if index == NO_SUCH_INDEX => Err(Status::RANGEFAIL),
            files => Ok(files),
        }
    }

    fn implicit_location(&mut self, access: &Access, mode: &RecordMode) -> Outcome<*mut u8> {
        let size = mode.size as usize;
        let location = if self.route(access, 0)?.is_some() {
            let (connection, mut files) = self.connection(access)?;
            connection.implicit_location.provide(files.storage(), size).map(<[u8]>::as_mut_ptr)
        } else {
            self.io
                .console
                .implicit_location
                .provide(&mut self.storage, size)
                .map(<[u8]>::as_mut_ptr)
        };
        location.ok_or(Status::READFAIL)
    }
}
