//! Procedure and process definitions (10.4, 10.5), and the outermost process (10.8).

use crate::checker::Checker;
use crate::codes;
use crate::names::{DefinitionId, Group, ReachId, Source, State};
use crate::term::{Regionality, Term};
use chill_model::*;
use chill_source::Span;
use chill_syntax::Rule;
use chill_syntax::ast::{self, Generality, Name, ParameterAttribute};
use cranelift_entity::EntitySet;
use ustr::{Ustr, ustr};

impl<'a> Checker<'a> {
    pub(crate) fn outermost_process(&mut self) {
        let pieces = self.pieces;
        let roots = || pieces.roots.iter().filter_map(|&root| Some((root, pieces.get(root)?)));
        let start =
            Span { file: pieces.roots.first().copied().unwrap_or_default(), start: 0, end: 0 };
        let signature = self.program.modes.new_signature();
        let process = self.new_routine(ustr("main"), start, RoutineKind::Process, None, signature);
        for (file, piece) in roots() {
            if let Some(context) = piece
                .contexts
                .first()
                .filter(|_| self.options.whole_program || !piece.statements.is_empty())
            {
                self.error(
                    codes::MISPLACED,
                    self.first_line(context.span),
                    "this context has no module or region after it",
                )
                .hint("refer to a file of contexts with `CONTEXT REMOTE \"file\" FOR`");
            } else if piece.statements.is_empty()
                && piece.contexts.is_empty()
                && self.diagnostics.is_empty()
            {
                self.error(codes::MISPLACED, Span { file, ..start }, "this file has no module")
                    .hint("the least program is `main: MODULE END main;`");
            }
        }
        let items = self.collect(roots().flat_map(|(_, piece)| &piece.statements));
        let actions = self.items(items);
        while let Some((reach, items)) = self.names.postponed.pop() {
            self.elsewhere(reach, |checker| checker.items(items));
        }
        self.await_quiet_before_cleanup(start);
        self.program.routines[process].body = self.finish_block(ReachId::OUTERMOST, actions);
    }

    pub(crate) fn new_routine(
        &mut self,
        name: Ustr,
        span: Span,
        kind: RoutineKind,
        parent: Option<RoutineId>,
        signature: SignatureId,
    ) -> RoutineId {
        let (parameters, body, facts) = Default::default();
        self.program.routines.push(Routine {
            name,
            span,
            end: None,
            kind,
            parent,
            signature,
            parameters,
            critical: None,
            inline: false,
            body,
            facts,
        })
    }

    /// Gives a routine its identity as soon as it is collected, so that it can be granted and called before it is checked.
    pub(crate) fn declare_routine(
        &mut self,
        definition: DefinitionId,
        syntax: &'a ast::Routine,
    ) -> RoutineId {
        let (kind, term): (_, fn(RoutineId) -> Term) = match syntax.kind {
            ast::RoutineKind::Procedure => (RoutineKind::Procedure, Term::Procedure),
            ast::RoutineKind::Process => (RoutineKind::Process, Term::Process),
        };
        let signature = self.routine_signature(&syntax.signature);
        let routine = self.new_routine(
            syntax.name.text,
            syntax.name.span,
            kind,
            Some(self.routine()),
            signature,
        );
        self.program.routines[routine].end = Some(syntax.end);
        self.program.routines[routine].inline =
            matches!(syntax.generality, Some((Generality::Inline, _)));
        self.routine_definitions.insert(routine, definition);
        self.names.definitions[definition].state = State::Done(Some(term(routine)));
        routine
    }

    pub(crate) fn routine_syntax(&self, routine: RoutineId) -> Option<(&'a ast::Routine, ReachId)> {
        let definition = &self.names.definitions[*self.routine_definitions.get(&routine)?];
        if let Source::Routine(syntax) = definition.source {
            Some((syntax, definition.reach))
        } else {
            None
        }
    }

