//! Powersets: one word in a register, or many that are worked on one by one.

use crate::emit::Cell;
use crate::function::Function;
use crate::number::Number;
use crate::place::{Operand, Place};
use crate::representation::{Representation, low_bits};
use crate::search::has_effects;
use chill_abi::Status;
use chill_middle::{self as ir, BinaryOp, Condition, UnaryOp};
use chill_model::{
    Comparison, Constant, Location, LocationKind, Logic, ModeId, RangeSet, Value, ValueKind,
};

/// Membership of a constant with no more ranges than this is tested range by range.
const FEW_RANGES: usize = 4;

/// Members that follow one another, by the position of the first one's bit. There may be none.
#[derive(Clone, Copy)]
pub struct Members {
    first: ir::Value,
    count: ir::Value,
}

/// How far the members of a powerset have been gone through.
#[derive(Clone, Copy)]
pub struct Cursor {
    set: Operand,
    down: bool,
    index: Cell,
    /// The members of the word at `index` that are still to come.
    remaining: Cell,
}

/// Building and changing.
impl<'p> Function<'_, 'p> {
    /// Evaluates the entries of a tuple.
    pub fn members(&mut self, entries: &'p [(Value, Option<Value>)], mode: ModeId) -> Vec<Members> {
        entries.iter().map(|(first, last)| self.entry(first, last.as_ref(), mode)).collect()
    }

    pub fn constant_members(&mut self, set: &RangeSet, mode: ModeId) -> Vec<Members> {
        let (low, _) = self.member_bounds(mode);
        let members = set.ranges().iter().map(|&(first, last)| Members {
            first: self.word((first - low) as u64),
            count: self.word((last - first + 1) as u64),
        });
        members.collect()
    }

    /// The powerset of these members, in a register.
    pub fn mask_of_members(&mut self, members: &[Members], mode: ModeId) -> ir::Value {
        let (zero, all, word) = (self.code.int(0), self.code.int(-1), self.code.int(64));
        let mask = members.iter().fold(zero, |mask, run| {
            let unused = self.subtract(word, run.count);
            let ones = self.code.binary(BinaryOp::UShr, all, unused);
            let ones = self.code.binary(BinaryOp::Shl, ones, run.first);
            let empty = self.is_zero(run.count);
            let ones = self.select(empty, zero, ones);
            self.or(mask, ones)
        });
        let holes = self.holes(mode);
        let holes = holes.ranges().iter().flat_map(|&(first, last)| first..=last);
        let (low, _) = self.member_bounds(mode);
        self.mask(mask, holes.fold(-1, |named, hole| named & !(1 << (hole - low))))
    }

    /// Stores a powerset that is too large for a register.
    pub fn put_members(&mut self, place: Place, members: &[Members]) {
        self.clear(place);
        self.set_members(place, members, true);
        self.clear_holes(place);
    }

    /// Lowers `s := s OR [...]` or `s := s - [...]` of a large powerset by changing just those
    /// bits, and says whether it did. The value may also read `s` as an assigning operator does.
    pub fn update_members(&mut self, target: &Location, place: Place, value: &'p Value) -> bool {
        let ValueKind::Logic { operator: operator @ (Logic::Or | Logic::Difference), left, right } =
            &value.kind
        else {
            return false;
        };
        let reads_target = match (&left.kind, &target.kind) {
            (ValueKind::Load(read), LocationKind::Variable(id)) => {
                matches!(read.kind, LocationKind::Variable(other) if other == *id)
            }
            (kind, _) => matches!(kind, ValueKind::Target),
        };
        let large = self.modes.member(place.mode).is_some() && self.word_count(place.mode) > 1;
        if !reads_target || !large || has_effects(&**right) {
            return false;
        }
        let members = match &right.kind {
            ValueKind::PowersetTuple(entries) => self.members(entries, place.mode),
            ValueKind::Constant(Constant::Powerset(set)) if set.ranges().len() <= FEW_RANGES => {
                self.constant_members(set, place.mode)
            }
            _ => return false,
        };
        self.set_members(place, &members, *operator == Logic::Or);
        self.clear_holes(place);
        true
    }

    pub fn powerset_logic(&mut self, operator: Logic, sets: [Operand; 2], mode: ModeId) -> Operand {
        let sets = sets.map(|set| self.in_words(set));
        self.build_words(mode, |this, index| {
            let [left, right] = sets.map(|set| this.raw_word(set, index));
            this.combine(operator, left, right)
        })
    }

    pub fn complement(&mut self, set: Operand, mode: ModeId) -> Operand {
        let set = self.in_words(set);
        let complement = self.build_words(mode, |this, index| {
            let word = this.raw_word(set, index);
            this.not(word)
        });
        match complement {
            Operand::Memory(place) => {
                self.clear_holes(place);
                complement
            }
            Operand::Scalar(_, word) => {
                let first = self.code.int(0);
                let count = self.word(self.modes.occupancy(mode));
                let all = self.mask_of_members(&[Members { first, count }], mode);
                Operand::Scalar(mode, self.and(word, all))
            }
        }
    }

    /// A logical operator on Bools, or on the bits of Ints.
    pub fn combine(&mut self, operator: Logic, left: ir::Value, right: ir::Value) -> ir::Value {
        match operator {
            Logic::And => self.and(left, right),
            Logic::Or => self.or(left, right),
            Logic::Xor => self.code.binary(BinaryOp::Xor, left, right),
            Logic::Difference => {
                let others = self.not(right);
                self.and(left, others)
            }
        }
    }

    /// A 64-bit word of storage that starts at the address of a place.
    pub fn word_at(&mut self, place: Place, index: ir::Value) -> Place {
        self.byte_part(Place { bits: None, ..place }, ModeId::ULONG, index, 8)
    }

    pub fn member_bounds(&self, powerset: ModeId) -> (i128, i128) {
        self.modes.bounds(self.modes.member(powerset).unwrap_or(powerset))
    }

    fn entry(&mut self, first: &'p Value, last: Option<&'p Value>, mode: ModeId) -> Members {
        let bounds = self.member_bounds(mode);
        let first = self.number(first).distrusted();
        let position = self.plus(first.value, (bounds.0 as i64).wrapping_neg());
        let Some(last) = last else {
            self.confine(first, bounds, Status::RANGEFAIL);
            return Members { first: position, count: self.code.int(1) };
        };
        let last = self.number(last).distrusted();
        let empty = self.compare_numbers(Comparison::Greater, first, last);
        let [first_inside, last_inside] = [first, last].map(|end| self.within(end, bounds));
        let inside = self.and(first_inside, last_inside);
        let allowed = self.or(empty, inside);
        self.require(allowed, Status::RANGEFAIL);
        let (zero, distance) = (self.code.int(0), self.subtract(last.value, first.value));
        let count = self.plus(distance, 1);
        Members {
            first: self.select(empty, zero, position),
            count: self.select(empty, zero, count),
        }
    }

    fn set_members(&mut self, place: Place, members: &[Members], present: bool) {
        let bit = self.code.int(present.into());
        for run in members {
            let first = self.bit_part(place, ModeId::BOOL, run.first, 1);
            if self.known(run.count) == Some(1) {
                self.store_bits(first, 1, bit);
            } else {
                self.fill_bits(first, bit, run.count);
            }
        }
    }

    /// The values between the elements of a numbered set, which are never members.
    fn holes(&self, powerset: ModeId) -> RangeSet {
        let member = self.modes.member(powerset).and_then(|member| self.modes.discrete(member));
        member.map_or_else(RangeSet::default, |member| {
            RangeSet::range(member.low, member.high).difference(&member.named_values())
        })
    }

    fn clear_holes(&mut self, place: Place) {
        let holes = self.constant_members(&self.holes(place.mode), place.mode);
        self.set_members(place, &holes, false);
    }

    fn build_words(
        &mut self,
        mode: ModeId,
        word: impl FnOnce(&mut Self, ir::Value) -> ir::Value,
    ) -> Operand {
        if self.modes.scalar(mode).is_some() {
            let first = self.code.int(0);
            return Operand::Scalar(mode, word(self, first));
        }
        let (result, count) = (self.temporary(mode, None), self.word(self.word_count(mode)));
        self.repeat(count, |this, index| {
            let (word, place) = (word(this, index), this.word_at(result, index));
            this.store(place, word);
        });
        Operand::Memory(result)
    }
}

