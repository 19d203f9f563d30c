//! How much of a gap along one axis is likely to stay empty.
//!
//! With many item types nearly every length is some sum of sides. But the box that would fill a gap seldom suits the
//! other two axes as well, and may be used up. So each side is taken to be at hand only by chance, and a gap that many
//! sums fill wastes less than one that few do.

use crate::solve::boxes::cuboid::{Length, common_factor};

/// The table's resolution holds for so many of the longest sides, and the table ends at that many times its length.
const RESOLVED_SIDES: Length = 4;
/// The table ends sooner where every longer gap wastes less than this share of a step.
const NEGLIGIBLE: f32 = 0.1;

pub struct Waste {
    /// The table's unit of length.
    pub step: Length,
    /// By the gap, and like it in steps.
    expected: Vec<f32>,
    /// How many products the table took.
    pub terms: usize,
}

impl Waste {
    /// For gaps up to `room`, at a resolution of about `steps`. Of all `sides`, `at_hand` are there on average.
    pub fn new(sides: &[Length], at_hand: f32, room: Length, steps: Length) -> Self {
        let factor = sides.iter().fold(0, |factor, &side| common_factor(side, factor)).max(1);
        let longest = sides.iter().copied().max().unwrap_or(0);
        let step = factor * (room.min(RESOLVED_SIDES * longest) / factor / steps + 1);
        let chances = chances(sides, at_hand, step);
        let shortest = chances.first().map_or(0, |&(side, _)| side);

        // For each gap, the chance that some row fills it exactly.
        let (mut exact, mut expected) = (vec![1.0], vec![0.0]);
        let (mut terms, mut last_wasteful) = (0, 0);
        for gap in 1..=(room / step).min(RESOLVED_SIDES * steps) as usize {
            if gap > last_wasteful + shortest.max(1) {
                break;
            }
            let fitting = &chances[..chances.partition_point(|&(side, _)| side <= gap)];
            let miss: f32 = fitting.iter().map(|&(side, chance)| 1.0 - chance * exact[gap - side]).product();
            exact.push(1.0 - miss);
            expected.push(miss * (1.0 + expected[gap - 1]));
            last_wasteful = if expected[gap] > NEGLIGIBLE { gap } else { last_wasteful };
            terms += fitting.len() + 1;
        }
        Self { step, expected, terms }
    }

    /// In steps, as the gap is.
    #[inline]
    pub fn of(&self, gap: u32) -> f32 {
        self.expected.get(gap as usize).copied().unwrap_or(0.0)
    }
}

/// Each length in steps that some side has, rising, with the chance that a box of it is at hand.
fn chances(sides: &[Length], at_hand: f32, step: Length) -> Vec<(usize, f32)> {
    let mut counts = Vec::new();
    for steps in sides.iter().map(|side| (side / step).max(1) as usize) {
        counts.resize(counts.len().max(steps + 1), 0u32);
        counts[steps] += 1;
    }
    let chance = |count: u32| (count as f32 * at_hand / sides.len() as f32).min(1.0);
    counts.into_iter().enumerate().filter(|&(_, count)| count > 0).map(|(side, count)| (side, chance(count))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn few_sides_waste_what_no_sum_of_them_fills() {
        let waste = Waste::new(&[30, 50], 10.0, 1000, 512);
        assert_eq!(waste.step, 10);
        assert_eq!([0, 2, 3, 4, 7, 8, 99].map(|gap| waste.of(gap)), [0.0, 2.0, 0.0, 1.0, 1.0, 0.0, 0.0]);
    }

    #[test]
    fn a_gap_that_few_of_many_sides_fill_wastes_more() {
        let sides: Vec<Length> = (30..130).collect();
        let waste = Waste::new(&sides, 10.0, 600, 1024);
        assert!(waste.of(32) > 2.0 * waste.of(60) && waste.of(60) > 2.0 * waste.of(120));
    }
}
