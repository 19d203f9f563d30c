//! A valid layout at once, of pieces that are each taken as a box around them.

use itertools::Itertools;
use nalgebra::UnitQuaternion;

use super::body::Body;
use super::model::Model;
use super::pose::Pose;
use super::walls::Walls;
use crate::geometry::Bounds;
use crate::problem::{Layout, Point, Turning};
use crate::solve::meter::Meter;
use crate::solve::shapes::domain::Domain;
use crate::solve::shapes::work;

/// The free sides of the room grow by this factor until the rows fit.
const GROWTH: f64 = 1.08;
/// The random turns tried for an item that does not fit square.
const SLANTS: usize = 3000;
/// Stretches a free measure so far that it is never in the way.
const ENDLESS: f64 = 1e5;

/// Each try at stacks of nested copies has this many times as many of them.
const MORE_STACKS: f64 = 1.3;

/// How a stack of an item's copies stands. Unless they nest, a stack is one piece.
#[derive(Clone, Copy)]
struct Orientation {
    turn: UnitQuaternion<f64>,
    /// Of the box around it and its halo, seen from the centre of its first piece.
    middle: Point,
    sides: Point,
    stacking: Stacking,
}

#[derive(Clone, Copy)]
struct Stacking {
    count: usize,
    /// In the item's own axes.
    step: Point,
}

impl Stacking {
    const SINGLY: Self = Self { count: 1, step: Point::new(0.0, 0.0, 0.0) };

    /// Equal stacks, as few as keep each within `length`.
    fn within(model: &Model, piece: usize, length: f64) -> Self {
        let Some(step) = model.nesting_step(piece) else { return Self::SINGLY };
        let copies = model.copies_of(piece).len();
        Self { count: copies.div_ceil(copies.div_ceil(1 + (length / step.norm()) as usize)), step }
    }

    /// Tilts a turn until the stack runs along an axis, if the item may turn so. The least box around one cup lies askew.
    fn squared(self, body: &Body, turn: UnitQuaternion<f64>) -> UnitQuaternion<f64> {
        let along = turn * self.step;
        let axis = Point::ith(along.iamax(), along[along.iamax()]);
        let tilt = UnitQuaternion::rotation_between(&along, &axis).filter(|_| body.turning == Turning::Free);
        tilt.unwrap_or_default() * turn
    }

    /// The corners of its first piece and of its last.
    fn points(self, body: &Body) -> impl Iterator<Item = Point> {
        let shifts = [0, self.count - 1].into_iter().dedup().map(move |steps| steps as f64 * self.step);
        shifts.flat_map(|shift| body.points().map(move |point| point + shift))
    }
}

impl Orientation {
    fn new(body: &Body, turn: UnitQuaternion<f64>, stacking: Stacking) -> Self {
        let bounds = Bounds::of(&stacking.points(body).map(|point| turn * point).collect_vec());
        let sides = bounds.sides().add_scalar(2.0 * (body.halo + body.rounding));
        Self { turn, middle: bounds.center(), sides, stacking }
    }

    /// Of the stack's piece number `index`.
    fn at(&self, middle: Point, index: usize) -> Pose {
        Pose::new(middle - self.middle + self.turn * self.stacking.step * index as f64, self.turn)
    }
}

