//! Procedures and processes (10.4, 10.5).

use super::statement::without_heading_semicolon;
use super::{Builder, Closing};
use crate::ast::{
    Expression, Generality, GenericPart, ModeKind, Name, Parameter, Routine, RoutineAttribute,
};
use crate::ast::{RoutineKind, Signature, Statement, StatementKind};
use crate::codes;
use chill_source::Span;

/// A routine that has no body and no end yet.
pub struct Heading(Box<Routine>);

/// What can follow the signature of a procedure, in any order.
pub enum HeadingItem {
    Generality(Generality),
    Recursive,
    Attribute(RoutineAttribute),
    Precondition(Expression),
    Postcondition(Expression),
}

/// The label and the generic part.
type Opening = (Name, Option<GenericPart>);

impl Builder<'_> {
    pub(crate) fn procedure_heading(
        &mut self,
        opening: Opening,
        signature: Signature,
        items: Vec<(HeadingItem, Span)>,
    ) -> Heading {
        let signature = self.procedure_signature(signature);
        let Heading(mut routine) = Heading::new(opening, RoutineKind::Procedure, signature);
        for (item, span) in items {
            let (is_repeated, what) = match item {
                HeadingItem::Generality(generality) => (
                    routine.generality.replace((generality, span)).is_some(),
                    "one of GENERAL, SIMPLE and INLINE",
                ),
                HeadingItem::Recursive => {
                    (std::mem::replace(&mut routine.recursive, true), "this attribute")
                }
                HeadingItem::Precondition(condition) => {
                    (routine.precondition.replace(condition).is_some(), "a precondition")
                }
                HeadingItem::Postcondition(condition) => {
                    (routine.postcondition.replace(condition).is_some(), "a postcondition")
                }
                HeadingItem::Attribute(attribute) => {
                    let is_repeated =
                        routine.attributes.iter().any(|&(earlier, _)| earlier == attribute);
                    routine.attributes.push((attribute, span));
                    (is_repeated, "this attribute")
                }
            };
            if is_repeated {
                self.reject(
                    codes::MISPLACED,
                    span,
                    format!("the procedure already has {what}"),
                    "keep only one",
                );
            }
        }
        Heading(routine)
    }

    /// In a piece that names RECURSEFAIL, every call may cause it (V.18).
    pub(crate) fn procedure_signature(&self, mut signature: Signature) -> Signature {
        let is_missing =
            |name: &Name| signature.exceptions.iter().all(|each| each.text != name.text);
        let missing = self.lexed.recursefail.filter(is_missing);
        signature.exceptions.extend(missing);
        signature
    }

    pub(crate) fn routine(
        &self,
        Heading(mut routine): Heading,
        body: Vec<Statement>,
        end: usize,
        closing: Closing,
    ) -> StatementKind {
        routine.body = without_heading_semicolon(body);
        routine.end = self.token_span(end);
        (routine.handler, routine.closing_name) = (closing.handler, closing.name);
        StatementKind::Routine(routine)
    }

    /// If any parameter has a name, the lone names that were read as modes are parameter names too.
    pub(crate) fn grouped_parameters(&mut self, parameters: Vec<Parameter>) -> Vec<Parameter> {
        if parameters.iter().all(|parameter| parameter.names.is_empty()) {
            return parameters;
        }
        let mut groups = Vec::new();
        let mut names = Vec::new();
        let last = parameters.len() - 1;
        for (index, parameter) in parameters.into_iter().enumerate() {
            match (&parameter.names[..], &parameter.mode.kind) {
                (&[name], _) => {
                    names.push(name);
                    let span = names[0].span.to(parameter.span);
                    groups.push(Parameter { names: std::mem::take(&mut names), span, ..parameter });
                }
                (_, &ModeKind::Named(name))
                    if index < last && name.span == parameter.span && !name.text.contains('!') =>
                {
                    names.push(name)
                }
                _ => self.reject_unnamed(&parameter, "give a name to every parameter, or to none"),
            }
        }
        groups
    }

    pub(crate) fn require_parameter_names(&mut self, signature: &Signature) {
        if let Some(unnamed) =
            signature.parameters.iter().find(|parameter| parameter.names.is_empty())
        {
            self.reject_unnamed(
                unnamed,
                "an INLINE procedure is defined in full, with named parameters",
            );
        }
    }

    fn reject_unnamed(&mut self, parameter: &Parameter, hint: &str) {
        self.reject(
            codes::UNEXPECTED,
            parameter.span,
            "expected a parameter name and then its mode",
            hint,
        );
    }
}

pub(crate) fn process_heading(opening: Opening, parameters: Vec<Parameter>) -> Heading {
    Heading::new(
        opening,
        RoutineKind::Process,
        Signature { parameters, result: None, exceptions: Vec::new() },
    )
}

impl Heading {
    fn new((name, generic): Opening, kind: RoutineKind, signature: Signature) -> Self {
        Self(Box::new(Routine {
            name,
            kind,
            signature,
            generality: None,
            recursive: false,
            attributes: Vec::new(),
            precondition: None,
            postcondition: None,
            generic,
            body: Vec::new(),
            handler: None,
            closing_name: None,
            end: name.span,
        }))
    }
}
