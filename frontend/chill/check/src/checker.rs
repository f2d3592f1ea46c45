//! The state of one check, and the ways in which it reports.

use crate::dialects::{Dialects, OpenLoop};
use crate::generics::Generics;
use crate::modes::ModeTables;
use crate::names::{DefinitionId, Names, ReachId};
use crate::objects::Objects;
use crate::pieces::Pieces;
use crate::{Options, codes};
use chill_model::{Exception, Facts, LabelId, Modes, Program, RoutineId};
use chill_source::{Code, Diagnostic, SourceMap, Span};
use chill_syntax::ast::LetterCase;
use cranelift_entity::PrimaryMap;
use rustc_hash::FxHashMap;
use ustr::{Ustr, ustr};

/// Methods that return an `Option` have reported an error when they return `None`, unless they say otherwise.
pub(crate) struct Checker<'a> {
    pub sources: &'a SourceMap,
    pub pieces: &'a Pieces,
    pub options: &'a Options,
    pub program: Program,
    pub names: Names<'a>,
    pub tables: ModeTables<'a>,
    pub objects: Objects<'a>,
    pub generics: Generics<'a>,
    pub dialects: Dialects,
    pub routine_definitions: FxHashMap<RoutineId, DefinitionId>,
    pub labels: PrimaryMap<LabelId, ()>,
    pub at: Surroundings,
    /// How many definitions are being evaluated, one for the sake of another.
    pub depth: usize,
    pub diagnostics: Vec<Diagnostic>,
    /// The latest diagnostic that is not to be shown, for its maker to finish.
    unshown: Option<Diagnostic>,
}

/// What surrounds the construct that is being checked.
pub(crate) struct Surroundings {
    pub reach: ReachId,
    /// The handlers around it, and the exception list of its procedure. None stands for ELSE.
    pub handled: Vec<Option<Exception>>,
    /// The labelled constructs around it in its routine, innermost last.
    pub exits: Vec<Exit>,
    pub loops: Vec<OpenLoop>,
    /// Only a constant will do here.
    pub constant: bool,
    /// Where RETURN goes, if assertions follow the body of the procedure.
    pub epilogue: Option<LabelId>,
}

pub(crate) struct Exit {
    pub name: Ustr,
    pub definition: DefinitionId,
    /// Made by the first EXIT.
    pub label: Option<LabelId>,
}

impl Surroundings {
    pub fn of(reach: ReachId) -> Self {
        Self {
            reach,
            handled: Vec::new(),
            exits: Vec::new(),
            loops: Vec::new(),
            constant: false,
            epilogue: None,
        }
    }
}

impl<'a> Checker<'a> {
    pub fn new(
        sources: &'a SourceMap,
        pieces: &'a Pieces,
        options: &'a Options,
        diagnostics: Vec<Diagnostic>,
    ) -> Self {
        let program = Program {
            modes: Modes::new(options.pointer_bytes),
            routines: PrimaryMap::new(),
            variables: PrimaryMap::new(),
            signals: PrimaryMap::new(),
            regions: PrimaryMap::new(),
            successors: Default::default(),
            directed: Default::default(),
            modulions: Vec::new(),
            unchecked: Vec::new(),
            asks_for_copies: false,
        };
        let mut checker = Self {
            sources,
            pieces,
            options,
            program,
            names: Names::new(),
            tables: ModeTables::default(),
            objects: Objects::default(),
            generics: Generics::default(),
            dialects: Dialects::default(),
            unshown: None,
            routine_definitions: FxHashMap::default(),
            labels: PrimaryMap::new(),
            at: Surroundings::of(ReachId::OUTERMOST),
            depth: 0,
            diagnostics,
        };
        checker.define_predefined_names();
        checker.define_names_of_dialects();
        checker.names.incomplete = pieces.lacks_text;
        checker
    }

    pub fn program(&mut self) {
        self.outermost_process();
        self.finish_objects();
        self.note_successors();
        self.finish_modes();
        self.check_quasi_definitions();
        self.finish_hardware();
        self.check_recursion();
        self.finish_dialects();
    }

    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    pub fn modes(&self) -> &Modes {
        &self.program.modes
    }

