//! Shares the code and data out among the parts of the program.

use super::{Component, Object, Sizes};
use crate::pools::Pool;
use crate::program::Program;
use chill_middle::{Base, Constant, DataId, Module, Position};
use cranelift_entity::SecondaryMap;
use std::cmp::Reverse;
use std::collections::BTreeMap;

const LISTED_OBJECTS: usize = 10;

pub(super) fn measure(program: &Program) -> (Vec<Component>, Vec<Object>) {
    let module = program.module;
    let tables = Sizes { constants: program.image_bytes, ..Sizes::default() };
    let mut totals = BTreeMap::from([(None, tables)]);
    let mut objects = Vec::new();
    let mut list = |name: &str, component: Option<&str>, sizes| {
        objects.push(Object { name: name.into(), component: component.map(String::from), sizes });
    };
    for map in &program.code_maps {
        let function = &module.functions[map.function];
        let procedure = function.body.as_ref().and_then(|body| body.locals.procedure);
        let own =
            procedure.and_then(|scope| module.debug.as_ref()?.scopes[scope].component.as_deref());
        let mut rest = u64::from(map.size());
        list(&function.name, own, Sizes { code: rest, ..Sizes::default() });
        for stretch in map.stretches.iter().filter(|_| procedure.is_some()) {
            let bytes = stretch.code.len() as u64;
            totals.entry(component_at(module, stretch.position)).or_default().code += bytes;
            rest -= bytes;
        }
        totals.entry(own).or_default().code += rest;
    }
    let owners = data_owners(module);
    for (id, data) in module.data.iter() {
        let (bytes, none) = (data.contents.size(), Sizes::default());
        let sizes = match program.pools.place(id).0 {
            Pool::Zeroed => Sizes { zeroed: bytes, ..none },
            Pool::Writable => Sizes { data: bytes, ..none },
            Pool::Constant => Sizes { constants: bytes, ..none },
        };
        list(&data.name, owners[id], sizes);
        *totals.entry(owners[id]).or_default() += sizes;
    }
    objects.sort_by_key(|object| Reverse(object.sizes.total()));
    objects.truncate(LISTED_OBJECTS);
    let named =
        |(name, sizes): (Option<&str>, _)| Component { name: name.map(String::from), sizes };
    let mut components: Vec<_> = totals.into_iter().map(named).collect();
    components.sort_by_key(|component| Reverse(component.sizes.total()));
    (components, objects)
}

fn component_at(module: &Module, position: Position) -> Option<&str> {
    module.debug.as_ref()?.scopes[module.position_data(position).scope?].component.as_deref()
}

/// An object that the front end gives to no part belongs to the first that uses it.
fn data_owners(module: &Module) -> SecondaryMap<DataId, Option<&str>> {
    let mut owners = SecondaryMap::new();
    let Some(info) = &module.debug else { return owners };
    let declared = info.components.iter().filter_map(|(id, name)| Some((id, name.as_deref()?)));
    let mut claims: Vec<_> = declared.filter(|&(id, _)| module.data.get(id).is_some()).collect();
    for (_, body) in module.bodies() {
        for inst in body.instructions() {
            inst.op.for_each_operand(|value| {
                if let Some(Constant::Address(Base::Data(id), _)) = body.as_constant(value) {
                    claims.extend(component_at(module, inst.position).map(|name| (id, name)));
                }
            });
        }
    }
    let mut next = 0;
    while let Some(&(id, name)) = claims.get(next) {
        next += 1;
        if owners[id].is_none() {
            owners[id] = Some(name);
            claims.extend(module.data[id].contents.relocations().iter().filter_map(|it| {
                match it.target {
                    Base::Data(target) => Some((target, name)),
                    _ => None,
                }
            }));
        }
    }
    owners
}
