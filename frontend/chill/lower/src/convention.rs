//! How procedures are called and processes started.
//!
//! A procedure takes its static link, if it has one; the address for a composite result; and its
//! parameters. It gives its status, if it has one; any other result; and its scalar OUT and INOUT
//! parameters.

use crate::frame::{Frames, Holding};
use crate::representation::{RecordLayout, Representation};
use crate::summary::Summary;
use chill_middle::{self as ir, Type};
use chill_model::{
    Directed, ModeId, Modes, Parameter, Passing, Program, ResultKind, ResultSpec, Routine,
    RoutineId, Signature,
};
use rustc_hash::FxHashMap;

/// How a parameter or result travels.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Transfer {
    Register(Type),
    /// The address of storage that the caller provides.
    Address,
    /// The words of [`alias_types`].
    Alias {
        referable: bool,
    },
}

impl Transfer {
    pub fn of_parameter(modes: &Modes, parameter: Parameter) -> Self {
        match parameter.passing {
            Passing::Loc => Self::Alias { referable: true },
            _ => Self::of_value(modes, parameter.mode),
        }
    }

    pub fn of_result(modes: &Modes, result: ResultSpec) -> Self {
        match result.kind {
            ResultKind::Value => Self::of_value(modes, result.mode),
            kind => Self::Alias { referable: kind == ResultKind::Loc },
        }
    }

    fn of_value(modes: &Modes, mode: ModeId) -> Self {
        modes.scalar(mode).map_or(Self::Address, |scalar| Self::Register(scalar.ty()))
    }
}

/// The words that describe a location: its address; its extent, if its mode is dynamic; and its
/// bit offset and width, if it may lie at any bit.
pub fn alias_types(modes: &Modes, mode: ModeId, referable: bool) -> &'static [Type] {
    let bits = !referable && (modes.fits_any_offset(mode) || modes.is_bit_grained(mode));
    let count = 1 + usize::from(modes[mode].dynamic) + 2 * usize::from(bits);
    &[Type::Ptr, Type::Int, Type::Int, Type::Int][..count]
}

/// In memory each word of an alias takes 8 bytes.
pub fn alias_bytes(modes: &Modes, mode: ModeId, referable: bool) -> u64 {
    8 * alias_types(modes, mode, referable).len() as u64
}

/// The statuses that a procedure can return beside the exceptions that it lists.
#[derive(Clone, Copy, Default)]
pub struct Unwinding {
    pub stops: bool,
    pub times_out: bool,
    /// It has a huge local, or foreign code may call back into it, so that its caller may get SPACEFAIL (6.7).
    pub lacks_space: bool,
}

impl Unwinding {
    /// That of each routine, and with None that of an indirect call. The procedures that are used
    /// as values all have the latter.
    pub fn of_all(
        program: &Program,
        summary: &Summary,
        frames: &Frames,
    ) -> FxHashMap<Option<RoutineId>, Self> {
        let Directed { externals, exports, .. } = &program.directed;
        let may_lack_space = |(id, routine): (RoutineId, &Routine)| {
            let mut locals = routine.parameters.iter().chain(&routine.body.variables);
            locals.any(|&local| frames.holding(local) == Holding::Allocated)
                || externals.contains_key(&id) && !exports.is_empty()
        };
        let new = |routine: Option<RoutineId>, lacks_space: bool| {
            let effects = summary.effects(routine);
            Self { stops: effects.stops, times_out: effects.times_out, lacks_space }
        };
        let mut as_values = program.routines.iter().filter(|each| each.1.facts.used_as_value);
        let indirect = new(None, as_values.any(may_lack_space));
        let direct = program.routines.iter().map(|(id, routine)| {
            let own = new(Some(id), may_lack_space((id, routine)));
            (Some(id), if routine.facts.used_as_value { indirect } else { own })
        });
        direct.chain([(None, indirect)]).collect()
    }

    pub fn needs_status(self, signature: &Signature) -> bool {
        self.stops || self.times_out || self.lacks_space || !signature.exceptions.is_empty()
    }
}

pub fn procedure_signature(
    modes: &Modes,
    signature: &Signature,
    linked: bool,
    unwinding: Unwinding,
) -> ir::Signature {
    let mut params = Vec::from_iter(linked.then_some(Type::Ptr));
    let mut results = Vec::from_iter(unwinding.needs_status(signature).then_some(Type::Int));
    if let Some(result) = signature.result {
        match Transfer::of_result(modes, result) {
            Transfer::Register(ty) => results.push(ty),
            Transfer::Address => params.push(Type::Ptr),
            Transfer::Alias { referable } => {
                results.extend(alias_types(modes, result.mode, referable));
            }
        }
    }
    for &parameter in &signature.parameters {
        match Transfer::of_parameter(modes, parameter) {
            Transfer::Register(ty) => {
                params.extend((parameter.passing != Passing::Out).then_some(ty));
                results.extend((parameter.passing != Passing::In).then_some(ty));
            }
            Transfer::Address => params.push(Type::Ptr),
            Transfer::Alias { .. } => params.extend(alias_types(modes, parameter.mode, true)),
        }
    }
    ir::Signature { params, results }
}

/// The arguments of a process, or the values of a signal, which the kernel copies as bytes.
pub struct Record {
    pub offsets: Vec<u64>,
    pub bytes: u64,
}

impl Record {
    pub fn of_arguments(modes: &Modes, signature: &Signature) -> Self {
        let mut layout = RecordLayout::default();
        let offsets = signature.parameters.iter().map(|parameter| match parameter.passing {
            Passing::Loc => layout.add(alias_bytes(modes, parameter.mode, true), 8),
            _ => layout.add_mode(modes, parameter.mode),
        });
        Self { offsets: offsets.collect(), bytes: layout.bytes }
    }

    pub fn of_values(modes: &Modes, values: &[ModeId]) -> Self {
        let mut layout = RecordLayout::default();
        let offsets = values.iter().map(|&mode| layout.add_mode(modes, mode));
        Self { offsets: offsets.collect(), bytes: layout.bytes }
    }
}
