//! Associations and their attributes (Z.200 7.4.2 to 7.4.5).

use core::slice;

use chill_abi::Status;
use chill_abi::io::{Association, Attribute};

use super::connection::{Connection, FILE_ROUTINES};
use super::file::{FileStatus, Files, RamStore};
use super::heap::{Bytes, List};
use super::{Outcome, answer, deliver_pending, status};
use crate::Stream;
use crate::kernel::Kernel;

/// The association that a location contains.
pub(super) struct Associated {
    serial: u64,
    pub location: *const Association,
    pub name: Bytes,
    /// The variable attribute of a file that has no header: that of the access last connected.
    pub variable: bool,
    pub connection: Option<Connection>,
}

/// Every location is one that compiled code passes, and every name is so many readable bytes.
impl Kernel<'_> {
    pub(crate) unsafe fn associate(
        &mut self,
        location: *mut Association,
        name: *const u8,
        length: u64,
    ) -> Status {
        // SAFETY: as for this whole block of services.
        let (association, name) = unsafe { (&mut *location, file_name(name, length)) };
        if self.associated(association).is_ok() {
            return Status::ASSOCIATEFAIL;
        }
        let Some(name) = name.and_then(|name| Bytes::copy_of(&mut self.storage, name)) else {
            return Status::ASSOCIATEFAIL;
        };
        let serial = self.io.next_serial();
        let associated = Associated { serial, location, name, variable: true, connection: None };
        if let Err(associated) = self.io.associations.add(&mut self.storage, associated) {
            associated.name.free(&mut self.storage);
            return Status::ASSOCIATEFAIL;
        }
        association.serial = serial;
        self.io.file_routines = Some(&FILE_ROUTINES);
        self.pending_text = Some(deliver_pending);
        Status::OK
    }

    pub(crate) unsafe fn is_associated(&mut self, location: *const Association) -> u64 {
        // SAFETY: as above.
        self.associated(unsafe { &*location }).is_ok().into()
    }

    pub(crate) unsafe fn dissociate(&mut self, location: *mut Association) -> Status {
        // SAFETY: as above.
        status(self.end_association(unsafe { &mut *location }, Associated::disconnect))
    }

    pub(crate) unsafe fn association_release(&mut self, location: *mut Association) {
        let abandon = |associated: &mut Associated, files: &mut Files<'_>| {
            associated.abandon(files);
            Ok(())
        };
        // SAFETY: as above. A location that is empty needs nothing done.
        _ = self.end_association(unsafe { &mut *location }, abandon);
    }

    pub(crate) unsafe fn association_attribute(
        &mut self,
        location: *const Association,
        attribute: Attribute,
        value: *mut u64,
    ) -> Status {
        // SAFETY: as above.
        let found = self.associated(unsafe { &*location });
        let found =
            found.map(|(associated, mut files)| associated.attribute(&mut files, attribute));
        // SAFETY: as above.
        unsafe { answer(value, found.map(u64::from)) }
    }

    pub(crate) unsafe fn create_file(&mut self, location: *const Association) -> Status {
        // SAFETY: as above.
        status(self.associated(unsafe { &*location }).and_then(|(associated, mut files)| {
            files.store().create(&associated.name).map_err(|_| Status::CREATEFAIL)
        }))
    }

    pub(crate) unsafe fn delete_file(&mut self, location: *const Association) -> Status {
        // SAFETY: as above.
        status(self.associated(unsafe { &*location }).and_then(|(associated, mut files)| {
            files.store().delete(&associated.name).map_err(|_| Status::DELETEFAIL)?;
            // What could not be written would have been deleted with the rest.
            _ = associated.disconnect(&mut files);
            associated.variable = true;
            Ok(())
        }))
    }

    pub(crate) unsafe fn modify_file(
        &mut self,
        location: *const Association,
        name: *const u8,
        length: u64,
    ) -> Status {
        // SAFETY: as above.
        let (association, name) = unsafe { (&*location, file_name(name, length)) };
        status(self.associated(association).and_then(|(associated, mut files)| {
            name.and_then(|name| associated.rename(&mut files, name)).ok_or(Status::MODIFYFAIL)
        }))
    }

    pub(super) fn associated(
        &mut self,
        location: &Association,
    ) -> Outcome<(&mut Associated, Files<'_>)> {
        let (associations, files) = self.files();
        let found = associations.find(|associated| associated.serial == location.serial);
        Ok((found.ok_or(Status::NOTASSOCIATED)?, files))
    }

    pub(super) fn files(&mut self) -> (&mut List<Associated>, Files<'_>) {
        let ram = RamStore { files: &mut self.io.ram_files, storage: &mut self.storage };
        (&mut self.io.associations, Files { platform: &mut *self.platform, ram })
    }

    fn end_association(
        &mut self,
        location: &mut Association,
        disconnect: fn(&mut Associated, &mut Files<'_>) -> Outcome,
    ) -> Outcome {
        let serial = core::mem::take(&mut location.serial);
        let (associations, mut files) = self.files();
        let removed =
            associations.remove(files.storage(), |associated| associated.serial == serial);
        let mut associated = removed.ok_or(Status::NOTASSOCIATED)?;
        let outcome = disconnect(&mut associated, &mut files);
        associated.name.free(files.storage());
        outcome
    }
}

