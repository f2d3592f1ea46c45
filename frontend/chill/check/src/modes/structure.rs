//! Structure modes, fixed and variant (3.13.4).

use crate::checker::{Checker, all};
use crate::codes;
use crate::selection::Selector;
use crate::term::Class;
use chill_model::layout::Placement;
use chill_model::*;
use chill_syntax::Rule;
use chill_syntax::ast::{self, AlternativeField, FieldGroup, LayoutKind, Name};
use std::sync::Arc;

/// The tag fields of each alternative field.
type Tags = Vec<Vec<usize>>;

impl<'a> Checker<'a> {
    pub(super) fn structure_mode(&mut self, syntax: &'a [ast::Field]) -> Option<ModeKind> {
        let errors = self.diagnostics.len();
        let (mut structure, mut tags) = (Structure::default(), Tags::new());
        let mut first_alternative = None;
        for field in syntax {
            match field {
                ast::Field::Fixed(group) => self.add_fields(&mut structure, group, None),
                ast::Field::Alternative(alternative) => {
                    self.check_same_form(
                        first_alternative.get_or_insert(alternative),
                        alternative,
                    )?;
                    tags.push(self.add_alternative(&mut structure, alternative)?);
                }
            }
        }
        number_tags(&mut structure, &tags);
        if structure.fields.iter().any(|field| field.packing == Packing::Mapped) {
            // A field whose POS is at fault has no place, and would only seem to be unmapped.
            if self.diagnostics.len() == errors {
                self.check_mapping(&structure);
            }
        } else {
            self.modes().place_fields(&mut structure);
        }
        // Without its layout the mode would only cause more errors.
        if syntax_has_layouts(syntax) && self.diagnostics.len() > errors {
            return None;
        }
        Some(ModeKind::Struct { structure: Arc::new(structure), parameters: None })
    }

    fn add_fields(
        &mut self,
        structure: &mut Structure,
        group: &'a FieldGroup,
        variant: Option<VariantIndex>,
    ) {
        let mode = self.mode_or_error(&group.mode);
        self.require_whole(mode, group.mode.span);
        let properties = self.modes()[mode].properties;
        if variant.is_some() && !properties.non_value {
            self.require_no_objects(mode, group.mode.span, "in a variant");
        }
        if variant.is_some() && (properties.non_value || properties.tagged_parameterized) {
            let what = if properties.non_value {
                "has no values"
            } else {
                "has tags that are fixed by parameters"
            };
            let message = format!(
                "a variant field cannot have the mode {}, which {what}",
                self.describe(mode)
            );
            self.error_about(codes::VARIANT, group.mode.span, message, &[mode])
                .hint("make it a fixed field, or a REF");
        }
        let (packing, placement) =
            self.field_layout(group, mode).unwrap_or((Packing::NoPack, Placement::Bytes(0)));
        for &Name { text: name, span } in &group.names {
            if let Some(&first) = structure.by_name.get(&name) {
                self.error(
                    codes::REPEATED,
                    span,
                    format!("this structure has two fields named `{name}`"),
                )
                .related(structure.fields[first].span, "the first is here");
            }
            structure.by_name.entry(name).or_insert(structure.fields.len());
            structure.fields.push(Field { name, span, mode, packing, placement, variant });
        }
    }

    fn field_layout(
        &mut self,
        group: &'a FieldGroup,
        mode: ModeId,
    ) -> Option<(Packing, Placement)> {
        let Some(layout) = &group.layout else {
            return Some((Packing::NoPack, Placement::Bytes(0)));
        };
        match &layout.kind {
            LayoutKind::NoPack => Some((Packing::NoPack, Placement::Bytes(0))),
            LayoutKind::Pack => Some((Packing::Pack, Placement::Bytes(0))),
            LayoutKind::Pos(_) if group.names.len() > 1 => {
                self.error(codes::LAYOUT, layout.span, "several fields cannot share one POS")
                    .hint("give each field its own");
                None
            }
            LayoutKind::Pos(pos) => Some((Packing::Mapped, self.pos(pos, mode, layout.span)?)),
            LayoutKind::Step { .. } => {
                self.error(
                    codes::LAYOUT,
                    layout.span,
                    "STEP places the elements of an array, not a field",
                )
                .hint("write `POS (...)`");
                None
            }
        }
    }

