//! Turns `if i < n { i += 1; repeat }` into `i += 1; if i <= n { repeat }`, which takes one branch
//! for each iteration instead of two.

use crate::analysis::{Given, Ranges, Shape};
use crate::{BinaryOp, Block, Body, Condition, Op, Terminator, Value};

pub(crate) fn step_counters_early(body: &mut Body, given: Given) {
    let shape = Shape::new(body);
    if shape.loops.outer_first().next().is_some() {
        let ranges = Ranges::new(body, &shape.cfg, &shape.dominators, given);
        for &block in shape.cfg.order() {
            step_early(body, &shape, &ranges, block);
        }
    }
}

/// Gives up, with `None`, at the first thing that does not fit the pattern.
fn step_early(body: &mut Body, shape: &Shape, ranges: &Ranges, block: Block) -> Option<()> {
    let Terminator::Branch { condition, then, otherwise } = &body.blocks[block].terminator else {
        return None;
    };
    let &Op::Compare(test, left, right) = body.op(*condition)? else { return None };
    let around = shape.loops.innermost(block)?;
    let (latch, negated) =
        match [then, otherwise].map(|edge| shape.loops.contains(around, edge.block)) {
            [true, false] => (then.block, false),
            [false, true] => (otherwise.block, true),
            _ => return None,
        };
    let &step =
        body.blocks[latch].insts.first().filter(|_| shape.cfg.predecessors(latch).len() == 1)?;
    let Op::Binary(BinaryOp::Add, counter, amount) = body.insts[step].op else { return None };
    let test = if negated { test.negated()? } else { test };
    let (test, end) = about(counter, test, left, right)?;
    let reach = ranges.of(body, counter);
    let test = match (test, body.as_int(amount)?) {
        (Condition::SLt, 1) if reach.high < i64::MAX => Condition::SLe,
        (Condition::SGt, -1) if reach.low > i64::MIN => Condition::SGe,
        _ => return None,
    };
    let test = if negated { test.negated()? } else { test };

    body.blocks[latch].insts.remove(0);
    body.blocks[block].insts.push(step);
    let stepped = body.insts[step].results[0];
    let later = body.at_end(block).value(Op::Compare(test, stepped, end));
    if let Terminator::Branch { condition, .. } = &mut body.blocks[block].terminator {
        *condition = later;
    }
    Some(())
}

/// A comparison as `subject test other`, if it is one of `subject`.
fn about(subject: Value, test: Condition, left: Value, right: Value) -> Option<(Condition, Value)> {
    if left == subject {
        Some((test, right))
    } else {
        (right == subject).then_some((test.swapped(), left))
    }
}
