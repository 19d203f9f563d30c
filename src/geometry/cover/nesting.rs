//! Whether copies of the solid go into each other like cups, and what a part would do to such a stack.

use itertools::Itertools;
use nalgebra::Matrix3;

use super::lines::Lines;
use super::sampling::by_weight;
use super::solid::Solid;
use crate::geometry::pace::{Pace, Stopped};
use crate::geometry::work;
use crate::geometry::{Hull, Plane, Vector};

/// Lines across each side of the solid's box: to find the way in which it nests, and to judge parts.
const SEARCH_LINES: usize = 16;
const LINES: usize = 56;
/// Copies nest if they stack at under this share of their hulls' pitch.
const NESTING: f64 = 0.7;
/// Keeps the price of a part above nothing for a foil.
const LEAST_SHARE: f64 = 0.01;
/// The normal that most of the surface shares is sought among so many samples.
const NORMALS: usize = 64;
/// Directions with a larger dot product are the same.
const PARALLEL: f64 = 1.0 - 1e-6;

pub(super) struct Nesting {
    /// Along the stack.
    lines: Lines,
    /// The height that each copy adds to the stack.
    pitch: f64,
    /// That over the same for the hull.
    pub share: f64,
    /// The mean thickness of the wall.
    pub wall: f64,
}

impl Nesting {
    /// Copies are stacked along the surface's principal axes, one of which is that of a round cup, and across its
    /// largest flat, which is the floor of a tray.
    pub fn find(solid: &Solid, hull: &Hull, pace: &mut Pace) -> Result<Option<Self>, Stopped> {
        pace.spend(work::nesting::TRIANGLE * solid.triangles.len())?;
        let areas = solid.triangles.iter().map(|&triangle| solid.area(triangle)).collect_vec();
        let (mut tried, mut best) = (Vec::<Vector>::new(), None);
        for up in commonest_normal(solid, &areas).into_iter().chain(principal_axes(solid, &areas)) {
            if tried.iter().all(|known| known.dot(&up).abs() < PARALLEL) {
                tried.push(up);
                let right = up.cross(&Vector::ith(up.iamin(), 1.0)).normalize();
                let axes = [right, up.cross(&right), up];
                let lines = Lines::outside(solid, hull.vertices(), axes, SEARCH_LINES, pace)?;
                let share = lines.pitch() / lines.longest_chord(hull.planes());
                if share < best.map_or(NESTING, |(least, _)| least) {
                    best = Some((share, axes));
                }
            }
        }
        let Some((_, axes)) = best else { return Ok(None) };
        let lines = Lines::outside(solid, hull.vertices(), axes, LINES, pace)?;
        let (pitch, wall) = (lines.pitch(), 2.0 * solid.volume / areas.iter().sum::<f64>());
        let share = pitch / lines.longest_chord(hull.planes());
        Ok((pitch > 0.0 && share < NESTING).then(|| Self { lines, pitch, share: share.max(LEAST_SHARE), wall }))
    }

    /// The share by which the pitch would grow if a convex body were added to the solid.
    pub fn loosening(&self, corners: &[Vector], planes: &[Plane], pace: &mut Pace) -> Result<f64, Stopped> {
        Ok((self.lines.pitch_with(corners, planes, pace)? / self.pitch - 1.0).max(0.0))
    }
}

fn commonest_normal(solid: &Solid, areas: &[f64]) -> Option<Vector> {
    let sampled = by_weight(areas, NORMALS).into_iter();
    let normals = sampled.filter_map(|index| solid.normal(solid.triangles[index])).collect_vec();
    let support = |normal: &&Vector| normals.iter().filter(|other| other.dot(normal).abs() > PARALLEL).count();
    normals.iter().max_by_key(support).copied()
}

fn principal_axes(solid: &Solid, areas: &[f64]) -> [Vector; 3] {
    let (mut first, mut second, total) = (Vector::zeros(), Matrix3::zeros(), areas.iter().sum::<f64>());
    for (&triangle, area) in solid.triangles.iter().zip(areas) {
        let [a, b, c] = solid.corners(triangle).map(|corner| corner / solid.bounds.diagonal());
        let (sum, weight) = (a + b + c, area / total);
        first += sum * (weight / 3.0);
        second += [a, b, c, sum].iter().map(|point| point * point.transpose()).sum::<Matrix3<f64>>() * (weight / 12.0);
    }
    let axes = (second - first * first.transpose()).symmetric_eigen().eigenvectors;
    [0, 1, 2].map(|axis| axes.column(axis).into())
}
