//! The runtime as a static library for one architecture: built on first use, then found in the cache.
//!
//! ```text
//! CACHE/runtime/ARCH-HASH.a     finished libraries, which appear atomically and never change
//! CACHE/build/TARGET/           where they are built, under a lock; it keeps compiled dependencies
//! ```

mod cargo;
mod project;
mod sysroot;

use std::env;
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use crate::tools::{Toolchain, find_toolchain};
use crate::{Board, Error};
use project::{LIBRARY, Project};
pub use sysroot::rustc_command;

/// A board's runtime that is either in the cache or can be built with the tools at hand.
pub struct Runtime<'a> {
    board: &'a Board,
    project: Project,
    library: PathBuf,
    workshop: PathBuf,
    /// None if the library is in the cache.
    toolchain: Option<Toolchain>,
}

impl<'a> Runtime<'a> {
    pub fn locate(board: &'a Board) -> Result<Self, Error> {
        let cache = cache_folder().ok_or(Error::NoCacheFolder)?;
        let project = Project::new();
        let architecture = board.architecture.name();
        let library = cache.join("runtime").join(format!("{architecture}-{}.a", project.hash()));
        let workshop = cache.join("build").join(board.architecture.rust_target());
        let toolchain = if library.is_file() { None } else { Some(find_toolchain(board)?) };
        Ok(Self { board, project, library, workshop, toolchain })
    }

    pub fn is_cached(&self) -> bool {
        self.toolchain.is_none()
    }

    /// The path of the library, after building it if need be.
    pub fn library(&self) -> Result<&Path, Error> {
        if let Some(toolchain) = &self.toolchain {
            let _span = tracing::info_span!("runtime", board = self.board.name).entered();
            let _lock = lock(&self.workshop)?;
            // The run that held the lock may have built the same library.
            if !self.library.is_file() {
                let manifest = self.project.write(&self.workshop.join("source"))?;
                let name = &format!("the runtime for {}", self.board.name);
                let target = self.board.architecture.rust_target();
                let job = cargo::Job { name, target, std_crates: "core" };
                let products = cargo::build(toolchain, &job, &manifest, &self.workshop)?;
                self.publish(&products.join(LIBRARY))?;
            }
        }
        Ok(&self.library)
    }

    fn publish(&self, built: &Path) -> Result<(), Error> {
        create_parent(&self.library)?;
        let partial = self.library.with_extension("partial");
        fs::copy(built, &partial)
            .and_then(|_| fs::rename(&partial, &self.library))
            .map_err(Error::io("write", &self.library))
    }
}

/// The cache folder, if it can be written.
pub fn check_cache() -> Result<PathBuf, Error> {
    let cache = cache_folder().ok_or(Error::NoCacheFolder)?;
    let trial = fs::create_dir_all(&cache).and_then(|()| tempfile::tempfile_in(&cache));
    trial.map_err(Error::io("write in", &cache))?;
    Ok(cache)
}

/// The system releases the lock when its holder ends, however that happens.
fn lock(folder: &Path) -> Result<File, Error> {
    let path = folder.join("lock");
    create_parent(&path)?;
    let lock = File::create(&path).map_err(Error::io("create", &path))?;
    lock.lock().map_err(Error::io("lock", &path))?;
    Ok(lock)
}

fn create_parent(path: &Path) -> Result<(), Error> {
    let Some(folder) = path.parent() else { return Ok(()) };
    fs::create_dir_all(folder).map_err(Error::io("create", folder))
}

fn cache_folder() -> Option<PathBuf> {
    let variable = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let under_home = if cfg!(target_os = "macos") { "Library/Caches" } else { ".cache" };
    let folder = variable("CHILL_CACHE_DIR").or_else(|| {
        let caches = variable("XDG_CACHE_HOME").or_else(|| Some(env::home_dir()?.join(under_home)));
        Some(caches?.join("chill"))
    })?;
    std::path::absolute(folder).ok()
}
