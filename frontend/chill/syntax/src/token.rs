//! Tokens: the special symbols of Appendix II, the reserved words of Appendix III, names and literals.

use crate::ast::LetterCase;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub kind: Kind,
    pub start: u32,
    pub end: u32,
    /// For a literal, the index of its value.
    pub literal: u32,
    /// Recovery guessed here, so the statement around this token is not to be checked.
    pub doubtful: bool,
}

impl Token {
    pub fn new(kind: Kind, start: u32, end: u32) -> Self {
        Self { kind, start, end, literal: 0, doubtful: false }
    }
}

/// Each kind is given with its name in the grammar.
macro_rules! kinds {
    (
        words { $($word:ident $word_text:literal,)* }
        others { $($(#[$doc:meta])* $other:ident $other_text:literal,)* }
    ) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Kind {
            $($word,)*
            $($(#[$doc])* $other,)*
        }

        impl Kind {
            pub(crate) const WORDS: &[Self] = &[$(Self::$word),*];

            /// The reserved word with this upper-case spelling.
            pub(crate) fn reserved(word: &str) -> Option<Self> {
                match word {
                    $($word_text => Some(Self::$word),)*
                    _ => None,
                }
            }

            pub(crate) fn from_terminal(terminal: &str) -> Option<Self> {
                match terminal {
                    $($other_text => Some(Self::$other),)*
                    word => Self::reserved(word),
                }
            }

            pub(crate) fn terminal(self) -> &'static str {
                match self {
                    $(Self::$word => $word_text,)*
                    $(Self::$other => $other_text,)*
                }
            }
        }
    };
}

kinds! {
    words {
        Abstract "ABSTRACT", Access "ACCESS", After "AFTER", All "ALL", And "AND", Andif "ANDIF", Any "ANY",
        AnyAssign "ANY_ASSIGN", AnyDiscrete "ANY_DISCRETE", AnyInt "ANY_INT", AnyReal "ANY_REAL", Array "ARRAY",
        Assert "ASSERT", Assignable "ASSIGNABLE", At "AT", BasedOn "BASED_ON", Begin "BEGIN", Bin "BIN", Body "BODY",
        Bools "BOOLS", Buffer "BUFFER", By "BY", Case "CASE", Cause "CAUSE", Chars "CHARS", Constr "CONSTR",
        Context "CONTEXT", Continue "CONTINUE", Cycle "CYCLE", Dcl "DCL", Delay "DELAY", Destr "DESTR", Do "DO",
        Down "DOWN", Dynamic "DYNAMIC", Else "ELSE", Elsif "ELSIF", End "END", Esac "ESAC", Event "EVENT", Ever "EVER",
        Exceptions "EXCEPTIONS", Exit "EXIT", Fi "FI", Final "FINAL", For "FOR", Forbid "FORBID", General "GENERAL",
        Generic "GENERIC", Goto "GOTO", Grant "GRANT", If "IF", Implements "IMPLEMENTS", In "IN",
        Incomplete "INCOMPLETE", Init "INIT", Inline "INLINE", Inout "INOUT", Interface "INTERFACE",
        Invariant "INVARIANT", Loc "LOC", Mod "MOD", Mode "MODE", Module "MODULE", New "NEW", Newmode "NEWMODE",
        Nonref "NONREF", Nopack "NOPACK", Not "NOT", NotAssignable "NOT_ASSIGNABLE", Od "OD", Of "OF", On "ON", Or "OR",
        Orif "ORIF", Out "OUT", Pack "PACK", Pos "POS", Post "POST", Powerset "POWERSET", Pre "PRE",
        Prefixed "PREFIXED", Priority "PRIORITY", Proc "PROC", Process "PROCESS", Range "RANGE", Read "READ",
        Receive "RECEIVE", Ref "REF", Region "REGION", Reimplement "REIMPLEMENT", Rem "REM", Remote "REMOTE",
        Result "RESULT", Return "RETURN", Returns "RETURNS", Row "ROW", Seize "SEIZE", SelfWord "SELF", Send "SEND",
        Set "SET", Signal "SIGNAL", Simple "SIMPLE", Spec "SPEC", Start "START", Static "STATIC", Step "STEP",
        Stop "STOP", Struct "STRUCT", Syn "SYN", Synmode "SYNMODE", Task "TASK", Text "TEXT", Then "THEN", This "THIS",
        Timeout "TIMEOUT", To "TO", Up "UP", Varying "VARYING", Wchars "WCHARS", While "WHILE", With "WITH",
        Wtext "WTEXT", Xor "XOR",
        // Only older dialects reserve these.
        Addr "ADDR", Based "BASED", Call "CALL", Directly "DIRECTLY", Entry "ENTRY", Pervasive "PERVASIVE",
        Recursive "RECURSIVE",
    }
    others {
        Semicolon ";", Comma ",", Open "(", Close ")", OpenSquare "[", CloseSquare "]", OpenTuple "(:", CloseTuple ":)",
        Colon ":", Dot ".", Assign ":=", Less "<", LessOrEqual "<=", Equal "=", NotEqual "/=", GreaterOrEqual ">=",
        Greater ">", Plus "+", Minus "-", Star "*", Power "**", Slash "/", Concatenate "//", Arrow "->", Sharp "#",
        Bang "!",
        Name "name",
        Number "number",
        /// A character, character string or bit string literal without `^( )`.
        Quoted "quoted",
        /// A literal up to its first `^(`. The tokens of the expressions follow.
        QuotedHead "quoted head",
        /// From the `)` of one control sequence to the `^(` of the next.
        QuotedMiddle "quoted middle",
        /// From the `)` of the last control sequence to the end of the literal.
        QuotedTail "quoted tail",
        /// Text that has been reported. It stands for an expression.
        Bad "bad",
        EndOfFile "end of file",
        /// In no text, and not in the grammar.
        Probe "probe",
        /// The `(` of a case label list, or of an alternative of ON, DELAY CASE or RECEIVE CASE.
        OpenLabel "label (",
        ContextModule "CONTEXT of MODULE REMOTE",
        ContextRemote "CONTEXT of REMOTE",
        SpecSuffix "SPEC after MODULE",
        /// The name or string after REMOTE.
        Designator "designator",
        /// `*` as an element of a set.
        Hole "hole",
        ReceiveValue "RECEIVE of value",
    }
}

impl Kind {
    /// The reserved word that this is in a piece of the given case (2.2).
    pub(crate) fn reserved_in(word: &str, case: LetterCase) -> Option<Self> {
        match case {
            _ if !case.is_used_by(word) => None,
            LetterCase::Upper => Self::reserved(word),
            LetterCase::Lower => Self::reserved(&word.to_ascii_uppercase()),
        }
    }

    pub(crate) fn is_reserved_word(self) -> bool {
        (self as usize) < Self::WORDS.len()
    }

    /// `->` is left out, since it can also start an operand.
    pub(crate) fn ends_operand(self) -> bool {
        use Kind::*;
        matches!(
            self,
            Name | Number | Quoted | QuotedTail | Bad | Close | CloseSquare | CloseTuple | This
        )
    }

    /// Whether this is a reserved word that can start a statement.
    pub(crate) fn starts_statement(self) -> bool {
        use Kind::*;
        matches!(
            self,
            Dcl | Syn
                | Synmode
                | Newmode
                | Signal
                | Grant
                | Seize
                | Module
                | Region
                | Spec
                | Context
        ) || matches!(
            self,
            If | Case | Do | Begin | After | At | Cycle | Delay | Receive | Send | Continue
        ) || matches!(self, Exit | Goto | Return | Result | Assert | Cause | Start | Stop)
    }

    /// Whether a list of statements can end before this.
    pub(crate) fn ends_statements(self) -> bool {
        use Kind::*;
        matches!(self, Fi | Od | Esac | End | Else | Elsif | Timeout | OpenLabel | EndOfFile)
    }

    pub(crate) fn is_dyadic_operator(self) -> bool {
        use Kind::*;
        matches!(
            self,
            Or | Orif
                | Xor
                | And
                | Andif
                | Plus
                | Minus
                | Concatenate
                | Star
                | Slash
                | Mod
                | Rem
                | Power
        ) || matches!(self, Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual | In)
    }
}

impl LetterCase {
    pub(crate) fn is_used_by(self, word: &str) -> bool {
        match self {
            Self::Upper => !word.bytes().any(|byte| byte.is_ascii_lowercase()),
            Self::Lower => !word.bytes().any(|byte| byte.is_ascii_uppercase()),
        }
    }

    pub(crate) fn apply(self, word: &str) -> String {
        match self {
            Self::Upper => word.to_ascii_uppercase(),
            Self::Lower => word.to_ascii_lowercase(),
        }
    }
}
