//! Reading and parsing the pieces of a program (10.10.1).

use chill_source::{Diagnostic, FileId, Loader, SourceMap, Span};
use chill_syntax::ast::{
    Action, ActionStatement, Context, Designator, DesignatorKind, Handler, Name, Piece,
};
use chill_syntax::ast::{ModulionForm, ModulionKind, Statement, StatementKind};
use rustc_hash::{FxHashMap, FxHashSet};
use ustr::UstrSet;

#[derive(Default)]
pub(crate) struct Pieces {
    /// The files given by the user, without those that another piece designates.
    pub roots: Vec<FileId>,
    /// Names in text that the parser skipped.
    pub skipped_names: UstrSet,
    /// What some piece has, which costs other programs nothing.
    pub has_templates: bool,
    pub has_invariants: bool,
    pub has_exclusive_modes: bool,
    /// Where the definitions of procedures and processes start.
    pub routine_labels: FxHashSet<(FileId, u32)>,
    pieces: FxHashMap<FileId, Piece>,
    /// By the place of the designator: the file, or why it cannot be read.
    designated: FxHashMap<Span, Result<FileId, String>>,
}

impl Pieces {
    pub fn load(
        roots: &[FileId],
        sources: &mut SourceMap,
        loader: &mut dyn Loader,
    ) -> (Self, Vec<Diagnostic>) {
        let mut loaded = Self::default();
        let mut diagnostics = Vec::new();
        for &root in roots {
            if loaded.pieces.contains_key(&root) {
                continue;
            }
            let mut queue = vec![root];
            while let Some(file) = queue.pop() {
                loaded.roots.retain(|&earlier| earlier != file);
                if loaded.pieces.contains_key(&file) {
                    continue;
                }
                let (piece, errors) = chill_syntax::parse(file, sources.text(file));
                diagnostics.extend(errors);
                let mut scan = Scan { requests: Vec::new(), found: &mut loaded };
                scan.statements(&piece.statements);
                scan.contexts(&piece.contexts);
                for (span, name) in scan.requests {
                    let found = loader.load(&name, file, sources);
                    queue.extend(found.as_ref().ok());
                    loaded.designated.insert(span, found);
                }
                loaded.pieces.insert(file, piece);
            }
            loaded.roots.push(root);
        }
        (loaded, diagnostics)
    }

    pub fn get(&self, file: FileId) -> Option<&Piece> {
        self.pieces.get(&file)
    }

    pub fn all(&self) -> impl Iterator<Item = &Piece> {
        self.pieces.values()
    }

    /// None if the designator is empty and no label says which file is meant.
    pub fn designated(&self, designator: &Designator) -> Option<Result<(FileId, &Piece), &str>> {
        Some(match self.designated.get(&designator.span)? {
            Ok(file) => Ok((*file, self.get(*file)?)),
            Err(cause) => Err(cause),
        })
    }
}

/// Finds the designators of a piece, wherever they are nested.
struct Scan<'a> {
    requests: Vec<(Span, String)>,
    found: &'a mut Pieces,
}

impl Scan<'_> {
    fn statements(&mut self, statements: &[Statement]) {
        for statement in statements {
            match &statement.kind {
                StatementKind::Remote(remote) => self.designator(&remote.designator, remote.name),
                StatementKind::Modulion(modulion) => {
                    self.found.has_templates |= modulion.generic.is_some();
                    self.found.has_invariants |= modulion.invariant.is_some();
                    self.found.has_exclusive_modes |=
                        matches!(modulion.kind, ModulionKind::Region | ModulionKind::Task)
                            && modulion.form == ModulionForm::Spec;
                    self.contexts(&modulion.contexts);
                    self.statements(&modulion.body);
                    self.handler(modulion.handler.as_ref());
                }
                StatementKind::Routine(routine) => {
                    self.found.has_templates |= routine.generic.is_some();
                    self.found
                        .routine_labels
                        .insert((routine.name.span.file, routine.name.span.start));
                    self.statements(&routine.body);
                    self.handler(routine.handler.as_ref());
                }
                StatementKind::Declarations(declarations) => {
                    declarations.iter().for_each(|each| self.handler(each.handler.as_ref()));
                    let initializations =
                        declarations.iter().filter_map(|each| each.initialization.as_ref());
                    initializations
                        .for_each(|initialization| self.handler(initialization.handler.as_ref()));
                }
                StatementKind::Action(action) => self.action(action),
                StatementKind::Error(names) => {
                    self.found.skipped_names.extend(names.iter().map(|name| name.text))
                }
                _ => {}
            }
        }
    }

    fn action(&mut self, statement: &ActionStatement) {
        let lists: Vec<&Vec<Statement>> = match &statement.action {
            Action::If { branches, otherwise } => {
                branches.iter().map(|branch| &branch.1).chain(otherwise).collect()
            }
            Action::Case(case) => {
                case.alternatives.iter().map(|each| &each.1).chain(&case.otherwise).collect()
            }
            Action::Do { body, .. } | Action::Begin(body) | Action::Cycle { body, .. } => {
                vec![body]
            }
            Action::DelayCase { alternatives, .. } => {
                alternatives.iter().map(|each| &each.body).collect()
            }
            Action::ReceiveCase { alternatives, otherwise, .. } => {
                alternatives.iter().map(|each| &each.body).chain(otherwise).collect()
            }
            Action::Timed { body, timeout, .. } => vec![body, timeout],
            _ => Vec::new(),
        };
        lists.into_iter().for_each(|list| self.statements(list));
        self.handler(statement.handler.as_ref());
    }

    fn handler(&mut self, handler: Option<&Handler>) {
        let Some(handler) = handler else { return };
        let lists = handler.alternatives.iter().map(|each| &each.1).chain(&handler.otherwise);
        lists.for_each(|list| self.statements(list));
    }

    fn contexts(&mut self, contexts: &[Context]) {
        for context in contexts {
            if let Some(designator) = &context.remote {
                self.designator(designator, None);
            }
            self.statements(&context.body);
        }
    }

    fn designator(&mut self, designator: &Designator, label: Option<Name>) {
        let file = match (&designator.kind, &label) {
            (DesignatorKind::File(file), _) => file.clone(),
            (DesignatorKind::Name(text), _) | (DesignatorKind::Empty, Some(Name { text, .. })) => {
                format!("{text}.ch")
            }
            (DesignatorKind::Empty, None) => return,
        };
        self.requests.push((designator.span, file));
    }
}
