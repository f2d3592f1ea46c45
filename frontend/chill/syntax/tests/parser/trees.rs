//! What correct text means.

use crate::{SAMPLE, accepted, parse, shape};
use chill_syntax::ast::*;

pub fn only_statement(text: &str) -> StatementKind {
    let mut statements = accepted(text).statements;
    assert_eq!(statements.len(), 1, "{text}");
    statements.remove(0).kind
}

pub fn action(text: &str) -> Action {
    let StatementKind::Action(statement) = only_statement(text) else {
        panic!("not an action: {text}")
    };
    statement.action
}

pub fn modulion(text: &str) -> Modulion {
    let StatementKind::Modulion(modulion) = only_statement(text) else {
        panic!("not a modulion: {text}")
    };
    *modulion
}

pub fn assert_values(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        let Action::Result(value) = action(&format!("RESULT {text};")) else {
            panic!("not a value: {text}")
        };
        assert_eq!(shape::expression(&value), *expected, "{text}");
    }
}

fn assert_modes(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        let StatementKind::Declarations(all) = only_statement(&format!("DCL x {text};")) else {
            panic!("{text}")
        };
        assert_eq!(shape::mode(&all[0].mode), *expected, "{text}");
    }
}

#[test]
fn every_construct_is_accepted_in_both_cases() {
    assert_eq!(accepted(SAMPLE).case, LetterCase::Upper);
    assert_eq!(accepted(&SAMPLE.to_lowercase().replace(" at)", " place)")).case, LetterCase::Lower);
}

#[test]
fn words_are_reserved_in_one_case_only() {
    assert_eq!(
        accepted("/* end */ module: MODULE DCL set, step, if, then INT; END module;").case,
        LetterCase::Upper
    );
    assert_eq!(accepted("MODULE: module dcl ROW, End int; end MODULE;").case, LetterCase::Lower);
}

#[test]
fn numbers() {
    assert_values(&[
        ("1_000 + _1 + d'19", "{{1000 + 1} + 19}"),
        ("B'101 + o'17 + H'fF", "{{5 + 15} + 255}"),
        ("18446744073709551615", "18446744073709551615"),
        (
            "[1., .5, 0.0, 0.012_50, 2.E3, 2.5e+2, 1.0E-1]",
            "[1.0/1, 0.5/1, 0.0/1, 0.0125/4, 2000.0/1, 250.0/2, 0.1/2]",
        ),
        ("[B'', b'1_0', O'16', H'a1']", "[bits , bits 10, bits 001110, bits 10100001]"),
        ("7MOD 2.OR x", "{{7 MOD 2.0/1} OR x}"),
    ]);
}

