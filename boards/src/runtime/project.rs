//! The Cargo project whose product is the runtime.

use std::borrow::Cow;
use std::fs;
use std::path::{Path, PathBuf};

use sha2::{Digest, Sha256};

use super::create_parent;
use crate::Error;

/// The runtime's crates and their lock file as paths and texts, gathered by the build script.
const SOURCE: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/runtime_source.rs"));

const MANIFEST: &str = r#"
[package]
name = "chill-runtime"
edition = "2024"

[lib]
path = "root.rs"
crate-type = ["staticlib"]

[dependencies]
chill-firmware = { path = "chill-firmware" }

[workspace]

[profile.firmware]
inherits = "release"
opt-level = 2
lto = true
codegen-units = 1
panic = "abort"
debug = false
debug-assertions = false
overflow-checks = false
incremental = false
strip = false
"#;

const ROOT: &str = "#![no_std]\nuse chill_firmware as _;\n";

pub(super) const PROFILE: &str = "firmware";
pub(super) const LIBRARY: &str = "libchill_runtime.a";

pub(super) struct Project {
    files: Vec<(&'static str, Cow<'static, str>)>,
}

impl Project {
    pub fn new() -> Self {
        let mut files: Vec<_> = SOURCE.iter().map(|&(path, text)| (path, text.into())).collect();
        files.push(("Cargo.toml", MANIFEST.into()));
        files.push(("root.rs", ROOT.into()));
        Self { files }
    }

    /// A digest of the content. The compiler's version is no part of it: the library is complete
    /// in itself, so one that was built by another Rust serves as well.
    pub fn hash(&self) -> String {
        let mut digest = Sha256::new();
        for (path, text) in &self.files {
            digest.update(format!("{path}\0{}\0", text.len()));
            digest.update(text.as_bytes());
        }
        digest.finalize()[..12].iter().map(|byte| format!("{byte:02x}")).collect()
    }

    /// Replaces what is in `folder`, and returns the path of the manifest.
    pub fn write(&self, folder: &Path) -> Result<PathBuf, Error> {
        if folder.exists() {
            fs::remove_dir_all(folder).map_err(Error::io("remove", folder))?;
        }
        for (name, text) in &self.files {
            let path = folder.join(name);
            create_parent(&path)?;
            fs::write(&path, text.as_bytes()).map_err(Error::io("write", &path))?;
        }
        Ok(folder.join("Cargo.toml"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_hash_follows_the_content() {
        let mut project = Project::new();
        let original = project.hash();
        assert_eq!(original, Project::new().hash());
        project.files[0].1.to_mut().push(' ');
        assert_ne!(original, project.hash());
    }
}
