//! Locations and values (clauses 4 and 5): what an expression denotes, and the kinds of thing that places ask for.

mod access;
mod assignment;
mod bounds;
mod builtin;
mod call;
mod class;
mod comparison;
mod concatenation;
mod conditional;
mod conversion;
mod fold;
mod io;
mod literal;
mod operator;
mod reference;
mod requirement;
mod storage;
mod structure_tuple;
mod subscript;
mod text;
mod tuple;

pub(crate) use assignment::Condition;
pub(crate) use builtin::Builtin;

use crate::checker::{Checker, all};
use crate::codes;
use crate::term::{Class, Operand, Place, Regionality, Term};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{Argument, Dyadic, Expression, ExpressionKind};

impl<'a> Checker<'a> {
    /// The context is the mode of a tuple or set element that does not name its own (5.2.5).
    pub(crate) fn term(&mut self, syntax: &'a Expression, context: Option<ModeId>) -> Option<Term> {
        use ExpressionKind as Syntax;
        let span = syntax.span;
        let term = match &syntax.kind {
            Syntax::Name(name) => self.name(*name, context)?,
            Syntax::SelfLocation => Term::Place(self.own_object(span)?),
            Syntax::List(_) => {
                return self.fail(
                    codes::ARGUMENTS,
                    span,
                    "only ALLOCATE and GETSTACK of a moreta mode take a list like this",
                );
            }
            Syntax::Apply { base, arguments } => self.apply(base, arguments, context, span)?,
            Syntax::Select { base, name } => self.select(base, *name, span)?,
            Syntax::Dereference { base, mode } => Term::Place(self.dereference(base, *mode, span)?),
            Syntax::Reinterpret { mode, operand } => self.reinterpret(*mode, operand, span)?,
            _ => Term::Operand(self.computed(syntax, context)?),
        };
        (term.mode() != Some(ModeId::ERROR)).then_some(term)
    }

    /// An expression that can only be a value.
    fn computed(&mut self, syntax: &'a Expression, context: Option<ModeId>) -> Option<Operand> {
        use ExpressionKind as Syntax;
        let span = syntax.span;
        let derived = |constant, mode| Operand::constant(constant, mode, Class::Derived, span);
        match &syntax.kind {
            Syntax::Integer(value) => Some(Operand::integer(i128::from(*value), span)),
            Syntax::Float { value, .. } => {
                Some(derived(Constant::Float(*value), ModeId::FLOAT).literal_if(true))
            }
            Syntax::Character(characters) => self.character_literal(characters, span),
            Syntax::String(characters) => self.string_literal(characters, span),
            Syntax::Bits(bits) => Some(self.string_constant(
                StringElement::Bool,
                bits.iter().copied().map(u16::from).collect(),
                span,
            )),
            Syntax::Repeat { count, literal } => self.repetition(count, literal, span),
            Syntax::Undefined => {
                Some(Operand::constant(Constant::Undefined, ModeId::INT, Class::All, span))
            }
            Syntax::This => self.this(span),
            Syntax::Parenthesized(inner) => {
                let operand = self.operand(inner, context)?;
                Some(Operand { value: Value { span, ..operand.value }, ..operand })
            }
            Syntax::Tuple { mode, items } => self.tuple(*mode, items, context, span),
            Syntax::Receive(buffer) => self.receive_expression(buffer, span),
            Syntax::Reference(location) => self.reference(location, span),
            Syntax::Start { process, arguments } => self.start(process, arguments, span),
            Syntax::Monadic { operator, operand } => {
                self.monadic(*operator, operand, context, span)
            }
            Syntax::Dyadic { operator, operator_span, left, right } => {
                self.dyadic(*operator, *operator_span, left, right, context)
            }
            Syntax::If { branches, otherwise } => {
                self.if_expression(branches, otherwise, context, span)
            }
            Syntax::Case(case) => self.case_expression(case, context, span),
            _ => None,
        }
    }

