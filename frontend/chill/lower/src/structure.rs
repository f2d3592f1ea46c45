//! Variant and parameterized structures: their parameters, and which fields exist (3.13.4).

use crate::assign::Shape;
use crate::function::Function;
use crate::number::{Number, SIGNED};
use crate::place::Place;
use crate::representation::low_bits;
use chill_abi::Status;
use chill_middle::{self as ir, BinaryOp, Condition};
use chill_model::{Alternative, ModeId, ModeKind, RangeSet, Structure, VariantIndex};

impl Function<'_, '_> {
    /// What a place says about its variants: as [`Self::shape`], but with the tags of any tagged
    /// structure whose parameters are not static.
    pub fn variant_shape(&mut self, place: Place) -> Shape {
        let unknown =
            self.modes.structure(place.mode).filter(|_| !self.has_static_parameters(place.mode));
        let tags = unknown.map_or_else(Vec::new, |structure| self.load_tags(place, structure));
        Shape { mode: place.mode, extent: place.extent, tags }
    }

    /// The values of the tag fields, as Ints. A tag-less structure has none.
    pub fn load_tags(&mut self, place: Place, structure: &Structure) -> Vec<ir::Value> {
        let tags = structure.parameters.iter().filter_map(|parameter| parameter.tag);
        let values = tags.map(|tag| {
            let field = self.field(place, structure, tag);
            let value = self.load(field);
            self.bits_of_scalar(value)
        });
        values.collect()
    }

    pub fn store_tags(&mut self, place: Place, values: &[ir::Value]) {
        let Some(structure) = self.modes.structure(place.mode) else { return };
        let tags = structure.parameters.iter().filter_map(|parameter| parameter.tag);
        for (tag, &value) in tags.zip(values) {
            let field = self.field(place, structure, tag);
            let value = self.scalar_of_bits(field.mode, value);
            self.store(field, value);
        }
    }

    /// Sets the tags of every static parameterized structure in a place (4.1.2).
    pub fn set_static_tags(&mut self, place: Place) {
        if !self.modes[place.mode].properties.tagged_parameterized {
            return;
        }
        match &self.modes[place.mode].kind {
            ModeKind::Array(array) => {
                let count = self.extent(place);
                self.repeat(count, |this, position| {
                    let element = this.array_element(place, *array, position);
                    this.set_static_tags(element);
                });
            }
            ModeKind::Struct { structure, parameters } => {
                let values = parameters.as_deref().filter(|_| place.extent.is_none());
                let tags = values.into_iter().flatten().map(|&tag| self.code.int(tag as i64));
                let tags: Vec<_> = tags.collect();
                self.store_tags(place, &tags);
                for index in known_fields(structure, values) {
                    let field = self.field(place, structure, index);
                    self.set_static_tags(field);
                }
            }
            _ => {}
        }
    }

    /// The value of each parameter of a structure, if its shape tells them.
    pub fn parameters(&mut self, shape: &Shape) -> Option<Vec<Number>> {
        let structure = self.modes.structure(shape.mode)?;
        if self.has_static_parameters(shape.mode) {
            let values = self.modes.parameters(shape.mode)?;
            return Some(values.iter().map(|&value| self.literal(value)).collect());
        }
        let bounds = structure.parameters.iter().map(|each| self.modes.bounds(each.mode));
        if !shape.tags.is_empty() {
            let tags = shape.tags.iter().zip(bounds);
            return Some(
                tags.map(|(&tag, bounds)| Number::new(tag, bounds).distrusted()).collect(),
            );
        }
        let (extent, bits) = (shape.extent?, u64::from(structure.parameter_bits()));
        let unpacked = (0..structure.parameters.len() as u64).map(|index| {
            let raised =
                self.shift(BinaryOp::Shl, extent, 64u64.saturating_sub((index + 1) * bits));
            Number::new(self.shift(BinaryOp::SShr, raised, 64 - bits), SIGNED)
        });
        Some(unpacked.collect())
    }

    /// The shape of a dynamic structure with these parameters, which are checked (6.20.3).
    pub fn parameterized(
        &mut self,
        mode: ModeId,
        structure: &Structure,
        values: &[Number],
    ) -> Shape {
        let bits = u64::from(structure.parameter_bits());
        let (mut extent, mut tags) = (self.code.int(0), Vec::new());
        for (index, (&value, parameter)) in values.iter().zip(&structure.parameters).enumerate() {
            let value = self.confine(value, self.modes.bounds(parameter.mode), Status::RANGEFAIL);
            if structure.is_tagged() {
                tags.push(value.value);
                continue;
            }
            self.confine(value, (-1 << (bits - 1), (1 << (bits - 1)) - 1), Status::RANGEFAIL);
            let share = self.mask(value.value, low_bits(bits));
            let share = self.shift(BinaryOp::Shl, share, index as u64 * bits);
            extent = self.or(extent, share);
        }
        Shape { mode, extent: Some(extent), tags }
    }

    /// TAGFAIL if two structures are known to have different parameters.
    pub fn require_same_parameters(&mut self, one: &Shape, other: &Shape) {
        if let (Some(one), Some(other)) = (self.parameters(one), self.parameters(other)) {
            for (one, other) in one.into_iter().zip(other) {
                let same = self.code.compare(Condition::Eq, one.value, other.value);
                self.require(same, Status::TAGFAIL);
            }
        }
    }

    /// The variant field access conditions (4.2.10).
    pub fn require_field(&mut self, shape: &Shape, structure: &Structure, field: usize) {
        let Some(at) = structure.fields[field].variant else { return };
        if !structure.alternatives[at.alternative].selectors.is_empty()
            && let Some(parameters) = self.parameters(shape)
        {
            let exists = self.variant_exists(structure, at, &parameters);
            self.require(exists, Status::TAGFAIL);
        }
    }

    /// A Bool: whether these parameters choose a variant. Without labels the first is chosen.
    pub fn variant_exists(
        &mut self,
        structure: &Structure,
        at: VariantIndex,
        parameters: &[Number],
    ) -> ir::Value {
        let alternative = &structure.alternatives[at.alternative];
        if alternative.selectors.is_empty() || parameters.is_empty() {
            return self.code.bool(at.variant == 0);
        }
        if let Some(labels) = &alternative.variants[at.variant].labels {
            return self.labels_match(alternative, labels, parameters);
        }
        let mut another = self.code.bool(false);
        for labels in alternative.variants.iter().filter_map(|variant| variant.labels.as_ref()) {
            let matches = self.labels_match(alternative, labels, parameters);
            another = self.or(another, matches);
        }
        self.not(another)
    }

    fn labels_match(
        &mut self,
        alternative: &Alternative,
        labels: &[RangeSet],
        parameters: &[Number],
    ) -> ir::Value {
        let all = self.code.bool(true);
        labels.iter().zip(&alternative.selectors).fold(all, |all, (labels, &selector)| {
            let matches = self.contained(parameters[selector], labels);
            self.and(all, matches)
        })
    }

    fn has_static_parameters(&self, mode: ModeId) -> bool {
        !self.modes[mode].dynamic && self.modes.parameters(mode).is_some()
    }
}

/// The fields that are known to exist: with no parameters, only the fixed ones.
pub fn known_fields(structure: &Structure, parameters: Option<&[i128]>) -> Vec<usize> {
    let exists = |&index: &usize| match parameters {
        Some(values) => structure.has_field(index, values),
        None => structure.fields[index].variant.is_none(),
    };
    (0..structure.fields.len()).filter(exists).collect()
}
