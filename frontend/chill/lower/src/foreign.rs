//! Calls to and from foreign code, by the C convention.
//!
//! An external procedure is an ordinary one whose body calls the import, and an export is a
//! function of its own that calls the procedure. So no other call has to know of either.

use crate::function::Function;
use crate::place::Operand;
use crate::representation::{Representation, low_bits};
use chill_abi::{Service, Status};
use chill_middle::{self as ir, Builder, Condition, Linkage, Scalar, Type};
use chill_model::{ModeId, Modes, Parameter, Passing, Routine, Signature};

/// The stack that foreign code may use, unless a directive says otherwise.
const FOREIGN_STACK: u64 = 64 << 10;

impl<'p> Function<'_, 'p> {
    /// The body of an external procedure.
    pub fn call_import(&mut self, routine: &Routine, symbol: &str) {
        let signature = self.modes.signature(routine.signature);
        let stack = *self.program.directed.stacks.get(&self.routine).unwrap_or(&FOREIGN_STACK);
        let import = self.declare_foreign(
            signature,
            symbol,
            Linkage::Import { symbol: symbol.into(), stack },
        );
        let mut arguments = Vec::new();
        for (&id, parameter) in routine.parameters.iter().zip(&signature.parameters) {
            let place = self.variable(id);
            arguments.push(match parameter.passing {
                Passing::Loc => self.address(place),
                _ => {
                    let value = self.load(place);
                    self.outgoing(parameter.mode, value)
                }
            });
        }
        let results = self.checked_call(ir::Callee::Direct(import), &arguments);
        if self.unit.options.checks {
            // No handler takes this, because whatever lies below the stack has been damaged.
            let intact = self.code.service(Service::StackIntact, &[])[0];
            let (intact, overrun) = (self.is_nonzero(intact), self.word(Status::SPACEFAIL.0));
            self.code.check(intact, overrun);
        }
        if let Some(result) = self.result {
            let value = self.incoming(result.mode, results[0]);
            self.write(result, Operand::Scalar(result.mode, value));
        }
    }

    /// Defines the function through which foreign code calls this procedure.
    pub fn export(mut self, symbol: &str) {
        let signature = self.modes.signature(self.program.routines[self.routine].signature);
        let export =
            self.declare_foreign(signature, symbol, Linkage::Export { symbol: symbol.into() });
        self.code =
            Builder::new(&self.unit.module.functions[export].signature, self.code.position());
        let words = self.code.params().to_vec().into_iter().zip(&signature.parameters);
        let arguments: Vec<_> =
            words.map(|(word, &parameter)| self.incoming_argument(parameter, word)).collect();
        // A time interrupt cannot unwind the frames of the caller.
        let waits = self.unit.summary.effects(Some(self.routine)).times_out;
        let timers = waits.then(|| self.code.service(Service::TimersSuspend, &[]));
        // Nothing could take SPACEFAIL here, so the check before each import allows for this call.
        let callee = ir::Callee::Direct(self.unit.functions[self.routine]);
        let results = self.code.call(&self.unit.module, callee, &arguments);
        let mut results = self.outcome(self.routine, results);
        if let Some(timers) = timers {
            self.code.service(Service::TimersResume, &timers);
        }
        if let Some(result) = signature.result {
            results[0] = self.outgoing(result.mode, results[0]);
        }
        self.code.ret(&results);
        self.unit.module.define_function(export, self.code.finish());
    }

    fn declare_foreign(
        &mut self,
        signature: &Signature,
        symbol: &str,
        linkage: Linkage,
    ) -> ir::FuncId {
        let params = signature.parameters.iter().map(|parameter| match parameter.passing {
            Passing::Loc => Type::Ptr,
            _ => foreign_type(self.modes, parameter.mode),
        });
        let results = signature.result.map(|result| foreign_type(self.modes, result.mode));
        let types =
            ir::Signature { params: params.collect(), results: results.into_iter().collect() };
        let function = self.unit.module.declare_function(format!("{symbol}.foreign"), types);
        self.unit.module.functions[function].linkage = linkage;
        function
    }

    /// RISC-V extends the sign of 32 bits, even unsigned ones. The others ignore the upper half.
    fn outgoing(&mut self, mode: ModeId, value: ir::Value) -> ir::Value {
        match self.modes.scalar(mode) {
            Some(Scalar::Bool) => self.bits_of_scalar(value),
            Some(Scalar::U32) => self.code.wrap(Scalar::I32, value),
            _ => value,
        }
    }

    fn incoming_argument(&mut self, parameter: Parameter, word: ir::Value) -> ir::Value {
        if parameter.passing != Passing::Loc {
            return self.incoming(parameter.mode, word);
        }
        let refers = self.is_nonzero(word);
        self.insist(refers, Status::EMPTY);
        word
    }

    /// The register's bits beyond the mode may be anything, and the value may be outside the mode.
    fn incoming(&mut self, mode: ModeId, word: ir::Value) -> ir::Value {
        let (value, valid) = match self.modes.scalar(mode) {
            Some(Scalar::Bool) => {
                let byte = self.code.wrap(Scalar::U8, word);
                return self.is_nonzero(byte);
            }
            _ if self.holds_bits(mode) => {
                return self.mask(word, low_bits(self.modes.occupancy(mode)));
            }
            Some(scalar) if let Some(discrete) = self.modes.discrete(mode) => {
                let value = self.code.wrap(scalar, word);
                (value, self.code.in_range_imm(value, discrete.low as i64, discrete.high as i64))
            }
            Some(scalar) if let Some(float) = self.modes.float(mode) => {
                let [low, high] = [float.low, float.high].map(|bound| match scalar {
                    Scalar::F32 => self.code.constant(bound as f32),
                    _ => self.code.constant(bound),
                });
                let above = self.code.compare(Condition::FLe, low, word);
                let below = self.code.compare(Condition::FLe, word, high);
                (word, self.and(above, below))
            }
            _ => return word,
        };
        self.insist(valid, Status::RANGEFAIL);
        value
    }
}

fn foreign_type(modes: &Modes, mode: ModeId) -> Type {
    modes.scalar(mode).map(Scalar::ty).filter(|&ty| ty != Type::Bool).unwrap_or(Type::Int)
}
