//! Templates and their instances (10.11).
//!
//! An instance is the template's text, collected again with each formal parameter bound to an actual one. The text sees
//! the names around the template, and grants to the reach around the instance. A template is checked by a trial
//! instance, whose parameters have just the formal properties; that takes a run of the checker of its own.

mod formal;
mod instance;

use crate::checker::Checker;
use crate::codes;
use crate::names::{DefinitionId, Group, Item, ReachId, Source};
use crate::term::Term;
use chill_model::Novelty;
use chill_source::{Code, Diagnostic, Span};
use chill_syntax::ast::{
    self, Constraint, Formal, GenericPart, ModulionForm, Name, Statement, StatementKind,
};
use cranelift_entity::{PrimaryMap, entity_impl};
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct TemplateId(u32);
entity_impl!(TemplateId, "template");

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct InstanceId(u32);
entity_impl!(InstanceId, "instance");

#[derive(Default)]
pub(crate) struct Generics<'a> {
    /// This run checks each template by a trial instance.
    pub with_trials: bool,
    /// The stand-ins for ANY, of which there are no locations.
    pub opaque: FxHashSet<Novelty>,
    templates: PrimaryMap<TemplateId, Template<'a>>,
    instances: PrimaryMap<InstanceId, Instance>,
    /// Inside an instance, the template's name denotes that instance, except after NEW.
    origins: FxHashMap<DefinitionId, TemplateId>,
    /// Where trial instances have errors, which the real instances would only repeat.
    faulty: FxHashSet<Span>,
    /// A limit has been reported, and no more instances are made.
    exhausted: bool,
}

#[derive(Clone, Copy)]
struct Template<'a> {
    name: Name,
    reach: ReachId,
    generic: &'a GenericPart,
    unit: Unit<'a>,
}

#[derive(Clone, Copy)]
enum Unit<'a> {
    Routine(&'a ast::Routine),
    /// A module, region or moreta mode, and its separate body.
    Modulion(&'a ast::Modulion, Option<&'a ast::Modulion>),
}

struct Instance {
    template: TemplateId,
    /// None for a trial.
    name: Option<Name>,
    /// The reach that holds the formal parameters.
    formals: ReachId,
    /// The instance that its own text is a part of.
    outer: Option<InstanceId>,
}

/// The errors that may depend on the value of a synonym or the bounds of a mode, and so are left to real instances.
const OF_VALUES: [Code; 15] = {
    use codes::*;
    [
        MODE_BOUNDS,
        LAYOUT,
        LIMIT,
        NOT_CONSTANT,
        CONSTANT_FAILS,
        OUT_OF_RANGE,
        STRING_LENGTH,
        TUPLE,
        CONVERSION,
        SLICE,
        CASE_INCOMPLETE,
        CASE_OVERLAP,
        CASE_LABEL,
        FORMAT,
        LOCATION_MODE,
    ]
};

impl<'a> Checker<'a> {
    /// Takes a template, or the body of one, out of the statements of a reach. False for any other statement.
    pub(crate) fn collect_template(
        &mut self,
        statement: &'a Statement,
        items: &mut Vec<Item<'a>>,
    ) -> bool {
        let (name, generic, unit) = match &statement.kind {
            StatementKind::Routine(routine) => {
                (Some(routine.name), &routine.generic, Unit::Routine(routine))
            }
            StatementKind::Modulion(modulion)
                if modulion.form == ModulionForm::Body && self.attach_body(modulion) =>
            {
                return true;
            }
            StatementKind::Modulion(modulion) => {
                (modulion.name, &modulion.generic, Unit::Modulion(modulion, None))
            }
            _ => return false,
        };
        let Some(generic) = generic else { return false };
        let Some(name) = name else {
            self.error(
                codes::INSTANCE,
                generic.span,
                "a template needs a name, or it could have no instances",
            )
            .hint("write `name:` in front");
            return true;
        };
        let template =
            self.generics.templates.push(Template { name, reach: self.at.reach, generic, unit });
        items.push(Item::Definitions(vec![self.define_as(
            name,
            Source::Template(template),
            Some(Term::Template(template)),
        )]));
        true
    }

