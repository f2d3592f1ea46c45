//! Making an instance of a template (10.11).

use super::{Instance, Template, TemplateId, Unit, formal};
use crate::checker::Checker;
use crate::codes;
use crate::names::{DefinitionId, Group, Item, ReachId, Source};
use crate::term::Term;
use chill_model::MoretaId;
use chill_syntax::ast::{
    self, InstanceKind, Instantiation, ModulionForm, ModulionKind, Name, RoutineKind, StatementKind,
};

/// How deep instances may be made within instances, and how many there may be.
const DEEPEST: usize = 64;
const MOST: usize = 20_000;

/// Finds the definition of the actual parameter for a formal name.
type Actuals<'f> = &'f dyn Fn(&Checker, Name) -> Option<DefinitionId>;

impl<'a> Checker<'a> {
    /// Collects an instance into the current reach, as if its text stood there.
    pub(crate) fn instantiate(&mut self, syntax: &'a Instantiation) -> Vec<Item<'a>> {
        self.check_closing_name(Some(syntax.name), syntax.closing_name);
        let reach = self.names.new_reach(self.at.reach, Group::Generic);
        let mut items = self.within(reach, |checker| checker.collect(&syntax.statements));
        for &(name, procedure) in &syntax.procedures {
            items.push(Item::Definitions(vec![
                self.within(reach, |checker| checker.define(name, Source::Actual(procedure))),
            ]));
        }
        let mut items = vec![Item::Parameters(reach, items)];
        let template = self.template_named(syntax.template).filter(|&template| {
            self.suits(template, syntax) && self.check_actuals(template, syntax, reach)
        });
        let actual = |checker: &Checker, name: Name| {
            checker.names.reaches[reach].bindings.get(&name.text).map(|binding| binding.definition)
        };
        match template
            .and_then(|template| self.instance(template, Some(syntax.name), syntax.kind, &actual))
        {
            Some(instance) => items.extend(instance),
            None => {
                self.names.incomplete |=
                    matches!(syntax.kind, InstanceKind::Module | InstanceKind::Region);
                self.define_as(syntax.name, Source::Implicit, None);
            }
        }
        items
    }

    fn template_named(&mut self, name: Name) -> Option<TemplateId> {
        let definition = self.names.visible(self.at.reach, name.text);
        match definition.map(|definition| (definition, self.names.definitions[definition].source)) {
            Some((definition, Source::Template(template))) => {
                self.names.definitions[definition].used = true;
                Some(template)
            }
            Some((definition, _)) => {
                let origin = self.generics.origins.get(&definition).copied();
                origin.filter(|&each| self.generics.templates[each].name.text == name.text).or_else(
                    || {
                        let defined = self.names.definitions[definition].name.span;
                        self.error(
                            codes::INSTANCE,
                            name.span,
                            format!("`{}` is not a template", name.text),
                        )
                        .related(defined, "it is defined without GENERIC");
                        None
                    },
                )
            }
            None => {
                let reported = self.diagnostics.len();
                self.name(name, None);
                if let Some(error) = self.diagnostics[reported..]
                    .last_mut()
                    .filter(|error| error.hint == codes::UNKNOWN_NAME.hint)
                {
                    error.hint("a template is defined before the modules that use it, and is seized like any other name");
                }
                None
            }
        }
    }

    /// Whether an instantiation asks for the kind of unit that the template is.
    fn suits(&mut self, template: TemplateId, syntax: &Instantiation) -> bool {
        let Template { name, unit, .. } = self.generics.templates[template];
        let own = own_kind(unit);
        let either = matches!(unit, Unit::Modulion(spec, _) if spec.form == ModulionForm::Spec && spec.defines_mode.is_none());
        let suits = match (own, syntax.kind, unit) {
            (InstanceKind::Mode { .. }, InstanceKind::Mode { .. }, _) => true,
            (_, InstanceKind::Mode { .. }, _) => either,
            (_, InstanceKind::Module, Unit::Modulion(spec, _)) if either => {
                spec.kind == ModulionKind::Module
            }
            (_, InstanceKind::Region, Unit::Modulion(spec, _)) if either => {
                spec.kind == ModulionKind::Region
            }
            (own, wanted, _) => own == wanted,
        };
        if !suits {
            let message = format!(
                "`{}` is a template of {}, and not of {}",
                name.text,
                noun(own),
                noun(syntax.kind)
            );
            self.error(codes::INSTANCE, syntax.template.span, message)
                .related(name.span, "defined here");
        }
        suits
    }

    /// There is exactly one actual parameter for each formal one.
    fn check_actuals(
        &mut self,
        template: TemplateId,
        syntax: &Instantiation,
        reach: ReachId,
    ) -> bool {
        let Template { name, generic, .. } = self.generics.templates[template];
        let mut actuals = self.names.reaches[reach].bindings.clone();
        let missing: Vec<_> = formal::names(generic)
            .filter(|(formal, _)| actuals.remove(&formal.text).is_none())
            .collect();
        for (actual, binding) in &actuals {
            self.error(
                codes::INSTANCE,
                binding.span,
                format!("`{}` has no generic parameter `{actual}`", name.text),
            )
            .related(generic.span, "its parameters");
        }
        for (formal, _) in missing.iter().filter(|_| actuals.is_empty()) {
            self.error(
                codes::INSTANCE,
                syntax.template.span,
                format!("this instance of `{}` does not say what `{}` is", name.text, formal.text),
            )
            .related(formal.span, "the formal parameter");
        }
        missing.is_empty() && actuals.is_empty()
    }

    pub(super) fn trial_instance(&mut self, template: TemplateId) -> Vec<Item<'a>> {
        self.instance(template, None, own_kind(self.generics.templates[template].unit), &|_, _| {
            None
        })
        .unwrap_or_default()
    }

