//! The selections that Z.200 leaves to an implementation (6.15, 6.18, 6.19, 11.2.1).

use super::turns::MOST_RIVALS;
use crate::handle::Handle;
use crate::kernel::Kernel;
use crate::message::Envelope;
use crate::queue::{Queue, Queued};

impl Kernel<'_> {
    /// An item of the highest priority: the oldest, unless a director chooses.
    #[inline(always)]
    pub fn select<T: Queued>(&mut self, queue: &Queue<T>) -> Option<Handle<T>> {
        if self.varies() { self.any(|| queue.foremost().take(MOST_RIVALS)) } else { queue.first() }
    }

    /// The director's choice among lines of values of one priority. Within a line, the values of
    /// one sender must be in the order of sending.
    #[cold]
    pub fn any_value<T, Line, Lines>(&mut self, lines: impl Fn() -> Lines) -> Option<T>
    where
        Line: Iterator<Item = (Envelope, T)>,
        Lines: Iterator<Item = Line>,
    {
        let (chosen, value) = self.any(|| lines().flat_map(|line| line.take(MOST_RIVALS)))?;
        if self.direction.manner.reorders {
            return Some(value);
        }
        let earliest = |mut line: Line| line.find(|(each, _)| each.sender == chosen.sender);
        lines().filter_map(earliest).min_by_key(|(each, _)| each.age).map(|(_, value)| value)
    }

    #[cold]
    fn any<I: Iterator>(&mut self, items: impl Fn() -> I) -> Option<I::Item> {
        let count = items().count();
        items().nth(if count > 1 { self.director()?.choose(count) } else { 0 })
    }
}
