//! Conversions (5.2.11, 5.2.12), and references of one kind that become another.

use crate::function::Function;
use crate::place::{Operand, Origin, Place};
use crate::representation::{Representation, low_bits};
use chill_abi::{MAX_DURATION, Status};
use chill_middle::{self as ir, Type};
use chill_model::{ModeId, ModeKind};

impl Function<'_, '_> {
    /// A representation conversion.
    pub fn convert(&mut self, operand: Operand, mode: ModeId) -> Operand {
        let modes = self.modes;
        match (&modes[operand.mode()].kind, &modes[mode].kind) {
            (ModeKind::Duration, ModeKind::Discrete(_))
            | (ModeKind::Discrete(_), ModeKind::Duration) => {
                let number = self.number_of(operand);
                let bounds = modes.discrete(mode).map(|to| (to.low, to.high));
                self.confine(number, bounds.unwrap_or((0, MAX_DURATION.into())), Status::RANGEFAIL);
                self.discrete(mode, number.value)
            }
            (from @ (ModeKind::Discrete(_) | ModeKind::Float(_)), ModeKind::Discrete(to)) => {
                let number = match from {
                    ModeKind::Float(_) => self.round(operand.scalar(), mode),
                    _ => self.number_of(operand),
                };
                let defined = self.contained(number, &to.named_values());
                self.require(defined, Status::OVERFLOW);
                self.discrete(mode, number.value)
            }
            (ModeKind::Discrete(_), ModeKind::Float(to)) => {
                let number = self.number_of(operand);
                let value = self.float_of_number(number, to.width);
                Operand::Scalar(mode, self.assign_float(value, None, *to))
            }
            (from, _) => {
                if let (ModeKind::Struct { .. }, Operand::Memory(place)) = (from, operand) {
                    let shape = self.variant_shape(place);
                    self.require_same_parameters(&shape, &mode.into());
                }
                let prepared = self.coerce(operand, &mode.into());
                self.realise(prepared, &mode.into())
            }
        }
    }

    /// An expression conversion.
    pub fn reinterpret(&mut self, operand: Operand, mode: ModeId) -> Operand {
        let (Operand::Scalar(_, value), Some(scalar)) = (operand, self.modes.scalar(mode)) else {
            let place = self.addressable(operand);
            return self.read(Place { mode, extent: None, ..place });
        };
        let bits = self.bits_of_scalar(value);
        let bits = if self.holds_bits(mode) {
            self.mask(bits, low_bits(self.modes.occupancy(mode)))
        } else if scalar.ty() == Type::Int {
            self.code.wrap(scalar, bits)
        } else {
            bits
        };
        Operand::Scalar(mode, self.scalar_of_bits(mode, bits))
    }

    /// A reference of this mode to a referable place.
    pub fn reference(&mut self, place: Place, mode: ModeId) -> Operand {
        let address = self.address(place);
        if self.modes.scalar(mode).is_some() {
            return Operand::Scalar(mode, address);
        }
        let (row, extent) = (self.temporary(mode, None), self.extent(place));
        let fields = self.row_fields(row);
        self.store(fields[0], address);
        self.store(fields[1], extent);
        Operand::Memory(row)
    }

    /// The address in a reference, a row or a procedure value.
    pub fn referenced_address(&mut self, reference: Operand) -> ir::Value {
        match reference {
            Operand::Scalar(_, address) => address,
            Operand::Memory(row) => {
                let [address, _] = self.row_fields(row);
                self.load(address)
            }
        }
    }

    /// The place that a reference refers to, under its own referenced mode, which for a row gives
    /// only the limit of the extent. A free reference has none, and gives PTR.
    pub fn referent(&mut self, reference: Operand) -> Place {
        let mode = match self.modes[reference.mode()].kind {
            ModeKind::Ref(referent) | ModeKind::Row(referent) => self.modes.referent(referent),
            _ => ModeId::PTR,
        };
        let address = self.referenced_address(reference);
        let mut place = self.place(mode, address, Origin::Unknown);
        if let Operand::Memory(row) = reference {
            let [_, extent] = self.row_fields(row);
            place.extent = Some(self.load(extent));
        }
        place
    }

    /// The assignment conditions of a reference: the location must suit the new referenced mode.
    pub fn coerce_reference(&mut self, reference: Operand, mode: ModeId) -> Operand {
        let place = self.referent(reference);
        match (&self.modes[mode].kind, reference) {
            (&ModeKind::Row(referent), _) => {
                let origin = self.modes.referent(referent);
                self.require_within_limit(place, origin);
                if let Operand::Memory(row) = reference {
                    return Operand::Memory(Place { mode, ..row });
                }
            }
            (&ModeKind::Ref(referent), Operand::Memory(_)) => {
                let refers = self.is_nonzero(place.base);
                self.when(refers, |this| {
                    let shape = this.shape(place);
                    this.require_same_shape(&shape, &this.modes.referent(referent).into());
                });
            }
            (&ModeKind::Ref(referent), _) => {
                self.require_successor(place, self.modes.referent(referent))
            }
            _ => {}
        }
        self.reference(place, mode)
    }

    /// RANGEFAIL if an object that is known only by a base mode is not of this mode or a successor (6.2).
    fn require_successor(&mut self, object: Place, mode: ModeId) {
        let (Some(known), Some(wanted)) = (self.modes.moreta(object.mode), self.modes.moreta(mode))
        else {
            return;
        };
        let fitting = &self.program.successors[wanted];
        if fitting.contains(&known) {
            return;
        }
        let refers = self.is_nonzero(object.base);
        self.when(refers, |this| {
            let number = this.load(Place { mode: ModeId::UINT, ..object });
            let fits = fitting
                .iter()
                .map(|each| this.code.compare_imm(ir::Condition::Eq, number, each.number() as i64));
            let fits = fits.collect::<Vec<_>>().into_iter().reduce(|a, b| this.or(a, b));
            fits.into_iter().for_each(|fits| this.require(fits, Status::RANGEFAIL));
        });
    }

    /// RANGEFAIL if a string or array has a greater extent than a dynamic mode allows.
    pub fn require_within_limit(&mut self, place: Place, mode: ModeId) {
        let limit = self.modes.extent(mode);
        if self.modes.structure(mode).is_none() && self.modes.extent(place.mode) > limit {
            let extent = self.extent(place);
            let fits = self.code.compare_imm(ir::Condition::ULe, extent, limit as i64);
            self.require(fits, Status::RANGEFAIL);
        }
    }
}
