//! Expressions and modes as short text that shows their nesting.

use chill_syntax::ast::*;

fn list<T>(items: &[T], show: impl Fn(&T) -> String) -> String {
    items.iter().map(show).collect::<Vec<_>>().join(", ")
}

fn optional(name: Option<Name>) -> &'static str {
    name.map_or("", |name| name.text.as_str())
}

pub fn expression(node: &Expression) -> String {
    match &node.kind {
        ExpressionKind::Name(name) => name.text.to_string(),
        ExpressionKind::Integer(value) => value.to_string(),
        ExpressionKind::Float { value, digits } => format!("{value:?}/{digits}"),
        ExpressionKind::Character(contents) => characters("char", contents),
        ExpressionKind::String(contents) => characters("string", contents),
        ExpressionKind::Bits(bits) => format!(
            "bits {}",
            String::from_iter(bits.iter().map(|&bit| if bit { '1' } else { '0' }))
        ),
        ExpressionKind::Parenthesized(inner) => format!("({})", expression(inner)),
        ExpressionKind::Tuple { mode, items } => {
            format!("{}[{}]", optional(*mode), list(items, tuple_item))
        }
        ExpressionKind::Apply { base, arguments } => {
            format!("{}({})", expression(base), list(arguments, argument))
        }
        ExpressionKind::Start { process, arguments } => {
            format!("{{start {} with {}}}", expression(process), list(arguments, argument))
        }
        ExpressionKind::List(items) => format!("list<{}>", list(items, expression)),
        ExpressionKind::Select { base, name } => format!("{}.{}", expression(base), name.text),
        ExpressionKind::Dereference { base, mode } => {
            format!("{{{}->{}}}", expression(base), optional(*mode))
        }
        ExpressionKind::Reference(location) => format!("{{->{}}}", expression(location)),
        ExpressionKind::Repeat { count, literal } => {
            format!("{{{} times {}}}", expression(count), expression(literal))
        }
        ExpressionKind::Monadic { operator, operand } => {
            format!("{{{operator:?} {}}}", expression(operand))
        }
        ExpressionKind::Dyadic { operator, left, right, .. } => {
            format!("{{{} {} {}}}", expression(left), operator.spelling(), expression(right))
        }
        ExpressionKind::Case(case) => {
            let alternative = |(labels, value): &(Vec<_>, _)| {
                format!("{} {}", list(labels, label_list), expression(value))
            };
            format!("case {}", list(&case.alternatives, alternative))
        }
        other => format!("{other:?}"),
    }
}

fn characters(what: &str, Characters { wide, parts }: &Characters) -> String {
    let part = |part: &CharactersPart| match part {
        CharactersPart::Codes(codes) => String::from_utf16_lossy(codes),
        CharactersPart::Computed(value) => format!("code {}", expression(value)),
    };
    format!("{}{what}<{}>", if *wide { "wide " } else { "" }, list(parts, part))
}

fn argument(argument: &Argument) -> String {
    match argument {
        Argument::Single(only) => expression(only),
        Argument::Range(lower, upper) => format!("{}..{}", expression(lower), expression(upper)),
        Argument::Up(first, size) => format!("{} up {}", expression(first), expression(size)),
    }
}

fn tuple_item(item: &TupleItem) -> String {
    match item {
        TupleItem::Value(value) => expression(value),
        TupleItem::Range(lower, upper) => format!("{}..{}", expression(lower), expression(upper)),
        TupleItem::Labelled(labels, value) => {
            format!("{} {}", label_list(labels), expression(value))
        }
        TupleItem::Fields(names, value) => {
            format!("<.{}> {}", list(names, |name| name.text.to_string()), expression(value))
        }
    }
}

fn label_list(labels: &CaseLabelList) -> String {
    let label = |label: &CaseLabel| match label {
        CaseLabel::Single(only) => expression(only),
        CaseLabel::Range(lower, upper) => format!("{}..{}", expression(lower), expression(upper)),
        CaseLabel::Else(_) => "else".to_owned(),
    };
    format!("<{}>", list(&labels.labels, label))
}

pub fn mode(node: &Mode) -> String {
    let inner = |inner: &Option<Box<Mode>>| inner.as_deref().map_or("-".to_owned(), mode);
    match &node.kind {
        ModeKind::Named(name) => name.text.to_string(),
        ModeKind::Parameterized { name, arguments } => {
            format!("{}({})", name.text, list(arguments, argument))
        }
        ModeKind::Range { lower, upper, .. } => {
            format!("{}..{}", expression(lower), expression(upper))
        }
        ModeKind::Ref(referenced) => format!("ref {}", mode(referenced)),
        ModeKind::Access { index, record, dynamic } => {
            format!("{{access {} {} {dynamic}}}", inner(index), inner(record))
        }
        ModeKind::Text { index, dynamic, .. } => format!("{{text {} {dynamic}}}", inner(index)),
        ModeKind::Array { indexes, element, layouts } => {
            format!(
                "{{[{}] {}{}}}",
                list(indexes, mode),
                mode(element),
                String::from_iter(layouts.iter().map(layout))
            )
        }
        ModeKind::Struct(fields) => format!("struct({})", list(fields, field)),
        other => format!("{other:?}"),
    }
}

fn field(field: &Field) -> String {
    match field {
        Field::Fixed(group) => field_group(group),
        Field::Alternative(AlternativeField { variants, .. }) => list(variants, |variant| {
            format!(
                "{}{{{}}}",
                list(&variant.labels, label_list),
                list(&variant.fields, field_group)
            )
        }),
    }
}

fn field_group(group: &FieldGroup) -> String {
    let names = String::from_iter(group.names.iter().map(|name| name.text.as_str()));
    format!("{names} {}{}", mode(&group.mode), String::from_iter(group.layout.iter().map(layout)))
}

fn layout(layout: &Layout) -> &'static str {
    match layout.kind {
        LayoutKind::Pack => " pack",
        LayoutKind::NoPack => " nopack",
        LayoutKind::Pos(_) => " pos",
        LayoutKind::Step { .. } => " step",
    }
}
