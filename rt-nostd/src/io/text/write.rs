//! WRITETEXT (Z.200 7.5.3).

use core::ptr;

use chill_abi::Status;
use chill_abi::io::{
    Argument, Carriage, Clauses, Edit, Format, Step, Stepper, Text, TextCall, TextKind, walk,
};

use super::attributes::access_reference;
use super::call::{Call, destination};
use super::record::SPACE;
use super::{Output, Record};
use crate::Stream;
use crate::io::line::Positioning;
use crate::io::transfer::Written;
use crate::io::varying::Header;
use crate::io::{Outcome, convert, status};
use crate::kernel::Kernel;

/// `call` says what `text`, `length` and `arguments` are.
impl Kernel<'_> {
    pub(crate) unsafe fn write_text(
        &mut self,
        call: *const TextCall,
        text: *mut u8,
        length: u64,
        index: u64,
        arguments: *const Argument,
    ) -> Status {
        // SAFETY: as for this whole block of services.
        unsafe {
            let (call, clauses) = Call::constant(call, index, arguments);
            status(self.write_clauses(call, &clauses, text, length as usize))
        }
    }

    pub(crate) unsafe fn write_text_interpreted(
        &mut self,
        call: *const TextCall,
        text: *mut u8,
        length: u64,
        index: u64,
        arguments: *const Argument,
    ) -> Status {
        // SAFETY: as above.
        unsafe {
            let call = Call::computed(call, index, arguments);
            let Ok(format) = Format::parse(call.format) else { return Status::TEXTFAIL };
            status(self.write_clauses(call, &format, text, length as usize))
        }
    }

    unsafe fn write_clauses(
        &mut self,
        call: Call<'_>,
        clauses: &impl Clauses,
        text: *mut u8,
        length: usize,
    ) -> Outcome {
        let wide = call.description.wide_text;
        // SAFETY: as above.
        let (record, text, console) = unsafe {
            match call.description.text {
                TextKind::String => (
                    Record::of_string(
                        text,
                        Header { short: call.description.short_length },
                        length,
                        wide,
                    ),
                    ptr::null_mut(),
                    None,
                ),
                _ => (
                    Record::of_text(text.cast(), length, wide),
                    text.cast(),
                    self.console_of(text.cast()),
                ),
            }
        };
        let mut writer = Writer { kernel: self, call, record, text, console };
        // The program may have shortened the record through its reference.
        let column = writer.record.column();
        let outcome = writer.output().move_to(column).and_then(|()| walk(clauses, &mut writer));
        // SAFETY: the record was made from `text`, or that is null.
        unsafe { writer.record.store(text) };
        outcome.and_then(|()| writer.call.finish())
    }
}

struct Writer<'a, 'k> {
    kernel: &'a mut Kernel<'k>,
    call: Call<'a>,
    record: Record,
    /// Null for a string.
    text: *mut Text,
    console: Option<Stream>,
}

impl Writer<'_, '_> {
    fn output(&mut self) -> Output<'_> {
        let console = self.console.map(|stream| (&mut *self.kernel.platform as _, stream));
        Output { record: &mut self.record, console }
    }

    /// An io clause (7.5.7).
    fn control(&mut self, carriage: Carriage) -> Outcome {
        self.call.begin_transfer()?;
        // SAFETY: an io clause is accepted only for a text location.
        let access = unsafe { &mut *access_reference(self.text) };
        if carriage == Carriage::EndPage {
            access.end_page = 1;
            return Ok(());
        }
        let (mode, index) = (self.call.record_mode(self.record.capacity()), self.call.index);
        if self.call.description.text == TextKind::Static {
            self.kernel.route(access, index)?;
            self.output().move_to(mode.most as usize)?;
        }
        let new_page = access.end_page != 0 || carriage == Carriage::NextPage;
        let positioning = Positioning { carriage, new_page };
        let (bytes, extent) = (self.record.bytes(), self.record.len() as u64);
        self.kernel
            .write_to(access, &Written { mode: &mode, index, bytes, extent, positioning })?;
        access.end_page = 0;
        self.record.restart(0);
        Ok(())
    }
}

impl Stepper for Writer<'_, '_> {
    type Error = Status;

    fn step(&mut self, step: Step, _position: usize) -> Outcome {
        match step {
            Step::Text { start, length } => {
                let text = self.call.format_text(start, length);
                self.output().put(text)
            }
            Step::Convert(how, width) => {
                let (width, element) = (self.call.width(width)?, self.call.element(&how)?);
                // SAFETY: in a call of WRITETEXT, each item names a converter that writes.
                let write = unsafe { *element.item().converter.cast::<convert::Write>() };
                write(&mut self.output(), &how, width, element)
            }
            Step::Edit(edit, width) => {
                let width = self.call.width(width)?;
                let column = destination(edit, self.record.column(), width)?;
                match edit {
                    Edit::Space => self.output().fill(SPACE, width),
                    _ => self.output().move_to(column),
                }
            }
            Step::Control(carriage) => self.control(carriage),
            Step::Open | Step::Close => Ok(()),
        }
    }

    fn progress(&self) -> u64 {
        self.call.progress(self.record.column())
    }
}
