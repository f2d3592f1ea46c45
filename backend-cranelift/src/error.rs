//! Why no code was produced.

use std::path::PathBuf;

/// A failure of code generation, loading or linking.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("cannot generate code for this target: {0}")]
    Target(String),
    #[error("the local variables of `{function}` take more than {limit} bytes of stack")]
    FrameTooLarge { function: String, limit: u64 },
    #[error("the program's static data take more than {limit} bytes")]
    DataTooLarge { limit: u64 },
    #[error("cannot get {bytes} bytes of memory for the program")]
    OutOfMemory { bytes: u64 },
    #[error("the runtime does not provide `{0}`")]
    MissingSymbol(String),
    #[error("no library defines the EXTERNAL symbol `{0}`; name the one that does with --link")]
    MissingImport(String),
    #[error("cannot generate code for `{function}`: {problem}")]
    Function { function: String, problem: String },
    #[error("cannot assemble the program: {0}")]
    Assemble(String),
    #[error("cannot run the linker {}: {source}", linker.display())]
    LinkerNotRun { linker: PathBuf, source: std::io::Error },
    #[error("linking failed:\n{0}")]
    Link(String),
}

impl From<cranelift_module::ModuleError> for Error {
    fn from(error: cranelift_module::ModuleError) -> Self {
        Self::Assemble(error.to_string())
    }
}
