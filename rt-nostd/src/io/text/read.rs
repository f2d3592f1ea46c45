//! READTEXT (Z.200 7.5.3).

use chill_abi::Status;
use chill_abi::io::{
    Argument, Carriage, Clauses, Edit, Format, Passing, Step, Stepper, Text, TextCall, TextKind,
    walk,
};

use super::attributes::access_reference;
use super::call::{Call, destination};
use super::{Input, Record};
use crate::io::characters::Chars;
use crate::io::transfer::Wanted;
use crate::io::{Outcome, convert, status};
use crate::kernel::Kernel;

/// `call` says what `text`, `length` and `arguments` are.
impl Kernel<'_> {
    pub(crate) unsafe fn read_text(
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
            status(self.read_clauses(call, &clauses, text, length as usize))
        }
    }

    pub(crate) unsafe fn read_text_interpreted(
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
            status(self.read_clauses(call, &format, text, length as usize))
        }
    }

    unsafe fn read_clauses(
        &mut self,
        call: Call<'_>,
        clauses: &impl Clauses,
        text: *mut u8,
        length: usize,
    ) -> Outcome {
        let wide = call.description.wide_text;
        let (input, location) = if call.description.text == TextKind::String {
            // SAFETY: as above.
            (Input { text: unsafe { Chars::new(text, length, wide) }, index: 0 }, None)
        } else {
            // SAFETY: as above.
            let record = unsafe { Record::of_text(text.cast(), length, wide) };
            (Input { text: record.characters(), index: record.index }, Some((record, text.cast())))
        };
        let mut reader = Reader { kernel: self, call, input, location };
        let outcome = walk(clauses, &mut reader);
        if let Some((_, text)) = reader.location {
            // SAFETY: as above.
            unsafe { (*text).index = reader.input.index as u32 };
        }
        outcome.and_then(|()| reader.call.finish())
    }
}

struct Reader<'a, 'k> {
    kernel: &'a mut Kernel<'k>,
    call: Call<'a>,
    input: Input,
    /// None for a string.
    location: Option<(Record, *mut Text)>,
}

impl Reader<'_, '_> {
    /// An io clause (7.5.7). At the end of the file the text record becomes empty.
    fn control(&mut self, carriage: Carriage) -> Outcome {
        self.call.begin_transfer()?;
        let Some((record, text)) = self.location.as_mut().filter(|_| carriage != Carriage::EndPage)
        else {
            return Ok(());
        };
        let (mode, index) = (self.call.record_mode(record.capacity()), self.call.index);
        let wanted = Wanted { mode: &mode, index, into: record.space(), extent: None };
        // SAFETY: `text` is the text location that the record was made from.
        unsafe {
            let length = self.kernel.read_from(&*access_reference(*text), wanted)?;
            record.restart(length.unwrap_or(0) as usize);
            record.store(*text);
        }
        self.input = Input { text: record.characters(), index: 0 };
        Ok(())
    }
}

impl Stepper for Reader<'_, '_> {
    type Error = Status;

    fn step(&mut self, step: Step, _position: usize) -> Outcome {
        match step {
            Step::Text { start, length } => self.input.expect(self.call.format_text(start, length)),
            Step::Convert(how, width) => {
                let (width, element) = (self.call.width(width)?, self.call.element(&how)?);
                if element.item().passing == Passing::Value {
                    return Err(Status::TEXTFAIL);
                }
                // SAFETY: in a call of READTEXT, the item of a location names a converter that reads.
                let read = unsafe { *element.item().converter.cast::<convert::Read>() };
                read(&mut self.input, &how, width, element)
            }
            Step::Edit(Edit::Space, width) => self.input.expect_blanks(self.call.width(width)?),
            Step::Edit(edit, width) => {
                self.input.move_to(destination(edit, self.input.index, self.call.width(width)?)?)
            }
            Step::Control(carriage) => self.control(carriage),
            Step::Open | Step::Close => Ok(()),
        }
    }

    fn progress(&self) -> u64 {
        self.call.progress(self.input.index)
    }
}
