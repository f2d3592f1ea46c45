//! Which statements each kind of group admits (10.2, 10.5, 10.7, 10.8, 10.10).

use super::ReachId;
use crate::checker::Checker;
use crate::codes;
use chill_source::Span;
use chill_syntax::Rule;
use chill_syntax::ast::{
    Action, InstanceKind, ModulionForm, ModulionKind, RoutineKind, Statement, StatementKind,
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
    /// The specification or body of a moreta mode.
    Moreta(ModulionKind, ModulionForm),
    /// The parameters of an instance, or text that is checked away from its place. It sees all that its parent does.
    Generic,
}

impl Group {
    pub fn is_modulion(self) -> bool {
        self.is_opaque() || self == Self::Generic
    }

    /// It sees only what it seizes.
    pub fn is_opaque(self) -> bool {
        matches!(self, Self::Modulion(..) | Self::Context | Self::Moreta(..))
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
    Declaration,
    Modes,
    Signal,
    Process,
    /// A moreta mode or a template, and whether it may stand only where a region may.
    Unit {
        outermost: bool,
    },
    Grant,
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
        StatementKind::Modes { .. } => Sort::Modes,
        StatementKind::Routine(routine) if routine.generic.is_some() => {
            Sort::Unit { outermost: false }
        }
        StatementKind::Declarations(_) => Sort::Declaration,
        StatementKind::Signals(_) => Sort::Signal,
        StatementKind::Grant { .. } => Sort::Grant,
        StatementKind::Seize(_) => Sort::Visibility,
        StatementKind::Instantiation(instantiation) => match instantiation.kind {
            InstanceKind::Module => Sort::Module,
            InstanceKind::Region => Sort::Region,
            InstanceKind::Process => Sort::Process,
            InstanceKind::Procedure => Sort::Data,
            InstanceKind::Mode { .. } => Sort::Unit { outermost: false },
        },
        StatementKind::Modulion(modulion)
            if modulion.defines_mode.is_some() || modulion.generic.is_some() =>
        {
            Sort::Unit {
                outermost: matches!(modulion.kind, ModulionKind::Region | ModulionKind::Task),
            }
        }
        StatementKind::Modulion(modulion) => match (modulion.kind, modulion.form) {
            (_, ModulionForm::Spec | ModulionForm::SimpleSpec) => Sort::Spec,
            (ModulionKind::Module, _) => Sort::Module,
            _ => Sort::Region,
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
            let reach = &self.names.reaches[self.at.reach];
            let is_module = reach.group.is_region()
                && !reach.group.is_quasi()
                && self.has(Rule::NoRegionality, span);
            if let Some((message, hint)) = self.misplacement(sort).filter(|_| !is_module) {
                self.error(codes::MISPLACED, span, message).hint(hint);
            } else if let (
                Sort::Data | Sort::Declaration | Sort::Modes | Sort::Signal | Sort::Unit { .. },
                Some(action),
            ) = (sort, first_action)
            {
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
            (Sort::Neutral, _) | (_, Group::Generic) => return None,
            (_, Group::Moreta(kind, form)) => return in_moreta_mode(sort, kind, form),
            (
                Sort::Data
                | Sort::Signal
                | Sort::Process
                | Sort::Grant
                | Sort::Visibility
                | Sort::Action,
                Group::Program,
            ) => (
                "a program consists of modules and regions",
                "put this inside `name: MODULE ... END name;`",
            ),
            (Sort::Grant | Sort::Visibility, Group::Context) if reach.parent.is_none() => (
                "the first context has nothing around it to grant to or seize from",
                "define the name in the context",
            ),
            (Sort::Grant | Sort::Visibility, Group::Body | Group::Actions) => (
                "GRANT and SEIZE belong directly in a module or region",
                "a block sees every name around it, and nothing outside sees into a block",
            ),
            (Sort::Process, _) if !outermost => {
                ("a process cannot be defined inside a block or region", TO_MODULE)
            }
            (Sort::Unit { .. }, _) if reach.moreta.is_some() => {
                ("moreta modes and templates cannot be nested in a moreta mode", TO_MODULE)
            }
            (Sort::Unit { outermost: true }, _) if !outermost => (
                "a region mode, task mode or region template cannot be inside a block or region",
                TO_MODULE,
            ),
            (Sort::Unit { .. }, group) if group.is_quasi() => {
                ("a spec or context has no moreta modes or templates", "move it to the real module")
            }
            (
                Sort::Data | Sort::Declaration | Sort::Modes | Sort::Signal | Sort::Unit { .. },
                Group::Actions,
            ) => (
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

/// What the two parts of a moreta mode admit (3.15).
fn in_moreta_mode(
    sort: Sort,
    kind: ModulionKind,
    form: ModulionForm,
) -> Option<(&'static str, &'static str)> {
    Some(match sort {
        Sort::Action | Sort::Module | Sort::Region | Sort::Spec => (
            "a moreta mode has no actions, modules or regions",
            "move it into a procedure or a constructor",
        ),
        Sort::Unit { .. } => (
            "moreta modes and templates cannot be nested in a moreta mode",
            "define it beside this mode, and SEIZE it",
        ),
        Sort::Process if kind != ModulionKind::Module => {
            ("only a module mode has processes", "define the process outside the mode")
        }
        Sort::Declaration | Sort::Signal | Sort::Grant if form == ModulionForm::Body => (
            "DCL, SIGNAL and GRANT belong in the SPEC of a moreta mode",
            "move it there; what the SPEC does not grant stays hidden",
        ),
        Sort::Grant if kind == ModulionKind::Interface => {
            ("an interface has no GRANT", "all its components are public")
        }
        _ => return None,
    })
}
