//! The host's file system, as the store of a program's files.

use std::ffi::OsStr;
use std::fs::{self, File, OpenOptions};
use std::io::{self, ErrorKind, Read, Write};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::FileExt;
use std::path::Path;

use chill_rt::{FileError, FileStatus, FileStore, Handle};

use super::console;

/// A handle is an index into `open`.
#[derive(Default)]
pub(super) struct Files {
    open: Vec<Option<Open>>,
}

struct Open {
    file: File,
    seekable: bool,
}

impl Files {
    fn with<T>(
        &mut self,
        handle: Handle,
        mut action: impl FnMut(&mut Open) -> io::Result<T>,
    ) -> Result<T, FileError> {
        let open =
            self.open.get_mut(handle.0 as usize).and_then(Option::as_mut).ok_or(FileError)?;
        loop {
            match action(open) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                result => return result.map_err(|_| FileError),
            }
        }
    }
}

impl FileStore for Files {
    fn status(&mut self, name: &[u8]) -> Option<FileStatus> {
        let metadata = fs::metadata(path(name)).ok()?;
        let seekable = metadata.is_file();
        // Opening a pipe or a device to try it could wait, or have an effect.
        let allows = |read: bool| match seekable {
            true => OpenOptions::new().read(read).write(!read).open(path(name)).is_ok(),
            false => !metadata.is_dir(),
        };
        Some(FileStatus { readable: allows(true), writeable: allows(false), seekable })
    }

    fn create(&mut self, name: &[u8]) -> Result<(), FileError> {
        File::create_new(path(name)).map(drop).map_err(|_| FileError)
    }

    fn delete(&mut self, name: &[u8]) -> Result<(), FileError> {
        fs::remove_file(path(name)).map_err(|_| FileError)
    }

    fn rename(&mut self, from: &[u8], to: &[u8]) -> Result<(), FileError> {
        fs::rename(path(from), path(to)).map_err(|_| FileError)
    }

    fn open(&mut self, name: &[u8], read: bool, write: bool) -> Result<Handle, FileError> {
        let file = OpenOptions::new().read(read).write(write).open(path(name));
        let open = file.and_then(|file| Ok(Open { seekable: file.metadata()?.is_file(), file }));
        let index = self.open.iter().position(Option::is_none).unwrap_or_else(|| {
            self.open.push(None);
            self.open.len() - 1
        });
        self.open[index] = Some(open.map_err(|_| FileError)?);
        Ok(Handle(index as u64))
    }

    fn close(&mut self, file: Handle) {
        self.open.get_mut(file.0 as usize).and_then(Option::take);
    }

    fn size(&mut self, file: Handle) -> Result<u64, FileError> {
        self.with(file, |open| Ok(if open.seekable { open.file.metadata()?.len() } else { 0 }))
    }

    fn resize(&mut self, file: Handle, size: u64) -> Result<(), FileError> {
        self.with(file, |open| open.file.set_len(size))
    }

    fn read(&mut self, file: Handle, offset: u64, into: &mut [u8]) -> Result<usize, FileError> {
        self.with(file, |open| match open.seekable {
            true => open.file.read_at(into, offset),
            false => {
                // The wait may be long, and for an answer to what has been printed.
                console::flush();
                open.file.read(into)
            }
        })
    }

    fn write(&mut self, file: Handle, offset: u64, bytes: &[u8]) -> Result<(), FileError> {
        self.with(file, |open| match open.seekable {
            true => open.file.write_all_at(bytes, offset),
            false => open.file.write_all(bytes),
        })
    }
}

fn path(name: &[u8]) -> &Path {
    Path::new(OsStr::from_bytes(name))
}
