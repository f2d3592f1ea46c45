//! The `chill` command. It wires the compiler, the boards and the file system together.

mod board_option;
mod cli;
mod commands;
mod compile;
mod depfile;
mod failure;
mod firmware;
mod internal_error;
mod markup;
mod output;
mod simulation;
mod size;
mod sources;
mod testing;

use std::process::ExitCode;
use std::thread;

use clap::Parser;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::fmt::format::FmtSpan;
use tracing_subscriber::prelude::*;

use cli::Command;
use failure::Failure;

/// The compiler recurses as deeply as a program nests. Pages that it never reaches cost nothing.
const COMPILER_STACK: usize = 512 << 20;

fn main() -> ExitCode {
    let command = match Command::try_parse() {
        Ok(command) => command,
        Err(error) => return board_option::report(&error).unwrap_or_else(|| error.exit()),
    };
    let format = command.message_format();
    internal_error::report_panics();
    let status = start_logging().and_then(|()| execute_on_a_large_stack(command));
    ExitCode::from(status.unwrap_or_else(|failure| failure.report(format)))
}

fn execute_on_a_large_stack(command: Command) -> Result<u8, Failure> {
    let compiler = thread::Builder::new()
        .stack_size(COMPILER_STACK)
        .spawn(|| commands::execute(command))
        .map_err(Failure::io("start the compiler's thread"))?;
    compiler.join().unwrap_or(Ok(internal_error::STATUS))
}

fn start_logging() -> Result<(), Failure> {
    let Ok(filter) = std::env::var("CHILL_LOG") else { return Ok(()) };
    let filter: Targets = filter
        .parse()
        .map_err(|error| Failure::Usage(format!("CHILL_LOG is not a filter: {error}")))?;
    let log = tracing_subscriber::fmt::layer()
        .with_writer(std::io::stderr)
        .with_timer(tracing_subscriber::fmt::time::uptime())
        .with_span_events(FmtSpan::CLOSE);
    tracing_subscriber::registry().with(log).with(filter).init();
    Ok(())
}
