.section .reset, "ax"
    tail _start

.section .text.start, "ax"
.global _start
_start:
    // No register tells the mode, but reading mhartid traps to stvec in supervisor mode. A monitor
    // hart has no stvec. It comes from reset with 0 in a0 and tp, which SBI (a0) and U-Boot (tp)
    // would have set to the number of another hart.
    la s0, {board}
    ld s1, {boot_core}(s0)
    ld t0, {monitor_hart}(s0)
    or t1, a0, tp
    bltu t1, t0, 1f
    la t0, .Lsupervisor
    csrw stvec, t0
    csrci sstatus, {supervisor_enable}
1:  csrr t0, mhartid
    csrw mie, zero
    bne t0, s1, .Lpark
    li t0, 1 << 17 | {machine_enable}  // mstatus.MPRV would translate loads and stores.
    csrc mstatus, t0
    la t0, .Lmtrap
    csrw mtvec, t0
    li s2, 0
    j .Lcommon

.balign 4
.Lsupervisor:
    csrw sie, zero
    csrw satp, zero
    sfence.vma
    la t0, .Lstrap
    csrw stvec, t0
    // SBI boots on whichever hart wins a race. Ask it to start the boot core here: it refuses if
    // that is this hart, and otherwise this hart stops.
    fence
    mv a0, s1
    la a1, _start
    li a6, 0                        // hart_start
    li a7, {sbi_harts}
    ecall
    li s2, 1
    bnez a0, .Lcommon
    li a6, 1                        // hart_stop
    ecall
.Lpark:
    wfi
    j .Lpark

.Lcommon:
    fence.i
    li t0, 1 << 13                  // sstatus.FS, which is mstatus.FS: floating point is on
    csrs sstatus, t0
    csrw 0x003, zero                // fcsr
    la sp, chill_system_stack

    la t0, chill_bss_start
    la t1, chill_bss_end
    j 3f
2:  sd zero, 0(t0)
    sd zero, 8(t0)
    addi t0, t0, 16
3:  bltu t0, t1, 2b

    sb s2, {supervisor}, t0
    li s0, 0
    tail {main}

// `enable` is the mode's interrupt enable. The bit four places up restores it on return.
.macro trap mode, enable
.balign 4
.L\mode\()trap:
    csrw \mode\()scratch, t0
    csrr t0, \mode\()cause
    bgez t0, 4f
    li t0, \enable << 4
    csrc \mode\()status, t0
    sd t1, chill_interrupt_stack - 8, t0
    li t1, 0x7fffffffffffffff
    sd t1, {interrupted}, t0
    ld t1, chill_interrupt_stack - 8
    csrr t0, \mode\()scratch
    \mode\()ret
4:  la sp, chill_interrupt_stack
    mv a0, t0
    csrr a1, \mode\()epc
    csrr a2, \mode\()tval
    mv a3, s0
    tail {fault}
.endm

trap m, {machine_enable}
trap s, {supervisor_enable}
