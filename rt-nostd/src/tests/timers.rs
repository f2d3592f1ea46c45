//! 9.2, 9.3 and 9.4.3.

use chill_abi::{MAX_DURATION, Status, Timer, TimerKind};

use super::rig::*;
use crate::scheduler::{SERVICE_COST, SLICE};

#[test]
fn every_kind_of_delay_is_interrupted_at_the_deadline_and_leaves_its_queue() {
    let mut rig = Rig::new();
    let (event, buffer) = (Location::of_length(1), Location::of_length(0));
    let delays: [&dyn Fn(&mut Rig); 5] = [
        &|rig| _ = rig.delay(&[&event], 0),
        &|rig| _ = rig.receive(&[PING]),
        &|rig| _ = rig.get(&[&buffer]),
        &|rig| _ = rig.put(&buffer, 0, 1),
        &|rig| rig.wait(),
    ];
    for (round, delay) in (1..).zip(delays.repeat(2)) {
        let timer = rig.after(50);
        delay(&mut rig);
        assert_eq!((rig.status(rig.main), rig.milliseconds()), (Status::TIMEOUT, 50 * round));
        assert!(rig.end_timer(timer));
    }
}

#[test]
fn a_supervision_ceases_when_its_action_is_left() {
    let mut rig = Rig::new();
    let timer = rig.after(10);
    assert!(!rig.end_timer(timer));
    rig.after(20);
    rig.wait();
    assert_eq!(rig.milliseconds(), 20);
}

#[test]
fn an_expired_supervision_interrupts_before_a_value_is_taken_or_sent() {
    let (mut rig, buffer) = (Rig::new(), Location::new());
    rig.send(PING, rig.main, 0, 1);
    rig.put(&buffer, 0, 2);
    let actions: [&dyn Fn(&mut Rig); 3] = [
        &|rig| assert_eq!(rig.receive(&[PING]).get(), None),
        &|rig| assert_eq!(rig.get(&[&buffer]).get(), None),
        &|rig| _ = rig.put(&buffer, 0, 3),
    ];
    for action in actions {
        let timer = rig.after(10);
        rig.spend(10);
        action(&mut rig);
        assert_eq!(rig.status(rig.main), Status::TIMEOUT);
        assert!(rig.end_timer(timer));
    }
    assert_eq!(rig.receive(&[PING]).value(), Some(1));
    assert_eq!([(); 2].map(|()| rig.get_or_else(&[&buffer]).value()), [Some(2), None]);
}

#[test]
fn a_value_and_a_timeout_never_both_arrive() {
    let mut rig = Rig::new();
    let ([answered, late], main) = (rig.workers(), rig.main);
    rig.on(answered).after(10);
    let answer = rig.receive(&[PING]);
    let timer = rig.on(late).after(10);
    let no_answer = rig.receive(&[PING]);
    rig.on(main).send(PING, answered, 0, 1);
    rig.spend(10);
    rig.send(PING, late, 0, 2);
    assert_eq!((rig.status(answered), answer.value()), (Status::OK, Some(1)));
    assert_eq!((rig.status(late), no_answer.value()), (Status::TIMEOUT, None));
    assert!(rig.on(late).end_timer(timer));
    assert_eq!(rig.receive(&[PING]).value(), Some(2));
}

#[test]
fn a_receive_with_else_is_not_timeoutable() {
    let mut rig = Rig::new();
    rig.after(0);
    rig.receive_or_else(&[PING]);
    assert_eq!(rig.status(rig.main), Status::OK);
    assert!(rig.expired());
}

#[test]
fn of_nested_supervisions_the_first_to_expire_interrupts() {
    for (outer_duration, inner_duration, inner_wins) in [(5, 9, false), (9, 5, true), (5, 5, false)]
    {
        let mut rig = Rig::new();
        let (outer, inner) = (rig.after(outer_duration), rig.after(inner_duration));
        rig.advance(10);
        assert!(rig.expired());
        assert_eq!(rig.end_timer(inner), inner_wins);
        assert!(!inner_wins || rig.expired(), "the outer one is still to come");
        assert!(rig.end_timer(outer));
        assert!(!rig.expired());
    }
}

#[test]
fn expired_has_no_effect_before_the_deadline() {
    let mut rig = Rig::new();
    rig.after(10);
    rig.advance(9);
    assert!(!rig.expired());
    rig.advance(1);
    assert!(rig.expired());
}

#[test]
fn after_delay_counts_from_the_delay() {
    let mut rig = Rig::new();
    let timer = rig.timer(TimerKind::AfterDelay, 10);
    rig.spend(100);
    rig.receive(&[PING]);
    assert!(rig.milliseconds() == 110 && rig.end_timer(timer));

    let timer = rig.timer(TimerKind::AfterDelay, 0);
    rig.receive(&[PING]);
    assert!(rig.status(rig.main) == Status::TIMEOUT && rig.end_timer(timer));
}

#[test]
fn after_delay_ceases_once_the_process_goes_on() {
    let mut rig = Rig::new();
    let ([delayed, served], main) = (rig.workers(), rig.main);
    rig.send(PING, served, 0, 0);
    for worker in [delayed, served] {
        rig.on(worker).timer(TimerKind::AfterDelay, 10);
        rig.receive(&[PING]);
    }
    rig.on(main).send(PING, delayed, 0, 0);
    for worker in [delayed, served] {
        rig.on(worker).receive(&[PONG]);
    }
    rig.spend(100);
    assert!(rig.waits(delayed) && rig.waits(served));
}

