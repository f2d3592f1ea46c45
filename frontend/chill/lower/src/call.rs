//! Calling procedures and starting processes (5.2.15, 6.7).

use crate::convention::{Record, Transfer, Unwinding, alias_types, procedure_signature};
use crate::frame::Holding;
use crate::function::Function;
use crate::place::{Operand, Origin, Place};
use crate::representation::Representation;
use crate::search::last_with_effects;
use crate::summary::direct;
use chill_abi::{Service, Status};
use chill_middle as ir;
use chill_model::{
    Argument, Call, Callee, CopyNumber, Location, ModeId, Parameter, Passing, RoutineId, Signature,
    Value,
};

/// The arguments of a call that is being lowered.
#[derive(Default)]
struct Arguments {
    words: Vec<ir::Value>,
    store_backs: Vec<StoreBack>,
}

/// An OUT or INOUT argument that must be assigned after the call.
struct StoreBack {
    location: Place,
    /// The mode of the parameter.
    mode: ModeId,
    /// Where the parameter is, unless it comes back in a register.
    copy: Option<Place>,
}

impl<'p> Function<'_, 'p> {
    pub fn call_action(&mut self, call: &'p Call) {
        let result = self.composite_result(call);
        self.call(call, result);
    }

    pub fn value_call(&mut self, call: &'p Call, mode: ModeId) -> Operand {
        let place = self.composite_result(call);
        let words = self.call(call, place);
        place.map_or_else(
            || Operand::Scalar(mode, words[0]),
            |place| Operand::Memory(Place { mode, ..place }),
        )
    }

    pub fn location_call(&mut self, call: &'p Call, mode: ModeId) -> Place {
        let result = self.signature(call).result.expect("a location call has a result");
        let referable =
            Transfer::of_result(self.modes, result) == Transfer::Alias { referable: true };
        let words = self.call(call, None);
        let defined = self.is_nonzero(words[0]);
        self.require(defined, Status::EMPTY);
        Place { mode, ..self.aliased_place(&words, result.mode, referable) }
    }

    /// A temporary for the result, if the procedure needs one.
    fn composite_result(&mut self, call: &Call) -> Option<Place> {
        let result = self.signature(call).result?;
        let by_address = Transfer::of_result(self.modes, result) == Transfer::Address;
        by_address.then(|| self.temporary(result.mode, None))
    }

    /// Calls a procedure, whose composite result goes to `result`. Gives the words of any other.
    pub fn call(&mut self, call: &'p Call, result: Option<Place>) -> Vec<ir::Value> {
        self.at(call.span, |this| {
            let mut arguments = Arguments::default();
            let callee = this.callee(call, &mut arguments);
            arguments.words.extend(result.map(|place| this.address(place)));
            this.pass_arguments(call, &mut arguments);
            let results = this.checked_call(callee, &arguments.words);
            let mut results = this.take_status(direct(&call.callee), this.signature(call), results);
            let words = results.by_ref().take(this.result_words(call)).collect();
            for StoreBack { location, mode, copy } in arguments.store_backs {
                let register = || results.next().map(|value| Operand::Scalar(mode, value));
                if let Some(operand) = copy.map(Operand::Memory).or_else(register) {
                    this.assign_operand(location, operand);
                }
            }
            words
        })
    }

    /// Goes on only if a direct call has succeeded, and gives the words of its result.
    pub fn outcome(&mut self, procedure: RoutineId, results: ir::Values) -> Vec<ir::Value> {
        let signature = self.modes.signature(self.program.routines[procedure].signature);
        self.take_status(Some(procedure), signature, results).collect()
    }

    /// Makes a call if the stack has room for it.
    pub fn checked_call(&mut self, callee: ir::Callee, words: &[ir::Value]) -> ir::Values {
        let fits = self.code.stack_fits(callee.clone());
        self.insist(fits, Status::SPACEFAIL);
        self.code.call(&self.unit.module, callee, words)
    }

    /// Whether a procedure can build its result in the place that it is assigned to, unobserved.
    pub fn can_return_into(&self, place: Place, call: &Call) -> bool {
        let Some(result) = self.signature(call).result else { return false };
        let only_values = call.arguments.iter().all(|each| matches!(each, Argument::Value(_)));
        only_values && self.can_lend(place, result.mode, call, None)
    }

    /// THIS (5.2.16).
    pub fn own_instance(&mut self) -> ir::Value {
        let instance = self.code.service(Service::This, &[])[0];
        if self.unit.summary.has_tasks {
            let has_one = self.is_nonzero(instance);
            self.require(has_one, Status::THIS_FAIL);
        }
        instance
    }

    pub fn start(
        &mut self,
        process: RoutineId,
        arguments: &'p [Argument],
        copy: Option<&'p CopyNumber>,
    ) -> ir::Value {
        let copy =
            copy.map(|copy| (self.word(copy.process_type.into()), self.number(&copy.number).value));
        let signature = self.modes.signature(self.program.routines[process].signature);
        let layout = Record::of_arguments(self.modes, signature);
        let record = self.scratch(layout.bytes);
        let parameters = signature.parameters.iter().zip(layout.offsets);
        for (argument, (parameter, offset)) in arguments.iter().zip(parameters) {
            match argument {
                Argument::Value(value) => {
                    let place = self.place_in(parameter.mode, record, offset);
                    self.assign(place, value);
                }
                Argument::Location(location) => {
                    let words = self.location_argument(location, parameter.mode);
                    let home = self.offset(record, offset);
                    self.store_words(home, &words);
                }
            }
        }
        let definition = self.word(self.unit.processes[&process].into());
        let instance = match copy.filter(|_| self.program.asks_for_copies) {
            Some((kind, number)) => {
                self.code.service(Service::StartCopy, &[definition, record, kind, number])[0]
            }
            None => self.code.service(Service::Start, &[definition, record])[0],
        };
        let started = self.is_nonzero(instance);
        self.insist(started, Status::SPACEFAIL);
        instance
    }

    fn signature(&self, call: &Call) -> &'p Signature {
        self.modes.signature(call.signature)
    }

    fn has_status(&self, call: &Call) -> bool {
        self.unit.unwinding(direct(&call.callee)).needs_status(self.signature(call))
    }

    /// Goes on only if a call has succeeded, and gives its other results.
    fn take_status(
        &mut self,
        callee: Option<RoutineId>,
        signature: &Signature,
        results: ir::Values,
    ) -> impl Iterator<Item = ir::Value> + use<> {
        let (unwinding, mut results) = (self.unit.unwinding(callee), results.into_iter());
        if unwinding.needs_status(signature)
            && let Some(status) = results.next()
        {
            let possible = self.statuses(unwinding, signature);
            self.check_status(status, &possible);
        }
        results
    }

    fn statuses(&mut self, unwinding: Unwinding, signature: &Signature) -> Vec<Status> {
        let listed = signature.exceptions.iter();
        let mut statuses: Vec<_> = listed.map(|&exception| self.unit.status(exception)).collect();
        statuses.extend(unwinding.stops.then_some(Status::STOP));
        statuses.extend(unwinding.times_out.then_some(Status::TIMEOUT));
        statuses.extend(unwinding.lacks_space.then_some(Status::SPACEFAIL));
        statuses
    }

    fn result_words(&self, call: &Call) -> usize {
        let Some(result) = self.signature(call).result else { return 0 };
        match Transfer::of_result(self.modes, result) {
            Transfer::Register(_) => 1,
            Transfer::Address => 0,
            Transfer::Alias { referable } => alias_types(self.modes, result.mode, referable).len(),
        }
    }

    fn callee(&mut self, call: &'p Call, arguments: &mut Arguments) -> ir::Callee {
        match &call.callee {
            Callee::Direct(routine) => {
                let link = self.unit.frames.link(*routine);
                arguments.words.extend(link.map(|owner| self.frame(owner)));
                ir::Callee::Direct(self.unit.functions[*routine])
            }
            Callee::Indirect(procedure) => {
                let address = self.scalar(procedure);
                let denotes = self.is_nonzero(address);
                self.require(denotes, Status::EMPTY);
                let unwinding = self.unit.unwinding(None);
                let types = procedure_signature(self.modes, self.signature(call), false, unwinding);
                ir::Callee::Indirect(address, Box::new(types))
            }
        }
    }

    fn pass_arguments(&mut self, call: &'p Call, arguments: &mut Arguments) {
        let last_effect = last_with_effects(&call.arguments);
        let parameters = &self.signature(call).parameters;
        for (index, (argument, &parameter)) in call.arguments.iter().zip(parameters).enumerate() {
            match argument {
                Argument::Value(value) => {
                    let word = self.value_argument(call, index, value, index < last_effect);
                    arguments.words.push(word);
                }
                Argument::Location(location) if parameter.passing == Passing::Loc => {
                    arguments.words.extend(self.location_argument(location, parameter.mode));
                }
                Argument::Location(location) => {
                    let location = self.location(location);
                    if self.can_lend(location, parameter.mode, call, Some(index)) {
                        arguments.words.push(self.address(location));
                    } else {
                        self.copy_in(location, parameter, arguments);
                    }
                }
            }
        }
    }

    /// A composite value is passed by its address. It is copied only if it could change before
    /// the procedure has finished with it, or has made a copy of its own.
    fn value_argument(
        &mut self,
        call: &Call,
        index: usize,
        value: &'p Value,
        exposed: bool,
    ) -> ir::Value {
        let mode = self.signature(call).parameters[index].mode;
        let operand = self.at(value.span, |this| this.value_as(value, mode));
        let Operand::Memory(place) = operand else { return operand.scalar() };
        let parameter = direct(&call.callee).map(|id| self.program.routines[id].parameters[index]);
        let borrowed = parameter.is_none_or(|id| self.unit.frames.holding(id) == Holding::Borrowed);
        let at_risk =
            exposed || (borrowed && self.unit.summary.can_disturb(&call.callee, place.origin));
        let operand = if at_risk { self.snapshot(operand) } else { operand };
        let place = self.addressable(operand);
        self.address(place)
    }

    fn location_argument(&mut self, location: &'p Location, mode: ModeId) -> Vec<ir::Value> {
        let place = self.location(location);
        let place = self.conform(place, mode);
        self.alias_words(place, true)
    }

    fn copy_in(&mut self, location: Place, parameter: Parameter, arguments: &mut Arguments) {
        let (mode, reads) = (parameter.mode, parameter.passing == Passing::InOut);
        let by_address = Transfer::of_parameter(self.modes, parameter) == Transfer::Address;
        let copy = by_address.then(|| self.temporary(mode, None));
        if reads {
            let operand = self.read(location);
            let prepared = self.coerce(operand, &mode.into());
            match copy {
                Some(copy) => self.put(copy, &prepared),
                None => arguments.words.push(self.realise(prepared, &mode.into()).scalar()),
            }
        }
        arguments.words.extend(copy.map(|copy| self.address(copy)));
        arguments.store_backs.push(StoreBack { location, mode, copy });
    }

    /// Whether a procedure can work directly in a place instead of a copy with this composite
    /// mode: the call cannot fail, and nothing but the argument `through` leads to the place.
    fn can_lend(&self, place: Place, mode: ModeId, call: &Call, through: Option<usize>) -> bool {
        let (modes, summary) = (self.modes, &self.unit.summary);
        let same_layout = modes.scalar(mode).is_none()
            && place.extent.is_none()
            && modes.extent(place.mode) == modes.extent(mode)
            && modes.string(place.mode) == modes.string(mode)
            && (place.mode == mode || !modes[mode].properties.referencing)
            && self.is_addressable(place, mode);
        let unobserved = || match place.origin {
            Origin::Temporary => true,
            Origin::Variable(id) if summary.is_private(id) => {
                let mut others =
                    call.arguments.iter().enumerate().filter(|each| Some(each.0) != through);
                !others.any(|(_, other)| summary.mentions(other, id))
            }
            _ => false,
        };
        same_layout && !self.has_status(call) && unobserved()
    }
}
