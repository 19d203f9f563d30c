//! What a rule can say to the search. It speaks in the phases that it needs, and is silent in the others.

use crate::problem::{Container, Item, Load, PerAxis, Problem, Standing};
use crate::solve::boxes::cuboid::{Cuboid, Length, Point};
use crate::solve::boxes::grid::Grid;
use crate::solve::boxes::stack::{Landing, Stack};

/// The least and the greatest shift that a silent rule allows.
pub const ANY_SHIFT: [f64; 2] = [f64::NEG_INFINITY, f64::INFINITY];

/// What a rule is made from.
pub struct Setup<'a> {
    pub problem: &'a Problem,
    /// The support and the stability that this search keeps.
    pub standing: Standing,
    pub grid: Grid,
}

/// What the job's rules ask of an engine, in terms that name none of them.
#[derive(Clone, Copy, Debug)]
pub struct Needs<const N: usize> {
    /// It matters where a box comes to rest, so none may be left floating to drop later.
    pub resting: bool,
    /// A place that bears less of a box's base than this is not worth trying.
    pub least_support: f64,
    /// It matters which box is under or behind which, so full support alone does not keep the rules.
    pub order: bool,
    /// Some rule answers [`Rule::may_lie_above`].
    pub pairs_above: bool,
    /// Some box cannot carry all others.
    pub strength: bool,
    /// Some rule reads the contacts of earlier columns.
    pub contacts: bool,
    /// The load should grow from the far wall toward the door.
    pub toward_door: bool,
    /// A piece ends at most this far behind those of a higher [`Rule::loading_rank`], and some rule answers
    /// [`Rule::least_end`].
    pub reach: Option<Length>,
    /// The axes on which some rule judges the whole load. It may slide along the horizontal ones.
    pub whole_load: [bool; N],
    /// Some rule answers [`Rule::admits_standing`], so it matters which axis is vertical.
    pub standing: bool,
    /// Some rule answers [`Rule::admits_item`] or [`Rule::group`], so a container is offered only some of the pieces.
    pub admission: bool,
}

/// A load that is ready but for its container's free measures and its place in them.
pub struct Bulk<'a> {
    pub problem: &'a Problem,
    /// The usable length that it needs along each axis, with the wall clearance. Vertically, its worst-case height.
    pub needed: PerAxis<f64>,
    /// Its placements start at the walls, unless obstacles or an overhang fix their place.
    pub load: &'a Load,
}

impl Bulk<'_> {
    /// Each piece's item, and its centre along an axis.
    pub fn centres(&self, axis: usize) -> impl Iterator<Item = (&Item, f64)> {
        self.load.placements.iter().map(move |placed| {
            let item = &self.problem.items[placed.item];
            (item, placed.position[axis] + item.size[usize::from(placed.axes[axis])] / 2.0)
        })
    }
}

/// Pieces that cannot be split.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Group {
    pub number: u32,
    pub pieces: u32,
}

/// What a rule remembers of a load.
pub trait State: Default {
    /// Like `clone`, but into the buffers that it has.
    fn copy_from(&mut self, other: &Self);

    /// Forgets the columns that were tried after the first so many.
    fn truncate(&mut self, _columns: usize) {}
}

impl State for () {
    fn copy_from(&mut self, (): &Self) {}
}

/// One entry for each column.
impl<T: Copy> State for Vec<T> {
    fn copy_from(&mut self, other: &Self) {
        self.clone_from(other);
    }

    fn truncate(&mut self, columns: usize) {
        self.truncate(columns);
    }
}

/// `up` is always the item's own axis that points up.
#[expect(unused_variables, reason = "the silent answers name what a rule is told")]
pub trait Rule<const N: usize>: Sized {
    type State: State;

    // Set-up.

    /// `None` if the job does not use the rule, which then costs nothing.
    fn new(setup: &Setup) -> Option<Self>;

    fn declare(&self, needs: &mut Needs<N>) {}

    /// Appends what tells the item of this index from others, beyond its sides, weight and value.
    fn tell_items_apart(&self, index: usize, item: &Item, key: &mut Vec<f64>) {}

    /// The most pieces that may stand exactly on each other.
    fn column_limit(&self, item: &Item, up: u8) -> u32 {
        u32::MAX
    }

