//! Elements and slices of arrays and strings (4.2.6 to 4.2.9, 5.2.6 to 5.2.9).

use crate::checker::Checker;
use crate::codes;
use crate::term::{Class, Operand, Place, Term, Unreferable};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::{Argument, Expression};
use std::ops::Range;

/// What arrays and strings have in common.
#[derive(Clone, Copy)]
pub(crate) struct Sequence {
    /// None for a string, which any integer indexes.
    index: Option<ModeId>,
    low: i128,
    /// An upper limit, if the mode is dynamic or varying.
    count: u64,
    pub element: ModeId,
    pub unreferable: Option<Unreferable>,
}

impl<'a> Checker<'a> {
    /// None, and no error, for any other mode.
    pub(crate) fn sequence(&mut self, mode: ModeId) -> Option<Sequence> {
        let (index, element, unreferable) = match self.modes()[mode].kind {
            ModeKind::Array(array) => (
                Some(array.index),
                array.element,
                (array.packing != Packing::NoPack).then_some(Unreferable::Packed),
            ),
            ModeKind::String(string) if string.varying => {
                (None, string.element.mode(), Some(Unreferable::Varying))
            }
            ModeKind::String(string) => (
                None,
                string.element.mode(),
                (string.element == StringElement::Bool).then_some(Unreferable::Bits),
            ),
            _ => return None,
        };
        let low = index.map_or(0, |index| self.modes().bounds(index).0);
        Some(Sequence {
            index,
            low,
            count: self.modes().extent(mode),
            element: self.component(mode, element),
            unreferable,
        })
    }

    /// `a (i, j)` is `a (i) (j)`.
    pub(super) fn subscripts(
        &mut self,
        mut term: Term,
        arguments: &'a [Argument],
        span: Span,
    ) -> Option<Term> {
        for (position, argument) in
            arguments.iter().map(Some).chain(arguments.is_empty().then_some(None)).enumerate()
        {
            let mode = self.sound(term.mode()?)?;
            let Some((sequence, argument)) = self.sequence(mode).zip(argument) else {
                return self.no_subscript(
                    mode,
                    argument.filter(|_| position > 0).map_or(span, Argument::span),
                    position,
                );
            };
            term = match term {
                Term::Place(place) => {
                    Term::Place(self.subscript(place, sequence, argument, span)?.0)
                }
                Term::Device(device) if let Argument::Single(index) = argument => {
                    let index = self.index(index, sequence)?;
                    self.device_element(*device, index.value, span)?
                }
                term => {
                    let operand = self.operand_of(term, span)?;
                    Term::Operand(self.subscript_of_value(operand, sequence, argument, span)?)
                }
            };
        }
        Some(term)
    }

    fn no_subscript(&mut self, mode: ModeId, span: Span, position: usize) -> Option<Term> {
        let message = match &self.modes()[mode].kind {
            ModeKind::Array(_) | ModeKind::String(_) => {
                format!("an element of {} needs an index", self.describe(mode))
            }
            _ if position > 0 => {
                format!("there is one index too many: the elements are {}", self.describe(mode))
            }
            _ => format!("{} is neither an array, a string nor a procedure", self.describe(mode)),
        };
        let is_reference = matches!(self.modes()[mode].kind, ModeKind::Ref(_) | ModeKind::Row(_));
        let error = self.error_about(codes::SUBSCRIPT, span, message, &[mode]);
        if is_reference {
            error.hint("follow the reference first, as in `r->(i)`");
        }
        None
    }

    fn subscript_of_value(
        &mut self,
        base: Operand,
        sequence: Sequence,
        argument: &'a Argument,
        span: Span,
    ) -> Option<Operand> {
        let (constant, regionality, single) = (
            base.value.constant().cloned(),
            base.regionality,
            matches!(argument, Argument::Single(_)),
        );
        let class = if single { Class::Value } else { base.class };
        let (place, positions) = self.subscript(
            Place { location: base.held(), unreferable: None, regionality },
            sequence,
            argument,
            span,
        )?;
        let part = match constant.zip(positions) {
            Some((Constant::String(elements), positions)) => {
                match elements.get(positions.start as usize..positions.end as usize) {
                    Some(&[element]) if single => Some(Constant::Discrete(element.into())),
                    part => part.map(|part| Constant::String(part.into())),
                }
            }
            Some((Constant::Array(runs), positions)) if single => {
                runs_within(&runs, positions).pop().map(|run| run.value)
            }
            Some((Constant::Array(runs), positions)) => {
                Some(Constant::Array(runs_within(&runs, positions).into()))
            }
            _ => None,
        };
        let mut operand = match part {
            Some(part) => {
                let mode = if single {
                    place.mode()
                } else {
                    self.resized(place.mode(), constant_length(&part))
                };
                self.strong(ValueKind::Constant(part), mode, regionality, span)
            }
            None => self.load(place)?,
        };
        operand.class = class;
        Some(operand)
    }

