//! Object files, listings, the image's stack sizes, and failures.

use crate::{LEVELS, files, generator, machine};
use chill_backend_cranelift::{Error, Link, Target, assembly, clif, jit, link, object};
use chill_middle::{Module, OptLevel, parse};
use std::path::Path;

const BOARDS: [Target; 2] = [Target::Aarch64, Target::Riscv64];

/// A module whose entry has these lines, and then these other declarations.
fn module(code: &str, rest: &str) -> Module {
    let text = format!(
        "process \"\" @main\nfunction @main(ptr) {{\nb0(v0: ptr):\n{code}\nreturn\n}}\n{rest}"
    );
    machine::prepare(&parse(&text).expect("valid text"), OptLevel::O0)
}

/// A function with a frame of at least `size` bytes, and these lines.
fn framed(name: &str, size: u64, code: &str) -> String {
    format!(
        "function @{name}() {{\nslot s size {size} align 8\nb0:\nv = ptr_to_int s\nw = call $allocate(v)\n{code}\nreturn\n}}\n"
    )
}

/// The outermost process's stack size and margin.
fn stack(module: &Module) -> (u64, u64) {
    let program = jit(module, OptLevel::O0, &|_| Some(std::ptr::dangling())).expect("it compiles");
    // SAFETY: `program` is alive.
    let process = machine::rows(&unsafe { &*program.image() }.processes)[0];
    (process.stack_size, process.margin)
}

#[test]
fn everything_compiles_for_the_boards_reproducibly() {
    let written = files::all().into_iter().map(|file| file.2);
    for (source, level) in
        written.chain((0..6).map(generator::generate)).zip(LEVELS.into_iter().cycle())
    {
        for target in BOARDS {
            let build =
                || object(&machine::prepare(&source, level), target, level).expect("it compiles");
            let bytes = build();
            assert!(
                bytes.starts_with(b"\x7fELF") && bytes == build(),
                "{target:?} {level:?}\n{source}"
            );
        }
    }
}

#[test]
fn riscv_objects_use_compressed_instructions_and_double_floats() {
    const FLAGS: usize = 48;
    assert_eq!(
        object(&module("", ""), Target::Riscv64, OptLevel::O0).expect("it compiles")[FLAGS],
        0b101
    );
}

#[test]
fn firmware_makes_near_calls() {
    let text = assembly(&module("call $yield_now()", ""), Target::Aarch64, OptLevel::O0)
        .expect("it compiles");
    assert!(text.contains("ch.main:") && text.contains("bl ") && !text.contains("blr"), "{text}");
}

#[test]
fn only_a_dense_switch_gets_a_table() {
    for (stride, tables) in [(1, 1), (1000, 0)] {
        let cases: String =
            (0..8).map(|case| format!(", {}: b{}", case * stride, 1 + case % 2)).collect();
        let code = format!("v = load i64 v0\nswitch v, b3{cases}\nb1:\nfail 1\nb2:\nfail 2\nb3:");
        let text = clif(&module(&code, ""), Target::Aarch64, OptLevel::O0).expect("it compiles");
        assert_eq!(text.matches("br_table").count(), tables, "{text}");
        assert!(text.contains("; v1 = load i64 v0"), "{text}");
    }
}

#[test]
fn a_copy_is_no_wider_than_its_alignment() {
    let code = "v = load ptr v0\ncopy v0, v, 8 align 2";
    let text = clif(&module(code, ""), Target::Riscv64, OptLevel::O0).expect("it compiles");
    assert_eq!(text.matches("istore16").count(), 4, "{text}");
}

#[test]
fn a_stack_holds_the_deepest_chain_of_calls() {
    let functions =
        framed("a", 1000, "call @b()") + &framed("b", 2000, "") + &framed("c", 2500, "");
    let (size, margin) = stack(&module("call @a()\ncall @c()", &functions));
    assert!((3000..3300).contains(&size) && margin == 0, "{size} {margin}");
    let (size, _) =
        stack(&module("store ptr v0, @c\nv = load ptr v0 offset 8\ncall [v: ()]()", &functions));
    assert!((2500..2800).contains(&size), "{size}");
}

#[test]
fn recursion_and_allocation_need_a_margin() {
    let recursive = framed("a", 1000, "f = stack_fits @a\ncheck f, 19\ncall @a()\ncall @b()");
    let (size, margin) = stack(&module("call @a()", &(recursive + &framed("b", 2000, ""))));
    assert!((3000..size).contains(&margin), "{size} {margin}");
    let (_, margin) =
        stack(&module("v = call $stack_allocate(8)\ncall @b()", &framed("b", 2000, "")));
    assert!(margin >= 2000, "{margin}");
}

#[test]
fn what_cannot_be_built_is_an_error() {
    let load = |module| jit(&module, OptLevel::O0, &machine::resolve).err();
    let missing = load(module("v = call $this()", ""));
    assert!(matches!(missing, Some(Error::MissingSymbol(name)) if name == "chill_this"));
    let frame = load(module("call @a()", &framed("a", 1 << 40, "")));
    assert!(matches!(frame, Some(Error::FrameTooLarge { function, .. }) if function == "a"));
    let data = load(module("store u8 @d, 1", "data @d align 1 writable zeroed 0xffffffffffffffff"));
    assert!(matches!(data, Some(Error::DataTooLarge { .. })));
    let nowhere = Path::new("no such file");
    let job = Link {
        linker: nowhere,
        target: Target::Aarch64,
        script: nowhere,
        inputs: &[],
        output: nowhere,
        map: None,
    };
    assert!(matches!(link(&job), Err(Error::LinkerNotRun { .. })));
}
