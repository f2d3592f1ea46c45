//! The host platform, with Rust functions in place of compiled code. A test that needs the standard
//! streams, or ends the whole process, runs its program in a second copy of this executable.

use std::env;
use std::io::Read;
use std::process::{self, Command, Output, Stdio};
use std::ptr;
use std::time::Duration;

use chill_abi::{Image, Instance, Name, ProcessInfo, Status, Table, Timer, TimerKind};
use chill_rt::Stream;

use super::{MIB, console, run};

unsafe extern "C" {
    fn chill_start(definition: u64, arguments: &u8) -> Instance;
    fn chill_timer_start(timer: *mut Timer, kind: TimerKind, milliseconds: i64) -> Status;
    fn chill_timer_end(timer: *mut Timer) -> u64;
    safe fn chill_halt(status: i64) -> !;
    safe fn chill_now() -> i64;
    safe fn chill_stack_allocate(size: u64) -> *mut u8;
    safe fn chill_wait(site: u64) -> Status;
}

type Entry = extern "C" fn(*mut u8);

const CHILD: &str = "CHILL_HOST_TEST_CHILD";

/// Runs an outermost process and one other definition, both with a reserve.
fn status_of(bodies: [Entry; 2], timeout: Option<Duration>) -> std::io::Result<u8> {
    fn empty<T>() -> Table<T> {
        Table { first: ptr::null(), count: 0 }
    }
    let processes = bodies.map(|entry| {
        let (stack_size, margin) = (64 << 10, 16);
        ProcessInfo {
            entry,
            argument_size: 0,
            stack_size,
            margin,
            reserve: 0,
            fenced: 0,
            priority: 0,
            name: Name(0),
        }
    });
    let image = Image {
        processes: Table { first: processes.as_ptr(), count: 2 },
        signals: empty(),
        exceptions: empty(),
        sites: empty(),
        call_sites: empty(),
        names: empty(),
    };
    // SAFETY: the bodies keep to the interface and fit their stacks.
    unsafe { run(&image, timeout) }
}

/// In the child, runs the program and exits. In the parent, returns the command for the child.
fn isolated(body: Entry, timeout: Option<Duration>) -> Command {
    if env::var_os(CHILD).is_some() {
        let status = status_of([body; 2], timeout).inspect_err(|error| eprintln!("{error}"));
        process::exit(status.map_or(1, i32::from));
    }
    let mut command = Command::new(env::current_exe().unwrap());
    command.args(["--exact", "--nocapture", std::thread::current().name().unwrap()]);
    command.env(CHILD, "1");
    command
}

fn sleep(milliseconds: i64) {
    let mut timer = Timer::default();
    // SAFETY: the timer stays in this frame until it has ended.
    unsafe {
        chill_timer_start(&raw mut timer, TimerKind::After, milliseconds);
        chill_wait(0);
        chill_timer_end(&raw mut timer);
    }
}

fn assert_timed_out(output: &Output) {
    assert_eq!(output.status.code(), Some(124));
    assert!(output.stdout.ends_with(b"so far"));
    assert_eq!(output.stderr, crate::TIME_LIMIT_REPORT);
}

#[test]
fn a_timer_never_expires_early() {
    extern "C" fn body(_: *mut u8) {
        let before = chill_now();
        sleep(5);
        chill_halt((chill_now() < before + 5).into());
    }
    assert_eq!(status_of([body; 2], Some(Duration::MAX)).unwrap(), 0);
}

#[test]
fn reserves_are_usable_and_do_not_come_out_of_the_heap() {
    extern "C" fn outermost(_: *mut u8) {
        // SAFETY: the definition takes no arguments.
        let started = (0..5000).all(|_| unsafe { chill_start(1, &0) } != Instance::NULL);
        if !started || chill_stack_allocate(255 * MIB as u64).is_null() {
            chill_halt(1);
        }
    }
    extern "C" fn other(_: *mut u8) {
        let [fits, does_not] = [MIB as u64; 2].map(|size| chill_stack_allocate(size));
        if fits.is_null() || !does_not.is_null() {
            chill_halt(2);
        }
        // SAFETY: it has just been allocated.
        unsafe { fits.write_volatile(1) };
    }
    assert_eq!(status_of([outermost, other], None).unwrap(), 0);
}

#[test]
fn the_time_limit_stops_code_that_never_calls_the_kernel() {
    extern "C" fn body(_: *mut u8) {
        console::write(Stream::Output, b"so far");
        loop {
            std::hint::spin_loop();
        }
    }
    assert_timed_out(&isolated(body, Some(Duration::from_millis(500))).output().unwrap());
}

#[test]
fn the_time_limit_stops_the_longest_sleep() {
    extern "C" fn body(_: *mut u8) {
        console::write(Stream::Output, b"so far");
        sleep(chill_abi::MAX_DURATION);
    }
    assert_timed_out(&isolated(body, Some(Duration::from_millis(500))).output().unwrap());
}

#[test]
fn a_closed_output_ends_the_run_quietly() {
    extern "C" fn body(_: *mut u8) {
        loop {
            console::write(Stream::Output, b"more\n");
        }
    }
    let mut command = isolated(body, Some(Duration::from_secs(60)));
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 1000]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}
