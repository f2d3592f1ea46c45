//! Runs the linker.

use crate::{Error, Target};
use std::path::{Path, PathBuf};
use std::process::Command;

/// What to link, and with what.
pub struct Link<'a> {
    /// Rust's `rust-lld`, or any other build of LLD.
    pub linker: &'a Path,
    pub target: Target,
    pub script: &'a Path,
    /// Object files and archives.
    pub inputs: &'a [&'a Path],
    pub output: &'a Path,
    /// Where to write the link map.
    pub map: Option<&'a Path>,
}

/// Links a static ELF executable, without the sections that nothing refers to.
pub fn link(job: &Link) -> Result<(), Error> {
    let _span = tracing::info_span!("link").entered();
    let mut command = Command::new(job.linker);
    command.args(["-flavor", "gnu", "--gc-sections", "--build-id=none"]);
    if matches!(job.target, Target::Aarch64) {
        // On a Cortex-A53, an ADRP at the end of a page can give a later access the wrong address.
        command.arg("--fix-cortex-a53-843419");
    }
    command.arg("-T").arg(literal(job.script)).arg("-o").arg(literal(job.output));
    if let Some(map) = job.map {
        command.arg("-Map").arg(literal(map));
    }
    command.args(job.inputs.iter().map(|input| literal(input)));
    let not_run = |source| Error::LinkerNotRun { linker: job.linker.to_owned(), source };
    let output = command.output().map_err(not_run)?;
    if output.status.success() {
        return Ok(());
    }
    let message = String::from_utf8_lossy(&output.stderr).trim_end().to_owned();
    Err(Error::Link(if message.is_empty() { output.status.to_string() } else { message }))
}

/// Keeps a relative path that starts with `-` or `@` from being read as an option or a file of them.
fn literal(path: &Path) -> PathBuf {
    Path::new(".").join(path)
}
