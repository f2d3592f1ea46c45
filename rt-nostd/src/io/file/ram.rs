//! Files in the kernel's storage, for a platform that has none: one directory, empty at the start.

use super::{FileError, FileStatus, FileStore, Handle};
use crate::io::heap::{Bytes, List, copy_prefix};
use crate::storage::Storage;

const PAGE: usize = 1024;
const LONGEST_NAME: usize = 255;

#[derive(Default)]
pub(in crate::io) struct RamFiles {
    files: List<File>,
    created: u64,
}

struct File {
    handle: Handle,
    /// Empty once the file is deleted. It lasts until it is no longer open.
    name: Bytes,
    opened: usize,
    size: u64,
    /// A page that is missing holds zeros, as does all that is beyond `size`.
    pages: List<Page>,
}

struct Page {
    offset: u64,
    bytes: [u8; PAGE],
}

pub(in crate::io) struct RamStore<'a> {
    pub files: &'a mut RamFiles,
    pub storage: &'a mut Storage,
}

impl RamStore<'_> {
    fn named(&mut self, name: &[u8]) -> Result<&mut File, FileError> {
        let name = simple_name(name)?;
        self.files.files.find(|file| *file.name == *name).ok_or(FileError)
    }

    fn opened(&mut self, handle: Handle) -> Result<(&mut File, &mut Storage), FileError> {
        Ok((self.files.files.find(|file| file.handle == handle).ok_or(FileError)?, self.storage))
    }

    /// Gives a file another name, or none, and frees it if nothing refers to it any more.
    fn relabel(&mut self, from: &[u8], to: Option<&[u8]>) -> Result<(), FileError> {
        let handle = self.named(from)?.handle;
        let (file, storage) = self.opened(handle)?;
        let name = match to {
            Some(to) => Bytes::copy_of(storage, simple_name(to)?).ok_or(FileError)?,
            None => Bytes::default(),
        };
        core::mem::replace(&mut file.name, name).free(storage);
        self.free_if_unused();
        Ok(())
    }

    fn free_if_unused(&mut self) {
        let unused = |file: &File| file.name.is_empty() && file.opened == 0;
        if let Some(mut file) = self.files.files.remove(self.storage, unused) {
            file.resize(self.storage, 0);
        }
    }
}

impl FileStore for RamStore<'_> {
    fn status(&mut self, name: &[u8]) -> Option<FileStatus> {
        self.named(name).ok().map(|_| FileStatus::ORDINARY)
    }

    fn create(&mut self, name: &[u8]) -> Result<(), FileError> {
        if self.named(name).is_ok() {
            return Err(FileError);
        }
        let name = Bytes::copy_of(self.storage, simple_name(name)?).ok_or(FileError)?;
        self.files.created += 1;
        let handle = Handle(self.files.created);
        let file = File { handle, name, opened: 0, size: 0, pages: List::default() };
        self.files.files.add(self.storage, file).map_err(|file| {
            file.name.free(self.storage);
            FileError
        })
    }

    fn delete(&mut self, name: &[u8]) -> Result<(), FileError> {
        self.relabel(name, None)
    }

    fn rename(&mut self, from: &[u8], to: &[u8]) -> Result<(), FileError> {
        self.relabel(from, Some(to))
    }

    fn open(&mut self, name: &[u8], _read: bool, _write: bool) -> Result<Handle, FileError> {
        let file = self.named(name)?;
        file.opened += 1;
        Ok(file.handle)
    }

    fn close(&mut self, handle: Handle) {
        if let Ok((file, _)) = self.opened(handle) {
            file.opened -= 1;
            self.free_if_unused();
        }
    }

    fn size(&mut self, handle: Handle) -> Result<u64, FileError> {
        Ok(self.opened(handle)?.0.size)
    }

    fn resize(&mut self, handle: Handle, size: u64) -> Result<(), FileError> {
        self.opened(handle).map(|(file, storage)| file.resize(storage, size))
    }

    fn read(&mut self, handle: Handle, offset: u64, into: &mut [u8]) -> Result<usize, FileError> {
        let (file, _) = self.opened(handle)?;
        let count = into.len().min(file.size.saturating_sub(offset) as usize);
        let stored =
            file.rest_of_page(offset).map_or(&[0; PAGE][within_page(offset)..], |rest| rest);
        Ok(copy_prefix(&mut into[..count], stored))
    }

    fn write(
        &mut self,
        handle: Handle,
        mut offset: u64,
        mut bytes: &[u8],
    ) -> Result<(), FileError> {
        let (file, storage) = self.opened(handle)?;
        while !bytes.is_empty() {
            let start = offset - within_page(offset) as u64;
            if start >= file.size || file.rest_of_page(offset).is_none() {
                let page = Page { offset: start, bytes: [0; PAGE] };
                file.pages.add(storage, page).map_err(|_| FileError)?;
            }
            let count = copy_prefix(file.rest_of_page(offset).ok_or(FileError)?, bytes);
            (offset, bytes) = (offset + count as u64, &bytes[count..]);
            file.size = file.size.max(offset);
        }
        Ok(())
    }
}

impl File {
    fn rest_of_page(&mut self, offset: u64) -> Option<&mut [u8]> {
        let start = offset - within_page(offset) as u64;
        Some(&mut self.pages.find(|page| page.offset == start)?.bytes[within_page(offset)..])
    }

    fn resize(&mut self, storage: &mut Storage, size: u64) {
        if size < self.size {
            while self.pages.remove(storage, |page| page.offset >= size).is_some() {}
            self.rest_of_page(size).unwrap_or_default().fill(0);
        }
        self.size = size;
    }
}

fn within_page(offset: u64) -> usize {
    offset as usize % PAGE
}

/// The name within the one directory, under the rules of a POSIX host.
fn simple_name(mut name: &[u8]) -> Result<&[u8], FileError> {
    while let Some(rest) = name.strip_prefix(b"./") {
        name = rest;
    }
    let reserved = matches!(name, b"" | b"." | b"..");
    if reserved || name.len() > LONGEST_NAME || name.contains(&b'/') {
        Err(FileError)
    } else {
        Ok(name)
    }
}