/// Rows in layers, or else a single file. `None` leaves it to the search: some piece barely fits, or balance is hard.
pub(super) fn first_layout(model: &Model, meter: &mut Meter) -> Option<Layout> {
    let (domain, room) = (&model.frame.domain, fixed_room(model));
    let singly: Vec<_> = model
        .bodies
        .iter()
        .map(|body| orientation(model, body, Stacking::SINGLY, &room, meter))
        .collect::<Option<_>>()?;
    let in_rows = |orientations: &[Orientation]| {
        let poses = rows(model, orientations, room)?;
        model.layout(&proportioned(domain, &poses), &poses)
    };
    let stacked = stack_lengths(model).filter_map(|length| {
        let mut orientations = singly.clone();
        for piece in nesting_items(model).filter(|_| !meter.run.is_over()).collect_vec() {
            let stacking = Stacking::within(model, piece, length);
            if let Some(stack) = orientation(model, model.body(piece), stacking, &room, meter) {
                orientations[model.items[piece]] = stack;
            }
        }
        in_rows(&orientations)
    });
    let value = |layout: &Layout| model.frame.domain_of(&layout.loads[0]).value();
    let least = in_rows(&singly).into_iter().chain(stacked).min_by(|one, other| value(one).total_cmp(&value(other)));
    let in_file = |is_plumb: bool| model.layout(domain, &single_file(model, &singly, is_plumb)?);
    least.or_else(|| in_file(false)).or_else(|| in_file(true))
}

/// The first piece of each item whose copies nest.
fn nesting_items(model: &Model) -> impl Iterator<Item = usize> {
    (0..model.items.len())
        .filter(|&piece| model.nesting_step(piece).is_some())
        .dedup_by(|&one, &other| model.items[one] == model.items[other])
}

/// From that of all copies of an item in one stack, down to one step.
fn stack_lengths(model: &Model) -> impl Iterator<Item = f64> {
    let pitches = nesting_items(model)
        .filter_map(|piece| Some((model.nesting_step(piece)?.norm(), model.copies_of(piece).len())));
    let (least, most) = pitches.fold((f64::INFINITY, 0.0), |(least, most), (pitch, copies)| {
        (pitch.min(least), (pitch * copies as f64).max(most))
    });
    std::iter::successors(Some(most), |length| Some(length / MORE_STACKS)).take_while(move |&length| length >= least)
}

/// The sides of a box that the fixed measures leave to the pieces and their halos. Infinite along a free axis.
fn fixed_room(model: &Model) -> Point {
    let domain = &model.frame.domain;
    let wall_clearance = model.bodies.iter().map(|body| body.wall_clearance).fold(0.0, f64::max);
    let halo = model.bodies.iter().map(|body| body.halo).fold(f64::INFINITY, f64::min);
    let side = |axis: usize| {
        let inscribed = match model.walls {
            Walls::Plain if domain.is_flat(axis) => 1.0,
            Walls::Plain => 0.5f64.sqrt(),
            _ => 0.5,
        };
        2.0 * (inscribed * (domain.half[axis] - wall_clearance) + halo) + domain.tolerance()
    };
    Point::from_fn(|axis, _| if domain.is_free(axis) { f64::INFINITY } else { side(axis) })
}

/// The square turn that fills the room best with copies of itself, or else any turn at which a lone piece fits.
fn orientation(model: &Model, body: &Body, stacking: Stacking, room: &Point, meter: &mut Meter) -> Option<Orientation> {
    let waste = |orientation: &Orientation| {
        let pitch =
            room.zip_map(
                &orientation.sides,
                |room, side| if room.is_finite() { room / (room / side).floor() } else { side },
            );
        // Among equals the flattest wins, so that layers are even.
        pitch.product() * (1.0 + 1e-6 * orientation.sides.z + 1e-7 * orientation.sides.y)
    };
    let squares = body.square_turns.iter().map(|&turn| Orientation::new(body, stacking.squared(body, turn), stacking));
    let squares = squares.sorted_by(|one, other| waste(one).total_cmp(&waste(other)));
    let endless = model.frame.domain.stretched(|_| ENDLESS);
    let margin = body.wall_clearance + body.rounding - model.frame.domain.tolerance() / 2.0;
    let fits = |orientation: &Orientation| {
        stacking
            .points(body)
            .all(|point| model.walls.hold(&endless, orientation.turn * point - orientation.middle, margin))
    };
    let work = work::first::CORNER_TURNED * body.points().count();
    meter.spend(work * body.square_turns.len()).then_some(())?;
    let slants = (0..if body.turns_smoothly() && stacking.count == 1 { SLANTS } else { 0 }).map_while(|_| {
        meter.spend(work).then(|| Orientation::new(body, body.random_turn(&mut meter.random), stacking))
    });
    squares.chain(slants).find(fits)
}

