//! Matching quasi definitions with the real ones that they describe (10.10.4).
//!
//! Once the two are paired, every use of the name is bound to the real definition. The quasi one is only compared.

use crate::checker::Checker;
use crate::codes;
use crate::modes::Relation;
use crate::names::{DefinitionId, Group, ReachId, Source, State};
use crate::term::{Class, Operand, Place, Term};
use chill_model::{ModeId, RoutineId, RoutineKind, SignalId};
use chill_syntax::Rule;
use chill_syntax::ast::{ModulionForm, Name, Storage};

impl Checker<'_> {
    pub(crate) fn pair(&mut self, quasi: DefinitionId, real: DefinitionId) {
        self.names.definitions[quasi].real = Some(real);
        self.names.definitions[real].granted = true;
    }

    /// A body defines what its spec only declares, and the spec's grants count as its own (10.10.2).
    pub(crate) fn pair_with_spec(&mut self, body: ReachId, spec: ReachId) {
        let bindings = &self.names.reaches[spec].bindings;
        let declared =
            bindings.iter().filter(|(_, binding)| self.names.definitions[binding.definition].quasi);
        let pairs = declared.filter_map(|(name, quasi)| {
            Some((quasi.definition, self.names.reaches[body].bindings.get(name)?.definition))
        });
        for (quasi, real) in pairs.collect::<Vec<_>>() {
            self.pair(quasi, real);
            if let [
                State::Done(Some(Term::Procedure(from))),
                State::Done(Some(Term::Procedure(to))),
            ] = [quasi, real].map(|definition| &self.names.definitions[definition].state)
            {
                self.program.routines[*to].critical =
                    self.program.routines[*to].critical.or(self.program.routines[*from].critical);
            }
        }
    }

    /// The last context of a modulion describes the reach around it, the one before that the next reach out, and so on.
    pub(crate) fn pair_contexts(&mut self, contexts: &[ReachId]) {
        let surroundings: Vec<_> = self.names.surrounding(self.at.reach).collect();
        for (&context, reach) in contexts.iter().rev().zip(surroundings) {
            let bindings: Vec<_> = self.names.reaches[context]
                .bindings
                .iter()
                .map(|(&name, each)| (name, each.definition))
                .collect();
            for (name, described) in bindings {
                let described = self.names.real(described);
                match self.names.visible(reach, name) {
                    Some(real) if real != described && self.names.definitions[described].quasi => {
                        self.pair(described, real)
                    }
                    _ => {}
                }
            }
        }
    }

    /// A program that is to run needs the real thing, unless the quasi definition says all there is to say.
    pub(crate) fn check_quasi_use(&mut self, definition: DefinitionId, name: Name) -> Option<()> {
        let defined = &self.names.definitions[definition];
        let self_sufficient = match defined.source {
            Source::Mode { .. } => true,
            Source::Synonym(synonym) => synonym.value.is_some(),
            _ => false,
        };
        let in_real_reach = !self.names.reaches[self.at.reach].group.is_quasi();
        if defined.quasi
            && !self_sufficient
            && in_real_reach
            && self.options.whole_program
            && !self.is_promised(definition)
        {
            let described = defined.name.span;
            if self.is_news(name) {
                let message = format!(
                    "`{}` is described by a spec or context, but no module defines it",
                    name.text
                );
                self.error(codes::NO_BODY, name.span, message).related(described, "described here");
            }
            return None;
        }
        Some(())
    }

    /// Whether a body stands beside the spec that has this definition, and so has to define it.
    fn is_promised(&self, definition: DefinitionId) -> bool {
        let definition = &self.names.definitions[definition];
        let reach = &self.names.reaches[definition.reach];
        let all_are_owed = matches!(reach.group, Group::Modulion(_, ModulionForm::Spec));
        reach.modulion.as_ref().is_some_and(|spec| spec.body.is_some())
            && (definition.granted || all_are_owed)
    }

    pub(crate) fn check_quasi_definitions(&mut self) {
        let quasi: Vec<_> = self
            .names
            .definitions
            .iter()
            .filter(|(_, each)| each.quasi)
            .map(|(id, each)| (id, each.name))
            .collect();
        for (definition, name) in quasi {
            let real = self.names.real(definition);
            if real != definition {
                if let Some(difference) = self.difference(definition, real) {
                    let message =
                        format!("`{}` does not match its description: {difference}", name.text);
                    let real = self.names.definitions[real].name.span;
                    self.error(codes::SPEC_MISMATCH, real, message)
                        .related(name.span, "described here");
                }
            } else if self.is_promised(definition) && !self.names.incomplete {
                let spec = self.reach_name(self.names.definitions[definition].reach);
                self.error(
                    codes::NO_BODY,
                    name.span,
                    format!("the spec promises `{}`, but {spec} does not provide it", name.text),
                )
                .hint(
                    "define it there and GRANT it under the same name, or remove it from the spec",
                );
            }
        }
    }

    /// None if they match, or if either has an error of its own.
    fn difference(&mut self, quasi: DefinitionId, real: DefinitionId) -> Option<String> {
        let [(described_source, described), (source, actual)] = [quasi, real].map(|definition| {
            let (source, span) = (
                self.names.definitions[definition].source,
                self.names.definitions[definition].name.span,
            );
            (source, self.meaning(definition, span))
        });
        let (described, actual) = (described?, actual?);
        if category(described_source, &described) != category(source, &actual) {
            return Some(format!(
                "it is {}, not {}",
                category(source, &actual),
                category(described_source, &described)
            ));
        }
        match (described, actual) {
            (Term::Mode(described), Term::Mode(actual)) => self.mode_difference(described, actual),
            (Term::Place(described), Term::Place(actual)) => {
                self.location_difference(&described, &actual)
            }
            (Term::Operand(described), Term::Operand(actual)) => {
                self.synonym_difference(&described, &actual)
            }
            (Term::Signal(described), Term::Signal(actual)) => {
                let is_old = self.has(Rule::OldQuasi, self.names.definitions[quasi].name.span);
                self.signal_difference(described, actual, is_old)
            }
            (Term::Procedure(described), Term::Procedure(actual))
            | (Term::Process(described), Term::Process(actual)) => {
                self.routine_difference(described, actual)
            }
            _ => None,
        }
    }

    fn mode_difference(&mut self, described: ModeId, actual: ModeId) -> Option<String> {
        let alike = self.related(described, actual, Relation::Alike)
            && self.modes()[described].dynamic == self.modes()[actual].dynamic;
        if alike {
            return None;
        }
        let novelty = self.modes()[actual].novelty;
        let rival = self.tables.bound_novelties.iter().find(|&(&quasi, &real)| {
            Some(real) == novelty && Some(quasi) != self.modes()[described].novelty
        });
        if let Some(rival) = rival
            .map(|(quasi, _)| self.names.definitions[self.tables.novelties[quasi]].name.text)
            .filter(|_| self.related(described, actual, Relation::Similar))
        {
            return Some(format!(
                "{} stands for `{rival}` already, so it cannot also be {}",
                self.describe(actual),
                self.describe(described)
            ));
        }
        let same_name = self.describe(actual) == self.describe(described);
        let [is, not] = [actual, described].map(|mode| {
            if same_name { self.describe_definition(mode) } else { self.describe(mode) }
        });
        Some(match self.hidden_difference(described, actual) {
            Some(difference) if is == not => difference,
            None if is == not => format!("the two modes {is} differ in a component"),
            _ => format!("its mode is {is}, not {not}"),
        })
    }

    fn location_difference(&mut self, described: &Place, actual: &Place) -> Option<String> {
        if described.regionality != actual.regionality {
            Some("only one of them belongs to a region".to_owned())
        } else if described.unreferable.is_some() != actual.unreferable.is_some() {
            Some("only one of them is referable".to_owned())
        } else {
            self.mode_difference(described.mode(), actual.mode())
        }
    }

    fn synonym_difference(&mut self, described: &Operand, actual: &Operand) -> Option<String> {
        if std::mem::discriminant(&described.class) != std::mem::discriminant(&actual.class) {
            return Some(format!(
                "it is {}, not {}",
                self.describe_operand(actual),
                self.describe_operand(described)
            ));
        }
        if described
            .value
            .constant()
            .is_some_and(|constant| Some(constant) != actual.value.constant())
        {
            return Some("its value differs".to_owned());
        }
        if described.literal && !actual.literal {
            return Some("its value is not literal".to_owned());
        }
        let [described_root, actual_root] =
            [described, actual].map(|operand| self.modes().root(operand.mode()));
        self.mode_difference(described_root, actual_root).filter(|_| actual.class != Class::Null)
    }

    /// The older editions need not name the receiver in a spec.
    fn signal_difference(
        &mut self,
        described: SignalId,
        actual: SignalId,
        is_old: bool,
    ) -> Option<String> {
        let [described, actual] = [described, actual]
            .map(|id| (self.program.signals[id].modes.clone(), self.program.signals[id].receiver));
        if described.1.is_some() != actual.1.is_some() && !(is_old && described.1.is_none()) {
            Some("only one of them has TO".to_owned())
        } else if described.0.len() != actual.0.len() {
            Some(format!(
                "it carries {}, not {}",
                crate::checker::counted(actual.0.len(), "value"),
                described.0.len()
            ))
        } else {
            described
                .0
                .into_iter()
                .zip(actual.0)
                .find_map(|(described, actual)| self.mode_difference(described, actual))
        }
    }

    fn routine_difference(&mut self, described: RoutineId, actual: RoutineId) -> Option<String> {
        let [described_signature, signature] =
            [described, actual].map(|routine| self.program.routines[routine].signature);
        let is_process = self.program.routines[actual].kind == RoutineKind::Process;
        if !self.signatures_related(described_signature, signature, Relation::Alike) {
            let [described, actual] = [described_signature, signature]
                .map(|signature| self.spell_signature(signature, 0));
            let difference = format!("its heading is `{actual}`, not `{described}`");
            return Some(if is_process {
                difference.replace("`PROC ", "`PROCESS ")
            } else {
                difference
            });
        }
        let is_old = self.has(Rule::OldQuasi, self.program.routines[described].span);
        let names = |routine| {
            let groups = self
                .routine_syntax(routine)
                .map_or(&[][..], |(syntax, _)| &syntax.signature.parameters);
            groups.iter().flat_map(|group| &group.names).map(|name| name.text)
        };
        if let Some((described, actual)) = names(described)
            .zip(names(actual))
            .find(|(described, actual)| described != actual && !is_old)
        {
            return Some(format!("its parameter `{actual}` is called `{described}` there"));
        }
        let [described, actual] = [described, actual].map(|id| {
            let routine = &self.program.routines[id];
            (
                (routine.critical.is_some(), self.routine_regionality(id)),
                (routine.inline, self.why_not_general(id).is_none()),
            )
        });
        if described.0 != actual.0 {
            Some("only one of them belongs to a region, or is granted by it".to_owned())
        } else {
            (described.1 != actual.1)
                .then(|| "they differ in being GENERAL, SIMPLE or INLINE".to_owned())
        }
    }
}

/// The semantic category of a name (12.4.1).
fn category(source: Source, meaning: &Term) -> &'static str {
    match source {
        Source::Mode { new: true, .. } => "a NEWMODE",
        Source::Mode { new: false, .. } => "a SYNMODE",
        Source::Synonym(_) => "a synonym",
        Source::Declaration(declaration) if matches!(declaration.storage, Storage::Loc { .. }) => {
            "a loc-identity"
        }
        _ => meaning.noun(),
    }
}
