//! The ways into the kernel: [`run`], and a stub for each service.
//!
//! A stub moves to the system stack and calls the Rust function of its service. The stub of a
//! service that may switch also saves the caller's registers on the caller's stack, and afterwards
//! restores those of whichever process the scheduler has chosen.

use core::ptr;
use core::sync::atomic::Ordering::{Relaxed, SeqCst};
use core::sync::atomic::{AtomicI64, AtomicPtr, AtomicUsize, compiler_fence};

use chill_abi::{
    Buffer, Choice, DataSymbol, Event, Image, Instance, Region, Reply, Service, Status,
    SwitchState, Timer, TimerKind,
};

use crate::arch::{self, Resume, STACKS};
use crate::direction::{Direction, Director};
use crate::kernel::{Flush, Kernel, SharedWords};
use crate::platform::Platform;
use crate::program::Program;

#[unsafe(export_name = "chill_stack_limit")]
static STACK_LIMIT: AtomicUsize = AtomicUsize::new(0);
#[unsafe(export_name = "chill_budget")]
static BUDGET: AtomicI64 = AtomicI64::new(0);

/// The kernel in the frame of `run`. Null outside a run, and while a service has it.
static KERNEL: AtomicPtr<Kernel<'static>> = AtomicPtr::new(ptr::null_mut());

/// Runs a program to its end, and returns its exit status.
///
/// The caller's stack becomes the system stack, on which services and the platform run.
///
/// # Safety
///
/// `image` must describe code that keeps to the interface in [`chill_abi`]. Only one run may be in
/// progress at a time.
pub unsafe fn run(image: &Image, platform: &mut dyn Platform) -> u8 {
    // SAFETY: the two functions require the same.
    unsafe { run_with(image, platform, Direction::default()) }
}

/// [`run`], under a director.
///
/// # Safety
///
/// As for [`run`].
pub unsafe fn run_directed(
    image: &Image,
    platform: &mut dyn Platform,
    director: &mut dyn Director,
) -> u8 {
    // SAFETY: the two functions require the same.
    unsafe { run_with(image, platform, Direction::new(director)) }
}

#[inline(always)]
unsafe fn run_with<'a>(
    image: &'a Image,
    platform: &'a mut dyn Platform,
    direction: Direction<'a>,
) -> u8 {
    extern "C" fn boot() -> Resume {
        with_kernel(|kernel| {
            kernel.boot();
            resume(kernel)
        })
    }

    let shared = SharedWords { stack_limit: &STACK_LIMIT, budget: &BUDGET };
    // SAFETY: the caller vouches for the image.
    let mut kernel = Kernel::new(unsafe { Program::new(image) }, platform, shared);
    kernel.direction = direction;
    KERNEL.store((&raw mut kernel).cast(), Relaxed);
    // SAFETY: `boot` returns a frame to resume, and no other run is using the system stack.
    let status = unsafe { arch::launch(boot) };
    KERNEL.store(ptr::null_mut(), Relaxed);
    status as u8
}

/// Writes out the pending text of a run that is about to be killed.
///
/// Returns false, having done nothing, if a service is in progress or nothing is running.
///
/// # Safety
///
/// Call it only from a signal or interrupt handler on the thread of [`run`], with a stack of its
/// own. After `true`, the handler must not return.
pub unsafe fn abandon() -> bool {
    let between_services = !KERNEL.load(Relaxed).is_null();
    if between_services {
        with_kernel(|kernel| kernel.flush(Flush::Exit));
    }
    between_services
}

/// Reports which process was running, and the calls that led to the function of `frame`.
///
/// # Safety
///
/// [`abandon`] must have returned true. `frame` is read as the frame pointer of what was running.
pub unsafe fn report_place(frame: *const u8) {
    // SAFETY: the caller vouches for the frame.
    with_kernel(|kernel| unsafe { kernel.report_place(frame) });
}

/// The address of a word that compiled code shares with the kernel.
pub fn data_address(symbol: DataSymbol) -> *const u8 {
    match symbol {
        DataSymbol::StackLimit => STACK_LIMIT.as_ptr().cast(),
        DataSymbol::Budget => BUDGET.as_ptr().cast(),
        DataSymbol::Interrupted => crate::INTERRUPTED.as_ptr().cast(),
        DataSymbol::Converter(converter) => crate::io::converter_address(converter),
    }
}

