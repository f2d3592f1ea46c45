//! Modes, and the attachment of what follows them.

use super::Builder;
use crate::ast::{
    Expression, ExpressionKind, FieldGroup, Layout, LayoutKind, Mode, ModeKind, Name, Variant,
};
use crate::codes;
use chill_source::Span;
use std::collections::VecDeque;
use std::ops::Range;

/// Something written after a mode, which belongs to the innermost mode that can still take it.
pub enum Suffix {
    Dynamic(Span),
    Layout(Layout),
}

impl Builder<'_> {
    pub(crate) fn mode(&mut self, tokens: Range<usize>, kind: ModeKind) -> Mode {
        // Each index stands for one array mode (3.13.3).
        let levels = if let ModeKind::Array { indexes, .. } = &kind { indexes.len() } else { 1 };
        let kind = if self.fits(&tokens, levels) { kind } else { ModeKind::Error };
        Mode { read: false, kind, span: self.span(tokens) }
    }

    /// The named mode that an index without a colon must be.
    pub(crate) fn index_mode(&mut self, Expression { kind, span }: Expression) -> Mode {
        let kind = match kind {
            ExpressionKind::Name(name) => ModeKind::Named(name),
            ExpressionKind::Apply { base, arguments }
                if let ExpressionKind::Name(name) = base.kind
                    && !arguments.is_empty() =>
            {
                ModeKind::Parameterized { name, arguments }
            }
            ExpressionKind::Error => ModeKind::Error,
            _ => {
                let message = "expected a mode or a range as the index, found a single value";
                self.reject(codes::UNEXPECTED, span, message, "give both bounds, as in `1:10`");
                ModeKind::Error
            }
        };
        Mode { read: false, kind, span }
    }

    pub(crate) fn suffixed_mode(&mut self, mut mode: Mode, suffixes: Vec<Suffix>) -> Mode {
        let mut suffixes = VecDeque::from(suffixes);
        attach(&mut mode, &mut suffixes);
        self.reject_left_over(&suffixes);
        mode
    }

    pub(crate) fn field_group(
        &mut self,
        names: Vec<Name>,
        mut mode: Mode,
        suffixes: Vec<Suffix>,
    ) -> FieldGroup {
        let mut suffixes = VecDeque::from(suffixes);
        attach(&mut mode, &mut suffixes);
        let layout = take_layout(&mut suffixes, |kind| !matches!(kind, LayoutKind::Step { .. }));
        self.reject_left_over(&suffixes);
        FieldGroup { names, mode, layout }
    }

    fn reject_left_over(&mut self, suffixes: &VecDeque<Suffix>) {
        let (span, message, hint) = match suffixes.front() {
            None => return,
            Some(Suffix::Dynamic(span)) => (
                span,
                "DYNAMIC does not apply to this mode",
                "DYNAMIC follows LOC, a text mode, or the record mode of an access mode",
            ),
            Some(Suffix::Layout(Layout { span, kind })) => (
                span,
                match kind {
                    LayoutKind::Pos(_) => "POS applies only to a field that has no layout yet",
                    LayoutKind::Step { .. } => {
                        "STEP applies only to an array mode that has no layout yet"
                    }
                    LayoutKind::Pack | LayoutKind::NoPack => {
                        "packing applies only to an array mode or field that has no layout yet"
                    }
                },
                "an array takes one PACK, NOPACK or STEP for each index, and a field takes one PACK, NOPACK or POS",
            ),
        };
        self.reject(codes::MISPLACED, *span, message, hint);
    }
}

/// Gives suffixes from the front to the modes that end where `mode` does, innermost first (3.13.5).
fn attach(mode: &mut Mode, suffixes: &mut VecDeque<Suffix>) {
    if suffixes.is_empty() {
        return;
    }
    if let Some(inner) = last_component(&mut mode.kind) {
        attach(inner, suffixes);
        let end = inner.span;
        mode.span = mode.span.to(end);
    }
    match &mut mode.kind {
        ModeKind::Array { indexes, layouts, .. } => {
            let next = || take_layout(suffixes, |kind| !matches!(kind, LayoutKind::Pos(_)));
            layouts.extend(std::iter::from_fn(next).take(indexes.len()));
            mode.span = layouts.last().map_or(mode.span, |last| mode.span.to(last.span));
        }
        ModeKind::Text { dynamic, .. } | ModeKind::Access { record: Some(_), dynamic, .. } => {
            if let Some(&Suffix::Dynamic(span)) = suffixes.front() {
                suffixes.pop_front();
                *dynamic = true;
                mode.span = mode.span.to(span);
            }
        }
        _ => {}
    }
}

fn last_component(kind: &mut ModeKind) -> Option<&mut Mode> {
    match kind {
        ModeKind::Powerset(inner) | ModeKind::Ref(inner) | ModeKind::Row(inner) => Some(inner),
        ModeKind::Buffer { element, .. } | ModeKind::Array { element, .. } => Some(element),
        ModeKind::Access { record: inner, .. } | ModeKind::Text { index: inner, .. } => {
            inner.as_deref_mut()
        }
        _ => None,
    }
}

fn take_layout(
    suffixes: &mut VecDeque<Suffix>,
    applies: fn(&LayoutKind) -> bool,
) -> Option<Layout> {
    match suffixes.pop_front()? {
        Suffix::Layout(layout) if applies(&layout.kind) => Some(layout),
        other => {
            suffixes.push_front(other);
            None
        }
    }
}

pub(crate) fn with_variant_field(mut variants: Vec<Variant>, group: FieldGroup) -> Vec<Variant> {
    if let Some(variant) = variants.last_mut() {
        variant.span =
            variant.span.to(group.layout.as_ref().map_or(group.mode.span, |layout| layout.span));
        variant.fields.push(group);
    }
    variants
}
