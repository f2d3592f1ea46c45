//! Linking a compiled program with a board's runtime.

use std::fs;
use std::path::PathBuf;

use chill_backend_cranelift::{Link, Target};
use chill_boards::{Architecture, Board, Error, Missing, Runtime};
use tempfile::TempDir;

use crate::cli::MessageFormat;
use crate::failure::{Failure, tell};

pub fn target(board: &Board) -> Target {
    match board.architecture {
        Architecture::Aarch64 => Target::Aarch64,
        Architecture::Riscv64 => Target::Riscv64,
    }
}

/// What it takes to link for a board.
pub struct Linker<'a> {
    board: &'a Board,
    program: PathBuf,
    runtime: Runtime<'a>,
    foreign: &'a [PathBuf],
}

impl<'a> Linker<'a> {
    pub fn find(board: &'a Board) -> Result<Self, Failure> {
        let runtime = match Runtime::locate(board) {
            Err(Error::Missing(target)) => Err(target),
            other => Ok(other?),
        };
        match (runtime, chill_boards::find_linker()) {
            (Ok(runtime), Ok(program)) => Ok(Self { board, program, runtime, foreign: &[] }),
            (runtime, program) => {
                Err(Failure::Missing(runtime.err().into_iter().chain(program.err()).collect()))
            }
        }
    }

    /// Also finds the board's emulator.
    pub fn find_with_emulator(board: &'a Board) -> Result<(Self, PathBuf), Failure> {
        let missing =
            |others: Vec<Missing>, emulator| Failure::Missing([others, vec![emulator]].concat());
        match (Self::find(board), chill_boards::find_emulator(board)) {
            (Ok(linker), Ok(emulator)) => Ok((linker, emulator)),
            (Ok(_), Err(emulator)) => Err(missing(Vec::new(), emulator)),
            (Err(Failure::Missing(others)), Err(emulator)) => Err(missing(others, emulator)),
            (Err(failure), _) => Err(failure),
        }
    }

    /// Adds object files and archives to the program.
    pub fn with(self, foreign: &'a [PathBuf]) -> Self {
        Self { foreign, ..self }
    }

    pub fn link(&self, object: &[u8], format: MessageFormat) -> Result<Firmware, Failure> {
        if !self.runtime.is_cached() {
            let progress = format!("building the runtime for {} (first use only)", self.board.name);
            tell(format, "note", &progress, &[]);
        }
        let runtime = self.runtime.library()?;

        let firmware = Firmware(TempDir::new().map_err(Failure::io("create a temporary folder"))?);
        let program = firmware.write("program.o", object)?;
        let script = firmware.write("board.ld", self.board.linker_script().as_bytes())?;
        let foreign = self.foreign.iter().map(PathBuf::as_path);
        let inputs = Vec::from_iter([&program, runtime].into_iter().chain(foreign));
        chill_backend_cranelift::link(&Link {
            linker: &self.program,
            script: &script,
            inputs: &inputs,
            output: &firmware.elf_path(),
            map: Some(&firmware.0.path().join(MAP)),
        })?;
        Ok(firmware)
    }
}

const MAP: &str = "firmware.map";

/// The linker's outputs, in a folder that lasts as long as this value.
pub struct Firmware(TempDir);

impl Firmware {
    pub fn elf_path(&self) -> PathBuf {
        self.0.path().join("firmware.elf")
    }

    pub fn elf(&self) -> Result<Vec<u8>, Failure> {
        fs::read(self.elf_path()).map_err(Failure::io("read the linked firmware"))
    }

    /// The map, without the name of the temporary folder, so that it is the same in every build.
    pub fn map(&self) -> Result<String, Failure> {
        let map =
            fs::read(self.0.path().join(MAP)).map_err(Failure::io("read the linker's map"))?;
        Ok(String::from_utf8_lossy(&map).replace(&*self.0.path().join("").to_string_lossy(), ""))
    }

    fn write(&self, name: &str, content: &[u8]) -> Result<PathBuf, Failure> {
        let path = self.0.path().join(name);
        fs::write(&path, content).map_err(Failure::io(format!("write {}", path.display())))?;
        Ok(path)
    }
}
