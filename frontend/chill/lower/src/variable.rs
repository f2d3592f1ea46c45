//! Variables and aliases: creating them, reaching them and binding them.

use crate::convention::alias_types;
use crate::frame::{Holding, LINK_OFFSET};
use crate::function::Function;
use crate::place::{Bits, Origin, Place};
use crate::representation::Representation;
use crate::scope::Cleanup;
use crate::summary::is_transparent;
use chill_abi::Status;
use chill_middle::{self as ir, Scalar};
use chill_model::{ModeId, RoutineId, VariableId};

/// A larger local shares its slot with others whose lifetime is over.
const OWN_SLOT_BYTES: u64 = 256;

impl Function<'_, '_> {
    /// The location that a variable or alias denotes.
    pub fn variable(&mut self, id: VariableId) -> Place {
        if let Some(&place) = self.places.get(&id) {
            return place;
        }
        let (variable, home) = (&self.program.variables[id], self.home(id));
        let address = match self.unit.frames.holding(id) {
            Holding::Location => home,
            Holding::Allocated | Holding::Borrowed => self.code.load(Scalar::Ptr, home, 0),
            Holding::Alias { referable } => {
                let words = self.load_alias(home, variable.mode, referable);
                if variable.alias.is_some_and(|alias| alias.maybe_unbound) {
                    let bound = self.is_nonzero(words[0]);
                    self.require(bound, Status::EMPTY);
                }
                return self.aliased_place(&words, variable.mode, referable);
            }
        };
        self.place(variable.mode, address, self.origin(id))
    }

    /// Begins the lifetime of a variable of the block being entered (10.2).
    pub fn declare(&mut self, id: VariableId) {
        let variable = &self.program.variables[id];
        if variable.alias.is_some() {
            if !is_transparent(variable) {
                let (home, null) = (self.home(id), self.code.null());
                self.code.store(Scalar::Ptr, home, 0, null);
            }
            return;
        }
        let place = self.create(id);
        self.start_as_declared(id, place);
        if self.modes[variable.mode].properties.non_value {
            self.defer(Cleanup::EndLifetime(place));
        }
    }

    /// The lifetime-bound initialization of a variable.
    pub fn start_as_declared(&mut self, id: VariableId, place: Place) {
        let variable = &self.program.variables[id];
        match &variable.initial {
            Some(initial) => self.put_constant(place, variable.mode, initial),
            None => self.initialise(place),
        }
    }

    /// Finds storage for a local or a parameter, and leaves it as it is.
    pub fn create(&mut self, id: VariableId) -> Place {
        let (frames, variable) = (&self.unit.frames, &self.program.variables[id]);
        let (bytes, align) = (self.modes.bytes(variable.mode), self.modes.align(variable.mode));
        let shared = frames.is_static(id) || frames.offset(id).is_some();
        let address = if shared && frames.holding(id) == Holding::Location {
            self.home(id)
        } else if bytes > OWN_SLOT_BYTES {
            self.at(variable.span, |this| this.scratch(bytes))
        } else {
            self.code.slot(bytes, align as u32)
        };
        self.settle(id, address)
    }

    /// Makes this the address of a local or a parameter.
    pub fn settle(&mut self, id: VariableId, address: ir::Value) -> Place {
        let frames = &self.unit.frames;
        if frames.offset(id).is_some() && frames.holding(id) != Holding::Location {
            let home = self.home(id);
            self.code.store(Scalar::Ptr, home, 0, address);
        }
        let place = self.place(self.program.variables[id].mode, address, self.origin(id));
        self.places.insert(id, place);
        place
    }

    /// Makes an alias denote a place.
    pub fn bind(&mut self, id: VariableId, place: Place) {
        let variable = &self.program.variables[id];
        let mut place = self.conform(place, variable.mode);
        if place.origin == Origin::Temporary {
            place.origin = Origin::Unknown;
        }
        match variable.alias.filter(|_| !is_transparent(variable)) {
            Some(alias) => {
                let (home, words) = (self.home(id), self.alias_words(place, alias.referable));
                self.store_words(home, &words);
            }
            None => {
                self.places.insert(id, place);
                self.describe_binding(id, place);
            }
        }
    }

    /// A place under the mode of an alias, with the dynamic read-compatible check (4.1.3).
    pub fn conform(&mut self, place: Place, mode: ModeId) -> Place {
        if self.modes[mode].dynamic {
            self.require_within_limit(place, mode);
        } else if place.extent.is_some() {
            let shape = self.shape(place);
            self.require_same_shape(&shape, &mode.into());
        }
        let extent = self.extent(place);
        self.with_mode(place, mode, extent)
    }

    /// The words that describe a place; see [`alias_types`].
    pub fn alias_words(&mut self, place: Place, referable: bool) -> Vec<ir::Value> {
        let mut words = vec![self.address(place)];
        words.extend(place.extent);
        if words.len() < alias_types(self.modes, place.mode, referable).len() {
            words.extend([self.bit_offset(place), self.field_width(place)]);
        }
        words
    }

    /// The place that these words describe.
    pub fn aliased_place(&mut self, words: &[ir::Value], mode: ModeId, referable: bool) -> Place {
        let mut place = self.place(mode, words[0], Origin::Unknown);
        place.extent = self.modes[mode].dynamic.then(|| words[1]);
        if let [_, .., offset, width] = *words {
            place.bits = Some(Bits { offset, multiple: 1, width, confined: false });
        }
        if !referable {
            place.align = 1;
        }
        place
    }

    pub fn load_alias(
        &mut self,
        record: ir::Value,
        mode: ModeId,
        referable: bool,
    ) -> Vec<ir::Value> {
        let types = alias_types(self.modes, mode, referable).iter().zip(0..);
        types.map(|(&ty, index)| self.code.load(ty.into(), record, 8 * index)).collect()
    }

    /// Stores each word in 8 bytes.
    pub fn store_words(&mut self, record: ir::Value, words: &[ir::Value]) {
        for (&word, index) in words.iter().zip(0..) {
            self.code.store(self.type_of(word).into(), record, 8 * index, word);
        }
    }

    /// The address of the frame of this routine or one around it.
    pub fn frame(&mut self, owner: RoutineId) -> ir::Value {
        let mut path = vec![self.routine];
        while let Some(next) = path.last().filter(|&&last| last != owner) {
            path.push(
                self.unit.frames.link(*next).expect("a routine around this one has the frame"),
            );
        }
        let known = path.iter().rposition(|routine| self.frames.contains_key(routine));
        let known = known.expect("a routine has its own frame and its static link at hand");
        path[known + 1..].iter().fold(self.frames[&path[known]], |frame, _| {
            self.code.load(Scalar::Ptr, frame, LINK_OFFSET as i32)
        })
    }

    fn origin(&self, id: VariableId) -> Origin {
        if self.unit.summary.is_written(id) { Origin::Variable(id) } else { Origin::Constant }
    }

    /// The address of the storage that stands for a static or captured variable, or an alias.
    pub fn home(&mut self, id: VariableId) -> ir::Value {
        if self.unit.frames.is_static(id) {
            let data = self.unit.static_data(id);
            return self.code.data_address(data);
        }
        let owner = self.program.variables[id].owner;
        if let (Some(owner), Some(offset)) = (owner, self.unit.frames.offset(id)) {
            let frame = self.frame(owner);
            return self.offset(frame, offset);
        }
        let (bytes, align) = self.unit.frames.size(id);
        *self.alias_slots.entry(id).or_insert_with(|| self.code.slot(bytes, align as u32))
    }
}
