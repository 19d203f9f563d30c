//! Chooses the plane that cuts a piece best, by trying a few on a sample of its edges.

use itertools::Itertools;

use super::piece::{ON_PLANE, Piece, Sketch, snapped_height};
use super::probe::{Probe, by_area};
use super::solid::Solid;
use crate::geometry::pace::{Pace, Stopped};
use crate::geometry::plane::{crossing, edges_of};
use crate::geometry::{Plane, Vector};

/// Cuts are judged on this many triangles at most.
const SAMPLED_TRIANGLES: usize = 160;
/// How many planes of faces are tried, the most hollow first.
const FACE_CUTS: usize = 8;
/// The planes halfway between so many of the latest cuts are tried too, which opens a ring sector by sector.
const BISECTED_CUTS: usize = 3;
/// Files in single precision leave flat faces this rough, as a share of the diagonal.
const ROUGHNESS: f64 = 3e-6;
/// Normals with a larger dot product count as the same.
const PARALLEL: f64 = 1.0 - 1e-6;
/// The weight of hollowness beside volume. It leads on where no single cut shrinks the hulls, as in a ring.
const HOLLOWNESS_WEIGHT: f64 = 0.5;
/// The reward for cutting along a face, by the hollow in front of it: only such cuts end in exact parts.
const FACE_WEIGHT: f64 = 1.2;

pub(super) fn choose(
    piece: &Piece,
    solid: &Solid,
    axes: &[Vector; 3],
    pace: &mut Pace,
) -> Result<Option<Plane>, Stopped> {
    let size = solid.bounds.diagonal();
    let edges = sample_edges(piece, solid, pace)?;
    let whole_span = piece.sketch.total(piece.probes.iter(), Probe::span);
    let mut best: Option<(f64, Plane)> = None;
    for (plane, reward) in candidates(piece, axes, size) {
        let mut cost = -reward;
        for side in [plane, plane.flipped()] {
            pace.spend(10 * edges.len() + 100 * piece.probes.len())?;
            let sketch = Sketch::new(&points_below(&edges, &side, ROUGHNESS * size), piece.sketch.slack, pace)?;
            let span = sketch.total(piece.probes.iter().filter(|probe| probe.is_below(&side, size)), Probe::span);
            cost += sketch.volume + HOLLOWNESS_WEIGHT * piece.hollowness * span / whole_span;
        }
        if best.is_none_or(|(least, _)| cost < least) {
            best = Some((cost, plane));
        }
    }
    best.map(|(_, plane)| clear_of_face(plane, piece, solid, pace)).transpose()
}

/// Planes through the piece, each with its reward.
fn candidates(piece: &Piece, axes: &[Vector; 3], size: f64) -> Vec<(Plane, f64)> {
    let mut faces: Vec<(&Probe, f64)> = Vec::new();
    let (mut moment, mut total) = (Vector::zeros(), 0.0);
    for probe in &piece.probes {
        let hollow = probe.hollow(&piece.sketch.planes);
        (moment, total) = (moment + probe.point * hollow, total + hollow);
        let is_level = |first: &Probe| first.normal.dot(&(probe.point - first.point)).abs() < ROUGHNESS * size;
        match faces.iter_mut().find(|(first, _)| first.normal.dot(&probe.normal) > PARALLEL && is_level(first)) {
            Some((_, sum)) => *sum += hollow,
            None => faces.push((probe, hollow)),
        }
    }
    faces.sort_by(|one, other| other.1.total_cmp(&one.1));
    faces.truncate(FACE_CUTS);
    let mut planes: Vec<(Plane, f64)> = faces
        .iter()
        .map(|(probe, hollow)| (Plane::through(&probe.point, probe.normal), FACE_WEIGHT * hollow))
        .collect();

    // A curved hollow is best cut across, through its middle.
    let middle = moment / total;
    let facing: Vector = piece.probes.iter().map(|probe| probe.normal * probe.hollow(&piece.sketch.planes)).sum();
    let across = axes.iter().filter_map(|axis| axis.cross(&facing).try_normalize(ROUGHNESS * total));
    let bisectors = piece.cuts.iter().rev().take(BISECTED_CUTS).array_combinations();
    let bisectors = bisectors.filter_map(|[one, other]| (one.normal - other.normal).try_normalize(ROUGHNESS));
    let mut normals: Vec<Vector> = Vec::new();
    for normal in axes.iter().copied().chain(across).chain(bisectors) {
        if normals.iter().all(|known| known.dot(&normal).abs() < PARALLEL) {
            normals.push(normal);
        }
    }
    planes.extend(normals.into_iter().map(|normal| (Plane::through(&middle, normal), 0.0)));

    let reaches_above =
        |plane: &Plane| piece.sketch.vertices.iter().any(|vertex| plane.height(vertex) > ROUGHNESS * size);
    planes.retain(|(plane, _)| reaches_above(plane) && reaches_above(&plane.flipped()));
    planes
}

/// Edges that outline the piece: of its surface, and of its cell. The sketch's vertices are edges of no length.
fn sample_edges(piece: &Piece, solid: &Solid, pace: &mut Pace) -> Result<Vec<[Vector; 2]>, Stopped> {
    let triangles = match piece.triangles.len() {
        0..=SAMPLED_TRIANGLES => piece.triangles.clone(),
        _ => by_area(solid, &piece.triangles, SAMPLED_TRIANGLES, pace)?.0,
    };
    let ends = triangles.into_iter().flat_map(edges_of).map(|[from, to]| [from.min(to), from.max(to)]);
    let mut edges = ends.sorted_unstable().dedup().map(|ends| ends.map(|end| solid.points[end as usize])).collect_vec();

    let tolerance = ROUGHNESS * solid.bounds.diagonal();
    for [from, to] in piece.sketch.vertices.iter().array_combinations() {
        let holds_both = |cut: &&Plane| cut.height(from) > -tolerance && cut.height(to) > -tolerance;
        if piece.cuts.iter().filter(holds_both).count() >= 2 {
            edges.push([*from, *to]);
        }
    }
    edges.extend(piece.sketch.vertices.iter().map(|&vertex| [vertex; 2]));
    Ok(edges)
}

fn points_below(edges: &[[Vector; 2]], plane: &Plane, tolerance: f64) -> Vec<Vector> {
    let mut points = Vec::with_capacity(2 * edges.len());
    for [from, to] in edges {
        let [start, end] = [from, to].map(|point| snapped_height(plane, point, tolerance));
        if start.min(end) < 0.0 {
            let clipped =
                |point: &Vector, height: f64| if height > 0.0 { crossing(from, start, to, end) } else { *point };
            let first = clipped(from, start);
            // Edges are sorted by their first end, so this drops most repeats.
            if points.len() < 2 || points[points.len() - 2] != first {
                points.extend([first, clipped(to, end)]);
            } else {
                points.insert(points.len() - 2, clipped(to, end));
            }
        }
    }
    points
}

/// Lifts a plane just over the rough face that it runs along, or slivers of the face would widen the piece above.
fn clear_of_face(plane: Plane, piece: &Piece, solid: &Solid, pace: &mut Pace) -> Result<Plane, Stopped> {
    let size = solid.bounds.diagonal();
    let mut lift = 0.0;
    for point in &piece.points {
        pace.spend(3)?;
        let height = snapped_height(&plane, point, ON_PLANE * size);
        if height > lift && height <= ROUGHNESS * size {
            lift = height;
        }
    }
    Ok(Plane { offset: plane.offset + lift, ..plane })
}
