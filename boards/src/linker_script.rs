//! The linker script that lays firmware out in a board's RAM.
//!
//! ```text
//! load: code, constants, data | bss | interrupt stack | system stack | heap ... end of RAM
//! ```

use crate::Board;

impl Board {
    pub fn linker_script(&self) -> String {
        let Self { memory, stacks, boot_core, .. } = self;
        let (start, load, end) = (memory.start, memory.load, memory.start + memory.size.0);
        let (interrupt_stack, system_stack) = (stacks.interrupt.0, stacks.system.0);
        format!(
            r#"ENTRY(_start)
SECTIONS {{
    . = {load:#x};
    .text : {{ KEEP(*(.text.start)) *(.text .text.*) }}
    .rodata : ALIGN(16) {{
        chill_layout = .;
        QUAD({boot_core}) QUAD({start:#x}) QUAD(chill_heap) QUAD({end:#x})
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
        . = ALIGN(. + {interrupt_stack}, 16);
        chill_interrupt_stack = .;
        . = ALIGN(. + {system_stack}, 16);
        chill_system_stack = .;
    }}
    chill_heap = .;
    /DISCARD/ : {{ *(.eh_frame .eh_frame_hdr .comment .note.*) }}
}}
ASSERT(chill_heap <= {end:#x}, "the program does not fit in the board's {size} of RAM")
"#,
            size = memory.size,
        )
    }
}
