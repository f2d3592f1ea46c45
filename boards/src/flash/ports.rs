//! The ports that a board's console may be on.

use std::ffi::CString;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::{fs, io};

use super::Error;

/// Where a board's console is.
pub enum Port {
    /// Without a rate, it has that of the board's description.
    Serial { path: PathBuf, baud: Option<u32> },
    /// The `HOST:PORT` of a terminal server or an emulator.
    Tcp(String),
}

/// The USB serial ports, each with an error if this user may not use it. None is opened, since that
/// resets some boards.
pub fn serial_ports() -> Vec<Result<PathBuf, Error>> {
    let is_usb =
        |name: &str| ["ttyUSB", "ttyACM", "cu.usb"].iter().any(|usb| name.starts_with(usb));
    let devices = fs::read_dir("/dev").into_iter().flatten().flatten();
    let ports = devices.filter(|device| device.file_name().to_str().is_some_and(is_usb));
    let mut paths: Vec<_> = ports.map(|port| port.path()).collect();
    paths.sort();
    let check = |path: PathBuf| match access(&path) {
        Ok(()) => Ok(path),
        Err(source) => Err(Error::Port { port: path.display().to_string(), source }),
    };
    paths.into_iter().map(check).collect()
}

fn access(path: &Path) -> io::Result<()> {
    let name = CString::new(path.as_os_str().as_bytes())?;
    // SAFETY: the name ends in a NUL and outlives the call.
    match unsafe { libc::access(name.as_ptr(), libc::R_OK | libc::W_OK) } {
        0 => Ok(()),
        _ => Err(io::Error::last_os_error()),
    }
}
