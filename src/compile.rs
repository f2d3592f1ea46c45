//! From source files to optimised IR.

use std::io::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;

use anstream::{AutoStream, ColorChoice};
use chill_check::Checked;
use chill_lower::{DebugInfo, Legend};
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

pub fn compile(
    input: &Input,
    checks: &Checks,
    level: OptLevel,
    debug: DebugInfo,
) -> Result<Compiled, Failure> {
    let _span = tracing::info_span!("compile").entered();
    let options = chill_lower::Options { checks: !checks.no_checks, counts_actions: false, debug };
    let (mut compiled, _) = lower(input, &options, false)?;
    chill_middle::optimise(&mut compiled.module, level);
    Ok(compiled)
}

/// The IR before any pass, and if it is wanted, the means to show the program's values.
pub fn lower(
    input: &Input,
    options: &chill_lower::Options,
    with_legend: bool,
) -> Result<(Compiled, Option<Legend>), Failure> {
    let mut map = SourceMap::default();
    let (checked, sources) = front_end(input, true, &mut map)?;
    let program = checked.program.ok_or(Failure::Rejected)?;
    let module = chill_lower::lower(&program, &map, options);
    if let Err(error) = chill_middle::verify(&module) {
        panic!("lowering made invalid IR: {error}");
    }
    Ok((Compiled { module, sources }, with_legend.then(|| Legend::new(program, &map))))
}

/// What firmware tells a debugger. Only unoptimised code is changed for its sake.
pub fn debug_info(level: OptLevel) -> DebugInfo {
    if level == OptLevel::O0 { DebugInfo::Exact } else { DebugInfo::Passive }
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
    let checked = chill_check::check(&roots, map, &mut files, &options(input, whole_program));
    show(&checked.diagnostics, map, input.message_format);
    if checked.diagnostics.iter().any(Diagnostic::is_error) {
        return Err(Failure::Rejected);
    }
    Ok((checked, files.into_paths()))
}

/// The files that these roots lead to, whatever errors they have.
pub fn sources(input: &Input, roots: &[PathBuf]) -> Vec<PathBuf> {
    let (mut files, mut map) = (Files::new(&input.include, input.encoding), SourceMap::default());
    if let Ok(roots) = files.roots(roots, &mut map) {
        let check = || chill_check::check(&roots, &mut map, &mut files, &options(input, true));
        // A bug that one program meets must not end the caller's work on others.
        _ = catch_unwind(AssertUnwindSafe(check));
    }
    files.into_paths()
}

fn options(input: &Input, whole_program: bool) -> chill_check::Options {
    let (dialect, definitions) = (input.dialect, input.definitions.clone());
    chill_check::Options { pointer_bytes: POINTER_BYTES, whole_program, dialect, definitions }
}

pub fn show(diagnostics: &[Diagnostic], map: &SourceMap, format: MessageFormat) {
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
