//! The solids that drawings and models are made of, and their surfaces.

use std::borrow::Cow;
use std::f64::consts::{FRAC_PI_2, PI, TAU};

use itertools::iproduct;
use nalgebra::Rotation3;

use crate::geometry::{Bounds, Closure, Mesh, Round, RoundKind};
use crate::problem::{Item, Point, Problem, SolidForm};

/// A shape further than this many sizes from its own origin is centred, or single precision would garble it.
const FAR: f64 = 100.0;
/// The flat sides that stand for a drum's round one.
const DRUM_SIDES: u32 = 24;

/// Which model a body has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Form {
    /// The unit cube.
    Cuboid,
    /// The unit ball.
    Ball,
    /// A cylinder around the last axis, 1 wide and 1 high, with its centre at the origin.
    Drum,
    /// The polyhedron of the item with this index.
    Solid(usize),
}

/// A point `q` of its form's model lies at `position + turn * (stretch ∘ q)`.
#[derive(Clone, Copy)]
pub(super) struct Body {
    pub form: Form,
    pub position: Point,
    pub turn: Rotation3<f64>,
    pub stretch: Point,
    /// A cuboid may stand for a block of so many boxes along each axis.
    pub grid: [u32; 3],
}

impl Body {
    pub fn new(form: Form, position: Point, stretch: Point) -> Self {
        Self { form, position, turn: Rotation3::identity(), stretch, grid: [1; 3] }
    }

    pub fn cuboid(bounds: Bounds) -> Self {
        Self::new(Form::Cuboid, bounds.low, bounds.sides())
    }

    /// The drum that fills a box, around this axis.
    pub fn drum(bounds: Bounds, axis: usize) -> Self {
        let turn = Rotation3::new([Point::y(), Point::x(), Point::zeros()][axis] * FRAC_PI_2);
        let mut sides = bounds.sides();
        sides.swap_rows(axis, 2);
        Self { turn, ..Self::new(Form::Drum, bounds.center(), sides) }
    }

    /// A round shape whose own origin is at `position`.
    pub fn round(round: &Round, position: Point, turn: Rotation3<f64>) -> Self {
        let (form, stretch) = match round.kind {
            RoundKind::Ellipsoid => (Form::Ball, round.half),
            RoundKind::Cylinder => (Form::Drum, 2.0 * round.half),
        };
        Self { turn, ..Self::new(form, position + turn * round.center(), stretch) }
    }

    pub fn place(&self, point: &Point) -> Point {
        self.position + self.turn * point.component_mul(&self.stretch)
    }
}

impl Form {
    /// A ball gets so many rings.
    pub fn model(self, problem: &Problem, rings: u32) -> Cow<'_, Mesh> {
        match self {
            Self::Cuboid => Cow::Owned(triangulated(cube())),
            Self::Drum => Cow::Owned(triangulated(drum())),
            Self::Ball => Cow::Owned(ball(rings)),
            Self::Solid(item) => own_model(&problem.items[item]),
        }
    }

    /// Whether the back of its triangles can come into view.
    pub fn is_two_sided(self, problem: &Problem) -> bool {
        let Self::Solid(item) = self else { return false };
        problem.items[item].solid().is_some_and(|solid| solid.closure == Closure::Open)
    }
}

/// The point of an item that is the origin of its model.
pub(super) fn anchor(item: &Item) -> Point {
    let is_far = |centroid: &Point| item.size.iter().all(|side| centroid.norm() > FAR * side);
    item.solid().map(|solid| solid.mass.centroid).filter(is_far).unwrap_or_default()
}

fn own_model(item: &Item) -> Cow<'_, Mesh> {
    let mut model = match item.solid().map(|solid| &solid.form) {
        Some(SolidForm::Mesh(mesh)) => Cow::Borrowed(mesh),
        Some(SolidForm::Parts(parts)) => Cow::Owned(Mesh::of_hulls(parts)),
        Some(SolidForm::Round(_)) | None => Cow::Owned(Mesh::default()),
    };
    let anchor = anchor(item);
    if anchor != Point::zeros() {
        model.to_mut().vertices.iter_mut().for_each(|vertex| *vertex -= anchor);
    }
    model
}

/// Vertices, and convex faces that are counterclockwise from outside.
pub(super) type Polytope = (Vec<Point>, Vec<Vec<u32>>);

/// The faces of the unit cube, by the indices of [`Bounds::corners`].
pub(super) const CUBE_FACES: [[u32; 4]; 6] =
    [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];

pub(super) fn cube() -> Polytope {
    (Bounds { low: Point::zeros(), high: Point::repeat(1.0) }.corners().into(), CUBE_FACES.map(Vec::from).into())
}

pub(super) fn drum() -> Polytope {
    let corner = |(step, height): (u32, f64)| {
        let (sine, cosine) = (TAU * f64::from(step) / f64::from(DRUM_SIDES)).sin_cos();
        Point::new(cosine / 2.0, sine / 2.0, height)
    };
    let base = (0..DRUM_SIDES).map(|step| 2 * step);
    let side = |at: u32| [at, at + 2, at + 3, at + 1].map(|corner| corner % (2 * DRUM_SIDES)).to_vec();
    let ends = [base.clone().rev().collect(), base.clone().map(|at| at + 1).collect()];
    (iproduct!(0..DRUM_SIDES, [-0.5, 0.5]).map(corner).collect(), base.map(side).chain(ends).collect())
}

fn triangulated((vertices, faces): Polytope) -> Mesh {
    let fans = faces.iter().flat_map(|face| face[1..].windows(2).map(|edge| [face[0], edge[0], edge[1]]));
    Mesh { vertices, triangles: fans.collect() }
}

/// The unit ball, with `ball_triangles(rings)` triangles.
fn ball(rings: u32) -> Mesh {
    let around = 2 * rings;
    let point = |(ring, step): (u32, u32)| {
        let (down, along) = (PI * f64::from(ring) / f64::from(rings), TAU * f64::from(step) / f64::from(around));
        Point::new(down.sin() * along.cos(), down.sin() * along.sin(), down.cos())
    };
    let vertices = [Point::z(), -Point::z()].into_iter().chain(iproduct!(1..rings, 0..around).map(point)).collect();
    let at = |ring: u32, step: u32| {
        if ring.is_multiple_of(rings) { ring / rings } else { 2 + (ring - 1) * around + step % around }
    };
    let halves = |(i, j)| [[at(i, j), at(i + 1, j), at(i + 1, j + 1)], [at(i, j), at(i + 1, j + 1), at(i, j + 1)]];
    let triangles = iproduct!(0..rings, 0..around).flat_map(halves).filter(|[a, b, c]| b != c && a != c).collect();
    Mesh { vertices, triangles }
}

fn ball_triangles(rings: u32) -> usize {
    (4 * rings * (rings - 1)) as usize
}

/// The most rings that keep so many balls within a comfortable number of triangles, or else the fewest.
pub(super) fn ball_rings(balls: usize) -> u32 {
    const COMFORTABLE: usize = 200_000;
    [24, 16, 8, 4].into_iter().find(|&rings| balls * ball_triangles(rings) <= COMFORTABLE).unwrap_or(3)
}