/// Where a process goes when its body returns.
pub(crate) extern "C" fn process_returned() -> Resume {
    with_kernel(|kernel| {
        kernel.end_process();
        resume(kernel)
    })
}

#[inline(always)]
fn with_kernel<R>(action: impl FnOnce(&mut Kernel) -> R) -> R {
    let kernel = KERNEL.load(Relaxed);
    KERNEL.store(ptr::null_mut(), Relaxed);
    compiler_fence(SeqCst);
    // SAFETY: this is reached only during a run, from outside any service, so the kernel is alive
    // and not borrowed. The null pointer keeps `abandon` out meanwhile.
    let result = action(unsafe { &mut *kernel });
    compiler_fence(SeqCst);
    KERNEL.store(kernel, Relaxed);
    result
}

#[inline(always)]
fn plain<R>(service: impl FnOnce(&mut Kernel) -> R) -> R {
    with_kernel(|kernel| {
        kernel.current.stack.leave_at(STACKS.caller.load(Relaxed));
        service(kernel)
    })
}

#[inline(always)]
fn switching<R: Outcome>(service: impl FnOnce(&mut Kernel) -> R) -> Resume {
    plain(|kernel| {
        let result = service(kernel).into_word();
        kernel.current.result.set(result);
        resume(kernel)
    })
}

fn resume(kernel: &mut Kernel) -> Resume {
    match kernel.dispatch() {
        Some(process) => {
            Resume { result: process.result.get(), frame: process.stack.pointer.get() }
        }
        None => {
            let result = kernel.exit_status.unwrap_or_default().into();
            Resume { result, frame: STACKS.system.load(Relaxed) }
        }
    }
}

/// The result of a service that may switch, which is kept until its caller resumes.
trait Outcome {
    fn into_word(self) -> u64;
}

impl Outcome for () {
    fn into_word(self) -> u64 {
        0
    }
}

impl Outcome for Status {
    fn into_word(self) -> u64 {
        self.0
    }
}

impl Outcome for Instance {
    fn into_word(self) -> u64 {
        self.0
    }
}

struct Stubs;

/// Defines the stub `$name` and the function that it calls.
macro_rules! stub {
    (Pure $($row:tt)*) => { stub!(Stateless $($row)*); };
    (Ends $($row:tt)*) => { stub!(Switches $($row)*); };
    (Stateless $name:ident($($parameter:ident: $type:ty),*) $(-> $result:ty)?) => {
        stub!(@define $name($($parameter: $type),*) $(-> $result)?, visit,
            crate::routines::$name($($parameter),*));
    };
    (Plain $name:ident($($parameter:ident: $type:ty),*) $(-> $result:ty)?) => {
        stub!(@define $name($($parameter: $type),*) $(-> $result)?, visit,
            plain(|kernel| kernel.$name($($parameter),*)));
    };
    (Switches $name:ident($($parameter:ident: $type:ty),*) $(-> $result:ty)?) => {
        stub!(@define $name($($parameter: $type),*) -> Resume, switch,
            switching(|kernel| kernel.$name($($parameter),*)));
    };
    (@define $name:ident($($parameter:ident: $type:ty),*) $(-> $result:ty)?, $route:ident,
        $call:expr
    ) => {
        const _: () = {
            impl Stubs {
                #[unsafe(naked)]
                #[unsafe(export_name = concat!("chill_", stringify!($name)))]
                unsafe extern "C" fn $name() {
                    arch::enter!(arch::$route, body)
                }
            }

            #[allow(unused_unsafe, reason = "some services take no pointer")]
            unsafe extern "C" fn body($($parameter: $type),*) $(-> $result)? {
                // SAFETY: the caller of `run` vouches that compiled code passes what the table of
                // services asks for, which is all that any service requires.
                unsafe { $call }
            }
        };
    };
}

macro_rules! stubs {
    ($(
        $(#[$doc:meta])*
        $variant:ident: $effect:ident fn $name:ident($($parameter:ident: $type:ty),* $(,)?)
            $(-> $result:ty)?;
    )*) => {
        $(stub!($effect $name($($parameter: $type),*) $(-> $result)?);)*

        /// The address of a service's stub, for code that is not linked with the runtime.
        pub fn service_address(service: Service) -> *const u8 {
            match service {
                $(Service::$variant => Stubs::$name as *const u8,)*
            }
        }
    };
}

chill_abi::with_services!(stubs);
