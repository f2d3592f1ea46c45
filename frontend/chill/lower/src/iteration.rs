//! DO FOR and DO WHILE (6.5).
//!
//! A loop tests once whether it runs at all, and afterwards at the bottom whether its counter has
//! reached the last value. So a counter never leaves its range, and needs no check for overflow.

use crate::emit::Cell;
use crate::function::Function;
use crate::number::{Number, SIGNED};
use crate::place::Place;
use crate::powerset::Cursor;
use chill_abi::Status;
use chill_middle::{self as ir, BinaryOp, Condition};
use chill_model::{Comparison, Enumeration, Iteration, Loop, ModeId, Value, VariableId};

enum Counter {
    Step(Steps),
    Members(Cursor),
    /// The positions of the elements of an array or string.
    Elements(Place, Steps),
}

#[derive(Clone, Copy)]
struct Steps {
    current: Cell,
    start: Number,
    end: Number,
    step: Number,
    down: bool,
    /// The values that the counter can take.
    bounds: (i128, i128),
}

impl<'p> Function<'_, 'p> {
    pub fn repetition(&mut self, repetition: &'p Loop) {
        self.open_block(&repetition.body);
        let iterations = repetition.iterations.iter();
        let mut counters: Vec<_> = iterations.map(|iteration| self.counter(iteration)).collect();
        let exit = self.code.block();
        for counter in &mut counters {
            if let Counter::Step(steps) | Counter::Elements(_, steps) = counter {
                self.begin_steps(steps, exit);
            }
        }
        let head = self.loop_head();
        for (iteration, counter) in repetition.iterations.iter().zip(&counters) {
            self.begin_turn(iteration.counter, counter, exit);
        }
        if let Some(condition) = &repetition.condition {
            self.test(condition, exit);
        }
        self.actions(&repetition.body.actions);
        for counter in &counters {
            if let Counter::Step(steps) | Counter::Elements(_, steps) = counter {
                self.advance(steps, exit);
            }
        }
        self.code.jump(head);
        self.code.switch_to(exit);
        self.close_scope();
    }

    /// Evaluates the expressions of an iteration.
    fn counter(&mut self, iteration: &'p Iteration) -> Counter {
        let down = iteration.down;
        match &iteration.enumeration {
            Enumeration::Step { start, step, end } => {
                let mode = self.program.variables[iteration.counter].mode;
                Counter::Step(self.step_enumeration([start, end], step.as_deref(), down, mode))
            }
            Enumeration::Powerset(powerset) => {
                let set = self.value(powerset);
                let set = self.snapshot(set);
                Counter::Members(self.cursor(set, down))
            }
            Enumeration::Elements(location) => {
                let place = self.location(location);
                let length = self.length(place);
                let limit = i128::from(self.modes.extent(place.mode));
                let last = Number::new(self.plus(length, -1), (-1, limit - 1));
                let (first, step) = (self.literal(0), self.literal(1));
                let (start, end) = if down { (last, first) } else { (first, last) };
                let current = self.cell(start.value);
                Counter::Elements(place, Steps { current, start, end, step, down, bounds: SIGNED })
            }
        }
    }

    fn step_enumeration(
        &mut self,
        [start, end]: [&'p Value; 2],
        step: Option<&'p Value>,
        down: bool,
        mode: ModeId,
    ) -> Steps {
        let start = self.scoped(|this| this.number(start));
        let step = step.map(|step| self.scoped(|this| this.number(step)));
        let end = self.scoped(|this| this.number(end));
        let step = match step {
            Some(step) => self.confine(step, (1, step.domain().1), Status::RANGEFAIL),
            None => self.literal(1),
        };
        let (current, bounds) = (self.cell(start.value), self.modes.bounds(mode));
        Steps { current, start, end, step, down, bounds }
    }

    /// Leaves if the loop does not run at all, and brings its end within the counter's bounds.
    fn begin_steps(&mut self, steps: &mut Steps, exit: ir::Block) {
        let (towards, limit) = match steps.down {
            true => (Comparison::GreaterOrEqual, steps.bounds.0),
            false => (Comparison::LessOrEqual, steps.bounds.1),
        };
        let runs = self.compare_numbers(towards, steps.start, steps.end);
        self.unless_goto(runs, exit);
        self.confine(steps.start, steps.bounds, Status::RANGEFAIL);
        if (steps.down && steps.end.low < limit) || (!steps.down && steps.end.high > limit) {
            let limit = self.literal(limit);
            let inside = self.compare_numbers(towards, steps.end, limit);
            steps.end.value = self.select(inside, steps.end.value, limit.value);
        }
    }

    fn begin_turn(&mut self, variable: VariableId, counter: &Counter, exit: ir::Block) {
        let representation = match *counter {
            Counter::Step(steps) => self.get(steps.current),
            Counter::Members(cursor) => self.next_member(cursor, exit),
            Counter::Elements(place, steps) => {
                let position = self.get(steps.current);
                let element = match self.modes.array(place.mode) {
                    Some(array) => self.array_element(place, array, position),
                    None => {
                        let elements = self.elements_at(place);
                        self.element_at(elements, position)
                    }
                };
                return self.bind(variable, element);
            }
        };
        let place = self.variable(variable);
        let value = self.scalar_of_bits(place.mode, representation);
        self.store(place, value);
        if !self.unit.summary.is_written(variable) {
            self.counters.insert(variable, value);
        }
    }

    fn advance(&mut self, steps: &Steps, exit: ir::Block) {
        let Steps { step, down, bounds, .. } = *steps;
        let current = Number::new(self.get(steps.current), bounds);
        let end = Number::new(steps.end.value, bounds);
        let operator = if down { BinaryOp::Sub } else { BinaryOp::Add };
        let reach = (bounds.0 - step.high, bounds.1 + step.high);
        let (low, high) = if down { (end, current) } else { (current, end) };
        let more = if self.known(step.value) == Some(1) {
            self.compare_numbers(Comparison::Less, low, high)
        } else if SIGNED.0 <= reach.0 && reach.1 <= SIGNED.1 {
            let next = Number::new(self.code.binary(operator, current.value, step.value), reach);
            let (low, high) = if down { (end, next) } else { (next, end) };
            self.compare_numbers(Comparison::LessOrEqual, low, high)
        } else {
            let distance = self.subtract(high.value, low.value);
            self.code.compare(Condition::UGe, distance, step.value)
        };
        self.unless_goto(more, exit);
        let next = self.code.binary(operator, current.value, step.value);
        self.set(steps.current, next);
    }
}
