//! Naming the components of an object, and calling its procedures (2.7, 4.2.14, 6.7, 12.1.3.1).

use super::draft::Pen;
use super::helper::{Operation, Task};
use crate::checker::Checker;
use crate::codes;
use crate::names::{DefinitionId, ReachId, Source, closest};
use crate::term::{Class, Operand, Place, Regionality, Term};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{self, Expression, ModulionKind, Name};
use std::sync::Arc;
use ustr::ustr;

/// A component procedure or process, with the object that it is applied to.
#[derive(Clone, Debug)]
pub(crate) struct Method {
    object: Place,
    pub routine: RoutineId,
    route: Route,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Route {
    /// From outside the object: through its lock or its queue.
    Outside,
    /// From inside, to whatever procedure of this name the object's own mode has.
    Inside,
    /// To this very routine.
    Direct,
}

impl<'a> Checker<'a> {
    /// SELF.
    pub(crate) fn own_object(&mut self, span: Span) -> Option<Place> {
        let Some(variable) = self.names.reaches[self.at.reach].this else {
            self.error(codes::COMPONENT, span, "there is no object here")
                .hint("only a procedure or process of a moreta mode has one");
            return None;
        };
        let mut place = self.place_of(variable, Regionality::Extra);
        place.location.span = span;
        self.note_capture(&place.location);
        self.sound(place.mode()).map(|_| place)
    }

    /// What a name means in the text of a moreta mode, where components belong to the object at hand.
    pub(crate) fn of_own_object(
        &mut self,
        term: Term,
        name: Name,
        qualified: bool,
    ) -> Option<Term> {
        match term {
            // With no object only its mode can be of use, as in UPPER (name).
            Term::Component(_, mode) if self.names.reaches[self.at.reach].this.is_none() => {
                let nowhere =
                    Pen(name.span).value(ValueKind::Constant(Constant::Null), ModeId::PTR);
                Some(Term::Place(Place {
                    location: Pen(name.span).follow(nowhere, mode),
                    unreferable: None,
                    regionality: self.regionality_here(),
                }))
            }
            Term::Component(definition, _) => {
                let object = self.own_object(name.span)?;
                self.component_of(
                    Place { regionality: self.regionality_here(), ..object },
                    definition,
                    name.span,
                )
                .map(Term::Place)
            }
            Term::Procedure(routine) | Term::Process(routine)
                if self.owner_of(routine).is_some() =>
            {
                let (object, route) = (
                    self.own_object(name.span)?,
                    if qualified { Route::Direct } else { Route::Inside },
                );
                Some(Term::Method(Box::new(Method { object, routine, route })))
            }
            term => Some(term),
        }
    }

    pub(super) fn component_mode(&mut self, component: DefinitionId) -> Option<ModeId> {
        match self.meaning(component, self.names.definitions[component].name.span)? {
            Term::Component(_, mode) => Some(mode),
            _ => None,
        }
    }

    fn component_of(
        &mut self,
        object: Place,
        component: DefinitionId,
        span: Span,
    ) -> Option<Place> {
        let id = self.moreta_of(object.mode())?;
        if let Some(&field) = self.layout(id)?.fields.get(&component) {
            return Some(self.field(object, field, span));
        }
        let mode = self.component_mode(component)?;
        let mode = self.component(object.mode(), mode);
        let call =
            self.help(Pen(span), Task::Dispatch(Operation::Reach(component)), &[object.location]);
        Some(Place::new(LocationKind::Call(Box::new(call)), mode, span, object.regionality))
    }

    /// Whether the current text is part of a mode, or of one of its successors.
    fn is_inside(&mut self, id: MoretaId) -> bool {
        self.names.reaches[self.at.reach].moreta.is_some_and(|own| self.succeeds(own, id))
    }

