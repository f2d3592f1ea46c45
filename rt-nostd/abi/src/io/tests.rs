extern crate std;

use std::string::{String, ToString};
use std::vec::Vec;

use super::ItemKind::{Boolean, CharacterString, Float, Integer};
use super::*;

fn units(format: &str) -> Vec<u16> {
    format.encode_utf16().collect()
}

fn clauses(format: &str) -> Vec<Clause> {
    Format::parse(&units(format)[..]).unwrap().clauses().collect()
}

fn fault(format: &str, items: &[ItemKind]) -> Option<(usize, Option<usize>, Problem)> {
    let error = check_format(&units(format), Direction::Write, items).err()?;
    Some((error.offset, error.item, error.problem))
}

#[test]
fn a_conversion_has_qualifiers_and_three_widths() {
    let conversion = Conversion {
        code: Code::Scientific,
        left: true,
        evidence: true,
        padding: Some(b'%'.into()),
        fraction: Some(3),
        exponent: Some(2),
    };
    let step = Step::Convert(conversion, Width::Constant(12));
    assert_eq!(clauses("%4FEP%L12.3:2"), [Clause { repeat: 4, step }]);
}

#[test]
fn text_starts_where_a_clause_cannot_go_on() {
    for (format, start, length) in
        [("%C. ", 2, 2), ("%C%.5", 4, 1), ("%C:00", 2, 3), ("%H.0", 2, 2)]
    {
        assert_eq!(clauses(format)[1].step, Step::Text { start, length }, "{format}");
    }
}

#[test]
fn stored_clauses_read_back() {
    for clause in clauses("a%%%2B%OL%HE4%CP*V%F9.0:1%X%>2%<V%T%3(%/%+%-%?%!%=%)") {
        let stored = StoredClause::new(clause);
        assert_eq!(stored.clause(), clause);
        assert_eq!(stored.bytes().count(), size_of::<StoredClause>());
    }
}

#[test]
fn syntax_errors_point_at_their_clause() {
    for (format, offset, problem) in [
        ("100%", 3, Problem::Unfinished),
        ("a%d", 1, Problem::UnknownCode(b'd'.into())),
        ("%CP", 0, Problem::NoPadding),
        ("%X%CLEL", 2, Problem::RepeatedQualifier('L')),
        ("%C1.65536", 0, Problem::TooManyDigits),
        ("%(%)%)", 4, Problem::Unopened),
        ("a%(%(%)", 1, Problem::Unclosed),
        (&"%(".repeat(33), 64, Problem::TooDeep),
    ] {
        assert_eq!(fault(format, &[]), Some((offset, None, problem)), "{format}");
    }
}

#[test]
fn items_must_suit_their_clauses() {
    assert_eq!(fault("%2(%CV%)%XV", &[Integer, Float, Integer, Boolean, Integer]), None);
    assert_eq!(fault("%0C%0(%(%C%)%C%)", &[]), None);
    assert_eq!(fault("%C", &[Integer, Float]), Some((2, Some(1), Problem::ItemLeftOver)));
    assert_eq!(fault("%TV", &[Float]), Some((0, Some(0), Problem::Width(Float))));
    assert_eq!(fault("%C4.1", &[Integer]), Some((0, Some(0), Problem::NotFloat(Integer))));
    assert_eq!(fault("%C4:1", &[Float]), Some((0, Some(0), Problem::ExponentWithoutF)));
    let wrong = Problem::WrongCode(Code::Hexadecimal, Boolean);
    assert_eq!(fault("%2H", &[Integer, Boolean]), Some((0, Some(1), wrong)));
}

#[test]
fn huge_repetition_factors_are_not_counted_out() {
    let missing = Problem::ItemMissing(Direction::Write);
    assert_eq!(fault("%99999999999(%4000000000(%X%/%)%)", &[]), None);
    assert_eq!(fault("%99999999999(%C%)", &[Integer; 3]), Some((13, None, missing)));
}

#[test]
fn strings_take_no_io_clause_and_values_cannot_be_read() {
    let operands = Operands { text_location: false, assignable: &|index| index == 1 };
    let check = |format, items| check_call(&units(format), Direction::Read, items, operands);
    assert_eq!(check("%CV", &[Integer, Float]), Ok(()));
    assert_eq!(check("%C", &[Integer]).unwrap_err().problem, Problem::NotAssignable);
    assert_eq!(check("%/", &[]).unwrap_err().problem, Problem::ControlOnString);
}

#[test]
fn messages_say_what_to_write() {
    let message = |format, items| -> String {
        check_format(&units(format), Direction::Write, items).unwrap_err().to_string()
    };
    assert_eq!(message("%c", &[]), "`c` is not a control code; control codes are upper case");
    assert_eq!(
        message("%B", &[CharacterString]),
        "`%B` converts an integer, but this is a character string; use `%C`"
    );
}
