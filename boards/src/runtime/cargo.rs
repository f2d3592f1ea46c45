//! Running Cargo on a project for a bare-metal target.

use std::path::{Path, PathBuf};
use std::process::Command;

use super::project::PROFILE;
use crate::Error;
use crate::tools::{CoreLibrary, Toolchain, rust_command};

pub(super) struct Job<'a> {
    /// What is being built, for the report of a failure.
    pub name: &'a str,
    pub target: &'a str,
    /// The parts of Rust's library to build, if it has to be built.
    pub std_crates: &'a str,
}

/// Builds the project of `manifest` under `workshop`, and returns the folder of its products.
pub(super) fn build(
    toolchain: &Toolchain,
    job: &Job,
    manifest: &Path,
    workshop: &Path,
) -> Result<PathBuf, Error> {
    let target = job.target;
    let products = workshop.join("target");
    let run = |options: &[&str]| {
        let mut command = command(toolchain, job, &products);
        command.args(options).args(["--target", target, "--manifest-path"]).arg(manifest);
        tracing::debug!(?command);
        command.output().map_err(Error::io("run", &toolchain.cargo))
    };
    // Building `chill` downloaded the same crates, so the network is the last resort.
    let mut output = run(&["--offline"])?;
    if !output.status.success() {
        output = run(&[])?;
    }
    if !output.status.success() {
        let log = String::from_utf8_lossy(&output.stderr).trim_end().to_owned();
        return Err(Error::RuntimeBuild { name: job.name.to_owned(), log });
    }
    Ok(products.join(target).join(PROFILE))
}

fn command(toolchain: &Toolchain, job: &Job, products: &Path) -> Command {
    let mut command = rust_command(&toolchain.cargo);
    command.args(["build", "--quiet", "--color", "never", "--profile", PROFILE]);
    // These take precedence over the configuration in the user's Cargo home.
    command
        .env("RUSTC", &toolchain.rustc)
        .env("RUSTC_WRAPPER", "")
        .env("RUSTC_WORKSPACE_WRAPPER", "")
        .env("CARGO_ENCODED_RUSTFLAGS", "")
        .env("CARGO_TARGET_DIR", products)
        .env("CARGO_BUILD_BUILD_DIR", products);
    if toolchain.core == CoreLibrary::FromSource {
        command.env("RUSTC_BOOTSTRAP", "1").arg(format!("-Zbuild-std={}", job.std_crates));
    }
    command
}
