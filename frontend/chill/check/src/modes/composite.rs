//! String, array, access and text modes, and the parameterized and dynamic forms of modes (3.11, 3.13, 3.14).

use crate::checker::{Checker, all, counted};
use crate::codes;
use crate::term::Operand;
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{self, Argument, Expression, LayoutKind};

impl<'a> Checker<'a> {
    pub(super) fn string_length(&mut self, length: &'a Expression) -> Option<u64> {
        self.natural(length, 0..=i32::MAX as u64, "the length of a string")
    }

    pub(super) fn array_mode(
        &mut self,
        indexes: &'a [ast::Mode],
        element: &'a ast::Mode,
        layouts: &'a [ast::Layout],
    ) -> Option<ModeId> {
        let index_modes =
            all(indexes.iter().map(|index| self.discrete_mode(index, "the index of an array")));
        let (mut mode, index_modes) = (self.mode(element)?, index_modes?);
        self.require_whole(mode, element.span)?;
        if let Some(extra) = layouts.get(indexes.len()) {
            let message = format!(
                "this array has {}, but {}",
                counted(indexes.len(), "dimension"),
                counted(layouts.len(), "layout")
            );
            self.error(codes::LAYOUT, extra.span, message)
                .hint("give at most one layout for each index, the innermost first");
            return None;
        }
        for (depth, &index) in index_modes.iter().rev().enumerate() {
            let layout = layouts.get(depth);
            let (packing, stride) = match layout.map(|layout| (&layout.kind, layout.span)) {
                None | Some((LayoutKind::NoPack, _)) => {
                    (Packing::NoPack, self.modes().stride(mode, Packing::NoPack))
                }
                Some((LayoutKind::Pack, _)) => {
                    (Packing::Pack, self.modes().stride(mode, Packing::Pack))
                }
                Some((LayoutKind::Step { pos, size }, span)) => {
                    (Packing::Mapped, self.step(pos, size.as_deref(), mode, span)?)
                }
                Some((LayoutKind::Pos(_), span)) => {
                    self.error(
                        codes::LAYOUT,
                        span,
                        "POS places a field, not the elements of an array",
                    )
                    .hint("write `STEP (POS (...))`");
                    return None;
                }
            };
            let count = self.modes().value_count(index);
            mode = self.program.modes.add(ModeKind::Array(Array {
                index,
                element: mode,
                count,
                packing,
                stride,
            }));
        }
        Some(mode)
    }

    /// The index mode of an access or text mode, if it has one.
    pub(super) fn file_index(&mut self, syntax: Option<&'a ast::Mode>) -> Option<Option<ModeId>> {
        let Some(syntax) = syntax else { return Some(None) };
        let index = self.discrete_mode(syntax, "the index of a file")?;
        let numbered = self.modes().discrete(index)?.numbered_set().is_some();
        self.require(
            !numbered,
            codes::COMPONENT_MODE,
            syntax.span,
            "a numbered set cannot be the index of a file",
        )?;
        Some(Some(index))
    }

    pub(super) fn access_mode(
        &mut self,
        index: Option<&'a ast::Mode>,
        record: Option<&'a ast::Mode>,
        dynamic: bool,
        span: Span,
    ) -> Option<ModeKind> {
        let index = self.file_index(index);
        let Some(syntax) = record else {
            self.require(!dynamic, codes::PARAMETERIZED, span, "DYNAMIC needs a record mode")?;
            return Some(ModeKind::Access(Access { index: index?, record: None, dynamic }));
        };
        let record = self.value_mode(syntax, "a file")?;
        if dynamic {
            self.parameterizable(record, syntax.span, "DYNAMIC")?;
            let tagless =
                self.modes().structure(record).is_some_and(|structure| !structure.is_tagged());
            self.require(
                !tagless,
                codes::PARAMETERIZED,
                syntax.span,
                "a DYNAMIC record must have tags that tell its variant",
            )?;
        }
        let dynamic = dynamic || self.modes().string(record).is_some_and(|string| string.varying);
        Some(ModeKind::Access(Access { index: index?, record: Some(record), dynamic }))
    }

    pub(crate) fn text_mode(
        &mut self,
        element: StringElement,
        length: u64,
        index: Option<ModeId>,
        dynamic: bool,
    ) -> ModeId {
        let line = Some(self.fixed_string(element, length));
        let modes = &mut self.program.modes;
        let record = modes.add(ModeKind::String(StringMode {
            element,
            length,
            varying: true,
            short_length: false,
        }));
        let access = modes.add(ModeKind::Access(Access { index, record: line, dynamic }));
        modes.add(ModeKind::Text(Text { record, access }))
    }

    /// 12.1.1.2
    pub(crate) fn parameterizable(
        &mut self,
        mode: ModeId,
        span: Span,
        needed_by: &str,
    ) -> Option<ModeId> {
        match &self.modes()[mode].kind {
            ModeKind::String(_) | ModeKind::Array(_) => return Some(mode),
            ModeKind::Struct { structure, parameters: None }
                if !structure.parameters.is_empty() =>
            {
                return Some(mode);
            }
            _ => {}
        }
        let message = format!(
            "{needed_by} needs a mode that can take parameters, and {} cannot",
            self.describe(mode)
        );
        self.error_about(codes::PARAMETERIZED, span, message, &[mode]);
        None
    }

