//! The subcommands.

mod build;
mod run;

use chill_boards::Board;

use crate::cli::{Check, Command};
use crate::failure::Failure;
use crate::{compile, depfile, output};

/// Returns the exit status.
pub fn execute(command: Command) -> Result<u8, Failure> {
    match command {
        Command::Run(options) => return run::run(&options),
        Command::Check(options) => check(&options)?,
        Command::Build(options) => build::build(&options)?,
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

fn boards() -> Result<(), Failure> {
    let row = |Board { name, architecture, memory, summary, .. }: Board| {
        format!("{name:<16}{:<10}{:<8}{summary}\n", architecture.name(), memory.size.to_string())
    };
    output::print(Board::built_in().map(row).collect::<String>().as_bytes())
}

fn explain(code: &str) -> Result<(), Failure> {
    let text = chill_check::explain(&code.to_ascii_uppercase()).ok_or_else(|| {
        Failure::Usage(format!("`{code}` is not the code of an error or a warning"))
    })?;
    output::print(format!("{}\n", text.trim_end()).as_bytes())
}
