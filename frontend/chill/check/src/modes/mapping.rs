//! POS and STEP (3.13.5).

use crate::checker::{Checker, counted};
use crate::codes;
use chill_model::layout::{Placement, Stride, WORD_BITS};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{Expression, Pos, PosExtent};

const MOST_BITS: u64 = 1 << 33;

/// A run of bits.
#[derive(Clone, Copy)]
struct Bits {
    offset: u64,
    width: u64,
}

impl<'a> Checker<'a> {
    pub(super) fn pos(&mut self, pos: &'a Pos, mode: ModeId, span: Span) -> Option<Placement> {
        let Bits { offset, width } = self.bits(pos, mode, span)?;
        Some(if self.lies_on_bytes(mode, Bits { offset, width }, 0, span)? {
            Placement::Bytes(offset / 8)
        } else {
            Placement::Bits { offset, width }
        })
    }

    pub(super) fn step(
        &mut self,
        pos: &'a Pos,
        size: Option<&'a Expression>,
        mode: ModeId,
        span: Span,
    ) -> Option<Stride> {
        let bits = self.bits(pos, mode, span)?;
        let step = match size {
            Some(size) => self.natural(size, 0..=MOST_BITS, "the step size")?,
            None => bits.width,
        };
        if step < bits.width {
            let message = format!(
                "the step of {} is shorter than an element, which has {}",
                counted(step, "bit"),
                bits.width
            );
            return self.fail(codes::LAYOUT, span, message);
        }
        Some(match self.lies_on_bytes(mode, bits, step, span)? {
            true => Stride::Bytes { first: bits.offset / 8, step: step / 8 },
            false => Stride::Bits { first: bits.offset, step, width: bits.width },
        })
    }

    fn bits(&mut self, pos: &'a Pos, mode: ModeId, span: Span) -> Option<Bits> {
        self.sound(mode)?;
        let word = self
            .map_reference(&pos.word)
            .or_else(|| self.natural(&pos.word, 0..=MOST_BITS / WORD_BITS, "the word of a POS"))?;
        let start = pos
            .start_bit
            .as_ref()
            .map_or(Some(0), |bit| self.natural(bit, 0..=WORD_BITS, "the start bit"))?;
        let width = match &pos.extent {
            Some(PosExtent::Length(length)) => {
                self.natural(length, 0..=MOST_BITS, "the length of a POS")?
            }
            Some(PosExtent::EndBit(end)) => {
                self.natural(end, start..=WORD_BITS, "the end bit")? - start + 1
            }
            None => self.modes().least_bits(mode),
        };
        let mapped = match &self.modes()[mode].kind {
            ModeKind::Array(array) => array.packing == Packing::Mapped,
            ModeKind::Struct { structure, .. } => structure.is_mapped(),
            _ => true,
        };
        if !mapped {
            let message = format!(
                "{} is placed with POS or STEP, so its own components must be too",
                self.describe(mode)
            );
            self.error_about(codes::LAYOUT, span, message, &[mode])
                .hint("give its fields a POS each, or its elements a STEP");
            return None;
        }
        let least = self.modes().least_bits(mode);
        if width < least {
            let message = format!(
                "{} needs at least {}, but is given {width}",
                self.describe(mode),
                counted(least, "bit")
            );
            self.error_about(codes::LAYOUT, span, message, &[mode]);
            return None;
        }
        Some(Bits { offset: word * WORD_BITS + start, width })
    }

    /// Whether a component has the very bytes that it would have on its own. Some modes allow nothing else.
    fn lies_on_bytes(&mut self, mode: ModeId, bits: Bits, step: u64, span: Span) -> Option<bool> {
        let size = self.modes()[mode].size;
        let aligned =
            bits.offset.is_multiple_of(size.align * 8) && step.is_multiple_of(size.align * 8);
        let whole = size.bytes.saturating_mul(8);
        if self.modes().fits_any_offset(mode) {
            let scalar =
                !matches!(self.modes()[mode].kind, ModeKind::Array(_) | ModeKind::Struct { .. });
            if self.modes().discrete(mode).is_some() && bits.width > 64 {
                return self.fail(codes::LAYOUT, span, "a discrete component has at most 64 bits");
            }
            // An alignment above the word's would pad the whole, which would no longer be just its words.
            return Some(scalar && aligned && bits.width == whole && size.align * 8 <= WORD_BITS);
        }
        if aligned && bits.width >= whole {
            return Some(true);
        }
        let (name, align) = (self.describe(mode), counted(size.align, "byte"));
        let message =
            format!("{name} must start at a multiple of {align}, and have all of its {whole} bits");
        self.error_about(codes::LAYOUT, span, message, &[mode]);
        None
    }

    /// Every field has a POS, and no two that can exist together overlap.
    pub(super) fn check_mapping(&mut self, structure: &Structure) {
        if let Some(odd) = structure.fields.iter().find(|field| field.packing != Packing::Mapped) {
            self.error(
                codes::LAYOUT,
                odd.span,
                format!("`{}` needs a POS, since another field has one", odd.name),
            )
            .hint("place all fields of a structure, or none");
            return;
        }
        let bits = |field: &Field| match field.placement {
            Placement::Bytes(offset) => {
                Bits { offset: offset * 8, width: self.modes()[field.mode].size.bytes * 8 }
            }
            Placement::Bits { offset, width } => Bits { offset, width },
        };
        let mut fields: Vec<_> = structure
            .fields
            .iter()
            .map(|field| (bits(field), field))
            .filter(|each| each.0.width > 0)
            .collect();
        fields.sort_by_key(|(bits, _)| bits.offset);
        for (index, &(bits, field)) in fields.iter().enumerate() {
            let mut overlapping = fields[index + 1..]
                .iter()
                .take_while(|other| other.0.offset < bits.offset + bits.width);
            let exclusive = |other: &Field| match (field.variant, other.variant) {
                (Some(a), Some(b)) => a.alternative == b.alternative && a.variant != b.variant,
                _ => false,
            };
            if let Some(&(at, other)) = overlapping.find(|other| !exclusive(other.1)) {
                let (first, second) =
                    if field.span < other.span { (field, other) } else { (other, field) };
                let (word, bit) = (at.offset / WORD_BITS, at.offset % WORD_BITS);
                let message = format!(
                    "`{}` overlaps `{}` at bit {bit} of word {word}",
                    second.name, first.name
                );
                self.error(codes::LAYOUT, second.span, message)
                    .related(first.span, "the other field");
                return;
            }
        }
    }
}
