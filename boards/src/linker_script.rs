//! The linker script that lays firmware out in a board's RAM, and tells it of the board.
//!
//! ```text
//! load: code, constants, data | bss | translation tables | interrupt stack | system stack | heap
//! ```

use crate::devices::{Driver, Setting};
use crate::{Architecture, Board};

/// The size of the firmware's `Words`.
const DRIVER_WORDS: usize = 3;

impl Board {
    pub fn linker_script(&self) -> String {
        let Self { memory, stacks, .. } = self;
        let (load, end) = (memory.load, memory.end());
        let (interrupt_stack, system_stack) = (stacks.interrupt.0, stacks.system.0);
        let reset = match memory.reset.filter(|&reset| reset != load) {
            Some(reset) => format!(".reset {reset:#x} : {{ KEEP(*(.reset)) }}"),
            None => "/DISCARD/ : { *(.reset) }".into(),
        };
        let tables = match self.architecture {
            Architecture::Aarch64 => ". = ALIGN(4096); chill_tables = .; . += 3 * 4096;",
            Architecture::Riscv64 => "",
        };
        format!(
            r#"ENTRY(_start)
SECTIONS {{
    {reset}
    .text {load:#x} : AT({load:#x}) {{ KEEP(*(.text.start)) *(.text .text.*) }}
    .rodata : ALIGN(16) {{
        {record}
        *(.rodata .rodata.* .srodata .srodata.* .data.rel.ro .data.rel.ro.* .got)
    }}
    .data : ALIGN(16) {{ *(.data .data.* .sdata .sdata.*) }}
    .bss (NOLOAD) : ALIGN(16) {{
        chill_bss_start = .;
        *(.sbss .sbss.* .bss .bss.* COMMON)
        . = ALIGN(16);
        chill_bss_end = .;
    }}
    .stacks (NOLOAD) : ALIGN(16) {{
        {tables}
        . = ALIGN(. + {interrupt_stack}, 16);
        chill_interrupt_stack = .;
        . = ALIGN(. + {system_stack}, 16);
        chill_system_stack = .;
    }}
    chill_heap = .;
    {identity}
    /DISCARD/ : {{ *(.eh_frame .eh_frame_hdr .comment .note.*) }}
}}
ASSERT(chill_heap <= {end:#x}, "the program does not fit in the board's {size} of RAM")
"#,
            record = self.record().join("\n        "),
            size = memory.size,
            identity = self.identity_section(),
        )
    }

    /// The lines that lay out the firmware's `Board`. Only numbers pass from the description.
    fn record(&self) -> Vec<String> {
        let Self { boot_core, memory, stacks, devices, .. } = self;
        let mut lines = vec![
            "chill_board = .;".into(),
            words([u64::from(*boot_core), devices.has_monitor_hart().into()]),
            format!("{} QUAD(chill_heap) {}", words([memory.start]), words([memory.end()])),
            words([stacks.outermost_recursion.0, stacks.process_recursion.0]),
        ];
        for (_, Driver { name, words: mut fields, .. }) in devices.drivers() {
            fields.resize(DRIVER_WORDS, 0);
            lines.push(format!("QUAD(chill_driver_{name}) {}", words(fields)));
        }
        lines.push(format!("QUAD(chill_setup) QUAD({}) chill_setup = .;", devices.setup.len()));
        for &Setting { address, mask, value } in &devices.setup {
            lines.push(words([address, mask.into(), value.into()]));
        }
        lines
    }
}

fn words(values: impl IntoIterator<Item = u64>) -> String {
    values.into_iter().map(|value| format!("QUAD({value:#x})")).collect::<Vec<_>>().join(" ")
}
