//! Lets a test host switch process before anything that another process could notice.

use crate::{
    Base, BinaryOp, Block, Body, Callee, Condition, Constant, Contents, Data, Divisibility, FuncId,
    Inst, Module, Op, Scalar, Terminator, Type, Value,
};
use chill_abi::{Effect, Service, SwitchState};
use rustc_hash::FxHashSet;
use std::mem::offset_of;

const SKIP: i32 = offset_of!(SwitchState, skip) as i32;
const INDIVISIBLE: i32 = offset_of!(SwitchState, indivisible) as i32;

/// Call it before [`optimise`](crate::optimise), so that every level has the same points.
pub fn insert_switch_points(module: &mut Module) {
    let _span = tracing::info_span!("switch points").entered();
    let start = Callee::Service(Service::Start);
    if !module.bodies().any(|(_, body)| body.callees().any(|callee| *callee == start)) {
        return;
    }
    let survey = Survey::new(module);
    let contents = Contents::Zeroed(size_of::<SwitchState>() as u64);
    let state = Data { name: "switch state".into(), align: 8, writable: true, contents };
    let mut points = Points { state: Base::Data(module.add_data(state)), count: 0 };
    module.change_bodies(|module, id, body| match body.divisibility {
        Divisibility::Anywhere => points.insert_all(module, id, body, &survey),
        Divisibility::InCallees => {}
        Divisibility::Nowhere => points.shield(body),
    });
}

/// What can be told of the whole program before any point is inserted.
struct Survey {
    /// The writable data that more than the outermost process's own body can reach.
    shared_data: FxHashSet<Base>,
    /// The functions that have points of their own.
    divisible: FxHashSet<FuncId>,
}

impl Survey {
    fn new(module: &Module) -> Self {
        let relocations = module.data.values().flat_map(|data| data.contents.relocations());
        let mut shared_data: FxHashSet<_> = relocations.map(|each| each.target).collect();
        for (id, body) in module.bodies() {
            if module.processes.first().is_some_and(|outermost| outermost.entry == id) {
                shared_data.extend(escaping(body));
            } else {
                body.for_each_operand(|value| shared_data.extend(object(body, value)));
            }
        }
        shared_data.retain(|base| matches!(base, Base::Data(id) if module.data[*id].writable));
        let divisible = module.bodies().filter(|it| it.1.divisibility == Divisibility::Anywhere);
        Self { shared_data, divisible: divisible.map(|(id, _)| id).collect() }
    }

    fn is_noticeable(&self, body: &Body, op: &Op, escaped: &FxHashSet<Base>) -> bool {
        let shared = |address| match object(body, address) {
            Some(slot @ Base::Slot(_)) => escaped.contains(&slot),
            Some(other) => self.shared_data.contains(&other),
            None => true,
        };
        match op {
            Op::Call { callee: Callee::Service(service), args } => match service.effect() {
                Effect::Pure => false,
                Effect::Stateless => args.iter().any(|&it| body.ty(it) == Type::Ptr && shared(it)),
                Effect::Plain | Effect::Switches | Effect::Ends => !concerns_caller_only(*service),
            },
            Op::Call { callee: Callee::Direct(callee), .. } => !self.divisible.contains(callee),
            _ => op.read_addresses().chain(op.written_address()).any(shared),
        }
    }
}

fn concerns_caller_only(service: Service) -> bool {
    use Service::*;
    let timing = [TimerStart, TimerEnd, TimerRepeat, TimersSuspend, TimersResume, Now, Abstime];
    let others = [This, CountAction, Allocate, StackMark, StackAllocate, StackRelease];
    timing.contains(&service) || others.contains(&service)
}

/// The object that an address lies in, if that is plain to see.
fn object(body: &Body, mut address: Value) -> Option<Base> {
    while let Some(&Op::Binary(BinaryOp::PtrAdd, base, _)) = body.op(address) {
        address = base;
    }
    match body.as_constant(address)? {
        Constant::Address(base, _) => Some(base),
        _ => None,
    }
}

