//! The solid that is being covered, and which points are inside it.

use crate::geometry::bounds::Bounds;
use crate::geometry::pace::{Pace, Stopped};
use crate::geometry::plane::{corners_of, edges_of, elevation};
use crate::geometry::work;
use crate::geometry::{Mesh, Vector};

/// So many triangles in a row share a box.
const RUN: usize = 32;

/// A closed mesh around the origin, whose shells all face outward. That fills its cavities, which nothing can enter.
pub(super) struct Solid {
    /// The mesh's vertices, and then the points that cuts have made.
    pub points: Vec<Vector>,
    /// Those that lie near each other follow each other.
    pub triangles: Vec<[u32; 3]>,
    pub bounds: Bounds,
    /// The mesh's own volume, and that of its cavities.
    pub volume: f64,
    pub filled: f64,
    runs: Vec<Bounds>,
}

impl Solid {
    /// `points` are the mesh's vertices, centered.
    pub fn new(mesh: &Mesh, points: Vec<Vector>, volume: f64, pace: &mut Pace) -> Result<Self, Stopped> {
        let shells = mesh.shells();
        let shell_of = |triangle: &[u32; 3]| shells[triangle[0] as usize] as usize;
        let mut volumes = vec![0.0; points.len()];
        for triangle in &mesh.triangles {
            pace.spend(work::solid::TRIANGLE_WEIGHED)?;
            let [a, b, c] = corners_of(&points, *triangle).map(|corner| corner - points[shell_of(triangle)]);
            volumes[shell_of(triangle)] += a.dot(&b.cross(&c));
        }
        let outward =
            |triangle @ &[a, b, c]: &[u32; 3]| if volumes[shell_of(triangle)] < 0.0 { [a, c, b] } else { [a, b, c] };
        let (mut triangles, bounds) = (mesh.triangles.iter().map(outward).collect::<Vec<_>>(), Bounds::of(&points));
        pace.spend(work::solid::TRIANGLE_SORTED * triangles.len())?;
        triangles.sort_by_cached_key(|&triangle| z_order(&corners_of(&points, triangle), &bounds));
        let run = |run: &[[u32; 3]]| Bounds::of(run.as_flattened().iter().map(|&index| &points[index as usize]));
        let runs = triangles.chunks(RUN).map(run).collect();
        let filled = volumes.iter().map(|volume| (-volume / 6.0).max(0.0)).sum();
        Ok(Self { points, triangles, bounds, volume, filled, runs })
    }

    pub fn corners(&self, triangle: [u32; 3]) -> [Vector; 3] {
        corners_of(&self.points, triangle)
    }

    pub fn normal(&self, triangle: [u32; 3]) -> Option<Vector> {
        let [a, b, c] = self.corners(triangle);
        (b - a).cross(&(c - a)).try_normalize(0.0)
    }

    pub fn area(&self, triangle: [u32; 3]) -> f64 {
        let [a, b, c] = self.corners(triangle);
        (b - a).cross(&(c - a)).norm() / 2.0
    }

    /// Whether the surface winds around a point, counted exactly along the ray straight up from it.
    pub fn contains(&self, point: &Vector, pace: &mut Pace) -> Result<bool, Stopped> {
        if !self.bounds.overlaps(&Bounds::of([point])) {
            return Ok(false);
        }
        let mut winding = 0;
        pace.spend(work::solid::RUN_TRIED * self.runs.len())?;
        let is_over = |Bounds { low, high }: &Bounds| point <= high && low.xy() <= point.xy();
        for (chunk, _) in self.triangles.chunks(RUN).zip(&self.runs).filter(|(_, run)| is_over(run)) {
            pace.spend(work::solid::TRIANGLE_TRIED * chunk.len())?;
            for corners in chunk.iter().map(|&triangle| self.corners(triangle)) {
                let is_aside = |axis: usize| {
                    corners.iter().all(|corner| corner[axis] < point[axis])
                        || corners.iter().all(|corner| corner[axis] > point[axis])
                };
                if is_aside(0) || is_aside(1) {
                    continue;
                }
                let [first, second, third] = edges_of(corners).map(|[from, to]| side(&from, &to, point));
                if first == second && second == third && elevation(&corners, point) * f64::from(first) < 0.0 {
                    winding += first;
                }
            }
        }
        Ok(winding != 0)
    }
}

/// The place of a triangle's middle on Morton's curve through the bounds.
fn z_order([a, b, c]: &[Vector; 3], bounds: &Bounds) -> u64 {
    let cell = ((a + b + c) / 3.0 - bounds.low) * (f64::from(u16::MAX) / bounds.sides().max());
    let spread = |value: f64| {
        let steps = [(16, 0xff00_00ff), (8, 0x00f0_0f00_f00f), (4, 0x0c30_c30c_30c3), (2, 0x2492_4924_9249)];
        steps.iter().fold(u64::from(value as u16), |bits, (shift, mask)| (bits | bits << shift) & mask)
    };
    spread(cell.x) | spread(cell.y) << 1 | spread(cell.z) << 2
}

/// 1 if, seen from above, the point is left of the edge, and -1 if right. A point on the edge counts as moved by a
/// hair along x and by far less along y, so that a ray meets exactly one of two neighbors.
fn side(from: &Vector, to: &Vector, point: &Vector) -> i32 {
    let flat = |point: &Vector| robust::Coord { x: point.x, y: point.y };
    let turns = [robust::orient2d(flat(from), flat(to), flat(point)), from.y - to.y, to.x - from.x];
    turns.into_iter().find(|&turn| turn != 0.0).map_or(0, |turn| turn.signum() as i32)
}
