//! Names for functions and data that are unique and safe to show to a linker.

use crate::{DataId, FuncId, Module};
use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;

/// A name of ASCII letters, digits, `_` and `.` for each function and data object.
pub struct Symbols {
    functions: SecondaryMap<FuncId, String>,
    data: SecondaryMap<DataId, String>,
}

impl Symbols {
    /// Derives the names from the objects' own, numbering those that would clash.
    pub fn new(module: &Module) -> Self {
        let mut taken = FxHashMap::default();
        let mut symbols = Self { functions: SecondaryMap::new(), data: SecondaryMap::new() };
        for (id, data) in module.data.iter() {
            symbols.data[id] = unique(&mut taken, &data.name);
        }
        for (id, function) in module.functions.iter() {
            symbols.functions[id] = unique(&mut taken, &function.name);
        }
        symbols
    }

    /// The name of a function.
    pub fn function(&self, function: FuncId) -> &str {
        &self.functions[function]
    }

    /// The name of a data object.
    pub fn data(&self, data: DataId) -> &str {
        &self.data[data]
    }
}

fn unique(taken: &mut FxHashMap<String, u32>, name: &str) -> String {
    let mut name = name.replace(|c: char| !c.is_ascii_alphanumeric() && c != '.', "_");
    while let Some(clashes) = taken.get_mut(&name) {
        *clashes += 1;
        name = format!("{name}.{clashes}");
    }
    taken.insert(name.clone(), 0);
    name
}
