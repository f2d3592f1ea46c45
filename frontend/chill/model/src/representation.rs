//! Constants as the bytes that hold them, and back.

use crate::layout::{BitEncoding, Placement, Stride};
use crate::*;

/// Where a component lies in a larger value.
#[derive(Clone, Copy)]
struct At {
    bit: u64,
    /// None if it has all the bytes of its mode.
    width: Option<u64>,
}

impl At {
    const WHOLE: Self = Self { bit: 0, width: None };

    fn after(self, bits: u64) -> Self {
        Self { bit: self.bit + bits, width: None }
    }

    fn field(self, field: &Field) -> Self {
        let width =
            if let Placement::Bits { width, .. } = field.placement { Some(width) } else { None };
        Self { width, ..self.after(field.placement.bit_offset()) }
    }

    fn element(self, array: &Array, position: u64) -> Self {
        let width = if let Stride::Bits { width, .. } = array.stride { Some(width) } else { None };
        Self { width, ..self.after(array.stride.bit_offset(position)) }
    }

    fn encoding(self, discrete: &Discrete) -> (u64, BitEncoding) {
        match self.width {
            Some(width) => (width, discrete.encoding(width)),
            None => {
                (u64::from(discrete.bytes) * 8, BitEncoding { signed: discrete.signed, bias: 0 })
            }
        }
    }
}

/// The bytes of a constant. Addresses are known only once the program is linked, so they are listed apart.
#[derive(Debug, Default)]
pub struct Representation {
    pub bytes: Vec<u8>,
    /// Each [`Constant::Address`] or [`Constant::Procedure`], with its offset in bits.
    pub addresses: Vec<(u64, Constant)>,
}

impl Modes {
    pub fn represent(&self, constant: &Constant, mode: ModeId) -> Representation {
        let mut representation = Representation {
            bytes: vec![0; self[mode].size.bytes as usize],
            addresses: Vec::new(),
        };
        self.write(&mut representation, constant, mode, At::WHOLE);
        representation
    }

    /// The constant of another mode that has the same bytes (5.2.11), if there is one and it can be known now.
    pub fn relabel(&self, constant: &Constant, from: ModeId, to: ModeId) -> Option<Constant> {
        let Representation { bytes, addresses } = self.represent(constant, from);
        self.read(&bytes, to, At::WHOLE).filter(|_| addresses.is_empty())
    }

    fn write(&self, out: &mut Representation, constant: &Constant, mode: ModeId, at: At) {
        match (constant, &self[mode].kind) {
            (Constant::Discrete(value), ModeKind::Discrete(discrete)) => {
                let (width, encoding) = at.encoding(discrete);
                put(&mut out.bytes, at.bit, width, (value - encoding.bias) as u64);
            }
            (Constant::Discrete(value), _) => put(&mut out.bytes, at.bit, 64, *value as u64),
            (Constant::Float(value), ModeKind::Float(Float { width: FloatWidth::Single, .. })) => {
                put(&mut out.bytes, at.bit, 32, (*value as f32).to_bits().into());
            }
            (Constant::Float(value), _) => put(&mut out.bytes, at.bit, 64, value.to_bits()),
            (Constant::Powerset(members), ModeKind::Powerset { member }) => {
                let low = self.bounds(*member).0;
                for &(first, last) in members.ranges() {
                    let (start, end) =
                        (at.bit + (first - low) as u64, at.bit + (last - low) as u64 + 1);
                    (start..end)
                        .step_by(64)
                        .for_each(|bit| put(&mut out.bytes, bit, (end - bit).min(64), u64::MAX));
                }
            }
            (Constant::String(elements), ModeKind::String(string)) => {
                let (first, bits) = (at.bit + string.header() * 8, string.element.bits());
                put(&mut out.bytes, at.bit, first - at.bit, elements.len() as u64);
                (0..).zip(elements.iter()).for_each(|(index, &element)| {
                    put(&mut out.bytes, first + index * bits, bits, element.into())
                });
            }
            (Constant::Array(runs), ModeKind::Array(array)) => {
                let elements = runs.iter().flat_map(|run| (0..run.count).map(|_| &run.value));
                (0..).zip(elements).for_each(|(position, element)| {
                    self.write(out, element, array.element, at.element(array, position))
                });
            }
            (Constant::Struct(values), ModeKind::Struct { structure, .. }) => {
                structure
                    .fields
                    .iter()
                    .zip(values.iter())
                    .for_each(|(field, value)| self.write(out, value, field.mode, at.field(field)));
            }
            (Constant::Address { extent, .. }, ModeKind::Row(_)) => {
                out.addresses.push((at.bit, constant.clone()));
                put(&mut out.bytes, at.bit + 64, 64, *extent);
            }
            (Constant::Address { .. } | Constant::Procedure(_), _) => {
                out.addresses.push((at.bit, constant.clone()))
            }
            (Constant::Undefined, _) if self[mode].properties.tagged_parameterized => {
                self.write(out, &self.only_tags(mode), mode, at)
            }
            _ => {}
        }
    }

