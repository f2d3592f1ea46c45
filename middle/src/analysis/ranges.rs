//! The range of each integer, where it is defined and where it is used.
//!
//! A walk of the dominator tree evaluates each instruction on intervals, sharpened by the branches
//! and checks above it. What a loop carries round is first guessed, then widened until a walk
//! confirms it, and then narrowed by further walks.

use super::conditions::Facts;
use super::{Cfg, Dominators, Given, Interval};
use crate::{Block, Body, Edge, Inst, Op, Terminator, Value};
use cranelift_entity::SecondaryMap;
use smallvec::SmallVec;

/// From this walk on, a bound that still moves is dropped.
const IMPATIENT: usize = 5;
/// At this walk, nothing is assumed of what loops carry.
const HOPELESS: usize = 9;
const NARROWING_WALKS: usize = 2;

pub(crate) type Intervals = SmallVec<[Interval; 3]>;

/// The intervals of a function's Ints and Bools.
#[derive(Default)]
pub(crate) struct Ranges {
    /// Where each value is defined; nothing is recorded for a constant.
    pub defined: SecondaryMap<Value, Interval>,
    /// The operands of each instruction, in order, at that point.
    pub operands: SecondaryMap<Inst, Intervals>,
    /// The same for each terminator, without the arguments of its edges.
    pub terminators: SecondaryMap<Block, Intervals>,
}

impl Ranges {
    pub fn new(body: &Body, cfg: &Cfg, dominators: &Dominators, given: Given) -> Self {
        let headers = cfg.order().iter().filter(|&&block| cfg.is_loop_header(block));
        let carriers: Vec<_> =
            headers.flat_map(|&block| &body.blocks[block].params).copied().collect();
        let walk =
            |carried: &Carried, guess| Walk::new(body, cfg, given, carried, guess).run(dominators);
        let mut carried = Carried::new();
        if carriers.is_empty() {
            return walk(&carried, false).0;
        }
        carried = walk(&carried, true).1;
        for round in 1.. {
            let (ranges, returned) = walk(&carried, false);
            let mut confirmed = true;
            for &param in &carriers {
                let (assumed, found) = (ranges.defined[param], returned[param].unwrap_or_default());
                confirmed &= assumed.contains(found);
                if round >= HOPELESS {
                    carried[param] = Some(Interval::FULL);
                } else if !assumed.contains(found) {
                    carried[param] = Some(widen(assumed, found, round >= IMPATIENT));
                }
            }
            if confirmed {
                carried = returned;
                break;
            }
        }
        for _ in 1..NARROWING_WALKS {
            carried = walk(&carried, false).1;
        }
        walk(&carried, false).0
    }

    /// The interval of any value where it is defined.
    pub fn of(&self, body: &Body, value: Value) -> Interval {
        body.as_int(value).map_or(self.defined[value], Interval::point)
    }
}

/// As many intervals as a pure instruction can have operands.
pub(crate) fn first_three(intervals: &[Interval]) -> [Interval; 3] {
    [0, 1, 2].map(|index| intervals.get(index).copied().unwrap_or_default())
}

/// Moves each bound that failed out to the next one that is likely to hold.
fn widen(assumed: Interval, found: Interval, impatient: bool) -> Interval {
    let Interval { mut low, mut high } = assumed;
    if found.low < low {
        let likely = [0, -1, i32::MIN.into()].into_iter().find(|&bound| bound <= found.low);
        low = likely.filter(|_| !impatient).unwrap_or(i64::MIN);
    }
    if found.high > high {
        let likely =
            [i32::MAX.into(), u32::MAX.into()].into_iter().find(|&bound| bound >= found.high);
        high = likely.filter(|_| !impatient).unwrap_or(i64::MAX);
    }
    Interval::new(low, high)
}

/// What reaches each parameter along some edges.
type Carried = SecondaryMap<Value, Option<Interval>>;

struct Walk<'a> {
    body: &'a Body,
    cfg: &'a Cfg,
    given: Given<'a>,
    facts: Facts<'a>,
    ranges: Ranges,
    /// What the forward edges so far bring, and what the retreating ones are assumed to.
    incoming: Carried,
    /// What the retreating edges are found to bring.
    returned: Carried,
    /// For a block with one predecessor, what entering it says of that one's selector.
    entered_if: SecondaryMap<Block, Option<(Value, Interval)>>,
}

