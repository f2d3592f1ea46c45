//! Running `chill build` from a build script, and telling Cargo what to link and what to watch.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::{self, Command};
use std::{env, fmt, fs};

/// The CHILL program of a firmware crate. The board's runtime starts it, so the crate has no `main`.
///
/// The compiler is the one that the variable `CHILL` names, or else `chill` on `PATH`.
#[derive(Clone, Debug)]
pub struct Build {
    board: OsString,
    files: Vec<PathBuf>,
    options: Vec<OsString>,
}

impl Build {
    /// `board` is the name of a board, or the path of its description.
    pub fn new(board: impl AsRef<OsStr>) -> Self {
        Self { board: board.as_ref().to_owned(), files: Vec::new(), options: Vec::new() }
    }

    /// Adds a source file. The pieces that it names are found without being added.
    pub fn file(&mut self, path: impl AsRef<Path>) -> &mut Self {
        self.files.push(path.as_ref().to_owned());
        self
    }

    /// Adds a folder in which to look for pieces.
    pub fn include(&mut self, folder: impl AsRef<Path>) -> &mut Self {
        self.flag("-I").flag(folder.as_ref())
    }

    /// Adds a word to the command line of `chill build`. An `-O` overrides Cargo's profile.
    pub fn flag(&mut self, word: impl AsRef<OsStr>) -> &mut Self {
        self.options.push(word.as_ref().to_owned());
        self
    }

    /// Like [`try_compile`](Self::try_compile), but an error is printed and ends the build script.
    pub fn compile(&self) {
        if let Err(error) = self.try_compile() {
            eprintln!("{error}");
            process::exit(1);
        }
    }

    /// Compiles the program, and has Cargo link it and run the script again when a source changes.
    /// A crate that is built for the host, as for its unit tests, has nothing linked into it.
    pub fn try_compile(&self) -> Result<(), Error> {
        let out_dir = env::var_os("OUT_DIR");
        let out_dir = out_dir.ok_or_else(|| Error("only a build script can compile".into()))?;
        let output = |extension| Path::new(&out_dir).join("chill").with_extension(extension);
        let compiler = find_compiler()?;
        let warnings = self.run(&compiler, &output("o"), &output("d"))?;
        warnings.lines().for_each(|line| println!("cargo::warning={line}"));

        let rules = fs::read_to_string(output("d"))
            .map_err(|error| Error(format!("cannot read {}: {error}", output("d").display())))?;
        let description = Some(PathBuf::from(&self.board)).filter(|board| board.is_file());
        for path in sources(&rules).chain(description).chain([compiler]) {
            println!("cargo::rerun-if-changed={}", path.display());
        }
        println!("cargo::rerun-if-env-changed=CHILL");
        if env::var_os("CARGO_CFG_TARGET_OS").is_some_and(|system| system == "none") {
            println!("cargo::rustc-link-arg=-T{}", output("ld").display());
            println!("cargo::rustc-link-arg={}", output("o").display());
            println!("cargo::rustc-link-arg={}", output("a").display());
        }
        Ok(())
    }

    /// Returns the compiler's warnings.
    fn run(&self, compiler: &Path, object: &Path, depfile: &Path) -> Result<String, Error> {
        let level = match env::var("OPT_LEVEL").as_deref() {
            Ok("0") => "-O0",
            Ok("1") => "-O1",
            _ => "-O2",
        };
        let mut command = Command::new(compiler);
        command.args(["build", level, "--emit", "obj,runtime,script", "--board"]).arg(&self.board);
        command.arg("-o").arg(object).arg("--depfile").arg(depfile);
        command.args(&self.options).arg("--").args(&self.files);
        let output = command
            .output()
            .map_err(|error| Error(format!("cannot run {}: {error}", compiler.display())))?;
        let messages = String::from_utf8_lossy(&output.stderr);
        if !output.status.success() {
            return Err(Error(format!("{messages}`chill build` failed ({})", output.status)));
        }
        // Cargo would repeat a note on progress in every later build.
        Ok(messages
            .split_inclusive('\n')
            .filter(|line| !line.starts_with("note: building"))
            .collect())
    }
}

fn find_compiler() -> Result<PathBuf, Error> {
    let name = PathBuf::from(env::var_os("CHILL").unwrap_or_else(|| "chill".into()));
    if name.components().count() > 1 {
        return Ok(name);
    }
    let folders = env::var_os("PATH").unwrap_or_default();
    let mut candidates = env::split_paths(&folders).map(|folder| folder.join(&name));
    candidates.find(|path| path.is_file()).ok_or_else(|| {
        Error(format!("`{}` is not on PATH; install it, or give its path in CHILL", name.display()))
    })
}

/// In a dependency file, each source has a line `NAME:` of its own, with make's escapes.
fn sources(rules: &str) -> impl Iterator<Item = PathBuf> {
    rules.lines().skip(1).filter_map(|line| line.strip_suffix(':')).map(|escaped| {
        let mut name = String::new();
        for character in escaped.replace("$$", "$").chars() {
            if matches!(character, ' ' | '#' | ':') {
                let stem = name.trim_end_matches('\\').len();
                name.truncate(stem + (name.len() - stem) / 2);
            }
            name.push(character);
        }
        name.into()
    })
}

/// Why a program was not compiled, with the compiler's messages.
#[derive(Debug)]
pub struct Error(String);

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_names_in_a_dependency_file_are_unescaped() {
        let rules = [r"out: a b", "", r"a\ b\#c$$d\:e:", "", r"a\b\\\ c:"].join("\n");
        assert!(sources(&rules).eq(["a b#c$d:e", r"a\b\ c"].map(PathBuf::from)));
    }
}
