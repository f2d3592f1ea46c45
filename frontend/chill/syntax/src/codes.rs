//! The kinds of lexical and syntax error. Their manual is `errors.md` in the checker.

use chill_source::Code;

macro_rules! codes {
    ($($name:ident $id:literal $hint:literal;)*) => {
        $(pub const $name: Code = Code { id: $id, hint: $hint };)*
        pub const ALL: &[Code] = &[$($name),*];
    };
}

codes! {
    STRAY_CHARACTER "E0101" "remove it, or put it in a string or a comment";
    UNTERMINATED "E0102" "a literal ends on the line where it starts; join longer text with `//`";
    NUMBER "E0103" "numbers are written like 255, H'FF, O'377, B'1010 and 2.5E3, and bit strings like B'1010'";
    NUMBER_RANGE "E0104" "an integer literal has at most 64 bits, and a floating point literal must fit binary64";
    CHARACTERS "E0105" "apostrophes hold one character, as in 'a', and quotes hold a string, as in \"abc\"";
    LETTER_CASE "E0106" "the reserved words of a file are all in upper case or all in lower case; only `--dialect gnu` ignores case";
    RESERVED_WORD "E0107" "choose another name";
    UNEXPECTED "E0108" "the mistake is here or just before";
    SEMICOLON "E0109" "every statement ends with `;`, also the last one before END, FI, OD, ESAC or ELSE";
    UNCLOSED "E0110" "IF ends with FI, DO with OD, CASE with ESAC, and the others with END";
    UNOPENED "E0111" "remove it, or look above for a construct that is closed too early";
    FOREIGN "E0112" "CHILL spells this differently";
    MISPLACED "E0113" "remove it";
    LIMIT "E0115" "split it up, and give the parts names";
    DIRECTIVE_FORM "E0116" "write `<> NAME (argument, ...) <>`, where an argument is a number, a string or a name";
    OLD_FORM "E0117" "choose the dialect that has it, or write the modern form";
    PREPROCESSOR "E0118" "the lines are #include, #define, #undef, #if, #ifdef, #ifndef, #elif, #else, #endif and #error";
    DIRECTIVE "W0101" "check its spelling; to compare for inequality, write `/=`";
}
