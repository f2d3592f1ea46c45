//! What this implementation adds for firmware: device registers, interrupts and foreign code.

use crate::{Location, ModeId, RoutineId, SignalId, Value};
use std::collections::BTreeMap;
use ustr::Ustr;

/// What the directives of a program say of its routines.
#[derive(Debug, Default)]
pub struct Directed {
    pub priorities: BTreeMap<RoutineId, u32>,
    /// The reserve of a process, or what the foreign code of an external procedure may use.
    pub stacks: BTreeMap<RoutineId, u64>,
    /// The symbol that each external procedure calls. It has no actions of its own.
    pub externals: BTreeMap<RoutineId, Ustr>,
    /// The symbol of each procedure that foreign code may call. It cannot STOP.
    pub exports: BTreeMap<RoutineId, Ustr>,
    /// Those of one direction do not overlap.
    pub stand_ins: Vec<StandIn>,
}

/// A procedure that takes the reads, or the writes, of the registers that start in a range. Its
/// arguments are the offset from `first`, the size in bytes, and the value of a write.
#[derive(Clone, Copy, Debug)]
pub struct StandIn {
    pub procedure: RoutineId,
    pub first: u64,
    pub last: u64,
    pub writes: bool,
}

/// A device register, or a part of one. It is no [`Location`], so nothing can refer to it.
#[derive(Clone, Debug)]
pub struct Register {
    pub place: DevicePlace,
    /// The size of each access: 1, 2, 4 or 8. The part lies within one aligned unit of this size.
    pub bytes: u64,
    /// The bits of the part that are written from its value. Its others are written as 0.
    pub named: u64,
}

/// Where a component of a device lies.
#[derive(Clone, Debug)]
pub struct DevicePlace {
    pub mode: ModeId,
    /// That of the device, a ULONG. RANGEFAIL unless it is a multiple of the size of the access,
    /// and EMPTY if it is 0 and not a constant.
    pub address: Value,
    /// The component starts `offset` bits into the device, and further by each index.
    pub offset: u64,
    pub indices: Vec<DeviceIndex>,
    pub width: u64,
}

#[derive(Clone, Debug)]
pub struct DeviceIndex {
    /// RANGEFAIL unless it is one of `count` from `low` on.
    pub value: Value,
    pub low: i128,
    pub count: u64,
    /// The bits from one element to the next.
    pub step: u64,
}

#[derive(Clone, Debug)]
pub enum HardwareAction {
    /// If it `updates`, the value reads the part through [`crate::ValueKind::Target`].
    Write {
        register: Register,
        value: Value,
        updates: bool,
    },
    /// The line is any integer. RANGEFAIL if it is no UINT, or the board has no such line.
    ArmInterrupt {
        line: Value,
        target: InterruptTarget,
    },
    RaiseInterrupt(Value),
}

#[derive(Clone, Debug)]
pub enum InterruptTarget {
    /// It has no values, and goes to the process that arms the line (SENDFAIL if it may not).
    Signal(SignalId),
    /// A static location.
    Event(Location),
}

impl DevicePlace {
    /// What is evaluated to find it, in order.
    pub fn values(&self) -> impl Iterator<Item = &Value> {
        [&self.address].into_iter().chain(self.indices.iter().map(|index| &index.value))
    }

    pub fn values_mut(&mut self) -> impl Iterator<Item = &mut Value> {
        [&mut self.address].into_iter().chain(self.indices.iter_mut().map(|index| &mut index.value))
    }
}
