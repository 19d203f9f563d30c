//! Tells a hull's corners from vertices that lie, up to rounding, in the middle of an edge or a face.

use itertools::Itertools;
use smallvec::SmallVec;

use super::quickhull::Shell;
use crate::geometry::Vector;
use crate::geometry::pace::{Pace, Stopped};
use crate::geometry::plane::{area_normal, corners_of, edges_of};
use crate::geometry::work;

/// The shell's vertices without some that are no corners, or `None` if all are. No two neighbors go at once, so the
/// hull shrinks by `tolerance` at most.
pub(super) fn thin_out(
    points: &[Vector],
    shell: &Shell,
    tolerance: f64,
    pace: &mut Pace,
) -> Result<Option<Vec<Vector>>, Stopped> {
    let mut triangle_at = vec![None; points.len()];
    for (index, triangle) in shell.triangles.iter().enumerate() {
        triangle.iter().for_each(|&vertex| triangle_at[vertex as usize] = Some(index));
    }
    let mut is_dropped = vec![false; points.len()];
    let mut kept = Vec::new();
    for (vertex, triangle) in triangle_at.into_iter().enumerate() {
        let Some(triangle) = triangle else { continue };
        let (neighbors, outward) = ring(points, shell, vertex as u32, triangle);
        pace.spend(work::hull::NEIGHBOR_OF_VERTEX * neighbors.len())?;
        let spokes: SmallVec<[Vector; 12]> = neighbors.iter().map(|&other| points[other] - points[vertex]).collect();
        let stands_out = spokes.iter().all(|spoke| spoke.dot(&outward) < -tolerance);
        if !stands_out && !neighbors.iter().any(|&other| is_dropped[other]) && surround_origin(&spokes, tolerance) {
            is_dropped[vertex] = true;
        } else {
            kept.push(points[vertex]);
        }
    }
    Ok(is_dropped.contains(&true).then_some(kept))
}

/// The neighbors of a vertex in order, and the mean normal of its triangles.
fn ring(points: &[Vector], shell: &Shell, vertex: u32, first: usize) -> (SmallVec<[usize; 12]>, Vector) {
    let (mut neighbors, mut outward, mut triangle) = (SmallVec::new(), Vector::zeros(), first);
    while let Some(edge) = shell.triangles[triangle].iter().position(|&other| other == vertex) {
        neighbors.push(shell.triangles[triangle][(edge + 1) % 3] as usize);
        let [a, b, c] = corners_of(points, shell.triangles[triangle]);
        outward += (b - a).cross(&(c - a)).try_normalize(0.0).unwrap_or_default();
        triangle = shell.neighbors[triangle][edge] as usize;
        if triangle == first {
            break;
        }
    }
    (neighbors, outward.try_normalize(0.0).unwrap_or_default())
}

/// Whether the origin lies on a segment or a triangle between the ends of the spokes.
fn surround_origin(spokes: &[Vector], tolerance: f64) -> bool {
    /// More neighbors than this are not tried in all pairs; such a vertex is kept unless it lies in a face.
    const MAX_PAIRED: usize = 256;
    let on_segment = |(from, to): (&Vector, &Vector)| {
        let along = to - from;
        (from + along * (-from.dot(&along) / along.norm_squared()).clamp(0.0, 1.0)).norm() <= tolerance
    };
    let on_triangle = |pair: &[Vector]| {
        let triangle = [spokes[0], pair[0], pair[1]];
        area_normal(&triangle).try_normalize(0.0).is_some_and(|normal| {
            normal.dot(&spokes[0]).abs() <= tolerance
                && edges_of(triangle)
                    .iter()
                    .all(|&[from, to]| area_normal(&[Vector::zeros(), from, to]).dot(&normal) > 0.0)
        })
    };
    let paired = &spokes[..spokes.len().min(MAX_PAIRED)];
    (0..paired.len()).cartesian_product(0..paired.len()).any(|(i, j)| i < j && on_segment((&paired[i], &paired[j])))
        || spokes[1..].windows(2).any(on_triangle)
}
