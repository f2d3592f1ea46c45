use super::text_calls::*;

#[track_caller]
fn check(format: &str, operands: &[Operand], expected: &str) {
    assert_eq!(written(format, operands).as_deref(), Some(expected), "{format}");
}

#[test]
fn integers_in_every_base() {
    check("%C %B %O %H", &[int(0), int(-5), int(64), int(0xBEEF)], "0 -101 100 BEEF");
    check(
        "%C %C",
        &[int(i64::MIN), unsigned(u64::MAX)],
        "-9223372036854775808 18446744073709551615",
    );
    check("%B3%BL3", &[int(i64::MIN); 2], "000-10");
}

#[test]
fn fields_are_justified_padded_and_truncated() {
    check("%C5|%CL5|%CP05|%CLP.5", &[int(-42); 4], "  -42|-42  |00-42|-42..");
    check("%C2|%CL2|%CE2|%CE4|%CE", &[int(-123); 5], "23|-1|**|-123|-123");
    check("%CV|%CV", &[int(3), chars("ab"), int(0), chars("ab")], " ab|ab");
}

#[test]
fn floats_have_the_fewest_digits_that_read_back() {
    check("%C %C %C %C", &[double(0.1), single(0.1), double(-2.0), double(-0.0)], "0.1 0.1 -2 0");
    check(
        "%C %C",
        &[double(0.1 + 0.2), double(1e21)],
        "0.30000000000000004 1000000000000000000000",
    );
    check("%F %F:1 %F", &[double(1250.0), double(5e-324), double(0.0)], "1.25E003 5E-324 0E000");
}

#[test]
fn floats_round_correctly_to_a_fractional_width() {
    check("%C.2 %C.0 %C.0 %C.3", &[1.005, 2.5, 3.5, 1.5].map(double), "1.00 2 4 1.500");
    check("%F.1:2 %F12.2", &[double(9.96), double(-0.001234)], "1.0E01   -1.23E-003");
    check("%C4.65535 %CL5.1075", &[double(0.1), double(f64::MAX)], "0000 17976");
}

#[test]
fn names_and_strings() {
    check("%C %C7 %C", &[colour(1), colour(5), bits(0b1101, 6)], "red   green 101100");
    check("%C3 %CL3 %C", &[bits(0b1101, 6), bits(0b1101, 6), wide("ok")], "100 101 ok");
}

#[test]
fn editing_moves_over_what_is_there() {
    check("abcdef%<4X%>%X%T8|%T", &[], "abXd f  |");
    check("%3(a%2(b%)%)%0(c%)100%%", &[], "abbabbabb100%");
    check("%4000000000(%4000000000(ab%<2%)%)", &[], "ab");
    check("%T60%<%C", &[int(7)], &format!("{:>60}", 7));
}

#[test]
fn textfail() {
    let cases: [(&str, &[Operand]); 13] = [
        ("%T61", &[]),
        ("%<", &[]),
        ("%61X", &[]),
        ("%T59ab", &[]),
        ("%/", &[]),
        ("%Q", &[]),
        ("%C", &[]),
        ("", &[int(1)]),
        ("%CV", &[int(-1), int(1)]),
        ("%H", &[double(1.0)]),
        ("%C", &[double(f64::NAN)]),
        ("%C", &[colour(3)]),
        ("%C", &[wide("\u{20AC}")]),
    ];
    for (format, operands) in cases {
        assert_eq!(written(format, operands), None, "{format}");
    }
}
