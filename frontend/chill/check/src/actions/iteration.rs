//! Do actions (6.5).

use crate::checker::{Checker, all, optional};
use crate::codes;
use crate::dialects::Positions;
use crate::hardware::Device;
use crate::names::{Group, Source};
use crate::objects::Pen;
use crate::term::{Class, Operand, Place, Regionality, Term, Unreferable};
use chill_model::*;
use chill_source::Span;
use chill_syntax::Rule;
use chill_syntax::ast::{self, Control, Expression, Name, Statement};

/// What a loop counter stands for.
enum Counter {
    Value(Class, ModeId),
    Position(Positions),
    Element { mode: ModeId, unreferable: Option<Unreferable>, regionality: Regionality },
}

/// What a with control denotes.
struct Subject {
    place: Place,
    /// Its fields are values, and not locations.
    is_value: bool,
}

/// What DO WITH is applied to.
enum Structured {
    Memory(Subject),
    Device(Box<Device>),
}

impl<'a> Checker<'a> {
    pub(super) fn do_action(
        &mut self,
        control: &'a Control,
        body: &'a [Statement],
    ) -> Option<ActionKind> {
        match control {
            Control::Once => Some(ActionKind::Block(self.block(body))),
            Control::Loop { iterations, condition } => {
                self.do_loop(iterations, condition.as_ref(), body)
            }
            Control::With(controls) => self.do_with(controls, body),
        }
    }

    fn do_loop(
        &mut self,
        syntax: &'a [ast::Iteration],
        condition: Option<&'a Expression>,
        body: &'a [Statement],
    ) -> Option<ActionKind> {
        let mut explicit = Vec::new();
        let enumerations: Vec<_> = syntax
            .iter()
            .map(|iteration| {
                let (enumeration, mut counter) = self.enumeration(iteration)?;
                if let Counter::Value(class, mode) = &mut counter
                    && let Some(outer) =
                        self.outer_location(iteration.counter, Rule::ExplicitCounters)
                {
                    (*class, *mode) =
                        self.explicit_class(&outer, &enumeration, *mode).unwrap_or((*class, *mode));
                    explicit.push((iteration.counter, outer));
                }
                Some(self.over_holes(enumeration, counter, iteration.counter))
            })
            .collect();
        let reach = self.names.new_reach(self.at.reach, Group::Actions);
        let (iterations, condition, actions) = self.within(reach, |checker| {
            let iterations = all(syntax.iter().zip(enumerations).map(|(iteration, checked)| {
                let (enumeration, counter) = checked.unzip();
                let counter = checker.define_counter(iteration.counter, counter);
                Some(Iteration { counter, down: iteration.down, enumeration: enumeration? })
            }));
            checker.open_loop(explicit);
            let items = checker.collect(body);
            (
                iterations,
                optional(condition, |condition| Some(checker.boolean(condition)?.value)),
                checker.items(items),
            )
        });
        let body = self.finish_block(reach, actions);
        let is_sound = iterations.is_some() && condition.is_some();
        let action = self.close_loop(Loop {
            iterations: iterations.unwrap_or_default(),
            condition: condition.flatten(),
            body,
        });
        is_sound.then_some(action)
    }

    /// A loop through a set with holes counts the positions of its elements.
    fn over_holes(
        &mut self,
        enumeration: Enumeration,
        counter: Counter,
        name: Name,
    ) -> (Enumeration, Counter) {
        if let (Enumeration::Step { start, end, .. }, &Counter::Value(_, mode)) =
            (&enumeration, &counter)
            && let Some(positions) = self.positions(mode, name.span)
        {
            let (start, end) =
                (positions.of(start.clone()), Box::new(positions.of((**end).clone())));
            return (Enumeration::Step { start, step: None, end }, Counter::Position(positions));
        }
        (enumeration, counter)
    }

