//! Compiler directives (2.6).

use chill_source::Span;
use ustr::Ustr;

/// `NAME`, `NAME argument` or `NAME (argument, ...)`. Commas part the directives of one clause.
#[derive(Clone, Debug)]
pub struct Directive {
    pub kind: DirectiveKind,
    pub arguments: Vec<(DirectiveArgument, Span)>,
    pub span: Span,
    /// Where the first token after its clause starts, or else the length of the piece.
    pub precedes: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DirectiveArgument {
    Integer(u64),
    Text(Ustr),
    Name(Ustr),
}

macro_rules! kinds {
    ($($kind:ident $name:literal;)*) => {
        /// The directives that the compiler knows. Any other gets a warning, and is not in the tree.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum DirectiveKind {
            $($kind),*
        }

        impl DirectiveKind {
            const ALL: &[Self] = &[$(Self::$kind),*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$kind => $name),*
                }
            }
        }
    };
}

kinds! {
    Export "EXPORT";
    External "EXTERNAL";
    Priority "PRIORITY";
    Stack "STACK";
    Dialect "DIALECT";
    Free "FREE";
    AllStaticOff "ALL_STATIC_OFF";
    AllStaticOn "ALL_STATIC_ON";
    BufferPriority "SEND_BUFFER_DEFAULT_PRIORITY";
    EmptyOff "EMPTY_OFF";
    EmptyOn "EMPTY_ON";
    ProcessType "PROCESS_TYPE";
    RangeOff "RANGE_OFF";
    RangeOn "RANGE_ON";
    RestrictedSeizeFile "USE_SEIZE_FILE_RESTRICTED";
    SeizeFile "USE_SEIZE_FILE";
    SignalCode "SIGNAL_CODE";
    SignalPriority "SEND_SIGNAL_DEFAULT_PRIORITY";
    StandIn "STAND_IN";
}

impl DirectiveKind {
    pub(crate) fn named(word: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|kind| kind.name().eq_ignore_ascii_case(word))
    }
}
