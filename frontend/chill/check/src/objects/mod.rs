//! Moreta modes (3.15), which become structures and procedures.
//!
//! An object is a structure that starts with the number of its mode, and then has the fields of its base. A component
//! procedure takes the object as a first, hidden LOC parameter. The whole program is known, so a call that depends on
//! the object's mode goes through a generated CASE over the modes that it can have.

mod access;
mod activity;
mod assertion;
mod dispatch;
mod draft;
mod heading;
mod helper;
mod layout;
mod lifetime;
mod members;
mod rules;
mod storage;

pub(crate) use access::Method;

pub(crate) use draft::{Pen, block};

use crate::checker::Checker;
use crate::codes;
use crate::names::{DefinitionId, Item, ReachId, Source};
use crate::term::Term;
use chill_model::{ModeId, MoretaId, RoutineId, SignatureId};
use chill_syntax::ast::{self, ModeAttribute, ModulionKind, Name};
use cranelift_entity::{PrimaryMap, SecondaryMap};
use rustc_hash::FxHashMap;
use ustr::UstrSet;

#[derive(Default)]
pub(crate) struct Objects<'a> {
    pub modes: PrimaryMap<MoretaId, Moreta<'a>>,
    /// For the signature of a component procedure or process: its mode, and the signature as it is written.
    pub receivers: FxHashMap<SignatureId, (MoretaId, SignatureId)>,
    /// The components that each routine calls on its own object.
    pub own_calls: SecondaryMap<RoutineId, Vec<RoutineId>>,
    helpers: FxHashMap<helper::Helper, RoutineId>,
    /// Helpers that have been asked for, and have no body yet.
    unwritten: Vec<(helper::Helper, RoutineId)>,
}

pub(crate) struct Moreta<'a> {
    pub name: Name,
    pub definition: DefinitionId,
    pub spec: Part<'a>,
    pub body: Option<Part<'a>>,
    /// The names that the spec grants.
    pub public: UstrSet,
    bases: Progress<Bases>,
    layout: Progress<layout::Layout>,
}

/// The specification or the body of a moreta mode.
pub(crate) struct Part<'a> {
    pub syntax: &'a ast::Modulion,
    pub reach: ReachId,
    pub items: Vec<Item<'a>>,
    /// Constructors and destructors, which share the mode's name and so are not bound to it.
    pub specials: Vec<RoutineId>,
}

#[derive(Clone, Default)]
struct Bases {
    base: Option<MoretaId>,
    interfaces: Vec<MoretaId>,
}

enum Progress<T> {
    Pending,
    Active,
    Done(T),
}

impl<'a> Moreta<'a> {
    pub fn new(name: Name, definition: DefinitionId, spec: Part<'a>) -> Self {
        let (bases, layout) = (Progress::Pending, Progress::Pending);
        Self { name, definition, spec, body: None, public: UstrSet::default(), bases, layout }
    }

    pub fn kind(&self) -> ModulionKind {
        self.spec.syntax.kind
    }

    fn has(&self, attribute: ModeAttribute) -> bool {
        self.spec.syntax.attributes.iter().any(|each| each.0 == attribute)
    }

    fn is_abstract(&self) -> bool {
        self.kind() == ModulionKind::Interface || self.has(ModeAttribute::Abstract)
    }

    fn is_assignable(&self) -> bool {
        self.has(ModeAttribute::Assignable) && !self.is_abstract()
    }

    /// A region or task mode: calls from outside queue for it.
    fn is_exclusive(&self) -> bool {
        matches!(self.kind(), ModulionKind::Region | ModulionKind::Task)
    }

    fn parts(&self) -> impl Iterator<Item = &Part<'a>> {
        [&self.spec].into_iter().chain(&self.body)
    }
}

impl Bases {
    fn all(&self) -> impl Iterator<Item = MoretaId> {
        self.base.into_iter().chain(self.interfaces.iter().copied())
    }
}

