//! The kernel's platform on a board, and the run of a program from start-up to exit.

use core::ptr::NonNull;

use chill_abi::Image;
use chill_rt::{Platform, Stream};

use crate::board::BOARD;
use crate::console::Console;
use crate::drivers::{InterruptController, Timer};
use crate::{arch, fault};

const MICROSECONDS: u64 = 1_000_000;
/// Keeps the arithmetic on ticks within 64 bits.
const LONGEST_SLEEP: u64 = 60 * MICROSECONDS;
/// The console is polled for input, ever more slowly while none comes.
const POLL_INTERVALS: (u64, u64) = (20, 1_000);

// SAFETY: the compiled program defines this symbol (`chill_abi::IMAGE_SYMBOL`) as its image.
unsafe extern "C" {
    static chill_image: Image;
}

/// Entered from the start-up code, on the system stack and with interrupts disabled.
pub(crate) extern "C" fn main() -> ! {
    BOARD.set_up();
    let mut platform = BareMetal {
        console: Console::start(BOARD.console.get()),
        timer: BOARD.timer.get(),
        interrupts: BOARD.interrupts.get(),
    };
    platform.timer.cancel_alarm();
    platform.interrupts.start();
    arch::enable_interrupts();
    // SAFETY: the compiler made the image for this architecture, and this is the only run.
    let status = unsafe { chill_rt::run(&chill_image, &mut platform) };
    exit(platform.console, status)
}

pub(crate) fn exit(console: Console, status: u8) -> ! {
    arch::disable_interrupts();
    fault::keep_silent();
    console.finish(status);
    linger();
    BOARD.power.get().off(status);
    park()
}

/// Gives the far end half a second to read the last bytes. A pseudo-terminal or a USB adapter loses
/// what is unread when the machine goes off.
fn linger() {
    let timer = BOARD.timer.get();
    let end = timer.ticks() + timer.frequency().get() / 2;
    timer.set_alarm(end);
    while timer.ticks() < end {
        arch::wait_for_interrupt();
    }
    timer.cancel_alarm();
}

pub(crate) fn park() -> ! {
    loop {
        arch::wait_for_interrupt();
    }
}

struct BareMetal {
    console: Console<'static>,
    timer: &'static dyn Timer,
    interrupts: &'static dyn InterruptController,
}

// SAFETY: the linker script puts the heap after the image and the stacks, so nothing else uses it.
unsafe impl Platform for BareMetal {
    fn now(&mut self) -> u64 {
        let (ticks, frequency) = (self.timer.ticks(), self.timer.frequency());
        ticks / frequency * MICROSECONDS + ticks % frequency * MICROSECONDS / frequency
    }

    fn sleep_until(&mut self, deadline: u64) {
        let duration = deadline.saturating_sub(self.now()).min(LONGEST_SLEEP);
        let ticks = (duration * self.timer.frequency().get()).div_ceil(MICROSECONDS);
        // A line that comes early stays pending, and so ends the sleep at once.
        arch::disable_interrupts();
        self.timer.set_alarm(self.timer.ticks() + ticks);
        arch::wait_for_interrupt();
        self.timer.cancel_alarm();
        arch::enable_interrupts();
    }

    fn wall_clock(&mut self) -> i64 {
        BOARD.calendar.get().unix_milliseconds()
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
        let start = unsafe { NonNull::new_unchecked(BOARD.heap_start as *mut u8) };
        NonNull::slice_from_raw_parts(start, BOARD.ram_end - BOARD.heap_start)
    }

    fn stack_reserve(&self, outermost: bool) -> usize {
        if outermost { BOARD.outermost_recursion } else { BOARD.process_recursion }
    }

    fn has_devices(&self) -> bool {
        true
    }

    fn unmask_interrupt(&mut self, line: u32) -> bool {
        self.interrupts.has(line).then(|| self.interrupts.unmask(line)).is_some()
    }

    fn mask_interrupt(&mut self, line: u32) {
        self.interrupts.mask(line);
    }

    fn take_interrupt(&mut self) -> Option<u32> {
        let line = self.interrupts.take();
        if line.is_none() {
            arch::enable_interrupts();
        }
        line
    }
}
