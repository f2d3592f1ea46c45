// The image begins with the vector table. The start-up code fills the entries for SP_EL0, which is
// never the stack pointer, and the table ends before those for a lower level, where nothing runs.

.macro address_of register, symbol
    adrp \register, \symbol
    add \register, \register, :lo12:\symbol
.endm

.macro constant register, value
    mov \register, #(\value & 0xffff)
    movk \register, #(\value >> 16), lsl #16
.endm

.section .reset, "ax"
    b _start

.section .text.start, "ax"
.balign 0x800
.global _start
_start:
    msr daifset, #0xf
    msr spsel, #1
    address_of x20, {board}
    mrs x0, mpidr_el1
    and x0, x0, #0xffffff
    ldr x1, [x20, #{boot_core}]
    cmp x0, x1
    b.eq 1f
.Lpark:
    wfi
    b .Lpark

1:  bl .Lflush                      // A loader's caches may hold part of the image.
    constant x2, {translation_off}
    mov x3, #0x3c5                  // SPSR: EL1 on its own stack, with everything masked
    adr x4, .Lel1
    mrs x19, currentel
    lsr x19, x19, #2
    cmp x19, #2
    b.lo .Lel1
    msr cntvoff_el2, xzr
    msr sctlr_el1, x2
    constant x2, 0x30c50830         // SCTLR_EL2 and SCTLR_EL3: their reserved ones alone
    b.eq .Lel2

    // From EL3 to secure EL1, so that EL2 need not exist and devices need not be handed over.
    msr sctlr_el3, x2
    msr cptr_el3, xzr
    mov x0, #0x430                  // SCR_EL3: EL1 is AArch64, secure, and takes its own interrupts
    msr scr_el3, x0
    mrs x0, midr_el1
    ubfx x0, x0, #4, #12
    cmp x0, #0xd03
    b.ne 2f
    mrs x0, s3_1_c15_c2_1           // A Cortex-A53 needs CPUECTLR.SMPEN before it uses its caches.
    orr x0, x0, #(1 << 6)
    msr s3_1_c15_c2_1, x0
2:  msr spsr_el3, x3
    msr elr_el3, x4
    eret

.Lel2:
    msr sctlr_el2, x2
    mov x0, #(1 << 31)              // HCR_EL2: EL1 is AArch64, with no traps and no second stage
    msr hcr_el2, x0
    mov x0, #0x33ff                 // CPTR_EL2: its reserved ones alone
    msr cptr_el2, x0
    mov x0, #3                      // CNTHCTL_EL2: EL1 may use the physical counter
    msr cnthctl_el2, x0
    msr vttbr_el2, xzr
    mrs x0, midr_el1
    msr vpidr_el2, x0
    mrs x0, mpidr_el1
    msr vmpidr_el2, x0
    msr spsr_el2, x3
    msr elr_el2, x4
    eret

.Lel1:
    constant x2, {translation_off}
    msr sctlr_el1, x2
    mov x0, #(3 << 20)              // CPACR_EL1.FPEN: do not trap floating point
    msr cpacr_el1, x0
    adr x0, _start
    msr vbar_el1, x0
    msr cntp_ctl_el0, xzr
    isb
    msr fpcr, xzr
    bl .Lflush                      // Nothing stale may hide what is written with the caches off.
    address_of x0, chill_system_stack
    mov sp, x0
    mov x29, xzr
    bl {enable_mmu}

    address_of x0, chill_bss_start
    address_of x1, chill_bss_end
    b 4f
3:  stp xzr, xzr, [x0], #16
4:  cmp x0, x1
    b.lo 3b

    adrp x0, {entry_level}
    strb w19, [x0, :lo12:{entry_level}]
    msr daifclr, #4                 // A bus error that comes late is a fault too.
    b {main}

// Cleans and invalidates the data caches from the image's start to the heap. Changes x0 to x2.
.Lflush:
    mrs x0, ctr_el0
    ubfx x0, x0, #16, #4
    mov x2, #4
    lsl x2, x2, x0
    adr x0, _start
    ldr x1, [x20, #{heap_start}]
5:  dc civac, x0
    add x0, x0, x2
    cmp x0, x1
    b.lo 5b
    dsb sy
    ret

.org 0x200                          // Synchronous
    b .Lfault

.org 0x280                          // IRQ
    msr tpidr_el1, x0
    msr sp_el0, x1
    mrs x0, spsr_el1
    orr x0, x0, #(1 << 7)
    msr spsr_el1, x0
    adrp x0, {interrupted}
    mov x1, #0x7fffffffffffffff
    str x1, [x0, :lo12:{interrupted}]
    mrs x1, sp_el0
    mrs x0, tpidr_el1
    eret

.org 0x300                          // FIQ
    b .Lfault

.org 0x380                          // SError
.Lfault:
    address_of x0, chill_interrupt_stack
    mov sp, x0
    mrs x0, esr_el1
    mrs x1, elr_el1
    mrs x2, far_el1
    mov x3, x29
    b {fault}
