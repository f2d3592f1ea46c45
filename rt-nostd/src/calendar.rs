//! The Gregorian calendar, in UTC and without leap seconds (9.4.2, 9.4.3).

use core::slice;

use chill_abi::{MAX_TIME, MIN_TIME, Status};

use crate::kernel::Kernel;

const SECOND: i64 = 1000;
const MINUTE: i64 = 60 * SECOND;
const HOUR: i64 = 60 * MINUTE;
const DAY: i64 = 24 * HOUR;
const LAST_YEAR: i64 = 9999;
/// The longest gap between two leap days.
const LEAP_GAP: i64 = 8;

impl Kernel<'_> {
    /// # Safety
    ///
    /// `components` must point at `count` integers, and `time` must be writable.
    pub unsafe fn abstime(&mut self, components: *const i64, count: u64, time: *mut i64) -> Status {
        // SAFETY: the caller vouches for the components.
        let components = unsafe { slice::from_raw_parts(components, count as usize) };
        let Some(found) = next_matching(components, self.now()) else { return Status::RANGEFAIL };
        // SAFETY: the caller vouches for the result.
        unsafe { time.write(found) };
        Status::OK
    }
}

/// # Safety
///
/// `components` must have room for six integers.
pub(crate) unsafe fn inttime(time: i64, components: *mut i64) {
    // SAFETY: the caller vouches for the room.
    unsafe { components.cast::<[i64; 6]>().write(split(time)) };
}

/// The time that the components denote. If some are left out, the first such time from `now` on.
fn next_matching(components: &[i64], now: i64) -> Option<i64> {
    let recurring = |period: i64, offset: i64| now + (offset - now).rem_euclid(period);
    let [this_year, this_month, ..] = split(now);
    let time = match *components {
        [s] => recurring(MINUTE, time_of_day(0, 0, s)?),
        [m, s] => recurring(HOUR, time_of_day(0, m, s)?),
        [h, m, s] => recurring(DAY, time_of_day(h, m, s)?),
        [day, h, m, s] => {
            let months = (this_month - 1..).take(12);
            let dates = months.filter_map(|n| midnight(this_year + n / 12, n % 12 + 1, day));
            first_from(now, dates, time_of_day(h, m, s)?)?
        }
        [month, day, h, m, s] => {
            let years = this_year..this_year + LEAP_GAP + 1;
            let dates = years.filter_map(|year| midnight(year, month, day));
            first_from(now, dates, time_of_day(h, m, s)?)?
        }
        [year, month, day, h, m, s] => midnight(year, month, day)? + time_of_day(h, m, s)?,
        _ => return None,
    };
    (time <= MAX_TIME).then_some(time)
}

fn first_from(now: i64, dates: impl Iterator<Item = i64>, time_of_day: i64) -> Option<i64> {
    dates.map(|date| date + time_of_day).find(|&time| time >= now)
}

fn time_of_day(hour: i64, minute: i64, second: i64) -> Option<i64> {
    let valid = (0..24).contains(&hour) && (0..60).contains(&minute) && (0..60).contains(&second);
    valid.then(|| hour * HOUR + minute * MINUTE + second * SECOND)
}

/// The start of a day, if there is such a day.
fn midnight(year: i64, month: i64, day: i64) -> Option<i64> {
    let valid = (1..=LAST_YEAR).contains(&year)
        && (1..=12).contains(&month)
        && (1..=days_in_month(year, month)).contains(&day);
    valid.then(|| {
        let earlier_months: i64 = (1..month).map(|earlier| days_in_month(year, earlier)).sum();
        MIN_TIME + (days_before_year(year) + earlier_months + day - 1) * DAY
    })
}

/// Year, month, day, hour, minute and second.
fn split(time: i64) -> [i64; 6] {
    let elapsed = time.clamp(MIN_TIME, MAX_TIME) - MIN_TIME;
    let (mut days, rest) = (elapsed / DAY, elapsed % DAY);
    let mut year = days / 366 + 1;
    while days_before_year(year + 1) <= days {
        year += 1;
    }
    days -= days_before_year(year);
    let mut month = 1;
    while days >= days_in_month(year, month) {
        days -= days_in_month(year, month);
        month += 1;
    }
    [year, month, days + 1, rest / HOUR, rest % HOUR / MINUTE, rest % MINUTE / SECOND]
}

fn days_before_year(year: i64) -> i64 {
    let past = year - 1;
    365 * past + past / 4 - past / 100 + past / 400
}

fn days_in_month(year: i64, month: i64) -> i64 {
    match month {
        2 => 28 + days_before_year(year + 1) - days_before_year(year) - 365,
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}
