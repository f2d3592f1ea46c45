//! EXTERNAL and EXPORT: procedures that follow the C convention.

use crate::checker::Checker;
use crate::codes;
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{self, Directive, DirectiveArgument};
use cranelift_entity::EntitySet;
use ustr::Ustr;

/// Of integers and addresses, and of floats. Targets differ in where they put any more.
const MOST_PARAMETERS: usize = 8;

impl Checker<'_> {
    pub(super) fn external(
        &mut self,
        directive: &Directive,
        procedure: RoutineId,
        syntax: &ast::Routine,
    ) -> Option<()> {
        let symbol = self.symbol(directive, syntax)?;
        let handler = syntax.handler.as_ref().map(|handler| handler.span);
        if let Some(span) = syntax.body.first().map(|first| self.first_line(first.span)).or(handler)
        {
            self.error(codes::FOREIGN, span, "an EXTERNAL procedure has no body or handler")
                .hint("put END straight after its heading");
        }
        self.require_unexported(symbol, directive.span)?;
        self.program.directed.externals.insert(procedure, symbol);
        self.check_convention(procedure, syntax)
    }

    pub(super) fn export(
        &mut self,
        directive: &Directive,
        procedure: RoutineId,
        syntax: &ast::Routine,
    ) -> Option<()> {
        self.require_entry(directive, procedure)?;
        let symbol = self.symbol(directive, syntax)?;
        self.require_unexported(symbol, directive.span)?;
        let externals = &self.program.directed.externals;
        if let Some((&other, _)) = externals.iter().find(|each| *each.1 == symbol) {
            return self.symbol_clash(symbol, directive.span, other);
        }
        self.program.directed.exports.insert(procedure, symbol);
        self.check_convention(procedure, syntax)
    }

    /// STOP would have to unwind the frames of the foreign caller.
    pub(super) fn check_exports_return(&mut self) {
        for export in self.program.directed.exports.clone().into_keys() {
            if let Some(stopper) = self.reachable_stop(export) {
                let [export, stopper] = [export, stopper].map(|id| &self.program.routines[id]);
                let message =
                    format!("`{}` may STOP, but must return to foreign code", export.name);
                let (span, at) = (export.span, stopper.span);
                let error = self.error(codes::FOREIGN, span, message);
                error.hint("return a result that makes the process stop later");
                if at != span {
                    error.related(at, "it can call this procedure, which has the STOP");
                }
            }
        }
    }

    fn reachable_stop(&self, from: RoutineId) -> Option<RoutineId> {
        let routines = &self.program.routines;
        let (mut pending, mut seen) = (vec![from], EntitySet::new());
        while let Some(routine) = pending.pop() {
            let facts = &routines[routine].facts;
            if facts.stops {
                return Some(routine);
            }
            let candidates = facts.calls_indirectly.then(|| routines.keys()).into_iter().flatten();
            let values = candidates.filter(|&each| routines[each].facts.used_as_value);
            pending.extend(
                facts.calls.iter().copied().chain(values).filter(|&each| seen.insert(each)),
            );
        }
        None
    }

    fn symbol(&mut self, directive: &Directive, syntax: &ast::Routine) -> Option<Ustr> {
        let (symbol, span) = match directive.arguments[..] {
            [] => (syntax.name.text, directive.span),
            [(DirectiveArgument::Text(symbol), span)] => (symbol, span),
            _ => {
                let message =
                    format!("{} takes a symbol in quotes, or nothing", directive.kind.name());
                self.error(codes::DIRECTIVE, directive.span, message)
                    .hint("write it like \"crc16\"");
                return None;
            }
        };
        let is_letter = |character: char| character.is_ascii_alphabetic() || character == '_';
        let problem = match symbol.chars().all(|each| is_letter(each) || each.is_ascii_digit()) {
            _ if symbol.starts_with("chill_") => {
                "starts with `chill_`, which is kept for the runtime"
            }
            true if symbol.starts_with(is_letter) => return Some(symbol),
            _ => "is not an identifier of C",
        };
        self.error(codes::FOREIGN, span, format!("the symbol `{symbol}` {problem}"))
            .hint("choose another symbol");
        None
    }

    fn require_unexported(&mut self, symbol: Ustr, span: Span) -> Option<()> {
        let other = self.program.directed.exports.iter().find(|each| *each.1 == symbol);
        other.map(|each| *each.0).map_or(Some(()), |other| self.symbol_clash(symbol, span, other))
    }

    /// The trial instance of a template clashes with a real one, and is left out of the next check.
    fn symbol_clash(&mut self, symbol: Ustr, span: Span, other: RoutineId) -> Option<()> {
        if !self.generics.with_trials {
            let other = self.program.routines[other].span;
            self.error(
                codes::FOREIGN,
                span,
                format!("the symbol `{symbol}` is exported, and has a second use"),
            )
            .related(other, "the other use")
            .hint("choose another symbol, or call the exported procedure by its own name");
        }
        None
    }

    fn check_convention(&mut self, procedure: RoutineId, syntax: &ast::Routine) -> Option<()> {
        let signature = self.signature(self.program.routines[procedure].signature);
        let groups = syntax.signature.parameters.iter();
        let spans =
            groups.flat_map(|group| std::iter::repeat_n(group.span, group.names.len().max(1)));
        for (&Parameter { mode, passing }, span) in signature.parameters.iter().zip(spans) {
            match passing {
                Passing::In => self.require_carried(mode, span),
                Passing::Loc if !self.modes()[mode].dynamic => {}
                Passing::Loc => self.not_carried(
                    span,
                    "the size of a DYNAMIC location",
                    "pass a PTR and a count",
                ),
                _ => self.not_carried(span, "OUT or INOUT", "write LOC, which passes a pointer"),
            }
        }
        if let Some((result, written)) = signature.result.zip(syntax.signature.result.as_ref()) {
            match result.kind {
                ResultKind::Value => self.require_carried(result.mode, written.mode.span),
                _ => self.not_carried(written.mode.span, "a LOC result", "return a REF"),
            }
        }
        if let Some(exception) = syntax.signature.exceptions.first() {
            self.not_carried(exception.span, "exceptions", "return a result that says what failed");
        }
        let is_float = |each: &&Parameter| {
            each.passing == Passing::In && self.modes().float(each.mode).is_some()
        };
        let floats = signature.parameters.iter().filter(is_float).count();
        if floats.max(signature.parameters.len() - floats) > MOST_PARAMETERS {
            let what = format!(
                "more than {MOST_PARAMETERS} floats and {MOST_PARAMETERS} other parameters"
            );
            self.not_carried(
                syntax.name.span,
                &what,
                "put them in a structure, and pass that by LOC",
            );
        }
        Some(())
    }

    fn require_carried(&mut self, mode: ModeId, span: Span) {
        use ModeKind::*;
        let hint = match &self.modes()[mode].kind {
            Error | Discrete(_) | Float(_) | Ref(_) | Ptr | Instance | Duration | Time => return,
            Powerset { .. }
            | String(StringMode { element: StringElement::Bool, varying: false, .. })
                if self.modes()[mode].size.bytes <= 8 =>
            {
                return;
            }
            Procedure(_) => "EXPORT the procedure, and let the foreign code name its symbol",
            Row(_) => "pass a PTR and a count",
            _ => "pass it by LOC or REF, as a pointer",
        };
        self.not_carried(span, &format!("a value of {}", self.describe(mode)), hint);
    }

    fn not_carried(&mut self, span: Span, what: &str, hint: &str) {
        self.error(codes::FOREIGN, span, format!("a foreign call cannot carry {what}")).hint(hint);
    }
}
