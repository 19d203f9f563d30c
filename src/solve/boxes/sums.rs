//! The lengths that slots in a row can add up to. Nothing is lost by shrinking a side to the largest of them.

use itertools::Itertools;
use smallvec::SmallVec;

use super::cuboid::{Length, Point, common_factor, fits};
use super::model::Model;

/// An exact table has at most this many entries. Past it, only the common factor is used.
const MAX_EXACT_STEPS: Length = 1 << 14;
/// With more pieces, each length is taken to be in endless supply, which is quicker and hardly differs.
const MAX_COUNTED_PIECES: u32 = 200;

pub struct Sums {
    step: Length,
    /// For each number of steps, the largest sum that is no longer. Empty if every multiple of the step counts.
    largest: Vec<u32>,
}

/// The lengths that one item type can have along an axis, and how many pieces it has.
type Choices = (SmallVec<[Length; 3]>, u32);

impl Sums {
    /// Never misses a sum up to the room's side.
    pub fn exact<const N: usize>(model: &Model<N>, counts: &[u32], room: &Point<N>, axis: usize) -> Self {
        let choices = choices(model, counts, room, axis);
        let step = step_of(&choices);
        if room[axis] / step > MAX_EXACT_STEPS {
            Self { step, largest: Vec::new() }
        } else {
            Self::tabulate(&choices, step, room[axis])
        }
    }

    /// The largest sum that is at most `length`.
    pub fn at_most(&self, length: Length) -> Length {
        let steps = length / self.step;
        self.largest.get(steps as usize).map_or(steps, |&largest| largest.into()) * self.step
    }

    /// The least sum that is at least `length`.
    pub fn at_least(&self, length: Length) -> Length {
        let steps = (length + self.step - 1) / self.step;
        let place = self.largest.partition_point(|&largest| Length::from(largest) < steps);
        steps.max(place as Length) * self.step
    }

    fn tabulate(choices: &[Choices], step: Length, limit: Length) -> Self {
        let mut is_sum = vec![false; (limit / step) as usize + 1];
        is_sum[0] = true;
        let in_steps = |length: &Length| (length / step) as usize;
        if choices.iter().map(|(_, count)| count).sum::<u32>() <= MAX_COUNTED_PIECES {
            let mut before = is_sum.clone();
            for lengths in choices.iter().flat_map(|(lengths, count)| std::iter::repeat_n(lengths, *count as usize)) {
                before.copy_from_slice(&is_sum);
                for length in lengths.iter().map(in_steps) {
                    is_sum.iter_mut().skip(length).zip(&before).for_each(|(sum, shorter)| *sum |= shorter);
                }
            }
        } else {
            let mut is_length = vec![false; is_sum.len() + 1];
            choices.iter().flat_map(|(lengths, _)| lengths).for_each(|length| is_length[in_steps(length)] = true);
            for length in (1..is_sum.len()).filter(|&length| is_length[length]) {
                if !is_sum[length] {
                    (length..is_sum.len()).for_each(|sum| is_sum[sum] |= is_sum[sum - length]);
                }
            }
        }
        let largest = is_sum.iter().zip(0..).scan(0, |largest, (&is_sum, steps)| {
            *largest = if is_sum { steps } else { *largest };
            Some(*largest)
        });
        Self { step, largest: largest.collect() }
    }
}

/// The room with each side shrunk to the largest sum that fits it.
pub fn shrunk<const N: usize>(model: &Model<N>, counts: &[u32], room: &Point<N>) -> Point<N> {
    std::array::from_fn(|axis| Sums::exact(model, counts, room, axis).at_most(room[axis]))
}

fn choices<const N: usize>(model: &Model<N>, counts: &[u32], room: &Point<N>, axis: usize) -> Vec<Choices> {
    let lengths = |item_type: usize| {
        let fitting = model.orientations_of(item_type).iter().filter(|orientation| fits(&orientation.slot, room));
        let mut lengths: SmallVec<[Length; 3]> = SmallVec::new();
        for length in fitting.map(|orientation| orientation.slot[axis]) {
            if !lengths.contains(&length) {
                lengths.push(length);
            }
        }
        (lengths, counts[item_type])
    };
    counts.iter().positions(|&count| count > 0).map(lengths).collect()
}

fn step_of(choices: &[Choices]) -> Length {
    choices.iter().flat_map(|(lengths, _)| lengths).fold(0, |step, &length| common_factor(length, step)).max(1)
}
