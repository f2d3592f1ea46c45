//! `chill size`, and programs that do not fit.

use super::{Test, on};
use crate::command_line::named;
use crate::sandbox::Sandbox;
use crate::target::Target;
use crate::{Result, ensure};

pub const TESTS: &[Test] = named![
    sizes_are_shared_out_and_add_up,
    stacks_are_explained,
    what_does_not_fit_is_named,
    size_refuses_other_files,
];

const PROGRAM: &str = "
store: MODULE
  GRANT put;
  DCL cells ARRAY (1:1000) INT;
  put: PROC (n INT);
    DCL copy ARRAY (1:500) INT;
    copy (n) := n;
    cells (n) := copy (n);
  END put;
END store;
control: MODULE
  SEIZE put;
  DCL rounds INT INIT := 3;
  countdown: PROC (n INT);
    IF n > 0 THEN countdown (n - 1); FI;
  END countdown;
  diver: PROCESS (); countdown (rounds); END diver;
  rounds + := 1;
  put (rounds);
  START diver ();
END control;
";

fn report(sandbox: &Sandbox, target: &Target, line: &str) -> Result<String> {
    Ok(sandbox.chill(&on(target, line))?.expect_status(0)?.stdout_text())
}

fn numbers(line: &str) -> Vec<u64> {
    line.split_whitespace().filter_map(|word| word.parse().ok()).collect()
}

fn sizes_are_shared_out_and_add_up(target: &Target) -> Result {
    let sandbox = Sandbox::with_files([("main.ch", PROGRAM)])?;
    let text = report(&sandbox, target, "size main.ch -O0")?;
    report(&sandbox, target, "build main.ch -O0 -o fw --emit elf,bin")?;
    ensure(text == report(&sandbox, target, "size fw")?, || {
        "the ELF file's report differs".into()
    })?;

    let rows: Vec<_> = text.lines().skip(1).take_while(|line| !line.is_empty()).collect();
    let row =
        |name| rows.iter().find(|row| row.starts_with(name)).map(|row| numbers(row)).ok_or(name);
    let (store, control, total) = (row("store")?, row("control")?, row("total")?);
    let sums =
        (0..6).map(|column| rows.iter().rev().skip(1).map(|row| numbers(row)[column]).sum::<u64>());
    let padding = (sandbox.read("fw.bin")?.len() as u64).abs_diff(total[4]);
    let right = store[0] > 0 && store[3] == 4000 && control[2] == 4 && padding < 64;
    ensure(right && sums.eq(total), || text.clone())
}

fn stacks_are_explained(target: &Target) -> Result {
    let text = report(&Sandbox::with_files([("main.ch", PROGRAM)])?, target, "size main.ch -O0")?;
    let part = |name| text.split("\n\n").find(|part| part.starts_with(name)).ok_or(name);
    let (main, diver) = (part("main (outermost)")?, part("diver")?);
    let [stack, _, put, _] = numbers(main)[..] else { return Err(text.into()) };
    let bounded =
        put >= 2000 && 2 * stack == numbers(main).iter().sum::<u64>() && !main.contains("reserve");
    let recursive =
        diver.contains("a reserve of 256 KiB") && diver.contains("recursion in countdown");
    ensure(bounded && main.contains("  put\n") && recursive, || text.clone())
}

/// The first is too large by itself, and the second only with the runtime.
fn what_does_not_fit_is_named(target: &Target) -> Result {
    let memory = &target.board.as_ref().ok_or("the target is a board")?.memory;
    let room = memory.end() - memory.load;
    for bytes in [room + 1, room - 8192] {
        let source = format!(
            "hoard: MODULE DCL pile ARRAY (1:{bytes}) UBYTE; READTEXT (stdin, \"%C\", pile (1)); END hoard;"
        );
        let sandbox = Sandbox::with_files([("main.ch", source)])?;
        let run = sandbox.chill(&on(target, "build main.ch -O0 -o fw"))?.expect_status(1)?;
        run.expect_stderr("does not fit")?
            .expect_stderr(&format!("{bytes}  the data `pile`, in hoard"))?;
        ensure(!sandbox.path("fw").exists(), || "an image was written".into())?;
    }
    Ok(())
}

fn size_refuses_other_files(target: &Target) -> Result {
    let sandbox = Sandbox::with_files([("main.ch", PROGRAM), ("notes", "text")])?;
    sandbox.chill(&["size", "main.ch"])?.expect_status(2)?.expect_stderr("--board")?;
    sandbox
        .chill(&on(target, "size notes"))?
        .expect_status(1)?
        .expect_stderr("nor an ELF file")
        .map(drop)
}
