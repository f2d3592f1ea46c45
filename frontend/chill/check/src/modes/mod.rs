//! From the syntax of a mode to the mode itself (clause 3).

mod composite;
mod describe;
mod mapping;
mod relation;
mod scalar;
mod signature;
mod structure;

pub(crate) use relation::Relation;

use crate::checker::Checker;
use crate::codes;
use crate::names::{DefinitionId, ReachId};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{self, Argument};
use chill_syntax::{Form, Rule};
use rustc_hash::{FxHashMap, FxHashSet};
use ustr::ustr;

/// The greatest size of a location or value.
const MOST_BYTES: u64 = 1 << 30;

#[derive(Default)]
pub(crate) struct ModeTables<'a> {
    /// The definition that each novelty comes from.
    pub novelties: FxHashMap<Novelty, DefinitionId>,
    /// For a quasi novelty, the real one that it is bound to (12.1.2.11).
    pub bound_novelties: FxHashMap<Novelty, Novelty>,
    /// What waits to be evaluated until it is needed, because it may lead back to a mode that is being defined.
    referents: FxHashMap<Referent, Deferred<&'a ast::Mode>>,
    signatures: FxHashMap<SignatureId, Deferred<&'a ast::Signature>>,
    rows: FxHashSet<Referent>,
    /// The signatures of components that have not been given their object yet.
    without_object: FxHashSet<SignatureId>,
    /// Where the names are defined that say READ themselves.
    read_only_names: FxHashSet<Option<Span>>,
    pub defining_modes: FxHashMap<ModeId, ModeId>,
    read_only: FxHashMap<ModeId, ModeId>,
    references: FxHashMap<ModeId, ModeId>,
    strings: FxHashMap<StringMode, ModeId>,
}

#[derive(Clone, Copy)]
struct Deferred<T> {
    reach: ReachId,
    syntax: T,
}

impl<'a> Checker<'a> {
    pub(crate) fn mode(&mut self, syntax: &'a ast::Mode) -> Option<ModeId> {
        let mode = self.needing_constant(|checker| checker.unqualified_mode(syntax))?;
        Some(if syntax.read { self.read_only(mode) } else { mode })
    }

    /// Stands the error mode in for one that is at fault, so that what contains it can still be checked.
    pub(crate) fn mode_or_error(&mut self, syntax: &'a ast::Mode) -> ModeId {
        self.mode(syntax).unwrap_or(ModeId::ERROR)
    }

    /// None for the error mode, whose cause has been reported.
    pub(crate) fn sound(&self, mode: ModeId) -> Option<ModeId> {
        (mode != ModeId::ERROR).then_some(mode)
    }

    fn unqualified_mode(&mut self, syntax: &'a ast::Mode) -> Option<ModeId> {
        use ast::ModeKind as Syntax;
        let kind = match &syntax.kind {
            Syntax::Error => return None,
            Syntax::Named(name) => return self.mode_name(*name),
            Syntax::Parameterized { name, arguments } => {
                let origin = self.mode_name(*name)?;
                return self.parameterized_mode(origin, arguments, syntax.span);
            }
            Syntax::Range { lower, upper, digits } => {
                return self.range_mode(lower, upper, digits.as_deref(), syntax.span);
            }
            Syntax::Bin(bits) => return self.bin_mode(bits),
            Syntax::Array { indexes, element, layouts } => {
                return self.array_mode(indexes, element, layouts);
            }
            Syntax::Text { wide, length, index, dynamic } => {
                let element = if *wide { StringElement::WideChar } else { StringElement::Char };
                let (length, index) =
                    (self.string_length(length), self.file_index(index.as_deref()));
                return Some(self.text_mode(element, length?, index?, *dynamic));
            }
            Syntax::Set(elements) => self.set_mode(elements)?,
            Syntax::Powerset(member) => ModeKind::Powerset {
                member: self.discrete_mode(member, "the members of a powerset")?,
            },
            Syntax::Ref(inner) => ModeKind::Ref(self.defer_referent(inner, false)),
            Syntax::Row(inner) => ModeKind::Row(self.defer_referent(inner, true)),
            Syntax::Procedure(signature) => ModeKind::Procedure(self.defer_signature(signature)),
            Syntax::Event { length } => {
                ModeKind::Event { length: self.capacity(length.as_deref(), 1, "an event")? }
            }
            Syntax::Buffer { length, element } => {
                let (length, element) = (
                    self.capacity(length.as_deref(), 0, "a buffer"),
                    self.value_mode(element, "a buffer"),
                );
                ModeKind::Buffer { length: length?, element: element? }
            }
            Syntax::Access { index, record, dynamic } => {
                self.access_mode(index.as_deref(), record.as_deref(), *dynamic, syntax.span)?
            }
            Syntax::String { element, length, varying } => {
                let element = match element {
                    ast::StringElement::Bools => StringElement::Bool,
                    ast::StringElement::Chars => StringElement::Char,
                    ast::StringElement::Wchars => StringElement::WideChar,
                };
                let length = self.string_length(length)?;
                let is_short =
                    length <= u16::MAX.into() && self.has(Rule::ShortLengths, syntax.span);
                ModeKind::String(StringMode {
                    element,
                    length,
                    varying: *varying,
                    short_length: *varying && is_short,
                })
            }
            Syntax::Struct(fields) => self.structure_mode(fields)?,
        };
        Some(self.program.modes.add(kind))
    }

