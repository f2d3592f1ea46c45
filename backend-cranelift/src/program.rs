//! Compiles a whole module into either kind of Cranelift module.

use crate::code_map::{CodeMap, FRAME_RECORD};
use crate::image::{self, Sites};
use crate::listing::Listing;
use crate::lower::{self, Lowered};
use crate::pools::{Pool, Pools};
use crate::{Error, stack};
use chill_abi::{DataSymbol, Service};
use chill_middle::{Base, Body, Contents, FuncId, Linkage as Sharing, Module, Symbols};
use cranelift_codegen::control::ControlPlane;
use cranelift_codegen::{CompiledCode, Context};
use cranelift_entity::SecondaryMap;
use cranelift_frontend::FunctionBuilderContext;
use cranelift_module::{self as clif, DataDescription, Linkage, ModuleReloc, ModuleRelocTarget};

/// Where the program will run, which decides what a short reference can reach.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Placement {
    /// Linked with the runtime into one image.
    Linked,
    /// In this process. The runtime may be anywhere, and the driver provides the zeroed pool.
    Loaded,
}

/// A call from one compiled function to another.
pub(crate) struct CallSite {
    pub function: FuncId,
    pub return_offset: u32,
    pub site: u32,
}

/// A module on its way into a Cranelift module.
pub(crate) struct Program<'a> {
    pub module: &'a Module,
    pub output: &'a mut dyn clif::Module,
    pub pools: &'a Pools,
    pub placement: Placement,
    pub symbols: Symbols,
    pub sites: Sites,
    pub call_sites: Vec<CallSite>,
    pub frames: SecondaryMap<FuncId, u64>,
    pub stacks: SecondaryMap<FuncId, stack::Need>,
    pub image_bytes: u64,
    /// One for each function, unless the program is loaded.
    pub code_maps: Vec<CodeMap>,
}

impl<'a> Program<'a> {
    pub fn new(
        module: &'a Module,
        pools: &'a Pools,
        output: &'a mut dyn clif::Module,
        placement: Placement,
    ) -> Self {
        let (sites, call_sites, frames, stacks, image_bytes, code_maps) = Default::default();
        let symbols = Symbols::new(module);
        Self {
            module,
            output,
            pools,
            placement,
            symbols,
            sites,
            call_sites,
            frames,
            stacks,
            image_bytes,
            code_maps,
        }
    }

    /// Defines every function and pool, and the image, which it returns.
    pub fn compile(&mut self, listing: &mut Listing) -> Result<clif::DataId, Error> {
        if self.output.isa().pointer_bytes() != self.module.pointer_bytes {
            return Err(Error::Target("the program is for another size of pointer".to_owned()));
        }
        let mut contexts = (Context::new(), FunctionBuilderContext::new());
        for (id, body) in self.module.bodies() {
            let _span =
                tracing::debug_span!("function", name = self.symbols.function(id)).entered();
            self.define_function(id, body, &mut contexts, listing)?;
        }
        for pool in Pool::ALL {
            self.define_pool(pool)?;
        }
        self.stacks = stack::needs(self.module, &self.frames, self.placement);
        image::define(self)
    }

    fn define_function(
        &mut self,
        id: FuncId,
        body: &'a Body,
        (context, builder): &mut (Context, FunctionBuilderContext),
        listing: &mut Listing,
    ) -> Result<(), Error> {
        context.clear();
        context.set_disasm(listing.wants_assembly());
        let lowered = lower::lower(self, id, body, &mut context.func, builder)?;
        listing.add_clif(&self.symbols, id, body, &context.func, &lowered);
        let outcome = context.compile(self.output.isa(), &mut ControlPlane::default());
        let outcome = outcome.map(drop).map_err(|error| format!("{:?}", error.inner));
        let code = outcome.and(context.take_compiled_code().ok_or_else(String::new));
        let code = code.map_err(|problem| self.explain(id, body, problem))?;
        listing.add_assembly(self.symbols.function(id), &code);
        self.note_frame(id, &code, &lowered);
        if self.placement == Placement::Linked {
            let isa = self.output.isa();
            self.code_maps.push(CodeMap::new(isa, (id, body), &lowered, &context.func, &code));
        }

        let declared = self.function(id)?;
        let convert = |reloc| ModuleReloc::from_mach_reloc(reloc, &context.func, declared);
        let relocs: Vec<_> = code.buffer.relocs().iter().map(convert).collect();
        let preferred = match self.placement {
            Placement::Linked => 1,
            Placement::Loaded => 64,
        };
        let align = code.buffer.alignment.max(preferred).into();
        Ok(self.output.define_function_bytes(declared, align, code.code_buffer(), &relocs)?)
    }

    /// Adds to a fault of the lowering the annotated code that Cranelift was given.
    fn explain(&mut self, id: FuncId, body: &'a Body, mut problem: String) -> Error {
        let mut function = cranelift_codegen::ir::Function::new();
        let builder = &mut FunctionBuilderContext::new();
        if let Ok(lowered) = lower::lower(self, id, body, &mut function, builder) {
            let mut listing = Listing::Clif("\n".to_owned());
            listing.add_clif(&self.symbols, id, body, &function, &lowered);
            problem += &listing.into_text();
        }
        Error::Function { function: self.module.functions[id].name.clone(), problem }
    }

