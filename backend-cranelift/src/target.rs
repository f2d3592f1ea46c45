//! The machines that code is generated for, and Cranelift's settings for them.

use crate::Error;
use chill_middle::OptLevel;
use cranelift_codegen::isa::{self, OwnedTargetIsa};
use cranelift_codegen::settings::{self, Configurable};

/// An instruction set and its calling convention.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// The machine that the compiler runs on, with every extension that it has.
    Host,
    /// Bare-metal ARMv8-A.
    Aarch64,
    /// Bare-metal RV64GC, with the double-float ABI.
    Riscv64,
}

impl Target {
    pub(crate) fn isa(self, level: OptLevel) -> Result<OwnedTargetIsa, Error> {
        let named = |triple| isa::lookup_by_name(triple).map_err(unsupported);
        let mut builder = match self {
            Self::Host => cranelift_native::builder().map_err(unsupported)?,
            Self::Aarch64 => named("aarch64-unknown-none-elf")?,
            Self::Riscv64 => named("riscv64gc-unknown-none-elf")?,
        };
        if self == Self::Riscv64 {
            for extension in ["has_zca", "has_zcd"] {
                builder.enable(extension).map_err(unsupported)?;
            }
        }
        builder.finish(flags(level, self != Self::Host)?).map_err(unsupported)
    }
}

/// Only a board's code is described to a debugger, and so `unwinds`.
fn flags(level: OptLevel, unwinds: bool) -> Result<settings::Flags, Error> {
    let mut flags = settings::builder();
    for (name, value) in [
        ("opt_level", if level == OptLevel::O0 { "none" } else { "speed" }),
        ("enable_verifier", if cfg!(debug_assertions) { "true" } else { "false" }),
        ("preserve_frame_pointers", "true"),
        ("enable_multi_ret_implicit_sret", "true"),
        ("unwind_info", if unwinds { "true" } else { "false" }),
    ] {
        flags.set(name, value).map_err(unsupported)?;
    }
    Ok(settings::Flags::new(flags))
}

fn unsupported(reason: impl ToString) -> Error {
    Error::Target(reason.to_string())
}
