//! Runs the files in `tests/passes`.
//!
//! A file's `; passes: ...` line names the passes to run. Afterwards each `; expect N: TEXT` in a
//! function requires that N of its instructions and terminators contain TEXT; with `; expect N in
//! loops: TEXT` only those in a loop count.

use super::*;
use crate::analysis::{Bounds, Context, Effects, Shape};
use crate::{Body, BodyText, Module, Symbols, parse, verify};

#[test]
fn each_file_meets_its_expectations() {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/passes")).unwrap();
    let mut failures = Vec::new();
    for path in folder.map(|entry| entry.unwrap().path()) {
        let (name, text) = (path.display(), std::fs::read_to_string(&path).unwrap());
        let mut module = parse(&text).unwrap_or_else(|error| panic!("{name}: {error}"));
        let passes = text.lines().find_map(|line| line.strip_prefix("; passes: ")).unwrap();
        verify(&module).unwrap_or_else(|error| panic!("{name}: {error}"));
        for pass in passes.split(' ') {
            run(pass, &mut module);
            verify(&module).unwrap_or_else(|error| panic!("{name} after {pass}: {error}"));
        }
        let unmet = unmet(&text, &module);
        if !unmet.is_empty() {
            failures.push(format!("{name}:\n{}\n{module}", unmet.join("\n")));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

fn run(pass: &str, module: &mut Module) {
    let (effects, inliner) = (Effects::new(module), Inliner::new(module));
    let bounds = if pass == "bounds" { Bounds::new(module, &effects) } else { Bounds::default() };
    match pass {
        "prune" => remove_dead_objects(module),
        "stack_checks" => fold_stack_checks(module),
        "safepoints" => insert_safepoints(module),
        "spare_registers" => spare_registers(module),
        "globals" => localise_globals(module),
        "constant_arguments" => propagate_constant_arguments(module),
        "inline" => inliner.graph.bottom_up().iter().for_each(|&id| {
            module.change_body(id, |module, body| inliner.run(module, id, body));
        }),
        _ => module.change_bodies(|module, id, body| {
            run_on_body(
                pass,
                Context { module, effects: &effects, given: bounds.within(id) },
                body,
            );
        }),
    }
}

fn run_on_body(pass: &str, context: Context, body: &mut Body) {
    match pass {
        "promote" => drop(promote_slots(body, 8)),
        "tidy" => tidy(body),
        "simplify" => simplify(context.module, body),
        "narrow" | "bounds" => narrow(body, context.given, Divisions::Expand),
        "thread" => drop(thread_jumps(body)),
        "step" => step_counters_early(body, context.given),
        "rotate" => rotate_loops(body),
        "peel" => drop(peel_loops(body, context)),
        "unroll" => drop(unroll_loops(body, context.given)),
        "loads" => remove_redundant_loads(body, context),
        "registers" => keep_in_registers(body, context),
        "merge" => merge_tests(body),
        "selects" => drop(convert_branches(body)),
        _ => panic!("there is no pass `{pass}`"),
    }
}

fn unmet(text: &str, module: &Module) -> Vec<String> {
    let (mut function, mut unmet) = ("", Vec::new());
    assert!(text.contains("; expect "), "a file expects nothing");
    for line in text.lines().map(str::trim) {
        if let Some(header) = line.strip_prefix("function @") {
            function = header.split_once('(').unwrap().0;
        } else if line == "; expect removal" {
            let kept = module.functions.values().any(|it| it.name == function);
            unmet.extend(kept.then(|| format!("@{function} was kept")));
        } else if let Some(expectation) = line.strip_prefix("; expect ") {
            let (count, wanted) = expectation.split_once(": ").unwrap();
            let lines = code_lines(module, function, count.ends_with(" in loops"));
            let found = lines.iter().filter(|line| line.contains(wanted)).count();
            if found.to_string() != count.trim_end_matches(" in loops") {
                unmet.push(format!("@{function} {line}, but found {found}"));
            }
        }
    }
    unmet
}

fn code_lines(module: &Module, name: &str, only_loops: bool) -> Vec<String> {
    let (_, body) = module.bodies().find(|&(id, _)| module.functions[id].name == name).unwrap();
    let (symbols, shape) = (Symbols::new(module), Shape::new(body));
    let text = BodyText::new(&symbols, body);
    let blocks =
        shape.cfg.order().iter().filter(|&&block| !only_loops || shape.loops.depth(block) > 0);
    let lines = |&block| {
        let insts = body.blocks[block].insts.iter().map(|&inst| text.inst(inst));
        insts.chain([text.terminator(block)])
    };
    blocks.flat_map(lines).collect()
}
