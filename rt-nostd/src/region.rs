//! Mutual exclusion (11.2.1).
//!
//! A region that is released goes straight to the first process suspended on it, so none is
//! overtaken by a later caller of its priority.

use core::cell::Cell;
use core::ffi::{CStr, c_char};

use crate::direction::Event;
use crate::handle::{Handle, fits};
use crate::kernel::Kernel;
use crate::process::Process;
use crate::queue::Queue;
use crate::wait::Wait;

/// The kernel's view of a [`chill_abi::Region`]. All zeros is valid.
pub(crate) struct Region {
    pub holder: Cell<Option<Handle<Process>>>,
    claim: Cell<Claim>,
    suspended: Queue<Process>,
    name: Cell<*const c_char>,
}

const _: () = assert!(fits::<Region, chill_abi::Region>());

/// How a process holds a region.
#[derive(Clone, Copy, Default)]
pub(crate) struct Claim {
    /// How many calls of the region's critical procedures it is in.
    depth: u64,
    /// The region that it locked before this one.
    outer: Option<Handle<Region>>,
}

impl Region {
    pub fn name(&self) -> &[u8] {
        // SAFETY: the kernel learns of a region in `region_enter`, which stores its static name.
        unsafe { CStr::from_ptr(self.name.get()) }.to_bytes()
    }
}

impl Kernel<'_> {
    /// # Safety
    ///
    /// `region` must be a lock that lasts until `region_leave`, and `name` static text that ends in
    /// a zero byte.
    pub unsafe fn region_enter(
        &mut self,
        region: *mut chill_abi::Region,
        name: *const c_char,
        site: u64,
    ) {
        // SAFETY: a lock outlasts its users, and only the kernel has written it.
        let region = unsafe { Handle::new(region.cast::<Region>()) };
        let process = self.current;
        region.name.set(name);
        let first_claim = Claim { depth: 1, outer: process.region.get() };
        match region.holder.get() {
            None => self.lock(region, process, first_claim),
            Some(holder) if holder == process => {
                region.claim.update(|claim| Claim { depth: claim.depth + 1, ..claim });
            }
            Some(_) => {
                self.stop_running(site);
                process.claim.set(first_claim);
                self.suspend(region, process);
            }
        }
    }

    /// # Safety
    ///
    /// The current process must hold `region`.
    pub unsafe fn region_leave(&mut self, region: *mut chill_abi::Region) {
        // SAFETY: a lock outlasts its users, and only the kernel has written it.
        let region = unsafe { Handle::new(region.cast::<Region>()) };
        let claim = region.claim.get();
        if claim.depth > 1 {
            return region.claim.set(Claim { depth: claim.depth - 1, ..claim });
        }
        self.current.region.set(claim.outer);
        self.release(region);
    }

    /// A process that becomes delayed releases only the region that it locked last.
    pub fn release_latest_region(&mut self, process: Handle<Process>) {
        if let Some(region) = process.region.get() {
            process.claim.set(region.claim.get());
            self.release(region);
        }
    }

    /// Makes a re-activated process ready as soon as it has locked the region that it released.
    pub fn resume_in_region(&mut self, process: Handle<Process>) {
        if let Some(region) = process.region.get() {
            match region.holder.get() {
                None => self.lock(region, process, process.claim.get()),
                Some(holder) if holder == process => {}
                Some(_) => return self.suspend(region, process),
            }
        }
        self.ready.push(process);
    }

    pub fn release_all_regions(&mut self, process: Handle<Process>) {
        while let Some(region) = process.region.get() {
            process.region.set(region.claim.get().outer);
            self.release(region);
        }
    }

    #[inline(never)]
    fn release(&mut self, region: Handle<Region>) {
        if let Some(holder) = region.holder.take() {
            self.note(holder, |_| Event::Unlock(region.record().name()));
        }
        if let Some(next) = self.select(&region.suspended) {
            region.suspended.remove(next);
            next.wait.set(None);
            self.lock(region, next, next.claim.get());
            self.ready.push(next);
        }
    }

    #[inline(always)]
    fn lock(&mut self, region: Handle<Region>, process: Handle<Process>, claim: Claim) {
        region.holder.set(Some(process));
        region.claim.set(claim);
        process.region.set(Some(region));
        self.note(process, |_| Event::Lock(region.record().name()));
    }

    #[inline(always)]
    fn suspend(&mut self, region: Handle<Region>, process: Handle<Process>) {
        process.wait.set(Some(Wait::Region(region)));
        region.suspended.push(process);
        self.note_wait(process);
    }
}
