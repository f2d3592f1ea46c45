//! Finding, isolating, judging and reporting tests.

use std::fs;
use std::io::{BufRead, BufReader};
use std::os::unix::process::ExitStatusExt;
use std::process::Child;

use super::{Test, chill, expect_parts, module, modules, replay};
use crate::command_line::named;
use crate::sandbox::{Run, Sandbox, expect_same};
use crate::target::Target;
use crate::{Result, ensure};

pub const TESTS: &[Test] = named![
    each_failure_is_its_own,
    expected_output_is_read_as_meant,
    tests_are_selected,
    pieces_are_not_tests,
    each_test_has_a_fresh_folder,
    blessing_writes_only_what_ended_well,
    names_stay_text,
    coverage_counts_lines,
    bad_command_lines_are_refused,
    watching_runs_again,
    a_closed_stdout_ends_everything,
    an_interrupt_ends_everything,
];

const HELLO: &str = r#"WRITETEXT (stdout, "hello%/");"#;
const ECHO: &str = r#"DCL n INT; READTEXT (stdin, "%/%C", n); WRITETEXT (stdout, "%C%/", n + 1);"#;
const ENDLESS: &str = "DO FOR EVER; OD;";
const MONTH: &str = r#"AFTER DAYS (30) IN WAIT (); TIMEOUT WRITETEXT (stdout, "late%/"); END;"#;

fn each_failure_is_its_own() -> Result {
    let sandbox = modules(&[
        (
            "tests/crash.ch",
            "DCL n LONG := 8, p REF INT; p := REF_INT (n); p-> := 1; SYNMODE REF_INT = REF INT;",
        ),
        ("tests/deep/echo.ch", ECHO),
        ("tests/differs.ch", HELLO),
        ("tests/endless.ch", ENDLESS),
        ("tests/halt.ch", "HALT (1);"),
        ("tests/month.ch", MONTH),
        ("tests/wrong.ch", "nothing ();"),
    ])?;
    sandbox.write("tests/deep/echo.in", "41\n")?;
    sandbox.write("tests/deep/echo.out", "42\n")?;
    sandbox.write("tests/differs.out", "goodbye\n")?;
    let report = chill(&sandbox, "test --timeout 1", 1)?;
    expect_parts(
        report.stdout,
        &[
            "running 7 tests",
            "test tests/deep/echo.ch ... ok",
            "test tests/month.ch ... ok",
            "---- tests/crash.ch ----\nit crashed with SIGSEGV",
            "-goodbye\n+hello\n",
            "---- tests/endless.ch ----\nit timed out after 1 s",
            "chill run --virtual-time --timeout 1 tests/endless.ch",
            "---- tests/halt.ch ----\nit ended with status 1",
            "---- tests/wrong.ch ----\nit does not compile\nstderr:\nerror[",
            "test result: FAILED. 2 passed; 5 failed; 0 filtered out",
        ],
    )
}

fn expected_output_is_read_as_meant() -> Result {
    let sandbox = modules(&[("tests/a.ch", HELLO)])?;
    let files: [(&[u8], i32); 6] = [
        (b"hello\r\x1A", 0),
        (b"hello\r\n", 0),
        (b"\xEF\xBB\xBFhello\n", 0),
        (b"\xFF\xFEh\0e\0l\0l\0o\0\r\0\n\0", 0),
        (b"hello \n", 1),
        (b"", 1),
    ];
    files.into_iter().try_for_each(|(content, status)| {
        sandbox.write("tests/a.out", content)?;
        chill(&sandbox, "test", status)?;
        chill(&sandbox, "test --schedules 2", status).map(drop)
    })
}

fn tests_are_selected() -> Result {
    let sandbox = modules(&["tests/a.ch", "tests/b.ch", "tests/c.ch", "d.ch"].map(|it| (it, "")))?;
    let selections = [
        ("--filter b.ch", "tests/b.ch"),
        ("--shard 1/2", "tests/a.ch tests/c.ch"),
        ("--shard 2/2", "tests/b.ch"),
        ("d.ch tests/a.ch tests/../d.ch", "d.ch tests/a.ch"),
    ];
    selections.into_iter().try_for_each(|(words, wanted)| {
        let report = chill(&sandbox, &format!("test -j1 {words}"), 0)?.stdout_text();
        let ran = report.lines().filter_map(|it| it.strip_prefix("test ")?.strip_suffix(" ... ok"));
        expect_same(words, wanted, ran.collect::<Vec<_>>().join(" "))
    })
}

