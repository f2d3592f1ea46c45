//! The results as JUnit XML, which CI servers read.

use std::path::Path;
use std::time::Duration;

use super::verdict::Verdict;
use crate::markup::Xml;

pub fn document(verdicts: &[Verdict], time: Duration) -> String {
    let failures = verdicts.iter().filter(|verdict| verdict.failure.is_some()).count();
    let totals = format!(
        "name=\"chill\" tests=\"{}\" failures=\"{failures}\" errors=\"0\" time=\"{:.3}\"",
        verdicts.len(),
        time.as_secs_f64()
    );
    let cases: String = verdicts.iter().map(case).collect();
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {totals}>\n  \
         <testsuite {totals} skipped=\"0\">\n{cases}  </testsuite>\n</testsuites>\n"
    )
}

fn case(verdict: &Verdict) -> String {
    let folder = crate::output::folder_of(Path::new(&verdict.name)).to_string_lossy();
    let (name, folder, time) = (Xml(&verdict.name), Xml(&folder), verdict.time.as_secs_f64());
    let opening =
        format!("    <testcase name=\"{name}\" classname=\"{folder}\" time=\"{time:.3}\"");
    match &verdict.failure {
        None => format!("{opening}/>\n"),
        Some(fault) => format!(
            "{opening}>\n      <failure message=\"{}\">{}</failure>\n    </testcase>\n",
            Xml(&fault.reason),
            Xml(&fault.details)
        ),
    }
}
