//! Whether a test has passed, and if not, why.

use std::os::unix::process::ExitStatusExt;
use std::time::{Duration, Instant};

use chill_abi::{EXIT_DEADLOCK, EXIT_TIMEOUT, EXIT_UNHANDLED};

use super::Test;
use super::cases::Case;
use super::expected::{Expected, visible};
use super::job::OUTPUT_LIMIT;
use super::supervisor::{Ended, Supervisor};
use crate::output;

/// Of a longer stream or diff, only the two ends are shown.
const MOST_SHOWN: usize = 16 << 10;

pub struct Verdict {
    pub name: String,
    pub time: Duration,
    pub failure: Option<Fault>,
    pub blessed: bool,
    /// For the coverage.
    pub counts: Vec<u8>,
}

pub struct Fault {
    /// One line.
    pub reason: String,
    /// The streams, the diff and the command that replays it.
    pub details: String,
}

impl Verdict {
    pub fn of(case: &Case, supervisor: &Supervisor, options: &Test) -> Self {
        let started = Instant::now();
        let ended = Expected::read(&case.expected()).and_then(|it| Ok((it, supervisor.run(case)?)));
        let (name, time) = (case.name(), started.elapsed());
        let (outcome, counts) = match ended {
            Ok((expected, ended)) => {
                let trial = Trial { case, supervisor, options, expected, ended: &ended };
                (trial.judge(), ended.counts)
            }
            Err(error) => (Err(plain(format!("cannot run it: {error}"))), Vec::new()),
        };
        Self { name, time, blessed: matches!(outcome, Ok(true)), failure: outcome.err(), counts }
    }
}

fn plain(reason: String) -> Fault {
    Fault { reason, details: String::new() }
}

struct Trial<'a> {
    case: &'a Case,
    supervisor: &'a Supervisor<'a>,
    options: &'a Test,
    expected: Option<Expected>,
    ended: &'a Ended,
}

impl Trial<'_> {
    /// True if the `.out` file has been written.
    fn judge(&self) -> Result<bool, Fault> {
        let (stdout, path) = (&self.ended.stdout, self.case.expected());
        if let Some(reason) = self.bad_end() {
            return Err(self.fault(reason, section("stdout", &excerpt(stdout))));
        }
        match &self.expected {
            Some(expected) if expected.matches(stdout) => Ok(false),
            None if !self.options.bless || stdout.is_empty() => Ok(false),
            Some(expected) if !self.options.bless => {
                let name = path.display().to_string();
                let diff = excerpt(expected.diff(&name, stdout).as_bytes());
                Err(self.fault(format!("the output differs from {name}"), diff))
            }
            _ => output::write(&path, stdout).map(|()| true).map_err(|it| plain(it.to_string())),
        }
    }

    fn bad_end(&self) -> Option<String> {
        let Ended { status, progress, stdout, stderr, .. } = self.ended;
        Some(match status.code().map(|code| code as u8) {
            _ if stdout.len().max(stderr.len()) > OUTPUT_LIMIT => {
                format!("it wrote more than {} MiB", OUTPUT_LIMIT >> 20)
            }
            _ if self.timed_out() => {
                let limit = self.options.run.timeout.unwrap_or_default().as_secs_f64();
                format!("it timed out after {limit} s")
            }
            Some(0) => return None,
            _ if progress.is_none() => "it does not compile".to_owned(),
            Some(EXIT_UNHANDLED) => format!("unhandled exception (status {EXIT_UNHANDLED})"),
            Some(EXIT_DEADLOCK) => format!("deadlock (status {EXIT_DEADLOCK})"),
            Some(code) => format!("it ended with status {code}"),
            None => {
                let name = status.signal().and_then(signal_hook::low_level::signal_name);
                format!("it crashed with {}", name.unwrap_or("a signal"))
            }
        })
    }

    fn timed_out(&self) -> bool {
        let Ended { status, stuck, stderr, .. } = self.ended;
        let reported = stderr.ends_with(chill_boards::TIME_LIMIT_REPORT);
        *stuck || (status.code() == Some(EXIT_TIMEOUT.into()) && reported)
    }

    fn fault(&self, mut reason: String, mut details: String) -> Fault {
        details += &section("stderr", &excerpt(&self.ended.stderr));
        let Some(progress) = self.ended.progress else { return Fault { reason, details } };
        let seed = self.options.first_seed().map(|_| progress);
        if let (Some(first), Some(count)) = (self.options.first_seed(), self.options.schedules) {
            reason += &format!(", in schedule {} of {count}", progress.wrapping_sub(first) + 1);
        }
        let replay = self.supervisor.replay(self.case, seed, self.timed_out());
        Fault { reason, details: format!("{details}to replay it:\n    {replay}\n") }
    }
}

fn section(title: &str, text: &str) -> String {
    if text.is_empty() { String::new() } else { format!("{title}:\n{text}") }
}

/// It ends in a line feed, unless it is empty.
fn excerpt(bytes: &[u8]) -> String {
    let mut text = match bytes.len().checked_sub(MOST_SHOWN) {
        Some(omitted @ 1..) => {
            let (start, end) = (&bytes[..MOST_SHOWN / 2], &bytes[MOST_SHOWN / 2 + omitted..]);
            format!("{}\n... {omitted} bytes omitted ...\n{}", visible(start), visible(end))
        }
        _ => visible(bytes),
    };
    if !text.is_empty() && !text.ends_with('\n') {
        text.push('\n');
    }
    text
}
