//! Linking a compiled program with a board's runtime.

use std::fs;
use std::path::{Path, PathBuf};

use chill_backend_cranelift::{Link, Target};
use chill_boards::{Architecture, Board, Error, Missing, Runtime};
use chill_middle::{Module, OptLevel};
use tempfile::TempDir;

use crate::cli::MessageFormat;
use crate::failure::{Failure, tell};
use crate::size::Usage;

pub fn target(board: &Board) -> Target {
    match board.architecture {
        Architecture::Aarch64 => Target::Aarch64,
        Architecture::Riscv64 => Target::Riscv64,
    }
}

/// The program's object file, unless that alone is too large for the board.
pub fn object(module: &Module, board: &Board, level: OptLevel) -> Result<Vec<u8>, Failure> {
    let object = chill_backend_cranelift::object(module, target(board), level)?;
    ensure_fit(&object, board).map(|()| object)
}

fn ensure_fit(elf: &[u8], board: &Board) -> Result<(), Failure> {
    Usage::read(elf).map_or(Ok(()), |usage| usage.ensure_fit(board))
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
        let runtime = library(&self.runtime, self.board, format)?;
        let linked = self.link_for(self.board, object, runtime);
        // If more memory lets the link succeed, its result shows what takes the room.
        let mut roomy = self.board.clone();
        roomy.memory.size.0 = u64::MAX - roomy.memory.start;
        let trial = linked.as_ref().err().and_then(|_| self.link_for(&roomy, object, runtime).ok());
        if let Some(firmware) = linked.as_ref().ok().or(trial.as_ref()) {
            ensure_fit(&firmware.elf()?, self.board)?;
        }
        linked
    }

    fn link_for(&self, board: &Board, object: &[u8], runtime: &Path) -> Result<Firmware, Failure> {
        let firmware = Firmware(TempDir::new().map_err(Failure::io("create a temporary folder"))?);
        let program = firmware.write("program.o", object)?;
        let script = firmware.write("board.ld", board.linker_script().as_bytes())?;
        // Under this name the map does not tell where the cache is.
        let library = firmware.0.path().join("runtime.a");
        std::os::unix::fs::symlink(runtime, &library)
            .map_err(Failure::io("link to the runtime"))?;
        let foreign = self.foreign.iter().map(PathBuf::as_path);
        let inputs = Vec::from_iter([&*program, &library].into_iter().chain(foreign));
        chill_backend_cranelift::link(&Link {
            linker: &self.program,
            target: target(self.board),
            script: &script,
            inputs: &inputs,
            output: &firmware.elf_path(),
            map: Some(&firmware.0.path().join(MAP)),
        })?;
        Ok(firmware)
    }
}

/// The content of the board's runtime library.
pub fn runtime(board: &Board, format: MessageFormat) -> Result<Vec<u8>, Failure> {
    let runtime = Runtime::locate(board)?;
    fs::read(library(&runtime, board, format)?).map_err(Failure::io("read the runtime"))
}

fn library<'a>(
    runtime: &'a Runtime,
    board: &Board,
    format: MessageFormat,
) -> Result<&'a Path, Failure> {
    if !runtime.is_cached() {
        let progress = format!("building the runtime for {} (first use only)", board.name);
        tell(format, "note", &progress, &[]);
    }
    Ok(runtime.library()?)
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