    /// `name (arguments)`, with literal arguments.
    pub(crate) fn parameterized_mode(
        &mut self,
        origin: ModeId,
        arguments: &'a [Argument],
        span: Span,
    ) -> Option<ModeId> {
        match (&self.modes()[origin].kind, arguments) {
            (ModeKind::Discrete(_), [Argument::Range(lower, upper)]) => {
                self.discrete_range(Some(origin), lower, upper)
            }
            (ModeKind::Float(_), [Argument::Range(lower, upper)]) => {
                self.named_float_range(origin, lower, upper)
            }
            (ModeKind::String(_) | ModeKind::Array(_) | ModeKind::Struct { .. }, _) => {
                let parameters = self.mode_parameters(origin, arguments, span)?;
                let values = parameters.iter().map(|parameter| self.literal_value(parameter));
                let values = crate::checker::all(values.collect::<Vec<_>>())?;
                self.with_parameters(origin, &values, span)
            }
            (_, [Argument::Single(_)])
                if origin == ModeId::CHAR && !self.has(Form::CharString, span) =>
            {
                self.admit(Form::CharString, span).and(None)
            }
            (ModeKind::Discrete(_) | ModeKind::Float(_), _) => {
                let message = format!(
                    "a range of {} needs a lower and an upper bound",
                    self.describe(origin)
                );
                let hint = if origin == ModeId::CHAR {
                    "a string of characters is `CHARS (length)`"
                } else {
                    "write `(lower : upper)`"
                };
                self.error(codes::PARAMETERIZED, span, message).hint(hint);
                None
            }
            _ => self.fail(
                codes::PARAMETERIZED,
                span,
                format!("{} takes no parameters", self.describe(origin)),
            ),
        }
    }

    pub(crate) fn discrete_mode(&mut self, syntax: &'a ast::Mode, role: &str) -> Option<ModeId> {
        let mode = self.mode(syntax)?;
        if self.modes().discrete(mode).is_some() {
            return Some(mode);
        }
        let message = format!("{role} must have a discrete mode, not {}", self.describe(mode));
        self.error_about(codes::COMPONENT_MODE, syntax.span, message, &[mode])
            .hint("use an integer, BOOL, character, set or range mode");
        None
    }

    /// A mode whose values are to be carried by something.
    pub(crate) fn value_mode(&mut self, syntax: &'a ast::Mode, carrier: &str) -> Option<ModeId> {
        let mode = self.mode(syntax)?;
        if self.modes()[mode].properties.non_value {
            let message = format!("{carrier} carries values, and {} has none", self.describe(mode));
            self.error_about(codes::NON_VALUE, syntax.span, message, &[mode]);
            return None;
        }
        self.storable(mode, syntax.span)
    }

    /// A mode of any size may be defined, but not every one can have a location or a value.
    pub(crate) fn storable(&mut self, mode: ModeId, span: Span) -> Option<ModeId> {
        self.require_whole(mode, span)?;
        if self.modes()[mode].size.bytes <= MOST_BYTES || self.modes()[mode].dynamic {
            return Some(mode);
        }
        self.fail(
            codes::LIMIT,
            span,
            format!("{} takes more than the 1 GiB that one location may have", self.describe(mode)),
        )
    }

    /// A mode that says all about a location, as an abstract mode or a generic ANY does not.
    pub(crate) fn require_whole(&mut self, mode: ModeId, span: Span) -> Option<()> {
        self.require_concrete(mode, span).and(self.require_known(mode, span))
    }

