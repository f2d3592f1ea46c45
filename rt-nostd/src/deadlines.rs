//! The armed timers, in order of deadline and then of age.
//!
//! This is a radix heap. A timer lies in the bucket numbered by the highest bit in which its
//! deadline differs from `reached`, so adding and cancelling take constant time. Reaching a bucket
//! spreads its timers over lower ones. Equal deadlines always share a bucket, and keep their order.

use crate::handle::Handle;
use crate::queue::Queue;
use crate::timer::Timer;

const BUCKETS: usize = u64::BITS as usize;

pub(crate) struct Deadlines {
    /// Every deadline in the buckets is later than this.
    reached: u64,
    /// A bit for each bucket that is not empty.
    occupied: u64,
    buckets: [Bucket; BUCKETS],
}

struct Bucket {
    timers: Queue<Timer>,
    /// The earliest deadline that has been here since the bucket was last empty.
    earliest: u64,
}

impl Deadlines {
    pub const fn new() -> Self {
        let buckets = [const { Bucket { timers: Queue::new(), earliest: 0 } }; BUCKETS];
        Self { reached: 0, occupied: 0, buckets }
    }

    /// Adds the timer, unless its deadline has been reached already.
    #[must_use]
    pub fn insert(&mut self, timer: Handle<Timer>) -> bool {
        let deadline = timer.deadline.get();
        if deadline <= self.reached {
            return false;
        }
        let index = self.index(deadline);
        let bucket = &mut self.buckets[index];
        if bucket.timers.first().is_none() || deadline < bucket.earliest {
            bucket.earliest = deadline;
        }
        bucket.timers.push(timer);
        self.occupied |= 1 << index;
        true
    }

    /// Takes out a timer that was inserted, unless `advance` has done so.
    pub fn remove(&mut self, timer: Handle<Timer>) {
        if timer.deadline.get() <= self.reached {
            return;
        }
        let index = self.index(timer.deadline.get());
        let timers = &self.buckets[index].timers;
        timers.remove(timer);
        if timers.first().is_none() {
            self.occupied &= !(1 << index);
        }
    }

    /// A moment before which no timer is due. A cancelled timer may make it early.
    pub fn next(&self) -> Option<u64> {
        Some(self.buckets.get(self.occupied.trailing_zeros() as usize)?.earliest)
    }

    /// Goes on to the moment that `next` gave, and returns the timers that are due just then.
    pub fn advance(&mut self) -> Queue<Timer> {
        let due = Queue::new();
        if let Some(bucket) = self.buckets.get(self.occupied.trailing_zeros() as usize) {
            let timers = bucket.timers.take();
            self.reached = bucket.earliest;
            self.occupied &= self.occupied - 1;
            while let Some(timer) = timers.pop() {
                if !self.insert(timer) {
                    due.push(timer);
                }
            }
        }
        due
    }

    fn index(&self, deadline: u64) -> usize {
        ((deadline ^ self.reached) | 1).ilog2() as usize
    }
}