#[test]
fn an_outer_supervision_cancels_a_delay_timer_of_the_same_deadline() {
    let mut rig = Rig::new();
    let (outer, inner) = (rig.after(10), rig.timer(TimerKind::AfterDelay, 10));
    rig.wait();
    assert!(!rig.end_timer(inner) && rig.end_timer(outer));
}

#[test]
fn at_expires_at_its_time_or_at_once_if_that_is_past() {
    let mut rig = Rig::new();
    for time in [START + 250, START, chill_abi::MIN_TIME] {
        let timer = rig.timer(TimerKind::At, time);
        rig.wait();
        assert!(rig.end_timer(timer));
        assert_eq!(rig.kernel.now(), START + 250);
    }
}

#[test]
fn a_cycle_does_not_drift_and_catches_up_after_an_overrun() {
    let mut rig = Rig::new();
    rig.world.oversleep.set(3000);
    let timer = rig.timer(TimerKind::Cycle, 100);
    let beginnings = [10, 30, 250, 0, 0].map(|work| {
        rig.spend(work);
        rig.wait();
        assert!(rig.end_timer(timer));
        // SAFETY: the timer is leaked, and has just interrupted.
        unsafe { rig.kernel.timer_repeat(timer) };
        rig.milliseconds()
    });
    assert_eq!(beginnings, [103, 203, 453, 453, 503]);
}

#[test]
fn a_cycle_of_no_duration_causes_timerfail() {
    // SAFETY: a timer that fails to start is not kept.
    let status =
        unsafe { Rig::new().kernel.timer_start(&mut Timer::default(), TimerKind::Cycle, 0) };
    assert_eq!(status, Status::TIMERFAIL);
}

#[test]
fn the_longest_duration_does_not_wrap() {
    let mut rig = Rig::new();
    rig.advance(5);
    rig.after(MAX_DURATION);
    rig.advance(1 << 50);
    assert!(!rig.expired());
}

#[test]
fn timers_expire_by_deadline_and_then_by_age_whichever_are_cancelled() {
    let mut rig = Rig::new();
    let mut expected = Vec::new();
    for index in 0..600 {
        let (worker, duration) = (rig.start(URGENT), 1 + index * 7919 % 97 * 1009);
        let timer = rig.after(duration as i64);
        rig.receive(&[PING]);
        expected.push((duration, worker, timer));
    }
    rig.compute();
    for (_, worker, timer) in expected.extract_if(.., |entry| entry.1.0 % 3 == 0) {
        rig.send(PING, worker, 0, 0);
        assert!(!rig.end_timer(timer));
        rig.end();
    }
    rig.end();
    expected.sort_by_key(|&(duration, ..)| duration);
    for (duration, worker, timer) in expected {
        assert_eq!((rig.milliseconds(), rig.running()), (duration, worker));
        assert!(rig.end_timer(timer));
        rig.end();
    }
    assert_eq!(rig.kernel.exit_status, Some(0));
}

#[test]
fn an_answer_due_before_a_timeout_wins_even_when_the_platform_oversleeps_both() {
    let mut rig = Rig::new();
    let (main, _) = (rig.main, rig.start(WORKER));
    rig.world.oversleep.set(1_000_000);
    rig.after(20);
    let answer = rig.receive(&[PING]);
    rig.after(10);
    rig.wait();
    rig.send(PING, main, 0, 1);
    assert_eq!(answer.value(), Some(1));
}

#[test]
fn ping_pong_starves_no_timer_and_seldom_reads_the_clock() {
    let mut rig = Rig::new();
    let [sleeper, partner] = rig.workers();
    rig.on(sleeper).after(10);
    rig.wait();
    rig.compute();
    rig.advance(10);
    let readings = rig.world.clock_readings.get();
    for _ in 0..SLICE / SERVICE_COST / 2 {
        let other = if rig.running() == partner { rig.main } else { partner };
        let timer = rig.after(1000);
        rig.end_timer(timer);
        rig.send(PING, other, 0, 0);
        rig.receive(&[PING]);
    }
    assert_eq!(rig.status(sleeper), Status::TIMEOUT);
    assert_eq!(rig.world.clock_readings.get(), readings + 1);
}

#[test]
fn time_spent_reading_the_console_counts() {
    let mut rig = Rig::new();
    rig.start(WORKER);
    rig.after(500);
    rig.kernel.read_console(&mut [0]);
    assert!(rig.expired());
}

#[test]
fn a_supervision_that_is_set_aside_interrupts_only_afterwards() {
    let mut rig = Rig::new();
    let outer = rig.after(10);
    let suspended = rig.kernel.timers_suspend();
    let inner = rig.after(30);
    rig.wait();
    assert_eq!((rig.end_timer(inner), rig.milliseconds()), (true, 30));
    assert!(!rig.expired());
    // SAFETY: it comes from `timers_suspend`, and the later timer has ended.
    unsafe { rig.kernel.timers_resume(suspended) };
    assert!(rig.expired() && rig.end_timer(outer));
}

#[test]
fn an_interrupt_that_is_unwinding_survives_being_set_aside() {
    let mut rig = Rig::new();
    let outer = rig.after(10);
    rig.wait();
    let suspended = rig.kernel.timers_suspend();
    let inner = rig.after(5);
    rig.wait();
    assert!(rig.end_timer(inner));
    // SAFETY: it comes from `timers_suspend`, and the later timer has ended.
    unsafe { rig.kernel.timers_resume(suspended) };
    assert!(rig.end_timer(outer));
}
