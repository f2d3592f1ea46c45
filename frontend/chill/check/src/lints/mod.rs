//! Warnings about programs that are correct by the rules, but probably not what was meant.

mod unset;
mod unused;

use crate::checker::Checker;

impl Checker<'_> {
    pub(crate) fn lint(&mut self, needed: &rustc_hash::FxHashSet<chill_source::Span>) {
        self.warn_of_unused_names(needed);
        self.warn_of_unset_locations();
    }
}
