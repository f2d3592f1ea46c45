//! The memory that a program takes. Every object file carries this report in a section that is
//! not loaded, so that it can be read from the firmware, whoever links that.

mod components;
mod processes;

use crate::program::Program;
use serde::{Deserialize, Serialize};
use std::ops::AddAssign;

/// In bytes throughout.
#[derive(Debug, Deserialize, Serialize)]
pub struct Footprint {
    version: u32,
    /// The largest first.
    pub components: Vec<Component>,
    /// The few largest functions and data objects, the largest first.
    pub objects: Vec<Object>,
    pub processes: Vec<Process>,
}

/// A part of the program, such as a module. Code that is inlined counts where it was written.
#[derive(Debug, Deserialize, Serialize)]
pub struct Component {
    /// None for the kernel's tables and whatever else belongs to no part.
    pub name: Option<String>,
    pub sizes: Sizes,
}

#[derive(Clone, Copy, Debug, Default, Deserialize, Serialize)]
pub struct Sizes {
    pub code: u64,
    pub constants: u64,
    /// Writable, with initial contents.
    pub data: u64,
    pub zeroed: u64,
}

#[derive(Debug, Deserialize, Serialize)]
pub struct Object {
    pub name: String,
    pub component: Option<String>,
    pub sizes: Sizes,
}

/// A process definition. The first is the outermost process.
#[derive(Debug, Deserialize, Serialize)]
pub struct Process {
    pub name: String,
    /// The most that it uses apart from its reserve.
    pub stack: u64,
    /// The deepest chain of calls, with each function's frame. The rest is for entering the kernel.
    pub chain: Vec<(String, u64)>,
    pub reserve: Option<Reserve>,
}

/// Why a process's stack has no bound, and gets a reserve.
#[derive(Debug, Deserialize, Serialize)]
pub struct Reserve {
    /// None if the board decides.
    pub size: Option<u64>,
    pub recursive: Vec<String>,
    /// The functions that take storage from the stack at run time.
    pub allocating: Vec<String>,
}

impl Footprint {
    /// The name of the ELF section.
    pub const SECTION: &str = ".chill.size";
    const VERSION: u32 = 1;

    pub(crate) fn of(program: &Program) -> Self {
        let (components, objects) = components::measure(program);
        Self { version: Self::VERSION, components, objects, processes: processes::measure(program) }
    }

    /// None unless the section holds a report of this version.
    pub fn decode(section: &[u8]) -> Option<Self> {
        serde_json::from_slice(section).ok().filter(|it: &Self| it.version == Self::VERSION)
    }

    pub(crate) fn encode(&self) -> Vec<u8> {
        serde_json::to_vec(self).expect("names and numbers can be written as JSON")
    }

    /// All components together.
    pub fn total(&self) -> Sizes {
        let mut total = Sizes::default();
        self.components.iter().for_each(|component| total += component.sizes);
        total
    }
}

impl Sizes {
    /// What has to be stored and loaded.
    pub fn stored(self) -> u64 {
        self.code.saturating_add(self.constants).saturating_add(self.data)
    }

    pub fn total(self) -> u64 {
        self.stored().saturating_add(self.zeroed)
    }
}

impl AddAssign for Sizes {
    fn add_assign(&mut self, other: Self) {
        self.code = self.code.saturating_add(other.code);
        self.constants = self.constants.saturating_add(other.constants);
        self.data = self.data.saturating_add(other.data);
        self.zeroed = self.zeroed.saturating_add(other.zeroed);
    }
}