    /// Checks something that stands in another reach, apart from whatever is being checked now.
    pub fn elsewhere<T>(&mut self, reach: ReachId, check: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.at, Surroundings::of(reach));
        let result = check(self);
        self.at = outer;
        result
    }

    /// Checks something in a reach that the current one directly encloses.
    pub fn within<T>(&mut self, reach: ReachId, check: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.at.reach, reach);
        let result = check(self);
        self.at.reach = outer;
        result
    }

    pub fn needing_constant<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.at.constant, true);
        let result = check(self);
        self.at.constant = outer;
        result
    }

    pub fn routine(&self) -> RoutineId {
        self.names.reaches[self.at.reach].routine
    }

    pub fn facts(&mut self) -> &mut Facts {
        let routine = self.routine();
        &mut self.program.routines[routine].facts
    }

    pub fn is_lower_case(&self, span: Span) -> bool {
        self.pieces.get(span.file).is_some_and(|piece| piece.case == LetterCase::Lower)
    }

    pub fn report(&mut self, mut diagnostic: Diagnostic) -> &mut Diagnostic {
        if self.place_in_instances(&mut diagnostic) {
            self.diagnostics.push_mut(diagnostic)
        } else {
            self.unshown.insert(diagnostic)
        }
    }

    pub fn error(&mut self, code: Code, span: Span, message: impl Into<String>) -> &mut Diagnostic {
        self.report(Diagnostic::error(code, span, message))
    }

    pub fn fail<T>(&mut self, code: Code, span: Span, message: impl Into<String>) -> Option<T> {
        self.error(code, span, message);
        None
    }

    /// Reports an error unless a condition holds.
    pub fn require(&mut self, holds: bool, code: Code, span: Span, message: &str) -> Option<()> {
        if holds { Some(()) } else { self.fail(code, span, message) }
    }

    /// A dynamic condition that cannot hold.
    pub fn must_fail(&mut self, exception: &str, span: Span, message: String) -> Option<()> {
        if self.at.constant {
            return self.fail(codes::CONSTANT_FAILS, span, message);
        }
        self.report(Diagnostic::warning(
            codes::MUST_FAIL,
            span,
            format!("{message}, so this causes {exception}"),
        ));
        Some(())
    }

    /// A condition that may be checked now or later (2.1.2): an error, unless the program expects the exception.
    pub fn fails_early(
        &mut self,
        code: Code,
        exception: &str,
        span: Span,
        message: String,
    ) -> Option<()> {
        let expected =
            self.at.handled.iter().any(|name| name.is_none_or(|name| name.0 == ustr(exception)));
        if expected && !self.at.constant {
            self.must_fail(exception, span, message)
        } else {
            self.fail(code, span, message)
        }
    }

    /// The text of a construct in backquotes, shortened to fit in a message.
    pub fn quote(&self, span: Span) -> String {
        const LONGEST: usize = 40;
        let words = self.sources.slice(span).split_whitespace().take(LONGEST);
        let text = words.collect::<Vec<_>>().join(" ");
        match text.char_indices().nth(LONGEST) {
            Some((end, _)) => format!("`{}...`", &text[..end]),
            None => format!("`{text}`"),
        }
    }
}

/// `1 value`, `2 values`.
pub(crate) fn counted(count: impl TryInto<u64>, noun: &str) -> String {
    match count.try_into().unwrap_or(u64::MAX) {
        1 => format!("1 {noun}"),
        count => format!("{count} {noun}s"),
    }
}

/// Unlike `collect`, this goes on after a failure, so that each item reports its own errors.
pub(crate) fn all<T>(items: impl IntoIterator<Item = Option<T>>) -> Option<Vec<T>> {
    let items: Vec<_> = items.into_iter().collect();
    items.into_iter().collect()
}

/// Checks a part that may be absent. None only if it is there and at fault.
pub(crate) fn optional<S, T>(
    part: Option<S>,
    check: impl FnOnce(S) -> Option<T>,
) -> Option<Option<T>> {
    part.map_or(Some(None), |part| check(part).map(Some))
}
