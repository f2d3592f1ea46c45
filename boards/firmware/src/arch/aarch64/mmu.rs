//! An identity map in blocks of 1 GiB. Without a map all memory is uncached Device memory.

use core::arch::asm;

use crate::board::LAYOUT;

const BLOCK_BITS: usize = 30;
/// 64 GiB of addresses, which every core has, and which one small table covers.
const ADDRESS_BITS: usize = 36;
const BLOCKS: usize = 1 << (ADDRESS_BITS - BLOCK_BITS);

#[repr(C, align(512))]
struct Table([u64; BLOCKS]);

static mut TABLE: Table = Table([0; BLOCKS]);

/// MAIR_EL1: attribute 0 is Device-nGnRnE, and attribute 1 is write-back Normal memory.
const ATTRIBUTES: u64 = 0xff << 8;

const ACCESSED_BLOCK: u64 = 1 << 10 | 1;
const NEVER_EXECUTE: u64 = 3 << 53;
const INNER_SHAREABLE: u64 = 3 << 8;
const DEVICE: u64 = ACCESSED_BLOCK | NEVER_EXECUTE;
const RAM: u64 = ACCESSED_BLOCK | INNER_SHAREABLE | 1 << 2;

/// TCR_EL1: 36-bit physical addresses, no upper half, and a 4 KiB granule. Walks are uncached,
/// because the table is written while the caches are off.
const TRANSLATION: u64 = 1 << 32 | 2 << 30 | 1 << 23 | (64 - ADDRESS_BITS as u64);

/// SCTLR_EL1: its reserved ones, both caches and the MMU. Alignment is not checked.
const CONTROL: u64 = 0x30d0_0800 | 1 << 12 | 1 << 2 | 1;

/// Maps each block that holds RAM as cached memory and the rest as devices, and turns on the MMU.
///
/// # Safety
///
/// Must be called once, with the MMU off. No device may share a block with RAM.
pub(super) unsafe extern "C" fn enable() {
    let ram = LAYOUT.ram_start >> BLOCK_BITS..=(LAYOUT.ram_end - 1) >> BLOCK_BITS;
    let entry =
        |block| (block << BLOCK_BITS) as u64 | if ram.contains(&block) { RAM } else { DEVICE };
    // SAFETY: nothing else refers to the table, and each address means the same under the map.
    unsafe {
        TABLE = Table(core::array::from_fn(entry));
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
            table = in(reg) &raw const TABLE,
            control = in(reg) CONTROL,
            options(nostack),
        );
    }
}
