//! The settings of one run of the block search. Runs differ in them, which is what makes a restart worth its time.

use std::array;
use std::collections::BTreeMap;

use rand::RngExt;

use super::block::Joining;
use super::footing::Footing;
use super::weights::Weights;
use crate::solve::boxes::cuboid::{Cuboid, Length, Point, volume};
use crate::solve::boxes::model::ItemType;
use crate::solve::boxes::rules::RULE_COUNT;
use crate::solve::boxes::task::Task;
use crate::solve::meter::Random;

/// From Araya, Guerrero and Núñez: more blocks, or looser ones, slow each choice more than they improve it.
const MAX_BLOCKS: usize = 10_000;
const MIN_JOIN_FILL: f64 = 0.98;
/// Keeps a box that weighs nothing from losing all priority. It is a share of the mean weight per volume.
const LEAST_DENSITY: f64 = 0.1;

/// The logarithm of the most that a weight is varied by: a little where it is tuned, and much where it depends on the job.
const SPREAD: f64 = 0.25;
const WIDE_SPREAD: f64 = 2.0;
/// Too short a zone lets early pieces block whole lanes, and too long a one leaves gaps.
const LEAST_ZONE_STRETCH: f64 = 0.85;
const MOST_ZONE_STRETCH: f64 = 1.1;
/// A block of layers ranks high whatever its gaps, which smaller boxes might have filled. So some runs go without.
const LAYER_CHANCE: f64 = 0.5;

#[derive(Clone, Copy, Debug)]
pub struct Scoring<const N: usize> {
    pub footing: Footing,
    pub weights: Weights,
    /// Each block's rank is moved by up to this power of two, by chance, from this seed.
    pub noise: (f32, u64),
    /// Whether the load grows from both walls of an axis, or from the near one alone.
    pub is_two_sided: [bool; N],
    /// Spaces are filled in order of their distance from a corner, with the axes weighted so.
    pub axis_weights: [f64; N],
    /// A block's priority is its value, times its value per room and capacity used to this power.
    pub efficiency_weight: f64,
    /// How much each rule is heeded in what should go in first.
    pub earliness_weights: [f32; RULE_COUNT],
    /// What is left empty at the near and at the far wall of each axis, where the load cannot slide there afterwards.
    pub insets: [Point<N>; 2],
    /// Where pieces must stay within reach, those that go in before are taken to need this many times their volume.
    pub zone_stretch: f64,
    pub uses_layers: bool,
}

impl<const N: usize> Scoring<N> {
    pub fn plain(task: &Task<N>, footing: Footing) -> Self {
        let needs = &task.model.rules.needs;
        let is_two_sided = |axis: usize| match footing {
            _ if task.open_axis == Some(axis)
                || task.container_type.ground.as_ref().is_some_and(|it| it.is_overhung(axis)) =>
            {
                false
            }
            Footing::Floating => true,
            _ => axis < N - 1 && !(axis == 0 && needs.toward_door),
        };
        let weights = Weights::of(task, footing);
        let axis_weight = |axis: usize| match axis {
            _ if axis == N - 1 => weights.height_distance,
            0 => weights.depth_distance,
            _ => 1.0,
        };
        Self {
            footing,
            weights,
            noise: (0.0, 0),
            is_two_sided: array::from_fn(is_two_sided),
            axis_weights: array::from_fn(|axis| axis_weight(axis).into()),
            efficiency_weight: if task.is_selective { 1.0 } else { 0.0 },
            earliness_weights: [weights.earliness; RULE_COUNT],
            insets: [[0; N]; 2],
            zone_stretch: 1.0,
            uses_layers: true,
        }
    }

    /// The same, with each weight moved a little.
    pub fn varied(mut self, task: &Task<N>, random: &mut Random) -> Self {
        let mut factor = |spread: f64| random.random_range(-spread..=spread).exp();
        let Weights { contact, waste, waste_above, piece_count, gap, .. } = &mut self.weights;
        for weight in [contact, waste, waste_above, piece_count, gap] {
            *weight *= factor(SPREAD) as f32;
        }
        self.axis_weights.iter_mut().for_each(|weight| *weight *= factor(SPREAD));
        let heed = factor(WIDE_SPREAD / 3.0) as f32;
        self.earliness_weights.iter_mut().for_each(|weight| *weight *= heed);
        self.efficiency_weight *= factor(WIDE_SPREAD);

        // A load that grows from one wall leaves slack, in which it can slide to where the rules want it.
        for axis in (0..N - 1).filter(|&axis| task.model.rules.needs.whole_load[axis]) {
            self.is_two_sided[axis] &= random.random_bool(0.5);
        }
        // The two orientations of one upright box can do no better than its layers.
        if task.model.layers.gains() > 0 && task.model.orientations.len() > 2 {
            self.uses_layers = random.random_bool(LAYER_CHANCE);
        }
        let fullness = task.volume() / volume(&task.room);
        if task.model.rules.needs.reach.is_some() {
            let most = if random.random_bool(0.1) { 0.0 } else { fullness.recip().max(MOST_ZONE_STRETCH) };
            self.zone_stretch = most.min(random.random_range(LEAST_ZONE_STRETCH..=most.max(1.0)));
        }
        let Some(ground) = task.container_type.ground.as_ref().filter(|_| task.region.is_none()) else { return self };
        for axis in 0..N - 1 {
            let share = random.random_range(-1.0..1.25f64).clamp(0.0, 1.0);
            let round = |length: f64| task.model.round_down((share * length) as Length);
            if ground.is_overhung(axis) {
                self.insets
                    .iter_mut()
                    .for_each(|inset| inset[axis] = (share * ground.floor.low[axis].max(0) as f64) as Length / 2 * 2);
            } else if task.model.rules.needs.whole_load[axis] && ground.fixes(axis) {
                self.insets[0][axis] = round((1.0 - fullness).max(0.0) * task.room[axis] as f64 / 2.0);
            }
        }
        self
    }

