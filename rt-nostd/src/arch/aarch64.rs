//! Stack switching on AArch64. The body's address travels in `x9`.

use core::arch::naked_asm;

use super::{Entry, Resume, STACKS};
use crate::entry::process_returned;

#[repr(C, align(16))]
pub(crate) struct Frame {
    x29: usize,
    x30: unsafe extern "C" fn(),
    x19: Entry,
    x20: *mut u8,
    x21_to_x28: [usize; 8],
    d8_to_d15: [u64; 8],
}

impl Frame {
    pub(super) fn first(entry: Entry, arguments: *mut u8) -> Self {
        let (x19, x20) = (entry, arguments);
        Self { x29: 0, x30: begin, x19, x20, x21_to_x28: [0; 8], d8_to_d15: [0; 8] }
    }
}

/// Loads the address of operand `{0}` into a register. Mach-O spells the relocations its own way.
#[cfg(target_vendor = "apple")]
macro_rules! load_address {
    ($to:literal) => {
        concat!("adrp ", $to, ", {0}@PAGE\n", "add ", $to, ", ", $to, ", {0}@PAGEOFF")
    };
}
#[cfg(not(target_vendor = "apple"))]
macro_rules! load_address {
    ($to:literal) => {
        concat!("adrp ", $to, ", {0}\n", "add ", $to, ", ", $to, ", :lo12:{0}")
    };
}
pub(crate) use load_address;

macro_rules! enter {
    ($route:path, $body:path) => {
        core::arch::naked_asm!($crate::arch::isa::load_address!("x9"), "b {1}", sym $body, sym $route)
    };
}
pub(crate) use enter;

macro_rules! barrier {
    () => {
        "dsb sy"
    };
}
pub(crate) use barrier;

#[unsafe(naked)]
pub(crate) unsafe extern "C" fn visit() {
    naked_asm!(
        "stp x29, x30, [sp, #-16]!",
        "mov x29, sp",
        load_address!("x10"),
        "str x29, [x10, #8]",
        "ldr x10, [x10]",
        "mov sp, x10",
        "blr x9",
        "mov sp, x29",
        "ldp x29, x30, [sp], #16",
        "ret",
        sym STACKS,
    )
}

#[unsafe(naked)]
pub(crate) unsafe extern "C" fn switch() {
    naked_asm!(
        "stp x29, x30, [sp, #-{frame}]!",
        "stp x19, x20, [sp, #16]",
        "stp x21, x22, [sp, #32]",
        "stp x23, x24, [sp, #48]",
        "stp x25, x26, [sp, #64]",
        "stp x27, x28, [sp, #80]",
        "stp d8, d9, [sp, #96]",
        "stp d10, d11, [sp, #112]",
        "stp d12, d13, [sp, #128]",
        "stp d14, d15, [sp, #144]",
        load_address!("x10"),
        "mov x11, sp",
        "str x11, [x10, #8]",
        "ldr x10, [x10]",
        "mov sp, x10",
        "blr x9",
        "mov sp, x1",
        "ldp x19, x20, [sp, #16]",
        "ldp x21, x22, [sp, #32]",
        "ldp x23, x24, [sp, #48]",
        "ldp x25, x26, [sp, #64]",
        "ldp x27, x28, [sp, #80]",
        "ldp d8, d9, [sp, #96]",
        "ldp d10, d11, [sp, #112]",
        "ldp d12, d13, [sp, #128]",
        "ldp d14, d15, [sp, #144]",
        "ldp x29, x30, [sp], #{frame}",
        "ret",
        sym STACKS,
        frame = const size_of::<Frame>(),
    )
}

#[unsafe(naked)]
pub(crate) unsafe extern "C" fn launch(body: extern "C" fn() -> Resume) -> u64 {
    naked_asm!(
        load_address!("x10"),
        "sub x11, sp, #{frame}",
        "str x11, [x10]",
        "mov x9, x0",
        "b {switch}",
        sym STACKS,
        frame = const size_of::<Frame>(),
        switch = sym switch,
    )
}

#[unsafe(naked)]
#[unsafe(export_name = "chill_process")]
unsafe extern "C" fn begin() {
    naked_asm!(
        without_caller!("x30", "mov x0, x20", "blr x19", load_address!("x9"), "b {switch}"),
        sym process_returned,
        switch = sym switch,
    )
}