    /// The base of a generic moreta mode that is itself a template takes the parameters of the same names.
    pub(crate) fn instantiate_base(
        &mut self,
        template: TemplateId,
        name: Name,
        derived: ReachId,
    ) -> Option<MoretaId> {
        let Template { generic, unit, .. } = self.generics.templates[template];
        let formals =
            self.names.reaches[derived].instance.map(|id| self.generics.instances[id].formals);
        let actual = move |checker: &Checker, name: Name| {
            checker.names.reaches[formals?]
                .bindings
                .get(&name.text)
                .map(|binding| binding.definition)
        };
        if formals.is_none()
            || !matches!(unit, Unit::Modulion(..))
            || formal::names(generic).any(|(formal, _)| actual(self, formal).is_none())
        {
            self.error(codes::INSTANCE, name.span, format!("`{}` is a template, so only a template with the same parameters can be derived from it", name.text))
                .hint("make an instance with NEW, and derive from that");
            return None;
        }
        let site = self.names.new_reach(self.at.reach, Group::Generic);
        let items = self.within(site, |checker| {
            checker.instance(template, Some(name), InstanceKind::Mode { new: false }, &actual)
        })?;
        self.names.postponed.push((site, items));
        match self.names.definitions[self.names.reaches[site].bindings.get(&name.text)?.definition]
            .source
        {
            Source::Moreta(id) => Some(id),
            _ => None,
        }
    }

