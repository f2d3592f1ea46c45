//! An identity map. Without a map all memory is uncached Device memory.
//!
//! It is made of blocks of 1 GiB, but for those in which RAM starts and ends: they may also hold
//! devices, as on the Raspberry Pi, so they are made of blocks of 2 MiB.

use core::arch::asm;

use crate::board::BOARD;

const ENTRIES: usize = 512;
const SMALL_BITS: usize = 21;
const LARGE_BITS: usize = 30;
const ADDRESS_BITS: u64 = 39;

type Table = [u64; ENTRIES];

// SAFETY: the linker script reserves this much, aligned to the size of a table.
unsafe extern "C" {
    static mut chill_tables: [Table; 3];
}

/// MAIR_EL1: attribute 0 is Device-nGnRnE, and attribute 1 is write-back Normal memory.
const ATTRIBUTES: u64 = 0xff << 8;

const TABLE: u64 = 3;
const ACCESSED_BLOCK: u64 = 1 << 10 | 1;
const NEVER_EXECUTE: u64 = 3 << 53;
const INNER_SHAREABLE: u64 = 3 << 8;
const DEVICE: u64 = ACCESSED_BLOCK | NEVER_EXECUTE;
const RAM: u64 = ACCESSED_BLOCK | INNER_SHAREABLE | 1 << 2;

/// TCR_EL1: 40-bit physical addresses, no upper half, and a 4 KiB granule. Walks are uncached,
/// because the tables are written while the caches are off.
const TRANSLATION: u64 = 2 << 32 | 2 << 30 | 1 << 23 | (64 - ADDRESS_BITS);

/// SCTLR_EL1: its reserved ones alone.
pub(super) const OFF: u64 = 0x30d0_0800;
/// With both caches and the MMU. Alignment is not checked.
const ON: u64 = OFF | 1 << 12 | 1 << 2 | 1;

/// Maps each block that holds RAM as cached memory and the rest as devices, and turns on the MMU.
///
/// # Safety
///
/// Must be called once, with the MMU off. No device may share a small block with RAM.
pub(super) unsafe extern "C" fn enable() {
    let tables = &raw mut chill_tables;
    // SAFETY: nothing else refers to the tables, and any bytes are valid entries to overwrite.
    let [root, first, last] = unsafe { &mut *tables };
    fill(root, 0, LARGE_BITS);
    for (table, address) in [(first, BOARD.ram_start), (last, BOARD.ram_end - 1)] {
        let block = address >> LARGE_BITS;
        fill(table, block << LARGE_BITS, SMALL_BITS);
        root[block % ENTRIES] = table.as_ptr() as u64 | TABLE;
    }
    // SAFETY: each address means the same under the map.
    unsafe {
        asm!(
            "msr mair_el1, {attributes}",
            "msr tcr_el1, {translation}",
            "msr ttbr0_el1, {table}",
            "dsb sy",
            "tlbi vmalle1",
            "ic iallu",
            "dsb sy",
            "isb",
            "msr sctlr_el1, {control}",
            "isb",
            attributes = in(reg) ATTRIBUTES,
            translation = in(reg) TRANSLATION,
            table = in(reg) root.as_ptr(),
            control = in(reg) ON,
            options(nostack),
        );
    }
}

/// Maps the addresses from `start` on in blocks of `bits` bits.
#[inline(never)]
fn fill(table: &mut Table, start: usize, bits: usize) {
    let ram = BOARD.ram_start >> bits..=(BOARD.ram_end - 1) >> bits;
    for (entry, block) in table.iter_mut().zip(start >> bits..) {
        *entry = (block << bits) as u64 | if ram.contains(&block) { RAM } else { DEVICE };
    }
}
