//! Samples of the surface that a piece's hull leaves hollow.

use super::hollows::Hollows;
use super::sampling::by_weight;
use super::sketch::Sketch;
use super::solid::Solid;
use crate::geometry::Vector;
use crate::geometry::pace::{Pace, Stopped};
use crate::geometry::work;

/// So many samples find where the surface is hollow.
const SCOUTS: usize = 384;
/// Choosing a cut compares all pairs of these.
const PROBES: usize = 96;
/// A hollow shallower than this share of the diagonal is the roughness of a file in single precision.
pub(super) const ROUGHNESS: f64 = 3e-6;
/// The room in front of the surface is judged at this share of the diagonal from it.
const STANDOFF: f64 = 1e-3;
/// Steps of the R2 sequence, which spreads points evenly over a square.
const STEPS: [f64; 2] = [0.754_877_666_246_692_7, 0.569_840_290_998_053_2];

/// A point of the surface with useful room in front of it.
#[derive(Clone, Copy)]
pub(super) struct Probe {
    pub point: Vector,
    pub normal: Vector,
    /// How far it is to the hull along the normal.
    pub depth: f64,
}

/// Probes that each stand for the same area.
pub(super) fn scatter(
    triangles: &[[u32; 3]],
    sketch: &Sketch,
    solid: &Solid,
    hollows: &Hollows,
    pace: &mut Pace,
) -> Result<Vec<Probe>, Stopped> {
    let size = solid.bounds.diagonal();
    pace.spend(
        work::cut::TRIANGLE_PROBED * triangles.len()
            + SCOUTS * (work::cut::SCOUT + work::cut::PLANE_SCOUTED * sketch.planes.len()),
    )?;
    let areas: Vec<f64> = triangles.iter().map(|&triangle| solid.area(triangle)).collect();
    let probe = |(index, triangle): (usize, usize)| {
        let [a, b, c] = solid.corners(triangles[triangle]);
        let [u, v] = STEPS.map(|step| (0.5 + step * index as f64).fract());
        let point = a + (b - a) * (u.sqrt() * (1.0 - v)) + (c - a) * (u.sqrt() * v);
        let normal = solid.normal(triangles[triangle])?;
        let depth = sketch.reach(&point, &normal);
        (depth > ROUGHNESS * size).then_some(Probe { point, normal, depth })
    };
    let mut probes: Vec<Probe> = by_weight(&areas, SCOUTS).into_iter().enumerate().filter_map(probe).collect();
    probes.retain(|probe| hollows.is_useful(&(probe.point + probe.normal * (STANDOFF * size))));
    let count = probes.len().min(PROBES);
    Ok((0..count).map(|index| probes[index * probes.len() / count]).collect())
}
