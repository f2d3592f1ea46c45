//! Finds the data objects that are less global than they look.

use crate::analysis::{Effects, Origins};
use crate::{Base, Body, CallGraph, Callee, Cfg, Constant, DataId, FuncId, Module, Op, SlotData};
use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;

/// The largest object that is moved to the stack, in the hope of promoting it.
const MAX_BYTES: u64 = 64;

/// The greatest product of their number and the size of the function, which is what they can cost
/// the register allocator.
const MAX_EFFORT: usize = 1 << 18;

/// Marks as constant the objects that nothing writes, and turns into slots the small ones that
/// only the outermost process's entry uses, since that runs once.
pub(crate) fn localise_globals(module: &mut Module) {
    let (effects, entry) = (Effects::new(module), single_activation(module));
    let mut uses = SecondaryMap::<DataId, Uses>::new();
    module.bodies().for_each(|(id, body)| survey(body, Some(id) == entry, &mut uses));
    let entry_size = entry.and_then(|id| module.functions[id].body.as_ref()).map_or(0, Body::size);
    let (mut moved, room) = (Vec::new(), MAX_EFFORT / entry_size.max(1));
    for (id, data) in module
        .data
        .iter_mut()
        .filter(|(id, data)| data.writable && !effects.escapes(Base::Data(*id)))
    {
        let Uses { written, pinned } = uses[id];
        let small = data.contents.size() <= MAX_BYTES && data.align <= 16;
        let movable = written && !pinned && small && moved.len() < room;
        data.writable = written && !movable;
        moved.extend(movable.then_some(id));
    }
    if let Some(entry) = entry {
        module.change_body(entry, |module, body| move_to_slots(module, body, &moved));
    }
}

#[derive(Clone, Copy, Default)]
struct Uses {
    written: bool,
    /// Used by another function, or at an offset that is not constant.
    pinned: bool,
}

/// The entry of the outermost process, unless something else can run it too.
fn single_activation(module: &Module) -> Option<FuncId> {
    let (first, others) = module.processes.split_first()?;
    let call = Callee::Direct(first.entry);
    let again = others.iter().any(|other| other.entry == first.entry)
        || module.bodies().any(|(_, body)| body.callees().any(|callee| *callee == call))
        || CallGraph::new(module).is_address_taken(first.entry);
    (!again).then_some(first.entry)
}

fn survey(body: &Body, is_entry: bool, uses: &mut SecondaryMap<DataId, Uses>) {
    let origins = Origins::new(body, &Cfg::new(body));
    for inst in body.instructions() {
        if let Some(Base::Data(id)) =
            inst.op.written_address().and_then(|address| origins.of(body, address))
        {
            uses[id].written = true;
        }
        inst.op.for_each_operand(|value| {
            if let Some(Base::Data(id)) = origins.of(body, value) {
                uses[id].pinned |= !is_entry || inst.op.is_pure();
            }
        });
    }
}

/// Each object stays behind as the constant that its slot starts from.
fn move_to_slots(module: &Module, body: &mut Body, objects: &[DataId]) {
    let layout = |id: DataId| SlotData {
        size: module.data[id].contents.size(),
        align: module.data[id].align,
    };
    let slots: FxHashMap<_, _> =
        objects.iter().map(|&id| (id, body.slots.push(layout(id)))).collect();
    objects.iter().for_each(|&id| body.locals.distrust(Base::Data(id)));
    body.map_operands(|body, value| match body.as_constant(value) {
        Some(Constant::Address(Base::Data(id), offset)) if let Some(&slot) = slots.get(&id) => {
            body.constant(Constant::Address(Base::Slot(slot), offset))
        }
        _ => value,
    });
    body.prepend(body.entry, |cursor| {
        for &id in objects {
            let [to, from] = [Base::Slot(slots[&id]), Base::Data(id)]
                .map(|base| cursor.body.constant(Constant::Address(base, 0)));
            let size = cursor.body.int(layout(id).size as i64);
            cursor.emit(Op::Copy { to, from, size, align: layout(id).align, may_overlap: false });
        }
    });
}
