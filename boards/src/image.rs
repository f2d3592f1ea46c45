//! Firmware as a loader wants it: raw bytes or Intel HEX.

use object::{Object, ObjectSegment};

use crate::Error;

/// What an ELF file puts in memory, from its entry point on, with gaps zeroed.
pub struct FlatImage {
    address: u64,
    entry: u64,
    bytes: Vec<u8>,
}

#[derive(Clone, Copy)]
enum HexRecord {
    Data = 0,
    End = 1,
    UpperAddress = 4,
    Entry = 5,
}

const HEX_ROW: u32 = 16;

impl FlatImage {
    pub fn from_elf(elf: &[u8]) -> Result<Self, Error> {
        let bad = |error: object::Error| Error::BadElf(error.to_string());
        let file = object::File::parse(elf).map_err(bad)?;
        let mut segments = Vec::new();
        for segment in file.segments() {
            segments.push((segment.address(), segment.data().map_err(bad)?));
        }
        // What lies below the entry point is a jump for an emulator that starts elsewhere.
        segments.retain(|(address, data)| !data.is_empty() && *address >= file.entry());
        segments.sort();

        let address = segments.first().map_or(0, |&(address, _)| address);
        let mut bytes = Vec::new();
        for (start, data) in segments {
            bytes.resize((start - address) as usize, 0);
            bytes.extend(data);
        }
        Ok(Self { address, entry: file.entry(), bytes })
    }

    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }

    pub fn to_intel_hex(&self) -> Result<String, Error> {
        let narrow = |address: u64| u32::try_from(address).map_err(|_| Error::BeyondHex);
        let end = narrow(self.address + self.bytes.len() as u64)?;
        let start = narrow(self.address)?;

        let mut text = String::new();
        let (mut address, mut rest) = (start, self.bytes.as_slice());
        while address < end {
            if address == start || address as u16 == 0 {
                text += &hex_line(HexRecord::UpperAddress, 0, &address.to_be_bytes()[..2]);
            }
            // Rows are aligned, so that none crosses into the next 64 KiB.
            let length = (HEX_ROW - address % HEX_ROW).min(end - address);
            let (row, after) = rest.split_at(length as usize);
            text += &hex_line(HexRecord::Data, address as u16, row);
            (address, rest) = (address + length, after);
        }
        text += &hex_line(HexRecord::Entry, 0, &narrow(self.entry)?.to_be_bytes());
        Ok(text + &hex_line(HexRecord::End, 0, &[]))
    }
}

fn hex_line(kind: HexRecord, offset: u16, data: &[u8]) -> String {
    let mut bytes = [&[data.len() as u8], &offset.to_be_bytes()[..], &[kind as u8], data].concat();
    bytes.push(bytes.iter().fold(0u8, |sum, byte| sum.wrapping_sub(*byte)));
    format!(":{}\n", bytes.iter().map(|byte| format!("{byte:02X}")).collect::<String>())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hex_rows_stop_at_a_64_kib_boundary() {
        let image = FlatImage { address: 0x8000_fffe, entry: 0x8000_0000, bytes: vec![1, 2, 3] };
        let lines = [
            ":0200000480007A",
            ":02FFFE000102FE",
            ":02000004800179",
            ":0100000003FC",
            ":040000058000000077",
            ":00000001FF",
        ];
        assert_eq!(image.to_intel_hex().unwrap().lines().collect::<Vec<_>>(), lines);
    }

    #[test]
    fn hex_refuses_high_addresses() {
        let image = FlatImage { address: 0xffff_ffff, entry: 0, bytes: vec![1, 2] };
        assert!(matches!(image.to_intel_hex(), Err(Error::BeyondHex)));
    }
}
