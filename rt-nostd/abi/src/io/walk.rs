//! The order in which the steps of a format are taken (Z.200 7.5.3).

use super::clause::{Clause, Step, StoredClause};

/// How deeply parenthesized clauses may nest.
pub const MAX_NESTING: usize = 32;

/// A well-formed sequence of clauses: a parsed format or its stored form.
pub trait Clauses {
    /// The clause at `position`, and the position of the next. The first is at 0.
    fn at(&self, position: usize) -> Option<(Clause, usize)>;
}

impl Clauses for &[StoredClause] {
    #[inline]
    fn at(&self, position: usize) -> Option<(Clause, usize)> {
        Some((self.get(position)?.clause(), position + 1))
    }
}

/// Whoever takes the steps of a format.
pub trait Stepper {
    type Error;

    /// Takes a step that is not a parenthesis; `position` is that of its clause.
    fn step(&mut self, step: Step, position: usize) -> Result<(), Self::Error>;

    /// A value that changes whenever a step leaves the stepper in another state. A round of a
    /// repetition that does not change it is the last, since further rounds would do the same.
    fn progress(&self) -> u64;
}

/// Takes the steps of `clauses` in order, carrying out repetitions.
pub fn walk<S: Stepper>(clauses: &impl Clauses, stepper: &mut S) -> Result<(), S::Error> {
    walk_group(clauses, 0, stepper).map(drop)
}

/// Walks once from `position` to the end of its group; returns the position after that.
fn walk_group<S: Stepper>(
    clauses: &impl Clauses,
    mut position: usize,
    stepper: &mut S,
) -> Result<usize, S::Error> {
    while let Some((Clause { repeat, step }, next)) = clauses.at(position) {
        let mut after = match step {
            Step::Close => return Ok(next),
            Step::Open if repeat == 0 => skip_group(clauses, next),
            _ => next,
        };
        for _ in 0..repeat {
            let before = stepper.progress();
            match step {
                Step::Open => after = walk_group(clauses, next, stepper)?,
                _ => stepper.step(step, position)?,
            }
            if stepper.progress() == before {
                break;
            }
        }
        position = after;
    }
    Ok(position)
}

fn skip_group(clauses: &impl Clauses, mut position: usize) -> usize {
    let mut depth = 1;
    while depth > 0
        && let Some((clause, next)) = clauses.at(position)
    {
        depth += usize::from(matches!(clause.step, Step::Open));
        depth -= usize::from(matches!(clause.step, Step::Close));
        position = next;
    }
    position
}
