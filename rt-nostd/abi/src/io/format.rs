//! The syntax of format control strings (Z.200 7.5.4 to 7.5.7).

use super::clause::{Carriage, Clause, Code, Conversion, Edit, Step, Width};
use super::error::{FormatError, Problem};
use super::walk::{Clauses, MAX_NESTING};

/// A format control string whose syntax has been verified.
#[derive(Clone, Copy)]
pub struct Format<C> {
    characters: C,
}

/// The characters of a format, narrow or wide.
pub trait Characters: Copy {
    fn character(self, offset: usize) -> Option<u16>;
}

impl Characters for &[u16] {
    fn character(self, offset: usize) -> Option<u16> {
        self.get(offset).copied()
    }
}

impl<C: Characters> Format<C> {
    pub fn parse(characters: C) -> Result<Self, FormatError> {
        let mut scanner = Scanner { characters, offset: 0 };
        let (mut depth, mut outermost) = (0, 0);
        while scanner.peek().is_some() {
            let start = scanner.offset;
            match scanner.clause().map_err(|problem| FormatError::at(start, problem))?.step {
                Step::Open if depth == MAX_NESTING => {
                    return Err(FormatError::at(start, Problem::TooDeep));
                }
                Step::Open if depth == 0 => (depth, outermost) = (1, start),
                Step::Open => depth += 1,
                Step::Close if depth == 0 => return Err(FormatError::at(start, Problem::Unopened)),
                Step::Close => depth -= 1,
                _ => {}
            }
        }
        if depth > 0 {
            return Err(FormatError::at(outermost, Problem::Unclosed));
        }
        Ok(Self { characters })
    }

    /// The clauses as they are written, with no repetition carried out.
    pub fn clauses(self) -> impl Iterator<Item = Clause> {
        core::iter::successors(self.at(0), move |&(_, next)| self.at(next)).map(|(found, _)| found)
    }
}

impl<C: Characters> Clauses for Format<C> {
    fn at(&self, position: usize) -> Option<(Clause, usize)> {
        let mut scanner = Scanner { characters: self.characters, offset: position };
        scanner.peek()?;
        Some((scanner.clause().ok()?, scanner.offset))
    }
}

const PERCENT: u16 = b'%' as u16;

struct Scanner<C> {
    characters: C,
    offset: usize,
}

impl<C: Characters> Scanner<C> {
    fn clause(&mut self) -> Result<Clause, Problem> {
        let start = self.offset;
        let step = if !self.eat(b'%') {
            while self.peek().is_some_and(|character| character != PERCENT) {
                self.offset += 1;
            }
            Step::Text { start: start as u32, length: (self.offset - start) as u32 }
        } else if self.eat(b'%') {
            Step::Text { start: start as u32, length: 1 }
        } else if self.eat(b')') {
            Step::Close
        } else {
            return Ok(Clause { repeat: self.number().unwrap_or(1), step: self.element()? });
        };
        Ok(Clause { repeat: 1, step })
    }

    fn element(&mut self) -> Result<Step, Problem> {
        let code = self.take().ok_or(Problem::Unfinished)?;
        let step = match u8::try_from(code).unwrap_or(0) {
            b'(' => return Ok(Step::Open),
            b'B' => self.conversion(Code::Binary)?,
            b'O' => self.conversion(Code::Octal)?,
            b'H' => self.conversion(Code::Hexadecimal)?,
            b'C' => self.conversion(Code::Default)?,
            b'F' => self.conversion(Code::Scientific)?,
            b'X' => self.edit(Edit::Space, 1),
            b'>' => self.edit(Edit::Right, 1),
            b'<' => self.edit(Edit::Left, 1),
            b'T' => self.edit(Edit::Tabulate, 0),
            b'/' => Step::Control(Carriage::NextRecord),
            b'+' => Step::Control(Carriage::NextPage),
            b'-' => Step::Control(Carriage::CurrentLine),
            b'?' => Step::Control(Carriage::Prompt),
            b'!' => Step::Control(Carriage::Emit),
            b'=' => Step::Control(Carriage::EndPage),
            _ => return Err(Problem::UnknownCode(code)),
        };
        if self.sees(0, b'%') && self.sees(1, b'.') {
            self.offset += 2;
        }
        Ok(step)
    }

    fn edit(&mut self, edit: Edit, default: u32) -> Step {
        Step::Edit(edit, self.width().unwrap_or(Width::Constant(default)))
    }

    fn conversion(&mut self, code: Code) -> Result<Step, Problem> {
        let mut conversion = Conversion::free(code);
        while let Some(qualifier) = [b'L', b'E', b'P'].into_iter().find(|&q| self.eat(q)) {
            let repeated = match qualifier {
                b'L' => core::mem::replace(&mut conversion.left, true),
                b'E' => core::mem::replace(&mut conversion.evidence, true),
                _ => conversion.padding.replace(self.take().ok_or(Problem::NoPadding)?).is_some(),
            };
            if repeated {
                return Err(Problem::RepeatedQualifier(char::from(qualifier)));
            }
        }
        // With no width before them, `.1` and `:1` are format text unless the code can use them.
        let width = self.width();
        if width.is_some() || matches!(code, Code::Default | Code::Scientific) {
            conversion.fraction = self.digit_count(b'.')?;
        }
        if width.is_some() || conversion.fraction.is_some() || code == Code::Scientific {
            conversion.exponent = self.digit_count(b':')?;
        }
        Ok(Step::Convert(conversion, width.unwrap_or(Width::Constant(0))))
    }

    fn width(&mut self) -> Option<Width> {
        if self.eat(b'V') { Some(Width::Variable) } else { self.number().map(Width::Constant) }
    }

    /// A fractional or exponent width. A `mark` that no digit follows is format text.
    fn digit_count(&mut self, mark: u8) -> Result<Option<u16>, Problem> {
        if !self.sees(0, mark) || self.digit(1).is_none() {
            return Ok(None);
        }
        self.offset += 1;
        self.number().map(u16::try_from).transpose().map_err(|_| Problem::TooManyDigits)
    }

    /// Saturates: no text record is long enough to tell the difference.
    fn number(&mut self) -> Option<u32> {
        let mut number = None;
        while let Some(digit) = self.digit(0) {
            number = Some(number.unwrap_or(0u32).saturating_mul(10).saturating_add(digit));
            self.offset += 1;
        }
        number
    }

    fn digit(&self, ahead: usize) -> Option<u32> {
        char::from_u32(self.characters.character(self.offset + ahead)?.into())?.to_digit(10)
    }

    fn sees(&self, ahead: usize, expected: u8) -> bool {
        self.characters.character(self.offset + ahead) == Some(expected.into())
    }

    fn eat(&mut self, expected: u8) -> bool {
        let found = self.sees(0, expected);
        self.offset += usize::from(found);
        found
    }

    fn peek(&self) -> Option<u16> {
        self.characters.character(self.offset)
    }

    fn take(&mut self) -> Option<u16> {
        self.peek().inspect(|_| self.offset += 1)
    }
}
