//! Connections and record transfers (7.4.6 to 7.4.9).

use super::attribute::ACCESS;
use super::data::Constant;
use crate::function::Function;
use crate::place::{Operand, Origin, Place};
use crate::representation::Representation;
use chill_abi::io::{NO_SUCH_INDEX, RecordForm, RecordMode, RecordRead, Where};
use chill_abi::{Service, Status};
use chill_middle::{self as ir, Scalar};
use chill_model::io::TransferRoutine;
use chill_model::layout::Stride;
use chill_model::{Access, Location, ModeId, ModeKind, Modes, StringElement, Value};
use std::mem::offset_of;

impl<'p> Function<'_, 'p> {
    pub(super) fn connect_access(
        &mut self,
        transfer: &'p Location,
        association: &'p Location,
        usage: &'p Value,
        position: Option<&'p Value>,
        index: Option<&'p Value>,
    ) {
        let first = self.word(Where::First as u64);
        let arguments = [
            self.access_address(transfer),
            self.location_address(association),
            self.record_mode(transfer.mode),
            self.number(usage).value,
            position.map_or(first, |position| self.number(position).value),
            self.record_index(transfer.mode, index),
        ];
        let exceptions =
            [Status::NOTASSOCIATED, Status::CONNECTFAIL, Status::RANGEFAIL, Status::WRITEFAIL];
        self.io_service(Service::Connect, &arguments, &exceptions);
    }

    pub(super) fn on_access(
        &mut self,
        routine: TransferRoutine,
        transfer: &'p Location,
    ) -> Option<ir::Value> {
        let access = [self.access_address(transfer)];
        let mut query = |service| Some(self.io_query(service, &access, Status::NOTCONNECTED));
        match routine {
            TransferRoutine::GetUsage => query(Service::GetUsage),
            TransferRoutine::OutOfFile => query(Service::OutOfFile),
            TransferRoutine::GetAssociation => {
                Some(self.code.service(Service::GetAssociation, &access)[0])
            }
            TransferRoutine::Disconnect => {
                self.io_service(
                    Service::Disconnect,
                    &access,
                    &[Status::NOTCONNECTED, Status::WRITEFAIL],
                );
                None
            }
        }
    }

    /// Delivers the address of a [`RecordRead`].
    pub(super) fn read_record(
        &mut self,
        access: &'p Location,
        index: Option<&'p Value>,
        store: Option<&'p Location>,
    ) -> ir::Value {
        let (address, index) =
            (self.location_address(access), self.record_index(access.mode, index));
        let store = store.map(|store| self.location(store));
        let form = record_form(self.modes, access_mode(self.modes, access.mode));
        let dynamic = store.filter(|_| form == RecordForm::Dynamic);
        // The tags of a record are known only once it is read, and must not overwrite the store's.
        let tagged = dynamic.filter(|store| self.modes.parameters(store.mode).is_some());
        let into = tagged.map(|store| self.temporary(store.mode, None)).or(store);
        let extent = match dynamic.filter(|store| self.modes.structure(store.mode).is_none()) {
            Some(store) => self.extent(store),
            None => self.word(RecordRead::ANY_EXTENT),
        };
        let (mode, null) = (self.record_mode(access.mode), self.code.null());
        let target = into.map_or(null, |place| self.address(place));
        let result = self.scratch(size_of::<RecordRead>() as u64);
        let exceptions = [Status::NOTCONNECTED, Status::RANGEFAIL, Status::READFAIL];
        self.io_service(
            Service::ReadRecord,
            &[address, mode, index, target, extent, result],
            &exceptions,
        );
        if let Some(store) = tagged {
            self.store_if_tags_agree(store, result);
        }
        result
    }

    /// Moves the structure that `result` refers to, if any, to `store`, and refers to that instead.
    fn store_if_tags_agree(&mut self, store: Place, result: ir::Value) {
        let field = offset_of!(RecordRead, address) as i32;
        let address = self.code.load(Scalar::Ptr, result, field);
        let found = self.is_nonzero(address);
        self.when(found, |this| {
            let record = this.place(store.mode, address, Origin::Temporary);
            let structure = this.modes.structure(store.mode).expect("only a structure has tags");
            let parameters =
                this.modes.parameters(store.mode).into_iter().flat_map(|all| all.iter());
            for (tag, &wanted) in this.load_tags(record, structure).into_iter().zip(parameters) {
                let agrees = this.code.compare_imm(ir::Condition::Eq, tag, wanted as i64);
                this.require(agrees, Status::TAGFAIL);
            }
            this.write(store, Operand::Memory(record));
            let address = this.address(store);
            this.code.store(Scalar::Ptr, result, field, address);
        });
    }

    pub(super) fn write_record(
        &mut self,
        access: &'p Location,
        index: Option<&'p Value>,
        value: &'p Value,
    ) {
        let (address, index) =
            (self.location_address(access), self.record_index(access.mode, index));
        let [value, extent] = self.record_value(access_mode(self.modes, access.mode), value);
        let arguments = [address, self.record_mode(access.mode), index, value, extent];
        let exceptions = [Status::NOTCONNECTED, Status::RANGEFAIL, Status::WRITEFAIL];
        self.io_service(Service::WriteRecord, &arguments, &exceptions);
    }

    /// The address and the extent of a write expression. The kernel checks a dynamic extent.
    fn record_value(&mut self, access: Access, value: &'p Value) -> [ir::Value; 2] {
        let record = access.record.expect("the checker requires a record mode");
        let operand = match self.modes.string(record) {
            _ if !access.dynamic => self.value_as(value, record),
            Some(string) if string.element == StringElement::Bool => {
                let bits = self.value(value);
                return self.bit_string(bits);
            }
            Some(string) => {
                let characters = self.string(value);
                let characters = self.with_kind(characters, string.element);
                return [self.address(characters.first), characters.length];
            }
            None => self.value(value),
        };
        let place = self.addressable(operand);
        let extent = match self.modes[record].kind {
            ModeKind::String(_) | ModeKind::Array(_) => self.extent(place),
            _ => self.code.int(0),
        };
        [self.address(place), extent]
    }

    /// An index expression as the kernel takes it, which causes RANGEFAIL only in a transfer.
    pub(super) fn record_index(&mut self, transfer: ModeId, index: Option<&'p Value>) -> ir::Value {
        let Some(index) = index else { return self.code.int(0) };
        let mode =
            access_mode(self.modes, transfer).index.expect("the checker requires an index mode");
        let (bounds, index) = (self.modes.bounds(mode), self.number(index));
        let (inside, low) = (self.within(index, bounds), self.literal(bounds.0));
        let (number, outside) = (self.subtract(index.value, low.value), self.word(NO_SUCH_INDEX));
        self.select(inside, number, outside)
    }

    /// The access location that a transfer location denotes (7.4.6).
    fn access_address(&mut self, transfer: &'p Location) -> ir::Value {
        let address = self.location_address(transfer);
        match self.modes[transfer.mode].kind {
            ModeKind::Text(_) => self.get_reference(address, ACCESS),
            _ => address,
        }
    }

    /// The address of the [`RecordMode`] of an access or text mode.
    fn record_mode(&mut self, transfer: ModeId) -> ir::Value {
        let (modes, access) = (self.modes, access_mode(self.modes, transfer));
        let (head_bits, element_bits, shortest, most) =
            access.record.map_or((0, 0, 0, 0), |record| measures(modes, record));
        let element = access.record.and_then(|record| modes.string(record));
        let data = Constant::of::<RecordMode>("record mode")
            .word(offset_of!(RecordMode, head_bits), head_bits as u64)
            .word(offset_of!(RecordMode, element_bits), element_bits)
            .word(offset_of!(RecordMode, least), if access.dynamic { shortest } else { most })
            .word(offset_of!(RecordMode, most), most)
            .word(
                offset_of!(RecordMode, size),
                access.record.map_or(0, |record| modes.bytes(record)),
            )
            .byte(offset_of!(RecordMode, form), record_form(modes, access) as u8)
            .byte(
                offset_of!(RecordMode, character_bytes),
                element.map_or(0, |s| s.element.bits() / 8) as u8,
            )
            .byte(offset_of!(RecordMode, indexed), access.index.is_some().into())
            .byte(
                offset_of!(RecordMode, text),
                matches!(modes[transfer].kind, ModeKind::Text(_)).into(),
            )
            .share(self.unit);
        self.code.data_address(data)
    }
}