    /// The part of the task's room that this run fills.
    pub(super) fn region(&self, task: &Task<N>) -> Cuboid<N> {
        let [low, far] = self.insets;
        task.region().intersection(&Cuboid { low, high: array::from_fn(|axis| task.room[axis] - far[axis]) })
    }

    /// By loading rank: how near to the door a piece must end, to stay within reach once the higher ranks are all in.
    pub(super) fn least_ends(&self, task: &Task<N>) -> BTreeMap<u32, Length> {
        let (model, mut volumes) = (task.model, BTreeMap::<u32, f64>::new());
        let Some(reach) = model.rules.needs.reach.filter(|_| task.region.is_none()) else { return BTreeMap::new() };
        for (item_type, &count) in model.item_types.iter().zip(task.counts) {
            let rank = model.rules.loading_rank(model.item_of(item_type.orientations.start));
            *volumes.entry(rank).or_default() += item_type.volume * f64::from(count);
        }
        let (length_per_volume, mut before) = (self.zone_stretch * task.room[0] as f64 / volume(&task.room), 0.0);
        let least_end = |(rank, own): (u32, f64)| {
            let end = (before * length_per_volume).min(task.room[0] as f64) as Length;
            before += own;
            (rank, end - reach)
        };
        volumes.into_iter().rev().map(least_end).collect()
    }

    pub fn joining(task: &Task<N>, footing: Footing) -> Joining {
        Joining {
            limit: MAX_BLOCKS,
            min_fill: MIN_JOIN_FILL,
            is_supported: footing == Footing::Platform || task.model.rules.needs.least_support > 0.0,
        }
    }

    pub(super) fn noise_on(&self, block: u32) -> f32 {
        // Fibonacci hashing.
        let (amount, seed) = self.noise;
        let mixed = (u64::from(block) + 1).wrapping_mul(seed | 1);
        let bits = (mixed ^ mixed >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 40;
        amount * bits as f32 / (1 << 24) as f32
    }

    /// For each item type, how much one piece adds to a block's rank.
    pub(super) fn priorities(&self, task: &Task<N>) -> Vec<f64> {
        let (item_types, room) = (&task.model.item_types, volume(&task.room));

        let density = if task.model.rules.needs.strength { task.density() } else { 0.0 };
        let priority = |(item_type, &value, &count): (&ItemType, &f64, &u32)| {
            if count == 0 {
                return 0.0;
            }
            let used = (item_type.volume / room).max(task.capacity().share_of(&item_type.demands));
            let efficiency = if self.efficiency_weight == 0.0 {
                1.0
            } else {
                (value / task.values[0] / used).powf(self.efficiency_weight)
            };
            let heaviness = if density > 0.0 {
                (LEAST_DENSITY + item_type.weight / item_type.volume / density).powf(self.weights.density.into())
            } else {
                1.0
            };
            let earliness = item_type.earliness.iter().zip(&self.earliness_weights).map(|(it, weight)| it * weight);
            value * efficiency * heaviness * self.awkwardness(task, item_type) * f64::from(earliness.sum::<f32>()).exp()
        };
        itertools::izip!(item_types, task.values, task.counts).map(priority).collect()
    }

    /// A factor for how hard a piece is to place, by its shape and the ways that it may lie.
    fn awkwardness(&self, task: &Task<N>, item_type: &ItemType) -> f64 {
        let slot = task.model.orientations[item_type.orientations.start].slot;
        let logarithms = task.model.real_axes().map(|axis| (slot[axis] as f32).ln());
        let (sum, longest) = logarithms.fold((0.0, 0.0f32), |(sum, longest), side| (sum + side, longest.max(side)));
        let length = longest - sum / task.model.problem.dimensions() as f32;
        let freedom = (item_type.orientations.len() as f32).ln();
        f64::from(self.weights.length * length - self.weights.freedom * freedom).exp()
    }
}
