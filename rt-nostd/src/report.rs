//! The reports of an unhandled exception and of a deadlock.
//!
//! They hold no address and no depth of recursion, so they read the same on every target.

use core::iter;

use chill_abi::{EXIT_DEADLOCK, EXIT_UNHANDLED, Site, Status};

use crate::direction::Event;
use crate::handle::Handle;
use crate::kernel::{Flush, Kernel};
use crate::platform::{Platform, Stream};
use crate::process::Process;
use crate::program::Program;
use crate::queue::Queue;
use crate::wait::Wait;

const MOST_CALLS: usize = 16;
const MOST_PROCESSES: u64 = 200;

impl Kernel<'_> {
    /// # Safety
    ///
    /// `frame` must be null or the frame pointer of a function of the current process.
    pub unsafe fn unhandled(&mut self, exception: Status, site: u64, frame: *const u8) {
        let (program, process) = (self.program, self.current);
        let name = program.exception_name(exception).unwrap_or(b"?");
        self.note(process, |kernel| Event::Unhandled(name, kernel.place(site as u32)));
        let site = program.site(site as u32);
        // SAFETY: the caller vouches for the frame.
        let calls = unsafe { backtrace(program, site, frame.cast()) };
        self.finish(EXIT_UNHANDLED, |kernel| {
            let mut out = Report::new(kernel);
            out.text("unhandled exception ").bytes(name);
            out.position(site).text(" in ").process(&process).text("\n");
            out.calls("  in ", calls);
        });
    }

    /// # Safety
    ///
    /// As for [`unhandled`](Self::unhandled).
    pub unsafe fn report_place(&mut self, frame: *const u8) {
        let (program, process) = (self.program, self.current);
        let mut out = Report::new(self);
        out.text("  in ").process(&process).text("\n");
        // SAFETY: the caller vouches for the frame.
        if let Some(record) = unsafe { frame.cast::<FrameRecord>().as_ref() } {
            let site = program.call_site(record.return_address);
            // SAFETY: a call site is in compiled code, whose frame pointer the record holds.
            out.calls("  called from ", unsafe { backtrace(program, site, record.caller) });
        }
    }

    /// The compiled code goes on to say where, as it does for an exception.
    #[cold]
    pub fn report_absent_device(&mut self, access: &str, address: u64, bytes: u64) {
        self.flush(Flush::Exit);
        let mut out = Report::new(self);
        out.text("no STAND_IN takes the ").number(bytes).text("-byte ").text(access);
        out.text(" at H'").hexadecimal(address).text(", and the host has no devices\n");
    }

    pub fn report_unwired_line(&mut self, line: u32) {
        let mut out = Report::new(self);
        out.text("  interrupt line ").number(line.into());
        out.text(" is armed, but on the host only RAISE_INTERRUPT raises it\n");
        self.platform.flush();
    }

    pub fn report_failed_boot(&mut self) {
        self.finish(EXIT_UNHANDLED, |kernel| {
            Report::new(kernel).text("unhandled exception SPACEFAIL: no room to start\n");
        });
    }

    pub fn report_deadlock(&mut self) {
        let live = self.unfinished();
        self.finish(EXIT_DEADLOCK, |kernel| {
            let (program, instances) = (kernel.program, &kernel.instances);
            let mut out = Report { platform: kernel.platform, program };
            out.text("deadlock: nothing can wake ").number(live);
            out.text(if live == 1 { " process\n" } else { " processes\n" });

            let oldest_from = |number| {
                let younger = instances.processes().filter(|process| process.number >= number);
                let younger = younger.filter(|process| !process.rests());
                younger.min_by_key(|process| process.number)
            };
            let by_age = iter::successors(oldest_from(0), |last| oldest_from(last.number + 1));
            by_age.take(MOST_PROCESSES as usize).for_each(|process| out.waiting(process));
            if live > MOST_PROCESSES {
                out.text("  ... and ").number(live - MOST_PROCESSES).text(" more\n");
            }
        });
    }
}

