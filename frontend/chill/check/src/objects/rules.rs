//! The static conditions on a moreta mode and its bases (3.15, 10.4, 12.1.3).

use super::Bases;
use super::helper::{Operation, Task};
use super::members::has_attribute;
use crate::checker::Checker;
use crate::codes;
use crate::names::{DefinitionId, Item, Source};
use crate::term::Term;
use chill_model::*;
use chill_syntax::ast::{self, ModeAttribute, ModulionKind, Name, RoutineAttribute, Storage};
use ustr::Ustr;

pub(super) fn noun(kind: ModulionKind) -> &'static str {
    match kind {
        ModulionKind::Module => "a module mode",
        ModulionKind::Region => "a region mode",
        ModulionKind::Task => "a task mode",
        ModulionKind::Interface => "an interface mode",
    }
}

impl<'a> Checker<'a> {
    /// Checks a mode and all its components.
    pub(crate) fn check_moreta(&mut self, id: MoretaId) {
        self.open_moreta(id);
        let moreta = &self.objects.modes[id];
        for (reach, syntax, items) in moreta
            .parts()
            .map(|part| (part.reach, part.syntax, part.items.clone()))
            .collect::<Vec<_>>()
        {
            self.check_closing_name(
                syntax.name,
                syntax.closing_name.filter(|_| syntax.name.is_some()),
            );
            // The other declarations are checked as a part of making an object.
            let is_own = |item: &Item| !matches!(item, Item::Declaration(declaration, _) if declaration.storage == Storage::Local);
            self.elsewhere(reach, |checker| { checker.check_visibility();
 if let Some(action) = checker.items(items.into_iter().filter(is_own).filter(|item| !matches!(item, Item::Action(..) | Item::Modulion(_))).collect()).first() {
   checker.error(codes::INITIALIZATION, action.span, "a STATIC component is shared by all objects, so it is set only once, by a constant").hint("write `INIT := constant`");
 } });
        }
        self.check_attributes(id);
        self.check_parts(id);
        self.check_redefinitions(id);
        self.check_exclusiveness(id);
        self.check_completeness(id);
        if let Some(mode) = self.moreta_mode(id) {
            self.blank(mode);
            for task in [Task::Initialize, Task::Exact(Operation::Verify)] {
                self.helper(mode, task);
            }
        }
    }

    /// Whether a mode can be derived from another, beside the bases that it has so far.
    pub(super) fn may_derive(
        &mut self,
        id: MoretaId,
        base: MoretaId,
        name: Name,
        as_interface: bool,
        others: &Bases,
    ) -> bool {
        let (kind, inherited) = (self.objects.modes[id].kind(), &self.objects.modes[base]);
        let problem = match (as_interface, inherited.kind()) {
            _ if others.all().any(|other| other == base) => "is named twice".to_owned(),
            (true, ModulionKind::Interface) => return true,
            (true, other) => format!("is {}, and not an interface mode", noun(other)),
            (false, ModulionKind::Interface) => {
                "is an interface mode, so it belongs after IMPLEMENTS".to_owned()
            }
            _ if others.base.is_some() => {
                "would be a second base, and a mode has only one".to_owned()
            }
            _ if inherited.has(ModeAttribute::Final) => {
                "is FINAL, so no mode can be based on it".to_owned()
            }
            (_, other) if other != kind && other != ModulionKind::Module => {
                format!("is {}, so {} cannot be based on it", noun(other), noun(kind))
            }
            (_, other) if other != kind && inherited.has(ModeAttribute::Assignable) => {
                format!("is ASSIGNABLE, which {} is not", noun(kind))
            }
            _ => return true,
        };
        let defined = inherited.name.span;
        self.error(codes::INHERITANCE, name.span, format!("`{}` {problem}", name.text))
            .related(defined, "defined here");
        false
    }

    fn check_attributes(&mut self, id: MoretaId) {
        let moreta = &self.objects.modes[id];
        let (syntax, kind, assignable) =
            (moreta.spec.syntax, moreta.kind(), moreta.has(ModeAttribute::Assignable));
        for (position, &(attribute, span)) in syntax.attributes.iter().enumerate() {
            use ModeAttribute::*;
            let excludes = |other| {
                other == attribute
                    || [[Assignable, NotAssignable], [Assignable, Abstract], [Abstract, Final]]
                        .iter()
                        .any(|pair| pair.contains(&other) && pair.contains(&attribute))
            };
            if let Some(&(_, earlier)) =
                syntax.attributes[..position].iter().find(|each| excludes(each.0))
            {
                self.error(
                    codes::MORETA_ATTRIBUTE,
                    span,
                    format!("{} cannot go with {}", self.quote(span), self.quote(earlier)),
                );
            } else if kind == ModulionKind::Interface
                || kind != ModulionKind::Module && matches!(attribute, Assignable | NotAssignable)
            {
                self.error(
                    codes::MORETA_ATTRIBUTE,
                    span,
                    format!("{} does not take {}", noun(kind), self.quote(span)),
                );
            }
        }
        let structure = self
            .moreta_mode(id)
            .and_then(|mode| self.modes().structure(mode))
            .cloned()
            .unwrap_or_default();
        if let Some(field) = structure.fields.iter().find(|field| {
            assignable
                && kind == ModulionKind::Module
                && self.modes()[field.mode].properties.non_value
        }) {
            self.error(
                codes::MORETA_ATTRIBUTE,
                syntax.heading,
                format!(
                    "this mode cannot be ASSIGNABLE, since its component `{}` has no values",
                    field.name
                ),
            )
            .related(field.span, "declared here");
        }
    }

