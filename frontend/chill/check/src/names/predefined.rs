//! The names that every reach sees (III.2, 13.1).

use crate::checker::Checker;
use crate::term::{Class, Operand, Place, Regionality, Term};
use crate::values::Builtin;
use chill_model::io::Stream;
use chill_model::{Constant, DiscreteKind, LocationKind, ModeId, StringElement};
use chill_source::Span;
use chill_syntax::Rule;
use chill_syntax::ast::Name;
use ustr::{Ustr, ustr};

const STREAMS: [(&str, Stream); 3] =
    [("STDIN", Stream::Input), ("STDOUT", Stream::Output), ("STDERR", Stream::Error)];

impl Checker<'_> {
    pub(crate) fn define_predefined_names(&mut self) {
        let nowhere = Span::default();
        let literal = |value: i128, mode: ModeId| {
            Term::Operand(
                Operand::constant(Constant::Discrete(value), mode, Class::Derived, nowhere)
                    .literal_if(true),
            )
        };
        let text =
            self.text_mode(StringElement::Char, chill_abi::io::STANDARD_TEXT_LENGTH, None, true);
        let (names, modes) = (&mut self.names.predefined, &self.program.modes);
        for (mode, name) in modes.predefined() {
            names.insert(name.text, Term::Mode(mode));
            if let Some(DiscreteKind::Set(set)) =
                modes.discrete(mode).map(|discrete| &discrete.kind)
            {
                names.extend(
                    set.elements.iter().map(|element| (element.name, literal(element.value, mode))),
                );
            }
        }
        names.insert(ustr("FALSE"), literal(0, ModeId::BOOL));
        names.insert(ustr("TRUE"), literal(1, ModeId::BOOL));
        names.insert(
            ustr("NULL"),
            Term::Operand(Operand::constant(Constant::Null, ModeId::PTR, Class::Null, nowhere)),
        );
        names.extend(
            Builtin::ALL.iter().map(|&(name, builtin)| (ustr(name), Term::Builtin(builtin))),
        );
        for (name, stream) in STREAMS {
            names.insert(
                ustr(name),
                Term::Place(Place::new(
                    LocationKind::Stream(stream),
                    text,
                    nowhere,
                    Regionality::Extra,
                )),
            );
        }
    }

    /// None, and no error, unless the name is predefined and in the case of its piece (2.2). The streams take either.
    pub(crate) fn predefined(&self, name: Name) -> Option<Term> {
        let has = |test: fn(&u8) -> bool| name.text.as_bytes().iter().any(test);
        let (upper, lower) = (has(u8::is_ascii_uppercase), has(u8::is_ascii_lowercase));
        let term = self
            .predefined_in_dialect(name)
            .or_else(|| self.predefined_in_any_case(name.text))
            .filter(|_| upper != lower)?;
        (lower == self.is_lower_case(name.span)
            || self.has(Rule::IgnoredCase, name.span)
            || matches!(term, Term::Place(_)))
        .then(|| term.clone())
    }

    pub(crate) fn predefined_in_any_case(&self, name: Ustr) -> Option<&Term> {
        let names = &self.names.predefined;
        names.get(&name).or_else(|| names.get(&Ustr::from_existing(&name.to_ascii_uppercase())?))
    }
}
