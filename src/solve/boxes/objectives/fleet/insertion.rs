//! Empties a pool piece by piece, for containers that hold only a few. A piece goes in wherever the others can slide
//! aside, or where those that cannot weigh less than it does and go to the pool. A piece that finds no place gains weight.

use std::sync::Arc;

use rand::RngExt;

use super::aim::{Aim, Pursuit};
use super::cargo::Cargo;
use super::open_load::OpenLoad;
use super::plan::{self, Plan};
use crate::problem::Method;
use crate::solve::boxes::engines::sliding::{self, Place, Scratch};
use crate::solve::boxes::model::Model;
use crate::solve::boxes::work;
use crate::solve::meter::{Meter, Random};

/// Its share of the work for different boxes that cannot turn, in one container type, where it far outdoes the rest.
const MOST_SHARE: f64 = 8.0;
/// It is slow to find a better mix of containers.
const MIXED_SHARE: f64 = 2.0;
/// With more pieces in the mean load, the block search builds better ones.
const MAX_MEAN_PIECES: usize = 16;
/// Limits that keep a step short in a job of any size.
const MAX_POOL: u32 = 100;
const MAX_TRIED_LOADS: usize = 100;
const MAX_OPEN_LOADS: f64 = 400.0;

/// A piece first weighs its bulk to this power, so that the pool is left with small pieces.
const WEIGHT_POWER: f64 = 1.5;
/// A piece that finds no place gains about this share of its bulk, and of the least rise, in mean bulks.
const RISE: f64 = 0.08;
const LEAST_RISE: f64 = 0.25;
/// The share of its gains that a weight loses, in half as many steps as there are item types.
const DECAY: f64 = 0.02;
/// What a piece ejects must be lighter than it by a random share of up to this. More stalls the search.
const NOISE: f64 = 0.06;
/// A piece without a place is forced into so many loads, where it may eject so many times its weight.
const FORCED_TRIES: usize = 3;
const FORCED_LIMIT: f64 = 1.5;
/// The pool is then offered to that load so many times.
const REFILLS: usize = 3;
/// The loads that are shaken in each step.
const SHAKES: usize = 3;
/// A smaller share of a weight is rounding, as when a piece takes the place of its like.
const LEAST_GAIN: f64 = 1e-6;

pub struct Insertion<const N: usize> {
    loads: Vec<OpenLoad<N>>,
    /// The loads that it leaves as they are, and the pieces that stay out.
    rest: Plan<N>,
    /// The item type of each piece that has no place.
    pool: Vec<usize>,
    /// Per item type: its bulk over the mean, its weight at first, and its weight now.
    bulks: Vec<f64>,
    first_weights: Vec<f64>,
    weights: Vec<f64>,
    /// A load on which a move is tried out.
    trial: OpenLoad<N>,
    steps: usize,
    scratch: Scratch<N>,
}

/// Its share of the work. Sliding would take boxes off their support, so it is only for slots that may float.
pub fn share<const N: usize>(model: &Model<N>, plan: &Plan<N>) -> f64 {
    let (needs, problem) = (&model.rules.needs, model.problem);
    let may_slide = !(model.needs_resting() || needs.judge_whole_load() || needs.admission);
    let suits = problem.search.method == Method::Auto && problem.dimensions() <= 3 && plan.left.is_empty();
    let has_small_loads = plan.loads.len() > 1 && model.piece_count() <= MAX_MEAN_PIECES * plan.loads.len();
    if !(may_slide && suits && has_small_loads) {
        return 0.0;
    }
    // The block search gains more than this does from boxes that turn, and the cover from boxes that repeat.
    let item_types = model.item_types.len() as f64;
    let [fixedness, variety] = [model.orientations.len(), model.piece_count()].map(|count| item_types / count as f64);
    fixedness.powi(3) * variety * if model.container_types.len() == 1 { MOST_SHARE } else { MIXED_SHARE }
}

impl<const N: usize> Pursuit<N> for Insertion<N> {
    fn begin(cargo: &Cargo<N>, aim: Aim<N>, meter: &mut Meter) -> Option<Self> {
        let model = cargo.model;
        if aim.trial.left.values().sum::<u32>() > MAX_POOL {
            return None;
        }
        let pool = aim.trial.left.iter().flat_map(|(&item_type, &count)| (0..count).map(move |_| item_type)).collect();
        let mean = plan::worth_of(&plan::everything(model), &cargo.bulks) / model.piece_count() as f64;
        let bulks: Vec<f64> = cargo.bulks.iter().map(|bulk| bulk / mean).collect();
        let weights: Vec<f64> = bulks.iter().map(|bulk| bulk.powf(WEIGHT_POWER)).collect();
        let chance = (MAX_OPEN_LOADS / aim.trial.loads.len() as f64).min(1.0);
        let (opened, closed): (Vec<_>, Vec<_>) = aim.trial.loads.into_iter().partition(|load| {
            load.pieces.len() < sliding::MAX_PIECES && (load.pieces.is_empty() || meter.random.random_bool(chance))
        });
        let mut scratch = Scratch::default();
        meter.spend(work::insertion::ITEM_TYPE * weights.len() + work::insertion::CLOSED_LOAD * closed.len());
        let loads: Vec<_> =
            opened.iter().map(|load| OpenLoad::new(model, load, &weights, &mut meter.random, &mut scratch)).collect();
        Some(Self {
            trial: loads.first()?.clone(),
            loads,
            rest: Plan { loads: closed, left: aim.set_aside },
            pool,
            bulks,
            first_weights: weights.clone(),
            weights,
            steps: 0,
            scratch,
        })
    }

