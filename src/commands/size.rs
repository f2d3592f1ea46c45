//! `chill size`: the memory that a program takes on a board.

use std::fs;

use chill_boards::Board;

use crate::cli::Size;
use crate::compile::{compile, debug_info};
use crate::failure::Failure;
use crate::firmware::{self, Linker};
use crate::output;
use crate::size::{Report, Usage};
use crate::sources::Language;

pub fn size(options: &Size) -> Result<(), Failure> {
    let (first, board) = (&options.input.files[0], options.board.as_ref());
    let elf = match (&options.input.files[..], board) {
        ([only], _) if Language::of(only).is_none() => {
            fs::read(only).map_err(Failure::io(format!("read {}", only.display())))?
        }
        (_, Some(board)) => build(options, board)?,
        (_, None) => {
            return Err(Failure::Usage("source files need a --board to be built for".into()));
        }
    };
    let usage = Usage::read(&elf).ok_or_else(|| Failure::NoFootprint(first.clone()))?;
    output::print(Report { usage: &usage, board }.to_string().as_bytes())
}

fn build(
    Size { input, level, checks, foreign, .. }: &Size,
    board: &Board,
) -> Result<Vec<u8>, Failure> {
    let module = compile(input, checks, *level, debug_info(*level))?.module;
    let object = firmware::object(&module, board, *level)?;
    Linker::find(board)?.with(&foreign.link).link(&object, input.message_format)?.elf()
}
