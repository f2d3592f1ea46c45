//! The kinds of diagnostic, and their manual.

use chill_source::Code;

const MANUAL: &str = include_str!("../errors.md");

/// The manual's entry for a code such as `E0401`, in Markdown.
pub fn explain(code: &str) -> Option<&'static str> {
    let start = MANUAL.find(&format!("## {}:", code.to_ascii_uppercase()))?;
    let entry = &MANUAL[start..];
    Some(entry.find("\n## ").map_or(entry, |end| &entry[..end]))
}

macro_rules! codes {
    ($($name:ident $id:literal $hint:literal;)*) => {
        $(pub(crate) const $name: Code = Code { id: $id, hint: $hint };)*
        #[cfg(test)]
        const ALL: &[Code] = &[$($name),*];
    };
}

codes! {
    UNKNOWN_NAME "E0201" "define it in this reach, or SEIZE it from the one around the module";
    CLASH "E0202" "rename one of them, or give one a prefix when it is granted or seized";
    WRONG_KIND "E0203" "check what the name is defined as; an inner definition hides an outer one";
    GRANT "E0204" "a modulion grants only what it defines, or what an inner modulion grants to it";
    SEIZE "E0205" "a modulion seizes only what is visible directly around it";
    FORBID "E0206" "only the modulion that defines a NEWMODE structure can hide its fields, and use them";
    CLOSING_NAME "E0207" "repeat the label that opens the construct, or leave the name out";
    CYCLE "E0208" "a mode may refer to itself only through REF, ROW or PROC, and a synonym not at all";
    SET_ELEMENT "E0209" "write the element after the name of its mode, as in `colour.red`";
    FIELD "E0210" "only a structure has fields, and only those that its mode lists";
    MISPLACED "E0211" "move it to a reach that admits it";
    REPEATED "E0212" "remove or rename the second one";
    MODE_BOUNDS "E0301" "change the bound or length in the mode";
    COMPONENT_MODE "E0302" "use a mode of the kind that this place needs";
    VARIANT "E0303" "tags are earlier fixed fields of discrete modes, and each tagged variant has labels";
    PARAMETERIZED "E0304" "only string, array and labelled variant structure modes take parameters";
    LAYOUT "E0305" "a word has 32 bits, counted from the least significant";
    NON_VALUE "E0306" "events, buffers, files, texts and objects that are not ASSIGNABLE have no values: use LOC or REF";
    LIMIT "E0307" "make it smaller, or split it";
    MISMATCH "E0401" "make the modes agree, or convert the value by writing `mode (value)`";
    OPERAND "E0402" "give it a value of the kind that it is defined on";
    NOT_CONSTANT "E0403" "use literals, synonyms and operations on them";
    CONSTANT_FAILS "E0404" "a constant is worked out by the compiler, where it cannot cause an exception";
    OUT_OF_RANGE "E0405" "change the value, or widen the mode";
    STRING_LENGTH "E0406" "strings are neither padded nor cut: match the length, or use a VARYING mode that is long enough";
    NEEDS_MODE "E0407" "write a mode name in front, as in `point [1, 2]`";
    TUPLE "E0408" "give exactly one value for each element or field";
    CONVERSION "E0409" "`mode (x)` converts a value; `mode # (x)` relabels storage of the same size";
    NOT_REFERABLE "E0410" "copy it to a location of its own, and use that";
    READ_ONLY "E0411" "a read-only location gets its value when it is created, and keeps it";
    UNDEFINED "E0412" "the undefined value can be assigned, passed or put in a tuple, but not computed with";
    INITIALIZATION "E0413" "write `:= value` to set it on each entry, or `INIT := constant` to set it once";
    LOCATION_MODE "E0414" "two names for one location need the same mode, bounds included; only READ may be added";
    DEREFERENCE "E0415" "`->` follows a REF or ROW; after a PTR it needs a mode name, as in `p->node`";
    SUBSCRIPT "E0416" "arrays and strings take `(index)`, `(first : last)` or `(first UP size)`";
    SLICE "E0417" "strings start at 0, and `first : last` includes both ends";
    ARGUMENTS "E0501" "give one argument for each parameter";
    RESULT "E0502" "a procedure has a result if, and only if, its heading has RETURNS";
    JUMP "E0503" "EXIT leaves a labelled construct around it, and no jump leaves a procedure or process";
    HANDLER "E0504" "append the handler to a construct around this action";
    CASE_INCOMPLETE "E0505" "add the missing values, or an ELSE part";
    CASE_OVERLAP "E0506" "each value may choose only one alternative";
    CASE_LABEL "E0507" "give one list of labels for each selector, with values that the selector can have";
    ITERATION "E0508" "FOR counts through discrete values, or goes over a powerset, array or string";
    GENERALITY "E0509" "only a procedure outside all blocks and regions, and neither SIMPLE nor INLINE, is a value";
    RECURSION "E0510" "move the recursive part to an ordinary procedure";
    REGIONALITY "E0601" "references do not cross the edge of a region: copy the data through a granted procedure";
    MESSAGE "E0602" "write `SEND signal (values) TO instance` or `SEND buffer (value)`, and receive what was sent";
    PROCESS "E0603" "a process takes IN and LOC parameters, and answers through signals or buffers";
    TIMING "E0604" "put one DELAY, RECEIVE, buffer SEND or WAIT there, or leave out the word DELAY";
    TRANSFER "E0701" "the arguments follow from the mode of the access or text location";
    FORMAT "E0702" "each conversion, such as %C, takes one item; %/ ends the line and %% is a percent sign";
    PIECE "E0801" "a designator names a file, looked for beside the referring file and then in each -I folder";
    QUASI "E0802" "specs and contexts only describe names; initializations and actions belong in the body";
    SPEC_MISMATCH "E0803" "make the spec and the real definition say the same";
    NO_BODY "E0804" "add the piece that defines and grants it, with REMOTE or on the command line";
    MORETA_PARTS "E0901" "a moreta mode has one SPEC and one BODY in the same reach, and they agree";
    MORETA_ATTRIBUTE "E0902" "each attribute and assertion must suit both the procedure and its mode";
    INHERITANCE "E0903" "a mode extends one base and any interfaces, and replaces a public procedure with REIMPLEMENT";
    ABSTRACT "E0904" "use a mode derived from it; a REF or LOC of the abstract mode can stand for any of those";
    COMPONENT "E0905" "outside a moreta mode, only what its SPEC grants can be selected from an object";
    CONSTRUCTOR "E0906" "a constructor or destructor has the name of its mode, and no result";
    EXCLUSIVE "E0907" "other threads reach a region or task location only by calls, and a task's callers do not wait";
    INSTANCE "E1001" "an instance names a template, and gives one SYN, SYNMODE, NEWMODE or PROC for each parameter";
    ACTUAL "E1002" "an actual parameter must have the properties that the formal one promises";
    DIRECTIVE "E1101" "a directive stands just before the label of the procedure or process that it is about";
    REGISTER "E1102" "read and write its components one at a time; POS fields must each lie within a 32-bit word";
    DEVICE_AS_MEMORY "E1103" "assign to it or from it on its own, or pass the address and apply DEVICE to that";
    STAND_IN "E1104" "write `PROC (offset ULONG, bytes INT) RETURNS (ULONG)` for reads, and `PROC (offset ULONG, bytes INT, value ULONG)` for writes";
    INTERRUPT "E1105" "name a signal without values, or an event that is declared in a module or as STATIC";
    FOREIGN "E1106" "the C convention carries numbers, truth values, characters and pointers";
    UNUSED "W0201" "remove it, or GRANT it if it is meant for other modules";
    UNSET "W0401" "assign to it first, or initialize it in its declaration";
    MUST_FAIL "W0402" "change the value, unless the exception is what you want";
    ABSENT_PIECE "W0801" "the piece is needed to run or build the program";
}

#[cfg(test)]
mod tests;