const LIBRARY: &str = "library: MODULE GRANT sign, unused;
sign: PROC (n INT) RETURNS (INT);
   IF n < 0 THEN
      RETURN -1;
   FI;
   RETURN 1;
END sign;
unused: PROC ();
   ASSERT FALSE;
END unused;
END library;
";

fn pieces_are_not_tests() -> Result {
    let user = module("SEIZE sign; ASSERT sign (5) = 1;");
    let sandbox = Sandbox::with_files([
        ("tests/parts/library.ch", LIBRARY),
        ("tests/remote.ch", &format!("library: REMOTE \"parts/library.ch\";\n{user}")),
        ("other/linked.ch", &user),
        ("other/library.ch", LIBRARY),
    ])?;
    for words in ["test", "test other --with other/library.ch"] {
        expect_parts(chill(&sandbox, words, 0)?.stdout, &["ok. 1 passed; 0 failed; 0 filtered"])?;
    }
    Ok(())
}

fn each_test_has_a_fresh_folder() -> Result {
    let body = r#"DCL file ASSOCIATION; ASSOCIATE (file, "scratch"); ASSERT NOT EXISTING (file); CREATE (file);"#;
    let sandbox = modules(&[("tests/a.ch", body), ("tests/b.ch", body)])?;
    chill(&sandbox, "test", 0)?;
    chill(&sandbox, "test --schedules 3", 0)?;
    ensure(!sandbox.path("scratch").exists(), || "a test wrote into the project".into())
}

fn blessing_writes_only_what_ended_well() -> Result {
    let failing = format!("{HELLO} HALT (3);");
    let sandbox =
        modules(&[("tests/new.ch", HELLO), ("tests/old.ch", HELLO), ("tests/bad.ch", &failing)])?;
    sandbox.write("tests/old.out", "stale\n")?;
    sandbox.write("tests/bad.out", "kept\n")?;
    chill(&sandbox, "test --bless", 1)?;
    let files =
        [("tests/new.out", "hello\n"), ("tests/old.out", "hello\n"), ("tests/bad.out", "kept\n")];
    files.into_iter().try_for_each(|(name, text)| expect_same(name, text, sandbox.read(name)?))
}

