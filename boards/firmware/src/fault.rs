//! Reports of CPU faults and of panics. They avoid `core::fmt`, which would double a small image.

use core::panic::PanicInfo;

use chill_abi::EXIT_UNHANDLED;
use chill_rt::Stream;

use crate::board::BOARD;
use crate::console::Console;
use crate::{arch, platform};

/// Entered from the exception vector, on the interrupt stack, with the CPU's account of the fault.
pub(crate) extern "C" fn fault(cause: u64, pc: u64, address: u64) -> ! {
    let mut report = Report::new("error: CPU fault: ");
    report.text(arch::describe_fault(cause));
    for (name, value) in
        [("\n  pc      0x", pc), ("\n  address 0x", address), ("\n  cause   0x", cause)]
    {
        report.text(name);
        report.hexadecimal(value);
    }
    report.end()
}

#[panic_handler]
fn panic(_: &PanicInfo) -> ! {
    Report::new("error: internal error in the runtime").end()
}

struct Report(Console<'static>);

impl Report {
    fn new(opening: &str) -> Self {
        let mut report = Self(Console::take_over(BOARD.console));
        report.text(opening);
        report
    }

    fn text(&mut self, text: &str) {
        self.0.write(Stream::Error, text.as_bytes());
    }

    fn hexadecimal(&mut self, value: u64) {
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
