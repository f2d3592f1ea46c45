//! Running `chill` in a temporary folder, within limits of time and output.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::OnceLock;
use std::time::Duration;
use std::{fmt, thread};

use tempfile::TempDir;
use wait_timeout::ChildExt;

use crate::{Result, ensure};

/// For a whole command, which may include building a runtime.
const TIME_LIMIT: Duration = Duration::from_secs(300);
const OUTPUT_LIMIT: u64 = 16 << 20;

static CHILL: OnceLock<PathBuf> = OnceLock::new();

/// Links the command into a folder of its own, so that a rebuild during a long run does not change
/// what is being tested.
pub fn pin_command() -> Result<TempDir> {
    let folder = TempDir::new_in(env!("CARGO_TARGET_TMPDIR"))?;
    let (built, pinned) = (env!("CARGO_BIN_EXE_chill"), folder.path().join("chill"));
    CHILL.get_or_init(|| if fs::hard_link(built, &pinned).is_ok() { pinned } else { built.into() });
    Ok(folder)
}

pub struct Sandbox(TempDir);

impl Sandbox {
    pub fn with_files<'a, T: AsRef<[u8]>>(
        files: impl IntoIterator<Item = (&'a str, T)>,
    ) -> Result<Self> {
        let sandbox = Self(TempDir::new()?);
        for (name, content) in files {
            sandbox.write(name, content)?;
        }
        Ok(sandbox)
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> Result {
        let path = self.path(name);
        fs::create_dir_all(path.parent().ok_or("a file has a folder")?)?;
        Ok(fs::write(path, content)?)
    }

    pub fn read(&self, name: &str) -> Result<Vec<u8>> {
        Ok(fs::read(self.path(name)).map_err(|error| format!("{name}: {error}"))?)
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(CHILL.get().expect("main pins the command"));
        command.args(arguments).current_dir(&self.0);
        command.env_remove("CHILL_LOG").env_remove("CLICOLOR_FORCE");
        command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn chill(&self, arguments: &[&str]) -> Result<Run> {
        Run::of(&mut self.command(arguments))
    }

    pub fn chill_reading(&self, input: &Path, arguments: &[&str]) -> Result<Run> {
        Run::of(self.command(arguments).stdin(File::open(input)?))
    }
}

/// A finished command.
pub struct Run {
    pub status: ExitStatus,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
}

impl Run {
    pub fn of(command: &mut Command) -> Result<Self> {
        Self::finish(command.spawn()?)
    }

    pub fn finish(mut child: Child) -> Result<Self> {
        let (stdout, stderr) = (child.stdout.take(), child.stderr.take());
        let (stdout, stderr) = (thread::spawn(|| drain(stdout)), thread::spawn(|| drain(stderr)));
        let Some(status) = child.wait_timeout(TIME_LIMIT)? else {
            child.kill()?;
            child.wait()?;
            return Err(format!("chill was still running after {TIME_LIMIT:?}").into());
        };
        let [stdout, stderr] =
            [stdout, stderr].map(|reader| reader.join().expect("reads do not panic"));
        Ok(Self { status, stdout: stdout?, stderr: stderr? })
    }

    pub fn expect_status(self, expected: i32) -> Result<Self> {
        ensure(self.status.code() == Some(expected), || {
            format!("expected status {expected}; {self}")
        })?;
        Ok(self)
    }

    pub fn expect_stderr(self, part: &str) -> Result<Self> {
        ensure(self.stderr_text().contains(part), || format!("stderr lacks `{part}`; {self}"))?;
        Ok(self)
    }

    pub fn stdout_text(&self) -> String {
        String::from_utf8_lossy(&self.stdout).into_owned()
    }

    pub fn stderr_text(&self) -> String {
        String::from_utf8_lossy(&self.stderr).into_owned()
    }
}

impl fmt::Display for Run {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (stdout, stderr) = (self.stdout_text(), self.stderr_text());
        write!(f, "got {}\n--- stdout\n{stdout:.2000}\n--- stderr\n{stderr:.6000}", self.status)
    }
}

fn drain(stream: Option<impl Read>) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if let Some(stream) = stream {
        stream.take(OUTPUT_LIMIT).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}

/// Fails with a diff unless `actual` is `expected`.
pub fn expect_same(what: &str, expected: impl AsRef<[u8]>, actual: impl AsRef<[u8]>) -> Result {
    let (expected, actual) = (expected.as_ref(), actual.as_ref());
    ensure(expected == actual, || {
        let alike = expected.iter().zip(actual).take_while(|(left, right)| left == right).count();
        let [expected, actual] = [expected, actual].map(visible);
        let diff = similar::TextDiff::configure()
            .timeout(Duration::from_secs(1))
            .diff_lines(&expected, &actual)
            .unified_diff()
            .header("expected", "actual")
            .to_string();
        format!("{what} differs after {alike} bytes\n{diff:.6000}")
    })
}

fn visible(bytes: &[u8]) -> String {
    match str::from_utf8(bytes) {
        Ok(text) if !text.contains(|c: char| c.is_control() && c != '\n') => text.to_owned(),
        _ => bytes.escape_ascii().to_string().replace("\\n", "\n"),
    }
}
