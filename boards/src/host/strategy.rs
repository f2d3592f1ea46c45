//! The choices of one schedule, which follow from its seed alone.

use std::collections::{BTreeMap, BTreeSet};

/// Ranks that are drawn lie below this, and those that are given for fairness above it.
const DRAWN_RANKS: i64 = 1 << 62;
/// After so many decisions, ever more switch points are passed over, so that a long run stays fast.
const DENSE_STEPS: u64 = 1 << 14;

pub(super) struct Strategy {
    random: Random,
    /// Picks the first ranks and the targets, without regard to when they are asked for.
    salt: u64,
    kind: Kind,
    steps: u64,
    /// The processes whose rank is not the drawn one any more.
    ranks: BTreeMap<u64, i64>,
    rank_changes: i64,
}

enum Kind {
    /// At one point in so many, any process that can run is as likely as any other.
    Uniform { one_in: u64 },
    /// Probabilistic concurrency testing: the process of the highest rank runs, and the one that
    /// takes any of these steps drops below all others.
    Pct { changes: BTreeSet<u64> },
    /// As PCT, but processes drop at a few places in the code. That finds a narrow window however
    /// many steps come before it. The odds fall with this power of the visits to the place.
    Targeted { places_one_in: u64, decay: u32, visits: BTreeMap<u64, u64> },
}

impl Strategy {
    pub fn new(seed: u64) -> Self {
        let mut random = Random(mix(seed));
        let kind = match seed % 4 {
            2 => Kind::Uniform { one_in: 1 << random.below(5) },
            0 => Kind::Targeted {
                places_one_in: 2 << random.below(4),
                decay: random.below(4) as u32,
                visits: BTreeMap::new(),
            },
            _ => {
                // The length of the run is guessed, since a replay has nothing but the seed.
                let length = 4 << random.below(10);
                Kind::Pct { changes: (0..random.below(4)).map(|_| random.below(length)).collect() }
            }
        };
        let salt = random.below(u64::MAX);
        Self { random, salt, kind, steps: 0, ranks: BTreeMap::new(), rank_changes: 0 }
    }

    pub fn below(&mut self, count: u64) -> u64 {
        self.random.below(count)
    }

    /// See [`chill_rt::Director::schedule`].
    pub fn schedule(&mut self, processes: &[u64], point: Option<u64>) -> usize {
        let gives_way = point.is_none_or(|point| self.gives_way(point));
        if let Kind::Uniform { .. } = self.kind {
            return if gives_way { self.below(processes.len() as u64) as usize } else { 0 };
        }
        if gives_way && point.is_some() {
            self.rank_changes += 1;
            self.ranks.insert(processes[0], -self.rank_changes);
        }
        (0..processes.len()).max_by_key(|&index| self.rank(processes[index])).unwrap_or(0)
    }

    pub fn favour(&mut self, process: u64) {
        self.rank_changes += 1;
        self.ranks.insert(process, DRAWN_RANKS + self.rank_changes);
    }

    pub fn points_to_skip(&mut self) -> u32 {
        match self.steps / DENSE_STEPS {
            0 => 0,
            stretches => self.below(stretches.min(1 << 12).pow(2) + 1) as u32,
        }
    }

    fn gives_way(&mut self, point: u64) -> bool {
        self.steps += 1;
        match &mut self.kind {
            Kind::Uniform { one_in } => self.random.below(*one_in) == 0,
            Kind::Pct { changes } => changes.contains(&(self.steps - 1)),
            Kind::Targeted { places_one_in, decay, visits } => {
                if !mix(!self.salt ^ point).is_multiple_of(*places_one_in) {
                    return false;
                }
                let visits = visits.entry(point).and_modify(|count| *count += 1).or_insert(1);
                self.random.below(visits.saturating_pow(*decay).saturating_add(1)) == 0
            }
        }
    }

    fn rank(&self, process: u64) -> i64 {
        let drawn = || (mix(self.salt ^ process) % DRAWN_RANKS as u64) as i64;
        self.ranks.get(&process).copied().unwrap_or_else(drawn)
    }
}

/// SplitMix64. It is written here so that no update of a dependency changes what a seed means.
struct Random(u64);

impl Random {
    fn below(&mut self, count: u64) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        ((u128::from(mix(self.0)) * u128::from(count)) >> 64) as u64
    }
}

fn mix(word: u64) -> u64 {
    let word = (word ^ word >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    let word = (word ^ word >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
    word ^ word >> 31
}
