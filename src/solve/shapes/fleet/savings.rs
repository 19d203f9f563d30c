//! Looks for a cheaper set of containers: a few builds give way to fewer or cheaper ones, and their lots go to a pool
//! that all containers then take from.

use std::collections::BTreeMap;

use itertools::Itertools;
use rand::RngExt;
use rand::seq::{IndexedRandom, IteratorRandom};

use super::draft::{Draft, Slot};
use super::filler::{Effort, Filler};
use super::plan::Plan;
use crate::problem::PRECISION;
use crate::solve::boxes::Amounts;
use crate::solve::meter::Meter;
use crate::solve::shapes::work;
use crate::solve::stock::{self, Price};

/// Besides the exchanges of one container for none or one, so many are drawn of up to so many on each side.
const DRAWS: usize = 300;
const MOST_EXCHANGED: usize = 4;
const MOST_SINGLE_EXCHANGES: usize = 5000;
/// An exchange that leaves the containers a tenth fuller gets e to the tenth of this times less work. Those that leave
/// them less full than the second figure are all taken for easy, and go by their price.
const TIGHTNESS_WEIGHT: f64 = 12.0;
const EASY: f64 = 0.85;
const PRICE_WEIGHT: f64 = 4.0;
/// The work that an exchange counts as having had before its first try.
const FIRST_WORK: f64 = 1e7;
/// Worth grows as bulk does to this power, so that a large lot may displace small ones, which are easier to place.
const LARGE_FIRST: f64 = 1.1;
/// A try that fails raises the worth of the lots in the pool by this share over the pieces in a build, to at most so many
/// times their first.
const URGENCY: f64 = 0.3;
const MOST_URGENCY: f64 = 3.0;

/// The types of the containers that go, and of those that come, each in rising order.
type Exchange = [Vec<usize>; 2];

struct Goal {
    /// The logarithm of how much less work it deserves than others.
    handicap: f64,
    work: f64,
    /// With the worth of each lot.
    draft: Option<(Draft, Vec<f64>)>,
}

/// One thread's tries at one plan.
pub(super) struct Savings {
    goals: BTreeMap<Exchange, Goal>,
}

impl Savings {
    pub fn new(plan: &Plan, filler: &Filler, meter: &mut Meter) -> Self {
        let cargo = filler.cargo;
        let mut placed = cargo.everything.clone();
        stock::take(&mut placed, &plan.left, 1);
        let (bulk, volume, demands) =
            (cargo.bulk(&placed), stock::worth_of(&placed, &cargo.volumes), cargo.demands(&placed));
        let used = plan.builds.iter().map(|build| build.container_type).counts();
        let (price, spare) = (plan.price(cargo), plan.spare_containers(cargo));
        let handicap = |[going, coming]: &Exchange| {
            let mut counts: BTreeMap<usize, usize> = used.iter().map(|(&it, &count)| (it, count)).collect();
            going.iter().for_each(|&it| *counts.entry(it).or_default() -= 1);
            coming.iter().for_each(|&it| *counts.entry(it).or_default() += 1);
            let of_container =
                |types: &[usize], index| types.iter().filter(|&&it| cargo.types[it].index == index).count();
            let is_in_stock = coming
                .iter()
                .map(|&it| cargo.types[it].index)
                .all(|index| of_container(coming, index) <= spare[index] as usize + of_container(going, index));
            let types = || counts.iter().filter(|it| *it.1 > 0).map(|(&it, &count)| (it, count as f64));
            let total = |figure: &dyn Fn(usize) -> f64| types().map(|(it, count)| figure(it) * count).sum::<f64>();
            let new = Price { cost: total(&|it| cargo.types[it].cost), volume: total(&|it| cargo.types[it].volume) };
            let capacity = Amounts::sum(types().map(|(it, count)| (&cargo.types[it].capacity, count)));
            let may_do = is_in_stock
                && new.is_below(price)
                && new.volume > 0.0
                && new.volume >= volume * (1.0 - PRECISION)
                && capacity.covers(&demands);
            let tightness = (bulk / total(&|it| filler.capacity(it))).max(EASY);
            let cost_share = if price.cost > 0.0 { new.cost / price.cost } else { 0.0 };
            may_do.then_some(TIGHTNESS_WEIGHT * tightness + PRICE_WEIGHT * cost_share)
        };
        let exchanges = exchanges(plan, cargo.types.len(), meter);
        meter.spend(exchanges.len() * (work::fleet::EXCHANGE + work::fleet::BUILD_IN_EXCHANGE * used.len()));
        let goal = |exchange| Some((Goal { handicap: handicap(&exchange)?, work: FIRST_WORK, draft: None }, exchange));
        Self { goals: exchanges.into_iter().filter_map(goal).map(|(goal, exchange)| (exchange, goal)).collect() }
    }

