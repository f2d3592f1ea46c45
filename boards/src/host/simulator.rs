//! Runs that are watched, in virtual time, or under a seeded schedule.

use std::cell::{Cell, RefCell};
use std::io;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use chill_abi::{EXIT_TIMEOUT, Image};
use chill_rt::{Actor, Director, Event, Manner, Stream};

use super::stage::{Stage, Tape};
use super::strategy::Strategy;
use super::time_limit::TimeLimit;
use super::virtual_clock::{NANOSECONDS_PER_UNIT, VirtualClock};
use super::{Host, console, take_turn};

/// The status of a run that was cancelled, as a shell gives for Ctrl-C.
const EXIT_CANCELLED: u8 = 130;
/// How much longer than its limit a run may stay in one service, such as a read.
const GRACE: Duration = Duration::from_millis(500);
/// The work between looks at the real clock.
const CHECK_INTERVAL: u64 = 1 << 12;

/// How one run differs from an ordinary one.
#[derive(Default)]
pub struct Scenario<'a> {
    pub virtual_time: bool,
    /// It implies virtual time.
    pub seed: Option<u64>,
    pub reorders: bool,
    /// In real time.
    pub timeout: Option<Duration>,
    /// Ends the run once it is set.
    pub cancel: Option<&'a AtomicBool>,
    /// Stands in for the standard streams.
    pub tape: Option<&'a mut Tape>,
    pub observer: Option<&'a mut dyn Observer>,
}

pub trait Observer {
    fn event(&mut self, microseconds: u64, actor: Actor, event: Event);

    /// What the running process writes on the standard output.
    fn output(&mut self, bytes: &[u8]);
}

/// A host that can serve many runs, each of which finds it as new.
pub struct Simulator {
    host: Host,
    /// How often each action has been done, over all runs.
    pub action_counts: Vec<u64>,
    used_files: bool,
}

impl Simulator {
    pub fn new() -> io::Result<Self> {
        Ok(Self { host: Host::new()?, action_counts: Vec::new(), used_files: false })
    }

    /// As [`run`](super::run), but the time limit ends just the run, unless that is stuck in a
    /// service. With a tape, the caller has to watch for that.
    ///
    /// # Safety
    ///
    /// As for [`run`](super::run).
    pub unsafe fn run(&mut self, image: &Image, scenario: Scenario) -> io::Result<u8> {
        let Scenario { virtual_time, seed, reorders, timeout, cancel, tape, observer } = scenario;
        let _turn = take_turn();
        let backstop = timeout.filter(|_| tape.is_none()).map(|it| it.saturating_add(GRACE));
        let _limit = backstop.map(TimeLimit::start).transpose()?;
        self.host.renew();
        console::outlive_reader();

        let mut strategy = seed.map(Strategy::new);
        // Each schedule has a processor of its own speed, so that work races a timer too.
        let speed = strategy.as_mut().map(|it| it.below(NANOSECONDS_PER_UNIT + 1));
        let per_unit = speed.map_or(NANOSECONDS_PER_UNIT, |it| NANOSECONDS_PER_UNIT / 2 + it);
        let manner = Manner { observes: observer.is_some(), varies: seed.is_some(), reorders };
        let shared = Shared {
            started: self.host.started,
            clock: (virtual_time || manner.varies).then(|| VirtualClock::new(per_unit)),
            observer: observer.map(RefCell::new),
            unchecked_work: Cell::new(0),
        };
        let counts = &mut self.action_counts;
        let mut director =
            Conductor { shared: &shared, manner, strategy, timeout, cancel, counts, late: false };
        let mut stage = Stage { host: &mut self.host, shared: &shared, tape, used_files: false };
        // SAFETY: the caller vouches for the image, and the turn keeps other runs out.
        let status = unsafe { chill_rt::run_directed(image, &mut stage, &mut director) };
        if director.late {
            stage.print(Stream::Error, crate::TIME_LIMIT_REPORT);
            console::flush();
        }
        self.used_files = stage.used_files;
        console::take_failure().map_or(Ok(status), Err)
    }

    /// Whether the latest run had to do with the file system.
    pub fn used_files(&self) -> bool {
        self.used_files
    }
}

/// What the platform and the director of a run both need.
pub(super) struct Shared<'a> {
    started: Instant,
    pub clock: Option<VirtualClock>,
    pub observer: Option<RefCell<&'a mut dyn Observer>>,
    unchecked_work: Cell<u64>,
}

impl Shared<'_> {
    /// Has the limits looked at before any process runs again.
    pub fn check_soon(&self) {
        self.unchecked_work.set(CHECK_INTERVAL);
    }
}

struct Conductor<'a, 'o> {
    shared: &'a Shared<'o>,
    manner: Manner,
    strategy: Option<Strategy>,
    timeout: Option<Duration>,
    cancel: Option<&'a AtomicBool>,
    counts: &'a mut Vec<u64>,
    late: bool,
}

impl Director for Conductor<'_, '_> {
    fn manner(&self) -> Manner {
        self.manner
    }

    fn count_work(&mut self, units: u64) {
        self.shared.unchecked_work.update(|work| work + units);
        if let Some(clock) = &self.shared.clock {
            clock.count_work(units);
        }
    }

    fn stop(&mut self) -> Option<u8> {
        if self.shared.unchecked_work.get() < CHECK_INTERVAL {
            return None;
        }
        self.shared.unchecked_work.set(0);
        self.late = self.timeout.is_some_and(|limit| self.shared.started.elapsed() >= limit);
        let cancelled = self.cancel.is_some_and(|flag| flag.load(Ordering::Relaxed));
        let ends =
            [(self.late, EXIT_TIMEOUT), (cancelled, EXIT_CANCELLED), (console::is_closed(), 0)];
        ends.into_iter().find_map(|(reached, status)| reached.then_some(status))
    }

    fn count_action(&mut self, action: u64) {
        let index = action as usize;
        if self.counts.len() <= index {
            self.counts.resize(index + 1, 0);
        }
        self.counts[index] += 1;
    }

    fn observe(&mut self, actor: Actor, event: Event) {
        let Shared { started, clock, observer, .. } = self.shared;
        let real = || started.elapsed().as_micros() as u64;
        let now = clock.as_ref().map_or_else(real, VirtualClock::microseconds);
        if let Some(observer) = observer {
            observer.borrow_mut().event(now, actor, event);
        }
    }

    fn choose(&mut self, count: usize) -> usize {
        self.strategy.as_mut().map_or(0, |strategy| strategy.below(count as u64) as usize)
    }

    fn schedule(&mut self, processes: &[u64], point: Option<u64>) -> usize {
        self.strategy.as_mut().map_or(0, |strategy| strategy.schedule(processes, point))
    }

    fn favour(&mut self, process: u64) {
        self.strategy.iter_mut().for_each(|strategy| strategy.favour(process));
    }

    fn points_to_skip(&mut self) -> u32 {
        self.strategy.as_mut().map_or(u32::MAX, Strategy::points_to_skip)
    }
}
