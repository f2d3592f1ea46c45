//! `chill new`, the build-script library and `chill doctor`.

use std::path::Path;
use std::process::{Command, Stdio};
use std::{env, fs, iter};

use super::{ONE, VIRTUAL, tests};
use crate::sandbox::{Run, Sandbox, expect_same};
use crate::target::Target;
use crate::{Result, ensure};

tests! {
    a_new_project_boots_and_follows_its_pieces: VIRTUAL;
    the_mixed_example_runs: &["qemu-riscv64"];
    new_overwrites_nothing_and_wants_a_plain_name: ONE;
    doctor_tells_what_is_there_and_what_is_not: VIRTUAL;
}

const MIXED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/mixed");

/// `program` in `folder`, with the `chill` under test first on PATH and no trace of this build.
fn as_a_user(sandbox: &Sandbox, folder: &Path, program: &str, words: &[&str]) -> Result<Run> {
    let chill = sandbox.command(&[]);
    let installed = Path::new(chill.get_program()).parent().ok_or("chill has no folder")?;
    let path = env::var_os("PATH").unwrap_or_default();
    let path = env::join_paths(iter::once(installed.into()).chain(env::split_paths(&path)))?;
    let mut command = Command::new(program);
    command.args(words).current_dir(folder).env("PATH", path);
    command.env("CARGO_TARGET_DIR", sandbox.path("target"));
    for variable in ["CHILL", "CHILL_LOG", "RUSTFLAGS", "CARGO_ENCODED_RUSTFLAGS", "RUSTC"] {
        command.env_remove(variable);
    }
    Run::of(command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()))
}

fn a_new_project_boots_and_follows_its_pieces(target: &Target) -> Result {
    let sandbox = Sandbox::with_files::<&str>([])?;
    let new = ["new", "a folder/ledger", "--board", target.name()];
    as_a_user(&sandbox, &sandbox.path(""), "chill", &new)?.expect_status(0)?;
    let project = sandbox.path("a folder/ledger");
    let cargo_run = || as_a_user(&sandbox, &project, "cargo", &["run", "--offline"]);
    let run = cargo_run()?.expect_status(0)?.expect_stderr("Running `chill flash --board")?;
    expect_same("stdout", "Hello from CHILL: the total is 6\n", &run.stdout)?;
    ensure(!run.stderr_text().contains("warning"), || run.to_string())?;
    let again = cargo_run()?.expect_status(0)?;
    ensure(!again.stderr_text().contains("Compiling"), || again.to_string())?;

    let test = as_a_user(&sandbox, &project, "chill", &["test"])?.expect_status(0)?;
    ensure(test.stdout_text().contains("1 passed"), || test.to_string())?;

    let piece = "a folder/ledger/src/counter.ch";
    let counter = String::from_utf8(sandbox.read(piece)?)?;
    sandbox.write(piece, counter.replace("sum + := amount", "HALT (9)"))?;
    cargo_run()?.expect_status(9)?;
    sandbox.write(piece, counter.replace("sum + := amount", "sum + := amuont"))?;
    cargo_run()?.expect_status(101)?.expect_stderr("src/counter.ch:11")?;

    let example = |name| fs::read_to_string(Path::new(MIXED).join(name));
    sandbox.write("a folder/ledger/src/main.ch", example("src/main.ch")?)?;
    let panicking =
        example("src/main.rs")?.replace("alert(call, cents);", r#"panic!("{cents} cents");"#);
    sandbox.write("a folder/ledger/src/main.rs", panicking)?;
    let run =
        cargo_run()?.expect_status(70)?.expect_stderr("error: Rust panicked at src/main.rs")?;
    run.expect_stderr("\n600 cents").map(drop)
}

fn the_mixed_example_runs(_: &Target) -> Result {
    let (sandbox, example) = (Sandbox::with_files::<&str>([])?, Path::new(MIXED));
    let cargo_run = ["run", "--release", "--offline", "--locked"];
    let run = as_a_user(&sandbox, example, "cargo", &cargo_run)?.expect_status(0)?;
    expect_same("stdout", fs::read(example.join("expected.txt"))?, run.stdout)
}

fn new_overwrites_nothing_and_wants_a_plain_name(_: &Target) -> Result {
    let sandbox = Sandbox::with_files([("ledger/build.rs", "mine")])?;
    sandbox.chill(&["new", "ledger"])?.expect_status(1)?.expect_stderr("already exists")?;
    expect_same("the file", "mine", sandbox.read("ledger/build.rs")?)?;
    for name in ["a\"b", "1st", "chill", ".."] {
        sandbox.chill(&["new", name])?.expect_status(2)?.expect_stderr("cannot name a project")?;
    }
    Ok(())
}

fn doctor_tells_what_is_there_and_what_is_not(target: &Target) -> Result {
    let sandbox = Sandbox::with_files([("file", "")])?;
    let doctor = || sandbox.command(&["doctor", "--board", target.name()]);
    Run::of(&mut doctor())?.expect_status(0)?;
    let bare = Run::of(doctor().env("PATH", sandbox.path("")).env("CHILL_CACHE_DIR", "file"))?;
    let report = bare.expect_status(1)?.stdout_text();
    for remedy in ["install lld", "CHILL_CACHE_DIR", "rustup target add", "install qemu-system-"] {
        ensure(report.contains(remedy), || format!("the report lacks `{remedy}`:\n{report}"))?;
    }
    Ok(())
}
