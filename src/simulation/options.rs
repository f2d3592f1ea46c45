//! The options of `chill run` that simulate or watch.

use std::path::PathBuf;

use clap::Args;
use clap::builder::{PathBufValueParser, TypedValueParser};

use super::chart::{Format, Window};
use super::recorder::{self, Topic};

#[derive(Args)]
pub struct Simulation {
    /// Let the clock advance with counted work, and jump when every process waits
    #[arg(long)]
    pub virtual_time: bool,
    /// Make the choices that Z.200 leaves open by this seed, in virtual time
    #[arg(long, value_name = "N", conflicts_with = "board")]
    pub seed: Option<u64>,
    /// Under a seed, also let the signals and buffer values of one sender overtake each other
    #[arg(long, requires = "seed")]
    pub reorder: bool,
    /// Draw the run as a message sequence chart: .svg, or Mermaid for .mmd, .mermaid and .md
    #[arg(long, value_name = "FILE", value_parser = chart_file(), conflicts_with = "board")]
    pub msc: Option<ChartFile>,
    /// The rows of the chart: the last N, or FIRST:LAST
    #[arg(long, value_name = "ROWS", default_value = "500", requires = "msc")]
    pub msc_window: Window,
    /// Write the kernel's events on stderr: all, or those of these kinds
    #[arg(long, value_name = "KINDS", value_delimiter = ',', conflicts_with = "board")]
    #[arg(num_args = 0..=1, require_equals = true, default_missing_value = "all")]
    pub trace: Vec<Topic>,
}

impl Simulation {
    pub fn is_watched(&self) -> bool {
        self.msc.is_some() || !self.trace.is_empty() || recorder::is_logged()
    }

    pub fn is_wanted(&self) -> bool {
        self.virtual_time || self.seed.is_some() || self.is_watched()
    }
}

#[derive(Clone)]
pub struct ChartFile {
    pub path: PathBuf,
    pub format: Format,
}

fn chart_file() -> impl TypedValueParser<Value = ChartFile> {
    PathBufValueParser::new().try_map(|path| {
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        let format = match extension.to_str() {
            Some("svg") => Format::Svg,
            Some("mmd" | "mermaid") => Format::Mermaid,
            Some("md") => Format::Markdown,
            _ => return Err("the name of a chart ends in .svg, .mmd, .mermaid or .md"),
        };
        Ok(ChartFile { path, format })
    })
}
