//! A plan in the making: some containers, and a pool of lots that are still to go into them.

use std::sync::Arc;

use rand::RngExt;

use super::build::Build;
use super::cargo::Cargo;
use super::filler::{Attempt, Effort, Filler};
use super::plan::Plan;
use super::selection::{Selection, log_uniform};
use crate::solve::meter::Meter;
use crate::solve::shapes::work;
use crate::solve::stock::{self, Stock};

/// A try asks for a share more bulk that lies in this range. Few pieces get the share of one more on top.
const STRIDES: [f64; 2] = [0.004, 0.05];
/// The chance that a try brings one lot in at the cost of others, and that a fresh one chooses all of its lots anew.
const SWAP_CHANCE: f64 = 0.5;
const RENEWAL_CHANCE: f64 = 0.4;
/// So many choices are drawn for one that is worth more than the build.
const DRAWS: usize = 12;
/// A container's spare share seems up to this much larger, so that full ones get their turn.
const SLACK_NOISE: f64 = 0.15;

#[derive(Clone)]
pub(super) struct Slot {
    pub container_type: usize,
    pub build: Option<Arc<Build>>,
}

pub(super) struct Draft {
    pub slots: Vec<Slot>,
    pub pool: Stock,
}

impl Slot {
    pub fn empty(container_type: usize) -> Self {
        Self { container_type, build: None }
    }

    pub fn of(build: &Arc<Build>) -> Self {
        Self { container_type: build.container_type, build: Some(build.clone()) }
    }

    fn lots(&self) -> Stock {
        self.build.as_ref().map(|build| build.lots.clone()).unwrap_or_default()
    }

    fn bulk(&self) -> f64 {
        self.build.as_ref().map_or(0.0, |build| build.bulk)
    }
}

impl Draft {
    pub fn plan(&self, cargo: &Cargo) -> Plan {
        let mut plan = Plan::empty(cargo);
        plan.builds = self.slots.iter().filter_map(|slot| slot.build.clone()).collect();
        plan.builds.iter().for_each(|build| stock::take(&mut plan.left, &build.lots, 1));
        plan
    }

    /// Tries to put more worth into one container. Says whether it did.
    pub fn improve(
        &mut self,
        filler: &mut Filler,
        worths: &[f64],
        effort: Effort,
        is_fresh: bool,
        meter: &mut Meter,
    ) -> bool {
        let Some(index) = self.draw_slot(filler, meter) else { return false };
        let (slot, mut stock) = (&self.slots[index], self.pool.clone());
        let (own, cargo) = (slot.lots(), filler.cargo);
        stock::add(&mut stock, &own);
        let pieces = slot.build.as_ref().map_or(1, |build| build.load.placements.len());
        let stride = log_uniform([STRIDES[0], STRIDES[1] + 1.0 / pieces as f64], &mut meter.random);
        let mut bulk = slot.bulk() * (1.0 + stride);
        if is_fresh || slot.build.is_none() || meter.random.random_bool(0.5) {
            bulk = bulk.max(filler.capacity(slot.container_type));
        }
        let worth_to_beat = stock::worth_of(&own, worths);
        let is_renewal = is_fresh && meter.random.random_bool(RENEWAL_CHANCE);
        let is_swap = is_renewal || slot.build.is_none() || meter.random.random_bool(SWAP_CHANCE);
        // The last draw only adds, which is always worth more.
        let choice = (0..=DRAWS).skip(if is_swap { 0 } else { DRAWS }).chain(0..DRAWS).find_map(|draw| {
            let selection = Selection::new(cargo, slot.container_type, worths, &mut meter.random);
            let mut lots = Stock::new();
            if draw == DRAWS {
                lots = own.clone();
                selection.add_some(&mut lots, &stock, bulk, meter);
            } else if selection.add_one(&mut lots, &self.pool, meter) {
                let mut kept = lots.clone();
                stock::add(&mut kept, &own);
                selection.add(&mut lots, if is_renewal { &stock } else { &kept }, bulk, meter);
                selection.add(&mut lots, &stock, bulk, meter);
            }
            (stock::worth_of(&lots, worths) > worth_to_beat).then_some((selection, lots))
        });
        let Some((selection, lots)) = choice else { return false };
        let start = slot.build.as_ref().filter(|_| !is_fresh).map(|build| &build.load);
        let Some(build) = filler.fill(&selection, &stock, Attempt { lots, start, worth_to_beat }, effort, meter) else {
            return false;
        };
        self.adopt(index, Arc::new(build), worths);
        true
    }

    /// The container that seems to have the most room to spare, of those that take something from the pool.
    fn draw_slot(&self, filler: &Filler, meter: &mut Meter) -> Option<usize> {
        let slack = |(index, slot): (usize, &Slot)| {
            let spare = (1.0 - slot.bulk() / filler.capacity(slot.container_type)).max(0.0);
            // Rules may keep the pool out of a container that has room, so now and then any will do.
            let noise = SLACK_NOISE / meter.random.random::<f64>().max(f64::MIN_POSITIVE).sqrt();
            (spare + noise, index)
        };
        let mut slacks: Vec<_> = self.slots.iter().enumerate().map(slack).collect();
        meter.spend(work::fleet::SLOT_RANKED * slacks.len());
        slacks.sort_by(|one, other| other.0.total_cmp(&one.0));
        let takes_some = |slot: &Slot| self.pool.keys().any(|&lot| filler.cargo.takes(slot.container_type, lot));
        slacks.into_iter().map(|(_, index)| index).find(|&index| takes_some(&self.slots[index]))
    }

    /// Puts a build into its slot, and into each other of that type where it is a gain that the pool allows.
    fn adopt(&mut self, index: usize, build: Arc<Build>, worths: &[f64]) {
        let (container_type, worth) = (self.slots[index].container_type, stock::worth_of(&build.lots, worths));
        for other in std::iter::once(index).chain(0..self.slots.len()) {
            let (own, slot) = (self.slots[other].lots(), &mut self.slots[other]);
            if slot.container_type == container_type && stock::worth_of(&own, worths) < worth {
                stock::add(&mut self.pool, &own);
                if stock::times_in(&self.pool, &build.lots) > 0 {
                    slot.build = Some(build.clone());
                }
                stock::take(&mut self.pool, &slot.lots(), 1);
            }
        }
    }
}
