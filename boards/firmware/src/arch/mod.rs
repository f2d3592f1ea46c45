//! Start-up and exception entry for each architecture.
//!
//! `_start` parks the other cores, turns on floating point, clears the bss and calls
//! `platform::main` on the system stack. A process's stack has no spare room, so interrupts and
//! faults run on a stack of their own. Interrupts are taken only in `wait_for_interrupt`.
//!
//! The linker script supplies `chill_layout`, `chill_bss_start`, `chill_bss_end`,
//! `chill_system_stack` and `chill_interrupt_stack`; the last two are the stacks' tops.

#[cfg(target_arch = "aarch64")]
mod aarch64;
#[cfg(target_arch = "aarch64")]
pub(crate) use aarch64::{describe_fault, wait_for_interrupt};

#[cfg(target_arch = "riscv64")]
mod riscv64;
#[cfg(target_arch = "riscv64")]
pub(crate) use riscv64::{describe_fault, wait_for_interrupt};
