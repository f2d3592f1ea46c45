//! AArch64. Programs run at EL1, whichever level was entered.

mod mmu;

use core::arch::{asm, global_asm};
use core::mem::offset_of;
use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

use crate::board::{BOARD, Board};

global_asm!(
    include_str!("start.s"),
    board = sym BOARD,
    boot_core = const offset_of!(Board, boot_core),
    heap_start = const offset_of!(Board, heap_start),
    translation_off = const mmu::OFF,
    enable_mmu = sym mmu::enable,
    entry_level = sym ENTRY_LEVEL,
    interrupted = sym chill_rt::INTERRUPTED,
    main = sym crate::platform::main,
    fault = sym crate::fault::fault,
);

static ENTRY_LEVEL: AtomicU8 = AtomicU8::new(0);

pub(crate) fn entry_level() -> u8 {
    ENTRY_LEVEL.load(Relaxed)
}

/// One that is pending is taken at once.
pub(crate) fn enable_interrupts() {
    // SAFETY: the handler keeps every register, and writes only an atomic word.
    unsafe { asm!("dsb sy", "msr daifclr, #2", "isb", options(nostack)) };
}

pub(crate) fn disable_interrupts() {
    // SAFETY: it only holds interrupts back.
    unsafe { asm!("msr daifset, #2", options(nostack)) };
}

/// Sleeps until an interrupt is pending, even if interrupts are disabled.
pub(crate) fn wait_for_interrupt() {
    // SAFETY: it only waits.
    unsafe { asm!("dsb sy", "wfi", options(nostack)) };
}

/// Names the exception in a value of ESR_EL1, and tells whether FAR_EL1 holds its address.
pub(crate) fn describe_fault(syndrome: u64) -> (&'static str, bool) {
    const MISALIGNED: u64 = 0x21;
    const ADDRESS_NOT_VALID: u64 = 1 << 10;
    let has_address = syndrome & ADDRESS_NOT_VALID == 0;
    match syndrome >> 26 & 0x3f {
        0x00 => ("illegal instruction", false),
        0x21 | 0x22 => ("bad instruction address", has_address),
        0x25 if syndrome & 0x3f == MISALIGNED => ("misaligned data address", has_address),
        0x25 => ("bad data address", has_address),
        0x26 => ("misaligned stack", false),
        0x2f => ("bus error", false),
        0x3c => ("breakpoint", false),
        _ => ("unexpected exception", false),
    }
}
