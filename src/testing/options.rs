//! The options of `chill test`, and the `chill run` commands that follow from them.

use std::ffi::OsString;
use std::num::{NonZeroU64, NonZeroUsize};
use std::path::PathBuf;
use std::str::FromStr;

use clap::parser::ValueSource;
use clap::{Arg, Args, CommandFactory};

use crate::cli::{Command, Run};

#[derive(Args)]
#[command(
    mut_arg("files", |it| it.value_name("PATH").required(false).default_value("tests")
        .help("Test programs, and folders to search for them")),
    mut_arg("board", |it| it.help("Run the tests in this board's emulator")),
    mut_arg("timeout", |it| it.default_value("30")
        .help("Fail a test that runs this long, in any one schedule")),
    mut_arg("seed", |it| it.help("The seed of the first schedule [default: 1]")),
    mut_arg("reorder", |it| it.requires(clap::builder::Resettable::Reset)),
    mut_arg("virtual_time", |it| it.hide(true)),
    mut_arg("msc", |it| it.hide(true)),
    mut_arg("msc_window", |it| it.hide(true)),
    mut_arg("trace", |it| it.hide(true)),
)]
pub struct Test {
    #[command(flatten)]
    pub run: Run,
    /// Compile this file with each test; may be repeated
    #[arg(long, value_name = "FILE")]
    pub with: Vec<PathBuf>,
    /// Run each test under this many seeded schedules
    #[arg(long, value_name = "N", conflicts_with = "board")]
    pub schedules: Option<NonZeroU64>,
    /// Use the real clock instead of virtual time
    #[arg(long, conflicts_with_all = ["schedules", "seed", "virtual_time"])]
    pub real_time: bool,
    /// Run only the tests whose path contains this; may be repeated
    #[arg(long, value_name = "TEXT")]
    pub filter: Vec<String>,
    /// Run the Ith of N equal parts of the tests, counted from 1
    #[arg(long, value_name = "I/N")]
    pub shard: Option<Shard>,
    /// How many tests to run at once [default: one for each processor]
    #[arg(short, long, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
    /// Write the output of each test that ends with status 0 to its .out file
    #[arg(long, conflicts_with_all = ["schedules", "seed"])]
    pub bless: bool,
    /// Write the results as JUnit XML
    #[arg(long, value_name = "FILE")]
    pub junit: Option<PathBuf>,
    /// Count the lines that run, and write them as LCOV [default: lcov.info]
    #[arg(long, value_name = "FILE", conflicts_with = "board")]
    #[arg(num_args = 0..=1, require_equals = true, default_missing_value = "lcov.info")]
    pub coverage: Option<PathBuf>,
    /// Run again whenever a test, or a file that one reads, changes
    #[arg(long)]
    pub watch: bool,
}

impl Test {
    pub fn first_seed(&self) -> Option<u64> {
        self.run.simulation.seed.or(self.schedules.map(|_| 1))
    }
}

#[derive(Clone, Copy)]
pub struct Shard {
    index: usize,
    count: usize,
}

impl Shard {
    pub fn holds(self, position: usize) -> bool {
        position % self.count + 1 == self.index
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let shard = text.split_once('/').and_then(|(index, count)| {
            Some(Self { index: index.parse().ok()?, count: count.parse().ok()? })
        });
        let valid = |shard: &Self| (1..=shard.count).contains(&shard.index);
        shard.filter(valid).ok_or("expected I/N, with I from 1 to N")
    }
}

/// The options on this process's command line that `chill run` takes in the same sense.
pub fn passed_on() -> Vec<OsString> {
    let grammar = Command::command();
    let matches = grammar.clone().get_matches();
    let (Some(run), Some((_, given))) = (grammar.find_subcommand("run"), matches.subcommand())
    else {
        return Vec::new();
    };
    let own = ["files", "timeout", "seed", "virtual_time"];
    let wanted = |option: &&Arg| {
        let id = option.get_id().as_str();
        !own.contains(&id) && given.value_source(id) == Some(ValueSource::CommandLine)
    };
    let mut words = Vec::new();
    for option in run.get_arguments().filter(wanted) {
        for value in given.get_raw(option.get_id().as_str()).into_iter().flatten() {
            let takes_value = option.get_action().takes_values();
            let mut word = OsString::from(match (option.get_long(), option.get_short()) {
                (Some(long), _) => format!("--{long}{}", if takes_value { "=" } else { "" }),
                (None, short) => short.map(|short| format!("-{short}")).unwrap_or_default(),
            });
            word.extend(takes_value.then_some(value));
            words.push(word);
        }
    }
    words
}
