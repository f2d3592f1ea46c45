//! The processes of task locations, and waiting for the others to finish.

use chill_abi::{Buffer, EXIT_DEADLOCK, Instance};

use super::rig::*;

/// Starts a task that waits, idle, for a call in a buffer.
fn idle_task(rig: &mut Rig, calls: &Location<Buffer>) -> Instance {
    let task = rig.start(WORKER);
    rig.on(task).kernel.task(1);
    rig.get(&[calls]);
    task
}

#[test]
fn a_task_has_no_instance_of_its_own() {
    let mut rig = Rig::new();
    let worker = rig.start(WORKER);
    assert_eq!(rig.on(worker).kernel.this(), worker);
    for idle in [1, 0] {
        rig.kernel.task(idle);
        assert_eq!(rig.kernel.this(), Instance::NULL);
    }
}

#[test]
fn a_program_ends_when_only_idle_tasks_remain() {
    let mut rig = Rig::new();
    idle_task(&mut rig, &Location::new());
    rig.end();
    assert_eq!((rig.kernel.exit_status, rig.world.console()), (Some(0), String::new()));
}

#[test]
fn quiet_comes_after_the_last_call_and_the_last_timer() {
    let (mut rig, calls) = (Rig::new(), Location::new());
    let task = idle_task(&mut rig, &calls);
    rig.put(&calls, 0, 1);
    rig.perform(|kernel| kernel.await_quiet());
    assert_eq!(rig.running(), task);
    rig.kernel.task(0);
    let timer = rig.after(30);
    rig.wait();
    assert!(rig.end_timer(timer) && rig.waits(rig.main));
    rig.kernel.task(1);
    rig.get(&[&calls]);
    assert_eq!((rig.running(), rig.milliseconds()), (rig.main, 30));
}

#[test]
fn a_task_that_ends_while_idle_is_not_counted_twice() {
    let mut rig = Rig::new();
    let task = rig.start(WORKER);
    rig.on(task).kernel.task(1);
    rig.end();
    rig.receive(&[PING]);
    assert_eq!(rig.kernel.exit_status, Some(EXIT_DEADLOCK));
}

#[test]
fn a_deadlock_report_leaves_out_those_that_rest() {
    let mut rig = Rig::new();
    idle_task(&mut rig, &Location::new());
    rig.start(WORKER);
    rig.perform(|kernel| kernel.await_quiet());
    rig.kernel.task(0);
    rig.receive(&[PING]);
    assert_eq!(
        rig.world.console(),
        "deadlock: nothing can wake 1 process\n  process worker #2 waits at x.ch:10 for signal ping\n"
    );
}
