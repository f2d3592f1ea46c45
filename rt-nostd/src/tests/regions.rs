//! 11.2.1, 11.3 and 11.4.

use chill_abi::Status;

use super::rig::*;

#[test]
fn callers_are_suspended_and_get_the_region_by_priority_and_then_in_order() {
    let (mut rig, region) = (Rig::new(), Location::new());
    let [a, b] = rig.workers();
    rig.enter(&region);
    rig.on(a).enter(&region);
    rig.on(b).enter(&region);
    let urgent = rig.start(URGENT);
    rig.enter(&region);
    rig.leave(&region);
    assert!(rig.running() == urgent && rig.waits(a) && rig.waits(b));
    rig.end();
    assert!(!rig.waits(a) && rig.waits(b));
    rig.enter(&region);
    rig.on(a).leave(&region);
    assert!(!rig.waits(b) && rig.waits(rig.main));
}

#[test]
fn the_holder_may_enter_again_and_a_delay_keeps_count() {
    let (mut rig, region, event) = (Rig::new(), Location::new(), Location::new());
    let (main, worker) = (rig.main, rig.start(WORKER));
    rig.enter(&region);
    rig.enter(&region);
    rig.delay(&[&event], 0);
    rig.continue_event(&event);
    rig.enter(&region);
    rig.on(main).leave(&region);
    assert!(rig.waits(worker));
    rig.leave(&region);
    assert!(!rig.waits(worker));
}

#[test]
fn a_process_continued_inside_the_region_goes_on_when_that_is_left() {
    let (mut rig, region, event) = (Rig::new(), Location::new(), Location::new());
    let (main, worker) = (rig.main, rig.start(WORKER));
    rig.enter(&region);
    rig.delay(&[&event], 0);
    rig.enter(&region);
    rig.continue_event(&event);
    assert!(rig.running() == worker && rig.waits(main));
    rig.leave(&region);
    assert_eq!(rig.status(main), Status::OK);
}

#[test]
fn every_kind_of_delay_releases_the_region() {
    let delays: [fn(&mut Rig); 4] = [
        |rig| _ = rig.delay(&[&Location::new()], 0),
        |rig| _ = rig.receive(&[PING]),
        |rig| _ = rig.get(&[&Location::new()]),
        |rig| _ = rig.put(&Location::of_length(0), 0, 0),
    ];
    for delay in delays {
        let (mut rig, region) = (Rig::new(), Location::new());
        let worker = rig.start(WORKER);
        rig.enter(&region);
        rig.on(worker).enter(&region);
        delay(&mut rig);
        assert_eq!(rig.running(), worker);
    }
}

#[test]
fn a_delay_releases_only_the_latest_region_and_an_end_releases_all() {
    let (mut rig, outer, inner) = (Rig::new(), Location::new(), Location::new());
    let ([a, b], main) = (rig.workers(), rig.main);
    rig.enter(&outer);
    rig.enter(&inner);
    rig.receive(&[PING]);
    rig.on(a).enter(&outer);
    rig.on(b).enter(&inner);
    assert!(rig.waits(a) && !rig.waits(b));
    rig.leave(&inner);
    rig.send(PING, main, 0, 0);
    rig.enter(&inner);
    assert!(rig.waits(b));
    rig.on(main).end();
    assert!(!rig.waits(a) && !rig.waits(b));
}

#[test]
fn a_timeout_is_delivered_with_the_region_locked_again() {
    let (mut rig, region) = (Rig::new(), Location::new());
    let (main, _) = (rig.main, rig.start(WORKER));
    rig.enter(&region);
    rig.after(10);
    rig.receive(&[PING]);
    rig.enter(&region);
    rig.spend(10);
    assert!(rig.waits(main));
    rig.leave(&region);
    assert_eq!(rig.status(main), Status::TIMEOUT);
}

#[test]
fn a_suspended_process_is_not_timeoutable() {
    let (mut rig, region) = (Rig::new(), Location::new());
    let worker = rig.start(WORKER);
    rig.enter(&region);
    rig.on(worker).after(10);
    rig.enter(&region);
    rig.spend(10);
    assert!(rig.waits(worker));
    rig.leave(&region);
    assert!(rig.on(worker).expired());
}

#[test]
fn wait_keeps_the_region() {
    let (mut rig, region) = (Rig::new(), Location::new());
    let worker = rig.start(WORKER);
    rig.enter(&region);
    rig.after(10);
    rig.wait();
    rig.enter(&region);
    assert!(rig.running() == rig.main && rig.waits(worker));
}
