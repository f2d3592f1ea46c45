//! The built-in routines on associations and accesses, and the attributes of texts (7.4, 7.5.8).

use super::builtin::IoRoutine;
use crate::checker::{Checker, optional};
use crate::codes;
use crate::modes::Relation;
use crate::term::{Class, Operand, Place, Regionality, Term};
use chill_model::io::{AssociationRoutine, IoCall, TextAttribute, TransferRoutine};
use chill_model::*;
use chill_source::Span;
use chill_syntax::ast::Expression;

fn action(call: IoCall) -> Term {
    Term::action(ActionKind::Io(Box::new(call)))
}

fn derived(call: IoCall, mode: ModeId, span: Span) -> Term {
    Term::Operand(Operand::new(ValueKind::Io(Box::new(call)), mode, Class::Derived, span))
}

impl<'a> Checker<'a> {
    /// The number of arguments has been checked.
    pub(super) fn io_call(
        &mut self,
        routine: IoRoutine,
        arguments: &[&'a Expression],
        span: Span,
    ) -> Option<Term> {
        Some(match routine {
            IoRoutine::Associate => {
                let association = self.association(arguments[0]);
                let name = match arguments.get(1) {
                    Some(name) => self.file_name(name)?,
                    None => self.string_constant(StringElement::Char, [].into(), span).value,
                };
                let Place { location: association, regionality, .. } = association?;
                let mode = association.mode;
                Term::Place(Place::new(
                    LocationKind::Io(Box::new(IoCall::Associate { association, name })),
                    mode,
                    span,
                    regionality,
                ))
            }
            IoRoutine::Association(routine) => {
                let call = IoCall::Association(routine, self.association(arguments[0])?.location);
                let changes = matches!(
                    routine,
                    AssociationRoutine::Dissociate
                        | AssociationRoutine::Create
                        | AssociationRoutine::Delete
                );
                if changes { action(call) } else { derived(call, ModeId::BOOL, span) }
            }
            IoRoutine::Modify => {
                let association = self.association(arguments[0])?.location;
                action(IoCall::Modify {
                    association,
                    name: optional(arguments.get(1), |name| self.file_name(name))?,
                })
            }
            IoRoutine::Connect => action(self.connect(arguments)?),
            IoRoutine::Transfer(routine) => {
                let Place { location, regionality, .. } = self.transfer_location(arguments[0])?;
                let call = IoCall::Transfer(routine, location);
                match routine {
                    TransferRoutine::Disconnect => action(call),
                    TransferRoutine::GetAssociation => {
                        self.io_reference(call, ModeId::ASSOCIATION, regionality, span)
                    }
                    TransferRoutine::GetUsage => derived(call, ModeId::USAGE, span),
                    TransferRoutine::OutOfFile => derived(call, ModeId::BOOL, span),
                }
            }
            IoRoutine::ReadRecord => self.read_record(arguments, span)?,
            IoRoutine::WriteRecord => action(self.write_record(arguments, span)?),
            IoRoutine::ReadText | IoRoutine::WriteText => {
                action(self.text_transfer(routine == IoRoutine::WriteText, arguments, span)?)
            }
            IoRoutine::TextAttribute(attribute) => {
                let (Place { location, regionality, .. }, text) =
                    self.text_location(arguments[0])?;
                let call = IoCall::TextAttribute(attribute, location);
                match attribute {
                    TextAttribute::Record => {
                        self.io_reference(call, text.record, regionality, span)
                    }
                    TextAttribute::Access => {
                        self.io_reference(call, text.access, regionality, span)
                    }
                    TextAttribute::Index => derived(call, ModeId::LONG, span),
                    TextAttribute::EndOfLine => derived(call, ModeId::BOOL, span),
                }
            }
            IoRoutine::SetTextIndex => {
                let (text, index) =
                    (self.text_location(arguments[0]), self.integer(arguments[1])?.value);
                action(IoCall::SetTextIndex { text: text?.0.location, index })
            }
            IoRoutine::SetTextRecord | IoRoutine::SetTextAccess => {
                action(self.set_text_part(routine == IoRoutine::SetTextRecord, arguments)?)
            }
        })
    }

    fn io_reference(
        &mut self,
        call: IoCall,
        target: ModeId,
        regionality: Regionality,
        span: Span,
    ) -> Term {
        Term::Operand(self.of_reference_class(
            ValueKind::Io(Box::new(call)),
            target,
            regionality,
            span,
        ))
    }

    fn io_location<T>(
        &mut self,
        syntax: &'a Expression,
        wanted: &str,
        pick: impl FnOnce(&ModeKind) -> Option<T>,
    ) -> Option<(Place, T)> {
        let found = self.place_of_kind(syntax, wanted, pick)?;
        self.require_referable(&found.0).map(|()| found)
    }

    fn association(&mut self, syntax: &'a Expression) -> Option<Place> {
        Some(
            self.io_location(syntax, "an association", |kind| {
                matches!(kind, ModeKind::Association).then_some(())
            })?
            .0,
        )
    }

    fn transfer_location(&mut self, syntax: &'a Expression) -> Option<Place> {
        Some(
            self.io_location(syntax, "an access or text", |kind| {
                matches!(kind, ModeKind::Access(_) | ModeKind::Text(_)).then_some(())
            })?
            .0,
        )
    }

    fn text_location(&mut self, syntax: &'a Expression) -> Option<(Place, Text)> {
        self.io_location(syntax, "a text", |kind| {
            if let ModeKind::Text(text) = kind { Some(*text) } else { None }
        })
    }

    /// The access mode that an access or text mode is or has. None, and no error, for any other.
    pub(super) fn access_of(&self, mode: ModeId) -> Option<Access> {
        match self.modes()[mode].kind {
            ModeKind::Access(access) => Some(access),
            ModeKind::Text(text) => self.access_of(text.access),
            _ => None,
        }
    }

    fn file_name(&mut self, syntax: &'a Expression) -> Option<Value> {
        let is_narrow = |checker: &Self, mode| {
            checker.modes().string(mode).is_some_and(|string| string.element == StringElement::Char)
        };
        Some(self.operand_of_kind(syntax, "a character string that names a file", is_narrow)?.value)
    }

    fn connect(&mut self, arguments: &[&'a Expression]) -> Option<IoCall> {
        let (transfer, association) =
            (self.transfer_location(arguments[0]), self.association(arguments[1]));
        let mut choice = |syntax: &'a Expression, mode| {
            let operand = self.operand(syntax, Some(mode))?;
            let plain = Operand { class: Class::Derived, ..operand };
            self.require_compatible(&plain, mode).map(|()| plain.value)
        };
        let (usage, position) = (
            choice(arguments[2], ModeId::USAGE),
            optional(arguments.get(3), |each| choice(each, ModeId::WHERE)),
        );
        let (transfer, association) = (transfer?, association?);
        self.require_same_regionality(&association, transfer.regionality)?;
        let index = match (arguments.get(4), self.access_of(transfer.mode())?.index) {
            (Some(index), None) => return self.unwanted_index(&transfer, index.span),
            (index, mode) => {
                optional(index.zip(mode), |(index, mode)| self.record_index(index, mode))?
            }
        };
        Some(IoCall::Connect {
            transfer: transfer.location,
            association: association.location,
            usage: usage?,
            position: position?,
            index,
        })
    }

    fn unwanted_index<T>(&mut self, transfer: &Place, span: Span) -> Option<T> {
        let message =
            format!("{} has no index mode, so it takes no index", self.describe(transfer.mode()));
        self.error_about(codes::TRANSFER, span, message, &[transfer.mode()]);
        None
    }

    fn record_index(&mut self, syntax: &'a Expression, mode: ModeId) -> Option<Value> {
        let index = self.operand(syntax, Some(mode))?;
        Some(self.fit(index, mode, super::Condition::Dynamic)?.value)
    }

    /// The index that follows an access or text location if its mode has one, and the arguments after that.
    pub(super) fn indexed<'r>(
        &mut self,
        transfer: &Place,
        rest: &'r [&'a Expression],
        least: usize,
        span: Span,
    ) -> Option<(Option<Value>, &'r [&'a Expression])> {
        let Some(mode) = self.access_of(transfer.mode()).and_then(|access| access.index) else {
            return Some((None, rest));
        };
        if rest.len() <= least {
            let message = format!(
                "{} is indexed, so the index of the record must follow it",
                self.quote(transfer.span())
            );
            self.error_about(codes::TRANSFER, span, message, &[transfer.mode()]);
            return None;
        }
        Some((Some(self.record_index(rest[0], mode)?), &rest[1..]))
    }

    /// The access location and index of a transfer, the mode of one record, and the last argument if there is one.
    fn record_transfer(
        &mut self,
        arguments: &[&'a Expression],
        least: usize,
        span: Span,
    ) -> Option<RecordTransfer<'a>> {
        let (access, mode) = self.io_location(arguments[0], "an access", |kind| {
            if let ModeKind::Access(access) = kind { Some(*access) } else { None }
        })?;
        let Some(record) = mode.record else {
            self.error_at_place(
                codes::TRANSFER,
                &access,
                format!(
                    "{} has no record mode, so it transfers nothing",
                    self.quote(access.span())
                ),
            );
            return None;
        };
        let (index, rest) = self.indexed(&access, &arguments[1..], least, span)?;
        if rest.len() > 1 {
            return self.unwanted_index(&access, rest[0].span);
        }
        let varying = self.modes().string(record).is_some_and(|string| string.varying);
        let record = if mode.dynamic && !varying { self.dynamic_mode(record) } else { record };
        Some(RecordTransfer { access, index, record, last: rest.first().copied() })
    }

    fn read_record(&mut self, arguments: &[&'a Expression], span: Span) -> Option<Term> {
        let RecordTransfer { access, index, record, last } =
            self.record_transfer(arguments, 0, span)?;
        let store = optional(last, |syntax| self.store_location(syntax, record))?;
        let (target, regionality) = store
            .as_ref()
            .map_or((record, access.regionality), |store| (store.mode(), store.regionality));
        let call = IoCall::ReadRecord {
            access: access.location,
            index,
            store: store.map(|store| store.location),
        };
        Some(self.io_reference(call, target, regionality, span))
    }

    fn store_location(&mut self, syntax: &'a Expression, record: ModeId) -> Option<Place> {
        let store = self.place(syntax)?;
        self.require_referable(&store)?;
        self.require_assignable(&store)?;
        let fits = match self.modes()[record].dynamic {
            true => self.dynamically_related(record, store.mode(), Relation::Equivalent),
            false => self.related(record, store.mode(), Relation::Equivalent),
        };
        if fits && !self.modes()[store.mode()].dynamic {
            return Some(store);
        }
        let message = format!(
            "a record of {} cannot be read into a location of {}",
            self.describe(record),
            self.describe(store.mode())
        );
        self.error_about(codes::TRANSFER, syntax.span, message, &[record, store.mode()])
            .hint("use a location of the record's own static mode");
        None
    }

    fn write_record(&mut self, arguments: &[&'a Expression], span: Span) -> Option<IoCall> {
        let RecordTransfer { access, index, record, last } =
            self.record_transfer(arguments, 1, span)?;
        let value = self.operand(last?, Some(record))?;
        let is_tuple = matches!(value.value.kind, ValueKind::ArrayTuple(_));
        self.require(
            !(is_tuple && self.modes()[value.mode()].dynamic),
            codes::NEEDS_MODE,
            value.span(),
            "nothing here says how many elements this tuple has",
        )?;
        let value = self.fit(value, record, super::Condition::Dynamic)?.value;
        Some(IoCall::WriteRecord { access: access.location, index, value })
    }

    fn set_text_part(&mut self, record: bool, arguments: &[&'a Expression]) -> Option<IoCall> {
        let (text, part) = (self.text_location(arguments[0]), self.place(arguments[1])?);
        let (text, mode) = text?;
        self.require_referable(&part)?;
        self.require_bindable(if record { mode.record } else { mode.access }, &part)?;
        self.require_same_regionality(&part, text.regionality)?;
        let (text, part) = (text.location, part.location);
        Some(if record {
            IoCall::SetTextRecord { text, record: part }
        } else {
            IoCall::SetTextAccess { text, access: part }
        })
    }
}

struct RecordTransfer<'a> {
    access: Place,
    index: Option<Value>,
    record: ModeId,
    last: Option<&'a Expression>,
}
