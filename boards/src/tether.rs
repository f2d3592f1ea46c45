//! A child process that does not outlive this one, however this one ends.

use std::io;
use std::process::{Child, Command};
use std::sync::atomic::{AtomicBool, AtomicI32, Ordering};
use std::thread;
use std::time::{Duration, Instant};

/// The process id of the latest child while it is unreaped, and otherwise 0.
static CHILD: AtomicI32 = AtomicI32::new(0);
/// A signal is about to end this process.
static SIGNALLED: AtomicBool = AtomicBool::new(false);

/// Dropping it ends the child.
pub(crate) struct Tethered(pub Child);

impl Tethered {
    /// The calling thread must outlive the result.
    pub fn spawn(command: &mut Command) -> io::Result<Self> {
        #[cfg(target_os = "linux")]
        end_with_this_thread(command);
        let child = command.spawn()?;
        CHILD.store(child.id().cast_signed(), Ordering::SeqCst);
        for signal in [libc::SIGHUP, libc::SIGINT, libc::SIGTERM] {
            // SAFETY: the handler makes only calls that are allowed in one.
            unsafe {
                let before = libc::signal(signal, on_signal as *const () as libc::sighandler_t);
                // As under `nohup`, a signal that would not have ended this process is left as it was.
                if before != libc::SIG_DFL {
                    libc::signal(signal, before);
                }
            }
        }
        Ok(Self(child))
    }

    /// Gives the child time to end by itself.
    pub fn stop_within(&mut self, time: Duration) {
        // Once it is reaped its id may be another's, which the handler must not kill.
        self.forget();
        let deadline = Instant::now() + time;
        while matches!(self.0.try_wait(), Ok(None)) && Instant::now() < deadline {
            thread::sleep(Duration::from_millis(10));
        }
        self.stop();
    }

    pub fn stop(&mut self) {
        // This fails only if the child has gone.
        let _ = self.0.kill();
        self.forget();
        // This fails only if the handler has reaped it.
        let _ = self.0.wait();
        // A child that the handler killed is no failure for this thread to report first.
        while SIGNALLED.load(Ordering::SeqCst) {
            thread::park();
        }
    }

    fn forget(&self) {
        let id = self.0.id().cast_signed();
        // This fails only if the child is not the latest.
        let _ = CHILD.compare_exchange(id, 0, Ordering::SeqCst, Ordering::SeqCst);
    }
}

impl Drop for Tethered {
    fn drop(&mut self) {
        self.stop();
    }
}

/// Ends and reaps the child, then lets the signal take its course.
extern "C" fn on_signal(signal: libc::c_int) {
    SIGNALLED.store(true, Ordering::SeqCst);
    let child = CHILD.load(Ordering::SeqCst);
    // SAFETY: all four calls are async-signal-safe, and the id is that of an unreaped child.
    unsafe {
        if child != 0 {
            libc::kill(child, libc::SIGKILL);
            libc::waitpid(child, std::ptr::null_mut(), 0);
        }
        libc::signal(signal, libc::SIG_DFL);
        libc::raise(signal);
    }
}

/// Has Linux kill the child when this thread ends, which also covers SIGKILL and crashes.
#[cfg(target_os = "linux")]
pub fn end_with_this_thread(command: &mut Command) {
    use std::os::unix::process::{CommandExt, parent_id};

    let parent = std::process::id();
    let arrange = move || {
        // SAFETY: the request takes a signal's number and no pointer.
        if unsafe { libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL as libc::c_ulong) } != 0 {
            return Err(io::Error::last_os_error());
        }
        // The parent may have died before the request was made.
        if parent_id() == parent { Ok(()) } else { Err(io::ErrorKind::Interrupted.into()) }
    };
    // SAFETY: between fork and exec the closure makes two system calls, and neither allocates nor
    // takes a lock.
    unsafe { command.pre_exec(arrange) };
}
