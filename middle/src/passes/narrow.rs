//! Uses the ranges of integers to remove checks and extensions, and to cheapen divisions.

use super::clean_cfg::remove_unreachable;
use crate::analysis::{Dominators, Given, Interval, Ranges, first_three};
use crate::{
    BinaryOp, Block, Body, Condition, Constant, Cursor, Inst, Op, Scalar, Terminator, Type,
    UnaryOp, Value,
};

/// Whether a division by a constant may become a multiplication, which hides its range.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Divisions {
    Keep,
    Expand,
}

pub(crate) fn narrow(body: &mut Body, given: Given, divisions: Divisions) {
    let cfg = remove_unreachable(body);
    let ranges = Ranges::new(body, &cfg, &Dominators::new(&cfg), given);
    for &block in cfg.order() {
        body.rewrite(block, |cursor, inst| narrow_inst(cursor, inst, &ranges, divisions));
        narrow_terminator(body, block, first_three(&ranges.terminators[block])[0]);
    }
    body.resolve_aliases();
}

/// Says whether the instruction stays.
fn narrow_inst(cursor: &mut Cursor, inst: Inst, ranges: &Ranges, divisions: Divisions) -> bool {
    let (data, operands @ [a, b, _]) =
        (&cursor.body.insts[inst], first_three(&ranges.operands[inst]));
    if let Op::Check { .. } = data.op {
        return a != Interval::point(1);
    } else if !data.op.is_pure() {
        return true;
    } else if let Some(number) = ranges.defined[data.results[0]].as_point() {
        let is_bool = cursor.body.ty(data.results[0]) == Type::Bool;
        let constant = if is_bool { Constant::Bool(number == 1) } else { Constant::Int(number) };
        return cursor.replace_by_constant(inst, constant);
    }
    let fits = |scalar| Interval::of(scalar).contains(a);
    let better = match data.op {
        Op::Unary(UnaryOp::Sext8, value) if fits(Scalar::I8) => Some(value),
        Op::Unary(UnaryOp::Sext16, value) if fits(Scalar::I16) => Some(value),
        Op::Unary(UnaryOp::Sext32, value) if fits(Scalar::I32) => Some(value),
        Op::Unary(UnaryOp::Abs, value) if a.is_natural() => Some(value),
        Op::Binary(BinaryOp::And, value, _) if is_kept_by_mask(a, b) => Some(value),
        Op::Binary(operator, x, y) if operator.is_division() => {
            divide(cursor, operator, [(x, a), (y, b)], divisions)
        }
        Op::InRange { value, low, high } => one_sided(cursor, [value, low, high], operands),
        Op::Select { then, otherwise, .. } => {
            a.as_point().map(|truth| if truth == 1 { then } else { otherwise })
        }
        _ => None,
    };
    better.is_none_or(|value| cursor.replace(inst, value))
}

fn is_kept_by_mask(value: Interval, mask: Interval) -> bool {
    mask.as_point()
        .is_some_and(|mask| value.is_natural() && value.high < 1 << mask.trailing_ones().min(62))
}

/// A range test of which one half must hold is a single comparison.
fn one_sided(
    cursor: &mut Cursor,
    [value, low, high]: [Value; 3],
    [a, b, c]: [Interval; 3],
) -> Option<Value> {
    let comparison = if b.high > c.low {
        return None;
    } else if b.high <= a.low {
        Op::Compare(Condition::SLe, value, high)
    } else if a.high <= c.low {
        Op::Compare(Condition::SGe, value, low)
    } else {
        return None;
    };
    Some(cursor.value(comparison))
}

fn divide(
    cursor: &mut Cursor,
    operator: BinaryOp,
    [(mut x, mut dividend), (y, divisor)]: [(Value, Interval); 2],
    divisions: Divisions,
) -> Option<Value> {
    let constant =
        divisor.as_point().filter(|&number| number > 0 && divisions == Divisions::Expand);
    if let Some(modulus) =
        constant.filter(|_| operator == BinaryOp::FloorMod && !dividend.is_natural())
    {
        // Adding a multiple of the modulus changes nothing, and makes the dividend natural.
        let bias = dividend.low.unsigned_abs().checked_next_multiple_of(modulus as u64)?;
        dividend = dividend.binary(BinaryOp::Add, Interval::point(bias.try_into().ok()?));
        x = cursor.binary_imm(BinaryOp::Add, x, bias as i64);
    }
    if !dividend.is_natural() || !divisor.is_natural() {
        return None;
    }
    let is_quotient = matches!(operator, BinaryOp::SDiv | BinaryOp::UDiv);
    let unsigned = if is_quotient { BinaryOp::UDiv } else { BinaryOp::URem };
    if !is_quotient && dividend.high < divisor.low {
        return Some(x);
    }
    let expanded = constant.filter(|number| number.count_ones() > 1).and_then(|number| {
        if is_quotient {
            quotient(cursor, x, dividend.high, number)
        } else {
            remainder(cursor, x, dividend.high, number)
        }
    });
    expanded.or_else(|| (operator != unsigned).then(|| cursor.value(Op::Binary(unsigned, x, y))))
}

/// `x / divisor` for `x` from 0 to `most`, if one 64-bit multiplication can give it.
fn quotient(cursor: &mut Cursor, x: Value, most: i64, divisor: i64) -> Option<Value> {
    let (most, divisor) = (most as u128, divisor as u128);
    let factor = |shift: u32| (1_u128 << shift).div_ceil(divisor);
    // The factor's rounding error, times any `x`, must stay below one unit of the result.
    let shift =
        (0..64).find(|&shift| (factor(shift) * divisor - (1 << shift)) * most < 1 << shift)?;
    u64::try_from(factor(shift) * most).ok()?;
    let product = cursor.binary_imm(BinaryOp::Mul, x, factor(shift) as i64);
    Some(cursor.binary_imm(BinaryOp::UShr, product, shift.into()))
}

fn remainder(cursor: &mut Cursor, x: Value, most: i64, divisor: i64) -> Option<Value> {
    if most / 2 < divisor {
        let limit = cursor.body.int(divisor);
        let condition = cursor.value(Op::Compare(Condition::SLt, x, limit));
        let otherwise = cursor.binary_imm(BinaryOp::Sub, x, divisor);
        return Some(cursor.value(Op::Select { condition, then: x, otherwise }));
    }
    let quotient = quotient(cursor, x, most, divisor)?;
    let multiple = cursor.binary_imm(BinaryOp::Mul, quotient, divisor);
    Some(cursor.value(Op::Binary(BinaryOp::Sub, x, multiple)))
}

/// Drops the edges that cannot be taken. If the cases cover every value, the last is the default.
fn narrow_terminator(body: &mut Body, block: Block, selector: Interval) {
    match &mut body.blocks[block].terminator {
        terminator @ Terminator::Branch { .. } => {
            let decided = selector
                .as_point()
                .and_then(|truth| terminator.edge_for(Constant::Bool(truth == 1)));
            if let Some(edge) = decided {
                *terminator = Terminator::Jump(edge.clone());
            }
        }
        Terminator::Switch { cases, default, .. } => {
            cases.retain(|case| Interval::new(case.low, case.high).meet(selector).is_some());
            let gapless = cases.windows(2).all(|pair| pair[0].high + 1 == pair[1].low);
            let from_start =
                gapless && cases.first().is_some_and(|first| first.low <= selector.low);
            if let Some(last) = cases.pop_if(|last| from_start && selector.high <= last.high) {
                *default = last.edge;
            }
        }
        _ => {}
    }
}
