//! Writes a program as an object file, or as the text of its code.

use crate::dwarf::{self, SymbolTable};
use crate::listing::Listing;
use crate::pools::Pools;
use crate::program::{Placement, Program, object_symbol};
use crate::{Error, Footprint, Target};
use chill_middle::{Base, Module, OptLevel, Symbols};
use cranelift_module::{FuncOrDataId, Module as _};
use cranelift_object::object::SectionKind;
use cranelift_object::object::write::Symbol;
use cranelift_object::{ObjectBuilder, ObjectModule, ObjectProduct};

/// An object file that exports [`chill_abi::IMAGE_SYMBOL`]. It has the program's [`Footprint`], and
/// DWARF if the module has debug information. Equal input gives equal bytes.
pub fn object(module: &Module, target: Target, level: OptLevel) -> Result<Vec<u8>, Error> {
    let product = compile(module, target, level, &mut Listing::None)?;
    product.emit().map_err(|error| Error::Assemble(error.to_string()))
}

/// The code that Cranelift is given, with the IR behind it in comments.
pub fn clif(module: &Module, target: Target, level: OptLevel) -> Result<String, Error> {
    let mut listing = Listing::Clif(String::new());
    compile(module, target, level, &mut listing).map(|_| listing.into_text())
}

/// The machine code, in Cranelift's notation.
pub fn assembly(module: &Module, target: Target, level: OptLevel) -> Result<String, Error> {
    let mut listing = Listing::Assembly(String::new());
    compile(module, target, level, &mut listing).map(|_| listing.into_text())
}

fn compile(
    module: &Module,
    target: Target,
    level: OptLevel,
    listing: &mut Listing,
) -> Result<ObjectProduct, Error> {
    let _span = tracing::info_span!("object").entered();
    let pools = Pools::new(module)?;
    let libcalls = cranelift_module::default_libcall_names();
    let isa = target.isa(level)?;
    let mut builder = ObjectBuilder::new(isa.clone(), "chill", libcalls)?;
    builder.per_function_section(true).per_data_object_section(true);
    let mut output = ObjectModule::new(builder);
    let mut program = Program::new(module, &pools, &mut output, Placement::Linked);
    program.compile(listing)?;
    let footprint = Footprint::of(&program).encode();
    let functions = module.bodies().map(|(id, _)| Ok((id, program.function(id)?)));
    let (functions, maps) = (functions.collect::<Result<Vec<_>, Error>>()?, program.code_maps);

    let (mut product, mut symbols) = finish_with_data_symbols(output, module, &pools);
    symbols.extend(
        functions.into_iter().map(|(id, own)| (Base::Function(id), product.function_symbol(own))),
    );
    let section =
        product.object.add_section(Vec::new(), Footprint::SECTION.into(), SectionKind::Other);
    product.object.append_section_data(section, &footprint, 1);
    if let Some(info) = &module.debug {
        dwarf::write(&mut product.object, &*isa, (module, info), &maps, &symbols)?;
    }
    Ok(product)
}

/// Names each object within the pools, for link maps and debuggers.
fn finish_with_data_symbols(
    output: ObjectModule,
    module: &Module,
    pools: &Pools,
) -> (ObjectProduct, SymbolTable) {
    let declared = |(id, _)| match output.get_name(pools.place(id).0.symbol())? {
        FuncOrDataId::Data(pool) => Some((id, pool)),
        FuncOrDataId::Func(_) => None,
    };
    let members: Vec<_> = module.data.iter().filter_map(declared).collect();
    let (mut product, symbols) = (output.finish(), Symbols::new(module));
    let mut table = SymbolTable::default();
    for (id, pool) in members {
        let pool = product.object.symbol(product.data_symbol(pool));
        let member = Symbol {
            name: object_symbol(symbols.data(id)).into(),
            value: pool.value + pools.place(id).1,
            size: module.data[id].contents.size(),
            ..*pool
        };
        table.insert(Base::Data(id), product.object.add_symbol(member));
    }
    (product, table)
}
