//! Actions (clauses 6 and 9) and handlers (8.2).

use super::{Case, Dyadic, Expression, Mode, Name, Statement};
use chill_source::Span;

#[derive(Debug)]
pub struct ActionStatement {
    pub label: Option<Name>,
    pub action: Action,
    pub handler: Option<Handler>,
    pub closing_name: Option<Name>,
    /// The action alone, without its label and handler.
    pub span: Span,
}

#[derive(Debug)]
pub enum Action {
    Empty,
    Assign {
        targets: Vec<Expression>,
        value: Expression,
    },
    /// `target operator := value`
    Update {
        target: Expression,
        operator: Dyadic,
        operator_span: Span,
        value: Expression,
    },
    /// A call or a start action. The parser admits any primary expression.
    Evaluate {
        call: Expression,
        priority: Option<Expression>,
    },
    /// The conditions of IF and each ELSIF, with their actions.
    If {
        branches: Vec<(Expression, Vec<Statement>)>,
        otherwise: Option<Vec<Statement>>,
    },
    Case(Case<Vec<Statement>>),
    Do {
        control: Control,
        body: Vec<Statement>,
    },
    Begin(Vec<Statement>),
    Exit(Name),
    Goto(Name),
    Return(Option<Expression>),
    Result(Expression),
    Assert(Expression),
    Cause(Name),
    Stop,
    /// An entry statement (V.22), whose label names the entry point.
    Entry,
    Continue(Expression),
    Delay {
        event: Expression,
        priority: Option<Expression>,
    },
    DelayCase {
        set: Option<Expression>,
        priority: Option<Expression>,
        alternatives: Vec<DelayAlternative>,
    },
    /// `message` is `signal`, `signal (values)` or `buffer (value)`.
    Send {
        message: Expression,
        with: Option<Box<Expression>>,
        to: Option<Expression>,
        priority: Option<Expression>,
    },
    /// `RECEIVE [SET instance] (source [IN locations])`
    Receive {
        set: Option<Expression>,
        source: Expression,
        targets: Vec<Expression>,
    },
    ReceiveCase {
        set: Option<Expression>,
        alternatives: Vec<ReceiveAlternative>,
        otherwise: Option<Vec<Statement>>,
    },
    Timed {
        supervision: Supervision,
        time: Expression,
        body: Vec<Statement>,
        timeout: Vec<Statement>,
    },
    Cycle {
        period: Expression,
        body: Vec<Statement>,
    },
}

#[derive(Debug)]
pub enum Control {
    /// `DO` with no control part.
    Once,
    /// `FOR EVER` and a lone `WHILE` have no iterations.
    Loop {
        iterations: Vec<Iteration>,
        condition: Option<Expression>,
    },
    With(Vec<Expression>),
}

#[derive(Debug)]
pub struct Iteration {
    pub counter: Name,
    pub down: bool,
    pub enumeration: Enumeration,
}

#[derive(Debug)]
pub enum Enumeration {
    Step {
        start: Expression,
        step: Option<Box<Expression>>,
        end: Box<Expression>,
    },
    /// `IN` a mode, a powerset, an array or a string.
    In(Expression),
    /// `IN` a mode that starts with a reserved word (V.15).
    Mode(Box<Mode>),
}

#[derive(Debug)]
pub struct DelayAlternative {
    pub events: Vec<Expression>,
    pub body: Vec<Statement>,
}

#[derive(Debug)]
pub struct ReceiveAlternative {
    /// A signal name or a buffer location.
    pub source: Expression,
    pub names: Vec<Name>,
    pub body: Vec<Statement>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Supervision {
    After,
    AfterDelay,
    At,
}

#[derive(Debug)]
pub struct Handler {
    pub alternatives: Vec<(Vec<Name>, Vec<Statement>)>,
    pub otherwise: Option<Vec<Statement>>,
    /// The word ON.
    pub span: Span,
}
