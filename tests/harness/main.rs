//! Runs the CHILL files under `tests/` and `examples/` and the programs in the manual on every
//! target, and tests the command line. `docs/contributing.md` describes the files.

mod command_line;
mod conformance_table;
mod debugging;
mod documentation;
#[cfg(target_os = "linux")]
mod flashing;
mod programs;
mod sandbox;
mod target;
mod testing;

use std::path::Path;
use std::process::ExitCode;

use libtest_mimic::{Arguments, Failed};

type Result<T = ()> = std::result::Result<T, Failed>;

fn main() -> Result<ExitCode> {
    // A background job ignores Ctrl-C, and the commands under test would inherit that.
    // SAFETY: the default action runs no code of ours.
    unsafe { libc::signal(libc::SIGINT, libc::SIG_DFL) };
    let arguments = Arguments::from_args();
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let _command = sandbox::pin_command()?;

    let mut trials = programs::trials(&root.join("tests"), "", "")?;
    trials.extend(programs::trials(&root.join("examples"), "examples/", "")?);
    trials.extend(documentation::trials(root)?);
    if let Some(folder) = std::env::var_os("CHILL_PROGRAMS") {
        let options = std::env::var("CHILL_OPTIONS").unwrap_or_default();
        trials.extend(programs::trials(Path::new(&folder), "outside/", &options)?);
    }
    trials.extend(command_line::trials());
    #[cfg(target_os = "linux")]
    trials.extend(flashing::trials());
    trials.extend(testing::trials(root)?);
    trials.extend(debugging::trials());
    trials.push(conformance_table::trial(root));
    Ok(libtest_mimic::run(&arguments, trials).exit_code())
}

/// Fails with `problem` unless `condition` holds.
fn ensure(condition: bool, problem: impl FnOnce() -> String) -> Result {
    if condition { Ok(()) } else { Err(problem().into()) }
}
