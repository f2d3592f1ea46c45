//! Operands that must be of some kind, or constant, or literal.

use crate::checker::Checker;
use crate::codes;
use crate::term::Operand;
use chill_model::*;
use chill_syntax::Rule;
use chill_syntax::ast::Expression;
use std::ops::RangeInclusive;

impl<'a> Checker<'a> {
    /// An operand whose class must be of a certain kind.
    pub(crate) fn require_kind(
        &mut self,
        operand: &Operand,
        wanted: &str,
        test: impl FnOnce(&Self, ModeId) -> bool,
    ) -> Option<()> {
        if test(self, operand.mode()) {
            return Some(());
        }
        let message = format!("expected {wanted}, found {}", self.describe_operand(operand));
        self.error_about(codes::OPERAND, operand.span(), message, &[operand.mode()])
            .hint(format!("use {wanted} here"));
        None
    }

    pub(crate) fn operand_of_kind(
        &mut self,
        syntax: &'a Expression,
        wanted: &str,
        test: impl Fn(&Self, ModeId) -> bool,
    ) -> Option<Operand> {
        let mut operand = self.operand(syntax, None)?;
        if !test(self, operand.mode()) {
            let others =
                [self.string_as_element(operand.clone()), self.element_as_string(operand.clone())];
            operand = others.into_iter().find(|other| test(self, other.mode())).unwrap_or(operand);
        }
        self.require_kind(&operand, wanted, test).map(|()| operand)
    }

    pub(crate) fn integer(&mut self, syntax: &'a Expression) -> Option<Operand> {
        self.operand_of_kind(syntax, "an integer", Self::is_integer)
    }

    pub(crate) fn boolean(&mut self, syntax: &'a Expression) -> Option<Operand> {
        self.operand_of_kind(syntax, "a boolean value", Self::is_boolean)
    }

    pub(crate) fn discrete(
        &mut self,
        syntax: &'a Expression,
        context: Option<ModeId>,
    ) -> Option<Operand> {
        let operand = self.operand(syntax, context)?;
        let operand = self.string_as_element(operand);
        self.require_discrete(&operand).map(|()| operand)
    }

    pub(crate) fn require_discrete(&mut self, operand: &Operand) -> Option<()> {
        self.require_kind(operand, "a discrete value", |checker, mode| {
            checker.modes().discrete(mode).is_some()
        })
    }

    pub(crate) fn require_constant(&mut self, operand: &Operand) -> Option<()> {
        let (span, constant) = (operand.span(), operand.value.constant().is_some());
        if constant {
            Some(())
        } else {
            self.fail(codes::NOT_CONSTANT, span, format!("{} is not constant", self.quote(span)))
        }
    }

    pub(crate) fn require_literal(&mut self, operand: &Operand) -> Option<()> {
        self.require_constant(operand)?;
        if operand.literal || self.has(Rule::GnuLeniency, operand.span()) {
            return Some(());
        }
        self.error(
            codes::NOT_CONSTANT,
            operand.span(),
            format!("{} is constant, but not literal", self.quote(operand.span())),
        )
        .hint("a literal expression has no tuples, strings, conversions or powersets in it");
        None
    }

    /// The representation of a discrete literal expression.
    pub(crate) fn literal_value(&mut self, operand: &Operand) -> Option<i128> {
        self.require_discrete(operand)?;
        self.require_literal(operand)?;
        operand.known()
    }

    /// An integer literal expression that must lie in a range.
    pub(crate) fn natural(
        &mut self,
        syntax: &'a Expression,
        range: RangeInclusive<u64>,
        what: &str,
    ) -> Option<u64> {
        let operand = self.needing_constant(|checker| checker.integer(syntax))?;
        let value = self.literal_value(&operand)?;
        let (least, most) = (i128::from(*range.start()), i128::from(*range.end()));
        let problem = match value {
            _ if value < least && least == 0 => "cannot be negative".to_owned(),
            _ if value < least => format!("must be at least {least}"),
            _ if value > most => format!("can be at most {most}"),
            _ => return Some(value as u64),
        };
        self.error(codes::MODE_BOUNDS, syntax.span, format!("{what} {problem}, but is {value}"))
            .hint(if value < least {
                format!("use {least} or more")
            } else {
                format!("use {most} or less")
            });
        None
    }
}
