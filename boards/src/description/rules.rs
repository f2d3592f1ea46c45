//! What a description must keep to beyond its form, so that its firmware can start.

use std::ops::Range;

use crate::devices::{Interrupts, Uart};
use crate::{Architecture, Board, Memory, Size};

const PAGE: u64 = 4 << 10;
/// The map on AArch64 tells RAM from devices in blocks of this size, and covers this much.
const ARM_BLOCK: u64 = 2 << 20;
const ARM_ADDRESSES: u64 = 1 << 39;
const RISCV_ADDRESSES: u64 = 1 << 56;
/// The reach of AArch64's branch.
const LONGEST_JUMP: u64 = 128 << 20;
/// How far two ends of a serial line may disagree, in per cent.
const BAUD_TOLERANCE: u64 = 3;

pub(super) struct Breach {
    /// The keys that take part, the likeliest to be wrong first.
    pub keys: Vec<String>,
    pub message: String,
}

pub(super) fn check(board: &Board) -> Vec<Breach> {
    let mut rules = Rules { board, breaches: Vec::new() };
    rules.name();
    rules.boot_core();
    rules.drivers();
    rules.console();
    if let Some(ram) = rules.ram() {
        rules.image(&ram);
        rules.registers(&ram);
    }
    rules.breaches
}

struct Rules<'a> {
    board: &'a Board,
    breaches: Vec<Breach>,
}

