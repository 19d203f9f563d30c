//! Guided local search, after Voudouris and Tsang, and Gardeyn, Vanden Berghe and Wauters's "An open-source heuristic to
//! reboot 2D nesting research".
//!
//! The domain is held a little too small. Each overlap that a descent cannot remove gains weight, until one of its
//! pieces is better off somewhere else and jumps there. The domain shrinks whenever only slight overlaps are left, or
//! under the strict standard, none. Unlike pressure, this frees pieces that are wedged through each other, and it
//! threads frames and fills bores.

use itertools::Itertools;
use rand::seq::SliceRandom;

use super::arrangement::Arrangement;
use super::insertion::Insertion;
use super::model::Model;
use super::pair_weights::{Overlap, PairWeights};
use super::sites::{Place, sites_to_try};
use super::solids::Solids;
use crate::solve::meter::Meter;
use crate::solve::shapes::basin_hopping::{BasinHopping, Setting};
use crate::solve::shapes::domain::Domain;
use crate::solve::shapes::finish::{offer, release};
use crate::solve::shapes::lbfgs::Goal;
use crate::solve::shapes::work;

/// An overlap that is this deep, for pieces as plump as balls, is slight.
const SLIGHT_DEPTH: f64 = 0.05;
/// Going on past slight overlaps leads to denser states, and hops remove those overlaps afterwards.
pub(super) const LENIENT: Standard =
    Standard { tolerated: 1.0, padding: 0.0, extra_room: 0.0, apart: 1.0, negligible: 0.3 };
/// Slight overlaps add up along a row of pieces. Between fixed walls such a row cannot spread, and the state is lost.
pub(super) const CAREFUL: Standard = Standard { tolerated: 0.5, ..LENIENT };
/// What comes apart by this standard is valid. The padding breaks up any row that just fits from wall to wall.
const STRICT: Standard = Standard { tolerated: 1.0, padding: 0.6, extra_room: 0.01, apart: 0.2, negligible: 0.2 };
/// Of the descent in each step, which feels the weights to this power.
const ITERATIONS: usize = 6;
const DESCENT_WEIGHT_POWER: f64 = 0.7;
/// Once all overlaps add up to the first so many slight ones, a longer descent tries to remove them, once in a few
/// steps. It is abandoned if it will not get under the second so many tolerated ones.
const NEARLY_APART: f64 = 100.0;
const PARTED: f64 = 4.0;
const PARTING_ITERATIONS: usize = 100;
const STEPS_PER_TRY: usize = 5;
/// A piece looks for a site when its strain is this share of what its last site would have cost. It forgets that slowly.
const EAGERNESS: f64 = 0.3;
const PRICE_DECAY: f64 = 0.99;
/// Too many jumps into new overlaps never let the pieces settle, and too few leave them jammed. So the vigour is steered
/// to make this many for each piece and step, at the search's start and at its end.
const JUMP_RATES: [f64; 2] = [0.02, 0.004];
const FIRST_VIGOUR: f64 = 0.3;
const VIGOUR_GAIN: f64 = 0.005;
/// Such a jump costs more than so many slight overlaps.
const COSTLY: f64 = 20.0;
/// The share of its volume that the domain loses after a success: the least, and that after one step.
const SHRINKING: [f64; 2] = [0.005, 0.05];
/// The steps without a success after which the domain is changed, and the share of a deep cut.
const PATIENCE: usize = 200;
const DEEP_CUT: f64 = 0.03;
/// What is left of a cut after such a change.
const RETREAT: f64 = 0.5;
/// A domain whose proportions are free takes them from so many iterations under pressure.
const RESHAPING_ITERATIONS: usize = 20;
/// Until the first success, the domain grows by this factor in each step.
const FIRST_GROWTH: f64 = 1.004;

/// When pieces count as apart.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Standard {
    /// The depth that makes no piece jump, as a share of a slight one. The other depths are shares of it.
    tolerated: f64,
    /// The depth that pieces keep between them.
    padding: f64,
    /// The share of its volume that the domain is given for the test.
    extra_room: f64,
    /// The deepest overlap that passes, and the deepest that gains no weight.
    apart: f64,
    negligible: f64,
}

pub(super) struct GuidedSearch {
    /// Its domain has no freedom.
    state: Arrangement,
    freedom: [Option<usize>; 3],
    weights: PairWeights,
    /// For each piece, what the last site that it found would have cost.
    prices: Vec<f64>,
    slight_energy: f64,
    standard: Standard,
    /// From 0 to 1: how fast weights grow, and how dear a site may be beside the strain that a piece leaves.
    vigour: f64,
    /// The smallest state in which the pieces came apart.
    best: Option<Arrangement>,
    has_new_best: bool,
    steps_since_success: usize,
    next_try: usize,
}

