//! Checked look-ups in the tables of an [`Image`].

use core::slice;

use chill_abi::{Image, Name, ProcessInfo, SignalInfo, Site, Status, Table};

#[derive(Clone, Copy)]
pub(crate) struct Program<'a>(&'a Image);

impl<'a> Program<'a> {
    /// The definition of the imaginary outermost process.
    pub const OUTERMOST: u32 = 0;

    /// # Safety
    ///
    /// Each table of the image must point at `count` entries that last as long as the image.
    pub unsafe fn new(image: &'a Image) -> Self {
        Self(image)
    }

    pub fn process(self, definition: u32) -> Option<&'a ProcessInfo> {
        entries(&self.0.processes).get(definition as usize)
    }

    pub fn signal(self, signal: u32) -> Option<&'a SignalInfo> {
        entries(&self.0.signals).get(signal as usize)
    }

    pub fn site(self, site: u32) -> Option<&'a Site> {
        entries(&self.0.sites).get(site as usize)
    }

    /// The site of the call that returns to this address.
    pub fn call_site(self, return_address: *const u8) -> Option<&'a Site> {
        let mut calls = entries(&self.0.call_sites).iter();
        self.site(calls.find(|call| call.return_address == return_address)?.site as u32)
    }

    pub fn exception_name(self, exception: Status) -> Option<&'a [u8]> {
        match exception.0.checked_sub(Status::FIRST_OWN.0) {
            Some(own) => Some(self.name(*entries(&self.0.exceptions).get(own as usize)?)),
            None => exception.predefined_name(),
        }
    }

    #[inline(never)]
    pub fn name(self, name: Name) -> &'a [u8] {
        let rest = entries(&self.0.names).get(name.0 as usize..).unwrap_or_default();
        rest.split(|&byte| byte == 0).next().unwrap_or_default()
    }
}

fn entries<T>(table: &Table<T>) -> &[T] {
    if table.count == 0 {
        return &[];
    }
    // SAFETY: only tables of an image that was vouched for in `Program::new` come here.
    unsafe { slice::from_raw_parts(table.first, table.count as usize) }
}
