//! The command line's grammar.

use std::path::PathBuf;
use std::time::Duration;

use chill_boards::Board;
use chill_check::Dialect;
use chill_middle::OptLevel;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, ValueEnum};

#[derive(Parser)]
#[command(name = "chill", version, about, args_override_self = true)]
pub enum Command {
    /// Run a program on this machine, or in a board's emulator
    Run(Run),
    /// Report a program's errors and warnings
    Check(Check),
    /// Build firmware for a board
    Build(Build),
    /// List the boards
    Boards,
    /// Explain an error or warning
    Explain {
        /// The code in the message, such as E0301
        code: String,
    },
}

impl Command {
    pub fn message_format(&self) -> MessageFormat {
        match self {
            Self::Run(Run { input, .. })
            | Self::Check(Check { input, .. })
            | Self::Build(Build { input, .. }) => input.message_format,
            Self::Boards | Self::Explain { .. } => MessageFormat::Human,
        }
    }
}

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub input: Input,
    /// Build firmware for this board, and boot it in the emulator
    #[arg(long, value_parser = board())]
    pub board: Option<Board>,
    /// How hard to optimise
    #[arg(short = 'O', value_parser = level(), default_value = "0")]
    pub level: OptLevel,
    #[command(flatten)]
    pub checks: Checks,
    #[command(flatten)]
    pub foreign: Foreign,
    /// Stop the program with status 124 once it has run this long
    #[arg(long, value_name = "SECS", value_parser = seconds)]
    pub timeout: Option<Duration>,
}

#[derive(Args)]
pub struct Check {
    #[command(flatten)]
    pub input: Input,
    /// Write a rule for make or ninja by which FILE depends on every source that was read
    #[arg(long, value_name = "FILE")]
    pub depfile: Option<PathBuf>,
}

#[derive(Args)]
pub struct Build {
    #[command(flatten)]
    pub input: Input,
    /// The board to build for
    #[arg(long, value_parser = board())]
    pub board: Board,
    /// The file to write, or `-` for stdout. Further kinds change its extension
    #[arg(short, value_name = "OUT")]
    pub output: PathBuf,
    /// What to write
    #[arg(long, value_name = "KINDS", value_delimiter = ',', default_value = "elf")]
    pub emit: Vec<Emit>,
    /// How hard to optimise
    #[arg(short = 'O', value_parser = level(), default_value = "2")]
    pub level: OptLevel,
    #[command(flatten)]
    pub checks: Checks,
    #[command(flatten)]
    pub foreign: Foreign,
    /// Write a rule for make or ninja by which the outputs depend on every source that was read
    #[arg(long, value_name = "FILE")]
    pub depfile: Option<PathBuf>,
}

#[derive(Args)]
pub struct Input {
    /// The program's source files (.ch, .chl or .chill)
    #[arg(value_name = "FILE", required = true)]
    pub files: Vec<PathBuf>,
    /// Also look for pieces in this folder
    #[arg(short = 'I', value_name = "DIR")]
    pub include: Vec<PathBuf>,
    /// The edition of Z.200, or GNU CHILL, for the pieces that do not name their own
    #[arg(long, default_value = "1999", value_parser = dialect())]
    pub dialect: Dialect,
    /// Define a macro of GNU CHILL's preprocessor, or a map reference name of 1984
    #[arg(short = 'D', value_name = "NAME[=VALUE]", value_parser = definition)]
    pub definitions: Vec<(String, String)>,
    /// The encoding of source files that have no byte order mark, such as ibm037 for EBCDIC
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<chill_source::Encoding>,
    /// How to write errors and warnings on stderr
    #[arg(long, value_name = "FORMAT", default_value = "human")]
    pub message_format: MessageFormat,
}

#[derive(Args)]
pub struct Foreign {
    /// Foreign code: an object file or archive for a board, or a shared library on this machine
    #[arg(long, value_name = "FILE")]
    pub link: Vec<PathBuf>,
}

#[derive(Args)]
pub struct Checks {
    /// Leave out the dynamic checks that have no handler
    #[arg(long)]
    pub no_checks: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum MessageFormat {
    Human,
    Short,
    Json,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, ValueEnum)]
pub enum Emit {
    /// Linked firmware
    Elf,
    /// The firmware's bytes, from its load address on
    Bin,
    /// The firmware in Intel HEX
    Hex,
    /// The program's object file, without the runtime
    Obj,
    /// Assembly listing
    Asm,
    /// Cranelift's IR
    Clif,
    /// The compiler's own IR, after optimisation
    Ir,
    /// The linker's map
    Map,
}

fn board() -> impl TypedValueParser<Value = Board> {
    PossibleValuesParser::new(Board::built_in().map(|board| board.name))
        .try_map(|name| Board::named(&name).ok_or("no such board"))
}

fn dialect() -> impl TypedValueParser<Value = Dialect> {
    PossibleValuesParser::new(Dialect::ALL.map(Dialect::name))
        .try_map(|name| Dialect::named(&name).ok_or("no such dialect"))
}

fn definition(text: &str) -> Result<(String, String), &'static str> {
    let (name, value) = text.split_once('=').unwrap_or((text, "1"));
    let is_name = name.starts_with(|first: char| !first.is_ascii_digit())
        && name.chars().all(|each| each.is_ascii_alphanumeric() || each == '_');
    is_name
        .then(|| (name.to_owned(), value.to_owned()))
        .ok_or("expected a name, or a name, `=` and a value")
}

fn level() -> impl TypedValueParser<Value = OptLevel> {
    PossibleValuesParser::new(["0", "1", "2"]).map(|level| match level.as_str() {
        "0" => OptLevel::O0,
        "1" => OptLevel::O1,
        _ => OptLevel::O2,
    })
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("expected a positive number of seconds")
}
