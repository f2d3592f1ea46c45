//! Blocks, modulions and handlers: going through the statements of a reach in order (8.2, 10.2, 10.6, 10.7).

use crate::checker::{Checker, Exit};
use crate::codes;
use crate::names::{Definition, DefinitionId, Group, Item, ModulionItem, ReachId, Source};
use crate::term::{Class, Operand, Regionality, Term};
use chill_model::*;
use chill_syntax::Rule;
use chill_syntax::ast::{self, Statement};
use rustc_hash::FxHashMap;

impl<'a> Checker<'a> {
    /// An action statement list, which is a block of its own unless it has been collected already.
    pub(super) fn block(&mut self, statements: &'a [Statement]) -> Block {
        let open = statements
            .first()
            .and_then(|first| self.names.open_lists.remove(&(self.at.reach, first.span)));
        match open {
            Some(items) => Block { actions: self.items(items), ..Block::default() },
            None => self.block_with(Group::Actions, |checker| checker.statements(statements)),
        }
    }

    pub(crate) fn block_with(
        &mut self,
        group: Group,
        actions: impl FnOnce(&mut Self) -> Vec<Action>,
    ) -> Block {
        let reach = self.names.new_reach(self.at.reach, group);
        let actions = self.within(reach, actions);
        self.finish_block(reach, actions)
    }

    pub(crate) fn finish_block(&mut self, reach: ReachId, actions: Vec<Action>) -> Block {
        Block { actions, ..std::mem::take(self.names.block_of(reach)) }
    }

    /// Statements of the current reach.
    pub(super) fn statements(&mut self, statements: &'a [Statement]) -> Vec<Action> {
        let items = self.collect(statements);
        self.items(items)
    }

    pub(crate) fn items(&mut self, items: Vec<Item<'a>>) -> Vec<Action> {
        // A module may use a name from its context before another module's turn has come.
        self.pair_contexts_of(&items);
        let mut actions = Vec::with_capacity(items.len());
        for item in items {
            match item {
                Item::Definitions(definitions) => {
                    definitions.into_iter().for_each(|definition| self.definition(definition))
                }
                Item::Declaration(declaration, definitions) => {
                    actions.extend(self.declaration(declaration, &definitions))
                }
                Item::Parameters(reach, items) => self.within(reach, |checker| {
                    checker.check_visibility();
                    checker.items(items);
                }),
                Item::Written(action) => actions.push(*action),
                Item::Modulion(modulion) => actions.extend(self.modulion(*modulion)),
                Item::Action(statement, label) => {
                    actions.extend(self.action_statement(statement, label))
                }
            }
        }
        actions
    }

