//! The UART driver among the examples, fed with frames through an emulated UART.

use super::{TargetTest, named, on};
use crate::Result;
use crate::sandbox::{Sandbox, expect_same};
use crate::target::Target;

pub const BOARD_TESTS: &[TargetTest] = named![the_hdlc_station_echoes_sound_frames];

const FLAG: u8 = 0x7e;
const ESCAPE: u8 = 0x7d;

fn the_hdlc_station_echoes_sound_frames(target: &Target) -> Result {
    let chip = match target.name() {
        "qemu-aarch64" => include_str!("../../../examples/hdlc/pl011.ch"),
        _ => include_str!("../../../examples/hdlc/ns16550.ch"),
    };
    let sandbox = Sandbox::with_files([
        ("main.ch", include_str!("../../../examples/hdlc/main.ch")),
        ("hdlc.ch", include_str!("../../../examples/hdlc/hdlc.ch")),
        ("uart.ch", include_str!("../../../examples/hdlc/uart.ch")),
        ("chip.ch", chip),
    ])?;
    // The published check value of this CRC is 906E.
    let known = b"~123456789\x6e\x90~".to_vec();
    let every_octet = frame(&Vec::from_iter(0..=255));
    let (too_long, aborted, runt) = (frame(&[b'x'; 257]), b"~abc}~".to_vec(), b"~a~".to_vec());
    let (mut flipped, mut noisy) = (known.clone(), known.clone());
    flipped[3] ^= 0x40;
    noisy.splice(4..4, [0x04, 0x10, 0x11]);

    let input = [&known, &flipped, &too_long, &every_octet, &aborted, &runt, &noisy];
    sandbox.write("input", input.map(Vec::as_slice).concat())?;
    let expected = [&known[..], &every_octet, &known, b"\n3 echoed, 4 dropped\n"].concat();
    for level in ["-O0", "-O2"] {
        let line = format!("run main.ch hdlc.ch uart.ch chip.ch --timeout 30 {level}");
        let run = sandbox.chill_reading(&sandbox.path("input"), &on(target, &line))?;
        expect_same("stdout", &expected, &run.expect_status(0)?.stdout)?;
    }
    Ok(())
}

fn frame(contents: &[u8]) -> Vec<u8> {
    let step = |sum: u16, _| (sum >> 1) ^ if sum & 1 == 1 { 0x8408 } else { 0 };
    let sum = contents.iter().fold(!0, |sum, &octet| (0..8).fold(sum ^ u16::from(octet), step));
    let escaped =
        contents.iter().copied().chain((!sum).to_le_bytes()).flat_map(|octet| match octet {
            ..0x20 | FLAG | ESCAPE => vec![ESCAPE, octet ^ 0x20],
            _ => vec![octet],
        });
    [FLAG].into_iter().chain(escaped).chain([FLAG]).collect()
}
