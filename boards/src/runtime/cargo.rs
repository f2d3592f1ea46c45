//! Running Cargo on the runtime's project.

use std::path::{Path, PathBuf};
use std::process::Command;

use super::project::{LIBRARY, PROFILE};
use crate::tools::{CoreLibrary, Toolchain, rust_command};
use crate::{Board, Error};

/// Builds the project of `manifest` under `workshop`, and returns the path of the library.
pub(super) fn build(
    toolchain: &Toolchain,
    board: &Board,
    manifest: &Path,
    workshop: &Path,
) -> Result<PathBuf, Error> {
    let target = board.architecture.rust_target();
    let products = workshop.join("target");
    let run = |options: &[&str]| {
        let mut command = command(toolchain, &products);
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
        return Err(Error::RuntimeBuild { board: board.name.clone(), log });
    }
    Ok(products.join(target).join(PROFILE).join(LIBRARY))
}

fn command(toolchain: &Toolchain, products: &Path) -> Command {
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
        command.env("RUSTC_BOOTSTRAP", "1").arg("-Zbuild-std=core");
    }
    command
}
