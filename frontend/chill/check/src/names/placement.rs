//! Which statements each kind of group admits (10.2, 10.5, 10.7, 10.8, 10.10).

use super::ReachId;
use crate::checker::Checker;
use crate::codes;
use chill_source::Span;
use chill_syntax::ast::{
    Action, ModulionForm, ModulionKind, RoutineKind, Statement, StatementKind,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Group {
    Program,
    /// A begin-end block, procedure or process.
    Body,
    /// Any other block.
    Actions,
    Modulion(ModulionKind, ModulionForm),
    Context,
}

impl Group {
    pub fn is_modulion(self) -> bool {
        matches!(self, Self::Modulion(..) | Self::Context)
    }

    pub fn is_quasi(self) -> bool {
        matches!(
            self,
            Self::Context | Self::Modulion(_, ModulionForm::Spec | ModulionForm::SimpleSpec)
        )
    }

    pub fn is_region(self) -> bool {
        matches!(self, Self::Modulion(ModulionKind::Region, _))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Sort {
    Data,
    Process,
    Visibility,
    Module,
    Region,
    Spec,
    Action,
    /// An empty statement, or one that has been reported.
    Neutral,
}

fn sort(statement: &Statement) -> Sort {
    match &statement.kind {
        StatementKind::Routine(routine) if routine.kind == RoutineKind::Process => Sort::Process,
        StatementKind::Grant { .. } | StatementKind::Seize(_) => Sort::Visibility,
        StatementKind::Modulion(modulion) => match (modulion.kind, modulion.form) {
            (_, ModulionForm::Spec | ModulionForm::SimpleSpec) => Sort::Spec,
            (ModulionKind::Module, _) => Sort::Module,
            (ModulionKind::Region, _) => Sort::Region,
        },
        StatementKind::Action(action)
            if matches!(action.action, Action::Empty) && action.label.is_none() =>
        {
            Sort::Neutral
        }
        StatementKind::Action(_) => Sort::Action,
        StatementKind::Remote(_) | StatementKind::Error(_) => Sort::Neutral,
        _ => Sort::Data,
    }
}

impl Checker<'_> {
    /// Reports misplaced statements. They are still checked, so that the names they define cause no more errors.
    pub(super) fn check_placement<'s>(&mut self, statements: impl Iterator<Item = &'s Statement>) {
        let mut first_action = None;
        for statement in statements {
            let (sort, span) = (sort(statement), self.first_line(statement.span));
            if let Some((message, hint)) = self.misplacement(sort) {
                self.error(codes::MISPLACED, span, message).hint(hint);
            } else if let (Sort::Data, Some(action)) = (sort, first_action) {
                self.error(
                    codes::MISPLACED,
                    span,
                    "a block's declarations and definitions must come before its actions",
                )
                .related(action, "the actions start here")
                .hint("move it up, or open a new BEGIN ... END block");
            } else if matches!(sort, Sort::Action | Sort::Module)
                && self.names.reaches[self.at.reach].group == Group::Body
            {
                first_action.get_or_insert(span);
            }
        }
    }

    fn misplacement(&self, sort: Sort) -> Option<(&'static str, &'static str)> {
        const TO_MODULE: &str =
            "move it to a module that is not inside a procedure, process, block or region";
        let reach = &self.names.reaches[self.at.reach];
        let outermost = reach.block == ReachId::OUTERMOST && reach.region.is_none();
        Some(match (sort, reach.group) {
            (Sort::Data | Sort::Process | Sort::Visibility | Sort::Action, Group::Program) => (
                "a program consists of modules and regions",
                "put this inside `name: MODULE ... END name;`",
            ),
            (Sort::Visibility, Group::Context) if reach.parent.is_none() => (
                "the first context has nothing around it to grant to or seize from",
                "define the name in the context",
            ),
            (Sort::Visibility, Group::Body | Group::Actions) => (
                "GRANT and SEIZE belong directly in a module or region",
                "a block sees every name around it, and nothing outside sees into a block",
            ),
            (Sort::Process, _) if !outermost => {
                ("a process cannot be defined inside a block or region", TO_MODULE)
            }
            (Sort::Data, Group::Actions) => (
                "only actions can stand here",
                "wrap the declaration and its uses in BEGIN ... END",
            ),
            (Sort::Action | Sort::Module | Sort::Region, group) if group.is_quasi() => (
                "a spec or context has no actions, modules or regions",
                "move it to the real module",
            ),
            (Sort::Region, _) if !outermost => {
                ("a region cannot be inside a block or another region", TO_MODULE)
            }
            (Sort::Spec, _) if !outermost => {
                ("a spec cannot be inside a block or region", TO_MODULE)
            }
            (Sort::Action | Sort::Module, group) if group.is_region() => (
                "a region has declarations and definitions, but no actions",
                "move it into a procedure of the region, or initialize the location in its declaration",
            ),
            _ => return None,
        })
    }

    pub(crate) fn first_line(&self, span: Span) -> Span {
        let line = self.sources.slice(span).split(['\n', '\r']).next().unwrap_or_default();
        Span { end: span.start + line.trim_end().len() as u32, ..span }
    }
}
