//! Pure operations.

use super::{Family, Lowerer};
use crate::Error;
use chill_middle::{BinaryOp, Block, Condition, Op, OverflowOp, Scalar, Type, UnaryOp, Value};
use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::types::{F32, F64, I8, I16, I32, I64};
use cranelift_codegen::ir::{self, InstBuilder, MemFlagsData};
use rustc_hash::FxHashMap;

/// The operations of the current block whose overflow is asked for and comes from a flag, with
/// their result and flag once they are emitted.
pub(super) type Flagged = FxHashMap<(BinaryOp, Value, Value), (OverflowOp, Option<[ir::Value; 2]>)>;

type Lowered = Result<ir::Value, Error>;

impl Lowerer<'_, '_> {
    pub(super) fn unary(&mut self, operator: UnaryOp, operand: Value) -> Lowered {
        let (ty, x) = (self.body.ty(operand), self.value(operand)?);
        let (ins, plain) = (self.builder.ins(), MemFlagsData::new());
        Ok(match operator {
            UnaryOp::Neg => ins.ineg(x),
            UnaryOp::Abs => ins.iabs(x),
            UnaryOp::Not if ty == Type::Bool => ins.icmp_imm_u(IntCC::Equal, x, 0),
            UnaryOp::Not => ins.bnot(x),
            UnaryOp::Clz => ins.clz(x),
            UnaryOp::Ctz => ins.ctz(x),
            UnaryOp::Popcnt => ins.popcnt(x),
            UnaryOp::Sext8 => self.sign_extend(I8, x),
            UnaryOp::Sext16 => self.sign_extend(I16, x),
            UnaryOp::Sext32 => self.sign_extend(I32, x),
            UnaryOp::FNeg => ins.fneg(x),
            UnaryOp::FAbs => ins.fabs(x),
            UnaryOp::Sqrt => ins.sqrt(x),
            UnaryOp::BoolToInt => ins.uextend(I64, x),
            UnaryOp::PtrToInt | UnaryOp::IntToPtr => x,
            UnaryOp::SignedToF32 => ins.fcvt_from_sint(F32, x),
            UnaryOp::SignedToF64 => ins.fcvt_from_sint(F64, x),
            UnaryOp::UnsignedToF32 => ins.fcvt_from_uint(F32, x),
            UnaryOp::UnsignedToF64 => ins.fcvt_from_uint(F64, x),
            UnaryOp::FloatToSigned => ins.fcvt_to_sint_sat(I64, x),
            UnaryOp::FloatToUnsigned => ins.fcvt_to_uint_sat(I64, x),
            UnaryOp::F32ToF64 => ins.fpromote(F64, x),
            UnaryOp::F64ToF32 => ins.fdemote(F32, x),
            UnaryOp::FloatToBits if ty == Type::F64 => ins.bitcast(I64, plain, x),
            UnaryOp::FloatToBits => {
                let bits = ins.bitcast(I32, plain, x);
                self.builder.ins().uextend(I64, bits)
            }
            UnaryOp::BitsToF64 => ins.bitcast(F64, plain, x),
            UnaryOp::BitsToF32 => {
                let bits = ins.ireduce(I32, x);
                self.builder.ins().bitcast(F32, plain, bits)
            }
        })
    }

    fn sign_extend(&mut self, from: ir::Type, value: ir::Value) -> ir::Value {
        let narrow = self.builder.ins().ireduce(from, value);
        self.builder.ins().sextend(I64, narrow)
    }

