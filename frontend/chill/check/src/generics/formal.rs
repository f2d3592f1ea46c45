//! What a formal generic parameter means: its actual one, or in a trial a stand-in with just its properties (10.11).

use crate::checker::Checker;
use crate::codes;
use crate::modes::Relation;
use crate::names::DefinitionId;
use crate::term::{Class, Operand, Term};
use chill_model::*;
use chill_syntax::ast::{self, Constraint, Formal, GenericPart, Name};
use std::mem::discriminant;
use std::sync::Arc;
use ustr::ustr;

/// The value of a synonym in a trial, where its mode has it, and the number of values of a discrete stand-in.
const SOME: i128 = 8;

pub(super) fn names(generic: &GenericPart) -> impl Iterator<Item = (Name, &Formal)> {
    generic.formals.iter().flat_map(|formal| {
        let names = match formal {
            Formal::Synonym { names, .. } | Formal::Mode { names, .. } => names,
            Formal::Procedure { name, .. } => std::slice::from_ref(name),
        };
        names.iter().map(move |&name| (name, formal))
    })
}

/// What sort of parameter it is, as far as the text alone tells.
pub(super) fn outline(formal: &Formal) -> impl PartialEq + use<> {
    let (constraint, parameters) = match formal {
        Formal::Synonym { constraint, .. } | Formal::Mode { constraint, .. } => {
            (Some(discriminant(constraint)), 0)
        }
        Formal::Procedure { signature, .. } => (None, signature.names().count()),
    };
    (discriminant(formal), constraint, parameters)
}

impl<'a> Checker<'a> {
    pub(crate) fn formal(
        &mut self,
        definition: DefinitionId,
        syntax: &'a Formal,
        actual: Option<DefinitionId>,
    ) -> Option<Term> {
        let Some(actual) = actual else { return self.stand_in(definition, syntax) };
        self.names.definitions[actual].used = true;
        let (formal, given) =
            (self.names.definitions[definition].name, self.names.definitions[actual].name);
        let meaning = self.meaning(actual, given.span)?;
        let problem = match (syntax, meaning) {
            (Formal::Mode { constraint, .. }, Term::Mode(mode)) => {
                match self.unmet(constraint, mode)? {
                    None => return Some(Term::Mode(self.as_named_by_actual(mode))),
                    Some(wanted) => {
                        format!("must be {wanted}, but is {}", self.describe_definition(mode))
                    }
                }
            }
            (
                Formal::Synonym { constraint: Constraint::Mode(mode), .. },
                Term::Operand(mut operand),
            ) => {
                let (mode, literal) = (self.value_mode(mode, "a synonym")?, operand.literal);
                operand.value.span = given.span;
                let constant = self.constant_of_mode(operand, mode)?;
                return Some(Term::Operand(
                    Operand::constant(constant, mode, Class::Value, formal.span)
                        .literal_if(literal),
                ));
            }
            (Formal::Synonym { constraint, .. }, Term::Operand(operand)) => {
                match self.unmet(constraint, operand.mode())? {
                    None => return Some(Term::Operand(operand)),
                    Some(wanted) => format!(
                        "must be a value of {wanted}, but is {}",
                        self.describe_operand(&operand)
                    ),
                }
            }
            (Formal::Procedure { signature, .. }, Term::Procedure(procedure)) => {
                let (wanted, own) =
                    (self.defer_signature(signature), self.program.routines[procedure].signature);
                if self.signatures_related(wanted, own, Relation::Similar) {
                    return Some(Term::Procedure(procedure));
                }
                format!(
                    "must be a `{}`, but is a `{}`",
                    self.spell_signature(wanted, 0),
                    self.spell_signature(own, 0)
                )
            }
            (Formal::Mode { .. }, other) => format!("must be a mode, but is {}", other.noun()),
            (Formal::Synonym { .. }, other) => {
                format!("must be a synonym, but is {}", other.noun())
            }
            (Formal::Procedure { .. }, other) => {
                format!("must be a procedure, but is {}", other.noun())
            }
        };
        self.error(codes::ACTUAL, given.span, format!("`{}` {problem}", formal.text))
            .related(formal.span, "the formal parameter");
        None
    }

    /// After `SYNMODE formal = name`, messages use the name, which tells instances apart.
    fn as_named_by_actual(&self, mode: ModeId) -> ModeId {
        let is_alike = |&defining: &ModeId| {
            self.modes()[defining].name.is_some()
                && self.modes()[defining].novelty == self.modes()[mode].novelty
        };
        self.tables.defining_modes.get(&mode).copied().filter(is_alike).unwrap_or(mode)
    }