fn rows(model: &Model, orientations: &[Orientation], fixed: Point) -> Option<Vec<Pose>> {
    let sides = |piece: usize| orientations[model.items[piece]].sides;
    let largest = orientations.iter().fold(Point::zeros(), |largest, orientation| largest.sup(&orientation.sides));
    (largest <= fixed).then_some(())?;
    // A stack goes where its first piece does.
    let index_in_stack = |piece: usize| match orientations[model.items[piece]].stacking.count {
        1 => 0,
        count => (piece - model.copies_of(piece).start) % count,
    };
    let order = (0..model.items.len())
        .filter(|&piece| index_in_stack(piece) == 0)
        .sorted_by(|&one, &other| sides(other).z.total_cmp(&sides(one).z))
        .collect_vec();
    let bulk: f64 = order.iter().map(|&piece| sides(piece).product()).sum();
    let (closed, open): (Vec<f64>, Vec<f64>) = fixed.iter().partition(|side| side.is_finite());
    let mut free_side = (bulk / closed.iter().product::<f64>()).powf(1.0 / open.len() as f64);
    let mut middles = vec![Point::zeros(); model.items.len()];
    loop {
        let room =
            fixed.zip_map(&largest, |side, largest| if side.is_finite() { side } else { free_side.max(largest) });
        // Where the next box would go, and how far the row, the layer and all of them reach.
        let (mut corner, mut row_end, mut reach) = (Point::zeros(), 0.0f64, Point::zeros());
        for &piece in &order {
            if corner.x + sides(piece).x > room.x {
                corner = Point::new(0.0, row_end, corner.z);
            }
            if corner.y + sides(piece).y > room.y {
                (corner, row_end) = (Point::new(0.0, 0.0, reach.z), 0.0);
            }
            middles[piece] = corner + sides(piece) / 2.0;
            reach = reach.sup(&(corner + sides(piece)));
            row_end = row_end.max(corner.y + sides(piece).y);
            corner.x += sides(piece).x;
        }
        if reach <= room {
            let pose = |(piece, &item): (usize, &usize)| {
                let index = index_in_stack(piece);
                orientations[item].at(middles[piece - index] - reach / 2.0, index)
            };
            return Some(model.items.iter().enumerate().map(pose).collect());
        }
        free_side *= GROWTH;
    }
}

/// With its free measures in proportion to the pieces' spread.
fn proportioned(domain: &Domain, poses: &[Pose]) -> Domain {
    domain.fitted(poses.iter().fold(Point::zeros(), |reach, pose| reach.sup(&pose.centre.abs())).add_scalar(1.0))
}

/// One line along a free axis. With `is_plumb`, each centre of mass lies on the line through the balance's target.
fn single_file(model: &Model, orientations: &[Orientation], is_plumb: bool) -> Option<Vec<Pose>> {
    let along = (0..3).rfind(|&axis| model.frame.domain.is_free(axis))?;
    let target = if is_plumb { Some(model.balance.as_ref()?.target) } else { None };
    let mut end = -model.items.iter().map(|&item| orientations[item].sides[along]).sum::<f64>() / 2.0;
    let place = |&item: &usize| {
        let orientation = &orientations[item];
        let plumb = |target: Point| target - orientation.turn * model.bodies[item].center_of_mass + orientation.middle;
        let mut middle = target.map_or(Point::zeros(), plumb);
        middle[along] = end + orientation.sides[along] / 2.0;
        end += orientation.sides[along];
        orientation.at(middle, 0)
    };
    Some(model.items.iter().map(place).collect())
}
