//! Reaches, the definitions in them, and which of those a name is bound to (10.2, 12.2).
//!
//! Grants are copied outwards as each modulion is collected. Seizes are followed on demand, so SEIZE ALL costs nothing.

mod binding;
mod collect;
mod elements;
mod friends;
mod lookup;
mod old;
mod placement;
mod predefined;
mod remote;
mod suggest;
mod visibility;

pub(crate) use collect::{Item, ModulionItem};
pub(crate) use placement::Group;
pub(crate) use suggest::closest;

use crate::generics::{InstanceId, TemplateId};
use crate::term::Term;
use chill_model::{Block, MoretaId, RegionId, RoutineId, VariableId};
use chill_source::{FileId, Span};
use chill_syntax::ast::{self, Name};
use cranelift_entity::{PrimaryMap, entity_impl};
use rustc_hash::{FxHashMap, FxHashSet};
use ustr::{Ustr, UstrMap};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct ReachId(u32);
entity_impl!(ReachId, "reach");

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct DefinitionId(u32);
entity_impl!(DefinitionId, "definition");

impl ReachId {
    pub const OUTERMOST: Self = Self(0);
}

#[derive(Default)]
pub(crate) struct Names<'a> {
    pub reaches: PrimaryMap<ReachId, Reach>,
    pub definitions: PrimaryMap<DefinitionId, Definition<'a>>,
    /// The newmodes that were granted with FORBID, and by which modulion.
    pub forbidden: FxHashMap<DefinitionId, Vec<(ReachId, &'a ast::Forbid)>>,
    /// The grants of each modulion, until they have been checked.
    grants: FxHashMap<ReachId, Vec<(&'a ast::Window, &'a [Name])>>,
    /// For a definition, each modulion that grants it only to friends, and who those are.
    friends: FxHashMap<DefinitionId, Vec<(ReachId, &'a [Name])>>,
    /// Items that were collected apart from any statement, and are still to be checked.
    pub postponed: Vec<(ReachId, Vec<Item<'a>>)>,
    /// By their names in upper case.
    predefined: UstrMap<Term>,
    elements: UstrMap<Vec<elements::SetOccurrence<'a>>>,
    /// Each unknown name is reported once in a modulion.
    reported: FxHashSet<(ReachId, Ustr)>,
    /// Names that a GRANT statement mentions in vain.
    ungranted: ustr::UstrSet,
    /// For a name, the reaches that it is granted into as pervasive, with its definition there.
    pervasive: UstrMap<Vec<(ReachId, DefinitionId, ast::Pervasive)>>,
    /// The names under which GRANT statements pass out what has no definition, such as set elements.
    granted_alone: ustr::UstrSet,
    /// The modulions of pieces that ignore case.
    caseless: FxHashSet<ReachId>,
    /// The action lists that are not blocks, by their reach and their first statement.
    pub open_lists: FxHashMap<(ReachId, Span), Vec<Item<'a>>>,
    /// A piece could not be included, so any name may be missing for that reason alone.
    pub incomplete: bool,
    /// The pieces that are being included, outermost first, and how many have been in all.
    pub including: Vec<FileId>,
    inclusions: usize,
}

pub(crate) struct Reach {
    pub group: Group,
    /// None for the outermost reach, and for the first of a list of contexts.
    pub parent: Option<ReachId>,
    /// The nearest block: itself, unless it is a modulion.
    pub block: ReachId,
    pub routine: RoutineId,
    pub region: Option<RegionId>,
    /// The moreta mode whose text this is a part of, and the parameter that SELF denotes.
    pub moreta: Option<MoretaId>,
    pub this: Option<VariableId>,
    pub instance: Option<InstanceId>,
    /// What a block has gathered so far, apart from its actions.
    pub contents: Block,
    /// The names defined here or granted into here.
    pub bindings: UstrMap<Binding>,
    pub modulion: Option<Box<Modulion>>,
}

/// What a modulion has that a block has not.
#[derive(Default)]
pub(crate) struct Modulion {
    pub name: Option<Name>,
    /// The context directly in front of it.
    pub context: Option<ReachId>,
    /// The MODULE SPEC or REGION SPEC of a body.
    pub spec: Option<ReachId>,
    /// Its contexts are written out, so SEIZE ALL takes only what they describe (12.2.3.5).
    pub described: bool,
    /// Of a spec: the real modulion of the same name beside it.
    pub body: Option<ReachId>,
    /// By new name, the old names.
    pub seized: UstrMap<Vec<Name>>,
    pub seized_all: Vec<SeizeAll>,
    /// Names that it sees unless it has them itself: those of a moreta mode and its bases, and of a template.
    aliases: UstrMap<DefinitionId>,
    /// Reaches whose own names it sees in the same way: the specs of bases, and formal generic parameters.
    inherits: Vec<ReachId>,
    /// Where an instance grants to, which is not where it seizes from.
    pub destination: Option<ReachId>,
}

/// `SEIZE (old -> new) ! ALL`. Each prefix is empty or ends in `!`.
pub(crate) struct SeizeAll {
    pub old: String,
    pub new: String,
    /// Only what this modulion grants is seized.
    pub grantor: Option<Name>,
    pub span: Span,
}

#[derive(Clone, Copy)]
pub(crate) struct Binding {
    pub definition: DefinitionId,
    /// The modulion that granted it into this reach.
    pub granted_by: Option<ReachId>,
    /// The defining occurrence or the grant.
    pub span: Span,
}

pub(crate) struct Definition<'a> {
    pub name: Name,
    pub reach: ReachId,
    pub source: Source<'a>,
    pub state: State,
    pub used: bool,
    pub granted: bool,
    pub quasi: bool,
    /// The definition that a quasi one stands for.
    pub real: Option<DefinitionId>,
}

#[derive(Clone, Copy)]
pub(crate) enum Source<'a> {
    Mode {
        new: bool,
        mode: &'a ast::Mode,
    },
    Synonym(&'a ast::SynonymDefinition),
    Declaration(&'a ast::Declaration),
    Signal(&'a ast::SignalDefinition),
    Routine(&'a ast::Routine),
    Label,
    Modulion,
    Moreta(MoretaId),
    Template(TemplateId),
    /// With the definition of its actual parameter, unless it is in a trial.
    Formal(&'a ast::Formal, Option<DefinitionId>),
    /// An actual generic procedure.
    Actual(Name),

    /// A parameter, loop counter, do-with name or value receive name.
    Implicit,
}

impl Source<'_> {
    fn is_modulion(self) -> bool {
        matches!(self, Self::Modulion | Self::Moreta(_))
    }
}

pub(crate) enum State {
    Pending,
    Active,
    /// None after an error.
    Done(Option<Term>),
}

impl Names<'_> {
    pub fn new() -> Self {
        let mut names = Self::default();
        names.reaches.push(Reach {
            group: Group::Program,
            parent: None,
            block: ReachId::OUTERMOST,
            routine: RoutineId::OUTERMOST,
            region: None,
            moreta: None,
            this: None,
            instance: None,
            contents: Block::default(),
            bindings: UstrMap::default(),
            modulion: None,
        });
        names
    }

    pub fn new_reach(&mut self, parent: ReachId, group: Group) -> ReachId {
        let outer = &self.reaches[parent];
        let reach = Reach {
            group,
            parent: Some(parent),
            block: if group.is_modulion() { outer.block } else { self.reaches.next_key() },
            routine: outer.routine,
            region: outer.region,
            moreta: outer.moreta,
            this: outer.this,
            instance: outer.instance,
            contents: Block::default(),
            bindings: UstrMap::default(),
            modulion: group.is_modulion().then(Box::default),
        };
        self.reaches.push(reach)
    }

    /// A reach that belongs to the block and routine of `site`, but sees the names of another reach.
    pub fn new_window(&mut self, site: ReachId, names: ReachId) -> ReachId {
        let window = self.new_reach(site, Group::Generic);
        let Reach { moreta, instance, .. } = self.reaches[names];
        let reach = &mut self.reaches[window];
        (reach.parent, reach.moreta, reach.instance, reach.this) =
            (Some(names), moreta, instance, reach.this.filter(|_| moreta.is_some()));
        window
    }

    pub fn inherit(&mut self, reach: ReachId, from: ReachId) {
        self.reaches[reach].modulion.iter_mut().for_each(|modulion| modulion.inherits.push(from));
    }

    pub fn alias(&mut self, reach: ReachId, name: Name, definition: DefinitionId) {
        self.reaches[reach]
            .modulion
            .iter_mut()
            .for_each(|modulion| _ = modulion.aliases.insert(name.text, definition));
    }

    /// The block that owns the variables and labels of a reach.
    pub fn block_of(&mut self, reach: ReachId) -> &mut Block {
        let block = self.reaches[reach].block;
        &mut self.reaches[block].contents
    }

    /// A reach and all that are around it, from the inside out.
    pub fn surrounding(&self, reach: ReachId) -> impl Iterator<Item = ReachId> {
        std::iter::successors(Some(reach), |&reach| self.reaches[reach].parent)
    }

    /// The real definition behind a quasi one, where there is one.
    pub fn real(&self, definition: DefinitionId) -> DefinitionId {
        self.definitions[definition].real.map_or(definition, |real| self.real(real))
    }
}