    /// `base (arguments)`, which the base tells the meaning of.
    fn apply(
        &mut self,
        base: &'a Expression,
        arguments: &'a [Argument],
        context: Option<ModeId>,
        span: Span,
    ) -> Option<Term> {
        match (self.term(base, None)?, arguments) {
            (Term::Builtin(builtin), _) => {
                self.builtin(builtin, base.span, arguments, context, span)
            }
            (Term::Procedure(procedure), _) => self.direct_call(procedure, arguments, span),
            (Term::Method(method), _) => self.method_call(*method, arguments, None, span),
            (Term::Mode(mode), _) if self.moreta_of(mode).is_some() => {
                self.base_construction(mode, arguments, span).map(Term::action)
            }
            (Term::Mode(mode), [Argument::Single(operand)]) => self.conversion(mode, operand, span),
            (Term::Mode(mode), [] | [Argument::Single(_), ..])
                if self.modes().structure(mode).is_none() =>
            {
                self.fail(
                    codes::CONVERSION,
                    span,
                    format!("a conversion to {} takes one value", self.describe(mode)),
                )
            }
            (Term::Mode(mode), _) => self.parameterized_mode(mode, arguments, span).map(Term::Mode),
            (term @ (Term::Place(_) | Term::Device(_) | Term::Operand(_)), _) => {
                match self.modes()[term.mode()?].kind {
                    ModeKind::Procedure(signature) => {
                        let callee = self.operand_of(term, base.span)?;
                        self.indirect_call(callee, signature, arguments, span)
                    }
                    _ => self.subscripts(term, arguments, span),
                }
            }
            (Term::Process(_), _) => {
                self.error(
                    codes::WRONG_KIND,
                    base.span,
                    format!("{} is a process, which cannot be called", self.quote(base.span)),
                )
                .hint("write START in front");
                None
            }
            (term, _) => {
                self.wrong_kind(&term, base.span, "a procedure, an array, a string or a mode")
            }
        }
    }

    /// A value, which may be the undefined one.
    pub(crate) fn value(
        &mut self,
        syntax: &'a Expression,
        context: Option<ModeId>,
    ) -> Option<Operand> {
        let term = self.term(syntax, context)?;
        self.value_of(term, syntax.span)
    }

    /// A value that can be computed with.
    pub(crate) fn operand(
        &mut self,
        syntax: &'a Expression,
        context: Option<ModeId>,
    ) -> Option<Operand> {
        let term = self.term(syntax, context)?;
        self.operand_of(term, syntax.span)
    }

    pub(crate) fn operand_of(&mut self, term: Term, span: Span) -> Option<Operand> {
        let operand = self.value_of(term, span)?;
        if operand.is_undefined() {
            return self.fail(
                codes::UNDEFINED,
                span,
                format!("{} is undefined, so it cannot be used in an expression", self.quote(span)),
            );
        }
        Some(operand)
    }

    pub(crate) fn value_of(&mut self, term: Term, span: Span) -> Option<Operand> {
        match term {
            Term::Operand(operand) => Some(operand),
            Term::Place(place) => self.load(place),
            Term::Device(device) => self.read_register(*device),
            Term::Procedure(procedure) => self.procedure_value(procedure, span),
            Term::Action(action) => {
                let error = self.error(
                    codes::RESULT,
                    span,
                    format!("{} delivers no result", self.quote(span)),
                );
                if !matches!(*action, ActionKind::Call(_)) {
                    error.hint("call it as an action of its own");
                }
                None
            }
            term => self.wrong_kind(&term, span, "a value"),
        }
    }

    /// The contents of a location (5.2.2).
    pub(crate) fn load(&mut self, place: Place) -> Option<Operand> {
        let (mode, span) = (place.mode(), place.span());
        if self.modes()[mode].properties.non_value {
            let message = format!(
                "{} has no value to take, since its mode is {}",
                self.quote(span),
                self.describe(mode)
            );
            self.error_about(codes::NON_VALUE, span, message, &[mode]);
            return None;
        }
        let location = self.whole_object(place.location);
        Some(self.strong(ValueKind::Load(Box::new(location)), mode, place.regionality, span))
    }

    /// A value of the M-value class, which has a regionality only if it can hold a reference (11.2.2).
    pub(crate) fn strong(
        &self,
        kind: ValueKind,
        mode: ModeId,
        regionality: Regionality,
        span: Span,
    ) -> Operand {
        let regionality =
            if self.modes()[mode].properties.referencing { regionality } else { Regionality::Nil };
        Operand { regionality, ..Operand::new(kind, mode, Class::Value, span) }
    }

    pub(crate) fn place(&mut self, syntax: &'a Expression) -> Option<Place> {
        let term = self.term(syntax, None)?;
        self.place_of_term(term, syntax.span)
    }

    pub(crate) fn place_of_term(&mut self, term: Term, span: Span) -> Option<Place> {
        match term {
            Term::Place(place) => Some(place),
            Term::Device(device) => self.not_in_memory(&device),
            term => self.wrong_kind(&term, span, "a location"),
        }
    }

