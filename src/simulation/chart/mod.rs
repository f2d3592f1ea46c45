//! A run as a message sequence chart: a lifeline for each process, and a row for each thing done.

mod layout;
mod mermaid;
mod svg;

use std::collections::{HashMap, VecDeque};
use std::fmt;
use std::num::NonZeroU64;
use std::rc::Rc;
use std::str::FromStr;

#[derive(Clone, Copy)]
pub enum Format {
    Svg,
    Mermaid,
    /// Mermaid in a fenced block.
    Markdown,
}

/// The rows that are drawn. They are numbered from 1.
#[derive(Clone, Copy)]
pub enum Window {
    Last(u64),
    Between(u64, u64),
}

impl FromStr for Window {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let number = |text: &str| text.parse().ok().map(NonZeroU64::get);
        let window = match text.split_once(':') {
            None => number(text).map(Self::Last),
            Some((first, last)) => {
                let ends = number(first).zip(number(last)).filter(|(first, last)| first <= last);
                ends.map(|(first, last)| Self::Between(first, last))
            }
        };
        window.ok_or("expected a number of rows, or FIRST:LAST counted from 1")
    }
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Process {
    pub number: u64,
    pub definition: Rc<str>,
}

impl fmt::Display for Process {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.number {
            0 => f.write_str("outermost"),
            number => write!(f, "{} #{number}", self.definition),
        }
    }
}

pub struct Row {
    /// In microseconds.
    pub time: u64,
    pub process: Process,
    pub mark: Mark,
}

pub enum Mark {
    Start(Process),
    Stop,
    /// Sent and received in one row.
    Message {
        to: Process,
        label: String,
    },
    /// A buffer value has no addressee. `age` pairs it with its `Receive`.
    Send {
        age: u64,
        label: String,
        to: Option<Process>,
    },
    Receive {
        age: u64,
        label: String,
    },
    SetTimer(String),
    CancelTimer,
    Timeout,
    Lock(String),
    Unlock(String),
    /// A region is locked and released, with nothing between.
    Visit(String),
    Note(String),
    Output(String),
    Preemption(String),
    Failure(String),
}

impl Row {
    /// The processes whose lifelines it touches.
    fn processes(&self) -> impl Iterator<Item = &Process> {
        let other = match &self.mark {
            Mark::Start(other) | Mark::Message { to: other, .. } => Some(other),
            Mark::Send { to, .. } => to.as_ref(),
            _ => None,
        };
        [&self.process].into_iter().chain(other)
    }

    /// Takes the next row into this one, if the two are one thing.
    fn absorb(&mut self, next: &Self) -> bool {
        self.mark = match (&self.mark, &next.mark) {
            (Mark::Send { age: sent, .. }, Mark::Receive { age, label }) if sent == age => {
                Mark::Message { to: next.process.clone(), label: label.clone() }
            }
            (Mark::Lock(_), Mark::Unlock(region)) if self.process == next.process => {
                Mark::Visit(region.clone())
            }
            _ => return false,
        };
        true
    }
}

/// It holds only its window, however long the run.
pub struct Chart {
    window: Window,
    rows: VecDeque<Row>,
    /// The latest row, which the next may yet join.
    latest: Option<Row>,
    /// How many rows came before the window, and before `latest`.
    skipped: u64,
    total: u64,
}

impl Chart {
    pub fn new(window: Window) -> Self {
        Self { window, rows: VecDeque::new(), latest: None, skipped: 0, total: 0 }
    }

    pub fn push(&mut self, row: Row) {
        if !self.latest.as_mut().is_some_and(|latest| latest.absorb(&row)) {
            self.settle();
            self.latest = Some(row);
        }
    }

    pub fn draw(mut self, format: Format) -> String {
        self.settle();
        match format {
            Format::Svg => svg::draw(&self),
            Format::Mermaid => mermaid::draw(&self),
            Format::Markdown => format!("```mermaid\n{}```\n", mermaid::draw(&self)),
        }
    }

    fn settle(&mut self) {
        let Some(row) = self.latest.take() else { return };
        self.total += 1;
        match self.window {
            Window::Between(first, _) if self.total < first => self.skipped += 1,
            Window::Between(_, last) if self.total > last => {}
            Window::Last(most) if self.rows.len() as u64 == most => {
                self.skipped += 1;
                self.rows.pop_front();
                self.rows.push_back(row);
            }
            _ => self.rows.push_back(row),
        }
    }

    /// Says which rows are shown, unless all are.
    fn caption(&self) -> Option<String> {
        let (shown, total) = (self.rows.len() as u64, self.total);
        let rows = match shown {
            0 => "no rows".to_owned(),
            _ => format!("rows {} to {}", self.skipped + 1, self.skipped + shown),
        };
        (shown < total).then(|| format!("{rows} of {total}; the rest are omitted"))
    }

    /// For each row at one end of a message that takes time, the row at the other end.
    fn partners(&self) -> HashMap<usize, usize> {
        let (mut sends, mut partners) = (HashMap::new(), HashMap::new());
        for (index, row) in self.rows.iter().enumerate() {
            match row.mark {
                Mark::Send { age, .. } => _ = sends.insert(age, index),
                Mark::Receive { age, .. } => {
                    let send = sends.remove(&age);
                    partners.extend(send.into_iter().flat_map(|it| [(it, index), (index, it)]));
                }
                _ => {}
            }
        }
        partners
    }
}

pub fn seconds(microseconds: u64) -> String {
    format!("{}.{:06}", microseconds / 1_000_000, microseconds % 1_000_000)
}
