//! GRANT and SEIZE (12.2.3), and the clashes that they and definitions can cause (12.2.2).

use super::lookup::change_prefix;
use super::old::split;
use super::{Binding, DefinitionId, ReachId, SeizeAll, Source, State};
use crate::checker::Checker;
use crate::codes;
use crate::term::{Regionality, Term};
use chill_source::Span;
use chill_syntax::Rule;
use chill_syntax::ast::{Forbid, Name, Postfix, Renaming, Storage, Window};
use std::collections::hash_map::Entry;
use ustr::{Ustr, ustr};

/// The prefixes of a window, each empty or ending in `!`: as the name is written outside the modulion, and inside.
struct Prefixes {
    outside: String,
    inside: String,
}

fn prefix(name: Option<Name>) -> String {
    name.map_or_else(String::new, |name| format!("{}!", name.text))
}

impl<'a> Checker<'a> {
    /// Makes a name directly visible in a reach.
    pub(super) fn bind(&mut self, reach: ReachId, name: Ustr, binding: Binding) {
        match self.names.reaches[reach].bindings.entry(name) {
            Entry::Vacant(entry) => {
                entry.insert(binding);
            }
            Entry::Occupied(mut entry) => {
                let earlier = *entry.get();
                if self.names.definitions[earlier.definition].quasi {
                    entry.insert(binding);
                }
                self.reconcile(name, earlier, binding);
            }
        }
    }

    /// Two links of one name must lead to one definition, or to a real one and a quasi one that describes it.
    pub(super) fn reconcile(&mut self, name: Ustr, first: Binding, second: Binding) {
        let (a, b) = (self.names.real(first.definition), self.names.real(second.definition));
        match (self.names.definitions[a].quasi, self.names.definitions[b].quasi) {
            _ if a == b => {}
            (true, false) => self.pair(a, b),
            (false, true) => self.pair(b, a),
            (true, true) if self.names.definitions[a].reach != self.names.definitions[b].reach => {
                self.pair(a, b)
            }
            _ => self.clash(name, first, second),
        }
    }

    fn clash(&mut self, name: Ustr, first: Binding, second: Binding) {
        let mut both = [first, second]
            .map(|binding| (binding.span, self.names.definitions[binding.definition].name.span));
        both.sort();
        let [(earlier, earlier_definition), (later, later_definition)] = both;
        if earlier == earlier_definition && later == later_definition {
            self.error(codes::CLASH, later, format!("`{name}` is defined twice in one reach"))
                .related(earlier, "first defined here")
                .hint("rename one of them");
            return;
        }
        let error = self.error(
            codes::CLASH,
            later,
            format!("`{name}` would have two meanings in one reach"),
        );
        error.related(
            earlier,
            if earlier == earlier_definition {
                "it is also defined here"
            } else {
                "it also comes from here"
            },
        );
        for (link, definition) in both {
            if link != definition {
                error.related(definition, "defined here");
            }
        }
    }

    pub(super) fn grant(&mut self, window: &'a Window, friends: &'a [Name]) {
        let reach = self.at.reach;
        let Some(Prefixes { outside, inside }) = self.prefixes(window, codes::GRANT) else {
            return;
        };
        self.names.grants.entry(reach).or_default().push((window, friends));
        if let Some(id) = self.component_owner(reach) {
            return self.publish(id, window, friends);
        }
        match &window.postfix {
            Postfix::Name { name, forbid } => {
                let old = ustr(&format!("{inside}{}", name.text));
                let Some(definition) = self.grantable(old) else {
                    self.names.granted_alone.insert(ustr(&format!("{outside}{}", name.text)));
                    return;
                };
                if let Some(forbid) =
                    forbid.as_ref().filter(|_| !self.has(Rule::GnuLeniency, name.span))
                {
                    self.note_forbidden(definition, forbid);
                }
                self.pass_out(
                    ustr(&format!("{outside}{}", name.text)),
                    definition,
                    name.span,
                    window,
                );
                self.restrict(definition, friends);
            }
            Postfix::GrantedBy(_) => {}
            Postfix::All { prefix: more } => {
                let (inside, outside) = (inside + &prefix(*more), outside + &prefix(*more));
                for (name, definition) in self.all_grantable() {
                    if let Some(new) = change_prefix(name, &inside, &outside) {
                        self.pass_out(new, definition, window.span, window);
                        self.restrict(definition, friends);
                    }
                }
            }
        }
    }

