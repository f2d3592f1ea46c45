//! Loads a program into this process.

use crate::listing::Listing;
use crate::pools::{Extent, Pool, Pools};
use crate::program::{Placement, Program, object_symbol};
use crate::{Error, Target};
use chill_abi::{DataSymbol, Image, Service};
use chill_middle::{FuncId, Linkage, Module, OptLevel, Symbols};
use cranelift_jit::{ArenaMemoryProvider, JITBuilder, JITModule};
use cranelift_module::{FuncOrDataId, Module as _};
use memmap2::{MmapMut, UncheckedAdvice};
use std::cell::Cell;

/// A program in memory. Dropping it unmaps the code and data.
pub struct Jit {
    image: *const Image,
    code: Option<JITModule>,
    zeroed: MmapMut,
    /// Where the initialised variables are, and what they hold before a run.
    initial: Option<(*mut u8, Vec<u8>)>,
    /// Each foreign symbol, with the word through which the code calls it.
    imports: Box<[(String, Cell<*const u8>)]>,
    exports: Vec<(String, *const u8)>,
}

impl Jit {
    /// The program's description, valid for as long as `self` lives.
    pub fn image(&self) -> *const Image {
        self.image
    }

    /// Gives every variable its initial value again, for another run.
    pub fn reset(&mut self) -> Result<(), Error> {
        /// Above this size it is cheaper to touch only the pages that the run uses.
        const MOST_TO_FILL: usize = 256 << 10;
        let bytes = self.zeroed.len() as u64;
        if cfg!(target_os = "linux") && self.zeroed.len() > MOST_TO_FILL {
            // SAFETY: no reference to the memory is alive. Linux then reads it as zeros.
            let dropped = unsafe { self.zeroed.unchecked_advise(UncheckedAdvice::DontNeed) };
            dropped.map_err(|_| Error::OutOfMemory { bytes })?;
        } else {
            self.zeroed.fill(0);
        }
        if let Some((pool, initial)) = &self.initial {
            // SAFETY: the pool is writable, has this size and lasts as long as `self`.
            unsafe { pool.copy_from_nonoverlapping(initial.as_ptr(), initial.len()) };
        }
        Ok(())
    }

    /// The functions that foreign code may call, by their symbols.
    pub fn exports(&self) -> &[(String, *const u8)] {
        &self.exports
    }

    /// Gives each import its address, as must be done before the program runs. That is a step of
    /// its own, because the library that has them may need the exports in order to be loaded.
    pub fn bind(&self, resolve: &dyn Fn(&str) -> Option<*const u8>) -> Result<(), Error> {
        self.imports.iter().try_for_each(|(symbol, cell)| {
            cell.set(resolve(symbol).ok_or_else(|| Error::MissingImport(symbol.clone()))?);
            Ok(())
        })
    }
}

impl Drop for Jit {
    fn drop(&mut self) {
        if let Some(code) = self.code.take() {
            // SAFETY: the code is reached only through `image`, which is valid only while `self`
            // lives, so none of it is running or will run.
            unsafe { code.free_memory() };
        }
    }
}

/// Compiles for this machine. `resolve` gives the address of a service or data symbol of the
/// runtime by its linker name; it may be at any distance from the code.
pub fn jit(
    module: &Module,
    level: OptLevel,
    resolve: &dyn Fn(&str) -> Option<*const u8>,
) -> Result<Jit, Error> {
    let _span = tracing::info_span!("jit").entered();
    let pools = Pools::new(module)?;
    let isa = Target::Host.isa(level)?;
    let mut builder = JITBuilder::with_isa(isa, cranelift_module::default_libcall_names());
    builder.memory_provider(Box::new(arena(module, &pools)?));
    let (zeroed, zeroed_start) = map_zeroed(pools.extent(Pool::Zeroed))?;
    builder.symbol(Pool::Zeroed.symbol(), zeroed_start);
    builder.symbols(runtime_symbols().filter_map(|name| Some((name, resolve(name)?))));

    let symbols = Symbols::new(module);
    let name = |id| object_symbol(symbols.function(id));
    let imports = import_cells(module, &mut builder, &name);

    let (image, exports) = (std::ptr::null(), Vec::new());
    let mut jit = Jit { image, code: None, zeroed, initial: None, imports, exports };
    let code = jit.code.insert(JITModule::new(builder));
    let image =
        Program::new(module, &pools, code, Placement::Loaded).compile(&mut Listing::None)?;
    let missing = |&name: &&str| code.get_name(name).is_some() && resolve(name).is_none();
    if let Some(name) = runtime_symbols().find(missing) {
        return Err(Error::MissingSymbol(name.to_owned()));
    }
    code.finalize_definitions()?;
    jit.image = code.get_finalized_data(image).0.cast();
    if let Some(FuncOrDataId::Data(pool)) = code.get_name(Pool::Writable.symbol()) {
        let (pool, size) = code.get_finalized_data(pool);
        // SAFETY: the module has just initialised that many bytes.
        let initial = unsafe { std::slice::from_raw_parts(pool, size) }.to_vec();
        jit.initial = Some((pool.cast_mut(), initial));
    }
    for (id, symbol) in module.exports() {
        if let Some(FuncOrDataId::Func(function)) = code.get_name(&name(id)) {
            jit.exports.push((symbol.to_owned(), code.get_finalized_function(function)));
        }
    }
    Ok(jit)
}

fn import_cells(
    module: &Module,
    builder: &mut JITBuilder,
    name: &dyn Fn(FuncId) -> String,
) -> Box<[(String, Cell<*const u8>)]> {
    let imports = module.functions.iter().filter_map(|(id, function)| match &function.linkage {
        Linkage::Import { symbol, .. } => Some((name(id), (symbol.clone(), Cell::default()))),
        _ => None,
    });
    let (names, cells): (Vec<_>, Vec<(_, Cell<*const u8>)>) = imports.unzip();
    let cells = cells.into_boxed_slice();
    let addresses = cells.iter().map(|(_, cell)| cell.as_ptr().cast_const().cast());
    builder.symbols(names.into_iter().zip(addresses));
    cells
}

fn runtime_symbols() -> impl Iterator<Item = &'static str> {
    let services = Service::ALL.iter().map(|service| service.symbol());
    services.chain(DataSymbol::ALL.iter().map(|symbol| symbol.symbol()))
}

/// Reserves one stretch of addresses for code and initialised data, so that near references reach.
fn arena(module: &Module, pools: &Pools) -> Result<ArenaMemoryProvider, Error> {
    const PER_INSTRUCTION: u64 = 1 << 10;
    const SPARE: u64 = 16 << 20;
    let blocks = module.bodies().flat_map(|(_, body)| body.blocks.values());
    let code: usize =
        blocks.map(|block| block.insts.len() + block.terminator.edges().count() + 1).sum();
    let data = pools.extent(Pool::Writable).size + pools.extent(Pool::Constant).size;
    let bytes = (SPARE + data + PER_INSTRUCTION * code as u64).min(i32::MAX as u64);
    ArenaMemoryProvider::new_with_size(bytes as usize).map_err(|_| Error::OutOfMemory { bytes })
}

/// A mapping of its own, whose pages cost nothing until they are used.
fn map_zeroed(Extent { size, align }: Extent) -> Result<(MmapMut, *const u8), Error> {
    let mut mapping = MmapMut::map_anon((size + align) as usize)
        .map_err(|_| Error::OutOfMemory { bytes: size })?;
    let start = mapping.as_mut_ptr().map_addr(|start| start.next_multiple_of(align as usize));
    Ok((mapping, start))
}
