//! From source files to optimised IR.

use std::io::{self, Write};
use std::path::PathBuf;

use anstream::{AutoStream, ColorChoice};
use chill_check::Checked;
use chill_middle::{Module, OptLevel};
use chill_source::{Diagnostic, Format, SourceMap, render};

use crate::cli::{Checks, Input, MessageFormat};
use crate::failure::Failure;
use crate::sources::Files;

/// Cranelift has 64-bit targets only.
const POINTER_BYTES: u8 = 8;

pub struct Compiled {
    pub module: Module,
    /// Every file that was read.
    pub sources: Vec<PathBuf>,
}

pub fn compile(input: &Input, checks: &Checks, level: OptLevel) -> Result<Compiled, Failure> {
    let _span = tracing::info_span!("compile").entered();
    let mut map = SourceMap::default();
    let (checked, sources) = front_end(input, true, &mut map)?;
    let program = checked.program.ok_or(Failure::Rejected)?;
    let options = chill_lower::Options { checks: !checks.no_checks };
    let mut module = chill_lower::lower(&program, &map, &options);
    if let Err(error) = chill_middle::verify(&module) {
        panic!("lowering made invalid IR: {error}");
    }
    chill_middle::optimise(&mut module, level);
    Ok(Compiled { module, sources })
}

/// Returns every file that was read.
pub fn check(input: &Input) -> Result<Vec<PathBuf>, Failure> {
    front_end(input, false, &mut SourceMap::default()).map(|(_, sources)| sources)
}

/// Shows the diagnostics, and fails if any is an error.
fn front_end(
    input: &Input,
    whole_program: bool,
    map: &mut SourceMap,
) -> Result<(Checked, Vec<PathBuf>), Failure> {
    let mut files = Files::new(&input.include, input.encoding);
    let roots = files.roots(&input.files, map)?;
    let options = chill_check::Options {
        pointer_bytes: POINTER_BYTES,
        whole_program,
        dialect: input.dialect,
        definitions: input.definitions.clone(),
    };
    let checked = chill_check::check(&roots, map, &mut files, &options);
    show(&checked.diagnostics, map, input.message_format);
    if checked.diagnostics.iter().any(Diagnostic::is_error) {
        return Err(Failure::Rejected);
    }
    Ok((checked, files.into_paths()))
}

fn show(diagnostics: &[Diagnostic], map: &SourceMap, format: MessageFormat) {
    let format = match format {
        MessageFormat::Human => {
            Format::Human { colour: AutoStream::choice(&io::stderr()) != ColorChoice::Never }
        }
        MessageFormat::Short => Format::Short,
        MessageFormat::Json => Format::Json,
    };
    let mut rendered = diagnostics.iter().map(|diagnostic| render(diagnostic, map, format));
    // A broken stderr leaves nowhere to report it.
    let _ = rendered.try_for_each(|text| io::stderr().write_all(text.as_bytes()));
}
