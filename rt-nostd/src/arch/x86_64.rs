//! Stack switching on x86-64 with the System V convention. The body's address travels in `rax`.

use core::arch::naked_asm;

use super::{Entry, Resume, STACKS};
use crate::entry::process_returned;

#[repr(C, align(16))]
pub(crate) struct Frame {
    padding: usize,
    r13_to_r15: [usize; 3],
    r12: *mut u8,
    rbx: Entry,
    rbp: usize,
    return_address: unsafe extern "C" fn(),
}

impl Frame {
    pub(super) fn first(entry: Entry, arguments: *mut u8) -> Self {
        let (r12, rbx) = (arguments, entry);
        Self { padding: 0, r13_to_r15: [0; 3], r12, rbx, rbp: 0, return_address: begin }
    }
}

macro_rules! enter {
    ($route:path, $body:path) => {
        core::arch::naked_asm!("lea rax, [rip + {}]", "jmp {}", sym $body, sym $route)
    };
}
pub(crate) use enter;

macro_rules! barrier {
    () => {
        "mfence"
    };
}
pub(crate) use barrier;

#[unsafe(naked)]
pub(crate) unsafe extern "C" fn visit() {
    naked_asm!(
        "push rbp",
        "mov rbp, rsp",
        "mov [rip + {stacks} + 8], rsp",
        "mov rsp, [rip + {stacks}]",
        "call rax",
        "leave",
        "ret",
        stacks = sym STACKS,
    )
}

#[unsafe(naked)]
pub(crate) unsafe extern "C" fn switch() {
    naked_asm!(
        "push rbp",
        "push rbx",
        "push r12",
        "push r13",
        "push r14",
        "push r15",
        "sub rsp, 8",
        "mov [rip + {stacks} + 8], rsp",
        "mov rsp, [rip + {stacks}]",
        "call rax",
        "lea rsp, [rdx + 8]",
        "pop r15",
        "pop r14",
        "pop r13",
        "pop r12",
        "pop rbx",
        "pop rbp",
        "ret",
        stacks = sym STACKS,
    )
}

#[unsafe(naked)]
pub(crate) unsafe extern "C" fn launch(body: extern "C" fn() -> Resume) -> u64 {
    naked_asm!(
        // The return address is the part of the frame that is there already.
        "lea rax, [rsp + 8 - {frame}]",
        "mov [rip + {stacks}], rax",
        "mov rax, rdi",
        "jmp {switch}",
        frame = const size_of::<Frame>(),
        stacks = sym STACKS,
        switch = sym switch,
    )
}

#[unsafe(naked)]
unsafe extern "C" fn begin() {
    naked_asm!(
        "mov rdi, r12",
        "call rbx",
        "lea rax, [rip + {returned}]",
        "call {switch}",
        "ud2",
        returned = sym process_returned,
        switch = sym switch,
    )
}