    /// Why a procedure is not general, if it is not (10.4).
    pub(crate) fn why_not_general(&self, procedure: RoutineId) -> Option<&'static str> {
        let (syntax, reach) = self.routine_syntax(procedure)?;
        let reach = &self.names.reaches[reach];
        match syntax.generality {
            _ if reach.region.is_some() && !self.has(Rule::NoRegionality, syntax.name.span) => {
                Some("it is defined in a region")
            }
            _ if reach.block != ReachId::OUTERMOST => {
                Some("it is defined inside a block, procedure or process")
            }
            Some((Generality::Simple, _)) => Some("it is SIMPLE"),
            Some((Generality::Inline, _)) => Some("it is INLINE"),
            Some((Generality::General, _)) | None => None,
        }
    }

    /// That of a procedure name, and so of its calls (11.2.2).
    pub(crate) fn routine_regionality(&self, routine: RoutineId) -> Regionality {
        let in_region = self
            .routine_syntax(routine)
            .is_some_and(|(_, reach)| self.names.reaches[reach].region.is_some());
        Regionality::intra_if(
            in_region
                && self.program.routines[routine].critical.is_none()
                && !self.is_entry(routine),
        )
    }

    pub(crate) fn routine_definition(&mut self, routine: RoutineId) {
        let Some((syntax, outer)) = self.routine_syntax(routine) else { return };
        let _span = tracing::trace_span!("routine", name = syntax.name.text.as_str()).entered();
        self.check_closing_name(Some(syntax.name), syntax.closing_name);
        self.check_heading(syntax, outer);
        self.elsewhere(outer, |checker| checker.direct_routine(routine, syntax));
        let signature = self.signature(self.program.routines[routine].signature);
        if self.names.reaches[outer].group.is_quasi() {
            self.check_distinct(
                syntax
                    .signature
                    .parameters
                    .iter()
                    .flat_map(|group| &group.names)
                    .filter(|name| !name.text.is_empty()),
                "parameter",
            );
            if let Some(statement) = syntax.body.first() {
                self.error(
                    codes::QUASI,
                    self.first_line(statement.span),
                    "in a spec or context, a heading has no body",
                );
            }
            return;
        }
        let routine = self.elsewhere(outer, |checker| checker.shared_body(routine));
        let reach = self.names.new_reach(outer, Group::Body);
        self.names.reaches[reach].routine = routine;
        let actions = self.elsewhere(reach, |checker| {
            checker.at.handled.extend(signature.exceptions.iter().copied().map(Some));
            checker.define_parameters(routine, syntax, &signature);
            let mut items = checker.collect(&syntax.body);
            checker.dispatch_entries(syntax, &mut items);
            checker.guarded(syntax.handler.as_ref(), |checker| checker.checked_body(routine, items))
        });
        // Of a signature, only the assertions were there to be checked.
        let body = self.finish_block(reach, actions);
        self.program.routines[routine].body =
            if self.is_signature(routine) { Block::default() } else { body };
        self.elsewhere(outer, |checker| checker.guard_against_recursion(routine, syntax));
    }

    fn check_heading(&mut self, syntax: &ast::Routine, outer: ReachId) {
        if let Some((Generality::General, span)) = syntax.generality
            && self.names.reaches[outer].region.is_some()
            && !self.has(Rule::NoRegionality, span)
        {
            self.error(codes::GENERALITY, span, "a procedure of a region cannot be GENERAL")
                .hint("remove the word GENERAL");
        }
        let assertions = [&syntax.precondition, &syntax.postcondition]
            .into_iter()
            .flatten()
            .map(|each| each.span);
        if let Some(span) = syntax
            .attributes
            .iter()
            .map(|each| each.1)
            .chain(assertions)
            .next()
            .filter(|_| self.component_owner(outer).is_none())
        {
            self.error(
                codes::MORETA_ATTRIBUTE,
                span,
                "only a procedure of a moreta mode can have this",
            )
            .hint("ASSERT checks a condition in any procedure");
        }
        if syntax.kind == ast::RoutineKind::Procedure {
            return;
        }
        let signature = &syntax.signature;
        let copied_out = |group: &&ast::Parameter| {
            matches!(group.attribute, ParameterAttribute::Out | ParameterAttribute::InOut)
        };
        for group in signature.parameters.iter().filter(copied_out) {
            self.error(
                codes::PROCESS,
                group.span,
                "a process cannot have an OUT or INOUT parameter",
            );
        }
        let result = signature.result.as_ref().map(|result| (result.mode.span, "a result"));
        let exceptions =
            signature.exceptions.first().map(|name| (name.span, "a list of exceptions"));
        let generality = syntax.generality.map(|(_, span)| (span, "a generality"));
        for (span, what) in [result, exceptions, generality].into_iter().flatten() {
            self.error(codes::PROCESS, span, format!("a process cannot have {what}"));
        }
    }

    fn define_parameters(
        &mut self,
        routine: RoutineId,
        syntax: &ast::Routine,
        signature: &Signature,
    ) {
        let mut parameters = signature.parameters.iter().copied();
        if let Some(object) = self.owner_of(routine).and_then(|_| parameters.next()) {
            let variable =
                self.parameter_variable(Name { text: ustr("SELF"), ..syntax.name }, object);
            self.names.reaches[self.at.reach].this = Some(variable);
        }
        for (name, parameter) in syntax.signature.names().zip(parameters) {
            let variable = self.parameter_variable(name.unwrap_or(syntax.name), parameter);
            if let Some(name) = name {
                self.define_parameter(name, variable);
            }
            match parameter.passing {
                Passing::In => self.destroy_at_end(variable),
                Passing::Out => self.blank_objects(variable),
                Passing::InOut | Passing::Loc => {}
            }
        }
    }

    /// The next parameter of the current routine.
    pub(crate) fn parameter_variable(&mut self, name: Name, parameter: Parameter) -> VariableId {
        let alias = (parameter.passing == Passing::Loc)
            .then_some(Alias { referable: true, maybe_unbound: false });
        let (variable, routine) =
            (self.unlisted_variable(name, parameter.mode, alias, true), self.routine());
        self.program.routines[routine].parameters.push(variable);
        variable
    }

    pub(crate) fn define_parameter(&mut self, name: Name, variable: VariableId) {
        let place = self.place_of(variable, self.routine_regionality(self.routine()));
        self.define_as(
            name,
            Source::Implicit,
            self.sound(place.mode()).map(|_| Term::Place(place)),
        );
    }

    /// Inline and critical procedures are not recursive (10.4). Calls through procedure values are not followed.
    pub(crate) fn check_recursion(&mut self) {
        let routines = &self.program.routines;
        let in_region_mode = |id| {
            self.owner_of(id)
                .is_some_and(|owner| self.objects.modes[owner].kind() == ast::ModulionKind::Region)
        };
        let recursive = routines.iter().filter(|&(id, routine)| {
            if self.has(Rule::RecurseFail, routine.span)
                || self.has(Rule::GnuLeniency, routine.span)
            {
                false
            } else if routine.inline || routine.critical.is_some() {
                calls_itself(id, |each| &routines[each].facts.calls)
            } else {
                in_region_mode(id)
                    && self.is_entry(id)
                    && calls_itself(id, |each| &self.objects.own_calls[each])
            }
        });
        for id in recursive.map(|(id, _)| id).collect::<Vec<_>>() {
            let Routine { name, span, inline, .. } = self.program.routines[id];
            let kind = if inline { "INLINE" } else { "granted by a region" };
            self.error(
                codes::RECURSION,
                span,
                format!("`{name}` is {kind}, so it may not call itself, directly or indirectly"),
            );
        }
    }
}

fn calls_itself<'c>(routine: RoutineId, callees: impl Fn(RoutineId) -> &'c [RoutineId]) -> bool {
    let (mut pending, mut seen) = (vec![routine], EntitySet::new());
    while let Some(caller) = pending.pop() {
        pending.extend(callees(caller).iter().filter(|&&callee| seen.insert(callee)));
    }
    seen.contains(routine)
}
