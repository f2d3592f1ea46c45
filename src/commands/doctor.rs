//! `chill doctor`: what this machine has and lacks for firmware work.

use std::path::PathBuf;

use chill_boards::flash::{find_openocd, serial_ports};
use chill_boards::{Board, CoreLibrary, Missing};
use chill_boards::{check_cache, find_emulator, find_linker, find_toolchain, on_path};

use crate::failure::Failure;
use crate::output;

/// Returns 1 if `chill run` would fail for `board`, or without one for any board.
pub fn doctor(board: Option<Board>) -> Result<u8, Failure> {
    let boards = board.map_or_else(|| Board::built_in().collect(), |board| vec![board]);
    let mut report = Report::default();
    report.add(Need::Required, "linker", find_linker().map(shown));
    report.add(Need::Required, "cache", cache());
    let mut seen = Vec::new();
    for board in &boards {
        if !seen.contains(&board.architecture) {
            seen.push(board.architecture);
            report.add(Need::Required, board.architecture.rust_target(), toolchain(board));
        }
    }
    for board in &boards {
        report.add(Need::Required, &board.name, find_emulator(board).map(shown));
    }
    report.add(Need::Optional, "OpenOCD", find_openocd().map(shown));
    report.add(Need::Optional, "GDB", debugger());
    ports(&mut report);
    output::print(report.text.as_bytes())?;
    Ok(u8::from(report.failed))
}

fn cache() -> Result<String, Lack> {
    check_cache().map(shown).map_err(|error| Lack {
        problem: error.to_string(),
        remedies: vec!["name a folder that you can write in CHILL_CACHE_DIR".to_owned()],
    })
}

fn toolchain(board: &Board) -> Result<String, Missing> {
    let toolchain = find_toolchain(board)?;
    Ok(match toolchain.core {
        CoreLibrary::Installed => shown(toolchain.rustc),
        CoreLibrary::FromSource => shown(toolchain.rustc) + ", from Rust's library source",
    })
}

fn debugger() -> Result<String, Missing> {
    on_path("gdb-multiarch").chain(on_path("gdb")).next().map(shown).ok_or_else(|| Missing {
        what: "GDB".to_owned(),
        remedies: vec![
            "on Debian and Ubuntu, install it with `sudo apt-get install gdb-multiarch`".to_owned(),
        ],
    })
}

fn ports(report: &mut Report) {
    let ports = serial_ports();
    if ports.is_empty() {
        let lack =
            Lack { problem: "no USB serial port is plugged in".into(), remedies: Vec::new() };
        report.add(Need::Optional, "serial port", Err(lack));
    }
    for port in ports {
        let finding = port.map(shown).map_err(|error| Lack {
            problem: error.to_string(),
            remedies: error.hint().map(String::from).into_iter().collect(),
        });
        report.add(Need::Optional, "serial port", finding);
    }
}

fn shown(path: PathBuf) -> String {
    path.display().to_string()
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Need {
    Required,
    Optional,
}

struct Lack {
    problem: String,
    remedies: Vec<String>,
}

impl From<Missing> for Lack {
    fn from(missing: Missing) -> Self {
        Self { problem: missing.to_string(), remedies: missing.remedies }
    }
}

#[derive(Default)]
struct Report {
    text: String,
    failed: bool,
}

impl Report {
    fn add(&mut self, need: Need, subject: &str, finding: Result<String, impl Into<Lack>>) {
        let (verdict, detail, remedies) = match (finding.map_err(Into::into), need) {
            (Ok(found), _) => ("ok", found, Vec::new()),
            (Err(Lack { problem, remedies }), Need::Optional) => ("note", problem, remedies),
            (Err(Lack { problem, remedies }), Need::Required) => {
                self.failed = true;
                ("error", problem, remedies)
            }
        };
        self.text += &format!("{verdict:<6}{subject:<27} {detail}\n");
        self.text.extend(remedies.iter().map(|remedy| format!("      help: {remedy}\n")));
    }
}
