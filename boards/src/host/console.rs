//! The standard streams. Their state is global, so that the time limit can flush it.

use std::io::{self, ErrorKind, IsTerminal, Read, Write};
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

use chill_rt::Stream;

const BUFFER_SIZE: usize = 32 << 10;

static CONSOLE: LazyLock<Mutex<Console>> = LazyLock::new(|| {
    let (pending, interactive) = (Vec::new(), io::stdout().is_terminal());
    Mutex::new(Console {
        pending,
        stream: Stream::Output,
        interactive,
        failure: None,
        reader: Reader::Needed,
    })
});

struct Console {
    /// Bytes for `stream`. One buffer serves both streams, which keeps their order.
    pending: Vec<u8>,
    stream: Stream,
    interactive: bool,
    failure: Option<io::Error>,
    reader: Reader,
}

/// Of the standard output.
#[derive(PartialEq)]
enum Reader {
    /// This process exits when it goes.
    Needed,
    Watched,
    Gone,
}

/// From here on, a closed standard output does not end this process, and shows in [`is_closed`].
pub(super) fn outlive_reader() {
    console().reader = Reader::Watched;
}

pub(super) fn is_closed() -> bool {
    console().reader == Reader::Gone
}

pub(super) fn write(stream: Stream, bytes: &[u8]) {
    let mut console = console();
    if console.stream != stream {
        console.flush();
        console.stream = stream;
    }
    console.pending.extend_from_slice(bytes);
    let by_line = console.interactive || stream == Stream::Error;
    if console.pending.len() >= BUFFER_SIZE || by_line && bytes.contains(&b'\n') {
        console.flush();
    }
}

pub(super) fn flush() {
    console().flush();
}

/// Input that cannot be read ends there, and the run reports the failure.
pub(super) fn read(buffer: &mut [u8]) -> usize {
    loop {
        match io::stdin().read(buffer) {
            Ok(count) => return count,
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => {
                console().fail("read the standard input", &error);
                return 0;
            }
        }
    }
}

/// The first failure since this was last asked.
pub(super) fn take_failure() -> Option<io::Error> {
    console().failure.take()
}

fn console() -> MutexGuard<'static, Console> {
    CONSOLE.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Console {
    fn flush(&mut self) {
        if self.pending.is_empty() {
            return;
        }
        let send = |to: &mut dyn Write| to.write_all(&self.pending).and_then(|()| to.flush());
        let (result, action) = match self.stream {
            Stream::Output => (send(&mut io::stdout()), "write the standard output"),
            Stream::Error => (send(&mut io::stderr()), "write the standard error"),
        };
        self.pending.clear();
        match result {
            // The reader has all that it wants, as in `chill run x.ch | head`.
            Err(error)
                if error.kind() == ErrorKind::BrokenPipe && self.stream == Stream::Output =>
            {
                if self.reader == Reader::Needed {
                    std::process::exit(0);
                }
                self.reader = Reader::Gone;
            }
            Err(error) if error.kind() != ErrorKind::BrokenPipe => self.fail(action, &error),
            _ => {}
        }
    }

    fn fail(&mut self, action: &str, error: &io::Error) {
        let explained = || io::Error::new(error.kind(), format!("cannot {action}: {error}"));
        self.failure.get_or_insert_with(explained);
    }
}