    /// All alternative fields have tags or none has, and all variants have labels or none has.
    fn check_same_form(&mut self, first: &AlternativeField, this: &AlternativeField) -> Option<()> {
        if first.tags.is_empty() != this.tags.is_empty() {
            self.error(
                codes::VARIANT,
                self.first_line(this.span),
                "either every CASE in a structure has tags, or none has",
            )
            .related(first.span, "this one differs");
            return None;
        }
        let labelled = !first.tags.is_empty()
            || first.variants.first().is_some_and(|variant| !variant.labels.is_empty());
        let Some(odd) = this.variants.iter().find(|variant| variant.labels.is_empty() == labelled)
        else {
            return Some(());
        };
        let message = if this.tags.is_empty() {
            "either every variant in a structure has labels, or none has"
        } else {
            "this variant needs labels, since its CASE has tags"
        };
        self.fail(codes::VARIANT, odd.span, message)
    }

    /// Returns its tag fields.
    fn add_alternative(
        &mut self,
        structure: &mut Structure,
        syntax: &'a AlternativeField,
    ) -> Option<Vec<usize>> {
        let tags = all(syntax.tags.iter().map(|&tag| self.tag_field(structure, tag)))?;
        let specifications: Vec<_> =
            syntax.variants.iter().map(|variant| &variant.labels[..]).collect();
        let mut alternative = Alternative { selectors: Vec::new(), variants: Vec::new() };
        let mut labels = Vec::new().into_iter();
        if specifications.iter().any(|labels| !labels.is_empty()) {
            let selectors = if tags.is_empty() {
                self.selectors_of_labels(&specifications)?
            } else {
                all(tags
                    .iter()
                    .map(|&tag| self.selector(structure.fields[tag].mode, Class::Value)))?
            };
            let resolved = self.case_labels(
                &specifications,
                &selectors,
                syntax.otherwise.is_some() || self.has(Rule::GnuLeniency, syntax.span),
                self.first_line(syntax.span),
            )?;
            let spell_out = |row: Vec<Option<RangeSet>>| {
                let cells = row.into_iter().zip(&selectors);
                cells
                    .map(|(labels, selector): (_, &Selector)| {
                        labels.unwrap_or_else(|| selector.domain.clone())
                    })
                    .collect()
            };
            labels = resolved.into_iter().map(spell_out).collect::<Vec<Vec<_>>>().into_iter();
            for selector in selectors.iter().filter(|_| tags.is_empty()) {
                alternative.selectors.push(structure.parameters.len());
                structure.parameters.push(StructureParameter { mode: selector.mode, tag: None });
            }
        }
        for groups in syntax.variants.iter().map(|variant| &variant.fields).chain(&syntax.otherwise)
        {
            let at = VariantIndex {
                alternative: structure.alternatives.len(),
                variant: alternative.variants.len(),
            };
            let first = structure.fields.len();
            groups.iter().for_each(|group| self.add_fields(structure, group, Some(at)));
            alternative
                .variants
                .push(Variant { labels: labels.next(), fields: first..structure.fields.len() });
        }
        structure.alternatives.push(alternative);
        Some(tags)
    }

    fn tag_field(&mut self, structure: &Structure, tag: Name) -> Option<usize> {
        let Some(&index) = structure.by_name.get(&tag.text) else {
            return self.fail(
                codes::VARIANT,
                tag.span,
                format!("the tag `{}` is not a field defined before this CASE", tag.text),
            );
        };
        let field = &structure.fields[index];
        let problem = if field.variant.is_some() {
            "is itself a variant field".to_owned()
        } else if self.modes().discrete(self.sound(field.mode)?).is_none() {
            format!("has the mode {}, which is not discrete", self.describe(field.mode))
        } else {
            return Some(index);
        };
        self.error(codes::VARIANT, tag.span, format!("the tag `{}` {problem}", tag.text))
            .related(field.span, "defined here");
        None
    }
}

/// The parameters of a tagged structure are its tags, in the order in which they are defined.
fn number_tags(structure: &mut Structure, tags: &Tags) {
    let mut ordered: Vec<usize> = tags.iter().flatten().copied().collect();
    ordered.sort_unstable();
    ordered.dedup();
    for (alternative, own) in structure.alternatives.iter_mut().zip(tags) {
        alternative
            .selectors
            .extend(own.iter().map(|tag| ordered.partition_point(|each| each < tag)));
    }
    let parameters = ordered
        .into_iter()
        .map(|tag| StructureParameter { mode: structure.fields[tag].mode, tag: Some(tag) });
    structure.parameters.extend(parameters);
}

fn syntax_has_layouts(fields: &[ast::Field]) -> bool {
    fields.iter().flat_map(ast::Field::groups).any(|group| group.layout.is_some())
}
