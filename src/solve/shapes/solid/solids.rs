//! Basin hopping for polyhedra: how a chain starts, and which moves it makes.

use rand::RngExt;

use super::arrangement::Arrangement;
use super::descent::Descent;
use super::energy::Energy;
use super::exits::{self, Disassembly, ExitKeeper};
use super::floating::Families;
use super::model::Model;
use super::moves::{Reinserted, reinsert};
use super::pair_weights::PairWeights;
use super::pose::Pose;
use crate::problem::{Layout, Load};
use crate::solve::meter::{Meter, Random};
use crate::solve::shapes::basin_hopping::{BasinHopping, Relaxed, Setting};
use crate::solve::shapes::domain::{Domain, random_offset};
use crate::solve::shapes::lbfgs::{Goal, Lbfgs};
use crate::solve::shapes::threads::Threads;

/// For pieces as plump as balls. Thin ones get less, or they would be pressed through each other.
const PRESSURES: std::ops::Range<f64> = 0.15..0.25;
/// The share of moves that let sizes float, where some pieces are homothetic.
const FLOATING_SHARE: f64 = 0.1;
/// A start's pieces fill this share of its domain, loosely enough to pass each other as they grow.
const START_DENSITY: f64 = 0.25;
/// The logarithm of each free measure of a start varies by up to this.
const SHAPE_VARIETY: f64 = 0.2;
/// The sizes through which points grow, and the iterations at each.
const SWELLS: [f64; 4] = [0.25, 0.5, 0.75, 1.0];
const GROWTH_ITERATIONS: usize = 8;
/// Pieces that must come apart get more room and shorter steps, so that none grows through another.
const SEPARABLE_START_DENSITY: f64 = 0.13;
const SEPARABLE_SWELLS: [f64; 8] = [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0];

pub(super) struct Solids<'a> {
    pub energy: Energy<'a>,
    pub lbfgs: Lbfgs,
    families: Families,
    keeper: Option<ExitKeeper>,
    /// The energy of each piece's violations, in the state that moves begin from.
    strains: Vec<f64>,
}

impl<'a> Solids<'a> {
    pub fn new(model: &'a Model) -> Self {
        let strains = vec![0.0; model.items.len()];
        Self {
            energy: Energy::new(model),
            lbfgs: Lbfgs::new(Threads::ALONE),
            families: Families::new(model),
            keeper: ExitKeeper::new(model),
            strains,
        }
    }

    /// Does `work` while overlaps count by these weights, which the scene borrows for that long.
    pub fn weighted<T>(&mut self, weights: &mut PairWeights, work: impl FnOnce(&mut Self) -> T) -> T {
        std::mem::swap(&mut self.energy.scene.weights, weights);
        let answer = work(self);
        std::mem::swap(&mut self.energy.scene.weights, weights);
        answer
    }

    /// Makes a move if its pieces are then under little strain, or under much less than before.
    pub fn reinsert_if_cheap(&mut self, state: &mut Arrangement, tolerated: f64, meter: &mut Meter) -> Option<()> {
        let moved = reinsert(&mut self.energy, &mut self.lbfgs, state, &self.strains, meter)?;
        let allowed = |&(piece, _): &(usize, Pose)| tolerated.max(self.strains[piece] / 2.0);
        if moved.strain < moved.poses.iter().map(allowed).sum() && self.apply(&moved, state, meter) {
            moved.poses.iter().for_each(|&(piece, _)| self.strains[piece] = moved.strain);
        }
        Some(())
    }

    /// Keeps the pieces separable while they are annealed, if they must be.
    pub fn keep_exits(&mut self, state: &mut Arrangement, pressure: f64, meter: &mut Meter) -> Option<()> {
        self.keeper.as_mut().map_or(Some(()), |keeper| keeper.renew_if_due(&mut self.energy, state, pressure, meter))
    }

    /// Makes a move, unless it leaves a piece without an exit.
    fn apply(&mut self, moved: &Reinserted, state: &mut Arrangement, meter: &mut Meter) -> bool {
        let Some(keeper) = &self.keeper else {
            moved.apply(state);
            return true;
        };
        keeper.apply(moved, &mut self.energy, state, meter)
    }

