//! Working out what a definition means, when it is first needed (3.2, 4.1, 5.1, 11.5).

use crate::checker::Checker;
use crate::codes;
use crate::names::{DefinitionId, ReachId, Source, State};
use crate::term::{Class, Operand, Place, Regionality, Term, Unreferable};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{self, Name, Storage};

/// How many definitions may wait for one another.
const DEEPEST: usize = 10_000;

impl<'a> Checker<'a> {
    /// The span is the place that needs it.
    pub(crate) fn meaning(&mut self, definition: DefinitionId, span: Span) -> Option<Term> {
        let defined = &mut self.names.definitions[definition];
        let (name, reach) = (defined.name, defined.reach);
        match &defined.state {
            State::Done(meaning) => return meaning.clone(),
            State::Active => {
                defined.state = State::Done(None);
                self.error(
                    codes::CYCLE,
                    span,
                    format!("the definition of `{}` depends on itself", name.text),
                )
                .related(name.span, "defined here");
                return None;
            }
            State::Pending => defined.state = State::Active,
        }
        let meaning = self.nested(span, |checker| {
            checker.elsewhere(reach, |checker| checker.evaluate(definition))
        });
        self.names.definitions[definition].state = State::Done(meaning.clone());
        meaning
    }

    /// Evaluates something for the sake of a definition that is itself being evaluated.
    pub(crate) fn nested<T>(
        &mut self,
        span: Span,
        evaluate: impl FnOnce(&mut Self) -> Option<T>,
    ) -> Option<T> {
        if self.depth == DEEPEST {
            self.error(
                codes::LIMIT,
                span,
                format!("more than {DEEPEST} definitions wait for one another here"),
            )
            .hint("put definitions before their uses, and look for one that depends on itself");
            return None;
        }
        self.depth += 1;
        let result = evaluate(self);
        self.depth -= 1;
        result
    }

    fn evaluate(&mut self, definition: DefinitionId) -> Option<Term> {
        let name = self.names.definitions[definition].name;
        match self.names.definitions[definition].source {
            Source::Mode { new, mode } => {
                let defining = self.mode(mode)?;
                Some(Term::Mode(self.named_mode(defining, definition, new)))
            }
            Source::Synonym(synonym) => self.synonym(definition, synonym).map(Term::Operand),
            Source::Moreta(id) => self.moreta_mode(id).map(Term::Mode),
            Source::Formal(formal, actual) => self.formal(definition, formal, actual),
            Source::Actual(procedure) => self.actual_procedure(definition, procedure),
            Source::Declaration(
                declaration @ ast::Declaration { storage: Storage::Based(Some(base)), .. },
            ) => self.based(name, declaration, *base).map(Term::Place),
            Source::Declaration(declaration)
                if self.component_owner(self.at.reach).is_some()
                    && declaration.storage != Storage::Static =>
            {
                self.declared_component(definition, declaration)
            }
            Source::Declaration(declaration) => self.declared(definition, declaration),
            Source::Signal(signal) => self.signal(name, signal).map(Term::Signal),
            Source::Routine(_)
            | Source::Label
            | Source::Modulion
            | Source::Template(_)
            | Source::Implicit => None,
        }
    }

    fn synonym(
        &mut self,
        definition: DefinitionId,
        syntax: &'a ast::SynonymDefinition,
    ) -> Option<Operand> {
        let (name, quasi) =
            (self.names.definitions[definition].name, self.names.definitions[definition].quasi);
        let mode = crate::checker::optional(syntax.mode.as_ref(), |mode| {
            self.value_mode(mode, "a synonym")
        })?;
        mode.map_or(Some(()), |mode| self.require_no_objects(mode, name.span, "a synonym"))?;
        let Some(expression) = &syntax.value else {
            let Some(mode) = mode.filter(|_| quasi) else {
                self.error(
                    codes::INITIALIZATION,
                    name.span,
                    format!("the synonym `{}` needs a value", name.text),
                )
                .hint("only a spec or context may give just the mode of a synonym");
                return None;
            };
            // Nothing is known of its value, which no program that runs will use.
            return Some(Operand::new(ValueKind::Target, mode, Class::Value, name.span));
        };
        let operand = self.needing_constant(|checker| checker.value(expression, mode))?;
        self.require_constant(&operand)?;
        let Some(mode) = mode else { return Some(operand) };
        let (literal, regionality) = (operand.literal, operand.regionality);
        let constant = self.constant_of_mode(operand, mode)?;
        Some(Operand {
            regionality,
            ..Operand::constant(constant, mode, Class::Value, name.span).literal_if(literal)
        })
    }