    /// A component that can be named from here: public, or else internal or private to the text that names it.
    fn visible_member(&mut self, id: MoretaId, name: Name) -> Option<DefinitionId> {
        let own = self.names.reaches[self.at.reach].moreta;
        let body = self.objects.modes[id]
            .body
            .as_ref()
            .map(|body| &self.names.reaches[body.reach].bindings);
        let private = body
            .and_then(|bindings| bindings.get(&name.text))
            .map(|binding| (binding.definition, own == Some(id), "private"));
        let specified = self.member(id, name.text).map(|(definition, public)| {
            let owner =
                self.component_owner(self.names.definitions[definition].reach).unwrap_or(id);
            (definition, public || self.is_inside(owner), "internal")
        });
        let mode = self.objects.modes[id].name;
        match specified.or(private) {
            Some((definition, true, _)) => {
                self.names.definitions[definition].used = true;
                let specified = self
                    .lineage(id)
                    .into_iter()
                    .find_map(|each| self.own_member(each, name.text))
                    .filter(|_| !self.is_inside(id));
                return specified
                    .map_or(Some(()), |each| self.require_friendship(each, name, true))
                    .map(|()| definition);
            }
            _ if self.names.incomplete => {}
            Some((definition, false, degree)) => {
                let defined = self.names.definitions[definition].name.span;
                self.error(
                    codes::COMPONENT,
                    name.span,
                    format!("`{}` is {degree} to `{}`", name.text, mode.text),
                )
                .related(defined, "defined here")
                .hint("a component is public if the SPEC has it and GRANTs it");
            }
            None if name.text == mode.text => {
                self.error(
                    codes::CONSTRUCTOR,
                    name.span,
                    "a constructor or destructor is not called on an object",
                )
                .hint("they run when a location is created and when its lifetime ends");
            }
            None => {
                let names: Vec<_> = self
                    .lineage(id)
                    .into_iter()
                    .flat_map(|each| {
                        self.names.reaches[self.objects.modes[each].spec.reach]
                            .bindings
                            .keys()
                            .copied()
                    })
                    .collect();
                let error = self.error(
                    codes::COMPONENT,
                    name.span,
                    format!("`{}` has no component `{}`", mode.text, name.text),
                );
                error.related(mode.span, "defined here");
                if let Some(meant) = closest(name.text, names) {
                    error.hint(format!("did you mean `{meant}`?"));
                }
            }
        }
        None
    }

    /// Splits `mode!component`. None, and no error, unless the prefix is the name of a moreta mode.
    pub(crate) fn qualification(&mut self, name: Name) -> Option<(MoretaId, Name)> {
        let (prefix, component) = name.text.as_str().rsplit_once('!')?;
        let definition = self.names.visible(self.at.reach, ustr(prefix))?;
        self.names.definitions[definition].used = true;
        let id = match self.names.definitions[definition].source {
            Source::Moreta(id) => id,
            Source::Mode { .. } | Source::Formal(..) => {
                self.meaning(definition, name.span)?.mode().and_then(|mode| self.moreta_of(mode))?
            }
            _ => return None,
        };
        Some((id, Name { text: ustr(component), span: name.span }))
    }

    /// `mode!component`
    pub(crate) fn qualified_name(&mut self, id: MoretaId, component: Name) -> Option<Term> {
        let inside = self.is_inside(id);
        if inside
            && self.objects.modes[id].spec.syntax.name.is_some_and(|own| own.text == component.text)
        {
            return self.moreta_mode(id).map(Term::Mode);
        }
        let definition = self.visible_member(id, component)?;
        match self.meaning(definition, component.span)? {
            term if inside
                || matches!(term, Term::Mode(_) | Term::Operand(_) | Term::Signal(_)) =>
            {
                self.of_own_object(term, component, true)
            }
            _ => {
                let message = format!(
                    "`{}` belongs to each object of `{}`, and not to the mode",
                    component.text, self.objects.modes[id].name.text
                );
                self.error(codes::COMPONENT, component.span, message)
                    .hint(format!("select it from an object, as in `object.{}`", component.text));
                None
            }
        }
    }