    pub(super) fn binary(&mut self, operator: BinaryOp, left: Value, right: Value) -> Lowered {
        if let Some((_, [result, _])) = self.with_flag(operator, left, right)? {
            return Ok(result);
        }
        let [x, y] = self.operands([left, right])?;
        let ins = self.builder.ins();
        Ok(match operator {
            BinaryOp::Add | BinaryOp::PtrAdd => ins.iadd(x, y),
            BinaryOp::Sub => ins.isub(x, y),
            BinaryOp::Mul => ins.imul(x, y),
            BinaryOp::SDiv => ins.sdiv(x, y),
            BinaryOp::UDiv => ins.udiv(x, y),
            BinaryOp::SRem => ins.srem(x, y),
            BinaryOp::URem => ins.urem(x, y),
            BinaryOp::FloorMod => self.floor_mod(x, y, self.body.as_int(right) > Some(0)),
            BinaryOp::And if self.body.as_int(right) == Some(u32::MAX.into()) => {
                let low = ins.ireduce(I32, x);
                self.builder.ins().uextend(I64, low)
            }
            BinaryOp::And => ins.band(x, y),
            BinaryOp::Or => ins.bor(x, y),
            BinaryOp::Xor => ins.bxor(x, y),
            BinaryOp::Shl => ins.ishl(x, y),
            BinaryOp::UShr => ins.ushr(x, y),
            BinaryOp::SShr => ins.sshr(x, y),
            BinaryOp::FAdd => ins.fadd(x, y),
            BinaryOp::FSub => ins.fsub(x, y),
            BinaryOp::FMul => ins.fmul(x, y),
            BinaryOp::FDiv => ins.fdiv(x, y),
        })
    }

    /// Adds the divisor to a remainder that is not zero and has the other sign.
    fn floor_mod(&mut self, x: ir::Value, divisor: ir::Value, positive: bool) -> ir::Value {
        let rest = self.builder.ins().srem(x, divisor);
        let signs = if positive {
            rest
        } else {
            let signs = self.builder.ins().bxor(rest, divisor);
            self.builder.ins().select(rest, signs, rest)
        };
        let mask = self.builder.ins().sshr_imm_u(signs, 63);
        let correction = self.builder.ins().band(mask, divisor);
        self.builder.ins().iadd(rest, correction)
    }

    pub(super) fn compare(&mut self, condition: Condition, left: Value, right: Value) -> Lowered {
        let [x, y] = self.operands([left, right])?;
        let ins = self.builder.ins();
        Ok(match condition {
            Condition::Eq => ins.icmp(IntCC::Equal, x, y),
            Condition::Ne => ins.icmp(IntCC::NotEqual, x, y),
            Condition::SLt => ins.icmp(IntCC::SignedLessThan, x, y),
            Condition::SLe => ins.icmp(IntCC::SignedLessThanOrEqual, x, y),
            Condition::SGt => ins.icmp(IntCC::SignedGreaterThan, x, y),
            Condition::SGe => ins.icmp(IntCC::SignedGreaterThanOrEqual, x, y),
            Condition::ULt => ins.icmp(IntCC::UnsignedLessThan, x, y),
            Condition::ULe => ins.icmp(IntCC::UnsignedLessThanOrEqual, x, y),
            Condition::UGt => ins.icmp(IntCC::UnsignedGreaterThan, x, y),
            Condition::UGe => ins.icmp(IntCC::UnsignedGreaterThanOrEqual, x, y),
            Condition::FEq => ins.fcmp(FloatCC::Equal, x, y),
            Condition::FNe => ins.fcmp(FloatCC::NotEqual, x, y),
            Condition::FLt => ins.fcmp(FloatCC::LessThan, x, y),
            Condition::FLe => ins.fcmp(FloatCC::LessThanOrEqual, x, y),
            Condition::FGt => ins.fcmp(FloatCC::GreaterThan, x, y),
            Condition::FGe => ins.fcmp(FloatCC::GreaterThanOrEqual, x, y),
        })
    }

    pub(super) fn in_range(&mut self, value: Value, low: Value, high: Value) -> Lowered {
        let x = self.value(value)?;
        if let (Some(low), Some(high)) = (self.body.as_int(low), self.body.as_int(high)) {
            return Ok(self.in_constant_range(x, low, high));
        }
        let [low, high] = self.operands([low, high])?;
        let (offset, span) = (self.builder.ins().isub(x, low), self.builder.ins().isub(high, low));
        Ok(self.builder.ins().icmp(IntCC::UnsignedLessThanOrEqual, offset, span))
    }

