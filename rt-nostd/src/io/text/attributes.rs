//! The attributes of a text location (Z.200 7.5.8). Compiled code reads and sets the references.

use core::ptr::NonNull;

use chill_abi::Status;
use chill_abi::io::{Access, Text};

use super::{Output, Record};
use crate::Stream;
use crate::io::console::output_stream;
use crate::io::status;
use crate::kernel::Kernel;

/// `text` is a text location.
impl Kernel<'_> {
    pub(crate) unsafe fn set_text_index(
        &mut self,
        text: *mut Text,
        length: u64,
        wide: u64,
        index: u64,
    ) -> Status {
        // SAFETY: compiled code passes the location's own text length and kind of character.
        let (mut record, console) =
            unsafe { (Record::of_text(text, length as usize, wide != 0), self.console_of(text)) };
        if index > length + record.spilled as u64 {
            return Status::TEXTFAIL;
        }
        let console = console.map(|stream| (&mut *self.platform as _, stream));
        let outcome = Output { record: &mut record, console }.move_to(index as usize);
        // SAFETY: the record was made from `text`.
        unsafe { record.store(text) };
        status(outcome)
    }

    /// The stream of a predefined text location that has not been redirected.
    pub(super) unsafe fn console_of(&mut self, text: *mut Text) -> Option<Stream> {
        // SAFETY: as above.
        let (own, access) = unsafe { (&raw mut (*text).access, access_reference(text)) };
        // SAFETY: as above.
        let own_access = unsafe { &*own };
        let stream = output_stream(own_access)?;
        let direct = own == access && matches!(self.route(own_access, 0), Ok(None));
        self.watch(stream, NonNull::new(text).filter(|_| direct));
        direct.then_some(stream)
    }
}

/// # Safety
///
/// `text` must be a text location.
pub(super) unsafe fn access_reference(text: *mut Text) -> *mut Access {
    // SAFETY: the caller's promise.
    unsafe {
        let set = (*text).access_reference;
        if set.is_null() { &raw mut (*text).access } else { set }
    }
}