    /// `object . component`
    pub(crate) fn select_component(
        &mut self,
        object: Place,
        name: Name,
        span: Span,
    ) -> Option<Term> {
        let id = self.moreta_of(object.mode())?;
        let qualified = self.qualification(name);
        let (owner, name) = qualified.unwrap_or((id, name));
        if !self.succeeds(id, owner) {
            let message = format!(
                "{} is not derived from `{}`",
                self.describe(object.mode()),
                self.objects.modes[owner].name.text
            );
            return self.fail(codes::COMPONENT, name.span, message);
        }
        let definition = self.visible_member(owner, name)?;
        let is_self = matches!(object.location.kind, LocationKind::Variable(variable) if Some(variable) == self.names.reaches[self.at.reach].this);
        let exclusive = self.objects.modes[id].is_exclusive() && !is_self;
        let public = self.member(id, name.text).is_some_and(|(_, public)| public);
        match self.meaning(definition, name.span)? {
            Term::Component(..) | Term::Procedure(_) if exclusive && !public => self.fail(
                codes::COMPONENT,
                name.span,
                format!(
                    "only the object's own code can reach `{}` in a region or task location",
                    name.text
                ),
            ),
            Term::Component(..) if is_self => self
                .component_of(
                    Place { regionality: self.regionality_here(), ..object },
                    definition,
                    span,
                )
                .map(Term::Place),
            Term::Component(..) => self.component_of(object, definition, span).map(Term::Place),
            Term::Procedure(routine) | Term::Process(routine)
                if self.owner_of(routine).is_some() =>
            {
                let unqualified = if is_self { Route::Inside } else { Route::Outside };
                let route =
                    if qualified.is_some() && !exclusive { Route::Direct } else { unqualified };
                Some(Term::Method(Box::new(Method { object, routine, route })))
            }
            term => Some(self.applied(term, Name { span, ..name })),
        }
    }

    /// The signature of a component as it is written, without the object.
    pub(crate) fn written_signature(&mut self, routine: RoutineId) -> Arc<Signature> {
        self.signature(self.written_signature_id(routine))
    }

    pub(crate) fn written_signature_id(&self, routine: RoutineId) -> SignatureId {
        let signature = self.program.routines[routine].signature;
        self.objects.receivers.get(&signature).map_or(signature, |receiver| receiver.1)
    }