    fn advance(&mut self, cargo: &Cargo<N>, work: u64, meter: &mut Meter) -> Option<Plan<N>> {
        let end = meter.spent() + work;
        while !self.pool.is_empty() && meter.spent() < end && meter.spend(std::mem::take(&mut self.scratch.work)) {
            self.step(cargo.model, &mut meter.random);
        }
        self.pool.is_empty().then(|| {
            let loads = self.loads.iter().map(OpenLoad::packing).filter(|load| !load.pieces.is_empty());
            Plan { loads: self.rest.loads.iter().cloned().chain(loads.map(Arc::new)).collect(), ..self.rest.clone() }
        })
    }
}

impl<const N: usize> Insertion<N> {
    fn step(&mut self, model: &Model<N>, random: &mut Random) {
        let item_type = self.pool.swap_remove(random.random_range(0..self.pool.len()));
        let (count, first) = (self.loads.len(), random.random_range(0..self.loads.len()));
        let weight = self.weights[item_type];
        let is_placed = (first..count).chain(0..first).take(MAX_TRIED_LOADS).any(|load| {
            let limit = weight / (1.0 + NOISE * random.random::<f64>());
            self.try_in(model, load, item_type, limit, random)
        }) || (0..FORCED_TRIES)
            .any(|_| self.try_in(model, random.random_range(0..count), item_type, weight * FORCED_LIMIT, random));
        if !is_placed {
            self.pool.push(item_type);
            self.weights[item_type] += RISE * (self.bulks[item_type] + LEAST_RISE) * random.random_range(0.0..2.0);
        }
        for _ in 0..SHAKES {
            self.loads[random.random_range(0..count)].sliding.shake(random, &mut self.scratch);
        }
        self.steps += 1;
        if self.steps.is_multiple_of(self.weights.len().div_ceil(2)) {
            let pairs = self.weights.iter_mut().zip(&self.first_weights);
            pairs.for_each(|(weight, first)| *weight += (first - *weight) * DECAY);
            let weight_of = |orientation: usize| self.weights[model.orientations[orientation].item_type];
            self.loads.iter_mut().for_each(|load| load.sliding.reweigh(weight_of));
        }
        self.scratch.work += work::insertion::STEP;
    }

    /// Puts a piece into a load at a place that ejects less than `limit`. If that is more than the piece weighs, others
    /// from the pool must follow it and make up for the loss.
    fn try_in(&mut self, model: &Model<N>, load: usize, item_type: usize, limit: f64, random: &mut Random) -> bool {
        let Some(found) = self.loads[load].lightest_place(model, item_type, limit, &mut self.scratch) else {
            return false;
        };
        self.trial.copy_from(&self.loads[load]);
        let mut pool = self.pool.clone();
        let mut gain = self.insert(model, found, &mut pool, random);
        for _ in 0..if gain > 0.0 { 0 } else { REFILLS } {
            let (mut waiting, gain_before) = (std::mem::take(&mut pool), gain);
            waiting.sort_unstable_by(|&a, &b| self.weights[b].total_cmp(&self.weights[a]));
            for other in waiting {
                match self.trial.lightest_place(
                    model,
                    other,
                    self.weights[other] * (1.0 - LEAST_GAIN),
                    &mut self.scratch,
                ) {
                    Some(found) => gain += self.insert(model, found, &mut pool, random),
                    None => pool.push(other),
                }
            }
            if gain == gain_before {
                break;
            }
        }
        let is_gain = gain > LEAST_GAIN * self.weights[item_type];
        if is_gain {
            self.pool = pool;
            std::mem::swap(&mut self.loads[load], &mut self.trial);
        }
        is_gain
    }

    /// Changes the trial load, and gives the weight that it gains.
    fn insert(
        &mut self,
        model: &Model<N>,
        (orientation, place): (usize, Place<N>),
        pool: &mut Vec<usize>,
        random: &mut Random,
    ) -> f64 {
        let sliding = &mut self.trial.sliding;
        let ejected = sliding.pieces().enumerate().filter(|(index, _)| place.ejected >> index & 1 == 1);
        pool.extend(ejected.map(|(_, piece)| model.orientations[piece.orientation].item_type));
        let own = &model.orientations[orientation];
        let weight = self.weights[own.item_type];
        sliding.insert((orientation, own.slot, weight), &place, random, &mut self.scratch);
        weight - place.weight
    }
}
