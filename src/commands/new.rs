//! `chill new`: a Cargo project for a board.

use std::fs;
use std::io::{self, Write};
use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;

use chill_boards::{Board, CoreLibrary, Toolchain, find_toolchain, on_path};

use crate::cli::{MessageFormat, New};
use crate::failure::{Failure, tell};
use crate::output::folder_of;

/// The project gets a copy of this package's library, so that it builds offline wherever it goes.
const FIXED: [(&str, &str); 9] = [
    (".gitignore", "/target\n"),
    ("src/main.rs", include_str!("../template/main.rs.in")),
    ("src/main.ch", include_str!("../template/main.ch")),
    ("src/counter.ch", include_str!("../template/counter.ch")),
    ("tests/counter.ch", include_str!("../template/test.ch")),
    ("tests/counter.out", "42\n"),
    ("vendor/chill/src/lib.rs", include_str!("../lib.rs")),
    ("vendor/chill/src/library/build_script.rs", include_str!("../library/build_script.rs")),
    ("vendor/chill/src/library/panic.rs", include_str!("../library/panic.rs")),
];

const RUSTC_SCRIPT: &str = ".cargo/rustc";
/// Names that Cargo refuses for a program, or that the library has.
const RESERVED: [&str; 5] = ["build", "chill", "deps", "examples", "incremental"];

pub fn new(options: &New) -> Result<(), Failure> {
    let New { path, board } = options;
    let name = package_name(path)?;
    let action = format!("create {}", path.display());
    if path.symlink_metadata().is_ok() {
        return Err(Failure::io(action)(io::ErrorKind::AlreadyExists.into()));
    }
    let toolchain = find_toolchain(board);
    let own_rustc = toolchain.as_ref().is_ok_and(|toolchain| !is_cargos_own(toolchain));
    let files = files(name, board, own_rustc).map_err(Failure::io(&action))?;
    create(path, &files).map_err(Failure::io(action))?;

    let next = "in it, `cargo run` boots the firmware and `chill test` tests it on this machine";
    let created = format!("created {} for {}", path.display(), board.name);
    tell(MessageFormat::Human, "note", &created, &[next.to_owned()]);
    if let Err(missing) = toolchain {
        tell(MessageFormat::Human, "warning", &missing.to_string(), &missing.remedies);
    }
    Ok(())
}

/// Whether Cargo can build for the board with the compiler that it would pick unaided.
fn is_cargos_own(toolchain: &Toolchain) -> bool {
    toolchain.core == CoreLibrary::Installed
        && on_path("rustc").next().is_some_and(|first| first == toolchain.rustc)
}

fn package_name(path: &Path) -> Result<&str, Failure> {
    let valid = |name: &&str| {
        name.starts_with(|c: char| c.is_ascii_alphabetic())
            && name.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c))
            && !RESERVED.contains(name)
    };
    path.file_name().and_then(|name| name.to_str()).filter(valid).ok_or_else(|| {
        Failure::Usage(format!(
            "{} cannot name a project: a name is a letter and then letters, digits, `-` and `_`, \
             and is none of {}",
            path.display(),
            RESERVED.join(", ")
        ))
    })
}

fn files(name: &str, board: &Board, own_rustc: bool) -> io::Result<Vec<(&'static str, String)>> {
    // Cargo starts the runner wherever it was itself started, so a description needs its full path.
    let word = match &board.file {
        Some(description) => text_of(&fs::canonicalize(description)?)?,
        None => board.name.clone(),
    };
    let build_script = format!(
        "fn main() {{\n    chill::Build::new({word:?}).file(\"src/main.ch\").compile();\n}}\n"
    );
    let library = include_str!("../template/library.toml");
    let mut files = vec![
        ("Cargo.toml", include_str!("../template/manifest.toml").replace("{name}", name)),
        (".cargo/config.toml", configuration(board, &word, own_rustc)?),
        ("build.rs", build_script),
        ("vendor/chill/Cargo.toml", library.replace("{version}", env!("CARGO_PKG_VERSION"))),
    ];
    if own_rustc {
        let script = include_str!("../template/rustc.sh");
        files.push((RUSTC_SCRIPT, script.replace("{architecture}", board.architecture.name())));
    }
    files.extend(FIXED.map(|(path, text)| (path, text.to_owned())));
    Ok(files)
}

fn configuration(board: &Board, word: &str, own_rustc: bool) -> io::Result<String> {
    let target = board.architecture.rust_target();
    let mut text = format!("[build]\ntarget = \"{target}\"\n");
    if own_rustc {
        text += &format!("rustc = \"{RUSTC_SCRIPT}\"\n");
    }
    let installed = on_path("chill").next().is_some();
    let chill = if installed { "chill".to_owned() } else { text_of(&std::env::current_exe()?)? };
    let runner = [&chill, "flash", "--board", word];
    // Cargo splits a runner that is one string at its spaces.
    let runner = match runner.concat().contains(char::is_whitespace) {
        true => toml::Value::from(runner.to_vec()),
        false => toml::Value::from(runner.join(" ")),
    };
    text += &format!(
        "\n# For a real board, add its route, such as `--via uboot --port /dev/ttyUSB0`.\n\
         [target.{target}]\nrunner = {runner}\n"
    );
    if !installed {
        let chill = toml::Value::from(chill);
        text += &format!("\n# Needed only while chill is not on PATH.\n[env]\nCHILL = {chill}\n");
    }
    Ok(text)
}

fn text_of(path: &Path) -> io::Result<String> {
    let text = path.to_str().map(String::from);
    text.ok_or_else(|| io::Error::other(format!("Cargo cannot be given the name {path:?}")))
}

/// The project appears whole or not at all.
fn create(project: &Path, files: &[(&str, String)]) -> io::Result<()> {
    fs::create_dir_all(folder_of(project))?;
    let scratch = tempfile::TempDir::new_in(folder_of(project))?;
    let draft = scratch.path().join("project");
    for (name, text) in files {
        let path = draft.join(name);
        fs::create_dir_all(folder_of(&path))?;
        let mode = if *name == RUSTC_SCRIPT { 0o777 } else { 0o666 };
        let mut file = fs::File::options().write(true).create_new(true).mode(mode).open(path)?;
        file.write_all(text.as_bytes())?;
    }
    fs::rename(draft, project)
}