    pub(super) fn component_arguments(
        &mut self,
        routine: RoutineId,
        arguments: &[&'a Expression],
        span: Span,
    ) -> Option<Vec<Argument>> {
        self.actual_parameters(self.written_signature_id(routine), Some(routine), arguments, span)
    }

    /// The object and the arguments, as the routine itself takes them.
    fn applied_to(
        &mut self,
        method: &Method,
        arguments: &'a [ast::Argument],
        span: Span,
    ) -> Option<Vec<Argument>> {
        let arguments = self
            .plain_arguments(arguments)
            .and_then(|arguments| self.component_arguments(method.routine, &arguments, span));
        self.require_referable(&method.object)?;
        if self.modes()[method.object.mode()].read_only {
            self.error_at_place(
                codes::READ_ONLY,
                &method.object,
                format!(
                    "{} is read-only, and its procedures may change it",
                    self.quote(method.object.span())
                ),
            );
            return None;
        }
        Some(
            [Argument::Location(method.object.location.clone())]
                .into_iter()
                .chain(arguments?)
                .collect(),
        )
    }

    pub(crate) fn method_call(
        &mut self,
        method: Method,
        arguments: &'a [ast::Argument],
        priority: Option<&'a Expression>,
        span: Span,
    ) -> Option<Term> {
        let (Routine { name, kind, .. }, pen) = (&self.program.routines[method.routine], Pen(span));
        let (name, is_process, id) =
            (*name, *kind == RoutineKind::Process, self.moreta_of(method.object.mode())?);
        self.require(
            !is_process,
            codes::WRONG_KIND,
            span,
            "this is a process, which is started and not called",
        )?;
        let mut arguments = self.applied_to(&method, arguments, span)?;
        let is_task = self.objects.modes[id].kind() == ModulionKind::Task;
        // A task that gives its own call a priority means to queue it.
        let route = if is_task && priority.is_some() && method.route == Route::Inside {
            Route::Outside
        } else {
            method.route
        };
        let public = self.member(id, name).is_some_and(|(_, public)| public);
        let queued = is_task && public && route == Route::Outside;
        if let Some(priority) = priority.filter(|_| !queued) {
            return self.misplaced_priority(priority);
        }
        if queued {
            arguments.insert(
                1,
                Argument::Value(pen.discrete(self.priority(priority)?.into(), ModeId::INT)),
            );
        }
        if route != Route::Outside {
            let caller = self.routine();
            self.objects.own_calls[caller].push(method.routine);
        }
        let callee = match route {
            Route::Outside if public => {
                self.routine_for(&method.object.location, Operation::Enter(name))?
            }
            Route::Inside if public => {
                self.routine_for(&method.object.location, Operation::Call(name))?
            }
            _ if self.is_signature(method.routine) && self.is_incomplete(method.routine) => {
                return self.fail(
                    codes::ABSTRACT,
                    span,
                    format!("`{name}` is INCOMPLETE in that mode, so there is nothing to call"),
                );
            }
            _ => method.routine,
        };
        let call = self.with_object_as_taken(pen, callee, arguments);
        Some(self.delivered(call, self.routine_regionality(method.routine)))
    }

    fn with_object_as_taken(
        &mut self,
        pen: Pen,
        callee: RoutineId,
        mut arguments: Vec<Argument>,
    ) -> Call {
        let signature = self.signature(self.program.routines[callee].signature);
        if let (Some(Argument::Location(object)), Some(parameter)) =
            (arguments.first_mut(), signature.parameters.first())
        {
            *object = pen.view(object.clone(), parameter.mode);
        }
        self.call_with(pen, callee, arguments)
    }

    pub(crate) fn misplaced_priority<T>(&mut self, priority: &Expression) -> Option<T> {
        self.error(
            codes::COMPONENT,
            priority.span,
            "only a call of a public procedure of a task location has a priority",
        )
        .hint("remove the PRIORITY");
        None
    }

    /// `START object.process (arguments)`
    pub(crate) fn method_start(
        &mut self,
        method: Method,
        arguments: &'a [ast::Argument],
        span: Span,
    ) -> Option<Operand> {
        let is_process = self.program.routines[method.routine].kind == RoutineKind::Process;
        self.require(
            is_process,
            codes::WRONG_KIND,
            span,
            "this is a procedure, which is called and not started",
        )?;
        let arguments = self.applied_to(&method, arguments, span)?;
        let arguments = self.with_object_as_taken(Pen(span), method.routine, arguments).arguments;
        self.facts().calls.pop();
        Some(Operand::new(
            ValueKind::Start { process: method.routine, arguments, copy: None },
            ModeId::INSTANCE,
            Class::Derived,
            span,
        ))
    }

    /// An object may outlive the blocks around its mode, so the mode's text cannot use what lives in them.
    pub(crate) fn check_outliving(
        &mut self,
        definition: DefinitionId,
        term: &Term,
        name: Name,
    ) -> Option<()> {
        let (here, there) = (
            &self.names.reaches[self.at.reach],
            &self.names.reaches[self.names.definitions[definition].reach],
        );
        let transient = match term {
            Term::Place(Place {
                location: Location { kind: LocationKind::Variable(variable), .. },
                ..
            }) => self.program.variables[*variable].owner.is_some(),
            Term::Place(_) | Term::Procedure(_) => there.block != ReachId::OUTERMOST,
            Term::Operand(operand) => {
                operand.value.constant().is_none() && there.block != ReachId::OUTERMOST
            }
            _ => false,
        };
        if !transient || here.moreta.is_none() || here.moreta == there.moreta {
            return Some(());
        }
        let defined = self.names.definitions[definition].name.span;
        self.error(
            codes::COMPONENT,
            name.span,
            format!(
                "a moreta mode cannot use `{}`, which lasts only as long as its block",
                name.text
            ),
        )
        .related(defined, "defined here")
        .hint("pass it as a parameter, or define it at the level of a module");
        None
    }
}
