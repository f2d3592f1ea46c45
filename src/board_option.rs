//! The value of `--board`: the name of a built-in board, or the path of a description.

use std::error::Error;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use chill_boards::{Board, DescriptionError};
use clap::builder::{PathBufValueParser, PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::error::{ContextKind, ContextValue};
use clap::{Arg, CommandFactory, value_parser};

use crate::cli::{Command, MessageFormat};
use crate::{compile, failure};

pub fn board() -> impl TypedValueParser<Value = Board> {
    BoardParser
}

#[derive(Clone)]
struct BoardParser;

impl TypedValueParser for BoardParser {
    type Value = Board;

    fn parse_ref(
        &self,
        command: &clap::Command,
        argument: Option<&Arg>,
        value: &OsStr,
    ) -> Result<Board, clap::Error> {
        if is_a_path(value.as_ref()) {
            let described = PathBufValueParser::new().try_map(|path| Board::from_file(&path));
            return described.parse_ref(command, argument, value);
        }
        let built_in = PossibleValuesParser::new(Board::built_in_names())
            .try_map(|name| Board::named(&name).ok_or("no such board"));
        built_in.parse_ref(command, argument, value).map_err(|mut error| {
            let tip = "a board of your own is named by its description, as in 'my-board.toml'";
            error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![tip.into()]));
            error
        })
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(Board::built_in_names().chain(["FILE.toml"]).map(PossibleValue::new)))
    }
}

fn is_a_path(value: &Path) -> bool {
    value.components().count() > 1
        || value.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
}

/// Shows an error that lies in a description, not in the command line. None for any other error.
pub fn report(error: &clap::Error) -> Option<ExitCode> {
    match error.source()?.downcast_ref()? {
        DescriptionError::Rejected { sources, diagnostics } => {
            compile::show(diagnostics, sources, message_format());
        }
        other => failure::tell(message_format(), "error", &other.to_string(), &[]),
    }
    Some(ExitCode::FAILURE)
}

/// Parsing stopped at the board, so this parses again without reading the description.
fn message_format() -> MessageFormat {
    let unread = |argument: Arg| match argument.get_id().as_str() {
        "board" => argument.value_parser(value_parser!(PathBuf)),
        _ => argument,
    };
    let grammar = Command::command().mut_subcommands(|command| command.mut_args(unread));
    let format = grammar
        .try_get_matches()
        .ok()
        .and_then(|matches| matches.subcommand()?.1.try_get_one("message_format").ok()?.copied());
    format.unwrap_or(MessageFormat::Human)
}
