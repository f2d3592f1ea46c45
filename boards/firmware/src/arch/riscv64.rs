//! RV64, entered in machine mode. `mscratch` holds the top of the interrupt stack.

use core::arch::{asm, global_asm};

global_asm!(
    r#"
    .section .text.start, "ax"
    .global _start
_start:
    csrw mie, zero
    csrci mstatus, {enable}
    csrr t0, mhartid
    ld t1, {layout}
    beq t0, t1, 2f
1:  wfi
    j 1b

2:  li t0, 1 << 13                  // mstatus.FS: floating point is on
    csrs mstatus, t0
    csrw 0x003, zero                // fcsr
    la t0, chill_trap
    csrw mtvec, t0
    la t0, chill_interrupt_stack
    csrw mscratch, t0
    la sp, chill_system_stack

    la t0, chill_bss_start
    la t1, chill_bss_end
    j 4f
3:  sd zero, 0(t0)
    sd zero, 8(t0)
    addi t0, t0, 16
4:  bltu t0, t1, 3b

    li s0, 0
    tail {main}

    .balign 4
chill_trap:
    csrr a0, mcause
    bgez a0, 5f
    csrrw sp, mscratch, sp          // `wait_for_interrupt` gives up what a call may change.
    call {interrupt}
    csrrw sp, mscratch, sp
    mret
5:  la sp, chill_interrupt_stack
    csrr a1, mepc
    csrr a2, mtval
    tail {fault}
    "#,
    enable = const INTERRUPT_ENABLE,
    layout = sym crate::board::LAYOUT,
    main = sym crate::platform::main,
    interrupt = sym crate::platform::interrupt,
    fault = sym crate::fault::fault,
);

/// mstatus.MIE
const INTERRUPT_ENABLE: u8 = 1 << 3;

/// Sleeps until an interrupt is pending, and takes it. It stays masked until after the sleep, so one
/// that comes early cannot be missed.
pub(crate) fn wait_for_interrupt() {
    // SAFETY: the handler is a C function on its own stack, and the registers that such a function
    // may change are declared as clobbered.
    unsafe {
        asm!(
            "wfi",
            "csrsi mstatus, {enable}",
            "csrci mstatus, {enable}",
            enable = const INTERRUPT_ENABLE,
            clobber_abi("C"),
        );
    }
}

/// Names a value of `mcause`.
pub(crate) fn describe_fault(cause: u64) -> &'static str {
    match cause {
        0 | 1 => "bad instruction address",
        2 => "illegal instruction",
        3 => "breakpoint",
        4..=7 => "bad data address",
        _ => "unexpected exception",
    }
}
