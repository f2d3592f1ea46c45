use super::*;

fn child(parent: &str, lines: &str) -> String {
    format!("version = 1\nname = \"mine\"\ninherits = \"{parent}\"\n{lines}\n")
}

/// Each problem as the text at fault and its message.
fn problems(text: &str) -> String {
    let show =
        |problem: &Problem| format!("{} => {}", &text[problem.span.clone()], problem.message);
    parse(text).unwrap_err().iter().map(show).collect::<Vec<_>>().join("\n")
}

/// Each case is a line of a description, then the start of its problem.
fn expect_problems(parent: &str, cases: &str) {
    let lines: Vec<_> = cases.trim().lines().map(str::trim).collect();
    for case in lines.chunks(2) {
        let found = problems(&child(parent, case[0]));
        assert!(found.starts_with(case[1]) && !found.contains('\n'), "{}\n{found}", case[0]);
    }
}

#[test]
fn built_in_boards_are_valid_and_can_be_inherited_unchanged() {
    for (name, board) in Board::built_in_names().zip(Board::built_in()) {
        assert_eq!(board.name, name);
        let heir = Board { name: name.into(), ..parse(&child(name, "")).unwrap() };
        assert_eq!(heir.linker_script(), board.linker_script());
    }
}

#[test]
fn tables_merge_and_a_new_driver_starts_afresh() {
    let lines = r#"
        memory.size = "128 MiB"
        devices.console.baud = 9600
        devices.calendar = { driver = "pl031", address = 0x1001_0000 }
        devices.power = false
        emulator = false"#;
    let board = parse(&child("qemu-riscv64", lines)).unwrap();
    assert_eq!((board.memory.start, board.memory.size.0), (0x8000_0000, 128 << 20));
    let drivers = board.devices.drivers().map(|(_, driver)| (driver.name, driver.words));
    assert_eq!(drivers[0], ("ns16550", vec![0x1000_0000, 24, 1]));
    assert_eq!(drivers[3..], [("seconds", vec![0x1001_0000]), ("no_power", vec![])]);
    assert!(board.emulator().is_err());
}

#[test]
fn a_malformed_line_is_located() {
    expect_problems(
        "qemu-aarch64",
        r#"
        colour = 1
        colour => unknown key `colour`, expected one of `version`
        memory.lode = 1
        lode => unknown key `lode`, expected one of `start`
        devices.console.bawd = 1
        bawd => unknown key: bawd; this driver has: address, frequency, baud
        devices.consul = { driver = "pl011" }
        consul => unknown key `consul`
        devices.console = { driver = "pl012" }
        "pl012" => unknown name `pl012`, expected one of `pl011`
        devices.console = { driver = "sifive", baud = 1, frequency = 1 }
        { driver = "sifive", baud = 1, frequency = 1 } => missing key `address`
        devices.console = "pl011"
        console => `console` must be a table whose `driver` is a string
        devices.console.baud = 0
        0 => invalid value: integer `0`, expected a number from 1
        devices.timer = false
        devices => missing key `timer`
        memory.start = "0x0"
        "0x0" => invalid type: string "0x0", expected an address
        memory.size = "1 GB"
        "1 GB" => `1 GB` is not a size
        memory.size = "99999999999 GiB"
        "99999999999 GiB" => `99999999999 GiB` is not a size
        name = "twice"
        name => duplicate key"#,
    );
}

#[test]
fn the_opening_keys_are_checked() {
    assert!(problems("").contains("begins with `version = 1`"));
    assert!(problems("version = 2\nnovelty = 1").starts_with("2 => this chill reads"));
    assert!(problems(&child("pi", "")).starts_with("\"pi\" => `inherits` must name a built-in"));
    assert!(problems("version = 1\ninherits = 'icicle'").contains("missing key `name`"));
    assert!(problems(&child("icicle", "").replace("mine", "../x")).contains("a name has"));
}

#[test]
fn a_clash_is_blamed_on_what_the_heir_wrote() {
    expect_problems(
        "qemu-aarch64",
        r#"
        devices.console.address = 0x4000_1000
        0x4000_1000 => `devices.console.address` (0x40001000 to 0x4000104b) overlaps RAM (0x40000000 to 0x7fffffff)
        devices.console.address = 0x0801_0000
        0x0801_0000 => `devices.interrupts.cpu` (0x8010000 to 0x80100ff) overlaps `devices.console.address`
        devices.console.address = 0x80_0000_0000
        0x80_0000_0000 => `devices.console.address` goes beyond the last address
        devices.console.address = 0x0900_0001
        0x0900_0001 => registers must start on a multiple of 4
        devices.console.baud = 4_000_000
        4_000_000 => the UART's clock cannot give 4000000 baud; the nearest is 1500000
        devices.timer = { driver = "clint", address = 0, frequency = 1 }
        "clint" => the driver of `timer` is not for aarch64
        devices.setup = [{ address = 0, mask = 1, value = 2 }]
        2 => the value has bits outside the mask
        memory.start = 0x5000_0000
        0x5000_0000 => the load address 0x40080000 is outside RAM
        memory.start = 0x7fff_ffff_ffff_f000
        0x7fff_ffff_ffff_f000 => RAM goes beyond
        memory.size = "0 B"
        "0 B" => RAM must be one or more pages
        memory.size = "16 MiB"
        "16 MiB" => `stacks.outermost-recursion` is 64 MiB, but
        memory.load = 0x4008_0010
        0x4008_0010 => the load address must be a multiple
        stacks.system = "1 GiB"
        "1 GiB" => the stacks leave no room
        stacks.interrupt = "1 KiB"
        "1 KiB" => this stack needs 4 KiB"#,
    );
    expect_problems(
        "icicle",
        "
        boot-core = 0
        0 => the boot core must be 1 to 255
        devices.console.stride = 3
        3 => the stride must be
        devices.interrupts.lines = 1024
        1024 => a PLIC has
        memory.reset = 0x8040_0000
        0x8040_0000 => the reset address",
    );
    let grown = problems(&child("raspi3b", "memory.size = '1009 MiB'"));
    assert!(grown.starts_with("'1009 MiB' => `devices.interrupts.peripheral`"), "{grown}");
    let near = problems(&child("raspi3b", "memory.size = '1032196 KiB'"));
    assert!(near.contains("shares an aligned 2 MiB with RAM"), "{near}");
}

#[test]
fn each_example_does_what_the_manual_says() {
    for code in [MALFORMED, IMPOSSIBLE] {
        let example = |fence| {
            let (_, rest) = explain(code.id).unwrap().split_once(fence).unwrap();
            parse(rest.split_once("```").unwrap().0)
        };
        assert_eq!(example("```toml,wrong\n").unwrap_err()[0].code, code);
        example("```toml\n").unwrap();
    }
}
