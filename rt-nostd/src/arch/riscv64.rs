//! Stack switching on RV64 with the double-float convention. The body's address travels in `t2`.

use core::arch::naked_asm;

use super::{Entry, Resume, STACKS};
use crate::entry::process_returned;

#[repr(C, align(16))]
pub(crate) struct Frame {
    s0: usize,
    s1: Entry,
    s2: *mut u8,
    s3_to_s11: [usize; 9],
    fs0_to_fs11: [u64; 12],
    ra: unsafe extern "C" fn(),
}

impl Frame {
    pub(super) fn first(entry: Entry, arguments: *mut u8) -> Self {
        let (s1, s2) = (entry, arguments);
        Self { s0: 0, s1, s2, s3_to_s11: [0; 9], fs0_to_fs11: [0; 12], ra: begin }
    }
}

macro_rules! enter {
    ($route:path, $body:path) => {
        core::arch::naked_asm!("lla t2, {}", "tail {}", sym $body, sym $route)
    };
}
pub(crate) use enter;

macro_rules! barrier {
    () => {
        "fence iorw, iorw"
    };
}
pub(crate) use barrier;

#[unsafe(naked)]
pub(crate) unsafe extern "C" fn visit() {
    naked_asm!(
        "addi sp, sp, -16",
        "sd s0, 0(sp)",
        "sd ra, 8(sp)",
        "mv s0, sp",
        "lla t1, {stacks}",
        "sd sp, 8(t1)",
        "ld sp, 0(t1)",
        "jalr t2",
        "mv sp, s0",
        "ld s0, 0(sp)",
        "ld ra, 8(sp)",
        "addi sp, sp, 16",
        "ret",
        stacks = sym STACKS,
    )
}

#[unsafe(naked)]
pub(crate) unsafe extern "C" fn switch() {
    naked_asm!(
        // Link-time optimisation assembles this without the target's extensions.
        ".option push",
        ".option arch, +d",
        "addi sp, sp, -{frame}",
        r".irp n, 0,1,2,3,4,5,6,7,8,9,10,11",
        r"sd s\n, 8*\n(sp)",
        r"fsd fs\n, 96+8*\n(sp)",
        ".endr",
        "sd ra, 192(sp)",
        "lla t1, {stacks}",
        "sd sp, 8(t1)",
        "ld sp, 0(t1)",
        "jalr t2",
        "mv sp, a1",
        r".irp n, 0,1,2,3,4,5,6,7,8,9,10,11",
        r"ld s\n, 8*\n(sp)",
        r"fld fs\n, 96+8*\n(sp)",
        ".endr",
        "ld ra, 192(sp)",
        "addi sp, sp, {frame}",
        "ret",
        ".option pop",
        frame = const size_of::<Frame>(),
        stacks = sym STACKS,
    )
}

#[unsafe(naked)]
pub(crate) unsafe extern "C" fn launch(body: extern "C" fn() -> Resume) -> u64 {
    naked_asm!(
        "lla t1, {stacks}",
        "addi t2, sp, -{frame}",
        "sd t2, 0(t1)",
        "mv t2, a0",
        "tail {switch}",
        frame = const size_of::<Frame>(),
        stacks = sym STACKS,
        switch = sym switch,
    )
}

#[unsafe(naked)]
#[unsafe(export_name = "chill_process")]
unsafe extern "C" fn begin() {
    naked_asm!(
        without_caller!("ra", "mv a0, s2", "jalr s1", "lla t2, {returned}", "tail {switch}"),
        returned = sym process_returned,
        switch = sym switch,
    )
}
