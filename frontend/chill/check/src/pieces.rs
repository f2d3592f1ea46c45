//! Reading and parsing the pieces of a program (10.10.1).

use crate::{Options, codes};
use chill_source::{Diagnostic, FileId, Loader, SourceMap, Span};
use chill_syntax::ast::{
    Action, ActionStatement, Context, Designator, DesignatorKind, Handler, Name, Piece,
};
use chill_syntax::ast::{DirectiveArgument, DirectiveKind};
use chill_syntax::ast::{ModulionForm, ModulionKind, Statement, StatementKind};
use chill_syntax::{Dialect, Form};
use rustc_hash::{FxHashMap, FxHashSet};
use std::path::Path;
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
    /// A seize file or a part that the preprocessor was to supply is missing.
    pub lacks_text: bool,
    pieces: FxHashMap<FileId, Piece>,
    /// For each file that has been read, the one that was parsed: itself, or its preprocessed text.
    parsed: FxHashMap<FileId, FileId>,
    /// By the place of the designator: the file, or why it cannot be read.
    designated: FxHashMap<Span, Result<FileId, String>>,
}

impl Pieces {
    pub fn load(
        roots: &[FileId],
        sources: &mut SourceMap,
        loader: &mut dyn Loader,
        options: &Options,
    ) -> (Self, Vec<Diagnostic>) {
        let mut reader = Reader {
            given: roots,
            sources,
            loader,
            options,
            loaded: Self::default(),
            diagnostics: Vec::new(),
        };
        roots.iter().for_each(|&root| reader.root(root, options.dialect));
        (reader.loaded, reader.diagnostics)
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
            Ok(file) => Ok((self.parsed[file], self.get(self.parsed[file])?)),
            Err(cause) => Err(cause),
        })
    }
}

struct Reader<'a> {
    /// The files that the user named.
    given: &'a [FileId],
    sources: &'a mut SourceMap,
    loader: &'a mut dyn Loader,
    options: &'a Options,
    loaded: Pieces,
    diagnostics: Vec<Diagnostic>,
}

impl Reader<'_> {
    /// Reads a file with all that it designates. The files that they seize from come before it in the program.
    fn root(&mut self, root: FileId, dialect: Dialect) {
        if self.loaded.parsed.contains_key(&root) {
            return;
        }
        let (mut queue, mut seized) = (vec![root], Vec::new());
        while let Some(file) = queue.pop() {
            if let Some(parsed) = self.loaded.parsed.get(&file) {
                self.loaded.roots.retain(|earlier| earlier != parsed);
                continue;
            }
            let (parsed, piece) = self.parse(file, dialect);
            let mut scan = Scan { requests: Vec::new(), found: &mut self.loaded };
            scan.statements(&piece.statements);
            scan.contexts(&piece.contexts);
            for (span, name) in scan.requests {
                let found = self.loader.load(&name, self.sources.origin(span).file, self.sources);
                queue.extend(found.as_ref().ok());
                self.loaded.designated.insert(span, found);
            }
            seized.extend(self.seize_files(&piece));
            self.loaded.parsed.insert(file, parsed);
            self.loaded.pieces.insert(parsed, piece);
        }
        for file in seized {
            self.root(
                file,
                if self.given.contains(&file) { self.options.dialect } else { Dialect::Gnu },
            );
        }
        self.loaded.roots.push(self.loaded.parsed[&root]);
    }

    fn parse(&mut self, mut file: FileId, dialect: Dialect) -> (FileId, Piece) {
        let dialect = chill_syntax::announced_dialect(self.sources.text(file)).unwrap_or(dialect);
        if dialect.has(Form::Preprocessor) {
            let (preprocessed, errors) = chill_syntax::preprocess(
                file,
                &self.options.definitions,
                self.sources,
                self.loader,
            );
            self.loaded.lacks_text |= !errors.is_empty();
            self.diagnostics.extend(errors);
            file = preprocessed;
        }
        let (piece, errors) = chill_syntax::parse(file, self.sources.text(file), dialect);
        self.diagnostics.extend(errors);
        (file, piece)
    }

    fn seize_files(&mut self, piece: &Piece) -> Vec<FileId> {
        let directives = piece.directives.iter().filter(|each| {
            matches!(each.kind, DirectiveKind::SeizeFile | DirectiveKind::RestrictedSeizeFile)
        });
        let names = directives.flat_map(|each| &each.arguments).filter_map(|&(argument, span)| {
            match argument {
                DirectiveArgument::Text(name) => Some((name, span)),
                _ => None,
            }
        });
        names.filter_map(|(name, span)| self.seize_file(&name, span)).collect()
    }

    /// The source that a grant file is made from, or failing that the grant file itself.
    fn seize_file(&mut self, name: &str, span: Span) -> Option<FileId> {
        let (path, from) = (Path::new(name), self.sources.origin(span).file);
        let mut causes = Vec::new();
        let mut load = |sources: &mut SourceMap, name: &str| {
            self.loader.load(name, from, sources).map_err(|cause| causes.push(cause)).ok()
        };
        let source = ["ch", "chl", "chill"].into_iter().find_map(|extension| {
            load(self.sources, &path.with_extension(extension).to_string_lossy())
        });
        let given = self
            .given
            .iter()
            .copied()
            .find(|&file| Path::new(self.sources.name(file)).file_stem() == path.file_stem());
        let found = source.or(given).or_else(|| load(self.sources, name));
        if found.is_none() {
            let message =
                format!("`{name}` has no source, and cannot be read itself: {}", causes[0]);
            self.diagnostics.push(Diagnostic::error(codes::PIECE, span, message));
            self.loaded.lacks_text = true;
        }
        found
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
