//! Runs on the host that are in virtual time, under a seeded schedule, traced or charted.

mod chart;
mod options;
mod recorder;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use chill_backend_cranelift::Jit;
use chill_boards::host::{Observer, Scenario, Simulator};
use chill_lower::Legend;
use signal_hook::consts::SIGINT;

use chart::Chart;
pub use options::Simulation;
use recorder::Recorder;

use crate::cli::Run;
use crate::failure::Failure;
use crate::output;

/// Returns the program's exit status. There is a legend if the run is watched.
pub fn run(jit: &Jit, legend: Option<&Legend>, options: &Run) -> Result<u8, Failure> {
    let simulation = &options.simulation;
    let chart = simulation.msc.as_ref().map(|_| Chart::new(simulation.msc_window));
    let cancel = chart.is_some().then(cancel_on_interrupt).transpose()?;
    let mut recorder = legend.map(|legend| Recorder::new(legend, chart));
    let _trace = recorder::show(&simulation.trace);

    let observer = recorder.as_mut().map(|recorder| recorder as &mut dyn Observer);
    let scenario = Scenario { cancel: cancel.as_deref(), observer, ..scenario(options) };
    let mut simulator = Simulator::new().map_err(Failure::Host)?;
    // SAFETY: the JIT made the image for this host and this runtime, and outlives the run.
    let status = unsafe { simulator.run(&*jit.image(), scenario) }.map_err(Failure::Host)?;

    if let (Some(file), Some(chart)) = (&simulation.msc, recorder.and_then(|it| it.finish(status)))
    {
        output::write(&file.path, chart.draw(file.format).as_bytes())?;
    }
    Ok(status)
}

pub fn scenario<'a>(options: &Run) -> Scenario<'a> {
    let Simulation { virtual_time, seed, reorder: reorders, .. } = options.simulation;
    Scenario { virtual_time, seed, reorders, timeout: options.timeout, ..Scenario::default() }
}

/// So that an endless program has a chart too. A second Ctrl-C ends this process at once.
fn cancel_on_interrupt() -> Result<Arc<AtomicBool>, Failure> {
    let flag = Arc::new(AtomicBool::new(false));
    signal_hook::flag::register_conditional_default(SIGINT, flag.clone())
        .and_then(|_| signal_hook::flag::register(SIGINT, flag.clone()))
        .map_err(Failure::io("handle Ctrl-C"))?;
    Ok(flag)
}
