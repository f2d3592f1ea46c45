//! Errors about names that are not visible, with the likely way to mend each.

use super::{DefinitionId, Group, ReachId, Source};
use crate::checker::Checker;
use crate::codes;
use chill_model::{DiscreteKind, ModeId};
use chill_source::Diagnostic;
use chill_syntax::ast::{ModulionKind, Name};
use ustr::{Ustr, ustr};

/// Looking for a remedy goes through every definition, so it is not done for errors that nobody will read.
const MOST_REMEDIES: usize = 200;

/// The candidate that a name is most likely a misspelling of.
pub(crate) fn closest(name: Ustr, candidates: impl IntoIterator<Item = Ustr>) -> Option<Ustr> {
    let folded = name.to_ascii_lowercase();
    let near =
        candidates.into_iter().filter(|each| *each != name && each.len().abs_diff(name.len()) <= 3);
    let distances =
        near.map(|each| (strsim::osa_distance(&folded, &each.to_ascii_lowercase()), each));
    distances.filter(|&(distance, _)| distance <= (name.len() / 3).min(3)).min().map(|best| best.1)
}

impl Checker<'_> {
    pub(super) fn report_unknown(&mut self, name: Name, context: Option<ModeId>) {
        // The mode that a set element would belong to has an error of its own.
        let excused =
            context == Some(ModeId::ERROR) && self.names.elements.contains_key(&name.text);
        let around = self.names.modulion_around(self.at.reach);
        let failed_seize =
            around.is_some_and(|(_, modulion)| modulion.seized.contains_key(&name.text));
        if excused || failed_seize || !self.is_news(name) {
            return;
        }
        if let Some(form) = self
            .old_name(name)
            .filter(|_| self.definition_elsewhere(name.text, self.at.reach).is_none())
        {
            self.report(form.error(name.span));
            return;
        }
        let mut error = Diagnostic::error(
            codes::UNKNOWN_NAME,
            name.span,
            format!("`{}` is not defined", name.text),
        );
        let set = context.and_then(|mode| match &self.modes().discrete(mode)?.kind {
            DiscreteKind::Set(set) => Some((mode, set.clone())),
            _ => None,
        });
        if let Some((mode, set)) = set {
            error.message = format!(
                "`{}` is not defined, nor is it an element of {}",
                name.text,
                self.describe(mode)
            );
            if let Some(element) =
                closest(name.text, set.elements.iter().map(|element| element.name))
            {
                error.hint(format!("did you mean `{element}`?"));
                self.report(error);
                return;
            }
        }
        self.add_remedy(&mut error, name, self.at.reach);
        self.report(error);
    }

    pub(super) fn report_unseizable(&mut self, name: Name) {
        if !self.is_news(name) {
            return;
        }
        let reach = self.at.reach;
        let message = format!(
            "`{}` cannot be seized, since it is not visible around {}",
            name.text,
            self.reach_name(reach)
        );
        let mut error = Diagnostic::error(codes::SEIZE, name.span, message);
        if let Some(own) = self.names.reaches[reach].bindings.get(&name.text) {
            error.message = format!(
                "`{}` cannot be seized, since it belongs to {} itself",
                name.text,
                self.reach_name(reach)
            );
            error
                .related(own.span, "it comes from here")
                .hint("remove it from the SEIZE statement");
        } else if self.predefined(name).is_some() {
            error.message = format!("`{}` is predefined, so it cannot be seized", name.text);
            error.hint(
                "predefined names are visible everywhere: remove it from the SEIZE statement",
            );
        } else if let Some(parent) = self.names.reaches[reach].parent {
            self.add_remedy(&mut error, name, parent);
        }
        self.report(error);
    }

    pub(super) fn report_ungrantable(&mut self, name: Name) {
        if !self.is_news(name) {
            return;
        }
        let (reach, text) = (self.at.reach, name.text);
        let message = format!(
            "`{text}` cannot be granted, since {} does not define it",
            self.reach_name(reach)
        );
        let mut error = Diagnostic::error(codes::GRANT, name.span, message);
        if let Some(seized) = self.names.linked_from_outside(reach, text).next() {
            error
                .related(seized.span, "it is seized here")
                .hint("what was seized is visible outside already");
        } else if self.predefined(name).is_some() {
            error.hint(
                "predefined names are visible everywhere: remove it from the GRANT statement",
            );
        } else {
            self.add_remedy(&mut error, name, reach);
        }
        // Whoever seizes it would only repeat this error.
        self.names.ungranted.insert(text);
        self.report(error);
    }

    /// Whether an error about a missing name would say anything that an earlier error has not.
    pub(crate) fn is_news(&mut self, name: Name) -> bool {
        let modulion =
            self.names.modulion_around(self.at.reach).map_or(ReachId::OUTERMOST, |around| around.0);
        let simple = ustr(last_part(&name.text));
        let explained = self.names.incomplete
            || self.pieces.skipped_names.contains(&simple)
            || self.pieces.skipped_names.contains(&name.text);
        !explained
            && !self.names.ungranted.contains(&name.text)
            && self.names.reported.insert((modulion, name.text))
    }

    /// Says how the name could be made visible in a reach, or what may have been meant.
    fn add_remedy(&self, error: &mut Diagnostic, name: Name, reach: ReachId) {
        if self.names.reported.len() > MOST_REMEDIES {
            return;
        }
        let (text, lower_case) = (name.text, self.is_lower_case(name.span));
        let in_case = |name: &str| {
            ustr(&if lower_case { name.to_ascii_lowercase() } else { name.to_ascii_uppercase() })
        };
        let mut visible = self.names.visible_names(reach);
        visible.retain(|&each| self.names.visible(reach, each).is_some());
        let prefixed = visible
            .iter()
            .filter(|each| **each != text && last_part(each) == last_part(&text))
            .min()
            .copied();
        if self.predefined_in_any_case(text).is_some() {
            let case = if lower_case { "lower" } else { "upper" };
            error.hint(format!(
                "this piece has its special names in {case} case: write `{}`",
                in_case(&text)
            ));
        } else if let Some(prefixed) = prefixed {
            error.hint(format!("it is visible here as `{prefixed}`"));
        } else if let Some(definition) = self.definition_elsewhere(text, reach) {
            self.explain_invisibility(error, definition, reach);
        } else if let Some(meant) = closest(
            text,
            visible.into_iter().chain(self.names.predefined.keys().map(|each| in_case(each))),
        ) {
            error.hint(format!("did you mean `{meant}`?"));
        } else if let Some(local) = self.names.definitions.values().rfind(|each| {
            each.name.text == text && self.names.reaches[each.reach].routine == self.routine()
        }) {
            error
                .related(local.name.span, "this one is local to its block")
                .hint("nothing outside a block can see into it: define the name further out");
        } else if let Some(occurrence) = self.names.elements.get(&text).and_then(|all| all.first())
        {
            let owner = self.names.definitions[occurrence.owner].name;
            error.related(owner.span, "it is a set element here");
            error.hint(format!("make `{}` visible here, with GRANT and SEIZE", owner.text));
        }
    }

    /// A definition of this name that GRANT and SEIZE could bring to a reach.
    fn definition_elsewhere(&self, name: Ustr, reach: ReachId) -> Option<DefinitionId> {
        let around: Vec<_> = self.names.surrounding(reach).collect();
        let reachable = self.names.definitions.iter().filter(|(_, definition)| {
            let block = self.names.reaches[definition.reach].block;
            definition.name.text == name
                && around.contains(&block)
                && !matches!(definition.source, Source::Label)
        });
        reachable.min_by_key(|(_, definition)| !definition.granted).map(|found| found.0)
    }

    fn explain_invisibility(
        &self,
        error: &mut Diagnostic,
        definition: DefinitionId,
        reach: ReachId,
    ) {
        let (name, home) =
            (self.names.definitions[definition].name, self.names.definitions[definition].reach);
        if error.code == codes::UNKNOWN_NAME {
            error.message = format!("`{}` is not visible here", name.text);
        }
        error.related(name.span, "defined here");
        if matches!(self.names.reaches[home].group, Group::Generic) {
            error.hint("a generic parameter is known only inside its instance");
            return;
        }
        if let Some(hint) = self.way_to_component(definition) {
            error.hint(hint);
            return;
        }
        let around: Vec<_> = self.names.surrounding(reach).collect();
        let outwards: Vec<_> =
            self.names.surrounding(home).take_while(|each| !around.contains(each)).collect();
        let meeting = self.names.surrounding(home).nth(outwards.len());
        let mut steps = Vec::new();
        let is_written =
            |each: &&ReachId| !matches!(self.names.reaches[**each].group, Group::Generic);
        for &modulion in outwards.iter().filter(is_written) {
            let granted = |origin| self.names.visible(origin, name.text) == Some(definition);
            if !self.names.origins(modulion).any(granted) {
                let place = if modulion == home {
                    "there".to_owned()
                } else {
                    format!("in {}", self.reach_name(modulion))
                };
                steps.push(format!("GRANT it {place}"));
            }
        }
        let here = self.names.modulion_around(self.at.reach).map(|around| around.0);
        let inwards: Vec<_> =
            around.into_iter().take_while(|&each| Some(each) != meeting).collect();
        for &each in inwards.iter().rev().filter(is_written) {
            let Some(modulion) = &self.names.reaches[each].modulion else { continue };
            if !modulion.seized.contains_key(&name.text)
                && modulion.seized_all.iter().all(|all| all.old != all.new)
            {
                let place = if Some(each) == here {
                    "here".to_owned()
                } else {
                    format!("in {}", self.reach_name(each))
                };
                steps.push(format!("SEIZE it {place}"));
            }
        }
        let is_location =
            matches!(self.names.definitions[definition].source, Source::Declaration(_));
        if is_location && outwards.iter().any(|&each| self.names.reaches[each].group.is_region()) {
            error.hint(format!(
                "this location belongs to {}: use a procedure that the region grants",
                self.reach_name(home)
            ));
        } else if !steps.is_empty() {
            error.hint(format!(
                "this name exists in {}: {}",
                self.reach_name(home),
                steps.join(" and ")
            ));
        }
    }

    /// How a component of a moreta mode is named from outside. None for any other definition.
    fn way_to_component(&self, id: DefinitionId) -> Option<String> {
        let definition = &self.names.definitions[id];
        let moreta = &self.objects.modes[self.component_owner(definition.reach)?];
        let (name, mode) = (definition.name.text, moreta.name.text);
        Some(match definition.source {
            _ if !moreta.public.contains(&name) && moreta.kind() != ModulionKind::Interface => {
                format!(
                    "it is a component of `{mode}`, and is public only if the SPEC has it and GRANTs it"
                )
            }
            Source::Declaration(_) | Source::Routine(_) => {
                format!("select it from an object of `{mode}`, as in `object.{name}`")
            }
            _ => format!("write `{mode}!{name}`"),
        })
    }

    pub(crate) fn reach_name(&self, reach: ReachId) -> String {
        let reach = &self.names.reaches[reach];
        let noun = match reach.group {
            Group::Program => return "the program's outermost reach".to_owned(),
            Group::Context => return "the context".to_owned(),
            group if group.is_region() => "region",
            group if group.is_modulion() => "module",
            _ => return "an enclosing block".to_owned(),
        };
        match reach.modulion.as_ref().and_then(|modulion| modulion.name) {
            Some(name) => format!("{noun} `{}`", name.text),
            None => format!("an unnamed {noun}"),
        }
    }
}

fn last_part(name: &str) -> &str {
    name.rsplit('!').next().unwrap_or(name)
}
