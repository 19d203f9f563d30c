//! One thread's search, which shares its work among the ways to a better plan.

use std::sync::Arc;

use rand::RngExt;
use rand::seq::IteratorRandom;

use super::bound::Relaxation;
use super::cargo::Cargo;
use super::crates::Crates;
use super::draft::{Draft, Slot};
use super::filler::{Effort, Filler};
use super::packer::Packer;
use super::pass::Pass;
use super::plan::Plan;
use super::savings::Savings;
use super::selection::log_uniform;
use crate::problem::{Objective, Solution};
use crate::solve::meter::Meter;
use crate::solve::portfolio::{self, Pull};
use crate::solve::run::{Offer, Run};
use crate::solve::shapes::work;
use crate::solve::stock::Stock;

/// The work for each piece of the first fresh search, and the factor by which it grows once every build has had one.
const FIRST_EFFORT: f64 = 2e6;
const GROWTH: f64 = 1.8;
/// Past this much work for each pair of pieces, more searches gain more than longer ones.
const MOST_EFFORT_PER_PAIR: f64 = 8e6;
/// A warm search gets between this work for each piece and this share of a fresh one's.
const LEAST_WARM_EFFORT: f64 = 1e5;
const MOST_WARM_SHARE: f64 = 0.3;
/// The work of passes and of fresh searches, beside that of warm ones.
const PASS_SHARE: f64 = 0.2;
const FRESH_SHARE: f64 = 0.4;
/// Where pieces fill more than this share of their crates, the box solver may well do best.
const CRATE_DENSITY: f64 = 0.7;
/// A long pass hands in what it has after this much work, or after so many times what the last handing in took.
const WORK_BETWEEN_OFFERS: u64 = 300_000_000;
const WORK_PER_OFFER: u64 = 8;
/// Under `min_cost`, the share of the tries that are for a lower cost while some lots are still left out.
const SAVING_CHANCE: f64 = 0.3;

#[derive(Clone, Copy)]
enum Arm {
    Pass,
    /// Changes one build, by a search from where its pieces lie.
    Warm,
    /// The same by a search from nothing, which is longer each time.
    Fresh,
    Crates,
}

/// What all threads share.
pub(super) struct Fleet<'a> {
    pub run: &'a Run<'a>,
    pub cargo: &'a Cargo<'a>,
    pub crates: Crates<'a>,
    pub relaxation: Relaxation<'a>,
}

/// The best solution, as a thread last saw it.
struct Best {
    solution: Arc<Solution>,
    plan: Plan,
    wanting: Stock,
    savings: Savings,
}

struct Worker<'a> {
    fleet: &'a Fleet<'a>,
    filler: Filler<'a>,
    best: Best,
    pass_effort: f64,
    fresh_effort: f64,
    crate_starts: u64,
}

impl Fleet<'_> {
    pub fn offer(&self, plan: &Plan, meter: &mut Meter) -> bool {
        let (layout, bound) = (plan.layout(self.cargo), self.relaxation.bound_for_placed(plan));
        let pieces: usize = layout.loads.iter().map(|load| load.placements.len()).sum();
        let offer = self.run.offer_with_bound(layout, bound);
        meter.spend(work::offer::PIECE_IN_PLAN * pieces);
        offer == Offer::Kept
    }

    pub fn search(&self, packer: &Packer, meter: &mut Meter) {
        let filler = Filler::new(packer);
        let Some(best) = self.run.best().map(|solution| Best::new(solution, &filler, meter)) else { return };
        let (pass_effort, fresh_effort) = (FIRST_EFFORT, FIRST_EFFORT);
        let mut worker = Worker { fleet: self, filler, best, pass_effort, fresh_effort, crate_starts: 1 };
        let crates = f64::from(self.crates.density() > CRATE_DENSITY);
        let arms = [(Arm::Crates, crates), (Arm::Pass, PASS_SHARE), (Arm::Warm, 1.0), (Arm::Fresh, FRESH_SHARE)];
        worker.follow_best(meter);
        portfolio::run(&arms, meter, |arm, meter| {
            let pull = match arm {
                Arm::Pass => Pull::gained_if(worker.pass(meter)),
                Arm::Warm => Pull::gained_if(worker.improve(false, meter)),
                Arm::Fresh => Pull::gained_if(worker.improve(true, meter)),
                Arm::Crates => worker.pack_crates(meter),
            };
            worker.follow_best(meter);
            pull
        });
    }
}

impl Best {
    fn new(solution: Arc<Solution>, filler: &Filler, meter: &mut Meter) -> Self {
        let plan = Plan::of(filler.cargo, &solution.layout);
        Self { solution, wanting: plan.wanting(filler.cargo), savings: Savings::new(&plan, filler, meter), plan }
    }
}