/// The access mode that an access or text mode is or has.
pub(super) fn access_mode(modes: &Modes, transfer: ModeId) -> Access {
    match modes[transfer].kind {
        ModeKind::Access(access) => access,
        ModeKind::Text(text) => access_mode(modes, text.access),
        _ => unreachable!("the checker requires a transfer location"),
    }
}

fn record_form(modes: &Modes, access: Access) -> RecordForm {
    match access.record.map(|record| modes.string(record)) {
        None => RecordForm::Absent,
        Some(Some(string)) if string.short_length => RecordForm::ShortVarying,
        Some(Some(string)) if string.varying => RecordForm::Varying,
        Some(_) if access.dynamic => RecordForm::Dynamic,
        Some(_) => RecordForm::Static,
    }
}

/// The bits before the elements and of each, and the least and greatest number of elements.
fn measures(modes: &Modes, record: ModeId) -> (i64, u64, u64, u64) {
    let bits = |mode| modes.bytes(mode).saturating_mul(8);
    match modes[record].kind {
        ModeKind::String(string) => (0, string.element.bits(), 0, string.length),
        ModeKind::Array(array) => {
            let (first, step, width) = match array.stride {
                Stride::Bits { first, step, width } => (first, step, width),
                Stride::Bytes { first, step } => {
                    (8 * first, step.saturating_mul(8), bits(array.element))
                }
            };
            (first.wrapping_add(width).wrapping_sub(step) as i64, step, 1, array.count)
        }
        _ => (bits(record).min(i64::MAX as u64) as i64, 0, 0, 0),
    }
}
