//! The routines on associations (7.4.2 to 7.4.5).

use crate::function::Function;
use chill_abi::io::Attribute;
use chill_abi::{Service, Status};
use chill_middle as ir;
use chill_model::io::AssociationRoutine;
use chill_model::{Location, Value};

impl<'p> Function<'_, 'p> {
    /// Delivers the address of the association location.
    pub(super) fn associate(&mut self, association: &'p Location, name: &'p Value) -> ir::Value {
        let arguments = self.association_and_name(association, name);
        self.io_service(Service::Associate, &arguments, &[Status::ASSOCIATEFAIL]);
        arguments[0]
    }

    pub(super) fn modify(&mut self, association: &'p Location, name: Option<&'p Value>) {
        let Some(name) = name else {
            // There is nothing to change, but there must be an association.
            self.on_association(AssociationRoutine::Existing, association);
            return;
        };
        let arguments = self.association_and_name(association, name);
        self.io_service(
            Service::ModifyFile,
            &arguments,
            &[Status::NOTASSOCIATED, Status::MODIFYFAIL],
        );
    }

    pub(super) fn on_association(
        &mut self,
        routine: AssociationRoutine,
        association: &'p Location,
    ) -> Option<ir::Value> {
        let address = self.location_address(association);
        let mut change = |service, exception| {
            self.io_service(service, &[address], &[Status::NOTASSOCIATED, exception]);
            None
        };
        let attribute = match routine {
            AssociationRoutine::Dissociate => {
                return change(Service::Dissociate, Status::WRITEFAIL);
            }
            AssociationRoutine::Create => return change(Service::CreateFile, Status::CREATEFAIL),
            AssociationRoutine::Delete => return change(Service::DeleteFile, Status::DELETEFAIL),
            AssociationRoutine::IsAssociated => {
                return Some(self.code.service(Service::IsAssociated, &[address])[0]);
            }
            AssociationRoutine::Existing => Attribute::Existing,
            AssociationRoutine::Readable => Attribute::Readable,
            AssociationRoutine::Writeable => Attribute::Writeable,
            AssociationRoutine::Indexable => Attribute::Indexable,
            AssociationRoutine::Sequencible => Attribute::Sequencible,
            AssociationRoutine::Variable => Attribute::Variable,
        };
        let arguments = [address, self.word(attribute as u64)];
        Some(self.io_query(Service::AssociationAttribute, &arguments, Status::NOTASSOCIATED))
    }

    fn association_and_name(
        &mut self,
        association: &'p Location,
        name: &'p Value,
    ) -> [ir::Value; 3] {
        let (association, name) = (self.location_address(association), self.string(name));
        [association, self.address(name.first), name.length]
    }
}