/// Looking at members.
impl<'p> Function<'_, 'p> {
    /// `element IN powerset` (5.3.5). A tuple is not built.
    pub fn membership(&mut self, element: &'p Value, powerset: &'p Value) -> ir::Value {
        let element = self.number(element).distrusted();
        let bounds = self.member_bounds(powerset.mode);
        let position = self.plus(element.value, (bounds.0 as i64).wrapping_neg());
        match &powerset.kind {
            ValueKind::Constant(Constant::Powerset(set))
                if set.ranges().len() <= FEW_RANGES || self.word_count(powerset.mode) > 1024 =>
            {
                self.contained(element, set)
            }
            ValueKind::PowersetTuple(entries) => {
                let (members, none) = (self.members(entries, powerset.mode), self.code.bool(false));
                let found = members.into_iter().fold(none, |found, run| {
                    let distance = self.subtract(position, run.first);
                    let inside = self.code.compare(Condition::ULt, distance, run.count);
                    self.or(found, inside)
                });
                let inside = self.within(element, bounds);
                self.and(found, inside)
            }
            _ => {
                let (set, inside) = (self.value(powerset), self.within(element, bounds));
                let bit = match set {
                    Operand::Scalar(_, word) => self.code.binary(BinaryOp::UShr, word, position),
                    Operand::Memory(place) => {
                        let zero = self.code.int(0);
                        let position = self.select(inside, position, zero);
                        let bit = self.bit_part(place, ModeId::BOOL, position, 1);
                        self.load_bits(bit, 1)
                    }
                };
                let bit = self.mask(bit, 1);
                let present = self.is_nonzero(bit);
                self.and(inside, present)
            }
        }
    }

    /// A Bool: whether a logical operator leaves no members.
    pub fn leaves_nothing(&mut self, operator: Logic, sets: [Operand; 2]) -> ir::Value {
        let test = |this: &mut Self, sets: [Operand; 2], index| {
            let [left, right] = sets.map(|set| this.word_of(set, index));
            let word = this.combine(operator, left, right);
            this.is_zero(word)
        };
        let sets = sets.map(|set| self.in_words(set));
        let count = self.word(self.word_count(sets[0].mode()));
        if let Operand::Scalar(..) = sets[0] {
            return test(self, sets, count);
        }
        self.passes(|this, failed| {
            this.repeat(count, |this, index| {
                let empty = test(this, sets, index);
                this.unless_goto(empty, failed);
            });
        })
    }

    pub fn cardinality(&mut self, set: Operand) -> Number {
        let (set, zero) = (self.in_words(set), self.code.int(0));
        let (total, count) = (self.cell(zero), self.word(self.word_count(set.mode())));
        self.repeat(count, |this, index| {
            let word = this.word_of(set, index);
            let (members, so_far) = (this.code.unary(UnaryOp::Popcnt, word), this.get(total));
            let sum = this.add(so_far, members);
            this.set(total, sum);
        });
        Number::new(self.get(total), (0, self.modes.occupancy(set.mode()).into()))
    }

    /// MAX or MIN.
    pub fn extreme_member(&mut self, set: Operand, greatest: bool) -> ir::Value {
        let (cursor, empty) = (self.cursor(set, greatest), self.code.cold_block());
        self.aside(empty, |this| this.cause(Status::EMPTY));
        self.next_member(cursor, empty)
    }

    /// Starts before the first member. The powerset must not change while the cursor is used.
    pub fn cursor(&mut self, set: Operand, down: bool) -> Cursor {
        let set = self.in_words(set);
        let index = self.word(if down { self.word_count(set.mode()) - 1 } else { 0 });
        let word = self.word_of(set, index);
        Cursor { set, down, index: self.cell(index), remaining: self.cell(word) }
    }

    /// The representation of the next member. If there is none it goes to `exhausted`.
    pub fn next_member(&mut self, cursor: Cursor, exhausted: ir::Block) -> ir::Value {
        let words = self.word_count(cursor.set.mode());
        let (head, found) = (self.loop_head(), self.code.block());
        let (index, word) = (self.get(cursor.index), self.get(cursor.remaining));
        let any = self.is_nonzero(word);
        if words == 1 {
            self.code.branch(any, found, exhausted);
        } else {
            self.if_goto(any, found);
            let (last, step) = if cursor.down { (0, -1) } else { (words as i64 - 1, 1) };
            let at_end = self.code.compare_imm(Condition::Eq, index, last);
            self.if_goto(at_end, exhausted);
            let next = self.plus(index, step);
            let word = self.word_of(cursor.set, next);
            self.set(cursor.index, next);
            self.set(cursor.remaining, word);
            self.code.jump(head);
        }
        self.code.switch_to(found);
        let bit = if cursor.down {
            let leading = self.code.unary(UnaryOp::Clz, word);
            self.code.binary_imm(BinaryOp::Xor, leading, 63)
        } else {
            self.code.unary(UnaryOp::Ctz, word)
        };
        let one = self.code.int(1);
        let member = self.code.binary(BinaryOp::Shl, one, bit);
        let rest = self.combine(Logic::Xor, word, member);
        self.set(cursor.remaining, rest);
        let before = self.times(index, 64);
        let position = self.add(before, bit);
        self.plus(position, self.member_bounds(cursor.set.mode()).0 as i64)
    }

    fn word_count(&self, mode: ModeId) -> u64 {
        self.modes.occupancy(mode).div_ceil(64)
    }

    /// The same powerset, in a register or in aligned words.
    fn in_words(&mut self, set: Operand) -> Operand {
        match set {
            Operand::Scalar(..) => set,
            Operand::Memory(_) => Operand::Memory(self.addressable(set)),
        }
    }

    /// A word of a powerset, whose unused bits may be anything.
    fn raw_word(&mut self, set: Operand, index: ir::Value) -> ir::Value {
        match set {
            Operand::Scalar(_, word) => word,
            Operand::Memory(place) => {
                let word = self.word_at(place, index);
                self.load(word)
            }
        }
    }

    /// A word of a powerset, whose unused bits are zero.
    fn word_of(&mut self, set: Operand, index: ir::Value) -> ir::Value {
        let (word, members) = (self.raw_word(set, index), self.modes.occupancy(set.mode()));
        if members <= 64 || members % 64 == 0 {
            return word;
        }
        let is_last = self.code.compare_imm(Condition::Eq, index, (members / 64) as i64);
        let used = self.mask(word, low_bits(members % 64));
        self.select(is_last, used, word)
    }
}
