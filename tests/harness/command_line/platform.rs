//! The console and the clocks, which every target must present alike.

use super::{TargetTest, named, on, program};
use crate::Result;
use crate::sandbox::expect_same;
use crate::target::Target;

pub const TARGET_TESTS: &[TargetTest] =
    named![any_character_passes_through_the_streams, the_clock_is_set_and_wakes_a_sleeper];

fn any_character_passes_through_the_streams(target: &Target) -> Result {
    let sandbox = program(
        r#"DCL line CHARS (400) VARYING;
           READTEXT (stdin, "%/");
           DO WHILE NOT OUTOFFILE (stdin);
              READTEXT (stdin, "%C382%/", line);
              WRITETEXT (stdout, "%C%-", line);
              WRITETEXT (stderr, "%C%/", line);
           OD;"#,
    )?;
    let record = ('\0'..='\u{ff}').filter(|&character| !"\r\n".contains(character));
    let records = |end| record.clone().chain([end]).collect::<String>().repeat(40);
    sandbox.write("input", records('\n'))?;
    let run = sandbox.chill_reading(&sandbox.path("input"), &on(target, "run main.ch"))?;
    let run = run.expect_status(0)?;
    expect_same("stdout", records('\r'), run.stdout)?;
    expect_same("stderr", records('\n'), run.stderr)
}

fn the_clock_is_set_and_wakes_a_sleeper(target: &Target) -> Result {
    let has_no_calendar = ["raspi3b", "icicle", "hifive-unleashed"].contains(&target.name());
    let year = if has_no_calendar { "< ABSTIME (1971" } else { "> ABSTIME (2020" };
    let sandbox = program(&format!(
        "DCL never EVENT, begun TIME := ABSTIME ();
         ASSERT begun {year}, 1, 1, 0, 0, 0);
         AFTER MILLISECS (50) IN DELAY never; TIMEOUT END;
         ASSERT ABSTIME () > begun;"
    ))?;
    sandbox.chill(&on(target, "run main.ch --timeout 60"))?.expect_status(0).map(drop)
}
