//! Structure modes (3.13.4).

use crate::layout::Placement;
use crate::{Constant, ModeId, Packing, RangeSet};
use chill_source::Span;
use std::ops::Range;
use ustr::Ustr;

#[derive(Debug, Default)]
pub struct Structure {
    /// Fixed and variant fields, in the order written.
    pub fields: Vec<Field>,
    pub alternatives: Vec<Alternative>,
    /// The list of classes of a parameterizable variant structure; otherwise empty.
    pub parameters: Vec<StructureParameter>,
    pub by_name: ustr::UstrMap<usize>,
    /// It holds an object of a moreta mode (3.15). No field then has a name that a program can select.
    pub moreta: Option<MoretaMode>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct MoretaId(u32);
cranelift_entity::entity_impl!(MoretaId);

impl MoretaId {
    /// The UINT at the start of each object of this mode. Storage that has never held an object has 0.
    pub fn number(self) -> i128 {
        i128::from(self.0) + 1
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MoretaMode {
    pub id: MoretaId,
    pub assignable: bool,
}

#[derive(Clone, Debug)]
pub struct Field {
    pub name: Ustr,
    pub span: Span,
    pub mode: ModeId,
    pub packing: Packing,
    pub placement: Placement,
    /// None for a fixed field.
    pub variant: Option<VariantIndex>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VariantIndex {
    pub alternative: usize,
    pub variant: usize,
}

/// One `CASE ... ESAC` of a variant structure.
#[derive(Debug)]
pub struct Alternative {
    /// For each selector, an index into [`Structure::parameters`]. Empty if the variants have no labels.
    pub selectors: Vec<usize>,
    pub variants: Vec<Variant>,
}

#[derive(Debug)]
pub struct Variant {
    /// The values of each selector that choose it. None after ELSE, and where the variants have no labels.
    pub labels: Option<Vec<RangeSet>>,
    pub fields: Range<usize>,
}

#[derive(Clone, Copy, Debug)]
pub struct StructureParameter {
    pub mode: ModeId,
    /// The tag field. None in a tag-less structure.
    pub tag: Option<usize>,
}

impl Structure {
    /// A constant with these fields, but for the tags that the values of the parameters fix (3.13.4).
    pub fn with_tags(&self, mut fields: Vec<Constant>, values: Option<&[i128]>) -> Constant {
        for (parameter, &value) in self.parameters.iter().zip(values.unwrap_or_default()) {
            if let Some(tag) = parameter.tag {
                fields[tag] = Constant::Discrete(value);
            }
        }
        Constant::Struct(fields.into())
    }

    pub fn is_tagged(&self) -> bool {
        self.parameters.first().is_some_and(|parameter| parameter.tag.is_some())
    }

    pub fn is_mapped(&self) -> bool {
        self.fields.first().is_some_and(|field| field.packing == Packing::Mapped)
    }

    pub fn is_tag(&self, field: usize) -> bool {
        self.parameters.iter().any(|parameter| parameter.tag == Some(field))
    }

    /// Whether a field exists, given a value for each parameter.
    pub fn has_field(&self, field: usize, values: &[i128]) -> bool {
        self.fields[field]
            .variant
            .is_none_or(|at| self.alternatives[at.alternative].choose(values) == Some(at.variant))
    }

    /// The bits that each parameter of a tag-less structure has in an extent, where it is a signed number.
    pub fn parameter_bits(&self) -> u32 {
        64 / self.parameters.len().clamp(1, 64) as u32
    }

    /// The extent of a structure with these parameters. The first has the lowest bits.
    pub fn pack_parameters(&self, values: &[i128]) -> u64 {
        if self.is_tagged() {
            return 0;
        }
        let bits = self.parameter_bits();
        let mask = u64::MAX >> (64 - bits);
        values
            .iter()
            .rev()
            .fold(0, |packed, &value| packed.unbounded_shl(bits) | (value as u64 & mask))
    }
}

impl Alternative {
    /// The variant chosen by a value for each parameter of the structure.
    pub fn choose(&self, values: &[i128]) -> Option<usize> {
        self.variants.iter().position(|variant| {
            let mut labels = variant.labels.iter().flatten().zip(&self.selectors);
            labels.all(|(labels, &parameter)| labels.contains(values[parameter]))
        })
    }
}
