//! `GRANT names TO friends` (12.2.3.4).

use super::{DefinitionId, ReachId, Source};
use crate::checker::Checker;
use crate::codes;
use chill_syntax::ast::Name;
use ustr::ustr;

/// The modulion that a friend name means, and the procedure or process in it if it names one.
fn parts(friend: &Name) -> (&str, Option<&str>) {
    let text = friend.text.as_str();
    text.split_once('!').map_or((text, None), |(modulion, routine)| (modulion, Some(routine)))
}

impl<'a> Checker<'a> {
    /// Notes whom the current modulion grants a definition to. No friends means everyone.
    pub(crate) fn restrict(&mut self, definition: DefinitionId, friends: &'a [Name]) {
        self.names.friends.entry(definition).or_default().push((self.at.reach, friends));
    }

    /// Each friend is defined directly beside the granting modulion.
    pub(super) fn check_friends(&mut self, friends: &[Name]) {
        let Some(beside) = self.names.reaches[self.at.reach].parent else { return };
        for friend in friends {
            let (modulion, routine) = parts(friend);
            let binding = self.names.reaches[beside]
                .bindings
                .get(&ustr(modulion))
                .filter(|each| each.granted_by.is_none());
            let problem = match binding
                .map(|binding| self.names.definitions[binding.definition].source)
            {
                Some(source) if source.is_modulion() => routine
                    .filter(|&routine| !self.has_routine(beside, modulion, routine))
                    .map(|routine| format!("`{modulion}` has no procedure or process `{routine}`")),
                _ => Some(format!(
                    "`{modulion}` is not a module, region or moreta mode beside this one"
                )),
            };
            if let Some(problem) = problem {
                self.error(codes::GRANT, friend.span, problem)
                    .hint("a friend is defined in the reach directly around the granting one");
            }
        }
    }

    fn has_routine(&self, beside: ReachId, modulion: &str, routine: &str) -> bool {
        let reaches = self.names.reaches.values().filter(|reach| reach.parent == Some(beside));
        let mut named = reaches.filter(|reach| {
            reach
                .modulion
                .as_ref()
                .and_then(|each| each.name)
                .is_some_and(|name| name.text == modulion)
        });
        named.any(|reach| {
            reach.bindings.get(&ustr(routine)).is_some_and(|each| {
                matches!(self.names.definitions[each.definition].source, Source::Routine(_))
            })
        })
    }

    /// Whether the current text may name a definition. A SEIZE is not `exact`: it may be there for a routine inside.
    pub(crate) fn require_friendship(
        &mut self,
        definition: DefinitionId,
        name: Name,
        exact: bool,
    ) -> Option<()> {
        let grants = self.names.friends.get(&definition).map_or(&[][..], Vec::as_slice);
        let admits = |granting: ReachId| {
            let own = |reach: ReachId| {
                reach == granting
                    || self.names.reaches[reach]
                        .modulion
                        .as_ref()
                        .is_some_and(|each| each.spec == Some(granting))
            };
            let mut lists = grants.iter().filter(|grant| grant.0 == granting).map(|grant| grant.1);
            lists.any(|friends| {
                friends.is_empty()
                    || friends.iter().any(|friend| self.is_within(friend, granting, exact))
            }) || self.names.surrounding(self.at.reach).any(own)
        };
        let Some(friend) = grants
            .iter()
            .filter(|grant| !admits(grant.0))
            .find_map(|grant| grant.1.first().copied())
        else {
            return Some(());
        };
        if self.is_news(name) {
            self.error(
                codes::SEIZE,
                name.span,
                format!("`{}` is granted only to friends, and this is not one of them", name.text),
            )
            .related(friend.span, "the friends")
            .hint("add this module to the list after TO");
        }
        None
    }

    fn is_within(&self, friend: &Name, granting: ReachId, exact: bool) -> bool {
        let ((modulion, routine), reaches) = (parts(friend), &self.names.reaches);
        let around = || self.names.surrounding(self.at.reach).map(|reach| &reaches[reach]);
        let is_named = |reach: &super::Reach| {
            reach
                .modulion
                .as_ref()
                .and_then(|each| each.name)
                .is_some_and(|name| name.text == modulion)
        };
        around().any(|reach| reach.parent == reaches[granting].parent && is_named(reach))
            && routine.filter(|_| exact).is_none_or(|routine| {
                around().any(|reach| self.program.routines[reach.routine].name == routine)
            })
    }
}