impl Rules<'_> {
    fn require(&mut self, condition: bool, keys: &[&str], message: impl Into<String>) -> bool {
        if !condition {
            let keys = keys.iter().map(|&key| key.to_owned()).collect();
            self.breaches.push(Breach { keys, message: message.into() });
        }
        condition
    }

    /// The name becomes part of file names and of loaders' commands.
    fn name(&mut self) {
        let name = &self.board.name;
        let plain = name.starts_with(|first: char| first.is_ascii_alphanumeric())
            && name.chars().all(|each| each.is_ascii_alphanumeric() || "-_.".contains(each));
        self.require(
            plain && name.len() <= 64,
            &["name"],
            "a name has 1 to 64 ASCII letters and digits, with `-`, `_` or `.` after the first",
        );
    }

    fn boot_core(&mut self) {
        let cores = match self.board.devices.interrupts {
            Interrupts::GicV2 { .. } => 0..=0xff_ffff,
            Interrupts::Bcm2836 { .. } => 0..=3,
            Interrupts::Plic { monitor_hart, .. } => u32::from(monitor_hart)..=255,
        };
        self.require(
            cores.contains(&self.board.boot_core),
            &["boot-core", "devices.interrupts"],
            format!("the boot core must be {} to {} on this board", cores.start(), cores.end()),
        );
    }

    fn drivers(&mut self) {
        let Board { architecture, devices, .. } = self.board;
        for (key, driver) in devices.drivers() {
            self.require(
                driver.architecture.is_none_or(|only| only == *architecture),
                &[&format!("devices.{key}.driver"), "architecture"],
                format!("the driver of `{key}` is not for {}", architecture.name()),
            );
        }
        if let Interrupts::Plic { lines, .. } = devices.interrupts {
            let keys = &["devices.interrupts.lines"];
            self.require((1..1024).contains(&lines), keys, "a PLIC has 1 to 1023 lines");
        }
        for (index, setting) in devices.setup.iter().enumerate() {
            self.require(
                setting.value & !setting.mask == 0,
                &[&format!("devices.setup.{index}.value")],
                "the value has bits outside the mask",
            );
        }
    }

    fn console(&mut self) {
        let uart = self.board.devices.console;
        let (wanted, actual) = (u64::from(uart.baud()), uart.actual_baud());
        self.require(
            100 * actual.abs_diff(wanted) <= BAUD_TOLERANCE * wanted,
            &["devices.console.baud", "devices.console.frequency"],
            format!("the UART's clock cannot give {wanted} baud; the nearest is {actual}"),
        );
        if let Uart::Ns16550 { stride, .. } = uart {
            let keys = &["devices.console.stride"];
            self.require([1, 2, 4].contains(&stride), keys, "the stride must be 1, 2 or 4");
        }
    }

    fn ram(&mut self) -> Option<Range<u64>> {
        let Memory { start, size: Size(size), .. } = self.board.memory;
        let aligned =
            self.require(start.is_multiple_of(PAGE), &["memory.start"], "RAM must start on a page");
        let sized = self.require(
            size > 0 && size.is_multiple_of(PAGE),
            &["memory.size"],
            "RAM must be one or more pages of 4 KiB",
        );
        let ram = self.range("RAM", start, size, &["memory.start", "memory.size"]);
        ram.filter(|_| aligned && sized)
    }

    fn range(&mut self, what: &str, start: u64, size: u64, keys: &[&str]) -> Option<Range<u64>> {
        let limit = match self.board.architecture {
            Architecture::Aarch64 => ARM_ADDRESSES,
            Architecture::Riscv64 => RISCV_ADDRESSES,
        };
        let range = start..start.saturating_add(size);
        let message = format!("{what} goes beyond the last address, {:#x}", limit - 1);
        self.require(range.end <= limit, keys, message).then_some(range)
    }

    fn image(&mut self, ram: &Range<u64>) {
        let Board { memory: Memory { load, reset, .. }, stacks, .. } = self.board;
        let keys = &["memory.load", "memory.start", "memory.size"];
        let message = format!("the load address {load:#x} is outside RAM ({})", show(ram));
        if !self.require(ram.contains(load), keys, message) {
            return;
        }
        self.require(
            load.is_multiple_of(PAGE),
            keys,
            "the load address must be a multiple of 4 KiB",
        );
        if let Some(reset) = reset {
            let below = ram.start.max(load.saturating_sub(LONGEST_JUMP - PAGE))..=*load;
            self.require(
                below.contains(reset) && reset.is_multiple_of(PAGE),
                &["memory.reset", "memory.load", "memory.start"],
                format!(
                    "the reset address {reset:#x} must be a multiple of 4 KiB in RAM, at the load \
                     address or less than 128 MiB below it"
                ),
            );
        }
        for (key, size, least) in
            [("stacks.system", stacks.system, 16), ("stacks.interrupt", stacks.interrupt, 4)]
        {
            self.require(size.0 >= least << 10, &[key], format!("this stack needs {least} KiB"));
        }
        let room = Size(ram.end - load);
        self.require(
            stacks.system.0.saturating_add(stacks.interrupt.0) < room.0,
            &["stacks.system", "stacks.interrupt", "memory.size", "memory.load"],
            format!("the stacks leave no room in the {room} above the load address"),
        );
        for (key, size) in [
            ("stacks.outermost-recursion", stacks.outermost_recursion),
            ("stacks.process-recursion", stacks.process_recursion),
        ] {
            self.require(
                size.0 < room.0,
                &[key, "memory.size", "memory.load"],
                format!("`{key}` is {size}, but there is only {room} above the load address"),
            );
        }
    }

    fn registers(&mut self, ram: &Range<u64>) {
        let devices = &self.board.devices;
        let mut earlier = Vec::<(String, Range<u64>)>::new();
        for (device, driver) in devices.drivers() {
            for registers in driver.registers {
                let key = format!("devices.{device}.{}", registers.key);
                let Some(range) = self.device(&key, registers.address, registers.size, ram) else {
                    continue;
                };
                for (other, taken) in &earlier {
                    let message =
                        format!("`{key}` ({}) overlaps `{other}` ({})", show(&range), show(taken));
                    self.require(!overlap(&range, taken), &[&key, other], message);
                }
                earlier.push((key, range));
            }
        }
        for (index, setting) in devices.setup.iter().enumerate() {
            self.device(&format!("devices.setup.{index}.address"), setting.address, 4, ram);
        }
    }

    /// The registers at `key`, if they are in a place where a device can be.
    fn device(&mut self, key: &str, start: u64, size: u64, ram: &Range<u64>) -> Option<Range<u64>> {
        let range = self.range(&format!("`{key}`"), start, size, &[key])?;
        let keys = &[key, "memory.size", "memory.start"];
        let clash = |how| format!("`{key}` ({}) {how} RAM ({})", show(&range), show(ram));
        let cached = ram.start / ARM_BLOCK * ARM_BLOCK..ram.end.next_multiple_of(ARM_BLOCK);
        let uncached =
            self.board.architecture != Architecture::Aarch64 || !overlap(&range, &cached);
        let apart = self.require(!overlap(&range, ram), keys, clash("overlaps"))
            && self.require(uncached, keys, clash("shares an aligned 2 MiB with"));
        self.require(start.is_multiple_of(4), &[key], "registers must start on a multiple of 4");
        apart.then_some(range)
    }
}

fn overlap(one: &Range<u64>, other: &Range<u64>) -> bool {
    one.start < other.end && other.start < one.end
}

fn show(range: &Range<u64>) -> String {
    format!("{:#x} to {:#x}", range.start, range.end.saturating_sub(1))
}