    /// What a mode should have been, if it lacks the properties. The outer None follows an error.
    fn unmet(&mut self, constraint: &'a Constraint, mode: ModeId) -> Option<Option<String>> {
        let properties = self.modes()[mode].properties;
        let assignable = !properties.non_value && !properties.read_only;
        let (holds, wanted) = match constraint {
            Constraint::Any => return Some(None),
            Constraint::AnyAssign => (assignable, "a mode whose values can be assigned"),
            Constraint::AnyDiscrete => (
                assignable
                    && self
                        .modes()
                        .discrete(mode)
                        .is_some_and(|each| each.numbered_set().is_none()),
                "a discrete mode with SUCC and PRED",
            ),
            Constraint::AnyInt => (assignable && self.is_integer(mode), "an integer mode"),
            Constraint::AnyReal => {
                (assignable && self.modes().float(mode).is_some(), "a floating point mode")
            }
            Constraint::Mode(syntax) => {
                let (base, wanted) = self.moreta_constraint(syntax)?;
                let holds = self.moreta_of(mode).is_some_and(|id| self.succeeds(id, base));
                return Some(
                    (!holds).then(|| format!("{} or a successor of it", self.describe(wanted))),
                );
            }
        };
        Some((!holds).then(|| wanted.to_owned()))
    }

    fn moreta_constraint(&mut self, syntax: &'a ast::Mode) -> Option<(MoretaId, ModeId)> {
        let mode = self.mode(syntax)?;
        self.moreta_of(mode).map(|id| (id, mode)).or_else(|| {
            self.error(codes::ACTUAL, syntax.span, format!("{} is not a moreta mode, so it has no successors to choose from", self.describe(mode)))
                .hint("write ANY, ANY_ASSIGN, ANY_DISCRETE, ANY_INT, ANY_REAL or the name of a moreta mode");
            None
        })
    }

    fn stand_in(&mut self, definition: DefinitionId, syntax: &'a Formal) -> Option<Term> {
        let name = self.names.definitions[definition].name;
        Some(match syntax {
            Formal::Mode { constraint: Constraint::Mode(mode), .. } => {
                Term::Mode(self.moreta_constraint(mode)?.1)
            }
            Formal::Mode { constraint, .. } => {
                Term::Mode(self.stand_in_mode(definition, constraint))
            }
            Formal::Synonym { constraint, .. } => {
                let (mode, class) = match constraint {
                    Constraint::Mode(mode) => (self.value_mode(mode, "a synonym")?, Class::Value),
                    Constraint::AnyInt => (ModeId::LONG, Class::Derived),
                    Constraint::AnyReal => (ModeId::FLOAT, Class::Derived),
                    Constraint::AnyDiscrete => {
                        (self.stand_in_mode(definition, constraint), Class::Value)
                    }
                    _ => {
                        return self.fail(
                            codes::ACTUAL,
                            name.span,
                            "a generic synonym has a mode, ANY_DISCRETE, ANY_INT or ANY_REAL",
                        );
                    }
                };
                let value = match &self.modes()[mode].kind {
                    ModeKind::Discrete(discrete) => ValueKind::Constant(Constant::Discrete(
                        SOME.clamp(discrete.low, discrete.high),
                    )),
                    ModeKind::Float(float) => ValueKind::Constant(Constant::Float(
                        (SOME as f64).clamp(float.low, float.high),
                    )),
                    _ => ValueKind::Target,
                };
                Term::Operand(Operand::new(value, mode, class, name.span).literal_if(true))
            }
            Formal::Procedure { signature, .. } => {
                let signature = self.defer_signature(signature);
                Term::Procedure(self.new_routine(
                    name.text,
                    name.span,
                    RoutineKind::Procedure,
                    Some(RoutineId::OUTERMOST),
                    signature,
                ))
            }
        })
    }

    /// A newmode, so that it is compatible with no other.
    fn stand_in_mode(&mut self, definition: DefinitionId, constraint: &Constraint) -> ModeId {
        let defining = match constraint {
            Constraint::AnyInt => ModeId::LONG,
            Constraint::AnyReal => ModeId::FLOAT,
            Constraint::AnyDiscrete => {
                let elements = (0..=SOME * 2)
                    .map(|value| SetElement { name: ustr(&format!("&{value}")), value });
                self.program.modes.add(ModeKind::Discrete(Discrete::set(elements.collect(), false)))
            }
            Constraint::Any => self.program.modes.add(ModeKind::Lock),
            Constraint::AnyAssign | Constraint::Mode(_) => self
                .program
                .modes
                .add(ModeKind::Struct { structure: Arc::default(), parameters: None }),
        };
        let mode = self.named_mode(defining, definition, true);
        self.generics
            .opaque
            .extend(self.modes()[mode].novelty.filter(|_| matches!(constraint, Constraint::Any)));
        mode
    }

    /// Of ANY nothing is known but its size, so there is no location or parameter of it.
    pub(crate) fn require_known(&mut self, mode: ModeId, span: chill_source::Span) -> Option<()> {
        if self.modes()[mode].novelty.is_none_or(|novelty| !self.generics.opaque.contains(&novelty))
        {
            return Some(());
        }
        let message =
            format!("{} may be ANY mode, so it can only be referred to", self.describe(mode));
        self.error_about(codes::COMPONENT_MODE, span, message, &[mode])
            .hint("use a REF to it, or make the parameter ANY_ASSIGN");
        None
    }
}
