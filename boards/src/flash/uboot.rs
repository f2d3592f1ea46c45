//! Loading through U-Boot's command line: `loady`, `crc32` and `bootm`.

use std::time::{Duration, Instant};

use super::line::Line;
use super::uboot_image::Program;
use super::{Error, Job, ymodem};

const CONTROL_C: u8 = 3;
/// A byte that comes before U-Boot has set up its UART is lost, and can leave QEMU's UART deaf.
const SLOW_KNOCK: Duration = Duration::from_secs(1);
/// Once U-Boot has listed its consoles or counts down. Well within the shortest autoboot delay, which is a second.
const FAST_KNOCK: Duration = Duration::from_millis(200);

pub(super) fn load(job: &Job, line: &mut Line) -> Result<(), Error> {
    let program = Program::new(job)?;
    let Program { address, bytes } = &program;
    job.progress.note(&format!("waiting for U-Boot on {}; reset the board if need be", line.name));
    reach_prompt(line)?;

    command(line, &format!("loady {address:x}"), "Ready for binary")?;
    ymodem::send(line, bytes, |done| job.progress.advance("loading", done, bytes.len()))?;
    line.expect(&[b"Total Size"], "U-Boot to end the transfer")?;
    reach_prompt(line)?;

    let found = command(line, &format!("crc32 {address:x} {:x}", bytes.len()), "==> ")?;
    let expected = format!("{:08x}", crc32fast::hash(bytes));
    if found != expected.as_bytes() {
        let found = found.escape_ascii();
        return Err(Error::Mismatch(format!("the board has the CRC {found}, not {expected}")));
    }
    job.progress.note(&format!("verified the CRC, {expected}"));
    line.send(format!("{}\r", program.start_command()).as_bytes())
}

/// Ctrl-C stops the autoboot, a running command and a half-typed line, and U-Boot's answer to it is
/// the same whatever its prompt is. Nothing else is typed until then, as the peer may be a shell.
fn reach_prompt(line: &mut Line) -> Result<(), Error> {
    let (deadline, mut heard) = (line.deadline(), Vec::new());
    let mut interval = SLOW_KNOCK;
    while Instant::now() < deadline {
        let next_knock = deadline.min(Instant::now() + interval);
        match line.listen(&[b"<INTERRUPT>", b"Err: ", b"autoboot"], next_knock, &mut heard)? {
            Some(0) => return Ok(()),
            Some(_) => interval = FAST_KNOCK,
            None => {}
        }
        line.send(&[CONTROL_C])?;
    }
    Err(line.silent("U-Boot's prompt", heard))
}

/// Types `text`, and returns the rest of the line in which U-Boot answers with `success`.
fn command(line: &mut Line, text: &str, success: &str) -> Result<Vec<u8>, Error> {
    let awaited = format!("U-Boot to answer `{text}`");
    line.send(format!("{text}\r").as_bytes())?;
    let patterns = [success.as_bytes(), b"Unknown command", b"Usage:"];
    let (index, _) = line.expect(&patterns, &awaited)?;
    let (_, rest) = line.expect(&[b"\n"], &awaited)?;
    if index > 0 {
        let (action, answer) = (format!("run `{text}`"), [patterns[index], &rest].concat());
        return Err(Error::Refused { peer: "U-Boot".to_owned(), action, answer });
    }
    Ok(rest.trim_ascii().to_owned())
}
