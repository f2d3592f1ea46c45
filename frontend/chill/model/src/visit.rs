//! Going through the typed tree, in about the order in which it is evaluated.

use crate::io::{IoCall, TextItem};
use crate::*;

/// What is done with a location.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Use {
    /// Its contents are taken, and not changed.
    Read,
    /// Anything else: it is stored into, measured, referred to, or given another name.
    Other,
}

/// Each method goes on into the parts of its argument, unless it is overridden.
pub trait Visitor: Sized {
    fn block(&mut self, block: &Block) {
        self.actions(&block.actions);
        block.cleanup.iter().for_each(|call| self.call(call));
    }

    fn actions(&mut self, actions: &[Action]) {
        actions.iter().for_each(|action| self.action(action));
    }

    fn action(&mut self, action: &Action) {
        walk_action(self, action);
    }

    fn value(&mut self, value: &Value) {
        walk_value(self, value);
    }

    fn location(&mut self, location: &Location, used: Use) {
        walk_location(self, location, used);
    }

    fn call(&mut self, call: &Call) {
        walk_call(self, call);
    }
}

fn values<'v>(visitor: &mut impl Visitor, values: impl IntoIterator<Item = &'v Value>) {
    values.into_iter().for_each(|value| visitor.value(value));
}

fn locations<'l>(visitor: &mut impl Visitor, locations: impl IntoIterator<Item = &'l Location>) {
    locations.into_iter().for_each(|location| visitor.location(location, Use::Other));
}

fn blocks<'b>(visitor: &mut impl Visitor, blocks: impl IntoIterator<Item = &'b Block>) {
    blocks.into_iter().for_each(|block| visitor.block(block));
}

pub fn walk_action(visitor: &mut impl Visitor, action: &Action) {
    use ActionKind::*;
    match &action.kind {
        Label(_) | Goto(_) | Return | Cause(_) | Stop | Wait | Expired | Task(_) | AwaitQuiet => {}
        Block(block) => visitor.block(block),
        Guarded { body, handler } => {
            visitor.actions(body);
            blocks(
                visitor,
                handler.alternatives.iter().map(|each| &each.1).chain(&handler.otherwise),
            );
        }
        Critical { lock, body } => {
            if let Lock::Location(location, _) = lock {
                locations(visitor, [location]);
            }
            visitor.actions(body);
        }
        SendBuffer { buffer, value, priority } => {
            values(visitor, [value, priority]);
            locations(visitor, [buffer]);
        }
        Assign { targets, value } | SplitTime { time: value, targets } => {
            visitor.value(value);
            locations(visitor, targets);
        }
        Update { target: location, value } => {
            visitor.value(value);
            locations(visitor, [location]);
        }
        Bind { location, .. } | ResultLocation(location) | Continue(location) => {
            locations(visitor, [location])
        }
        If { branches, otherwise } => {
            for (condition, body) in branches {
                visitor.value(condition);
                visitor.block(body);
            }
            blocks(visitor, otherwise);
        }
        Case(selection) => {
            values(visitor, selection.selectors.iter().map(|each| &each.0));
            blocks(visitor, selection.bodies());
        }
        Loop(repeated) => {
            walk_iterations(visitor, &repeated.iterations);
            values(visitor, &repeated.condition);
            visitor.block(&repeated.body);
        }
        Call(call) => visitor.call(call),
        Io(call) => walk_io(visitor, call),
        Hardware(action) => walk_hardware(visitor, action),
        Evaluate(value) | Result(value) | Assert(value) | Halt(value) | Terminate(value) => {
            visitor.value(value)
        }
        Delay { set, alternatives, priority } => {
            visitor.value(priority);
            locations(visitor, set.iter().chain(alternatives.iter().flat_map(|each| &each.0)));
            blocks(visitor, alternatives.iter().map(|each| &each.1));
        }
        SendSignal { values: carried, to, priority, .. } => {
            values(visitor, carried.iter().chain(to).chain([priority]))
        }
        ReceiveSignal(receive) => walk_receive(visitor, receive),
        ReceiveBuffer(receive) => {
            locations(visitor, receive.alternatives.iter().map(|each| &each.source));
            walk_receive(visitor, receive);
        }
        Timed { time, body, timeout, .. } => {
            visitor.value(time);
            blocks(visitor, [body, timeout]);
        }
        Cycle { period, body } => {
            visitor.value(period);
            visitor.block(body);
        }
    }
}

fn walk_hardware(visitor: &mut impl Visitor, action: &HardwareAction) {
    match action {
        HardwareAction::Write { register, value, .. } => {
            values(visitor, register.place.values().chain([value]));
        }
        HardwareAction::ArmInterrupt { line, target: InterruptTarget::Event(event) } => {
            visitor.value(line);
            locations(visitor, [event]);
        }
        HardwareAction::ArmInterrupt { line, .. } | HardwareAction::RaiseInterrupt(line) => {
            visitor.value(line);
        }
    }
}

fn walk_receive<Source>(visitor: &mut impl Visitor, receive: &Receive<Source>) {
    locations(visitor, &receive.set);
    blocks(visitor, receive.alternatives.iter().map(|each| &each.body).chain(&receive.otherwise));
}

