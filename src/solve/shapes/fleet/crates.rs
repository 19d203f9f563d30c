//! Builds at once: the box solver packs a crate around each piece into the largest box inside each container.

use std::sync::Arc;

use itertools::Itertools;
use nalgebra::{Isometry3, Matrix3, Rotation3, UnitQuaternion};
use rand::RngExt;

use super::build::Build;
use super::cargo::Cargo;
use super::plan::Plan;
use crate::geometry::Bounds;
use crate::problem::{
    Balance, Container, ContainerShape, Family, Item, ItemShape, PerAxis, Placement, Point, Problem, Rules, Search,
    Turning,
};
use crate::solve::boxes::{self, Layers};
use crate::solve::meter::Meter;
use crate::solve::outcome::StoppedBy;
use crate::solve::shapes::work;

const BISECTIONS: usize = 40;

/// The box around a piece and its clearance.
struct Crate {
    /// Takes the item's own coordinates to those around the crate's centre.
    pose: Isometry3<f64>,
    sides: Point,
}

pub(super) struct Crates<'a> {
    cargo: &'a Cargo<'a>,
    /// For each item.
    crates: Vec<Crate>,
    /// For each container, the room for crates, if there is any.
    rooms: Vec<Option<Bounds>>,
    layers: Arc<Layers>,
}

impl<'a> Crates<'a> {
    /// `None` if it was interrupted.
    pub fn new(cargo: &'a Cargo, interrupted: &dyn Fn() -> bool) -> Option<Self> {
        let (problem, halos) = (cargo.problem, cargo.problem.halos());
        let from_walls = |item: &Item| problem.rules.wall_clearance_of(item);
        let least_from_walls = problem.items.iter().map(from_walls).fold(f64::INFINITY, f64::min);
        let least_halo = halos.iter().copied().fold(f64::INFINITY, f64::min);
        let crate_of = |(index, item): (usize, &Item)| {
            let outline = &cargo.outlines[index];
            let turn = item.square_turns(&outline.points).first().copied().unwrap_or_default();
            let mut bounds = outline.bounds(&Isometry3::from_parts(Default::default(), turn));
            if problem.rules.balance.is_some() {
                // The box solver takes a box's centre for its centre of mass.
                let twice = 2.0 * (turn * item.center_of_mass);
                bounds = Bounds::of(&[bounds.low, bounds.high, twice - bounds.low, twice - bounds.high]);
            }
            let padding = halos[index].max(from_walls(item) - least_from_walls + least_halo);
            let pose = Isometry3::from_parts((-bounds.center()).into(), turn);
            (!interrupted()).then(|| Crate { pose, sides: bounds.grown(padding).sides() })
        };
        let room_of = |container| Some(inscribed_box(container, least_from_walls)?.grown(least_halo));
        Some(Self {
            cargo,
            crates: problem.items.iter().enumerate().map(crate_of).collect::<Option<_>>()?,
            rooms: problem.containers.iter().map(room_of).collect(),
            layers: Arc::default(),
        })
    }

    /// The share of their crates that the pieces fill, clearances aside. It is 0 unless some container is a box.
    pub fn density(&self) -> f64 {
        let (problem, mut pieces, mut crates) = (self.cargo.problem, 0.0, 0.0);
        for (item, own) in problem.items.iter().zip(&self.crates) {
            pieces += f64::from(item.quantity) * item.volume();
            crates += f64::from(item.quantity) * own.sides.product().min(item.size.iter().product());
        }
        let has_box = problem.containers.iter().any(|container| container.shape == ContainerShape::Box);
        if has_box { pieces / crates } else { 0.0 }
    }

    /// Packs what a plan leaves into the spare containers, by a search of so many starts. A piece whose crate finds no
    /// place gets a container to itself. Says whether more starts might do better.
    pub fn complete(&self, plan: &mut Plan, starts: u64, meter: &mut Meter) -> bool {
        let is_open = self.add_crates(plan, starts, meter).is_some_and(|cause| cause != StoppedBy::Proven);
        self.add_lone_pieces(plan, meter);
        is_open
    }

    fn add_crates(&self, plan: &mut Plan, starts: u64, meter: &mut Meter) -> Option<StoppedBy> {
        let (cargo, spare) = (self.cargo, plan.spare_containers(self.cargo));
        let rooms: Vec<_> =
            (0..spare.len()).filter(|&it| spare[it] > 0).filter_map(|it| Some((it, self.rooms[it]?))).collect();
        let pieces: Vec<_> = cargo.pieces(&plan.left).into_iter().collect();
        if rooms.is_empty() || pieces.is_empty() {
            return None;
        }
        let mut problem = self.problem(&pieces, &rooms, &spare);
        let (time_limit, seed) = (meter.run.time_left(), meter.random.random());
        problem.search = Search { max_starts: Some(starts), time_limit, seed, skips_arranging: true, ..problem.search };
        let outcome = meter.step(&problem, &meter.run.control_for_step(), |run| boxes::search(run, &self.layers))?;
        for load in &outcome.best.layout.loads {
            meter.spend(work::fleet::PIECE_UNCRATED * load.placements.len());
            let (container, room) = rooms[load.container];
            let uncrate = |placed: &Placement| self.uncrated(pieces[placed.item].0, placed, room.low);
            let upward = load.placements.iter().sorted_by(|one, other| one.position[2].total_cmp(&other.position[2]));
            let build = Build::cropped(cargo, container, upward.map(uncrate).collect());
            build.into_iter().for_each(|build| plan.add(build, 1));
        }
        outcome.stopped_by
    }

