//! Convex polyhedra of few vertices around many points. They only ever err outward.

use itertools::Itertools;

use super::bounds::Bounds;
use super::collapse::{Plainness, collapsed};
use super::hull::{Detail, ROUNDING, quickhull};
use super::pace::{Pace, Stopped};
use super::work;
use super::{Hull, Plane, Vector};

/// A box is always possible.
const MIN_VERTICES: usize = 8;
/// The work grows with the square of this, and more would not be worth their price.
const MAX_VERTICES: usize = 128;
/// Simplifying starts from the true hull if that has at most this many times the allowed vertices.
const SKETCH_FACTOR: usize = 3;
/// Otherwise it starts from the planes of an inner hull with this many times as many, moved out to touch the points.
const TANGENT_FACTOR: f64 = 1.25;
/// A vertex of a given hull must save this share of its volume to be worth its cost to the engine.
const VERTEX_PRICE: f64 = 0.0005;
/// A hull that had to be scaled by more than this may be worse than a box.
const SUSPECT_GROWTH: f64 = 1e-3;
/// The margin, in roundings, that makes up for moving a hull and finding its corners again.
const MOVING_MARGIN: f64 = 16.0;
/// Below this share of the size, rounding needs no margin.
const NEGLIGIBLE: f64 = 3e-13;
/// Flat points get a box this thick, as a share of its size.
const WAFER: f64 = 1e-9;

impl Hull {
    /// A hull that contains this one, with `max_vertices` at most (but 8 are always allowed). It is this very hull if
    /// that has few enough. The work is linear in the vertices: a few milliseconds for thousands.
    pub fn simplified(&self, max_vertices: usize) -> Self {
        if self.vertices().len() <= max_vertices.max(MIN_VERTICES) {
            return self.clone();
        }
        let bounds = self.bounds();
        let centered: Vec<Vector> = self.vertices().iter().map(|vertex| vertex - bounds.center()).collect();
        let plainness =
            Plainness { max_vertices, vertex_price: VERTEX_PRICE * self.volume(), max_offset: f64::INFINITY };
        let simple = Pace::unstopped(|pace| enclose(&centered, &[], plainness, pace)).flatten();
        simple.and_then(|hull| moved(&hull, bounds.center(), bounds.diagonal())).unwrap_or_else(|| self.clone())
    }
}

/// A tight hull around points near the origin, which as a rule keeps below any `walls` that they do. `None` only if there are no two different points.
pub(super) fn enclose(
    points: &[Vector],
    walls: &[Plane],
    plainness: Plainness,
    pace: &mut Pace,
) -> Result<Option<Hull>, Stopped> {
    let max_vertices = plainness.max_vertices.clamp(MIN_VERTICES, MAX_VERTICES);
    let bounds = Bounds::of(points);
    let detail = Detail { slack: ROUNDING * bounds.magnitude(), max_vertices: SKETCH_FACTOR * max_vertices };
    let Some(shell) = quickhull(points, detail, pace)? else { return Ok(wafer(points)) };
    let is_complete = shell.shortfall == 0.0;
    let sketch = Hull::from_shell(points, shell, pace)?;
    let corners = if is_complete {
        sketch.vertices().to_vec()
    } else {
        circumscribed(points, walls, &sketch, max_vertices, pace)?
    };
    let corners = collapsed(corners, walls, Plainness { max_vertices, ..plainness }, pace)?;
    let core = Hull::exact(&corners, pace)?.filter(|core| core.vertices().len() <= max_vertices);
    let (simple, growth) = core.map(|core| scaled_around(core, points, pace)).transpose()?.unwrap_or_default();
    if simple.is_some() && growth < SUSPECT_GROWTH {
        return Ok(simple);
    }
    let options = [simple, oriented(points, &sketch, pace)?, boxed(&bounds)];
    Ok(options.into_iter().flatten().min_by(|one, other| one.volume().total_cmp(&other.volume())))
}

/// The box along the axes, thickened if it is flat.
pub fn boxed(bounds: &Bounds) -> Option<Hull> {
    let thickness = (WAFER * bounds.diagonal()).max(MOVING_MARGIN * ROUNDING * bounds.magnitude());
    Hull::new(&bounds.corners()).or_else(|_| Hull::new(&bounds.grown(thickness).corners())).ok()
}

