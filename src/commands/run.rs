//! `chill run`: on the host by the JIT, or in a board's emulator.

use std::io::{self, Write};

use chill_abi::{DataSymbol, EXIT_TIMEOUT, Service};
use chill_boards::{Board, Emulator, Outcome, host};
use chill_lower::{DebugInfo, Legend};
use chill_middle::Module;

use crate::cli::Run;
use crate::compile::{self, Compiled};
use crate::failure::Failure;
use crate::firmware::{self, Linker};
use crate::testing::{Actions, job};
use crate::{output, simulation};

/// Returns the program's exit status.
pub fn run(options: &Run) -> Result<u8, Failure> {
    if let Some(chart) = &options.simulation.msc {
        output::ensure_distinct(&[&chart.path], &options.input.files)?;
    }
    let program = Program::compile(options)?;
    match &options.board {
        None => on_host(&program, options),
        Some(board) => on_board(&program.module, board, options),
    }
}

struct Program {
    module: Module,
    legend: Option<Legend>,
    actions: Actions,
}

impl Program {
    fn compile(options: &Run) -> Result<Self, Failure> {
        let _span = tracing::info_span!("compile").entered();
        let (checks, counts_actions) = (!options.checks.no_checks, options.job.job_counts);
        // The report of a CPU fault takes its line from the debug information.
        let debug = if options.board.is_some() { DebugInfo::Passive } else { DebugInfo::None };
        let lowering = chill_lower::Options { checks, counts_actions, debug };
        let simulation = &options.simulation;
        let (Compiled { mut module, .. }, legend) =
            compile::lower(&options.input, &lowering, simulation.is_watched())?;
        let actions = if counts_actions { Actions::of(&module) } else { Actions::default() };
        module.counts_work = options.board.is_none() && simulation.is_wanted();
        if simulation.seed.is_some() {
            chill_middle::insert_switch_points(&mut module);
        }
        chill_middle::optimise(&mut module, options.level);
        Ok(Self { module, legend, actions })
    }
}

fn on_host(program: &Program, options: &Run) -> Result<u8, Failure> {
    let mut jit = chill_backend_cranelift::jit(&program.module, options.level, &runtime_address)?;
    // SAFETY: the user has asked for these libraries, and they can call back only during the run.
    let libraries = unsafe { host::Libraries::load(&options.foreign.link, jit.exports()) }?;
    jit.bind(&|symbol| libraries.find(symbol))?;
    let _span = tracing::info_span!("run").entered();
    if let Some(folder) = &options.job.job_folder {
        return job::run(&mut jit, &program.actions, folder, options);
    }
    if options.simulation.is_wanted() {
        return simulation::run(&jit, program.legend.as_ref(), options);
    }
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
    let object = firmware::object(module, board, options.level)?;
    let firmware =
        linker.with(&options.foreign.link).link(&object, options.input.message_format)?;

    let _span = tracing::info_span!("run").entered();
    options.job.job_folder.as_deref().map(job::Progress::begin).transpose()?;
    let board =
        &if options.simulation.virtual_time { board.in_virtual_time() } else { board.clone() };
    let emulator = Emulator::boot(board, &emulator, &firmware.elf_path())?;
    // Removed before the wait, which Ctrl-C may cut short.
    drop(firmware);
    exit_status(emulator.wait(options.timeout)?)
}

pub fn exit_status(outcome: Outcome) -> Result<u8, Failure> {
    match outcome {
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