    /// The undefined value of a mode with the tagged parameterized property, spelt out one level (3.13.4).
    fn only_tags(&self, mode: ModeId) -> Constant {
        match &self[mode].kind {
            ModeKind::Array(array) => {
                Constant::Array([Run { count: array.count, value: Constant::Undefined }].into())
            }
            ModeKind::Struct { structure, parameters } => {
                let fields = vec![Constant::Undefined; structure.fields.len()];
                structure.with_tags(fields, parameters.as_deref())
            }
            _ => Constant::Null,
        }
    }

    /// None if the bits are not a value of the mode, or if the mode is one whose values they do not settle.
    fn read(&self, bytes: &[u8], mode: ModeId, at: At) -> Option<Constant> {
        Some(match &self[mode].kind {
            ModeKind::Discrete(discrete) => {
                let (width, encoding) = at.encoding(discrete);
                let raw = i128::from(get(bytes, at.bit, width));
                let value =
                    if encoding.signed { raw << (128 - width) >> (128 - width) } else { raw }
                        + encoding.bias;
                Constant::Discrete(discrete.contains(value).then_some(value)?)
            }
            ModeKind::Float(float) => {
                let value = match float.width {
                    FloatWidth::Single => f32::from_bits(get(bytes, at.bit, 32) as u32).into(),
                    FloatWidth::Double => f64::from_bits(get(bytes, at.bit, 64)),
                };
                Constant::Float((float.low..=float.high).contains(&value).then_some(value)?)
            }
            ModeKind::Powerset { member } => {
                let (low, positions) = (self.bounds(*member).0, 0..self.value_count(*member));
                let members = positions
                    .filter(|position| get(bytes, at.bit + position, 1) == 1)
                    .map(|position| low + i128::from(position));
                Constant::Powerset(members.map(|member| (member, member)).collect())
            }
            ModeKind::String(string) if !string.varying => {
                let bits = string.element.bits();
                Constant::String(
                    (0..string.length)
                        .map(|index| get(bytes, at.bit + index * bits, bits) as u16)
                        .collect(),
                )
            }
            ModeKind::Array(array) if array.count <= bytes.len() as u64 * 8 => {
                let elements = (0..array.count).map(|position| {
                    Some((1, self.read(bytes, array.element, at.element(array, position))?))
                });
                Constant::array(elements.collect::<Option<Vec<_>>>()?)
            }
            ModeKind::Struct { structure, .. } if structure.alternatives.is_empty() => {
                Constant::Struct(
                    structure
                        .fields
                        .iter()
                        .map(|field| self.read(bytes, field.mode, at.field(field)))
                        .collect::<Option<_>>()?,
                )
            }
            _ => return None,
        })
    }
}

/// Sets the bits of a field that holds zeros.
fn put(bytes: &mut [u8], bit: u64, width: u64, value: u64) {
    let shifted = u128::from(value & !u64::MAX.unbounded_shl(width as u32)) << (bit % 8);
    let targets = bytes.iter_mut().skip((bit / 8) as usize);
    targets.zip(shifted.to_le_bytes()).for_each(|(byte, part)| *byte |= part);
}

fn get(bytes: &[u8], bit: u64, width: u64) -> u64 {
    let mut window = [0; 16];
    window
        .iter_mut()
        .zip(bytes.iter().skip((bit / 8) as usize))
        .for_each(|(part, byte)| *part = *byte);
    (u128::from_le_bytes(window) >> (bit % 8)) as u64 & !u64::MAX.unbounded_shl(width as u32)
}
