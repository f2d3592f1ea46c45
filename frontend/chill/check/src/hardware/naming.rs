//! Names for a device and its components: loc-identity declarations and DO WITH (4.1.3, 6.5.4).
//!
//! The name denotes a device too. What was computed to find that is kept in hidden variables.

use super::Device;
use crate::checker::Checker;
use crate::codes;
use crate::names::{DefinitionId, Source};
use crate::term::Term;
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{self, Name, Storage};
use ustr::ustr;

impl<'a> Checker<'a> {
    /// The meaning of a loc-identity name of this mode.
    pub(crate) fn device_identity(&mut self, device: &Device, mode: ModeId) -> Option<Term> {
        self.require_bindable(mode, &device.likeness())?;
        let mut named = self.pinned(device);
        named.place.mode = mode;
        Some(Term::Device(Box::new(named)))
    }

    /// The actions of a declaration. None, and no error, unless it names a device.
    pub(crate) fn device_declaration(
        &mut self,
        syntax: &'a ast::Declaration,
        definitions: &[DefinitionId],
    ) -> Option<Vec<Action>> {
        let Storage::Loc { nonref, dynamic } = syntax.storage else { return None };
        let initialization = syntax.initialization.as_ref()?;
        let names = definitions.iter().map(|&definition| {
            match self.meaning(definition, self.names.definitions[definition].name.span)? {
                Term::Device(device) => Some(*device),
                _ => None,
            }
        });
        let names: Vec<Device> = names.collect::<Option<_>>()?;
        if nonref || dynamic || initialization.lifetime_bound {
            let message = "the name of a device has no INIT, NONREF or DYNAMIC";
            self.error(codes::INITIALIZATION, syntax.span, message);
        }
        Some(self.guarded(initialization.handler.as_ref(), |checker| {
            match checker.term(&initialization.value, None) {
                Some(Term::Device(device)) => pin(&names, &device),
                _ => Vec::new(),
            }
        }))
    }

    /// Defines a name for each field, and returns the actions that fix which device they are in.
    pub(crate) fn define_device_fields(&mut self, device: &Device) -> Vec<Action> {
        let (named, mode, span) = (self.pinned(device), device.place.mode, device.span);
        let Some(structure) = self.modes().structure(mode).cloned() else { return Vec::new() };
        for (index, field) in structure.fields.iter().enumerate() {
            let name = Name { text: field.name, span };
            if self.forbidding(mode, Some(name)).is_none() {
                let meaning = self.device_field(named.clone(), index, span);
                self.define_as(name, Source::Implicit, meaning);
            }
        }
        pin(&[named], device)
    }

    /// Moves the meaning of a name to where it is used.
    pub(crate) fn apply_device(&mut self, device: &mut Device, span: Span) {
        device.span = span;
        for value in device.place.values_mut() {
            value.span = span;
            if let ValueKind::Load(location) = &mut value.kind {
                location.span = span;
                self.note_capture(location);
            }
        }
    }

    /// The same component, found through new variables. An address is 0 until it is set.
    fn pinned(&mut self, device: &Device) -> Device {
        let mut pinned = device.clone();
        for value in pinned.place.values_mut().filter(|value| value.constant().is_none()) {
            let Value { mode, span, .. } = *value;
            let variable =
                self.new_variable(Name { text: ustr("device"), span }, mode, None, false);
            self.program.variables[variable].initial = Some(Constant::Discrete(0));
            let location = Location { kind: LocationKind::Variable(variable), mode, span };
            value.kind = ValueKind::Load(Box::new(location));
        }
        pinned
    }
}

/// Sets the variables through which names find a component.
fn pin(names: &[Device], device: &Device) -> Vec<Action> {
    let assignments = device.place.values().enumerate().filter_map(|(position, value)| {
        let variables = names.iter().map(|name| match &name.place.values().nth(position)?.kind {
            ValueKind::Load(location) => Some((**location).clone()),
            _ => None,
        });
        let kind =
            ActionKind::Assign { targets: variables.collect::<Option<_>>()?, value: value.clone() };
        Some(Action { kind, span: device.span })
    });
    assignments.collect()
}
