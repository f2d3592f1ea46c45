//! Puts the kernel's events into words, for `tracing` and for a chart.

use std::collections::{BTreeMap, HashMap};
use std::mem::take;

use chill_abi::EXIT_DEADLOCK;
use chill_boards::host::{Actor, Carrier, Event, Observer, Place};
use chill_lower::Legend;
use clap::ValueEnum;
use tracing::Level;
use tracing::subscriber::DefaultGuard;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::prelude::*;

use super::chart::{Chart, Mark, Process, Row, seconds};

/// A line of output is cut down to so many bytes.
const LONGEST_OUTPUT: usize = 200;

/// Declares the kinds of event. The target of a `tracing` event has to be a constant.
macro_rules! topics {
    ($($(#[$doc:meta])* $topic:ident = $target:literal,)*) => {
        #[derive(Clone, Copy, ValueEnum)]
        pub enum Topic { $($(#[$doc])* $topic,)* }

        impl Topic {
            fn target(self) -> &'static str {
                match self { $(Self::$topic => $target,)* }
            }

            fn log(self, time: u64, process: &Process, text: &str) {
                match self {
                    $(Self::$topic => {
                        tracing::trace!(target: $target, "{} {process} {text}", seconds(time));
                    })*
                }
            }
        }

        /// Whether `CHILL_LOG` asks for any event.
        pub fn is_logged() -> bool {
            $(tracing::event_enabled!(target: $target, Level::TRACE))||*
        }
    };
}

topics! {
    All = "kernel",
    Process = "kernel::process",
    Switch = "kernel::switch",
    Wait = "kernel::wait",
    Signal = "kernel::signal",
    Buffer = "kernel::buffer",
    Event = "kernel::event",
    Region = "kernel::region",
    Timer = "kernel::timer",
}

/// Writes the events of these kinds on stderr, for as long as the result lives.
pub fn show(topics: &[Topic]) -> Option<DefaultGuard> {
    let filter: Targets = topics.iter().map(|topic| (topic.target(), Level::TRACE)).collect();
    let log = tracing_subscriber::fmt::layer().with_writer(std::io::stderr);
    let log = log.without_time().with_level(false).with_target(false).log_internal_errors(false);
    (!topics.is_empty())
        .then(|| tracing_subscriber::registry().with(log).with(filter).set_default())
}

pub struct Recorder<'a> {
    legend: &'a Legend,
    chart: Option<Chart>,
    time: u64,
    /// By instance value.
    alive: HashMap<u64, Process>,
    running: Option<Process>,
    /// What each process that is not ready waits for.
    waiting: BTreeMap<Process, String>,
    /// The values on their way, by age.
    sent: HashMap<u64, Sent>,
    /// The start of a line of output.
    line: Vec<u8>,
}

struct Sent {
    topic: Topic,
    label: String,
    from: Process,
}

impl Observer for Recorder<'_> {
    fn event(&mut self, microseconds: u64, actor: Actor, event: Event) {
        self.time = microseconds;
        let process = self.process(actor);
        if let Some((topic, text, mark)) = self.interpret(&process, actor, event) {
            topic.log(self.time, &process, &text);
            mark.into_iter().for_each(|mark| self.mark(process.clone(), mark));
        }
    }

    fn output(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            if byte == b'\n' {
                self.end_line();
            } else if self.line.len() < LONGEST_OUTPUT {
                self.line.push(byte);
            }
        }
    }
}

impl<'a> Recorder<'a> {
    pub fn new(legend: &'a Legend, chart: Option<Chart>) -> Self {
        let (alive, waiting, sent, line) = Default::default();
        Self { legend, chart, time: 0, alive, running: None, waiting, sent, line }
    }

    pub fn finish(mut self, status: u8) -> Option<Chart> {
        self.end_line();
        if status == EXIT_DEADLOCK {
            for (process, wait) in take(&mut self.waiting) {
                self.mark(process, Mark::Failure(format!("deadlock: {wait}")));
            }
        }
        self.chart
    }

    /// The kind of an event, its words in the trace, and what the chart shows of it.
    fn interpret(
        &mut self,
        process: &Process,
        actor: Actor,
        event: Event,
    ) -> Option<(Topic, String, Option<Mark>)> {
        let said =
            |topic, text: String, mark: fn(String) -> Mark| (topic, text.clone(), Some(mark(text)));
        Some(match event {
            Event::Run => {
                self.waiting.remove(process);
                self.running = Some(process.clone());
                (Topic::Switch, "runs".into(), None)
            }
            Event::Preempt { stores, place } => {
                let moment = if stores { " before it stores" } else { "" };
                said(Topic::Switch, format!("is preempted{moment}{}", at(place)), Mark::Preemption)
            }
            Event::Start(child) => {
                let child = self.process(child);
                (Topic::Process, format!("starts {child}"), Some(Mark::Start(child)))
            }
            Event::End => {
                self.alive.remove(&actor.instance.0);
                (Topic::Process, "stops".into(), Some(Mark::Stop))
            }
            Event::Send { carrier, priority, value, age } => {
                self.send(process, carrier, (priority, value), age)
            }
            Event::Receive { age } => {
                let Sent { topic, label, from } = self.sent.remove(&age)?;
                let text = format!("receives {label} from {from}");
                (topic, text, Some(Mark::Receive { age, label }))
            }
            Event::Wait(awaited, place) => {
                let mut words = Vec::new();
                awaited.describe(&mut |piece| words.extend_from_slice(piece));
                let wait = format!("waits for {}{}", text(&words), at(place));
                self.waiting.insert(process.clone(), wait.clone());
                (Topic::Wait, wait.clone(), (!awaited.is_input()).then_some(Mark::Note(wait)))
            }
            Event::Continue(Some((woken, event))) => {
                let (to, label) = (self.process(woken), format!("CONTINUE {}", text(event)));
                let words = format!("continues {to} on {}", text(event));
                (Topic::Event, words, Some(Mark::Message { to, label }))
            }
            Event::Continue(None) => {
                said(Topic::Event, "continues an event that nobody waits for".into(), Mark::Note)
            }
            Event::Interrupt(name) => {
                said(Topic::Event, format!("gets the interrupt {}", text(name)), Mark::Note)
            }
            Event::Lock(name) => {
                (Topic::Region, format!("locks {}", text(name)), Some(Mark::Lock(text(name))))
            }
            Event::Unlock(name) => {
                (Topic::Region, format!("releases {}", text(name)), Some(Mark::Unlock(text(name))))
            }
            Event::SetTimer { microseconds } => {
                let span = duration(microseconds);
                (Topic::Timer, format!("sets a timer of {span}"), Some(Mark::SetTimer(span)))
            }
            Event::CancelTimer => (Topic::Timer, "cancels a timer".into(), Some(Mark::CancelTimer)),
            Event::Timeout => (Topic::Timer, "times out".into(), Some(Mark::Timeout)),
            Event::Unhandled(name, place) => {
                let words = format!("fails with {}{}", text(name), at(place));
                said(Topic::Process, words, Mark::Failure)
            }
        })
    }

    fn send(
        &mut self,
        from: &Process,
        carrier: Carrier,
        (priority, value): (u64, &[u8]),
        age: u64,
    ) -> (Topic, String, Option<Mark>) {
        let instance = |value| self.alive.get(&value).map_or("(ended)".into(), Process::to_string);
        let (topic, mut label, to) = match carrier {
            Carrier::Signal { index, name, to } => {
                let label = match self.legend.signal(index, value, &instance).join(", ") {
                    none if none.is_empty() => text(name),
                    values => format!("{} ({values})", text(name)),
                };
                (Topic::Signal, label, Some(self.process(to)))
            }
            Carrier::Buffer { text: buffer, place } => {
                let (buffer, file) = (text(buffer), text(place.file));
                let value = self.legend.element((&file, place.line), &buffer, value, &instance);
                let label = value.map_or(buffer.clone(), |value| format!("{buffer} ({value})"));
                (Topic::Buffer, label, None)
            }
        };
        if priority > 0 {
            label += &format!(" PRIORITY {priority}");
        }
        self.sent.insert(age, Sent { topic, label: label.clone(), from: from.clone() });
        let words =
            to.as_ref().map_or(format!("sends {label}"), |to| format!("sends {label} to {to}"));
        (topic, words, Some(Mark::Send { age, label, to }))
    }

    fn process(&mut self, actor: Actor) -> Process {
        let new = || Process { number: actor.number, definition: text(actor.name).into() };
        self.alive.entry(actor.instance.0).or_insert_with(new).clone()
    }

    fn end_line(&mut self) {
        let line = text(&take(&mut self.line));
        if let Some(process) = self.running.clone().filter(|_| !line.trim().is_empty()) {
            self.mark(process, Mark::Output(line));
        }
    }

    fn mark(&mut self, process: Process, mark: Mark) {
        if let Some(chart) = &mut self.chart {
            chart.push(Row { time: self.time, process, mark });
        }
    }
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

fn at(place: Place) -> String {
    match place.line {
        0 => String::new(),
        line => format!(" at {}:{line}", text(place.file)),
    }
}

/// In the largest unit that divides it, to the nearest millisecond.
fn duration(microseconds: u64) -> String {
    const UNITS: [(u64, &str); 4] =
        [(86_400_000, "d"), (3_600_000, "h"), (60_000, "min"), (1000, "s")];
    let count = microseconds.saturating_add(500) / 1000;
    let unit = UNITS.into_iter().find(|(size, _)| count > 0 && count.is_multiple_of(*size));
    let (size, name) = unit.unwrap_or((1, "ms"));
    format!("{} {name}", count / size)
}
