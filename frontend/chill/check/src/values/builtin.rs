//! The built-in routines: their names, and those on numbers, powersets and time (6.20.3, 9.4).

use crate::checker::{Checker, all, counted};
use crate::codes;
use crate::dialects::GnuRoutine;
use crate::term::{Class, Operand, Term};
use chill_model::io::{
    AssociationRoutine as Association, TextAttribute, TransferRoutine as Transfer,
};
use chill_model::*;
use chill_source::Span;
use chill_syntax::Rule;
use chill_syntax::ast::{Argument, Expression};
use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Builtin {
    Num,
    Monadic(Monadic),
    Size,
    Upper,
    Lower,
    Length,
    Allocate,
    GetStack,
    Terminate,
    /// With the milliseconds in its unit.
    Duration(u64),
    AbsTime,
    IntTime,
    Wait,
    Expired,
    Halt,
    Device,
    ArmInterrupt,
    RaiseInterrupt,
    Io(IoRoutine),
    Gnu(GnuRoutine),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum IoRoutine {
    Associate,
    Association(Association),
    Modify,
    Connect,
    Transfer(Transfer),
    ReadRecord,
    WriteRecord,
    ReadText,
    WriteText,
    TextAttribute(TextAttribute),
    SetTextRecord,
    SetTextIndex,
    SetTextAccess,
}

impl Builtin {
    pub const ALL: &[(&str, Self)] = &[
        ("NUM", Self::Num),
        ("PRED", Self::Monadic(Monadic::Pred)),
        ("SUCC", Self::Monadic(Monadic::Succ)),
        ("ABS", Self::Monadic(Monadic::Abs)),
        ("CARD", Self::Monadic(Monadic::Card)),
        ("MAX", Self::Monadic(Monadic::Max)),
        ("MIN", Self::Monadic(Monadic::Min)),
        ("SIN", Self::Monadic(Monadic::Math(Math::Sin))),
        ("COS", Self::Monadic(Monadic::Math(Math::Cos))),
        ("TAN", Self::Monadic(Monadic::Math(Math::Tan))),
        ("ARCSIN", Self::Monadic(Monadic::Math(Math::Arcsin))),
        ("ARCCOS", Self::Monadic(Monadic::Math(Math::Arccos))),
        ("ARCTAN", Self::Monadic(Monadic::Math(Math::Arctan))),
        ("EXP", Self::Monadic(Monadic::Math(Math::Exp))),
        ("LN", Self::Monadic(Monadic::Math(Math::Ln))),
        ("LOG", Self::Monadic(Monadic::Math(Math::Log))),
        ("SQRT", Self::Monadic(Monadic::Math(Math::Sqrt))),
        ("SIZE", Self::Size),
        ("UPPER", Self::Upper),
        ("LOWER", Self::Lower),
        ("LENGTH", Self::Length),
        ("ALLOCATE", Self::Allocate),
        ("GETSTACK", Self::GetStack),
        ("TERMINATE", Self::Terminate),
        ("MILLISECS", Self::Duration(1)),
        ("SECS", Self::Duration(1_000)),
        ("MINUTES", Self::Duration(60_000)),
        ("HOURS", Self::Duration(3_600_000)),
        ("DAYS", Self::Duration(86_400_000)),
        ("ABSTIME", Self::AbsTime),
        ("INTTIME", Self::IntTime),
        ("WAIT", Self::Wait),
        ("EXPIRED", Self::Expired),
        ("HALT", Self::Halt),
        ("DEVICE", Self::Device),
        ("ARM_INTERRUPT", Self::ArmInterrupt),
        ("RAISE_INTERRUPT", Self::RaiseInterrupt),
        ("ASSOCIATE", Self::Io(IoRoutine::Associate)),
        ("ISASSOCIATED", Self::Io(IoRoutine::Association(Association::IsAssociated))),
        ("DISSOCIATE", Self::Io(IoRoutine::Association(Association::Dissociate))),
        ("EXISTING", Self::Io(IoRoutine::Association(Association::Existing))),
        ("READABLE", Self::Io(IoRoutine::Association(Association::Readable))),
        ("WRITEABLE", Self::Io(IoRoutine::Association(Association::Writeable))),
        ("INDEXABLE", Self::Io(IoRoutine::Association(Association::Indexable))),
        ("SEQUENCIBLE", Self::Io(IoRoutine::Association(Association::Sequencible))),
        ("VARIABLE", Self::Io(IoRoutine::Association(Association::Variable))),
        ("CREATE", Self::Io(IoRoutine::Association(Association::Create))),
        ("DELETE", Self::Io(IoRoutine::Association(Association::Delete))),
        ("MODIFY", Self::Io(IoRoutine::Modify)),
        ("CONNECT", Self::Io(IoRoutine::Connect)),
        ("DISCONNECT", Self::Io(IoRoutine::Transfer(Transfer::Disconnect))),
        ("GETASSOCIATION", Self::Io(IoRoutine::Transfer(Transfer::GetAssociation))),
        ("GETUSAGE", Self::Io(IoRoutine::Transfer(Transfer::GetUsage))),
        ("OUTOFFILE", Self::Io(IoRoutine::Transfer(Transfer::OutOfFile))),
        ("READRECORD", Self::Io(IoRoutine::ReadRecord)),
        ("WRITERECORD", Self::Io(IoRoutine::WriteRecord)),
        ("READTEXT", Self::Io(IoRoutine::ReadText)),
        ("WRITETEXT", Self::Io(IoRoutine::WriteText)),
        ("GETTEXTRECORD", Self::Io(IoRoutine::TextAttribute(TextAttribute::Record))),
        ("GETTEXTINDEX", Self::Io(IoRoutine::TextAttribute(TextAttribute::Index))),
        ("GETTEXTACCESS", Self::Io(IoRoutine::TextAttribute(TextAttribute::Access))),
        ("EOLN", Self::Io(IoRoutine::TextAttribute(TextAttribute::EndOfLine))),
        ("SETTEXTRECORD", Self::Io(IoRoutine::SetTextRecord)),
        ("SETTEXTINDEX", Self::Io(IoRoutine::SetTextIndex)),
        ("SETTEXTACCESS", Self::Io(IoRoutine::SetTextAccess)),
    ];

    fn arity(self) -> RangeInclusive<usize> {
        match self {
            Self::Wait | Self::Expired => 0..=0,
            Self::Allocate
            | Self::GetStack
            | Self::Io(IoRoutine::Associate | IoRoutine::Modify) => 1..=2,
            Self::Device | Self::ArmInterrupt => 2..=2,
            Self::AbsTime => 0..=6,
            Self::Gnu(routine) => routine.arity()..=routine.arity(),
            Self::IntTime => 2..=7,
            Self::Io(
                IoRoutine::SetTextRecord | IoRoutine::SetTextIndex | IoRoutine::SetTextAccess,
            ) => 2..=2,
            Self::Io(IoRoutine::Connect) => 3..=5,
            Self::Io(IoRoutine::ReadRecord) => 1..=3,
            Self::Io(IoRoutine::WriteRecord) => 2..=3,
            Self::Io(IoRoutine::ReadText | IoRoutine::WriteText) => 2..=usize::MAX,
            _ => 1..=1,
        }
    }
}

impl<'a> Checker<'a> {
    pub(super) fn builtin(
        &mut self,
        builtin: Builtin,
        name: Span,
        syntax: &'a [Argument],
        context: Option<ModeId>,
        span: Span,
    ) -> Option<Term> {
        let mut arguments = self.plain_arguments(syntax)?;
        // GNU CHILL is told that a file has variable records. Here a file says so itself.
        if builtin == Builtin::Io(IoRoutine::Associate)
            && arguments.len() == 3
            && self.has(Rule::GnuLeniency, span)
        {
            self.operand_of_kind(arguments.pop()?, "a string", |checker, mode| {
                checker.modes().string(mode).is_some()
            })?;
        }
        self.check_arity(builtin.arity(), arguments.len(), name, span)?;
        let operand = match builtin {
            Builtin::Num => self.num(arguments[0], span),
            Builtin::Gnu(routine) => self.gnu_routine(routine, &arguments, span),
            Builtin::Monadic(operator) => self.function(operator, arguments[0], context, span),
            Builtin::Size => self.size(arguments[0], span),
            Builtin::Upper | Builtin::Lower => {
                self.bound(arguments[0], builtin == Builtin::Upper, span)
            }
            Builtin::Length => self.length(arguments[0], span),
            Builtin::Allocate | Builtin::GetStack => {
                self.allocate(builtin == Builtin::GetStack, &arguments, span)
            }
            Builtin::Duration(unit) => self.duration(arguments[0], unit, span),
            Builtin::AbsTime => {
                let parts = all(arguments.iter().map(|each| Some(self.integer(each)?.value)))?;
                Some(Operand::new(
                    ValueKind::AbsoluteTime(parts),
                    ModeId::TIME,
                    Class::Derived,
                    span,
                ))
            }
            Builtin::Terminate => return self.terminate(arguments[0]).map(Term::action),
            Builtin::IntTime => return self.split_time(&arguments).map(Term::action),
            Builtin::Halt => {
                return Some(Term::action(ActionKind::Halt(self.integer(arguments[0])?.value)));
            }
            Builtin::Wait | Builtin::Expired => {
                self.facts().timeoutable = true;
                return Some(Term::action(if builtin == Builtin::Wait {
                    ActionKind::Wait
                } else {
                    ActionKind::Expired
                }));
            }
            Builtin::Device => return self.device(&arguments, span),
            Builtin::ArmInterrupt | Builtin::RaiseInterrupt => return self.interrupt(&arguments),
            Builtin::Io(routine) => return self.io_call(routine, &arguments, span),
        };
        operand.map(Term::Operand)
    }

    fn check_arity(
        &mut self,
        arity: RangeInclusive<usize>,
        given: usize,
        name: Span,
        span: Span,
    ) -> Option<()> {
        let wanted = match (*arity.start(), *arity.end()) {
            _ if arity.contains(&given) => return Some(()),
            (least, usize::MAX) => format!("at least {}", counted(least, "argument")),
            (least, most) if least == most => counted(least, "argument"),
            (least, most) => format!("from {least} to {most} arguments"),
        };
        self.fail(
            codes::ARGUMENTS,
            span,
            format!("{} takes {wanted}, but is given {given}", self.quote(name)),
        )
    }

    fn num(&mut self, syntax: &'a Expression, span: Span) -> Option<Operand> {
        let operand = self.operand(syntax, None)?;
        let operand = self.string_as_element(self.as_number(operand));
        self.require_discrete(&operand)?;
        if let Some(value) = operand.known() {
            return Some(Operand::integer(value, span).literal_if(operand.literal));
        }
        let mode = if self.modes().bounds(operand.mode()).1 > i64::MAX.into() {
            ModeId::ULONG
        } else {
            ModeId::LONG
        };
        self.convert_number(operand, mode, Class::Derived, span)
    }

    fn function(
        &mut self,
        operator: Monadic,
        syntax: &'a Expression,
        context: Option<ModeId>,
        span: Span,
    ) -> Option<Operand> {
        let steps = matches!(operator, Monadic::Succ | Monadic::Pred);
        let operand = self.operand(syntax, context.filter(|_| steps))?;
        let (mut class, mut mode) = (operand.class, self.modes().root(operand.mode()));
        match operator {
            Monadic::Abs => {
                self.require_kind(&operand, "a number", Self::is_number)?;
                (class, mode) = self.promoted((class, mode), span);
            }
            _ if steps && let Some(positions) = self.positions(mode, span) => {
                return self.step_over_holes(operator, operand, &positions, span);
            }
            _ if steps && let Some(reference) = self.step_reference(operator, &operand, span) => {
                return Some(reference);
            }
            Monadic::Math(_) => {
                self.require_kind(&operand, "a floating point number", |checker, mode| {
                    checker.modes().float(mode).is_some()
                })?
            }
            _ if steps => self.require_steppable(&operand)?,
            _ => {
                self.require_kind(&operand, "a powerset", |checker, mode| {
                    checker.modes().member(mode).is_some()
                })?;
                (class, mode) = if operator == Monadic::Card {
                    (Class::Derived, ModeId::LONG)
                } else {
                    (Class::Value, self.modes().member(mode)?)
                };
            }
        }
        self.operation(operator, class, mode, operand, span)
    }

    /// A discrete value that has a next one, as those of a numbered set have not.
    pub(crate) fn require_steppable(&mut self, operand: &Operand) -> Option<()> {
        self.require_discrete(operand)?;
        if self.modes().discrete(operand.mode())?.numbered_set().is_none()
            || self.has(Rule::SkippedHoles, operand.span())
        {
            return Some(());
        }
        let message = format!(
            "{} is a numbered set, whose elements cannot be stepped through",
            self.describe(operand.mode())
        );
        self.error_about(codes::OPERAND, operand.span(), message, &[operand.mode()])
            .hint("leave the numbers out of the SET, or use CASE");
        None
    }

    fn duration(&mut self, syntax: &'a Expression, unit: u64, span: Span) -> Option<Operand> {
        let count = self.integer(syntax)?;
        match count.known().map(|count| count * i128::from(unit)) {
            Some(length) if (0..=i64::MAX.into()).contains(&length) => {
                return Some(Operand::constant(
                    Constant::Discrete(length),
                    ModeId::DURATION,
                    Class::Derived,
                    span,
                ));
            }
            Some(length) => self.must_fail(
                "RANGEFAIL",
                span,
                format!("this duration is {}", if length < 0 { "negative" } else { "too long" }),
            )?,
            None => {}
        }
        Some(Operand::new(
            ValueKind::Duration { count: Box::new(count.value), unit },
            ModeId::DURATION,
            Class::Derived,
            span,
        ))
    }

    pub(crate) fn time(&mut self, syntax: &'a Expression) -> Option<Operand> {
        self.operand_of_kind(syntax, "a TIME, such as `ABSTIME ()`", |checker, mode| {
            matches!(checker.modes()[mode].kind, ModeKind::Time)
        })
    }

    fn split_time(&mut self, arguments: &[&'a Expression]) -> Option<ActionKind> {
        let time = self.time(arguments[0]);
        let targets = all(arguments[1..].iter().map(|each| {
            let is_integer = |kind: &ModeKind| {
                matches!(kind, ModeKind::Discrete(discrete) if discrete.is_integer()).then_some(())
            };
            let (place, ()) = self.place_of_kind(each, "an integer", is_integer)?;
            self.require_referable(&place)?;
            self.require_assignable(&place).map(|()| place.location)
        }))?;
        Some(ActionKind::SplitTime { time: time?.value, targets })
    }
}
