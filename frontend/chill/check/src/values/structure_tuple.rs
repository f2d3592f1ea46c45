//! Structure tuples (5.2.5 c).

use crate::checker::{Checker, counted};
use crate::codes;
use crate::modes::Relation;
use crate::term::Operand;
use chill_model::*;
use chill_source::Span;
use chill_syntax::Rule;
use chill_syntax::ast::{Expression, TupleItem};

/// A value with the fields that it is for.
type Entry<'a> = (Vec<usize>, &'a Expression);

impl<'a> Checker<'a> {
    pub(super) fn structure_tuple(
        &mut self,
        mode: ModeId,
        structure: &Structure,
        items: &'a [TupleItem],
        span: Span,
    ) -> Option<Operand> {
        if let Some(newmode) = self.forbidding(mode, None) {
            self.error(
                codes::FORBID,
                span,
                format!("FORBID hides fields of `{}`, so it has no tuples here", newmode.text),
            )
            .related(newmode.span, "defined here");
            return None;
        }
        let mut tags = vec![0; structure.parameters.len()];
        let entries = match items.first() {
            Some(TupleItem::Fields(..)) => {
                self.labelled_fields(mode, structure, items, &mut tags, span)?
            }
            _ => self.unlabelled_fields(mode, structure, items, &mut tags, span)?,
        };
        let mode = match self.modes().parameters(mode) {
            Some(wanted) if structure.is_tagged() && **wanted != *tags => {
                let message = format!(
                    "the tags of this tuple differ from the parameters of {}",
                    self.describe(mode)
                );
                self.error_about(codes::TUPLE, span, message, &[mode])
                    .hint("give each tag the value that the mode fixes");
                return None;
            }
            _ if self.modes()[mode].dynamic && structure.is_tagged() => {
                self.with_parameters(mode, &tags, span)?
            }
            _ => mode,
        };
        let parts =
            entries.iter().map(|(fields, value)| (*value, structure.fields[fields[0]].mode));
        let (values, regionality) = self.components(parts, true, span)?;
        let entries: Vec<_> = entries.into_iter().map(|entry| entry.0).zip(values).collect();
        let kind = if entries.iter().all(|(_, value)| value.constant().is_some())
            && !self.modes()[mode].dynamic
        {
            let mut constants = vec![Constant::Undefined; structure.fields.len()];
            for (fields, value) in &entries {
                fields.iter().for_each(|&field| {
                    constants[field] = value.constant().cloned().unwrap_or(Constant::Undefined)
                });
            }
            ValueKind::Constant(Constant::Struct(constants.into()))
        } else {
            ValueKind::StructTuple(entries)
        };
        Some(self.strong(kind, mode, regionality, span))
    }

    /// Notes the value of a field if it is a tag, whose value must be literal.
    fn note_tag(
        &mut self,
        structure: &Structure,
        field: usize,
        syntax: &'a Expression,
        tags: &mut [i128],
    ) -> Option<()> {
        let Some(parameter) =
            structure.parameters.iter().position(|parameter| parameter.tag == Some(field))
        else {
            return Some(());
        };
        let Field { name, mode, .. } = structure.fields[field];
        let operand = self.value(syntax, Some(mode))?;
        if !operand.literal {
            self.error(
                codes::NOT_CONSTANT,
                syntax.span,
                format!(
                    "the tag `{name}` decides which fields follow, so its value must be literal"
                ),
            )
            .hint("write a tuple for each variant, and choose between them with CASE");
            return None;
        }
        tags[parameter] = self.constant_of_mode(operand, mode)?.discrete()?;
        Some(())
    }

