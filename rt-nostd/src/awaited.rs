//! What a process waits for, in words.

use crate::choice::Choices;
use crate::program::Program;
use crate::wait::Wait;

type Out<'a> = &'a mut dyn FnMut(&[u8]);

impl Wait {
    pub fn describe(self, program: Program, out: Out) {
        match self {
            Self::Signal { signals, .. } => {
                let infos = signals.iter().filter_map(|&signal| program.signal(signal));
                alternatives("signal ", &mut infos.map(|info| program.name(info.name)), out);
            }
            Self::Event { choices, .. } => locations("event ", choices, out),
            Self::Value { choices, .. } => locations("a value in buffer ", choices, out),
            Self::Room { choices, .. } => locations("room in buffer ", choices, out),
            Self::Region(region) => {
                out(b"region ");
                out(region.name());
            }
            Self::Timeout => out(b"a timeout"),
            Self::Quiet => out(b"the other processes"),
        }
    }
}

fn locations<L>(opening: &str, choices: Choices<L>, out: Out) {
    alternatives(opening, &mut choices.all().map(|choice| choice.record().text()), out);
}

fn alternatives(mut before: &str, names: &mut dyn Iterator<Item = &[u8]>, out: Out) {
    for name in names {
        out(before.as_bytes());
        out(name);
        before = " or ";
    }
}
