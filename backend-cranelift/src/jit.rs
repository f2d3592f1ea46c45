//! Loads a program into this process.

use crate::listing::Listing;
use crate::pools::{Extent, Pool, Pools};
use crate::program::{Placement, Program};
use crate::{Error, Target};
use chill_abi::{DataSymbol, Image, Service};
use chill_middle::{Module, OptLevel};
use cranelift_jit::{ArenaMemoryProvider, JITBuilder, JITModule};
use cranelift_module::Module as _;
use memmap2::MmapMut;

/// A program in memory. Dropping it unmaps the code and data.
pub struct Jit {
    image: *const Image,
    code: Option<JITModule>,
    _zeroed: MmapMut,
}

impl Jit {
    /// The program's description, valid for as long as `self` lives.
    pub fn image(&self) -> *const Image {
        self.image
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

    let mut jit = Jit { image: std::ptr::null(), code: None, _zeroed: zeroed };
    let code = jit.code.insert(JITModule::new(builder));
    let image =
        Program::new(module, &pools, code, Placement::Loaded).compile(&mut Listing::None)?;
    let missing = |&name: &&str| code.get_name(name).is_some() && resolve(name).is_none();
    if let Some(name) = runtime_symbols().find(missing) {
        return Err(Error::MissingSymbol(name.to_owned()));
    }
    code.finalize_definitions()?;
    jit.image = code.get_finalized_data(image).0.cast();
    Ok(jit)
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
