//! Scopes: where each exception goes (8.3), and what must be undone on the way out.

use crate::function::Function;
use crate::place::Place;
use crate::summary::direct;
use crate::temporary::Storage;
use crate::timing::Timer;
use chill_abi::{Service, Status};
use chill_middle::{self as ir, Case};
use chill_model::Exception;
use chill_model::{Call, ModeId};
use chill_source::Span;
use rustc_hash::FxHashMap;
use std::mem::take;

pub struct Scope<'p> {
    pub kind: ScopeKind,
    /// Where the code was before it, if it is a scope for the debugger too.
    pub outer_position: Option<ir::Position>,
    cleanups: Vec<Cleanup<'p>>,
    /// For each block outside, the block that leaves this scope and goes on towards it.
    exits: FxHashMap<ir::Block, ir::Block>,
}

pub enum ScopeKind {
    /// A block or an action, which owns temporaries.
    Storage(Storage),
    Handler {
        alternatives: FxHashMap<Status, ir::Block>,
        otherwise: Option<ir::Block>,
    },
    /// A timing action, with the block where a time interrupt finds out whether it belongs here.
    Timer {
        interrupted: ir::Block,
    },
    Region,
    /// A call that is made as a clean-up, with the block where a STOP in it ends.
    Shield {
        stopped: ir::Block,
    },
}

#[derive(Clone, Copy)]
pub enum Cleanup<'p> {
    Call(&'p Call),
    /// The address of the lock.
    LeaveRegion(ir::Value),
    EndTimer(Timer),
    /// A slot that holds a stack mark, or null if nothing has been allocated.
    ReleaseStack(ir::Value),
    /// A location with the non-value property.
    EndLifetime(Place),
    /// A slot that heads a list of such locations of one mode, made by GETSTACK.
    EndLifetimes(ir::Value, ModeId),
}

/// Entering and leaving.
impl<'p> Function<'_, 'p> {
    pub fn open_scope(&mut self, kind: ScopeKind) {
        self.scopes.push(Scope {
            kind,
            outer_position: None,
            cleanups: Vec::new(),
            exits: FxHashMap::default(),
        });
    }

    /// Leaves the innermost scope by falling out of it.
    pub fn close_scope(&mut self) {
        if self.code.current_block().is_some() {
            self.clean_up(self.scopes.len() - 1);
        }
        if let Some(Scope { kind: ScopeKind::Storage(storage), outer_position, .. }) =
            self.scopes.pop()
        {
            outer_position.into_iter().for_each(|position| self.code.set_position(position));
            self.pool.take_back(storage);
        }
    }

    /// Lowers something in a scope of its own, after which its temporaries are free.
    pub fn scoped<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        self.open_scope(ScopeKind::Storage(Storage::default()));
        let result = lower(self);
        self.close_scope();
        result
    }

    /// Has every later way out of the innermost scope run a clean-up.
    pub fn defer(&mut self, cleanup: Cleanup<'p>) {
        self.defer_in(self.scopes.len() - 1, cleanup);
    }

    pub fn defer_in(&mut self, scope: usize, cleanup: Cleanup<'p>) {
        self.scopes[scope].cleanups.push(cleanup);
        self.scopes[scope..].iter_mut().for_each(|scope| scope.exits.clear());
    }

    /// The clean-ups of the scopes around, innermost first.
    pub fn cleanups(&self) -> impl Iterator<Item = Cleanup<'p>> {
        self.scopes.iter().rev().flat_map(|scope| scope.cleanups.iter().rev().copied())
    }

    /// The block that leaves all but `depth` scopes and then goes to `target`.
    pub fn exit_to(&mut self, target: ir::Block, depth: usize) -> ir::Block {
        let cold = self.code.body().blocks[target].cold;
        let mut next = target;
        for index in depth..self.scopes.len() {
            if let Some(&exit) = self.scopes[index].exits.get(&target) {
                next = exit;
            } else if !self.scopes[index].cleanups.is_empty() {
                let exit = if cold { self.code.cold_block() } else { self.code.block() };
                self.aside(exit, |this| {
                    this.clean_up(index);
                    this.code.jump(next);
                });
                self.scopes[index].exits.insert(target, exit);
                next = exit;
            }
        }
        next
    }

    fn clean_up(&mut self, scope: usize) {
        for index in (0..self.scopes[scope].cleanups.len()).rev() {
            match self.scopes[scope].cleanups[index] {
                Cleanup::Call(call) => self.shielded_call(call),
                Cleanup::LeaveRegion(lock) => _ = self.code.service(Service::RegionLeave, &[lock]),
                Cleanup::EndTimer(timer) => _ = self.end_timer(timer),
                Cleanup::ReleaseStack(mark) => self.release_stack(mark),
                Cleanup::EndLifetime(place) => self.end_lifetime(place),
                Cleanup::EndLifetimes(list, mode) => self.end_listed_lifetimes(list, mode),
            }
        }
    }

    /// Makes a call that nothing unwinds out of, since the routine may be unwinding already.
    fn shielded_call(&mut self, call: &'p Call) {
        let outer = (take(&mut self.scopes), take(&mut self.returnable));
        let waits = self.unit.summary.effects(direct(&call.callee)).times_out;
        let timers = waits.then(|| self.code.service(Service::TimersSuspend, &[]));
        let stopped = self.code.block();
        self.open_scope(ScopeKind::Shield { stopped });
        self.scoped(|this| this.call_action(call));
        self.enter(stopped);
        if let Some(timers) = timers {
            self.code.service(Service::TimersResume, &timers);
        }
        (self.scopes, self.returnable) = outer;
    }
}