    fn grow_from_points(&mut self, meter: &mut Meter) -> Option<Arrangement> {
        let model = self.energy.model;
        let (density, swells): (_, &[f64]) =
            if self.keeper.is_some() { (SEPARABLE_START_DENSITY, &SEPARABLE_SWELLS) } else { (START_DENSITY, &SWELLS) };
        let domain = random_domain(model, density, &mut meter.random);
        let pose = |piece: usize| {
            Pose::new(
                model.walls.random_point(&domain, &mut meter.random),
                model.body(piece).random_turn(&mut meter.random),
            )
        };
        let mut state = Arrangement {
            poses: (0..self.count()).map(pose).collect(),
            domain: Domain { freedom: [None; 3], ..domain },
            disassembly: None,
        };
        for &swell in swells {
            state.poses.iter_mut().for_each(|pose| pose.scale = swell);
            self.relax(&mut state, Setting::UNPRESSED, Goal::iterations(GROWTH_ITERATIONS), meter)?;
        }
        Some(Arrangement { domain, ..state })
    }
}

/// A domain of random proportions, with room for the pieces.
fn random_domain(model: &Model, density: f64, random: &mut Random) -> Domain {
    let bulk = |piece: usize| {
        let body = model.body(piece);
        body.volume * (1.0 + body.halo / body.plumpness).powi(2) * (1.0 + body.halo / body.radius)
    };
    let variety = SHAPE_VARIETY * random_offset(random);
    let volume = (0..model.items.len()).map(bulk).sum::<f64>() / density;
    let domain = model.frame.domain.stretched(|variable| variety[variable].exp()).with_volume(volume);
    let widest = model.bodies.iter().map(|body| body.radius + body.wall_clearance).fold(0.0, f64::max);
    domain.fitted(domain.half.map(|half| half.max(widest)))
}

impl BasinHopping for Solids<'_> {
    type State = Arrangement;

    fn count(&self) -> usize {
        self.energy.model.items.len()
    }

    fn pressure(&self, meter: &mut Meter) -> f64 {
        meter.random.random_range(PRESSURES) * self.energy.model.plumpness()
    }

    fn start(&mut self, meter: &mut Meter) -> Option<Arrangement> {
        self.grow_from_points(meter)
    }

    fn resume(&self, load: &Load) -> Arrangement {
        let model = self.energy.model;
        Arrangement {
            disassembly: self.keeper.as_ref().map(|_| Disassembly::of(model, load)),
            ..Arrangement::of(model, load)
        }
    }

    fn perturb(&mut self, state: &mut Arrangement, pressure: f64, meter: &mut Meter) -> Option<()> {
        if !self.families.is_empty() && meter.random.random_bool(FLOATING_SHARE) {
            return self.families.reassign(&mut self.energy, &mut self.lbfgs, state, pressure, meter);
        }
        reinsert(&mut self.energy, &mut self.lbfgs, state, &self.strains, meter).map(|moved| moved.apply(state))
    }

    fn relax(&mut self, state: &mut Arrangement, setting: Setting, goal: Goal, meter: &mut Meter) -> Option<Relaxed> {
        let mut descend = |energy: &mut Energy, state: &mut Arrangement, goal: Goal, meter: &mut Meter| {
            let relaxed;
            (*state, relaxed) =
                Descent { start: state, setting, floating: &[] }.run(energy, &mut self.lbfgs, goal, meter)?;
            Some(relaxed)
        };
        match &mut self.keeper {
            Some(keeper) => keeper.relax((&mut self.energy, state), setting, goal, meter, descend),
            None => descend(&mut self.energy, state, goal, meter),
        }
    }

    fn note_minimum(&mut self) {
        self.strains.iter_mut().zip(&self.energy.wrenches).for_each(|(strain, wrench)| *strain = wrench.strain);
    }

    fn layout(&self, state: &Arrangement, meter: &mut Meter) -> Option<Layout> {
        let model = self.energy.model;
        exits::ordered(model, model.layout(&state.domain, &state.poses)?, state.disassembly.as_ref(), meter)
    }
}
