//! The command line's grammar.

use std::ffi::OsString;
use std::num::NonZeroU32;
use std::path::PathBuf;
use std::time::Duration;

use chill_boards::{Architecture, Board};
use chill_check::Dialect;
use chill_middle::OptLevel;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, ValueEnum};

use crate::board_option::board;
use crate::simulation::Simulation;
use crate::testing::{Job, Test};

#[derive(Parser)]
#[command(name = "chill", version, about, args_override_self = true)]
pub enum Command {
    /// Run a program on this machine, or in a board's emulator
    Run(Run),
    /// Report a program's errors and warnings
    Check(Check),
    /// Build firmware for a board
    Build(Build),
    /// Run test programs
    Test(Test),
    /// Load firmware onto a board, start it and show its console
    Flash(Flash),
    /// Report the memory that each module takes, and the stack of each process
    Size(Size),
    /// Create a Cargo project for a board
    New(New),
    /// Check that this machine has what the boards need
    Doctor {
        /// Check for this board alone
        #[arg(long, value_parser = board())]
        board: Option<Board>,
    },
    /// Stand in for rustc in a project whose Rust target has to be built from source
    #[command(hide = true)]
    Rustc {
        #[arg(value_parser = architecture())]
        architecture: Architecture,
        #[arg(last = true)]
        arguments: Vec<OsString>,
    },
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
            | Self::Test(Test { run: Run { input, .. }, .. })
            | Self::Check(Check { input, .. })
            | Self::Size(Size { input, .. })
            | Self::Build(Build { input, .. }) => input.message_format,
            _ => MessageFormat::Human,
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
    #[command(flatten)]
    pub simulation: Simulation,
    #[command(flatten)]
    pub job: Job,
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
#[command(mut_arg("files", |files| files.help("The program's source files, or one ELF file")))]
pub struct Size {
    #[command(flatten)]
    pub input: Input,
    /// The board to build for, or that the ELF file was built for
    #[arg(long, value_parser = board())]
    pub board: Option<Board>,
    /// How hard to optimise
    #[arg(short = 'O', value_parser = level(), default_value = "2")]
    pub level: OptLevel,
    #[command(flatten)]
    pub checks: Checks,
    #[command(flatten)]
    pub foreign: Foreign,
}

#[derive(Args)]
pub struct Flash {
    /// The firmware, as `chill build` or Cargo wrote it
    pub elf: PathBuf,
    /// The board that it was built for
    #[arg(long, value_parser = board())]
    pub board: Board,
    /// The route to the board
    #[arg(long, value_name = "ROUTE", default_value = "emulator")]
    pub via: Via,
    /// The board's console: a serial port, or tcp:HOST:PORT
    #[arg(long)]
    pub port: Option<String>,
    /// The rate of the serial port [default: that of the board's description]
    #[arg(long)]
    pub baud: Option<NonZeroU32>,
    /// The GDB server [default: 127.0.0.1:3333]
    #[arg(long, value_name = "HOST:PORT")]
    pub server: Option<String>,
    /// A command for the GDB server to run before loading, such as "reset init"
    #[arg(long, value_name = "COMMAND")]
    pub monitor: Vec<String>,
    /// OpenOCD's configuration of the probe, in place of the board's own
    #[arg(long, value_name = "FILE")]
    pub probe: Option<PathBuf>,
    /// The folder where the card's boot partition is mounted
    #[arg(long, value_name = "DIR")]
    pub mount: Option<PathBuf>,
    /// How long to wait for each answer of the board or server [default: 10, or 120 with sd]
    #[arg(long, value_name = "SECS", value_parser = seconds)]
    pub wait: Option<Duration>,
    /// Exit with status 124 once the program has run this long
    #[arg(long, value_name = "SECS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// Show no progress
    #[arg(short, long)]
    pub quiet: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Via {
    /// The board's emulator
    Emulator,
    /// A running server of GDB's remote protocol
    Gdb,
    /// OpenOCD, started with the board's configuration
    Openocd,
    /// U-Boot's prompt on the console
    Uboot,
    /// Boot files on a mounted card
    Sd,
}

#[derive(Args)]
pub struct New {
    /// The folder to create, which also names the project
    pub path: PathBuf,
    /// The board that `cargo run` builds for and boots
    #[arg(long, value_parser = board(), default_value = "qemu-aarch64")]
    pub board: Board,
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
    /// The board's runtime as a static library, for a link of your own
    Runtime,
    /// The board's linker script, for a link of your own
    Script,
}

fn architecture() -> impl TypedValueParser<Value = Architecture> {
    PossibleValuesParser::new(["aarch64", "riscv64"]).map(|name| match name.as_str() {
        "aarch64" => Architecture::Aarch64,
        _ => Architecture::Riscv64,
    })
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
