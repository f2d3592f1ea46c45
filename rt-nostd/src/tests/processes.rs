//! Starting, ending and scheduling (6.13, 6.14, 11.1).

use std::collections::HashSet;

use chill_abi::{Instance, Status};

use super::rig::*;
use crate::scheduler::{SERVICE_COST, SLICE};

#[test]
fn the_starter_goes_on_and_equals_run_in_the_order_of_their_start() {
    let mut rig = Rig::new();
    let [a, b, c] = rig.workers();
    for expected in [rig.main, a, b, c] {
        assert_eq!(rig.running(), expected);
        rig.end();
    }
}

#[test]
fn the_program_ends_only_with_its_last_process() {
    let mut rig = Rig::new();
    rig.start(WORKER);
    rig.end();
    assert_eq!(rig.kernel.exit_status, None);
    rig.end();
    assert_eq!(rig.kernel.exit_status, Some(0));
}

#[test]
fn a_higher_priority_runs_at_once_and_the_preempted_process_keeps_its_place() {
    let mut rig = Rig::new();
    rig.start(WORKER);
    let urgent = rig.start(URGENT);
    for _ in 0..10 {
        assert_eq!(rig.running(), urgent);
        rig.compute();
    }
    rig.receive(&[PING]);
    assert_eq!(rig.running(), rig.main);
    rig.send(PING, urgent, 0, 0);
    assert_eq!(rig.running(), urgent);
}

#[test]
fn processes_that_never_wait_take_turns_of_at_least_one_slice() {
    let mut rig = Rig::new();
    let ([a, b], main) = (rig.workers(), rig.main);
    for expected in [main, main, a, a, b, b, main, main] {
        assert_eq!(rig.running(), expected);
        rig.compute();
    }
}

#[test]
fn a_process_whose_slices_all_end_in_a_more_urgent_one_still_gives_way() {
    let mut rig = Rig::new();
    let (worker, urgent) = (rig.start(WORKER), rig.start(URGENT));
    rig.receive(&[PING]);
    for _ in 0..2 {
        rig.send(PING, urgent, 0, 0);
        rig.compute();
        rig.receive(&[PING]);
    }
    assert_eq!(rig.running(), worker);
}

#[test]
fn polling_with_else_starves_no_equal() {
    let mut rig = Rig::new();
    let worker = rig.start(WORKER);
    for _ in 0..2 * SLICE / SERVICE_COST {
        rig.receive_or_else(&[PING]);
    }
    assert_eq!(rig.running(), worker);
}

#[test]
fn an_instance_value_is_never_used_again() {
    let mut rig = Rig::new();
    let mut seen = HashSet::from([Instance::NULL, rig.main]);
    let first = rig.start(URGENT);
    for _ in 0..1000 {
        assert!(seen.insert(rig.running()));
        rig.end();
        rig.start(URGENT);
    }
    assert_eq!(rig.send(PING, first, 0, 0), Status::SENDFAIL);
}

#[test]
fn halt_ends_the_program_with_its_status() {
    for (argument, status) in [(0, 0), (3, 3), (255, 255), (256, 255), (-1, 255)] {
        let mut rig = Rig::new();
        rig.start(WORKER);
        rig.perform(|kernel| kernel.halt(argument));
        assert_eq!(rig.kernel.exit_status, Some(status));
    }
}
