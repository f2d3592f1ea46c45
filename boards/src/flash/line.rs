//! A serial port or a socket, on which no wait is endless.

use std::collections::VecDeque;
use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::net::{TcpStream, ToSocketAddrs};
use std::os::fd::{AsRawFd, OwnedFd};
use std::os::unix::net::UnixStream;
use std::time::{Duration, Instant};

use serial2::SerialPort;

use super::{Error, Port};

/// How much of a peer's talk is kept for the report of a failed wait.
const REMEMBERED: usize = 4096;
/// More than any wait needs, and little enough to add to an `Instant`.
const LONGEST_WAIT: Duration = Duration::from_secs(1 << 30);

pub(super) struct Line {
    pub name: String,
    patience: Duration,
    device: Device,
    unread: VecDeque<u8>,
}

impl Line {
    pub fn open(port: &Port, usual_baud: u32, patience: Duration) -> Result<Self, Error> {
        let (path, baud) = match port {
            Port::Serial { path, baud } => (path, baud.unwrap_or(usual_baud)),
            Port::Tcp(address) => return Self::connect(address, patience),
        };
        let name = path.display().to_string();
        // The port is opened raw, without flow control, and does not block.
        let open = || {
            let port = SerialPort::open(path, baud)?;
            port.discard_input_buffer()?;
            Ok(port)
        };
        match open() {
            Ok(port) => Ok(Self::new(name, port.into(), patience)),
            Err(source) => Err(Error::Port { port: name, source }),
        }
    }

    pub fn connect(address: &str, patience: Duration) -> Result<Self, Error> {
        let connect = || {
            let mut stream = Err(ErrorKind::NotFound.into());
            for candidate in address.to_socket_addrs()? {
                stream = stream.or_else(|_| TcpStream::connect_timeout(&candidate, patience));
            }
            let stream: TcpStream = stream?;
            stream.set_nodelay(true)?;
            stream.set_nonblocking(true)?;
            Ok(stream)
        };
        match connect() {
            Ok(stream) => Ok(Self::new(address.to_owned(), stream.into(), patience)),
            Err(source) => Err(Error::Connect { address: address.to_owned(), source }),
        }
    }

    pub fn over(socket: UnixStream, name: &str, patience: Duration) -> io::Result<Self> {
        socket.set_nonblocking(true)?;
        Ok(Self::new(name.to_owned(), socket.into(), patience))
    }

    fn new(name: String, device: OwnedFd, patience: Duration) -> Self {
        let patience = patience.min(LONGEST_WAIT);
        Self { name, patience, device: Device(device.into()), unread: VecDeque::new() }
    }

    /// When a wait that starts here is given up.
    pub fn deadline(&self) -> Instant {
        Instant::now() + self.patience
    }

    pub fn send(&mut self, mut bytes: &[u8]) -> Result<(), Error> {
        while !bytes.is_empty() {
            match self.device.write_by(bytes, Some(self.deadline())) {
                Ok(length @ 1..) => bytes = &bytes[length..],
                Err(error) if error.kind() == ErrorKind::TimedOut => {
                    return Err(self.silent("room to send", Vec::new()));
                }
                _ => return Err(self.cut()),
            }
        }
        Ok(())
    }

    /// The next byte, or None once `deadline` has passed, even if the peer still talks.
    pub fn byte_by(&mut self, deadline: Instant) -> Result<Option<u8>, Error> {
        if self.unread.is_empty() && Instant::now() < deadline {
            self.fill(deadline)?;
        }
        Ok(self.unread.pop_front())
    }

    /// Returns whether anything came.
    fn fill(&mut self, deadline: Instant) -> Result<bool, Error> {
        let mut buffer = [0; 4096];
        match self.device.read_by(&mut buffer, Some(deadline)) {
            Ok(length @ 1..) => self.unread.extend(&buffer[..length]),
            Err(error) if error.kind() == ErrorKind::TimedOut => return Ok(false),
            _ => return Err(self.cut()),
        }
        Ok(true)
    }

    /// Reads up to the first of `patterns` to come, and returns its index and all that was read.
    pub fn expect(&mut self, patterns: &[&[u8]], what: &str) -> Result<(usize, Vec<u8>), Error> {
        let mut heard = Vec::new();
        match self.listen(patterns, self.deadline(), &mut heard)? {
            Some(index) => Ok((index, heard)),
            None => Err(self.silent(what, heard)),
        }
    }

    /// Adds to `heard` until it ends in one of `patterns`, or `deadline` passes.
    pub fn listen(
        &mut self,
        patterns: &[&[u8]],
        deadline: Instant,
        heard: &mut Vec<u8>,
    ) -> Result<Option<usize>, Error> {
        while let Some(byte) = self.byte_by(deadline)? {
            if heard.len() == 2 * REMEMBERED {
                heard.drain(..REMEMBERED);
            }
            heard.push(byte);
            if let Some(index) = patterns.iter().position(|pattern| heard.ends_with(pattern)) {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    /// Drops what the peer sends until it has been quiet for `pause`, or patience runs out.
    pub fn settle(&mut self, pause: Duration) -> Result<(), Error> {
        let deadline = self.deadline();
        loop {
            self.unread.clear();
            if Instant::now() >= deadline || !self.fill(Instant::now() + pause)? {
                return Ok(());
            }
        }
    }

    /// The two directions, without time limits.
    pub fn into_streams(self) -> Result<(impl Read + use<>, impl Write + use<>), Error> {
        let writer = self.device.0.try_clone().map_err(|_| self.cut())?;
        Ok((self.unread.chain(self.device), Device(writer)))
    }

    pub fn cut(&self) -> Error {
        Error::Cut { line: self.name.clone() }
    }

    pub fn silent(&self, awaited: &str, heard: Vec<u8>) -> Error {
        let (line, seconds) = (self.name.clone(), self.patience.as_secs_f64());
        Error::Silent { line, awaited: awaited.to_owned(), seconds, heard }
    }
}

/// A descriptor that does not block, with the waiting done by `poll`.
struct Device(File);

impl Device {
    fn read_by(&self, buffer: &mut [u8], deadline: Option<Instant>) -> io::Result<usize> {
        self.when_ready(libc::POLLIN, deadline, |mut file| file.read(buffer))
    }

    fn write_by(&self, bytes: &[u8], deadline: Option<Instant>) -> io::Result<usize> {
        self.when_ready(libc::POLLOUT, deadline, |mut file| file.write(bytes))
    }

    fn when_ready(
        &self,
        events: libc::c_short,
        deadline: Option<Instant>,
        mut transfer: impl FnMut(&File) -> io::Result<usize>,
    ) -> io::Result<usize> {
        let early = |kind| matches!(kind, ErrorKind::WouldBlock | ErrorKind::Interrupted);
        loop {
            let left = deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
            let milliseconds =
                left.map_or(-1, |left| left.as_micros().div_ceil(1000).min(60_000) as libc::c_int);
            let mut request = libc::pollfd { fd: self.0.as_raw_fd(), events, revents: 0 };
            // SAFETY: the pointer is to one request, which outlives the call.
            if unsafe { libc::poll(&raw mut request, 1, milliseconds) } > 0 {
                match transfer(&self.0) {
                    Err(error) if early(error.kind()) => {}
                    result => return result,
                }
            }
            if left == Some(Duration::ZERO) {
                return Err(ErrorKind::TimedOut.into());
            }
        }
    }
}

impl Read for Device {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.read_by(buffer, None)
    }
}

impl Write for Device {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_by(bytes, None)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
