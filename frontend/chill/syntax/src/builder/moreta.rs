//! Moreta modes (3.15) and generics (10.11).

use super::{Builder, Closing, bare_modulion};
use crate::ast::{
    Argument, Declaration, Expression, GenericPart, Handler, InstanceKind, Instantiation, Mode,
};
use crate::ast::{
    ModeAttribute, ModeKind, Modulion, ModulionForm, ModulionKind, Name, Statement, StatementKind,
    Storage,
};
use crate::codes;
use chill_source::Span;
use std::ops::Range;

/// What stands between the heading of a moreta mode and its components.
pub struct Inheritance {
    pub attributes: Vec<(ModeAttribute, Span)>,
    pub based_on: Vec<Name>,
    pub implements: Vec<Name>,
}

/// An actual generic parameter, or a SEIZE statement among them.
pub enum Actual {
    Statement(Statement),
    /// Formal procedures, and the procedure that they stand for.
    Procedures(Vec<Name>, Name),
}

impl Builder<'_> {
    pub(crate) fn moreta_definition(
        &mut self,
        new: bool,
        names: &[Name],
        mut part: Box<Modulion>,
    ) -> StatementKind {
        (part.name, part.defines_mode) = (Some(self.only_name(names)), Some(new));
        StatementKind::Modulion(part)
    }

    pub(crate) fn only_name(&mut self, names: &[Name]) -> Name {
        if let Some(second) = names.get(1) {
            let hint = "define one name, and make the others synmodes of it";
            self.reject(
                codes::UNEXPECTED,
                second.span,
                "a moreta mode is defined with one name",
                hint,
            );
        }
        names[0]
    }

    /// A declaration with a moreta-bound initialization (4.1.2). `after_static` holds arguments that follow STATIC.
    pub(crate) fn constructed(
        &mut self,
        tokens: Range<usize>,
        names: Vec<Name>,
        mut mode: Mode,
        after_static: Option<Vec<Argument>>,
        handler: Option<Handler>,
    ) -> Declaration {
        let storage = if after_static.is_some() { Storage::Static } else { Storage::Local };
        match (&mode.kind, after_static) {
            (&ModeKind::Named(name), Some(arguments)) => {
                mode.kind = ModeKind::Parameterized { name, arguments }
            }
            (ModeKind::Parameterized { .. }, None) => {}
            (_, Some(_)) => {
                let message =
                    "only a mode name can have the arguments of a constructor after STATIC";
                self.reject(
                    codes::MISPLACED,
                    mode.span,
                    message,
                    "initialise the location with `:=`",
                );
            }
            (_, None) => {
                let span = handler.as_ref().map_or(mode.span, |handler| handler.span);
                let hint = "a handler follows `:= value`, or the arguments of a constructor";
                self.reject(
                    codes::MISPLACED,
                    span,
                    "this declaration has no initialisation to handle",
                    hint,
                );
            }
        }
        Declaration { names, mode, storage, initialization: None, handler, span: self.span(tokens) }
    }
}

pub(crate) fn moreta_part(
    heading: ((ModulionKind, ModulionForm), Span),
    Inheritance { attributes, based_on, implements }: Inheritance,
    (components, invariant): (Vec<Statement>, Option<Expression>),
    closing: Closing,
) -> Box<Modulion> {
    Box::new(Modulion {
        attributes,
        based_on,
        implements,
        invariant,
        ..*bare_modulion(heading, components, closing)
    })
}

pub(crate) fn templated(
    generic: Option<GenericPart>,
    mut modulion: Box<Modulion>,
) -> Box<Modulion> {
    modulion.generic = generic;
    modulion
}

pub(crate) fn instantiation(
    name: Name,
    kind: InstanceKind,
    (template, actuals, closing): (Name, Vec<Actual>, Closing),
) -> StatementKind {
    let (mut statements, mut procedures) = (Vec::new(), Vec::new());
    for actual in actuals {
        match actual {
            Actual::Statement(statement) => statements.push(statement),
            Actual::Procedures(formals, actual) => {
                procedures.extend(formals.into_iter().map(|formal| (formal, actual)))
            }
        }
    }
    let closing_name = closing.name;
    StatementKind::Instantiation(Box::new(Instantiation {
        name,
        kind,
        template,
        statements,
        procedures,
        closing_name,
    }))
}