    fn define_counter(&mut self, name: Name, counter: Option<Counter>) -> VariableId {
        match counter {
            None => self.define_value_name(name, None, Class::Value),
            Some(Counter::Value(class, mode)) => self.define_value_name(name, Some(mode), class),
            Some(Counter::Position(positions)) => {
                let (variable, position) =
                    self.hidden_variable(Pen(name.span), positions.mode, None);
                // The name is an expression in the variable, and nothing notes who uses that.
                let hidden = &mut self.program.variables[variable];
                (hidden.captured, hidden.initial) = (true, Some(Constant::Discrete(0)));
                let Value { kind, mode, span } = positions.element(Pen(name.span).load(position));
                self.define_as(
                    name,
                    Source::Implicit,
                    Some(Term::Operand(Operand::new(kind, mode, Class::Value, span))),
                );
                variable
            }
            Some(Counter::Element { mode, unreferable, regionality }) => {
                // The characters of a varying string are not referable, but they do lie on bytes.
                let referable = unreferable.is_none()
                    || unreferable == Some(Unreferable::Varying) && self.is_character(mode);
                let variable = self.new_variable(
                    name,
                    mode,
                    Some(Alias { referable, maybe_unbound: false }),
                    false,
                );
                let place = Place { unreferable, ..self.place_of(variable, regionality) };
                self.define_as(name, Source::Implicit, Some(Term::Place(place)));
                variable
            }
        }
    }

    fn enumeration(&mut self, iteration: &'a ast::Iteration) -> Option<(Enumeration, Counter)> {
        let (term, span) = match &iteration.enumeration {
            ast::Enumeration::Step { start, step, end } => {
                return self.step_enumeration(start, step.as_deref(), end);
            }
            ast::Enumeration::In(syntax) => (self.term(syntax, None)?, syntax.span),
            ast::Enumeration::Mode(syntax) => (Term::Mode(self.mode(syntax)?), syntax.span),
        };
        let mode = term.mode().unwrap_or(ModeId::ERROR);
        let stand_in =
            |value| Operand::constant(Constant::Discrete(value), mode, Class::Value, span);
        match (term, self.modes().member(mode), self.sequence(mode)) {
            (Term::Mode(_), ..) if self.modes().discrete(mode).is_some() => {
                let (low, high) = self.modes().bounds(mode);
                let (start, end) = if iteration.down {
                    (stand_in(high), stand_in(low))
                } else {
                    (stand_in(low), stand_in(high))
                };
                self.require_steppable(&start)?;
                Some((
                    Enumeration::Step { start: start.value, step: None, end: Box::new(end.value) },
                    Counter::Value(Class::Value, mode),
                ))
            }
            (Term::Mode(_), ..) => self.fail(
                codes::ITERATION,
                span,
                format!("{} is a mode, but not a discrete one", self.quote(span)),
            ),
            (term @ (Term::Place(_) | Term::Device(_) | Term::Operand(_)), Some(member), _) => {
                self.require_steppable(&Operand::new(
                    ValueKind::Target,
                    member,
                    Class::Value,
                    span,
                ))?;
                Some((
                    Enumeration::Powerset(self.operand_of(term, span)?.value),
                    Counter::Value(Class::Value, member),
                ))
            }
            (Term::Device(device), _, Some(_)) => self.not_in_memory(&device),
            (term @ (Term::Place(_) | Term::Operand(_)), _, Some(sequence)) => {
                let Place { location, unreferable, regionality } =
                    self.subject_of(term, span)?.place;
                let counter = Counter::Element {
                    mode: self.sound(sequence.element)?,
                    unreferable: sequence.unreferable.or(unreferable),
                    regionality,
                };
                Some((Enumeration::Elements(location), counter))
            }
            _ => self.fail(
                codes::ITERATION,
                span,
                format!(
                    "{} is not a discrete mode, a powerset, an array or a string",
                    self.quote(span)
                ),
            ),
        }
    }

    fn step_enumeration(
        &mut self,
        start: &'a Expression,
        step: Option<&'a Expression>,
        end: &'a Expression,
    ) -> Option<(Enumeration, Counter)> {
        let (bounds, step) =
            (self.operand_pair(start, end, None), optional(step, |step| self.integer(step)));
        let ((start, end), step) = (bounds?, step?);
        self.require_steppable(&start)?;
        let (mut class, mut mode) = self.resulting_class(&start, &end, end.span())?;
        if let Some(step) = &step {
            if !self.is_integer(mode) {
                self.error(
                    codes::ITERATION,
                    step.span(),
                    format!("BY needs an integer counter, and this one is {}", self.describe(mode)),
                )
                .hint("leave out BY, or count with NUM and convert back");
                return None;
            }
            (class, mode) = self.resulting_class(
                &Operand::new(ValueKind::Target, mode, class, start.span()),
                step,
                step.span(),
            )?;
            if step.known().is_some_and(|step| step <= 0) {
                self.must_fail(
                    "RANGEFAIL",
                    step.span(),
                    "a step must be above zero, also with DOWN".to_owned(),
                )?;
            }
        }
        (class, mode) = self.promoted((class, mode), start.span());
        let known = [Some(&start), Some(&end), step.as_ref()]
            .into_iter()
            .flatten()
            .filter_map(Operand::known);
        if let Some((low, high)) =
            known.clone().min().zip(known.max()).filter(|_| self.is_integer(mode))
        {
            self.integer_mode_for(low, high, start.span().to(end.span()))?;
        }
        let enumeration = Enumeration::Step {
            start: start.value,
            step: step.map(|step| Box::new(step.value)),
            end: Box::new(end.value),
        };
        Some((enumeration, Counter::Value(class, mode)))
    }

