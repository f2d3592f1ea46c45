//! Values and their operations (clause 5, 6.20.3).

use crate::assign::Shape;
use crate::function::Function;
use crate::place::{Operand, Origin, Place};
use crate::representation::Representation;
use crate::search::has_effects;
use chill_abi::Status;
use chill_middle::{self as ir, Edge, Type, UnaryOp};
use chill_model::{Arithmetic, LocationKind, Logic, ModeId, ModeKind, Monadic, Value, ValueKind};

impl<'p> Function<'_, 'p> {
    /// Evaluates a value, with its dynamic conditions. The operand has the value's mode.
    pub fn value(&mut self, value: &'p Value) -> Operand {
        match &value.kind {
            ValueKind::Constant(constant) => self.constant(value.mode, constant),
            ValueKind::Load(location) => {
                if let LocationKind::Variable(variable) = location.kind
                    && let Some(&counter) = self.counters.get(&variable)
                {
                    return Operand::Scalar(value.mode, counter);
                }
                let place = self.location(location);
                self.read(Place { mode: location.mode, ..place })
            }
            _ => self.at(value.span, |this| this.operation(value)),
        }
    }

    /// Evaluates a value whose mode is a scalar one.
    pub fn scalar(&mut self, value: &'p Value) -> ir::Value {
        self.value(value).scalar()
    }

    /// Evaluates two operands in order, so that the second does not change the first.
    pub fn operands(&mut self, left: &'p Value, right: &'p Value) -> [Operand; 2] {
        let mut first = self.value(left);
        if matches!(first, Operand::Memory(_)) && has_effects(right) {
            first = self.snapshot(first);
        }
        [first, self.value(right)]
    }

    /// Goes one of two ways on a boolean value.
    pub fn branch_on(&mut self, condition: &'p Value, then: ir::Block, otherwise: ir::Block) {
        match &condition.kind {
            ValueKind::Logic { operator: operator @ (Logic::And | Logic::Or), left, right } => {
                let undecided = self.code.block();
                match operator {
                    Logic::And => self.branch_on(left, undecided, otherwise),
                    _ => self.branch_on(left, then, undecided),
                }
                self.code.switch_to(undecided);
                self.branch_on(right, then, otherwise);
            }
            ValueKind::Monadic { operator: Monadic::Not, operand } => {
                self.branch_on(operand, otherwise, then);
            }
            _ => {
                let truth = self.scoped(|this| this.scalar(condition));
                self.code.branch(truth, then, otherwise);
            }
        }
    }

    /// Goes on only if a boolean value is true.
    pub fn test(&mut self, condition: &'p Value, otherwise: ir::Block) {
        let then = self.code.block();
        self.branch_on(condition, then, otherwise);
        self.code.switch_to(then);
    }

    fn operation(&mut self, value: &'p Value) -> Operand {
        let mode = value.mode;
        let scalar = match &value.kind {
            ValueKind::Constant(_) | ValueKind::Load(_) => return self.value(value),
            ValueKind::Target => {
                return self.read(self.target.expect("an assigning operator is being lowered"));
            }
            ValueKind::Reference(location) => {
                let place = self.location(location);
                return self.reference(place, mode);
            }
            ValueKind::Logic { operator, left, right } => {
                return self.logic(value, *operator, left, right);
            }
            ValueKind::Concatenate(_) => {
                let string = self.modes.string(mode).expect("a concatenation is a string");
                return self.concatenate(value, string.element);
            }
            ValueKind::Monadic { operator, operand } => {
                return self.monadic(*operator, operand, mode);
            }
            ValueKind::PowersetTuple(entries) if self.modes.scalar(mode).is_some() => {
                let members = self.members(entries, mode);
                self.mask_of_members(&members, mode)
            }
            ValueKind::PowersetTuple(_) | ValueKind::ArrayTuple(_) | ValueKind::StructTuple(_) => {
                return self.value_as(value, mode);
            }
            ValueKind::If { .. } | ValueKind::Case(_) => return self.conditional(value, None),
            ValueKind::Call(call) => return self.value_call(call, mode),
            ValueKind::Allocate(allocation) => return self.allocate(allocation, mode),
            ValueKind::Register(register) => return self.read_register(register),
            ValueKind::Io(call) => return self.io_value(call, mode),
            ValueKind::Arithmetic { operator, left, right } => {
                self.arithmetic(*operator, left, right, mode)
            }
            ValueKind::Compare { operator, left, right } => self.comparison(*operator, left, right),
            ValueKind::Member { element, powerset } => self.membership(element, powerset),
            ValueKind::Start { process, arguments, copy } => {
                self.start(*process, arguments, copy.as_deref())
            }
            ValueKind::Inquiry(inquiry, arguments) => self.inquiry(*inquiry, arguments, mode),
            ValueKind::This => self.own_instance(),
            ValueKind::Length(location) => {
                let place = self.location(location);
                self.length(place)
            }
            ValueKind::Extent(location) => {
                let place = self.location(location);
                self.extent(place)
            }
            ValueKind::Size { mode, extent } => {
                let extent = self.checked_extent(*mode, extent);
                self.size(*mode, Some(extent))
            }
            ValueKind::Duration { count, unit } => self.duration(count, *unit),
            ValueKind::AbsoluteTime(components) => self.absolute_time(components),
        };
        Operand::Scalar(mode, scalar)
    }

    fn arithmetic(
        &mut self,
        operator: Arithmetic,
        left: &'p Value,
        right: &'p Value,
        mode: ModeId,
    ) -> ir::Value {
        let (left, right) = (self.value(left), self.value(right));
        if let Some(float) = self.modes.float(mode) {
            return self.float_arithmetic(operator, float.width, left, right);
        }
        let (left, right) = (self.number_of(left), self.number_of(right));
        self.integer_arithmetic(operator, mode, left, right)
    }

    fn logic(
        &mut self,
        value: &'p Value,
        operator: Logic,
        left: &'p Value,
        right: &'p Value,
    ) -> Operand {
        let (modes, mode) = (self.modes, value.mode);
        if modes.discrete(mode).is_some() && operator != Logic::Xor {
            return Operand::Scalar(mode, self.passes(|this, failed| this.test(value, failed)));
        }
        let operands = self.operands(left, right);
        match modes[mode].kind {
            ModeKind::Powerset { .. } => self.powerset_logic(operator, operands, mode),
            ModeKind::String(_) => self.bit_logic(operator, operands, mode),
            _ => {
                let [left, right] = operands.map(Operand::scalar);
                Operand::Scalar(mode, self.combine(operator, left, right))
            }
        }
    }

    fn monadic(&mut self, operator: Monadic, operand: &'p Value, mode: ModeId) -> Operand {
        if operator == Monadic::Assign {
            return match self.modes[mode].dynamic {
                true => Operand::Memory(self.new_location(operand, mode)),
                false => self.value_as(operand, mode),
            };
        }
        let operand = self.value(operand);
        match (operator, &self.modes[mode].kind) {
            (Monadic::Convert, _) => self.convert(operand, mode),
            (Monadic::Reinterpret, _) => self.reinterpret(operand, mode),
            (Monadic::Not, ModeKind::Powerset { .. }) => self.complement(operand, mode),
            (Monadic::Not, ModeKind::String(_)) => self.invert_bits(operand, mode),
            (Monadic::Not, _) => Operand::Scalar(mode, self.not(operand.scalar())),
            (Monadic::Math(routine), ModeKind::Float(float)) => {
                Operand::Scalar(mode, self.math(routine, float.width, operand.scalar()))
            }
            (_, ModeKind::Float(float)) => {
                let sign = if operator == Monadic::Abs { UnaryOp::FAbs } else { UnaryOp::FNeg };
                let value = self.with_width(operand.scalar(), float.width);
                Operand::Scalar(mode, self.code.unary(sign, value))
            }
            _ => {
                let representation = self.discrete_monadic(operator, operand, mode);
                self.discrete(mode, representation)
            }
        }
    }

    fn discrete_monadic(&mut self, operator: Monadic, operand: Operand, mode: ModeId) -> ir::Value {
        match operator {
            Monadic::Max | Monadic::Min => self.extreme_member(operand, operator == Monadic::Max),
            Monadic::Card => {
                let count = self.cardinality(operand);
                self.confine(count, self.modes.bounds(mode), Status::OVERFLOW).value
            }
            _ => {
                let number = self.number_of(operand);
                match operator {
                    Monadic::Succ => self.neighbour(mode, number, 1),
                    Monadic::Pred => self.neighbour(mode, number, -1),
                    Monadic::Abs => self.absolute(mode, number),
                    _ => self.negate(mode, number),
                }
            }
        }
    }

    /// A conditional expression (5.3.2). If its mode is dynamic, each alternative is assigned to
    /// the shape of the target where that is given, and otherwise keeps its own extent.
    pub fn conditional(&mut self, value: &'p Value, target: Option<&Shape>) -> Operand {
        let (mode, after) = (value.mode, self.code.block());
        let join = |this: &mut Self, words: &[ir::Value]| this.code.jump(Edge::new(after, words));
        let operand = if let Some(scalar) = self.modes.scalar(mode) {
            self.choose(value, |this, chosen| {
                let result = this.scoped(|this| this.value_as(chosen, mode).scalar());
                join(this, &[result]);
            });
            Operand::Scalar(mode, self.code.block_param(after, scalar.ty()))
        } else if self.modes[mode].dynamic && target.is_none() {
            self.choose(value, |this, chosen| {
                let place = this.new_location(chosen, mode);
                let words = [this.address(place), this.extent(place)];
                join(this, &words);
            });
            let [address, extent] =
                [Type::Ptr, Type::Int].map(|ty| self.code.block_param(after, ty));
            Operand::Memory(self.with_mode(
                self.place(mode, address, Origin::Temporary),
                mode,
                extent,
            ))
        } else {
            let shape = target.cloned().unwrap_or_else(|| mode.into());
            let place = self.temporary(shape.mode, shape.extent);
            self.store_tags(place, &shape.tags);
            self.assign(place, value);
            return Operand::Memory(place);
        };
        self.code.unreachable();
        self.code.switch_to(after);
        operand
    }
}
