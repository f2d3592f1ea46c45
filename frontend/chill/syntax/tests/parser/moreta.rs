//! The trees of moreta modes and generics.

use crate::trees::{action, assert_values, modulion, only_statement};
use crate::{accepted, shape};
use chill_syntax::ast::*;

fn routine(statement: &Statement) -> &Routine {
    let StatementKind::Routine(routine) = &statement.kind else {
        panic!("not a routine: {statement:?}")
    };
    routine
}

#[test]
fn a_mode_definition_is_a_modulion() {
    let mode = modulion(
        "NEWMODE t = GENERIC SYN n INT; TASK SPEC ABSTRACT BASED_ON a IMPLEMENTS b, c END t;",
    );
    assert_eq!(
        (mode.defines_mode, mode.kind, mode.form),
        (Some(true), ModulionKind::Task, ModulionForm::Spec)
    );
    assert_eq!((mode.attributes.len(), mode.based_on.len(), mode.implements.len()), (1, 1, 2));
    assert_eq!((mode.name.unwrap().text.as_str(), mode.generic.unwrap().formals.len()), ("t", 1));
}

#[test]
fn an_invariant_needs_no_semicolon() {
    for components in [
        "DCL x m; INVARIANT x",
        "INVARIANT x DCL x m;",
        "INVARIANT x; DCL x m;",
        "INVARIANT x p: PROC () END;",
    ] {
        let mode = modulion(&format!("SYNMODE t = REGION SPEC {components} END;"));
        assert_eq!(
            (shape::expression(&mode.invariant.unwrap()).as_str(), mode.body.len()),
            ("x", 1)
        );
    }
}

#[test]
fn only_an_inline_component_of_a_specification_has_a_body() {
    let mode = modulion(
        "SYNMODE t = MODULE SPEC p: PROC (); q: PROC () CONSTR INLINE PRE (a); x := 1; END q; END;",
    );
    assert_eq!(mode.body.iter().map(|each| routine(each).body.len()).collect::<Vec<_>>(), [0, 1]);
    assert!(routine(&mode.body[1]).precondition.is_some());
    assert_eq!(modulion("m: MODULE SPEC p: PROC () INLINE; DCL x m; END;").body.len(), 2);
}

#[test]
fn parameters_of_a_signature_have_names_or_not() {
    let mode = modulion(
        "SYNMODE t = INTERFACE p: PROC (a, b, c LOC); q: PROC (a, b c, d e (1:2) OUT); END;",
    );
    let names = |statement| {
        routine(statement)
            .signature
            .parameters
            .iter()
            .map(|each| each.names.len())
            .collect::<Vec<_>>()
    };
    assert_eq!(mode.body.iter().map(names).collect::<Vec<_>>(), [vec![0, 0, 0], vec![2, 1]]);
}

#[test]
fn a_procedure_template_follows_its_formal_procedures() {
    let piece =
        accepted("p: GENERIC SEIZE a, b; PROC f (m); MODE t = ANY, u = a; PROC (x t); END p;");
    let generic = routine(&piece.statements[0]).generic.as_ref().unwrap();
    assert_eq!((generic.seizes.len(), generic.formals.len()), (2, 3));
}

#[test]
fn an_instantiation() {
    let StatementKind::Instantiation(instance) =
        only_statement("i: PROCESS = NEW g SYN n = 1; PROC a, b = p; END i;")
    else {
        panic!()
    };
    let procedures: Vec<_> = instance
        .procedures
        .iter()
        .map(|(formal, actual)| format!("{}={}", formal.text, actual.text))
        .collect();
    assert_eq!((instance.kind, instance.statements.len()), (InstanceKind::Process, 1));
    assert_eq!(procedures, ["a=p", "b=p"]);
}

#[test]
fn constructor_arguments_are_a_part_of_the_mode() {
    let StatementKind::Declarations(all) =
        only_statement("DCL a m (), b m (1) ON ELSE END, c m STATIC (2);")
    else {
        panic!()
    };
    let shown = |each: &Declaration| {
        format!("{} {:?} {}", shape::mode(&each.mode), each.storage, each.handler.is_some())
    };
    assert_eq!(
        all.iter().map(shown).collect::<Vec<_>>(),
        ["m() Local false", "m(1) Local true", "m(2) Static false"]
    );
}

#[test]
fn calls_of_components() {
    assert_values(&[
        ("SELF.base ! p (1)", "SelfLocation.base!p(1)"),
        ("START a (1)->.p (2)", "{start {a(1)->}.p with 2}"),
        ("f ((), (a), (a, b))", "f(list<>, (a), list<a, b>)"),
    ]);
    assert!(matches!(action("t.p () PRIORITY 1;"), Action::Evaluate { priority: Some(_), .. }));
}
