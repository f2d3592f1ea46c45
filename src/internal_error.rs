//! Turns a panic into a short report.

use std::backtrace::Backtrace;
use std::io::{self, Write};
use std::panic;

pub const STATUS: u8 = 101;

pub fn report_panics() {
    panic::set_hook(Box::new(|panic| {
        let message = panic.payload_as_str().unwrap_or("a panic");
        let place = panic.location().map(|place| format!(" at {place}")).unwrap_or_default();
        let backtrace = if tracing::enabled!(tracing::Level::ERROR) {
            Backtrace::force_capture().to_string()
        } else {
            "note: CHILL_LOG=error adds a backtrace".to_owned()
        };
        // A broken stderr leaves nowhere to report it.
        let _ = writeln!(
            io::stderr(),
            "error: internal compiler error: {message}\n\
             note: this is a bug in chill {}{place}; please report it with the program\n\
             {backtrace}",
            env!("CARGO_PKG_VERSION"),
        );
    }));
}
