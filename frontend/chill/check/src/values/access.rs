//! Fields of structures, and set literals with a mode name (4.2.10, 5.2.4.6, 5.2.10).

use crate::checker::Checker;
use crate::codes;
use crate::names::closest;
use crate::term::{Class, Operand, Place, Regionality, Term, Unreferable};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{Expression, Name};

impl<'a> Checker<'a> {
    /// `base . name`
    pub(super) fn select(&mut self, base: &'a Expression, name: Name, span: Span) -> Option<Term> {
        match self.term(base, None)? {
            Term::Mode(mode) => self.qualified_element(mode, name, span).map(Term::Operand),
            Term::Place(place) if self.moreta_of(place.mode()).is_some() => {
                self.select_component(place, name, span)
            }
            Term::Operand(operand) if self.moreta_of(operand.mode()).is_some() => {
                let (mode, held) =
                    (operand.mode(), LocationKind::Temporary(Box::new(operand.value)));
                match self.select_component(
                    Place::new(held, mode, base.span, Regionality::Extra),
                    name,
                    span,
                )? {
                    Term::Place(place) => self.load(place).map(Term::Operand),
                    term => Some(term),
                }
            }
            Term::Device(device) => {
                let field = self.field_index(device.place.mode, name)?;
                self.device_field(*device, field, span)
            }
            Term::Place(place) => {
                let field = self.field_index(place.mode(), name)?;
                Some(Term::Place(self.field(place, field, span)))
            }
            term => {
                let operand = self.operand_of(term, base.span)?;
                let field = self.field_index(operand.mode(), name)?;
                self.field_of_value(operand, field, span).map(Term::Operand)
            }
        }
    }

    fn qualified_element(&mut self, mode: ModeId, name: Name, span: Span) -> Option<Operand> {
        let Some(Discrete { kind: DiscreteKind::Set(set), low, high, .. }) =
            self.modes().discrete(mode).cloned()
        else {
            let message = format!(
                "{} is not a set mode, so it has no element `{}`",
                self.describe(mode),
                name.text
            );
            self.error_about(codes::SET_ELEMENT, span, message, &[mode])
                .hint("a field is selected from a location or value, not from a mode");
            return None;
        };
        // The elements of the predefined sets follow the case of the piece.
        let predefined = self.modes()[self.modes().root(mode)]
            .name
            .is_some_and(|name| name.definition.is_none());
        let text = if predefined && self.is_lower_case(span) {
            ustr::ustr(&name.text.to_ascii_uppercase())
        } else {
            name.text
        };
        if let Some(&value) = set.by_name.get(&text).filter(|value| (low..=high).contains(*value)) {
            return Some(
                Operand::constant(Constant::Discrete(value), mode, Class::Value, span)
                    .literal_if(true),
            );
        }
        let message = format!("{} has no element `{}`", self.describe(mode), name.text);
        let hint = match closest(name.text, set.elements.iter().map(|element| element.name)) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None => format!(
                "its elements run from `{}` to `{}`",
                self.show(low, mode),
                self.show(high, mode)
            ),
        };
        self.error_about(codes::SET_ELEMENT, name.span, message, &[mode]).hint(hint);
        None
    }

    /// A field that a mode has, and that is visible here.
    pub(super) fn field_index(&mut self, mode: ModeId, name: Name) -> Option<usize> {
        let structure = self.modes().structure(mode).cloned();
        let Some((structure, &field)) = structure
            .as_ref()
            .and_then(|structure| Some((structure, structure.by_name.get(&name.text)?)))
        else {
            let meant = structure.and_then(|structure| {
                closest(name.text, structure.fields.iter().map(|field| field.name))
            });
            let is_reference =
                matches!(self.modes()[mode].kind, ModeKind::Ref(_) | ModeKind::Row(_));
            let error = self.error_about(
                codes::FIELD,
                name.span,
                format!("{} has no field `{}`", self.describe(mode), name.text),
                &[mode],
            );
            if is_reference {
                error.hint(format!("follow the reference first: `->.{}`", name.text));
            } else if let Some(meant) = meant {
                error.hint(format!("did you mean `{meant}`?"));
            }
            return None;
        };
        if let Some(newmode) = self.forbidding(mode, Some(name)) {
            self.error(
                codes::FORBID,
                name.span,
                format!("the field `{}` of `{}` is hidden by FORBID", name.text, newmode.text),
            )
            .related(newmode.span, "defined here");
            return None;
        }
        if self.modes().parameters(mode).is_some_and(|values| !structure.has_field(field, values)) {
            self.error(
                codes::FIELD,
                name.span,
                format!("the variant of {} has no field `{}`", self.describe(mode), name.text),
            )
            .related(structure.fields[field].span, "it belongs to another variant");
            return None;
        }
        Some(field)
    }

    pub(crate) fn field(&mut self, base: Place, field: usize, span: Span) -> Place {
        let whole = base.mode();
        let (mut mode, mut unreferable) = (ModeId::ERROR, base.unreferable);
        if let Some(structure) = self.modes().structure(whole).cloned() {
            let parameterized =
                self.modes()[whole].dynamic || self.modes().parameters(whole).is_some();
            let Field { mode: own, packing, .. } = structure.fields[field];
            mode = if parameterized && structure.is_tag(field) {
                self.read_only(own)
            } else {
                self.component(whole, own)
            };
            unreferable =
                unreferable.or((packing != Packing::NoPack).then_some(Unreferable::Packed));
        }
        Place {
            unreferable,
            ..Place::new(
                LocationKind::Field { base: Box::new(base.location), field },
                mode,
                span,
                base.regionality,
            )
        }
    }

    fn field_of_value(&mut self, base: Operand, field: usize, span: Span) -> Option<Operand> {
        let (structure, regionality) =
            (self.modes().structure(base.mode())?.clone(), base.regionality);
        if let Some(Constant::Struct(values)) = base.value.constant() {
            let tags: Option<Vec<_>> = structure
                .parameters
                .iter()
                .map(|parameter| values[parameter.tag?].discrete())
                .collect();
            if tags.is_some_and(|tags| !tags.is_empty() && !structure.has_field(field, &tags)) {
                let message = format!(
                    "the tags of this constant say that it has no field `{}`",
                    structure.fields[field].name
                );
                self.fails_early(codes::CONSTANT_FAILS, "TAGFAIL", span, message)?;
            } else if values[field] != Constant::Undefined
                || structure.is_tagged()
                || structure.fields[field].variant.is_none()
            {
                return Some(self.strong(
                    ValueKind::Constant(values[field].clone()),
                    structure.fields[field].mode,
                    regionality,
                    span,
                ));
            }
        }
        let place = self.field(
            Place { location: base.held(), unreferable: None, regionality },
            field,
            span,
        );
        self.load(place)
    }
}
