//! Modes and values in the words that their author used.

use super::Deferred;
use crate::checker::Checker;
use crate::term::{Class, Operand};
use chill_model::*;
use chill_source::{Code, Diagnostic, Span};

/// How many fields or elements of a nameless mode are spelt out, and how deep.
const SHOWN: usize = 4;

impl Checker<'_> {
    /// In backquotes.
    pub(crate) fn describe(&self, mode: ModeId) -> String {
        format!("`{}`", self.spell(mode, 0))
    }

    /// A mode by what its name is defined as.
    pub(crate) fn describe_definition(&self, mode: ModeId) -> String {
        match self.tables.defining_modes.get(&mode) {
            Some(&defining) => self.describe(defining),
            None => self.describe(mode),
        }
    }

    /// A discrete mode, with its bounds if its name does not show them.
    pub(crate) fn describe_with_bounds(&self, mode: ModeId) -> String {
        match (&self.modes()[mode].name, self.modes().discrete(mode)) {
            (Some(_), Some(discrete)) => format!(
                "{} ({})",
                self.describe(mode),
                self.show_range(discrete.low, discrete.high, mode)
            ),
            _ => self.describe(mode),
        }
    }

    /// The class of a value, to follow "found" or "is".
    pub(crate) fn describe_operand(&self, operand: &Operand) -> String {
        match operand.class {
            Class::Null => "NULL".to_owned(),
            Class::All => "the undefined value".to_owned(),
            Class::Reference(mode) => format!("a reference to {}", self.describe(mode)),
            Class::Derived if self.is_integer(operand.mode()) => "an integer".to_owned(),
            Class::Derived if self.modes().float(operand.mode()).is_some() => {
                "a floating point number".to_owned()
            }
            Class::Derived | Class::Value => self.describe(operand.mode()),
        }
    }

    /// An error that also shows where some modes are defined.
    pub(crate) fn error_about(
        &mut self,
        code: Code,
        span: Span,
        message: String,
        modes: &[ModeId],
    ) -> &mut Diagnostic {
        let mut error = Diagnostic::error(code, span, message);
        for &mode in modes {
            let mode = &self.modes()[mode];
            if let Some(ModeName { text, definition: Some(definition) }) = mode.name.or(mode.origin)
                && error.related.iter().all(|label| label.span != definition)
            {
                error.related(
                    definition,
                    format!("`{}` is defined here", text.trim_start_matches('&')),
                );
            }
        }
        self.report(error)
    }

    /// How two structure or array modes differ in what their descriptions leave out, if they do.
    pub(crate) fn hidden_difference(&self, a: ModeId, b: ModeId) -> Option<String> {
        let (p, q) = match (&self.modes()[a].kind, &self.modes()[b].kind) {
            (ModeKind::Struct { structure: p, .. }, ModeKind::Struct { structure: q, .. }) => {
                (p, q)
            }
            (ModeKind::Array(p), ModeKind::Array(q))
                if p.packing == Packing::Mapped && p.stride != q.stride =>
            {
                return Some("their STEPs differ".to_owned());
            }
            _ => return None,
        };
        let mut fields = p.fields.iter().zip(&q.fields);
        let laid_out = |field: &Field| {
            (field.packing, (field.packing == Packing::Mapped).then_some(field.placement))
        };
        if let Some((field, _)) = fields.find(|(f, g)| laid_out(f) != laid_out(g)) {
            return Some(format!("they differ in the layout of the field `{}`", field.name));
        }
        let variants = |structure: &Structure| {
            let alternatives = structure.alternatives.iter().flat_map(|each| &each.variants);
            (
                structure.is_tagged(),
                alternatives
                    .map(|each| (each.labels.clone(), each.fields.clone()))
                    .collect::<Vec<_>>(),
            )
        };
        (variants(p) != variants(q))
            .then(|| "they differ in their tags, variants or case labels".to_owned())
    }

    /// A discrete value as a literal.
    pub(crate) fn show(&self, value: i128, mode: ModeId) -> String {
        match self.modes().discrete(mode).map(|discrete| &discrete.kind) {
            Some(DiscreteKind::Boolean) => if value == 0 { "FALSE" } else { "TRUE" }.to_owned(),
            Some(DiscreteKind::Character) => match u8::try_from(value) {
                Ok(byte @ (b' '..=b']' | b'_'..=b'~')) => format!("'{}'", char::from(byte)),
                _ => format!("'^({value})'"),
            },
            Some(DiscreteKind::Set(set)) => {
                set.name_of(value).map_or_else(|| value.to_string(), |name| name.to_string())
            }
            _ => value.to_string(),
        }
    }

    pub(crate) fn show_range(&self, low: i128, high: i128, mode: ModeId) -> String {
        if low == high {
            self.show(low, mode)
        } else {
            format!("{}:{}", self.show(low, mode), self.show(high, mode))
        }
    }

    pub(crate) fn spell(&self, id: ModeId, depth: usize) -> String {
        let mode = &self.modes()[id];
        let named_so =
            mode.name.is_some_and(|name| self.tables.read_only_names.contains(&name.definition));
        let read = if mode.read_only && !named_so { "READ " } else { "" };
        let text = match (mode.name, mode.origin) {
            (Some(name), _) | (_, Some(name)) if mode.dynamic => format!("{} (...)", name.text),
            // The virtual parent of a NEWMODE range goes by the name of the range.
            (Some(name), _) => name.text.trim_start_matches('&').to_owned(),
            (None, Some(origin)) => format!("{} ({})", origin.text, self.spell_parameters(id)),
            _ if depth > SHOWN => "...".to_owned(),
            _ => self.spell_kind(id, depth + 1),
        };
        format!("{read}{text}")
    }

    fn spell_parameters(&self, id: ModeId) -> String {
        match &self.modes()[id].kind {
            ModeKind::Array(array) => self.show(self.modes().bounds(array.index).1, array.index),
            ModeKind::Struct { structure, parameters: Some(values) } => listed(
                values
                    .iter()
                    .zip(&structure.parameters)
                    .map(|(&value, each)| self.show(value, each.mode)),
            ),
            _ => self.modes().extent(id).to_string(),
        }
    }

    fn spell_kind(&self, id: ModeId, depth: usize) -> String {
        let inner = |mode: ModeId| self.spell(mode, depth);
        let length =
            |length: Option<u64>| length.map_or_else(String::new, |length| format!(" ({length})"));
        let dynamic = self.modes()[id].dynamic;
        match &self.modes()[id].kind {
            ModeKind::Discrete(Discrete { parent: Some(parent), low, high, .. }) => {
                format!("{} ({}:{})", inner(*parent), self.show(*low, id), self.show(*high, id))
            }
            ModeKind::Discrete(Discrete { kind: DiscreteKind::Set(set), .. }) => {
                format!(
                    "SET ({})",
                    listed(set.elements.iter().map(|element| element.name.to_string()))
                )
            }
            ModeKind::Float(Float { parent: Some(parent), low, high, precision, .. }) => {
                match self.modes().float(*parent) {
                    Some(whole) if whole.precision != *precision => {
                        format!("RANGE ({low:?}:{high:?}, {precision})")
                    }
                    _ => format!("{} ({low:?}:{high:?})", inner(*parent)),
                }
            }
            ModeKind::Powerset { member } => format!("POWERSET {}", inner(*member)),
            ModeKind::Ref(referent) => format!("REF {}", self.spell_referent(*referent, depth)),
            ModeKind::Row(referent) => format!("ROW {}", self.spell_referent(*referent, depth)),
            ModeKind::Procedure(signature) => self.spell_signature(*signature, depth),
            ModeKind::Event { length: most } => format!("EVENT{}", length(*most)),
            ModeKind::Buffer { length: most, element } => {
                format!("BUFFER{} {}", length(*most), inner(*element))
            }
            ModeKind::Access(access) => {
                let record =
                    access.record.map_or_else(String::new, |record| format!(" {}", inner(record)));
                format!("ACCESS{}", self.spell_access(*access, record, depth))
            }
            ModeKind::Text(text) => {
                let (Some(record), ModeKind::Access(access)) =
                    (self.modes().string(text.record), &self.modes()[text.access].kind)
                else {
                    return "TEXT".to_owned();
                };
                let word = if record.element == StringElement::WideChar { "WTEXT" } else { "TEXT" };
                format!(
                    "{word} ({}){}",
                    record.length,
                    self.spell_access(*access, String::new(), depth)
                )
            }
            ModeKind::String(string) => {
                let word = match string.element {
                    StringElement::Bool => "BOOLS",
                    StringElement::Char => "CHARS",
                    StringElement::WideChar => "WCHARS",
                };
                let length = if dynamic { "...".to_owned() } else { string.length.to_string() };
                format!("{word} ({length}){}", if string.varying { " VARYING" } else { "" })
            }
            ModeKind::Array(array) => {
                let (low, high) = self.modes().bounds(array.index);
                let index = match self.modes()[array.index].name {
                    _ if dynamic => format!("{}:...", self.show(low, array.index)),
                    None if self.modes().root(array.index) == ModeId::INT => {
                        format!("{low}:{high}")
                    }
                    _ => inner(array.index),
                };
                let layout = match array.packing {
                    Packing::NoPack => "",
                    Packing::Pack => " PACK",
                    Packing::Mapped => " STEP (...)",
                };
                format!("ARRAY ({index}) {}{layout}", inner(array.element))
            }
            ModeKind::Struct { structure, .. } => {
                format!(
                    "STRUCT ({})",
                    listed(structure.fields.iter().map(|field| format!(
                        "{} {}",
                        field.name,
                        inner(field.mode)
                    )))
                )
            }
            _ => "...".to_owned(),
        }
    }

    fn spell_access(&self, access: Access, record: String, depth: usize) -> String {
        let index = access
            .index
            .map_or_else(String::new, |index| format!(" ({})", self.spell(index, depth)));
        format!("{index}{record}{}", if access.dynamic { " DYNAMIC" } else { "" })
    }

    fn spell_referent(&self, referent: Referent, depth: usize) -> String {
        match self.tables.referents.get(&referent) {
            Some(deferred) => self.quote(deferred.syntax.span).trim_matches('`').to_owned(),
            None => self.spell(self.modes().referent(referent), depth),
        }
    }

    pub(crate) fn spell_signature(&self, id: SignatureId, depth: usize) -> String {
        if let Some(Deferred { syntax, .. }) = self.tables.signatures.get(&id) {
            return format!(
                "PROC ({})",
                listed(
                    syntax
                        .parameters
                        .iter()
                        .map(|each| self.quote(each.span).trim_matches('`').to_owned())
                )
            );
        }
        let signature = self.modes().signature(id);
        let parameters = signature.parameters.iter().map(|parameter| {
            let attribute = match parameter.passing {
                Passing::In => "",
                Passing::Out => " OUT",
                Passing::InOut => " INOUT",
                Passing::Loc => " LOC",
            };
            let dynamic = if self.modes()[parameter.mode].dynamic { " DYNAMIC" } else { "" };
            format!(
                "{}{attribute}{dynamic}",
                self.spell(parameter.mode, depth).trim_end_matches(" (...)")
            )
        });
        let mut text = format!("PROC ({})", listed(parameters));
        if let Some(result) = signature.result {
            let attribute = match result.kind {
                ResultKind::Value => "",
                ResultKind::Loc => " LOC",
                ResultKind::NonRefLoc => " NONREF LOC",
            };
            text += &format!(" RETURNS ({}{attribute})", self.spell(result.mode, depth));
        }
        if !signature.exceptions.is_empty() {
            text += &format!(
                " EXCEPTIONS ({})",
                listed(signature.exceptions.iter().map(|exception| exception.0.to_string()))
            );
        }
        text
    }
}

fn listed(items: impl Iterator<Item = String>) -> String {
    let mut items: Vec<_> = items.take(SHOWN + 1).collect();
    if let Some(extra) = items.get_mut(SHOWN) {
        "...".clone_into(extra);
    }
    items.join(", ")
}
