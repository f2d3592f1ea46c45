//! Rewrites that need new instructions, or a view of the module.

use crate::{
    Base, BinaryOp, Body, Callee, Constant, Contents, Cursor, Inst, Module, Op, Scalar, Type,
    UnaryOp, Value,
};

/// Gives the value of a new operation, itself simplified.
pub(super) type Emit<'a> = dyn FnMut(&mut Cursor, Op) -> Value + 'a;

/// A better value for the result of `inst`, if there is one. A callee is improved in place.
pub(super) fn combine(
    module: &Module,
    cursor: &mut Cursor,
    inst: Inst,
    emit: &mut Emit,
) -> Option<Value> {
    match cursor.body.insts[inst].op {
        Op::Load { scalar, address, offset: 0 } => {
            let constant = read_constant(module, cursor.body.as_constant(address)?, scalar)?;
            Some(cursor.body.constant(constant))
        }
        Op::Binary(BinaryOp::PtrAdd, pointer, index) => pull_offset(cursor, pointer, index, emit),
        Op::Binary(BinaryOp::And, value, mask) => {
            // The mask drops every bit that a sign extension would set.
            let (bits, inner) = match *cursor.body.op(value)? {
                Op::Unary(UnaryOp::Sext8, inner) => (8, inner),
                Op::Unary(UnaryOp::Sext16, inner) => (16, inner),
                Op::Unary(UnaryOp::Sext32, inner) => (32, inner),
                _ => return None,
            };
            let drops = cursor.body.as_int(mask)? >> bits == 0;
            drops.then(|| emit(cursor, Op::Binary(BinaryOp::And, inner, mask)))
        }
        Op::Call { .. } | Op::StackFits(_) => {
            make_direct(module, cursor.body, inst);
            None
        }
        _ => None,
    }
}

/// Moves the constant parts of `pointer + index` outermost, where a load or store absorbs them and
/// neighbouring elements and fields share the rest.
fn pull_offset(
    cursor: &mut Cursor,
    pointer: Value,
    index: Value,
    emit: &mut Emit,
) -> Option<Value> {
    if cursor.body.as_constant(index).is_some() {
        return None;
    }
    let (start, first) = match cursor.body.as_constant(pointer) {
        Some(Constant::Address(base, offset)) => {
            (cursor.body.constant(Constant::Address(base, 0)), offset)
        }
        _ => constant_operand(cursor.body, BinaryOp::PtrAdd, pointer).unwrap_or((pointer, 0)),
    };
    let (rest, second) = split_index(cursor, index, emit).unwrap_or((index, 0));
    (start != pointer || rest != index).then(|| {
        let sum = emit(cursor, Op::Binary(BinaryOp::PtrAdd, start, rest));
        let offset = cursor.body.int(first.wrapping_add(second));
        emit(cursor, Op::Binary(BinaryOp::PtrAdd, sum, offset))
    })
}

/// Writes `(x + a) * b` as `x * b` and the constant `a * b`.
fn split_index(cursor: &mut Cursor, index: Value, emit: &mut Emit) -> Option<(Value, i64)> {
    let &Op::Binary(operator, left, right) = cursor.body.op(index)? else { return None };
    let number = cursor.body.as_int(right)?;
    let scale = match operator {
        BinaryOp::Add => return Some((left, number)),
        BinaryOp::Mul => number,
        BinaryOp::Shl => 1_i64.wrapping_shl(number as u32),
        _ => return None,
    };
    let (variable, addend) = constant_operand(cursor.body, BinaryOp::Add, left)?;
    Some((emit(cursor, Op::Binary(operator, variable, right)), addend.wrapping_mul(scale)))
}

/// The operands of `value` if it is `operator` with a constant on the right.
fn constant_operand(body: &Body, operator: BinaryOp, value: Value) -> Option<(Value, i64)> {
    match *body.op(value)? {
        Op::Binary(found, left, right) if found == operator => Some((left, body.as_int(right)?)),
        _ => None,
    }
}

fn make_direct(module: &Module, body: &mut Body, inst: Inst) {
    if let Some(Callee::Indirect(address, signature)) = body.insts[inst].op.callee()
        && let Some(Constant::Address(Base::Function(function), 0)) = body.as_constant(*address)
        && module.functions[function].signature == **signature
        && let Op::Call { callee, .. } | Op::StackFits(callee) = &mut body.insts[inst].op
    {
        *callee = Callee::Direct(function);
    }
}

/// What a load from constant data gives.
fn read_constant(module: &Module, address: Constant, scalar: Scalar) -> Option<Constant> {
    /// A table of more addresses than this is not searched.
    const MAX_RELOCATIONS: usize = 256;
    let Constant::Address(Base::Data(data), offset) = address else { return None };
    let (data, size) = (&module.data[data], scalar.bytes(module.pointer_bytes));
    let (start, relocations) = (u64::try_from(offset).ok()?, data.contents.relocations());
    if data.writable || start + size > data.contents.size() || relocations.len() > MAX_RELOCATIONS {
        return None;
    }
    let overlaps = |at: u64| at < start + size && start < at + u64::from(module.pointer_bytes);
    if let Some(link) = relocations.iter().find(|link| overlaps(link.offset)) {
        let whole = scalar == Scalar::Ptr && link.offset == start;
        return whole.then_some(Constant::Address(link.target, link.addend));
    }
    let bits = match &data.contents {
        Contents::Zeroed(_) => 0,
        Contents::Bytes(bytes, _) => scalar.decode(&bytes[start as usize..][..size as usize]),
    };
    Some(match scalar.ty() {
        Type::Bool => Constant::Bool(bits != 0),
        Type::Int => Constant::Int(bits),
        Type::Ptr => (bits == 0).then_some(Constant::Null)?,
        Type::F32 => Constant::F32(bits as u32),
        Type::F64 => Constant::F64(bits as u64),
    })
}
