//! The child process that runs one test, and the limits on it.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use signal_hook::consts::{SIGINT, SIGTERM};

use super::cases::Case;
use super::job::{COUNTS, OUTPUT_LIMIT, Progress};
use super::{Test, options, shell};

const POLL: Duration = Duration::from_millis(50);
/// A run keeps its own time limit. This is for one that is stuck where it cannot.
const GRACE: Duration = Duration::from_secs(3);

/// Set when the remaining tests are not wanted. It holds the number of the signal, if one came.
pub struct Stop(Arc<AtomicUsize>);

impl Stop {
    const NO_SIGNAL: usize = usize::MAX;

    pub fn on_signals() -> io::Result<Self> {
        let flag = Arc::new(AtomicUsize::new(0));
        for signal in [SIGINT, SIGTERM] {
            signal_hook::flag::register_usize(signal, flag.clone(), signal as usize)?;
        }
        Ok(Self(flag))
    }

    pub fn set(&self) {
        // This fails only if it is set already.
        _ = self.0.compare_exchange(0, Self::NO_SIGNAL, Ordering::Relaxed, Ordering::Relaxed);
    }

    pub fn is_set(&self) -> bool {
        self.0.load(Ordering::Relaxed) != 0
    }

    /// Lets a signal that came end this process, now that nothing is left to clean up.
    pub fn resume_signal(&self) {
        if let Ok(signal @ 1..) = i32::try_from(self.0.load(Ordering::Relaxed)) {
            // This fails only for a signal that is not known.
            _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    }
}

pub struct Supervisor<'a> {
    options: &'a Test,
    stop: &'a Stop,
    chill: PathBuf,
    passed_on: Vec<OsString>,
}

/// What came of a child.
pub struct Ended {
    pub status: ExitStatus,
    /// It was killed at the time limit.
    pub stuck: bool,
    /// None if the program never ran, and otherwise the seed of its last schedule.
    pub progress: Option<u64>,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
    pub counts: Vec<u8>,
}

impl<'a> Supervisor<'a> {
    pub fn new(options: &'a Test, stop: &'a Stop) -> io::Result<Self> {
        Ok(Self { options, stop, chill: std::env::current_exe()?, passed_on: options::passed_on() })
    }

    pub fn run(&self, case: &Case) -> io::Result<Ended> {
        let folder = tempfile::Builder::new().prefix("chill-test-").tempdir()?;
        let folder = fs::canonicalize(folder.path())?;
        let mut child = self.command(case, &folder)?.spawn()?;
        let (stdout, stderr) = (child.stdout.take(), child.stderr.take());
        // Nothing is sent. The channel closes when both streams have ended.
        let (open, closed) = mpsc::channel::<()>();
        thread::scope(|scope| {
            let also_open = open.clone();
            let stdout = scope.spawn(move || (drain(stdout), drop(open)).0);
            let stderr = scope.spawn(move || (drain(stderr), drop(also_open)).0);
            let flooded = || stdout.is_finished() != stderr.is_finished();
            let stuck = self.watch(&mut child, &folder, &closed, flooded);
            let status = child.wait()?;
            let [stdout, stderr] =
                [stdout, stderr].map(|it| it.join().expect("reads do not panic"));
            let counts = fs::read(folder.join(COUNTS)).unwrap_or_default();
            let progress = Progress::read(&folder);
            Ok(Ended { status, stuck, progress, stdout: stdout?, stderr: stderr?, counts })
        })
    }

    /// The command that repeats a run, for a shell.
    pub fn replay(&self, case: &Case, seed: Option<u64>, timed_out: bool) -> String {
        let words = self.words(case, seed, timed_out);
        let quoted: Vec<_> = words.iter().map(|word| shell::quote(word)).collect();
        let input = Some(case.input()).filter(|input| input.exists());
        let input = input.map(|input| format!(" < {}", shell::quote(input.as_os_str())));
        format!("chill {}{}", quoted.join(" "), input.unwrap_or_default())
    }

    fn words(&self, case: &Case, seed: Option<u64>, limited: bool) -> Vec<OsString> {
        let mut words = vec!["run".into()];
        match seed {
            Some(seed) => words.extend(["--seed".into(), seed.to_string().into()]),
            None if self.options.real_time => {}
            None => words.push("--virtual-time".into()),
        }
        if let Some(limit) = self.options.run.timeout.filter(|_| limited) {
            words.extend(["--timeout".into(), limit.as_secs_f64().to_string().into()]);
        }
        words.extend(self.passed_on.iter().cloned());
        for root in case.roots(self.options) {
            let like_an_option = root.as_os_str().as_encoded_bytes().starts_with(b"-");
            words.push(if like_an_option { Path::new(".").join(root) } else { root }.into());
        }
        words
    }

    fn command(&self, case: &Case, folder: &Path) -> io::Result<Command> {
        let mut command = Command::new(&self.chill);
        command.args(self.words(case, self.options.first_seed(), true));
        command.arg("--job-folder").arg(folder);
        if let Some(schedules) = self.options.schedules {
            command.arg(format!("--job-schedules={schedules}"));
            command.arg("--job-expected").arg(std::path::absolute(case.expected())?);
        }
        command.args(self.options.coverage.as_ref().map(|_| "--job-counts"));
        match File::open(case.input()) {
            Err(error) if error.kind() == ErrorKind::NotFound => command.stdin(Stdio::null()),
            input => command.stdin(input?),
        };
        // Whatever a killed child leaves behind goes with its folder.
        command.env("TMPDIR", folder).stdout(Stdio::piped()).stderr(Stdio::piped());
        #[cfg(target_os = "linux")]
        chill_boards::end_with_this_thread(&mut command);
        Ok(command)
    }

    /// Waits until the child has closed its streams, or has been killed. True if it was stuck.
    fn watch(
        &self,
        child: &mut Child,
        folder: &Path,
        closed: &Receiver<()>,
        flooded: impl Fn() -> bool,
    ) -> bool {
        // A board's runtime may have to be built first, and its emulator has a watch of its own.
        let limit = self.options.run.timeout.filter(|_| self.options.run.board.is_none());
        let (mut progress, mut since) = (None, Instant::now());
        while closed.recv_timeout(POLL) == Err(RecvTimeoutError::Timeout) {
            let latest = Progress::read(folder);
            if latest.is_none() || latest != progress {
                (progress, since) = (latest, Instant::now());
            }
            let stuck = limit.is_some_and(|limit| since.elapsed() > limit.saturating_add(GRACE));
            if stuck || flooded() || self.stop.is_set() {
                // This fails only if the child has gone.
                _ = child.kill();
                return stuck;
            }
        }
        false
    }
}

/// Reads to the end, or to just past the limit.
fn drain(stream: Option<impl Read>) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if let Some(stream) = stream {
        stream.take(OUTPUT_LIMIT as u64 + 1).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}
