//! What stands in for a board on the desk: a pseudo-terminal, with QEMU at its far end.

use std::ffi::CStr;
use std::fs::File;
use std::io::{self, Read, Write};
use std::net::TcpListener;
use std::os::fd::AsRawFd;
use std::os::unix::fs::OpenOptionsExt;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};
use std::thread;

use crate::Result;

pub struct Terminal {
    /// The name of the end that `chill` opens.
    pub port: String,
    pub far_end: File,
    /// Held open, since the far end cannot be read while the near end is closed.
    pub near_end: File,
}

impl Terminal {
    pub fn open() -> Result<Self> {
        let open = |path: &str| {
            File::options().read(true).write(true).custom_flags(libc::O_NOCTTY).open(path)
        };
        let far_end = open("/dev/ptmx")?;
        let (descriptor, mut name) = (far_end.as_raw_fd(), [0u8; 64]);
        // SAFETY: the descriptor is open, each pointer is to a live value of the size that the call
        // expects, and all zeros is a valid `termios`.
        let failed = unsafe {
            let mut settings = std::mem::zeroed();
            let unread = libc::tcgetattr(descriptor, &raw mut settings);
            libc::cfmakeraw(&raw mut settings);
            unread
                | libc::tcsetattr(descriptor, libc::TCSANOW, &raw const settings)
                | libc::unlockpt(descriptor)
                | libc::ptsname_r(descriptor, name.as_mut_ptr().cast(), name.len())
        };
        if failed != 0 {
            return Err(io::Error::last_os_error().into());
        }
        let port = CStr::from_bytes_until_nul(&name)?.to_str()?.to_owned();
        Ok(Self { near_end: open(&port)?, port, far_end })
    }

    /// Makes the two a null-modem cable.
    pub fn join(&self, other: &Self) -> Result {
        for (from, to) in [(self, other), (other, self)] {
            let (from, to) = (from.far_end.try_clone()?, to.far_end.try_clone()?);
            thread::spawn(move || carry(from, to, |_| ()));
        }
        Ok(())
    }
}

/// The emulator and options for a board with nothing loaded.
pub fn machine(board: &str) -> Vec<&'static str> {
    let machine = match board {
        "qemu-aarch64" => "qemu-system-aarch64 -machine virt,gic-version=2 -cpu cortex-a53 -m 1G",
        "zcu102" => "qemu-system-aarch64 -machine xlnx-zcu102,secure=on,virtualization=on -m 2G",
        "raspi3b" => "qemu-system-aarch64 -machine raspi3b",
        "icicle" => "qemu-system-riscv64 -machine microchip-icicle-kit -m 2G -smp 5",
        "hifive-unleashed" => "qemu-system-riscv64 -machine sifive_u -m 2G -smp 5",
        _ => "qemu-system-riscv64 -machine virt -m 1G",
    };
    machine.split(' ').chain("-nodefaults -nic none -display none".split(' ')).collect()
}

/// The options that hold a machine at reset for a debugger.
pub fn halted(board: &str) -> &'static [&'static str] {
    if machine(board)[0].ends_with("riscv64") { &["-S", "-bios", "none"] } else { &["-S"] }
}

/// Dropping it ends the emulator.
pub struct Bench {
    qemu: Child,
    pub terminal: Terminal,
}

impl Bench {
    pub fn command(board: &str) -> Command {
        let words = machine(board);
        let mut command = Command::new(words[0]);
        command.args(&words[1..]).args(["-serial", "stdio"]);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
        command
    }

    /// `tamper` may change each burst of bytes on its way to the board.
    pub fn start(
        terminal: Terminal,
        command: &mut Command,
        tamper: impl FnMut(&mut Vec<u8>) + Send + 'static,
    ) -> Result<Self> {
        let (towards, from) = (terminal.far_end.try_clone()?, terminal.far_end.try_clone()?);
        let mut bench = Self { qemu: command.spawn()?, terminal };
        let input = bench.qemu.stdin.take().ok_or("no stdin")?;
        let output = bench.qemu.stdout.take().ok_or("no stdout")?;
        thread::spawn(move || carry(towards, input, tamper));
        thread::spawn(move || carry(output, from, |_| ()));
        Ok(bench)
    }

    /// Also returns the address of its GDB server.
    pub fn with_gdb_server(command: &mut Command) -> Result<(Self, String)> {
        let listener = TcpListener::bind("127.0.0.1:0")?;
        let socket = listener.as_raw_fd();
        let server = format!("socket,id=gdb,fd={socket},server=on,wait=off,nodelay=on");
        command.args(["-chardev", &server, "-gdb", "chardev:gdb"]);
        // SAFETY: the closure makes one system call, on a descriptor that is open during the spawn.
        unsafe {
            command.pre_exec(move || match libc::fcntl(socket, libc::F_SETFD, 0) {
                0 => Ok(()),
                _ => Err(io::Error::last_os_error()),
            });
        }
        Ok((Self::start(Terminal::open()?, command, |_| ())?, listener.local_addr()?.to_string()))
    }
}

impl Drop for Bench {
    fn drop(&mut self) {
        // The first fails only if the emulator has ended by itself.
        let _ = (self.qemu.kill(), self.qemu.wait());
    }
}

fn carry(
    mut from: impl Read,
    mut to: impl Write,
    mut tamper: impl FnMut(&mut Vec<u8>),
) -> io::Result<()> {
    let mut buffer = [0; 4096];
    while let length @ 1.. = from.read(&mut buffer)? {
        let mut burst = buffer[..length].to_vec();
        tamper(&mut burst);
        to.write_all(&burst)?;
    }
    Ok(())
}
