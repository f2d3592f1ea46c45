//! The text form, the verifier and the builder.

use chill_middle::{BinaryOp, Builder, Module, PositionData, Signature, Type, parse, verify};

const EVERYTHING: &str = include_str!("everything.ir");

#[test]
fn printing_gives_back_what_was_read() {
    let module = parse(EVERYTHING).unwrap();
    verify(&module).unwrap();
    assert_eq!(module.to_string(), EVERYTHING);
}

#[test]
fn damaged_text_is_an_error_or_a_module() {
    let cuts = EVERYTHING
        .char_indices()
        .map(|(at, c)| (&EVERYTHING[..at], &EVERYTHING[at + c.len_utf8()..]));
    let rejected = cuts.filter(|(before, after)| {
        parse(&format!("{before}{after}")).map(|it| verify(&it)).is_err()
    });
    assert!(rejected.count() > EVERYTHING.len() / 2);
    assert_eq!(parse("\ndata 5").unwrap_err().to_string(), "line 2: expected @name but found `5`");
}

#[test]
fn the_verifier_names_each_defect() {
    for (code, problem) in [
        ("x = add n, true\nreturn n", "does not apply to these types, in `v2 = add v0, true`"),
        ("return c", "expected [Int] but found [Bool]"),
        ("jump next\nnext(x: int):\nreturn x", "expected [Int] but found []"),
        ("branch c, a, b\na:\nx = neg n\njump b\nb:\nreturn x", "not defined on every path"),
        ("jump entry(n, c)", "an edge leads to the entry block"),
        ("switch n, a, 1 to 3: a, 3: a\na:\nreturn n", "overlap"),
        ("x = call @f(n)\nreturn x", "expected [Int, Bool] but found [Int]"),
        ("store f64 null, n\nreturn n", "expected [Ptr, F64]"),
        ("fill null, 0, n align 3\nreturn n", "alignment"),
    ] {
        let text =
            format!("function @f(int, bool) -> (int) {{\nentry(n: int, c: bool):\n{code}\n}}");
        let message = verify(&parse(&text).unwrap()).unwrap_err().to_string();
        assert!(message.contains(problem), "{message}");
    }
}

#[test]
fn the_builder_folds_constants_and_tolerates_dead_code() {
    let mut module = Module::new(8);
    let (file, line, column, procedure, inlined_at) = Default::default();
    let nowhere =
        module.position(PositionData { file, line, column, procedure, inlined_at, scope: None });
    let signature = Signature { params: Vec::new(), results: vec![Type::Int] };
    let mut code = Builder::new(&signature, nowhere);
    let function = module.declare_function("a b", signature);
    assert!(verify(&module).unwrap_err().to_string().contains("never defined"));

    let six = code.int(6);
    let product = code.binary_imm(BinaryOp::Mul, six, 7);
    code.ret(&[product]);
    let dead = code.site();
    code.ret(&[dead]);
    module.define_function(function, code.finish());
    verify(&module).unwrap();
    assert!(module.to_string().ends_with("function @a_b() -> (int) {\nb0:\n    return 42\n}\n"));
}