    pub(super) fn in_constant_range(&mut self, x: ir::Value, low: i64, high: i64) -> ir::Value {
        if low == high {
            return self.builder.ins().icmp_imm_s(IntCC::Equal, x, low);
        } else if Scalar::I32.narrow_bounds() == Some((low, high)) {
            let extended = self.sign_extend(I32, x);
            return self.builder.ins().icmp(IntCC::Equal, extended, x);
        }
        let offset =
            if low == 0 { x } else { self.builder.ins().iadd_imm_s(x, low.wrapping_neg()) };
        self.builder.ins().icmp_imm_s(
            IntCC::UnsignedLessThanOrEqual,
            offset,
            high.wrapping_sub(low),
        )
    }

    pub(super) fn find_flagged(&mut self, block: Block) {
        self.flagged = Flagged::default();
        for &inst in &self.body.blocks[block].insts {
            if let Op::Overflows(operator, left, right) = self.body.insts[inst].op
                && self.has_flag(operator, right)
            {
                self.flagged.insert((operator.operation(), left, right), (operator, None));
            }
        }
    }

    /// RISC-V has no flags, and one comparison beats reading a flag through a register.
    fn has_flag(&self, operator: OverflowOp, right: Value) -> bool {
        self.family != Family::Riscv
            && match operator {
                OverflowOp::SAdd | OverflowOp::SSub => self.body.as_int(right).is_none(),
                OverflowOp::SMul | OverflowOp::UMul => true,
                OverflowOp::UAdd | OverflowOp::USub => false,
            }
    }

    /// Computes a result together with its overflow flag, once for both users.
    fn with_flag(
        &mut self,
        operation: BinaryOp,
        left: Value,
        right: Value,
    ) -> Result<Option<(OverflowOp, [ir::Value; 2])>, Error> {
        let key = (operation, left, right);
        let Some(&(operator, emitted)) = self.flagged.get(&key) else { return Ok(None) };
        if let Some(pair) = emitted {
            return Ok(Some((operator, pair)));
        }
        let [x, y] = self.operands([left, right])?;
        let ins = self.builder.ins();
        let pair = match operator {
            OverflowOp::SAdd => ins.sadd_overflow(x, y),
            OverflowOp::SSub => ins.ssub_overflow(x, y),
            OverflowOp::SMul => ins.smul_overflow(x, y),
            OverflowOp::UAdd => ins.uadd_overflow(x, y),
            OverflowOp::USub => ins.usub_overflow(x, y),
            OverflowOp::UMul => ins.umul_overflow(x, y),
        };
        self.flagged.insert(key, (operator, Some(pair.into())));
        Ok(Some((operator, pair.into())))
    }

    pub(super) fn overflows(&mut self, operator: OverflowOp, left: Value, right: Value) -> Lowered {
        if let Some((flagged, [_, flag])) = self.with_flag(operator.operation(), left, right)?
            && flagged == operator
        {
            return Ok(flag);
        }
        let [x, y] = self.operands([left, right])?;
        let result = self.binary(operator.operation(), left, right)?;
        let b = &mut self.builder;
        Ok(match operator {
            OverflowOp::UAdd => b.ins().icmp(IntCC::UnsignedLessThan, result, x),
            OverflowOp::USub => b.ins().icmp(IntCC::UnsignedLessThan, x, y),
            OverflowOp::UMul => {
                let high = b.ins().umulhi(x, y);
                b.ins().icmp_imm_u(IntCC::NotEqual, high, 0)
            }
            OverflowOp::SMul => {
                let (high, sign) = (b.ins().smulhi(x, y), b.ins().sshr_imm_u(result, 63));
                b.ins().icmp(IntCC::NotEqual, high, sign)
            }
            // The result must move the way that the sign of `y` says.
            OverflowOp::SAdd | OverflowOp::SSub => {
                let (from, to) =
                    if operator == OverflowOp::SAdd { (x, result) } else { (result, x) };
                let fell = b.ins().icmp(IntCC::SignedLessThan, to, from);
                match self.body.as_int(right) {
                    Some(0..) => fell,
                    Some(_) => b.ins().icmp(IntCC::SignedGreaterThanOrEqual, to, from),
                    None => {
                        let negative = b.ins().icmp_imm_s(IntCC::SignedLessThan, y, 0);
                        b.ins().bxor(fell, negative)
                    }
                }
            }
        })
    }
}
