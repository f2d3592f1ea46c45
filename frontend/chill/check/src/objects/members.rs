//! Collecting the components of a moreta mode, and finding them by name (3.15, 12.1.3.1).

use super::{Moreta, Part};
use crate::checker::Checker;
use crate::codes;
use crate::names::{DefinitionId, Group, Item, ReachId, Source, State};
use crate::term::Term;
use chill_model::{MoretaId, RoutineId};
use chill_syntax::ast::{
    self, ModulionForm, ModulionKind, Name, Postfix, Renaming, RoutineAttribute, Window,
};
use ustr::Ustr;

pub(super) fn has_attribute(routine: &ast::Routine, attribute: RoutineAttribute) -> bool {
    routine.attributes.iter().any(|each| each.0 == attribute)
}

impl<'a> Checker<'a> {
    /// Collects a specification, or adds a body to the specification beside it. Gives the definition of a new mode.
    pub(crate) fn collect_moreta(&mut self, syntax: &'a ast::Modulion) -> Option<DefinitionId> {
        let name = syntax.name?;
        if syntax.form != ModulionForm::Body {
            return Some(self.collect_moreta_spec(syntax, name, self.at.reach));
        }
        let spec = self.names.reaches[self.at.reach]
            .bindings
            .get(&name.text)
            .map(|binding| self.names.definitions[binding.definition].source);
        match spec {
            Some(Source::Moreta(id))
                if self.objects.modes[id].body.is_none()
                    && self.objects.modes[id].kind() == syntax.kind =>
            {
                self.collect_moreta_body(id, syntax);
            }
            Some(Source::Moreta(id)) => {
                let (first, spec) = (
                    self.objects.modes[id].body.as_ref().map(|body| body.syntax.heading),
                    self.objects.modes[id].spec.syntax.heading,
                );
                let problem = if first.is_some() {
                    "has a body already"
                } else {
                    "is specified as another kind of mode"
                };
                self.error(
                    codes::MORETA_PARTS,
                    syntax.heading,
                    format!("`{}` {problem}", name.text),
                )
                .related(first.unwrap_or(spec), "here");
                self.names.incomplete = true;
            }
            _ => {
                self.error(
                    codes::MORETA_PARTS,
                    name.span,
                    format!("this body of `{}` has no SPEC beside it", name.text),
                );
            }
        }
        None
    }

    /// Defines the mode in the current reach. Its text sees the names of `outside`.
    pub(crate) fn collect_moreta_spec(
        &mut self,
        syntax: &'a ast::Modulion,
        name: Name,
        outside: ReachId,
    ) -> DefinitionId {
        let id = self.objects.modes.next_key();
        let definition = self.define(name, Source::Moreta(id));
        let reach = self.moreta_reach(id, syntax, outside);
        self.names.alias(reach, syntax.name.unwrap_or(name), definition);
        self.objects.modes.push(Moreta::new(
            name,
            definition,
            Part { syntax, reach, items: Vec::new(), specials: Vec::new() },
        ));
        if matches!(syntax.kind, ModulionKind::Region) {
            self.names.reaches[reach].region = Some(self.program.regions.push(name.text));
        }
        self.objects.modes[id].spec.items =
            self.within(reach, |checker| checker.collect(&syntax.body));
        definition
    }

    pub(crate) fn collect_moreta_body(&mut self, id: MoretaId, syntax: &'a ast::Modulion) {
        let spec = self.objects.modes[id].spec.reach;
        let reach = self.moreta_reach(
            id,
            syntax,
            self.names.reaches[spec].parent.unwrap_or(ReachId::OUTERMOST),
        );
        self.names.reaches[reach].region = self.names.reaches[spec].region;
        self.names.reaches[reach]
            .modulion
            .iter_mut()
            .for_each(|modulion| modulion.spec = Some(spec));
        self.objects.modes[id].body =
            Some(Part { syntax, reach, items: Vec::new(), specials: Vec::new() });
        let items = self.within(reach, |checker| checker.collect(&syntax.body));
        self.objects.modes[id]
            .body
            .iter_mut()
            .zip([items])
            .for_each(|(body, items)| body.items = items);
        // Every use of a signature's name is a use of its definition.
        for (name, binding) in self.names.reaches[reach].bindings.clone() {
            let signature =
                self.names.reaches[spec].bindings.get(&name).map(|each| each.definition);
            if let Some(signature) = signature.filter(|&each| {
                self.routine_defined_by(each)
                    .and(self.routine_defined_by(binding.definition))
                    .is_some()
            }) {
                self.pair(signature, binding.definition);
            }
        }
    }

