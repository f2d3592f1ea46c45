//! `chill test`: finds test programs, and runs each in a `chill run` of its own.

mod cases;
mod coverage;
mod expected;
pub mod job;
mod junit;
mod options;
mod report;
mod shell;
mod supervisor;
mod verdict;
mod watch;

use std::io::ErrorKind;
use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;
use std::time::Instant;

use cases::Case;
pub use coverage::Actions;
use coverage::Coverage;
pub use job::Job;
pub use options::Test;
use supervisor::{Stop, Supervisor};
use verdict::Verdict;

use crate::failure::Failure;
use crate::firmware::Linker;
use crate::output;

/// Returns the exit status.
pub fn test(options: &Test) -> Result<u8, Failure> {
    validate(options)?;
    let stop = Stop::on_signals().map_err(Failure::io("handle Ctrl-C"))?;
    let status = if options.watch { watch::watch(options, &stop) } else { round(options, &stop) };
    stop.resume_signal();
    match status {
        // Nobody has seen the results, so they do not count as passed.
        Err(Failure::Io { source, .. }) if source.kind() == ErrorKind::BrokenPipe => Ok(1),
        status => status,
    }
}

fn validate(options: &Test) -> Result<(), Failure> {
    let simulation = &options.run.simulation;
    let refuse = |why: &str| Err(Failure::Usage(why.to_owned()));
    if simulation.msc.is_some() || !simulation.trace.is_empty() {
        return refuse("--msc and --trace show one run: give them to `chill run`");
    }
    if simulation.reorder && options.first_seed().is_none() {
        return refuse("--reorder needs --schedules or --seed");
    }
    options.run.board.iter().try_for_each(|board| Linker::find_with_emulator(board).map(drop))
}

/// Runs every selected test once, and reports.
fn round(options: &Test, stop: &Stop) -> Result<u8, Failure> {
    let started = Instant::now();
    let mut cases = cases::find(options)?;
    let files: Vec<_> = cases.iter().flat_map(Case::files).chain(options.with.clone()).collect();
    let outputs = [&options.junit, &options.coverage].into_iter().flatten();
    output::ensure_distinct(&outputs.map(AsRef::as_ref).collect::<Vec<_>>(), &files)?;
    let found = cases.len();
    cases::select(&mut cases, options);

    report::opening(cases.len(), options)?;
    let mut verdicts = run_all(&cases, options, stop)?;
    if stop.is_set() {
        return Ok(1);
    }
    verdicts.sort_by(|one, other| one.name.cmp(&other.name));
    if let Some(path) = &options.junit {
        output::write(path, junit::document(&verdicts, started.elapsed()).as_bytes())?;
    }
    report::failures(&verdicts)?;
    if let Some(path) = &options.coverage {
        let coverage = Coverage::of(&verdicts);
        output::write(path, coverage.lcov().as_bytes())?;
        output::print(coverage.summary(path).as_bytes())?;
    }
    report::closing(&verdicts, found - cases.len(), started.elapsed())?;
    Ok(verdicts.iter().any(|verdict| verdict.failure.is_some()).into())
}

fn run_all(cases: &[Case], options: &Test, stop: &Stop) -> Result<Vec<Verdict>, Failure> {
    let supervisor = Supervisor::new(options, stop).map_err(Failure::io("prepare to run tests"))?;
    let jobs = options.jobs.or(thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get);
    let (next, (sender, verdicts)) = (AtomicUsize::new(0), mpsc::channel());
    let claim = || cases.get(next.fetch_add(1, Ordering::Relaxed)).filter(|_| !stop.is_set());
    thread::scope(|scope| {
        for sender in std::iter::repeat_n(sender, jobs.min(cases.len())) {
            let judge = |case| Verdict::of(case, &supervisor, options);
            scope
                .spawn(move || std::iter::from_fn(claim).try_for_each(|it| sender.send(judge(it))));
        }
        let verdicts = verdicts.into_iter().take_while(|_| !stop.is_set());
        let shown = verdicts.map(|verdict| report::progress(&verdict).map(|()| verdict));
        shown.collect::<Result<_, _>>().inspect_err(|_| stop.set())
    })
}
