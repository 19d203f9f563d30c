//! A new plan, made container by container. A build is repeated for as long as its lots are left.

use rand::RngExt;

use super::build::Build;
use super::filler::{Attempt, Effort, Filler};
use super::plan::Plan;
use super::selection::Selection;
use crate::solve::meter::Meter;
use crate::solve::shapes::work;
use crate::solve::stock::{self, Stock};

/// The cost of each type of container seems up to this share higher, so that passes try other mixes.
const COST_NOISE: f64 = 0.15;

pub(super) struct Pass {
    pub plan: Plan,
    /// The lots that it still tries to place.
    wanting: Stock,
    spare: Vec<u32>,
    /// It goes for the most value, rather than for fitting everything.
    is_selective: bool,
    effort: Effort,
}

impl Pass {
    pub fn new(filler: &Filler, is_selective: bool, effort: Effort) -> Self {
        let plan = Plan::empty(filler.cargo);
        let (wanting, spare) = (plan.wanting(filler.cargo), plan.spare_containers(filler.cargo));
        Self { plan, wanting, spare, is_selective, effort }
    }

    /// Tries one more container. `None` once there is nothing more to try.
    pub fn advance(&mut self, filler: &mut Filler, meter: &mut Meter) -> Option<()> {
        let cargo = filler.cargo;
        let worths = if self.is_selective { &cargo.worths } else { &cargo.bulks };
        let in_stock = (0..cargo.types.len()).filter(|&it| self.spare[cargo.types[it].index] > 0);
        let in_stock: Vec<usize> = in_stock.collect();
        let roomiest = in_stock.iter().copied().max_by(|&a, &b| filler.capacity(a).total_cmp(&filler.capacity(b)))?;
        let mut lots = Stock::new();
        let container_type = if self.is_selective {
            if !Selection::new(cargo, roomiest, worths, &mut meter.random).add_one(&mut lots, &self.wanting, meter) {
                self.spare[cargo.types[roomiest].index] = 0;
                return Some(());
            }
            roomiest
        } else {
            // The bulkiest lot has the fewest places to go.
            let first = *self.wanting.keys().max_by(|&&a, &&b| cargo.bulks[a].total_cmp(&cargo.bulks[b]))?;
            lots.insert(first, 1);
            let Some(container_type) = self.cheapest_type(filler, &in_stock, first, meter) else {
                self.wanting.remove(&first);
                return Some(());
            };
            container_type
        };
        let first = *lots.keys().next()?;
        let selection = Selection::new(cargo, container_type, worths, &mut meter.random);
        selection.add(&mut lots, &self.wanting, filler.capacity(container_type), meter);
        let attempt = Attempt { lots, start: None, worth_to_beat: 0.0 };
        let build = filler.fill(&selection, &self.wanting, attempt, self.effort, meter);
        let Some(build) = build.or_else(|| Build::lone(cargo, container_type, first)) else {
            self.wanting.remove(&first);
            return Some(());
        };
        let spare = &mut self.spare[build.load.container];
        let times = stock::times_in(&self.wanting, &build.lots).min(*spare);
        *spare -= times;
        stock::take(&mut self.wanting, &build.lots, times);
        self.plan.add(build, times);
        Some(())
    }

    /// Of the types that take a lot, the one with which all that is wanting seems to cost least.
    fn cheapest_type(&self, filler: &Filler, in_stock: &[usize], lot: usize, meter: &mut Meter) -> Option<usize> {
        let cargo = filler.cargo;
        let (bulk, demands) = (cargo.bulk(&self.wanting), cargo.demands(&self.wanting));
        // How many of a type it would take alone.
        let need = |it: usize| (bulk / filler.capacity(it)).max(cargo.types[it].capacity.share_of(&demands));
        let cost = |it: usize| cargo.types[it].cost;
        let cost_of = |share: f64| {
            let costs = in_stock.iter().map(|&it| cost(it) * (share * need(it)).max(1.0));
            if share > 0.0 { costs.fold(f64::INFINITY, f64::min) } else { 0.0 }
        };
        let rate = |&it: &usize| {
            let own = cost(it) * (1.0 + COST_NOISE * meter.random.random::<f64>());
            (own + cost_of(1.0 - need(it).recip()), -cargo.types[it].volume, it)
        };
        let mut rated: Vec<_> = in_stock.iter().map(rate).collect();
        rated.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
        meter.spend(work::fleet::TYPES_COMPARED * in_stock.len().pow(2));
        rated.into_iter().map(|(.., it)| it).find(|&it| cargo.takes(it, lot))
    }
}
