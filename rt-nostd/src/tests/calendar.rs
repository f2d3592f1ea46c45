//! 9.4.2 and 9.4.3.

use chill_abi::{MAX_TIME, MIN_TIME, Status};

use super::rig::*;

fn abstime(rig: &mut Rig, components: &[i64]) -> Result<i64, Status> {
    let mut time = 0;
    // SAFETY: both pointers come from references.
    match unsafe { rig.kernel.abstime(components.as_ptr(), components.len() as u64, &mut time) } {
        Status::OK => Ok(time),
        failure => Err(failure),
    }
}

fn inttime(time: i64) -> [i64; 6] {
    let mut components = [0; 6];
    // SAFETY: there is room for six.
    unsafe { crate::routines::inttime(time, components.as_mut_ptr()) };
    components
}

#[test]
fn known_dates_have_their_times() {
    let mut rig = Rig::new();
    for (components, time) in [
        ([1, 1, 1, 0, 0, 0], MIN_TIME),
        ([1969, 12, 31, 23, 59, 59], -1000),
        ([2000, 2, 29, 0, 0, 0], 951_782_400_000),
        ([2038, 1, 19, 3, 14, 7], i64::from(i32::MAX) * 1000),
        ([9999, 12, 31, 23, 59, 59], MAX_TIME - 999),
    ] {
        assert_eq!(abstime(&mut rig, &components), Ok(time));
        assert_eq!(inttime(time + 999), components);
    }
}

#[test]
fn times_all_through_the_range_survive_a_round_trip() {
    let mut rig = Rig::new();
    for time in (MIN_TIME..=MAX_TIME).step_by(8_380_807_000) {
        assert_eq!(abstime(&mut rig, &inttime(time)), Ok(time));
    }
}

#[test]
fn omitted_components_mean_the_next_match() {
    let mut rig = Rig::new();
    rig.advance(30_500);
    assert_eq!(inttime(rig.kernel.now()), [2024, 1, 31, 12, 0, 30]);
    for (components, expected) in [
        (&[31][..], [2024, 1, 31, 12, 0, 31]),
        (&[30], [2024, 1, 31, 12, 1, 30]),
        (&[0, 0], [2024, 1, 31, 13, 0, 0]),
        (&[11, 0, 0], [2024, 2, 1, 11, 0, 0]),
        (&[31, 13, 0, 0], [2024, 1, 31, 13, 0, 0]),
        (&[31, 11, 0, 0], [2024, 3, 31, 11, 0, 0]),
        (&[1, 30, 0, 0, 0], [2025, 1, 30, 0, 0, 0]),
    ] {
        assert_eq!(abstime(&mut rig, components).map(inttime), Ok(expected));
    }
    rig.advance(30 * 86_400_000);
    assert_eq!(abstime(&mut rig, &[2, 29, 0, 0, 0]).map(inttime), Ok([2028, 2, 29, 0, 0, 0]));
}

#[test]
fn a_time_that_does_not_exist_causes_rangefail() {
    let mut rig = Rig::new();
    for components in [
        &[60][..],
        &[-1, 0],
        &[24, 0, 0],
        &[32, 0, 0, 0],
        &[2, 30, 0, 0, 0],
        &[13, 1, 0, 0, 0],
        &[1900, 2, 29, 0, 0, 0],
        &[0, 1, 1, 0, 0, 0],
        &[10_000, 1, 1, 0, 0, 0],
        &[i64::MAX; 6],
    ] {
        assert_eq!(abstime(&mut rig, components), Err(Status::RANGEFAIL), "{components:?}");
    }
}
