//! The runner's end of the console protocol of [`chill_firmware::wire`].

use chill_firmware::wire;
use chill_rt::Stream;

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Message {
    Started,
    Output(Stream, Vec<u8>),
    WantsInput,
    /// The output so far ends with the address of this instruction.
    Place(u64),
    Exited(u8),
}

/// Splits what a board sends into messages, wherever the reads happen to cut it.
#[derive(Default)]
pub(crate) struct Decoder {
    state: State,
    escaped: bool,
    /// The latest bytes of output.
    tail: u128,
}

#[derive(Default)]
enum State {
    #[default]
    Outside,
    Running(Stream),
    /// Within the line that gives the status.
    Ending(u8),
}

impl Decoder {
    pub fn decode(&mut self, bytes: &[u8]) -> Vec<Message> {
        let mut messages = Vec::new();
        for &byte in bytes {
            self.step(byte, &mut messages);
        }
        messages
    }

    fn step(&mut self, byte: u8, messages: &mut Vec<Message>) {
        let escaped = std::mem::take(&mut self.escaped);
        match (&mut self.state, escaped, byte) {
            (State::Outside, _, wire::ESCAPE) | (_, false, wire::ESCAPE) => self.escaped = true,
            (State::Outside, true, wire::START) => {
                self.state = State::Running(Stream::Output);
                messages.push(Message::Started);
            }
            (State::Running(stream), true, wire::STDOUT) => *stream = Stream::Output,
            (State::Running(stream), true, wire::STDERR) => *stream = Stream::Error,
            (State::Running(_), true, wire::INPUT) => messages.push(Message::WantsInput),
            (State::Running(_), true, wire::PLACE) => {
                let digits = self.tail.to_be_bytes();
                let address = u64::from_str_radix(&String::from_utf8_lossy(&digits), 16);
                messages.extend(address.map(Message::Place));
            }
            (State::Running(_), true, wire::END) => self.state = State::Ending(0),
            (State::Running(_), false, b'\r') => {}
            (State::Running(stream), ..) => {
                self.tail = self.tail << 8 | u128::from(byte);
                match messages.last_mut() {
                    Some(Message::Output(last, bytes)) if last == stream => bytes.push(byte),
                    _ => messages.push(Message::Output(*stream, vec![byte])),
                }
            }
            (State::Ending(status), _, b'0'..=b'9') => {
                *status = status.wrapping_mul(10).wrapping_add(byte - b'0');
            }
            (State::Ending(status), _, b'\n') => {
                messages.push(Message::Exited(*status));
                self.state = State::Outside;
            }
            (State::Outside | State::Ending(_), ..) => {}
        }
    }
}

pub(crate) const END_OF_INPUT: &[u8] = &[wire::END];

pub(crate) fn encode_input(bytes: &[u8]) -> Vec<u8> {
    bytes.iter().flat_map(|&byte| wire::input_prefix(byte).into_iter().chain([byte])).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::VecDeque;
    use std::sync::Mutex;

    use chill_firmware::console::{Console, Uart};

    use super::*;

    /// A UART that receives what it was made with, and keeps what it is sent.
    #[derive(Default)]
    struct Line {
        incoming: Mutex<VecDeque<u8>>,
        sent: Mutex<Vec<u8>>,
    }

    impl Uart for Line {
        fn start(&self) {}

        fn send(&self, byte: u8) {
            self.sent.lock().unwrap().push(byte);
        }

        fn receive(&self) -> Option<u8> {
            self.incoming.lock().unwrap().pop_front()
        }

        fn drain(&self) {}
    }

    fn every_pair_of_bytes() -> Vec<u8> {
        (0..=u16::MAX).flat_map(u16::to_be_bytes).collect()
    }

    fn session(stdout: &[u8], stderr: &[u8], status: u8) -> Vec<u8> {
        let line = Line::default();
        let mut console = Console::start(&line);
        console.write(Stream::Output, stdout);
        console.write(Stream::Error, stderr);
        console.finish(status);
        line.sent.into_inner().unwrap()
    }

    #[test]
    fn any_output_and_status_pass_unchanged() {
        let bytes = every_pair_of_bytes();
        for status in [0, 7, 70, 100, 255] {
            let sent =
                [b"a loader's banner\x10".as_slice(), &session(&bytes, b"\n", status)].concat();
            let expected = [
                Message::Started,
                Message::Output(Stream::Output, bytes.clone()),
                Message::Output(Stream::Error, b"\n".into()),
                Message::Exited(status),
            ];
            assert_eq!(Decoder::default().decode(&sent), expected);
        }
    }

    #[test]
    fn a_read_may_end_within_a_mark() {
        let mut decoder = Decoder::default();
        let sent = session(b"\x10", b"\r", 71);
        let messages: Vec<_> = sent.chunks(1).flat_map(|byte| decoder.decode(byte)).collect();
        assert_eq!(messages, Decoder::default().decode(&sent));
    }

    #[test]
    fn a_terminal_shows_plain_text() {
        let mut shown = session(b"out\n", b"err\n", 70);
        shown.retain(|byte| !byte.is_ascii_control() || b"\x08\t\n\r\x1b".contains(byte));
        assert_eq!(shown, b"out\r\nerr\r\n[exit status 70]\r\n");
    }

    #[test]
    fn any_input_passes_unchanged_and_then_ends() {
        let (line, bytes) = (Line::default(), every_pair_of_bytes());
        let mut console = Console::start(&line);
        let (mut buffer, mut received) = ([0; 4], Vec::new());
        for part in encode_input(&bytes).chunks(7) {
            line.incoming.lock().unwrap().extend(part);
            while let Some(length) = console.poll(&mut buffer) {
                assert_ne!(length, 0);
                received.extend_from_slice(&buffer[..length]);
            }
        }
        assert_eq!(received, bytes);

        line.incoming.lock().unwrap().extend(END_OF_INPUT);
        assert_eq!([console.poll(&mut buffer), console.poll(&mut buffer)], [Some(0); 2]);
        let messages = Decoder::default().decode(&line.sent.lock().unwrap());
        let requests = messages.iter().filter(|message| **message == Message::WantsInput).count();
        assert_eq!(requests, (encode_input(&bytes).len() + 1).div_ceil(wire::WINDOW));
    }
}