    fn unlabelled_fields(
        &mut self,
        mode: ModeId,
        structure: &Structure,
        items: &'a [TupleItem],
        tags: &mut [i128],
        span: Span,
    ) -> Option<Vec<Entry<'a>>> {
        if !structure.alternatives.is_empty() && !structure.is_tagged() {
            let message = format!(
                "{} has no tags to say which variant is meant, so the tuple must name its fields",
                self.describe(mode)
            );
            self.error_about(codes::TUPLE, span, message, &[mode])
                .hint("write `[.field: value, ...]`");
            return None;
        }
        let values = items.iter().map(|item| match item {
            TupleItem::Value(value) => Some(value),
            TupleItem::Range(..) | TupleItem::Labelled(..) => self
                .misplaced_item(item, "a structure tuple has values, and no ranges or case labels"),
            _ => self.misplaced_item(
                item,
                "either every value of a structure tuple has `.field:` in front, or none has",
            ),
        });
        let mut values = values.collect::<Option<Vec<_>>>()?.into_iter();
        let mut entries = Vec::new();
        for (index, field) in structure.fields.iter().enumerate() {
            if !structure.has_field(index, tags) {
                continue;
            }
            let Some(value) = values.next() else { return self.missing_field(field, span) };
            self.note_tag(structure, index, value, tags)?;
            entries.push((vec![index], value));
        }
        let Some(extra) = values.next() else { return Some(entries) };
        let what = if structure.is_tagged() {
            format!("this variant of {}", self.describe(mode))
        } else {
            self.describe(mode)
        };
        let message = format!(
            "{what} has {}, but the tuple has {}",
            counted(entries.len(), "field"),
            counted(items.len(), "value")
        );
        self.error_about(codes::TUPLE, extra.span, message, &[mode]);
        None
    }

    fn missing_field<T>(&mut self, field: &Field, span: Span) -> Option<T> {
        self.error(
            codes::TUPLE,
            span,
            format!("this tuple has no value for the field `{}`", field.name),
        )
        .related(field.span, "defined here")
        .hint("give it a value, or `*` to leave it undefined");
        None
    }

    fn labelled_fields(
        &mut self,
        mode: ModeId,
        structure: &Structure,
        items: &'a [TupleItem],
        tags: &mut [i128],
        span: Span,
    ) -> Option<Vec<Entry<'a>>> {
        let mut mentions: Vec<Option<Span>> = vec![None; structure.fields.len()];
        let entries = items.iter().map(|item| {
            let TupleItem::Fields(names, value) = item else {
                return self.misplaced_item(
                    item,
                    "either every value of a structure tuple has `.field:` in front, or none has",
                );
            };
            let mut fields: Vec<usize> = Vec::new();
            for &name in names {
                let field = self.field_index(mode, name)?;
                if let Some(first) = mentions[field].replace(name.span) {
                    self.error(
                        codes::TUPLE,
                        name.span,
                        format!("the field `{}` is given two values", name.text),
                    )
                    .related(first, "the first is here");
                    return None;
                }
                let [first, this] = [fields.first().copied().unwrap_or(field), field]
                    .map(|field| structure.fields[field].mode);
                if !self.related(first, this, Relation::Equivalent) {
                    let message = format!(
                        "fields that share a value need one mode, but these are {} and {}",
                        self.describe(first),
                        self.describe(this)
                    );
                    return self.fail(codes::TUPLE, name.span, message);
                }
                self.note_tag(structure, field, value, tags)?;
                fields.push(field);
            }
            Some((fields, value))
        });
        let entries = entries.collect::<Option<Vec<_>>>()?;
        let parameters = self.modes().parameters(mode).cloned();
        for (index, field) in structure.fields.iter().enumerate() {
            let exists = match (field.variant, &parameters) {
                (None, _) => true,
                _ if structure.is_tagged() => structure.has_field(index, tags),
                (_, Some(values)) => structure.has_field(index, values),
                (Some(at), None) => {
                    chosen_variant(&structure.alternatives[at.alternative], &mentions)
                        == Some(at.variant)
                }
            };
            if let (false, Some(mention)) = (exists, mentions[index]) {
                self.error(
                    codes::TUPLE,
                    mention,
                    format!("`{}` belongs to another variant than this tuple has", field.name),
                )
                .related(field.span, "defined here");
                return None;
            } else if exists && mentions[index].is_none() && !self.has(Rule::GnuLeniency, span) {
                return self.missing_field(field, span);
            }
        }
        Some(entries)
    }
}

/// The variant that a tuple of a tag-less structure has: that of the first field named, or else one with no fields.
fn chosen_variant(alternative: &Alternative, mentions: &[Option<Span>]) -> Option<usize> {
    let variants = || alternative.variants.iter();
    let named =
        variants().position(|variant| mentions[variant.fields.clone()].iter().any(Option::is_some));
    named.or_else(|| variants().position(|variant| variant.fields.is_empty())).or(Some(0))
}
