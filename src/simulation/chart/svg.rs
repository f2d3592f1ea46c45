//! A chart in SVG, with the symbols of ITU-T Z.120.

use std::collections::HashMap;

use super::layout::{Layout, Lifeline};
use super::{Chart, Mark, Process, Row, seconds};
use crate::markup::Xml;

const ROW: i64 = 24;
const TOP: i64 = 84;
const COLUMN: i64 = 220;
/// Holds the numbers and times of the rows.
const GUTTER: i64 = 150;
const FIRST_LIFELINE: i64 = GUTTER + 70;
/// The width of a character, rounded up, in tenths of a pixel.
const CHARACTER: i64 = 73;
const LONGEST_LABEL: i64 = 90;

const STYLE: &str = "\
text{font:12px 'DejaVu Sans Mono',Menlo,Consolas,monospace;fill:#1b1f24;white-space:pre}\
path,circle{fill:none;stroke:#1b1f24}rect{fill:#fff}\
.life{stroke:#8c959f}.head{fill:#eef2f7;stroke:#1b1f24}.held{fill:#c9d7e8;stroke:#57708f}\
.message{stroke:#0b57b0;marker-end:url(#arrow)}text.message{fill:#0b57b0;stroke:none}\
.start{stroke-dasharray:5 3;marker-end:url(#arrow)}.timer{stroke:#8a5a00}\
text.timer{fill:#8a5a00;stroke:none}text.quiet{fill:#656d76}text.output{fill:#1a7f37}\
.bad{stroke:#c4221a;stroke-width:2px}text.bad{fill:#c4221a;stroke:none;font-weight:bold}\
.switch{stroke:#8250df;stroke-width:2px}text.switch{fill:#8250df;stroke:none}";

pub fn draw(chart: &Chart) -> String {
    let layout = Layout::new(chart);
    let right = FIRST_LIFELINE + COLUMN * (layout.columns.max(1) as i64 - 1) + COLUMN / 2;
    let mut canvas = Canvas {
        chart,
        layout: &layout,
        partners: chart.partners(),
        shapes: String::new(),
        labels: String::new(),
        right,
    };
    let bottom = y(chart.rows.len());
    canvas.gutter();
    for (process, lifeline) in &layout.lifelines {
        canvas.lifeline(process, lifeline, bottom);
    }
    canvas.regions();
    chart.rows.iter().enumerate().for_each(|(index, row)| canvas.row(index, row));

    let (width, height) = (canvas.right + 10, bottom + ROW);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\">\n<style>{STYLE}</style>\n\
         <marker id=\"arrow\" markerWidth=\"9\" markerHeight=\"8\" refX=\"9\" refY=\"4\" \
         orient=\"auto\"><polygon points=\"0,0 9,4 0,8\" fill=\"#0b57b0\"/></marker>\n\
         <rect width=\"{width}\" height=\"{height}\"/>\n{}{}</svg>\n",
        canvas.shapes, canvas.labels
    )
}

fn y(row: usize) -> i64 {
    TOP + ROW * row as i64
}

fn width(text: &str) -> i64 {
    text.chars().count() as i64 * CHARACTER / 10
}

struct Canvas<'a> {
    chart: &'a Chart,
    layout: &'a Layout<'a>,
    partners: HashMap<usize, usize>,
    shapes: String,
    /// They lie over every shape.
    labels: String,
    right: i64,
}