    /// A location whose mode is of a certain kind, with what `pick` finds in that mode.
    pub(crate) fn place_of_kind<T>(
        &mut self,
        syntax: &'a Expression,
        wanted: &str,
        pick: impl FnOnce(&ModeKind) -> Option<T>,
    ) -> Option<(Place, T)> {
        let place = self.place(syntax)?;
        if let Some(found) = pick(&self.modes()[place.mode()].kind) {
            return Some((place, found));
        }
        let message = format!(
            "expected {wanted} location, but {} is {}",
            self.quote(syntax.span),
            self.describe(place.mode())
        );
        self.error_at_place(codes::OPERAND, &place, message)
            .hint(format!("use {wanted} location here"));
        None
    }

    /// An error about a location, which also shows where its name is declared.
    pub(crate) fn error_at_place(
        &mut self,
        code: chill_source::Code,
        place: &Place,
        message: String,
    ) -> &mut chill_source::Diagnostic {
        let declaration = self.declaration_of(&place.location);
        let error = self.error(code, place.span(), message);
        if let Some((name, span)) = declaration.filter(|declaration| declaration.1 != place.span())
        {
            error.related(span, format!("`{name}` is declared here"));
        }
        error
    }

    pub(crate) fn declaration_of(&self, location: &Location) -> Option<(ustr::Ustr, Span)> {
        match &location.kind {
            LocationKind::Variable(variable) => Some((
                self.program.variables[*variable].name,
                self.program.variables[*variable].span,
            )),
            LocationKind::Element { base, .. } | LocationKind::Slice { base, .. } => {
                self.declaration_of(base)
            }
            LocationKind::Field { base, field } => self
                .modes()
                .structure(base.mode)
                .map(|each| (each.fields[*field].name, each.fields[*field].span)),
            _ => None,
        }
    }

    pub(crate) fn wrong_kind<T>(&mut self, term: &Term, span: Span, wanted: &str) -> Option<T> {
        let name = ustr::Ustr::from_existing(self.sources.slice(span));
        let definition = name.and_then(|name| self.names.visible(self.at.reach, name));
        let defined = definition.map(|definition| self.names.definitions[definition].name.span);
        let error = self.error(
            codes::WRONG_KIND,
            span,
            format!("expected {wanted}, but {} is {}", self.quote(span), term.noun()),
        );
        if let Some(defined) = defined {
            error.related(defined, "defined here");
        }
        match term {
            Term::Operand(_) if wanted == "a location" => {
                error.hint("synonyms, loop counters, received values and results cannot be changed or referred to; DCL a location");
            }
            Term::Builtin(_) | Term::Procedure(_) if ["a value", "an action"].contains(&wanted) => {
                error.hint("a call needs its parentheses, even with no arguments");
            }
            _ => {}
        }
        None
    }

    /// Two operands, of which either may give the other its context.
    pub(crate) fn operand_pair(
        &mut self,
        left: &'a Expression,
        right: &'a Expression,
        context: Option<ModeId>,
    ) -> Option<(Operand, Operand)> {
        let swap = self.needs_context(left) && !self.needs_context(right);
        let (first, second) = if swap { (right, left) } else { (left, right) };
        let first = self.operand(first, context);
        let context = first.as_ref().map_or(ModeId::ERROR, |first| self.modes().root(first.mode()));
        let second = self.operand(second, Some(context))?;
        Some(if swap { (second, first?) } else { (first?, second) })
    }

    /// Whether an expression seems unable to tell its own mode.
    pub(crate) fn needs_context(&self, syntax: &Expression) -> bool {
        match &syntax.kind {
            ExpressionKind::Tuple { mode, .. } => mode.is_none(),
            ExpressionKind::Name(name) => self.is_unbound(*name),
            ExpressionKind::Parenthesized(inner)
            | ExpressionKind::Monadic { operand: inner, .. } => self.needs_context(inner),
            ExpressionKind::If { otherwise, .. } => self.needs_context(otherwise),
            ExpressionKind::Case(case) => {
                case.alternatives.first().is_some_and(|first| self.needs_context(&first.1))
            }
            ExpressionKind::Dyadic {
                operator: Dyadic::Or | Dyadic::And | Dyadic::Xor | Dyadic::Subtract,
                left,
                right,
                ..
            } => self.needs_context(right) && self.needs_context(left),
            _ => false,
        }
    }

    pub(crate) fn plain_arguments(
        &mut self,
        arguments: &'a [Argument],
    ) -> Option<Vec<&'a Expression>> {
        all(arguments.iter().map(|argument| match argument {
            Argument::Single(expression) => Some(expression),
            _ => self.fail(
                codes::SUBSCRIPT,
                argument.span(),
                "expected one value, but this is a range",
            ),
        }))
    }
}
