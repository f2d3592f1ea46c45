//! Compiles optimised IR from stdin to an object file on stdout, to read the code that the JIT runs.

use chill_backend_cranelift::{Target, object};
use chill_middle::{OptLevel, parse, verify};
use std::io::{Write, read_to_string, stdin, stdout};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let module = parse(&read_to_string(stdin())?)?;
    verify(&module)?;
    Ok(stdout().write_all(&object(&module, Target::Host, OptLevel::O2)?)?)
}
