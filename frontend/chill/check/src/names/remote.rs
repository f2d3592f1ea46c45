//! Replacing remote constructs by the text that they designate (10.10.1).

use crate::checker::Checker;
use crate::codes;
use chill_source::{Diagnostic, FileId};
use chill_syntax::ast::{
    Context, Designator, ModulionForm, Piece, Remote, RemoteKind, Statement, StatementKind,
};

/// Pieces that each include the next several times would otherwise grow without useful limit.
const MOST_INCLUSIONS: usize = 100_000;

#[derive(Clone, Copy)]
pub(super) struct Included<'a> {
    pub statement: &'a Statement,
    /// The piece that it was fetched from, if it stands for a remote statement.
    pub piece: Option<FileId>,
}

impl<'a> Checker<'a> {
    pub(super) fn include_remote_pieces(
        &mut self,
        statements: Vec<&'a Statement>,
    ) -> Vec<Included<'a>> {
        let mut included = Vec::with_capacity(statements.len());
        for &statement in &statements {
            match &statement.kind {
                StatementKind::Remote(remote) if !self.excuse_absence(remote, &statements) => {
                    included.extend(self.remote_modulion(remote));
                }
                _ => included.push(Included { statement, piece: None }),
            }
        }
        included
    }

    /// A piece can be checked against a spec while the module that the spec describes is not at hand.
    fn excuse_absence(&mut self, remote: &Remote, siblings: &[&Statement]) -> bool {
        let Some(Err(cause)) = self.pieces.designated(&remote.designator) else { return false };
        let describes = |sibling: &&Statement| {
            let name = match &sibling.kind {
                StatementKind::Remote(spec) if spec.kind == RemoteKind::Spec => spec.name,
                StatementKind::Modulion(spec) if is_spec(spec.form) => spec.name,
                _ => return false,
            };
            name.map(|name| name.text) == remote.name.map(|name| name.text)
        };
        let excused = !self.options.whole_program
            && remote.kind == RemoteKind::Modulion
            && siblings.iter().any(describes);
        if excused {
            let message = format!("only the spec of this piece is used: {cause}");
            self.report(Diagnostic::warning(codes::ABSENT_PIECE, remote.designator.span, message));
        }
        excused
    }

    /// None also for a context module, which only has its piece checked.
    fn remote_modulion(&mut self, remote: &'a Remote) -> Option<Included<'a>> {
        let span = remote.designator.span;
        if remote.kind == RemoteKind::ContextModule {
            self.remote_contexts(&remote.designator);
            return None;
        }
        if self.pieces.designated(&remote.designator).is_none() {
            return self.fail(
                codes::PIECE,
                span,
                "this REMOTE has neither a file name nor a label to make one from",
            );
        }
        let (file, piece) = self.piece(&remote.designator)?;
        let wants_spec = remote.kind == RemoteKind::Spec;
        let (statement, modulion) = match &piece.statements[..] {
            [statement @ Statement { kind: StatementKind::Modulion(modulion), .. }]
                if is_spec(modulion.form) == wants_spec && piece.contexts.is_empty() =>
            {
                (statement, modulion)
            }
            statements
                if statements.iter().any(|each| matches!(each.kind, StatementKind::Error(_))) =>
            {
                return None;
            }
            _ => {
                let wanted =
                    if wants_spec { "spec module or spec region" } else { "module or region" };
                let message =
                    format!("`{}` must hold exactly one {wanted}", self.sources.name(file));
                self.error(codes::PIECE, span, message)
                    .hint("REMOTE fetches a module or region, and SPEC REMOTE a spec");
                self.names.incomplete = true;
                return None;
            }
        };
        if let Some(name) =
            modulion.name.filter(|name| remote.name.is_none_or(|label| label.text != name.text))
        {
            let message =
                format!("this must be labelled `{}`, as the piece that it fetches is", name.text);
            self.error(codes::PIECE, remote.name.map_or(span, |label| label.span), message)
                .related(name.span, "the piece's own label")
                .hint(format!("write `{}:` in front", name.text));
        }
        Some(Included { statement, piece: Some(file) })
    }

    /// The body of each context. That of a remote context joins the last one of its piece.
    pub(super) fn include_remote_contexts(
        &mut self,
        contexts: &'a [Context],
    ) -> Vec<Vec<&'a Statement>> {
        let mut bodies = Vec::new();
        for context in contexts {
            let mut fetched: Vec<Vec<_>> = match &context.remote {
                Some(designator) => self
                    .remote_contexts(designator)
                    .iter()
                    .map(|each| each.body.iter().collect())
                    .collect(),
                None => Vec::new(),
            };
            let mut last = fetched.pop().unwrap_or_default();
            last.extend(&context.body);
            bodies.extend(fetched);
            bodies.push(last);
        }
        bodies
    }

    /// An empty designator stands for the reaches that really surround the piece, so there is nothing to add.
    fn remote_contexts(&mut self, designator: &Designator) -> &'a [Context] {
        let Some((file, piece)) = self.piece(designator) else { return &[] };
        let contexts = &piece.contexts;
        if piece.statements.is_empty()
            && !contexts.is_empty()
            && contexts.iter().all(|each| each.remote.is_none())
        {
            return contexts;
        }
        let message = format!(
            "`{}` must hold only `CONTEXT ... FOR` lists, none of them remote",
            self.sources.name(file)
        );
        self.error(codes::PIECE, designator.span, message)
            .hint("put the module in a piece of its own");
        self.names.incomplete = true;
        &[]
    }

    /// None, and no error, for an empty designator.
    fn piece(&mut self, designator: &Designator) -> Option<(FileId, &'a Piece)> {
        let found = self.pieces.designated(designator)?;
        self.names.inclusions += 1;
        let problem = match found {
            Err(cause) => cause.to_owned(),
            Ok((file, _)) if file == designator.span.file || self.is_being_included(file) => {
                format!("`{}` would be a part of itself", self.sources.name(file))
            }
            Ok(_) if self.names.inclusions > MOST_INCLUSIONS => {
                format!("more than {MOST_INCLUSIONS} pieces are included")
            }
            Ok(found) => return Some(found),
        };
        self.names.incomplete = true;
        self.fail(codes::PIECE, designator.span, problem)
    }

    fn is_being_included(&self, file: FileId) -> bool {
        self.names.including.contains(&file) || self.pieces.roots.contains(&file)
    }
}

fn is_spec(form: ModulionForm) -> bool {
    matches!(form, ModulionForm::Spec | ModulionForm::SimpleSpec)
}
