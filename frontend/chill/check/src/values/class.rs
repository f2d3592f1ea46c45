//! Compatibility of classes with modes and with each other, and resulting classes (12.1.1.7, 12.1.2.15, 12.1.2.16).

use crate::checker::Checker;
use crate::codes;
use crate::modes::Relation;
use crate::term::{Class, Operand};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::Expression;

impl<'a> Checker<'a> {
    pub(crate) fn compatible(&mut self, mode: ModeId, operand: &Operand) -> bool {
        match operand.class {
            Class::Value | Class::Reference(_) if self.refer_along_a_path(mode, operand.mode()) => {
                true
            }
            Class::All => true,
            Class::Null => self.has_null(mode),
            Class::Reference(target) => self.can_refer(mode, target, Relation::ReadCompatible),
            Class::Derived => {
                self.related(mode, operand.mode(), Relation::Similar) || self.widens(operand, mode)
            }
            Class::Value if self.modes()[mode].properties.referencing => {
                self.related(mode, operand.mode(), Relation::Restrictable)
            }
            Class::Value => self.related(mode, operand.mode(), Relation::VEquivalent),
        }
    }

    pub(crate) fn classes_compatible(&mut self, a: &Operand, b: &Operand) -> bool {
        match (a.class, b.class) {
            (Class::All, _) | (_, Class::All) => true,
            _ if self.refer_along_a_path(a.mode(), b.mode())
                || self.refer_along_a_path(b.mode(), a.mode()) =>
            {
                true
            }
            (Class::Null, _) => self.has_null(b.mode()),
            (_, Class::Null) => self.has_null(a.mode()),
            (Class::Reference(m), Class::Reference(n)) => self.related(m, n, Relation::Equivalent),
            (Class::Reference(target), _) => self.can_refer(b.mode(), target, Relation::Equivalent),
            (_, Class::Reference(target)) => self.can_refer(a.mode(), target, Relation::Equivalent),
            (Class::Value, Class::Value) => self.related(a.mode(), b.mode(), Relation::VEquivalent),
            _ => self.related(a.mode(), b.mode(), Relation::Similar),
        }
    }

    fn has_null(&self, mode: ModeId) -> bool {
        use ModeKind::*;
        matches!(self.modes()[mode].kind, Ref(_) | Ptr | Row(_) | Procedure(_) | Instance | Error)
    }

    /// Whether values of a mode can refer to a location of another.
    fn can_refer(&mut self, mode: ModeId, target: ModeId, relation: Relation) -> bool {
        let fixed = !self.modes()[target].dynamic;
        match self.modes()[mode].kind {
            ModeKind::Ref(referent) => {
                let referenced = self.referent(referent);
                fixed && self.related(referenced, target, relation)
            }
            ModeKind::Row(referent) => {
                let origin = self.referent(referent);
                self.dynamically_related(origin, target, relation)
            }
            ModeKind::Ptr | ModeKind::Error => fixed,
            _ => false,
        }
    }

    /// CHAR and WCHAR are similar (12.1.2.3), so a narrow string literal also serves as a wide one.
    fn widens(&self, operand: &Operand, mode: ModeId) -> bool {
        let element = |mode| self.modes().string(mode).map(|string| string.element);
        operand.class == Class::Derived
            && operand.value.constant().is_some()
            && (element(operand.mode()), element(mode))
                == (Some(StringElement::Char), Some(StringElement::WideChar))
    }

    /// An operand as it is when it meets a mode.
    pub(crate) fn widened(&mut self, mut operand: Operand, mode: ModeId) -> Operand {
        if self.widens(&operand, mode) {
            operand.value.mode =
                self.fixed_string(StringElement::WideChar, self.modes().extent(operand.mode()));
        }
        operand
    }

    /// An operand that is compatible with a mode, but need not be one of its values.
    pub(crate) fn compatible_operand(
        &mut self,
        syntax: &'a Expression,
        mode: ModeId,
    ) -> Option<Operand> {
        let operand = self.operand(syntax, Some(mode))?;
        let operand = self.adapted(operand, mode);
        self.require_compatible(&operand, mode).map(|()| operand)
    }

    pub(crate) fn require_compatible(&mut self, operand: &Operand, mode: ModeId) -> Option<()> {
        self.sound(mode)?;
        if self.compatible(mode, operand) {
            return Some(());
        }
        let message =
            format!("expected {}, found {}", self.describe(mode), self.describe_operand(operand));
        self.mismatch(operand, mode, operand.span(), message);
        None
    }