impl<'a> Checker<'a> {
    /// None, and no error, for any other mode.
    pub(crate) fn moreta_of(&self, mode: ModeId) -> Option<MoretaId> {
        self.modes().moreta(mode)
    }

    /// The immediate base modes. Finding them also makes their names visible in this mode (10.1).
    fn bases(&mut self, id: MoretaId) -> Bases {
        let moreta = &mut self.objects.modes[id];
        let (name, syntax, reach) = (moreta.name, moreta.spec.syntax, moreta.spec.reach);
        match &moreta.bases {
            Progress::Done(bases) => return bases.clone(),
            Progress::Active => {
                self.error(
                    codes::CYCLE,
                    name.span,
                    format!("`{}` is derived from itself", name.text),
                )
                .hint("remove one BASED_ON");
                return Bases::default();
            }
            Progress::Pending => moreta.bases = Progress::Active,
        }
        let outside = self.names.reaches[reach].parent.unwrap_or(ReachId::OUTERMOST);
        let mut bases = Bases::default();
        let written =
            syntax.based_on.iter().map(|&name| (name, syntax.kind == ModulionKind::Interface));
        for (name, as_interface) in
            written.chain(syntax.implements.iter().map(|&name| (name, true)))
        {
            let base = self.nested(name.span, |checker| {
                checker.elsewhere(outside, |checker| checker.base_named(name, reach))
            });
            match base.filter(|&base| self.may_derive(id, base, name, as_interface, &bases)) {
                Some(base) if as_interface => bases.interfaces.push(base),
                Some(base) => bases.base = Some(base),
                None => self.names.incomplete = true,
            }
        }
        for base in bases.all() {
            self.names.inherit(reach, self.objects.modes[base].spec.reach);
        }
        self.objects.modes[id].bases = Progress::Done(bases.clone());
        bases
    }

    /// The mode that a name after BASED_ON or IMPLEMENTS denotes, with its own bases known.
    fn base_named(&mut self, name: Name, derived: ReachId) -> Option<MoretaId> {
        let id = match self
            .names
            .visible(self.at.reach, name.text)
            .map(|each| (each, self.names.definitions[each].source))
        {
            Some((definition, Source::Moreta(id))) => {
                self.names.definitions[definition].used = true;
                id
            }
            _ => match self.name(name, None)? {
                Term::Template(template) => self.instantiate_base(template, name, derived)?,
                term => {
                    let id = term
                        .mode()
                        .filter(|_| matches!(term, Term::Mode(_)))
                        .and_then(|mode| self.moreta_of(mode));
                    id.or_else(|| {
                        self.wrong_kind(
                            &term,
                            name.span,
                            "a module, region, task or interface mode",
                        )
                    })?
                }
            },
        };
        let cyclic = matches!(self.objects.modes[id].bases, Progress::Active);
        self.bases(id);
        self.names.alias(derived, name, self.objects.modes[id].definition);
        (!cyclic).then_some(id)
    }

    /// A mode and all that it is derived from: first itself, then the chain of its bases, then interfaces.
    fn lineage(&mut self, id: MoretaId) -> Vec<MoretaId> {
        let mut lineage: Vec<_> =
            std::iter::successors(Some(id), |&each| self.bases(each).base).collect();
        let mut next = 0;
        while let Some(&each) = lineage.get(next) {
            for interface in self.bases(each).interfaces {
                if !lineage.contains(&interface) {
                    lineage.push(interface);
                }
            }
            next += 1;
        }
        lineage
    }

    /// Whether the first mode is the second, or is derived from it (12.1.3.2).
    pub(crate) fn succeeds(&mut self, derived: MoretaId, base: MoretaId) -> bool {
        derived == base || self.lineage(derived).contains(&base)
    }

    /// Prepares a mode's reaches for anything in them to be evaluated.
    pub(crate) fn open_moreta(&mut self, id: MoretaId) {
        if matches!(self.objects.modes[id].bases, Progress::Pending) {
            self.bases(id);
        }
    }
}
