//! Putting firmware on a board, starting it, and standing in for its standard streams.

mod error;
mod firmware;
mod gdb;
mod line;
mod openocd;
mod ports;
mod sd;
mod uboot;
mod uboot_image;
mod ymodem;

use std::io::Read;
use std::path::PathBuf;
use std::sync::mpsc::{self, Sender};
use std::thread;
use std::time::Duration;

use chill_firmware::wire;
use serde::Deserialize;

use crate::relay::relay;
use crate::{Board, Emulator, Outcome, find_emulator};
pub use error::Error;
pub use firmware::Firmware;
use line::Line;
pub use openocd::find_openocd;
pub use ports::{Port, serial_ports};

/// The `loaders` table of a board description.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct Settings {
    /// Where a GDB server shows each cluster of cores as a process, the one with the boot core.
    gdb_process: Option<u32>,
    openocd: Option<openocd::Configuration>,
    sd: sd::Boot,
}

/// The way to a board. Each `port` is the board's console.
pub enum Route {
    Emulator,
    Gdb { server: String, monitor: Vec<String>, port: Port },
    OpenOcd { probe: Option<PathBuf>, monitor: Vec<String>, port: Port },
    UBoot { port: Port },
    Sd { folder: PathBuf, port: Option<Port> },
}

/// Hears how the loading goes.
pub trait Progress {
    fn note(&self, text: &str);
    /// Of the `total` bytes that `step` has to deal with, `done` are behind it.
    fn advance(&self, step: &str, done: usize, total: usize);
}

/// One load and run.
pub struct Job<'a> {
    pub board: &'a Board,
    pub firmware: &'a Firmware,
    /// How long to wait for each answer of a board or a server.
    pub patience: Duration,
    /// How long the program may run.
    pub time_limit: Option<Duration>,
    pub progress: &'a dyn Progress,
}

/// How a run ends, from whichever thread learns of it first.
type Ending = Result<Outcome, Error>;

impl Job<'_> {
    pub fn run(&self, route: &Route) -> Ending {
        match route {
            Route::Emulator => self.emulate(),
            Route::Gdb { server, monitor, port } => {
                let mut console = self.open(port)?;
                let server = Line::connect(server, self.patience)?;
                let running = gdb::load(self, server, monitor, &mut console)?;
                self.attend(console, |ending| running.watch(ending))
            }
            Route::OpenOcd { probe, monitor, port } => {
                openocd::run(self, probe.as_deref(), monitor, port)
            }
            Route::UBoot { port } => {
                let mut console = self.open(port)?;
                uboot::load(self, &mut console)?;
                self.attend(console, drop)
            }
            Route::Sd { folder, port } => {
                let console = port.as_ref().map(|port| self.open(port)).transpose()?;
                sd::write(self, folder)?;
                self.progress.note("unmount the card, and start the board from it");
                console.map_or(Ok(Outcome::Exited(0)), |console| self.attend(console, drop))
            }
        }
    }

    fn emulate(&self) -> Ending {
        let program = find_emulator(self.board).map_err(crate::Error::from)?;
        self.progress.note(&format!("starting {} in its emulator", self.board.name));
        Ok(Emulator::boot(self.board, &program, &self.firmware.path)?.wait(self.time_limit)?)
    }

    fn open(&self, port: &Port) -> Result<Line, Error> {
        Line::open(port, self.board.devices.baud(), self.patience)
    }

    /// Waits for the program to start, then relays its streams until it ends. `watch` is handed the
    /// means to end the run early.
    fn attend(&self, mut console: Line, watch: impl FnOnce(Sender<Ending>)) -> Ending {
        const START: &[u8] = &[wire::ESCAPE, wire::START];
        console.expect(&[START], "the program to start")?;
        let (announce, ending) = mpsc::channel();
        watch(announce.clone());
        let cut = console.cut();
        let (output, input) = console.into_streams()?;
        let elf = self.firmware.elf.clone();
        thread::spawn(move || {
            announce.send(relay(START.chain(output), input, wire::WINDOW, &elf, || ()).ok_or(cut))
        });
        let limit = self.time_limit.unwrap_or(Duration::MAX);
        ending.recv_timeout(limit).unwrap_or(Ok(Outcome::TimedOut))
    }
}
