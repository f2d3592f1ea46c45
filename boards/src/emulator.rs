//! Running firmware in a board's emulator, with this process's standard streams as the program's.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{ChildStdin, ChildStdout, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use chill_rt::Stream;

use crate::console::{self, Decoder, Message};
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
        let mut child = Tethered::spawn(&mut command(board, program, elf))
            .map_err(Error::io("run", program))?;
        let pipes = (child.0.stdin.take(), child.0.stdout.take(), child.0.stderr.take());
        let (Some(input), Some(output), Some(errors)) = pipes else {
            unreachable!("all three streams are piped");
        };
        let (announce_start, started) = mpsc::channel();
        let (announce_outcome, outcome) = mpsc::channel();
        thread::spawn(move || {
            relay_output(output, input, &announce_start).map(|end| announce_outcome.send(end))
        });
        let log = Some(thread::spawn(move || read_log(errors)));
        let mut emulator = Self { name: board.emulator.program.clone(), child, outcome, log };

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

fn command(board: &Board, program: &Path, elf: &Path) -> Command {
    let mut command = Command::new(program);
    for argument in &board.emulator.arguments {
        command.arg(if argument == "{elf}" { elf.as_os_str() } else { argument.as_ref() });
    }
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    tracing::debug!(?command);
    command
}

/// Passes on the program's output until it ends. None means that the console closed first.
fn relay_output(output: ChildStdout, input: ChildStdin, started: &Sender<()>) -> Option<Outcome> {
    let mut console = BufReader::new(output);
    let mut decoder = Decoder::default();
    let (announce_failure, input_failure) = mpsc::channel();
    let mut input = Some((input, announce_failure));
    loop {
        let bytes = console.fill_buf().ok().filter(|bytes| !bytes.is_empty())?;
        let (messages, length) = (decoder.decode(bytes), bytes.len());
        console.consume(length);
        for message in messages {
            match message {
                Message::Started => started.send(()).ok()?,
                Message::Output(Stream::Output, bytes) => {
                    let mut stdout = io::stdout().lock();
                    if let Err(error) = stdout.write_all(&bytes).and_then(|()| stdout.flush()) {
                        return Some(Outcome::OutputFailed(error));
                    }
                }
                // A broken stderr leaves nowhere to report it.
                Message::Output(Stream::Error, bytes) => drop(io::stderr().write_all(&bytes)),
                // A program that never reads leaves stdin to whoever comes next.
                Message::WantsInput => {
                    if let Some((input, failure)) = input.take() {
                        thread::spawn(move || relay_input(input, &failure));
                    }
                }
                Message::Exited(status) => {
                    return Some(
                        input_failure
                            .try_recv()
                            .map_or(Outcome::Exited(status), Outcome::InputFailed),
                    );
                }
            }
        }
    }
}

fn relay_input(mut console: ChildStdin, failure: &Sender<io::Error>) -> io::Result<()> {
    let mut buffer = [0; 4096];
    let read = |buffer: &mut [u8]| io::stdin().read(buffer).map_err(|error| failure.send(error));
    while let Ok(length @ 1..) = read(&mut buffer) {
        console.write_all(&console::encode_input(&buffer[..length]))?;
    }
    console.write_all(console::END_OF_INPUT)
}

fn read_log(mut errors: impl Read) -> String {
    let mut log = Vec::new();
    // What was read before an error is still worth showing.
    let _ = errors.read_to_end(&mut log);
    String::from_utf8_lossy(&log).trim_end().to_owned()
}
