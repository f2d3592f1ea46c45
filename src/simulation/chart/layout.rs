//! Where each lifeline runs. A process that starts takes the column of one that has stopped.

use std::collections::BTreeMap;

use super::{Chart, Mark, Process};

#[derive(Clone, Copy, Default)]
pub struct Lifeline {
    pub column: usize,
    /// The rows of its start and its stop, if they are in the window.
    pub start: Option<usize>,
    pub stop: Option<usize>,
}

pub struct Layout<'a> {
    pub lifelines: BTreeMap<&'a Process, Lifeline>,
    pub columns: usize,
}

impl<'a> Layout<'a> {
    pub fn new(chart: &'a Chart) -> Self {
        let mut lifelines = BTreeMap::<_, Lifeline>::new();
        for (index, row) in chart.rows.iter().enumerate() {
            row.processes().for_each(|process| _ = lifelines.entry(process).or_default());
            match &row.mark {
                Mark::Start(child) => lifelines.entry(child).or_default().start = Some(index),
                Mark::Stop => lifelines.entry(&row.process).or_default().stop = Some(index),
                _ => {}
            }
        }
        // The row at which each column falls free. The map is in order of starting.
        let mut ends: Vec<Option<usize>> = Vec::new();
        for lifeline in lifelines.values_mut() {
            let free = |end: &Option<usize>| end.zip(lifeline.start).is_some_and(|it| it.0 < it.1);
            lifeline.column = ends.iter().position(free).unwrap_or_else(|| {
                ends.push(None);
                ends.len() - 1
            });
            ends[lifeline.column] = lifeline.stop;
        }
        Self { lifelines, columns: ends.len() }
    }
}