    fn problem(&self, pieces: &[(usize, u32)], rooms: &[(usize, Bounds)], spare: &[u32]) -> Problem {
        let job = self.cargo.problem;
        let item = |&(index, quantity): &(usize, u32)| {
            let own = &job.items[index];
            let allowed = || (0..rooms.len()).filter(|&room| own.may_go_into(rooms[room].0)).collect();
            Item {
                shape: ItemShape::Box,
                size: PerAxis::from_slice(self.crates[index].sides.as_slice()),
                quantity,
                turning: match own.turning {
                    Turning::Free => Turning::RightAngles { vertical_axes: 0b111 },
                    Turning::Spin => Turning::UPRIGHT,
                    square => square,
                },
                containers: own.containers.as_ref().map(|_| allowed()),
                ..own.clone()
            }
        };
        let container = |&(index, room): &(usize, Bounds)| {
            let own = &job.containers[index];
            Container { count: own.count.map(|_| spare[index]), ..own.as_box(room.sides().as_slice()) }
        };
        let items: Vec<Item> = pieces.iter().map(item).collect();
        // Boxes stand on the floor, so a build is lifted into balance afterwards.
        let level = |it: &Balance| Balance { within: [it.within[0], it.within[1], None].into(), ..it.clone() };
        let balance = job.rules.balance.as_ref().filter(|_| items.iter().any(|item| item.weight > 0.0)).map(level);
        Problem {
            family: Family::Orthogonal,
            containers: rooms.iter().map(container).collect(),
            items,
            rules: Rules { balance, ..job.rules.on_sharing() },
            search: Search::default(),
            inner: None,
            ..*job
        }
    }

    /// `corner` is the least one of the room.
    fn uncrated(&self, item: usize, placed: &Placement, corner: Point) -> Placement {
        let own = &self.crates[item];
        let mut turn = Matrix3::from_fn(|axis, own| f64::from(usize::from(placed.axes[axis]) == own));
        let centre = corner + Point::from_column_slice(&placed.position) + turn * own.sides / 2.0;
        // An odd order of the axes would mirror the piece.
        let handedness = turn.determinant();
        turn.row_mut(0).scale_mut(handedness);
        let turn = UnitQuaternion::from(Rotation3::from_matrix_unchecked(turn));
        Placement::on_top(self.cargo.problem, item, &(Isometry3::from_parts(centre.into(), turn) * own.pose))
    }

    fn add_lone_pieces(&self, plan: &mut Plan, meter: &mut Meter) {
        let (cargo, mut spare) = (self.cargo, plan.spare_containers(self.cargo));
        let mut types: Vec<usize> = (0..cargo.types.len()).collect();
        types.sort_by(|&one, &other| cargo.types[one].cost.total_cmp(&cargo.types[other].cost));
        let mut lots: Vec<usize> = plan.left.keys().copied().collect();
        lots.sort_by(|&one, &other| cargo.worths[other].total_cmp(&cargo.worths[one]));
        for (lot, container_type) in itertools::iproduct!(lots, types) {
            let stock = &mut spare[cargo.types[container_type].index];
            let times = plan.left.get(&lot).map_or(0, |&left| left.min(*stock));
            if times == 0 || meter.run.is_too_late() || !cargo.takes(container_type, lot) {
                continue;
            }
            if let Some(build) = Build::lone(cargo, container_type, lot) {
                plan.add(build, times);
                *stock -= times;
            }
        }
    }
}

/// A large box around the container's centre whose corners keep a margin from the walls.
fn inscribed_box(container: &Container, margin: f64) -> Option<Bounds> {
    let (shape, measures) = (&container.shape, container.measures());
    let (centre, extents) = (shape.centre(&measures), shape.extents(&measures));
    let around = |shares: Point| {
        let half = (extents / 2.0).add_scalar(-margin).component_mul(&shares);
        Bounds { low: centre - half, high: centre + half }
    };
    let is_inside = |shares: Point| {
        let mut is_inside = true;
        for corner in around(shares).corners() {
            shape.for_each_breach(&measures, corner, margin, |_, _| is_inside = false);
        }
        is_inside
    };
    let mut shares = Point::repeat(f64::from(*shape == ContainerShape::Box));
    // All sides grow together, and then each alone.
    for growth in [Point::repeat(1.0), Point::z(), Point::y(), Point::x()] {
        let mut step = 1.0;
        for _ in 0..BISECTIONS {
            step /= 2.0;
            shares = Some(shares + step * growth).filter(|&it| it.max() <= 1.0 && is_inside(it)).unwrap_or(shares);
        }
    }
    Some(around(shares)).filter(|room| room.sides().min() > 0.0)
}
