//! Tells a debugger where parameters and local variables are.

use super::DebugInfo;
use crate::convention::{Transfer, alias_types};
use crate::frame::{Holding, LINK_OFFSET};
use crate::function::Function;
use crate::place::Place;
use crate::summary::is_transparent;
use crate::unit::Unit;
use chill_middle::debug::{Home, Local, Root, Step, TypeId, Variable, VariableData};
use chill_middle::{self as ir, Base, Constant, Scalar};
use chill_model::{Parameter, Passing, ResultKind, RoutineId, VariableId};
use rustc_hash::FxHashMap;

/// What has been said about one routine.
#[derive(Default)]
pub struct Described {
    variables: FxHashMap<VariableId, Variable>,
    /// The slots that show the debugger a location which the code has only in registers.
    shown: FxHashMap<VariableId, ir::Value>,
    /// What [`Function::mark_action`] stores to.
    pub(super) mark: Option<ir::Value>,
}

impl Unit<'_> {
    /// The type of a variable, and the steps to it from the storage that stands for it. There are
    /// none for an alias whose bit offset or bit length is only known at run time.
    pub(super) fn view(&mut self, id: VariableId) -> Option<(TypeId, Option<Vec<Step>>)> {
        self.describe(|unit, description| {
            let (modes, mode) = (&unit.program.modes, unit.program.variables[id].mode);
            let ty = description.mode(modes, mode);
            match unit.frames.holding(id) {
                Holding::Location => (ty, Some(Vec::new())),
                Holding::Allocated | Holding::Borrowed => (ty, Some(vec![Step::Load])),
                // What an alias denotes may have fallen behind in optimised code.
                Holding::Alias { .. } if !description.info.exact => (ty, None),
                Holding::Alias { referable } => {
                    let by_bytes = alias_types(modes, mode, referable).len() <= 2;
                    let (ty, steps) = description.alias(modes, mode);
                    (ty, steps.filter(|_| by_bytes))
                }
            }
        })
    }

    /// A variable of the description that is in no scope yet.
    pub(super) fn add_variable(&mut self, id: VariableId, ty: TypeId) -> Option<Variable> {
        let variable = &self.program.variables[id];
        let (name, declared) =
            (variable.name.to_string(), self.position(variable.span, &"".into(), None));
        let data = VariableData { name, ty, declared, is_parameter: false, home: None };
        Some(self.description.as_mut()?.info.variables.push(data))
    }
}

/// The checker's own variables have names that no program can write.
pub(super) fn is_written_by_user(variable: &chill_model::Variable) -> bool {
    !variable.name.starts_with('&')
}

impl Function<'_, '_> {
    /// Describes a variable of the current scope, once it has its storage.
    pub fn describe_variable(&mut self, id: VariableId) -> Option<Variable> {
        let variable = self.enter_variable(id)?;
        let frames = &self.unit.frames;
        let direct = frames.holding(id) == Holding::Location;
        let shared = frames.is_static(id) || frames.offset(id).is_some();
        if !direct && !self.is_exact() || is_transparent(&self.program.variables[id]) {
            return Some(variable);
        }
        let storage = match self.places.get(&id).copied().filter(|_| !shared) {
            Some(place) if direct => self.address(place),
            Some(place) => self.show(id, place),
            None => self.home(id),
        };
        let (_, steps) = self.unit.view(id)?;
        steps.into_iter().for_each(|steps| self.locate(variable, storage, steps));
        Some(variable)
    }

    /// Describes a parameter whose first word, if it has any, is `word`.
    pub fn describe_parameter(&mut self, id: VariableId, spec: Parameter, word: Option<ir::Value>) {
        let unchanged = spec.passing == Passing::In && !self.unit.summary.is_written(id);
        let variable = match word.filter(|_| unchanged && !self.is_exact()) {
            Some(word) => self.enter_variable(id).inspect(|&variable| {
                let root = match Transfer::of_parameter(self.modes, spec) {
                    Transfer::Register(_) => Root::Value(word),
                    _ => Root::Pointer(word),
                };
                self.add_local(variable, Home { root, steps: Vec::new() });
            }),
            None => self.describe_variable(id),
        };
        if let (Some(variable), Some(description)) = (variable, &mut self.unit.description) {
            description.info.variables[variable].is_parameter = true;
        }
    }

    /// Describes the location that a transparent alias has been bound to.
    pub fn describe_binding(&mut self, id: VariableId, place: Place) -> Option<()> {
        let variable = self.is_exact().then(|| self.described_variable(id))??;
        let bits = place.bits.map(|bits| self.known(bits.offset).zip(self.known(bits.width)));
        let (ty, steps) = self.unit.describe(|unit, description| match bits {
            None => Some(description.alias(&unit.program.modes, place.mode)),
            Some(field) => {
                let ty = description.lone_field(&unit.program.modes, place.mode, field?);
                Some((ty, Some(vec![Step::Load])))
            }
        })??;
        self.unit.description.as_mut()?.info.variables[variable].ty = ty;
        let storage = self.show(id, place);
        self.locate(variable, storage, steps?);
        Some(())
    }

