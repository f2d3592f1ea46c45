//! Joining a board's console to this process's standard streams.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;

use chill_rt::Stream;

use crate::Outcome;
use crate::console::{self, Decoder, Message};
use crate::source_line::source_line;

/// Passes on the program's output until it ends. None means that the console closed first.
/// For each request of the program, at most `window` bytes of input are sent.
pub(crate) fn relay(
    output: impl Read,
    input: impl Write + Send + 'static,
    window: usize,
    elf: &[u8],
    started: impl Fn(),
) -> Option<Outcome> {
    let mut console = BufReader::new(output);
    let mut decoder = Decoder::default();
    let (announce_failure, input_failure) = mpsc::channel();
    let (announce_request, requests) = mpsc::channel();
    let mut input = Some((Paced { line: input, window, room: 0, requests }, announce_failure));
    loop {
        let bytes = console.fill_buf().ok().filter(|bytes| !bytes.is_empty())?;
        let (messages, length) = (decoder.decode(bytes), bytes.len());
        console.consume(length);
        for message in messages {
            match message {
                Message::Started => started(),
                Message::Output(Stream::Output, bytes) => {
                    let mut stdout = io::stdout().lock();
                    if let Err(error) = stdout.write_all(&bytes).and_then(|()| stdout.flush()) {
                        return Some(Outcome::OutputFailed(error));
                    }
                }
                // A broken stderr leaves nowhere to report it.
                Message::Output(Stream::Error, bytes) => drop(io::stderr().write_all(&bytes)),
                Message::Place(address) => {
                    source_line(elf, address).map(|line| write!(io::stderr(), " at {line}"));
                }
                // A program that never reads leaves stdin to whoever comes next.
                Message::WantsInput => {
                    if let Some((input, failure)) = input.take() {
                        thread::spawn(move || relay_input(input, &failure));
                    }
                    // Nobody listens once the input has ended.
                    let _ = announce_request.send(());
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

fn relay_input(mut console: impl Write, failure: &Sender<io::Error>) -> io::Result<()> {
    let mut buffer = [0; 4096];
    let read = |buffer: &mut [u8]| io::stdin().read(buffer).map_err(|error| failure.send(error));
    while let Ok(length @ 1..) = read(&mut buffer) {
        console.write_all(&console::encode_input(&buffer[..length]))?;
    }
    console.write_all(console::END_OF_INPUT)
}

/// Holds input back until the program has room for it.
struct Paced<W> {
    line: W,
    window: usize,
    room: usize,
    requests: Receiver<()>,
}

impl<W: Write> Write for Paced<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.room == 0 {
            self.requests.recv().map_err(io::Error::other)?;
            self.room = self.window;
        }
        let length = self.line.write(&bytes[..bytes.len().min(self.room)])?;
        self.room -= length;
        Ok(length)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.line.flush()
    }
}
