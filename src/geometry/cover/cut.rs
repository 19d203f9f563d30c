//! Chooses the plane that cuts a piece best.
//!
//! A piece is convex once no two points of its surface face each other. So the best plane parts the most such pairs.
//! Unlike the volume of the hulls, this also rewards the first cut through a ring or a cup.

use itertools::Itertools;

use super::hollows::Hollows;
use super::piece::{ON_PLANE, Piece, snapped_height};
use super::probe::{Probe, ROUGHNESS, scatter};
use super::sampling::by_weight;
use super::sketch::Sketch;
use super::solid::Solid;
use crate::geometry::pace::{Pace, Stopped};
use crate::geometry::work;
use crate::geometry::{Bounds, Plane, Vector};

/// So many pairs each suggest some planes.
const SUGGESTING_PAIRS: usize = 24;
/// Faces whose normals have a smaller dot product meet at a corner, and others in a curve.
const CORNER: f64 = 0.6;
/// Of planes that part about as much, one through an edge or an axis leaves the tidiest pieces, and next a square one.
const HALFWAY_FAVOR: f64 = 1.1;
const AXIS_FAVOR: f64 = 1.05;
/// Probes closer than this share of their spread weigh less than their patches would, or chance would decide.
const SOFTENING: f64 = 0.05;
/// A plane is lifted over the points within this share of the diagonal above it.
const LIFT: f64 = 1e-5;

/// Two probes that face each other.
struct Pair {
    ends: [usize; 2],
    /// In proportion to the length of all lines between their patches of the surface.
    weight: f64,
}

/// A plane along a face at a corner is favored by the factor `face_favor`.
pub(super) fn choose(
    piece: &Piece,
    sketch: &Sketch,
    solid: &Solid,
    hollows: &Hollows,
    face_favor: f64,
    pace: &mut Pace,
) -> Result<Option<Plane>, Stopped> {
    let tolerance = ROUGHNESS * solid.bounds.diagonal();
    let probes = scatter(&piece.triangles, sketch, solid, hollows, pace)?;
    let pairs = facing_pairs(&probes, tolerance);
    let reaches_above = |plane: &Plane| sketch.vertices.iter().any(|vertex| plane.height(vertex) > tolerance);
    let mut best: Option<(f64, Plane)> = None;
    for (plane, favor) in candidates(&probes, &pairs, &hollows.axes, face_favor, tolerance) {
        pace.spend(work::cut::PROBE_SIDED * (probes.len() + pairs.len()))?;
        // On the plane, the side of the solid behind a probe decides.
        let is_below = |probe: &Probe| plane.height(&probe.point) < tolerance * plane.normal.dot(&probe.normal);
        let sides = probes.iter().map(is_below).collect_vec();
        let parted = |pair: &Pair| pair.weight * f64::from(sides[pair.ends[0]] != sides[pair.ends[1]]);
        let score = favor * pairs.iter().map(parted).sum::<f64>();
        if score > best.map_or(0.0, |(most, _)| most) && reaches_above(&plane) && reaches_above(&plane.flipped()) {
            best = Some((score, plane));
        }
    }
    // The surface that the deepest probe faces may be too small to have a probe of its own.
    let by_depth = || probes.iter().sorted_by(|one, other| other.depth.total_cmp(&one.depth));
    let plane = best.map(|(_, plane)| plane).or_else(|| by_depth().map(face).find(reaches_above));
    // A convex piece is wasteful only for having more vertices than a part may.
    let plane = plane.or_else(|| (sketch.shortfall > tolerance).then(|| halving(sketch, &hollows.axes)));
    plane.map(|plane| clear_of_face(plane, piece, solid, pace)).transpose()
}

fn facing_pairs(probes: &[Probe], tolerance: f64) -> Vec<Pair> {
    let mut pairs = Vec::new();
    let spread = Bounds::of(probes.iter().map(|probe| &probe.point)).diagonal();
    let soft = (SOFTENING * spread).powi(2);
    for (second, other) in probes.iter().enumerate() {
        for (first, one) in probes[..second].iter().enumerate() {
            let between = other.point - one.point;
            let (ahead, behind) = (one.normal.dot(&between), -other.normal.dot(&between));
            if ahead.min(behind) > tolerance {
                let weight = ahead * behind / (between.norm_squared() * (between.norm_squared() + soft).sqrt());
                pairs.push(Pair { ends: [first, second], weight });
            }
        }
    }
    pairs
}

/// Planes, each with the factor by which it is favored.
fn candidates(
    probes: &[Probe],
    pairs: &[Pair],
    axes: &[Vector; 3],
    face_favor: f64,
    tolerance: f64,
) -> Vec<(Plane, f64)> {
    let mut planes: Vec<(Plane, f64)> = Vec::new();
    let mut add = |plane: Plane, favor: f64| {
        let is_same = |known: &Plane| {
            (known.offset - plane.offset).abs() < tolerance && (known.normal - plane.normal).amax() < ROUGHNESS
        };
        match planes.iter_mut().find(|(known, _)| is_same(known)) {
            Some((_, known)) => *known = known.max(favor),
            None => planes.push((plane, favor)),
        }
    };
    for pair in by_weight(&pairs.iter().map(|pair| pair.weight).collect_vec(), SUGGESTING_PAIRS) {
        let [one, other] = pairs[pair].ends.map(|end| &probes[end]);
        let [first, second] = [face(one), face(other)];
        let favor = if one.normal.dot(&other.normal) < CORNER { face_favor } else { 1.0 };
        add(first, favor);
        add(second, favor);
        // Halfway between two faces lies their common edge, the axis of their bore, or the middle of their slot.
        let length = (first.normal - second.normal).norm();
        add(
            Plane { normal: (first.normal - second.normal) / length, offset: (first.offset - second.offset) / length },
            HALFWAY_FAVOR,
        );
        let across = axes.iter().max_by_key(|axis| axis.dot(&(other.point - one.point)).abs().to_bits());
        across.into_iter().for_each(|axis| add(Plane::through(&one.point.lerp(&other.point, 0.5), *axis), AXIS_FAVOR));
    }
    planes
}

/// Across the axis along which the sketch is longest.
fn halving(sketch: &Sketch, axes: &[Vector; 3]) -> Plane {
    let bounds = sketch.bounds_along(axes);
    let longest = bounds.sides().imax();
    Plane { normal: axes[longest], offset: bounds.center()[longest] }
}

fn face(probe: &Probe) -> Plane {
    Plane::through(&probe.point, probe.normal)
}

/// Lifts a plane just over the rough face that it runs along, or slivers of the face would widen the piece above.
fn clear_of_face(plane: Plane, piece: &Piece, solid: &Solid, pace: &mut Pace) -> Result<Plane, Stopped> {
    let size = solid.bounds.diagonal();
    pace.spend(work::cut::POINT_CLEARED * piece.points.len())?;
    let heights = piece.points.iter().map(|point| snapped_height(&plane, point, ON_PLANE * size));
    Ok(Plane { offset: plane.offset + heights.filter(|&height| height <= LIFT * size).fold(0.0, f64::max), ..plane })
}
