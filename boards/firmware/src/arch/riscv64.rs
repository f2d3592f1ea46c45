//! RV64. Programs run in the mode that was entered: machine mode, or supervisor mode under SBI.

use core::arch::{asm, global_asm};
use core::mem::offset_of;
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::board::{BOARD, Board};

global_asm!(
    include_str!("riscv64.s"),
    board = sym BOARD,
    boot_core = const offset_of!(Board, boot_core),
    monitor_hart = const offset_of!(Board, monitor_hart),
    machine_enable = const MACHINE_ENABLE,
    supervisor_enable = const SUPERVISOR_ENABLE,
    sbi_harts = const u32::from_be_bytes(*b"\0HSM"),
    supervisor = sym SUPERVISOR,
    interrupted = sym chill_rt::INTERRUPTED,
    main = sym crate::platform::main,
    fault = sym crate::fault::fault,
);

/// mstatus.MIE and sstatus.SIE. In `mie` and `sie`, the same bit is four places up for the timer
/// and eight for devices.
const MACHINE_ENABLE: usize = 1 << 3;
const SUPERVISOR_ENABLE: usize = 1 << 1;

static SUPERVISOR: AtomicBool = AtomicBool::new(false);

pub(crate) fn is_supervisor() -> bool {
    SUPERVISOR.load(Relaxed)
}

/// Applies an instruction to the current mode's register, with its enable bit times `$places`.
macro_rules! change {
    ($instruction:literal, $register:literal, $places:expr) => {
        if is_supervisor() {
            let bits = SUPERVISOR_ENABLE * $places;
            asm!(concat!($instruction, " s", $register, ", {}"), in(reg) bits, options(nostack));
        } else {
            let bits = MACHINE_ENABLE * $places;
            asm!(concat!($instruction, " m", $register, ", {}"), in(reg) bits, options(nostack));
        }
    };
}

pub(crate) fn admit_timer_and_devices() {
    // SAFETY: the start-up code has installed the handler for both.
    unsafe { change!("csrs", "ie", 1 << 4 | 1 << 8) }
}

/// One that is pending is taken at once.
pub(crate) fn enable_interrupts() {
    // SAFETY: the handler keeps every register, and writes only an atomic word and its own stack.
    unsafe { change!("csrs", "status", 1) }
}

pub(crate) fn disable_interrupts() {
    // SAFETY: it only holds interrupts back.
    unsafe { change!("csrc", "status", 1) }
}

/// Sleeps until an interrupt is pending, even if interrupts are disabled.
pub(crate) fn wait_for_interrupt() {
    // SAFETY: it only waits.
    unsafe { asm!("fence", "wfi", options(nostack)) };
}

/// Names a value of `mcause` or `scause`, and tells whether the trap's value is an address.
pub(crate) fn describe_fault(cause: u64) -> (&'static str, bool) {
    match cause {
        0 | 1 => ("bad instruction address", true),
        2 => ("illegal instruction", false),
        3 => ("breakpoint", false),
        4 | 6 => ("misaligned data address", true),
        5 | 7 => ("bad data address", true),
        _ => ("unexpected exception", false),
    }
}
