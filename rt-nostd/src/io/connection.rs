//! The data transfer state of an association (Z.200 7.4.6, 7.4.9).

use chill_abi::Status;
use chill_abi::io::{RecordForm, RecordMode, Usage, Where};

use super::Outcome;
use super::association::Associated;
use super::file::{File, FileError, FileStatus, FileStore, Files, Layout, Position};
use super::heap::Bytes;
use super::transfer::{FileRoutines, Wanted, Written};
use crate::kernel::{Flush, Kernel};

pub(super) static FILE_ROUTINES: FileRoutines = FileRoutines {
    connected: |kernel, access| kernel.connection(access).is_ok(),
    read: |kernel, access, wanted| {
        let (connection, mut files) = kernel.connection(access)?;
        connection.read(files.store(), wanted)
    },
    write: |kernel, access, record| {
        let (connection, mut files) = kernel.connection(access)?;
        connection.write(files.store(), record)
    },
    deliver: |kernel, flush| match flush {
        Flush::Pause => flush_all(kernel),
        Flush::Exit => {
            let (associations, mut files) = kernel.files();
            associations.iter_mut().for_each(|associated| associated.abandon(&mut files));
        }
    },
};

/// Writes what is buffered. A failure is remembered, and caused by the next use of its connection.
pub(super) fn flush_all(kernel: &mut Kernel<'_>) {
    let (associations, mut files) = kernel.files();
    for connection in associations.iter_mut().filter_map(|to| to.connection.as_mut()) {
        _ = connection.file.flush(files.store());
    }
}

/// The arguments of CONNECT.
pub(super) struct Request<'a> {
    pub serial: u64,
    pub mode: &'a RecordMode,
    pub usage: Usage,
    pub position: Where,
    /// Counted from the lower bound.
    pub index: u64,
}

pub(super) struct Connection {
    pub serial: u64,
    pub usage: Usage,
    pub out_of_file: bool,
    pub variable: bool,
    /// Where READRECORD stores a record if it is given no location.
    pub implicit_location: Bytes,
    file: File,
    /// The base index, if the access has an index mode.
    base: Option<Position>,
    current: Position,
    /// The program has been told that records were lost.
    failed: bool,
}

impl Connection {
    pub fn open(
        files: &mut Files<'_>,
        associated: &Associated,
        request: &Request<'_>,
    ) -> Result<Self, FileError> {
        let Request { serial, mode, usage, .. } = *request;
        let status =
            files.store().status(&associated.name).filter(|&status| request.allowed(status));
        let status = status.ok_or(FileError)?;
        let same = associated.connection.as_ref().map(|connection| connection.current);
        let mut file = files.open(&associated.name, status, usage != Usage::ReadOnly)?;
        let base = match request.prepare(files.store(), &mut file, status, same) {
            Ok(base) => base,
            Err(error) => {
                files.close(file);
                return Err(error);
            }
        };
        Ok(Self {
            serial,
            usage,
            out_of_file: false,
            variable: file.layout().and_then(Layout::variable).unwrap_or(request.is_dynamic()),
            implicit_location: Bytes::default(),
            file,
            base: mode.indexed.then_some(base),
            current: base.after(request.index),
            failed: false,
        })
    }

    pub fn close(mut self, files: &mut Files<'_>) -> Outcome {
        let lost = self.file.flush(files.store()).is_err() && !self.failed;
        self.implicit_location.free(files.storage());
        files.close(self.file);
        if lost { Err(Status::WRITEFAIL) } else { Ok(()) }
    }

    fn read(&mut self, store: &mut dyn FileStore, wanted: Wanted<'_>) -> Outcome<Option<u64>> {
        if self.usage == Usage::WriteOnly || (self.out_of_file && self.base.is_none()) {
            return Err(Status::READFAIL);
        }
        let position = self.transfer_position(wanted.index);
        let mut read = |into: &mut [u8]| {
            self.file.read(store, position, wanted.mode, into).map_err(|_| Status::READFAIL)
        };
        if let Some(extent) = wanted.extent
            && read(&mut [])?.is_some_and(|found| found.extent.is_ok_and(|found| found != extent))
        {
            return Err(Status::RANGEFAIL);
        }
        let found = read(wanted.into)?;
        self.out_of_file = found.is_none();
        let Some(found) = found else { return Ok(None) };
        // A record that is no value of the mode is passed all the same, so reading can go on.
        self.current = if self.base.is_some() { position.after(1) } else { found.next };
        found.extent.map(Some)
    }

    fn write(&mut self, store: &mut dyn FileStore, record: &Written<'_>) -> Outcome {
        if self.usage == Usage::ReadOnly {
            return Err(Status::WRITEFAIL);
        }
        let position = self.transfer_position(record.index);
        let next = match self.base {
            Some(_) => self.file.replace(store, position, record).map(|()| position.after(1)),
            None => self.file.append(store, position, record),
        };
        self.current = next.map_err(|_| {
            self.failed = self.file.flush(store).is_err();
            Status::WRITEFAIL
        })?;
        Ok(())
    }

    fn transfer_position(&self, index: u64) -> Position {
        self.base.map_or(self.current, |base| base.after(index))
    }
}

impl Request<'_> {
    fn is_dynamic(&self) -> bool {
        matches!(
            self.mode.form,
            RecordForm::Dynamic | RecordForm::Varying | RecordForm::ShortVarying
        )
    }

    /// The conditions of 7.4.6 that do not depend on what is in the file.
    fn allowed(&self, status: FileStatus) -> bool {
        (status.readable || self.usage == Usage::WriteOnly)
            && (status.writeable || self.usage == Usage::ReadOnly)
            && if self.mode.indexed { status.seekable } else { self.usage != Usage::ReadWrite }
    }

    /// Checks the other conditions, positions the file, and answers the base index.
    fn prepare(
        &self,
        store: &mut dyn FileStore,
        file: &mut File,
        status: FileStatus,
        same: Option<Position>,
    ) -> Result<Position, FileError> {
        let base = match self.position {
            Where::First => Position::default(),
            Where::Same => same.ok_or(FileError)?,
            Where::Last => file.end(),
        };
        let (reads, writes) = (self.usage != Usage::WriteOnly, self.usage != Usage::ReadOnly);
        let truncates = writes && !self.mode.indexed && status.seekable;
        if let Some(layout) = file.layout() {
            let clashes = match layout.variable() {
                Some(true) => reads && self.mode.form == RecordForm::Static,
                Some(false) => writes && self.is_dynamic(),
                None => false,
            };
            let emptied = truncates && base == Position::default();
            if clashes || !(emptied || layout.admits(self.mode)) {
                return Err(FileError);
            }
            if truncates {
                file.truncate(store, base)?;
            }
        }
        file.adopt(self.mode)?;
        if writes { file.end_line(store, base) } else { Ok(base) }
    }
}
