//! Which process runs: the highest priority first, and the longest ready among equals.
//!
//! Time is sliced by counted work, not by the clock, so that a run is repeatable.

use core::sync::atomic::Ordering::Relaxed;

use crate::handle::Handle;
use crate::kernel::Kernel;
use crate::process::Process;

/// The work in one slice, in safepoints.
pub(crate) const SLICE: i64 = 1 << 14;
/// What a service that may switch counts as.
pub(crate) const SERVICE_COST: i64 = 8;

/// How long a process has been running without waiting.
#[derive(Clone, Copy, Default)]
pub(crate) struct Turn {
    ran_in_this_slice: bool,
    ran_in_an_earlier_slice: bool,
}

impl Kernel<'_> {
    /// Chooses the process to resume, sleeping until there is one. `None` ends the run.
    #[must_use]
    pub fn dispatch(&mut self) -> Option<Handle<Process>> {
        let budget = self.shared.budget.load(Relaxed) - SERVICE_COST;
        self.shared.budget.store(budget, Relaxed);
        self.count_work(budget);
        if budget <= 0 {
            self.end_slice();
        }
        while self.goes_on() {
            self.poll_interrupts();
            let next =
                if self.is_directed() { self.directed_process() } else { self.ready.first() };
            if let Some(process) = next {
                process.turn.update(|turn| Turn { ran_in_this_slice: true, ..turn });
                self.shared.stack_limit.store(process.stack.limit(), Relaxed);
                self.current = process;
                return Some(process);
            }
            self.idle();
        }
        None
    }

    /// Leaves it to `dispatch`, which follows, to end the slice.
    pub fn yield_now(&mut self) {
        self.shared.budget.store(0, Relaxed);
    }

    /// Takes the current process out of the ready queue.
    pub fn stop_running(&mut self, site: u64) {
        let process = self.current;
        self.ready.remove(process);
        process.turn.take();
        process.site.set(site as u32);
        self.deadlock_report = Some(|kernel| kernel.report_deadlock());
    }

    pub fn refill_budget(&mut self) {
        self.shared.budget.store(SLICE, Relaxed);
    }

    /// A process goes behind its equals at the end of the second slice that it has run in, so that
    /// one that began just before the end of a slice is not cut short. Every priority is looked
    /// at, because a slice may always happen to end in a more urgent process.
    #[cold]
    fn end_slice(&mut self) {
        self.refill_budget();
        if self.varies() {
            return self.end_varied_slice();
        }
        self.poll_timers();
        for process in self.ready.leaders() {
            let turn = process.turn.get();
            if !turn.ran_in_this_slice {
                continue;
            }
            let give_way = turn.ran_in_an_earlier_slice;
            process.turn.set(Turn { ran_in_this_slice: false, ran_in_an_earlier_slice: !give_way });
            if give_way {
                self.ready.remove(process);
                self.ready.push(process);
            }
        }
    }

    #[cold]
    fn idle(&mut self) {
        match self.deadlock_report.filter(|_| self.unfinished() > 0) {
            None => self.fall_quiet(),
            Some(_) if self.await_timer() || self.await_interrupt() => self.refill_budget(),
            Some(report) => report(self),
        }
    }
}
