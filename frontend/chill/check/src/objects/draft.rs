//! Writing the typed tree of a routine that has no source text.

use crate::checker::Checker;
use chill_model::*;
use chill_source::Span;
use ustr::ustr;

/// Builds constructs that are all attributed to one place in the source.
#[derive(Clone, Copy)]
pub(crate) struct Pen(pub Span);

impl Pen {
    pub fn action(self, kind: ActionKind) -> Action {
        Action { kind, span: self.0 }
    }

    pub fn value(self, kind: ValueKind, mode: ModeId) -> Value {
        Value { kind, mode, span: self.0 }
    }

    pub fn location(self, kind: LocationKind, mode: ModeId) -> Location {
        Location { kind, mode, span: self.0 }
    }

    pub fn discrete(self, value: i128, mode: ModeId) -> Value {
        self.value(ValueKind::Constant(Constant::Discrete(value)), mode)
    }

    pub fn boolean(self, value: bool) -> Value {
        self.discrete(value.into(), ModeId::BOOL)
    }

    pub fn load(self, location: Location) -> Value {
        let mode = location.mode;
        self.value(ValueKind::Load(Box::new(location)), mode)
    }

    /// The same storage under another mode, such as that of a base.
    pub fn view(self, location: Location, mode: ModeId) -> Location {
        if location.mode == mode {
            location
        } else {
            self.location(LocationKind::Reinterpret(Box::new(location)), mode)
        }
    }

    pub fn follow(self, reference: Value, mode: ModeId) -> Location {
        self.location(LocationKind::Dereference(Box::new(reference)), mode)
    }

    pub fn not(self, operand: Value) -> Value {
        self.value(
            ValueKind::Monadic { operator: Monadic::Not, operand: Box::new(operand) },
            ModeId::BOOL,
        )
    }

    pub fn differ(self, left: Value, right: Value) -> Value {
        self.value(
            ValueKind::Compare {
                operator: Comparison::NotEqual,
                left: Box::new(left),
                right: Box::new(right),
            },
            ModeId::BOOL,
        )
    }

    pub fn assign(self, target: Location, value: Value) -> Action {
        self.action(ActionKind::Assign { targets: vec![target], value })
    }

    pub fn add(self, target: Location, amount: i128) -> Action {
        let (left, right) = (
            Box::new(self.value(ValueKind::Target, ModeId::INT)),
            Box::new(self.discrete(amount, ModeId::INT)),
        );
        self.action(ActionKind::Update {
            target,
            value: self.value(
                ValueKind::Arithmetic { operator: Arithmetic::Add, left, right },
                ModeId::INT,
            ),
        })
    }

    pub fn when(self, condition: Value, actions: Vec<Action>) -> Action {
        self.action(ActionKind::If { branches: vec![(condition, block(actions))], otherwise: None })
    }

    pub fn repeat(self, condition: Option<Value>, body: Block) -> Action {
        self.action(ActionKind::Loop(Box::new(Loop { iterations: Vec::new(), condition, body })))
    }

    pub fn cause(self, exception: &str) -> Action {
        self.action(ActionKind::Cause(Exception(ustr(exception))))
    }

    /// Chooses by a number. Any other number causes the exception.
    pub fn choose(
        self,
        selector: Value,
        alternatives: impl IntoIterator<Item = (i128, Vec<Action>)>,
        exception: &str,
    ) -> Action {
        let alternatives = alternatives
            .into_iter()
            .map(|(number, actions)| (vec![Some(RangeSet::range(number, number))], block(actions)))
            .collect();
        self.action(ActionKind::Case(Selection {
            selectors: vec![(selector, None)],
            alternatives,
            otherwise: Some(block(vec![self.cause(exception)])),
        }))
    }

    /// Ends a procedure with this result.
    pub fn answer(self, value: Value) -> Vec<Action> {
        vec![self.action(ActionKind::Result(value)), self.action(ActionKind::Return)]
    }
}

pub(crate) fn block(actions: Vec<Action>) -> Block {
    Block { actions, ..Block::default() }
}

impl Checker<'_> {
    /// A field by its position, whatever its name and whoever may see it.
    pub(crate) fn part(&self, whole: &Location, field: usize) -> Location {
        let mode = self
            .modes()
            .structure(whole.mode)
            .map_or(ModeId::ERROR, |structure| structure.fields[field].mode);
        Pen(whole.span).location(LocationKind::Field { base: Box::new(whole.clone()), field }, mode)
    }

    /// A variable of the current block, with no name that a program could use.
    pub(crate) fn hidden_variable(
        &mut self,
        pen: Pen,
        mode: ModeId,
        alias: Option<Alias>,
    ) -> (VariableId, Location) {
        let variable = self.new_variable(
            chill_syntax::ast::Name { text: ustr("&hidden"), span: pen.0 },
            mode,
            alias,
            false,
        );
        (variable, pen.location(LocationKind::Variable(variable), mode))
    }

    pub(crate) fn call_with(
        &mut self,
        pen: Pen,
        callee: RoutineId,
        arguments: Vec<Argument>,
    ) -> Call {
        self.facts().calls.push(callee);
        Call {
            callee: Callee::Direct(callee),
            signature: self.program.routines[callee].signature,
            arguments,
            span: pen.0,
        }
    }

    /// A call that passes each location in the way that its parameter asks for.
    pub(crate) fn call_on(&mut self, pen: Pen, callee: RoutineId, locations: &[Location]) -> Call {
        let signature = self.signature(self.program.routines[callee].signature);
        let arguments =
            locations.iter().cloned().zip(&signature.parameters).map(|(location, parameter)| {
                match parameter.passing {
                    Passing::In => Argument::Value(pen.load(location)),
                    Passing::Loc if self.moreta_of(parameter.mode).is_some() => {
                        Argument::Location(pen.view(location, parameter.mode))
                    }
                    _ => Argument::Location(location),
                }
            });
        let arguments = arguments.collect();
        self.call_with(pen, callee, arguments)
    }

    /// A call whose result, if it has one, is the result of the caller.
    pub(crate) fn relay(&mut self, pen: Pen, callee: RoutineId, locations: &[Location]) -> Action {
        let call = self.call_on(pen, callee, locations);
        pen.action(match self.signature(call.signature).result {
            None => ActionKind::Call(call),
            Some(ResultSpec { mode, kind: ResultKind::Value }) => {
                ActionKind::Result(pen.value(ValueKind::Call(Box::new(call)), mode))
            }
            Some(ResultSpec { mode, .. }) => {
                ActionKind::ResultLocation(pen.location(LocationKind::Call(Box::new(call)), mode))
            }
        })
    }
}
