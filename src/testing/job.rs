//! What a `chill run` does differently when `chill test` has started it.
//!
//! Its streams and its status are those of its last schedule: the first that failed, if any did.
//! All else that it has to tell goes into files of its folder, where a crash cannot lose it.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::os::unix::fs::FileExt;
use std::path::{Path, PathBuf};

use chill_backend_cranelift::Jit;
use chill_boards::host::{Scenario, Simulator, Tape};
use clap::Args;

use super::coverage::Actions;
use super::expected::Expected;
use crate::cli::Run;
use crate::failure::Failure;
use crate::{output, simulation};

/// A test that writes more than this on a stream fails.
pub const OUTPUT_LIMIT: usize = 64 << 20;

/// It exists once the program is compiled, and holds the seed of the schedule under way.
const PROGRESS: &str = "progress";
pub const COUNTS: &str = "counts";
/// The program's current directory.
const WORK: &str = "work";

#[derive(Args)]
pub struct Job {
    #[arg(long, hide = true)]
    pub job_folder: Option<PathBuf>,
    #[arg(long, hide = true, requires = "job_folder")]
    job_schedules: Option<u64>,
    #[arg(long, hide = true, requires = "job_folder")]
    job_expected: Option<PathBuf>,
    #[arg(long, hide = true, requires = "job_folder")]
    pub job_counts: bool,
}

pub struct Progress(File);

impl Progress {
    pub fn begin(folder: &Path) -> Result<Self, Failure> {
        let progress = File::create(folder.join(PROGRESS)).map(Self);
        progress.and_then(|it| it.set(0).map(|()| it)).map_err(Failure::io("note the progress"))
    }

    pub fn read(folder: &Path) -> Option<u64> {
        Some(u64::from_le_bytes(fs::read(folder.join(PROGRESS)).ok()?.try_into().ok()?))
    }

    fn set(&self, seed: u64) -> io::Result<()> {
        self.0.write_all_at(&seed.to_le_bytes(), 0)
    }
}

/// Runs a test on the host, and returns its exit status.
pub fn run(jit: &mut Jit, actions: &Actions, folder: &Path, options: &Run) -> Result<u8, Failure> {
    let expected = options.job.job_expected.as_deref().map(Expected::read).transpose();
    let expected = expected.map_err(Failure::io("read the expected output"))?.flatten();
    let progress = Progress::begin(folder)?;
    let mut simulator = Simulator::new().map_err(Failure::Host)?;
    enter_empty_folder(folder)?;
    let status = match options.simulation.seed {
        Some(first) => {
            let search = Search { jit, simulator: &mut simulator, progress, expected, folder };
            search.run(first, options)?
        }
        // SAFETY: the JIT made the image for this host and this runtime, and outlives the run.
        None => unsafe { simulator.run(&*jit.image(), simulation::scenario(options)) }
            .map_err(Failure::Host)?,
    };
    if options.job.job_counts {
        output::write(&folder.join(COUNTS), &actions.encode(&simulator.action_counts))?;
    }
    Ok(status)
}

struct Search<'a> {
    jit: &'a mut Jit,
    simulator: &'a mut Simulator,
    progress: Progress,
    expected: Option<Expected>,
    folder: &'a Path,
}

impl Search<'_> {
    fn run(self, first: u64, options: &Run) -> Result<u8, Failure> {
        let mut input = Vec::new();
        io::stdin().read_to_end(&mut input).map_err(Failure::io("read the standard input"))?;
        let (mut tape, mut status) = (Tape::new(input, OUTPUT_LIMIT), 0);
        for seed in (0..options.job.job_schedules.unwrap_or(1)).map(|it| first.wrapping_add(it)) {
            self.progress.set(seed).map_err(Failure::io("note the progress"))?;
            self.jit.reset()?;
            tape.rewind();
            if self.simulator.used_files() {
                enter_empty_folder(self.folder)?;
            }
            let scenario = Scenario {
                seed: Some(seed),
                tape: Some(&mut tape),
                ..simulation::scenario(options)
            };
            // SAFETY: the JIT made the image for this host and this runtime, and outlives the run.
            let ended = unsafe { self.simulator.run(&*self.jit.image(), scenario) };
            status = ended.map_err(Failure::Host)?;
            let differs = self.expected.as_ref().is_some_and(|it| !it.matches(&tape.output));
            if status != 0 || differs || tape.output.len().max(tape.errors.len()) > OUTPUT_LIMIT {
                break;
            }
        }
        output::print(&tape.output)?;
        io::stderr().write_all(&tape.errors).map_err(Failure::io("write the standard error"))?;
        Ok(status)
    }
}

fn enter_empty_folder(folder: &Path) -> Result<(), Failure> {
    let work = folder.join(WORK);
    let emptied = if work.exists() { fs::remove_dir_all(&work) } else { Ok(()) };
    emptied
        .and_then(|()| fs::create_dir(&work))
        .and_then(|()| std::env::set_current_dir(&work))
        .map_err(Failure::io("make a folder for the test"))
}
