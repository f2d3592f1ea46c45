//! Input and output (Z.200 clause 7).
//!
//! Text transfers (`text`, `convert`) sit on record transfers (`transfer`), which go to the console
//! or through a `connection` to a `file`. The code for files is reached only through pointers that
//! ASSOCIATE sets, so a program that has no association does not link it.

mod association;
mod characters;
mod connect;
mod connection;
mod console;
mod convert;
mod file;
mod heap;
mod line;
#[cfg(test)]
mod tests;
mod text;
mod transfer;
mod utf16;
mod varying;

use chill_abi::Status;

use self::association::Associated;
use self::console::Console;
pub use self::convert::converter_address;
use self::file::RamFiles;
pub use self::file::{FileError, FileStatus, FileStore, Handle};
use self::heap::List;
use self::transfer::FileRoutines;
use crate::kernel::{Flush, Kernel};

/// A result, or the exception that is caused instead.
type Outcome<T = ()> = Result<T, Status>;

/// The state of input and output in one run.
#[derive(Default)]
pub(crate) struct Io {
    console: Console,
    /// The most recently used comes first.
    associations: List<Associated>,
    /// The last serial number given to an association or a connection.
    serial: u64,
    file_routines: Option<&'static FileRoutines>,
    ram_files: RamFiles,
}

impl Io {
    fn next_serial(&mut self) -> u64 {
        self.serial += 1;
        self.serial
    }
}

/// The kernel's hook for output that has not been delivered.
fn deliver_pending(kernel: &mut Kernel<'_>, flush: Flush) {
    if matches!(flush, Flush::Exit) {
        kernel.write_pending_text();
    }
    if let Some(files) = kernel.io.file_routines {
        (files.deliver)(kernel, flush);
    }
}

fn status(outcome: Outcome) -> Status {
    outcome.err().unwrap_or(Status::OK)
}

/// Hands the result of a service to compiled code.
///
/// # Safety
///
/// `place` must be writable.
unsafe fn answer<T>(place: *mut T, outcome: Outcome<T>) -> Status {
    // SAFETY: the caller's promise.
    status(outcome.map(|value| unsafe { place.write(value) }))
}
