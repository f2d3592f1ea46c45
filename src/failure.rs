//! The ways in which a command fails, their messages and their exit statuses.

use std::io::{self, Write};

use chill_boards::Missing;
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
    #[error(transparent)]
    Host(io::Error),
    #[error(transparent)]
    Board(#[from] chill_boards::Error),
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
