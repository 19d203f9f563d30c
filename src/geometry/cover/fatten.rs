//! Lets parts grow into their neighbors. The union stays the same, but has fewer seams for other pieces to catch on.

use itertools::Itertools;

use crate::geometry::collapse::Plainness;
use crate::geometry::enclose::enclose;
use crate::geometry::pace::{Pace, Stopped};
use crate::geometry::work;
use crate::geometry::{Hull, Plane, Vector};

/// Only plain parts have faces that lie wholly in one neighbor, and the others would be slow to try.
const MAX_VERTICES: usize = 16;
/// Faces meet up to this share of a part's size, and a grown part may add this share of its volume.
const TOLERANCE: f64 = 1e-5;
/// A part must grow by this share for it to count.
const LEAST_GROWTH: f64 = 1e-3;
/// Normals with a larger dot product belong to one rough face.
const PARALLEL: f64 = 1.0 - 1e-8;

/// Parts that keep below the `walls` still do.
pub(super) fn fatten(parts: &mut [Hull], walls: &[Plane], pace: &mut Pace) -> Result<(), Stopped> {
    let bounds = parts.iter().map(|part| part.bounds().grown(TOLERANCE * part.bounds().diagonal())).collect_vec();
    for [index, other] in (0..parts.len()).array_combinations().flat_map(|[one, other]| [[one, other], [other, one]]) {
        if parts[index].vertices().len() <= MAX_VERTICES
            && bounds[index].overlaps(&bounds[other])
            && let Some(grown) = grown_into(&parts[index], &parts[other], walls, pace)?
        {
            parts[index] = grown;
        }
    }
    Ok(())
}

/// The part without a face that lies in its neighbor, if that takes no more vertices.
fn grown_into(part: &Hull, neighbor: &Hull, walls: &[Plane], pace: &mut Pace) -> Result<Option<Hull>, Stopped> {
    pace.spend(work::plane::HEIGHT * part.vertices().len() * (part.planes().len() + neighbor.planes().len()))?;
    let tolerance = TOLERANCE * part.bounds().diagonal();
    let is_held = |vertex: &Vector| neighbor.planes().iter().all(|plane| plane.height(vertex) <= tolerance);
    let exposed = part.vertices().iter().filter(|vertex| !is_held(vertex)).collect_vec();
    let is_seam = |plane: &&Plane| exposed.iter().all(|vertex| plane.height(vertex) < -tolerance);
    let seams = part.planes().iter().zip(part.face_areas()).filter(|(plane, _)| is_seam(plane));
    let Some((seam, _)) = seams.max_by_key(|(_, area)| area.to_bits()) else { return Ok(None) };

    let sides = part.planes().iter().filter(|plane| plane.normal.dot(&seam.normal) < PARALLEL);
    let mut beyond = neighbor.clone();
    for plane in sides.copied().chain([seam.flipped()]) {
        if beyond.vertices().iter().any(|vertex| plane.height(vertex) > tolerance) {
            let Some(rest) = beyond.below(&plane, pace)? else { return Ok(None) };
            beyond = rest;
        }
    }
    let (volume, slack) = (part.volume() + beyond.volume(), TOLERANCE * part.volume());
    let plainness = Plainness { max_vertices: 2 * MAX_VERTICES, vertex_price: slack, max_offset: tolerance };
    let grown = enclose(&[part.vertices(), beyond.vertices()].concat(), walls, plainness, pace)?;
    let is_gain = |grown: &Hull| {
        grown.vertices().len() <= part.vertices().len()
            && (part.volume() * (1.0 + LEAST_GROWTH)..=volume + slack).contains(&grown.volume())
    };
    Ok(grown.filter(is_gain))
}