    fn signal(&mut self, name: Name, syntax: &'a ast::SignalDefinition) -> Option<SignalId> {
        let modes = syntax
            .modes
            .iter()
            .map(|mode| self.value_mode(mode, "a signal").unwrap_or(ModeId::ERROR))
            .collect();
        let receiver = syntax.receiver.and_then(|receiver| self.process_name(receiver));
        Some(self.program.signals.push(Signal { name: name.text, modes, receiver }))
    }

    pub(crate) fn process_name(&mut self, name: Name) -> Option<RoutineId> {
        self.name_of(name, "a process", |term| {
            if let Term::Process(process) = term { Some(*process) } else { None }
        })
    }

    fn declared_mode(&mut self, name: Name, syntax: &'a ast::Declaration) -> Option<ModeId> {
        let mode = match self.constructor_arguments(&syntax.mode) {
            Some((mode, _)) => mode,
            None => self.mode(&syntax.mode)?,
        };
        if self.may_be_idle(mode, syntax) { Some(mode) } else { self.storable(mode, name.span) }
    }

    fn declared_component(
        &mut self,
        definition: DefinitionId,
        syntax: &'a ast::Declaration,
    ) -> Option<Term> {
        if syntax.storage != Storage::Local {
            self.error(
                codes::COMPONENT,
                syntax.span,
                "a component of a moreta mode is a location of its own, and not a LOC",
            )
            .hint("use a REF");
            return None;
        }
        Some(Term::Component(
            definition,
            self.declared_mode(self.names.definitions[definition].name, syntax)?,
        ))
    }

    fn declared(&mut self, definition: DefinitionId, syntax: &'a ast::Declaration) -> Option<Term> {
        let name = self.names.definitions[definition].name;
        let Storage::Loc { nonref, dynamic } = syntax.storage else {
            let mode = self.declared_mode(name, syntax)?;
            let is_static = syntax.storage == Storage::Static || self.are_all_static(name.span);
            let variable = self.new_variable(name, mode, None, is_static);
            self.note_idle(definition, variable, syntax);
            return Some(Term::Place(self.place_of(variable, self.regionality_here())));
        };
        let mode = self.alias_mode(&syntax.mode, dynamic)?;
        let variable = self.new_variable(
            name,
            mode,
            Some(Alias { referable: !nonref, maybe_unbound: true }),
            false,
        );
        let mut place = self.place_of(variable, self.regionality_here());
        place.unreferable = nonref.then_some(Unreferable::NonRef);
        // The name takes after its location, whose expression may in turn mention the name, as in UPPER (name).
        self.names.definitions[definition].state = State::Done(Some(Term::Place(place.clone())));
        // The declaration is checked again where it stands, with its handlers in force.
        self.at.handled.push(None);
        let target = syntax
            .initialization
            .as_ref()
            .and_then(|initialization| self.term(&initialization.value, None));
        if let Some(Term::Device(device)) = &target {
            return self.device_identity(device, mode);
        }
        if let Some(Term::Place(target)) = target {
            (place.unreferable, place.regionality) = (target.unreferable, target.regionality);
            self.program.variables[variable].alias =
                Some(Alias { referable: target.unreferable.is_none(), maybe_unbound: true });
        }
        Some(Term::Place(place))
    }

    /// That of a location declared in the current reach.
    pub(crate) fn regionality_here(&self) -> Regionality {
        Regionality::intra_if(self.names.reaches[self.at.reach].region.is_some())
    }

    /// A variable of the current block.
    pub(crate) fn new_variable(
        &mut self,
        name: Name,
        mode: ModeId,
        alias: Option<Alias>,
        is_static: bool,
    ) -> VariableId {
        let local = !is_static && self.names.reaches[self.at.reach].block != ReachId::OUTERMOST;
        let variable = self.unlisted_variable(name, mode, alias, local);
        if local {
            self.names.block_of(self.at.reach).variables.push(variable);
        }
        variable
    }

    /// A variable that no block creates.
    pub(crate) fn unlisted_variable(
        &mut self,
        name: Name,
        mode: ModeId,
        alias: Option<Alias>,
        local: bool,
    ) -> VariableId {
        let owner = local.then(|| self.routine());
        let variable = Variable {
            name: name.text,
            span: name.span,
            mode,
            alias,
            owner,
            written_in: self.routine(),
            captured: false,
            initial: None,
        };
        self.program.variables.push(variable)
    }

    pub(crate) fn place_of(&self, variable: VariableId, regionality: Regionality) -> Place {
        let Variable { mode, span, .. } = self.program.variables[variable];
        Place::new(LocationKind::Variable(variable), mode, span, regionality)
    }
}
