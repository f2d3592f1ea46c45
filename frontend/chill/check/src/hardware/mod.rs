//! The directives and built-in routines for firmware (2.6, 13.1).

mod device;
mod directives;
mod foreign;
mod interrupt;
mod naming;
mod register;
mod stand_in;

pub(crate) use device::Device;

use crate::checker::Checker;

impl Checker<'_> {
    /// What has to wait until every routine is known.
    pub(crate) fn finish_hardware(&mut self) {
        self.check_places_of_directives();
        self.call_stand_ins();
        self.check_exports_return();
    }
}
