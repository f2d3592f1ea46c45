//! ADDR (V.12), and the built-in routines that GNU CHILL adds.

use super::{arithmetic, handling, heading, monadic};
use crate::checker::Checker;
use crate::names::Source;
use crate::objects::Pen;
use crate::term::{Class, Operand, Place, Term};
use chill_model::layout::Placement;
use chill_model::*;
use chill_source::Span;
use chill_syntax::Rule;
use chill_syntax::ast::{DirectiveKind, Expression};
use ustr::ustr;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum GnuRoutine {
    Addr,
    Descr,
    AllocateMemory,
    QueueLength,
    GenInst,
    GenPtype,
    GenCode,
    ProcType,
    CopyNumber,
}

impl GnuRoutine {
    /// Those that no other dialect has.
    pub const ALL: &[(&str, Self)] = &[
        ("DESCR", Self::Descr),
        ("ALLOCATE_MEMORY", Self::AllocateMemory),
        ("ALLOCATE_GLOBAL_MEMORY", Self::AllocateMemory),
        ("QUEUE_LENGTH", Self::QueueLength),
        ("GEN_INST", Self::GenInst),
        ("GEN_PTYPE", Self::GenPtype),
        ("GEN_CODE", Self::GenCode),
        ("PROC_TYPE", Self::ProcType),
        ("COPY_NUMBER", Self::CopyNumber),
    ];

    pub fn arity(self) -> usize {
        if matches!(self, Self::AllocateMemory | Self::GenInst) { 2 } else { 1 }
    }
}