/// Exceptions, and the other statuses that unwind.
impl Function<'_, '_> {
    /// A dynamic check, which `--no-checks` may drop.
    pub fn require(&mut self, condition: ir::Value, exception: Status) {
        if self.checks(exception) {
            self.insist(condition, exception);
        }
    }

    /// A check that is never dropped.
    pub fn insist(&mut self, condition: ir::Value, exception: Status) {
        if self.code.body().as_bool(condition) == Some(true) {
            return;
        }
        if let Some(route) = self.route(exception) {
            self.unless_goto(condition, route);
        } else {
            let exception = self.word(exception.0);
            self.code.check(condition, exception);
        }
    }

    /// Whether the dynamic checks that cause this exception are made here.
    pub fn checks(&self, exception: Status) -> bool {
        let is_off = |(text, off): &(Span, Exception)| {
            (*text..Span { start: text.end, ..*text }).contains(&self.span)
                && Status::predefined(&off.0) == Some(exception)
        };
        self.unit.options.checks && !self.program.unchecked.iter().any(is_off)
            || self.catcher(exception).is_some()
            || self.returnable.contains(&exception)
    }

    /// Causes an exception, or starts to unwind with another status. `OK` returns.
    pub fn cause(&mut self, status: Status) {
        if let Some(route) = self.route(status) {
            self.code.jump(route);
        } else {
            let status = self.word(status.0);
            self.code.fail(status);
        }
    }

    /// Goes on only if a status is `OK`. Otherwise it is one of `possible`, which is caused here.
    pub fn check_status(&mut self, status: ir::Value, possible: &[Status]) {
        let mut possible = possible.to_vec();
        possible.sort_unstable();
        possible.dedup();
        let (mut cases, mut unhandled) = (Vec::new(), false);
        for each in possible {
            let code = each.0 as i64;
            match self.route(each) {
                Some(route) => cases.push(Case { low: code, high: code, edge: route.into() }),
                // Nothing interrupts a process that has no timing action around it.
                None => unhandled |= each != Status::TIMEOUT,
            }
        }
        let succeeded = self.is_zero(status);
        if cases.is_empty() {
            if unhandled {
                self.code.check(succeeded, status);
            }
            return;
        }
        let (failed, reported) = (self.code.cold_block(), self.code.cold_block());
        self.unless_goto(succeeded, failed);
        self.aside(reported, |this| this.code.fail(status));
        let last = if unhandled { None } else { cases.pop() };
        let default = last.map_or(reported.into(), |case| case.edge);
        self.aside(failed, |this| this.code.switch(status, cases, default));
    }

    /// The block that takes a status from here to its handler or out of the routine.
    fn route(&mut self, status: Status) -> Option<ir::Block> {
        if let Some((target, depth)) = self.catcher(status) {
            return Some(self.exit_to(target, depth));
        }
        if !self.returnable.contains(&status) {
            return None;
        }
        let code = &mut self.code;
        let new = || if status == Status::OK { code.block() } else { code.cold_block() };
        let target = *self.returns.entry(status).or_insert_with(new);
        Some(self.exit_to(target, 0))
    }

    /// The block of this routine that takes a status, and the number of scopes around it.
    fn catcher(&self, status: Status) -> Option<(ir::Block, usize)> {
        let is_exception = ![Status::OK, Status::TIMEOUT, Status::STOP].contains(&status);
        self.scopes.iter().enumerate().rev().find_map(|(index, scope)| match &scope.kind {
            ScopeKind::Handler { alternatives, otherwise } if is_exception => {
                Some((alternatives.get(&status).copied().or(*otherwise)?, index))
            }
            ScopeKind::Timer { interrupted } if status == Status::TIMEOUT => {
                Some((*interrupted, index + 1))
            }
            ScopeKind::Shield { stopped } if status == Status::STOP => Some((*stopped, index)),
            _ => None,
        })
    }
}
