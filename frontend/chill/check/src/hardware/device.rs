//! DEVICE, and the components of what it denotes.
//!
//! A device is a kind of term of its own, and not a location. Whatever has not been taught about
//! devices therefore rejects one, and none can be mistaken for memory.

use crate::checker::Checker;
use crate::codes;
use crate::term::{Regionality, Term};
use chill_model::layout::{Placement, Stride, WORD_BITS};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::Expression;

/// A device, or a component of one.
#[derive(Clone, Debug)]
pub(crate) struct Device {
    pub place: DevicePlace,
    pub span: Span,
    /// The size of an access, if a mode around the component has settled it.
    pub(super) access: Option<u64>,
    /// The bits from its start to the next component.
    pub(super) room: u64,
    /// It lies among the bits of a mode that has no one size of access.
    pub(super) stray: bool,
}

impl<'a> Checker<'a> {
    /// `DEVICE (mode, address)`
    pub(crate) fn device(&mut self, arguments: &[&'a Expression], span: Span) -> Option<Term> {
        let mode = match self.term(arguments[0], None)? {
            Term::Mode(mode) => self.storable(mode, arguments[0].span)?,
            term => return self.wrong_kind(&term, arguments[0].span, "a mode"),
        };
        let Mode { size, properties, dynamic, .. } = self.modes()[mode];
        if properties.referencing || properties.non_value || properties.objects || dynamic {
            let message = format!("{} cannot describe device registers", self.describe(mode));
            self.error_about(codes::REGISTER, arguments[0].span, message, &[mode])
                .hint("a register holds numbers and bits; an address in one is a ULONG");
            return None;
        }
        let address = self.assigned(arguments[1], ModeId::ULONG, Regionality::Nil)?;
        if known(&address).is_some_and(|address| !address.is_multiple_of(size.align)) {
            let message = format!("this address is not a multiple of {}", size.align);
            self.error(codes::REGISTER, address.span, message).hint("registers are aligned");
            return None;
        }
        let width = size.bytes * 8;
        let place = DevicePlace { mode, address, offset: 0, indices: Vec::new(), width };
        Some(Term::Device(Box::new(Device {
            place,
            span,
            access: None,
            room: width,
            stray: false,
        })))
    }

    pub(crate) fn device_field(&mut self, whole: Device, index: usize, span: Span) -> Option<Term> {
        let structure = self.modes().structure(whole.place.mode)?.clone();
        let field = &structure.fields[index];
        if field.variant.is_some() && !structure.parameters.is_empty() {
            self.error(codes::REGISTER, span, "a device has nothing to check this variant against")
                .hint("leave out the tags and labels of the variants");
            return None;
        }
        let offset = field.placement.bit_offset();
        let width = match field.placement {
            Placement::Bits { width, .. } => Some(width),
            Placement::Bytes(_) => None,
        };
        let starts = structure.fields.iter().map(|other| other.placement.bit_offset());
        let next = starts.filter(|&start| start > offset).fold(whole.room, u64::min);
        let mut part = self.device_part(whole, field.mode, offset, width);
        (part.span, part.room) = (span, next.saturating_sub(offset));
        Some(Term::Device(Box::new(part)))
    }

    /// The element of an array or string that a checked index selects.
    pub(crate) fn device_element(
        &mut self,
        whole: Device,
        index: Value,
        span: Span,
    ) -> Option<Term> {
        let (modes, mode) = (self.modes(), whole.place.mode);
        let (element, low, stride) = match modes[mode].kind {
            ModeKind::Array(array) => (array.element, modes.bounds(array.index).0, array.stride),
            ModeKind::String(StringMode { element, varying: false, .. }) => match element.bits() {
                1 => (ModeId::BOOL, 0, Stride::Bits { first: 0, step: 1, width: 1 }),
                bits => (element.mode(), 0, Stride::Bytes { first: 0, step: bits / 8 }),
            },
            _ => return self.fail(codes::REGISTER, span, "a device cannot hold a varying string"),
        };
        let (count, first) = (modes.extent(mode), stride.bit_offset(0));
        let step = stride.bit_offset(1) - first;
        let width = if let Stride::Bits { width, .. } = stride { Some(width) } else { None };
        let mut part = self.device_part(whole, element, first, width);
        (part.span, part.room) = (span, step);
        match index.constant().and_then(Constant::discrete).map(|index| index - low) {
            Some(position) if (0..count.into()).contains(&position) => {
                part.place.offset += position as u64 * step;
            }
            position => {
                if position.is_some() {
                    let message = "this index is outside the bounds".to_owned();
                    self.must_fail("RANGEFAIL", index.span, message)?;
                }
                part.place.indices.push(DeviceIndex { value: index, low, count, step });
            }
        }
        Some(Term::Device(Box::new(part)))
    }

    /// A component has a `width` if it is placed by bits.
    fn device_part(
        &mut self,
        whole: Device,
        mode: ModeId,
        offset: u64,
        width: Option<u64>,
    ) -> Device {
        let access = whole.access.or(self.access_size(whole.place.mode));
        let place = DevicePlace {
            mode: self.component(whole.place.mode, mode),
            offset: whole.place.offset + offset,
            width: width.unwrap_or(self.modes()[mode].size.bytes * 8),
            ..whole.place
        };
        Device { place, access, stray: whole.stray || access.is_none() && width.is_some(), ..whole }
    }

    /// The size of the accesses to all of a mode. None if each of its components has its own.
    pub(super) fn access_size(&self, mode: ModeId) -> Option<u64> {
        let by_bits = |field: &Field| matches!(field.placement, Placement::Bits { .. });
        let Mode { kind, size, .. } = &self.modes()[mode];
        let is_one = match kind {
            ModeKind::Struct { structure, .. } if structure.is_mapped() => {
                return Some(WORD_BITS / 8);
            }
            ModeKind::Array(Array { packing: Packing::Mapped, .. }) => return Some(WORD_BITS / 8),
            ModeKind::Struct { structure, .. } => structure.fields.iter().all(by_bits),
            ModeKind::Array(array) => matches!(array.stride, Stride::Bits { .. }),
            ModeKind::String(string) => string.element == StringElement::Bool,
            _ => true,
        };
        (is_one && [1, 2, 4, 8].contains(&size.bytes)).then_some(size.bytes)
    }
}

pub(super) fn known(address: &Value) -> Option<u64> {
    address.constant()?.discrete()?.try_into().ok()
}