impl<'a> Checker<'a> {
    /// The number of arguments has been checked.
    pub(crate) fn gnu_routine(
        &mut self,
        routine: GnuRoutine,
        arguments: &[&'a Expression],
        span: Span,
    ) -> Option<Operand> {
        let first = arguments[0];
        let (inquiry, values, mode) = match routine {
            GnuRoutine::Addr => return self.address_of(first, span),
            GnuRoutine::Descr => return self.descriptor(first, span),
            GnuRoutine::AllocateMemory => return self.allocate_memory(first, arguments[1], span),
            GnuRoutine::GenPtype | GnuRoutine::GenCode => {
                return self.code_of(first, routine == GnuRoutine::GenCode, span);
            }
            GnuRoutine::QueueLength => {
                let (queue, inquiry) =
                    self.place_of_kind(first, "a buffer or event", |kind| match kind {
                        ModeKind::Buffer { .. } => Some(Inquiry::BufferLength),
                        ModeKind::Event { .. } => Some(Inquiry::EventLength),
                        _ => None,
                    })?;
                (inquiry, vec![self.reference_of(queue, span)?.value], ModeId::LONG)
            }
            GnuRoutine::GenInst => {
                let process_type = match self.term(first, None)? {
                    Term::Process(process) => {
                        Operand::integer(self.process_type(process)?.into(), span)
                    }
                    _ => self.integer(first)?,
                };
                (
                    Inquiry::Instance,
                    vec![process_type.value, self.integer(arguments[1])?.value],
                    ModeId::INSTANCE,
                )
            }
            GnuRoutine::ProcType | GnuRoutine::CopyNumber => {
                let is_instance =
                    |checker: &Self, mode| matches!(checker.modes()[mode].kind, ModeKind::Instance);
                let inquiry = if routine == GnuRoutine::ProcType {
                    Inquiry::ProcessType
                } else {
                    Inquiry::CopyNumber
                };
                (
                    inquiry,
                    vec![self.operand_of_kind(first, "an instance", is_instance)?.value],
                    ModeId::LONG,
                )
            }
        };
        self.program.asks_for_copies |= routine != GnuRoutine::QueueLength;
        Some(Operand::new(ValueKind::Inquiry(inquiry, values), mode, Class::Derived, span))
    }

    /// GNU CHILL also takes the address of a procedure, and of a copy of a value.
    fn address_of(&mut self, syntax: &'a Expression, span: Span) -> Option<Operand> {
        if !self.has(Rule::GnuLeniency, span) {
            let place = self.place(syntax)?;
            return self.reference_of(place, span);
        }
        match self.term(syntax, None)? {
            term @ Term::Procedure(_) => {
                let code = self.operand_of(term, span)?.value;
                Some(Operand::new(
                    monadic(Monadic::Reinterpret, code, ModeId::PTR).kind,
                    ModeId::PTR,
                    Class::Value,
                    span,
                ))
            }
            term => {
                let place = self.located(term, syntax.span)?;
                self.reference_of(place, span)
            }
        }
    }

    fn located(&mut self, term: Term, span: Span) -> Option<Place> {
        let Term::Place(place) = term else {
            let operand = self.operand_of(term, span)?;
            return self.kept(operand);
        };
        Some(place)
    }

    /// A PTR to `STRUCT (p PTR, l ULONG)`, which has the address and the size of its argument.
    fn descriptor(&mut self, syntax: &'a Expression, span: Span) -> Option<Operand> {
        let term = self.term(syntax, None)?;
        let place = self.located(term, syntax.span)?;
        let (pen, mode) = (Pen(span), place.mode());
        let size = match self.modes()[mode].dynamic {
            true => self.size(syntax, span)?,
            false => Operand::integer(self.modes()[mode].size.bytes.into(), span),
        };
        let address = monadic(Monadic::Assign, self.reference_of(place, span)?.value, ModeId::PTR);
        let field = |(name, mode)| Field {
            name: ustr(name),
            span,
            mode,
            packing: Packing::NoPack,
            placement: Placement::Bytes(0),
            variant: None,
        };
        let fields = [("p", ModeId::PTR), ("l", self.gnu_integer("ULONG"))].map(field).into();
        let mut structure = Structure { fields, ..Structure::default() };
        self.modes().place_fields(&mut structure);
        let mode = self
            .program
            .modes
            .add(ModeKind::Struct { structure: structure.into(), parameters: None });
        let tuple = ValueKind::StructTuple(vec![(vec![0], address), (vec![1], size.value)]);
        let descriptor = self.kept(Operand::new(tuple, mode, Class::Value, span))?;
        let reference =
            pen.value(ValueKind::Reference(Box::new(descriptor.location)), self.reference_to(mode));
        Some(Operand::new(
            monadic(Monadic::Assign, reference, ModeId::PTR).kind,
            ModeId::PTR,
            Class::Value,
            span,
        ))
    }

    /// Delivers 0 if it has set the reference to so many new bytes, and otherwise 1.
    fn allocate_memory(
        &mut self,
        target: &'a Expression,
        size: &'a Expression,
        span: Span,
    ) -> Option<Operand> {
        let (target, ()) = self.place_of_kind(target, "a reference", |kind| {
            matches!(kind, ModeKind::Ref(_) | ModeKind::Ptr).then_some(())
        })?;
        self.require_assignable(&target).and(self.require_referable(&target))?;
        let (pen, size, bytes) = (
            Pen(span),
            self.integer(size)?,
            self.fixed_string(StringElement::Char, i32::MAX as u64),
        );
        let (bytes, heading) = (
            self.dynamic_mode(bytes),
            heading(
                [(ModeId::PTR, Passing::Loc), (ModeId::UINT, Passing::In)],
                Some((ModeId::LONG, ResultKind::Value)),
            ),
        );
        let row = self.reference_to(bytes);
        let allocate = self.drafted(span, heading, |_, parameters| {
            let allocation = Allocation {
                on_stack: false,
                mode: bytes,
                parameters: vec![pen.load(parameters[1].clone())],
                initial: None,
            };
            let attempt = pen.assign(
                parameters[0].clone(),
                pen.value(ValueKind::Allocate(Box::new(allocation)), row),
            );
            let [success, failure] =
                [0, 1].map(|status| pen.answer(pen.discrete(status, ModeId::LONG)));
            [pen.action(handling(vec![attempt], "ALLOCATEFAIL", failure))]
                .into_iter()
                .chain(success)
                .collect()
        });
        let arguments = vec![
            Argument::Location(pen.view(target.location, ModeId::PTR)),
            Argument::Value(size.value),
        ];
        Some(Operand::new(
            ValueKind::Call(Box::new(self.call_with(pen, allocate, arguments))),
            ModeId::LONG,
            Class::Derived,
            span,
        ))
    }

    /// The number of a process definition or, for GEN_CODE, of a signal.
    fn code_of(
        &mut self,
        syntax: &'a Expression,
        takes_signal: bool,
        span: Span,
    ) -> Option<Operand> {
        let code = match self.term(syntax, None)? {
            Term::Process(process) => self.process_type(process)?,
            Term::Signal(signal) if takes_signal => self.numbered(
                DirectiveKind::SignalCode,
                |source| matches!(source, Source::Signal(_)),
                |term| matches!(term, Term::Signal(each) if *each == signal),
            )?,
            term => {
                return self.wrong_kind(
                    &term,
                    syntax.span,
                    if takes_signal { "a process or a signal" } else { "a process" },
                );
            }
        };
        Some(Operand::integer(code.into(), span))
    }

    /// SUCC or PRED of a bound reference: that of the next or the previous element of an array. None, and no error,
    /// for any other operand.
    pub(crate) fn step_reference(
        &mut self,
        operator: Monadic,
        operand: &Operand,
        span: Span,
    ) -> Option<Operand> {
        let ModeKind::Ref(referent) = self.modes()[operand.mode()].kind else { return None };
        let referenced = self.has(Rule::GnuNumbers, span).then(|| self.referent(referent))?;
        let direction =
            if operator == Monadic::Succ { Arithmetic::Add } else { Arithmetic::Subtract };
        let address = arithmetic(
            direction,
            monadic(Monadic::Reinterpret, operand.value.clone(), ModeId::LONG),
            self.modes()[referenced].size.bytes.into(),
        );
        Some(Operand::new(
            monadic(Monadic::Reinterpret, address, operand.mode()).kind,
            operand.mode(),
            Class::Value,
            span,
        ))
    }
}
