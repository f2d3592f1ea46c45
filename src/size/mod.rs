//! What firmware takes of a board's memory, and whether it fits.

mod report;

use chill_backend_cranelift::{Footprint, Sizes};
use chill_boards::Board;
use object::{Object, ObjectSection, SectionFlags, SectionKind};

use crate::failure::Failure;
pub use report::Report;

/// The output section of the kernel's stacks, in the board's linker script.
const STACKS: &str = ".stacks";
/// It has addresses in it, and for that alone the linker marks it as writable.
const CONSTANTS: &str = ".rodata";
const LISTED_CONTRIBUTORS: usize = 5;

/// The contents of an ELF file: linked firmware, or a program's object file.
pub struct Usage {
    program: Footprint,
    /// Everything but the kernel's stacks.
    whole: Sizes,
    stacks: u64,
    /// The first address that it leaves free. None unless it is linked.
    end: Option<u64>,
}

impl Usage {
    /// None unless it has a program from this version of the compiler.
    pub fn read(elf: &[u8]) -> Option<Self> {
        let file = object::File::parse(elf).ok()?;
        let program = Footprint::decode(file.section_by_name(Footprint::SECTION)?.data().ok()?)?;
        let (mut whole, mut stacks, mut end) = (Sizes::default(), 0, 0);
        for section in file.sections().filter(is_in_memory) {
            let part = match section.kind() {
                _ if section.name() == Ok(STACKS) => &mut stacks,
                SectionKind::Text => &mut whole.code,
                SectionKind::Data if section.name() != Ok(CONSTANTS) => &mut whole.data,
                SectionKind::UninitializedData => &mut whole.zeroed,
                _ => &mut whole.constants,
            };
            *part = section.size().saturating_add(*part);
            end = end.max(section.address().saturating_add(section.size()));
        }
        let end = (file.kind() == object::ObjectKind::Executable).then_some(end);
        Some(Self { program, whole, stacks, end })
    }

    /// Fails unless the board has room for the file and for the outermost process's stack.
    pub fn ensure_fit(self, board: &Board) -> Result<(), Failure> {
        let (load, room) = (board.memory.load, board.memory.end() - board.memory.load);
        let image = self.end.map_or(self.whole.total(), |end| end.saturating_sub(load));
        let need = image.saturating_add(self.first_stack(board));
        if need <= room {
            return Ok(());
        }
        let at_least = if self.end.is_some() { "" } else { "at least " };
        let problem = format!(
            "the program does not fit in the RAM of {}: it needs {at_least}{need} bytes, and has {room}",
            board.name
        );
        Err(Failure::TooLarge(
            self.contributors(board).fold(problem, |text, line| text + "\n" + &line),
        ))
    }

    /// The outermost process's stack, which the kernel takes before the program starts.
    fn first_stack(&self, board: &Board) -> u64 {
        let Some(process) = self.program.processes.first() else { return 0 };
        let usual = board.stacks.outermost_recursion.0;
        let reserve = process.reserve.as_ref().map_or(0, |reserve| reserve.size.unwrap_or(usual));
        process.stack.saturating_add(reserve)
    }

    /// What the linker has added to the program, with the padding between objects.
    fn runtime(&self) -> Sizes {
        let (whole, own) = (self.whole, self.program.total());
        Sizes {
            code: whole.code.saturating_sub(own.code),
            constants: whole.constants.saturating_sub(own.constants),
            data: whole.data.saturating_sub(own.data),
            zeroed: whole.zeroed.saturating_sub(own.zeroed),
        }
    }

    fn contributors(&self, board: &Board) -> impl Iterator<Item = String> {
        let objects = self.program.objects.iter().map(|object| {
            let kind = if object.sizes.code > 0 { "the code of" } else { "the data" };
            let home = object.component.as_ref().map(|name| format!(", in {name}"));
            (object.sizes.total(), format!("{kind} `{}`{}", object.name, home.unwrap_or_default()))
        });
        let mut all: Vec<_> = objects.collect();
        all.extend([
            (self.first_stack(board), "the outermost process's stack and reserve".into()),
            (self.end.map_or(0, |_| self.runtime().total()), "the runtime".into()),
            (self.stacks, "the kernel's stacks".into()),
        ]);
        all.sort_by_key(|&(bytes, _)| std::cmp::Reverse(bytes));
        let lines = all.into_iter().take(LISTED_CONTRIBUTORS).filter(|&(bytes, _)| bytes > 0);
        let lines = lines.map(|(bytes, what)| format!("{bytes:>14}  {what}"));
        ["  the largest contributors, in bytes:".into()].into_iter().chain(lines)
    }
}

fn is_in_memory(section: &object::Section) -> bool {
    matches!(section.flags(), SectionFlags::Elf { sh_flags } if sh_flags & u64::from(object::elf::SHF_ALLOC) != 0)
}
