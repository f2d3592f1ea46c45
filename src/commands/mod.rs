//! The subcommands.

mod build;
mod doctor;
mod flash;
mod new;
mod run;
mod size;

use std::ffi::OsString;
use std::os::unix::process::CommandExt;

use chill_boards::{Architecture, Board};

use crate::cli::{Check, Command};
use crate::failure::Failure;
use crate::{compile, depfile, output};

/// Returns the exit status.
pub fn execute(command: Command) -> Result<u8, Failure> {
    match command {
        Command::Run(options) => return run::run(&options),
        Command::Test(options) => return crate::testing::test(&options),
        Command::Check(options) => check(&options)?,
        Command::Build(options) => build::build(&options)?,
        Command::Flash(options) => return flash::flash(&options),
        Command::Size(options) => size::size(&options)?,
        Command::New(options) => new::new(&options)?,
        Command::Doctor { board } => return doctor::doctor(board),
        Command::Rustc { architecture, arguments } => rustc(architecture, &arguments)?,
        Command::Boards => boards()?,
        Command::Explain { code } => explain(&code)?,
    }
    Ok(0)
}

fn check(options: &Check) -> Result<(), Failure> {
    let sources = compile::check(&options.input)?;
    let Some(path) = &options.depfile else { return Ok(()) };
    output::ensure_distinct(&[path], &sources)?;
    output::write(path, depfile::rules(&[path], &sources)?.as_bytes())
}

/// Returns only if the compiler cannot take this process's place.
fn rustc(architecture: Architecture, arguments: &[OsString]) -> Result<(), Failure> {
    let error = chill_boards::rustc_command(architecture, arguments)?.exec();
    Err(Failure::io("run rustc")(error))
}

fn boards() -> Result<(), Failure> {
    let row = |Board { name, architecture, memory, summary, .. }: Board| {
        format!("{name:<18}{:<10}{:<9}{summary}\n", architecture.name(), memory.size.to_string())
    };
    output::print(Board::built_in().map(row).collect::<String>().as_bytes())
}

fn explain(code: &str) -> Result<(), Failure> {
    let id = code.to_ascii_uppercase();
    let text =
        chill_check::explain(&id).or_else(|| chill_boards::explain(&id)).ok_or_else(|| {
            Failure::Usage(format!("`{code}` is not the code of an error or a warning"))
        })?;
    output::print(format!("{}\n", text.trim_end()).as_bytes())
}
