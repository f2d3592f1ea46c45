//! Embeds the source of the runtime, so that an installed `chill` can build it for a board.
//!
//! Each runtime crate announces its folder through its `links` key, which works alike in a checkout
//! and among unpacked packages. Its manifest is reduced to what a firmware build needs.

use std::collections::BTreeSet;
use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use toml::{Table, Value, toml};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const CRATES: [&str; 3] = ["chill-abi", "chill-rt", "chill-firmware"];

fn main() -> Result<()> {
    let mut files = Vec::new();
    let mut third_party = Vec::new();
    for name in CRATES {
        let key = format!("DEP_{}_ROOT", name.to_uppercase().replace('-', "_"));
        let root = PathBuf::from(env::var_os(&key).ok_or(format!("{key} is not set"))?);
        let manifest =
            reduce_manifest(name, &read_table(&root.join("Cargo.toml"))?, &mut third_party);
        files.push((format!("{name}/Cargo.toml"), manifest.to_string()));
        watch(&root.join("src"));
        collect(&root.join("src"), &format!("{name}/src"), &mut files)?;
    }
    files.push(("Cargo.lock".into(), reduce_lock_file(third_party)?.to_string()));
    files.sort();

    let mut code = String::from("&[\n");
    for (path, text) in files {
        writeln!(code, "({path:?}, {text:?}),")?;
    }
    code.push(']');
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("runtime_source.rs"), code)?)
}

fn collect(folder: &Path, prefix: &str, files: &mut Vec<(String, String)>) -> Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let (path, name) = (entry.path(), format!("{prefix}/{}", entry.file_name().display()));
        if path.is_dir() {
            collect(&path, &name, files)?;
        } else if path.extension().is_some_and(|extension| extension == "rs" || extension == "s") {
            files.push((name, fs::read_to_string(path)?));
        }
    }
    Ok(())
}

/// Keeps the dependencies alone, and adds those from the registry to `third_party`.
fn reduce_manifest(name: &str, manifest: &Table, third_party: &mut Vec<String>) -> Table {
    let mut dependencies =
        manifest.get("dependencies").and_then(Value::as_table).cloned().unwrap_or_default();
    for (dependency, source) in &mut dependencies {
        if CRATES.contains(&dependency.as_str()) {
            let path = format!("../{dependency}");
            *source = toml! { path = path }.into();
        } else {
            third_party.push(dependency.clone());
        }
    }
    let version = env!("CARGO_PKG_VERSION");
    let rust_version = env!("CARGO_PKG_RUST_VERSION");
    toml! {
        dependencies = dependencies
        [package]
        name = name
        version = version
        edition = "2024"
        rust-version = rust_version
    }
}

/// The entries of this package's lock file that `wanted` lead to. They pin the firmware's
/// dependencies to the host's, which are already downloaded.
fn reduce_lock_file(mut wanted: Vec<String>) -> Result<Table> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR"))
        .ancestors()
        .map(|folder| folder.join("Cargo.lock"))
        .find(|path| path.is_file())
        .ok_or("there is no Cargo.lock to pin the runtime's dependencies")?;
    let mut lock = read_table(&path)?;
    let packages = lock.get_mut("package").and_then(Value::as_array_mut).ok_or("no packages")?;
    let name_of = |package: &Value| package["name"].as_str().unwrap_or_default().to_owned();

    let mut kept = BTreeSet::new();
    while let Some(name) = wanted.pop() {
        if kept.insert(name.clone()) {
            let versions = packages.iter().filter(|package| name_of(package) == name);
            let edges = versions.filter_map(|package| package.get("dependencies")?.as_array());
            // An edge is "NAME" or "NAME VERSION".
            let names = edges.flatten().filter_map(|edge| edge.as_str()?.split(' ').next());
            wanted.extend(names.map(String::from));
        }
    }
    packages.retain(|package| kept.contains(&name_of(package)));
    Ok(lock)
}

fn read_table(path: &Path) -> Result<Table> {
    watch(path);
    Ok(fs::read_to_string(path)?.parse()?)
}

fn watch(path: &Path) {
    println!("cargo::rerun-if-changed={}", path.display());
}
