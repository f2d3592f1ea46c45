//! Set modes and the ranges of discrete and floating point modes (3.4, 3.5).

use crate::checker::{Checker, all};
use crate::codes;
use crate::term::{Class, Operand};
use chill_model::*;
use chill_source::Span;
use chill_syntax::Form;
use chill_syntax::ast::{self, Expression, ExpressionKind};
use rustc_hash::FxHashMap;

impl<'a> Checker<'a> {
    pub(super) fn set_mode(&mut self, syntax: &'a [ast::SetElement]) -> Option<ModeKind> {
        let is_named = |element: &&ast::SetElement| element.name.text != ast::SetElement::HOLE;
        self.check_distinct(
            syntax.iter().filter(is_named).map(|element| &element.name),
            "set element",
        );
        let first = syntax.first()?;
        if let Some(odd) =
            syntax.iter().find(|element| element.number.is_some() != first.number.is_some())
        {
            self.admit(Form::MixedSet, odd.name.span)?;
        }
        self.require(
            syntax.iter().any(|element| is_named(&element)),
            codes::MODE_BOUNDS,
            first.name.span,
            "a set needs an element with a name",
        )?;
        let (mut numbers, mut next) = (FxHashMap::default(), 0);
        let elements = syntax.iter().map(|ast::SetElement { name, number }| {
            let value = match number {
                Some(number) => {
                    self.natural(number, 0..=i64::MAX as u64, "the number of a set element")?.into()
                }
                None => next,
            };
            next = value + 1;
            if let Some(first) = numbers.insert(value, name.span) {
                self.error(
                    codes::REPEATED,
                    number.as_ref().map_or(name.span, |number| number.span),
                    format!("two elements of this set have the number {value}"),
                )
                .related(first, "this one has it too")
                .hint("give each element a number of its own");
            }
            Some(SetElement { name: name.text, value })
        });
        let mut elements = all(elements)?;
        elements.retain(|element| element.name != ast::SetElement::HOLE);
        let numbered =
            elements.len() < syntax.len() || syntax.iter().any(|element| element.number.is_some());
        Some(ModeKind::Discrete(Discrete::set(elements, numbered)))
    }

    /// `RANGE (lower : upper [, digits])`
    pub(super) fn range_mode(
        &mut self,
        lower: &'a Expression,
        upper: &'a Expression,
        digits: Option<&'a Expression>,
        span: Span,
    ) -> Option<ModeId> {
        let (low, high) = self.operand_pair(lower, upper, None)?;
        if self.modes().float(low.mode()).is_none() {
            if let Some(digits) = digits {
                return self.fail(
                    codes::MODE_BOUNDS,
                    digits.span,
                    "only a floating point range has significant digits",
                );
            }
            return self.range_between(None, &low, &high);
        }
        let (class, root) = self.resulting_class(&low, &high, span)?;
        let precision = match digits {
            Some(digits) => self.natural(
                digits,
                1..=u64::from(f64::DIGITS),
                "the number of significant digits",
            )? as u32,
            None => written_digits(lower).max(written_digits(upper)).min(f64::DIGITS),
        };
        let parent = if class == Class::Derived { ModeId::FLOAT } else { root };
        if precision > self.modes().float(parent)?.precision && digits.is_some() {
            return self.fail(
                codes::MODE_BOUNDS,
                span,
                format!("{} does not have {precision} significant digits", self.describe(parent)),
            );
        }
        self.float_range(parent, &low, &high, precision)
    }

    pub(super) fn named_float_range(
        &mut self,
        origin: ModeId,
        lower: &'a Expression,
        upper: &'a Expression,
    ) -> Option<ModeId> {
        let (low, high) =
            (self.compatible_operand(lower, origin), self.compatible_operand(upper, origin));
        self.float_range(origin, &low?, &high?, self.modes().float(origin)?.precision)
    }

    fn float_range(
        &mut self,
        origin: ModeId,
        low: &Operand,
        high: &Operand,
        precision: u32,
    ) -> Option<ModeId> {
        let whole = self.modes().float(origin)?;
        let mut bound = |operand: &Operand| {
            self.require_literal(operand)?;
            let Some(&Constant::Float(value)) = operand.value.constant() else { return None };
            let value = whole.width.round(value);
            if (whole.low..=whole.high).contains(&value) {
                return Some(value);
            }
            self.fail(
                codes::MODE_BOUNDS,
                operand.span(),
                format!("this bound is outside {}", self.describe(origin)),
            )
        };
        let span = low.span().to(high.span());
        let (low, high) = (bound(low), bound(high));
        let (low, high) = (low?, high?);
        if low > high {
            return self.fail(
                codes::MODE_BOUNDS,
                span,
                format!("the lower bound {low:?} is above the upper bound {high:?}"),
            );
        }
        let parent = Some(self.modes().root(origin));
        Some(
            self.variation(
                origin,
                ModeKind::Float(Float { low, high, precision, parent, ..whole }),
            ),
        )
    }

