//! How the scoring that suits one job differs from the plain one. Under loading rules, jobs differ too much in which
//! boxes should go first, and in which way the load should grow, for one set of weights to serve them all.
//!
//! It is learned by the cross-entropy method: try offsets around the present one, and move to those that did best.

use std::array;

use rand::RngExt;

use super::scoring::Scoring;
use crate::problem::MAX_DIMENSIONS;
use crate::solve::boxes::rules::RULE_COUNT;
use crate::solve::meter::Random;

/// The seven that [`Tuning::apply`] names, and the weight of each axis and of each rule.
const WEIGHTS: usize = 7 + MAX_DIMENSIONS + RULE_COUNT;
/// How far a trial moves each weight, and how far any may stray from the plain scoring.
const REACH: f64 = 1.3;
const MAX_OFFSET: f64 = 4.0;
/// How many of the best trials are learned from.
const ELITE: usize = 2;
/// Each generation pulls the weights back a little, so that those which do not matter do not drift.
const MEMORY: f64 = 0.98;

/// Zero is the plain scoring. A step of 1 in any weight changes a load about as much as in any other.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tuning([f64; WEIGHTS]);

impl Tuning {
    /// Another one near this.
    pub fn trial(&self, random: &mut Random) -> Self {
        Self(self.0.map(|offset| (offset + random.random_range(-REACH..=REACH)).clamp(-MAX_OFFSET, MAX_OFFSET)))
    }

    /// Learns from trials in one room, each with the value that it loaded.
    pub fn learn(&mut self, mut trials: Vec<(Self, f64)>) {
        trials.sort_by(|(_, one), (_, other)| other.total_cmp(one));
        if let Some(elite) = trials.get(..ELITE) {
            let mean = |index: usize| elite.iter().map(|(trial, _)| trial.0[index]).sum::<f64>() / ELITE as f64;
            self.0 = array::from_fn(|index| MEMORY * mean(index));
        }
    }

    pub fn apply<const N: usize>(&self, mut scoring: Scoring<N>) -> Scoring<N> {
        let [contact, waste, count, bearing, footprint, density, efficiency, others @ ..] = self.0;
        let (axes, rules) = others.split_at(MAX_DIMENSIONS);
        let (weights, mild_factor) = (&mut scoring.weights, |offset: f64| (offset / 2.0).exp() as f32);
        weights.contact *= mild_factor(contact);
        weights.waste *= mild_factor(waste);
        weights.waste_above *= mild_factor(waste);
        weights.piece_count *= mild_factor(count);
        weights.bearing *= mild_factor(bearing);
        weights.footprint += footprint as f32 / 2.0;
        weights.density += density as f32 / 4.0;
        scoring.efficiency_weight *= efficiency.exp();
        scoring.earliness_weights.iter_mut().zip(rules).for_each(|(weight, &offset)| *weight *= mild_factor(offset));
        scoring.axis_weights.iter_mut().zip(axes).for_each(|(weight, offset)| *weight *= offset.exp());
        scoring
    }
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;

    use super::*;

    #[test]
    fn tuning_approaches_the_offsets_that_load_most() {
        let (mut tuning, mut random) = (Tuning::default(), Random::seed_from_u64(0));
        let miss = |tuning: &Tuning| (tuning.0[0] - 3.0).abs() + (tuning.0[4] + 2.0).abs();
        for _ in 0..20 {
            let trials = (0..8).map(|_| tuning.trial(&mut random)).map(|trial| (trial, -miss(&trial)));
            tuning.learn(trials.collect());
        }
        assert!(miss(&tuning) < 1.0, "{tuning:?}");
    }
}
