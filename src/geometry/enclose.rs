//! Convex polyhedra of few vertices around many points. They only ever err outward.

use itertools::Itertools;

use super::bounds::Bounds;
use super::hull::{Detail, ROUNDING, quickhull};
use super::pace::{Pace, Stopped};
use super::{Hull, Plane, Vector};

/// A box is always possible.
const MIN_VERTICES: usize = 8;
/// The work grows with the square of this, and more would not be worth their price.
const MAX_VERTICES: usize = 128;
/// The planes to cut by come from an inner hull with this many times the allowed vertices.
const SKETCH_FACTOR: usize = 4;
/// A vertex must save this share of the volume to be worth its cost to the engine.
const VERTEX_PRICE: f64 = 0.001;
/// Each step measures this many of the deepest cuts.
const CUTS_TRIED: usize = 4;
/// Cutting ends after this many steps in which no cut was worth its vertices.
const MAX_MISSES: usize = 6;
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
        let simple = Pace::unstopped(|pace| enclose(&centered, max_vertices, pace)).flatten();
        simple.and_then(|hull| moved(&hull, bounds.center(), bounds.diagonal())).unwrap_or_else(|| self.clone())
    }
}

/// A tight hull around points near the origin. `None` only if there are no two different points.
pub(super) fn enclose(points: &[Vector], max_vertices: usize, pace: &mut Pace) -> Result<Option<Hull>, Stopped> {
    let max_vertices = max_vertices.clamp(MIN_VERTICES, MAX_VERTICES);
    let detail = Detail { slack: 0.0, max_vertices: SKETCH_FACTOR * max_vertices };
    let Some(shell) = quickhull(points, detail, pace)? else { return Ok(wafer(points)) };
    let is_complete = shell.is_complete;
    let sketch = Hull::from_shell(points, shell, pace)?;
    let points = if is_complete { sketch.vertices() } else { points };
    let exact = (is_complete && points.len() <= max_vertices).then(|| sketch.clone());
    if exact.is_some() && points.len() <= MIN_VERTICES {
        return Ok(exact);
    }
    let options = [exact, carved(points, &sketch, max_vertices, pace)?, swollen(points, &sketch, max_vertices, pace)?];
    let best = options.into_iter().flatten().min_by(|one, other| cost(one).total_cmp(&cost(other)));
    Ok(best.or_else(|| boxed(&Bounds::of(points))))
}

/// The box along the axes, thickened if it is flat.
pub fn boxed(bounds: &Bounds) -> Option<Hull> {
    let thickness = (WAFER * bounds.diagonal()).max(MOVING_MARGIN * ROUNDING * bounds.magnitude());
    Hull::new(&bounds.corners()).or_else(|_| Hull::new(&bounds.grown(thickness).corners())).ok()
}

/// What a hull has within a box.
pub(super) fn trimmed(mut hull: Hull, bounds: &Bounds, pace: &mut Pace) -> Result<Hull, Stopped> {
    for (axis, (corner, sign)) in (0..3).cartesian_product([(bounds.low, -1.0), (bounds.high, 1.0)]) {
        let wall = Plane::through(&corner, Vector::ith(axis, sign));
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

fn cost(hull: &Hull) -> f64 {
    hull.volume() * (1.0 + VERTEX_PRICE * hull.vertices().len() as f64)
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
    /// The work of finding the axes, for each vertex of the sketch.
    const AXES_WORK: usize = 3000;
    pace.spend(AXES_WORK * sketch.vertices().len())?;
    let frame = sketch.oriented_box();
    let mut bounds = Bounds::of([]);
    for (index, axis) in frame.axes().into_iter().enumerate() {
        bounds.low[index] = -Plane::supporting(points, -axis, pace)?.offset;
        bounds.high[index] = Plane::supporting(points, axis, pace)?.offset;
    }
    Hull::exact(&bounds.corners().map(|corner| frame.rotation.inverse() * corner), pace)
}

/// Cuts a box down by the planes that touch the points and take the most. This suits flat faces and prisms.
fn carved(points: &[Vector], sketch: &Hull, max_vertices: usize, pace: &mut Pace) -> Result<Option<Hull>, Stopped> {
    let Some(mut hull) = oriented(points, sketch, pace)? else { return Ok(None) };
    let mut planes: Vec<Plane> =
        sketch.planes().iter().map(|plane| Plane::supporting(points, plane.normal, pace)).try_collect()?;
    let mut misses = 0;
    while misses < MAX_MISSES && hull.vertices().len() < max_vertices {
        pace.spend(3 * planes.len() * hull.vertices().len())?;
        // The sum of the vertices' heights favors cuts that take a whole edge or face.
        let bite = |plane: &Plane| hull.vertices().iter().map(|vertex| plane.height(vertex).max(0.0)).sum::<f64>();
        let least_bite = WAFER * hull.bounds().diagonal();
        planes.retain(|plane| bite(plane) > least_bite);
        planes.sort_by_cached_key(|plane| bite(plane).to_bits());

        let (mut best, mut useful): (Option<Hull>, _) = (None, Vec::new());
        for plane in planes.split_off(planes.len().saturating_sub(CUTS_TRIED)) {
            let is_gain = |cut: &Hull| cut.vertices().len() <= max_vertices && cost(cut) < cost(&hull);
            if let Some(cut) = hull.below(&plane, pace)?.filter(is_gain) {
                useful.push(plane);
                best = best.filter(|best| cost(best) <= cost(&cut)).or(Some(cut));
            }
        }
        planes.extend(useful);
        misses += usize::from(best.is_none());
        hull = best.unwrap_or(hull);
    }
    Ok(Some(hull))
}

/// Scales the hull of the most prominent points until it holds all. This suits shapes with few sharp corners.
fn swollen(points: &[Vector], sketch: &Hull, max_vertices: usize, pace: &mut Pace) -> Result<Option<Hull>, Stopped> {
    let slack = VERTEX_PRICE * sketch.volume() / sketch.face_areas().iter().sum::<f64>();
    let Some(core) = Hull::coarse(sketch.vertices(), Detail { slack, max_vertices }, pace)? else { return Ok(None) };
    let (center, mut growth) = (core.centroid(), 0.0f64);
    for plane in core.planes() {
        let excess = Plane::supporting(points, plane.normal, pace)?.offset - plane.offset;
        growth = growth.max(excess / plane.height(&center).abs());
    }
    Hull::exact(&core.vertices().iter().map(|vertex| vertex + (vertex - center) * growth).collect_vec(), pace)
}
