//! Which definition a name string is linked to in a reach (12.2.3.1).

use super::{Binding, DefinitionId, Modulion, Names, ReachId, SeizeAll};
use ustr::{Ustr, ustr};

impl Names<'_> {
    /// Leaves predefined names to the caller.
    pub fn visible(&self, reach: ReachId, name: Ustr) -> Option<DefinitionId> {
        for reach in self.surrounding(reach) {
            let found = self.direct(reach, name).or_else(|| self.inherited(reach, name));
            if found.is_some() || self.reaches[reach].group.is_opaque() {
                return found.or_else(|| Some(self.pervading(reach, name)?.0));
            }
        }
        None
    }

    /// What is defined in a reach, or granted or seized into it.
    fn direct(&self, reach: ReachId, name: Ustr) -> Option<DefinitionId> {
        let binding = self.reaches[reach].bindings.get(&name);
        binding
            .map(|binding| self.real(binding.definition))
            .or_else(|| self.seized_into(reach, name))
    }

    pub fn seized_into(&self, reach: ReachId, name: Ustr) -> Option<DefinitionId> {
        self.linked_from_outside(reach, name).next().map(|link| link.definition)
    }

    fn inherited(&self, reach: ReachId, name: Ustr) -> Option<DefinitionId> {
        let modulion = self.reaches[reach].modulion.as_ref()?;
        let mut sources = modulion.spec.iter().chain(&modulion.inherits);
        modulion.aliases.get(&name).copied().or_else(|| {
            sources.find_map(|&each| self.direct(each, name).or_else(|| self.inherited(each, name)))
        })
    }

    /// Every link of a name in a modulion that a seize, or its spec, gives it.
    pub(super) fn linked_from_outside(
        &self,
        reach: ReachId,
        name: Ustr,
    ) -> impl Iterator<Item = Binding> {
        self.reaches[reach].modulion.iter().flat_map(move |modulion| {
            let link = move |old: Ustr, span| {
                Some(Binding { definition: self.seizable(reach, old)?, granted_by: None, span })
            };
            let named = modulion
                .seized
                .get(&name)
                .into_iter()
                .flatten()
                .filter_map(move |old| link(old.text, old.span));
            let allowed = move |old: &Ustr| {
                modulion
                    .context
                    .filter(|_| modulion.described)
                    .is_none_or(|context| self.visible(context, *old).is_some())
            };
            let windows = modulion.seized_all.iter().filter_map(move |all| {
                let is_granted = |old: &Ustr| {
                    all.grantor.is_none_or(|grantor| self.is_granted_by(grantor, reach, *old))
                };
                link(all.old_name(name).filter(allowed).filter(is_granted)?, all.span)
            });
            let inherited = modulion.spec.into_iter().filter_map(move |spec| {
                let definition = self.direct(spec, name)?;
                Some(Binding {
                    definition,
                    granted_by: None,
                    span: self.definitions[definition].name.span,
                })
            });
            named.chain(windows).chain(inherited)
        })
    }

    /// What a modulion would get by seizing a name: not what it has granted itself. A real definition comes first.
    pub(super) fn seizable(&self, modulion: ReachId, name: Ustr) -> Option<DefinitionId> {
        self.seizable_as_spelt(modulion, name)
            .or_else(|| self.seizable_as_spelt(modulion, self.in_other_case(modulion, name)?))
    }

    fn seizable_as_spelt(&self, modulion: ReachId, name: Ustr) -> Option<DefinitionId> {
        self.origins(modulion).find_map(|origin| {
            let own = self.reaches[origin]
                .bindings
                .get(&name)
                .is_some_and(|each| each.granted_by == Some(modulion));
            self.visible(origin, name).filter(|_| !own)
        })
    }

    /// The reaches that directly enclose a modulion.
    pub(super) fn origins(&self, modulion: ReachId) -> impl Iterator<Item = ReachId> + use<> {
        let reach = &self.reaches[modulion];
        reach
            .parent
            .into_iter()
            .chain(reach.modulion.as_ref().and_then(|modulion| modulion.context))
    }

    /// The reaches that a modulion grants into.
    pub(super) fn destinations(&self, modulion: ReachId) -> Vec<ReachId> {
        let destination =
            self.reaches[modulion].modulion.as_ref().and_then(|modulion| modulion.destination);
        destination
            .map_or_else(|| self.origins(modulion).collect(), |destination| vec![destination])
    }

    /// The nearest modulion around a reach, or the reach itself if it is one.
    pub(super) fn modulion_around(&self, reach: ReachId) -> Option<(ReachId, &Modulion)> {
        let reach = self.surrounding(reach).find(|&reach| self.reaches[reach].group.is_opaque())?;
        Some((reach, self.reaches[reach].modulion.as_deref()?))
    }

    /// Every name string that is visible in a reach, and perhaps some more, in no order.
    pub(super) fn visible_names(&self, reach: ReachId) -> Vec<Ustr> {
        let here = &self.reaches[reach];
        let mut names: Vec<Ustr> = here.bindings.keys().copied().collect();
        let Some(modulion) = &here.modulion else {
            names.extend(here.parent.into_iter().flat_map(|parent| self.visible_names(parent)));
            return names;
        };
        names.extend(modulion.seized.keys());
        let transparent = here.parent.filter(|_| !here.group.is_opaque());
        names.extend(
            modulion
                .spec
                .iter()
                .chain(&modulion.inherits)
                .chain(&transparent)
                .flat_map(|&each| self.visible_names(each)),
        );
        if !modulion.seized_all.is_empty() {
            for old in self.origins(reach).flat_map(|origin| self.visible_names(origin)) {
                names.extend(
                    modulion
                        .seized_all
                        .iter()
                        .filter_map(|all| change_prefix(old, &all.old, &all.new)),
                );
            }
        }
        names
    }
}

impl SeizeAll {
    fn old_name(&self, new_name: Ustr) -> Option<Ustr> {
        change_prefix(new_name, &self.new, &self.old)
    }
}

/// None if the name lacks the first prefix.
pub(super) fn change_prefix(name: Ustr, from: &str, to: &str) -> Option<Ustr> {
    let postfix = name.strip_prefix(from)?;
    Some(if from == to { name } else { ustr(&format!("{to}{postfix}")) })
}
