//! Joins two branches that bound one integer from both sides into a test of its range.

use crate::analysis::Interval;
use crate::{Block, Body, Cfg, Edge, Op, Terminator, Value};

/// A branch on a comparison of an integer with a constant, seen from one of its edges.
struct Test {
    subject: Value,
    /// The values for which `pass` is taken.
    passing: Interval,
    pass: Edge,
    fail: Edge,
}

pub(crate) fn merge_tests(body: &mut Body) {
    let cfg = Cfg::new(body);
    for &block in cfg.order() {
        let pairs = [(true, true), (true, false), (false, true), (false, false)];
        let Some((next, test)) =
            pairs.into_iter().find_map(|sides| merged(body, &cfg, block, sides))
        else {
            continue;
        };
        // The second comparison may have other users.
        let second = std::mem::take(&mut body.blocks[next].insts);
        body.blocks[block].insts.extend(second);
        body.blocks[next].terminator = Terminator::Unreachable;
        let (low, high) = (body.int(test.passing.low), body.int(test.passing.high));
        let condition = body.at_end(block).value(Op::InRange { value: test.subject, low, high });
        body.blocks[block].terminator =
            Terminator::Branch { condition, then: test.pass, otherwise: test.fail };
    }
}

/// The block of the second test, and the test that does both.
fn merged(body: &Body, cfg: &Cfg, block: Block, sides: (bool, bool)) -> Option<(Block, Test)> {
    let first = test(body, block, sides.0)?;
    let (next, data) = (first.pass.block, &body.blocks[first.pass.block]);
    let second = test(body, next, sides.1)?;
    let passing = first.passing.meet(second.passing)?;
    let compares = |inst| matches!(body.insts[inst].op, Op::Compare(..));
    let alone = matches!(data.insts[..], [only] if compares(only))
        && data.params.is_empty()
        && cfg.predecessors(next) == [block];
    (alone && first.subject == second.subject && first.fail == second.fail)
        .then_some((next, Test { passing, ..second }))
}

fn test(body: &Body, block: Block, side: bool) -> Option<Test> {
    let Terminator::Branch { condition, then, otherwise } = &body.blocks[block].terminator else {
        return None;
    };
    let &Op::Compare(order, subject, limit) = body.op(*condition)? else { return None };
    let (order, pass, fail) =
        if side { (order, then, otherwise) } else { (order.negated()?, otherwise, then) };
    let limit = body.as_int(limit).filter(|_| order.is_signed_order())?;
    let passing = Interval::FULL.satisfying(order, Interval::point(limit))?;
    Some(Test { subject, passing, pass: pass.clone(), fail: fail.clone() })
}