    /// Whether the two should ever be in one block.
    fn may_join(&self, one: &Item, other: &Item) -> bool {
        true
    }

    // Admission.

    /// Appends what one piece takes of each amount that the rule limits in a container.
    fn demands(&self, item: &Item, amounts: &mut impl Extend<f64>) {}

    /// Appends what a container has of each of those amounts.
    fn capacities(&self, container: &Container, amounts: &mut impl Extend<f64>) {}

    /// The containers that the search takes in this one's stead, which share its stock. `None` keeps it as it is.
    fn variants(&self, container: &Container) -> Option<Vec<Container>> {
        None
    }

    /// Whether a piece that stands so can get into the container.
    fn admits_standing(&self, container: &Container, item: &Item, up: u8) -> bool {
        true
    }

    /// Whether the item may join those that were taken aboard.
    fn admits_item(&self, state: &Self::State, item: &Item) -> bool {
        true
    }

    fn take_aboard(&self, state: &mut Self::State, item: &Item) {}

    /// The pieces that go into one container with the item's, or else all stay behind.
    fn group(&self, item: &Item) -> Option<Group> {
        None
    }

    // Placement.

    /// Whether `upper` may lie anywhere above `lower`. It depends only on what tells items apart.
    fn may_lie_above(&self, upper: &Item, lower: &Item, lower_up: u8) -> bool {
        true
    }

    /// Whether the newest column may lie where it has landed.
    fn admits_column(&self, state: &mut Self::State, landing: &Landing<N>) -> bool {
        true
    }

    /// Whether the columns from `first` on, which have each been admitted, may be added together. Counts its `work`.
    fn admits_block(&self, state: &mut Self::State, stack: &Stack<N>, first: usize, work: &mut usize) -> bool {
        true
    }

    /// The block that was last admitted stays.
    fn keep_block(&self, state: &mut Self::State, stack: &Stack<N>) {}

    // Ranking.

    /// Pieces of a higher rank must be loaded first, where they would else be in each other's way.
    fn loading_rank(&self, item: &Item) -> u32 {
        0
    }

    /// How much sooner than others it should go in: the logarithm of a factor on its priority.
    fn earliness(&self, item: &Item) -> f64 {
        0.0
    }

    /// The weight that it can carry.
    fn strength(&self, item: &Item, up: u8) -> f64 {
        f64::INFINITY
    }

    /// Whether all the room above it is lost.
    fn bears_nothing(&self, item: &Item, up: u8) -> bool {
        false
    }

    /// No more weight than this can still be put on a column.
    fn spare_strength(&self, state: &Self::State, column: usize) -> f64 {
        f64::INFINITY
    }

    /// How near to the door a piece of this item must end, if it spans the width of `lane`.
    fn least_end(&self, state: &Self::State, stack: &Stack<N>, item: &Item, lane: &Cuboid<N>) -> Length {
        0
    }

    // The whole load.

    /// The state of an empty container that has this room for slots.
    fn begin(&self, container: &Container, room: &Point<N>) -> Self::State {
        Self::State::default()
    }

    /// Pieces of an item have joined the load, with this weight in all. `body` is centred on their mass.
    fn add_mass(&self, state: &mut Self::State, item: &Item, weight: f64, body: &Cuboid<N>) {}

    /// The least and the greatest shift along an axis with which a load of this height keeps the rule, on the grid.
    /// The least is the greater if there is none, and more so the further the load is from one.
    fn wanted_shifts(&self, state: &Self::State, axis: usize, height: Length) -> [f64; 2] {
        ANY_SHIFT
    }

    /// The least that a free side can be.
    fn least_side(&self, bulk: &Bulk, axis: usize) -> f64 {
        0.0
    }

    /// How far the load may slide along an axis, in a container with this side.
    fn shifts(&self, bulk: &Bulk, axis: usize, side: f64) -> [f64; 2] {
        ANY_SHIFT
    }
}

impl<const N: usize> Needs<N> {
    pub const NONE: Self = Self {
        resting: false,
        least_support: 0.0,
        order: false,
        pairs_above: false,
        strength: false,
        contacts: false,
        toward_door: false,
        reach: None,
        whole_load: [false; N],
        standing: false,
        admission: false,
    };

    pub fn judge_whole_load(&self) -> bool {
        self.whole_load.contains(&true)
    }
}
