//! 6.18.3 and 6.19.3.

use chill_abi::{Instance, Reply, Status};

use super::rig::*;

#[test]
fn stored_values_go_by_priority_and_then_by_age_across_buffers() {
    let (mut rig, left, right) = (Rig::new(), Location::new(), Location::new());
    let sent = [(&right, 0), (&left, 0), (&right, 0), (&right, 3), (&left, 3)];
    for (value, (buffer, priority)) in (0..).zip(sent) {
        assert_eq!(rig.put(buffer, priority, value), Status::OK);
    }
    let received = sent.map(|_| rig.get(&[&left, &right]).get().unwrap());
    assert_eq!(
        received.map(|(from, _, value)| (from, value)),
        [(1, 3), (0, 4), (1, 0), (0, 1), (1, 2)]
    );
}

#[test]
fn the_oldest_delayed_receiver_gets_the_value_and_leaves_every_queue() {
    let (mut rig, left, right) = (Rig::new(), Location::new(), Location::of_length(0));
    let ([a, b], main) = (rig.workers(), rig.main);
    let first = rig.on(a).get(&[&left, &right, &left]);
    let second = rig.on(b).get(&[&left, &right]);
    rig.put(&right, 0, 1);
    rig.put(&left, 0, 2);
    assert_eq!((first.get(), second.get()), (Some((1, main, 1)), Some((0, main, 2))));
    assert_eq!(rig.running(), main);
}

#[test]
fn a_buffer_of_length_zero_is_a_rendezvous() {
    let (mut rig, buffer) = (Rig::new(), Location::of_length(0));
    let worker = rig.start(WORKER);
    rig.on(worker).put(&buffer, 0, 8);
    assert!(rig.waits(worker));
    assert_eq!(rig.get_or_else(&[&buffer]).get(), Some((0, worker, 8)));
    assert_eq!(rig.status(worker), Status::OK);
    assert_eq!(rig.get_or_else(&[&buffer]).get(), Some((Reply::ELSE, Instance::NULL, 0)));
}

#[test]
fn taking_a_stored_value_lets_the_most_urgent_sender_store_its_own() {
    let (mut rig, buffer) = (Rig::new(), Location::of_length(1));
    let ([a, b, c], main) = (rig.workers(), rig.main);
    rig.put(&buffer, 9, 0);
    rig.on(a).put(&buffer, 1, 1);
    rig.on(b).put(&buffer, 2, 2);
    assert_eq!(rig.on(main).get(&[&buffer]).value(), Some(0));
    assert!(rig.waits(a) && !rig.waits(b));
    rig.on(c).put(&buffer, 1, 3);
    assert!(rig.waits(c), "the buffer is still full");
    let rest = [(); 3].map(|()| rig.get(&[&buffer]).get().unwrap());
    assert_eq!(rest, [(0, b, 2), (0, a, 1), (0, c, 3)]);
}

#[test]
fn a_delayed_sender_overtakes_a_stored_value_only_with_a_higher_priority() {
    let (mut rig, buffer) = (Rig::new(), Location::of_length(1));
    let [equal, higher] = rig.workers();
    rig.put(&buffer, 0, 0);
    rig.on(equal).put(&buffer, 0, 1);
    rig.on(higher).put(&buffer, 1, 2);
    assert_eq!(rig.get(&[&buffer]).value(), Some(2));
    assert!(rig.waits(equal) && !rig.waits(higher));
    assert_eq!(rig.get(&[&buffer]).value(), Some(0));
}

#[test]
fn a_released_buffer_is_empty_and_its_senders_stay_delayed() {
    let (mut rig, buffer) = (Rig::new(), Location::of_length(1));
    let worker = rig.start(WORKER);
    rig.put(&buffer, 0, 0);
    rig.on(worker).put(&buffer, 0, 1);
    // SAFETY: the buffer is leaked.
    unsafe { rig.kernel.buffer_release(buffer.record) };
    assert_eq!(rig.get_or_else(&[&buffer]).value(), None);
    rig.put(&buffer, 0, 2);
    assert!(rig.waits(worker) && !rig.waits(rig.main));
}