    fn capacity(
        &mut self,
        length: Option<&'a ast::Expression>,
        least: u64,
        of: &str,
    ) -> Option<Option<u64>> {
        let Some(length) = length else { return Some(None) };
        self.natural(length, least..=i32::MAX as u64, &format!("the length of {of}")).map(Some)
    }

    fn defer_referent(&mut self, syntax: &'a ast::Mode, row: bool) -> Referent {
        let referent = self.program.modes.new_referent(ModeId::ERROR);
        self.tables.referents.insert(referent, Deferred { reach: self.at.reach, syntax });
        if row {
            self.tables.rows.insert(referent);
        }
        referent
    }

    /// The mode that a reference or row refers to; the error mode if that is at fault.
    pub(crate) fn referent(&mut self, referent: Referent) -> ModeId {
        if let Some(Deferred { reach, syntax }) = self.tables.referents.remove(&referent) {
            let mut mode = self.elsewhere(reach, |checker| checker.mode(syntax));
            if self.tables.rows.contains(&referent) {
                mode = mode.and_then(|mode| self.parameterizable(mode, syntax.span, "ROW"));
            }
            self.program.modes.set_referent(referent, mode.unwrap_or(ModeId::ERROR));
        }
        self.modes().referent(referent)
    }

    /// Evaluates what nothing has needed so far.
    pub(crate) fn finish_modes(&mut self) {
        while !(self.tables.referents.is_empty()
            && self.tables.signatures.is_empty()
            && self.tables.without_object.is_empty())
        {
            let referents: Vec<_> = self.tables.referents.keys().copied().collect();
            let signatures: Vec<_> =
                self.tables.signatures.keys().chain(&self.tables.without_object).copied().collect();
            for referent in referents {
                self.referent(referent);
            }
            for signature in signatures {
                self.signature(signature);
            }
        }
    }

    /// The mode that a name gets from its definition (3.2.2, 3.2.3).
    pub(crate) fn named_mode(
        &mut self,
        defining: ModeId,
        definition: DefinitionId,
        new: bool,
    ) -> ModeId {
        let ast::Name { text, span } = self.names.definitions[definition].name;
        let modes = &mut self.program.modes;
        self.tables.read_only_names.extend(modes[defining].read_only.then_some(Some(span)));
        let novelty = new.then(|| modes.new_novelty());
        self.tables.novelties.extend(novelty.map(|novelty| (novelty, definition)));
        let rename = |mode: &mut Mode, text| {
            mode.name = Some(ModeName { text, definition: Some(span) });
            mode.novelty = novelty.or(mode.novelty);
        };
        let root = modes.root(defining);
        let parent = (new && root != defining)
            .then(|| modes.derive(root, |mode| rename(mode, ustr(&format!("&{text}")))));
        let named = modes.derive(defining, |mode| {
            rename(mode, text);
            if let ModeKind::Discrete(Discrete { parent: own, .. })
            | ModeKind::Float(Float { parent: own, .. }) = &mut mode.kind
            {
                *own = parent.or(*own);
            }
        });
        self.tables.defining_modes.insert(named, defining);
        named
    }

    pub(crate) fn read_only(&mut self, mode: ModeId) -> ModeId {
        if self.modes()[mode].read_only {
            return mode;
        }
        let modes = &mut self.program.modes;
        *self
            .tables
            .read_only
            .entry(mode)
            .or_insert_with(|| modes.derive(mode, |mode| mode.read_only = true))
    }

    /// The mode of an element or field, which is read-only if the whole is (3.3).
    pub(crate) fn component(&mut self, whole: ModeId, part: ModeId) -> ModeId {
        if self.modes()[whole].read_only { self.read_only(part) } else { part }
    }

    /// How a value of the reference class of a mode is represented.
    pub(crate) fn reference_to(&mut self, mode: ModeId) -> ModeId {
        let modes = &mut self.program.modes;
        *self.tables.references.entry(mode).or_insert_with(|| {
            let referent = modes.new_referent(mode);
            modes.add(if modes[mode].dynamic {
                ModeKind::Row(referent)
            } else {
                ModeKind::Ref(referent)
            })
        })
    }

    pub(crate) fn fixed_string(&mut self, element: StringElement, length: u64) -> ModeId {
        let (string, modes) = (
            StringMode { element, length, varying: false, short_length: false },
            &mut self.program.modes,
        );
        *self.tables.strings.entry(string).or_insert_with(|| modes.add(ModeKind::String(string)))
    }
}
