//! The built-in routines for input and output (clause 7), as calls of the kernel's services.

mod association;
mod attribute;
mod data;
mod item;
mod record;
mod text;

pub use data::IoData;

use crate::function::Function;
use crate::place::{Operand, Origin, Place};
use chill_abi::{Service, Status};
use chill_middle::{self as ir, Scalar};
use chill_model::io::{IoCall, Stream};
use chill_model::{Location, ModeId, ModeKind};

impl<'p> Function<'_, 'p> {
    /// A call whose result, if it has one, is not used.
    pub fn io_action(&mut self, call: &'p IoCall) {
        self.io_call(call);
    }

    pub fn io_value(&mut self, call: &'p IoCall, mode: ModeId) -> Operand {
        let result = self.io_call(call).expect("the checker uses only a call that has a result");
        match (call, &self.modes[mode].kind) {
            (IoCall::ReadRecord { .. }, _) => {
                self.read(self.place(mode, result, Origin::Temporary))
            }
            (_, ModeKind::Discrete(_)) => self.discrete(mode, result),
            _ => Operand::Scalar(mode, result),
        }
    }

    pub fn io_location(&mut self, call: &'p IoCall, mode: ModeId) -> Place {
        let address = self.io_call(call).expect("ASSOCIATE delivers a location");
        self.place(mode, address, Origin::Unknown)
    }

    pub fn stream(&mut self, stream: Stream, mode: ModeId) -> Place {
        let data = self.unit.stream_data(stream);
        let address = self.code.data_address(data);
        self.place(mode, address, Origin::Unknown)
    }

    /// Dissociates or disconnects a location, if it is one for input and output.
    pub fn end_io_lifetime(&mut self, place: Place) {
        let service = match self.modes[place.mode].kind {
            ModeKind::Association => Service::AssociationRelease,
            ModeKind::Access(_) | ModeKind::Text(_) => Service::AccessRelease,
            _ => return,
        };
        let address = self.address(place);
        self.code.service(service, &[address]);
    }

    /// The result is an Int or a Ptr; that of READRECORD is the address of a reference or row.
    fn io_call(&mut self, call: &'p IoCall) -> Option<ir::Value> {
        match call {
            IoCall::Associate { association, name } => {
                return Some(self.associate(association, name));
            }
            IoCall::Association(routine, location) => {
                return self.on_association(*routine, location);
            }
            IoCall::Transfer(routine, location) => return self.on_access(*routine, location),
            IoCall::TextAttribute(which, text) => return Some(self.text_attribute(*which, text)),
            IoCall::ReadRecord { access, index, store } => {
                return Some(self.read_record(access, index.as_ref(), store.as_ref()));
            }
            IoCall::Modify { association, name } => self.modify(association, name.as_ref()),
            IoCall::Connect { transfer, association, usage, position, index } => {
                self.connect_access(
                    transfer,
                    association,
                    usage,
                    position.as_ref(),
                    index.as_ref(),
                );
            }
            IoCall::WriteRecord { access, index, value } => {
                self.write_record(access, index.as_ref(), value);
            }
            IoCall::Text(transfer) => self.text_transfer(transfer),
            IoCall::SetTextRecord { text, record } => {
                self.set_reference(text, attribute::RECORD, record)
            }
            IoCall::SetTextAccess { text, access } => {
                self.set_reference(text, attribute::ACCESS, access)
            }
            IoCall::SetTextIndex { text, index } => self.set_text_index(text, index),
        }
        None
    }

    fn location_address(&mut self, location: &'p Location) -> ir::Value {
        let place = self.location(location);
        self.address(place)
    }

    /// Calls a service that may cause these exceptions.
    fn io_service(&mut self, service: Service, arguments: &[ir::Value], exceptions: &[Status]) {
        let status = self.code.service(service, arguments)[0];
        self.check_status(status, exceptions);
    }

    /// Calls a service that stores an Int through one more argument.
    fn io_query(
        &mut self,
        service: Service,
        arguments: &[ir::Value],
        exception: Status,
    ) -> ir::Value {
        let answer = self.scratch(8);
        self.io_service(service, &[arguments, &[answer]].concat(), &[exception]);
        self.code.load(Scalar::I64, answer, 0)
    }
}
