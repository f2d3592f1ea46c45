//! The tables of an imaginary program.

use chill_abi::{CallSite, Image, Name, ProcessInfo, SignalInfo, Site, Table};

// Process definitions.
pub const WORKER: u64 = 1;
/// Of a higher priority than the rest.
pub const URGENT: u64 = 2;
pub const RECURSIVE: u64 = 3;

// Signals, each with one 64-bit value.
pub const PING: u32 = 0;
pub const PONG: u32 = 1;
/// Only `URGENT` may receive it.
pub const ALARM: u32 = 2;

// Sites.
pub const IN_WORKER: u64 = 0;
pub const IN_OUTER: u64 = 1;
/// Inlined at `IN_OUTER`.
pub const IN_INNER: u64 = 2;

// Return addresses.
pub const TO_WORKER: usize = 0x1000;
pub const TO_INNER: usize = 0x2000;

pub const MARGIN: u64 = 256;

const NAMES: &str = "worker\0urgent\0recursive\0ping\0pong\0alarm\0x.ch\0outer\0inner\0busy\0";

pub type Entry = unsafe extern "C" fn(*mut u8);

/// The image, with these bodies and this much stack for each process.
pub fn image(outermost: Entry, others: Entry, stack_size: u64) -> &'static Image {
    let process = |entry, text, priority, margin, argument_size| {
        let name = name(text);
        ProcessInfo {
            entry,
            argument_size,
            stack_size,
            margin,
            reserve: 0,
            fenced: 0,
            priority,
            name,
        }
    };
    let signal = |text, receiver| SignalInfo { payload_size: 8, receiver, name: name(text) };
    let site = |line, procedure, inlined_at| {
        let (file, procedure) = (name("x.ch"), name(procedure));
        Site { file, line, procedure, inlined_at }
    };
    let call = |address, site| CallSite { return_address: address as *const u8, site };
    Box::leak(Box::new(Image {
        processes: table([
            process(outermost, "", 0, 0, 0),
            process(others, "worker", 0, 0, 8),
            process(others, "urgent", 1, 0, 8),
            process(others, "recursive", 0, MARGIN, 8),
        ]),
        signals: table([
            signal("ping", SignalInfo::ANY_RECEIVER),
            signal("pong", SignalInfo::ANY_RECEIVER),
            signal("alarm", URGENT as u32),
        ]),
        exceptions: table([name("busy")]),
        sites: table([
            site(10, "worker", Site::NOT_INLINED),
            site(20, "outer", Site::NOT_INLINED),
            site(30, "inner", IN_OUTER as u32),
        ]),
        call_sites: table([call(TO_WORKER, IN_WORKER), call(TO_INNER, IN_INNER)]),
        names: table(NAMES.as_bytes()),
    }))
}

fn name(text: &str) -> Name {
    Name(NAMES.find(&format!("{text}\0")).unwrap() as u32)
}

fn table<T>(entries: impl Into<Vec<T>>) -> Table<T> {
    let entries = entries.into().leak();
    Table { first: entries.as_mut_ptr(), count: entries.len() as u64 }
}
