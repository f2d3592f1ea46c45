//! Ways to switch a machine off.

use super::{Power, Registers};

/// Arm's Power State Coordination Interface, served by a hypervisor.
#[cfg(target_arch = "aarch64")]
pub struct PsciHvc;

#[cfg(target_arch = "aarch64")]
impl Power for PsciHvc {
    fn off(&self, _status: u8) {
        const SYSTEM_OFF: u64 = 0x8400_0008;
        // SAFETY: the call touches no memory of ours, and keeps to the C convention if it returns.
        unsafe { core::arch::asm!("hvc #0", in("x0") SYSTEM_OFF, clobber_abi("C")) };
    }
}

/// SiFive's test finisher, which also passes on the status.
pub struct SifiveTest(pub Registers);

impl Power for SifiveTest {
    fn off(&self, status: u8) {
        const PASS: u32 = 0x5555;
        const FAIL: u32 = 0x3333;
        self.0.write(0, if status == 0 { PASS } else { u32::from(status) << 16 | FAIL });
    }
}
