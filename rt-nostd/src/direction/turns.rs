//! Which process runs under a director.
//!
//! One that varies is asked at switch points, at the end of a slice, and when the running process
//! cannot go on. Priorities still hold. The expiry of a timer that is due competes as a step of
//! the timer's own process, which is how a timeout races an answer.

use core::sync::atomic::Ordering::Relaxed;

use chill_abi::SwitchState;

use super::Event;
use crate::handle::Handle;
use crate::kernel::Kernel;
use crate::process::Process;
use crate::queue::Queued;
use crate::scheduler::SERVICE_COST;
use crate::timer::Timer;

/// A choice is among no more than this, so that it stays cheap however many wait.
pub(super) const MOST_RIVALS: usize = 32;

#[derive(Default)]
pub(super) struct Turns {
    /// The program's record, once a switch point has shown it.
    state: Option<*mut SwitchState>,
    opening: Option<Opening>,
}

/// Why a process that could go on may lose the processor.
#[derive(Clone, Copy)]
enum Opening {
    Point { point: u64, stores: bool, site: u32 },
    Slice,
}

#[derive(Clone, Copy)]
enum Step {
    Run(Handle<Process>),
    Expire(Handle<Timer>),
}

impl Step {
    fn process(self) -> Handle<Process> {
        match self {
            Self::Run(process) => process,
            Self::Expire(timer) => timer.owner,
        }
    }

    fn priority(self) -> u32 {
        self.process().link().key
    }
}

impl Kernel<'_> {
    /// # Safety
    ///
    /// `state` must last as long as the run.
    pub unsafe fn switch_point(
        &mut self,
        state: *mut SwitchState,
        point: u64,
        stores: u64,
        site: u64,
    ) {
        // It is no work of the program's, so `dispatch` must not charge for it.
        self.shared.budget.store(self.shared.budget.load(Relaxed) + SERVICE_COST, Relaxed);
        // SAFETY: the caller vouches for the record.
        let open = unsafe { (*state).indivisible } == 0;
        let opening =
            open.then_some(Opening::Point { point, stores: stores != 0, site: site as u32 });
        self.direction.turns = Turns { state: Some(state), opening };
    }

    /// Gives each process of each priority its turn, whatever the director's tastes.
    pub fn end_varied_slice(&mut self) {
        self.renew_due();
        for process in self.ready.leaders() {
            self.director().into_iter().for_each(|director| director.favour(process.number));
            self.ready.remove(process);
            self.ready.push(process);
        }
        self.direction.turns.opening = Some(Opening::Slice);
    }

    #[cold]
    pub fn directed_process(&mut self) -> Option<Handle<Process>> {
        let opening = self.direction.turns.opening.take();
        let running = self.direction.running.and_then(|instance| self.instances.find(instance));
        let running = running.filter(|process| process.wait.get().is_none());
        let chosen = if self.varies() { self.vary(running, opening) } else { self.ready.first() };
        self.direction.running = chosen.map(|process| process.instance);
        let chosen = chosen?;
        if running != Some(chosen) {
            if let (Some(running), Some(Opening::Point { stores, site, .. })) = (running, opening) {
                self.note(running, |kernel| Event::Preempt { stores, place: kernel.place(site) });
            }
            self.note(chosen, |_| Event::Run);
        }
        self.note_budget();
        self.arm_switch_points();
        Some(chosen)
    }

    fn vary(
        &mut self,
        running: Option<Handle<Process>>,
        opening: Option<Opening>,
    ) -> Option<Handle<Process>> {
        let mut point = match opening {
            Some(Opening::Point { point, .. }) => Some(point),
            Some(Opening::Slice) | None => None,
        };
        loop {
            let priority = self.steps(None).map(Step::priority).max()?;
            let running = running.filter(|process| process.link().key == priority);
            if running.is_some() && opening.is_none() {
                return running;
            }
            let steps = || self.steps(running).filter(|step| step.priority() == priority);
            let mut numbers = [0; 2 * MOST_RIVALS + 1];
            let filled = numbers.iter_mut().zip(steps());
            let count = filled.map(|(number, step)| *number = step.process().number).count();
            let (numbers, point) = (numbers.get(..count)?, running.and(point.take()));
            let index = if count > 1 { self.director()?.schedule(numbers, point) } else { 0 };
            match self.steps(running).filter(|step| step.priority() == priority).nth(index)? {
                Step::Run(process) => return Some(process),
                Step::Expire(timer) => {
                    self.clock.due.remove(timer);
                    self.expire(timer);
                }
            }
        }
    }

    /// What could happen next, beginning with `first`.
    fn steps(&self, first: Option<Handle<Process>>) -> impl Iterator<Item = Step> + use<> {
        let others = self.ready.foremost().take(MOST_RIVALS).filter(move |&it| Some(it) != first);
        let timers = self.clock.due.foremost().take(MOST_RIVALS).map(Step::Expire);
        first.into_iter().chain(others).map(Step::Run).chain(timers)
    }

    /// A process that has no rival passes every point without calling the kernel.
    fn arm_switch_points(&mut self) {
        let Some(state) = self.direction.turns.state else { return };
        let contested = self.steps(None).nth(1).is_some();
        let director = self.director().filter(|_| contested);
        let skip = director.map_or(i64::MAX, |director| director.points_to_skip().into());
        // SAFETY: `switch_point` requires the record to last, and no process is running.
        unsafe { (*state).skip = skip };
    }
}
