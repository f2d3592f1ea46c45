//! The table of services.

/// Calls the macro `$callback` with one row for each service:
///
/// ```text
/// /// What it does.
/// Variant: Effect fn name(parameter: Type, ...) -> Type;
/// ```
///
/// [`Service`](crate::Service) and the runtime's entry stubs both come from these rows.
///
/// A service described as *timeoutable* (9.2) returns `TIMEOUT`, having sent or taken nothing, if
/// a supervision of the caller has expired or expires while it waits. While it waits the caller's
/// innermost region is released, and it is held again on every return (11.2.1). A `site` is an
/// index into [`Image::sites`](crate::Image). A larger `priority` is more urgent; the default is 0.
#[macro_export]
macro_rules! with_services {
    ($callback:ident) => {
        $crate::with_io_services! { $callback
            /// Starts a process (5.2.15) of the definition with this index, copying its
            /// `argument_size` bytes of arguments. `NULL` means SPACEFAIL.
            Start: Switches fn start(definition: u64, arguments: *const u8) -> Instance;
            /// The caller's instance (5.2.16). `NULL` means THIS_FAIL: it serves a task location.
            This: Plain fn this() -> Instance;
            /// Ends the program with this exit status, or with 255 if it is not in 0 to 255.
            Halt: Ends fn halt(status: i64);
            /// Reports an exception that has no handler, and ends the program. `frame` is the
            /// frame pointer of the calling function, where the backtrace starts.
            Unhandled: Ends fn unhandled(exception: Status, site: u64, frame: *const u8);
            /// Called by a safepoint when the budget has run out. Not timeoutable.
            Yield: Switches fn yield_now();
            /// Lets a test host switch process. `point` is a number that no other point has, and
            /// `stores` is 1 if the caller is about to write to memory.
            SwitchPoint: Switches fn switch_point(
                state: *mut SwitchState, point: u64, stores: u64, site: u64,
            );
            /// Tells a test host that the action with this number is about to be done.
            CountAction: Plain fn count_action(action: u64);
            /// Says that the caller serves a task location (3.15.4), and with 1 that it is between
            /// calls. An idle task neither keeps a program from ending nor counts in a deadlock.
            Task: Plain fn task(idle: u64);
            /// Waits until every other process has ended or is an idle task that nothing can wake.
            /// Only the outermost process may call it. Not timeoutable.
            AwaitQuiet: Switches fn await_quiet();

            /// Sends the signal with this index (6.18.2), copying its `payload_size` bytes.
            /// Fails with EMPTY if `to` is `NULL`; with SENDFAIL if that process has ended or is
            /// not of the signal's `receiver` definition; or with SPACEFAIL. Never waits.
            Send: Switches fn send(
                signal: u64, to: Instance, priority: u64, payload: *const u8,
            ) -> Status;
            /// Sends a signal to whichever process takes it first. Fails with SPACEFAIL.
            SendToAny: Switches fn send_to_any(signal: u64, priority: u64, payload: *const u8) -> Status;
            /// 1 if the process has not ended, and otherwise 0.
            IsAlive: Plain fn is_alive(instance: Instance) -> u64;
            /// As `start`, and notes a process type and a copy number. A negative one is chosen.
            StartCopy: Switches fn start_copy(
                definition: u64, arguments: *const u8, process_type: i64, number: i64,
            ) -> Instance;
            /// The latest process that `start_copy` has given this type and number, or `NULL`.
            FindCopy: Plain fn find_copy(process_type: i64, number: i64) -> Instance;
            /// What `start_copy` noted for a process, or 0.
            ProcessType: Plain fn process_type(instance: Instance) -> i64;
            CopyNumber: Plain fn copy_number(instance: Instance) -> i64;
            /// The values that a buffer holds, and those of its delayed senders.
            BufferLength: Plain fn buffer_length(buffer: *mut Buffer) -> u64;
            /// The processes that are delayed on an event.
            EventLength: Plain fn event_length(event: *mut Event) -> u64;
            /// Receives one of `count` signals, given by their indices (6.19.2). Its values are
            /// copied to `payload`, which has room for the largest. If `may_wait` is 1 the call is
            /// timeoutable; if 0 it answers `Reply::ELSE` rather than wait. `OK` or `TIMEOUT`.
            Receive: Switches fn receive(
                signals: *const u32, count: u64, reply: *mut Reply, payload: *mut u8,
                may_wait: u64, site: u64,
            ) -> Status;

            /// Waits on an array of `count` events (6.16, 6.17). Timeoutable. Fails with
            /// DELAYFAIL if one of them is full.
            Delay: Switches fn delay(
                choices: *mut Choice, count: u64, priority: u64, reply: *mut Reply, site: u64,
            ) -> Status;
            /// Re-activates one process delayed on the event, if there is one (6.15).
            Continue: Switches fn continue_event(event: *mut Event);
            /// Ends the lifetime of an event, leaving it empty. Its processes stay delayed.
            EventRelease: Plain fn event_release(event: *mut Event);

            /// Sends `size` bytes to a buffer (6.18.3). `size` is the same in every send to one
            /// buffer, and `value` must not change during the call, in which other processes may
            /// run. Timeoutable. Fails with SPACEFAIL.
            BufferSend: Switches fn buffer_send(
                choice: *mut Choice, value: *const u8, size: u64, priority: u64, site: u64,
            ) -> Status;
            /// Receives from an array of `count` buffers (6.19.3) into `value`, which has room
            /// for the largest element. `may_wait` is as for `receive`. `OK` or `TIMEOUT`.
            BufferReceive: Switches fn buffer_receive(
                choices: *mut Choice, count: u64, reply: *mut Reply, value: *mut u8,
                may_wait: u64, site: u64,
            ) -> Status;
            /// Ends the lifetime of a buffer, leaving it empty. Its values are freed, and its
            /// processes stay delayed.
            BufferRelease: Plain fn buffer_release(buffer: *mut Buffer);

            /// Locks a region (11.2.1), suspending the caller until it is free. The holder may
            /// enter again. `name` is static text ended by a zero byte. Not timeoutable.
            RegionEnter: Switches fn region_enter(
                region: *mut Region, name: *const ::core::ffi::c_char, site: u64,
            );
            /// Undoes the caller's latest `region_enter`. The kernel itself releases the regions
            /// of a process that ends.
            RegionLeave: Switches fn region_leave(region: *mut Region);

            /// Begins a timing action (9.3). `milliseconds` is a TIME for `At`, and otherwise a
            /// DURATION. Fails with TIMERFAIL for a `Cycle` of duration 0. After `OK`, every way
            /// out of the action must call `timer_end`, innermost timer first.
            TimerStart: Plain fn timer_start(
                timer: *mut Timer, kind: TimerKind, milliseconds: i64,
            ) -> Status;
            /// Ends a timing action. Returns 1 if the `TIMEOUT` that is unwinding belongs to this
            /// timer, so that unwinding stops here, and otherwise 0.
            TimerEnd: Plain fn timer_end(timer: *mut Timer) -> u64;
            /// Starts a `Cycle` timer again after `timer_end` returned 1 for it. It expires one
            /// period after its last deadline, so there is no drift (9.3.3).
            TimerRepeat: Plain fn timer_repeat(timer: *mut Timer);
            /// Sets the caller's supervisions aside, and returns the innermost or null. They run
            /// on but do not interrupt, and a `TIMEOUT` that is unwinding keeps its timer.
            TimersSuspend: Plain fn timers_suspend() -> *mut Timer;
            /// Takes up the supervisions that `timers_suspend` set aside, once later ones have ended.
            TimersResume: Plain fn timers_resume(innermost: *mut Timer);
            /// WAIT (9.4.3), and the end of a CYCLE's action list. Timeoutable: the result is
            /// always `TIMEOUT`. The caller stays active, so it keeps its regions.
            Wait: Switches fn wait(site: u64) -> Status;
            /// EXPIRED (9.4.3): reads the clock, and returns `TIMEOUT` if a supervision of the
            /// caller has expired, and otherwise `OK`.
            Expired: Switches fn expired() -> Status;

            /// The present TIME: ABSTIME with no arguments (9.4.2).
            Now: Plain fn now() -> i64;
            /// ABSTIME (9.4.2). `components` holds the last `count` (1 to 6) of year, month, day,
            /// hour, minute and second. Stores the TIME, or fails with RANGEFAIL.
            Abstime: Plain fn abstime(components: *const i64, count: u64, time: *mut i64) -> Status;
            /// INTTIME (9.4.3): stores all six of year, month, day, hour, minute and second.
            Inttime: Stateless fn inttime(time: i64, components: *mut i64);

            /// Uninitialised, 8-aligned heap storage (6.20.4). Null means ALLOCATEFAIL.
            Allocate: Plain fn allocate(size: u64) -> *mut u8;
            /// Frees what `allocate` returned. Null is ignored.
            Free: Plain fn free(storage: *mut u8);
            /// A mark to hand to `stack_release`.
            StackMark: Plain fn stack_mark() -> *mut u8;
            /// Uninitialised, 16-aligned storage from the far end of the caller's stack, taken by
            /// raising the stack limit. Null means SPACEFAIL. The process needs a `margin`.
            StackAllocate: Plain fn stack_allocate(size: u64) -> *mut u8;
            /// Frees all that `stack_allocate` has returned to this process since the mark.
            StackRelease: Plain fn stack_release(mark: *mut u8);
            /// Whether the fence below the stack of the caller, which is `fenced`, is untouched.
            StackIntact: Plain fn stack_intact() -> u64;

            /// Reads a device register of 1, 2, 4 or 8 bytes at an aligned address, and stores it
            /// extended with zeros. Returns 0, having said why, if the platform has no devices.
            DeviceRead: Plain fn device_read(address: u64, bytes: u64, value: *mut u64) -> u64;
            /// Writes the low bytes of `value` to a register. The result is as for `device_read`.
            DeviceWrite: Plain fn device_write(address: u64, bytes: u64, value: u64) -> u64;
            /// Arms an interrupt line to send the caller, once, a signal that has no values. Fails
            /// with RANGEFAIL if the board has no such line, with SENDFAIL or with SPACEFAIL.
            InterruptSignal: Switches fn interrupt_signal(line: u64, signal: u64) -> Status;
            /// Arms a line to continue a static event once, as soon as a process is delayed on it.
            /// Fails with RANGEFAIL or SPACEFAIL.
            InterruptEvent: Switches fn interrupt_event(line: u64, event: *mut Event) -> Status;
            /// Raises a line, which stays so until it is delivered. Fails with SPACEFAIL.
            InterruptRaise: Switches fn interrupt_raise(line: u64) -> Status;

            /// Copies bytes between ranges that may overlap.
            BytesCopy: Stateless fn bytes_copy(to: *mut u8, from: *const u8, count: u64);
            /// Sets bytes to the low 8 bits of `value`.
            BytesFill: Stateless fn bytes_fill(to: *mut u8, value: u64, count: u64);
            /// -1, 0 or 1, by the first pair of unsigned bytes that differ.
            BytesCompare: Stateless fn bytes_compare(
                left: *const u8, right: *const u8, count: u64,
            ) -> i64;
            /// Copies bits between ranges that may overlap. Bit `n` is bit `n % 8`, counted from
            /// the least significant, of byte `n / 8`. Only bytes that hold the ranges are touched.
            BitsCopy: Stateless fn bits_copy(
                to: *mut u8, to_bit: u64, from: *const u8, from_bit: u64, count: u64,
            );
            /// Sets bits to `value`, which is 0 or 1.
            BitsFill: Stateless fn bits_fill(to: *mut u8, to_bit: u64, value: u64, count: u64);
            /// -1, 0 or 1, by the lowest-numbered pair of bits that differ.
            BitsCompare: Stateless fn bits_compare(
                left: *const u8, left_bit: u64, right: *const u8, right_bit: u64, count: u64,
            ) -> i64;

            /// The sine. Like the routines after it, it gives the same bits on every target, and
            /// NaN or an infinity outside its domain: the checks of 6.20.3 are the caller's.
            Sin: Pure fn sin(radians: f64) -> f64;
            Cos: Pure fn cos(radians: f64) -> f64;
            Tan: Pure fn tan(radians: f64) -> f64;
            Asin: Pure fn asin(x: f64) -> f64;
            Acos: Pure fn acos(x: f64) -> f64;
            Atan: Pure fn atan(x: f64) -> f64;
            Exp: Pure fn exp(x: f64) -> f64;
            Ln: Pure fn ln(x: f64) -> f64;
            Log10: Pure fn log10(x: f64) -> f64;
            Pow: Pure fn pow(base: f64, exponent: f64) -> f64;
        }
    };
}
