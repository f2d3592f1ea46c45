use chill_abi::Status;
use chill_abi::io::Access;

use super::text_calls::*;
use crate::tests::rig::Rig;

fn printed(format: &str, operands: &[Operand]) -> String {
    let mut rig = Rig::new();
    assert_eq!(rig.write(Target::console(Access::STDOUT), format, operands), Status::OK);
    rig.kernel.halt(0);
    rig.world.console()
}

fn lines_of(typed: &[u8], count: usize) -> Vec<Result<String, Status>> {
    let (mut rig, stdin) = (Rig::new(), Target::console(Access::STDIN));
    rig.world.typed.borrow_mut().extend(typed);
    (0..count).map(|_| rig.line(stdin)).collect()
}

#[test]
fn io_codes_and_pending_text() {
    assert_eq!(printed("a%/b%?c%!d%-e%+%=f%/g", &[]), "a\nbcd\r\x0Ce\n\x0Cf\ng");
}

#[test]
fn wide_characters_are_utf8() {
    assert_eq!(printed("%C", &[wide("é€😀")]), "é€😀");
}

#[test]
fn narrow_text_is_utf8_or_else_latin1() {
    let mut rig = Rig::new();
    let (stdin, stdout) = (Target::console(Access::STDIN), Target::console(Access::STDOUT));
    let line = chars("1234567").varying();
    rig.world.typed.borrow_mut().extend(b"\xE9 \xC3\xA9 \xB5");
    assert_eq!(rig.read(stdin, "%/%C", &[line]), Status::OK);
    assert_eq!(rig.write(stdout, "%C", &[line.as_value()]), Status::OK);
    rig.kernel.halt(0);
    assert_eq!(rig.world.console(), "é é µ");
}

#[test]
fn a_long_line_is_not_cut_within_a_character() {
    let text = "€😀é".repeat(3000);
    assert_eq!(printed("%C", &[wide(&text)]), text);
}

#[test]
fn a_line_may_be_longer_than_the_text_length() {
    let expected = format!("{:10000}|\n", "ab".repeat(4500));
    assert_eq!(printed("%4500(ab%)%T10000|%/", &[]), expected);
}

#[test]
fn lines_end_in_any_of_the_usual_ways() {
    let expected = ["a", "", "b", "c", "d", ""].map(|line| Ok(line.to_owned()));
    let lines = lines_of(b"\xEF\xBB\xBFa\r\n\r\nb\rc\n\x0Cd", 7);
    assert_eq!(lines[..6], expected);
    assert_eq!(lines[6], Err(Status::READFAIL));
}

#[test]
fn an_overlong_line_fails_and_is_passed() {
    let typed = "x".repeat(5000) + "\nnext\n";
    assert_eq!(lines_of(typed.as_bytes(), 2), [Err(Status::READFAIL), Ok("next".to_owned())]);
}

#[test]
fn utf16_is_read_as_utf8() {
    assert_eq!(lines_of(b"\xFF\xFEa\0\r\0\n\0b\0", 2), [Ok("a".into()), Ok("b".into())]);
}

#[test]
fn each_stream_has_one_direction() {
    let mut rig = Rig::new();
    assert_eq!(rig.write(Target::console(Access::STDIN), "%/", &[]), Status::WRITEFAIL);
    assert_eq!(rig.line(Target::console(Access::STDERR)), Err(Status::READFAIL));
}
