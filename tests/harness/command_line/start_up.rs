//! Firmware entered in each way that a board may enter it, and its report of a CPU fault.

use libtest_mimic::Trial;

use super::interrupt_lines::receive_by_interrupt;
use super::{TargetTest, named, on, program, words};
use crate::sandbox::{Sandbox, expect_same};
use crate::target::Target;
use crate::{Result, ensure};

pub const BOARD_TESTS: &[TargetTest] = named![ram_need_not_hold_zeros, a_cpu_fault_is_reported];

/// A board, a way into it besides its usual one, and the emulator's arguments for that.
const ENTRIES: [(&str, &str, &str); 9] = [
    ("qemu-aarch64", "el2", "-machine virtualization=on -smp 2"),
    ("qemu-aarch64", "el3", "-machine secure=on -smp 2"),
    ("qemu-aarch64", "el3_above_el2", "-machine secure=on,virtualization=on"),
    ("zcu102", "el2", "-machine virtualization=on"),
    ("zcu102", "el3", "-machine secure=on,virtualization=on -smp 4"),
    ("qemu-riscv64", "machine_mode_on_four_harts", "-smp 4"),
    ("qemu-riscv64", "supervisor_mode", "-bios default"),
    ("qemu-riscv64", "supervisor_mode_on_four_harts", "-bios default -smp 4"),
    ("hifive-unleashed", "supervisor_mode", "-bios default"),
];

/// Uses the bss, the heap, floating point, the timer and the console both ways, and then faults.
const EXERCISE: &str = r#"SYNMODE pointer = REF INT;
    DCL never EVENT, x FLOAT, wild LONG := H'7bad00000000;
    store: PROC (depth INT);
        IF depth > 0 THEN store (depth - 1); ELSE pointer # (wild) -> := 1; FI;
        wild +:= 4;
    END store;
    sleeper: PROCESS ();
        AFTER MILLISECS (5) IN DELAY never; TIMEOUT WRITETEXT (stdout, "%C", x * x > 2.0); END;
        store (INT (x) MOD 2 + 1);
    END sleeper;
    READTEXT (stdin, "%/%C", x);
    START sleeper ();"#;

pub fn trials() -> impl Iterator<Item = Trial> {
    ENTRIES.into_iter().flat_map(|(board, entry, arguments)| {
        let name = format!("command_line/entered_at_{entry}::{board}");
        let target = Target::every().find(|target| target.name() == board)?;
        Some(target.trial(name, move || enter(target, arguments)))
    })
}

fn enter(target: &Target, arguments: &str) -> Result {
    let load = target.board.as_ref().ok_or("no board")?.memory.load;
    // OpenSBI is where the jump from the reset address would go.
    let reset = arguments.contains("-bios").then(|| format!("memory.reset = {load}"));
    let description = format!(
        "version = 1\nname = 'entered'\ninherits = '{}'\n{}\nemulator.extra-arguments = {:?}",
        target.name(),
        reset.unwrap_or_default(),
        words(arguments),
    );
    let sandbox = program(EXERCISE)?;
    sandbox.write("entered.toml", description)?;
    exercise(&sandbox, &words("run main.ch --board entered.toml --timeout 30"))?;
    receive_by_interrupt(target, &sandbox.path("entered.toml").to_string_lossy())
}

/// Returns the report of the fault.
fn exercise(sandbox: &Sandbox, arguments: &[&str]) -> Result<String> {
    sandbox.write("input", "2.00000000000\n")?;
    let run = sandbox.chill_reading(&sandbox.path("input"), arguments)?.expect_status(70)?;
    expect_same("stdout", "TRUE", &run.stdout)?;
    Ok(run.expect_stderr("CPU fault: bad data address")?.stderr_text())
}

fn a_cpu_fault_is_reported(target: &Target) -> Result {
    let report = exercise(&program(EXERCISE)?, &on(target, "run main.ch --timeout 30"))?;
    let parts = [
        " at main.ch:5\n  address 0x00007bad00000000\n",
        "  in process sleeper #1\n",
        "  called from store at main.ch:5\n  called from sleeper at main.ch:10\n",
    ];
    ensure(parts.iter().all(|part| report.contains(part)), || report.clone())
}

fn ram_need_not_hold_zeros(target: &Target) -> Result {
    let sandbox = program(EXERCISE)?;
    sandbox.chill(&on(target, "build main.ch -o firmware"))?.expect_status(0)?;
    sandbox.write("firmware", with_dirty_ram(sandbox.read("firmware")?)?)?;
    exercise(&sandbox, &on(target, "flash firmware --timeout 30")).map(drop)
}

/// Makes an ELF file load a pattern into its bss, its stacks and the start of its heap.
fn with_dirty_ram(mut elf: Vec<u8>) -> Result<Vec<u8>> {
    const HEAP: usize = 4 << 20;
    let field = |elf: &[u8], at: usize, size: usize| {
        elf[at..at + size].iter().rev().fold(0, |value, &byte| value << 8 | usize::from(byte))
    };
    let headers = (0..field(&elf, 0x38, 2)).map(|index| field(&elf, 0x20, 8) + 0x38 * index);
    let header = headers.rev().find(|&header| field(&elf, header, 4) == 1).ok_or("no segment")?;
    let [offset, file_size, memory_size] = [0x08, 0x20, 0x28].map(|at| field(&elf, header + at, 8));
    ensure(memory_size > file_size, || "the last segment has no bss".into())?;

    let (moved, size) = (elf.len(), memory_size + HEAP);
    elf.extend_from_within(offset..offset + file_size);
    elf.resize(moved + size, 0xa5);
    for (at, value) in [(0x08, moved), (0x20, size), (0x28, size)] {
        elf[header + at..][..8].copy_from_slice(&(value as u64).to_le_bytes());
    }
    Ok(elf)
}
