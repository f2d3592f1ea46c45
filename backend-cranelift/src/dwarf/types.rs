//! The entries of types.

use super::Writer;
use chill_middle::debug::{Alternative, Encoding, Member, Placement, Type, TypeId, Variant};
use gimli::leb128;
use gimli::write::{AttributeValue, Expression, UnitEntryId};

impl Writer<'_> {
    /// Writes the type too, with all that it refers to, unless that has been done.
    pub(super) fn set_type(&mut self, entry: UnitEntryId, ty: TypeId) {
        self.refer(entry, ty);
        while let Some((ty, entry)) = self.unwritten.pop() {
            self.write_type(entry, &self.info.types[ty]);
        }
    }

    fn refer(&mut self, entry: UnitEntryId, ty: TypeId) {
        let target = self.types.get(&ty).copied().unwrap_or_else(|| {
            let target = self.add(self.dwarf.unit.root(), tag(&self.info.types[ty]));
            self.types.insert(ty, target);
            self.unwritten.push((ty, target));
            target
        });
        self.set(entry, gimli::DW_AT_type, AttributeValue::UnitRef(target));
    }

    fn write_type(&mut self, entry: UnitEntryId, ty: &Type) {
        match *ty {
            Type::Scalar { ref name, encoding, bytes } => {
                // GDB knows UTF-16 by this name alone.
                let wide = (encoding, bytes) == (Encoding::Character, 2);
                self.set_text(entry, gimli::DW_AT_name, if wide { "char16_t" } else { name });
                self.set_encoding(entry, encoding, bytes);
            }
            Type::Named { ref name, ty } => {
                self.set_text(entry, gimli::DW_AT_name, name);
                self.refer(entry, ty);
            }
            Type::Range { base, low, high, bias } => {
                self.refer(entry, base);
                self.set_number(entry, gimli::DW_AT_lower_bound, low);
                self.set_number(entry, gimli::DW_AT_upper_bound, high);
                if bias != 0 {
                    self.set_number(entry, gimli::DW_AT_GNU_bias, bias);
                }
            }
            Type::Enumeration { bytes, ref elements } => self.enumeration(entry, bytes, elements),
            Type::Pointer(referent) => referent.into_iter().for_each(|ty| self.refer(entry, ty)),
            Type::Code => {
                let code = self.add(self.dwarf.unit.root(), gimli::DW_TAG_subroutine_type);
                self.set(entry, gimli::DW_AT_type, AttributeValue::UnitRef(code));
            }
            Type::Array { element, low, count, stride } => {
                let index = self.dimension(entry, element, low);
                self.set_number(index, gimli::DW_AT_upper_bound, low + i128::from(count) - 1);
                self.set_number(entry, gimli::DW_AT_byte_stride, stride);
            }
            Type::Slice { element, low } => self.slice(entry, element, low),
            Type::Record { bytes, ref members, ref alternatives } => {
                self.set_number(entry, gimli::DW_AT_byte_size, bytes);
                let fixed: Vec<_> =
                    members.iter().map(|member| self.member(entry, member)).collect();
                match &alternatives[..] {
                    // GDB reads the tag even of a variable that is optimised out, from address 0.
                    [only @ Alternative { tag: Some(tag), .. }] if self.info.exact => {
                        self.variant_part(entry, fixed[*tag], only)
                    }
                    _ => alternatives.iter().for_each(|each| self.union(entry, bytes, each)),
                }
            }
        }
    }

    fn set_encoding(&mut self, entry: UnitEntryId, encoding: Encoding, bytes: u8) {
        let encoding = match encoding {
            Encoding::Signed => gimli::DW_ATE_signed,
            Encoding::Unsigned => gimli::DW_ATE_unsigned,
            Encoding::Boolean => gimli::DW_ATE_boolean,
            Encoding::Character if bytes == 1 => gimli::DW_ATE_unsigned_char,
            Encoding::Character => gimli::DW_ATE_UTF,
            Encoding::Float => gimli::DW_ATE_float,
        };
        self.set(entry, gimli::DW_AT_encoding, AttributeValue::Encoding(encoding));
        self.set_number(entry, gimli::DW_AT_byte_size, bytes);
    }

    fn enumeration(&mut self, entry: UnitEntryId, bytes: u8, elements: &[(String, u64)]) {
        self.set_encoding(entry, Encoding::Unsigned, bytes);
        for (name, value) in elements {
            let element = self.add(entry, gimli::DW_TAG_enumerator);
            self.set_text(element, gimli::DW_AT_name, name);
            self.set_number(element, gimli::DW_AT_const_value, *value);
        }
    }

    /// The entry of an array's index.
    fn dimension(&mut self, array: UnitEntryId, element: TypeId, low: i128) -> UnitEntryId {
        self.refer(array, element);
        let index = self.add(array, gimli::DW_TAG_subrange_type);
        self.set_number(index, gimli::DW_AT_lower_bound, low);
        index
    }

    fn slice(&mut self, entry: UnitEntryId, element: TypeId, low: i128) {
        let word = |offset| {
            let mut expression = Expression::new();
            expression.op(gimli::DW_OP_push_object_address);
            expression.op_plus_uconst(offset);
            expression.op_deref();
            AttributeValue::Exprloc(expression)
        };
        let index = self.dimension(entry, element, low);
        self.set(index, gimli::DW_AT_count, word(8));
        self.set(entry, gimli::DW_AT_data_location, word(0));
    }

    fn member(&mut self, record: UnitEntryId, member: &Member) -> UnitEntryId {
        let entry = self.add(record, gimli::DW_TAG_member);
        self.set_text(entry, gimli::DW_AT_name, &member.name);
        self.refer(entry, member.ty);
        match member.placement {
            Placement::Bytes(offset) => {
                self.set_number(entry, gimli::DW_AT_data_member_location, offset)
            }
            Placement::Bits { offset, width } => {
                self.set_number(entry, gimli::DW_AT_data_bit_offset, offset);
                self.set_number(entry, gimli::DW_AT_bit_size, width);
            }
        }
        entry
    }

    fn variant_part(&mut self, record: UnitEntryId, tag: UnitEntryId, alternative: &Alternative) {
        let part = self.add(record, gimli::DW_TAG_variant_part);
        self.set(part, gimli::DW_AT_discr, AttributeValue::UnitRef(tag));
        for Variant { labels, members } in &alternative.variants {
            let variant = self.add(part, gimli::DW_TAG_variant);
            if let Some(labels) = labels {
                self.set(
                    variant,
                    gimli::DW_AT_discr_list,
                    AttributeValue::Block(label_list(labels)),
                );
            }
            members.iter().for_each(|member| _ = self.member(variant, member));
        }
    }

    /// A nameless union of nameless records, each of which starts where the whole does.
    fn union(&mut self, record: UnitEntryId, bytes: u64, alternative: &Alternative) {
        let union = self.nameless_member(record, gimli::DW_TAG_union_type, bytes);
        for Variant { members, .. } in
            alternative.variants.iter().filter(|it| !it.members.is_empty())
        {
            let variant = self.nameless_member(union, gimli::DW_TAG_structure_type, bytes);
            members.iter().for_each(|member| _ = self.member(variant, member));
        }
    }

    /// Gives the member's type.
    fn nameless_member(
        &mut self,
        parent: UnitEntryId,
        tag: gimli::DwTag,
        bytes: u64,
    ) -> UnitEntryId {
        let (ty, member) =
            (self.add(self.dwarf.unit.root(), tag), self.add(parent, gimli::DW_TAG_member));
        self.set_number(ty, gimli::DW_AT_byte_size, bytes);
        self.set(member, gimli::DW_AT_type, AttributeValue::UnitRef(ty));
        self.set_number(member, gimli::DW_AT_data_member_location, 0);
        ty
    }
}

/// Signed numbers, which read the same as unsigned ones unless they are negative.
fn label_list(labels: &[(i128, i128)]) -> Vec<u8> {
    let mut list = Vec::new();
    for &(low, high) in labels {
        list.push(gimli::DW_DSC_range.0);
        for bound in [low, high] {
            leb128::write::signed(&mut list, bound as i64).expect("a vector takes any bytes");
        }
    }
    list
}

fn tag(ty: &Type) -> gimli::DwTag {
    match ty {
        Type::Scalar { .. } => gimli::DW_TAG_base_type,
        Type::Named { .. } => gimli::DW_TAG_typedef,
        Type::Range { .. } => gimli::DW_TAG_subrange_type,
        Type::Enumeration { .. } => gimli::DW_TAG_enumeration_type,
        Type::Pointer(_) | Type::Code => gimli::DW_TAG_pointer_type,
        Type::Array { .. } | Type::Slice { .. } => gimli::DW_TAG_array_type,
        Type::Record { .. } => gimli::DW_TAG_structure_type,
    }
}