    /// The body says what the specification does, and defines each routine that the specification completes.
    fn check_parts(&mut self, id: MoretaId) {
        let moreta = &self.objects.modes[id];
        let (name, spec, body) =
            (moreta.name, moreta.spec.syntax, moreta.body.as_ref().map(|body| body.syntax));
        let routines: Vec<_> = moreta
            .parts()
            .flat_map(|part| &part.items)
            .flat_map(Item::definitions)
            .filter_map(|&each| self.routine_defined_by(each))
            .collect();
        for &routine in &routines {
            self.check_component_heading(id, routine);
        }
        let Some(body) = body else {
            if spec.kind != ModulionKind::Interface && !self.names.incomplete {
                self.error(
                    codes::MORETA_PARTS,
                    name.span,
                    format!("`{}` has a SPEC, but no BODY beside it", name.text),
                );
            }
            return;
        };
        let heading = |part: &ast::Modulion| {
            let mut attributes: Vec<_> = part.attributes.iter().map(|each| each.0 as u8).collect();
            attributes.sort_unstable();
            (
                attributes,
                Vec::from_iter(part.based_on.iter().map(|name| name.text)),
                Vec::from_iter(part.implements.iter().map(|name| name.text)),
            )
        };
        if heading(spec) != heading(body) {
            self.error(
                codes::MORETA_PARTS,
                body.heading,
                "a BODY repeats the attributes, BASED_ON and IMPLEMENTS of its SPEC",
            )
            .related(spec.heading, "the SPEC differs");
        }
        for routine in routines {
            self.check_definition_of(id, routine);
        }
    }

    /// A public name of a base is used again only to reimplement a procedure.
    fn check_redefinitions(&mut self, id: MoretaId) {
        let moreta = &self.objects.modes[id];
        let bindings = moreta.parts().flat_map(|part| &self.names.reaches[part.reach].bindings);
        let own: Vec<_> = bindings
            .filter(|(name, binding)| {
                self.own_member(id, **name).is_none_or(|each| each == binding.definition)
            })
            .map(|each| each.1.definition)
            .collect();
        let ancestors = self.lineage(id).split_off(1);
        for definition in own {
            let name = self.names.definitions[definition].name;
            let routine = self.routine_defined_by(definition);
            let reimplements = routine
                .and_then(|each| self.routine_syntax(each))
                .is_some_and(|(syntax, _)| has_attribute(syntax, RoutineAttribute::Reimplement));
            // An internal name of a base is merely hidden (10.1).
            let mut bearers = ancestors.clone();
            bearers.retain(|&each| {
                reimplements || self.member(each, name.text).is_some_and(|(_, public)| public)
            });
            let inherited: Vec<_> = bearers
                .iter()
                .filter_map(|&each| {
                    Some((
                        each,
                        self.names.reaches[self.objects.modes[each].spec.reach]
                            .bindings
                            .get(&name.text)?
                            .definition,
                    ))
                })
                .collect();
            if reimplements && inherited.is_empty() && !self.names.incomplete {
                self.error(
                    codes::INHERITANCE,
                    name.span,
                    format!(
                        "`{}` is REIMPLEMENT, but no base mode has such a procedure",
                        name.text
                    ),
                );
            }
            for (nearness, (ancestor, earlier)) in inherited.into_iter().enumerate() {
                if let Some(problem) = self.redefinition_problem(
                    routine,
                    reimplements || nearness > 0,
                    ancestor,
                    earlier,
                    name.text,
                ) {
                    let earlier = self.names.definitions[earlier].name.span;
                    let message = format!(
                        "`{}` is inherited from `{}`, {problem}",
                        name.text, self.objects.modes[ancestor].name.text
                    );
                    self.error(codes::INHERITANCE, name.span, message)
                        .related(earlier, "defined there");
                    break;
                }
            }
        }
    }

