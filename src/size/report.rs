//! The text of `chill size`.

use std::fmt::{self, Display, Formatter};

use chill_backend_cranelift::{Process, Reserve, Sizes};
use chill_boards::{Board, Size};

use super::Usage;

pub struct Report<'a> {
    pub usage: &'a Usage,
    pub board: Option<&'a Board>,
}

impl Display for Report<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.modules(f)?;
        if let Some((board, end)) = self.board.zip(self.usage.end) {
            let (free, size) = (board.memory.end().saturating_sub(end), board.memory.size);
            writeln!(
                f,
                "\n{free} bytes of the {size} of {} are left for processes and the heap",
                board.name
            )?;
        }
        writeln!(f, "\nworst-case stack of each process, and its deepest calls")?;
        let mut processes = self.usage.program.processes.iter().enumerate();
        processes.try_for_each(|(index, process)| self.process(f, process, index == 0))
    }
}

impl Report<'_> {
    fn modules(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Usage { program, whole, stacks, end } = self.usage;
        let (mut total, stacks) = (*whole, Sizes { zeroed: *stacks, ..Sizes::default() });
        total += stacks;
        let own = program.components.iter().filter_map(|it| Some((it.name.as_deref()?, it.sizes)));
        let shared = program.components.iter().filter(|it| it.name.is_none());
        let mut rows: Vec<_> = own.chain(shared.map(|it| ("(tables)", it.sizes))).collect();
        match end {
            Some(_) => {
                rows.extend([("(runtime)", self.usage.runtime()), ("(kernel stacks)", stacks)])
            }
            None => rows.push(("(padding)", self.usage.runtime())),
        }
        rows.push(("total", total));
        let width = rows.iter().map(|(name, _)| name.chars().count()).max().unwrap_or(0);
        let mut row = |name: &str, cells: [String; 6]| {
            let cells: String = cells.iter().map(|cell| format!(" {cell:>10}")).collect();
            writeln!(f, "{name:<width$}{cells}")
        };
        row("module", ["code", "constants", "data", "zeroed", "flash", "RAM"].map(String::from))?;
        rows.into_iter().try_for_each(|(name, sizes)| {
            let Sizes { code, constants, data, zeroed } = sizes;
            row(
                name,
                [code, constants, data, zeroed, sizes.stored(), sizes.total()]
                    .map(|it| it.to_string()),
            )
        })
    }

    fn process(&self, f: &mut Formatter<'_>, process: &Process, outermost: bool) -> fmt::Result {
        let role = if outermost { " (outermost)" } else { "" };
        write!(f, "\n{}{role}: {} bytes", process.name, process.stack)?;
        match &process.reserve {
            Some(reserve) => self.reserve(f, reserve, outermost)?,
            None => writeln!(f)?,
        }
        let mut rest = process.stack;
        for (name, frame) in &process.chain {
            writeln!(f, "{frame:>10}  {name}")?;
            rest = rest.saturating_sub(*frame);
        }
        if rest > 0 { writeln!(f, "{rest:>10}  (entering the kernel)") } else { Ok(()) }
    }

    fn reserve(&self, f: &mut Formatter<'_>, reserve: &Reserve, outermost: bool) -> fmt::Result {
        let of_board = self.board.map(|Board { stacks, .. }| {
            if outermost { stacks.outermost_recursion } else { stacks.process_recursion }
        });
        match reserve.size.map(Size).or(of_board) {
            Some(size) => writeln!(f, ", and a reserve of {size}")?,
            None => writeln!(f, ", and the board's reserve")?,
        }
        let causes =
            [("recursion", &reserve.recursive), ("storage taken at run time", &reserve.allocating)];
        let mut causes = causes.into_iter().filter(|(_, names)| !names.is_empty());
        causes.try_for_each(|(cause, names)| {
            writeln!(f, "  the reserve is for {cause} in {}", names.join(", "))
        })
    }
}