    /// Describes the result so far, and the variables of the routines around this one.
    pub fn describe_surroundings(&mut self) {
        if self.is_exact() {
            self.describe_result();
            self.describe_outer_frames();
        }
    }

    fn describe_result(&mut self) -> Option<()> {
        let signature = self.modes.signature(self.program.routines[self.routine].signature);
        let place = self
            .result
            .filter(|_| signature.result.is_some_and(|it| it.kind == ResultKind::Value))?;
        let (declared, scope) = (self.code.position(), self.current_scope()?);
        let variable = self.unit.describe(|unit, description| {
            let (name, ty) = ("RESULT".into(), description.mode(&unit.program.modes, place.mode));
            let data = VariableData { name, ty, declared, is_parameter: false, home: None };
            let variable = description.info.variables.push(data);
            description.info.scopes[scope].variables.push(variable);
            variable
        })?;
        let storage = self.kept_slot(8);
        self.code.store(Scalar::Ptr, storage, 0, place.base);
        self.locate(variable, storage, vec![Step::Load]);
        Some(())
    }

    /// An inner name hides an outer one. Two blocks of one routine may use the same name, and
    /// then neither is shown.
    fn describe_outer_frames(&mut self) -> Option<()> {
        let (mut owner, scope) = (self.unit.frames.link(self.routine)?, self.current_scope()?);
        let (link, mut path) = (self.kept_slot(8), vec![Step::Load]);
        self.code.store(Scalar::Ptr, link, 0, self.frames[&owner]);
        loop {
            for id in self.visible_in_frame(owner)? {
                let (offset, (_, steps)) = (self.unit.frames.offset(id)?, self.unit.view(id)?);
                let name = self.program.variables[id].name;
                if let Some(steps) = steps
                    && !self.unit.description.as_ref()?.has_name(scope, &name)
                {
                    let variable = self.enter_variable(id)?;
                    self.locate(variable, link, [&path[..], &[Step::Add(offset)], &steps].concat());
                }
            }
            owner = self.unit.frames.link(owner)?;
            path.extend([Step::Add(LINK_OFFSET), Step::Load]);
        }
    }

    fn visible_in_frame(&self, owner: RoutineId) -> Option<Vec<VariableId>> {
        let framed = self.unit.description.as_ref()?.framed.get(&owner)?;
        let mut uses = FxHashMap::<_, u32>::default();
        framed
            .iter()
            .for_each(|&id| *uses.entry(self.program.variables[id].name).or_default() += 1);
        Some(
            framed
                .iter()
                .copied()
                .filter(|&id| uses[&self.program.variables[id].name] == 1)
                .collect(),
        )
    }

    fn enter_variable(&mut self, id: VariableId) -> Option<Variable> {
        let (scope, variable) = (self.current_scope()?, self.described_variable(id)?);
        if is_written_by_user(&self.program.variables[id]) {
            self.unit.description.as_mut()?.info.scopes[scope].variables.push(variable);
        }
        Some(variable)
    }

    fn described_variable(&mut self, id: VariableId) -> Option<Variable> {
        if let Some(&variable) = self.described.variables.get(&id) {
            return Some(variable);
        }
        let (ty, _) = self.unit.view(id)?;
        let variable = self.unit.add_variable(id, ty)?;
        self.described.variables.insert(id, variable);
        Some(variable)
    }

    /// Stores the address and extent of a place where the debugger will look.
    fn show(&mut self, id: VariableId, place: Place) -> ir::Value {
        let known = self.described.shown.get(&id).copied();
        let slot = known.unwrap_or_else(|| self.kept_slot(16));
        self.described.shown.insert(id, slot);
        let words = Vec::from_iter([self.address(place)].into_iter().chain(place.extent));
        self.store_words(slot, &words);
        slot
    }

    /// Says that `steps` lead from a constant address to a variable.
    fn locate(&mut self, variable: Variable, storage: ir::Value, mut steps: Vec<Step>) {
        let Some(Constant::Address(base, offset)) = self.code.body().as_constant(storage) else {
            return;
        };
        self.keep(storage);
        steps.insert(0, Step::Add(offset as u64));
        self.add_local(variable, Home { root: Root::Address(base), steps });
    }

    fn add_local(&mut self, variable: Variable, home: Home) {
        self.code.locals().list.push(Local { variable, inlined_at: None, home: Some(home) });
    }

    pub(super) fn kept_slot(&mut self, bytes: u64) -> ir::Value {
        let slot = self.code.slot(bytes, bytes.min(8) as u32);
        self.keep(slot);
        slot
    }

    fn keep(&mut self, address: ir::Value) {
        if let Some(Constant::Address(Base::Slot(slot), _)) = self.code.body().as_constant(address)
            && self.is_exact()
        {
            self.code.locals().kept.push(slot);
        }
    }

    fn is_exact(&self) -> bool {
        self.unit.options.debug == DebugInfo::Exact
    }
}
