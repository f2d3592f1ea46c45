//! Version 2 of Arm's Generic Interrupt Controller.
//!
//! The same writes serve either security state: bit 0 of a control register enables group 0 when
//! secure and group 1 when not, and the groups can be set only from the secure state.

use super::{InterruptController, Registers};

#[repr(C)]
struct Gic {
    distributor: Registers,
    cpu: Registers,
}

driver!("gic_v2", Gic as InterruptController);

/// In both the distributor and the CPU interface.
const CONTROL: usize = 0x000;

const TYPE: usize = 0x004;
const GROUP: usize = 0x080;
const SET_ENABLE: usize = 0x100;
const CLEAR_ENABLE: usize = 0x180;
const CLEAR_PENDING: usize = 0x280;
const CLEAR_ACTIVE: usize = 0x380;
const PRIORITY: usize = 0x400;
const TARGETS: usize = 0x800;

const PRIORITY_MASK: usize = 0x004;
const ACKNOWLEDGE: usize = 0x00c;
const END_OF_INTERRUPT: usize = 0x010;

const VIRTUAL_TIMER: u32 = 27;
/// The lower numbers are private to a core.
const FIRST_SHARED: u32 = 32;
const FIRST_SPURIOUS: u32 = 1020;

impl Gic {
    /// How many words a register with a bit for each interrupt has.
    fn words(&self) -> u32 {
        (self.distributor.read::<u32>(TYPE) & 0x1f) + 1
    }
}

impl InterruptController for Gic {
    fn start(&self) {
        for word in 0..self.words() as usize {
            for register in [CLEAR_ENABLE, CLEAR_PENDING, CLEAR_ACTIVE] {
                self.distributor.write(register + 4 * word, u32::MAX);
            }
            self.distributor.write(GROUP + 4 * word, 0u32);
        }
        self.unmask(VIRTUAL_TIMER);
        self.distributor.write(CONTROL, 1u32);
        self.cpu.write(PRIORITY_MASK, 0xffu32);
        self.cpu.write(CONTROL, 1u32);
    }

    fn has(&self, line: u32) -> bool {
        (FIRST_SHARED..FIRST_SPURIOUS.min(32 * self.words())).contains(&line)
    }

    fn unmask(&self, line: u32) {
        // The target of a private interrupt is fixed, and reads as this core.
        let this_core: u8 = self.distributor.read(TARGETS);
        self.distributor.write(TARGETS + line as usize, this_core);
        self.distributor.write(PRIORITY + line as usize, 0x80u8);
        self.distributor.write_bit(SET_ENABLE, line);
    }

    fn mask(&self, line: u32) {
        self.distributor.write_bit(CLEAR_ENABLE, line);
    }

    fn take(&self) -> Option<u32> {
        loop {
            let acknowledged: u32 = self.cpu.read(ACKNOWLEDGE);
            let line = acknowledged & 0x3ff;
            if line >= FIRST_SPURIOUS {
                return None;
            }
            // The timer's interrupt may linger for a moment after its alarm is cancelled.
            let device = (line >= FIRST_SHARED).then_some(line).inspect(|&line| self.mask(line));
            self.cpu.write(END_OF_INTERRUPT, acknowledged);
            if device.is_some() {
                return device;
            }
        }
    }
}