#[test]
fn characters() {
    assert_values(&[
        (
            r#"['a', ''', '"', '^', '^^', '^'', '^J', 'é']"#,
            "[char<a>, char<'>, char<\">, char<^>, char<^>, char<g>, char<\n>, char<é>]",
        ),
        (
            r#"[W'€', w'"', W"€", W'"a", W'"'s"]"#,
            "[wide char<€>, wide char<\">, wide string<€>, wide string<a>, wide string<'s>]",
        ),
        (r#"["", """", "a""b -- /* <>"]"#, "[string<>, string<\">, string<a\"b -- /* <>>]"),
        (r#""a^(1, (n))^(NUM (')'))b""#, "string<a, code 1, code (n), code NUM(char<)>), b>"),
        ("'^(NUM ('^(7)'))'", "char<code NUM(char<code 7>)>"),
        (r#"(n + 1) "ab" // (2) B'1'"#, "{{{n + 1} times string<ab>} // {2 times bits 1}}"),
    ]);
}

#[test]
fn operators() {
    assert_values(&[
        ("a OR b AND c = d + e * f ** g", "{a OR {b AND {c = {d + {e * {f ** g}}}}}}"),
        (
            "a ** b REM c // d IN e ANDIF f XOR g",
            "{{{{{{a ** b} REM c} // d} IN e} ANDIF f} XOR g}",
        ),
        ("-a ** b ** -c", "{{{Negate a} ** b} ** {Negate c}}"),
        ("NOT a >= b - c - d", "{{Not a} >= {{b - c} - d}}"),
    ]);
}

#[test]
fn arrows() {
    assert_values(&[
        ("a->b", "{a->b}"),
        ("a-> -b", "{{a->} - b}"),
        ("->a->.b->m ! n (1)", "{->{{a->}.b->m!n}(1)}"),
        ("a->=->b", "{{a->} = {->b}}"),
    ]);
}

#[test]
fn parentheses_before_a_colon() {
    assert_values(&[
        (
            "m (: (a): (b), (c, d:e): *, (*): 1, (ELSE): 2:)",
            "m[<a> (b), <c, d..e> Undefined, <> 1, <else> 2]",
        ),
        ("[(a) + 1:(b), f (c):d, (e)]", "[{(a) + 1}..(b), f(c)..d, (e)]"),
        ("(::)", "[]"),
        ("s ((a):(b)) (c UP 2) (*)", "s((a)..(b))(c up 2)(Undefined)"),
        ("[.a, .b: 1, .c: 2]", "[<.a, b> 1, <.c> 2]"),
        (
            "[CASE (a), (b) OF (1), (2): (c); (*), (3): f (d); ESAC]",
            "[case <1>, <2> (c), <>, <3> f(d)]",
        ),
    ]);
}

#[test]
fn index_modes() {
    assert_modes(&[
        (
            "ARRAY (m, m (1:2), f (1):(2), (a):b, RANGE (1:2)) e",
            "{[m, m(1..2), f(1)..(2), (a)..b, 1..2] e}",
        ),
        ("ACCESS (a:b) r", "{access a..b r false}"),
        ("TEXT (8) (a):b + 1 := *", "{text (a)..{b + 1} false}"),
    ]);
}

#[test]
fn a_suffix_goes_to_the_nearest_mode_that_can_take_it() {
    assert_modes(&[
        ("STRUCT (f ARRAY (i) m PACK)", "struct(f {[i] m pack})"),
        ("STRUCT (f ARRAY (i) m PACK NOPACK)", "struct(f {[i] m pack} nopack)"),
        ("STRUCT (f ARRAY (i) m POS (0))", "struct(f {[i] m} pos)"),
        (
            "ARRAY (i) REF ARRAY (j, k) m PACK NOPACK STEP (POS (0))",
            "{[i] ref {[j, k] m pack nopack} step}",
        ),
        ("ARRAY (i) TEXT (8) DYNAMIC PACK", "{[i] {text - true} pack}"),
        ("ACCESS ARRAY (i) m PACK DYNAMIC", "{access - {[i] m pack} true}"),
    ]);
}

#[test]
fn commas_in_variants() {
    assert_modes(&[
        (
            "STRUCT (CASE t OF (1): a, b m (2), c m, (2), (3): , (4): d m ESAC)",
            "struct(<1>{ab m(2), c m}, <2>, <3>{}, <4>{d m})",
        ),
        ("STRUCT (CASE OF : a m, : b m ESAC, c m)", "struct({a m}, {b m}, c m)"),
    ]);
}

#[test]
fn a_statement_in_parentheses_is_not_an_alternative() {
    let Action::Case(case) =
        action("CASE x OF m, n; (1): (p)->, (q)-> := 0; (p) (1); (2): (3), (4): ESAC;")
    else {
        panic!()
    };
    let sizes: Vec<_> =
        case.alternatives.iter().map(|(labels, body)| (labels.len(), body.len())).collect();
    assert_eq!((case.ranges.len(), sizes), (2, vec![(1, 2), (1, 0), (2, 0)]));
}

#[test]
fn receive_is_split_after_the_instance() {
    let Action::Receive { set: Some(set), source, targets } =
        action("RECEIVE SET a (1) (b (2) IN c, d.e);")
    else {
        panic!()
    };
    let parts: Vec<_> =
        [&set, &source].into_iter().chain(&targets).map(shape::expression).collect();
    assert_eq!(parts, ["a(1)", "b(2)", "c", "d.e"]);
}

#[test]
fn the_semicolon_after_a_control_part_may_be_left_out() {
    let controls = ["FOR EVER", "FOR i IN INT (1:9)", "FOR i := 1 TO n", "WHILE a (1)", "WITH p->"];
    for (control, body) in controls
        .into_iter()
        .flat_map(|control| ["x := 1;", "IF a THEN FI;", ""].map(|body| (control, body)))
    {
        let Action::Do { body: statements, .. } = action(&format!("DO {control} {body} OD;"))
        else {
            panic!()
        };
        assert_eq!(statements.len(), usize::from(!body.is_empty()));
    }
}

#[test]
fn the_semicolon_after_a_heading_is_no_statement() {
    for text in
        ["p: PROC () DCL x m; END;", "p: PROC (); DCL x m; END;", "p: PROCESS () x := 1; END;"]
    {
        assert!(
            matches!(only_statement(text), StatementKind::Routine(routine) if routine.body.len() == 1)
        );
    }
    assert!(modulion("MODULE; END;").body.is_empty());
}

#[test]
fn specs() {
    let spec = modulion("m: MODULE SPEC p: PROC (); q: PROC () END q; SPEC MODULE END; END m;");
    assert_eq!((spec.form, spec.body.len()), (ModulionForm::Spec, 3));
    let plain = modulion("m: MODULE SPEC MODULE END; SPEC REMOTE; END m;");
    assert_eq!((plain.form, plain.body.len()), (ModulionForm::Plain, 2));
}

#[test]
fn remote_contexts() {
    let piece = accepted(
        r#"CONTEXT REMOTE "a""b" FOR CONTEXT REMOTE c p: PROC (); FOR CONTEXT REMOTE p: PROC (); FOR"#,
    );
    let designators: Vec<_> = piece
        .contexts
        .iter()
        .map(|context| context.remote.as_ref().map(|remote| &remote.kind))
        .collect();
    let [
        Some(DesignatorKind::File(file)),
        Some(DesignatorKind::Name(name)),
        Some(DesignatorKind::Empty),
    ] = designators[..]
    else {
        panic!("{designators:?}")
    };
    assert_eq!((file.as_str(), name.as_str()), ("a\"b", "c"));
}

#[test]
fn a_rename_clause_covers_the_postfixes_after_it() {
    let StatementKind::Grant { windows, .. } = only_statement("GRANT (a ->) ! x, y, (-> b) ! z;")
    else {
        panic!()
    };
    let has_old_prefix =
        |window: &Window| matches!(window.renaming, Renaming::Rename { old: Some(_), new: None });
    assert_eq!(windows.iter().map(has_old_prefix).collect::<Vec<_>>(), [true, true, false]);
}

#[test]
fn a_guessed_statement_is_kept_from_the_checker_but_its_names_are_not() {
    let statements = parse("DCL a INT\nDCL b c d e, f;\nx = 1;").piece.statements;
    let [StatementKind::Declarations(_), StatementKind::Error(names), StatementKind::Action(_)] =
        &statements.into_iter().map(|statement| statement.kind).collect::<Vec<_>>()[..]
    else {
        panic!()
    };
    assert_eq!(String::from_iter(names.iter().map(|name| name.text.as_str())), "bcdef");
}

#[test]
fn directives_keep_their_arguments_and_place() {
    use chill_syntax::ast::{DirectiveArgument as Argument, DirectiveKind as Kind};
    let piece = accepted("<> stack (H'10, room), EXPORT \"f\" <> /* */ <> EXTERNAL <> MODULE END;");
    let found = piece.directives.iter().map(|directive| {
        assert_eq!(directive.precedes, piece.statements[0].span.start);
        (directive.kind, directive.arguments.iter().map(|argument| argument.0).collect())
    });
    let expected = [
        (Kind::Stack, vec![Argument::Integer(16), Argument::Name("room".into())]),
        (Kind::Export, vec![Argument::Text("f".into())]),
        (Kind::External, vec![]),
    ];
    assert_eq!(found.collect::<Vec<_>>(), expected);
}
