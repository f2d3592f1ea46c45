//! What can go wrong on the way to a board, and what to do about it.

use std::io;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Board(#[from] crate::Error),
    #[error("{file} is not firmware that chill built for a board")]
    NotFirmware { file: String },
    #[error("{file} was built for {built_for}, not for {board}")]
    OtherBoard { file: String, built_for: String, board: String },
    #[error("{file} was built for another description of {board}, and does not suit this one")]
    OtherLayout { file: String, board: String },
    #[error("cannot open the port {port}: {source}")]
    Port { port: String, source: io::Error },
    #[error("cannot connect to {address}: {source}")]
    Connect { address: String, source: io::Error },
    #[error("gave up after {seconds} s of waiting for {awaited} on {line}; {}", account(heard))]
    Silent { line: String, awaited: String, seconds: f64, heard: Vec<u8> },
    #[error("the GDB server, {server}, did not answer in time")]
    NoAnswer { server: String },
    #[error("the line to {line} was cut")]
    Cut { line: String },
    #[error("{line} garbled or refused the same data {attempts} times")]
    Noisy { line: String, attempts: u32 },
    #[error("{peer} would not {action}; {}", account(answer))]
    Refused { peer: String, action: String, answer: Vec<u8> },
    #[error("verification failed: {0}")]
    Mismatch(String),
    #[error("the GDB server's target is {found}, but the firmware is for {wanted}")]
    OtherArchitecture { found: String, wanted: &'static str },
    #[error("the GDB server's memory map {0}")]
    MemoryMap(String),
    #[error("the board halted before the program ended; the GDB server reports `{0}`")]
    Halted(String),
    #[error("U-Boot's image format cannot hold addresses beyond 4 GiB")]
    BeyondUBoot,
    #[error("the description of {board} has no `loaders.openocd` table")]
    NoOpenOcd { board: String },
    #[error("{board} has no probe of its own that OpenOCD can drive")]
    NoProbe { board: String },
    #[error("OpenOCD cannot be handed the name {0:?}, which has a brace or a backslash")]
    ProbeName(String),
    #[error("OpenOCD ended before the firmware was loaded")]
    OpenOcdEnded,
    #[error("{cause}\nOpenOCD's log:\n{log}")]
    OpenOcd { cause: Box<Error>, log: String },
    #[error("{0} is not a folder on a mounted card")]
    NotACard(String),
    #[error("{file} is in the way, and {backup} exists already")]
    InTheWay { file: String, backup: String },
}

impl Error {
    /// What the user can do about it.
    pub fn hint(&self) -> Option<&'static str> {
        use io::ErrorKind::{NotFound, PermissionDenied, ResourceBusy};
        Some(match self {
            Self::NotFirmware { .. } => "give the ELF file that `chill build` or Cargo wrote",
            Self::OtherBoard { .. } | Self::OtherLayout { .. } => {
                "build and flash with the same --board"
            }
            Self::Port { source, .. } => match source.kind() {
                NotFound => "check the cable; `chill doctor` lists the serial ports",
                PermissionDenied => {
                    "join the group that owns the port (`dialout` on Debian), and log in again"
                }
                ResourceBusy => "close the program that is using it",
                _ => "--port takes a serial port, such as /dev/ttyUSB0, or tcp:HOST:PORT",
            },
            Self::Connect { .. } => "start the server first, or give its address",
            Self::Silent { .. } => "check the power, the cable and --baud; --wait allows more time",
            Self::NoAnswer { .. } => {
                "check that no other debugger is connected; --wait allows more time"
            }
            Self::Cut { .. } | Self::Noisy { .. } => "check the cable and the board's power",
            Self::NoProbe { .. } => "name yours with --probe, as in `--probe interface/jlink.cfg`",
            Self::OpenOcd { cause, .. } => return cause.hint(),
            Self::OpenOcdEnded => "check the probe, its cable and the board's power",
            Self::NotACard(_) => {
                "mount the card's boot partition and give that folder; chill never writes to a device"
            }
            Self::InTheWay { .. } => "move one of them away",
            _ => return None,
        })
    }
}

/// The end of what a peer sent, made safe to print.
fn account(heard: &[u8]) -> String {
    const SHOWN: usize = 200;
    let last = heard[heard.len().saturating_sub(SHOWN)..].trim_ascii();
    match last {
        [] => "it sent nothing".to_owned(),
        _ => format!("it sent `{}`", last.escape_ascii()),
    }
}
