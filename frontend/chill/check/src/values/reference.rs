//! Taking references and following them, and giving a location a second name (4.1.3, 4.2.3 to 4.2.5, 5.3.10).

use crate::checker::{Checker, optional};
use crate::codes;
use crate::modes::Relation;
use crate::term::{Class, Operand, Place, Regionality};
use chill_model::*;
use chill_source::Span;
use chill_syntax::Rule;
use chill_syntax::ast::{Expression, Name};

impl<'a> Checker<'a> {
    /// `-> location`
    pub(super) fn reference(&mut self, syntax: &'a Expression, span: Span) -> Option<Operand> {
        let place = self.place(syntax)?;
        self.reference_of(place, span)
    }

    pub(crate) fn reference_of(&mut self, place: Place, span: Span) -> Option<Operand> {
        self.require_referable(&place)?;
        let (target, regionality) = (place.mode(), place.regionality);
        let kind = match self.static_address(&place.location) {
            Some((variable, offset)) => ValueKind::Constant(Constant::Address {
                variable,
                offset,
                extent: self.modes().extent(target),
            }),
            None => ValueKind::Reference(Box::new(place.location)),
        };
        Some(self.of_reference_class(kind, target, regionality, span))
    }

    pub(crate) fn of_reference_class(
        &mut self,
        kind: ValueKind,
        target: ModeId,
        regionality: Regionality,
        span: Span,
    ) -> Operand {
        Operand {
            regionality,
            ..Operand::new(kind, self.reference_to(target), Class::Reference(target), span)
        }
    }

    pub(crate) fn require_referable(&mut self, place: &Place) -> Option<()> {
        let Some(cause) = place.unreferable else { return Some(()) };
        let message =
            format!("{} is not referable, since {}", self.quote(place.span()), cause.reason());
        self.error_at_place(codes::NOT_REFERABLE, place, message);
        None
    }

    /// Where a referable location lies, if it is static (10.9). None, and no error, if it is not.
    pub(crate) fn static_address(&self, location: &Location) -> Option<(VariableId, u64)> {
        let modes = self.modes();
        let (base, bits) = match &location.kind {
            _ if modes[location.mode].dynamic => return None,
            LocationKind::Variable(id) => {
                let variable = &self.program.variables[*id];
                return (variable.owner.is_none() && variable.alias.is_none()).then_some((*id, 0));
            }
            LocationKind::Reinterpret(base) => (base, 0),
            LocationKind::Field { base, field } => {
                // Reaching a variant field checks the tags, unless there is no run time to do it in.
                let field = &modes.structure(base.mode)?.fields[*field];
                (field.variant.is_none() || self.at.constant)
                    .then_some((base, field.placement.bit_offset()))?
            }
            LocationKind::Element { base, index: first }
            | LocationKind::Slice { base, first, .. } => {
                let array = modes.array(base.mode);
                let position = first.constant()?.discrete()?
                    - array.map_or(0, |array| modes.bounds(array.index).0);
                let position = u64::try_from(position)
                    .ok()
                    .filter(|&position| position < modes.extent(base.mode))?;
                match array {
                    Some(array) => (base, array.stride.bit_offset(position)),
                    None => (base, position * modes.string(base.mode)?.element.bits()),
                }
            }
            _ => return None,
        };
        self.static_address(base).map(|(variable, offset)| (variable, offset + bits / 8))
    }