impl Associated {
    /// Ends the connection, if there is one. WRITEFAIL says that buffered records were lost.
    pub fn disconnect(&mut self, files: &mut Files<'_>) -> Outcome {
        self.connection.take().map_or(Ok(()), |connection| connection.close(files))
    }

    /// Disconnects where no exception can be caused.
    pub fn abandon(&mut self, files: &mut Files<'_>) {
        if self.disconnect(files).is_err() {
            for part in [b"warning: the last records of ", &*self.name, b" could not be written\n"]
            {
                files.platform.write(Stream::Error, part);
            }
        }
    }

    fn attribute(&mut self, files: &mut Files<'_>, attribute: Attribute) -> bool {
        let existing = files.store().status(&self.name);
        let status = existing.unwrap_or(FileStatus::ORDINARY);
        match attribute {
            Attribute::Existing => existing.is_some(),
            Attribute::Readable => status.readable,
            Attribute::Writeable => status.writeable,
            Attribute::Indexable => status.seekable,
            Attribute::Sequencible => status.readable || status.writeable,
            Attribute::Variable if self.connection.is_some() || !status.seekable => self.variable,
            Attribute::Variable => {
                let Ok(file) = files.open(&self.name, status, false) else { return self.variable };
                let stored = file.layout().and_then(|layout| layout.variable());
                files.close(file);
                stored.unwrap_or(self.variable)
            }
        }
    }

    fn rename(&mut self, files: &mut Files<'_>, name: &[u8]) -> Option<()> {
        if *self.name == *name {
            return Some(());
        }
        let mut name = Bytes::copy_of(files.storage(), name)?;
        let store = files.store();
        let renamed = store.status(&name).is_none()
            && (store.status(&self.name).is_none() || store.rename(&self.name, &name).is_ok());
        if renamed {
            core::mem::swap(&mut self.name, &mut name);
        }
        name.free(files.storage());
        renamed.then_some(())
    }
}

/// The name without trailing blanks, unless it holds NUL. No file has the empty name.
///
/// # Safety
///
/// `length` bytes at `start` must be readable for as long as the result is used.
unsafe fn file_name<'a>(start: *const u8, length: u64) -> Option<&'a [u8]> {
    let mut name = match length {
        0 => &[],
        // SAFETY: the caller's promise.
        _ => unsafe { slice::from_raw_parts(start, length as usize) },
    };
    while let [rest @ .., b' '] = name {
        name = rest;
    }
    (!name.contains(&0)).then_some(name)
}
