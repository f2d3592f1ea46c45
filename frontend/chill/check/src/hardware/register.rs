//! Reading and writing a component of a device, which must take exactly one register.

use super::device::{Device, known};
use crate::checker::Checker;
use crate::codes;
use crate::term::{Class, Operand, Place, Regionality};
use chill_model::layout::{Placement, Stride};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{Dyadic, Expression};

impl<'a> Checker<'a> {
    pub(crate) fn read_register(&mut self, device: Device) -> Option<Operand> {
        let (mode, span) = (device.place.mode, device.span);
        let register = self.register(device)?;
        Some(Operand::new(ValueKind::Register(Box::new(register)), mode, Class::Value, span))
    }

    /// An assignment, or with an operator and its place an assigning operator.
    pub(crate) fn write_register(
        &mut self,
        device: Device,
        operator: Option<(Dyadic, Span)>,
        syntax: &'a Expression,
    ) -> Option<ActionKind> {
        let (mode, span) = (device.place.mode, device.span);
        self.require_assignable(&device.likeness())?;
        let register = self.register(device)?;
        let value = match operator {
            None => self.assigned(syntax, mode, Regionality::Nil)?,
            Some((operator, at)) => {
                let right = self.operand(syntax, Some(self.modes().root(mode)))?;
                let current = Operand::new(ValueKind::Target, mode, Class::Value, span);
                let result = self.combine(operator, at, current, right)?;
                self.fit(result, mode, crate::values::Condition::Dynamic)?.value
            }
        };
        let write = HardwareAction::Write { register, value, updates: operator.is_some() };
        Some(ActionKind::Hardware(Box::new(write)))
    }

    /// Reports a device where only a location in memory will do.
    pub(crate) fn not_in_memory<T>(&mut self, device: &Device) -> Option<T> {
        let message =
            format!("{} is in a device, so it cannot be used as memory", self.quote(device.span));
        self.fail(codes::DEVICE_AS_MEMORY, device.span, message)
    }

    fn register(&mut self, device: Device) -> Option<Register> {
        let Device { mut place, span, access, room, stray } = device;
        let composite =
            matches!(self.modes()[place.mode].kind, ModeKind::Struct { .. } | ModeKind::Array(_));
        let own = self.access_size(place.mode);
        let bytes =
            if own == Some(8) && place.width == 64 && !composite { own } else { access.or(own) };
        let starts = bytes.map_or(0, |bytes| starts(&place, 8 * bytes));
        let fits = |bytes: &u64| u64::from(starts.ilog2()) + place.width <= 8 * bytes;
        let Some(bytes) = bytes.filter(|bytes| !stray && fits(bytes)) else {
            let message = format!("{} does not lie within one register", self.quote(span));
            return self.fail(codes::REGISTER, span, message);
        };
        let Some(named) = self.named_bits(place.mode, place.width) else {
            let message = format!("a register cannot hold {}", self.describe(place.mode));
            self.error_about(codes::REGISTER, span, message, &[place.mode])
                .hint("a register holds discrete values, powersets and fixed strings");
            return None;
        };
        if known(&place.address).is_some_and(|address| !address.is_multiple_of(bytes)) {
            let message =
                format!("the address of {} is not a multiple of {bytes}", self.quote(span));
            self.error(codes::REGISTER, span, message).hint("registers are aligned");
            return None;
        }
        // A structure that has a register to itself is all of it, whatever its last field.
        if composite && starts == 1 && room >= 8 * bytes {
            place.width = 8 * bytes;
        }
        self.facts().uses_devices = true;
        Some(Register { place, bytes, named })
    }

    /// The bits that hold the value of a component of at most 64. None if no register can.
    fn named_bits(&self, mode: ModeId, width: u64) -> Option<u64> {
        let modes = self.modes();
        let ones = |count: u64| u64::MAX.unbounded_shr(64 - count.min(64) as u32);
        let part = |mode: ModeId, offset: u64, width: Option<u64>| {
            let bits = self.named_bits(mode, width.unwrap_or(modes[mode].size.bytes * 8))?;
            Some(bits.unbounded_shl(offset.min(64) as u32))
        };
        match &modes[mode].kind {
            ModeKind::Discrete(_) => Some(ones(width)),
            ModeKind::Powerset { .. } | ModeKind::String(StringMode { varying: false, .. }) => {
                Some(ones(modes.occupancy(mode)))
            }
            ModeKind::Array(array) => {
                let width =
                    if let Stride::Bits { width, .. } = array.stride { Some(width) } else { None };
                let first = part(array.element, 0, width)?;
                let starts = (0..array.count.min(64)).map(|at| array.stride.bit_offset(at).min(64));
                Some(starts.fold(0, |all, start| all | first.unbounded_shl(start as u32)))
            }
            ModeKind::Struct { structure, .. } if structure.parameters.is_empty() => {
                structure.fields.iter().try_fold(0, |all, field| {
                    let width = if let Placement::Bits { width, .. } = field.placement {
                        Some(width)
                    } else {
                        None
                    };
                    Some(all | part(field.mode, field.placement.bit_offset(), width)?)
                })
            }
            _ => None,
        }
    }
}

impl Device {
    /// Stands for it in the conditions that hold for any location. It never enters the program.
    pub(super) fn likeness(&self) -> Place {
        let held = LocationKind::Held(Box::new(self.place.address.clone()));
        Place::new(held, self.place.mode, self.span, Regionality::Extra)
    }
}

/// A bit for each place in a register of `size` bits at which a component may start.
fn starts(place: &DevicePlace, size: u64) -> u64 {
    place.indices.iter().fold(1 << (place.offset % size), |before, index| {
        let earlier = (0..size).filter(|start| before >> start & 1 == 1);
        let moved =
            |start| (0..index.count.min(size)).map(move |at| (start + at * index.step) % size);
        earlier.flat_map(moved).fold(before, |all, start| all | 1 << start)
    })
}
