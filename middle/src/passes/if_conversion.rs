//! Replaces a branch between two short computations by both of them and selects, which cannot be
//! mispredicted.

use crate::{
    BinaryOp, Block, Body, Cfg, Condition, Cursor, Edge, Inst, Op, Terminator, Type, UnaryOp, Value,
};

/// The most instructions in both arms together with the selects.
const MAX_COST: usize = 9;

/// Says whether anything changed.
pub(crate) fn convert_branches(body: &mut Body) -> bool {
    let cfg = Cfg::new(body);
    let cold = cfg.cold_blocks(body);
    let mut changed = false;
    for &block in cfg.order().iter().rev().filter(|&&block| !cold[block]) {
        let Terminator::Branch { condition, then, otherwise } = &body.blocks[block].terminator
        else {
            continue;
        };
        let (condition, arms) =
            (*condition, [then, otherwise].map(|edge| Arm::new(body, &cfg, edge)));
        if is_worthwhile(body, &arms) {
            convert(body, block, condition, arms);
            changed = true;
        }
    }
    changed
}

/// What runs on one side of a branch, and where that leads.
struct Arm {
    block: Option<Block>,
    insts: Vec<Inst>,
    onward: Edge,
}

impl Arm {
    fn new(body: &Body, cfg: &Cfg, edge: &Edge) -> Self {
        let data = &body.blocks[edge.block];
        match &data.terminator {
            Terminator::Jump(onward)
                if cfg.predecessors(edge.block).len() == 1
                    && data.params.is_empty()
                    && !data.cold
                    && data.insts.len() <= MAX_COST =>
            {
                Self { block: Some(edge.block), insts: data.insts.clone(), onward: onward.clone() }
            }
            _ => Self { block: None, insts: Vec::new(), onward: edge.clone() },
        }
    }
}

fn is_worthwhile(body: &Body, [then, otherwise]: &[Arm; 2]) -> bool {
    let differing = then.onward.args.iter().zip(&otherwise.onward.args).filter(|(a, b)| a != b);
    // Not every target can select a float without a branch.
    let selects =
        differing.map(|(&a, _)| (!matches!(body.ty(a), Type::F32 | Type::F64)).then_some(1));
    let insts = then.insts.iter().chain(&otherwise.insts).map(|&inst| match body.insts[inst].op {
        Op::Binary(operator, ..) if operator.is_division() || operator == BinaryOp::FDiv => None,
        Op::Unary(UnaryOp::Sqrt, _) => None,
        Op::Check { .. } => Some(1),
        ref op => op.is_pure().then_some(1),
    });
    then.onward.block == otherwise.onward.block
        && (then.block.is_none() || then.block != otherwise.block)
        && selects.chain(insts).sum::<Option<usize>>().is_some_and(|cost| cost <= MAX_COST)
}

fn convert(body: &mut Body, block: Block, condition: Value, arms: [Arm; 2]) {
    let mut cursor = body.at_end(block);
    for (arm, taken_if) in arms.iter().zip([true, false]) {
        for &inst in &arm.insts {
            if let Op::Check { condition: test, exception } = cursor.body.insts[inst].op {
                let condition = only_if(&mut cursor, condition, taken_if, test);
                cursor.body.insts[inst].op = Op::Check { condition, exception };
            }
            cursor.body.blocks[block].insts.push(inst);
        }
        arm.block.map(|emptied| cursor.body.blocks.remove(emptied));
    }
    let [then, otherwise] = arms.map(|arm| arm.onward);
    let choose = |(&then, &otherwise)| cursor.value(Op::Select { condition, then, otherwise });
    let args = then.args.iter().zip(&otherwise.args).map(choose).collect();
    body.blocks[block].terminator = Terminator::Jump(Edge { block: then.block, args });
}

/// A Bool that is `test` if `condition` equals `taken_if`, and otherwise true. Where it can, it
/// tests a harmless number instead, which is cheaper than combining truths.
fn only_if(cursor: &mut Cursor, condition: Value, taken_if: bool, test: Value) -> Value {
    let choose = |cursor: &mut Cursor, real, harmless| {
        let (then, otherwise) = if taken_if { (real, harmless) } else { (harmless, real) };
        cursor.value(Op::Select { condition, then, otherwise })
    };
    let op = match cursor.body.op(test) {
        Some(&Op::InRange { value, low, high }) => {
            Op::InRange { value: choose(cursor, value, low), low, high }
        }
        Some(&Op::Compare(
            order @ (Condition::SLe | Condition::SGe | Condition::ULe),
            value,
            bound,
        )) => Op::Compare(order, choose(cursor, value, bound), bound),
        _ => {
            let skipped =
                if taken_if { cursor.value(Op::Unary(UnaryOp::Not, condition)) } else { condition };
            Op::Binary(BinaryOp::Or, skipped, test)
        }
    };
    cursor.value(op)
}
