//! Statements.

use super::Builder;
use crate::ast::{
    Action, ActionStatement, Argument, Context, Designator, DesignatorKind, Dyadic, Expression,
};
use crate::ast::{
    ExpressionKind, Handler, Modulion, ModulionForm, ModulionKind, Name, Postfix, Renaming,
};
use crate::ast::{Pervasive, Statement, StatementKind, Window};
use crate::codes;
use crate::lexer::Literal;
use chill_source::Span;
use std::ops::Range;

/// What stands between a construct and its semicolon.
#[derive(Default)]
pub struct Closing {
    pub handler: Option<Handler>,
    pub name: Option<Name>,
}

impl Builder<'_> {
    pub(crate) fn statement(&mut self, tokens: Range<usize>, kind: StatementKind) -> Statement {
        let fits = self.fits(&tokens, 1);
        let is_doubtful = self.doubts.extract_if(.., |doubt| tokens.contains(doubt)).count() > 0;
        let span = self.span(tokens.clone());
        self.statements.push(tokens);
        let kind = if fits && !is_doubtful {
            kind
        } else {
            StatementKind::Error(self.lexed.names_in(span))
        };
        Statement { kind, span }
    }

    pub(crate) fn designator(&self, remote: usize, is_given: bool) -> Designator {
        let index = remote + usize::from(is_given);
        let kind = if !is_given {
            DesignatorKind::Empty
        } else if self.lexed.spelling(self.tokens[index]).ends_with(['"', '\''])
            && let Literal::Characters { codes, .. } = self.value(index)
        {
            DesignatorKind::File(String::from_utf16_lossy(codes))
        } else {
            DesignatorKind::Name(self.name(index).text)
        };
        Designator { kind, span: self.token_span(index) }
    }

    pub(crate) fn granted(
        &mut self,
        windows: Vec<Window>,
        pervasive: Option<Pervasive>,
    ) -> Vec<Window> {
        if let Some(window) =
            windows.iter().find(|each| matches!(each.postfix, Postfix::GrantedBy(_)))
        {
            self.reject(
                codes::MISPLACED,
                window.span,
                "only SEIZE takes the name of a modulion before ALL",
                "list the names",
            );
        }
        windows.into_iter().map(|window| Window { pervasive, ..window }).collect()
    }

    /// 12.2.3.5
    pub(crate) fn seized(&mut self, windows: Vec<Window>) -> Vec<Window> {
        for window in &windows {
            if let Postfix::Name { forbid: Some(_), .. } = window.postfix {
                let hint = "fields are hidden by the GRANT of the modulion that defines the mode";
                self.reject(
                    codes::MISPLACED,
                    window.span,
                    "a SEIZE statement cannot have FORBID",
                    hint,
                );
            }
        }
        windows
    }

    /// Splits `instance (source IN first, second)`, which was read as a call (6.19).
    pub(crate) fn receive_with_set(&mut self, Expression { kind, span }: Expression) -> Action {
        if let ExpressionKind::Apply { base, arguments } = kind
            && let Some((source, targets)) = source_and_targets(arguments)
        {
            return Action::Receive { set: Some(*base), source, targets };
        }
        let message = "expected an instance location, and then a signal or buffer in parentheses";
        self.reject(
            codes::UNEXPECTED,
            span,
            message,
            "write `RECEIVE SET sender (source IN location)`",
        );
        Action::Empty
    }
}

fn source_and_targets(arguments: Vec<Argument>) -> Option<(Expression, Vec<Expression>)> {
    let single = |argument| if let Argument::Single(only) = argument { Some(only) } else { None };
    let mut items = arguments.into_iter().map(single).collect::<Option<Vec<_>>>()?.into_iter();
    let first = items.next()?;
    match first.kind {
        ExpressionKind::Dyadic { operator: Dyadic::In, left, right, .. } => {
            Some((*left, [*right].into_iter().chain(items).collect()))
        }
        _ => items.next().is_none().then_some((first, Vec::new())),
    }
}

pub(crate) fn action(
    label: Option<Name>,
    (action, span): (Action, Span),
    closing: Closing,
) -> StatementKind {
    let Closing { handler, name: closing_name } = closing;
    StatementKind::Action(Box::new(ActionStatement { label, action, handler, closing_name, span }))
}

/// A modulion without its contexts and label.
pub(crate) fn bare_modulion(
    ((kind, form), heading): ((ModulionKind, ModulionForm), Span),
    body: Vec<Statement>,
    Closing { handler, name: closing_name }: Closing,
) -> Box<Modulion> {
    let body = without_heading_semicolon(body);
    Box::new(Modulion {
        contexts: Vec::new(),
        name: None,
        kind,
        form,
        defines_mode: None,
        generic: None,
        attributes: Vec::new(),
        based_on: Vec::new(),
        implements: Vec::new(),
        invariant: None,
        body,
        handler,
        closing_name,
        heading,
    })
}

pub(crate) fn modulion(
    contexts: Vec<Context>,
    name: Option<Name>,
    mut modulion: Box<Modulion>,
) -> StatementKind {
    (modulion.contexts, modulion.name) = (contexts, name);
    StatementKind::Modulion(modulion)
}

pub(crate) fn renamed(windows: Vec<Window>, renaming: Renaming) -> Vec<Window> {
    windows.into_iter().map(|window| Window { renaming, ..window }).collect()
}

pub(super) fn without_heading_semicolon(mut body: Vec<Statement>) -> Vec<Statement> {
    if let Some(Statement { kind: StatementKind::Action(first), .. }) = body.first()
        && let ActionStatement { label: None, action: Action::Empty, handler: None, .. } = **first
    {
        body.remove(0);
    }
    body
}
