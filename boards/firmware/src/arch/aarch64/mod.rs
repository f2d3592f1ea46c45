//! AArch64, entered at EL1. Programs run on SP_EL1, and handlers change to SP_EL0.
//!
//! The image begins with the vector table. The start-up code fills the entries for SP_EL0, and the
//! table ends before those for a lower level, where nothing runs.

mod mmu;

use core::arch::{asm, global_asm};

global_asm!(
    r#"
    .macro address_of register, symbol
        adrp \register, \symbol
        add \register, \register, :lo12:\symbol
    .endm

    .section .text.start, "ax"
    .balign 0x800
    .global _start
_start:
    msr daifset, #0xf
    mrs x0, mpidr_el1
    and x0, x0, #0xffffff
    address_of x1, {layout}
    ldr x1, [x1]
    cmp x0, x1
    b.eq 2f
1:  wfi
    b 1b

2:  mov x0, #(3 << 20)              // CPACR_EL1.FPEN: do not trap floating point
    msr cpacr_el1, x0
    adr x0, _start
    msr vbar_el1, x0
    isb
    msr fpcr, xzr
    msr spsel, #0
    address_of x0, chill_interrupt_stack
    mov sp, x0
    msr spsel, #1
    address_of x0, chill_system_stack
    mov sp, x0

    address_of x0, chill_bss_start
    address_of x1, chill_bss_end
    b 4f
3:  stp xzr, xzr, [x0], #16
4:  cmp x0, x1
    b.lo 3b

    mov x29, xzr
    bl {enable_mmu}
    b {main}

    .org 0x200                      // Synchronous
    b 5f
    .org 0x280                      // IRQ. `wait_for_interrupt` gives up what a call may change.
    msr spsel, #0
    bl {interrupt}
    eret
    .org 0x300                      // FIQ
    b 5f
    .org 0x380                      // SError
5:  msr spsel, #0
    mrs x0, esr_el1
    mrs x1, elr_el1
    mrs x2, far_el1
    b {fault}
    "#,
    layout = sym crate::board::LAYOUT,
    enable_mmu = sym mmu::enable,
    main = sym crate::platform::main,
    interrupt = sym crate::platform::interrupt,
    fault = sym crate::fault::fault,
);

/// Sleeps until an interrupt is pending, and takes it. It stays masked until after the sleep, so one
/// that comes early cannot be missed.
pub(crate) fn wait_for_interrupt() {
    // SAFETY: the handler is a C function on its own stack, and the registers that such a function
    // may change are declared as clobbered.
    unsafe {
        asm!("dsb sy", "wfi", "msr daifclr, #2", "isb", "msr daifset, #2", clobber_abi("C"));
    }
}

/// Names the exception class in a value of ESR_EL1.
pub(crate) fn describe_fault(syndrome: u64) -> &'static str {
    match syndrome >> 26 & 0x3f {
        0x00 => "illegal instruction",
        0x21 | 0x22 => "bad instruction address",
        0x25 => "bad data address",
        0x26 => "misaligned stack",
        0x3c => "breakpoint",
        _ => "unexpected exception",
    }
}
