//! A run under a [`Director`], which keeps its time, watches it, and makes its open choices.
//!
//! Only a host has one. On a bare target every test for it is constant, so none of this is linked.

mod choices;
mod events;
mod turns;

use core::sync::atomic::Ordering::Relaxed;

use chill_abi::Instance;

pub use events::{Actor, Awaited, Carrier, Event, Place};
use turns::Turns;

use crate::kernel::Kernel;

/// What a test host supplies beside the [`Platform`](crate::Platform).
pub trait Director {
    /// Asked once.
    fn manner(&self) -> Manner;

    /// The program has done this much more work, in the units of a slice.
    fn count_work(&mut self, units: u64);

    /// An exit status, if the run must end here.
    fn stop(&mut self) -> Option<u8>;

    /// The action that compiled code knows by this number is about to be done.
    fn count_action(&mut self, action: u64);

    fn observe(&mut self, actor: Actor, event: Event);

    /// A number below `count`, which is at least 2.
    fn choose(&mut self, count: usize) -> usize;

    /// The index of the process that takes the next step, among at least two [`Actor::number`]s.
    /// With a `point`, the first of them is running and has reached that switch point.
    fn schedule(&mut self, processes: &[u64], point: Option<u64>) -> usize;

    /// This process has waited longest for the processor, and must not be starved.
    fn favour(&mut self, process: u64);

    /// How many switch points to pass over before the next that is put to `schedule`.
    fn points_to_skip(&mut self) -> u32;
}

/// What a [`Director`] wants of the kernel.
#[derive(Clone, Copy, Debug, Default)]
pub struct Manner {
    pub observes: bool,
    /// It makes the choices. The platform's clock must then be one that jumps.
    pub varies: bool,
    /// Even the values of one sender may overtake each other.
    pub reorders: bool,
}

#[derive(Default)]
pub(crate) struct Direction<'a> {
    director: Option<&'a mut dyn Director>,
    manner: Manner,
    /// The budget with which the running process was resumed.
    budget: i64,
    /// Unlike `Kernel::current`, it is safe to look at when that process has ended.
    running: Option<Instance>,
    turns: Turns,
}

impl<'a> Direction<'a> {
    pub fn new(director: &'a mut dyn Director) -> Self {
        Self { manner: director.manner(), director: Some(director), ..Self::default() }
    }
}

pub(crate) const HOSTED: bool = cfg!(not(target_os = "none"));

impl<'a> Kernel<'a> {
    #[inline(always)]
    pub fn is_directed(&self) -> bool {
        HOSTED && self.direction.director.is_some()
    }

    #[inline(always)]
    pub fn varies(&self) -> bool {
        HOSTED && self.direction.manner.varies
    }

    /// Tells the director of the work since the running process was resumed.
    #[inline(always)]
    pub fn count_work(&mut self, budget: i64) {
        let before = self.direction.budget;
        if let Some(director) = self.director() {
            director.count_work((before - budget).max(0) as u64);
        }
    }

    /// Whether the run has yet to end, by itself or at the director's word.
    #[inline(always)]
    pub fn goes_on(&mut self) -> bool {
        if self.exit_status.is_none()
            && let Some(status) = self.director().and_then(|director| director.stop())
        {
            self.finish(status, |_| {});
        }
        self.exit_status.is_none()
    }

    pub fn count_action(&mut self, action: u64) {
        if let Some(director) = self.director() {
            director.count_action(action);
        }
    }

    #[inline(always)]
    fn director(&mut self) -> Option<&mut (dyn Director + 'a)> {
        self.direction.director.as_deref_mut().filter(|_| HOSTED)
    }

    fn note_budget(&mut self) {
        self.direction.budget = self.shared.budget.load(Relaxed);
    }
}
