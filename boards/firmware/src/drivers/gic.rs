//! Version 2 of Arm's Generic Interrupt Controller.

use super::Registers;

pub struct Gic {
    pub distributor: Registers,
    pub cpu: Registers,
}

/// In both the distributor and the CPU interface.
const CONTROL: usize = 0x000;

const SET_ENABLE: usize = 0x100;
const PRIORITY: usize = 0x400;

const PRIORITY_MASK: usize = 0x004;
const ACKNOWLEDGE: usize = 0x00c;
const END_OF_INTERRUPT: usize = 0x010;

const FIRST_SPURIOUS: u32 = 1020;

impl Gic {
    /// Lets one of this core's private interrupts through.
    pub(super) fn enable(&self, interrupt: usize) {
        self.distributor.write(PRIORITY + interrupt, 0x80u8);
        self.distributor.write(SET_ENABLE + interrupt / 32 * 4, 1u32 << (interrupt % 32));
        self.distributor.write(CONTROL, 1u32);
        self.cpu.write(PRIORITY_MASK, 0xffu32);
        self.cpu.write(CONTROL, 1u32);
    }

    /// Calls `handler` if an interrupt is still pending, and ends that interrupt.
    pub(super) fn handle(&self, handler: impl FnOnce()) {
        let interrupt: u32 = self.cpu.read(ACKNOWLEDGE);
        if interrupt & 0x3ff < FIRST_SPURIOUS {
            handler();
            self.cpu.write(END_OF_INTERRUPT, interrupt);
        }
    }
}