    /// The class and root mode of an operation on two values, which must be compatible.
    pub(crate) fn resulting_class(
        &mut self,
        a: &Operand,
        b: &Operand,
        span: Span,
    ) -> Option<(Class, ModeId)> {
        if !self.classes_compatible(a, b) {
            let message = format!(
                "{} and {} are not compatible",
                self.describe_operand(a),
                self.describe_operand(b)
            );
            let (left, right) = (self.describe_operand(a), self.describe_operand(b));
            let (stronger, other) =
                if b.class == Class::Value && a.class != Class::Value { (b, a) } else { (a, b) };
            self.mismatch(other, stronger.mode(), span, message)
                .related(a.span(), format!("this is {left}"))
                .related(b.span(), format!("this is {right}"));
            return None;
        }
        let size = |operand: &Operand| self.modes()[operand.mode()].size.bytes;
        let leading = match (a.class, b.class) {
            (Class::Derived, Class::Value) | (Class::All, _) => b,
            (Class::Derived, Class::Derived) if b.mode() == ModeId::ULONG => b,
            (first, second)
                if first == second && self.is_character(a.mode()) && size(b) > size(a) =>
            {
                b
            }
            _ => a,
        };
        self.mixed_class(a, b).or(Some((leading.class, self.modes().root(leading.mode()))))
    }

    fn mismatch(
        &mut self,
        found: &Operand,
        wanted: ModeId,
        span: Span,
        message: String,
    ) -> &mut chill_source::Diagnostic {
        let hint = self
            .mismatch_hint(found, wanted)
            .or_else(|| self.hidden_difference(wanted, found.mode()));
        let converts = self.modes().discrete(wanted).is_some()
            && self.modes().discrete(found.mode()).is_some();
        let hint = hint.or_else(|| {
            (!converts).then(|| "change one of the modes, so that they agree".to_owned())
        });
        let found_mode =
            if let Class::Reference(target) = found.class { target } else { found.mode() };
        let error = self.error_about(codes::MISMATCH, span, message, &[wanted, found_mode]);
        if let Some(hint) = hint {
            error.hint(hint);
        }
        error
    }

    fn mismatch_hint(&mut self, found: &Operand, wanted: ModeId) -> Option<String> {
        let (given, text) = (found.mode(), self.quote(found.span()));
        let conversion = self.modes()[wanted].name.map(|name| {
            format!("`{} ({})`", name.text.trim_start_matches('&'), text.trim_matches('`'))
        });
        let conversion = conversion.unwrap_or_else(|| "`mode (value)`".to_owned());
        let is_string = |mode| self.modes().string(mode).is_some();
        let is_number = |mode| self.is_integer(mode) || self.modes().float(mode).is_some();
        let (numbers, quoting) = (
            is_number(wanted) && is_number(given),
            [(wanted, given), (given, wanted)]
                .iter()
                .any(|&(a, b)| is_string(a) && self.is_character(b)),
        );
        let predefined = |mode| {
            self.modes()[self.modes().root(mode)].name.is_some_and(|name| name.definition.is_none())
        };
        let both_predefined = predefined(wanted) && predefined(given);
        Some(match (found.class, self.modes()[wanted].kind.clone()) {
            (Class::Null, _) => "NULL is a value of reference, procedure and instance modes only".to_owned(),
            (Class::Reference(target), ModeKind::Ref(_) | ModeKind::Ptr) if self.modes()[target].dynamic => {
                "the size of this location is known only at run time, so only a ROW can refer to it".to_owned()
            }
            (Class::Reference(_), ModeKind::Row(_)) => "a ROW refers to a string or array of its mode that is no longer, or to a parameterized form of its structure".to_owned(),
(Class::Reference(_), ModeKind::Ref(_)) => {
                "a reference needs the location's own mode, with the same bounds, and READ wherever that has it".to_owned()
            }
            (Class::Value, _) if self.related(wanted, given, Relation::VEquivalent) => "READ may be added to the referenced mode itself, but not removed, nor added further in".to_owned(),
            (Class::Value, _) if self.related(wanted, given, Relation::Similar) && both_predefined => {
                format!("each predefined numeric mode is a mode of its own: convert with {conversion}")
            }
            (Class::Value, _) if self.related(wanted, given, Relation::Similar) => {
                format!("a NEWMODE differs from every other mode, however alike: convert with {conversion}")
            }
            _ if numbers => format!("integers and floating point numbers do not mix: convert with {conversion}"),
            _ if self.modes().member(wanted).is_some() && self.modes().discrete(given).is_some() => format!("a powerset of one member is `[{}]`", text.trim_matches('`')),
 _ if quoting => "'a' is a character, and \"a\" is a string".to_owned(),
            _ if self.is_integer(wanted) && self.modes().discrete(given).is_some() => format!("`NUM ({})` gives its number", text.trim_matches('`')),
            _ if self.is_boolean(wanted) => "compare it with something, to get a boolean".to_owned(),
            _ => return None,
        })
    }

    pub(crate) fn is_character(&self, mode: ModeId) -> bool {
        self.modes()
            .discrete(mode)
            .is_some_and(|discrete| matches!(discrete.kind, DiscreteKind::Character))
    }
}
