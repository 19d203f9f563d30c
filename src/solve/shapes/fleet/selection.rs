//! Chooses the lots that one container is to take.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use rand::RngExt;

use super::cargo::Cargo;
use crate::solve::meter::{Meter, Random};
use crate::solve::shapes::work;
use crate::solve::stock::Stock;

/// Where not all can go, a lot's chance grows as its worth for its bulk does, to a power in this range.
const GREED: [f64; 2] = [3.0, 60.0];
/// And as its bulk does, to a power of up to this. Large lots first leave the small ones to fill up with.
const MOST_SIZE_BIAS: f64 = 0.7;
/// A lot that must be added may be so many times as bulky as the least that could be.
const FORCED_BULK: f64 = 1.6;

/// One random order of preference. Lots that it likes equally come up in proportion to their counts, which gives a load
/// the mix of the whole.
pub(super) struct Selection<'a> {
    pub cargo: &'a Cargo<'a>,
    pub container_type: usize,
    pub worths: &'a [f64],
    greed: f64,
    size_bias: f64,
}

/// A lot's next turn.
#[derive(PartialEq)]
struct Turn {
    rank: f64,
    lot: usize,
    /// How many of the lot have had theirs, plus a random fraction.
    taken: f64,
    count: u32,
}

impl Eq for Turn {}

impl PartialOrd for Turn {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Turn {
    fn cmp(&self, other: &Self) -> Ordering {
        self.rank.total_cmp(&other.rank)
    }
}

/// Between two figures, such that each tenfold is as likely.
pub(super) fn log_uniform([least, most]: [f64; 2], random: &mut Random) -> f64 {
    least * (most / least).powf(random.random())
}

impl<'a> Selection<'a> {
    pub fn new(cargo: &'a Cargo, container_type: usize, worths: &'a [f64], random: &mut Random) -> Self {
        let (greed, size_bias) = (log_uniform(GREED, random), MOST_SIZE_BIAS * random.random::<f64>().powi(2));
        Self { cargo, container_type, worths, greed, size_bias }
    }

    /// Adds to `chosen` as far as the rules and a bulk in all allow. `stock` counts those already chosen too. Says
    /// whether it added any.
    pub fn add(&self, chosen: &mut Stock, stock: &Stock, most_bulk: f64, meter: &mut Meter) -> bool {
        self.add_up_to(u32::MAX, chosen, stock, most_bulk, meter)
    }

    /// Adds the one lot that it likes best, whatever its bulk.
    pub fn add_one(&self, chosen: &mut Stock, stock: &Stock, meter: &mut Meter) -> bool {
        self.add_up_to(1, chosen, stock, f64::INFINITY, meter)
    }

    /// Like [`Self::add`], but adds a small lot even if it passes the bulk.
    pub fn add_some(&self, chosen: &mut Stock, stock: &Stock, most_bulk: f64, meter: &mut Meter) -> bool {
        if self.add(chosen, stock, most_bulk, meter) {
            return true;
        }
        let (cargo, bulk) = (self.cargo, self.cargo.bulk(chosen));
        let spare = stock.iter().filter(|(lot, count)| chosen.get(lot).is_none_or(|taken| taken < count));
        let bulks = || spare.clone().map(|(&lot, _)| cargo.bulks[lot]);
        let (least, most) = (bulks().fold(f64::INFINITY, f64::min), bulks().fold(0.0, f64::max));
        let mut allowances =
            std::iter::successors(Some(least), |it| Some(it * FORCED_BULK)).take_while(|&it| it <= most);
        allowances.any(|allowance| self.add_up_to(1, chosen, stock, bulk + allowance * FORCED_BULK, meter))
    }

    /// How much it likes a lot, as a logarithm.
    fn liking(&self, lot: usize) -> f64 {
        let (cargo, own) = (self.cargo, &self.cargo.types[self.container_type]);
        let share = (cargo.bulks[lot] / own.volume).max(own.capacity.share_of(&cargo.lots[lot].demands));
        self.greed * (self.worths[lot] / share).ln() + self.size_bias * cargo.bulks[lot].ln()
    }

    fn add_up_to(&self, most: u32, chosen: &mut Stock, stock: &Stock, most_bulk: f64, meter: &mut Meter) -> bool {
        let cargo = self.cargo;
        let (mut manifest, mut room) = (cargo.manifest(self.container_type, chosen), most_bulk - cargo.bulk(chosen));
        let turn = |lot, taken: f64, count: u32| Turn {
            rank: self.liking(lot) - (taken / f64::from(count)).ln(),
            lot,
            taken,
            count,
        };
        let first_turn = |(&lot, &count): (&usize, &u32)| {
            let count = count.saturating_sub(chosen.get(&lot).copied().unwrap_or(0));
            (count > 0 && cargo.bulks[lot] <= room).then(|| turn(lot, meter.random.random(), count))
        };
        let (mut turns, mut added) = (stock.iter().filter_map(first_turn).collect::<BinaryHeap<_>>(), 0);
        while let Some(Turn { lot, taken, count, .. }) = turns.pop().filter(|_| added < most) {
            let is_possible = cargo.bulks[lot] <= room && (taken >= 1.0 || cargo.takes(self.container_type, lot));
            if is_possible && manifest.admit(cargo.items_of(lot), &cargo.lots[lot].demands) {
                *chosen.entry(lot).or_default() += 1;
                (room, added) = (room - cargo.bulks[lot], added + 1);
                turns.extend((taken + 1.0 < count.into()).then(|| turn(lot, taken + 1.0, count)));
            }
        }
        meter.spend(work::fleet::LOT_SELECTED * (stock.len() + added as usize));
        added > 0
    }
}
