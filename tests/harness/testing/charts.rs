//! Message sequence charts and traces.

use std::fs;
use std::path::Path;

use super::{Test, chill, expect_parts, modules, replay};
use crate::command_line::named;
use crate::sandbox::{Sandbox, expect_same};
use crate::{Result, ensure, programs};

pub const TESTS: &[Test] = named![
    values_are_shown_as_written,
    mermaid_tells_the_story,
    an_endless_run_is_windowed,
    a_trace_is_filtered,
    the_manual_shows_what_chill_draws,
];

const STORY: &str = r##"SIGNAL ask = (CHARS (20) VARYING), spare; DCL bell EVENT, slot BUFFER INT;
server: PROCESS (); DCL text CHARS (20) VARYING;
   RECEIVE (ask IN text); SEND slot (7); DELAY bell;
END server;
DCL peer INSTANCE := START server (), n INT;
SEND spare TO peer; SEND ask ("<b>;#&%%""") TO peer;
AFTER SECS (2) IN RECEIVE (slot IN n); WAIT (); TIMEOUT WRITETEXT (stdout, "late%/"); END;"##;

fn texts(svg: &[u8]) -> Result<String> {
    let document = roxmltree::Document::parse(str::from_utf8(svg)?)?;
    let texts = document.descendants().filter(|node| node.has_tag_name("text"));
    Ok(texts.filter_map(|node| node.text()).collect::<Vec<_>>().join("\n"))
}

fn values_are_shown_as_written() -> Result {
    let body = r#"NEWMODE hue = SET (red, green), pair = STRUCT (tag hue, CASE tag OF
            (red): low INT (-4:3) PACK, high BOOL PACK, (green): real FLOAT ESAC),
            hues = POWERSET hue, row = ARRAY (1:9) BYTE;
        SIGNAL plain = (LONG, CHAR, BOOL, DURATION, INSTANCE, PTR),
            rich = (pair, pair, hues, BOOLS (3)), long = (row, CHARS (4));
        SEND plain (-5, '<', TRUE, SECS (1), THIS, NULL) TO THIS PRIORITY 2;
        SEND rich ([red, -3, TRUE], [green, 1.5], [green], B'110') TO THIS;
        SEND long ([(*): -1], "a&""^(10)") TO THIS;"#;
    let sandbox = modules(&[("main.ch", body)])?;
    chill(&sandbox, "run main.ch --msc a.svg", 0)?;
    expect_parts(
        texts(&sandbox.read("a.svg")?)?,
        &[
            "plain (-5, '<', TRUE, MILLISECS (1000), outermost, NULL) PRIORITY 2",
            "rich ([red, -3, TRUE], [green, 1.5], [green], B'110')",
            r#"long ([-1, -1, -1, -1, -1, -1, -1, -1, ...], "a&""^(10)")"#,
        ],
    )
}

fn mermaid_tells_the_story() -> Result {
    let sandbox = modules(&[("main.ch", STORY)])?;
    let run = chill(&sandbox, "run main.ch --virtual-time --msc a.mmd", 71)?;
    run.expect_stderr("for event bell\n    pending signals: spare\n")?;
    let text = "ask (#34;#60;b#62;#59;#35;#38;#37;#37;#34;#34;#34;)";
    let chart = format!(
        "sequenceDiagram
    participant p0 as outermost
    participant p1 as server #35;1
    p0-->>p1: START
    p0-xp1: spare
    p0->>p1: {text}
    Note over p0: sets a timer of 2 s
    Note over p1: receives {text}
    p1->>p0: slot (7)
    Note over p1: waits for event bell at main.ch:4
    Note over p0: timeout
    Note over p0: writes late
    Note over p0: stops
    Note over p1: deadlock: waits for event bell at main.ch:4
"
    );
    expect_same("the chart", chart, sandbox.read("a.mmd")?)
}

fn an_endless_run_is_windowed() -> Result {
    let body = "SIGNAL tick = (LONG); DCL n LONG := 0;
        DO FOR EVER; SEND tick (n + 1) TO THIS; RECEIVE (tick IN n); OD;";
    let sandbox = modules(&[("main.ch", body)])?;
    chill(&sandbox, "run main.ch --timeout 0.3 --msc a.svg", 124)?;
    let ticks = texts(&sandbox.read("a.svg")?)?.matches("tick").count();
    ensure(ticks == 500, || format!("the chart has {ticks} signals"))?;
    chill(&sandbox, "run main.ch --timeout 0.3 --msc a.md --msc-window 3:4", 124)?;
    let rows = "outermost\n    p0->>p0: tick (3)\n    p0->>p0: tick (4)\n```\n";
    expect_parts(sandbox.read("a.md")?, &["```mermaid\n", "title rows 3 to 4 of ", rows])
}

fn a_trace_is_filtered() -> Result {
    let sandbox = modules(&[("main.ch", STORY)])?;
    let run = chill(&sandbox, "run main.ch --virtual-time --trace=timer,buffer", 71)?;
    let trace = "0.000000 outermost sets a timer of 2 s
0.000000 server #1 sends slot (7)
0.000000 outermost receives slot (7) from server #1
2.000000 outermost times out
deadlock";
    ensure(run.stderr_text().starts_with(trace), || run.to_string())?;
    let logged = sandbox
        .command(&["run", "main.ch", "--seed", "1"])
        .env("CHILL_LOG", "kernel::process")
        .output()?;
    expect_parts(logged.stderr, &["kernel::process", "outermost starts server #1"])
}

fn the_manual_shows_what_chill_draws() -> Result {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let page = fs::read_to_string(root.join("docs/testing.md"))?;
    let program =
        page.split("```").find_map(|it| it.strip_prefix("chill\n")).ok_or("no program")?;
    let exchange = fs::read_to_string(root.join("examples/exchange.ch"))?;
    let sandbox = Sandbox::with_files([("tests/meter.ch", program), ("exchange.ch", &exchange)])?;

    let report = chill(&sandbox, "test --schedules 1000", 1)?;
    let text = report.stdout_text();
    expect_parts(&page, &[text.split("failures:").nth(1).ok_or("no failure")?.trim()])?;
    replay(&sandbox, &report, "--msc meter.svg")?.expect_status(70)?;
    chill(&sandbox, "run exchange.ch --virtual-time --msc exchange.svg --msc-window 3:32", 0)?;
    for name in ["meter.svg", "exchange.svg"] {
        let (shown, drawn) = (root.join("docs/images").join(name), sandbox.read(name)?);
        if programs::blessing() {
            fs::write(&shown, &drawn)?;
        }
        expect_same(name, fs::read(shown)?, drawn)?;
    }
    Ok(())
}
