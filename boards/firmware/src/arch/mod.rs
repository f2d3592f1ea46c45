//! Start-up and exception entry for each architecture.
//!
//! `_start` may be entered at any level, on any core, with or without translation. It parks the
//! other cores, turns on floating point, clears the bss and calls `platform::main` on the system
//! stack.
//!
//! A process's stack has no spare room, so no handler touches it. A fault is reported from the
//! interrupt stack. An interrupt sets [`chill_rt::INTERRUPTED`] and returns with interrupts
//! disabled; the controller keeps the line until the kernel takes it. So no Rust code ever runs in
//! the middle of other code.
//!
//! The linker script supplies `chill_board`, `chill_bss_start`, `chill_bss_end`, `chill_tables`,
//! `chill_system_stack` and `chill_interrupt_stack`; the last two are the stacks' tops. It places
//! the section `.reset` where a machine without a loader starts, or else drops it.

#[cfg_attr(target_arch = "aarch64", path = "aarch64/mod.rs")]
#[cfg_attr(target_arch = "riscv64", path = "riscv64.rs")]
mod isa;

pub(crate) use isa::*;