    fn attach_body(&mut self, body: &'a ast::Modulion) -> bool {
        let binding =
            body.name.and_then(|name| self.names.reaches[self.at.reach].bindings.get(&name.text));
        let Some(Source::Template(id)) =
            binding.map(|binding| self.names.definitions[binding.definition].source)
        else {
            return false;
        };
        let Template { generic, unit, .. } = &mut self.generics.templates[id];
        let Unit::Modulion(spec, slot @ None) = unit else { return false };
        if spec.form != ModulionForm::Spec || spec.kind != body.kind {
            return false;
        }
        *slot = Some(body);
        let (generic, names) = (*generic, |part: &GenericPart| {
            formal::names(part)
                .map(|(name, each)| (name.text, formal::outline(each)))
                .collect::<Vec<_>>()
        });
        if let Some(repeated) =
            body.generic.as_ref().filter(|repeated| names(repeated) != names(generic))
        {
            self.error(
                codes::INSTANCE,
                repeated.span,
                "a BODY has the generic parameters of its SPEC",
            )
            .related(generic.span, "they are these")
            .hint("repeat them exactly, or leave this GENERIC part out");
        }
        true
    }

    /// Checks a template against the formal properties of its parameters, in the run that does that.
    pub(crate) fn try_template(&mut self, template: TemplateId) {
        let in_real_instance = self.instances_around().any(|instance| instance.name.is_some());
        if self.generics.with_trials && !in_real_instance {
            // What the trial grants goes no further than this.
            let site = self.names.new_reach(self.at.reach, Group::Generic);
            self.elsewhere(site, |checker| {
                let items = checker.trial_instance(template);
                checker.items(items)
            });
        }
    }

    /// The instances that the current text is a part of, from the inside out.
    fn instances_around(&self) -> impl Iterator<Item = &Instance> {
        let instances = &self.generics.instances;
        std::iter::successors(self.names.reaches[self.at.reach].instance, |&id| instances[id].outer)
            .map(|id| &instances[id])
    }

    /// Shows where the instances are made that a diagnostic arises in. False if it is not to be shown at all.
    pub(crate) fn place_in_instances(&mut self, diagnostic: &mut Diagnostic) -> bool {
        const SHOWN: usize = 3;
        let trials: Vec<_> = self
            .instances_around()
            .filter(|instance| instance.name.is_none())
            .map(|instance| self.generics.templates[instance.template])
            .collect();
        if let Some(template) = trials.first() {
            if !diagnostic.is_error()
                || OF_VALUES.contains(&diagnostic.code)
                    && trials.iter().any(Template::depends_on_values)
            {
                return false;
            }
            self.generics.faulty.insert(diagnostic.primary.span);
            diagnostic.related(
                template.generic.span,
                format!("`{}` can rely only on these properties", template.name.text),
            );
        } else if self.instances_around().next().is_some()
            && self.generics.faulty.contains(&diagnostic.primary.span)
        {
            return false;
        }
        for instance in self.instances_around().take(SHOWN) {
            if let Some(name) = instance.name.filter(|name| name.span != diagnostic.primary.span) {
                diagnostic.related(
                    name.span,
                    format!(
                        "in this instance of `{}`",
                        self.generics.templates[instance.template].name.text
                    ),
                );
            }
        }
        true
    }

    /// Makes the formal parameters visible in the outermost reach of an instance's text.
    pub(crate) fn inherit_formals(&mut self, reach: ReachId) {
        let parent = self.names.reaches[reach].parent;
        if let Some(formals) = self.names.reaches[reach]
            .instance
            .map(|id| self.generics.instances[id].formals)
            .filter(|&formals| Some(formals) == parent)
        {
            self.names.inherit(reach, formals);
        }
    }
}

impl Template<'_> {
    fn depends_on_values(&self) -> bool {
        self.generic.formals.iter().any(|formal| match formal {
            Formal::Synonym { .. } => true,
            Formal::Mode { constraint, .. } => matches!(
                constraint,
                Constraint::AnyDiscrete | Constraint::AnyInt | Constraint::AnyReal
            ),
            Formal::Procedure { .. } => false,
        })
    }
}
