//! Points that stand for an item on the occupancy grid.

use itertools::Itertools;
use nalgebra::Vector3;

use super::body::{Body, Convex};
use crate::geometry::{Bounds, Hull, Plane};
use crate::problem::Point;
use crate::solve::meter::Meter;
use crate::solve::shapes::work;

/// The distance between samples, in cells. Below 1, so that they leave no cell empty at any turn.
const SPACING: f64 = 0.8;
/// A thinner part is thickened to this many spacings, or it would slip between the samples.
const LEAST_INNER_RADIUS: f64 = 0.6;
/// The cells in the radius of the mean piece, and the most in that of the largest.
const CELLS_PER_RADIUS: [f64; 2] = [7.0, 20.0];
/// A sample's mass rises from nothing at the surface to this a cell below it, so that pieces which merely touch cost little.
const FULL_MASS: f64 = 4.0;
const LEAST_PROBE_MASS: u16 = 2;
const PROBES: usize = 128;

pub(super) fn cell_side<'a>(bodies: impl Iterator<Item = &'a Body>) -> f64 {
    let radii = bodies.map(|body| body.radius + body.halo).collect_vec();
    let (mean, largest) = (radii.iter().sum::<f64>() / radii.len() as f64, radii.iter().copied().fold(0.0, f64::max));
    (mean / CELLS_PER_RADIUS[0]).max(largest / CELLS_PER_RADIUS[1])
}

pub(super) struct Samples {
    /// All over the item, which they draw on the grid. One list for each axis.
    pub coordinates: [Vec<f32>; 3],
    pub masses: Vec<u16>,
    /// A few of them, which read the grid. Each is the furthest from those before it.
    pub probes: Vec<Vector3<f32>>,
}

/// A convex part with its rounding and its halo.
struct Outline {
    planes: Vec<Plane>,
    bounds: Bounds,
    inner_radius: f64,
}

impl Outline {
    fn new(part: &Convex, rim: f64, spacing: f64) -> Self {
        let faces = Hull::new(&part.points).map_or(Vec::new(), |hull| hull.planes().to_vec());
        let bevels = itertools::iproduct!(-1..=1, -1..=1, -1..=1)
            .filter_map(|(x, y, z)| Vector3::new(x, y, z).cast::<f64>().try_normalize(0.5));
        let plane = |normal: Point| Plane { normal, offset: part.corners().reach(&normal) + rim };
        let mut planes = faces.iter().map(|face| face.normal).chain(bevels).map(plane).collect_vec();
        let middle = part.points.iter().sum::<Point>() / part.points.len() as f64;
        let inner_radius = planes.iter().map(|plane| -plane.height(&middle)).fold(f64::INFINITY, f64::min);
        let thickening = (LEAST_INNER_RADIUS * spacing - inner_radius).max(0.0);
        planes.iter_mut().for_each(|plane| plane.offset += thickening);
        let (tight, rim) = (Bounds::of(&part.points), Point::repeat(rim + thickening));
        Self {
            planes,
            bounds: Bounds::of(&[tight.low - rim, tight.high + rim]),
            inner_radius: inner_radius + thickening,
        }
    }

    /// From 0 outside to 1 at `ramp` below the surface, or in the middle of a thinner part.
    fn solidity(&self, point: &Point, ramp: f64) -> f64 {
        if !(self.bounds.low <= *point && *point <= self.bounds.high) {
            return 0.0;
        }
        let depth = self.planes.iter().map(|plane| -plane.height(point)).fold(f64::INFINITY, f64::min);
        (depth / ramp.min(self.inner_radius / 2.0)).clamp(0.0, 1.0)
    }
}

impl Samples {
    pub fn new(body: &Body, cell: f64, meter: &mut Meter) -> Self {
        let spacing = SPACING * cell;
        let outlines =
            body.parts.iter().map(|part| Outline::new(part, body.rounding + body.halo, spacing)).collect_vec();
        let bounds = Bounds::of(outlines.iter().flat_map(|outline| [&outline.bounds.low, &outline.bounds.high]));
        let steps = |axis: usize| {
            let count = (bounds.sides()[axis] / spacing).ceil();
            (0..count as usize).map(move |step| bounds.center()[axis] + (step as f64 - (count - 1.0) / 2.0) * spacing)
        };
        let weigh = |(x, y, z)| {
            let point = Point::new(x, y, z);
            let solidity = outlines.iter().map(|it| it.solidity(&point, cell)).fold(0.0, f64::max);
            (point.cast::<f32>(), (FULL_MASS * solidity).round() as u16)
        };
        let samples = itertools::iproduct!(steps(0), steps(1), steps(2)).map(weigh).filter(|it| it.1 > 0).collect_vec();
        meter.spend(
            work::occupancy::PART_OUTLINED * outlines.len()
                + work::occupancy::POINT_SAMPLED * (0..3).map(|axis| steps(axis).len()).product::<usize>(),
        );
        let inner = samples.iter().filter(|it| it.1 >= LEAST_PROBE_MASS).map(|it| it.0).collect();
        Self {
            coordinates: [0, 1, 2].map(|axis| samples.iter().map(|it| it.0[axis]).collect()),
            masses: samples.iter().map(|it| it.1).collect(),
            probes: spread_out(inner, PROBES),
        }
    }
}

/// Farthest-point sampling.
fn spread_out(points: Vec<Vector3<f32>>, most: usize) -> Vec<Vector3<f32>> {
    let mut left = points.into_iter().map(|point| (point, f32::INFINITY)).collect_vec();
    let mut chosen = Vec::new();
    while let Some(furthest) = left.iter().position_max_by(|one, other| one.1.total_cmp(&other.1)) {
        if chosen.len() == most {
            break;
        }
        let (point, _) = left.swap_remove(furthest);
        left.iter_mut().for_each(|(other, distance)| *distance = distance.min((*other - point).norm_squared()));
        chosen.push(point);
    }
    chosen
}
