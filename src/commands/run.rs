//! `chill run`: on the host by the JIT, or in a board's emulator.

use std::io::{self, Write};

use chill_abi::{DataSymbol, EXIT_TIMEOUT, Service};
use chill_boards::{Board, Emulator, Outcome, host};
use chill_middle::Module;

use crate::cli::Run;
use crate::compile::compile;
use crate::failure::Failure;
use crate::firmware::{self, Linker};

/// Returns the program's exit status.
pub fn run(options: &Run) -> Result<u8, Failure> {
    let module = compile(&options.input, &options.checks, options.level)?.module;
    match &options.board {
        None => on_host(&module, options),
        Some(board) => on_board(&module, board, options),
    }
}

fn on_host(module: &Module, options: &Run) -> Result<u8, Failure> {
    let jit = chill_backend_cranelift::jit(module, options.level, &runtime_address)?;
    // SAFETY: the user has asked for these libraries, and they can call back only during the run.
    let libraries = unsafe { host::Libraries::load(&options.foreign.link, jit.exports()) }?;
    jit.bind(&|symbol| libraries.find(symbol))?;
    let _span = tracing::info_span!("run").entered();
    // SAFETY: the JIT made the image for this host and this runtime, and outlives the run.
    unsafe { host::run(&*jit.image(), options.timeout) }.map_err(Failure::Host)
}

fn runtime_address(symbol: &str) -> Option<*const u8> {
    let service = Service::ALL.iter().find(|service| service.symbol() == symbol);
    let data = || DataSymbol::ALL.iter().find(|data| data.symbol() == symbol);
    service.copied().map(host::service_address).or_else(|| data().copied().map(host::data_address))
}

fn on_board(module: &Module, board: &Board, options: &Run) -> Result<u8, Failure> {
    let (linker, emulator) = Linker::find_with_emulator(board)?;
    let object = chill_backend_cranelift::object(module, firmware::target(board), options.level)?;
    let firmware = linker.with(&options.foreign.link).link(&object, options.input.message_format)?;

    let _span = tracing::info_span!("run").entered();
    let emulator = Emulator::boot(board, &emulator, &firmware.elf_path())?;
    // Removed before the wait, which Ctrl-C may cut short.
    drop(firmware);
    match emulator.wait(options.timeout)? {
        Outcome::Exited(status) => Ok(status),
        Outcome::TimedOut => {
            // A broken stderr leaves nowhere to report it.
            let _ = io::stderr().write_all(chill_boards::TIME_LIMIT_REPORT);
            Ok(EXIT_TIMEOUT)
        }
        Outcome::InputFailed(error) => Err(Failure::io("read the standard input")(error)),
        Outcome::OutputFailed(error) => Err(Failure::io("write the standard output")(error)),
    }
}
