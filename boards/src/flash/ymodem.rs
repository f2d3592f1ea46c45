//! The sending side of YMODEM, for one file.

use std::time::{Duration, Instant};

use super::Error;
use super::line::Line;

const SHORT_BLOCK: u8 = 0x01;
const LONG_BLOCK: u8 = 0x02;
const END_OF_FILE: u8 = 0x04;
const ACK: u8 = 0x06;
const NAK: u8 = 0x15;
const CANCEL: u8 = 0x18;
/// Invites a block with a CRC. U-Boot also sends it in place of NAK.
const INVITE: u8 = b'C';

const SHORT: usize = 128;
const LONG: usize = 1024;
const ATTEMPTS: u32 = 10;
/// U-Boot invites the first data block only after a timeout of its own, but takes it at once.
const INVITATION_WAIT: Duration = Duration::from_millis(100);

/// `sent` hears how many bytes have been acknowledged.
pub(super) fn send(line: &mut Line, file: &[u8], sent: impl Fn(usize)) -> Result<(), Error> {
    line.expect(&[&[INVITE]], "the transfer to start")?;
    deliver(line, &block(0, format!("firmware\0{}", file.len()).as_bytes()))?;
    line.listen(&[&[INVITE]], Instant::now() + INVITATION_WAIT, &mut Vec::new())?;
    for (index, data) in file.chunks(LONG).enumerate() {
        deliver(line, &block((index + 1) as u8, data))?;
        sent(index * LONG + data.len());
    }
    deliver(line, &[END_OF_FILE])?;
    line.expect(&[&[INVITE]], "the transfer to end")?;
    // A header without a name says that no more files follow.
    deliver(line, &block(0, &[]))
}

fn deliver(line: &mut Line, packet: &[u8]) -> Result<(), Error> {
    for _ in 0..ATTEMPTS {
        line.send(packet)?;
        let answers: [&[u8]; 4] = [&[ACK], &[CANCEL, CANCEL], &[NAK], &[INVITE]];
        match line.expect(&answers, "a block to be acknowledged")? {
            (0, _) => return Ok(()),
            (1, answer) => {
                let (peer, action) = (line.name.clone(), "go on with the transfer".to_owned());
                return Err(Error::Refused { peer, action, answer });
            }
            // Further complaints about the same block must not count against its repetition.
            _ => line.settle(INVITATION_WAIT)?,
        }
    }
    Err(Error::Noisy { line: line.name.clone(), attempts: ATTEMPTS })
}

fn block(number: u8, data: &[u8]) -> Vec<u8> {
    let (kind, size) = if data.len() <= SHORT { (SHORT_BLOCK, SHORT) } else { (LONG_BLOCK, LONG) };
    let mut data = data.to_vec();
    data.resize(size, 0);
    [&[kind, number, !number], &data[..], &crc16(&data).to_be_bytes()].concat()
}

fn crc16(data: &[u8]) -> u16 {
    let shift = |crc: u16, _| if crc & 0x8000 == 0 { crc << 1 } else { crc << 1 ^ 0x1021 };
    data.iter().fold(0, |crc, &byte| (0..8).fold(crc ^ u16::from(byte) << 8, shift))
}
