//! Text input and output (Z.200 7.5).

mod attributes;
mod call;
mod input;
mod output;
mod read;
mod record;
mod write;

pub(super) use self::input::{Input, Shape};
pub(super) use self::output::Output;
pub(super) use self::record::Record;
