//! Set element names (5.2.4.6, 12.2.4).
//!
//! The context gives an element its mode. Where there is none, 10.1 still has the name created in a reach, so it is
//! accepted if just one set mode within sight has it.

use super::old::split;
use super::{DefinitionId, Source};
use crate::checker::Checker;
use crate::codes;
use crate::modes::Relation;
use crate::term::{Class, Operand};
use chill_model::{Constant, DiscreteKind, ModeId};
use chill_syntax::Rule;
use chill_syntax::ast::{self, Field, ModeKind, Name};

/// A `SET (...)` somewhere in a definition.
#[derive(Clone, Copy)]
pub(super) struct SetOccurrence<'a> {
    pub owner: DefinitionId,
    pub set: &'a ast::Mode,
}

impl<'a> Checker<'a> {
    pub(super) fn note_set_elements(&mut self, owner: DefinitionId) {
        let mut pending = written_modes(self.names.definitions[owner].source);
        while let Some(mode) = pending.pop() {
            pending.extend(inner_modes(mode));
            if let ModeKind::Set(elements) = &mode.kind {
                for element in elements {
                    self.names
                        .elements
                        .entry(element.name.text)
                        .or_default()
                        .push(SetOccurrence { owner, set: mode });
                }
            }
        }
    }

    /// None, and no error, if the mode has no such element.
    pub(crate) fn element_of(&self, mode: ModeId, name: Name) -> Option<Operand> {
        let DiscreteKind::Set(set) = &self.modes().discrete(mode)?.kind else { return None };
        let constant = Constant::Discrete(*set.by_name.get(&name.text)?);
        Some(
            Operand::constant(constant, self.modes().root(mode), Class::Value, name.span)
                .literal_if(true),
        )
    }

    pub(super) fn element_without_context(
        &mut self,
        name: Name,
        context: Option<ModeId>,
    ) -> Option<Operand> {
        let occurrences = self.sets_with(name);
        let mut found: Option<(ModeId, SetOccurrence)> = None;
        for occurrence in occurrences {
            let mode = self.mode_of_occurrence(occurrence, name)?;
            match found {
                Some((first, earlier)) if !self.related(first, mode, Relation::Equivalent) => {
                    self.error(
                        codes::SET_ELEMENT,
                        name.span,
                        format!("nothing here says which set `{}` is taken from", name.text),
                    )
                    .related(earlier.set.span, "it is in this one")
                    .related(occurrence.set.span, "and in this one");
                    return None;
                }
                _ => found = Some((mode, occurrence)),
            }
        }
        match found {
            Some((mode, _)) => self.element_of(mode, Name { text: split(name.text).1, ..name }),
            None => {
                self.report_unknown(name, context);
                None
            }
        }
    }

    /// The sets that a name could be an element of here.
    pub(super) fn sets_with(&self, name: Name) -> Vec<SetOccurrence<'a>> {
        let all = |text| self.names.elements.get(&text).map_or(&[][..], Vec::as_slice);
        let near: Vec<_> = all(name.text)
            .iter()
            .copied()
            .filter(|&each| self.is_within_sight(each, name))
            .collect();
        match all(split(name.text).1) {
            sets @ [_, ..] if near.is_empty() && self.has(Rule::WeakVisibility, name.span) => {
                self.implied_sets(name, sets)
            }
            _ => near,
        }
    }

    fn is_within_sight(&self, occurrence: SetOccurrence, element: Name) -> bool {
        let (reach, owner) = (self.at.reach, &self.names.definitions[occurrence.owner]);
        let seized = self
            .names
            .modulion_around(reach)
            .is_some_and(|around| around.1.seized.contains_key(&element.text));
        let mut through_blocks = self.names.surrounding(reach).scan(true, |open, reach| {
            std::mem::replace(open, !self.names.reaches[reach].group.is_opaque()).then_some(reach)
        });
        owner.real.is_none()
            && (seized
                || through_blocks.any(|reach| reach == owner.reach)
                || self.names.visible(reach, owner.name.text) == Some(occurrence.owner))
    }

    fn mode_of_occurrence(
        &mut self,
        occurrence: SetOccurrence<'a>,
        element: Name,
    ) -> Option<ModeId> {
        let owner = &mut self.names.definitions[occurrence.owner];
        let reach = owner.reach;
        match owner.source {
            Source::Mode { mode, .. } if std::ptr::eq(mode, occurrence.set) => {
                owner.used = true;
                self.meaning(occurrence.owner, element.span)?.mode()
            }
            _ => self.nested(element.span, |checker| {
                checker.elsewhere(reach, |checker| checker.mode(occurrence.set))
            }),
        }
    }
}

/// The modes in the text of a definition.
pub(super) fn written_modes(source: Source<'_>) -> Vec<&ast::Mode> {
    match source {
        Source::Mode { mode, .. } => vec![mode],
        Source::Declaration(declaration) => vec![&declaration.mode],
        Source::Synonym(synonym) => synonym.mode.iter().collect(),
        Source::Signal(signal) => signal.modes.iter().collect(),
        Source::Routine(routine) => signature_modes(&routine.signature),
        _ => Vec::new(),
    }
}

pub(super) fn inner_modes(mode: &ast::Mode) -> Vec<&ast::Mode> {
    match &mode.kind {
        ModeKind::Powerset(inner)
        | ModeKind::Ref(inner)
        | ModeKind::Row(inner)
        | ModeKind::Buffer { element: inner, .. } => {
            vec![inner]
        }
        ModeKind::Procedure(signature) => signature_modes(signature),
        ModeKind::Access { index, record, .. } => {
            index.iter().chain(record).map(Box::as_ref).collect()
        }
        ModeKind::Text { index, .. } => index.as_deref().into_iter().collect(),
        ModeKind::Array { indexes, element, .. } => {
            indexes.iter().chain([element.as_ref()]).collect()
        }
        ModeKind::Struct(fields) => {
            fields.iter().flat_map(Field::groups).map(|group| &group.mode).collect()
        }
        _ => Vec::new(),
    }
}

fn signature_modes(signature: &ast::Signature) -> Vec<&ast::Mode> {
    let parameters = signature.parameters.iter().map(|parameter| &parameter.mode);
    parameters.chain(signature.result.as_ref().map(|result| &result.mode)).collect()
}