    pub(crate) fn note_forbidden(&mut self, definition: DefinitionId, forbid: &'a Forbid) {
        self.names.forbidden.entry(definition).or_default().push((self.at.reach, forbid));
    }

    /// The reaches whose own names the current modulion can grant: itself, and its spec.
    fn granting_reaches(&self) -> impl Iterator<Item = &super::Reach> {
        let here = &self.names.reaches[self.at.reach];
        let spec = here.modulion.as_ref().and_then(|modulion| modulion.spec);
        [here].into_iter().chain(spec.map(|spec| &self.names.reaches[spec]))
    }

    /// None, and no error, if the name cannot be granted.
    fn grantable(&self, name: Ustr) -> Option<DefinitionId> {
        self.granting_reaches().find_map(|reach| Some(reach.bindings.get(&name)?.definition))
    }

    fn all_grantable(&self) -> Vec<(Ustr, DefinitionId)> {
        let bindings = self.granting_reaches().flat_map(|reach| &reach.bindings);
        let mut all: Vec<_> = bindings.map(|(&name, binding)| (name, binding.definition)).collect();
        all.sort_by_key(|&(name, definition)| (definition.as_u32(), name));
        all
    }

    fn pass_out(&mut self, name: Ustr, definition: DefinitionId, span: Span, window: &Window) {
        let reach = self.at.reach;
        self.names.definitions[definition].granted = true;
        if let State::Done(Some(Term::Procedure(procedure))) =
            self.names.definitions[definition].state
            && self.names.reaches[reach].group.is_region()
        {
            self.program.routines[procedure].critical = self.names.reaches[reach].region;
        }
        for origin in self.names.destinations(reach) {
            self.bind(origin, name, Binding { definition, granted_by: Some(reach), span });
            if let Some(pervasive) = window.pervasive {
                self.names.pervasive.entry(name).or_default().push((origin, definition, pervasive));
            }
        }
    }

    pub(crate) fn seize(&mut self, window: &Window) {
        let Some(Prefixes { outside, inside }) = self.prefixes(window, codes::SEIZE) else {
            return;
        };
        if let Postfix::Name { forbid: Some(_), .. } = window.postfix {
            self.error(codes::FORBID, window.span, "FORBID belongs in a GRANT statement");
        }
        let Some(modulion) = &mut self.names.reaches[self.at.reach].modulion else { return };
        match &window.postfix {
            Postfix::Name { name, .. } => {
                let old = Name { text: ustr(&format!("{outside}{}", name.text)), span: name.span };
                modulion
                    .seized
                    .entry(ustr(&format!("{inside}{}", name.text)))
                    .or_default()
                    .push(old);
            }
            Postfix::All { prefix: more } => {
                let (old, new) = (outside + &prefix(*more), inside + &prefix(*more));
                modulion.seized_all.push(SeizeAll { old, new, grantor: None, span: window.span });
            }
            Postfix::GrantedBy(name) => modulion.seized_all.push(SeizeAll {
                old: outside,
                new: inside,
                grantor: Some(*name),
                span: window.span,
            }),
        }
    }

