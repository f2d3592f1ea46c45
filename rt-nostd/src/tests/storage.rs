//! 6.20.4, and running out of memory.

use std::iter;
use std::sync::atomic::Ordering::Relaxed;

use chill_abi::{EXIT_UNHANDLED, Instance, Status};

use super::rig::*;

const HEAP: usize = 64 << 10;

/// Takes all that is left of the heap.
fn exhaust(rig: &mut Rig) -> Vec<*mut u8> {
    iter::repeat_with(|| rig.kernel.allocate(1)).take_while(|block| !block.is_null()).collect()
}

/// How many of the smallest blocks the heap has room for.
fn room(rig: &mut Rig) -> usize {
    let blocks = exhaust(rig);
    // SAFETY: each comes from `allocate`.
    blocks.iter().for_each(|&block| unsafe { rig.kernel.free(block) });
    blocks.len()
}

#[test]
fn a_full_heap_fails_each_service_in_its_own_way() {
    let (mut rig, buffer) = (Rig::with_heap(HEAP), Location::new());
    assert!([HEAP as u64, 1 << 40, u64::MAX].iter().all(|&n| rig.kernel.allocate(n).is_null()));
    exhaust(&mut rig);
    assert_eq!(rig.start(WORKER), Instance::NULL);
    assert_eq!(rig.send(PING, rig.main, 0, 0), Status::SPACEFAIL);
    assert_eq!(rig.put(&buffer, 0, 0), Status::SPACEFAIL);
    assert_eq!(rig.get_or_else(&[&buffer]).value(), None);
}

#[test]
fn steady_traffic_needs_no_heap() {
    let (mut rig, buffer) = (Rig::with_heap(HEAP), Location::of_length(1));
    let (main, worker) = (rig.main, rig.start(WORKER));
    rig.put(&buffer, 0, 0);
    exhaust(&mut rig);
    for value in 1..100 {
        rig.on(worker).put(&buffer, 0, value);
        assert_eq!(rig.get(&[&buffer]).value(), Some(value - 1));
        let answer = rig.receive(&[PING]);
        assert_eq!(rig.send(PING, main, 0, value), Status::OK);
        assert_eq!(answer.value(), Some(value));
    }
}

#[test]
fn ending_a_process_or_a_buffer_returns_all_its_memory() {
    let (mut rig, buffer) = (Rig::with_heap(HEAP), Location::new());
    let before = room(&mut rig);
    let urgent = rig.start(URGENT);
    while rig.send(PING, urgent, 0, 0) == Status::OK && rig.put(&buffer, 0, 0) == Status::OK {}
    rig.end();
    // SAFETY: the buffer is leaked.
    unsafe { rig.kernel.buffer_release(buffer.record) };
    assert_eq!(room(&mut rig), before);
}

#[test]
fn pooled_blocks_of_every_size_are_large_enough_and_used_again() {
    let storage = &mut Rig::new().kernel.storage;
    for size in (1..5000).step_by(7) {
        let [first, second] = [(); 2].map(|()| storage.take_pooled(size).unwrap());
        assert!(first.addr().get().abs_diff(second.addr().get()) >= size);
        // SAFETY: it was taken with this size.
        unsafe { storage.return_pooled(first, size) };
        assert_eq!(storage.take_pooled(size), Some(first));
        // SAFETY: both were taken with this size.
        [first, second].into_iter().for_each(|block| unsafe { storage.return_pooled(block, size) });
    }
    assert_eq!(storage.take_pooled(usize::MAX), None);
}

#[test]
fn an_idle_process_takes_a_few_hundred_bytes() {
    const COUNT: usize = 100_000;
    let registers = size_of::<crate::arch::Frame>();
    let mut rig = Rig::with_heap(COUNT * (384 + registers));
    assert!((0..COUNT).all(|_| rig.start(WORKER) != Instance::NULL));
}

#[test]
fn a_heap_too_small_for_the_outermost_process_is_reported() {
    let rig = Rig::with_heap(128);
    assert_eq!(rig.kernel.exit_status, Some(EXIT_UNHANDLED));
    assert_eq!(rig.world.console(), "unhandled exception SPACEFAIL: no room to start\n");
}

#[test]
fn getstack_raises_the_limit_of_its_own_process_until_the_reserve_is_gone() {
    let mut rig = Rig::new();
    let (main, recursive) = (rig.main, rig.start(RECURSIVE));
    let limit = |rig: &Rig| rig.kernel.shared.stack_limit.load(Relaxed);
    let mark = rig.on(recursive).kernel.stack_mark();
    let [first, second] = [1, 1000].map(|size| rig.kernel.stack_allocate(size));
    assert_eq!(second.addr(), first.addr() + 16);
    let raised = limit(&rig);
    assert!(raised >= second.addr() + 1000 + MARGIN as usize);
    assert!(rig.kernel.stack_allocate(RESERVE as u64).is_null());
    assert!(rig.kernel.stack_allocate(u64::MAX).is_null());

    assert!(rig.on(main).kernel.stack_allocate(1).is_null(), "it has no reserve");
    assert_eq!(limit(rig.on(recursive)), raised);
    rig.kernel.stack_release(mark);
    assert_eq!(rig.kernel.stack_allocate(RESERVE as u64 - 512), first);
}
