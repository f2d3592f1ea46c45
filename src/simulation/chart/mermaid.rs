//! A chart as a Mermaid sequence diagram.
//!
//! Its arrows cannot slope, so one is drawn where its value is sent, and a note marks the reception.

use std::collections::BTreeSet;

use super::{Chart, Mark, Process, Row};

pub fn draw(chart: &Chart) -> String {
    let processes: BTreeSet<_> = chart.rows.iter().flat_map(Row::processes).collect();
    let partners = chart.partners();
    let mut lines =
        Vec::from_iter(chart.caption().map(|caption| format!("title {}", escape(&caption))));
    for process in processes {
        lines.push(format!("participant p{} as {}", process.number, escape(&process.to_string())));
    }
    for (index, row) in chart.rows.iter().enumerate() {
        lines.push(statement(row, partners.get(&index).map(|&other| &chart.rows[other].process)));
    }
    lines.iter().fold("sequenceDiagram\n".to_owned(), |text, line| text + "    " + line + "\n")
}

fn statement(row: &Row, partner: Option<&Process>) -> String {
    let from = row.process.number;
    let arrow =
        |kind, to: &Process, text: &str| format!("p{from}{kind}p{}: {}", to.number, escape(text));
    let note = |text: &str| format!("Note over p{from}: {}", escape(text));
    match &row.mark {
        Mark::Start(child) => arrow("-->>", child, "START"),
        Mark::Stop => note("stops"),
        Mark::Message { to, label } => arrow("->>", to, label),
        Mark::Send { label, to, .. } => match (partner, to) {
            (Some(to), _) => arrow("->>", to, label),
            (None, Some(to)) => arrow("-x", to, label),
            (None, None) => note(&format!("sends {label}")),
        },
        Mark::Receive { label, .. } => note(&format!("receives {label}")),
        Mark::SetTimer(span) => note(&format!("sets a timer of {span}")),
        Mark::CancelTimer => note("cancels a timer"),
        Mark::Timeout => note("timeout"),
        Mark::Lock(region) => note(&format!("locks {region}")),
        Mark::Unlock(region) => note(&format!("releases {region}")),
        Mark::Visit(region) => note(&format!("in {region}")),
        Mark::Output(line) => note(&format!("writes {line}")),
        Mark::Note(text) | Mark::Preemption(text) | Mark::Failure(text) => note(text),
    }
}

/// Whatever could be syntax or markup becomes a character code.
fn escape(text: &str) -> String {
    let escape = |character: char| match character {
        _ if character.is_alphanumeric() || " ()[],.:'_-+=/!?".contains(character) => {
            character.into()
        }
        _ => {
            format!("#{};", u32::from(if character.is_control() { '\u{fffd}' } else { character }))
        }
    };
    text.chars().map(escape).collect()
}
