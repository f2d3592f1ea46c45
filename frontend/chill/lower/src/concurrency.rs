//! Events, signals, buffers and regions (6.15 to 6.19, 11.2).

use crate::convention::Record;
use crate::function::Function;
use crate::legend::location_text;
use crate::place::{Operand, Place};
use crate::representation::Representation;
use crate::scope::{Cleanup, ScopeKind};
use chill_abi::{Choice, Reply, Service, Status};
use chill_middle::{self as ir, Case, Scalar};
use chill_model::{
    Block, Inquiry, Location, Lock, ModeId, ModeKind, Receive, RegionId, SignalId, Value,
};
use cranelift_entity::EntityRef;
use std::mem::offset_of;

const CHOICE_BYTES: u64 = size_of::<Choice>() as u64;

/// The record that a delay or receive is answered in, and the instance location, if any.
#[derive(Clone, Copy)]
struct Answer {
    reply: ir::Value,
    set: Option<Place>,
}

impl<'p> Function<'_, 'p> {
    /// Locks a region or a region location, and opens a scope at whose end it is released.
    pub fn enter_lock(&mut self, lock: &'p Lock) {
        match lock {
            Lock::Region(region) => self.enter_region(*region),
            Lock::Location(location, name) => {
                let place = self.scoped(|this| this.location(location));
                let lock = self.address(place);
                self.hold(lock, name);
            }
        }
    }

    pub fn enter_region(&mut self, region: RegionId) {
        let lock = self.unit.region(region);
        let lock = self.code.data_address(lock);
        self.hold(lock, &self.program.regions[region]);
    }

    fn hold(&mut self, lock: ir::Value, name: &str) {
        let (name, site) = (self.c_string(name), self.code.site());
        self.code.service(Service::RegionEnter, &[lock, name, site]);
        self.open_scope(ScopeKind::Region);
        self.defer(Cleanup::LeaveRegion(lock));
    }

    pub fn continue_event(&mut self, event: &'p Location) {
        let event = self.location(event);
        let event = self.address(event);
        self.code.service(Service::Continue, &[event]);
    }

    pub fn delay(
        &mut self,
        set: Option<&'p Location>,
        priority: &'p Value,
        alternatives: &'p [(Vec<Location>, Block)],
    ) {
        let answer = self.answer(set);
        let events: Vec<_> = alternatives.iter().flat_map(|alternative| &alternative.0).collect();
        let (choices, count) = (self.choices(&events), self.word(events.len() as u64));
        let (priority, site) = (self.number(priority).value, self.code.site());
        let arguments = [choices, count, priority, answer.reply, site];
        self.timeoutable(Service::Delay, &arguments, &[Status::DELAYFAIL]);
        let counts = alternatives.iter().map(|alternative| alternative.0.len());
        self.follow_answer(answer, counts, None, |this, index| this.block(&alternatives[index].1));
    }

    pub fn send_signal(
        &mut self,
        signal: SignalId,
        values: &'p [Value],
        to: Option<&'p Value>,
        priority: &'p Value,
    ) {
        let bytes = Record::of_values(self.modes, &self.program.signals[signal].modes).bytes;
        let payload = self.scratch(bytes);
        for (place, value) in self.signal_values(signal, payload).into_iter().zip(values) {
            self.assign(place, value);
        }
        let to = to.map(|to| self.value_as(to, ModeId::INSTANCE).scalar());
        let (signal, priority) = (self.word(signal.index() as u64), self.number(priority).value);
        let Some(to) = to else {
            let status = self.code.service(Service::SendToAny, &[signal, priority, payload])[0];
            return self.check_status(status, &[Status::SPACEFAIL]);
        };
        let status = self.code.service(Service::Send, &[signal, to, priority, payload])[0];
        self.check_status(status, &[Status::EMPTY, Status::SENDFAIL, Status::SPACEFAIL]);
    }

    pub fn inquiry(&mut self, inquiry: Inquiry, arguments: &'p [Value], mode: ModeId) -> ir::Value {
        let service = match inquiry {
            Inquiry::IsAlive => Service::IsAlive,
            Inquiry::ProcessType => Service::ProcessType,
            Inquiry::CopyNumber => Service::CopyNumber,
            Inquiry::Instance => Service::FindCopy,
            Inquiry::BufferLength => Service::BufferLength,
            Inquiry::EventLength => Service::EventLength,
        };
        let words = arguments.iter().map(|each| match inquiry {
            Inquiry::IsAlive | Inquiry::ProcessType | Inquiry::CopyNumber => {
                self.value_as(each, ModeId::INSTANCE).scalar()
            }
            _ => self.scalar(each),
        });
        let words: Vec<_> = words.collect();
        let answer = self.code.service(service, &words)[0];
        self.scalar_of_bits(mode, answer)
    }

    pub fn send_buffer(&mut self, buffer: &'p Location, value: &'p Value, priority: &'p Value) {
        let (choice, element) = (self.choices(&[buffer]), self.buffer_element(buffer));
        let bytes = self.modes.bytes(element);
        let message = self.scratch(bytes);
        let place = self.place_in(element, message, 0);
        self.assign(place, value);
        let priority = self.number(priority).value;
        let arguments = [choice, message, self.word(bytes), priority, self.code.site()];
        self.timeoutable(Service::BufferSend, &arguments, &[Status::SPACEFAIL]);
    }

    pub fn receive_signal(&mut self, receive: &'p Receive<SignalId>) {
        let answer = self.answer(receive.set.as_ref());
        let signals = || receive.alternatives.iter().map(|alternative| alternative.source);
        let list = signals().flat_map(|signal| (signal.index() as u32).to_le_bytes()).collect();
        let list = self.unit.bytes(list, 4);
        let sizes = signals().map(|signal| self.unit.module.signals[signal.index()].payload_size);
        let payload = self.scratch(sizes.max().unwrap_or(0));
        let values = signals().map(|signal| self.signal_values(signal, payload)).collect();
        let sources = self.code.data_address(list);
        self.receive(Service::Receive, receive, answer, [sources, payload], values);
    }

    pub fn receive_buffer(&mut self, receive: &'p Receive<Location>) {
        let answer = self.answer(receive.set.as_ref());
        let buffers: Vec<_> = receive.alternatives.iter().map(|each| &each.source).collect();
        let choices = self.choices(&buffers);
        let elements: Vec<_> = buffers.iter().map(|buffer| self.buffer_element(buffer)).collect();
        let sizes = elements.iter().map(|&element| self.modes.bytes(element));
        let message = self.scratch(sizes.max().unwrap_or(0));
        let values = elements.iter().map(|&mode| vec![self.place_in(mode, message, 0)]).collect();
        self.receive(Service::BufferReceive, receive, answer, [choices, message], values);
    }

    /// `values` says where the values of each alternative lie in the message.
    fn receive<Source>(
        &mut self,
        service: Service,
        receive: &'p Receive<Source>,
        answer: Answer,
        [sources, message]: [ir::Value; 2],
        values: Vec<Vec<Place>>,
    ) {
        let count = self.word(receive.alternatives.len() as u64);
        let may_wait = self.word(receive.otherwise.is_none().into());
        let arguments = [sources, count, answer.reply, message, may_wait, self.code.site()];
        self.timeoutable(service, &arguments, &[]);
        let counts = receive.alternatives.iter().map(|_| 1);
        self.follow_answer(answer, counts, receive.otherwise.as_ref(), |this, index| {
            let alternative = &receive.alternatives[index];
            this.open_block(&alternative.body);
            for (&name, &value) in alternative.names.iter().zip(&values[index]) {
                let (place, value) = (this.variable(name), this.read(value));
                this.write(place, value);
            }
            this.actions(&alternative.body.actions);
            this.close_scope();
        });
    }

    fn answer(&mut self, set: Option<&'p Location>) -> Answer {
        let set = set.map(|location| self.location(location));
        Answer { reply: self.scratch(size_of::<Reply>() as u64), set }
    }

    /// Enters the alternative that was chosen. Each stands for so many entries of the list.
    fn follow_answer(
        &mut self,
        answer: Answer,
        counts: impl Iterator<Item = usize>,
        otherwise: Option<&'p Block>,
        mut lower: impl FnMut(&mut Self, usize),
    ) {
        let (mut cases, mut low) = (Vec::new(), 0);
        for count in counts {
            let high = low + count as i64 - 1;
            cases.push(Case { low, high, edge: self.code.block().into() });
            low = high + 1;
        }
        let blocks: Vec<_> = cases.iter().map(|case| case.edge.block).collect();
        let (unanswered, after) = (self.code.block(), self.code.block());
        let last = if otherwise.is_some() { None } else { cases.pop() };
        let chosen =
            self.code.load(Scalar::I64, answer.reply, offset_of!(Reply, alternative) as i32);
        self.code.switch(chosen, cases, last.map_or(unanswered, |case| case.edge.block));
        for (index, block) in blocks.into_iter().enumerate() {
            self.code.switch_to(block);
            if let Some(set) = answer.set {
                let sender =
                    self.code.load(Scalar::I64, answer.reply, offset_of!(Reply, sender) as i32);
                self.write(set, Operand::Scalar(ModeId::INSTANCE, sender));
            }
            lower(self, index);
            self.code.jump(after);
        }
        self.code.switch_to(unanswered);
        if let Some(otherwise) = otherwise {
            self.block(otherwise);
        }
        self.enter(after);
    }

    /// Evaluates event or buffer locations into an array of [`Choice`].
    fn choices(&mut self, locations: &[&'p Location]) -> ir::Value {
        let choices = self.scratch(locations.len() as u64 * CHOICE_BYTES);
        for (location, index) in locations.iter().zip(0..) {
            let length = match self.modes[location.mode].kind {
                ModeKind::Event { length } | ModeKind::Buffer { length, .. } => length,
                _ => None,
            };
            let place = self.location(location);
            let text = location_text(self.unit.sources, location.span);
            let fields = [
                (offset_of!(Choice, location), self.address(place)),
                (offset_of!(Choice, capacity), self.word(length.unwrap_or(Choice::UNBOUNDED))),
                (offset_of!(Choice, text), self.c_string(&text)),
            ];
            let choice = self.offset(choices, index * CHOICE_BYTES);
            for (offset, value) in fields {
                self.code.store(self.type_of(value).into(), choice, offset as i32, value);
            }
        }
        choices
    }

    fn signal_values(&mut self, signal: SignalId, payload: ir::Value) -> Vec<Place> {
        let modes = &self.program.signals[signal].modes;
        let values = modes.iter().zip(Record::of_values(self.modes, modes).offsets);
        values.map(|(&mode, offset)| self.place_in(mode, payload, offset)).collect()
    }

    fn buffer_element(&self, buffer: &Location) -> ModeId {
        match self.modes[buffer.mode].kind {
            ModeKind::Buffer { element, .. } => element,
            _ => unreachable!("the checker has found this to be a buffer"),
        }
    }
}