impl GuidedSearch {
    pub fn new(solids: &Solids, mut state: Arrangement, standard: Standard) -> Self {
        Self {
            freedom: std::mem::take(&mut state.domain.freedom),
            weights: PairWeights::EVEN,
            prices: vec![0.0; state.poses.len()],
            slight_energy: (SLIGHT_DEPTH * solids.energy.model.plumpness()).powi(2),
            vigour: FIRST_VIGOUR,
            best: None,
            has_new_best: false,
            steps_since_success: 0,
            next_try: 0,
            standard,
            state,
        }
    }

    /// Jumps may land anywhere, so they would not leave each piece its exit.
    pub fn suits(model: &Model) -> bool {
        model.is_awkward && !model.problem.rules.separable
    }

    /// The logarithm of the best state's value.
    pub fn promise(&self) -> f64 {
        self.best.as_ref().map_or(f64::INFINITY, |best| best.domain.value().ln())
    }

    /// Whether there is a best state that has not been offered.
    pub fn has_new_best(&self) -> bool {
        self.has_new_best
    }

    pub fn is_strict(&self) -> bool {
        self.standard == STRICT
    }

    /// Its domain is free again.
    pub fn best(&self) -> Arrangement {
        let best = self.best.as_ref().unwrap_or(&self.state);
        Arrangement { domain: Domain { freedom: self.freedom, ..best.domain }, ..best.clone() }
    }

    /// Holds the domain so that the pieces, once apart, are just within this value.
    pub fn aim_at(&mut self, value: f64) {
        let domain = &self.state.domain;
        self.resize(domain.volume() * value / domain.value() / (1.0 + 2.0 * STRICT.extra_room));
    }

    /// Offers the best state as a layout, and says whether that was a gain. If it cannot be made valid and `must_hold`,
    /// the search drops it and becomes strict.
    pub fn offer_best(&mut self, solids: &mut Solids, must_hold: bool, meter: &mut Meter) -> Option<bool> {
        let mut best = self.best();
        self.has_new_best = false;
        let relaxed = solids.relax(&mut best, Setting::UNPRESSED, Goal::iterations(0), meter)?;
        let layout = release(solids, best, relaxed, meter)?;
        if layout.is_none() && must_hold && !self.is_strict() {
            (self.standard, self.best) = (STRICT, None);
        }
        Some(layout.is_some_and(|layout| offer(layout, meter)))
    }

    /// Says whether the pieces have come apart. `progress` goes from 0 to 1 in the course of the search.
    pub fn step(&mut self, solids: &mut Solids, progress: f64, meter: &mut Meter) -> Option<bool> {
        self.steps_since_success += 1;
        meter.spend(work::guided::PIECE * solids.count() + work::guided::WEIGHT * self.weights.raised_count());
        let (mut softened, goal) = (self.weights.softened(DESCENT_WEIGHT_POWER), Goal::iterations(ITERATIONS));
        let setting = self.setting();
        solids.weighted(&mut softened, |solids| solids.relax(&mut self.state, setting, goal, meter))?;
        let mut overlaps = solids.energy.overlaps();
        if let Some(apart) = self.come_apart(solids, &overlaps, meter)? {
            (self.best, self.has_new_best) = (Some(apart), true);
            return Some(true);
        }
        overlaps.retain(|overlap| overlap.energy > self.standard.negligible.powi(2) * self.tolerated_energy());
        self.weights.update(solids.count(), &overlaps, self.vigour);
        let mut weights = std::mem::replace(&mut self.weights, PairWeights::EVEN);
        let costly = solids.weighted(&mut weights, |solids| self.let_pieces_jump(solids, &overlaps, meter))?;
        self.weights = weights;
        let wanted = JUMP_RATES[0] * (JUMP_RATES[1] / JUMP_RATES[0]).powf(progress) * solids.count() as f64;
        self.vigour = (self.vigour + VIGOUR_GAIN * (1.0 - costly as f64 / wanted)).clamp(0.0, 1.0);
        Some(false)
    }

    fn tolerated_energy(&self) -> f64 {
        self.standard.tolerated.powi(2) * self.slight_energy
    }

    fn setting(&self) -> Setting {
        Setting { pressure: 0.0, padding: self.standard.padding * self.tolerated_energy().sqrt() }
    }

    /// The state after a longer descent, if the overlaps were slight and that has met the standard.
    fn come_apart(
        &mut self,
        solids: &mut Solids,
        overlaps: &[Overlap],
        meter: &mut Meter,
    ) -> Option<Option<Arrangement>> {
        let energy: f64 = overlaps.iter().map(|overlap| overlap.energy).sum();
        let are_tolerated = overlaps.iter().all(|overlap| overlap.energy < self.tolerated_energy());
        let is_near = are_tolerated || energy < NEARLY_APART * self.slight_energy;
        if !is_near || self.steps_since_success < self.next_try {
            return Some(None);
        }
        self.next_try = self.steps_since_success + STEPS_PER_TRY;
        let mut roomy = self.state.clone();
        resize(&mut roomy, self.freedom, (1.0 + self.standard.extra_room) * self.state.domain.volume());
        let [apart, negligible] =
            [self.standard.apart, self.standard.negligible].map(|it| it * it * self.tolerated_energy());
        let goal = Goal {
            ceiling: PARTED * self.tolerated_energy(),
            tolerance: negligible / 10.0,
            iterations: PARTING_ITERATIONS,
        };
        solids.relax(&mut roomy, self.setting(), goal, meter)?;
        Some(solids.energy.overlaps().iter().all(|overlap| overlap.energy < apart).then_some(roomy))
    }

