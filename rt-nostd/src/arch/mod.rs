//! Stack switching. Each architecture supplies the same few items:
//!
//! | Item | Job |
//! |---|---|
//! | `Frame` | The registers that a process keeps on its stack while it does not run. |
//! | `enter!` | The text of a stub: jump to `visit` or `switch` with the address of a body. |
//! | `barrier!` | The instruction that orders device accesses with all others. |
//! | `visit` | Call the body on the system stack, and return to the caller. |
//! | `switch` | Save a `Frame`, call the body on the system stack, and restore the one it names. |
//! | `launch` | Like `switch`, after making the caller's stack the system stack. |
//!
//! Argument registers pass through to the body untouched.

use core::ptr;
use core::sync::atomic::AtomicPtr;

/// On a board, tells a debugger that these instructions have no caller, so backtraces end there.
#[cfg(target_os = "none")]
macro_rules! without_caller {
    ($link:literal, $($code:expr),*) => {
        concat!(
            ".cfi_sections .debug_frame\n.cfi_startproc\n.cfi_undefined ", $link, "\n",
            $($code, "\n",)*
            ".cfi_endproc"
        )
    };
}
#[cfg(not(any(target_os = "none", target_arch = "x86_64")))]
macro_rules! without_caller {
    ($link:literal, $($code:expr),*) => { concat!($($code, "\n"),*) };
}

#[cfg_attr(target_arch = "x86_64", path = "x86_64.rs")]
#[cfg_attr(target_arch = "aarch64", path = "aarch64.rs")]
#[cfg_attr(target_arch = "riscv64", path = "riscv64.rs")]
pub(crate) mod isa;

#[cfg(windows)]
compile_error!("stack switching follows the System V calling convention, which Windows does not");

pub(crate) use isa::{Frame, enter, launch, switch, visit};

#[repr(C)]
pub(crate) struct Stacks {
    /// The frame that `launch` saved. Services run below it, and restoring it ends the run.
    pub system: AtomicPtr<u8>,
    /// The stack pointer of the caller of the service in progress.
    pub caller: AtomicPtr<u8>,
}

pub(crate) static STACKS: Stacks =
    Stacks { system: AtomicPtr::new(ptr::null_mut()), caller: AtomicPtr::new(ptr::null_mut()) };

/// What the body of a `switch` returns, in two registers.
#[repr(C)]
pub(crate) struct Resume {
    pub result: u64,
    pub frame: *mut u8,
}

/// Orders a device access with those of ordinary memory, as a device that reads memory needs.
#[inline(always)]
pub(crate) fn device_barrier() {
    // SAFETY: a barrier changes neither registers nor memory.
    unsafe { core::arch::asm!(isa::barrier!(), options(nostack, preserves_flags)) };
}

type Entry = unsafe extern "C" fn(*mut u8);

/// Writes a frame just below `arguments` which, when restored, calls `entry` with them.
///
/// # Safety
///
/// `arguments` must be 16-aligned, with room for a `Frame` below it.
pub(crate) unsafe fn first_frame(entry: Entry, arguments: *mut u8) -> *mut u8 {
    let frame = arguments.cast::<Frame>().wrapping_sub(1);
    // SAFETY: the caller vouches for the room.
    unsafe { frame.write(Frame::first(entry, arguments)) };
    frame.cast()
}
