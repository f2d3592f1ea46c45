//! What can go wrong between a compiled program and a running board.

use std::io;
use std::path::{Path, PathBuf};

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Missing(#[from] Missing),
    #[error("there is no cache folder for the runtime; name one in CHILL_CACHE_DIR")]
    NoCacheFolder,
    #[error("cannot {action} {}: {source}", path.display())]
    Io { action: &'static str, path: PathBuf, source: io::Error },
    #[error("{name} did not build:\n{log}")]
    RuntimeBuild { name: String, log: String },
    #[error("cannot load {} as a shared library: {cause}", path.display())]
    Library { path: PathBuf, cause: String },
    #[error("cannot offer the EXPORT procedures to shared libraries: {0}")]
    Exports(String),
    #[error("the firmware is not a valid ELF file: {0}")]
    BadElf(String),
    #[error("Intel HEX cannot hold addresses beyond 4 GiB")]
    BeyondHex,
    #[error("the description of {board} has no emulator")]
    NoEmulator { board: String },
    #[error("the firmware did not start in {emulator} within {seconds} seconds")]
    Silent { emulator: String, seconds: u64 },
    #[error("{emulator} ended before the program did\n{log}")]
    EmulatorEnded { emulator: String, log: String },
}

impl Error {
    /// For `map_err`: the failure to do `action` to `path`.
    pub(crate) fn io(action: &'static str, path: &Path) -> impl FnOnce(io::Error) -> Self {
        move |source| Self::Io { action, path: path.to_owned(), source }
    }
}

/// A tool that is not installed.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{what} is not installed")]
pub struct Missing {
    pub what: String,
    /// The commands that install it, the likeliest to suit first.
    pub remedies: Vec<String>,
}
