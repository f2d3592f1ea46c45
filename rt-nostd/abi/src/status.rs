//! How a service, a procedure and a whole program say how they ended.

/// The exit status after an exception that has no handler.
pub const EXIT_UNHANDLED: u8 = 70;
/// The exit status when processes remain and nothing can wake them.
pub const EXIT_DEADLOCK: u8 = 71;
/// The exit status when a run outlasts its time limit.
pub const EXIT_TIMEOUT: u8 = 124;

/// Success, an exception, or one of the two other reasons to unwind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Status(pub u64);

macro_rules! predefined_exceptions {
    ($($name:ident = $code:literal,)*) => {
        impl Status {
            $(pub const $name: Self = Self($code);)*

            /// The exceptions of Z.200 III.3, with their names in upper case.
            pub const PREDEFINED: &[(Self, &str)] = &[$((Self::$name, stringify!($name))),*];
        }

        /// One string takes a third of the space of a table in firmware.
        const NAMES: &str = concat!($(stringify!($name), " "),*);
    };
}

predefined_exceptions! {
    ALLOCATEFAIL = 1,
    ASSERTFAIL = 2,
    ASSOCIATEFAIL = 3,
    CONNECTFAIL = 4,
    CREATEFAIL = 5,
    DELAYFAIL = 6,
    DELETEFAIL = 7,
    EMPTY = 8,
    INVFAIL = 9,
    MODIFYFAIL = 10,
    NOTASSOCIATED = 11,
    NOTCONNECTED = 12,
    OVERFLOW = 13,
    POSTFAIL = 14,
    PREFAIL = 15,
    RANGEFAIL = 16,
    READFAIL = 17,
    SENDFAIL = 18,
    SPACEFAIL = 19,
    TAGFAIL = 20,
    TEXTFAIL = 21,
    THIS_FAIL = 22,
    TIMERFAIL = 23,
    UNDERFLOW = 24,
    WRITEFAIL = 25,
}

impl Status {
    pub const OK: Self = Self(0);
    /// A time interrupt is unwinding to the timing action that it belongs to (9.3).
    pub const TIMEOUT: Self = Self(26);
    /// The process is unwinding in order to end (6.14).
    pub const STOP: Self = Self(27);
    /// The code of the first exception that a program names itself.
    pub const FIRST_OWN: Self = Self(28);

    /// The exception whose name is entry `index` of [`Image::exceptions`](crate::Image).
    pub const fn own(index: u32) -> Self {
        Self(Self::FIRST_OWN.0 + index as u64)
    }

    /// The predefined exception of this name, in either letter case.
    pub fn predefined(name: &str) -> Option<Self> {
        let entry = Self::PREDEFINED.iter().find(|(_, known)| known.eq_ignore_ascii_case(name));
        entry.map(|&(status, _)| status)
    }

    /// The upper-case ASCII name of a predefined exception.
    pub fn predefined_name(self) -> Option<&'static [u8]> {
        let index = usize::try_from(self.0.checked_sub(1)?).ok()?;
        NAMES.as_bytes().split(|&byte| byte == b' ').nth(index).filter(|name| !name.is_empty())
    }
}

#[cfg(test)]
mod tests {
    use super::Status;

    #[test]
    fn names_and_codes_agree() {
        for &(status, name) in Status::PREDEFINED {
            assert_eq!(status.predefined_name(), Some(name.as_bytes()));
            assert_eq!(Status::predefined(name), Some(status));
        }
        for other in [Status::OK, Status::TIMEOUT, Status::STOP, Status::own(0)] {
            assert_eq!(other.predefined_name(), None);
        }
    }
}
