//! One association and one access, on the store in RAM.

use std::ptr;

use chill_abi::Status;
use chill_abi::io::{
    Access, Association, RecordForm, RecordMode, RecordRead, TextKind, Usage, Where,
};

use super::text_calls::Target;
use crate::tests::rig::Rig;

pub const NAME: &[u8] = b"data";

/// `ACCESS (index) CHARS (length)`.
pub fn characters(form: RecordForm, length: u64) -> RecordMode {
    RecordMode {
        head_bits: 0,
        element_bits: 8,
        least: if form == RecordForm::Static { length } else { 0 },
        most: length,
        size: length,
        form,
        character_bytes: 1,
        indexed: true,
        text: false,
    }
}

pub struct Bench {
    pub rig: Rig,
    pub association: *mut Association,
    pub text: Target,
    mode: RecordMode,
}

impl Bench {
    pub fn new(contents: &[u8]) -> Self {
        let mut rig = Rig::new();
        let association = Box::into_raw(Box::default());
        // SAFETY: the location is leaked and the name is static.
        unsafe {
            assert_eq!(rig.kernel.associate(association, b"data  ".as_ptr(), 6), Status::OK);
            assert_eq!(rig.kernel.create_file(association), Status::OK);
        }
        let (_, mut files) = rig.kernel.files();
        let store = files.store();
        let file = store.open(NAME, true, true).unwrap();
        store.write(file, 0, contents).unwrap();
        store.close(file);
        let (text, mode) =
            (Target::new(TextKind::Dynamic, 20), characters(RecordForm::Dynamic, 20));
        Self { rig, association, text, mode }
    }

    fn access(&self) -> *mut Access {
        self.text.address.cast()
    }

    pub fn connect(&mut self, mode: RecordMode, usage: Usage, position: Where) -> Status {
        self.mode = mode;
        let (access, usage, position) = (self.access(), usage as u64, position as u64);
        // SAFETY: the locations are leaked.
        unsafe { self.rig.kernel.connect(access, self.association, &mode, usage, position, 0) }
    }

    pub fn connect_text(&mut self, usage: Usage, position: Where) -> Status {
        let mode = RecordMode { indexed: false, text: true, ..characters(RecordForm::Dynamic, 20) };
        self.connect(mode, usage, position)
    }

    pub fn disconnect(&mut self) -> Status {
        // SAFETY: the location is leaked.
        unsafe { self.rig.kernel.disconnect(self.access()) }
    }

    pub fn put(&mut self, index: u64, record: &[u8]) -> Status {
        let (access, extent) = (self.access(), record.len() as u64);
        // SAFETY: the record is a string of that length.
        unsafe { self.rig.kernel.write_record(access, &self.mode, index, record.as_ptr(), extent) }
    }

    pub fn get(&mut self, index: u64) -> Result<Option<Vec<u8>>, Status> {
        let (access, none, any) = (self.access(), ptr::null_mut(), RecordRead::ANY_EXTENT);
        let mut read = RecordRead { address: none, extent: 0 };
        // SAFETY: a record that is delivered has `extent` characters.
        unsafe {
            match self.rig.kernel.read_record(access, &self.mode, index, none, any, &mut read) {
                Status::OK if read.address.is_null() => Ok(None),
                Status::OK => Ok(Some(
                    std::slice::from_raw_parts(read.address, read.extent as usize).to_vec(),
                )),
                failure => Err(failure),
            }
        }
    }

    /// Disconnects, and answers the bytes of a short file.
    pub fn stored(&mut self) -> Vec<u8> {
        assert_eq!(self.disconnect(), Status::OK);
        let (_, mut files) = self.rig.kernel.files();
        let (store, mut bytes) = (files.store(), [0; 1024]);
        let file = store.open(NAME, true, false).unwrap();
        let count = store.read(file, 0, &mut bytes).unwrap();
        store.close(file);
        bytes[..count].to_vec()
    }
}
