//! The structure that holds an object, and what it holds before anything has run.

use super::{MoretaId, Progress};
use crate::checker::Checker;
use crate::codes;
use crate::names::DefinitionId;
use crate::term::Term;
use chill_model::layout::Placement;
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{ModulionKind, Storage};
use rustc_hash::FxHashMap;
use std::sync::Arc;
use ustr::{Ustr, ustr};

/// The fields that every object starts with.
pub(super) const KIND: usize = 0;
/// It has been constructed and not destroyed, and its invariant is not being evaluated.
pub(super) const LIVE: usize = 1;

#[derive(Clone, Default)]
pub(super) struct Layout {
    pub mode: Option<ModeId>,
    pub fields: FxHashMap<DefinitionId, usize>,
    pub queue: Option<Queue>,
    blank: Option<Constant>,
}

/// The fields of a region or task location.
#[derive(Clone, Copy)]
pub(super) struct Queue {
    /// The lock of a region, or the buffer of a task's calls.
    pub gate: usize,
    pub closed: usize,
    /// The calls that are inside a region, or 1 while a task runs.
    pub users: usize,
    /// An event for when there are no more users.
    pub vacated: usize,
}

impl Checker<'_> {
    /// The mode that a moreta mode's name denotes.
    pub(crate) fn moreta_mode(&mut self, id: MoretaId) -> Option<ModeId> {
        let name = self.objects.modes[id].name;
        match &self.objects.modes[id].layout {
            Progress::Done(layout) => return layout.mode,
            Progress::Active => {
                self.error(
                    codes::CYCLE,
                    name.span,
                    format!("an object of `{}` would contain itself", name.text),
                )
                .hint("make the component a REF");
                return None;
            }
            Progress::Pending => self.objects.modes[id].layout = Progress::Active,
        }
        let layout = self.nested(name.span, |checker| checker.lay_out(id)).unwrap_or_default();
        let mode = layout.mode;
        self.objects.modes[id].layout = Progress::Done(layout);
        mode
    }

    /// None, and no error, if the mode is at fault or is being laid out.
    pub(super) fn layout(&self, id: MoretaId) -> Option<&Layout> {
        if let Progress::Done(layout) = &self.objects.modes[id].layout {
            Some(layout)
        } else {
            None
        }
    }

    fn lay_out(&mut self, id: MoretaId) -> Option<Layout> {
        let (name, kind) = (self.objects.modes[id].name, self.objects.modes[id].kind());
        let mut structure = Structure {
            moreta: Some(MoretaMode { id, assignable: self.objects.modes[id].is_assignable() }),
            ..Default::default()
        };
        let mut layout = Layout::default();
        if let Some(base) = self.bases(id).base {
            let mode = self.moreta_mode(base)?;
            structure.fields.clone_from(&self.modes().structure(mode)?.fields);
            layout = Layout { blank: None, ..self.layout(base)?.clone() };
        } else {
            add_field(&mut structure, ustr("&kind"), name.span, ModeId::UINT);
            add_field(&mut structure, ustr("&live"), name.span, ModeId::BOOL);
        }
        if layout.queue.is_none() && self.objects.modes[id].is_exclusive() {
            layout.queue = Some(self.add_queue(&mut structure, kind, name.span));
        }
        // The locations of an interface are where each mode that implements it puts them.
        for owner in self.lineage(id).into_iter().rev().filter(|_| kind != ModulionKind::Interface)
        {
            for definition in self.component_declarations(owner).into_iter().flat_map(|each| each.1)
            {
                let component = self.names.definitions[definition].name;
                if let (false, Some(Term::Component(_, mode))) = (
                    layout.fields.contains_key(&definition),
                    self.meaning(definition, component.span),
                ) {
                    layout.fields.insert(
                        definition,
                        add_field(&mut structure, component.text, component.span, mode),
                    );
                }
            }
        }
        self.modes().place_fields(&mut structure);
        let nameless = self
            .program
            .modes
            .add(ModeKind::Struct { structure: Arc::new(structure), parameters: None });
        layout.mode = Some(self.named_mode(nameless, self.objects.modes[id].definition, false));
        Some(layout)
    }

    fn add_queue(&mut self, structure: &mut Structure, kind: ModulionKind, span: Span) -> Queue {
        let gate = match kind {
            ModulionKind::Task => ModeKind::Buffer { length: None, element: ModeId::INT },
            _ => ModeKind::Lock,
        };
        let [gate, event] =
            [gate, ModeKind::Event { length: None }].map(|kind| self.program.modes.add(kind));
        let mut add = |name, mode| add_field(structure, ustr(name), span, mode);
        Queue {
            gate: add("&gate", gate),
            closed: add("&closed", ModeId::BOOL),
            users: add("&users", ModeId::INT),
            vacated: add("&vacated", event),
        }
    }

    /// The lifetime-bound initialization of a location that holds objects: their numbers, and their INIT components.
    pub(crate) fn blank(&mut self, mode: ModeId) -> Constant {
        match (self.modes()[mode].kind.clone(), self.moreta_of(mode)) {
            _ if !self.modes()[mode].properties.objects => Constant::Undefined,
            (ModeKind::Array(array), _) => {
                Constant::array([(array.count, self.blank(array.element))])
            }
            (ModeKind::Struct { structure, .. }, Some(id)) => self.blank_object(id, &structure),
            (ModeKind::Struct { structure, parameters }, None) => {
                let fields = structure.fields.iter().map(|field| self.blank(field.mode)).collect();
                structure.with_tags(fields, parameters.as_deref())
            }
            _ => Constant::Undefined,
        }
    }

    fn blank_object(&mut self, id: MoretaId, structure: &Structure) -> Constant {
        let Some(layout) = self.layout(id).cloned() else { return Constant::Undefined };
        if let Some(blank) = layout.blank {
            return blank;
        }
        let mut fields: Vec<_> =
            structure.fields.iter().map(|field| self.blank(field.mode)).collect();
        (fields[KIND], fields[LIVE]) = (Constant::Discrete(id.number()), Constant::boolean(false));
        if let Some(queue) = layout.queue {
            (fields[queue.closed], fields[queue.users]) =
                (Constant::boolean(false), Constant::Discrete(0));
        }
        for owner in self.lineage(id) {
            for (declaration, definitions) in self.component_declarations(owner) {
                let initialization = declaration
                    .initialization
                    .as_ref()
                    .filter(|each| each.lifetime_bound && declaration.storage == Storage::Local);
                for (syntax, &field) in initialization
                    .into_iter()
                    .cycle()
                    .zip(definitions.iter().filter_map(|each| layout.fields.get(each)))
                {
                    let (reach, mode) =
                        (self.objects.modes[owner].spec.reach, structure.fields[field].mode);
                    let constant = self.elsewhere(reach, |checker| {
                        checker.initial_constant(syntax, mode, checker.regionality_here())
                    });
                    if let Some(constant) =
                        constant.filter(|constant| *constant != Constant::Undefined)
                    {
                        fields[field] = constant;
                    }
                }
            }
        }
        let blank = Constant::Struct(fields.into());
        if let Progress::Done(layout) = &mut self.objects.modes[id].layout {
            layout.blank = Some(blank.clone());
        }
        blank
    }

    /// An abstract mode has no objects (3.15.2, 3.15.5).
    pub(crate) fn require_concrete(&mut self, mode: ModeId, span: Span) -> Option<()> {
        let Some(id) = self.moreta_of(mode).filter(|&id| self.objects.modes[id].is_abstract())
        else {
            return Some(());
        };
        let what = if self.objects.modes[id].kind() == ModulionKind::Interface {
            "an interface"
        } else {
            "ABSTRACT"
        };
        self.error_about(
            codes::ABSTRACT,
            span,
            format!("{} is {what}, so it has no objects", self.describe(mode)),
            &[mode],
        );
        None
    }
}

pub(super) fn add_field(structure: &mut Structure, name: Ustr, span: Span, mode: ModeId) -> usize {
    structure.fields.push(Field {
        name,
        span,
        mode,
        packing: Packing::NoPack,
        placement: Placement::Bytes(0),
        variant: None,
    });
    structure.fields.len() - 1
}