impl Worker<'_> {
    /// Takes up any gain, and ends the search if nothing better exists.
    fn follow_best(&mut self, meter: &mut Meter) {
        let run = self.fleet.run;
        if let Some(solution) = run.best().filter(|it| !Arc::ptr_eq(it, &self.best.solution)) {
            self.best = Best::new(solution, &self.filler, meter);
        }
        let (cargo, Best { wanting, savings, .. }) = (self.fleet.cargo, &self.best);
        let is_settled = match run.problem.objective {
            Objective::MaxLoad => wanting.keys().all(|&lot| cargo.items_of(lot).any(|item| item.value > 0.0)),
            _ => wanting.is_empty() && savings.is_spent(),
        };
        if is_settled && run.is_value_proven() {
            run.conclude();
        }
    }

    fn offer(&self, plan: &Plan, meter: &mut Meter) -> bool {
        plan.is_better_than(&self.best.plan, self.fleet.cargo) && self.fleet.offer(plan, meter)
    }

    /// With a warm share that is drawn at random.
    fn effort(&self, fresh: f64, meter: &mut Meter) -> Effort {
        let builds = &self.best.plan.builds;
        let pieces = builds.iter().map(|build| build.load.placements.len()).max().unwrap_or(1);
        let fresh = fresh.min(MOST_EFFORT_PER_PAIR * pieces as f64);
        Effort { fresh, warm: log_uniform([LEAST_WARM_EFFORT, MOST_WARM_SHARE * fresh], &mut meter.random) }
    }

    fn pack_crates(&mut self, meter: &mut Meter) -> Pull {
        let mut plan = Plan::empty(self.fleet.cargo);
        self.crate_starts = (self.crate_starts * 3).min(u32::MAX.into());
        let is_open = self.fleet.crates.complete(&mut plan, self.crate_starts, meter);
        let has_gained = self.offer(&plan, meter);
        if is_open { Pull::gained_if(has_gained) } else { Pull::Spent }
    }

    fn pass(&mut self, meter: &mut Meter) -> bool {
        let cargo = self.fleet.cargo;
        let stock = |it: usize| cargo.container(it).count.map_or(f64::INFINITY, f64::from);
        let room: f64 = (0..cargo.types.len()).map(|it| stock(it) * self.filler.capacity(it)).sum();
        let is_selective =
            cargo.bulk(&cargo.everything) > room || !self.best.wanting.is_empty() && meter.random.random_bool(0.5);
        let mut pass = Pass::new(&self.filler, is_selective, self.effort(self.pass_effort, meter));
        self.pass_effort *= GROWTH;
        let (mut has_gained, mut offer_at) = (false, meter.spent() + WORK_BETWEEN_OFFERS);
        loop {
            let is_done = meter.is_exhausted() || pass.advance(&mut self.filler, meter).is_none();
            if self.best.wanting.is_empty() && !pass.plan.price(cargo).is_below(self.best.plan.price(cargo)) {
                return has_gained;
            }
            if is_done || meter.spent() >= offer_at {
                let (mut plan, spent_before) = (pass.plan.clone(), meter.spent());
                self.fleet.crates.complete(&mut plan, 1, meter);
                has_gained |= self.offer(&plan, meter);
                offer_at = meter.spent() + WORK_BETWEEN_OFFERS.max(WORK_PER_OFFER * (meter.spent() - spent_before));
            }
            if is_done {
                return has_gained;
            }
        }
    }

    fn improve(&mut self, is_fresh: bool, meter: &mut Meter) -> bool {
        if self.best.wanting.is_empty() && self.best.savings.is_spent() {
            return self.pass(meter);
        }
        let effort = self.effort(self.fresh_effort, meter);
        if is_fresh {
            self.fresh_effort = effort.fresh * GROWTH.powf((self.best.plan.builds.len().max(1) as f64).recip());
        }
        let Best { plan, wanting, savings, .. } = &mut self.best;
        let may_save = self.fleet.run.problem.objective == Objective::MinCost && !savings.is_spent();
        let better = if wanting.is_empty() || may_save && meter.random.random_bool(SAVING_CHANCE) {
            savings.advance(plan, &mut self.filler, effort, is_fresh, meter)
        } else {
            let (cargo, mut draft) = (self.fleet.cargo, self.draft_for_more(meter));
            draft.improve(&mut self.filler, &cargo.worths, effort, is_fresh, meter).then(|| draft.plan(cargo))
        };
        better.is_some_and(|plan| self.offer(&plan, meter))
    }

    /// The best plan with one spare container, and each build at its dearest rate, which carries the most.
    fn draft_for_more(&self, meter: &mut Meter) -> Draft {
        let (cargo, Best { plan, wanting, .. }) = (self.fleet.cargo, &self.best);
        let dearest = |container: usize| cargo.types.partition_point(|it| it.index <= container) - 1;
        let spare = plan.spare_containers(cargo);
        let added = (0..spare.len()).filter(|&container| spare[container] > 0).choose(&mut meter.random);
        let slots =
            plan.builds.iter().map(|build| Slot { container_type: dearest(build.load.container), ..Slot::of(build) });
        Draft { slots: slots.chain(added.map(dearest).map(Slot::empty)).collect(), pool: wanting.clone() }
    }
}