    /// Whether no exchange is left that might do.
    pub fn is_spent(&self) -> bool {
        self.goals.is_empty()
    }

    /// One try at the exchange that is owed the most work. Gives a cheaper plan once the pool is empty.
    pub fn advance(
        &mut self,
        plan: &Plan,
        filler: &mut Filler,
        effort: Effort,
        is_fresh: bool,
        meter: &mut Meter,
    ) -> Option<Plan> {
        let (cargo, debt) = (filler.cargo, |goal: &Goal| goal.work.ln() + goal.handicap);
        let (exchange, goal) = self.goals.iter_mut().min_by(|(_, a), (_, b)| debt(a).total_cmp(&debt(b)))?;
        let first_worth = |lot: usize| cargo.bulks[lot].powf(LARGE_FIRST);
        let (draft, worths) = goal
            .draft
            .get_or_insert_with(|| (draft_for(plan, exchange), (0..cargo.lots.len()).map(first_worth).collect()));
        let types: Vec<usize> = draft.slots.iter().map(|slot| slot.container_type).unique().collect();
        if !draft.pool.keys().all(|&lot| types.iter().any(|&it| cargo.takes(it, lot))) {
            let exchange = exchange.clone();
            self.goals.remove(&exchange);
            return None;
        }
        let spent_before = meter.spent();
        if !draft.improve(filler, worths, effort, is_fresh, meter) {
            let rise = 1.0 + URGENCY * plan.builds.len() as f64 / cargo.problem.piece_count() as f64;
            draft.pool.keys().for_each(|&lot| worths[lot] *= rise);
            // Once a lot has risen as far as it may, all begin anew.
            if draft.pool.keys().any(|&lot| worths[lot] > MOST_URGENCY * first_worth(lot)) {
                *worths = (0..cargo.lots.len()).map(first_worth).collect();
            }
        }
        goal.work += (meter.spent() - spent_before) as f64 + FIRST_WORK / 10.0;
        draft.pool.is_empty().then(|| draft.plan(cargo))
    }
}

fn exchanges(plan: &Plan, type_count: usize, meter: &mut Meter) -> Vec<Exchange> {
    let (used, random) = (plan.builds.iter().map(|build| build.container_type).collect_vec(), &mut meter.random);
    let replacements = || std::iter::once(Vec::new()).chain((0..type_count).map(|it| vec![it]));
    let singles = used.iter().unique().flat_map(|&going| replacements().map(move |coming| [vec![going], coming]));
    let mut exchanges = singles.sample(random, MOST_SINGLE_EXCHANGES);
    for _ in 0..if type_count > 1 { DRAWS } else { 0 } {
        let [going, coming] = [(); 2].map(|()| random.random_range(1..=MOST_EXCHANGED));
        let going = used.sample(random, going).copied().sorted().collect_vec();
        let coming = (0..coming).map(|_| random.random_range(0..type_count)).sorted().collect_vec();
        if !going.iter().any(|it| coming.contains(it)) {
            exchanges.push([going, coming]);
        }
    }
    exchanges
}

/// Of each type that goes, the build with the least in it does.
fn draft_for(plan: &Plan, [going, coming]: &Exchange) -> Draft {
    let mut draft = Draft { slots: coming.iter().copied().map(Slot::empty).collect(), pool: Default::default() };
    let mut going = going.clone();
    for build in plan.builds.iter().sorted_by(|one, other| one.bulk.total_cmp(&other.bulk)) {
        match going.iter().position(|&it| it == build.container_type) {
            Some(index) => {
                going.swap_remove(index);
                stock::add(&mut draft.pool, &build.lots);
            }
            None => draft.slots.push(Slot::of(build)),
        }
    }
    draft
}