    /// Records the size of the frame, and the return address of each call of compiled code.
    fn note_frame(&mut self, function: FuncId, code: &CompiledCode, lowered: &Lowered) {
        let below_record = code.buffer.frame_layout().map_or(0, |frame| frame.frame_to_fp_offset);
        self.frames[function] = FRAME_RECORD + u64::from(below_record);
        let ranges = code.buffer.get_srclocs_sorted();
        for call in code.buffer.call_sites() {
            let range = ranges.get(ranges.partition_point(|range| range.end < call.ret_addr));
            let range = range.filter(|range| range.start < call.ret_addr);
            if let Some(site) =
                range.and_then(|range| lowered.marks.get(range.loc.bits() as usize)?.site)
            {
                self.call_sites.push(CallSite { function, return_offset: call.ret_addr, site });
            }
        }
    }

    fn define_pool(&mut self, pool: Pool) -> Result<(), Error> {
        let extent = self.pools.extent(pool);
        if extent.size == 0 || self.pool_linkage(pool) == Linkage::Import {
            return Ok(());
        }
        let mut description = DataDescription::new();
        description.set_align(extent.align);
        if pool == Pool::Zeroed {
            description.define_zeroinit(extent.size as usize);
        } else {
            self.fill_pool(pool, &mut description)?;
        }
        let declared = self.pool(pool)?;
        Ok(self.output.define_data(declared, &description)?)
    }

    fn fill_pool(&mut self, pool: Pool, description: &mut DataDescription) -> Result<(), Error> {
        let too_large = Error::DataTooLarge { limit: i32::MAX as u64 };
        let size = i32::try_from(self.pools.extent(pool).size).map_err(|_| too_large)?;
        let mut contents = vec![0; size as usize];
        for (id, data) in self.module.data.iter() {
            let (home, start) = self.pools.place(id);
            if let Contents::Bytes(bytes, relocations) = &data.contents
                && home == pool
            {
                contents[start as usize..][..bytes.len()].copy_from_slice(bytes);
                for relocation in relocations {
                    let (target, offset) = self.locate(relocation.target)?;
                    let target = description.import_global_value(target);
                    let at = (start + relocation.offset) as u32;
                    description.write_data_addr(at, target, offset + relocation.addend);
                }
            }
        }
        description.define(contents.into());
        Ok(())
    }

    /// The symbol that a static object is found from, and its offset from that symbol.
    pub fn locate(&mut self, base: Base) -> Result<(ModuleRelocTarget, i64), Error> {
        Ok(match base {
            Base::Function(function) => (self.function(function)?.into(), 0),
            Base::Symbol(symbol) => (self.data_symbol(symbol)?.into(), 0),
            Base::Data(data) => {
                let (pool, offset) = self.pools.place(data);
                (self.pool(pool)?.into(), offset as i64)
            }
            Base::Slot(_) => return Err(Error::Assemble("static data point at a slot".to_owned())),
        })
    }

    /// Declaring a thing again gives the same handle, so everything is declared where it is used.
    pub fn function(&mut self, id: FuncId) -> Result<clif::FuncId, Error> {
        let signature = lower::function_signature(self.output.isa(), &self.module.functions[id]);
        let own = object_symbol(self.symbols.function(id));
        let (name, linkage, signature) = match &self.module.functions[id].linkage {
            Sharing::Export { symbol } if self.placement == Placement::Linked => {
                (symbol, Linkage::Export, signature)
            }
            Sharing::Import { symbol, .. } => {
                (symbol, Linkage::Import, self.output.make_signature())
            }
            _ => (&own, Linkage::Local, signature),
        };
        Ok(self.output.declare_function(name, linkage, &signature)?)
    }

    /// The word in which a loaded program finds the address of an import.
    pub fn import_cell(&mut self, id: FuncId) -> Result<clif::DataId, Error> {
        let name = object_symbol(self.symbols.function(id));
        Ok(self.output.declare_data(&name, Linkage::Import, true, false)?)
    }

    pub fn service(&mut self, service: Service) -> Result<clif::FuncId, Error> {
        let signature = lower::signature(self.output.isa(), &service.into());
        Ok(self.output.declare_function(service.symbol(), Linkage::Import, &signature)?)
    }

    pub fn data_symbol(&mut self, symbol: DataSymbol) -> Result<clif::DataId, Error> {
        Ok(self.output.declare_data(symbol.symbol(), Linkage::Import, true, false)?)
    }

    pub fn pool(&mut self, pool: Pool) -> Result<clif::DataId, Error> {
        let linkage = self.pool_linkage(pool);
        Ok(self.output.declare_data(pool.symbol(), linkage, pool != Pool::Constant, false)?)
    }

    fn pool_linkage(&self, pool: Pool) -> Linkage {
        match (pool, self.placement) {
            (Pool::Zeroed, Placement::Loaded) => Linkage::Import,
            _ => Linkage::Local,
        }
    }
}

/// The linker's name for one of the program's own objects. No name in the runtime has this form.
pub(crate) fn object_symbol(name: &str) -> String {
    format!("ch.{name}")
}
