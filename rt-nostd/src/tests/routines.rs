//! The bit and byte routines, against a model that takes one bit at a time.

use std::array;

use crate::routines::{bits_compare, bits_copy, bits_fill, bytes_compare, bytes_copy, bytes_fill};

type Memory = [u8; 32];

fn pattern() -> Memory {
    array::from_fn(|index| (index * 151 % 253) as u8)
}

fn bits(memory: &Memory) -> Vec<bool> {
    (0..8 * memory.len()).map(|bit| memory[bit / 8] >> (bit % 8) & 1 == 1).collect()
}

/// Two offsets and a count, around the edges of bytes and of chunks.
fn ranges() -> impl Iterator<Item = (usize, usize, usize)> {
    let offsets = [0, 1, 7, 8, 13, 57, 64];
    let pairs = offsets.into_iter().flat_map(move |first| offsets.map(|second| (first, second)));
    pairs.flat_map(|(first, second)| [0, 1, 8, 55, 56, 57, 113, 192].map(|n| (first, second, n)))
}

#[test]
fn a_bit_copy_may_overlap_and_changes_nothing_else() {
    for (to, from, count) in ranges() {
        let (mut memory, mut model) = (pattern(), bits(&pattern()));
        let base = memory.as_mut_ptr();
        // SAFETY: no range goes beyond the memory.
        unsafe { bits_copy(base, to as u64, base, from as u64, count as u64) };
        model.copy_within(from..from + count, to);
        assert_eq!(bits(&memory), model, "{to} {from} {count}");
    }
}

#[test]
fn a_bit_fill_changes_nothing_else() {
    for (to, value, count) in ranges() {
        let (mut memory, mut model) = (pattern(), bits(&pattern()));
        // SAFETY: no range goes beyond the memory.
        unsafe { bits_fill(memory.as_mut_ptr(), to as u64, value as u64 % 2, count as u64) };
        model[to..to + count].fill(value % 2 == 1);
        assert_eq!(bits(&memory), model, "{to} {value} {count}");
    }
}

#[test]
fn bits_compare_by_the_first_that_differs() {
    let mut late_difference = [0; 32];
    late_difference[20] = 0x10;
    for memory in [pattern(), late_difference] {
        let (base, model) = (memory.as_ptr(), bits(&memory));
        for (left, right, count) in ranges() {
            // SAFETY: no range goes beyond the memory.
            let order =
                unsafe { bits_compare(base, left as u64, base, right as u64, count as u64) };
            assert_eq!(order, model[left..][..count].cmp(&model[right..][..count]) as i64);
        }
    }
}

#[test]
fn bytes_move_with_overlap_and_compare_unsigned() {
    let mut memory = [1, 2, 3, 4, 5];
    let base = memory.as_mut_ptr();
    // SAFETY: no range goes beyond the memory.
    let orders = unsafe {
        bytes_copy(base.add(1), base, 3);
        bytes_fill(base.add(4), 0x1F0, 1);
        [(0, 1, 1), (0, 1, 2), (4, 3, 1)]
            .map(|(l, r, n)| bytes_compare(base.add(l), base.add(r), n))
    };
    assert_eq!((memory, orders), ([1, 1, 2, 3, 0xF0], [0, -1, 1]));
}
