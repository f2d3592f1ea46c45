//! Ways to switch a machine off.

use super::{Power, Registers};

/// Arm's Power State Coordination Interface, served by the level above the one that was entered.
#[cfg(target_arch = "aarch64")]
struct Psci;

#[cfg(target_arch = "aarch64")]
driver!("psci", Psci as Power);

#[cfg(target_arch = "aarch64")]
impl Power for Psci {
    fn off(&self, _status: u8) {
        use core::arch::asm;

        const SYSTEM_OFF: u64 = 0x8400_0008;
        // SAFETY: the call touches no memory of ours, and keeps to the C convention if it returns.
        unsafe {
            match crate::arch::entry_level() {
                1 => asm!("hvc #0", in("x0") SYSTEM_OFF, clobber_abi("C")),
                2 => asm!("smc #0", in("x0") SYSTEM_OFF, clobber_abi("C")),
                _ => {}
            }
        }
    }
}

/// SiFive's test finisher, which also passes on the status.
#[repr(C)]
struct SifiveTest(Registers);

driver!("sifive_test", SifiveTest as Power);

impl Power for SifiveTest {
    fn off(&self, status: u8) {
        const PASS: u32 = 0x5555;
        const FAIL: u32 = 0x3333;
        self.0.write(0, if status == 0 { PASS } else { u32::from(status) << 16 | FAIL });
    }
}

/// For a board that stays on.
struct AlwaysOn;

driver!("no_power", AlwaysOn as Power);

impl Power for AlwaysOn {
    fn off(&self, _status: u8) {}
}