/// The objects whose address goes where [`object`] cannot follow it.
fn escaping(body: &Body) -> FxHashSet<Base> {
    let mut escaped = FxHashSet::default();
    let mut escape = |value| escaped.extend(object(body, value));
    for inst in body.instructions() {
        match &inst.op {
            Op::Store { value, .. } => escape(*value),
            Op::Load { .. } | Op::Copy { .. } | Op::Fill { .. } | Op::CompareMemory { .. } => {}
            Op::Binary(BinaryOp::PtrAdd, ..) | Op::Compare(..) => {}
            Op::Call { callee: Callee::Service(_), .. } => {}
            op => op.for_each_operand(&mut escape),
        }
    }
    body.blocks.values().for_each(|block| block.terminator.for_each_operand(&mut escape));
    escaped
}

struct Points {
    state: Base,
    count: i64,
}

impl Points {
    fn insert_all(&mut self, module: &Module, id: FuncId, body: &mut Body, survey: &Survey) {
        let escaped = escaping(body);
        let joined: FxHashSet<Inst> = body.joined.iter().copied().collect();
        // Whether a process has ended shows in a SEND to it.
        let is_process = module.processes.iter().any(|process| process.entry == id);
        for block in body.blocks.keys() {
            let length = body.blocks[block].insts.len();
            if is_process && matches!(body.blocks[block].terminator, Terminator::Return(_)) {
                self.insert(body, block, length);
            }
            for index in (0..length).rev() {
                let inst = body.blocks[block].insts[index];
                let op = &body.insts[inst].op;
                if !joined.contains(&inst) && survey.is_noticeable(body, op, &escaped) {
                    self.insert(body, block, index);
                }
            }
        }
    }

    /// Puts a point before the instruction at `index`.
    fn insert(&mut self, body: &mut Body, block: Block, index: usize) {
        let next = body.blocks[block].insts.get(index).map(|&inst| &body.insts[inst]);
        let position = next.map_or(body.blocks[block].position, |next| next.position);
        let stores = next.is_some_and(|next| next.op.written_address().is_some());
        self.count += 1;
        let state = body.constant(Constant::Address(self.state, 0));
        let [point, stores, zero] = [self.count, stores.into(), 0].map(|number| body.int(number));
        let rest = body.split_block(block, index);
        let ask = body.add_jump_block(rest.into(), position);
        body.blocks[ask].cold = true;
        let mut cursor = body.at_end(ask);
        let args = [state, point, stores, cursor.value(Op::Site)].into_iter().collect();
        cursor.emit(Op::Call { callee: Callee::Service(Service::SwitchPoint), args });

        body.blocks[block].position = position;
        let mut cursor = body.at_end(block);
        let before = cursor.load(Scalar::I64, state, SKIP);
        let left = cursor.binary_imm(BinaryOp::Sub, before, 1);
        cursor.store(Scalar::I64, state, SKIP, left);
        let condition = cursor.value(Op::Compare(Condition::SGe, left, zero));
        body.blocks[block].terminator =
            Terminator::Branch { condition, then: rest.into(), otherwise: ask.into() };
    }

    /// Turns the points off for the whole of a call.
    fn shield(&self, body: &mut Body) {
        let state = body.constant(Constant::Address(self.state, 0));
        let add = |cursor: &mut crate::Cursor, amount| {
            let before = cursor.load(Scalar::I64, state, INDIVISIBLE);
            let after = cursor.binary_imm(BinaryOp::Add, before, amount);
            cursor.store(Scalar::I64, state, INDIVISIBLE, after);
        };
        body.prepend(body.entry, |cursor| add(cursor, 1));
        for block in body.blocks.keys() {
            if matches!(body.blocks[block].terminator, Terminator::Return(_)) {
                add(&mut body.at_end(block), -1);
            }
        }
    }
}
