//! Equal sources and options give equal bytes.

use super::{Test, on};
use crate::command_line::named;
use crate::sandbox::{Run, Sandbox};
use crate::target::Target;
use crate::{Result, ensure};

pub const TESTS: &[Test] = named![another_folder_and_a_fresh_cache_change_nothing];

fn another_folder_and_a_fresh_cache_change_nothing(target: &Target) -> Result {
    let files =
        [("src/steps.ch", include_str!("steps.ch")), ("src/modes.ch", include_str!("modes.ch"))];
    let (usual, fresh) = (Sandbox::with_files(files)?, Sandbox::with_files(files)?);
    for level in ["-O0", "-O2"] {
        let line = format!("build src/modes.ch src/steps.ch {level} -o fw --emit elf,map");
        usual.chill(&on(target, &line))?.expect_status(0)?;
        let mut command = fresh.command(&on(target, &line));
        Run::of(command.env("CHILL_CACHE_DIR", fresh.path("a cache")))?.expect_status(0)?;
        for file in ["fw", "fw.map"] {
            ensure(usual.read(file)? == fresh.read(file)?, || {
                format!("{file} differs at {level}")
            })?;
        }
    }
    ensure(fresh.path("a cache/runtime").is_dir(), || "the runtime was not built afresh".into())
}