impl Canvas<'_> {
    fn gutter(&mut self) {
        if let Some(caption) = self.chart.caption() {
            self.label((8, 16), "quiet", &caption);
        }
        let last = self.chart.skipped + self.chart.rows.len() as u64;
        let times = 16 + width(&last.to_string()).max(width("row"));
        self.label((8, TOP - ROW), "quiet", "row");
        self.label((times, TOP - ROW), "quiet", "seconds");
        let mut shown = None;
        for (index, row) in self.chart.rows.iter().enumerate() {
            let number = self.chart.skipped + index as u64 + 1;
            self.label((8, y(index) + 4), "quiet", &number.to_string());
            // The time is given where it has moved by a millisecond.
            if shown.is_none_or(|shown| row.time - shown >= 1000) {
                self.label((times, y(index) + 4), "quiet", &seconds(*shown.insert(row.time)));
            }
        }
    }

    fn lifeline(&mut self, process: &Process, lifeline: &Lifeline, bottom: i64) {
        let (x, top) = (self.x(process), lifeline.start.map_or(TOP - 40, y));
        self.path("life", &format!("M{x} {top}V{}", lifeline.stop.map_or(bottom, y)));
        let (name, half) = head(process);
        self.rectangle("head", (x - half, top - 10), (2 * half, 20));
        self.labels += &format!(
            "<text x=\"{x}\" y=\"{}\" text-anchor=\"middle\">{}</text>\n",
            top + 4,
            Xml(&name)
        );
    }

    /// A bar on a lifeline for as long as its process holds a region.
    fn regions(&mut self) {
        let mut held = HashMap::<_, Vec<_>>::new();
        let mut bars = Vec::new();
        for (index, Row { process, mark, .. }) in self.chart.rows.iter().enumerate() {
            let since = held.entry(process).or_default();
            match mark {
                Mark::Lock(_) => since.push(y(index)),
                Mark::Unlock(_) => bars.push((process, since.pop().unwrap_or(TOP - ROW), y(index))),
                Mark::Visit(_) => bars.push((process, y(index) - 7, y(index) + 7)),
                _ => {}
            }
        }
        let bottom = y(self.chart.rows.len());
        for (process, since) in held {
            bars.extend(since.into_iter().map(|top| (process, top, bottom)));
        }
        bars.sort();
        for (process, top, bottom) in bars {
            self.rectangle("held", (self.x(process) - 4, top), (8, bottom - top));
        }
    }

    fn row(&mut self, index: usize, row: &Row) {
        let here @ (x, y) = (self.x(&row.process), y(index));
        let partner = self.partners.get(&index).map(|&it| (it, &self.chart.rows[it].process));
        let beside = (x + 12, y + 4);
        match &row.mark {
            Mark::Start(child) => {
                let (to, half) = (self.x(child), head(child).1);
                self.path("start", &format!("M{x} {y}H{}", to - half * (to - x).signum()));
            }
            Mark::Stop => self.path("stop", &cross(here, 8)),
            Mark::Message { to, label } => self.message(here, (self.x(to), y), label),
            Mark::Send { label, to, .. } => match (partner, to) {
                (Some((row, to)), _) => self.message(here, (self.x(to), self::y(row)), label),
                (None, to) => self.unreceived(here, to.as_ref(), label),
            },
            Mark::Receive { .. } if partner.is_some() => {}
            Mark::Receive { label, .. } => {
                self.circle((x + 34, y));
                self.path("message", &format!("M{} {y}H{x}", x + 30));
                self.label((x + 44, y + 4), "message", label);
            }
            Mark::SetTimer(span) => self.timer(here, &hourglass((x + 30, y)), span),
            Mark::CancelTimer => self.timer(here, &cross((x + 30, y), 5), "cancelled"),
            Mark::Timeout => {
                self.timer(
                    here,
                    &format!("{}M{x} {y}m8 -4l-8 4l8 4", hourglass((x + 30, y))),
                    "timeout",
                );
            }
            Mark::Lock(region) => self.label(beside, "quiet", &format!("locks {region}")),
            Mark::Unlock(region) => self.label(beside, "quiet", &format!("releases {region}")),
            Mark::Visit(region) => self.label(beside, "quiet", &format!("in {region}")),
            Mark::Note(text) => self.label(beside, "note", text),
            Mark::Output(line) => self.label(beside, "output", &format!("> {line}")),
            Mark::Preemption(text) => self.cut(here, "switch", text),
            Mark::Failure(text) => self.cut(here, "bad", text),
        }
    }

    /// An arrow slopes from the row in which its value is sent to that in which it is received.
    fn message(&mut self, (x, y): (i64, i64), (to_x, to_y): (i64, i64), label: &str) {
        // It sets out level, under its label.
        let level = (width(label) + 20).min((to_x - x).abs() * 2 / 3) * (to_x - x).signum();
        if to_x == x {
            self.path("message", &format!("M{x} {y}h-24V{}h24", to_y.max(y + 8)));
        } else {
            self.path("message", &format!("M{x} {y}h{level}L{to_x} {to_y}"));
        }
        let start = if to_x < x { (x - 10 - width(label)).max(to_x + 10) } else { x + 10 };
        self.label((start, y - 5), "message", label);
    }

    /// It ends in a circle, short of any lifeline.
    fn unreceived(&mut self, (x, y): (i64, i64), to: Option<&Process>, label: &str) {
        let to_x = to.map(|to| self.x(to)).filter(|&to| to != x).unwrap_or(x + COLUMN / 2);
        let direction = (to_x - x).signum();
        self.message((x, y), (to_x - 18 * direction, y), label);
        self.circle((to_x - 14 * direction, y));
    }

    fn timer(&mut self, (x, y): (i64, i64), symbol: &str, label: &str) {
        self.path("timer", &format!("M{x} {y}h30{symbol}"));
        self.label((x + 42, y + 4), "timer", label);
    }

    fn cut(&mut self, (x, y): (i64, i64), class: &str, label: &str) {
        self.path(class, &format!("M{} {y}l14 -5m-14 10l14 -5", x - 7));
        self.label((x + 12, y + 4), class, label);
    }

    fn x(&self, process: &Process) -> i64 {
        FIRST_LIFELINE + COLUMN * self.layout.lifelines[process].column as i64
    }

    fn path(&mut self, class: &str, path: &str) {
        self.shapes += &format!("<path class=\"{class}\" d=\"{path}\"/>\n");
    }

    fn circle(&mut self, (x, y): (i64, i64)) {
        self.shapes += &format!("<circle cx=\"{x}\" cy=\"{y}\" r=\"4\"/>\n");
    }

    fn rectangle(&mut self, class: &str, (x, y): (i64, i64), (width, height): (i64, i64)) {
        self.shapes += &format!(
            "<rect class=\"{class}\" x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"/>\n"
        );
    }

    /// Text on a white ground, so that it can be read where it crosses a line.
    fn label(&mut self, (x, y): (i64, i64), class: &str, text: &str) {
        let shown = shorten(text, LONGEST_LABEL as usize);
        let (width, top) = (width(&shown), y - 10);
        self.right = self.right.max(x + width);
        self.labels += &format!(
            "<rect x=\"{x}\" y=\"{top}\" width=\"{width}\" height=\"13\" opacity=\".85\"/>\
             <text class=\"{class}\" x=\"{x}\" y=\"{y}\">{}</text>\n",
            Xml(&shown)
        );
    }
}

/// The text in the box at the top of a lifeline, and half of the box's width.
fn head(process: &Process) -> (String, i64) {
    let name = shorten(&process.to_string(), 26);
    let half = width(&name) / 2 + 8;
    (name, half)
}

/// Cuts the middle out, since a number or a line is often at the end.
fn shorten(text: &str, most: usize) -> String {
    let characters: Vec<_> = text.chars().collect();
    if characters.len() <= most {
        return text.to_owned();
    }
    let (start, end) = (&characters[..most / 2], &characters[characters.len() + 1 - most / 2..]);
    start.iter().chain(&['…']).chain(end).collect()
}

fn cross((x, y): (i64, i64), arm: i64) -> String {
    let side = 2 * arm;
    format!("M{} {}l{side} {side}m0 -{side}l-{side} {side}", x - arm, y - arm)
}

fn hourglass((x, y): (i64, i64)) -> String {
    format!("M{} {}h10l-10 14h10z", x - 5, y - 7)
}