fn names_stay_text() -> Result {
    let name = "tests/it's <a> $(b) & \"c\"";
    let body = format!(r#"{ECHO} WRITETEXT (stdout, "]]><^(27)%/"); HALT (9);"#);
    let sandbox = modules(&[(&format!("{name}.ch"), &body)])?;
    sandbox.write(&format!("{name}.in"), "1\n")?;
    let report = sandbox.chill(&["test", "--schedules", "2", "-I", "a b", "--junit", "j.xml"])?;
    let again = replay(&sandbox, &report.expect_status(1)?, "")?.expect_status(9)?;
    expect_same("the replay", "2\n]]><\x1b\n", again.stdout)?;

    let text = String::from_utf8(sandbox.read("j.xml")?)?;
    let document = roxmltree::Document::parse(&text)?;
    let element = |tag| document.descendants().find(|it| it.has_tag_name(tag)).ok_or(tag);
    expect_same(
        "the name",
        format!("{name}.ch"),
        element("testcase")?.attribute("name").unwrap_or(""),
    )?;
    expect_parts(element("failure")?.text().unwrap_or(""), &["]]><\\u{1b}", "--seed 1"])
}

fn coverage_counts_lines() -> Result {
    let twice = "SEIZE sign; DO FOR i := 1 TO 2; ASSERT sign (i) = 1; OD;";
    let sandbox = modules(&[("tests/a.ch", twice), ("tests/b.ch", twice)])?;
    sandbox.write("library.ch", LIBRARY)?;
    let record = "SF:library.ch\nDA:3,4\nDA:4,0\nDA:6,4\nDA:9,0\nLF:4\nLH:2\nend_of_record\n";
    for (words, file) in [("--coverage", "lcov.info"), ("-O2 --coverage=o2.info", "o2.info")] {
        let report = chill(&sandbox, &format!("test --with library.ch {words}"), 0)?;
        expect_parts(report.stdout, &["50.0%", "2/4  library.ch (not run: 4, 9)"])?;
        expect_parts(sandbox.read(file)?, &[record])?;
    }
    Ok(())
}

fn bad_command_lines_are_refused() -> Result {
    let sandbox = modules(&[("tests/a.ch", "")])?;
    fs::create_dir(sandbox.path("empty"))?;
    let commands = [
        ("test absent", 1),
        ("test empty", 1),
        ("test --shard 3/2", 2),
        ("test --schedules 0", 2),
        ("test --schedules 2 --bless", 2),
        ("test --schedules 2 --board qemu-aarch64", 2),
        ("test --reorder", 2),
        ("test --msc a.svg", 2),
        ("test --junit tests/a.out", 2),
        ("run tests/a.ch --seed 1 --board qemu-aarch64", 2),
        ("run tests/a.ch --msc a.png", 2),
        ("run tests/a.ch --msc a.svg --msc-window 9:1", 2),
        ("run tests/a.ch --trace=nothing", 2),
    ];
    commands.into_iter().try_for_each(|(words, status)| {
        chill(&sandbox, words, status)?.expect_stderr("error: ").map(drop)
    })
}

fn watching_runs_again() -> Result {
    let user = format!(
        "library: REMOTE \"../library.ch\";\n{}",
        module("SEIZE sign; ASSERT sign (5) = 1;")
    );
    let sandbox = Sandbox::with_files([("library.ch", LIBRARY), ("tests/a.ch", &user)])?;
    let mut child = start(&sandbox, &["test", "--watch"])?;
    let mut lines = BufReader::new(child.stdout.take().ok_or("no stdout")?).lines();
    let mut round = || {
        let lines = lines.by_ref().map_while(|line| line.ok());
        lines.take_while(|line| !line.starts_with("watching")).collect::<String>()
    };
    let first = round();
    sandbox.write("edited", LIBRARY.replace("RETURN 1", "RETURN 10"))?;
    fs::rename(sandbox.path("edited"), sandbox.path("library.ch"))?;
    let second = round();
    interrupt(&sandbox, child)?;
    expect_parts(first, &["result: ok"]).and(expect_parts(second, &["result: FAILED"]))
}

fn a_closed_stdout_ends_everything() -> Result {
    let sandbox =
        modules(&[("tests/a.ch", ENDLESS), ("tests/b.ch", ENDLESS), ("tests/c.ch", ENDLESS)])?;
    let mut child = start(&sandbox, &["test", "-j2", "--timeout", "0.3"])?;
    BufReader::new(child.stdout.take().ok_or("no stdout")?).lines().next();
    Run::finish(child)?.expect_status(1)?;
    expect_no_remains(&sandbox)
}

fn an_interrupt_ends_everything() -> Result {
    let sandbox = modules(&[("tests/a.ch", ENDLESS), ("tests/b.ch", "")])?;
    let mut child = start(&sandbox, &["test", "-j2", "--timeout", "200"])?;
    let mut lines = BufReader::new(child.stdout.take().ok_or("no stdout")?).lines();
    lines.find(|line| line.as_ref().is_ok_and(|line| line.ends_with("ok")));
    interrupt(&sandbox, child)
}

/// Its children's arguments name its temporary folder, which tells them from all others.
fn start(sandbox: &Sandbox, words: &[&str]) -> Result<Child> {
    fs::create_dir(sandbox.path("temporary"))?;
    Ok(sandbox.command(words).env("TMPDIR", sandbox.path("temporary")).spawn()?)
}

fn interrupt(sandbox: &Sandbox, child: Child) -> Result {
    // SAFETY: the id is that of this test's own unreaped child.
    unsafe { libc::kill(child.id().cast_signed(), libc::SIGINT) };
    let run = Run::finish(child)?;
    ensure(run.status.signal() == Some(libc::SIGINT), || format!("after Ctrl-C, {run}"))?;
    expect_no_remains(sandbox)
}

fn expect_no_remains(sandbox: &Sandbox) -> Result {
    let folder = sandbox.path("temporary");
    ensure(fs::read_dir(&folder)?.next().is_none(), || "a temporary folder is left".into())?;
    #[cfg(target_os = "linux")]
    ensure(!crate::command_line::some_process_names(&folder.display().to_string())?, || {
        "a test is still running".into()
    })?;
    Ok(())
}

pub fn on_a_board(target: &Target) -> Result {
    // QEMU's zcu102 skips idle time slowly. A minute is still beyond a test's time limit.
    let wait = if target.name() == "zcu102" { "SECS (60)" } else { "DAYS (30)" };
    let sandbox = modules(&[
        ("tests/echo.ch", ECHO),
        ("tests/wait.ch", &MONTH.replace("DAYS (30)", wait)),
        ("tests/stuck.ch", "WAIT ();"),
    ])?;
    sandbox.write("tests/echo.in", "41\n")?;
    sandbox.write("tests/echo.out", "42\n")?;
    let report = sandbox.chill(&[&["test"], &target.options()[..]].concat())?.expect_status(1)?;
    expect_parts(report.stdout, &["2 passed; 1 failed", "deadlock: nothing can wake", "--board="])
}
