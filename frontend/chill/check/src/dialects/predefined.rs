//! The predefined names of older dialects.

use super::GnuRoutine;
use crate::checker::Checker;
use crate::term::{Class, Operand, Term};
use crate::values::Builtin;
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::Name;
use chill_syntax::{Dialect, Feature, Form, Rule};
use ustr::{Ustr, ustr};

/// Each has the values of another mode, but no novelty.
const GNU_INTEGERS: [(&str, ModeId); 8] = [
    ("UBYTE", ModeId::UBYTE),
    ("BYTE", ModeId::BYTE),
    ("UINT", ModeId::USHORT),
    ("INT", ModeId::SHORT),
    ("LONG", ModeId::INT),
    ("ULONG", ModeId::UINT),
    ("SHORT", ModeId::SHORT),
    ("USHORT", ModeId::USHORT),
];
const GNU_FLOATS: [(&str, ModeId); 4] = [
    ("REAL", ModeId::SHORT_FLOAT),
    ("FLOAT", ModeId::SHORT_FLOAT),
    ("LONG_REAL", ModeId::FLOAT),
    ("DOUBLE", ModeId::FLOAT),
];

impl Checker<'_> {
    pub(crate) fn define_names_of_dialects(&mut self) {
        for (name, like) in GNU_INTEGERS.into_iter().chain(GNU_FLOATS) {
            let mode = self.program.modes.derive(like, |mode| {
                (mode.name, mode.novelty) =
                    (Some(ModeName { text: ustr(name), definition: None }), None);
            });
            let is_integer = self.is_integer(mode);
            self.dialects.integers.extend(is_integer.then_some(mode));
            self.predefine(name, Rule::GnuNumbers, Term::Mode(mode));
        }
        for &(name, routine) in GnuRoutine::ALL {
            self.predefine(name, Form::GnuRoutine, Term::Builtin(Builtin::Gnu(routine)));
        }
        let this = Operand::new(ValueKind::This, ModeId::INSTANCE, Class::Derived, Span::default());
        self.predefine("THIS", Rule::OperatorNames, Term::Operand(this));
        self.predefine("BIN", Form::BinAsInt, Term::Mode(ModeId::INT));
        self.predefine("ADDR", Form::Addr, Term::Builtin(Builtin::Gnu(GnuRoutine::Addr)));
        self.predefine("RETURN_MEMORY", Form::GnuRoutine, Term::Builtin(Builtin::Terminate));
        if let Some(variable) = self.predefined_in_any_case(ustr("VARIABLE")).cloned() {
            self.predefine("VARYING", Rule::OperatorNames, variable);
        }
    }

    fn predefine(&mut self, name: &str, feature: impl Feature, term: Term) {
        self.dialects.names.insert(ustr(name), (feature.dialects(), term));
    }

    /// Whatever the letter case of the name.
    pub(crate) fn predefined_in_dialect(&self, name: Name) -> Option<&Term> {
        let dialect = Some(self.dialect(name.span)).filter(|&dialect| dialect != Dialect::Z1999)?;
        let (dialects, term) =
            self.dialects.names.get(&Ustr::from_existing(&name.text.to_ascii_uppercase())?)?;
        dialects.contains(&dialect).then_some(term)
    }

    /// The form that an unknown name would be in another dialect.
    pub(crate) fn old_name(&self, name: Name) -> Option<Form> {
        let upper = name.text.to_ascii_uppercase();
        let form = match upper.as_str() {
            "BIT" => Form::BitString,
            "ADDR" => Form::Addr,
            "REAL" | "LONG_REAL" => Form::RealModes,
            _ if upper == "RETURN_MEMORY" || GnuRoutine::ALL.iter().any(|each| each.0 == upper) => {
                Form::GnuRoutine
            }
            _ => return None,
        };
        let special =
            if self.is_lower_case(name.span) { upper.to_ascii_lowercase() } else { upper };
        Some(form).filter(|&form| name.text == special && !self.has(form, name.span))
    }

    /// The modes that a range of plain integers tries as its parent before the usual ones.
    pub(crate) fn narrow_parents(&self, span: Span) -> &[ModeId] {
        if self.has(Rule::GnuNumbers, span) { &self.dialects.integers } else { &[] }
    }

    pub(super) fn gnu_integer(&self, name: &str) -> ModeId {
        let found = GNU_INTEGERS.iter().zip(&self.dialects.integers).find(|each| each.0.0 == name);
        found.map_or(ModeId::ERROR, |each| *each.1)
    }
}
