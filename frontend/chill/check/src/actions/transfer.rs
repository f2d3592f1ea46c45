//! EXIT, GOTO, RETURN and RESULT (6.6, 6.8, 6.9).

use crate::checker::Checker;
use crate::codes;
use crate::term::Term;
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{Expression, Name};

impl<'a> Checker<'a> {
    pub(super) fn exit(&mut self, name: Name) -> Option<ActionKind> {
        if let Some(exit) = self.at.exits.iter_mut().rfind(|exit| exit.name == name.text) {
            self.names.definitions[exit.definition].used = true;
            return Some(ActionKind::Goto(*exit.label.get_or_insert_with(|| self.labels.push(()))));
        }
        if self.names.visible(self.at.reach, name.text).is_none() && self.is_news(name) {
            return self.fail(
                codes::JUMP,
                name.span,
                format!(
                    "nothing around this EXIT, in its own procedure or process, is labelled `{}`",
                    name.text
                ),
            );
        }
        let (_, defined, same_routine) = self.label_name(name)?;
        let message = match same_routine {
            true => format!(
                "`{}` is not the label of a bracketed action or module around this EXIT",
                name.text
            ),
            false => format!(
                "EXIT cannot leave a procedure or process, and `{}` is outside this one",
                name.text
            ),
        };
        self.error(codes::JUMP, name.span, message).related(defined, "the label is here");
        None
    }

    pub(super) fn goto(&mut self, name: Name) -> Option<ActionKind> {
        let (label, defined, same_routine) = self.label_name(name)?;
        if same_routine {
            return Some(ActionKind::Goto(label));
        }
        self.error(
            codes::JUMP,
            name.span,
            format!(
                "GOTO cannot leave a procedure or process, and `{}` is outside this one",
                name.text
            ),
        )
        .related(defined, "the label is here")
        .hint("RETURN a result, or CAUSE an exception that the caller handles");
        None
    }

    /// The label, where it is defined, and whether that is in the current routine.
    fn label_name(&mut self, name: Name) -> Option<(LabelId, Span, bool)> {
        let label = self.name_of(name, "a label", |term| {
            if let Term::Label(label) = term { Some(*label) } else { None }
        })?;
        let definition = &self.names.definitions[self.names.visible(self.at.reach, name.text)?];
        Some((
            label,
            definition.name.span,
            self.names.reaches[definition.reach].routine == self.routine(),
        ))
    }

    pub(super) fn require_procedure(&mut self, word: &str, span: Span) -> Option<()> {
        if self.program.routines[self.routine()].kind == RoutineKind::Procedure {
            return Some(());
        }
        self.error(codes::RESULT, span, format!("{word} belongs in a procedure"))
            .hint("STOP ends a process, and `EXIT label` leaves a module");
        None
    }

    pub(super) fn result(&mut self, syntax: &'a Expression) -> Option<ActionKind> {
        let procedure = self.routine();
        let Routine { name, span: defined, signature, .. } = self.program.routines[procedure];
        let Some(ResultSpec { mode, kind }) = self.signature(signature).result else {
            self.error(codes::RESULT, syntax.span, format!("`{name}` has no result to give"))
                .related(defined, "its heading has no RETURNS");
            return None;
        };
        let regionality = self.routine_regionality(procedure);
        if kind == ResultKind::Value {
            let (reported, value) =
                (self.diagnostics.len(), self.assigned(syntax, mode, regionality));
            if let Some(spec) = self
                .routine_syntax(procedure)
                .and_then(|(syntax, _)| syntax.signature.result.as_ref())
                .filter(|_| value.is_none())
            {
                self.relate_last(
                    reported,
                    syntax.span,
                    spec.mode.span,
                    format!("`{name}` returns this"),
                );
            }
            return value.map(ActionKind::Result);
        }
        let place = self.place(syntax)?;
        if kind == ResultKind::Loc {
            self.require_referable(&place)?;
        }
        self.require_bindable(mode, &place)?;
        self.require_same_regionality(&place, regionality)?;
        Some(ActionKind::ResultLocation(place.location))
    }
}