    fn moreta_reach(&mut self, id: MoretaId, syntax: &ast::Modulion, outside: ReachId) -> ReachId {
        let reach = self.names.new_reach(outside, Group::Moreta(syntax.kind, syntax.form));
        let new = &mut self.names.reaches[reach];
        // An object may outlive the block that defines its mode, so the mode's code belongs to no block.
        (new.moreta, new.this, new.block, new.routine, new.region) =
            (Some(id), None, ReachId::OUTERMOST, RoutineId::OUTERMOST, None);
        new.modulion.iter_mut().for_each(|modulion| modulion.name = syntax.name);
        self.inherit_formals(reach);
        reach
    }

    /// Notes a constructor or destructor of the current reach. False for any other routine.
    pub(crate) fn collect_special(&mut self, syntax: &'a ast::Routine) -> Option<DefinitionId> {
        let id = self.component_owner(self.at.reach)?;
        if !has_attribute(syntax, RoutineAttribute::Constr)
            && !has_attribute(syntax, RoutineAttribute::Destr)
        {
            return None;
        }
        let definition = self.unbound_definition(syntax.name, Source::Routine(syntax));
        self.names.definitions[definition].used = true;
        let routine = self.declare_routine(definition, syntax);
        let moreta = &mut self.objects.modes[id];
        moreta.body.as_mut().unwrap_or(&mut moreta.spec).specials.push(routine);
        Some(definition)
    }

    /// What only a moreta mode may have, on a plain module or region.
    pub(crate) fn refuse_moreta_features(&mut self, syntax: &ast::Modulion) {
        let kind = matches!(syntax.kind, ModulionKind::Task | ModulionKind::Interface)
            .then_some(syntax.heading);
        let bases = syntax.based_on.iter().chain(&syntax.implements).map(|name| name.span);
        let mut places = kind
            .into_iter()
            .chain(syntax.attributes.iter().map(|each| each.1))
            .chain(bases)
            .chain(syntax.invariant.as_ref().map(|each| each.span));
        if let Some(span) = places.next() {
            self.error(codes::MORETA_ATTRIBUTE, span, "only a moreta mode can have this")
                .hint("a moreta mode starts with `SYNMODE name = MODULE SPEC`");
        }
    }

    /// The mode that a reach is the specification or body of.
    pub(crate) fn component_owner(&self, reach: ReachId) -> Option<MoretaId> {
        let reach = &self.names.reaches[reach];
        reach.moreta.filter(|_| matches!(reach.group, Group::Moreta(..)))
    }

    /// A grant in a specification makes a component public (12.2.3.2).
    pub(crate) fn publish(&mut self, id: MoretaId, window: &'a Window, friends: &'a [Name]) {
        let reach = self.at.reach;
        if !matches!(window.renaming, Renaming::None)
            || matches!(window.postfix, Postfix::All { prefix: Some(_) })
        {
            self.error(
                codes::GRANT,
                window.span,
                "a moreta mode grants its components without prefixes",
            )
            .hint("they are selected from an object, as in `object.name`");
            self.names.incomplete = true;
        }
        let names: Vec<Ustr> = match &window.postfix {
            Postfix::Name { name, .. } => vec![name.text],
            Postfix::All { .. } | Postfix::GrantedBy(_) => {
                self.names.reaches[reach].bindings.keys().copied().collect()
            }
        };
        for name in names {
            self.objects.modes[id].public.insert(name);
            let Some(definition) =
                self.names.reaches[reach].bindings.get(&name).map(|binding| binding.definition)
            else {
                continue;
            };
            self.names.definitions[definition].granted = true;
            self.restrict(definition, friends);
            if let Postfix::Name { forbid: Some(forbid), .. } = &window.postfix {
                self.note_forbidden(definition, forbid);
            }
        }
    }