    /// `base -> [mode]`
    pub(super) fn dereference(
        &mut self,
        base: &'a Expression,
        name: Option<Name>,
        span: Span,
    ) -> Option<Place> {
        let (reference, named) =
            (self.operand(base, None), optional(name, |name| self.mode_name(name))?);
        let reference = reference?;
        // What an input or output routine delivers is not strong (4.2.3), but leaves no doubt about its mode.
        let weak = reference.class != Class::Value
            && !matches!(reference.value.kind, ValueKind::Io(_))
            && !(matches!(reference.class, Class::Reference(_))
                && self.has(Rule::GnuLeniency, span));
        let mode = match (self.modes()[reference.mode()].kind.clone(), named) {
            (ModeKind::Ref(_) | ModeKind::Ptr | ModeKind::Row(_), _) if weak => {
                let message = format!(
                    "{} has no reference mode of its own, so it cannot be followed",
                    self.quote(base.span)
                );
                self.error(codes::DEREFERENCE, base.span, message)
                    .hint("store it in a location of a reference mode first");
                return None;
            }
            (ModeKind::Ref(referent), None) => self.referent(referent),
            (ModeKind::Ref(referent), Some(named)) => {
                let referenced = self.referent(referent);
                if !self.related(named, referenced, Relation::ReadCompatible)
                    && !self.has(Rule::GnuLeniency, span)
                {
                    let message = format!(
                        "this refers to {}, which cannot be used as {}",
                        self.describe(referenced),
                        self.describe(named)
                    );
                    self.error_about(codes::LOCATION_MODE, span, message, &[named, referenced]);
                    return None;
                }
                named
            }
            (ModeKind::Ptr, Some(named)) => named,
            (ModeKind::Ptr, None) => {
                return self.fail(
                    codes::DEREFERENCE,
                    span,
                    "a PTR does not say what mode it refers to",
                );
            }
            (ModeKind::Row(referent), None) => {
                let origin = self.referent(referent);
                self.dynamic_mode(origin)
            }
            (ModeKind::Row(_), Some(_)) => {
                return self.fail(
                    codes::DEREFERENCE,
                    span,
                    "no mode name may follow the `->` of a ROW",
                );
            }
            _ => {
                return self.fail(
                    codes::DEREFERENCE,
                    span,
                    format!(
                        "`->` needs a reference, but this is {}",
                        self.describe_operand(&reference)
                    ),
                );
            }
        };
        let regionality = Regionality::intra_if(reference.regionality == Regionality::Intra);
        Some(Place::new(
            LocationKind::Dereference(Box::new(reference.value)),
            mode,
            span,
            regionality,
        ))
    }

    /// A LOC name, parameter or result of this mode can stand for a location.
    pub(crate) fn require_bindable(&mut self, mode: ModeId, place: &Place) -> Option<()> {
        let holds = match (&place.location.kind, &self.modes()[mode].kind) {
            // A predefined text has no length that a program could name.
            (LocationKind::Stream(_), ModeKind::Text(text)) => {
                let narrow = self
                    .modes()
                    .string(text.record)
                    .is_some_and(|record| record.element == StringElement::Char);
                narrow
                    && matches!(
                        self.modes()[text.access].kind,
                        ModeKind::Access(Access { index: None, dynamic: true, .. })
                    )
            }
            _ if let (Some(base), Some(id)) =
                (self.moreta_of(mode), self.moreta_of(place.mode())) =>
            {
                self.succeeds(id, base)
                    && (self.modes()[mode].read_only || !self.modes()[place.mode()].read_only)
            }
            _ if self.modes()[mode].dynamic => {
                self.dynamically_related(mode, place.mode(), Relation::ReadCompatible)
            }
            _ => self.related(mode, place.mode(), Relation::ReadCompatible),
        };
        if holds {
            return self.sound(mode).map(drop);
        }
        let message = format!(
            "expected a location of mode {}, found one of {}",
            self.describe(mode),
            self.describe(place.mode())
        );
        let only_read_differs =
            !self.modes()[mode].dynamic && self.related(mode, place.mode(), Relation::Equivalent);
        let difference = self.hidden_difference(mode, place.mode());
        let error =
            self.error_about(codes::LOCATION_MODE, place.span(), message, &[mode, place.mode()]);
        if only_read_differs {
            error.hint("what is read-only must stay so: add READ to the mode");
        } else if let Some(difference) = difference {
            error.hint(difference);
        }
        None
    }

    /// A location that is passed or returned stays on its own side of a region's edge.
    pub(crate) fn require_same_regionality(
        &mut self,
        place: &Place,
        wanted: Regionality,
    ) -> Option<()> {
        let message = match (place.regionality, wanted) {
            _ if self.has(Rule::NoRegionality, place.span()) => return Some(()),
            (Regionality::Intra, Regionality::Extra) => {
                "belongs to the region, and would be reachable from outside it"
            }
            (Regionality::Extra, Regionality::Intra) => {
                "is outside the region, and only a location of the region will do here"
            }
            _ => return Some(()),
        };
        self.error_at_place(
            codes::REGIONALITY,
            place,
            format!("{} {message}", self.quote(place.span())),
        );
        None
    }
}