/// What a frame pointer points at, on each of the three architectures.
#[repr(C)]
struct FrameRecord {
    caller: *const Self,
    return_address: *const u8,
}

/// The site itself and then each call that led to it, whether inlined or not.
///
/// # Safety
///
/// `frame` must be null or the frame pointer of the function that `site` is in.
unsafe fn backtrace<'a>(
    program: Program<'a>,
    site: Option<&'a Site>,
    mut frame: *const FrameRecord,
) -> impl Iterator<Item = &'a Site> {
    iter::successors(site, move |site| {
        program.site(site.inlined_at).or_else(|| {
            // SAFETY: the walk goes on only from a frame whose caller is compiled code, which
            // keeps a frame pointer too.
            let record = unsafe { frame.as_ref() }?;
            frame = record.caller;
            program.call_site(record.return_address)
        })
    })
}

/// Writes to the error stream without `core::fmt`, which would double a small firmware.
struct Report<'a> {
    platform: &'a mut dyn Platform,
    program: Program<'a>,
}

impl<'a> Report<'a> {
    fn new(kernel: &'a mut Kernel) -> Self {
        Self { platform: kernel.platform, program: kernel.program }
    }

    #[inline(never)]
    fn calls<'s>(&mut self, opening: &str, mut calls: impl Iterator<Item = &'s Site>) {
        for call in calls.by_ref().take(MOST_CALLS) {
            let procedure = self.program.name(call.procedure);
            self.text(opening).bytes(procedure).position(Some(call)).text("\n");
        }
        if calls.next().is_some() {
            self.text("  ...\n");
        }
    }

    fn waiting(&mut self, process: Handle<Process>) {
        let program = self.program;
        self.text("  ").process(&process).text(" waits");
        self.position(program.site(process.site.get())).text(" for ");
        let wait = process.wait.get().unwrap_or(Wait::Timeout);
        wait.describe(program, &mut |words| _ = self.bytes(words));
        if let Wait::Region(region) = wait
            && let Some(holder) = region.holder.get()
        {
            self.text(", held by ").process(&holder);
        } else if let Wait::Timeout = wait {
            self.text(", outside any timing action");
        }
        self.pending(&process).text("\n");
    }

    fn pending(&mut self, process: &Process) -> &mut Self {
        let (program, mut before) = (self.program, "\n    pending signals: ");
        for leader in process.mailbox.leaders() {
            let Some(info) = program.signal(leader.signal()) else { continue };
            self.text(before).bytes(program.name(info.name));
            if let count @ 2.. = Queue::ring(Some(leader)).count() {
                self.text(" (").number(count as u64).text(" times)");
            }
            before = ", ";
        }
        self
    }

    fn process(&mut self, process: &Process) -> &mut Self {
        let program = self.program;
        match program.process(process.definition) {
            Some(info) if process.definition != Program::OUTERMOST => {
                self.text("process ").bytes(program.name(info.name));
                self.text(" #").number(process.number)
            }
            _ => self.text("the outermost process"),
        }
    }

    #[inline(never)]
    fn position(&mut self, site: Option<&Site>) -> &mut Self {
        let Some(site) = site else { return self };
        let file = self.program.name(site.file);
        self.text(" at ").bytes(file).text(":").number(site.line.into())
    }

    fn number(&mut self, number: u64) -> &mut Self {
        if number >= 10 {
            self.number(number / 10);
        }
        self.bytes(&[b'0' + (number % 10) as u8])
    }

    fn hexadecimal(&mut self, number: u64) -> &mut Self {
        if number >= 16 {
            self.hexadecimal(number / 16);
        }
        self.bytes(&[b"0123456789ABCDEF"[number as usize % 16]])
    }

    fn text(&mut self, text: &str) -> &mut Self {
        self.bytes(text.as_bytes())
    }

    #[inline(never)]
    fn bytes(&mut self, bytes: &[u8]) -> &mut Self {
        self.platform.write(Stream::Error, bytes);
        self
    }
}
