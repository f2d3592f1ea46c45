//! OpenOCD as the GDB server. It speaks on its standard streams, so it listens on no port.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::net::Shutdown;
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use serde::Deserialize;

use super::line::Line;
use super::{Ending, Error, Job, Port, gdb};
use crate::tether::Tethered;
use crate::tools::on_path;
use crate::{Board, Missing};

/// OpenOCD's commands for a board.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Configuration {
    /// For the probe on the board, if it has one.
    probe: Option<Vec<String>>,
    /// For the chip. They leave the boot core as the current target.
    target: Vec<String>,
}

const NAME: &str = "OpenOCD";
/// A probe that is dropped in mid-transfer may have to be plugged in again.
const TIME_TO_LEAVE: Duration = Duration::from_secs(1);

pub fn find_openocd() -> Result<PathBuf, Missing> {
    on_path("openocd").next().ok_or_else(|| Missing {
        what: "OpenOCD".to_owned(),
        remedies: vec![if cfg!(target_os = "macos") {
            "install it with `brew install open-ocd`".to_owned()
        } else {
            "on Debian and Ubuntu, install it with `sudo apt-get install openocd`".to_owned()
        }],
    })
}

pub(super) fn run(job: &Job, probe: Option<&Path>, monitor: &[String], port: &Port) -> Ending {
    let program = find_openocd().map_err(crate::Error::from)?;
    let command = command(&program, job.board, probe)?;
    let mut console = job.open(port)?;
    job.progress.note("starting OpenOCD");
    let (server, line) =
        Server::start(command, job.patience).map_err(crate::Error::io("run", &program))?;
    match gdb::load(job, line, monitor, &mut console) {
        Ok(running) => {
            let ending = job.attend(console, |ending| running.watch(ending));
            server.stop();
            ending
        }
        Err(Error::Cut { line }) if line == NAME => {
            Err(Error::OpenOcd { cause: Box::new(Error::OpenOcdEnded), log: server.stop() })
        }
        Err(cause) => Err(Error::OpenOcd { cause: Box::new(cause), log: server.stop() }),
    }
}

fn command(program: &Path, board: &Board, probe: Option<&Path>) -> Result<Command, Error> {
    let name = || board.name.clone();
    let configuration =
        board.loaders.openocd.as_ref().ok_or_else(|| Error::NoOpenOcd { board: name() })?;
    let mut command = Command::new(program);
    command.args(["-c", "gdb_port disabled; tcl_port disabled; telnet_port disabled"]);
    let probe_commands = match probe {
        // OpenOCD puts the name between braces in a script.
        Some(file) if file.to_string_lossy().contains(['{', '}', '\\']) => {
            return Err(Error::ProbeName(file.display().to_string()));
        }
        Some(file) => {
            command.arg("-f").arg(file);
            &[]
        }
        None => configuration.probe.as_deref().ok_or_else(|| Error::NoProbe { board: name() })?,
    };
    for text in probe_commands.iter().chain(&configuration.target) {
        command.args(["-c", text]);
    }
    command.args(["-c", "[target current] configure -gdb-port pipe"]);
    // If the core cannot be reached this ends OpenOCD, which would otherwise refuse GDB in silence.
    command.args(["-c", "init; halt"]);
    tracing::debug!(?command);
    Ok(command)
}

struct Server {
    child: Tethered,
    socket: UnixStream,
    log: File,
}

impl Server {
    fn start(mut command: Command, patience: Duration) -> io::Result<(Self, Line)> {
        let ((socket, theirs), log) = (UnixStream::pair()?, tempfile::tempfile()?);
        command.stdin(OwnedFd::from(theirs.try_clone()?)).stdout(OwnedFd::from(theirs));
        let child = Tethered::spawn(command.stderr(log.try_clone()?))?;
        let line = Line::over(socket.try_clone()?, NAME, patience)?;
        Ok((Self { child, socket, log }, line))
    }

    /// Returns the log. OpenOCD leaves by itself at the end of its input.
    fn stop(mut self) -> String {
        // This fails only if it has left already.
        let _ = self.socket.shutdown(Shutdown::Both);
        self.child.stop_within(TIME_TO_LEAVE);
        let mut log = Vec::new();
        // What was read before an error is still worth showing.
        let _ = self.log.rewind().and_then(|()| self.log.read_to_end(&mut log));
        String::from_utf8_lossy(&log).trim_end().to_owned()
    }
}
