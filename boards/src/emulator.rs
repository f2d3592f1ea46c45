//! Running firmware in a board's emulator, with this process's standard streams as the program's.

use std::io::{self, Read};
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use crate::relay::relay;
use crate::tether::Tethered;
use crate::{Board, Error};

const START_LIMIT: Duration = Duration::from_secs(60);
/// How long to wait for output that was on its way when time ran out.
const DRAIN_LIMIT: Duration = Duration::from_secs(1);

#[derive(Debug)]
pub enum Outcome {
    Exited(u8),
    TimedOut,
    /// Stdout could not be written, so the program was stopped.
    OutputFailed(io::Error),
    /// The program has ended, but its input was cut short because stdin could not be read.
    InputFailed(io::Error),
}

/// An emulator with firmware running in it. Dropping it ends the emulator.
pub struct Emulator {
    name: String,
    child: Tethered,
    outcome: Receiver<Outcome>,
    /// Yields what the emulator wrote on its own stderr.
    log: Option<JoinHandle<String>>,
}

impl Emulator {
    /// Returns once the firmware runs, when `elf` is no longer needed. The calling thread must
    /// outlive the result.
    pub fn boot(board: &Board, program: &Path, elf: &Path) -> Result<Self, Error> {
        let content = std::fs::read(elf).map_err(Error::io("read", elf))?;
        let mut child = Tethered::spawn(&mut command(board, program, elf)?)
            .map_err(Error::io("run", program))?;
        let pipes = (child.0.stdin.take(), child.0.stdout.take(), child.0.stderr.take());
        let (Some(input), Some(output), Some(errors)) = pipes else {
            unreachable!("all three streams are piped");
        };
        let (announce_start, started) = mpsc::channel();
        let (announce_outcome, outcome) = mpsc::channel();
        thread::spawn(move || {
            // Nobody listens once the wait for the start has been given up.
            let started = || _ = announce_start.send(());
            // An emulator takes input no faster than its UART has room, so none is held back.
            relay(output, input, usize::MAX, &content, started)
                .map(|end| announce_outcome.send(end))
        });
        let log = Some(thread::spawn(move || read_log(errors)));
        let mut emulator = Self { name: board.emulator()?.program.clone(), child, outcome, log };

        match started.recv_timeout(START_LIMIT) {
            Ok(()) => Ok(emulator),
            Err(RecvTimeoutError::Disconnected) => Err(emulator.ended_early()),
            Err(RecvTimeoutError::Timeout) => Err(Error::Silent {
                emulator: emulator.name.clone(),
                seconds: START_LIMIT.as_secs(),
            }),
        }
    }

    pub fn wait(mut self, limit: Option<Duration>) -> Result<Outcome, Error> {
        match self.outcome.recv_timeout(limit.unwrap_or(Duration::MAX)) {
            Ok(outcome) => Ok(outcome),
            Err(RecvTimeoutError::Disconnected) => Err(self.ended_early()),
            Err(RecvTimeoutError::Timeout) => {
                self.child.stop();
                Ok(self.outcome.recv_timeout(DRAIN_LIMIT).unwrap_or(Outcome::TimedOut))
            }
        }
    }

    fn ended_early(&mut self) -> Error {
        self.child.stop();
        let log = self.log.take().and_then(|reader| reader.join().ok()).unwrap_or_default();
        Error::EmulatorEnded { emulator: self.name.clone(), log }
    }
}

fn command(board: &Board, program: &Path, elf: &Path) -> Result<Command, Error> {
    let mut command = Command::new(program);
    command.args(board.emulator_arguments(elf)?);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    tracing::debug!(?command);
    Ok(command)
}

fn read_log(mut errors: impl Read) -> String {
    let mut log = Vec::new();
    // What was read before an error is still worth showing.
    let _ = errors.read_to_end(&mut log);
    String::from_utf8_lossy(&log).trim_end().to_owned()
}
