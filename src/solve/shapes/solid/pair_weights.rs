//! How many times each overlap counts in guided local search. A piece's overlap with the walls is a pair with itself.

use itertools::Itertools;

/// What a step multiplies a pair's weight by, each at the least vigour and at the most: if its overlap is slight, if it
/// is the deepest of all, and if the pair has come apart. A short memory lets pieces fall back into the same jams.
const SLIGHT_GROWTH: [f64; 2] = [1.0, 1.2];
const DEEPEST_GROWTH: [f64; 2] = [1.2, 1.9];
const DECAY: [f64; 2] = [0.95, 0.99];
const MAX_WEIGHT: f64 = 1e6;

/// The energy of the violations between two pieces.
#[derive(Clone, Copy)]
pub(super) struct Overlap {
    pub pieces: [usize; 2],
    pub energy: f64,
}

pub(super) struct PairWeights {
    /// For each piece, the others with which it has more than the usual weight.
    raised: Vec<Vec<(usize, f64)>>,
    usual: f64,
}

impl PairWeights {
    pub const EVEN: Self = Self { raised: Vec::new(), usual: 1.0 };

    #[inline(always)]
    pub fn between(&self, one: usize, other: usize) -> f64 {
        let raised = self.raised.get(one).and_then(|row| row.iter().find(|entry| entry.0 == other));
        raised.map_or(self.usual, |entry| entry.1)
    }

    /// Raises the weights of the pairs that overlap, and lets all others decay. `vigour` is between 0 and 1.
    pub fn update(&mut self, count: usize, overlaps: &[Overlap], vigour: f64) {
        let [slight, steepest, decay] =
            [SLIGHT_GROWTH, DEEPEST_GROWTH, DECAY].map(|[least, most]| least + vigour * (most - least));
        self.raised.resize(count, Vec::new());
        let deepest = overlaps.iter().map(|overlap| overlap.energy).fold(0.0, f64::max);
        let grown = |&Overlap { pieces: [one, other], energy }: &Overlap| {
            let growth = slight + (steepest - slight) * (energy / deepest).sqrt();
            (one, other, (growth * self.between(one, other)).min(MAX_WEIGHT))
        };
        let grown = overlaps.iter().map(grown).collect_vec();
        for row in &mut self.raised {
            row.iter_mut().for_each(|entry| entry.1 *= decay);
            row.retain(|entry| entry.1 > 1.0);
        }
        for (one, other, weight) in grown {
            for (row, column) in [(one, other), (other, one)] {
                self.raised[row].retain(|entry| entry.0 != column);
                self.raised[row].push((column, weight));
            }
        }
    }

    /// To a power below 1, and with the least as far below 1 as the greatest is above it, which a descent needs.
    pub fn softened(&self, power: f64) -> Self {
        let middle = self.raised.iter().flatten().map(|entry| entry.1).fold(1.0, f64::max).sqrt();
        let soften = |weight: f64| (weight / middle).powf(power);
        let raised = self.raised.iter().map(|row| row.iter().map(|&(other, it)| (other, soften(it))).collect());
        Self { raised: raised.collect(), usual: soften(1.0) }
    }

    pub fn raised_count(&self) -> usize {
        self.raised.iter().map(Vec::len).sum()
    }
}
