//! The tariff of a billing process. CHILL calls `charge`, which calls back into CHILL.

#![no_std]
#![no_main]

use chill as _;

/// The mode `call` of `main.ch`.
#[repr(C)]
struct Call {
    number: [u8; 8],
    seconds: u32,
}

/// Prefixes, and their price in cents for each minute begun.
const TARIFF: [(&[u8], u32); 4] = [(b"", 2), (b"0", 5), (b"00", 40), (b"0800", 0)];
const ALERT_ABOVE: u32 = 500;

// SAFETY: `main.ch` exports a procedure with this name and these parameters.
unsafe extern "C" {
    safe fn alert(call: &Call, cents: u32);
}

#[unsafe(no_mangle)]
extern "C" fn charge(call: &Call) -> u32 {
    let matching = TARIFF.iter().filter(|(prefix, _)| call.number.starts_with(prefix));
    let (_, rate) = matching.max_by_key(|(prefix, _)| prefix.len()).expect("one prefix is empty");
    let cents = rate * call.seconds.div_ceil(60);
    if cents > ALERT_ABOVE {
        alert(call, cents);
    }
    cents
}