    fn pair_contexts_of(&mut self, items: &[Item<'a>]) {
        for item in items {
            if let Item::Modulion(modulion) = item {
                self.pair_contexts(
                    &modulion.contexts.iter().map(|context| context.0).collect::<Vec<_>>(),
                );
            }
        }
    }

    fn definition(&mut self, definition: DefinitionId) {
        let Definition { name, source, .. } = self.names.definitions[definition];
        match (self.meaning(definition, name.span), source) {
            (_, Source::Moreta(id)) => self.check_moreta(id),
            (_, Source::Template(template)) => self.try_template(template),
            (Some(Term::Procedure(routine) | Term::Process(routine)), Source::Routine(_)) => {
                self.routine_definition(routine)
            }
            (Some(Term::Mode(mode)), Source::Mode { .. }) => {
                self.check_program_unit(name.span, mode)
            }
            _ => {}
        }
    }

    /// Only what is of a moreta mode may be defined or declared outside all modules (10.8).
    pub(super) fn check_program_unit(&mut self, span: chill_source::Span, mode: ModeId) {
        if self.names.reaches[self.at.reach].group == Group::Program
            && self.moreta_of(mode).is_none()
        {
            self.error(codes::MISPLACED, span, "a program consists of modules and regions")
                .hint("put this inside `name: MODULE ... END name;`");
        }
    }

    fn modulion(&mut self, item: ModulionItem<'a>) -> Vec<Action> {
        let ModulionItem { syntax, reach, label, contexts, items } = item;
        let group = self.names.reaches[reach].group;
        self.check_closing_name(syntax.name, syntax.closing_name);
        if let Some(name) = syntax.name.filter(|_| !group.is_quasi()) {
            let last = syntax.handler.as_ref().map(|handler| handler.span);
            let last = last.or(syntax.body.last().map(|statement| statement.span));
            self.program.modulions.push((name.text, name.span.to(last.unwrap_or(name.span))));
        }
        for (context, items) in contexts {
            self.within(context, |checker| {
                checker.check_visibility();
                checker.items(items)
            });
        }
        if let Some(handler) = syntax.handler.as_ref().filter(|_| group.is_quasi()) {
            self.error(codes::QUASI, handler.span, "a spec cannot have a handler");
        }
        // A block in the module is collected only now, and must not fetch the piece that it is in.
        self.names.including.push(syntax.heading.file);
        let actions = self.labelled(label, true, |checker| {
            checker.within(reach, |checker| {
                checker.check_visibility();
                checker.guarded(syntax.handler.as_ref(), |checker| checker.items(items))
            })
        });
        self.names.including.pop();
        match self.names.reaches[reach]
            .region
            .filter(|_| group.is_region() && !self.has(Rule::NoRegionality, syntax.heading))
        {
            _ if group.is_quasi() || actions.is_empty() => Vec::new(),
            Some(region) => vec![Action {
                kind: ActionKind::Critical { lock: Lock::Region(region), body: actions },
                span: syntax.heading,
            }],
            None => actions,
        }
    }

    /// Puts the places that GOTO and, if it is `bracketed`, EXIT lead to around a construct.
    pub(super) fn labelled(
        &mut self,
        label: Option<DefinitionId>,
        bracketed: bool,
        construct: impl FnOnce(&mut Self) -> Vec<Action>,
    ) -> Vec<Action> {
        let Some(definition) = label else { return construct(self) };
        let ast::Name { text: name, span } = self.names.definitions[definition].name;
        let Some(Term::Label(start)) = self.meaning(definition, span) else {
            return construct(self);
        };
        let mark = |label| Action { kind: ActionKind::Label(label), span };
        let mut actions = vec![mark(start)];
        self.at.exits.extend(bracketed.then_some(Exit { name, definition, label: None }));
        actions.extend(construct(self));
        if let Some(end) = self.at.exits.pop_if(|_| bracketed).and_then(|exit| exit.label) {
            self.names.block_of(self.at.reach).labels.push(end);
            actions.push(mark(end));
        }
        actions
    }

    /// Actions with the handler that is appended to them, if there is one.
    pub(crate) fn guarded(
        &mut self,
        handler: Option<&'a ast::Handler>,
        body: impl FnOnce(&mut Self) -> Vec<Action>,
    ) -> Vec<Action> {
        let Some(syntax) = handler else { return body(self) };
        let lists: Vec<Vec<_>> = syntax
            .alternatives
            .iter()
            .map(|(names, _)| names.iter().map(|&name| self.exception(name)).collect())
            .collect();
        let mut seen = FxHashMap::default();
        for (name, exception) in
            syntax.alternatives.iter().flat_map(|each| &each.0).zip(lists.iter().flatten())
        {
            if let Some(first) = seen.insert(exception, name.span) {
                self.error(
                    codes::REPEATED,
                    name.span,
                    format!("this handler names `{}` twice", name.text),
                )
                .related(first, "first named here");
            }
        }
        let outer = self.at.handled.len();
        self.at.handled.extend(
            lists
                .iter()
                .flatten()
                .copied()
                .map(Some)
                .chain(syntax.otherwise.as_ref().map(|_| None)),
        );
        let body = body(self);
        self.at.handled.truncate(outer);
        let alternatives = lists
            .into_iter()
            .zip(&syntax.alternatives)
            .map(|(list, (_, actions))| (list, self.block(actions)))
            .collect();
        let handler = Handler {
            alternatives,
            otherwise: syntax.otherwise.as_ref().map(|actions| self.block(actions)),
        };
        vec![Action { kind: ActionKind::Guarded { body, handler }, span: syntax.span }]
    }

    /// Defines a name that stands for what a variable holds, and cannot be assigned to.
    pub(crate) fn define_value_name(
        &mut self,
        name: ast::Name,
        mode: Option<ModeId>,
        class: Class,
    ) -> VariableId {
        let variable = self.new_variable(name, mode.unwrap_or(ModeId::ERROR), None, false);
        let contents = mode.and_then(|_| self.load(self.place_of(variable, Regionality::Extra)));
        self.define_as(
            name,
            Source::Implicit,
            contents.map(|contents| Term::Operand(Operand { class, ..contents })),
        );
        variable
    }
}
