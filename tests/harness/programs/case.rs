//! One test program: its files, and the directives in its opening comments.

use std::path::{Path, PathBuf};
use std::{fs, io};

use super::{entries, stem};
use crate::sandbox::Sandbox;
use crate::target::Target;
use crate::{Result, ensure};

pub const TWIN_MARK: &str = "--!";
pub const REJECTED: i32 = 1;

#[derive(Default)]
pub struct Case {
    path: PathBuf,
    /// Names and contents.
    pub files: Vec<(String, Vec<u8>)>,
    /// The files named on the command line.
    pub roots: Vec<String>,
    pub options: Vec<String>,
    pub status: i32,
    /// Empty for every target.
    targets: Vec<String>,
}

impl Case {
    pub fn load(path: &Path, options: &str) -> Result<Self> {
        let options = options.split_whitespace().map(String::from).collect();
        let mut case = Self { path: path.to_owned(), options, ..Self::default() };
        let (main, main_path) = if path.is_dir() {
            case.add_folder(path)?;
            ("main.ch".to_owned(), path.join("main.ch"))
        } else {
            let name = format!("{}.ch", stem(path));
            case.files.push((name.clone(), fs::read(path)?));
            (name, path.to_owned())
        };
        case.roots.push(main);
        case.read_directives(&String::from_utf8_lossy(&fs::read(main_path)?))?;

        ensure(case.is_run_test() || case.is_static_test(), || {
            "nothing tests this program: give it a .out file, `--!` lines or a .diag file".into()
        })?;
        let needs_a_run = case.companion("in").exists()
            || case.companion("err").exists()
            || ![0, REJECTED].contains(&case.status);
        ensure(case.is_run_test() || !needs_a_run, || {
            "without a .out file it is never run".into()
        })?;
        Ok(case)
    }

    fn add_folder(&mut self, folder: &Path) -> Result {
        for path in entries(folder)? {
            if path.is_dir() {
                self.add_folder(&path)?;
            } else {
                let name = path.strip_prefix(&self.path)?.display().to_string();
                self.files.push((name, fs::read(path)?));
            }
        }
        Ok(())
    }

    fn read_directives(&mut self, text: &str) -> Result {
        let opening = text.lines().take_while(|line| line.is_empty() || line.starts_with("--"));
        for (key, value) in opening.filter_map(|line| line.strip_prefix("-- ")?.split_once(':')) {
            let words = value.split_whitespace().map(String::from);
            match key {
                "status" => self.status = words.take(1).collect::<String>().parse()?,
                "options" => self.options.extend(words),
                "files" => self.roots.extend(words),
                "targets" => self.targets.extend(words.take_while(|word| word != "--")),
                _ => {}
            }
        }
        let known = |word: &&String| Target::every().any(|target| selects(word, target));
        match self.targets.iter().find(|word| !known(word)) {
            Some(word) => Err(format!("`{word}` is not a target").into()),
            None => Ok(()),
        }
    }

    pub fn is_run_test(&self) -> bool {
        self.companion("out").exists()
    }

    pub fn is_static_test(&self) -> bool {
        let has_twins = |text: &[u8]| {
            String::from_utf8_lossy(text)
                .lines()
                .any(|line| line.trim_start().starts_with(TWIN_MARK))
        };
        self.must_be_rejected()
            || self.companion("diag").exists()
            || self.files.iter().any(|(_, text)| has_twins(text))
    }

    /// A program that has expected output gets its status from `chill run` instead.
    pub fn must_be_rejected(&self) -> bool {
        self.status == REJECTED && !self.is_run_test()
    }

    pub fn runs_on(&self, target: &Target) -> bool {
        self.targets.is_empty() || self.targets.iter().any(|word| selects(word, target))
    }

    pub fn names(&self, target: &Target) -> bool {
        self.targets.iter().any(|word| word == target.name())
    }

    pub fn companion(&self, extension: &str) -> PathBuf {
        self.path.with_file_name(format!("{}.{extension}", stem(&self.path)))
    }

    pub fn read_companion(&self, extension: &str) -> Result<Option<Vec<u8>>> {
        match fs::read(self.companion(extension)) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
            content => Ok(Some(content?)),
        }
    }

    /// Rewrites a companion file, but creates no empty one.
    pub fn bless(&self, extension: &str, content: &[u8]) -> Result {
        let path = self.companion(extension);
        if !content.is_empty() || path.exists() {
            fs::write(path, content)?;
        }
        Ok(())
    }

    pub fn sandbox(&self) -> Result<Sandbox> {
        Sandbox::with_files(self.files.iter().map(|(name, text)| (name.as_str(), text)))
    }
}

fn selects(word: &str, target: &Target) -> bool {
    match word {
        "host" => target.board.is_none(),
        "boards" => target.board.is_some(),
        name => name == target.name(),
    }
}