    /// The same mode with parameters that are known only at run time (3.14).
    pub(crate) fn dynamic_mode(&mut self, origin: ModeId) -> ModeId {
        if self.modes()[origin].dynamic {
            origin
        } else {
            self.program.modes.derive(origin, |mode| mode.dynamic = true)
        }
    }

    /// The length, upper index or tag values in `origin (arguments)`, each of a class that suits its place.
    pub(crate) fn mode_parameters(
        &mut self,
        origin: ModeId,
        arguments: &'a [Argument],
        span: Span,
    ) -> Option<Vec<Operand>> {
        self.parameterizable(origin, span, "a list of parameters")?;
        let expressions = self.plain_arguments(arguments)?;
        let structure = self.modes().structure(origin).cloned();
        let wanted = structure.as_ref().map_or(1, |structure| structure.parameters.len());
        if expressions.len() != wanted {
            let message = format!(
                "{} takes {}, not {}",
                self.describe(origin),
                counted(wanted, "parameter"),
                expressions.len()
            );
            self.error_about(codes::PARAMETERIZED, span, message, &[origin])
                .hint("give a length, an upper index, or a value for each tag");
            return None;
        }
        all(expressions.into_iter().enumerate().map(|(position, expression)| {
            match (&structure, self.modes().array(origin)) {
                (Some(structure), _) => match structure.parameters[position] {
                    // The labels of a tag-less structure are plain integers, which any integer matches.
                    StructureParameter { mode: ModeId::LONG, tag: None } => {
                        self.integer(expression)
                    }
                    parameter => self.compatible_operand(expression, parameter.mode),
                },
                (None, Some(array)) => self.compatible_operand(expression, array.index),
                (None, None) => self.integer(expression),
            }
        }))
    }

    /// A static parameterized mode, if the values suit its origin.
    pub(crate) fn with_parameters(
        &mut self,
        origin: ModeId,
        values: &[i128],
        span: Span,
    ) -> Option<ModeId> {
        if let Some(problem) = self.parameter_problem(origin, values) {
            self.error_about(codes::MODE_BOUNDS, span, problem, &[origin]);
            return None;
        }
        Some(match &self.modes()[origin].kind {
            ModeKind::String(_) => self.resized(origin, values[0] as u64),
            ModeKind::Array(array) => {
                self.resized(origin, (values[0] - self.modes().bounds(array.index).0 + 1) as u64)
            }
            _ => self.program.modes.derive(origin, |mode| {
                mode.dynamic = false;
                if let ModeKind::Struct { parameters, .. } = &mut mode.kind {
                    *parameters = Some(values.into());
                }
                mode.origin = mode.name.take().or(mode.origin);
            }),
        })
    }

    /// Why these values cannot be the parameters of a mode. None if they can.
    pub(crate) fn parameter_problem(&self, origin: ModeId, values: &[i128]) -> Option<String> {
        let outside = |value: i128, mode: ModeId| {
            let inside =
                self.modes().discrete(mode).is_none_or(|discrete| discrete.contains(value));
            (!inside).then(|| {
                format!("{} is outside {}", self.show(value, mode), self.describe_with_bounds(mode))
            })
        };
        match &self.modes()[origin].kind {
            ModeKind::String(string) => (!(0..=i128::from(string.length)).contains(&values[0]))
                .then(|| format!("the length {} is not from 0 to {}, as {} allows", values[0], string.length, self.describe(origin))),
            ModeKind::Array(array) => outside(values[0], array.index),
            ModeKind::Struct { structure, .. } => structure.parameters.iter().zip(values).find_map(|(parameter, &value)| {
                let bits = structure.parameter_bits();
                let fits = structure.is_tagged() || matches!(value >> (bits - 1), 0 | -1);
                let too_large = || format!("{value} does not fit the {bits} bits that each parameter of this structure has");
                outside(value, parameter.mode).or_else(|| (!fits).then(too_large))
            }),
            _ => None,
        }
    }

    /// A static string or array mode like another, with so many elements.
    pub(crate) fn resized(&mut self, origin: ModeId, count: u64) -> ModeId {
        let index = self.modes().array(origin).and_then(|array| {
            let low = self.modes().bounds(array.index).0;
            self.range_of(array.index, low, low + i128::from(count) - 1)
        });
        self.program.modes.derive(origin, |mode| {
            (mode.origin, mode.dynamic) = (mode.name.take().or(mode.origin), false);
            match (&mut mode.kind, index) {
                (ModeKind::String(string), _) => string.length = count,
                (ModeKind::Array(array), Some(index)) => {
                    (array.index, array.count) = (index, count)
                }
                _ => {}
            }
        })
    }

    /// The component mode of a varying string (3.13.2); any other mode as it is.
    pub(crate) fn unvarying(&mut self, origin: ModeId) -> ModeId {
        let Some(string) = self.modes().string(origin).filter(|string| string.varying) else {
            return origin;
        };
        self.program.modes.derive(origin, |mode| {
            mode.kind =
                ModeKind::String(StringMode { varying: false, short_length: false, ..string });
            mode.origin = mode.name.take().or(mode.origin).filter(|_| mode.novelty.is_some());
        })
    }
}
