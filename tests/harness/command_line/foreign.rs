//! Calls between CHILL and foreign code.

use std::process::Command;

use super::{TargetTest, Test, named, on, program, words};
use crate::Result;
use crate::sandbox::{Run, Sandbox, expect_same};
use crate::target::Target;

pub const TESTS: &[Test] =
    named![c_calls_back_from_a_shared_library, missing_foreign_code_is_named];
pub const TARGET_TESTS: &[TargetTest] = named![rust_is_called_and_calls_back];

const UNHANDLED: i32 = 70;

fn rust_is_called_and_calls_back(target: &Target) -> Result {
    let sandbox = Sandbox::with_files([
        ("calls.chl", include_str!("foreign/calls.chl")),
        ("calls.rs", include_str!("foreign/calls.rs")),
    ])?;
    let options = "calls.rs --edition 2024 -O -o foreign";
    let mut rustc = match &target.board {
        None => tool(&sandbox, &format!("rustc {options} --crate-type cdylib")),
        Some(board) => {
            let triple = board.architecture.rust_target();
            let line = format!("{options} --crate-type staticlib --target {triple}");
            let arguments: Vec<_> = words(&line).into_iter().map(Into::into).collect();
            chill_boards::rustc_command(board.architecture, &arguments)?
        }
    };
    Run::of(rustc.current_dir(sandbox.path("")))?.expect_status(0)?;

    for level in ["-O0", "-O2"] {
        let line = format!("run calls.chl --link foreign --timeout 30 {level}");
        let run = sandbox.chill(&on(target, &line))?.expect_status(0)?;
        expect_same("stdout", include_str!("foreign/calls.txt"), &run.stdout)?;
    }
    faults_are_reported(&sandbox, target)
}

fn faults_are_reported(sandbox: &Sandbox, target: &Target) -> Result {
    let fails = |exception: &str, heading: &str, call: &str| -> Result {
        // The library needs the exports, and the ballast is what an overrun damages.
        let source = format!(
            "m: MODULE\n<> EXTERNAL, STACK (1024) <> {heading}; END;
             <> EXPORT <> on_item: PROC (); END; <> EXPORT <> descend: PROC (); END;
             SYNMODE ballast = CHARS (100_000); DCL kept REF ballast;
             p: PROCESS (); {call}; END; kept := ALLOCATE (ballast); START p (); END;"
        );
        sandbox.write("fault.ch", source)?;
        let run = sandbox.chill(&on(target, "run fault.ch --link foreign --timeout 30"))?;
        run.expect_status(UNHANDLED)?.expect_stderr(&format!("{exception} at fault.ch:2")).map(drop)
    };
    fails("RANGEFAIL", "narrow: PROC (n LONG) RETURNS (BYTE (0:9))", "narrow (10)")?;
    fails("RANGEFAIL", "divide: PROC (a, b FLOAT) RETURNS (FLOAT)", "divide (0.0, 0.0)")?;
    // The host gives foreign code more than this, whatever the directive says.
    if target.board.is_some() {
        fails("SPACEFAIL", "use_stack: PROC (seed UBYTE) RETURNS (UBYTE)", "use_stack (1)")?;
    }
    Ok(())
}

fn c_calls_back_from_a_shared_library() -> Result {
    let sandbox = program(
        r#"<> EXTERNAL <> twice: PROC (n INT) RETURNS (INT); END;
           <> EXTERNAL <> strlen: PROC (text CHARS (6) LOC) RETURNS (ULONG); END;
           <> EXPORT <> next: PROC (n INT) RETURNS (INT); RETURN n + 1; END;
           WRITETEXT (stdout, "%C %C%/", twice (-5), strlen ("abc^(0)de"));"#,
    )?;
    sandbox.write("twice.c", "int next(int); int twice(int n) { return next(next(n)); }")?;
    Run::of(&mut tool(&sandbox, "cc -shared -fPIC twice.c -o twice.so"))?.expect_status(0)?;
    let run = sandbox.chill(&words("run main.ch --link twice.so"))?.expect_status(0)?;
    expect_same("stdout", "-3 3\n", &run.stdout)
}

fn missing_foreign_code_is_named() -> Result {
    let sandbox = program("<> EXTERNAL <> nowhere: PROC (); END; nowhere ();")?;
    let fails = |line: &str, message: &str| -> Result {
        sandbox.chill(&words(line))?.expect_status(1)?.expect_stderr(message).map(drop)
    };
    fails("run main.ch", "no library defines the EXTERNAL symbol `nowhere`")?;
    fails("run main.ch --link absent.so", "cannot load absent.so")?;
    fails("run main.ch --link main.ch", "cannot load main.ch")
}

fn tool(sandbox: &Sandbox, line: &str) -> Command {
    let words = words(line);
    let mut command = Command::new(words[0]);
    command.args(&words[1..]).current_dir(sandbox.path(""));
    command
}
