//! Sets of discrete values, for case labels and constant powersets.

/// Inclusive ranges that are sorted, and neither overlap nor touch.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct RangeSet(Vec<(i128, i128)>);

impl RangeSet {
    /// Empty if `high` is below `low`.
    pub fn range(low: i128, high: i128) -> Self {
        Self::from_iter([(low, high)])
    }

    pub fn ranges(&self) -> &[(i128, i128)] {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn count(&self) -> i128 {
        self.0.iter().map(|(low, high)| high - low + 1).sum()
    }

    pub fn first(&self) -> Option<i128> {
        self.0.first().map(|range| range.0)
    }

    pub fn last(&self) -> Option<i128> {
        self.0.last().map(|range| range.1)
    }

    pub fn contains(&self, value: i128) -> bool {
        let after = self.0.partition_point(|range| range.1 < value);
        self.0.get(after).is_some_and(|range| range.0 <= value)
    }

    pub fn union(&self, other: &Self) -> Self {
        self.0.iter().chain(&other.0).copied().collect()
    }

    pub fn intersection(&self, other: &Self) -> Self {
        self.difference(&self.difference(other))
    }

    pub fn difference(&self, other: &Self) -> Self {
        let mut rest = Vec::new();
        for &(mut low, high) in &self.0 {
            let first = other.0.partition_point(|range| range.1 < low);
            for hole in other.0[first..].iter().take_while(|hole| hole.0 <= high) {
                if low < hole.0 {
                    rest.push((low, hole.0 - 1));
                }
                low = hole.1 + 1;
            }
            if low <= high {
                rest.push((low, high));
            }
        }
        Self(rest)
    }

    pub fn is_subset(&self, other: &Self) -> bool {
        self.difference(other).is_empty()
    }
}

impl FromIterator<(i128, i128)> for RangeSet {
    fn from_iter<I: IntoIterator<Item = (i128, i128)>>(ranges: I) -> Self {
        let mut ranges: Vec<_> = ranges.into_iter().filter(|(low, high)| low <= high).collect();
        ranges.sort_unstable();
        ranges.dedup_by(|next, kept| {
            let joins = next.0 <= kept.1 + 1;
            if joins {
                kept.1 = kept.1.max(next.1);
            }
            joins
        });
        Self(ranges)
    }
}

#[cfg(test)]
mod tests {
    use super::RangeSet;

    fn from_bits(bits: u32) -> RangeSet {
        (0..6).filter(|bit| bits >> bit & 1 == 1).map(|bit| (bit, bit)).collect()
    }

    #[test]
    fn operations_agree_with_bit_masks() {
        for a in 0..64 {
            assert_eq!(from_bits(a).count(), i128::from(a.count_ones()));
            assert_eq!(from_bits(a).contains(3), a & 8 != 0);
            for b in 0..64 {
                let (left, right) = (from_bits(a), from_bits(b));
                assert_eq!(left.union(&right), from_bits(a | b));
                assert_eq!(left.intersection(&right), from_bits(a & b));
                assert_eq!(left.difference(&right), from_bits(a & !b));
                assert_eq!(left.is_subset(&right), a & !b == 0);
            }
        }
    }
}
