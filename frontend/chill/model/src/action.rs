//! Actions (clauses 6, 8 and 9).

use crate::io::IoCall;
use crate::{Call, Exception, LabelId, Location, RegionId, Selection, SignalId, Value, VariableId};
use chill_source::Span;

/// A block (10.1). Modules have been merged into the block around them.
#[derive(Clone, Debug, Default)]
pub struct Block {
    /// The local variables and aliases whose lifetime this is. On entry each takes its lifetime-bound initialization.
    pub variables: Vec<VariableId>,
    /// The labels placed in this block and not in an inner one. Jumps come only from within the block.
    pub labels: Vec<LabelId>,
    /// GETSTACK is called directly in this block.
    pub uses_stack: bool,
    pub actions: Vec<Action>,
    /// Made in order on every way out, while the variables and what GETSTACK made still exist. No time supervision
    /// from outside interrupts one, and a STOP ends just that call. They list no exceptions.
    pub cleanup: Vec<Call>,
}

#[derive(Clone, Debug)]
pub struct Action {
    pub kind: ActionKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ActionKind {
    Block(Block),
    /// Actions with a handler appended (8.3). A jump may enter them, when they are a module.
    Guarded {
        body: Vec<Action>,
        handler: Handler,
    },
    Label(LabelId),
    /// GOTO, or EXIT to a label after the action that it leaves.
    Goto(LabelId),
    /// Also a reach-bound initialization. The value is evaluated once.
    Assign {
        targets: Vec<Location>,
        value: Value,
    },
    /// An assigning operator. The value reads the target, evaluated once, through [`crate::ValueKind::Target`].
    Update {
        target: Location,
        value: Value,
    },
    /// Makes each alias denote a location. If either mode is dynamic, the extents must agree (4.1.3): RANGEFAIL above
    /// a dynamic alias's limit or unequal to a static alias's extent, and TAGFAIL for unequal parameters.
    Bind {
        aliases: Vec<VariableId>,
        location: Location,
    },
    If {
        branches: Vec<(Value, Block)>,
        otherwise: Option<Block>,
    },
    Case(Selection<Block>),
    Loop(Box<Loop>),
    Call(Call),
    /// Evaluates a value for its effects.
    Evaluate(Value),
    Io(Box<IoCall>),
    Result(Value),
    /// The result of a LOC procedure, checked as by `Bind`.
    ResultLocation(Location),
    Return,
    Assert(Value),
    Cause(Exception),
    Stop,
    Halt(Value),
    /// Frees what a reference or row refers to. NULL causes EMPTY.
    Terminate(Value),
    Continue(Location),
    /// DELAY is a DELAY CASE with one event and no actions.
    Delay {
        set: Option<Location>,
        priority: Value,
        alternatives: Vec<(Vec<Location>, Block)>,
    },
    SendSignal {
        signal: SignalId,
        values: Vec<Value>,
        /// Without it, any process that the signal admits may receive it.
        to: Option<Value>,
        priority: Value,
    },
    SendBuffer {
        buffer: Location,
        value: Value,
        priority: Value,
    },
    ReceiveSignal(Receive<SignalId>),
    ReceiveBuffer(Receive<Location>),
    Timed {
        supervision: Supervision,
        time: Value,
        body: Block,
        timeout: Block,
    },
    Cycle {
        period: Value,
        body: Block,
    },
    Wait,
    Expired,
    /// INTTIME: the last so many of year, month, day, hour, minute and second.
    SplitTime {
        time: Value,
        targets: Vec<Location>,
    },
    /// Actions that hold the lock of a region.
    Critical {
        lock: Lock,
        body: Vec<Action>,
    },
    /// Says that this process serves a task location, and whether it is between calls. From then on THIS causes
    /// THIS_FAIL in it. A program ends when only idle tasks remain.
    Task(TaskState),
    /// Waits until every other process has ended, or is an idle task that nothing can wake.
    AwaitQuiet,
    Hardware(Box<crate::HardwareAction>),
}

#[derive(Clone, Debug)]
pub enum Lock {
    Region(RegionId),
    /// A location of [`crate::ModeKind::Lock`], and the name of its region mode.
    Location(Location, ustr::Ustr),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TaskState {
    Idle,
    Busy,
}

#[derive(Clone, Debug, Default)]
pub struct Handler {
    pub alternatives: Vec<(Vec<Exception>, Block)>,
    /// ELSE, which takes every exception, but neither a time interrupt nor STOP.
    pub otherwise: Option<Block>,
}

/// DO FOR and DO WHILE. It ends when any iteration does, or the condition is false.
#[derive(Clone, Debug)]
pub struct Loop {
    pub iterations: Vec<Iteration>,
    pub condition: Option<Value>,
    /// Entered once, before the iterations are evaluated, and not for each turn (6.5.1). It lists the counters.
    pub body: Block,
}

#[derive(Clone, Debug)]
pub struct Iteration {
    pub counter: VariableId,
    pub down: bool,
    pub enumeration: Enumeration,
}

#[derive(Clone, Debug)]
pub enum Enumeration {
    /// Also a range enumeration. If the loop runs at all, the start is assigned to the counter's mode. The counter
    /// stops at the last value of its mode that does not pass the end. A step below 1 causes RANGEFAIL.
    Step { start: Value, step: Option<Box<Value>>, end: Box<Value> },
    /// The members of a copy of this powerset.
    Powerset(Value),
    /// The counter is an alias of each element of an array or string.
    Elements(Location),
}

#[derive(Clone, Debug)]
pub struct Receive<Source> {
    pub set: Option<Location>,
    pub alternatives: Vec<ReceiveAlternative<Source>>,
    pub otherwise: Option<Block>,
}

#[derive(Clone, Debug)]
pub struct ReceiveAlternative<Source> {
    pub source: Source,
    /// One for each value received. The body lists them among its variables.
    pub names: Vec<VariableId>,
    pub body: Block,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Supervision {
    After,
    AfterDelay,
    At,
}
