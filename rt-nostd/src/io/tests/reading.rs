use super::text_calls::*;

fn scalar<T: Copy>(mode: Operand, text: &str, format: &str) -> Option<T> {
    let location = mode.location();
    reads(text, format, &[location]).then(|| location.contents())
}

fn string(location: Operand, text: &str, format: &str) -> Option<String> {
    reads(text, format, &[location]).then(|| location.string())
}

#[test]
fn integers() {
    for (text, format, expected) in [
        (" \t+0_012x", "%Cx", Some(12)),
        ("-fF", "%H", Some(-255)),
        ("1012", "%B%.2", Some(5)),
        ("  123", "%C4%.3", Some(12)),
        ("12**", "%CLP*4", Some(12)),
        ("0000", "%CP04", Some(0)),
        ("00-7", "%CP04", Some(-7)),
        ("-9223372036854775808", "%C", Some(i64::MIN)),
        ("9223372036854775808", "%C", None),
        ("99999999999999999999999999999999999999999", "%C", None),
        ("12  ", "%C4", None),
        ("12", "%C4", None),
        ("-", "%C", None),
        ("", "%C", None),
    ] {
        assert_eq!(scalar(int(0), text, format), expected, "{text:?} by {format}");
    }
    assert_eq!(scalar(unsigned(0), "18446744073709551615", "%C"), Some(u64::MAX));
    assert_eq!(scalar::<u64>(unsigned(0), "-1", "%C"), None);
    assert_eq!(scalar::<i64>(int(0).within(1, 9), "10", "%C"), None);
}

#[test]
fn floats() {
    for (text, format, expected) in [
        (" -001.50", "%C", Some(-1.5)),
        ("3.x", "%C.x", Some(3.0)),
        ("1.5E3", "%CE0E3", Some(1.5)),
        ("000.25", "%CP06", Some(0.25)),
        ("+1.25E-002", "%F", Some(0.0125)),
        ("0E999999999999999999999", "%F", Some(0.0)),
        ("1E309", "%F", None),
        ("1.5", "%F", None),
        (".5", "%C", None),
    ] {
        assert_eq!(scalar(double(0.0), text, format), expected, "{text:?} by {format}");
    }
}

#[test]
fn floats_are_rounded_once_however_long() {
    let tie = format!("9007199254740993.{}", "0".repeat(2000));
    assert_eq!(scalar(double(0.0), &tie, "%C"), Some(9007199254740992.0));
    assert_eq!(scalar(double(0.0), &(tie + "1"), "%C"), Some(9007199254740994.0));
    assert_eq!(scalar(single(0.0), "16777217.0000000001", "%C"), Some(16777218f32));
}

#[test]
fn set_values_are_whole_names_of_the_mode() {
    assert_eq!(scalar(colour(0), " red_2,", "%C,"), Some(2u8));
    assert_eq!(scalar::<u8>(colour(0), "reddish", "%C"), None);
    assert_eq!(scalar::<u8>(colour(0).within(1, 2), "green", "%C"), None);
}

#[test]
fn a_fixed_string_keeps_the_padding_that_it_needs() {
    let read = |text, format| string(chars("123").location(), text, format);
    assert_eq!(read(" abc", "%C").as_deref(), Some(" ab"));
    assert_eq!(read(" \tabc", "%CP ").as_deref(), Some("abc"));
    assert_eq!(read("    a", "%C5").as_deref(), Some("  a"));
    assert_eq!([read("ab", "%C"), read(" abcd", "%C5"), read("abc", "%C2")], [None, None, None]);
}

#[test]
fn a_varying_string_takes_what_is_available() {
    let read = |text, format| string(chars("123").varying(), text, format);
    assert_eq!(read("abcd", "%Cd").as_deref(), Some("abc"));
    assert_eq!(read("", "%C").as_deref(), Some(""));
    assert_eq!(read("a ", "%CL5").as_deref(), Some("a"));
    assert_eq!(read("abcd", "%C4"), None);
}

#[test]
fn bit_strings() {
    assert_eq!(scalar(bits(0, 4), " 11011", "%C%.1"), Some(0b1011u8));
    assert_eq!(scalar::<u8>(bits(0, 4), "110", "%C"), None);
    let varying = bits(0, 9).varying();
    assert!(reads("012", "%C%.2", &[varying]));
    assert_eq!(varying.contents::<[u32; 2]>(), [2, 0b10]);
}

#[test]
fn a_width_may_be_what_was_just_read() {
    let (count, word) = (int(0).location(), chars("12345678").varying());
    assert!(reads("3:abcdef", "%C:%CV", &[count, count, word]));
    assert_eq!(word.string(), "abc");
    assert!(!reads("3", "%C", &[int(0)]));
}

#[test]
fn editing_stays_within_the_record() {
    assert!(reads("a \tb", "a%X2b%<4a%T4", &[]));
    for format in ["%X", "%T5", "%>5", "%<", "b", "%/"] {
        assert!(!reads("a \tb", format, &[]), "{format}");
    }
}