    /// The sooner the success came, the further.
    pub fn shrink(&mut self, solids: &mut Solids, pressure: f64, meter: &mut Meter) -> Option<()> {
        let share = (SHRINKING[1] / (self.steps_since_success as f64).sqrt()).max(SHRINKING[0]);
        let volume = (1.0 - share) * self.state.domain.volume();
        if !self.freedom.iter().flatten().all_equal() {
            self.state.domain.freedom = self.freedom;
            let setting = Setting { pressure, padding: 0.0 };
            solids.relax(&mut self.state, setting, Goal::iterations(RESHAPING_ITERATIONS), meter)?;
        }
        self.resize(volume);
        (self.steps_since_success, self.next_try) = (0, 0);
        Some(())
    }

    /// Gives back some of what it has not won. Where little is left, it tries a deep cut instead, since only that
    /// breaks a chain of pieces that just fail to fit from wall to wall.
    pub fn retreat_if_stuck(&mut self) {
        let volume = self.state.domain.volume();
        match self.best.as_ref().map(|best| best.domain.volume() / (1.0 + self.standard.extra_room)) {
            None => self.resize(FIRST_GROWTH * volume),
            Some(best) if self.steps_since_success.is_multiple_of(PATIENCE) => {
                let share = 1.0 - volume / best;
                self.resize(best * (1.0 - if share > SHRINKING[0] { RETREAT * share } else { DEEP_CUT }));
            }
            Some(_) => {}
        }
    }

    fn resize(&mut self, volume: f64) {
        resize(&mut self.state, self.freedom, volume);
    }

    /// By the weights in the scene. Counts the jumps into new overlaps.
    fn let_pieces_jump(&mut self, solids: &mut Solids, overlaps: &[Overlap], meter: &mut Meter) -> Option<usize> {
        // For each piece, those that it overlaps, with the weighted energy.
        let mut strains = vec![Vec::new(); solids.count()];
        for &Overlap { pieces: [one, other], energy } in overlaps {
            let strain = solids.energy.scene.weights.between(one, other) * energy;
            strains[one].push((other, strain));
            strains[other].extend((one != other).then_some((one, strain)));
        }
        let (mut order, mut has_jumped) = ((0..solids.count()).collect_vec(), vec![false; solids.count()]);
        order.shuffle(&mut meter.random);
        solids.energy.place(&self.state.poses, meter);
        for piece in order {
            let strain: f64 = strains[piece].iter().filter(|(other, _)| !has_jumped[*other]).map(|it| it.1).sum();
            if strain > (EAGERNESS * self.prices[piece]).max(self.tolerated_energy()) {
                has_jumped[piece] = self.try_to_jump(solids, piece, (1.0 + self.vigour) * strain, meter)?;
            } else {
                self.prices[piece] *= PRICE_DECAY;
            }
        }
        let is_costly = |&(&has_jumped, &price): &(&bool, &f64)| has_jumped && price > COSTLY * self.slight_energy;
        Some(has_jumped.iter().zip(&self.prices).filter(is_costly).count())
    }

    fn try_to_jump(&mut self, solids: &mut Solids, piece: usize, ceiling: f64, meter: &mut Meter) -> Option<bool> {
        let (energy, state) = (&mut solids.energy, &mut self.state);
        let mut poses = sites_to_try(energy, state, piece, &[], Place::Anywhere, meter);
        if energy.model.nesting_step(piece).is_some() {
            poses.extend(sites_to_try(energy, state, piece, &[], Place::Nested, meter));
        }
        let insertion = Insertion::new(energy, &state.domain, piece, &[], meter);
        let (pose, price) = insertion.under(ceiling).best(poses, &mut solids.lbfgs, meter)?;
        self.prices[piece] = price;

        if price < ceiling {
            state.put(piece, pose);
        } else {
            energy.scene.place(energy.model, piece, &state.poses[piece..=piece]);
        }
        Some(price < ceiling)
    }
}

/// Stretches the domain along its free axes, and the pieces' centres with it.
fn resize(state: &mut Arrangement, freedom: [Option<usize>; 3], volume: f64) {
    let resized = Domain { freedom, ..state.domain }.with_volume(volume);
    let stretch = resized.half.component_div(&state.domain.half);
    state.poses.iter_mut().for_each(|pose| pose.centre.component_mul_assign(&stretch));
    state.domain = Domain { freedom: [None; 3], ..resized };
}
