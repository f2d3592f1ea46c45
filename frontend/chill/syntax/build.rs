//! Generates the parser. lalrpop reads one file, so the parts of the grammar are joined first.

use std::path::PathBuf;
use std::{env, fs};

const PARTS: [&str; 3] = ["src/grammar.lalrpop", "src/moreta.lalrpop", "src/terminals.lalrpop"];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut grammar = String::new();
    for part in PARTS {
        println!("cargo::rerun-if-changed={part}");
        grammar += &fs::read_to_string(part)?;
    }
    let folder = PathBuf::from(env::var_os("OUT_DIR").ok_or("cargo has not set OUT_DIR")?);
    fs::write(folder.join("grammar.lalrpop"), grammar)?;
    lalrpop::Configuration::new().set_out_dir(&folder).process_dir(&folder)
}
