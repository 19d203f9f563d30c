//! Packs chosen lots into one container, by a short search in which one of its measures is free.

use std::collections::BTreeMap;
use std::time::Duration;

use rand::RngExt;
use rand::seq::IteratorRandom;

use super::build::{has_floor, shift};
use super::cargo::Cargo;
use crate::problem::{Container, ContainerShape, Item, Load, Objective, PRECISION, Placement, Problem, Search};
use crate::solve::covers::{Covers, cover_for_loads_of};
use crate::solve::meter::{Meter, Random, WORK_PER_START};
use crate::solve::run::Run;
use crate::solve::shapes::one_container;
use crate::solve::shapes::resettle::WarmStart;
use crate::solve::shapes::work;
use crate::solve::stock::Stock;

/// A load fits if it needs at most this share of its container. That stays inside what a build may pass a wall by.
const FULL: f64 = 1.0 + 0.4 * PRECISION;
/// An axis that is shorter than this share of the longest is never the free one. It takes whole layers, so it would say
/// little of how near the pieces are to fitting.
const LEAST_FREE_EXTENT: f64 = 0.5;
/// The most of the time left that one search takes, so that a load which is a little too large can still be mended.
const MOST_TIME_SHARE: f64 = 0.7;
/// Containers are expected to be this full at most, when the parts of covers are shared out.
const LIKELY_FILL: f64 = 0.7;

/// Pieces that do not overlap, in a container that was stretched to take them.
pub(super) struct Packed {
    /// With the job's indices of items.
    pub load: Load,
    /// The share of the true container that it needs.
    pub usage: f64,
}

/// What one search is asked.
#[derive(Clone, Copy)]
pub(super) struct Request<'r> {
    /// Index into the problem's containers.
    pub container: usize,
    pub lots: &'r Stock,
    /// Those of its pieces that are among the lots start where they are. Without it the search starts afresh.
    pub start: Option<&'r Load>,
    pub work: u64,
    /// The one along which a box or a cylinder may stretch. Any other shape is scaled.
    pub free_axis: usize,
    /// A load that needs more than this share of the container is of no use.
    pub most_usage: f64,
    /// Or else the search goes on to make the load as small as it can.
    pub ends_once_it_fits: bool,
}

pub(super) struct Packer<'a> {
    pub cargo: &'a Cargo<'a>,
    covers: Covers,
}

impl Packed {
    pub fn fits(&self) -> bool {
        self.usage <= FULL
    }

    /// In the coordinates of the true container.
    pub fn placements(&self, container: &Container) -> Vec<Placement> {
        let (shape, mut placements) = (&container.shape, self.load.placements.clone());
        if !has_floor(shape) {
            shift(&mut placements, shape.centre(&container.measures()) - shape.centre(&self.load.size));
        }
        placements
    }
}

impl<'a> Packer<'a> {
    /// Makes the covers, which can take seconds.
    pub fn new(cargo: &'a Cargo, run: &Run) -> Self {
        let problem = cargo.problem;
        let largest = cargo.types.iter().map(|it| it.volume).fold(0.0, f64::max);
        let share = (LIKELY_FILL * largest / cargo.bulk(&cargo.everything)).min(1.0);
        Self { cargo, covers: cover_for_loads_of((share * problem.piece_count() as f64).ceil() as u64, run) }
    }

    /// `None` if it finds no layout at any size, or the whole search is over.
    pub fn pack(&self, request: Request, meter: &mut Meter) -> Option<Packed> {
        let (job, pieces) = (self.cargo.problem, self.cargo.pieces(request.lots));
        let (items, container): (Vec<usize>, _) =
            (pieces.keys().copied().collect(), &job.containers[request.container]);
        let mut problem = self.problem(container, &pieces, request.free_axis);
        problem.search = limits(request, meter);
        let full = match problem.objective {
            Objective::MinHeight => container.measures()[2],
            _ => container.shape.volume(&container.measures()),
        };
        let mut control = meter.run.control_for_step();
        control.target = request.ends_once_it_fits.then_some(FULL * full);
        control.covers = Some(self.covers.of_items(&items));
        let start = request.start.map(|load| {
            let mut wanted = pieces.clone();
            let mut renumber = |placed: &Placement| {
                let left = wanted.get_mut(&placed.item)?;
                *left = left.checked_sub(1)?;
                Some(Placement { item: items.binary_search(&placed.item).ok()?, ..placed.clone() })
            };
            let placements = load.placements.iter().filter_map(&mut renumber).collect();
            WarmStart {
                load: Load { container: 0, size: load.size.clone(), scale: None, placements },
                work: request.work,
                ceiling: request.most_usage * full,
            }
        });
        meter.spend(work::fleet::SOLID * problem.items.iter().filter_map(Item::solid).count());
        let outcome = meter.step(&problem, &control, |run| match &start {
            Some(start) => one_container::search_from(run, start),
            None => one_container::search(run),
        })?;
        let mut load = outcome.best.layout.loads[0].clone();
        load.placements.iter_mut().for_each(|placed| placed.item = items[placed.item]);
        Some(Packed { load, usage: outcome.value() / full })
    }

    /// With the container opened: one measure is free, or its scale.
    fn problem(&self, container: &Container, pieces: &BTreeMap<usize, u32>, free_axis: usize) -> Problem {
        let job = self.cargo.problem;
        let item =
            |(&index, &quantity): (&usize, &u32)| Item { quantity, containers: None, ..job.items[index].clone() };
        let items: Vec<Item> = pieces.iter().map(item).collect();
        let mut rules = job.rules.among(&pieces.keys().copied().collect::<Vec<_>>());
        rules.balance.take_if(|_| items.iter().all(|item| item.weight == 0.0));
        let mut open = container.clone();
        if has_floor(&open.shape) {
            open.size[open.shape.measure_along(free_axis).0] = None;
        } else {
            open.scalable = true;
        }
        let is_tower = open.shape == ContainerShape::Box && open.size[2].is_none();
        let objective = if is_tower { Objective::MinHeight } else { Objective::MinVolume };
        Problem { objective, containers: vec![open], items, rules, search: Search::default(), inner: None, ..*job }
    }
}

/// Pieces that are jammed along one axis may yield along another.
pub(super) fn draw_free_axis(container: &Container, random: &mut Random) -> usize {
    let extents = container.shape.extents(&container.measures());
    (0..3).filter(|&axis| extents[axis] >= LEAST_FREE_EXTENT * extents.max()).choose(random).unwrap_or(2)
}

/// A search that knows its time ends with a finished layout, so it gets one unless the job is to be reproducible.
fn limits(request: Request, meter: &mut Meter) -> Search {
    let search = Search { seed: meter.random.random(), ..Search::default() };
    match (request.start, meter.run.time_left()) {
        (Some(_), _) => Search { max_starts: Some(u64::MAX), ..search },
        (None, Some(left)) => {
            Search { time_limit: Some(Duration::from_nanos(request.work).min(left.mul_f64(MOST_TIME_SHARE))), ..search }
        }
        // Its first layout and its first round count as starts too.
        (None, None) => Search { max_starts: Some(2 + request.work.div_ceil(WORK_PER_START)), ..search },
    }
}
