//! The entry to a procedure or process, and the ways out of it (10.4, 10.5).

use crate::convention::{Record, Transfer, alias_bytes};
use crate::frame::{Holding, LINK_OFFSET};
use crate::function::Function;
use crate::place::{Operand, Origin, Place};
use crate::scope::ScopeKind;
use crate::temporary::Storage;
use crate::unit::Unit;
use chill_abi::Status;
use chill_middle::{self as ir, Divisibility, Scalar};
use chill_model::{
    Author, Location, ModeId, Parameter, Passing, ResultSpec, Routine, RoutineId, RoutineKind,
    Signature, Value, VariableId,
};

impl<'p> Function<'_, 'p> {
    pub fn lower(unit: &mut Unit<'p>, id: RoutineId) {
        let routine = &unit.program.routines[id];
        let _span = tracing::debug_span!("routine", name = routine.name.as_str()).entered();
        let mut function = Function::new(unit, id);
        // The entry block is written last, when it is known what must be set up there.
        let start = function.code.block();
        function.code.switch_to(start);
        function.body(routine);
        let last = routine.body.actions.last().map(|action| action.span);
        let end = routine.end.or(last).unwrap_or(routine.span);
        for (status, block) in std::mem::take(&mut function.returns) {
            function.code.switch_to(block);
            function.at(end, |this| this.leave(routine, status));
        }
        function.set_up(start);
        let mut body = function.code.finish();
        body.divisibility = match routine.facts.author {
            Author::Program => Divisibility::Anywhere,
            Author::Compiler => Divisibility::InCallees,
            Author::CompilerAroundCalls => Divisibility::Nowhere,
        };
        unit.module.define_function(unit.functions[id], body);
        if let Some(symbol) = unit.program.directed.exports.get(&id) {
            Function::new(unit, id).export(symbol);
        }
    }

    pub fn set_result(&mut self, value: &'p Value) {
        if let Some(result) = self.result {
            self.assign(result, value);
        }
    }

    pub fn set_result_location(&mut self, location: &'p Location) {
        if let (Some(spec), Some(record)) = (self.own_signature().result, self.result) {
            let place = self.location(location);
            let place = self.conform(place, spec.mode);
            let referable =
                Transfer::of_result(self.modes, spec) == Transfer::Alias { referable: true };
            let words = self.alias_words(place, referable);
            self.store_words(record.base, &words);
        }
    }

    fn own_signature(&self) -> &'p Signature {
        self.modes.signature(self.program.routines[self.routine].signature)
    }

    fn body(&mut self, routine: &'p Routine) {
        let unwinding = self.unit.unwinding(Some(self.routine));
        let procedure = routine.kind == RoutineKind::Procedure;
        for &exception in &self.own_signature().exceptions {
            self.returnable.push(self.unit.status(exception));
        }
        self.returnable.extend((unwinding.stops || !procedure).then_some(Status::STOP));
        self.returnable.extend((unwinding.times_out && procedure).then_some(Status::TIMEOUT));
        // Only the storage that is needed to enter a procedure is the concern of its caller.
        let lasting = self.returnable.len();
        self.returnable.extend((unwinding.lacks_space && procedure).then_some(Status::SPACEFAIL));
        self.open_scope(ScopeKind::Storage(Storage::default()));
        let mut words = self.code.params().to_vec().into_iter();
        self.link_frames(&mut words);
        match routine.kind {
            RoutineKind::Procedure => self.take_parameters(routine, &mut words),
            RoutineKind::Process => self.take_arguments(routine, next(&mut words)),
        }
        if let Some(region) = routine.critical {
            self.enter_region(region);
        }
        self.open_block(&routine.body);
        self.describe_surroundings();
        if let Some(symbol) = self.program.directed.externals.get(&self.routine) {
            self.call_import(routine, symbol);
        }
        self.returnable.truncate(lasting);
        self.actions(&routine.body.actions);
        self.cause(Status::OK);
    }

    fn link_frames(&mut self, words: &mut Words) {
        let link = self.unit.frames.link(self.routine).map(|owner| (owner, next(words)));
        self.frames.extend(link);
        if let Some(bytes) = self.unit.frames.bytes(self.routine) {
            let frame = self.code.slot(bytes, 8);
            self.frames.insert(self.routine, frame);
            if let Some((_, link)) = link {
                self.code.store(Scalar::Ptr, frame, LINK_OFFSET as i32, link);
            }
        }
    }

    fn take_parameters(&mut self, routine: &Routine, words: &mut Words) {
        let signature = self.own_signature();
        self.result = signature.result.map(|result| self.result_place(result, words));
        for (&id, &parameter) in routine.parameters.iter().zip(&signature.parameters) {
            self.take_parameter(id, parameter, words);
        }
    }

    fn result_place(&mut self, result: ResultSpec, words: &mut Words) -> Place {
        let (mode, address) = match Transfer::of_result(self.modes, result) {
            Transfer::Register(_) => (result.mode, self.code.slot(8, 8)),
            Transfer::Address => (result.mode, next(words)),
            Transfer::Alias { referable } => {
                (ModeId::PTR, self.code.slot(alias_bytes(self.modes, result.mode, referable), 8))
            }
        };
        let place = self.place(mode, address, Origin::Temporary);
        self.initialise(place);
        place
    }

    fn take_parameter(&mut self, id: VariableId, parameter: Parameter, words: &mut Words) {
        let first = words.as_slice().first().copied();
        self.place_parameter(id, parameter, words);
        self.describe_parameter(id, parameter, first);
    }

    fn place_parameter(&mut self, id: VariableId, parameter: Parameter, words: &mut Words) {
        let (mode, out) = (parameter.mode, parameter.passing == Passing::Out);
        let place = match Transfer::of_parameter(self.modes, parameter) {
            Transfer::Alias { .. } => {
                let count = 1 + usize::from(self.modes[mode].dynamic);
                let place = self.aliased_place(&Vec::from_iter(words.take(count)), mode, true);
                return self.bind(id, place);
            }
            Transfer::Address if self.unit.frames.holding(id) == Holding::Borrowed => {
                self.settle(id, next(words))
            }
            Transfer::Address => {
                let (copy, argument) =
                    (self.create(id), self.place(mode, next(words), Origin::Constant));
                return self.write(copy, Operand::Memory(argument));
            }
            Transfer::Register(_) if out => self.create(id),
            Transfer::Register(_) => {
                let place = self.create(id);
                return self.store(place, next(words));
            }
        };
        if out {
            self.start_as_declared(id, place);
        }
    }

    /// A process has a copy of its arguments to itself.
    fn take_arguments(&mut self, routine: &Routine, record: ir::Value) {
        let signature = self.own_signature();
        let offsets = Record::of_arguments(self.modes, signature).offsets;
        let parameters = signature.parameters.iter().zip(offsets);
        for (&id, (&parameter, offset)) in routine.parameters.iter().zip(parameters) {
            let address = self.offset(record, offset);
            let words = match Transfer::of_parameter(self.modes, parameter) {
                Transfer::Alias { .. } => self.load_alias(address, parameter.mode, true),
                Transfer::Address => vec![address],
                Transfer::Register(_) => {
                    let value = self.load(self.place(parameter.mode, address, Origin::Temporary));
                    self.code.join_latest();
                    vec![value]
                }
            };
            self.take_parameter(id, parameter, &mut words.into_iter());
        }
    }

    /// Returns with a status. The other results mean something only with `OK`.
    fn leave(&mut self, routine: &Routine, status: Status) {
        if routine.kind == RoutineKind::Process {
            return self.code.ret(&[]);
        }
        let has_status = self.unit.unwinding(Some(self.routine)).needs_status(self.own_signature());
        let mut results = Vec::from_iter(has_status.then(|| self.word(status.0)));
        if status == Status::OK {
            self.load_results(routine, &mut results);
        }
        let function = &self.unit.module.functions[self.unit.functions[self.routine]];
        let undefined = function.signature.results[results.len()..].to_vec();
        results.extend(undefined.into_iter().map(|ty| self.zero(ty)));
        self.code.ret(&results);
    }

    fn load_results(&mut self, routine: &Routine, results: &mut Vec<ir::Value>) {
        let signature = self.own_signature();
        if let (Some(result), Some(place)) = (signature.result, self.result) {
            match Transfer::of_result(self.modes, result) {
                Transfer::Register(_) => results.push(self.load(place)),
                Transfer::Address => {}
                Transfer::Alias { referable } => {
                    results.extend(self.load_alias(place.base, result.mode, referable));
                }
            }
        }
        for (&id, &parameter) in routine.parameters.iter().zip(&signature.parameters) {
            let register =
                matches!(Transfer::of_parameter(self.modes, parameter), Transfer::Register(_));
            if register && parameter.passing != Passing::In {
                let place = self.variable(id);
                results.push(self.load(place));
            }
        }
    }

    /// Writes the entry block. That of the outermost process fills the repetitive static data.
    fn set_up(&mut self, start: ir::Block) {
        self.code.switch_to(self.code.body().entry);
        for mark in std::mem::take(&mut self.pool.marks) {
            self.forget_mark(mark);
        }
        while self.routine == RoutineId::OUTERMOST
            && let Some((data, mode, constant)) = self.unit.unfilled.pop()
        {
            let address = self.code.data_address(data);
            self.put_constant(self.place(mode, address, Origin::Temporary), mode, constant);
        }
        self.code.jump(start);
    }
}

/// The parameters of the function that have not been taken yet.
type Words = std::vec::IntoIter<ir::Value>;

fn next(words: &mut Words) -> ir::Value {
    words.next().expect("the signature has a word for each thing that is passed")
}