    /// With no name it is a trial, which goes by the name of its template.
    fn instance(
        &mut self,
        id: TemplateId,
        name: Option<Name>,
        kind: InstanceKind,
        actual: Actuals,
    ) -> Option<Vec<Item<'a>>> {
        let (template, site) = (self.generics.templates[id], self.at.reach);
        let own_name = name.unwrap_or(template.name);
        self.check_instance_limits(own_name)?;
        let formals = self.names.new_window(site, template.reach);
        let instance = self.generics.instances.push(Instance {
            template: id,
            name,
            formals,
            outer: self.names.reaches[site].instance,
        });
        self.names.reaches[formals].instance = Some(instance);
        let parameters = self.within(formals, |checker| {
            template.generic.seizes.iter().for_each(|window| checker.seize(window));
            formal::names(template.generic)
                .map(|(name, formal)| {
                    checker.define(name, Source::Formal(formal, actual(checker, name)))
                })
                .collect()
        });
        let mut items = vec![Item::Parameters(formals, vec![Item::Definitions(parameters)])];
        let definition = match (template.unit, kind) {
            (Unit::Routine(syntax), _) => Some(self.routine_instance(syntax, own_name, formals)),
            (Unit::Modulion(spec, body), InstanceKind::Mode { .. }) => {
                Some(self.mode_instance(spec, body, own_name, formals))
            }
            (Unit::Modulion(first, body), _) => {
                items.extend(self.collect_modulion_instance(
                    [first].into_iter().chain(body),
                    own_name,
                    formals,
                ));
                None
            }
        };
        if let Some(definition) = definition {
            self.names.definitions[definition].used |= name.is_none();
            self.names.alias(formals, template.name, definition);
            self.generics.origins.insert(definition, id);
            items.push(Item::Definitions(vec![definition]));
        }
        Some(items)
    }

    fn check_instance_limits(&mut self, name: Name) -> Option<()> {
        let message = match self.instances_around().count() {
            _ if self.generics.exhausted => return None,
            DEEPEST.. => format!(
                "instances are nested more than {DEEPEST} deep here, so their making may never end"
            ),
            _ if self.generics.instances.len() >= MOST => {
                format!("this program has more than {MOST} instances")
            }
            _ => return Some(()),
        };
        (self.generics.exhausted, self.names.incomplete) = (true, true);
        self.error(codes::INSTANCE, name.span, message)
            .hint("a template cannot contain an instance of itself, directly or through others");
        None
    }

    fn routine_instance(
        &mut self,
        syntax: &'a ast::Routine,
        name: Name,
        formals: ReachId,
    ) -> DefinitionId {
        let definition = self.define(name, Source::Routine(syntax));
        self.names.definitions[definition].reach = formals;
        let routine = self.within(formals, |checker| checker.declare_routine(definition, syntax));
        self.program.routines[routine].name = name.text;
        definition
    }

    fn mode_instance(
        &mut self,
        spec: &'a ast::Modulion,
        body: Option<&'a ast::Modulion>,
        name: Name,
        formals: ReachId,
    ) -> DefinitionId {
        let definition = self.collect_moreta_spec(spec, name, formals);
        if let (Source::Moreta(id), Some(body)) = (self.names.definitions[definition].source, body)
        {
            self.collect_moreta_body(id, body);
        }
        definition
    }

    /// `PROC formal = procedure;`, where the procedure is named as it is around the instantiation.
    pub(crate) fn actual_procedure(
        &mut self,
        definition: DefinitionId,
        procedure: Name,
    ) -> Option<Term> {
        let reach = self.names.definitions[definition].reach;
        let is_own = self.names.visible(reach, procedure.text) == Some(definition);
        let outside = self.names.reaches[reach].parent.filter(|_| is_own).unwrap_or(reach);
        self.elsewhere(outside, |checker| {
            checker.name_of(procedure, "a procedure", |term| {
                matches!(term, Term::Procedure(_)).then(|| term.clone())
            })
        })
    }
}

/// A `MODULE SPEC` or `REGION SPEC` after a label is taken as a mode, unless its body has what a mode's cannot.
fn own_kind(unit: Unit) -> InstanceKind {
    let is_modular = |statement: &ast::Statement| {
        matches!(
            statement.kind,
            StatementKind::Declarations(_) | StatementKind::Action(_) | StatementKind::Modulion(_)
        )
    };
    match unit {
        Unit::Routine(routine) if routine.kind == RoutineKind::Process => InstanceKind::Process,
        Unit::Routine(_) => InstanceKind::Procedure,
        Unit::Modulion(spec, body)
            if spec.defines_mode.is_some()
                || spec.form == ModulionForm::Spec
                    && body.is_none_or(|body| !body.body.iter().any(is_modular)) =>
        {
            InstanceKind::Mode { new: false }
        }
        Unit::Modulion(modulion, _) if modulion.kind == ModulionKind::Region => {
            InstanceKind::Region
        }
        Unit::Modulion(..) => InstanceKind::Module,
    }
}

fn noun(kind: InstanceKind) -> &'static str {
    match kind {
        InstanceKind::Module => "a module",
        InstanceKind::Region => "a region",
        InstanceKind::Procedure => "a procedure",
        InstanceKind::Process => "a process",
        InstanceKind::Mode { .. } => "a moreta mode",
    }
}