impl<'a> Walk<'a> {
    fn new(body: &'a Body, cfg: &'a Cfg, given: Given<'a>, carried: &Carried, guess: bool) -> Self {
        let (ranges, returned, entered_if) = Default::default();
        let (facts, mut incoming) = (Facts::new(body, guess), carried.clone());
        for (&param, &interval) in body.blocks[body.entry].params.iter().zip(given.params) {
            incoming[param] = Some(interval);
        }
        Self { body, cfg, given, facts, ranges, incoming, returned, entered_if }
    }

    /// The ranges, and what the retreating edges bring.
    fn run(mut self, dominators: &Dominators) -> (Ranges, Carried) {
        let mut scopes = Vec::new();
        for &block in dominators.preorder() {
            while let Some((_, mark)) =
                scopes.pop_if(|(outer, _)| !dominators.dominates(*outer, block))
            {
                self.facts.forget(mark);
            }
            scopes.push((block, self.facts.mark()));
            self.block(block);
        }
        (self.ranges, self.returned)
    }

    fn block(&mut self, block: Block) {
        let data = &self.body.blocks[block];
        if let Some((selector, interval)) = self.entered_if[block] {
            self.facts.assume(selector, interval);
        }
        for &param in &data.params {
            self.ranges.defined[param] =
                self.facts.define(param, self.incoming[param].unwrap_or_default());
        }
        data.insts.iter().for_each(|&inst| self.inst(inst));
        let own = data.terminator.own_operands().iter();
        self.ranges.terminators[block] = own.map(|&value| self.facts.current(value)).collect();
        match &data.terminator {
            Terminator::Jump(edge) => self.edge(block, edge, None),
            Terminator::Branch { condition, then, otherwise } => {
                self.edge(block, then, Some((*condition, Interval::point(1))));
                self.edge(block, otherwise, Some((*condition, Interval::point(0))));
            }
            Terminator::Switch { value, cases, default } => {
                for case in cases {
                    self.edge(
                        block,
                        &case.edge,
                        Some((*value, Interval::new(case.low, case.high))),
                    );
                }
                self.edge(block, default, Some((*value, Interval::FULL)));
            }
            Terminator::Return(_) | Terminator::Fail(_) | Terminator::Unreachable => {}
        }
    }

    fn inst(&mut self, inst: Inst) {
        let data = &self.body.insts[inst];
        let mut operands = Intervals::new();
        data.op.for_each_operand(|value| operands.push(self.facts.current(value)));
        if let Op::Check { condition, .. } = data.op {
            self.facts.assume(condition, Interval::point(1));
        }
        for (index, &result) in data.results.iter().enumerate() {
            self.ranges.defined[result] = match self.given.result(self.body, data, index) {
                Some(interval) => self.facts.define(result, interval),
                None => self.facts.define_result(result, &data.op, first_three(&operands)),
            };
        }
        self.ranges.operands[inst] = operands;
    }

    fn edge(&mut self, from: Block, edge: &Edge, taken_if: Option<(Value, Interval)>) {
        if let Some((selector, interval)) = taken_if
            && self.cfg.predecessors(edge.block).len() == 1
        {
            let earlier = self.entered_if[edge.block].map_or(interval, |(_, earlier)| earlier);
            self.entered_if[edge.block] = Some((selector, interval.join(earlier)));
        }
        let mark = self.facts.mark();
        if let Some((selector, interval)) = taken_if.filter(|_| !edge.args.is_empty()) {
            self.facts.assume(selector, interval);
        }
        let retreating = self.cfg.is_retreating(from, edge.block);
        let reached = if retreating { &mut self.returned } else { &mut self.incoming };
        for (&param, &arg) in self.body.blocks[edge.block].params.iter().zip(&edge.args) {
            let interval = self.facts.current(arg);
            reached[param] =
                Some(reached[param].map_or(interval, |earlier| earlier.join(interval)));
        }
        self.facts.forget(mark);
    }
}
