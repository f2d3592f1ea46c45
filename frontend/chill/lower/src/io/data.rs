//! The data that input and output need: constant descriptions, and the predefined text locations.

use crate::unit::Unit;
use chill_abi::io::{Access, STANDARD_TEXT_LENGTH, Text};
use chill_middle::{Base, Contents, Data, DataId, Relocation};
use chill_model::io::Stream;
use chill_model::layout::VARYING_HEADER;
use rustc_hash::FxHashMap;
use std::mem::offset_of;

#[derive(Default)]
pub struct IoData {
    streams: [Option<DataId>; 3],
    shared: FxHashMap<Constant, DataId>,
}

/// The contents of a record of the kernel's interface, built field by field.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Constant {
    name: &'static str,
    bytes: Vec<u8>,
    addresses: Vec<(usize, Base)>,
}

impl Constant {
    /// A `T` that is all zeros.
    pub fn of<T>(name: &'static str) -> Self {
        Self { name, bytes: vec![0; size_of::<T>()], addresses: Vec::new() }
    }

    /// An array of addresses.
    pub fn list(name: &'static str, targets: &[DataId]) -> Self {
        let addresses = targets.iter().enumerate().map(|(at, &data)| (8 * at, Base::Data(data)));
        Self { name, bytes: vec![0; 8 * targets.len()], addresses: addresses.collect() }
    }

    pub fn byte(self, offset: usize, value: u8) -> Self {
        self.field(offset, &[value])
    }

    pub fn count(self, offset: usize, value: usize) -> Self {
        self.field(offset, &(value as u32).to_le_bytes())
    }

    pub fn word(self, offset: usize, value: u64) -> Self {
        self.field(offset, &value.to_le_bytes())
    }

    pub fn address(mut self, offset: usize, target: Base) -> Self {
        self.addresses.push((offset, target));
        self
    }

    fn field(mut self, offset: usize, bytes: &[u8]) -> Self {
        self.bytes[offset..][..bytes.len()].copy_from_slice(bytes);
        self
    }

    /// The bytes of a record that holds no address.
    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }

    /// Read-only data, shared by all who ask for the same.
    pub fn share(self, unit: &mut Unit) -> DataId {
        let add = |constant: &Self| unit.module.add_data(constant.clone().into_data(false));
        *unit.io.shared.entry(self).or_insert_with_key(add)
    }

    fn into_data(mut self, writable: bool) -> Data {
        self.addresses.sort_unstable();
        let relocation = |(offset, target)| Relocation { offset: offset as u64, target, addend: 0 };
        let contents =
            Contents::Bytes(self.bytes, self.addresses.into_iter().map(relocation).collect());
        Data { name: self.name.into(), align: 8, writable, contents }
    }
}

impl Unit<'_> {
    /// A predefined text location. Its record lies apart, in data that takes no room in an image.
    pub(super) fn stream_data(&mut self, stream: Stream) -> DataId {
        if let Some(text) = self.io.streams[stream as usize] {
            return text;
        }
        let (name, console) = match stream {
            Stream::Input => ("stdin", Access::STDIN),
            Stream::Output => ("stdout", Access::STDOUT),
            Stream::Error => ("stderr", Access::STDERR),
        };
        let record =
            self.zeroed(&format!("{name} record"), VARYING_HEADER + STANDARD_TEXT_LENGTH, 8);
        let text = Constant::of::<Text>(name)
            .count(offset_of!(Text, access.console), console as usize)
            .address(offset_of!(Text, record_reference), Base::Data(record));
        *self.io.streams[stream as usize].insert(self.module.add_data(text.into_data(true)))
    }
}
