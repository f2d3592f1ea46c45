//! Removes the functions and data that no process can reach.

use crate::debug::Root;
use crate::{Base, Callee, Module};
use rustc_hash::FxHashSet;

pub(crate) fn remove_dead_objects(module: &mut Module) {
    let mut live = FxHashSet::default();
    let mut pending: Vec<_> = module.processes.iter().map(|it| Base::Function(it.entry)).collect();
    pending.extend(module.exports().map(|(id, _)| Base::Function(id)));
    if let Some(info) = module.debug.as_ref().filter(|info| info.exact) {
        let homes = info.variables.values().filter_map(|variable| variable.home.as_ref());
        pending.extend(homes.filter_map(|home| match home.root {
            Root::Address(base) => Some(base),
            _ => None,
        }));
    }
    while let Some(object) = pending.pop() {
        match object {
            _ if !live.insert(object) => {}
            Base::Function(id) if let Some(body) = &module.functions[id].body => {
                body.for_each_base(|base| pending.push(base));
                pending.extend(body.instructions().filter_map(|inst| match inst.op.callee()? {
                    Callee::Direct(callee) => Some(Base::Function(*callee)),
                    _ => None,
                }));
            }
            Base::Data(id) => {
                pending.extend(module.data[id].contents.relocations().iter().map(|it| it.target));
            }
            _ => {}
        }
    }
    module.functions.retain(|id| live.contains(&Base::Function(id)));
    module.data.retain(|id| live.contains(&Base::Data(id)));
}
