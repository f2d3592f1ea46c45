//! Propagates constants, and computes each value and tests each condition only once.

use super::clean_cfg::{clean_cfg, remove_unreachable};
use super::combine::combine;
use super::dead_code::remove_dead_code;
use crate::analysis::Dominators;
use crate::fold::{Folded, fold};
use crate::{
    BinaryOp, Block, Body, Cfg, Constant, Cursor, Inst, Module, Op, Terminator, Type, UnaryOp,
    Value,
};
use rustc_hash::FxHashMap;

/// A round that decides a branch often enables another, but a long chain of them is rare.
const MAX_ROUNDS: usize = 4;

/// The cheap clean-up that every level gets.
pub(crate) fn tidy(body: &mut Body) {
    for block in remove_unreachable(body).order() {
        body.rewrite(*block, fold_inst);
    }
    body.resolve_aliases();
    clean_cfg(body);
    remove_dead_code(body);
}

pub(crate) fn simplify(module: &Module, body: &mut Body) {
    for _ in 0..MAX_ROUNDS {
        let cfg = remove_unreachable(body);
        let dominators = Dominators::new(&cfg);
        let (values, truths, tested) = Default::default();
        let mut numbering = Numbering { module, dominators: &dominators, values, truths, tested };
        dominators.preorder().iter().for_each(|&block| numbering.block(body, &cfg, block));
        body.resolve_aliases();
        remove_dead_code(body);
        let changed = clean_cfg(body);
        remove_dead_code(body);
        if !changed {
            break;
        }
    }
}

/// Says whether the instruction stays.
fn fold_inst(cursor: &mut Cursor, inst: Inst) -> bool {
    let mut op = std::mem::replace(&mut cursor.body.insts[inst].op, Op::Site);
    let folded = fold(cursor.body, &mut op);
    cursor.body.insts[inst].op = op;
    match folded {
        Folded::Kept => true,
        Folded::Value(value) => cursor.replace(inst, value),
        Folded::Nothing => false,
    }
}

/// What is known at a point of a walk of the dominator tree. Each entry names the block from which
/// on it holds; once the walk has left that block's subtree, the entry can be overwritten.
struct Numbering<'a> {
    module: &'a Module,
    dominators: &'a Dominators,
    values: FxHashMap<Op, (Value, Block)>,
    truths: FxHashMap<Value, (bool, Block)>,
    /// The comparisons whose opposite has a known truth.
    tested: FxHashMap<Op, (bool, Block)>,
}

impl Numbering<'_> {
    fn block(&mut self, body: &mut Body, cfg: &Cfg, block: Block) {
        if let &[from] = cfg.predecessors(block)
            && let Terminator::Branch { condition, then, otherwise } = &body.blocks[from].terminator
            && then.block != otherwise.block
        {
            self.assume(body, block, *condition, then.block == block);
        }
        body.rewrite(block, |cursor, inst| self.inst(cursor, inst));
        let mut terminator = std::mem::take(&mut body.blocks[block].terminator);
        terminator.map_operands(|value| self.known(body, block, value));
        body.blocks[block].terminator = terminator;
    }

    fn inst(&mut self, cursor: &mut Cursor, inst: Inst) -> bool {
        let block = cursor.block;
        let mut op = cursor.body.insts[inst].op.clone();
        op.map_operands(|value| self.known(cursor.body, block, value));
        cursor.body.insts[inst].op = op;
        if !fold_inst(cursor, inst) {
            return false;
        }
        let (module, op) = (self.module, cursor.body.insts[inst].op.clone());
        if let Some(value) = combine(module, cursor, inst, &mut |cursor, op| self.emit(cursor, op))
        {
            return cursor.replace(inst, value);
        }
        if let Op::Check { condition, .. } = op {
            self.assume(cursor.body, block, condition, true);
        } else if op.is_pure() {
            if let Some(value) = self.find(cursor.body, block, &op) {
                return cursor.replace(inst, value);
            }
            self.values.insert(op, (cursor.body.insts[inst].results[0], block));
        }
        true
    }

    /// The value of a new pure operation.
    fn emit(&mut self, cursor: &mut Cursor, op: Op) -> Value {
        let ty = cursor.body.result_type(&op);
        let inst = cursor.body.add_inst(op, ty.as_slice(), cursor.position);
        if self.inst(cursor, inst) {
            cursor.body.blocks[cursor.block].insts.push(inst);
        }
        cursor.body.resolve(cursor.body.insts[inst].results[0])
    }

    fn find(&self, body: &mut Body, block: Block, op: &Op) -> Option<Value> {
        match self.holds(block, self.tested.get(op)) {
            Some(truth) => Some(body.constant(Constant::Bool(truth))),
            None => self.holds(block, self.values.get(op)),
        }
    }

    /// A constant for a Bool whose truth is known, and otherwise the value itself.
    fn known(&self, body: &mut Body, block: Block, value: Value) -> Value {
        let value = body.resolve(value);
        let truth = (body.ty(value) == Type::Bool).then(|| self.truths.get(&value)).flatten();
        self.holds(block, truth).map_or(value, |truth| body.constant(Constant::Bool(truth)))
    }

    fn holds<T: Copy>(&self, block: Block, entry: Option<&(T, Block)>) -> Option<T> {
        entry.filter(|&&(_, from)| self.dominators.dominates(from, block)).map(|&(fact, _)| fact)
    }

    fn assume(&mut self, body: &Body, block: Block, condition: Value, truth: bool) {
        let mut pending = vec![(condition, truth)];
        while let Some((value, truth)) = pending.pop() {
            if body.as_constant(value).is_some()
                || self.holds(block, self.truths.get(&value)).is_some()
            {
                continue;
            }
            self.truths.insert(value, (truth, block));
            match (body.op(value), truth) {
                (Some(&Op::Unary(UnaryOp::Not, opposite)), _) => pending.push((opposite, !truth)),
                (Some(&Op::Binary(BinaryOp::And, a, b)), true)
                | (Some(&Op::Binary(BinaryOp::Or, a, b)), false) => {
                    pending.extend([(a, truth), (b, truth)]);
                }
                (Some(&Op::Compare(condition, a, b)), _)
                    if let Some(opposite) = condition.negated() =>
                {
                    self.tested.insert(Op::Compare(opposite, a, b), (!truth, block));
                }
                _ => {}
            }
        }
    }
}
