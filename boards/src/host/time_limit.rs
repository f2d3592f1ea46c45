//! Ends a run that takes too long, even one that never calls the kernel.
//!
//! A watchdog thread signals the running thread. If that is in compiled code, the handler has the
//! kernel write out its pending text, and exits. If it stays in a service, as when it sleeps or
//! reads, the watchdog flushes the console and exits by itself.

use std::io;
use std::mem::MaybeUninit;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;
use std::{mem, ptr};

use chill_abi::EXIT_TIMEOUT;
use chill_rt::Stream;

use super::console;
use super::memory::Mapping;

const SIGNAL: libc::c_int = libc::SIGUSR1;
const HANDLER_STACK: usize = 1 << 20;
const ATTEMPTS: u32 = 100;
const ATTEMPT_INTERVAL: Duration = Duration::from_millis(1);
/// How long a reader may take to accept the last output.
const PATIENCE: Duration = Duration::from_secs(2);

/// Dropping it lifts the limit.
pub(super) struct TimeLimit {
    cancel: Sender<()>,
    watchdog: Option<JoinHandle<()>>,
    _handler: Handler,
}

impl TimeLimit {
    pub fn start(limit: Duration) -> io::Result<Self> {
        let handler = Handler::install()?;
        // SAFETY: it only names the calling thread.
        let runner = unsafe { libc::pthread_self() } as usize;
        let (cancel, cancelled) = mpsc::channel();
        let watchdog = thread::Builder::new().spawn(move || {
            let passes = |time| cancelled.recv_timeout(time) == Err(RecvTimeoutError::Timeout);
            let mut wait = limit;
            for _ in 0..ATTEMPTS {
                if !passes(mem::replace(&mut wait, ATTEMPT_INTERVAL)) {
                    return;
                }
                // SAFETY: the runner joins this thread before it removes the handler or ends.
                unsafe { libc::pthread_kill(runner as libc::pthread_t, SIGNAL) };
            }
            // Writing blocks for ever if the output is a full pipe that nobody reads.
            if thread::Builder::new().spawn(say_and_exit).is_ok() {
                thread::sleep(PATIENCE);
            }
            exit();
        })?;
        Ok(Self { cancel, watchdog: Some(watchdog), _handler: handler })
    }
}

impl Drop for TimeLimit {
    fn drop(&mut self) {
        // Either fails only if the watchdog has gone already.
        _ = self.cancel.send(());
        _ = self.watchdog.take().map(JoinHandle::join);
    }
}

extern "C" fn on_signal(_: libc::c_int) {
    // SAFETY: this is a handler on the running thread with its own stack, and it does not return
    // after `true`. That also means that compiled code was interrupted, which holds no lock.
    if unsafe { chill_rt::abandon() } {
        say_and_exit();
    }
}

fn say_and_exit() {
    static SAID: AtomicBool = AtomicBool::new(false);
    if !SAID.swap(true, Ordering::Relaxed) {
        console::write(Stream::Error, crate::TIME_LIMIT_REPORT);
    }
    console::flush();
    exit();
}

fn exit() -> ! {
    // SAFETY: it runs no clean-up, so it is sound in a handler and beside running threads.
    unsafe { libc::_exit(EXIT_TIMEOUT.into()) }
}

/// The handler and its stack. A process's own stack is far too small for a signal frame.
struct Handler {
    previous_action: libc::sigaction,
    previous_stack: libc::stack_t,
    _stack: Mapping,
}

impl Handler {
    fn install() -> io::Result<Self> {
        let memory = Mapping::new(HANDLER_STACK)?;
        let ss_sp = memory.bytes().as_ptr().cast();
        let stack = libc::stack_t { ss_sp, ss_flags: 0, ss_size: HANDLER_STACK };
        let (mut old_stack, mut old_action) = (MaybeUninit::zeroed(), MaybeUninit::zeroed());
        // SAFETY: zeros are a valid `sigaction` and `stack_t`. The stack stays mapped until `drop`
        // has put back what was there before.
        unsafe {
            let mut action: libc::sigaction = mem::zeroed();
            action.sa_sigaction = on_signal as *const () as libc::sighandler_t;
            action.sa_flags = libc::SA_ONSTACK | libc::SA_RESTART;
            if libc::sigaction(SIGNAL, &action, old_action.as_mut_ptr()) != 0
                || libc::sigaltstack(&stack, old_stack.as_mut_ptr()) != 0
            {
                return Err(io::Error::last_os_error());
            }
            let (previous_action, previous_stack) =
                (old_action.assume_init(), old_stack.assume_init());
            Ok(Self { previous_action, previous_stack, _stack: memory })
        }
    }
}

impl Drop for Handler {
    fn drop(&mut self) {
        // SAFETY: both are what the system reported, and the watchdog has sent its last signal.
        unsafe {
            libc::sigaction(SIGNAL, &self.previous_action, ptr::null_mut());
            libc::sigaltstack(&self.previous_stack, ptr::null_mut());
        }
    }
}
