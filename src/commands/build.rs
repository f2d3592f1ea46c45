//! `chill build`: firmware, and the stages on the way to it.

use std::path::{Path, PathBuf};

use chill_backend_cranelift as backend;
use chill_boards::FlatImage;
use chill_middle::Module;

use crate::cli::{Build, Emit};
use crate::compile::{Compiled, compile, debug_info};
use crate::failure::Failure;
use crate::firmware::{self, Firmware, Linker};
use crate::{depfile, output};

pub fn build(options: &Build) -> Result<(), Failure> {
    let outputs = name_outputs(&options.output, &options.emit)?;
    let Compiled { module, mut sources } =
        compile(&options.input, &options.checks, options.level, debug_info(options.level))?;
    sources.extend(options.board.file.clone());
    sources.extend(options.foreign.link.iter().cloned());
    let targets: Vec<&Path> = outputs.iter().map(|(_, path)| path.as_path()).collect();
    let written: Vec<_> = targets.iter().copied().chain(options.depfile.as_deref()).collect();
    output::ensure_distinct(&written, &sources)?;

    // Everything is made before anything is written, so a failure leaves the old outputs alone.
    let mut maker = Maker { options, module: &module, firmware: None };
    let mut files = Vec::new();
    for (kind, path) in &outputs {
        files.push((path, maker.make(*kind)?));
    }
    if let Some(path) = &options.depfile {
        files.push((path, depfile::rules(&targets, &sources)?.into()));
    }
    files.iter().try_for_each(|(path, content)| output::write(path, content))
}

/// A single kind goes to `out`. Of several, each has its own extension in place of `out`'s; but the
/// ELF file keeps the name `out` unless another kind needs it.
fn name_outputs(out: &Path, kinds: &[Emit]) -> Result<Vec<(Emit, PathBuf)>, Failure> {
    let mut kinds = kinds.to_vec();
    kinds.sort();
    kinds.dedup();
    if let [kind] = kinds[..] {
        return Ok(vec![(kind, out.to_owned())]);
    }
    if out == Path::new(output::STDOUT) {
        return Err(Failure::Usage("only one kind of output can go to stdout".into()));
    }
    let own_name = |kind| out.with_extension(extension(kind));
    let out_is_free = kinds.iter().all(|&kind| own_name(kind) != out);
    let name =
        |kind| if kind == Emit::Elf && out_is_free { out.to_owned() } else { own_name(kind) };
    Ok(kinds.iter().map(|&kind| (kind, name(kind))).collect())
}

fn extension(kind: Emit) -> &'static str {
    match kind {
        Emit::Elf => "elf",
        Emit::Bin => "bin",
        Emit::Hex => "hex",
        Emit::Obj => "o",
        Emit::Asm => "s",
        Emit::Clif => "clif",
        Emit::Ir => "ir",
        Emit::Map => "map",
        Emit::Runtime => "a",
        Emit::Script => "ld",
    }
}

/// Makes each kind of output, linking once and only if one of them needs it.
struct Maker<'a> {
    options: &'a Build,
    module: &'a Module,
    firmware: Option<Firmware>,
}

impl Maker<'_> {
    fn make(&mut self, kind: Emit) -> Result<Vec<u8>, Failure> {
        let (target, level) = (firmware::target(&self.options.board), self.options.level);
        Ok(match kind {
            Emit::Ir => self.module.to_string().into(),
            Emit::Clif => backend::clif(self.module, target, level)?.into(),
            Emit::Asm => backend::assembly(self.module, target, level)?.into(),
            Emit::Obj => firmware::object(self.module, &self.options.board, level)?,
            Emit::Runtime => {
                firmware::runtime(&self.options.board, self.options.input.message_format)?
            }
            Emit::Script => self.options.board.linker_script().into(),
            Emit::Elf => self.firmware()?.elf()?,
            Emit::Map => self.firmware()?.map()?.into(),
            Emit::Bin => FlatImage::from_elf(&self.firmware()?.elf()?)?.into_bytes(),
            Emit::Hex => FlatImage::from_elf(&self.firmware()?.elf()?)?.to_intel_hex()?.into(),
        })
    }

    fn firmware(&mut self) -> Result<&Firmware, Failure> {
        let Build { board, input, foreign, .. } = self.options;
        let firmware = match self.firmware.take() {
            Some(firmware) => firmware,
            None => Linker::find(board)?
                .with(&foreign.link)
                .link(&self.make(Emit::Obj)?, input.message_format)?,
        };
        Ok(self.firmware.insert(firmware))
    }
}
