//! Connecting and disconnecting, and the attributes of an access (Z.200 7.4.6 to 7.4.8).

use core::ptr;

use chill_abi::Status;
use chill_abi::io::{Access, Association, NO_SUCH_INDEX, RecordMode, Usage, Where};

use super::association::Associated;
use super::connection::{Connection, Request, flush_all};
use super::file::Files;
use super::{Outcome, answer, status};
use crate::kernel::Kernel;

/// Every pointer is to a location or a constant that compiled code passes.
impl Kernel<'_> {
    pub(crate) unsafe fn connect(
        &mut self,
        access: *mut Access,
        association: *const Association,
        mode: *const RecordMode,
        usage: u64,
        position: u64,
        index: u64,
    ) -> Status {
        let usage = [Usage::ReadOnly, Usage::WriteOnly, Usage::ReadWrite].get(usage as usize);
        let position = [Where::First, Where::Same, Where::Last].get(position as usize);
        let (Some(&usage), Some(&position)) = (usage, position) else { return Status::CONNECTFAIL };
        // SAFETY: as for this whole block of services.
        let (access, association, mode) = unsafe { (&mut *access, &*association, &*mode) };
        let serial = self.io.next_serial();
        status(self.establish(
            access,
            association,
            &Request { serial, mode, usage, position, index },
        ))
    }

    fn establish(
        &mut self,
        access: &mut Access,
        to: &Association,
        request: &Request<'_>,
    ) -> Outcome {
        flush_all(self);
        let (associated, mut files) = self.associated(to)?;
        if request.index == NO_SUCH_INDEX {
            return Err(Status::RANGEFAIL);
        }
        let opened = Connection::open(&mut files, associated, request);
        let connection = opened.map_err(|_| Status::CONNECTFAIL)?;
        let replaced = associated.disconnect(&mut files);
        associated.variable = connection.variable;
        associated.connection = Some(connection);
        let left =
            self.connected(access).map_or(Ok(()), |(old, mut files)| old.disconnect(&mut files));
        (access.connection, access.end_page) = (request.serial, 0);
        replaced.and(left)
    }

    pub(crate) unsafe fn disconnect(&mut self, access: *const Access) -> Status {
        // SAFETY: as above.
        let connected = self.connected(unsafe { &*access });
        status(connected.and_then(|(associated, mut files)| associated.disconnect(&mut files)))
    }

    pub(crate) unsafe fn access_release(&mut self, access: *const Access) {
        // SAFETY: as above.
        if let Ok((associated, mut files)) = self.connected(unsafe { &*access }) {
            associated.abandon(&mut files);
        }
    }

    pub(crate) unsafe fn get_association(&mut self, access: *const Access) -> *const Association {
        // SAFETY: as above.
        self.connected(unsafe { &*access })
            .map_or(ptr::null(), |(associated, _)| associated.location)
    }

    pub(crate) unsafe fn get_usage(&mut self, access: *const Access, usage: *mut u64) -> Status {
        // SAFETY: as above.
        unsafe { answer(usage, self.access_attributes(&*access).map(|(usage, _)| usage as u64)) }
    }

    pub(crate) unsafe fn out_of_file(&mut self, access: *const Access, value: *mut u64) -> Status {
        // SAFETY: as above.
        unsafe { answer(value, self.access_attributes(&*access).map(|(_, out)| out.into())) }
    }

    /// The usage and outoffile attributes.
    fn access_attributes(&mut self, access: &Access) -> Outcome<(Usage, bool)> {
        if let Ok((connection, _)) = self.connection(access) {
            return Ok((connection.usage, connection.out_of_file));
        }
        match access.console {
            Access::STDIN => Ok((Usage::ReadOnly, self.io.console.out_of_file)),
            Access::STDOUT | Access::STDERR => Ok((Usage::WriteOnly, false)),
            _ => Err(Status::NOTCONNECTED),
        }
    }

    pub(super) fn connection(&mut self, access: &Access) -> Outcome<(&mut Connection, Files<'_>)> {
        let (associated, files) = self.connected(access)?;
        Ok((associated.connection.as_mut().ok_or(Status::NOTCONNECTED)?, files))
    }

    fn connected(&mut self, access: &Access) -> Outcome<(&mut Associated, Files<'_>)> {
        let (associations, files) = self.files();
        let found = associations.find(|associated| {
            associated.connection.as_ref().is_some_and(|to| to.serial == access.connection)
        });
        Ok((found.ok_or(Status::NOTCONNECTED)?, files))
    }
}
