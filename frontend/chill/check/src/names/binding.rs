//! What an applied occurrence of a name denotes (12.2.2, 12.2.4, 12.2.5).

use super::{DefinitionId, Source};
use crate::checker::Checker;
use crate::codes;
use crate::term::Term;
use chill_model::{Exception, Location, LocationKind, ModeId, ValueKind};
use chill_syntax::Rule;
use chill_syntax::ast::{self, Forbid, Name};
use ustr::{UstrMap, ustr};

impl<'a> Checker<'a> {
    /// The context is the mode that a set element would belong to.
    pub(crate) fn name(&mut self, name: Name, context: Option<ModeId>) -> Option<Term> {
        if self.is_nearest_element(name) {
            let element = context.and_then(|mode| self.element_of(mode, name));
            return element
                .or_else(|| self.element_without_context(name, context))
                .map(Term::Operand);
        }
        let definition = self.names.visible(self.at.reach, name.text);
        // A name that cannot stand for a value does not hide a set element.
        if !definition.is_some_and(|definition| self.may_be_value(definition))
            && let Some(element) = context.and_then(|mode| self.element_of(mode, name))
        {
            return Some(Term::Operand(element));
        }
        let term = match definition {
            Some(definition) => {
                let term = self.use_definition(definition, name)?;
                self.check_outliving(definition, &term, name)?;
                self.of_own_object(term, name, false)?
            }
            None if let Some((id, component)) = self.qualification(name) => {
                self.qualified_name(id, component)?
            }
            None => match self.predefined(name) {
                Some(term) => term,
                None => Term::Operand(self.element_without_context(name, context)?),
            },
        };
        Some(self.applied(term, name))
    }

    /// Whether a name can only be a set element. Reports nothing.
    pub(crate) fn is_unbound(&self, name: Name) -> bool {
        match self.names.visible(self.at.reach, name.text) {
            Some(definition) => {
                !self.may_be_value(definition) && self.names.elements.contains_key(&name.text)
            }
            None => self.names.elements.contains_key(&name.text) || self.predefined(name).is_none(),
        }
    }

    fn may_be_value(&self, definition: DefinitionId) -> bool {
        matches!(
            self.names.definitions[definition].source,
            Source::Declaration(_)
                | Source::Synonym(_)
                | Source::Implicit
                | Source::Formal(ast::Formal::Synonym { .. }, _)
        )
    }

    fn use_definition(&mut self, definition: DefinitionId, name: Name) -> Option<Term> {
        self.names.definitions[definition].used = true;
        self.check_quasi_use(definition, name)?;
        self.require_friendship(definition, name, true)?;
        self.meaning(definition, name.span)
    }

    /// Moves a meaning to the place where its name is used.
    pub(crate) fn applied(&mut self, mut term: Term, name: Name) -> Term {
        let location = match &mut term {
            Term::Place(place) => &mut place.location,
            Term::Device(device) => {
                self.apply_device(device, name.span);
                return term;
            }
            Term::Operand(operand) => {
                operand.value.span = name.span;
                let ValueKind::Load(location) = &mut operand.value.kind else { return term };
                location
            }
            _ => return term,
        };
        location.span = name.span;
        self.note_capture(location);
        term
    }

    pub(crate) fn note_capture(&mut self, location: &Location) {
        match &location.kind {
            LocationKind::Variable(variable) => {
                let routine = self.routine();
                let variable = &mut self.program.variables[*variable];
                variable.captured |= variable.owner.is_some_and(|owner| owner != routine);
            }
            LocationKind::Field { base, .. } => self.note_capture(base),
            LocationKind::Dereference(reference) if let ValueKind::Load(base) = &reference.kind => {
                self.note_capture(base)
            }
            _ => {}
        }
    }

    /// A name that must denote a certain kind of thing.
    pub(crate) fn name_of<T>(
        &mut self,
        name: Name,
        wanted: &str,
        pick: impl FnOnce(&Term) -> Option<T>,
    ) -> Option<T> {
        let term = self.name(name, None)?;
        pick(&term).or_else(|| self.wrong_kind(&term, name.span, wanted))
    }

    pub(crate) fn mode_name(&mut self, name: Name) -> Option<ModeId> {
        let mode = self.name_of(name, "a mode", |term| {
            if let Term::Mode(mode) = term { Some(*mode) } else { None }
        })?;
        self.sound(mode)
    }

    /// Exception names are not bound, but the predefined ones follow the case of their piece.
    pub(crate) fn exception(&self, name: Name) -> Exception {
        let upper = name.text.to_ascii_uppercase();
        let special = (self.is_lower_case(name.span) || self.has(Rule::IgnoredCase, name.span))
            && !name.text.bytes().any(|byte| byte.is_ascii_uppercase());
        let is_old = upper == "EXTINCT" && self.has(Rule::Extinct, name.span)
            || upper == "RECURSEFAIL" && self.has(Rule::RecurseFail, name.span);
        Exception(if special && (is_old || chill_abi::Status::predefined(&upper).is_some()) {
            ustr(&upper)
        } else {
            name.text
        })
    }

    pub(crate) fn check_distinct<'n>(
        &mut self,
        names: impl IntoIterator<Item = &'n Name>,
        what: &str,
    ) {
        let mut seen = UstrMap::default();
        for name in names {
            if let Some(first) = seen.insert(name.text, name.span) {
                self.error(
                    codes::REPEATED,
                    name.span,
                    format!("the {what} `{}` is named twice", name.text),
                )
                .related(first, "first named here");
            }
        }
    }

    pub(crate) fn check_closing_name(&mut self, opening: Option<Name>, closing: Option<Name>) {
        let Some(closing) = closing else { return };
        match opening {
            Some(opening) if opening.text == closing.text => {}
            Some(opening) => {
                let message =
                    format!("this closes `{}`, but says `{}`", opening.text, closing.text);
                self.error(codes::CLOSING_NAME, closing.span, message)
                    .related(opening.span, "opened here");
            }
            None => {
                let message = format!(
                    "this says `{}`, but closes a construct that has no label",
                    closing.text
                );
                self.error(codes::CLOSING_NAME, closing.span, message);
            }
        }
    }

    /// The definition of a mode's novelty, if a FORBID hides this field here. With no field, if it hides any.
    pub(crate) fn forbidding(&self, mode: ModeId, field: Option<Name>) -> Option<Name> {
        let definition = *self.tables.novelties.get(&self.modes()[mode].novelty?)?;
        let inside = |granting| {
            let reaches = &self.names.reaches;
            let spec = |reach: super::ReachId| {
                reaches[reach].modulion.as_ref().and_then(|modulion| modulion.spec)
            };
            self.names
                .surrounding(self.at.reach)
                .any(|reach| reach == granting || spec(reach) == Some(granting))
        };
        let hides = |forbid: &Forbid| match (forbid, field) {
            (Forbid::Fields(fields), Some(field)) => {
                fields.iter().any(|each| each.text == field.text)
            }
            _ => true,
        };
        let hidden = self
            .names
            .forbidden
            .get(&definition)?
            .iter()
            .any(|&(reach, forbid)| hides(forbid) && !inside(reach));
        hidden.then(|| self.names.definitions[definition].name)
    }
}
