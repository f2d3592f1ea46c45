//! A device's interrupt line through each board's controller: the console's, as it receives.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use super::{TargetTest, named, program};
use crate::Result;
use crate::sandbox::{Run, expect_same};
use crate::target::Target;

pub const BOARD_TESTS: &[TargetTest] = named![a_line_stops_a_loop_and_ends_a_sleep];

/// The mode and offset of a UART's data register, the actions that make it interrupt for each byte,
/// and those that end the interrupt once the byte is read.
type Uart = (&'static str, u8, &'static str, &'static str);

const PL011: Uart = ("UINT", 0, "DEVICE (UINT, uart + H'38) := H'50;", "");
const NS16550: Uart = ("UBYTE", 0, "DEVICE (UBYTE, uart + 1) := 1;", "");
const WIDE_NS16550: Uart = ("UINT", 0, "DEVICE (UINT, uart + 4) := 1;", "");
const SIFIVE: Uart = ("UINT", 4, "DEVICE (UINT, uart + H'10) := 2;", "");
const CADENCE: Uart = (
    "UINT",
    0x30,
    "DEVICE (UINT, uart + H'20) := 1; DEVICE (UINT, uart + H'14) := 1; DEVICE (UINT, uart + 8) := 1;",
    "DEVICE (UINT, uart + H'14) := 1;",
);

fn a_line_stops_a_loop_and_ends_a_sleep(target: &Target) -> Result {
    receive_by_interrupt(target, target.name())
}

/// `board` is the target's own, or the path of one that inherits from it.
pub fn receive_by_interrupt(target: &Target, board: &str) -> Result {
    let (address, line, (mode, data, enable, acknowledge)): (u32, _, _) = match target.name() {
        "qemu-aarch64" => (0x0900_0000, 33, PL011),
        "qemu-riscv64" => (0x1000_0000, 10, NS16550),
        "zcu102" => (0xff00_0000, 53, CADENCE),
        "raspi3b" => (0x3f20_1000, 57, PL011),
        "icicle" => (0x2000_0000, 90, WIDE_NS16550),
        "hifive-unleashed" => (0x1001_0000, 4, SIFIVE),
        other => return Err(format!("the console of {other} is not known").into()),
    };
    let sandbox = program(&format!(
        r#"SYN uart ULONG = {address};
        SIGNAL received;
        DCL count INT := 0;
        driver: PROCESS ();
            DCL byte {mode} := 0;
            {enable}
            DO FOR round := 1 TO 4;
                ARM_INTERRUPT ({line}, received);
                WRITETEXT (stdout, "%C%/", byte);
                RECEIVE CASE (received): ESAC;
                byte := DEVICE ({mode}, uart + {data});
                {acknowledge}
                count +:= 1;
            OD;
            ARM_INTERRUPT (5000, received) ON (RANGEFAIL): HALT (byte); END;
        END driver;
        READTEXT (stdin, "%/");
        START driver ();
        DO WHILE count < 2; OD;"#
    ))?;
    let mut command =
        sandbox.command(&["run", "main.ch", "-O2", "--timeout", "30", "--board", board]);
    let mut child = command.stdin(Stdio::piped()).spawn()?;
    let mut input = child.stdin.take().ok_or("no stdin")?;
    let output = BufReader::new(child.stdout.take().ok_or("no stdout")?);
    input.write_all(b"\n")?;
    let mut echoes = Vec::new();
    for (byte, echo) in b"ABCD".iter().zip(output.lines()) {
        echoes.push(echo?);
        input.write_all(&[*byte])?;
    }
    Run::finish(child)?.expect_status(b'D'.into())?;
    expect_same("the echoes", "0 65 66 67", echoes.join(" "))
}