    /// None also, with no error, outside a modulion, where the statement has been reported as misplaced.
    fn prefixes(&mut self, window: &Window, statement: chill_source::Code) -> Option<Prefixes> {
        let own_name = self.names.reaches[self.at.reach].modulion.as_ref()?.name;
        Some(match window.renaming {
            Renaming::None => Prefixes { outside: String::new(), inside: String::new() },
            Renaming::Rename { old, new } if statement == codes::GRANT => {
                Prefixes { outside: prefix(new), inside: prefix(old) }
            }
            Renaming::Rename { old, new } => Prefixes { outside: prefix(old), inside: prefix(new) },
            Renaming::Prefixed { prefix: None, span } if own_name.is_none() => {
                self.error(
                    statement,
                    span,
                    "PREFIXED alone stands for the name of the modulion, and this one has none",
                )
                .hint("write a prefix after PREFIXED, or label the modulion");
                self.names.incomplete = true;
                return None;
            }
            Renaming::Prefixed { prefix: given, .. } => {
                Prefixes { outside: prefix(given.or(own_name)), inside: String::new() }
            }
        })
    }

    /// The conditions on the visibility statements of the current modulion, once all around it has been collected.
    pub(crate) fn check_visibility(&mut self) {
        self.check_seizes();
        self.check_spec_seizes();
        self.check_seized_modulions();
        self.check_pervasive_names();
        for (window, friends) in self.names.grants.remove(&self.at.reach).unwrap_or_default() {
            self.check_friends(friends);
            self.check_grant(window);
        }
    }

    fn check_seizes(&mut self) {
        let reach = self.at.reach;
        let Some(modulion) = &self.names.reaches[reach].modulion else { return };
        let seized: Vec<Name> = modulion.seized.values().flatten().copied().collect();
        let candidates: Vec<Ustr> = match modulion.seized_all.len() {
            0 | 1 => modulion
                .seized
                .keys()
                .chain(self.names.reaches[reach].bindings.keys())
                .copied()
                .collect(),
            _ => self.names.visible_names(reach),
        };
        for old in seized {
            match self.names.seizable(reach, old.text) {
                Some(definition) => {
                    self.names.definitions[definition].used = true;
                    self.require_friendship(definition, old, false);
                }
                None if self.names.elements.contains_key(&old.text) => {}
                None if self.is_weak_element(old) => {}
                None => self.report_unseizable(old),
            }
        }
        for name in candidates {
            let own = self.names.reaches[reach].bindings.get(&name).copied();
            // A module's label lies outside it, so SEIZE ALL would otherwise forbid that name inside.
            let is_label = |link: &Binding| {
                matches!(self.names.definitions[link.definition].source, Source::Modulion)
            };
            // Nor can a template know what will stand around it, other instances included.
            let is_wholesale = |link: &Binding| {
                let reach = &self.names.reaches[reach];
                (reach.instance.is_some() || self.has(Rule::GnuLeniency, link.span))
                    && reach
                        .modulion
                        .iter()
                        .flat_map(|each| &each.seized_all)
                        .any(|all| all.span == link.span)
            };
            let outer = self
                .names
                .linked_from_outside(reach, name)
                .filter(|link| own.is_none() || !(is_label(link) || is_wholesale(link)));
            if let [first, others @ ..] = &own.into_iter().chain(outer).collect::<Vec<_>>()[..] {
                others.iter().for_each(|&other| self.reconcile(name, *first, other));
            }
        }
    }

    /// What a spec seizes, the modulion that it describes seizes too (10.10.4).
    fn check_spec_seizes(&mut self) {
        let spec = self.at.reach;
        let Some(super::Modulion { body: Some(body), seized, .. }) =
            self.names.reaches[spec].modulion.as_deref()
        else {
            return;
        };
        let differs = |name: Ustr| {
            self.names
                .visible(spec, name)
                .is_some_and(|seized| self.names.visible(*body, name) != Some(seized))
        };
        let (body, missing) = (
            *body,
            Vec::from_iter(
                seized.iter().filter(|each| differs(*each.0)).flat_map(|each| each.1).copied(),
            ),
        );
        for name in missing {
            let message =
                format!("the spec seizes `{}`, but {} does not", name.text, self.reach_name(body));
            self.error(codes::SPEC_MISMATCH, name.span, message)
                .hint("SEIZE it there too, or not here");
        }
    }