    pub(super) fn discrete_range(
        &mut self,
        origin: Option<ModeId>,
        lower: &'a Expression,
        upper: &'a Expression,
    ) -> Option<ModeId> {
        let (low, high) = self.operand_pair(lower, upper, origin)?;
        if let Some(origin) = origin {
            self.require_compatible(&low, origin).and(self.require_compatible(&high, origin))?;
        }
        self.range_between(origin, &low, &high)
    }

    fn range_between(
        &mut self,
        origin: Option<ModeId>,
        lower: &Operand,
        upper: &Operand,
    ) -> Option<ModeId> {
        let span = lower.span().to(upper.span());
        let (low, high) = self.literal_range(lower, upper, codes::MODE_BOUNDS)?;
        let origin = match (origin, self.resulting_class(lower, upper, span)?) {
            (Some(origin), _) => origin,
            (None, (Class::Derived, root)) if self.is_integer(root) => {
                self.integer_mode_for(low, high, span)?
            }
            (None, (_, root)) => root,
        };
        for (bound, value) in [(lower, low), (upper, high)] {
            if !self.modes().discrete(origin)?.contains(value) {
                let message = format!(
                    "the bound {} is outside {}",
                    self.show(value, origin),
                    self.describe_with_bounds(origin)
                );
                self.error_about(codes::MODE_BOUNDS, bound.span(), message, &[origin]);
                return None;
            }
        }
        self.range_of(origin, low, high)
    }

    /// The values of `lower : upper`, which are literal and in order.
    pub(crate) fn literal_range(
        &mut self,
        lower: &Operand,
        upper: &Operand,
        code: chill_source::Code,
    ) -> Option<(i128, i128)> {
        let (low, high) = (self.literal_value(lower), self.literal_value(upper));
        let (low, high) = (low?, high?);
        if low <= high {
            return Some((low, high));
        }
        let (shown_low, shown_high) = (self.show(low, lower.mode()), self.show(high, upper.mode()));
        let message = format!("the lower bound {shown_low} is above the upper bound {shown_high}");
        self.error(code, lower.span().to(upper.span()), message)
            .hint("write the smaller bound first");
        None
    }

    /// The predefined mode that a range of plain integers is taken from (3.4.6).
    pub(crate) fn integer_mode_for(&mut self, low: i128, high: i128, span: Span) -> Option<ModeId> {
        let holds = |mode: &ModeId| {
            self.modes()
                .discrete(*mode)
                .is_some_and(|each| each.contains(low) && each.contains(high))
        };
        let found = self
            .narrow_parents(span)
            .iter()
            .copied()
            .chain([ModeId::INT, ModeId::LONG, ModeId::ULONG])
            .find(holds);
        if found.is_none() {
            self.error(
                codes::MODE_BOUNDS,
                span,
                format!("no integer mode holds both {low} and {high}"),
            )
            .hint("stay within LONG, or within ULONG");
        }
        found
    }

    pub(super) fn bin_mode(&mut self, bits: &'a Expression) -> Option<ModeId> {
        let high = (1i128 << self.natural(bits, 0..=64, "the number of bits")?) - 1;
        let parent = self.integer_mode_for(0, high, bits.span)?;
        self.range_of(parent, 0, high)
    }

    pub(crate) fn range_of(&mut self, origin: ModeId, low: i128, high: i128) -> Option<ModeId> {
        let parent = Some(self.modes().root(origin));
        let range = Discrete { low, high, parent, ..self.modes().discrete(origin)?.clone() };
        Some(self.variation(origin, ModeKind::Discrete(range)))
    }

    /// A range is nameless and never read-only by itself, but has the novelty of its parent (3.3).
    fn variation(&mut self, origin: ModeId, kind: ModeKind) -> ModeId {
        self.program
            .modes
            .derive(origin, |mode| (mode.kind, mode.name, mode.read_only) = (kind, None, false))
    }

    pub(crate) fn is_integer(&self, mode: ModeId) -> bool {
        self.modes().discrete(mode).is_some_and(Discrete::is_integer)
    }

    pub(crate) fn is_boolean(&self, mode: ModeId) -> bool {
        self.modes()
            .discrete(mode)
            .is_some_and(|discrete| matches!(discrete.kind, DiscreteKind::Boolean))
    }
}

/// The precision of a bound (5.2.4.3). One that is not a plain literal has all the digits of FLOAT.
fn written_digits(bound: &Expression) -> u32 {
    match &bound.kind {
        ExpressionKind::Float { digits, .. } => (*digits).max(1),
        ExpressionKind::Monadic { operand, .. } | ExpressionKind::Parenthesized(operand) => {
            written_digits(operand)
        }
        _ => f64::DIGITS,
    }
}
