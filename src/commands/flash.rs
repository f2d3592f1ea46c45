//! `chill flash`: its options as a route, and its progress on stderr.

use std::io::{self, IsTerminal, Write};
use std::time::Duration;

use chill_boards::flash::{Firmware, Job, Port, Progress, Route};

use super::run::exit_status;
use crate::cli::{Flash, MessageFormat, Via};
use crate::failure::{Failure, tell};

/// Where OpenOCD listens unless it is told otherwise.
const LOCAL_SERVER: &str = "127.0.0.1:3333";
const PATIENCE: Duration = Duration::from_secs(10);
/// Time to carry a card to the board.
const PATIENCE_WITH_A_CARD: Duration = Duration::from_secs(120);

/// Returns the program's exit status.
pub fn flash(options: &Flash) -> Result<u8, Failure> {
    refuse_idle_options(options)?;
    let route = route(options)?;
    let usual = if options.via == Via::Sd { PATIENCE_WITH_A_CARD } else { PATIENCE };
    let job = Job {
        board: &options.board,
        firmware: &Firmware::read(&options.elf, &options.board)?,
        patience: options.wait.unwrap_or(usual),
        time_limit: options.timeout,
        progress: &Report { quiet: options.quiet },
    };
    exit_status(job.run(&route)?)
}

fn refuse_idle_options(options: &Flash) -> Result<(), Failure> {
    let (via, has_port) = (options.via, options.port.is_some());
    let is_serial = options.port.as_ref().is_some_and(|port| !port.starts_with(TCP));
    let rules = [
        (has_port && via == Via::Emulator, "--port needs a --via other than emulator"),
        (options.baud.is_some() && !is_serial, "--baud needs a serial --port"),
        (options.wait.is_some() && !has_port, "--wait needs --port"),
        (options.timeout.is_some() && via == Via::Sd && !has_port, "--timeout needs --port"),
        (options.server.is_some() && via != Via::Gdb, "--server needs --via gdb"),
        (options.probe.is_some() && via != Via::Openocd, "--probe needs --via openocd"),
        (options.mount.is_some() && via != Via::Sd, "--mount needs --via sd"),
        (
            !options.monitor.is_empty() && !matches!(via, Via::Gdb | Via::Openocd),
            "--monitor needs --via gdb or openocd",
        ),
    ];
    let broken = rules.into_iter().find(|(broken, _)| *broken);
    broken.map_or(Ok(()), |(_, rule)| Err(Failure::Usage(rule.to_owned())))
}

const TCP: &str = "tcp:";

fn route(options: &Flash) -> Result<Route, Failure> {
    let port = options.port.as_ref().map(|port| match port.strip_prefix(TCP) {
        Some(address) => Port::Tcp(address.to_owned()),
        None => Port::Serial { path: port.into(), baud: options.baud.map(u32::from) },
    });
    let needs = |what| Failure::Usage(format!("this route needs {what}"));
    let console = || needs("the board's console, as in `--port /dev/ttyUSB0`");
    let monitor = options.monitor.clone();
    Ok(match options.via {
        Via::Emulator => Route::Emulator,
        Via::Gdb => {
            let server = options.server.as_deref().unwrap_or(LOCAL_SERVER).to_owned();
            Route::Gdb { server, monitor, port: port.ok_or_else(console)? }
        }
        Via::Openocd => Route::OpenOcd {
            probe: options.probe.clone(),
            monitor,
            port: port.ok_or_else(console)?,
        },
        Via::Uboot => Route::UBoot { port: port.ok_or_else(console)? },
        Via::Sd => {
            let card =
                || needs("the folder where the card is mounted, as in `--mount /media/boot`");
            Route::Sd { folder: options.mount.clone().ok_or_else(card)?, port }
        }
    })
}

/// A terminal gets a bar that grows, and anything else a line for each finished step.
struct Report {
    quiet: bool,
}

impl Progress for Report {
    fn note(&self, text: &str) {
        if !self.quiet {
            tell(MessageFormat::Human, "note", text, &[]);
        }
    }

    fn advance(&self, step: &str, done: usize, total: usize) {
        const WIDTH: usize = 24;
        if !self.quiet && io::stderr().is_terminal() {
            let bar = "#".repeat(done * WIDTH / total);
            let line = if done < total {
                format!("{step} [{bar:WIDTH$}] {done}/{total}")
            } else {
                String::new()
            };
            // The cursor goes back, so that the next message covers the bar. A broken stderr leaves
            // nowhere to report it.
            let _ = write!(io::stderr(), "\x1b[K{line}\r");
        }
        if done == total {
            self.note(&format!("{step} {total} bytes: done"));
        }
    }
}
