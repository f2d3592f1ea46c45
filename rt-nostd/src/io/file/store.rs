//! What the kernel needs from a file system.

/// The operation failed. Which exception that causes depends on what the program asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FileError;

/// An open file, which stays usable if it is renamed or deleted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Handle(pub u64);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FileStatus {
    pub readable: bool,
    pub writeable: bool,
    /// False for a device or a pipe, whose size is 0 and which ignores offsets.
    pub seekable: bool,
}

impl FileStatus {
    pub const ORDINARY: Self = Self { readable: true, writeable: true, seekable: true };
}

/// Named arrays of bytes. The kernel does its own buffering.
pub trait FileStore {
    /// `None` if there is no such file.
    fn status(&mut self, name: &[u8]) -> Option<FileStatus>;

    /// Makes an empty file. Fails if the name is in use.
    fn create(&mut self, name: &[u8]) -> Result<(), FileError>;

    fn delete(&mut self, name: &[u8]) -> Result<(), FileError>;

    /// The kernel has checked that `to` is not in use.
    fn rename(&mut self, from: &[u8], to: &[u8]) -> Result<(), FileError>;

    fn open(&mut self, name: &[u8], read: bool, write: bool) -> Result<Handle, FileError>;

    fn close(&mut self, file: Handle);

    fn size(&mut self, file: Handle) -> Result<u64, FileError>;

    /// Cuts the file short, or extends it with zeros.
    fn resize(&mut self, file: Handle, size: u64) -> Result<(), FileError>;

    /// Answers how many bytes were read, which is 0 only at the end of the file.
    fn read(&mut self, file: Handle, offset: u64, into: &mut [u8]) -> Result<usize, FileError>;

    /// Writes all of `bytes`. A gap between the end of the file and `offset` becomes zeros.
    fn write(&mut self, file: Handle, offset: u64, bytes: &[u8]) -> Result<(), FileError>;
}
