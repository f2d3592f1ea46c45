//! Loading through any server of GDB's remote protocol.

mod connection;
mod memory_map;
mod server;

use std::sync::mpsc::Sender;
use std::thread;
use std::time::Duration;

use super::line::Line;
use super::{Ending, Error, Job};
use crate::Architecture;
use connection::Connection;
use server::Server;

/// An emulator stops as the program ends, and may say so before the console does.
const CONSOLE_LAG: Duration = Duration::from_secs(2);

/// Loads, verifies and starts the firmware.
pub(super) fn load(
    job: &Job,
    line: Line,
    monitor: &[String],
    console: &mut Line,
) -> Result<Running, Error> {
    let mut server = Server::greet(line, job.board.loaders.gdb_process)?;
    check_architecture(&mut server, job.board.architecture)?;
    for command in monitor {
        server.monitor(command)?.lines().for_each(|line| job.progress.note(line));
    }
    write(job, &mut server)?;
    verify(job, &mut server)?;
    server.set_program_counters(job.firmware.address)?;
    // What is on the console by now is an earlier program's.
    console.settle(Duration::ZERO)?;
    server.connection.send(b"c")?;
    Ok(Running(server.connection))
}

fn check_architecture(server: &mut Server, wanted: Architecture) -> Result<(), Error> {
    let description = server.document("features", "target.xml")?.unwrap_or_default();
    // Descriptions use a namespace that they do not declare, so a strict parser refuses them.
    let found = description.split_once("<architecture>").and_then(|(_, rest)| rest.split_once('<'));
    match (found.map(|(name, _)| name.trim()), wanted) {
        (None, _)
        | (Some("aarch64"), Architecture::Aarch64)
        | (Some("riscv" | "riscv:rv64"), Architecture::Riscv64) => Ok(()),
        (Some(found), _) => {
            let found = found.escape_debug().to_string();
            Err(Error::OtherArchitecture { found, wanted: wanted.name() })
        }
    }
}

fn write(job: &Job, server: &mut Server) -> Result<(), Error> {
    let (base, bytes) = (job.firmware.address, &job.firmware.bytes);
    let map = server.document("memory-map", "")?;
    let image = base..base + bytes.len() as u64;
    let mut parts = memory_map::divide(image, map.as_deref()).map_err(Error::MemoryMap)?;
    // A server programs flash with code that it runs in RAM, so RAM is written last.
    parts.sort_by_key(|part| part.erase.is_none());
    let mut done = 0;
    for part in parts {
        part.erase.iter().try_for_each(|blocks| server.erase_flash(blocks))?;
        let data =
            &bytes[(part.addresses.start - base) as usize..(part.addresses.end - base) as usize];
        for (address, chunk) in part.addresses.step_by(server.chunk).zip(data.chunks(server.chunk))
        {
            match part.erase {
                Some(_) => server.write_flash(address, chunk)?,
                None => server.write(address, chunk)?,
            }
            done += chunk.len();
            job.progress.advance("loading", done, bytes.len());
        }
        if part.erase.is_some() {
            server.finish_flash()?;
        }
    }
    Ok(())
}

fn verify(job: &Job, server: &mut Server) -> Result<(), Error> {
    let (base, bytes) = (job.firmware.address, &job.firmware.bytes);
    let mut done = 0;
    while done < bytes.len() {
        let found = server.read(base + done as u64, server.chunk.min(bytes.len() - done))?;
        if let Some(index) = found.iter().zip(&bytes[done..]).position(|(is, was)| is != was) {
            let address = base + (done + index) as u64;
            return Err(Error::Mismatch(format!("the byte at {address:#x} reads back changed")));
        }
        done += found.len();
        job.progress.advance("verifying", done, bytes.len());
    }
    Ok(())
}

/// The connection to a server whose target has been started.
pub(super) struct Running(Connection);

impl Running {
    /// Ends the run if the target halts. If only the server goes, the console still tells the end.
    pub fn watch(mut self, ending: Sender<Ending>) {
        thread::spawn(move || {
            let stop = loop {
                match self.0.reply(1, |_| ()) {
                    Ok(stop) => break stop,
                    Err(Error::NoAnswer { .. }) => {}
                    Err(_) => return,
                }
            };
            thread::sleep(CONSOLE_LAG);
            // The run may have ended meanwhile.
            let _ = ending.send(Err(Error::Halted(stop.escape_ascii().to_string())));
        });
    }
}
