//! The three formats of a diagnostic.

use chill_source::{Code, Diagnostic, Format, SourceMap, Span, render};

const CODE: Code = Code { id: "E0001", hint: "rename one" };
const HUMAN: Format = Format::Human { colour: false };

/// An error at the last `x` of the text, related to the first.
fn rendered(text: &str, message: &str, format: Format) -> String {
    let mut sources = SourceMap::default();
    let file = sources.add("a.ch".into(), text.as_bytes()).expect("the text is small");
    let at = |found: Option<usize>| {
        found.map(|at| Span { file, start: at as u32, end: at as u32 + 1 }).expect("an x")
    };
    let mut diagnostic = Diagnostic::error(CODE, at(text.rfind('x')), message);
    diagnostic.label("again").related(at(text.find('x')), "first");
    render(&diagnostic, &sources, format)
}

#[test]
fn human() {
    let expected = "\
error[E0001]: twice
 --> a.ch:2:5
  |
1 | DCL x INT;
  |     - first
2 | DCL x BOOL;
  |     ^ again
  |
  = help: rename one

";
    assert_eq!(rendered("DCL x INT;\nDCL x BOOL;", "twice", HUMAN), expected);
    assert!(rendered("x x", "twice", Format::Human { colour: true }).contains('\x1B'));
}

#[test]
fn short() {
    assert_eq!(
        rendered("x\n x", "two\nlines", Format::Short),
        "a.ch:2:2: error[E0001]: two\\nlines\n"
    );
}

#[test]
fn json() {
    let expected = concat!(
        r#"{"version":1,"severity":"error","code":"E0001","message":"a \"b\"","#,
        r#""file":"a.ch","line":2,"column":2,"end_line":2,"end_column":3,"label":"again","#,
        r#""related":[{"file":"a.ch","line":1,"column":1,"end_line":1,"end_column":2,"label":"first"}],"#,
        r#""hint":"rename one"}"#,
        "\n"
    );
    assert_eq!(rendered("x\n x", "a \"b\"", Format::Json), expected);
}

#[test]
fn a_long_line_is_trimmed() {
    let padding = "é + ".repeat(20_000);
    let text = rendered(&format!("{padding}x{padding}x{padding}"), "twice", HUMAN);
    assert!(
        text.len() < 1500 && text.contains("a.ch:1:160002") && text.contains("- first"),
        "{text}"
    );
}

#[test]
fn control_characters_do_not_reach_the_terminal() {
    let text = rendered("x \x1B[2J \u{9B} \0 \x08\x0C x", "\x1B[2J", HUMAN);
    assert!(
        !text.contains(|character: char| character.is_control() && character != '\n'),
        "{text:?}"
    );
}

#[test]
fn any_span_can_be_shown() {
    for text in ["", "\n", "é\n\n\tb", "\n\n\n\n\n\n\na\n"] {
        let mut sources = SourceMap::default();
        let file = sources.add("a.ch".into(), text.as_bytes()).unwrap();
        for (start, end) in (0..11).flat_map(|start| (0..11).map(move |end| (start, end))) {
            let diagnostic = Diagnostic::warning(CODE, Span { file, start, end }, "odd");
            assert!(render(&diagnostic, &sources, HUMAN).starts_with("warning[E0001]: odd\n"));
        }
    }
}
