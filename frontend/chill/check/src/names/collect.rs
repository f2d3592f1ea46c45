//! Entering the definitions of a reach, and of the modulions in it, before any of them is evaluated.

use super::remote::Included;
use super::{Binding, Definition, DefinitionId, Group, ReachId, Source, State};
use crate::checker::Checker;
use crate::codes;
use crate::term::Term;
use chill_model::LabelId;
use chill_syntax::Rule;
use chill_syntax::ast::{self, ModulionForm, ModulionKind, Name, Statement, StatementKind};
use ustr::{UstrMap, ustr};

/// A statement with the definitions that it made. The same text may be collected into several reaches.
#[derive(Clone)]
pub(crate) enum Item<'a> {
    /// Of modes, synonyms, signals, procedures or processes.
    Definitions(Vec<DefinitionId>),
    Declaration(&'a ast::Declaration, Vec<DefinitionId>),
    Modulion(Box<ModulionItem<'a>>),
    Action(&'a ast::ActionStatement, Option<DefinitionId>),
    /// The actual or formal parameters of an instance.
    Parameters(ReachId, Vec<Item<'a>>),
    /// An action that the compiler has written.
    Written(Box<chill_model::Action>),
}

impl Item<'_> {
    pub fn definitions(&self) -> &[DefinitionId] {
        match self {
            Self::Definitions(definitions) | Self::Declaration(_, definitions) => definitions,
            _ => &[],
        }
    }
}

#[derive(Clone)]
pub(crate) struct ModulionItem<'a> {
    pub syntax: &'a ast::Modulion,
    pub reach: ReachId,
    pub label: Option<DefinitionId>,
    pub contexts: Vec<(ReachId, Vec<Item<'a>>)>,
    pub items: Vec<Item<'a>>,
}

impl<'a> Checker<'a> {
    /// Collects statements into the current reach.
    pub(crate) fn collect(
        &mut self,
        statements: impl IntoIterator<Item = &'a Statement>,
    ) -> Vec<Item<'a>> {
        let statements = self.include_remote_pieces(statements.into_iter().collect());
        self.check_placement(statements.iter().map(|included| included.statement));
        // Each is collected before what may need it. Of those that are moved up, none has actions to keep in order.
        let mut ordered: Vec<_> = statements.iter().collect();
        ordered.sort_by_key(|included| precedence(included.statement));
        let mut items = Vec::new();
        let mut spec_reaches = UstrMap::default();
        for &Included { statement, piece } in ordered {
            self.names.including.extend(piece);
            if !self.collect_template(statement, &mut items) {
                self.collect_statement(statement, &mut spec_reaches, &mut items);
            }
            if piece.is_some() {
                self.names.including.pop();
            }
        }
        // Grants come last, since they may name what is defined after them.
        for included in &statements {
            if let StatementKind::Grant { windows, friends } = &included.statement.kind {
                windows.iter().for_each(|window| self.grant(window, friends));
            }
        }
        items
    }

    fn collect_statement(
        &mut self,
        statement: &'a Statement,
        specs: &mut UstrMap<ReachId>,
        items: &mut Vec<Item<'a>>,
    ) {
        let mut defined = Vec::new();
        match &statement.kind {
            StatementKind::Declarations(declarations) => {
                for declaration in declarations {
                    let source = match declaration.storage {
                        ast::Storage::Based(None) => {
                            Source::Mode { new: false, mode: &declaration.mode }
                        }
                        _ => Source::Declaration(declaration),
                    };
                    let definitions = self.define_all(&declaration.names, source);
                    items.push(Item::Declaration(declaration, definitions));
                }
            }
            StatementKind::Modes { new, definitions } => {
                for ast::ModeDefinition { names, mode } in definitions {
                    defined.extend(self.define_all(names, Source::Mode { new: *new, mode }));
                }
            }
            StatementKind::Synonyms(synonyms) => {
                defined.extend(
                    synonyms
                        .iter()
                        .flat_map(|each| self.define_all(&each.names, Source::Synonym(each))),
                );
            }
            StatementKind::Signals(signals) => {
                defined.extend(
                    signals.iter().map(|signal| self.define(signal.name, Source::Signal(signal))),
                );
            }
            StatementKind::Routine(routine) => {
                let definition = self.collect_special(routine).unwrap_or_else(|| {
                    let definition = self.define(routine.name, Source::Routine(routine));
                    let procedure = self.declare_routine(definition, routine);
                    self.declare_entries(procedure, routine);
                    definition
                });
                defined.push(definition);
            }
            StatementKind::Seize(windows) => windows.iter().for_each(|window| self.seize(window)),
            StatementKind::Instantiation(instantiation) => {
                items.extend(self.instantiate(instantiation))
            }
            StatementKind::Modulion(modulion) if modulion.defines_mode.is_some() => {
                defined.extend(self.collect_moreta(modulion))
            }
            StatementKind::Modulion(modulion) => items.push(Item::Modulion(Box::new(
                self.collect_modulion(modulion, modulion.name, self.at.reach, specs),
            ))),
            StatementKind::Action(action) => {
                let label = action.label.map(|label| match action.action {
                    ast::Action::Entry => self.nameless_label(label, Source::Label),
                    _ => self.define_label(label, Source::Label),
                });
                self.collect_open_lists(action);
                items.push(Item::Action(action, label));
            }
            StatementKind::Grant { .. } | StatementKind::Remote(_) | StatementKind::Error(_) => {}
        }
        if !defined.is_empty() {
            items.push(Item::Definitions(defined));
        }
    }

    /// Where action lists are not blocks, their labels and modules belong to the current reach (V.21).
    fn collect_open_lists(&mut self, statement: &'a ast::ActionStatement) {
        let lists: Vec<&Vec<Statement>> = match &statement.action {
            _ if !self.has(Rule::OpenActionLists, statement.span) => return,
            ast::Action::If { branches, otherwise } => {
                branches.iter().map(|each| &each.1).chain(otherwise).collect()
            }
            ast::Action::Case(case) => {
                case.alternatives.iter().map(|each| &each.1).chain(&case.otherwise).collect()
            }
            ast::Action::DelayCase { alternatives, .. } => {
                alternatives.iter().map(|each| &each.body).collect()
            }
            _ => return,
        };
        for list in lists.into_iter().filter(|list| !list.is_empty()) {
            let items = self.collect(list);
            self.names.open_lists.insert((self.at.reach, list[0].span), items);
        }
    }

    /// The parts of a generic module or region, as an instance in the current reach.
    pub(crate) fn collect_modulion_instance(
        &mut self,
        parts: impl Iterator<Item = &'a ast::Modulion>,
        name: Name,
        formals: ReachId,
    ) -> Vec<Item<'a>> {
        let mut specs = UstrMap::default();
        parts
            .map(|part| {
                Item::Modulion(Box::new(self.collect_modulion(
                    part,
                    Some(name),
                    formals,
                    &mut specs,
                )))
            })
            .collect()
    }

    /// It is named in the current reach and grants to it, but seizes from `outside`.
    fn collect_modulion(
        &mut self,
        syntax: &'a ast::Modulion,
        name: Option<Name>,
        outside: ReachId,
        specs: &mut UstrMap<ReachId>,
    ) -> ModulionItem<'a> {
        let group = group_of(syntax);
        let contexts = self.collect_contexts(&syntax.contexts);
        let reach = self.names.new_reach(outside, group);
        let spec = match name {
            Some(name) if group.is_quasi() => {
                specs.insert(name.text, reach);
                None
            }
            None if syntax.form == ModulionForm::Spec => self.fail(
                codes::QUASI,
                syntax.heading,
                "this spec needs a name, which its body repeats",
            ),
            name => {
                self.spec_of(syntax, reach, name.and_then(|name| specs.get(&name.text).copied()))
            }
        };
        if group.is_region() {
            let name = name.map_or(ustr("REGION"), |name| name.text);
            let shared = spec.and_then(|spec| self.names.reaches[spec].region);
            self.names.reaches[reach].region =
                Some(shared.unwrap_or_else(|| self.program.regions.push(name)));
        }
        // A context with no text stands for whatever really surrounds the modulion.
        let context = contexts.last().map(|context| context.0);
        let described = !contexts.is_empty() && syntax.contexts.iter().all(has_text);
        let modulion = super::Modulion {
            name,
            context,
            described,
            spec,
            destination: (outside != self.at.reach).then_some(self.at.reach),
            ..Default::default()
        };
        self.names.reaches[reach].modulion = Some(Box::new(modulion));
        if self.has(Rule::IgnoredCase, syntax.heading) {
            self.names.caseless.insert(reach);
        }
        self.inherit_formals(reach);
        self.refuse_moreta_features(syntax);
        let label = name.filter(|_| !group.is_quasi()).map(|name| match syntax.kind {
            // GNU CHILL compiles files apart, so the names of their modules never meet.
            _ if self.has(Rule::GnuLeniency, name.span) => {
                self.nameless_label(name, Source::Modulion)
            }
            ModulionKind::Module => self.define_label(name, Source::Modulion),
            _ => self.define_as(name, Source::Modulion, Some(Term::Region)),
        });
        let items = self.within(reach, |checker| checker.collect(&syntax.body));
        if let Some(spec) = spec {
            self.pair_with_spec(reach, spec);
        }
        ModulionItem { syntax, reach, label, contexts, items }
    }

    /// The spec that a body inherits its names from (10.10.2), given the spec of the same name beside it.
    fn spec_of(
        &mut self,
        syntax: &ast::Modulion,
        reach: ReachId,
        namesake: Option<ReachId>,
    ) -> Option<ReachId> {
        if let Some(spec) = namesake.and_then(|spec| self.names.reaches[spec].modulion.as_mut()) {
            spec.body = Some(reach);
        }
        if syntax.form != ModulionForm::Body {
            return None;
        }
        let wanted = Group::Modulion(syntax.kind, ModulionForm::Spec);
        namesake.filter(|&spec| self.names.reaches[spec].group == wanted).or_else(|| {
            let word = if wanted.is_region() { "REGION" } else { "MODULE" };
            let message = format!("this {word} BODY has no {word} SPEC of the same name beside it");
            self.error(codes::QUASI, syntax.heading, message)
                .hint("add the spec, or leave out the word BODY");
            None
        })
    }

    fn collect_contexts(&mut self, contexts: &'a [ast::Context]) -> Vec<(ReachId, Vec<Item<'a>>)> {
        let mut collected: Vec<(ReachId, Vec<Item<'a>>)> = Vec::new();
        for body in self.include_remote_contexts(contexts) {
            let reach = self.names.new_reach(ReachId::OUTERMOST, Group::Context);
            self.names.reaches[reach].parent = collected.last().map(|previous| previous.0);
            collected.push((reach, self.within(reach, |checker| checker.collect(body))));
        }
        collected
    }

    fn define_all(&mut self, names: &[Name], source: Source<'a>) -> Vec<DefinitionId> {
        names.iter().map(|&name| self.define(name, source)).collect()
    }

    fn define_label(&mut self, name: Name, source: Source<'a>) -> DefinitionId {
        let label = self.new_label();
        self.define_as(name, source, Some(Term::Label(label)))
    }

    /// A label in the current block.
    pub(crate) fn new_label(&mut self) -> LabelId {
        let label = self.labels.push(());
        self.names.block_of(self.at.reach).labels.push(label);
        label
    }

    /// Defines a name whose meaning is known already, or is None because of an error.
    pub(crate) fn define_as(
        &mut self,
        name: Name,
        source: Source<'a>,
        meaning: Option<Term>,
    ) -> DefinitionId {
        let definition = self.define(name, source);
        self.names.definitions[definition].state = State::Done(meaning);
        definition
    }

    pub(crate) fn define(&mut self, name: Name, source: Source<'a>) -> DefinitionId {
        let definition = self.unbound_definition(name, source);
        self.bind(
            self.at.reach,
            name.text,
            Binding { definition, granted_by: None, span: name.span },
        );
        definition
    }

    pub(crate) fn unbound_definition(&mut self, name: Name, source: Source<'a>) -> DefinitionId {
        let reach = self.at.reach;
        // In a MODULE SPEC or REGION SPEC only declarations and routines are quasi (10.2).
        let quasi = self
            .names
            .surrounding(reach)
            .map(|reach| self.names.reaches[reach].group)
            .take_while(|group| group.is_quasi())
            .any(|group| {
                !matches!(group, Group::Modulion(_, ModulionForm::Spec))
                    || matches!(source, Source::Declaration(_) | Source::Routine(_))
            });
        let state = State::Pending;
        let definition = Definition {
            name,
            reach,
            source,
            state,
            used: false,
            granted: matches!(
                self.names.reaches[reach].group,
                Group::Moreta(ModulionKind::Interface, _)
            ),
            quasi,
            real: None,
        };
        let definition = self.names.definitions.push(definition);
        self.note_set_elements(definition);
        definition
    }
}

fn group_of(modulion: &ast::Modulion) -> Group {
    Group::Modulion(modulion.kind, modulion.form)
}

fn has_text(context: &ast::Context) -> bool {
    !matches!(context.remote, Some(ast::Designator { kind: ast::DesignatorKind::Empty, .. }))
}

/// An instance needs its template, which may be seized, and a body needs its spec.
fn precedence(statement: &Statement) -> u8 {
    match &statement.kind {
        StatementKind::Seize(_) => 0,
        StatementKind::Routine(routine) if routine.generic.is_some() => 0,
        StatementKind::Modulion(modulion) => match modulion.form {
            ModulionForm::Spec | ModulionForm::SimpleSpec => 0,
            ModulionForm::Plain if modulion.generic.is_some() => 0,
            ModulionForm::Body if modulion.generic.is_some() || modulion.defines_mode.is_some() => {
                1
            }
            _ => 2,
        },
        _ => 2,
    }
}