    /// What a name is in a mode's specification or in one that it inherits, and whether it is public.
    pub(super) fn member(&mut self, id: MoretaId, name: Ustr) -> Option<(DefinitionId, bool)> {
        let lineage = self.lineage(id);
        let public = lineage.iter().any(|&each| self.publishes(each, name));
        let definition = lineage.into_iter().find_map(|each| self.own_member(each, name))?;
        Some((self.names.real(definition), public))
    }

    /// What a mode's own specification defines or seizes under a name.
    pub(super) fn own_member(&self, id: MoretaId, name: Ustr) -> Option<DefinitionId> {
        let reach = self.objects.modes[id].spec.reach;
        self.names.reaches[reach]
            .bindings
            .get(&name)
            .map(|binding| binding.definition)
            .or_else(|| self.names.seized_into(reach, name))
    }

    pub(super) fn publishes(&self, id: MoretaId, name: Ustr) -> bool {
        let moreta = &self.objects.modes[id];
        moreta.public.contains(&name)
            || moreta.kind() == ModulionKind::Interface && self.own_member(id, name).is_some()
    }

    pub(super) fn routine_defined_by(&self, definition: DefinitionId) -> Option<RoutineId> {
        match self.names.definitions[definition].state {
            State::Done(Some(Term::Procedure(routine) | Term::Process(routine))) => Some(routine),
            _ => None,
        }
    }

    /// The mode that a procedure or process is a component of.
    pub(crate) fn owner_of(&self, routine: RoutineId) -> Option<MoretaId> {
        self.component_owner(self.routine_syntax(routine)?.1)
    }

    /// Whether a routine is a public component, or a constructor or destructor.
    pub(crate) fn is_entry(&self, routine: RoutineId) -> bool {
        let (Some(id), Some((syntax, _))) = (self.owner_of(routine), self.routine_syntax(routine))
        else {
            return false;
        };
        self.publishes(id, syntax.name.text)
            || self.objects.modes[id].parts().any(|part| part.specials.contains(&routine))
    }

    /// The public procedures of a mode, its own and inherited, in the order of their names.
    pub(super) fn public_procedures(&mut self, id: MoretaId) -> Vec<(Ustr, RoutineId)> {
        let lineage = self.lineage(id);
        let mut names: Vec<_> = lineage
            .iter()
            .flat_map(|&each| {
                self.names.reaches[self.objects.modes[each].spec.reach].bindings.keys().copied()
            })
            .collect();
        names.sort_unstable();
        names.dedup();
        let procedures = names.into_iter().filter_map(|name| match self.member(id, name)? {
            (definition, true) => match self.names.definitions[definition].state {
                State::Done(Some(Term::Procedure(routine))) => Some((name, routine)),
                _ => None,
            },
            _ => None,
        });
        procedures.collect()
    }

    /// The constructors or destructors that have a body.
    pub(super) fn specials(&self, id: MoretaId, attribute: RoutineAttribute) -> Vec<RoutineId> {
        let routines = self.objects.modes[id].parts().flat_map(|part| &part.specials).copied();
        routines
            .filter(|&routine| {
                !self.is_signature(routine)
                    && self
                        .routine_syntax(routine)
                        .is_some_and(|(syntax, _)| has_attribute(syntax, attribute))
            })
            .collect()
    }

    /// Whether a routine is only the heading of a component, in a specification.
    pub(crate) fn is_signature(&self, routine: RoutineId) -> bool {
        self.routine_syntax(routine).is_some_and(|(syntax, reach)| {
            let inline = matches!(syntax.generality, Some((ast::Generality::Inline, _)));
            !inline && matches!(self.names.reaches[reach].group, Group::Moreta(_, form) if form != ModulionForm::Body)
        })
    }

    /// The declarations of a specification, with the definitions that each makes.
    pub(super) fn component_declarations(
        &self,
        id: MoretaId,
    ) -> Vec<(&'a ast::Declaration, Vec<DefinitionId>)> {
        let declarations = self.objects.modes[id].spec.items.iter().filter_map(|item| match item {
            Item::Declaration(declaration, definitions) => {
                Some((*declaration, definitions.clone()))
            }
            _ => None,
        });
        declarations.collect()
    }
}
