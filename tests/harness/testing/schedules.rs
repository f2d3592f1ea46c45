//! What virtual time and seeded schedules must vary, and what they must not.

use super::{Test, chill, expect_parts, modules};
use crate::command_line::named;
use crate::sandbox::expect_same;
use crate::{Result, ensure};

pub const TESTS: &[Test] = named![
    a_seed_gives_one_trace,
    the_clock_follows_work_and_jumps,
    timers_wait_for_what_precedes_them,
    a_timer_races_an_answer_beside_busy_work,
    busy_processes_starve_nothing,
    every_selection_is_varied,
    priorities_are_kept,
    a_sender_keeps_its_order_unless_asked,
    each_schedule_starts_afresh,
    tasks_and_region_locations_hold,
    a_hang_is_found_with_its_seed,
];

const PAUSE: &str = "pause: PROC (span DURATION); AFTER span IN WAIT (); TIMEOUT END; END pause;";

fn under_schedules(body: &str, options: &str, status: i32) -> Result<Vec<u8>> {
    let sandbox = modules(&[("main.ch", &format!("{PAUSE}\n{body}"))])?;
    Ok(chill(&sandbox, &format!("test main.ch --schedules {options}"), status)?.stdout)
}

fn a_seed_gives_one_trace() -> Result {
    let sandbox = modules(&[])?;
    sandbox.write("exchange.ch", include_str!("../../../examples/exchange.ch"))?;
    let trace = |words: &str| chill(&sandbox, &format!("run exchange.ch --trace {words}"), 0);
    let mut traces = Vec::new();
    for seed in 1..=4 {
        let first = trace(&format!("--seed {seed}"))?.stderr;
        expect_same("the trace", &first, trace(&format!("--seed {seed} -O2 --msc a.svg"))?.stderr)?;
        ensure(!traces.contains(&first), || format!("seed {seed} repeats another's trace"))?;
        traces.push(first);
    }
    Ok(())
}

fn the_clock_follows_work_and_jumps() -> Result {
    let body = r#"DCL year, month, day, hour, minute, second INT, begun TIME := ABSTIME ();
        DO WHILE ABSTIME () = begun; OD;
        AFTER MILLISECS (2) IN DO FOR EVER; EXPIRED (); OD; TIMEOUT END;
        AFTER DAYS (30) IN WAIT (); TIMEOUT END;
        INTTIME (ABSTIME (), year, month, day, hour, minute, second);
        WRITETEXT (stdout, "%C-%C-%C %C:%C:%C%/", year, month, day, hour, minute, second);"#;
    let run = chill(&modules(&[("main.ch", body)])?, "run main.ch --virtual-time", 0)?;
    expect_same("the time", "2026-1-31 0:0:0\n", run.stdout)
}

fn timers_wait_for_what_precedes_them() -> Result {
    let body = "SIGNAL answer; DCL sum INT := 0;
        server: PROCESS (client INSTANCE);
            DO FOR i := 1 TO 2000; sum + := i; OD;
            DO FOR i := 1 TO 9; pause (MILLISECS (1)); OD;
            SEND answer TO client;
        END server;
        START server (THIS);
        AFTER MILLISECS (10) IN RECEIVE (answer); TIMEOUT CAUSE overtaken; END;";
    under_schedules(body, "300", 0).map(drop)
}

fn a_timer_races_an_answer_beside_busy_work() -> Result {
    let body = "SIGNAL answer;
        server: PROCESS (client INSTANCE); pause (MILLISECS (1)); SEND answer TO client; END server;
        spinner: PROCESS (); DO FOR EVER; OD; END spinner;
        START server (THIS); START spinner ();
        AFTER MILLISECS (1) IN RECEIVE (answer); HALT (5); TIMEOUT HALT (0); END;";
    expect_parts(under_schedules(body, "200", 1)?, &["it ended with status 5"])
}

fn busy_processes_starve_nothing() -> Result {
    let body = "DCL done BOOL := FALSE; SIGNAL ball;
        spinner: PROCESS (); DO WHILE NOT done; OD; END spinner;
        juggler: PROCESS (); DO WHILE NOT done; SEND ball TO THIS; RECEIVE (ball); OD; END juggler;
        heir: PROCESS (); IF NOT done THEN START heir (); FI; END heir;
        START spinner (); START juggler (); START heir ();
        pause (MILLISECS (1)); done := TRUE;";
    under_schedules(body, "24", 0).map(drop)
}

/// Each program has two processes arrive well apart, and asserts that the first is served first.
fn selections(second_priority: u32) -> [String; 5] {
    let priority =
        |text: &str| format!("IF n = 1 THEN {text}; ELSE {text} PRIORITY {second_priority}; FI;");
    let program = |declarations: &str, each: &str, before: &str, after: &str| {
        format!(
            "{declarations} DCL got INT := 0, boss INSTANCE := THIS;
            each: PROCESS (n INT); {each} END each;
            {before} DO FOR n := 1 TO 2; START each (n); pause (SECS (1)); OD;
            {after} pause (SECS (9)); HALT (IF got = {} THEN 0 ELSE 5 FI);",
            if second_priority == 0 { 1 } else { 2 }
        )
    };
    [
        program("DCL e EVENT;", &(priority("DELAY e") + "got := n;"), "", "CONTINUE e;"),
        program("SIGNAL s = (INT);", &priority("SEND s (n) TO boss"), "", "RECEIVE (s IN got);"),
        program("DCL b BUFFER INT;", &priority("SEND b (n)"), "", "RECEIVE (b IN got);"),
        program("DCL b BUFFER (0) INT;", &priority("SEND b (n)"), "", "RECEIVE (b IN got);"),
        program("DCL b BUFFER INT;", "DCL v INT; RECEIVE (b IN v); got := n;", "", "SEND b (0);"),
    ]
}

