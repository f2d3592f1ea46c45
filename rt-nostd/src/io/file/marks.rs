//! Where some records of differing sizes start, so that finding one need not scan all the file.

const COUNT: usize = 64;

/// A record's number, counted from some origin, and its offset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Mark {
    pub number: u64,
    pub offset: u64,
}

/// Evenly spaced marks, which thin out as the file grows, and the latest that was passed.
pub(super) struct Marks {
    /// Entry `i` is the offset of record `(i + 1) << spacing`.
    offsets: [u64; COUNT],
    known: usize,
    spacing: u32,
    latest: Option<Mark>,
}

impl Marks {
    pub const NONE: Self = Self { offsets: [0; COUNT], known: 0, spacing: 0, latest: None };

    /// The nearest mark that is not after record `number`.
    pub fn before(&self, number: u64) -> Option<Mark> {
        let count = self.known.min((number >> self.spacing) as usize);
        let spaced = self.offsets.get(count.wrapping_sub(1));
        let spaced = spaced.map(|&offset| Mark { number: (count as u64) << self.spacing, offset });
        let latest = self.latest.filter(|latest| latest.number <= number);
        spaced.into_iter().chain(latest).max_by_key(|mark| mark.number)
    }

    pub fn pass(&mut self, mark: Mark) {
        self.latest = Some(mark);
        if self.known == COUNT {
            (0..COUNT / 2).for_each(|at| self.offsets[at] = self.offsets[2 * at + 1]);
            (self.known, self.spacing) = (COUNT / 2, self.spacing + 1);
        }
        if mark.number == (self.known as u64 + 1) << self.spacing {
            self.offsets[self.known % COUNT] = mark.offset;
            self.known += 1;
        }
    }

    /// Record `number` has grown by `growth` bytes, or shrunk if that is negative.
    pub fn shift_after(&mut self, number: u64, growth: i64) {
        let later = self.offsets.iter_mut().skip((number >> self.spacing) as usize);
        let latest = self.latest.as_mut().filter(|latest| latest.number > number);
        for offset in later.chain(latest.map(|latest| &mut latest.offset)) {
            *offset = offset.wrapping_add_signed(growth);
        }
    }
}
