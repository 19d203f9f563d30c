//! The shift by which copies of a hollow item go deepest into each other, as cups do.
//!
//! Thin walls leave such a pose far too narrow for a search to come upon, so it is worked out beforehand.

use std::collections::HashMap;

use itertools::Itertools;
use nalgebra::Matrix3;

use super::work;
use super::{EVEN_STRIDE, Hull, Vector};

/// Copies nest if each adds less than this share of its hull's volume to a stack.
const MOST_ADDED_SHARE: f64 = 0.7;
/// The work grows with the square of the parts.
const MAX_PARTS: usize = 64;
/// Lets parts slide along each other whatever the rounding, as a share of the item's diagonal.
const SLIDING: f64 = 1e-12;
/// The best of the item's axes is tilted so many times, by a tangent between these, falling.
const TILTS: usize = 32;
const TILT_SIZES: [f64; 2] = [0.5, 0.01];
/// A slanting stack is awkward, so each further direction must leave less than this share of the added volume.
const LEAST_GAIN: f64 = 0.98;

/// For an item that is the union of `parts`. Its copies keep `clearance` at every whole multiple of the step.
/// `work_left` is shared by a job's items, and once it is used up no more of them nest.
pub fn nesting_step(parts: &[Hull], clearance: f64, work_left: &mut usize) -> Option<Vector> {
    (2..=MAX_PARTS).contains(&parts.len()).then_some(())?;
    let points = parts.iter().flat_map(Hull::vertices).copied().collect_vec();
    *work_left = work_left.checked_sub(work::nesting::HULL_POINT * points.len())?;
    let (hull, volume) = (Hull::new(&points).ok()?, parts.iter().map(Hull::volume).sum::<f64>());
    let mut least_added = MOST_ADDED_SHARE * hull.volume();
    (volume < least_added).then_some(())?;
    let centroid = parts.iter().map(|part| part.centroid() * (part.volume() / volume)).sum();
    let clearance = clearance - SLIDING * hull.bounds().diagonal();
    let mut collisions =
        Collisions { parts: parts.iter().map(Part::new).collect(), clearance, shifts: HashMap::new(), work_left };
    let mut step_along = |direction: Vector| {
        let faces = hull.planes().iter().zip(hull.face_areas());
        let shadow = faces.map(|(plane, area)| area * plane.normal.dot(&direction).abs()).sum::<f64>() / 2.0;
        let pitch = collisions.pitch(&direction, LEAST_GAIN * least_added / shadow)?;
        least_added = pitch * shadow;
        Some(pitch * direction)
    };
    let mut best = axes(&points, centroid, &hull).filter_map(&mut step_along).last()?;
    for tilt in 0..TILTS {
        let size = TILT_SIZES[0] * (TILT_SIZES[1] / TILT_SIZES[0]).powf(tilt as f64 / TILTS as f64);
        let offset = (EVEN_STRIDE * (tilt + 1) as f64).map(|at| 2.0 * at.fract() - 1.0);
        best = step_along((best.normalize() + size * offset).normalize()).unwrap_or(best);
    }
    Some(best)
}

/// The item's own, those of its least box and of its inertia, and the way from its mass into its hollow.
fn axes(points: &[Vector], centroid: Vector, hull: &Hull) -> impl Iterator<Item = Vector> {
    let spread = points.iter().map(|point| (point - centroid) * (point - centroid).transpose()).sum::<Matrix3<f64>>();
    let boxed = hull.oriented_box().rotation.into_inner().transpose();
    let frames = [Matrix3::identity(), boxed, (spread / spread.trace()).symmetric_eigen().eigenvectors];
    let axes = frames.into_iter().flat_map(|frame| [2, 1, 0].map(|axis| frame.column(axis).into_owned()));
    axes.chain((hull.centroid() - centroid).try_normalize(1e-6 * hull.bounds().diagonal()))
}

struct Part<'a> {
    points: &'a [Vector],
    /// Of a ball around it.
    centre: Vector,
    radius: f64,
}

impl<'a> Part<'a> {
    fn new(hull: &'a Hull) -> Self {
        let bounds = hull.bounds();
        Self { points: hull.vertices(), centre: bounds.center(), radius: bounds.diagonal() / 2.0 }
    }
}

/// For each part of the item and each of its copy, the shifts at which they collide: their Minkowski difference.
struct Collisions<'a> {
    parts: Vec<Part<'a>>,
    clearance: f64,
    /// Only of the pairs that have been in question.
    shifts: HashMap<[usize; 2], Option<Hull>>,
    work_left: &'a mut usize,
}

impl Collisions<'_> {
    /// How near a copy gets that comes from afar along a direction, if that is under `limit`.
    fn pitch(&mut self, direction: &Vector, limit: f64) -> Option<f64> {
        let mut pairs = (0..self.parts.len()).cartesian_product(0..self.parts.len());
        pairs.try_fold(0.0, |pitch, pair| {
            Some(self.furthest(pair.into(), direction)?.max(pitch)).filter(|&it| it < limit)
        })
    }

    /// The longest shift along a direction at which two parts collide, or 0. `None` once the work is used up.
    fn furthest(&mut self, pair: [usize; 2], direction: &Vector) -> Option<f64> {
        let [own, copied] = pair.map(|part| &self.parts[part]);
        if (own.centre - copied.centre).cross(direction).norm() > own.radius + copied.radius + self.clearance {
            return Some(0.0);
        }
        let new_points = if self.shifts.contains_key(&pair) { 0 } else { own.points.len() * copied.points.len() };
        *self.work_left =
            self.work_left.checked_sub(work::nesting::PAIR_OF_PARTS + work::nesting::HULL_POINT * new_points)?;
        let differences = || own.points.iter().cartesian_product(copied.points).map(|(own, copied)| own - copied);
        let shifts =
            self.shifts.entry(pair).or_insert_with(|| Hull::new(&differences().collect_vec()).ok()).as_ref()?;
        let (mut enters, mut leaves) = (0.0f64, f64::INFINITY);
        for plane in shifts.planes() {
            let slope = plane.normal.dot(direction);
            let crossing = (plane.offset + self.clearance) / slope.abs();
            if slope > 0.0 { leaves = leaves.min(crossing) } else { enters = enters.max(-crossing) }
        }
        Some(if enters < leaves { leaves } else { 0.0 })
    }
}
