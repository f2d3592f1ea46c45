//! Reports of CPU faults and of panics. They avoid `core::fmt`, which would double a small image.

use core::panic::PanicInfo;
use core::sync::atomic::Ordering::Relaxed;
use core::sync::atomic::{AtomicBool, AtomicU8};

use chill_abi::EXIT_UNHANDLED;
use chill_rt::Stream;

use crate::board::BOARD;
use crate::console::Console;
use crate::{arch, platform};

/// How many faults there have been. Reporting one, or ending the run, may cause another.
static FAULTS: AtomicU8 = AtomicU8::new(0);
/// After this many, the console itself may be at fault.
const HOPELESS: u8 = 3;

/// Entered from the exception vector, on the interrupt stack and with interrupts disabled, with the
/// CPU's account of the fault and the frame pointer.
pub(crate) extern "C" fn fault(cause: u64, pc: u64, address: u64, frame: *const u8) -> ! {
    /// Set once the first fault has been described.
    static DESCRIBED: AtomicBool = AtomicBool::new(false);

    let earlier = FAULTS.load(Relaxed);
    if earlier >= HOPELESS {
        platform::park();
    }
    FAULTS.store(earlier + 1, Relaxed);
    // SAFETY: this is a handler with its own stack, and it does not return.
    let in_a_process = earlier == 0 && unsafe { chill_rt::abandon() };
    if !DESCRIBED.load(Relaxed) {
        describe(cause, pc, address);
        DESCRIBED.store(true, Relaxed);
    }
    if in_a_process {
        // SAFETY: as above. A frame pointer that is wild causes at worst a second fault.
        unsafe { chill_rt::report_place(frame) };
    }
    platform::exit(Console::take_over(BOARD.console.get()), EXIT_UNHANDLED)
}

/// From here on a fault only stops the core.
pub(crate) fn keep_silent() {
    FAULTS.store(HOPELESS, Relaxed);
}

fn describe(cause: u64, pc: u64, address: u64) {
    let (name, has_address) = arch::describe_fault(cause);
    let mut report = Report::new("error: CPU fault: ");
    report.text(name);
    report.register("\n  pc      0x", pc);
    report.0.ask_for_place();
    if has_address {
        report.register("\n  address 0x", address);
    }
    report.register("\n  cause   0x", cause);
    report.text("\n");
}

#[panic_handler]
fn panic(_: &PanicInfo) -> ! {
    Report::new("error: internal error in the runtime").end()
}

/// Reports a panic of the Rust code in mixed firmware.
///
/// # Safety
///
/// `text` must point to `length` bytes.
#[unsafe(no_mangle)]
unsafe extern "C" fn chill_abort(text: *const u8, length: usize) -> ! {
    let mut report = Report::new("error: ");
    // SAFETY: the caller vouches for the bytes.
    report.0.write(Stream::Error, unsafe { core::slice::from_raw_parts(text, length) });
    report.end()
}

struct Report(Console<'static>);

impl Report {
    fn new(opening: &str) -> Self {
        let mut report = Self(Console::take_over(BOARD.console.get()));
        report.text(opening);
        report
    }

    fn text(&mut self, text: &str) {
        self.0.write(Stream::Error, text.as_bytes());
    }

    #[inline(never)]
    fn register(&mut self, name: &str, value: u64) {
        self.text(name);
        for place in (0..16).rev() {
            let digit = b"0123456789abcdef"[(value >> (4 * place)) as usize & 0xf];
            self.0.write(Stream::Error, &[digit]);
        }
    }

    fn end(mut self) -> ! {
        self.text("\n");
        platform::exit(self.0, EXIT_UNHANDLED)
    }
}
