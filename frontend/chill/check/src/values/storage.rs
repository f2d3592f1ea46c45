//! SIZE, ALLOCATE, GETSTACK and TERMINATE (6.20.3, 6.20.4).

use super::bounds::offset;
use crate::checker::Checker;
use crate::codes;
use crate::term::{Class, Operand, Term};
use chill_model::*;
use chill_source::Span;
use chill_syntax::Rule;
use chill_syntax::ast::{Expression, ExpressionKind};

/// A mode argument, or whatever else stands in its place.
enum ModeArgument {
    /// A dynamic mode, with the extent of a string or array or the parameters of a structure.
    Dynamic(ModeId, Vec<Value>),
    Other(Term),
}

impl<'a> Checker<'a> {
    fn mode_argument(&mut self, syntax: &'a Expression) -> Option<ModeArgument> {
        if let ExpressionKind::Apply { base, arguments } = &syntax.kind
            && let ExpressionKind::Name(name) = base.kind
            && let Term::Mode(origin) = self.name(name, None)?
            && !matches!(self.modes()[origin].kind, ModeKind::Discrete(_) | ModeKind::Float(_))
        {
            let parameters = self.mode_parameters(self.sound(origin)?, arguments, syntax.span)?;
            if let Some(values) = parameters.iter().map(Operand::known).collect::<Option<Vec<_>>>()
            {
                match self.parameter_problem(origin, &values) {
                    Some(problem) => self.must_fail("RANGEFAIL", syntax.span, problem)?,
                    None => {
                        return Some(ModeArgument::Other(Term::Mode(self.with_parameters(
                            origin,
                            &values,
                            syntax.span,
                        )?)));
                    }
                }
            }
            let mut values: Vec<_> =
                parameters.into_iter().map(|parameter| parameter.value).collect();
            if let Some(array) = self.modes().array(origin) {
                values =
                    values.into_iter().map(|index| self.count_up_to(index, array.index)).collect();
            }
            return Some(ModeArgument::Dynamic(self.dynamic_mode(origin), values));
        }
        self.term(syntax, None).map(ModeArgument::Other)
    }

    /// The number of elements of an array with this upper index, which must be a value of the index mode.
    fn count_up_to(&self, upper: Value, index: ModeId) -> Value {
        let (span, (low, high)) = (upper.span, self.modes().bounds(index));
        let step = |operator, operand, mode| Value {
            kind: ValueKind::Monadic { operator, operand: Box::new(operand) },
            mode,
            span,
        };
        let number = if high > i64::MAX.into() { ModeId::ULONG } else { ModeId::LONG };
        offset(step(Monadic::Convert, step(Monadic::Assign, upper, index), number), 1 - low)
    }

    pub(crate) fn size(&mut self, syntax: &'a Expression, span: Span) -> Option<Operand> {
        let (mode, mut parameters) = match self.mode_argument(syntax)? {
            ModeArgument::Dynamic(mode, parameters) => (mode, parameters),
            ModeArgument::Other(Term::Mode(mode)) => (mode, Vec::new()),
            ModeArgument::Other(Term::Device(device)) => (device.place.mode, Vec::new()),
            ModeArgument::Other(Term::Place(place)) => {
                self.require_referable(&place)?;
                let mode = place.mode();
                let varies = self.modes()[mode].dynamic && self.modes().structure(mode).is_none();
                (
                    mode,
                    varies
                        .then(|| Value {
                            kind: ValueKind::Extent(Box::new(place.location)),
                            mode: ModeId::LONG,
                            span,
                        })
                        .into_iter()
                        .collect(),
                )
            }
            ModeArgument::Other(Term::Operand(operand))
                if self.has(Rule::GnuLeniency, span) && !self.modes()[operand.mode()].dynamic =>
            {
                (operand.mode(), Vec::new())
            }
            ModeArgument::Other(term) => {
                return self.wrong_kind(&term, syntax.span, "a mode or a location");
            }
        };
        let bytes = self.modes()[mode].size.bytes;
        self.require(
            bytes < 1 << 60,
            codes::LIMIT,
            span,
            "the size of this mode is too large to work out",
        )?;
        let whole = Operand::integer(bytes.into(), span);
        let kind = match self.modes().structure(mode) {
            _ if parameters.is_empty() => return Some(whole),
            // Every variant takes the same room, so the parameters are only checked.
            Some(structure) => {
                let selectors = parameters
                    .into_iter()
                    .zip(&structure.parameters)
                    .map(|(value, each)| (value, Some(each.mode)))
                    .collect();
                ValueKind::Case(Box::new(Selection {
                    selectors,
                    alternatives: Vec::new(),
                    otherwise: Some(whole.value),
                }))
            }
            None => ValueKind::Size { mode, extent: Box::new(parameters.pop()?) },
        };
        Some(Operand::new(kind, ModeId::LONG, Class::Derived, span))
    }

    pub(super) fn allocate(
        &mut self,
        on_stack: bool,
        arguments: &[&'a Expression],
        span: Span,
    ) -> Option<Operand> {
        if let Some(request) = self.object_request(arguments) {
            return self.allocate_objects(on_stack, request, span);
        }
        let (mode, parameters) = match self.mode_argument(arguments[0])? {
            ModeArgument::Dynamic(mode, parameters) => (mode, parameters),
            ModeArgument::Other(Term::Mode(mode)) => (mode, Vec::new()),
            ModeArgument::Other(term) => {
                return self.wrong_kind(&term, arguments[0].span, "a mode");
            }
        };
        self.require_whole(mode, span)?;
        self.require_no_objects(mode, span, "made from a value, or with a size given at run time")?;
        let (regionality, properties) = (self.regionality_here(), self.modes()[mode].properties);
        let initial = match arguments.get(1) {
            Some(value) if properties.non_value => {
                return self.fail(
                    codes::NON_VALUE,
                    value.span,
                    format!("{} has no values to start with", self.describe(mode)),
                );
            }
            Some(value) => Some(self.assigned(value, mode, regionality)?),
            None if properties.read_only => {
                let message = format!(
                    "a location of {} cannot be assigned to later, so it needs a value now",
                    self.describe(mode)
                );
                self.error_about(codes::READ_ONLY, span, message, &[mode])
                    .hint("give the value as a second argument");
                return None;
            }
            None => None,
        };
        self.names.block_of(self.at.reach).uses_stack |= on_stack;
        Some(self.of_reference_class(
            ValueKind::Allocate(Box::new(Allocation { on_stack, mode, parameters, initial })),
            mode,
            regionality,
            span,
        ))
    }

    pub(super) fn terminate(&mut self, syntax: &'a Expression) -> Option<ActionKind> {
        let is_reference = |checker: &Self, mode| {
            matches!(
                checker.modes()[mode].kind,
                ModeKind::Ref(_) | ModeKind::Ptr | ModeKind::Row(_)
            )
        };
        let reference = self.operand_of_kind(syntax, "a reference", is_reference)?;
        if let Some(Constant::Address { .. }) = reference.value.constant() {
            self.error(
                codes::OPERAND,
                syntax.span,
                "this refers to a declared location, which cannot be terminated",
            )
            .hint("TERMINATE is for what ALLOCATE has made");
            return None;
        }
        if let ModeKind::Ref(referent) = self.modes()[reference.mode()].kind
            && let mode = self.referent(referent)
            && self.modes()[mode].properties.objects
        {
            return self.terminate_objects(reference.value, mode);
        }
        Some(ActionKind::Terminate(reference.value))
    }
}
