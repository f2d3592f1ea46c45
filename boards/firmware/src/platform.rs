//! The kernel's platform on a board, and the run of a program from start-up to exit.

use core::ptr::NonNull;

use chill_abi::Image;
use chill_rt::{Platform, Stream};

use crate::arch;
use crate::board::{BOARD, LAYOUT};
use crate::console::Console;

const MICROSECONDS: u64 = 1_000_000;
/// Keeps the arithmetic on ticks within 64 bits.
const LONGEST_SLEEP: u64 = 60 * MICROSECONDS;
/// The console is polled for input, ever more slowly while none comes.
const POLL_INTERVALS: (u64, u64) = (20, 1_000);

// SAFETY: the compiled program defines this symbol (`chill_abi::IMAGE_SYMBOL`) as its image.
unsafe extern "C" {
    static chill_image: Image;
}

/// Entered from the start-up code, on the system stack and with interrupts masked.
pub(crate) extern "C" fn main() -> ! {
    let mut platform = BareMetal { console: Console::start(BOARD.console) };
    BOARD.timer.start();
    // SAFETY: the compiler made the image for this architecture, and this is the only run.
    let status = unsafe { chill_rt::run(&chill_image, &mut platform) };
    exit(platform.console, status)
}

/// Entered from the exception vector, on the interrupt stack. The timer is the only source.
pub(crate) extern "C" fn interrupt() {
    BOARD.timer.handle_interrupt();
}

pub(crate) fn exit(console: Console, status: u8) -> ! {
    console.finish(status);
    if let Some(power) = BOARD.power {
        power.off(status);
    }
    loop {
        arch::wait_for_interrupt();
    }
}

struct BareMetal {
    console: Console<'static>,
}

// SAFETY: the linker script puts the heap after the image and the stacks, so nothing else uses it.
unsafe impl Platform for BareMetal {
    fn now(&mut self) -> u64 {
        let (ticks, frequency) = (BOARD.timer.ticks(), BOARD.timer.frequency());
        ticks / frequency * MICROSECONDS + ticks % frequency * MICROSECONDS / frequency
    }

    fn sleep_until(&mut self, deadline: u64) {
        let duration = deadline.saturating_sub(self.now()).min(LONGEST_SLEEP);
        let ticks = (duration * BOARD.timer.frequency().get()).div_ceil(MICROSECONDS);
        BOARD.timer.set_alarm(BOARD.timer.ticks() + ticks);
        arch::wait_for_interrupt();
    }

    fn wall_clock(&mut self) -> i64 {
        BOARD.calendar.map_or(0, |calendar| calendar.unix_milliseconds())
    }

    fn write(&mut self, stream: Stream, bytes: &[u8]) {
        self.console.write(stream, bytes);
    }

    fn read(&mut self, buffer: &mut [u8]) -> usize {
        let (mut interval, longest) = POLL_INTERVALS;
        loop {
            if let Some(length) = self.console.poll(buffer) {
                return length;
            }
            let deadline = self.now() + interval;
            self.sleep_until(deadline);
            interval = longest.min(interval * 2);
        }
    }

    fn heap(&mut self) -> NonNull<[u8]> {
        // SAFETY: the heap follows the image, so it does not start at address 0.
        let start = unsafe { NonNull::new_unchecked(LAYOUT.heap_start as *mut u8) };
        NonNull::slice_from_raw_parts(start, LAYOUT.ram_end - LAYOUT.heap_start)
    }

    fn has_devices(&self) -> bool {
        true
    }

    fn stack_reserve(&self, outermost: bool) -> usize {
        if outermost { BOARD.outermost_recursion } else { BOARD.process_recursion }
    }
}
