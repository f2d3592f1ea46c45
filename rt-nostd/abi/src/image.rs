//! The constant tables that describe a compiled program to the kernel.

/// The symbol of the [`Image`] in an object file.
pub const IMAGE_SYMBOL: &str = "chill_image";

/// A whole program.
#[derive(Debug)]
#[repr(C)]
pub struct Image {
    /// The process definitions. The first is the imaginary outermost process (10.8).
    pub processes: Table<ProcessInfo>,
    pub signals: Table<SignalInfo>,
    /// The names of the program's own exceptions; see [`Status::own`](crate::Status::own).
    pub exceptions: Table<Name>,
    pub sites: Table<Site>,
    /// In any order.
    pub call_sites: Table<CallSite>,
    /// The text of every [`Name`]: UTF-8 strings, each ended by a zero byte.
    pub names: Table<u8>,
}

/// An array. `first` may be null if `count` is 0.
#[derive(Debug)]
#[repr(C)]
pub struct Table<T> {
    pub first: *const T,
    pub count: u64,
}

/// The offset of a string in [`Image::names`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct Name(pub u32);

/// A process definition.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct ProcessInfo {
    /// The body. It gets the address of the process's own 16-aligned copy of its arguments, which
    /// lasts as long as the process. The process ends by returning.
    pub entry: unsafe extern "C" fn(arguments: *mut u8),
    pub argument_size: u64,
    /// The most stack that `entry` and its callees use without passing a check of the stack limit,
    /// with return addresses and [`SERVICE_STACK`](crate::SERVICE_STACK).
    pub stack_size: u64,
    /// 0 if the process neither checks the stack limit nor calls `stack_allocate`; it then gets
    /// exactly `stack_size`. Otherwise the most stack that is used, below the stack pointer of a
    /// function that does one of those, before the next check. Such a process also gets the
    /// platform's reserve, and the kernel keeps `margin` bytes free below the limit.
    pub margin: u64,
    /// The reserve of a process that has a margin, or 0 for the platform's.
    pub reserve: u64,
    /// 1 if the process can call foreign code, and so needs a fence below its stack; otherwise 0.
    pub fenced: u64,
    /// A ready process of a higher priority always runs first. The default is 0.
    pub priority: u32,
    /// Not used for the outermost process.
    pub name: Name,
}

/// A signal definition (11.5).
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct SignalInfo {
    /// The size of the signal's values, which the kernel copies as bytes.
    pub payload_size: u64,
    /// The index of the only process definition that may receive it, or [`Self::ANY_RECEIVER`].
    pub receiver: u32,
    pub name: Name,
}

impl SignalInfo {
    pub const ANY_RECEIVER: u32 = u32::MAX;

    /// Whether a process of the definition with this index may receive it.
    pub const fn admits(&self, definition: u32) -> bool {
        self.receiver == Self::ANY_RECEIVER || self.receiver == definition
    }
}

/// A position in the source. Services refer to one by its index in [`Image::sites`].
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Site {
    pub file: Name,
    pub line: u32,
    /// The procedure, process or module whose text holds the position.
    pub procedure: Name,
    /// The site of the call that this position was inlined at, or [`Self::NOT_INLINED`].
    pub inlined_at: u32,
}

impl Site {
    pub const NOT_INLINED: u32 = u32::MAX;
}

/// A call of compiled code by compiled code.
///
/// A backtrace follows frame pointers: each points at the caller's frame pointer, and the word
/// after that is the return address. It stops at the first address that has no entry.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct CallSite {
    pub return_address: *const u8,
    pub site: u64,
}
