//! The visibility rules of older dialects (V.27 to V.30).

use super::elements::{SetOccurrence, inner_modes, written_modes};
use super::{DefinitionId, Names, ReachId};
use crate::checker::Checker;
use crate::codes;
use chill_syntax::Rule;
use chill_syntax::ast::{ModeKind, Name, Pervasive};
use rustc_hash::FxHashSet;
use ustr::{Ustr, ustr};

/// The prefix of a name, which is empty or ends in `!`, and its last part.
pub(super) fn split(name: Ustr) -> (&'static str, Ustr) {
    let (prefix, last) = name.as_str().split_at(name.rfind('!').map_or(0, |at| at + 1));
    (prefix, ustr(last))
}

impl Names<'_> {
    /// What a name means in a modulion because it is pervasive around it (V.29).
    pub(super) fn pervading(
        &self,
        modulion: ReachId,
        name: Ustr,
    ) -> Option<(DefinitionId, Pervasive)> {
        let grants = self.pervasive.get(&name)?;
        let definition = self.seizable(modulion, name)?;
        let is_around = |granted| {
            self.origins(modulion)
                .flat_map(|origin| self.surrounding(origin))
                .any(|reach| reach == granted)
        };
        let grant = grants
            .iter()
            .find(|&&(reach, each, _)| self.real(each) == definition && is_around(reach))?;
        Some((definition, grant.2))
    }

    /// Whether a modulion of this name has granted a name to where another modulion can seize it (V.30).
    pub(super) fn is_granted_by(&self, grantor: Name, modulion: ReachId, name: Ustr) -> bool {
        let bindings =
            self.origins(modulion).filter_map(|origin| self.reaches[origin].bindings.get(&name));
        let mut grantors = bindings
            .filter_map(|binding| self.reaches[binding.granted_by?].modulion.as_ref()?.name);
        grantors.any(|each| each.text == grantor.text)
    }

    /// The spelling that a name has around a modulion, where one of the two pieces ignores case.
    pub(super) fn in_other_case(&self, modulion: ReachId, name: Ustr) -> Option<Ustr> {
        let ignores_case = |reach: ReachId| self.caseless.contains(&reach);
        let mut bindings = self
            .origins(modulion)
            .filter(|_| !self.caseless.is_empty())
            .flat_map(|origin| &self.reaches[origin].bindings);
        let found = bindings.find(|(other, binding)| {
            other.eq_ignore_ascii_case(&name)
                && binding
                    .granted_by
                    .is_some_and(|by| by != modulion && ignores_case(by) != ignores_case(modulion))
        });
        found.map(|each| *each.0)
    }
}

impl Checker<'_> {
    /// A name that is directly pervasive is as good as seized, so the current modulion cannot define it again.
    pub(super) fn check_pervasive_names(&mut self) {
        let reach = self.at.reach;
        for name in self.names.pervasive.keys().copied().collect::<Vec<_>>() {
            if let Some((definition, Pervasive::Directly)) = self.names.pervading(reach, name)
                && let Some(&own) = self.names.reaches[reach].bindings.get(&name)
            {
                let span = self.names.definitions[definition].name.span;
                self.reconcile(name, super::Binding { definition, granted_by: None, span }, own);
            }
        }
    }

    pub(super) fn check_seized_modulions(&mut self) {
        let reach = self.at.reach;
        let windows =
            self.names.reaches[reach].modulion.iter().flat_map(|modulion| &modulion.seized_all);
        for name in windows.filter_map(|all| all.grantor).collect::<Vec<_>>() {
            if !self
                .names
                .seizable(reach, name.text)
                .is_some_and(|each| self.names.definitions[each].source.is_modulion())
            {
                self.error(
                    codes::SEIZE,
                    name.span,
                    format!("`{}` is not a module or region beside this one", name.text),
                );
            }
        }
    }

    /// Whether a set element is defined nearer than anything else of its name. In the older editions it is a name of its reach.
    pub(super) fn is_nearest_element(&self, name: Name) -> bool {
        let Some(occurrences) = self
            .names
            .elements
            .get(&name.text)
            .filter(|_| self.has(Rule::WeakVisibility, name.span))
        else {
            return false;
        };
        if self.names.visible(self.at.reach, name.text).is_none() {
            return self.predefined(name).is_some() && !self.sets_with(name).is_empty();
        }
        let mut nearer = self.names.surrounding(self.at.reach).take_while(|&reach| {
            !self.names.reaches[reach].bindings.contains_key(&name.text)
                && !self.names.reaches[reach].group.is_opaque()
        });
        nearer.any(|reach| {
            occurrences.iter().any(|each| self.names.definitions[each.owner].reach == reach)
        })
    }

    /// The sets that have an element which is only weakly visible here: a visible name implies it, or a GRANT of the
    /// element alone has brought it (V.27, V.28).
    pub(super) fn implied_sets<'a>(
        &self,
        name: Name,
        all: &[SetOccurrence<'a>],
    ) -> Vec<SetOccurrence<'a>> {
        let (reach, (prefix, _)) = (self.at.reach, split(name.text));
        let names =
            self.names.visible_names(reach).into_iter().chain(self.names.pervasive.keys().copied());
        let mut pending: Vec<_> = names
            .filter(|&each| split(each).0 == prefix)
            .filter_map(|each| self.names.visible(reach, each))
            .collect();
        let mut implied: FxHashSet<_> = pending.iter().copied().collect();
        while let Some(definition) = pending.pop() {
            let definition = &self.names.definitions[definition];
            let mut modes = written_modes(definition.source);
            while let Some(mode) = modes.pop() {
                modes.extend(inner_modes(mode));
                if let ModeKind::Named(name) | ModeKind::Parameterized { name, .. } = mode.kind {
                    pending.extend(
                        self.names
                            .visible(definition.reach, name.text)
                            .filter(|&each| implied.insert(each)),
                    );
                }
            }
        }
        let is_named = self.names.granted_alone.contains(&name.text)
            || self
                .names
                .modulion_around(reach)
                .is_some_and(|around| around.1.seized.contains_key(&name.text));
        let is_real = |each: &&SetOccurrence| self.names.definitions[each.owner].real.is_none();
        all.iter()
            .filter(is_real)
            .filter(|each| is_named || implied.contains(&each.owner))
            .copied()
            .collect()
    }
}
