//! The places where a program runs, and whether this machine has the tools for them.

use std::sync::{LazyLock, OnceLock};

use chill_boards::{Board, Error, Runtime, find_emulator, find_linker};
use libtest_mimic::{Completion, Trial};

use crate::Result;

pub struct Target {
    pub board: Option<Board>,
    prepared: OnceLock<std::result::Result<(), Error>>,
}

static TARGETS: LazyLock<Vec<Target>> = LazyLock::new(|| {
    let boards = [None].into_iter().chain(Board::built_in().map(Some));
    boards.map(|board| Target { board, prepared: OnceLock::new() }).collect()
});

impl Target {
    /// The targets that run every test.
    pub fn all() -> impl Iterator<Item = &'static Target> {
        Self::every().filter(|target| target.runs_everything())
    }

    /// With those that run only a sample.
    pub fn every() -> impl Iterator<Item = &'static Target> {
        TARGETS.iter()
    }

    /// Boards of one architecture share all code but their drivers, so by default one stands for all.
    pub fn runs_everything(&self) -> bool {
        self.board.as_ref().is_none_or(|board| board.name.starts_with("qemu-"))
            || std::env::var_os("CHILL_BOARDS").is_some_and(|value| value == "all")
    }

    pub fn name(&self) -> &str {
        self.board.as_ref().map_or("jit", |board| &board.name)
    }

    /// The options of `chill` that select this target.
    pub fn options(&self) -> Vec<&str> {
        self.board.iter().flat_map(|board| ["--board", &board.name]).collect()
    }

    /// A trial that is ignored where this target's tools are absent, except under CI.
    pub fn trial(
        &'static self,
        name: String,
        test: impl FnOnce() -> Result + Send + 'static,
    ) -> Trial {
        Trial::ignorable_test(name, move || {
            match self.prepared.get_or_init(|| self.board.as_ref().map_or(Ok(()), prepare)) {
                Ok(()) => test().map(|()| Completion::Completed),
                Err(Error::Missing(tool)) if std::env::var_os("CI").is_none() => {
                    Ok(Completion::ignored_with(format!("{tool}; tests/run installs it")))
                }
                Err(error) => Err(error.into()),
            }
        })
    }
}

/// Builds the runtime ahead of the tests, so that none of them sees the progress line.
fn prepare(board: &Board) -> std::result::Result<(), Error> {
    find_emulator(board)?;
    find_linker()?;
    Runtime::locate(board)?.library().map(drop)
}
