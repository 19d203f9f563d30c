//! A given number of equal discs in a fixed rectangle, by monotonic basin hopping. Drums stand in such patterns.

use rand::RngExt;

use super::lbfgs::{Goal, Lbfgs};
use super::threads::Threads;
use super::work;
use crate::solve::meter::{Meter, Random};

/// Discs are relaxed as if they were this much wider than 1, so that a descent ends in a valid pattern.
const MARGIN: f64 = 2e-4;
const MAX_ITERATIONS: usize = 400;
/// A descent has converged once it gains less than this share of the energy to beat.
const CONVERGED: f64 = 1e-3;
/// After so many hops without a gain for each disc, it begins anew.
const PATIENCE_PER_DISC: usize = 2;
/// A disc that is moved goes to the roomiest of so many places.
const SAMPLED_PLACES: usize = 60;

pub(in crate::solve) struct DiscSearch {
    /// The centres lie between 0 and these. Lengths are in diameters.
    spans: [f64; 2],
    /// Two for each disc.
    coordinates: Vec<f64>,
    energy: f64,
    failures: usize,
    descent: Lbfgs,
}

impl DiscSearch {
    pub fn new(spans: [f64; 2], count: usize) -> Self {
        let (coordinates, descent) = (vec![0.0; 2 * count], Lbfgs::new(Threads::ALONE));
        Self { spans, coordinates, energy: f64::INFINITY, failures: usize::MAX, descent }
    }

    /// No more discs fit, by Oler's inequality.
    pub fn most([length, width]: [f64; 2]) -> usize {
        (2.0 / 3f64.sqrt() * length * width + length + width + 1.0) as usize
    }

    pub fn count(&self) -> usize {
        self.coordinates.len() / 2
    }

    /// Hops for about `work`. Gives the centres once no two discs overlap.
    pub fn advance(&mut self, work: u64, meter: &mut Meter) -> Option<Vec<[f64; 2]>> {
        let (end, spans, count) = (meter.spent() + work, self.spans, self.count());
        while meter.spent() < end {
            if self.failures > PATIENCE_PER_DISC * count {
                (self.energy, self.failures) = (f64::INFINITY, 0);
            }
            let mut trial = self.perturbed(&mut meter.random);
            let tolerance = if self.energy.is_finite() { CONVERGED * self.energy } else { MARGIN * MARGIN };
            let goal = Goal { iterations: MAX_ITERATIONS, tolerance, ceiling: self.energy };
            let energy = self.descent.minimize(&mut trial, goal, |at, gradient| {
                meter.spend(count * (work::discs::DISC + count / 2)).then(|| overlap_energy(spans, at, gradient))
            })?;
            // No one overlap is then deep enough to use up the margin, even after a disc is pushed inside the walls.
            if energy < (MARGIN / 4.0).powi(2) {
                return Some(trial.chunks(2).map(|at| [0, 1].map(|axis| at[axis].clamp(0.0, spans[axis]))).collect());
            }
            self.failures = if energy < self.energy * (1.0 - 10.0 * CONVERGED) { 0 } else { self.failures + 1 };
            if energy < self.energy {
                (self.coordinates, self.energy) = (trial, energy);
            }
        }
        None
    }

    /// All discs shaken, or one moved into a gap. Without a pattern to go on from, all are strewn at random.
    fn perturbed(&self, random: &mut Random) -> Vec<f64> {
        let mut anywhere = || self.spans.map(|span| span * random.random::<f64>());
        if self.energy.is_infinite() {
            return (0..self.count()).flat_map(|_| anywhere()).collect();
        }
        let mut trial = self.coordinates.clone();
        let room = |place: &[f64; 2]| {
            trial.chunks(2).map(|at| (at[0] - place[0]).powi(2) + (at[1] - place[1]).powi(2)).fold(f64::MAX, f64::min)
        };
        let gap = (0..SAMPLED_PLACES).map(|_| anywhere()).max_by_key(|place| room(place).to_bits());
        match gap.filter(|_| random.random_bool(0.4)) {
            Some(gap) => trial[2 * random.random_range(0..self.count())..][..2].copy_from_slice(&gap),
            None => {
                let reach = random.random_range(0.1..0.6);
                trial.iter_mut().for_each(|at| *at += random.random_range(-reach..reach));
            }
        }
        trial
    }
}

/// The sum of the squares of all overlaps.
fn overlap_energy(spans: [f64; 2], at: &[f64], gradient: &mut [f64]) -> f64 {
    let (mut energy, diameter) = (0.0, 1.0 + MARGIN);
    for (index, (&own, slope)) in at.iter().zip(&mut *gradient).enumerate() {
        let outside = own - own.clamp(0.0, spans[index % 2]);
        (energy, *slope) = (energy + outside * outside, 2.0 * outside);
    }
    let centres = at.as_chunks::<2>().0;
    for (one, [x, y]) in centres.iter().enumerate() {
        for (other, [other_x, other_y]) in centres[..one].iter().enumerate() {
            let apart = [x - other_x, y - other_y];
            let square = apart[0] * apart[0] + apart[1] * apart[1];
            if square < diameter * diameter {
                let distance = square.sqrt().max(f64::EPSILON);
                energy += (diameter - distance).powi(2);
                for axis in 0..2 {
                    let push = 2.0 * (diameter - distance) * apart[axis] / distance;
                    gradient[2 * one + axis] -= push;
                    gradient[2 * other + axis] += push;
                }
            }
        }
    }
    energy
}