    fn check_grant(&mut self, window: &'a Window) {
        let inside = match window.renaming {
            Renaming::Rename { old, .. } => prefix(old),
            _ => String::new(),
        };
        match &window.postfix {
            Postfix::Name { name, forbid } => {
                let old = Name { text: ustr(&format!("{inside}{}", name.text)), span: name.span };
                match self.grantable(old.text) {
                    Some(definition) => {
                        self.check_regional_grant(definition, name.span);
                        forbid.iter().for_each(|forbid| self.check_forbid(definition, old, forbid));
                    }
                    None if self.names.elements.contains_key(&old.text) => {}
                    // A moreta mode may grant its constructors, and what it seizes or inherits.
                    None if self
                        .component_owner(self.at.reach)
                        .and(self.names.visible(self.at.reach, old.text))
                        .is_some() => {}
                    None if self.is_weak_element(old) => {}
                    None => self.report_ungrantable(old),
                }
            }
            Postfix::All { prefix: more } => {
                let inside = inside + &prefix(*more);
                for (_, definition) in
                    self.all_grantable().into_iter().filter(|each| each.0.starts_with(&inside))
                {
                    self.check_regional_grant(definition, window.span);
                }
            }
            Postfix::GrantedBy(_) => {}
        }
    }

    fn is_weak_element(&self, name: Name) -> bool {
        self.has(Rule::WeakVisibility, name.span)
            && self.names.elements.contains_key(&split(name.text).1)
    }

    /// A region keeps its locations to itself (12.2.3.4).
    fn check_regional_grant(&mut self, definition: DefinitionId, span: Span) {
        if !self.names.reaches[self.at.reach].group.is_region()
            || self.has(Rule::NoRegionality, span)
        {
            return;
        }
        let regionality = match self.meaning(definition, span) {
            Some(Term::Place(place)) => place.regionality,
            Some(Term::Operand(operand)) => operand.regionality,
            _ => return,
        };
        let super::Definition { name, source, .. } = self.names.definitions[definition];
        let what = match source {
            Source::Declaration(declaration)
                if !matches!(declaration.storage, Storage::Loc { .. }) =>
            {
                "is a location of"
            }
            _ => "leads into",
        };
        if regionality == Regionality::Intra {
            self.error(
                codes::REGIONALITY,
                span,
                format!("`{}` {what} the region, so the region cannot grant it", name.text),
            )
            .related(name.span, "defined here")
            .hint("grant procedures that read and change it");
        }
    }

    fn check_forbid(&mut self, definition: DefinitionId, name: Name, forbid: &Forbid) {
        let defined = &self.names.definitions[definition];
        let own_newmode = matches!(defined.source, Source::Mode { new: true, .. })
            && defined.reach == self.at.reach;
        let defined_at = defined.name.span;
        let Some(meaning) = self.meaning(definition, name.span) else { return };
        let structure = meaning
            .mode()
            .and_then(|mode| self.modes().structure(mode))
            .filter(|_| own_newmode)
            .cloned();
        let Some(structure) = structure else {
            let message = format!(
                "FORBID needs a NEWMODE structure of this modulion, and `{}` is not one",
                name.text
            );
            self.error(codes::FORBID, name.span, message).related(defined_at, "defined here");
            return;
        };
        let Forbid::Fields(fields) = forbid else { return };
        self.check_distinct(fields, "field");
        for field in fields.iter().filter(|field| !structure.by_name.contains_key(&field.text)) {
            self.error(
                codes::FIELD,
                field.span,
                format!("`{}` has no field `{}`", name.text, field.text),
            )
            .related(defined_at, "defined here");
        }
    }
}