    /// A location as it is, or a new one for a value.
    fn subject_of(&mut self, term: Term, span: Span) -> Option<Subject> {
        if let Term::Place(place) = term {
            return Some(Subject { place, is_value: false });
        }
        let operand = self.operand_of(term, span)?;
        let regionality = if operand.regionality == Regionality::Nil {
            self.regionality_here()
        } else {
            operand.regionality
        };
        let mode = operand.mode();
        Some(Subject {
            place: Place::new(
                LocationKind::Temporary(Box::new(operand.value)),
                mode,
                span,
                regionality,
            ),
            is_value: true,
        })
    }

    fn do_with(&mut self, controls: &'a [Expression], body: &'a [Statement]) -> Option<ActionKind> {
        // Without its fields, every name in the body would be reported.
        let subjects = all(controls.iter().map(|control| self.with_control(control)))?;
        Some(ActionKind::Block(self.block_with(Group::Actions, |checker| {
            let mut actions = Vec::new();
            for subject in subjects {
                match subject {
                    Structured::Memory(subject) => actions.extend(checker.define_fields(subject)),
                    Structured::Device(device) => {
                        actions.extend(checker.define_device_fields(&device))
                    }
                }
            }
            actions.extend(checker.statements(body));
            actions
        })))
    }

    fn with_control(&mut self, syntax: &'a Expression) -> Option<Structured> {
        let (mode, subject) = match self.term(syntax, None)? {
            Term::Device(device) => (device.place.mode, Structured::Device(device)),
            term => {
                let subject = self.subject_of(term, syntax.span)?;
                (subject.place.mode(), Structured::Memory(subject))
            }
        };
        if self.modes().structure(mode).is_some_and(|structure| structure.moreta.is_none()) {
            return Some(subject);
        }
        let is_reference = matches!(self.modes()[mode].kind, ModeKind::Ref(_) | ModeKind::Row(_));
        let hint = if is_reference {
            "follow the reference with `->`"
        } else {
            "DO WITH makes the fields of a structure visible"
        };
        self.error_about(
            codes::OPERAND,
            syntax.span,
            format!("WITH needs a structure, but this is {}", self.describe(mode)),
            &[mode],
        )
        .hint(hint);
        None
    }

    /// Defines a name for each field, and returns the action that fixes which structure they are in, if one is needed.
    fn define_fields(&mut self, Subject { mut place, is_value }: Subject) -> Option<Action> {
        let (mode, span) = (place.mode(), place.span());
        let structure = self.modes().structure(mode)?.clone();
        let mut binding = None;
        if !matches!(place.location.kind, LocationKind::Variable(variable) if self.program.variables[variable].alias.is_none())
        {
            let name = Name { text: ustr::ustr("with"), span };
            let alias = self.new_variable(
                name,
                mode,
                Some(Alias { referable: place.unreferable.is_none(), maybe_unbound: false }),
                false,
            );
            let location = std::mem::replace(
                &mut place.location,
                Location { kind: LocationKind::Variable(alias), mode, span },
            );
            binding =
                Some(Action { kind: ActionKind::Bind { aliases: vec![alias], location }, span });
        }
        for (index, field) in structure.fields.iter().enumerate() {
            let name = Name { text: field.name, span };
            let exists = self
                .modes()
                .parameters(mode)
                .is_none_or(|values| structure.has_field(index, values));
            if exists && self.forbidding(mode, Some(name)).is_none() {
                let field = self.field(place.clone(), index, span);
                let meaning = if is_value {
                    self.load(field).map(Term::Operand)
                } else {
                    Some(Term::Place(field))
                };
                self.define_as(name, Source::Implicit, meaning);
            }
        }
        binding
    }
}
