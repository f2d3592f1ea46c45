//! The ways in which a command fails, their messages and their exit statuses.

use std::io::{self, Write};

use chill_boards::{Error, Missing, flash};
use chill_source::JSON_VERSION;

use crate::cli::MessageFormat;

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    /// The diagnostics have been shown already.
    #[error("the program has errors")]
    Rejected,
    #[error("{0}")]
    Usage(String),
    #[error("cannot {action}: {source}")]
    Io { action: String, source: io::Error },
    /// Every tool that is missing, so that one round of installing is enough.
    #[error("tools are missing")]
    Missing(Vec<Missing>),
    #[error("{0}")]
    TooLarge(String),
    #[error("{} is neither a source file nor an ELF file from this version of chill", .0.display())]
    NoFootprint(std::path::PathBuf),
    #[error(transparent)]
    Host(io::Error),
    #[error(transparent)]
    Board(#[from] Error),
    #[error(transparent)]
    Flash(#[from] flash::Error),
    #[error(transparent)]
    BackEnd(#[from] chill_backend_cranelift::Error),
}

impl Failure {
    /// For `map_err`: the failure to do `action`.
    pub fn io(action: impl Into<String>) -> impl FnOnce(io::Error) -> Self {
        |source| Self::Io { action: action.into(), source }
    }

    /// Tells the user, and returns the exit status.
    pub fn report(self, format: MessageFormat) -> u8 {
        match &self {
            Self::Rejected => {}
            // The reader has all that it wants, as in `chill run x.ch | head`.
            Self::Io { source, .. } if source.kind() == io::ErrorKind::BrokenPipe => return 0,
            Self::Missing(tools) => {
                tools
                    .iter()
                    .for_each(|tool| tell(format, "error", &tool.to_string(), &tool.remedies));
            }
            Self::Board(Error::Missing(tool))
            | Self::Flash(flash::Error::Board(Error::Missing(tool))) => {
                tell(format, "error", &tool.to_string(), &tool.remedies);
            }
            Self::Flash(error) => {
                tell(
                    format,
                    "error",
                    &error.to_string(),
                    error.hint().map(String::from).as_slice(),
                );
            }
            _ => tell(format, "error", &self.to_string(), &[]),
        }
        if matches!(self, Self::Usage(_)) { 2 } else { 1 }
    }
}

/// Writes a message that has no place in the source.
pub fn tell(format: MessageFormat, severity: &str, message: &str, hints: &[String]) {
    let text = if format == MessageFormat::Json {
        let hint = hints.join("\n");
        serde_json::json!({ "version": JSON_VERSION, "severity": severity, "message": message, "hint": hint }).to_string()
    } else {
        hints.iter().fold(format!("{severity}: {message}"), |text, hint| text + "\n  help: " + hint)
    };
    // A broken stderr leaves nowhere to report it.
    let _ = writeln!(io::stderr(), "{text}");
}
