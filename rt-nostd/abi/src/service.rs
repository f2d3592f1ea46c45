//! What a compiler knows of each service: its symbol, signature and effect.

use crate::io::Converter;
use crate::{
    Buffer, Choice, Event, Instance, Region, Reply, Status, SwitchState, Timer, TimerKind,
};

/// The most bytes of its caller's stack that a service uses, return address included.
///
/// Services run on the system stack. The kernel adds room for a waiting process's registers to
/// every stack by itself.
pub const SERVICE_STACK: u64 = 16;

/// The machine type of an argument or result, passed by the target's C convention.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    /// 64 bits. A truth value is 0 or 1.
    Int,
    Ptr,
    F64,
}

/// What an optimiser must assume of a call.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Effect {
    /// The result depends on the arguments alone, and no memory is touched.
    Pure,
    /// Touches only the memory that the arguments point at, and keeps no pointer.
    Stateless,
    /// May touch, and keep pointers to, any memory that a service was ever shown.
    /// No other process runs.
    Plain,
    /// Other processes may run, so any global or escaped memory may change.
    Switches,
    /// Never returns.
    Ends,
}

/// A Rust type that may appear in the signature of a service.
pub trait Word {
    const TYPE: Type;
}

macro_rules! words {
    ($machine:ident: $($rust:ty),*) => {
        $(impl Word for $rust {
            const TYPE: Type = Type::$machine;
        })*
    };
}

words!(Int: u64, i64, Status, Instance, TimerKind);
words!(F64: f64);

impl<T> Word for *const T {
    const TYPE: Type = Type::Ptr;
}

impl<T> Word for *mut T {
    const TYPE: Type = Type::Ptr;
}

macro_rules! declare_services {
    (@result) => { None };
    (@result $result:ty) => { Some(<$result as Word>::TYPE) };
    ($(
        $(#[$doc:meta])*
        $variant:ident: $effect:ident fn $name:ident($($parameter:ident: $type:ty),* $(,)?)
            $(-> $result:ty)?;
    )*) => {
        /// A function of the runtime that compiled code may call.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Service {
            $(
                #[doc = concat!("`", stringify!($name($($parameter: $type),*) $(-> $result)?), "`")]
                #[doc = ""]
                $(#[$doc])*
                $variant,
            )*
        }

        impl Service {
            /// Every service, such that `ALL[service as usize] == service`.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name in the table of services.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => stringify!($name),)*
                }
            }

            /// The name for the linker.
            pub const fn symbol(self) -> &'static str {
                match self {
                    $(Self::$variant => concat!("chill_", stringify!($name)),)*
                }
            }

            pub const fn parameters(self) -> &'static [Type] {
                match self {
                    $(Self::$variant => &[$(<$type as Word>::TYPE),*],)*
                }
            }

            pub const fn result(self) -> Option<Type> {
                match self {
                    $(Self::$variant => declare_services!(@result $($result)?),)*
                }
            }

            pub const fn effect(self) -> Effect {
                match self {
                    $(Self::$variant => Effect::$effect,)*
                }
            }
        }

        // An argument on the stack would be left behind by the move to the system stack.
        const _: () = {
            $(assert!(Service::$variant.parameters().len() <= 6);)*
        };
    };
}

crate::with_services!(declare_services);

/// A 64-bit word of the runtime that compiled code uses directly.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum DataSymbol {
    /// An address, which compiled code only reads. A call that may recurse goes ahead only while
    /// the stack pointer is above it. A process sees it change only in `stack_allocate` and
    /// `stack_release`.
    StackLimit,
    /// A signed count of work. A safepoint subtracts 1, and calls `yield_now` if that leaves 0 or
    /// less. Any service that switches may change it.
    Budget,
    /// 0, or `i64::MAX` from the moment of an interrupt until a service that switches. In a program
    /// that arms a line, a safepoint compares the budget with this instead of with 0.
    Interrupted,
    /// Never read or written: its address goes in an [`Item`](crate::io::Item).
    Converter(Converter),
}

impl DataSymbol {
    pub const ALL: &[Self] = &[
        Self::StackLimit,
        Self::Budget,
        Self::Interrupted,
        Self::Converter(Converter::WriteInteger),
        Self::Converter(Converter::WriteFloat),
        Self::Converter(Converter::WriteLiteral),
        Self::Converter(Converter::WriteCharacters),
        Self::Converter(Converter::WriteBits),
        Self::Converter(Converter::ReadInteger),
        Self::Converter(Converter::ReadFloat),
        Self::Converter(Converter::ReadLiteral),
        Self::Converter(Converter::ReadCharacters),
        Self::Converter(Converter::ReadBits),
    ];

    /// The name for the linker.
    pub const fn symbol(self) -> &'static str {
        match self {
            Self::StackLimit => "chill_stack_limit",
            Self::Budget => "chill_budget",
            Self::Interrupted => "chill_interrupted",
            Self::Converter(converter) => converter.symbol(),
        }
    }
}
