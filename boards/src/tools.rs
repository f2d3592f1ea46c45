//! Finding the programs that a board needs: a Rust toolchain, a linker and an emulator.

use std::env;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::board::EmulatorCommand;
use crate::{Board, Missing};

const INSTALL_RUST: &str = "install Rust by following https://rustup.rs";

/// A Rust toolchain that can build for a bare-metal target.
pub struct Toolchain {
    pub rustc: PathBuf,
    pub cargo: PathBuf,
    pub core: CoreLibrary,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CoreLibrary {
    Installed,
    FromSource,
}

/// The first toolchain on PATH that has the board's target, or else Rust's library source.
pub fn find_toolchain(board: &Board) -> Result<Toolchain, Missing> {
    find_toolchain_for(board.architecture.rust_target())
}

pub(crate) fn find_toolchain_for(target: &str) -> Result<Toolchain, Missing> {
    let routes = [
        (CoreLibrary::Installed, format!("{target}/lib")),
        (CoreLibrary::FromSource, "src/rust/library/core/Cargo.toml".to_owned()),
    ];
    for (core, evidence) in routes {
        for rustc in on_path("rustc") {
            let cargo = rustc.with_file_name("cargo");
            let suits = |sysroot: PathBuf| sysroot.join("lib/rustlib").join(&evidence).exists();
            if cargo.is_file() && ask(&rustc, "sysroot").is_some_and(suits) {
                return Ok(Toolchain { rustc, cargo, core });
            }
        }
    }
    let mut remedies = vec![
        format!("install it with `rustup target add {target}`"),
        "where rustup cannot download, on Debian 12: \
         `sudo apt-get install rustc-web cargo-web rust-web-src`"
            .to_owned(),
    ];
    if on_path("rustup").next().is_none() {
        remedies.insert(0, format!("first {INSTALL_RUST}"));
    }
    Err(Missing { what: format!("the Rust target {target}"), remedies })
}

/// LLD: the one that ships with Rust, or else the system's.
pub fn find_linker() -> Result<PathBuf, Missing> {
    on_path("rustc")
        .filter_map(|rustc| ask(&rustc, "target-libdir"))
        .map(|libraries| libraries.with_file_name("bin").join("rust-lld"))
        .find(|linker| linker.is_file())
        .or_else(|| on_path("rust-lld").chain(on_path("ld.lld")).next())
        .ok_or_else(|| Missing {
            what: "the linker (rust-lld or ld.lld)".to_owned(),
            remedies: vec![
                format!("it comes with Rust: {INSTALL_RUST}"),
                "or on Debian and Ubuntu: `sudo apt-get install lld`".to_owned(),
            ],
        })
}

pub fn find_emulator(board: &Board) -> Result<PathBuf, Missing> {
    let Some(EmulatorCommand { program, debian_package, .. }) = &board.emulator else {
        return Err(Missing {
            what: format!("an emulator for {}", board.name),
            remedies: vec!["name one in the `[emulator]` table of its description".to_owned()],
        });
    };
    let remedy = |package| {
        if cfg!(target_os = "macos") {
            "install it with `brew install qemu`".to_owned()
        } else {
            format!("on Debian and Ubuntu, install it with `sudo apt-get install {package}`")
        }
    };
    on_path(program).next().ok_or_else(|| Missing {
        what: format!("the emulator {program}, which runs {},", board.name),
        remedies: debian_package.iter().map(remedy).collect(),
    })
}

/// Each program called `name` on PATH, in order.
pub fn on_path(name: &str) -> impl Iterator<Item = PathBuf> {
    let folders: Vec<_> = env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect();
    folders
        .into_iter()
        .filter_map(move |folder| std::path::absolute(folder.join(name)).ok())
        .filter(|program| program.is_file())
}

/// The answer to `rustc --print WHAT`.
fn ask(rustc: &Path, what: &str) -> Option<PathBuf> {
    let output = rust_command(rustc).args(["--print", what]).output().ok()?;
    let answer = String::from_utf8(output.stdout).ok()?;
    output.status.success().then(|| answer.trim_end().into())
}

/// A command for `rustc` or `cargo` on which the caller's Cargo project has no effect.
pub(crate) fn rust_command(program: &Path) -> Command {
    let mut command = Command::new(program);
    // Cargo and rustup look for configuration in the current folder and those above it.
    command.current_dir(program.ancestors().last().unwrap_or(program)).stdin(Stdio::null());
    for (name, _) in env::vars_os() {
        if name.to_str().is_some_and(changes_a_build) {
            command.env_remove(name);
        }
    }
    command
}

/// Variables that say where crates are kept and how to fetch them are the user's, and stay.
fn changes_a_build(variable: &str) -> bool {
    let starts = |prefixes: &[&str]| prefixes.iter().any(|prefix| variable.starts_with(prefix));
    starts(&["CARGO", "__CARGO", "RUSTC", "RUSTFLAGS", "MAKEFLAGS", "MFLAGS"])
        && !starts(&["CARGO_HOME", "CARGO_HTTP_", "CARGO_NET_", "CARGO_REGISTR"])
}
