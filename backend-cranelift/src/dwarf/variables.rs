//! Variables and their locations. One that has no location is shown as optimised out.

use super::Writer;
use super::scopes::Instance;
use crate::code_map::{CodeMap, Holder};
use chill_middle::debug::{Home, Root, Step, Variable};
use chill_middle::{Base, Body, Constant, Module, Position, Value};
use gimli::Register;
use gimli::write::{AttributeValue, Expression, Location, LocationList, UnitEntryId};
use rustc_hash::FxHashMap;

/// The variables of one function.
pub(super) struct Frame<'a> {
    map: &'a CodeMap,
    body: &'a Body,
    /// The index of each in the body's list. None if two inlined copies cannot be told apart.
    locals: FxHashMap<(Variable, Option<Position>), Option<usize>>,
}

impl<'a> Frame<'a> {
    pub fn new(module: &'a Module, map: &'a CodeMap) -> Self {
        let body = module.functions[map.function].body.as_ref().expect("compiled code has a body");
        let (list, mut locals) = (&body.locals.list, FxHashMap::default());
        for (index, local) in list.iter().enumerate() {
            let known = locals.entry((local.variable, local.inlined_at)).or_insert(Some(index));
            known.take_if(|&mut earlier| list[earlier].home != local.home);
        }
        Self { map, body, locals }
    }

    fn slot_location(&self, base: Base, steps: &[Step]) -> Option<Expression> {
        let Base::Slot(slot) = base else { return None };
        let trusted =
            !self.body.locals.distrusted.contains(&base) && !self.map.distrusted.contains(&base);
        let mut expression =
            self.body.slots.get(slot).filter(|_| trusted).map(|_| Expression::new())?;
        expression.op_fbreg(self.map.slots[slot]);
        Some(follow(expression, steps))
    }
}

impl Writer<'_> {
    pub(super) fn globals(&mut self) {
        for &variable in &self.info.globals {
            let entry = self.variable(self.dwarf.unit.root(), variable);
            self.set(entry, gimli::DW_AT_external, AttributeValue::FlagPresent);
        }
    }

    pub(super) fn variables(&mut self, parent: UnitEntryId, frame: &Frame, instance: Instance) {
        for &variable in &self.info.scopes[instance.scope].variables {
            let entry = self.variable(parent, variable);
            if let Some(&Some(index)) = frame.locals.get(&(variable, instance.inlined_at))
                && let Some(location) = self.local(frame, index)
            {
                self.set(entry, gimli::DW_AT_location, location);
            }
        }
    }

    fn variable(&mut self, parent: UnitEntryId, variable: Variable) -> UnitEntryId {
        let data = &self.info.variables[variable];
        let tag =
            if data.is_parameter { gimli::DW_TAG_formal_parameter } else { gimli::DW_TAG_variable };
        let entry = self.add(parent, tag);
        self.set_declaration(entry, &data.name, data.declared);
        self.set_type(entry, data.ty);
        // An empty location, unlike a missing one, keeps GDB from looking for a symbol instead.
        let location = data.home.as_ref().and_then(|home| self.static_location(home));
        self.set(
            entry,
            gimli::DW_AT_location,
            AttributeValue::Exprloc(location.unwrap_or_default()),
        );
        entry
    }

    fn static_location(&mut self, home: &Home) -> Option<Expression> {
        let Root::Address(base @ Base::Data(_)) = home.root else { return None };
        let mut expression = Expression::new();
        expression.op_addr(self.address(base, 0).filter(|_| !self.distrusted.contains(&base))?);
        Some(follow(expression, &home.steps))
    }

    fn local(&mut self, frame: &Frame, index: usize) -> Option<AttributeValue> {
        let home = frame.body.locals.list[index].home.as_ref()?;
        Some(match home.root {
            Root::Address(base) => {
                let in_frame = frame.slot_location(base, &home.steps);
                AttributeValue::Exprloc(in_frame.or_else(|| self.static_location(home))?)
            }
            Root::Value(value) if let Some(constant) = constant(frame.body, value) => {
                AttributeValue::Exprloc(constant)
            }
            Root::Value(_) | Root::Pointer(_) => self.location_list(frame.map, index, home)?,
        })
    }

    fn location_list(
        &mut self,
        map: &CodeMap,
        index: usize,
        home: &Home,
    ) -> Option<AttributeValue> {
        let ranges = map.values.get(&index).filter(|ranges| !ranges.is_empty())?;
        let locations = ranges.iter().map(|(code, holder)| Location::StartLength {
            begin: self.code_address(map, code.start),
            length: code.len() as u64,
            data: held(*holder, home),
        });
        let list = LocationList(locations.collect());
        Some(AttributeValue::LocationListRef(self.dwarf.unit.locations.add(list)))
    }
}

fn held(holder: Holder, home: &Home) -> Expression {
    let (mut expression, is_pointer) = (Expression::new(), matches!(home.root, Root::Pointer(_)));
    match holder {
        Holder::Register(number) if is_pointer => expression.op_breg(Register(number), 0),
        Holder::Register(number) => expression.op_reg(Register(number)),
        Holder::Stack(offset) => {
            expression.op_fbreg(offset);
            if is_pointer {
                expression.op_deref();
            }
        }
    }
    follow(expression, &home.steps)
}

/// The value of a parameter for which every call passes the same number.
fn constant(body: &Body, value: Value) -> Option<Expression> {
    let mut expression = Expression::new();
    expression.op_constu(match body.as_constant(body.resolved(value))? {
        Constant::Bool(truth) => truth.into(),
        Constant::Int(number) => number as u64,
        Constant::F32(bits) => bits.into(),
        Constant::F64(bits) => bits,
        Constant::Null => 0,
        Constant::Address(..) => return None,
    });
    expression.op(gimli::DW_OP_stack_value);
    Some(expression)
}

fn follow(mut expression: Expression, steps: &[Step]) -> Expression {
    for &step in steps {
        match step {
            Step::Add(0) => {}
            Step::Add(offset) => expression.op_plus_uconst(offset),
            Step::Load => expression.op_deref(),
        }
    }
    expression
}
