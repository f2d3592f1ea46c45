//! 6.18.2 and 6.19.2.

use chill_abi::{Instance, Reply, Status};

use super::rig::*;

#[test]
fn a_delayed_receiver_gets_the_alternative_the_sender_and_the_value() {
    let mut rig = Rig::new();
    let (main, worker) = (rig.main, rig.start(WORKER));
    let answer = rig.receive(&[PING, PONG]);
    assert_eq!(rig.send(PONG, main, 0, 42), Status::OK);
    assert_eq!(answer.get(), Some((1, worker, 42)));
    assert_eq!((rig.running(), rig.status(main)), (worker, Status::OK));
}

#[test]
fn a_reactivated_receiver_is_not_given_a_second_signal() {
    let mut rig = Rig::new();
    let (main, _) = (rig.main, rig.start(WORKER));
    let answer = rig.receive(&[PING, PONG]);
    rig.send(PING, main, 0, 1);
    rig.send(PONG, main, 9, 2);
    assert_eq!(answer.value(), Some(1));
    assert_eq!(rig.on(main).receive(&[PONG]).value(), Some(2));
}

#[test]
fn a_signal_that_is_not_asked_for_stays_pending() {
    let mut rig = Rig::new();
    let (main, _) = (rig.main, rig.start(WORKER));
    rig.receive(&[PING]);
    rig.send(PONG, main, 0, 7);
    assert!(rig.waits(main));
    rig.send(PING, main, 0, 0);
    assert_eq!(rig.on(main).receive(&[PONG]).value(), Some(7));
}

#[test]
fn pending_signals_go_by_priority_and_then_by_age_across_names() {
    let mut rig = Rig::new();
    let sent = [(PING, 0), (PONG, 0), (PING, 0), (PONG, u64::MAX), (PING, 2), (PONG, 2), (PING, 2)];
    for (value, (signal, priority)) in (0..).zip(sent) {
        rig.send(signal, rig.main, priority, value);
    }
    let received = sent.map(|_| rig.receive(&[PONG, PING]).value().unwrap());
    assert_eq!(received, [3, 4, 5, 6, 0, 1, 2]);
}

#[test]
fn else_is_taken_when_nothing_wanted_is_pending() {
    let mut rig = Rig::new();
    rig.send(PONG, rig.main, 0, 5);
    assert_eq!(rig.receive_or_else(&[PING]).get(), Some((Reply::ELSE, Instance::NULL, 0)));
    assert_eq!(rig.receive_or_else(&[PONG]).value(), Some(5));
}

#[test]
fn a_signal_outlives_its_sender() {
    let mut rig = Rig::new();
    let urgent = rig.start(URGENT);
    rig.send(PING, rig.main, 0, 5);
    rig.end();
    assert_eq!(rig.receive(&[PING]).get(), Some((0, urgent, 5)));
}

#[test]
fn a_send_needs_a_live_process_of_the_right_definition() {
    let mut rig = Rig::new();
    let urgent = rig.start(URGENT);
    assert_eq!(rig.send(PING, Instance::NULL, 0, 0), Status::EMPTY);
    assert_eq!(rig.send(PING, Instance(u64::MAX), 0, 0), Status::SENDFAIL);
    assert_eq!(rig.send(ALARM, rig.main, 0, 0), Status::SENDFAIL);
    assert_eq!(rig.send(ALARM, urgent, 0, 0), Status::OK);
    rig.end();
    assert_eq!(rig.send(ALARM, urgent, 0, 0), Status::SENDFAIL);
}

#[test]
fn a_receive_looks_at_one_signal_of_each_name_and_priority() {
    let mut rig = Rig::new();
    for value in 0..5000 {
        rig.send(PONG, rig.main, value % 2, value);
    }
    rig.send(PING, rig.main, 0, 1);
    assert_eq!(rig.kernel.current.mailbox.leaders().count(), 3);
    assert_eq!(rig.receive(&[PING]).value(), Some(1));
}
