//! Tells a debugger about static variables, which it sees in one name space.
//!
//! A name that several of them have is made `module!name` there. The plain name is then given to
//! the scopes that are written within that module or procedure.

use super::locals::is_written_by_user;
use super::{DebugInfo, Description, holds};
use crate::unit::Unit;
use chill_middle::Base;
use chill_middle::debug::{Home, Root, Scope, Variable};
use chill_model::{RoutineId, VariableId};
use rustc_hash::FxHashMap;
use std::cmp::Reverse;

/// The largest unused variable that is given storage for the debugger's sake.
const UNUSED_BYTES: u64 = 4096;

impl Unit<'_> {
    /// Makes room for the variables that no code may ask for.
    pub fn keep_unused_statics(&mut self) {
        if self.options.debug == DebugInfo::Exact {
            for id in self.static_variables() {
                if self.frames.size(id).0 <= UNUSED_BYTES {
                    self.static_data(id);
                }
            }
        }
    }

    /// Completes the description, once every routine is lowered, and hands it to the module.
    pub fn finish_description(&mut self) -> Option<()> {
        self.description.as_ref()?;
        let statics = self.static_variables().into_iter();
        let statics: Vec<_> =
            statics.filter_map(|id| Some((id, self.describe_static(id)?))).collect();
        let mut description = self.description.take()?;
        description.name_statics(self, statics);
        self.module.debug = Some(description.info);
        Some(())
    }

    fn static_variables(&self) -> Vec<VariableId> {
        self.program.variables.keys().filter(|&id| self.frames.is_static(id)).collect()
    }

    fn describe_static(&mut self, id: VariableId) -> Option<Variable> {
        let (ty, steps) = self.view(id)?;
        let (variable, data) = (self.add_variable(id, ty)?, self.statics.get(&id).copied());
        self.describe(|unit, description| {
            description.info.variables[variable].home = data
                .zip(steps)
                .map(|(data, steps)| Home { root: Root::Address(Base::Data(data)), steps });
            if let Some(data) = data {
                let component = description.component(unit, unit.program.variables[id].span);
                description.info.components[data] = Some(component);
            }
            variable
        })
    }
}

impl Description {
    pub(super) fn has_name(&self, scope: Scope, name: &str) -> bool {
        self.info.scopes[scope].variables.iter().any(|&it| self.info.variables[it].name == name)
    }

    fn name_statics(&mut self, unit: &Unit, mut statics: Vec<(VariableId, Variable)>) {
        let variables = &unit.program.variables;
        statics.retain(|&(id, _)| is_written_by_user(&variables[id]));
        // Inner ones go first, since they hide the others.
        statics.sort_by_key(|&(id, _)| {
            Reverse((variables[id].written_in, self.modulion(variables[id].span)))
        });
        let mut uses = FxHashMap::<String, u32>::default();
        for &(id, _) in &statics {
            for name in [variables[id].name.to_string(), self.prefixed(unit, id)] {
                *uses.entry(name).or_default() += 1;
            }
        }
        for (id, variable) in statics {
            let (name, prefixed) = (variables[id].name.as_str(), self.prefixed(unit, id));
            let (clashes, local) =
                (uses[name] > 1, variables[id].written_in != RoutineId::OUTERMOST);
            if (clashes || local) && uses[&prefixed] == 1 {
                let copy = self.info.variables[variable].clone();
                let copy = self.info.variables.push(copy);
                for scope in self.scopes_seeing(unit, id, clashes) {
                    if !self.has_name(scope, name) {
                        self.info.scopes[scope].variables.push(copy);
                    }
                }
            }
            if clashes {
                self.info.variables[variable].name = prefixed;
            }
            self.info.globals.push(variable);
        }
    }

    fn prefixed(&self, unit: &Unit, id: VariableId) -> String {
        let variable = &unit.program.variables[id];
        match variable.written_in {
            RoutineId::OUTERMOST => {
                format!("{}!{}", self.component(unit, variable.span), variable.name)
            }
            routine => format!("{}!{}", unit.program.routines[routine].name, variable.name),
        }
    }

    /// The scope of the routine that declares a variable, or with `all` those within it as well.
    fn scopes_seeing(&self, unit: &Unit, id: VariableId, all: bool) -> Vec<Scope> {
        let (variable, routines) = (&unit.program.variables[id], &unit.program.routines);
        let text = match (variable.written_in, self.modulion(variable.span)) {
            (RoutineId::OUTERMOST, Some(index)) => self.modulions[index].text,
            (RoutineId::OUTERMOST, None) => return Vec::new(),
            (routine, _) => match routines[routine].end.filter(|_| all) {
                Some(end) => routines[routine].span.to(end),
                None => return vec![self.procedures[&routine]],
            },
        };
        let procedures = routines.iter().skip(1).filter(|(_, it)| holds(text, it.span));
        let modulions = self.modulions.iter().filter(|it| holds(text, it.text));
        let procedures = procedures.map(|(routine, _)| self.procedures[&routine]);
        procedures.chain(modulions.filter_map(|it| it.actions)).collect()
    }
}
