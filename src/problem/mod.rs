//! The validated problem and its solution. Everything here has its defaults filled in and is known to be consistent.

mod clearance;
mod container;
mod fit;
mod item;
mod levels;
mod outline;
mod rates;
mod shape;
mod solid;
pub mod solid_fit;
mod solution;
mod square_turns;
mod tags;
mod vehicle;

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use smallvec::SmallVec;

pub use container::Container;
pub use fit::KnownFits;
pub use item::{Amount, Extent, Item, Tags, Turning};
pub use levels::{BEARING_COVER, InnerFigures, InnerLoad, Level, Packaging};
pub use outline::Outline;
pub use rates::{PriceStep, Rates};
pub use shape::{ContainerShape, Family, ItemShape, Point};
pub use solid::{Solid, SolidForm};
pub use solution::{
    Layout, Load, LoadHeight, LoadMeasures, Measures, Placement, Reason, Shortfalls, Solution, TallestStacks, UNTURNED,
    Unplaced,
};
pub use tags::{Limit, Tag, Tagged, number_groups};
pub use vehicle::{Axle, Obstacle};

/// The most sides that a box may have.
pub const MAX_DIMENSIONS: usize = 8;

/// Layouts hold to this share of the container's longest measure, and weights to this share of their limit.
pub const PRECISION: f64 = 1e-9;

/// Absorbs the noise of binary fractions where a fit is decided, and stays far inside [`PRECISION`].
pub const FIT_ROUNDING: f64 = 1e-13;

/// A job's longest measure over its shortest side, at most. That keeps each side well above what layouts hold to.
pub const MAX_LENGTH_RATIO: f64 = 1e7;

/// Drops the noise of binary arithmetic, so that 12.55 cm is 125.5 mm and 199.99999999999997 is 200.
pub fn tidy(number: f64) -> f64 {
    if number.fract() == 0.0 { number } else { format!("{number:.11e}").parse().unwrap_or(number) }
}

/// A piece that outweighs its bearer more than so many times may crush it. Arranging avoids that, and a result warns of it.
pub const CRUSHING_RATIO: f64 = 10.0;

/// One value per axis. The last axis is vertical, and the door is at the far end of the first.
pub type PerAxis<T> = SmallVec<[T; 3]>;

/// An orientation: entry `k` is the item's own axis that lies along the container's axis `k`.
pub type Axes = SmallVec<[u8; MAX_DIMENSIONS]>;

#[derive(Clone, Debug)]
pub struct Problem {
    pub family: Family,
    pub objective: Objective,
    pub containers: Vec<Container>,
    pub items: Vec<Item>,
    pub rules: Rules,
    pub search: Search,
    /// The first of two levels, without any items.
    pub inner: Option<Arc<Problem>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Objective {
    MinHeight,
    MinVolume,
    MinCost,
    MaxLoad,
}

/// The job's `constraints`.
#[derive(Clone, Debug, Default)]
pub struct Rules {
    /// What the job says. Every layout keeps this.
    pub stated: Standing,
    /// With the defaults of three-dimensional boxes. A search gives these up only if it finds no layout with them.
    pub with_defaults: Standing,
    /// Tells a `min_support` of 0 from an omitted one.
    pub is_support_stated: bool,
    /// A top that lies at most this far below a piece's base bears it too.
    pub level_within: f64,
    /// No piece is borne by one that it outweighs more than so many times.
    pub max_weight_ratio: Option<f64>,
    /// No piece of a later stop in a piece's lane ends more than this nearer to the door.
    pub reach: Option<f64>,
    pub clearance: f64,
    pub wall_clearance: f64,
    /// Overrides `clearance` for two items, given by their rising indices.
    pub pair_clearances: BTreeMap<[usize; 2], f64>,
    pub balance: Option<Balance>,
    /// The pieces can be taken out in the reverse order of their placements, each along its exit.
    pub separable: bool,
    pub limits: Vec<Limit>,
    /// Pairs of tags that never share a container.
    pub apart: Vec<[Tag; 2]>,
    /// All pieces with one of these share one container, or all stay behind.
    pub together: Vec<Tag>,
}

/// How firmly every piece must stand.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Standing {
    /// The least share of its base that is borne.
    pub min_support: f64,
    /// The middle tenth of its base lies in its firm region.
    pub stable: bool,
}

/// Where a load's centre of mass may lie, measured from the container's centre.
#[derive(Clone, Debug)]
pub struct Balance {
    pub within: PerAxis<Option<f64>>,
    pub offset: PerAxis<f64>,
}

#[derive(Clone, Debug, Default)]
pub struct Search {
    pub time_limit: Option<Duration>,
    pub patience: Option<Duration>,
    pub max_starts: Option<u64>,
    pub seed: u64,
    pub threads: Option<usize>,
    pub method: Method,
    /// Whether the best layout of boxes stays as the search left it, and is not arranged for the crew.
    pub skips_arranging: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Method {
    #[default]
    Auto,
    Nodes,
    VirtualObjects,
}

impl Balance {
    /// By how much a centre of mass that is `off_centre` lies outside the window, in three dimensions.
    pub fn excess(&self, off_centre: Point) -> Point {
        Point::from_fn(|axis, _| {
            let off = off_centre[axis] - self.offset[axis];
            self.within[axis].map_or(0.0, |within| off - off.clamp(-within, within))
        })
    }
}

impl Objective {
    /// Whether every item goes into one container, whose size is what the search reduces.
    pub fn shrinks_one_container(self) -> bool {
        matches!(self, Self::MinHeight | Self::MinVolume)
    }
}

impl Problem {
    pub fn dimensions(&self) -> usize {
        self.items[0].size.len()
    }

    pub fn piece_count(&self) -> u64 {
        self.items.iter().map(|item| u64::from(item.quantity)).sum()
    }

    /// Whether its result has a front of (h, ν_h).
    pub fn has_front(&self) -> bool {
        self.family == Family::Orthogonal && self.objective == Objective::MinHeight
    }

    /// The height that a load may reach under `min_height`, if the job sets one.
    pub fn cap(&self) -> Option<f64> {
        self.containers[0].size.last().copied().flatten().filter(|_| self.objective == Objective::MinHeight)
    }

    /// The containers that an item's `containers` leaves it.
    pub fn containers_for<'a>(&'a self, item: &'a Item) -> impl Iterator<Item = &'a Container> {
        self.containers.iter().enumerate().filter(|&(index, _)| item.may_go_into(index)).map(|(_, container)| container)
    }

    /// Whether one piece keeps the container's payload and every limit.
    pub fn is_light_enough(&self, item: &Item, container: &Container) -> bool {
        container.carries(item.weight)
            && self.rules.limits.iter().all(|it| it.excess([(item, 1)].into_iter()).is_none())
    }

    /// Why pieces of this item may be left out of a layout.
    pub fn reason_to_leave(&self, item: &Item) -> Reason {
        if let Some(inner) = self.inner.as_ref().filter(|_| item.packed_first) {
            return self.reason_to_leave_packed(inner, item);
        }
        let mut reason = Reason::TooLarge;
        for container in self.containers_for(item).filter(|container| container.has_room_for(item, &self.rules)) {
            if self.is_light_enough(item, container) {
                return Reason::NoRoom;
            }
            reason = Reason::TooHeavy;
        }
        reason
    }
}