    fn redefinition_problem(
        &mut self,
        routine: Option<RoutineId>,
        reimplements: bool,
        ancestor: MoretaId,
        earlier: DefinitionId,
        name: Ustr,
    ) -> Option<String> {
        let is_procedure =
            |each: &RoutineId| self.program.routines[*each].kind == RoutineKind::Procedure;
        let (Some(routine), Some(earlier)) =
            (routine.filter(is_procedure), self.routine_defined_by(earlier).filter(is_procedure))
        else {
            return Some("and cannot be defined again".to_owned());
        };
        let syntax = self.routine_syntax(earlier)?.0;
        Some(match self.member(ancestor, name) {
            Some((_, false)) => "where it is not public, so it cannot be reimplemented".to_owned(),
            _ if has_attribute(syntax, RoutineAttribute::Final)
                || self.program.routines[earlier].inline =>
            {
                "where it is FINAL or INLINE".to_owned()
            }
            _ if !self.headings_match(earlier, routine) => format!(
                "where its heading is `{}`",
                self.spell_signature(self.written_signature_id(earlier), 0)
            ),
            _ if !self.is_entry(routine) => "so it must be public here too".to_owned(),
            _ if !reimplements && !self.is_incomplete(earlier) => {
                "so a new definition needs REIMPLEMENT".to_owned()
            }
            _ => return None,
        })
    }

    /// What a region or task mode has or inherits must be reachable only through calls (3.15.3, 3.15.4).
    fn check_exclusiveness(&mut self, id: MoretaId) {
        let (name, kind) = (self.objects.modes[id].name, self.objects.modes[id].kind());
        if !self.objects.modes[id].is_exclusive() {
            return;
        }
        for owner in self.lineage(id) {
            let parts = self.objects.modes[owner].parts();
            let definitions: Vec<_> = parts
                .flat_map(|part| &part.items)
                .flat_map(Item::definitions)
                .copied()
                .filter(|&each| self.names.definitions[each].real.is_none())
                .collect();
            for definition in definitions {
                let (component, source) = (
                    self.names.definitions[definition].name,
                    self.names.definitions[definition].source,
                );
                let routine = self.routine_defined_by(definition);
                let problem = match (source, routine) {
                    (Source::Declaration(_), _) if self.publishes(owner, component.text) => {
                        "is a public location"
                    }
                    (_, Some(routine))
                        if owner != id
                            && self.program.routines[routine].kind == RoutineKind::Process =>
                    {
                        "is a process"
                    }
                    (_, Some(routine)) if owner != id && self.program.routines[routine].inline => {
                        "is INLINE"
                    }
                    (_, Some(routine))
                        if kind == ModulionKind::Task && self.answers(owner, routine) =>
                    {
                        "has a result, or a parameter that is not IN"
                    }
                    _ => continue,
                };
                let at = if owner == id { component.span } else { name.span };
                let error = self.error(
                    codes::EXCLUSIVE,
                    at,
                    format!("`{}` {problem}, which {} cannot have", component.text, noun(kind)),
                );
                if owner != id {
                    error.related(component.span, "it is inherited from here");
                }
                break;
            }
        }
    }

    /// Whether a public procedure gives anything back to its caller.
    fn answers(&mut self, owner: MoretaId, routine: RoutineId) -> bool {
        let special =
            self.objects.modes[owner].parts().any(|part| part.specials.contains(&routine));
        let signature = self.written_signature(routine);
        !special
            && self.is_entry(routine)
            && (signature.result.is_some()
                || signature.parameters.iter().any(|each| each.passing != Passing::In))
    }

    /// A mode with an incomplete procedure is abstract, and one that it inherits fits each interface that has it.
    fn check_completeness(&mut self, id: MoretaId) {
        let (name, is_abstract) =
            (self.objects.modes[id].name, self.objects.modes[id].is_abstract());
        let (lineage, is_final) =
            (self.lineage(id), self.objects.modes[id].has(ModeAttribute::Final));
        for (component, routine) in self.public_procedures(id) {
            let defined = self.program.routines[routine].span;
            if self.is_incomplete(routine) && !is_abstract {
                self.error(
                    codes::ABSTRACT,
                    name.span,
                    format!(
                        "`{}` leaves `{component}` INCOMPLETE, so it must be ABSTRACT",
                        name.text
                    ),
                )
                .related(defined, "specified here")
                .hint(format!(
                    "define `{component}` in this mode, or make its SPEC and BODY ABSTRACT{}",
                    if is_final { " instead of FINAL" } else { "" }
                ));
                return;
            }
            let others = lineage.iter().filter_map(|&each| {
                self.own_member(each, component).filter(|_| self.owner_of(routine) != Some(id))
            });
            for other in others.collect::<Vec<_>>() {
                if !matches!(self.meaning(other, name.span), Some(Term::Procedure(other)) if self.headings_match(other, routine))
                {
                    let other = self.names.definitions[other].name.span;
                    self.error(
                        codes::INHERITANCE,
                        name.span,
                        format!(
                            "`{}` inherits two different components named `{component}`",
                            name.text
                        ),
                    )
                    .related(defined, "this one")
                    .related(other, "and this one");
                }
            }
        }
    }
}