/// What a hull has within a box.
pub(super) fn trimmed(mut hull: Hull, bounds: &Bounds, pace: &mut Pace) -> Result<Hull, Stopped> {
    for wall in bounds.walls() {
        if hull.vertices().iter().any(|vertex| wall.height(vertex) > NEGLIGIBLE * bounds.diagonal()) {
            hull = hull.below(&wall, pace)?.unwrap_or(hull);
        }
    }
    Ok(hull)
}

/// Moves a hull, and grows it if rounding at the new place could cost a noticeable share of `size`.
pub(super) fn moved(hull: &Hull, shift: Vector, size: f64) -> Option<Hull> {
    let (center, margin) = (hull.centroid(), MOVING_MARGIN * ROUNDING * shift.amax());
    let inradius = hull.planes().iter().map(|plane| -plane.height(&center)).fold(f64::INFINITY, f64::min);
    let growth = if margin > NEGLIGIBLE * size { margin / inradius } else { 0.0 };
    let vertices: Vec<Vector> =
        hull.vertices().iter().map(|vertex| vertex + (vertex - center) * growth + shift).collect();
    let grown = (0.0..1.0).contains(&growth).then(|| Hull::new(&vertices).ok()).flatten();
    grown.or_else(|| {
        let Bounds { low, high } = hull.bounds();
        boxed(&Bounds { low: low + shift, high: high + shift }.grown(margin))
    })
}

/// A thin box around points that lie in one plane.
fn wafer(points: &[Vector]) -> Option<Hull> {
    let bounds = Bounds::of(points);
    let thickened = |axis: usize| {
        let step = Vector::ith(axis, WAFER * bounds.diagonal());
        Hull::new(&points.iter().flat_map(|point| [point - step, point + step]).collect_vec()).ok()
    };
    let Some(slab) = (0..3).find_map(thickened) else { return boxed(&bounds) };
    Pace::unstopped(|pace| oriented(slab.vertices(), &slab, pace)).flatten().or_else(|| boxed(&bounds))
}

/// The box around the points that is turned as suits their sketch.
fn oriented(points: &[Vector], sketch: &Hull, pace: &mut Pace) -> Result<Option<Hull>, Stopped> {
    pace.spend(work::simplify::VERTEX_BOXED * sketch.vertices().len())?;
    let frame = sketch.oriented_box();
    let mut bounds = Bounds::of([]);
    for (index, axis) in frame.axes().into_iter().enumerate() {
        bounds.low[index] = -Plane::supporting(points, -axis, pace)?.offset;
        bounds.high[index] = Plane::supporting(points, axis, pace)?.offset;
    }
    Hull::exact(&bounds.corners().map(|corner| frame.rotation.inverse() * corner), pace)
}

/// The corners of what lies below the walls, and the planes that touch the points and are parallel to faces of their sketch. Each
/// is a face of the hull of the planes' poles.
fn circumscribed(
    points: &[Vector],
    walls: &[Plane],
    sketch: &Hull,
    max_vertices: usize,
    pace: &mut Pace,
) -> Result<Vec<Vector>, Stopped> {
    let detail = Detail { slack: 0.0, max_vertices: (TANGENT_FACTOR * max_vertices as f64) as usize };
    let Some(inner) = Hull::coarse(sketch.vertices(), detail, pace)? else { return Ok(Vec::new()) };
    let center = inner.centroid();
    let pole = |plane: &Plane| plane.normal / -plane.height(&center);
    let tangents = inner.planes().iter().map(|plane| Plane::supporting(points, plane.normal, pace));
    let poles: Vec<Vector> =
        tangents.chain(walls.iter().copied().map(Ok)).map_ok(|plane| pole(&plane)).try_collect()?;
    let dual = Hull::exact(&poles, pace)?;
    Ok(dual.iter().flat_map(Hull::planes).map(|plane| center + plane.normal / plane.offset).collect())
}

/// Scales a hull until it holds all the points, and tells by what share. That it holds them rests on this alone.
fn scaled_around(core: Hull, points: &[Vector], pace: &mut Pace) -> Result<(Option<Hull>, f64), Stopped> {
    let (center, rounding, mut growth) = (core.centroid(), ROUNDING * core.bounds().magnitude(), 0.0f64);
    for plane in core.planes() {
        let excess = Plane::supporting(points, plane.normal, pace)?.offset - plane.offset;
        if excess > rounding {
            growth = growth.max(excess / plane.height(&center).abs());
        }
    }
    if growth == 0.0 {
        return Ok((Some(core), growth));
    }
    let scaled = core.vertices().iter().map(|vertex| vertex + (vertex - center) * growth).collect_vec();
    Ok((Hull::exact(&scaled, pace)?, growth))
}