pub fn walk_iterations(visitor: &mut impl Visitor, iterations: &[Iteration]) {
    for iteration in iterations {
        match &iteration.enumeration {
            Enumeration::Step { start, step, end } => {
                values(visitor, [start, end].into_iter().chain(step.as_deref()))
            }
            Enumeration::Powerset(members) => visitor.value(members),
            Enumeration::Elements(location) => locations(visitor, [location]),
        }
    }
}

pub fn walk_value(visitor: &mut impl Visitor, value: &Value) {
    use ValueKind::*;
    match &value.kind {
        Constant(_) | Target | This => {}
        Load(location) => visitor.location(location, Use::Read),
        Reference(location) | Length(location) | Extent(location) => {
            visitor.location(location, Use::Other)
        }
        Arithmetic { left, right, .. }
        | Logic { left, right, .. }
        | Compare { left, right, .. }
        | Member { element: left, powerset: right } => {
            values(visitor, [&**left, right]);
        }
        Monadic { operand, .. }
        | Size { extent: operand, .. }
        | Duration { count: operand, .. } => visitor.value(operand),
        Concatenate(parts) | AbsoluteTime(parts) | Inquiry(_, parts) => values(visitor, parts),
        PowersetTuple(ranges) => {
            values(visitor, ranges.iter().flat_map(|(first, last)| [first].into_iter().chain(last)))
        }
        ArrayTuple(tuple) => values(
            visitor,
            tuple.entries.iter().map(|each| &each.1).chain(tuple.otherwise.as_deref()),
        ),
        StructTuple(entries) => values(visitor, entries.iter().map(|each| &each.1)),
        If { branches, otherwise } => values(
            visitor,
            branches.iter().flat_map(|each| [&each.0, &each.1]).chain([&**otherwise]),
        ),
        Case(selection) => values(
            visitor,
            selection.selectors.iter().map(|each| &each.0).chain(selection.bodies()),
        ),
        Register(register) => values(visitor, register.place.values()),
        Call(call) => visitor.call(call),
        Start { arguments, copy, .. } => {
            values(visitor, copy.iter().map(|copy| &copy.number));
            walk_arguments(visitor, arguments)
        }
        Allocate(allocation) => {
            values(visitor, allocation.parameters.iter().chain(&allocation.initial))
        }
        Io(call) => walk_io(visitor, call),
    }
}

pub fn walk_location(visitor: &mut impl Visitor, location: &Location, used: Use) {
    use LocationKind::*;
    match &location.kind {
        Variable(_) | Stream(_) => {}
        Dereference(value) | Held(value) | Temporary(value) => visitor.value(value),
        Element { base, index } => {
            visitor.value(index);
            visitor.location(base, used);
        }
        Slice { base, first, end: SliceEnd::Last(end) | SliceEnd::Size(end) } => {
            values(visitor, [&**first, end]);
            visitor.location(base, used);
        }
        Field { base, .. } | Reinterpret(base) => visitor.location(base, used),
        Call(call) => visitor.call(call),
        Io(call) => walk_io(visitor, call),
    }
}

pub fn walk_call(visitor: &mut impl Visitor, call: &Call) {
    if let Callee::Indirect(callee) = &call.callee {
        visitor.value(callee);
    }
    walk_arguments(visitor, &call.arguments);
}

fn walk_arguments(visitor: &mut impl Visitor, arguments: &[Argument]) {
    for argument in arguments {
        match argument {
            Argument::Value(value) => visitor.value(value),
            Argument::Location(location) => visitor.location(location, Use::Other),
        }
    }
}

fn walk_io(visitor: &mut impl Visitor, call: &IoCall) {
    use IoCall::*;
    let (places, operands): ([Option<&Location>; 2], [Option<&Value>; 3]) = match call {
        Associate { association: location, name: value }
        | SetTextIndex { text: location, index: value } => {
            ([Some(location), None], [Some(value), None, None])
        }
        Association(_, location) | Transfer(_, location) | TextAttribute(_, location) => {
            ([Some(location), None], [None; 3])
        }
        Modify { association, name } => ([Some(association), None], [name.as_ref(), None, None]),
        Connect { transfer, association, usage, position, index } => {
            ([Some(transfer), Some(association)], [Some(usage), position.as_ref(), index.as_ref()])
        }
        ReadRecord { access, index, store } => {
            ([Some(access), store.as_ref()], [index.as_ref(), None, None])
        }
        WriteRecord { access, index, value } => {
            ([Some(access), None], [index.as_ref(), Some(value), None])
        }
        Text(transfer) => {
            ([Some(&transfer.text), None], [transfer.index.as_ref(), Some(&transfer.format), None])
        }
        SetTextRecord { text, record: part } | SetTextAccess { text, access: part } => {
            ([Some(text), Some(part)], [None; 3])
        }
    };
    values(visitor, operands.into_iter().flatten());
    locations(visitor, places.into_iter().flatten());
    let Text(transfer) = call else { return };
    for item in &transfer.items {
        match item {
            TextItem::Value(value) => visitor.value(value),
            TextItem::Location(location) => visitor.location(location, Use::Other),
        }
    }
}

impl<T> Selection<T> {
    /// What each alternative holds, and then what follows ELSE.
    pub fn bodies(&self) -> impl Iterator<Item = &T> {
        self.alternatives.iter().map(|each| &each.1).chain(&self.otherwise)
    }
}
