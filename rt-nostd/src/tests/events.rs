//! 6.15 to 6.17.

use chill_abi::Status;

use super::rig::*;

#[test]
fn a_continue_with_nobody_delayed_is_not_remembered() {
    let (mut rig, event) = (Rig::new(), Location::new());
    rig.start(WORKER);
    rig.continue_event(&event);
    rig.delay(&[&event], 0);
    assert!(rig.waits(rig.main));
}

#[test]
fn each_continue_reactivates_one_process_by_priority_and_then_by_age() {
    let (mut rig, event) = (Rig::new(), Location::new());
    let workers @ [a, b, c, d] = rig.workers();
    for (worker, priority) in [(a, 0), (b, 5), (c, 0), (d, 5)] {
        rig.on(worker).delay(&[&event], priority);
    }
    for (done, next) in [b, d, a, c].into_iter().enumerate() {
        rig.continue_event(&event);
        assert!(!rig.waits(next));
        assert_eq!(workers.iter().filter(|&&worker| !rig.waits(worker)).count(), done + 1);
    }
}

#[test]
fn delay_case_names_the_event_and_the_continuer_and_leaves_every_queue() {
    let (mut rig, first, second) = (Rig::new(), Location::new(), Location::new());
    let ([a, b], main) = (rig.workers(), rig.main);
    let answer = rig.on(a).delay(&[&first, &second], 0);
    rig.on(b).delay(&[&first], 0);
    rig.continue_event(&second);
    rig.continue_event(&first);
    assert_eq!(answer.get(), Some((1, main, 0)));
    assert!(!rig.waits(b));
}

#[test]
fn a_full_event_causes_delayfail_and_joins_no_queue() {
    let (mut rig, open, single) = (Rig::new(), Location::of_length(1), Location::of_length(1));
    let ([a, b], main) = (rig.workers(), rig.main);
    rig.on(a).delay(&[&single], 0);
    rig.on(b).delay(&[&open, &single], 0);
    assert_eq!(rig.status(b), Status::DELAYFAIL);
    rig.on(main).continue_event(&single);
    rig.on(b).delay(&[&open, &single], 0);
    assert!(rig.waits(b));
}

#[test]
fn a_process_that_names_an_event_twice_counts_once() {
    let (mut rig, event) = (Rig::new(), Location::of_length(2));
    let [a, b] = rig.workers();
    rig.on(a).delay(&[&event, &event], 0);
    rig.on(b).delay(&[&event], 0);
    assert!(rig.waits(b));
    rig.continue_event(&event);
    rig.continue_event(&event);
    assert!(!rig.waits(a) && !rig.waits(b));
}

#[test]
fn a_released_event_forgets_its_processes_which_still_wait_on_others() {
    let (mut rig, gone, other) = (Rig::new(), Location::new(), Location::new());
    let worker = rig.start(WORKER);
    let answer = rig.on(worker).delay(&[&gone, &other], 0);
    // SAFETY: the event is leaked, and the kernel must not look at it after its release.
    unsafe {
        rig.kernel.event_release(gone.record);
        gone.record.write_bytes(0xFF, 1);
    }
    assert!(rig.waits(worker));
    rig.continue_event(&other);
    assert_eq!(answer.get(), Some((1, rig.main, 0)));
}