    /// Also gives the positions that are selected, counted from 0, if they are known and within the bounds.
    fn subscript(
        &mut self,
        base: Place,
        sequence: Sequence,
        argument: &'a Argument,
        span: Span,
    ) -> Option<(Place, Option<Range<u64>>)> {
        let (whole, location) = (base.mode(), Box::new(base.location));
        let (kind, mode, positions) = match argument {
            Argument::Single(index) => {
                let index = self.index(index, sequence)?;
                let position = match index.known() {
                    Some(value)
                        if !(0..i128::from(sequence.count)).contains(&(value - sequence.low)) =>
                    {
                        let message = format!(
                            "the index {} is outside {}",
                            self.show(value, index.mode()),
                            self.show_bounds(sequence)
                        );
                        self.must_fail("RANGEFAIL", index.span(), message)?;
                        None
                    }
                    known => known.map(|value| (value - sequence.low) as u64),
                };
                (
                    LocationKind::Element { base: location, index: Box::new(index.value) },
                    sequence.element,
                    position.map(|at| at..at + 1),
                )
            }
            Argument::Range(first, end) | Argument::Up(first, end) => {
                let by_size = matches!(argument, Argument::Up(..));
                let (first, end) = (
                    self.index(first, sequence),
                    if by_size { self.integer(end) } else { self.index(end, sequence) },
                );
                let (first, end) = (first?, end?);
                let count = if by_size {
                    end.known()
                } else {
                    end.known().zip(first.known()).map(|(last, first)| last - first + 1)
                };
                let fits = self.check_slice(
                    sequence,
                    first.known(),
                    count,
                    end.known().filter(|_| !by_size),
                    argument.span(),
                )?;
                let count = count.filter(|_| fits).map(|count| count.max(0) as u64);
                let positions = count.zip(first.known()).map(|(count, first)| match count {
                    0 => 0..0,
                    _ => (first - sequence.low) as u64..(first - sequence.low) as u64 + count,
                });
                let origin = self.unvarying(whole);
                let mode = match count.filter(|_| end.literal && (by_size || first.literal)) {
                    Some(count) => self.resized(origin, count),
                    None => self.dynamic_mode(origin),
                };
                let end = if by_size {
                    SliceEnd::Size(Box::new(end.value))
                } else {
                    SliceEnd::Last(Box::new(end.value))
                };
                (
                    LocationKind::Slice { base: location, first: Box::new(first.value), end },
                    mode,
                    positions,
                )
            }
        };
        let unreferable = sequence.unreferable.or(base.unreferable);
        Some((Place { unreferable, ..Place::new(kind, mode, span, base.regionality) }, positions))
    }

    fn index(&mut self, syntax: &'a Expression, sequence: Sequence) -> Option<Operand> {
        match sequence.index {
            Some(mode) => self.compatible_operand(syntax, mode),
            None => self.integer(syntax),
        }
    }

    /// False if what is known of a slice breaks its bounds, and the program expects that.
    fn check_slice(
        &mut self,
        sequence: Sequence,
        first: Option<i128>,
        count: Option<i128>,
        last: Option<i128>,
        span: Span,
    ) -> Option<bool> {
        let inside =
            |index: i128| (0..i128::from(sequence.count)).contains(&(index - sequence.low));
        let is_string = sequence.index.is_none();
        let problem = match (first, count) {
            (_, Some(..=0)) if is_string => return Some(true),
            (_, Some(..=0)) => "a slice of an array has at least one element".to_owned(),
            (Some(first), Some(count)) if inside(first) && inside(first + count - 1) => {
                return Some(true);
            }
            (None, Some(count)) if count <= i128::from(sequence.count) => return Some(true),
            // A string slice whose length is not known may turn out to be empty.
            (_, None) if is_string || first.is_none_or(inside) && last.is_none_or(inside) => {
                return Some(true);
            }
            _ => format!("this slice does not lie within {}", self.show_bounds(sequence)),
        };
        self.fails_early(codes::SLICE, "RANGEFAIL", span, problem).map(|()| false)
    }

    fn show_bounds(&self, sequence: Sequence) -> String {
        let (mode, high) =
            (sequence.index.unwrap_or(ModeId::INT), sequence.low + i128::from(sequence.count) - 1);
        match sequence.count {
            0 => "an empty string".to_owned(),
            _ => format!("the bounds {}:{}", self.show(sequence.low, mode), self.show(high, mode)),
        }
    }
}

fn constant_length(constant: &Constant) -> u64 {
    match constant {
        Constant::String(elements) => elements.len() as u64,
        Constant::Array(runs) => runs.iter().map(|run| run.count).sum(),
        _ => 0,
    }
}

fn runs_within(runs: &[Run], positions: Range<u64>) -> Vec<Run> {
    let mut end = 0;
    let clipped = runs.iter().filter_map(|run| {
        let start = end;
        end += run.count;
        let count = end
            .min(positions.end)
            .checked_sub(start.max(positions.start))
            .filter(|&count| count > 0)?;
        Some(Run { count, value: run.value.clone() })
    });
    clipped.collect()
}
