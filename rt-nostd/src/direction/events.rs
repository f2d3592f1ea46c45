//! What a director can see of a run.

use chill_abi::Instance;

use super::HOSTED;
use crate::choice::Choice;
use crate::handle::Handle;
use crate::kernel::Kernel;
use crate::message::Payload;
use crate::process::Process;
use crate::program::Program;
use crate::wait::Wait;

/// The process that something happens to.
#[derive(Clone, Copy)]
pub struct Actor<'a> {
    /// How many processes were started before it.
    pub number: u64,
    pub instance: Instance,
    /// The name of its definition.
    pub name: &'a [u8],
}

#[derive(Clone, Copy, Default)]
pub struct Place<'a> {
    pub file: &'a [u8],
    pub line: u32,
}

pub enum Event<'a> {
    /// It is given the processor.
    Run,
    /// It loses the processor at a switch point, which may be just before it stores a value.
    Preempt {
        stores: bool,
        place: Place<'a>,
    },
    Start(Actor<'a>),
    End,
    Send {
        carrier: Carrier<'a>,
        priority: u64,
        value: &'a [u8],
        /// No two values on their way have the same.
        age: u64,
    },
    Receive {
        age: u64,
    },
    Wait(Awaited<'a>, Place<'a>),
    /// With the process that is re-activated and the source text of the event, if any waits.
    Continue(Option<(Actor<'a>, &'a [u8])>),
    /// An interrupt line sends it this signal, or continues it on this event.
    Interrupt(&'a [u8]),
    Lock(&'a [u8]),
    Unlock(&'a [u8]),
    SetTimer {
        microseconds: u64,
    },
    CancelTimer,
    Timeout,
    Unhandled(&'a [u8], Place<'a>),
}

pub enum Carrier<'a> {
    Signal { index: u32, name: &'a [u8], to: Actor<'a> },
    Buffer { text: &'a [u8], place: Place<'a> },
}

/// What a process waits for.
pub struct Awaited<'a>(Program<'a>, Wait);

impl Awaited<'_> {
    /// Gives the words of the deadlock report, piece by piece.
    pub fn describe(&self, out: &mut dyn FnMut(&[u8])) {
        self.1.describe(self.0, out);
    }

    /// Whether it is a signal, a buffer's value, a timeout or the end of the program.
    pub fn is_input(&self) -> bool {
        matches!(self.1, Wait::Signal { .. } | Wait::Value { .. } | Wait::Timeout | Wait::Quiet)
    }
}

impl<'a> Kernel<'a> {
    /// Tells a director that observes. `event` is not called otherwise.
    #[inline(always)]
    pub fn note<'e>(&mut self, process: Handle<Process>, event: impl FnOnce(&Self) -> Event<'e>) {
        if HOSTED && self.direction.manner.observes {
            self.tell(process, event);
        }
    }

    /// Notes that a process has begun to wait.
    #[inline(always)]
    pub fn note_wait(&mut self, process: Handle<Process>) {
        self.note(process, |kernel| {
            let awaited = Awaited(kernel.program, process.wait.get().unwrap_or(Wait::Quiet));
            Event::Wait(awaited, kernel.place(process.site.get()))
        });
    }

    /// Notes a signal that is about to be delivered or stored, with the next age.
    #[inline(always)]
    pub fn note_signal(
        &mut self,
        (sender, to): (Instance, Handle<Process>),
        (index, priority): (u32, u64),
        value: &Payload,
    ) {
        let program = self.program;
        let name = move || program.signal(index).map_or(&[][..], |info| program.name(info.name));
        if sender == Instance::NULL {
            return self.note(to, |_| Event::Interrupt(name()));
        }
        self.note(self.current, |kernel| {
            let carrier = Carrier::Signal { index, name: name(), to: kernel.actor(to) };
            Event::Send { carrier, priority, value: value.bytes(), age: kernel.sends + 1 }
        });
    }

    #[inline(always)]
    pub fn note_continue<L>(&mut self, sender: Instance, choice: Option<Handle<Choice<L>>>) {
        let woken = choice.map(|choice| (choice.process, choice.record()));
        if sender != Instance::NULL {
            self.note(self.current, |kernel| {
                Event::Continue(woken.map(|(process, it)| (kernel.actor(process), it.text())))
            });
        } else if let Some((process, choice)) = woken {
            self.note(process, |_| Event::Interrupt(choice.text()));
        }
    }

    pub fn actor(&self, process: Handle<Process>) -> Actor<'a> {
        let program = self.program;
        let name = program.process(process.definition).map(|info| program.name(info.name));
        Actor { number: process.number, instance: process.instance, name: name.unwrap_or_default() }
    }

    pub fn place(&self, site: u32) -> Place<'a> {
        let site = self.program.site(site);
        site.map(|site| Place { file: self.program.name(site.file), line: site.line })
            .unwrap_or_default()
    }

    #[cold]
    #[inline(never)]
    fn tell<'e>(&mut self, process: Handle<Process>, event: impl FnOnce(&Self) -> Event<'e>) {
        let (actor, event) = (self.actor(process), event(self));
        if let Some(director) = self.director() {
            director.observe(actor, event);
        }
    }
}
