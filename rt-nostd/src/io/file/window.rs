//! An open file, and a buffer over one part of it.

use core::ops::Range;

use super::{FileError, FileStore, Handle};
use crate::io::heap::{Bytes, copy_prefix};

pub(in crate::io) const WINDOW_BYTES: usize = 4096;
/// One limit, so that a huge index fails alike on every platform.
const LARGEST_FILE: u64 = 1 << 40;

pub(in crate::io) struct Window {
    pub handle: Handle,
    pub buffer: Bytes,
    /// With what is yet to be written.
    size: u64,
    /// The buffer holds `filled` bytes of the file from `start`.
    start: u64,
    filled: usize,
    unwritten: Range<usize>,
    /// Buffered bytes could not be written, so nothing more will be.
    broken: bool,
}

type Result<T = ()> = core::result::Result<T, FileError>;

impl Window {
    pub fn new(handle: Handle, buffer: Bytes, size: u64) -> Self {
        Self { handle, buffer, size, start: 0, filled: 0, unwritten: 0..0, broken: false }
    }

    pub fn size(&self) -> u64 {
        self.size
    }

    /// Some of the bytes from `offset`; none at the end of the file.
    pub fn at(&mut self, store: &mut dyn FileStore, offset: u64) -> Result<&[u8]> {
        if offset.wrapping_sub(self.start) >= self.filled as u64 {
            self.move_to(store, offset)?;
            self.filled = store.read(self.handle, offset, &mut self.buffer)?;
        }
        self.buffer.get((offset - self.start) as usize..self.filled).ok_or(FileError)
    }

    /// Fills `into`, or fails.
    pub fn read(&mut self, store: &mut dyn FileStore, offset: u64, into: &mut [u8]) -> Result {
        let mut done = 0;
        while let Some(rest @ [_, ..]) = into.get_mut(done..) {
            match copy_prefix(rest, self.at(store, offset + done as u64)?) {
                0 => return Err(FileError),
                count => done += count,
            }
        }
        Ok(())
    }

    /// Writes at `offset`, and advances it.
    pub fn write(
        &mut self,
        store: &mut dyn FileStore,
        offset: &mut u64,
        mut bytes: &[u8],
    ) -> Result {
        if self.broken {
            return Err(FileError);
        }
        while !bytes.is_empty() {
            if offset.wrapping_sub(self.start) > self.filled.min(WINDOW_BYTES - 1) as u64 {
                self.move_to(store, *offset)?;
            }
            let at = (*offset - self.start) as usize;
            let count = copy_prefix(self.buffer.get_mut(at..).ok_or(FileError)?, bytes);
            let first = if self.unwritten.is_empty() { at } else { at.min(self.unwritten.start) };
            self.unwritten = first..self.unwritten.end.max(at + count);
            self.filled = self.filled.max(at + count);
            *offset += count as u64;
            self.size = self.size.max(*offset);
            bytes = &bytes[count..];
        }
        Ok(())
    }

    pub fn resize(&mut self, store: &mut dyn FileStore, size: u64) -> Result {
        if size > LARGEST_FILE {
            return Err(FileError);
        }
        self.move_to(store, 0)?;
        store.resize(self.handle, size)?;
        self.size = size;
        Ok(())
    }

    /// Moves the end of the file, which starts at `from`, so that it starts at `to`.
    pub fn shift(&mut self, store: &mut dyn FileStore, from: u64, to: u64) -> Result {
        let length = self.size.saturating_sub(from);
        let mut chunk = [0; 1024];
        let mut done = 0;
        self.move_to(store, 0)?;
        while done < length {
            let count = (length - done).min(chunk.len() as u64);
            // Growing starts at the far end, so a full store fails before anything is overwritten.
            let at = if to > from { length - done - count } else { done };
            let chunk = &mut chunk[..count as usize];
            self.read(store, from + at, chunk)?;
            store.write(self.handle, to + at, chunk)?;
            done += count;
        }
        self.resize(store, to + length)
    }

    /// Fails if this or any earlier attempt lost bytes.
    pub fn flush(&mut self, store: &mut dyn FileStore) -> Result {
        let unwritten = core::mem::take(&mut self.unwritten);
        let offset = self.start + unwritten.start as u64;
        if let Some(bytes @ [_, ..]) = self.buffer.get(unwritten) {
            self.broken |= store.write(self.handle, offset, bytes).is_err();
        }
        if self.broken { Err(FileError) } else { Ok(()) }
    }

    fn move_to(&mut self, store: &mut dyn FileStore, offset: u64) -> Result {
        self.flush(store)?;
        (self.start, self.filled) = (offset, 0);
        Ok(())
    }
}
