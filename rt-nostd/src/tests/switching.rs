//! Real stack switching on the host. Rust functions stand in for compiled code.

use std::hint::black_box;
use std::sync::Mutex;

use chill_abi::{DataSymbol, Instance, Reply, Service, Status, Timer, TimerKind};

use super::rig::*;
use crate::{data_address, run, service_address};

unsafe extern "C" {
    fn chill_start(definition: u64, argument: &u64) -> Instance;
    fn chill_send(signal: u64, to: Instance, priority: u64, value: &u64) -> Status;
    fn chill_receive(
        of: &u32,
        n: u64,
        reply: &mut Reply,
        to: &mut u64,
        wait: u64,
        site: u64,
    ) -> Status;
    fn chill_timer_start(timer: *mut Timer, kind: TimerKind, milliseconds: i64) -> Status;
    fn chill_timer_end(timer: *mut Timer) -> u64;
    safe fn chill_this() -> Instance;
    safe fn chill_halt(status: i64) -> !;
    safe fn chill_yield_now();
    safe fn chill_wait(site: u64) -> Status;
    safe fn chill_pow(base: f64, exponent: f64) -> f64;
}

/// A run owns the kernel's statics.
static ONE_RUN: Mutex<()> = Mutex::new(());

/// The bodies report through the exit status, since a panic cannot unwind out of a process.
fn status_of(outermost: Entry, others: Entry) -> u8 {
    let _turn = ONE_RUN.lock().unwrap();
    // SAFETY: the bodies keep to the interface and fit their stacks, and the lock is held.
    unsafe { run(image(outermost, others, 4096), &mut Mock::new(8 << 20)) }
}

fn start(definition: u64, argument: u64) -> Instance {
    // SAFETY: every definition takes 8 bytes.
    unsafe { chill_start(definition, &argument) }
}

fn argument(arguments: *mut u8) -> u64 {
    // SAFETY: the kernel passes its aligned copy of what `start` gave.
    unsafe { *arguments.cast() }
}

fn send(to: Instance, value: u64) -> Status {
    // SAFETY: the signal carries 8 bytes.
    unsafe { chill_send(PING.into(), to, 0, &value) }
}

fn receive() -> u64 {
    let (mut reply, mut value) = (Reply { alternative: 0, sender: Instance::NULL }, 0);
    // SAFETY: the records are in this frame, which lasts until the call returns.
    unsafe { chill_receive(&PING, 1, &mut reply, &mut value, 1, IN_WORKER) };
    value
}

fn require(condition: bool) {
    if !condition {
        chill_halt(1);
    }
}

#[test]
fn a_value_goes_round_a_ring_of_processes() {
    extern "C" fn outermost(_: *mut u8) {
        let first = (0..1000).fold(chill_this(), |next, _| start(WORKER, next.0));
        for lap in 0..20 {
            require(send(first, lap) == Status::OK && receive() == lap + 1000);
        }
    }
    extern "C" fn member(arguments: *mut u8) {
        (0..20).for_each(|_| _ = send(Instance(argument(arguments)), receive() + 1));
    }
    assert_eq!(status_of(outermost, member), 0);
}

#[test]
fn locals_and_stack_alignment_survive_switches() {
    #[repr(align(16))]
    struct Aligned(u8);

    fn mix(seed: u64, pause: fn()) -> (u64, f64) {
        let (mut a, mut b, mut c, mut x, mut y) = (seed, !seed, 3, seed as f64, 0.5);
        for _ in 0..100 {
            pause();
            (a, b, c) = (b.rotate_left(7) ^ c, c.wrapping_mul(31), a.wrapping_add(b));
            (x, y) = (chill_pow(y + 1.0, 0.5), x + y / 2.0);
        }
        (a ^ b ^ c, x + y)
    }
    extern "C" fn outermost(_: *mut u8) {
        (1..4).for_each(|seed| _ = start(WORKER, seed));
    }
    extern "C" fn worker(arguments: *mut u8) {
        let (local, seed) = (Aligned(0), argument(arguments));
        require(black_box(&raw const local.0).addr().is_multiple_of(16));
        require(mix(seed, || chill_yield_now()) == mix(seed, || ()));
    }
    assert_eq!(status_of(outermost, worker), 0);
}

#[test]
fn a_timeout_reaches_the_process_that_waited() {
    extern "C" fn outermost(_: *mut u8) {
        let mut timer = Timer::default();
        // SAFETY: the timer stays in this frame until it has ended.
        unsafe {
            chill_timer_start(&raw mut timer, TimerKind::After, 30 * 86_400_000);
            start(WORKER, 0);
            require(chill_wait(IN_WORKER) == Status::TIMEOUT);
            chill_halt(40 + chill_timer_end(&raw mut timer) as i64);
        }
    }
    extern "C" fn worker(_: *mut u8) {}
    assert_eq!(status_of(outermost, worker), 41);
}

#[test]
fn recursion_that_checks_the_limit_gets_the_reserve() {
    fn descend() -> usize {
        let local = black_box(0_u8);
        // SAFETY: the word is static and aligned.
        let limit = unsafe { data_address(DataSymbol::StackLimit).cast::<usize>().read() };
        let here = black_box(&raw const local).addr();
        if here > limit + 1024 { black_box(descend()) } else { here }
    }
    extern "C" fn outermost(_: *mut u8) {
        start(RECURSIVE, 0);
    }
    extern "C" fn recursive(arguments: *mut u8) {
        chill_yield_now();
        require(arguments.addr() - descend() >= RESERVE);
    }
    assert_eq!(status_of(outermost, recursive), 0);
}

#[test]
fn a_deadlock_returns_from_the_run() {
    extern "C" fn body(_: *mut u8) {
        receive();
    }
    assert_eq!(status_of(body, body), chill_abi::EXIT_DEADLOCK);
}

#[test]
fn addresses_are_those_of_the_exported_symbols() {
    assert_eq!(service_address(Service::Send), chill_send as *const u8);
    assert_eq!(service_address(Service::Pow), chill_pow as *const u8);
}
