//! How the style that suits one job differs from the plain one. Under loading rules, jobs differ too much in which
//! boxes should go first, and in which way the load should grow, for one style to serve them all.
//!
//! It is learned by the cross-entropy method: try leanings around the present one, and move to those that did best.

use std::array;

use rand::RngExt;

use super::style::Style;
use crate::problem::MAX_DIMENSIONS;
use crate::solve::meter::Random;

/// The eight that [`Leaning::apply`] names, and the weight of each axis.
const TASTES: usize = 8 + MAX_DIMENSIONS;
/// How far a trial moves each taste, and how far any may stray from the plain style.
const REACH: f64 = 1.3;
const MAX_LEAN: f64 = 4.0;
/// How many of the best trials are learned from.
const ELITE: usize = 2;
/// Each lesson pulls the tastes back a little, so that those which do not matter do not drift.
const MEMORY: f64 = 0.98;

/// Zero is the plain style. A step of 1 in any taste changes a load about as much as in any other.
#[derive(Clone, Copy, Debug, Default)]
pub struct Leaning([f64; TASTES]);

impl Leaning {
    /// Another one near this.
    pub fn trial(&self, random: &mut Random) -> Self {
        Self(self.0.map(|lean| (lean + random.random_range(-REACH..=REACH)).clamp(-MAX_LEAN, MAX_LEAN)))
    }

    /// Learns from trials in one room, each with the value that it loaded.
    pub fn learn(&mut self, mut trials: Vec<(Self, f64)>) {
        trials.sort_by(|(_, one), (_, other)| other.total_cmp(one));
        if let Some(elite) = trials.get(..ELITE) {
            let mean = |taste: usize| elite.iter().map(|(trial, _)| trial.0[taste]).sum::<f64>() / ELITE as f64;
            self.0 = array::from_fn(|taste| MEMORY * mean(taste));
        }
    }

    pub fn apply<const N: usize>(&self, mut style: Style<N>) -> Style<N> {
        let [contact, loss, count, bearing, footprint, heft, thrift, stop, axes @ ..] = self.0;
        let mild_factor = |lean: f64| (lean / 2.0).exp();
        style.contact_weight *= mild_factor(contact) as f32;
        style.loss_weight *= mild_factor(loss) as f32;
        style.count_weight *= mild_factor(count) as f32;
        style.bearing_weight *= mild_factor(bearing) as f32;
        style.footprint_weight += footprint as f32 / 2.0;
        style.heft_weight += heft / 4.0;
        style.thrift *= thrift.exp();
        style.stop_factor = style.stop_factor.powf(mild_factor(stop));
        style.axis_weights.iter_mut().zip(axes).for_each(|(weight, lean)| *weight *= lean.exp());
        style
    }
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;

    use super::*;

    #[test]
    fn lessons_approach_the_leaning_that_loads_most() {
        let (mut leaning, mut random) = (Leaning::default(), Random::seed_from_u64(0));
        let miss = |leaning: &Leaning| (leaning.0[0] - 3.0).abs() + (leaning.0[4] + 2.0).abs();
        for _ in 0..20 {
            let trials = (0..8).map(|_| leaning.trial(&mut random)).map(|trial| (trial, -miss(&trial)));
            leaning.learn(trials.collect());
        }
        assert!(miss(&leaning) < 1.0, "{leaning:?}");
    }
}
