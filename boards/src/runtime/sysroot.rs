//! Running `rustc` for a bare-metal target that Rust has only as library source.
//!
//! Cargo builds that source only on a nightly toolchain, so `core` and `alloc` are built here and kept
//! as a sysroot, in `CACHE/sysroot/TARGET-HASH/`. The hash is that of the compiler's version.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use sha2::{Digest, Sha256};
use tempfile::TempDir;

use super::{cache_folder, cargo, lock};
use crate::tools::{CoreLibrary, Toolchain, find_toolchain_for, rust_command};
use crate::{Architecture, Error, find_linker};

const MANIFEST: &str = r#"
[package]
name = "empty"
edition = "2024"

[lib]
path = "empty.rs"

[workspace]

[profile.firmware]
inherits = "release"
opt-level = 2
panic = "abort"
debug = false
"#;

/// `rustc` with `arguments`, from a toolchain that can build for `architecture`. It serves for the
/// host's crates too, since macros must come from the compiler that loads them.
pub fn rustc_command(architecture: Architecture, arguments: &[OsString]) -> Result<Command, Error> {
    let target = architecture.rust_target();
    let toolchain = find_toolchain_for(target)?;
    let mut command = Command::new(&toolchain.rustc);
    let for_board = arguments.windows(2).any(|pair| pair[0] == "--target" && pair[1] == target);
    if for_board && toolchain.core == CoreLibrary::FromSource {
        let mut linker = OsString::from("linker=");
        linker.push(find_linker()?);
        command.arg("--sysroot").arg(sysroot(&toolchain, target)?).arg("-C").arg(linker);
    }
    command.args(arguments);
    Ok(command)
}

fn sysroot(toolchain: &Toolchain, target: &str) -> Result<PathBuf, Error> {
    let version = rust_command(&toolchain.rustc).arg("-vV").output();
    let digest = Sha256::digest(version.map_err(Error::io("run", &toolchain.rustc))?.stdout);
    let hash: String = digest[..12].iter().map(|byte| format!("{byte:02x}")).collect();
    let folder = cache_folder().ok_or(Error::NoCacheFolder)?.join("sysroot");
    let sysroot = folder.join(format!("{target}-{hash}"));
    if !sysroot.is_dir() {
        let _lock = lock(&folder)?;
        // The run that held the lock may have built it.
        if !sysroot.is_dir() {
            let workshop = TempDir::new_in(&folder).map_err(Error::io("write in", &folder))?;
            let built = build(toolchain, target, workshop.path())?;
            fs::rename(built, &sysroot).map_err(Error::io("create", &sysroot))?;
        }
    }
    Ok(sysroot)
}

fn build(toolchain: &Toolchain, target: &str, workshop: &Path) -> Result<PathBuf, Error> {
    let manifest = workshop.join("Cargo.toml");
    fs::write(&manifest, MANIFEST)
        .and_then(|()| fs::write(workshop.join("empty.rs"), "#![no_std]\n"))
        .map_err(Error::io("write in", workshop))?;
    let job = cargo::Job { name: "Rust's library", target, std_crates: "core,alloc" };
    let products = cargo::build(toolchain, &job, &manifest, workshop)?;

    let sysroot = workshop.join("sysroot");
    let parent = sysroot.join("lib/rustlib").join(target);
    fs::create_dir_all(&parent)
        .and_then(|()| fs::rename(products.join("deps"), parent.join("lib")))
        .map_err(Error::io("create", &parent))?;
    Ok(sysroot)
}