fn every_selection_is_varied() -> Result {
    let region = "gate: REGION SEIZE pause; GRANT enter, first; DCL winner INT := 0;
            enter: PROC (n INT); IF n = 0 THEN pause (SECS (5)); ELSIF winner = 0 THEN winner := n; FI; END enter;
            first: PROC () RETURNS (INT); RETURN winner; END first;
        END gate;
        each: PROCESS (n INT); enter (n); END each;
        DO FOR n := 0 TO 2; START each (n); pause (SECS (1)); OD;
        pause (SECS (9)); HALT (IF first () = 1 THEN 0 ELSE 5 FI);";
    selections(0).iter().map(String::as_str).chain([region]).try_for_each(|body| {
        let sandbox = modules(&[("main.ch", &format!("{PAUSE}\n{body}"))])?;
        chill(&sandbox, "test main.ch", 0)?;
        expect_parts(under_schedules(body, "50", 1)?, &["it ended with status 5"])
    })
}

fn priorities_are_kept() -> Result {
    selections(3)[..4].iter().try_for_each(|body| under_schedules(body, "50", 0).map(drop))
}

fn a_sender_keeps_its_order_unless_asked() -> Result {
    let body = "SIGNAL item = (INT, INT), last = (INT);
        DCL pipe BUFFER (3) INT, seen, piped ARRAY (0:1) INT := [(*): 0];
        source: PROCESS (me INT, sink INSTANCE);
            DO FOR n := 1 TO 40; SEND item (me, n) TO sink; OD; SEND last (me) TO sink;
            DO FOR n := 1 TO 6; SEND pipe (2 * n + me); OD;
        END source;
        START source (0, THIS); START source (1, THIS);
        DO FOR each := 1 TO 82;
            RECEIVE CASE
                (last IN from): ASSERT seen (from) = 40;
                (item IN from, n): ASSERT n = seen (from) + 1; seen (from) := n;
            ESAC;
        OD;
        DO FOR each := 1 TO 12;
            RECEIVE CASE (pipe IN v): ASSERT v > piped (v MOD 2); piped (v MOD 2) := v; ESAC;
        OD;";
    under_schedules(body, "300", 0)?;
    expect_parts(under_schedules(body, "300 --reorder", 1)?, &["ASSERTFAIL", "--reorder"])
}

fn each_schedule_starts_afresh() -> Result {
    let body =
        "DCL small INT INIT := 7, zero INT INIT := 0, big ARRAY (1:200000) INT INIT := [(*): 0];
        DCL left BUFFER INT;
        deep: PROC (n INT); IF n > 0 THEN deep (n - 1); ELSE WAIT (); FI; END deep;
        idler: PROCESS (); deep (9); END idler;
        ASSERT small = 7 AND zero = 0 AND big (199999) = 0;
        RECEIVE CASE (left IN v): CAUSE left_over; ELSE ESAC;
        small := 8; zero := 1; big (199999) := 1; SEND left (1); START idler ();
        pause (SECS (1)); HALT (0);";
    under_schedules(body, "20", 0).map(drop)
}

fn tasks_and_region_locations_hold() -> Result {
    let body = "SIGNAL done; DCL total INT := 0, ends INT := 0;
        SYNMODE adder = TASK SPEC SEIZE total, ends; GRANT add; DCL sum INT := 0;
            add: PROC (n INT) END; adder: PROC () DESTR END;
            sound: PROC () RETURNS (BOOL) END; INVARIANT sound ()
        END adder;
        SYNMODE adder = TASK BODY
            sound: PROC () RETURNS (BOOL); RETURN sum >= 0; END sound;
            add: PROC (n INT); sum + := n; END add;
            adder: PROC () DESTR; total := sum; ends + := 1; END adder;
        END adder;
        SYNMODE counter = REGION SPEC GRANT step, value; DCL count INT := 0;
            step: PROC () END; value: PROC () RETURNS (INT) END;
        END counter;
        SYNMODE counter = REGION BODY
            step: PROC (); count + := 1; END step;
            value: PROC () RETURNS (INT); RETURN count; END value;
        END counter;
        client: PROCESS (a REF adder, c REF counter, boss INSTANCE);
            a->.add (1); c->.step (); a->.add (10); SEND done TO boss;
        END client;
        BEGIN
            DCL a adder, c counter;
            START client (->a, ->c, THIS); START client (->a, ->c, THIS);
            RECEIVE (done); RECEIVE (done);
            ASSERT c.value () = 2;
        END;
        ASSERT total = 22 AND ends = 1;";
    under_schedules(body, "1000", 0).map(drop)
}

fn a_hang_is_found_with_its_seed() -> Result {
    let body = "DCL first BOOL := FALSE; early: PROCESS (); first := TRUE; END early;
        START early (); IF first THEN DO FOR EVER; OD; FI;";
    let report = under_schedules(body, "100 --timeout 0.5", 1)?;
    expect_parts(report, &["it timed out", "chill run --seed ", " --timeout 0.5 main.ch"])
}
