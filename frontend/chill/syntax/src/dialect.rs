//! The dialects, as a table of what each has that Z.200 (1999) has not. Clauses from V.1 on are those of its
//! Appendix V.

use crate::codes;
use crate::token::Kind;
use Dialect::{Gnu, Z1984, Z1988, Z1999};
use chill_source::{Diagnostic, Span};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Dialect {
    #[default]
    Z1999,
    Z1988,
    Z1984,
    Gnu,
}

pub trait Feature: Copy {
    fn dialects(self) -> &'static [Dialect];
}

macro_rules! features {
    (
        forms { $($form:ident [$($with_form:ident)*] $what:literal $modern:literal;)* }
        rules { $($(#[$doc:meta])* $rule:ident [$($with_rule:ident)*];)* }
    ) => {
        /// Something that can be seen in the text, and is an error in the other dialects.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Form {
            $($form),*
        }

        /// A difference in what text means, or in the conditions on it.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Rule {
            $($(#[$doc])* $rule),*
        }

        impl Feature for Form {
            fn dialects(self) -> &'static [Dialect] {
                match self { $(Self::$form => &[$($with_form),*]),* }
            }
        }

        impl Feature for Rule {
            fn dialects(self) -> &'static [Dialect] {
                match self { $(Self::$rule => &[$($with_rule),*]),* }
            }
        }

        impl Form {
            /// What it is called, and what to do without it.
            fn wording(self) -> (&'static str, &'static str) {
                match self { $(Self::$form => ($what, $modern)),* }
            }
        }
    };
}

features! {
    forms {
        Free [Z1984] "the FREE directive" "give the name another spelling";
        BinAsInt [Z1984] "BIN without a length" "write `INT`";
        Holes [Z1984] "`*` in a set" "number the elements, as in `SET (a = 1, b = 3)`";
        BareResult [Z1984] "a result without RETURNS" "write `RETURNS (mode)`";
        CharString [Z1984 Gnu] "`CHAR (n)`" "write `CHARS (n)`";
        BitString [Z1984 Gnu] "`BIT (n)`" "write `BOOLS (n)`";
        BareArray [Z1984] "an array mode without ARRAY" "write `ARRAY (index) mode`";
        Levels [Z1984] "a structure with level numbers" "write `STRUCT (field mode, ...)`";
        Based [Z1984 Gnu] "BASED" "define a SYNMODE, and write `pointer->mode` at each use";
        Apostrophes [Z1984 Gnu] "a string between apostrophes" "write it between quotes, as in \"abc\"";
        HexString [Z1984 Gnu] "`C'...'`" "write a control sequence, as in \"^(H'41)\"";
        ReceiveExpression [Z1988 Z1984] "RECEIVE as a value" "write `RECEIVE (buffer IN location);`";
        Addr [Z1984 Gnu] "ADDR" "write `-> location`";
        EqualAssigns [Z1984] "assignment with `=`" "write `:=`";
        ModeAsRange [Z1984 Gnu] "a mode that is not a name, in this place," "define it with SYNMODE, and write its name";
        Call [Z1984 Gnu] "CALL" "write `p (x)` alone";
        StartSet [Z1984 Gnu] "START with SET" "write `instance := START p ()`";
        Entry [Z1984] "ENTRY" "write a procedure for each entry point";
        Register [Z1984] "a register name" "write the mode and its attribute alone";
        Recursive [Z1988 Z1984 Gnu] "RECURSIVE" "leave it out, since every procedure may recurse";
        QuasiCause [Z1984] "CAUSE in a spec" "leave it out";
        ContextEnd [Z1984] "END after a context" "write `CONTEXT ... FOR`";
        RemoteModule [Z1984] "`MODULE REMOTE`" "write `REMOTE` or `SPEC REMOTE` alone";
        Pervasive [Z1984] "PERVASIVE" "write `SEIZE name;` in each module that uses the name";
        SeizeModulion [Z1984] "`SEIZE module ALL`" "list the names, or write `SEIZE ALL`";
        SendToAny [Z1988 Z1984] "a signal without TO" "write `SEND signal TO instance`";
        SendWith [Gnu] "SEND with WITH" "make the value a part of the signal";
        CopyNumber [Gnu] "a copy number (an extra argument of START)" "give one argument for each parameter";
        LengthTarget [Gnu] "assignment to LENGTH" "write `s := s (0 UP n)`";
        MixedSet [Gnu] "a set that numbers only some elements" "number each element, as in `SET (off = 0, on = 4)`";
        SeizeFile [Gnu] "USE_SEIZE_FILE" "write `name: REMOTE \"file.ch\";` before the module";
        Preprocessor [Gnu] "a preprocessor line" "write SYN for a constant, and REMOTE for another file";
        RealModes [Gnu] "this floating point mode" "write `SHORT_FLOAT` or `FLOAT`";
        GnuRoutine [Gnu] "this built-in routine" "define a procedure of this name";
        GnuName [Gnu] "a name that starts with `_`" "start it with a letter";
    }
    rules {
        /// `--` after an operand is two minus signs.
        NoLineComments [Z1984];
        /// `^` stands for itself between apostrophes.
        NoControlSequences [Z1984];
        /// V.31: AND, OR, XOR, NOT, MOD, REM, THIS and BIN are names that a program may define again.
        OperatorNames [Z1984];
        /// A directive also ends before a semicolon.
        DirectiveToSemicolon [Z1984];
        /// A directive also ends with its line, and there are GNU's.
        GnuDirectives [Gnu];
        /// Every name is folded to lower case.
        IgnoredCase [Gnu];
        /// `1E6` and `1.5D3` are floating point literals.
        GnuExponents [Gnu];
        /// V.26: quasi procedures end with END, and quasi statements have the other forms of their edition.
        OldQuasi [Z1988 Z1984 Gnu];
        /// V.8: the word of a POS may be a name that the command line defines.
        MapReferences [Z1984];
        /// V.10: a character or boolean and a string of length one serve for each other.
        ElementStrings [Z1984 Gnu];
        /// V.3: SUCC, PRED and FOR pass over the holes of a set.
        SkippedHoles [Z1984 Gnu];
        /// V.16
        ExplicitCounters [Z1984];
        /// V.18
        RecurseFail [Z1984];
        /// V.20: what is received is also stored in a visible location of the same name.
        ExplicitReceiveNames [Z1984 Gnu];
        /// Such a name goes on denoting the location.
        ReceiveIntoLocations [Gnu];
        /// V.21: the action lists of IF, CASE and DELAY CASE belong to the reach around them.
        OpenActionLists [Z1984];
        /// V.27, V.28: set elements are names of their reach, and go wherever their mode goes.
        WeakVisibility [Z1988 Z1984 Gnu];
        /// `mode (location)` is a location, and `mode (value)` keeps the bits where nothing else applies.
        LocationConversions [Z1988 Z1984 Gnu];
        /// A signal to a process that has ended causes EXTINCT.
        Extinct [Z1984];
        /// Integer modes have GNU's widths and mix freely, and times and references serve as numbers.
        GnuNumbers [Gnu];
        /// A varying string has a 16-bit length.
        ShortLengths [Gnu];
        /// Floating point numbers are written with a fixed number of digits.
        FixedDigits [Gnu];
        /// A location that is never used has no storage.
        IdleLocations [Gnu];
        /// A priority need not be constant.
        ComputedPriorities [Gnu];
        /// A region has a lock, and is otherwise a module.
        NoRegionality [Gnu];
        /// Conditions that GNU CHILL does not enforce, and further arguments that its built-in routines take.
        GnuLeniency [Gnu];
    }
}

impl Dialect {
    pub const ALL: [Self; 4] = [Z1999, Z1988, Z1984, Gnu];

    pub fn name(self) -> &'static str {
        match self {
            Z1999 => "1999",
            Z1988 => "1988",
            Z1984 => "1984",
            Gnu => "gnu",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|dialect| dialect.name().eq_ignore_ascii_case(name))
    }

    pub fn has(self, feature: impl Feature) -> bool {
        feature.dialects().contains(&self)
    }

    /// Whether a word that some dialect reserves is reserved in this one.
    pub(crate) fn reserves(self, word: Kind) -> bool {
        use Kind::*;
        let dialects: &[Self] = match word {
            Abstract | Any | AnyAssign | AnyDiscrete | AnyInt | AnyReal | Assignable | BasedOn
            | Constr | Destr | Final | Generic | Implements | Incomplete | Interface
            | Invariant | Mode | New | NotAssignable | Post | Pre | Reimplement | SelfWord
            | Task | Wchars | Wtext => &[Z1999],
            After | And | Andif | At | Bin | Body | Bools | Chars | Cycle | Mod | Not | Or
            | Orif | Rem | Text | This | Timeout | Varying | Xor => &[Z1999, Z1988, Gnu],
            Addr | Directly | Entry | Pervasive => &[Z1984],
            Based | Call => &[Z1984, Gnu],
            Recursive => &[Z1988, Z1984, Gnu],
            _ => return true,
        };
        dialects.contains(&self)
    }
}

impl Form {
    /// For its use in a dialect that lacks it.
    pub fn error(self, span: Span) -> Diagnostic {
        let (what, modern) = self.wording();
        let options: Vec<_> =
            self.dialects().iter().map(|each| format!("`--dialect {}`", each.name())).collect();
        let message = format!("{what} needs {}; otherwise {modern}", options.join(" or "));
        let mut error = Diagnostic::error(codes::OLD_FORM, span, message);
        let first = self.dialects()[0].name();
        error.hint(format!(
            "to change the dialect of this piece alone, start it with `<> DIALECT ({first}) <>`"
        ));
        error
    }
}
