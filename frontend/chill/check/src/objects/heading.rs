//! The static conditions on the headings of component procedures (10.4, 12.1.3.3).

use super::members::has_attribute;
use super::rules::noun;
use crate::checker::Checker;
use crate::codes;
use crate::modes::Relation;
use chill_model::*;
use chill_syntax::ast::{self, Generality, ModulionKind, RoutineAttribute};

impl Checker<'_> {
    pub(super) fn is_incomplete(&self, routine: RoutineId) -> bool {
        let in_interface = self
            .owner_of(routine)
            .is_some_and(|id| self.objects.modes[id].kind() == ModulionKind::Interface);
        in_interface
            || self
                .routine_syntax(routine)
                .is_some_and(|(syntax, _)| has_attribute(syntax, RoutineAttribute::Incomplete))
    }

    /// The signature in the specification that a constructor or destructor defines.
    pub(super) fn special_signature(
        &mut self,
        id: MoretaId,
        routine: RoutineId,
    ) -> Option<RoutineId> {
        let signatures = self.objects.modes[id].spec.specials.clone();
        signatures.into_iter().find(|&each| each != routine && self.same_special(each, routine))
    }

    fn same_special(&mut self, a: RoutineId, b: RoutineId) -> bool {
        let constructs = |routine| {
            self.routine_syntax(routine)
                .is_some_and(|(syntax, _)| has_attribute(syntax, RoutineAttribute::Constr))
        };
        constructs(a) == constructs(b) && self.headings_match(a, b)
    }

    /// The same parameters and result (10.4). The exceptions may differ.
    pub(super) fn headings_match(&mut self, a: RoutineId, b: RoutineId) -> bool {
        let [a, b] = [a, b].map(|routine| {
            let (heading, id) = (
                Signature {
                    exceptions: Vec::new(),
                    ..Signature::clone(&self.written_signature(routine))
                },
                self.program.modes.new_signature(),
            );
            self.program.modes.set_signature(id, heading);
            id
        });
        self.signatures_related(a, b, Relation::LEquivalent)
    }

    /// A signature has a definition that corresponds to it, unless it is INCOMPLETE.
    pub(super) fn check_definition_of(&mut self, id: MoretaId, signature: RoutineId) -> Option<()> {
        let ((syntax, reach), declared) =
            (self.routine_syntax(signature)?, self.routine_definitions[&signature]);
        let body = self.objects.modes[id].body.as_ref().filter(|body| body.reach != reach)?;
        let definition = match self.objects.modes[id].spec.specials.contains(&signature) {
            true => {
                body.specials.clone().into_iter().find(|&each| self.same_special(each, signature))
            }
            false => {
                self.names.definitions[declared].real.and_then(|real| self.routine_defined_by(real))
            }
        };
        let (name, expected) =
            (syntax.name, self.is_signature(signature) && !self.is_incomplete(signature));
        let Some((definition, (defined, _))) =
            definition.and_then(|each| Some((each, self.routine_syntax(each)?)))
        else {
            let excused = !expected || self.pieces.skipped_names.contains(&name.text);
            return self.require(
                excused,
                codes::MORETA_PARTS,
                name.span,
                &format!("the BODY has no definition of this `{}`", name.text),
            );
        };
        let problem = if expected {
            self.correspondence(signature, definition)?
        } else {
            "its SPEC has it as INCOMPLETE or INLINE".to_owned()
        };
        self.error(
            codes::MORETA_PARTS,
            defined.name.span,
            format!("this definition of `{}` does not fit its SPEC: {problem}", name.text),
        )
        .related(name.span, "specified here");
        None
    }

    /// How a definition differs from its signature (12.1.3.3). It may leave out the assertions.
    fn correspondence(&mut self, signature: RoutineId, definition: RoutineId) -> Option<String> {
        let [specified, defined] =
            [signature, definition].map(|routine| self.written_signature_id(routine));
        let (heading, body) =
            (self.routine_syntax(signature)?.0, self.routine_syntax(definition)?.0);
        let attributes = |routine: &ast::Routine| {
            routine.attributes.iter().fold(0, |bits, each| bits | 1 << each.0 as u8)
        };
        let words = |assertion: &Option<ast::Expression>| {
            assertion
                .as_ref()
                .map(|each| self.sources.slice(each.span).split_whitespace().collect::<String>())
        };
        let differs = |specified, defined| {
            words(defined).is_some_and(|defined| {
                words(specified).is_some_and(|specified| specified != defined)
            })
        };
        if heading.kind != body.kind {
            Some("one is a procedure, and the other a process".to_owned())
        } else if differs(&heading.precondition, &body.precondition)
            || differs(&heading.postcondition, &body.postcondition)
        {
            Some("their assertions differ".to_owned())
        } else if !self.signatures_related(specified, defined, Relation::LEquivalent) {
            Some(format!(
                "its heading is `{}`, not `{}`",
                self.spell_signature(defined, 0),
                self.spell_signature(specified, 0)
            ))
        } else {
            (attributes(heading) != attributes(body) || self.program.routines[definition].inline)
                .then(|| "their attributes differ".to_owned())
        }
    }

    /// The attributes and assertions of one component procedure (10.4).
    pub(super) fn check_component_heading(
        &mut self,
        id: MoretaId,
        routine: RoutineId,
    ) -> Option<()> {
        use RoutineAttribute::*;
        let ((syntax, _), moreta) = (self.routine_syntax(routine)?, &self.objects.modes[id]);
        let (kind, own_name, public) =
            (moreta.kind(), moreta.spec.syntax.name?.text, self.is_entry(routine));
        let (has, inline, name) = (
            |attribute| has_attribute(syntax, attribute),
            self.program.routines[routine].inline,
            syntax.name,
        );
        let (special, asserts) = (
            has(Constr) || has(Destr),
            syntax.precondition.is_some() || syntax.postcondition.is_some(),
        );
        let same_name = self.objects.modes[id]
            .parts()
            .flat_map(|part| part.specials.clone())
            .collect::<Vec<_>>();
        let earlier = same_name.into_iter().take_while(|&each| each != routine).filter(|_| special);
        let twin = earlier.collect::<Vec<_>>().into_iter().any(|each| {
            self.is_signature(each) == self.is_signature(routine)
                && self.same_special(each, routine)
        });
        let faults = [
            (
                special && name.text != own_name,
                format!("must have the name of its mode, `{own_name}`"),
            ),
            (
                !special && name.text == own_name,
                "has the name of its mode, so it must be CONSTR or DESTR".to_owned(),
            ),
            (special && syntax.signature.result.is_some(), "cannot have a result".to_owned()),
            (
                has(Destr) && !syntax.signature.parameters.is_empty(),
                "is a destructor, which has no parameters".to_owned(),
            ),
            (
                (special || has(Incomplete)) && syntax.attributes.len() > 1,
                "has attributes that do not go together".to_owned(),
            ),
            (twin, "has the same parameters as an earlier constructor or destructor".to_owned()),
            (
                kind == ModulionKind::Interface && !has(Incomplete),
                "is part of an interface, so it must be INCOMPLETE".to_owned(),
            ),
            (
                !public && (has(Incomplete) || has(Reimplement)),
                "must be public to be INCOMPLETE or REIMPLEMENT".to_owned(),
            ),
            (!public && asserts, "must be public to have PRE or POST".to_owned()),
            (
                has(Final) && self.own_member(id, name.text).is_none(),
                "is private, so it cannot be FINAL".to_owned(),
            ),
            (
                has(Incomplete)
                    && !self.is_signature(routine)
                    && self.own_member(id, name.text).is_none(),
                "has a body, so it is not INCOMPLETE".to_owned(),
            ),
            (
                inline && (asserts || has(Destr) || has(Incomplete) || has(Reimplement)),
                "is INLINE, which goes only with CONSTR or FINAL".to_owned(),
            ),
            (inline && kind != ModulionKind::Module, format!("cannot be INLINE in {}", noun(kind))),
            (
                matches!(syntax.generality, Some((Generality::General, _))),
                "is a component, so it cannot be GENERAL".to_owned(),
            ),
            (
                self.is_signature(routine) && !syntax.body.is_empty(),
                "has its actions in the BODY, unless it is INLINE".to_owned(),
            ),
        ];
        let (_, problem) = faults.into_iter().find(|fault| fault.0)?;
        self.fail(
            if special { codes::CONSTRUCTOR } else { codes::MORETA_ATTRIBUTE },
            name.span,
            format!("`{}` {problem}", name.text),
        )
    }
}
