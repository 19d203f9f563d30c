//! What the solid has in one convex cell. The cover's guarantee rests on this file.

use smallvec::SmallVec;

use super::probe::Probe;
use super::solid::Solid;
use crate::geometry::hull::{Detail, quickhull};
use crate::geometry::pace::{Pace, Stopped};
use crate::geometry::plane::{corners_of, crossing, edges_of};
use crate::geometry::{Hull, Mass, Plane, Vector};

/// A point this close to a cut, as a share of the mesh's diagonal, lies on it.
pub(super) const ON_PLANE: f64 = 2e-14;
/// A cell's corner often lies on the surface, so it is judged from these distances into the cell, as shares of the
/// diagonal. If the first is outside, any solid at the corner ends within that distance, where the surface stands for
/// it. The second is for narrow cells, out of which rounding may push the first.
const NUDGES: [f64; 2] = [2e-13, 1e-7];
/// Sketches follow the points to this share of the volume over the area, so they miss about that share of the volume.
const SKETCH_SLACK: f64 = 0.01;
/// Enough to tell which cut is better, and few enough to sketch each that is tried.
const SKETCH_VERTICES: usize = 48;
/// The first cell stands this share of the diagonal off the mesh, so that its corners are plainly outside.
const FIRST_MARGIN: f64 = 0.125;
const TRIANGLE_WORK: usize = 25;

pub(super) struct Piece {
    cell: Hull,
    /// The planes that made the cell.
    pub cuts: Vec<Plane>,
    /// The surface within the cell.
    pub triangles: Vec<[u32; 3]>,
    /// Their hull contains the piece.
    pub points: Vec<Vector>,
    pub probes: Vec<Probe>,
    pub sketch: Sketch,
    /// The empty volume that its probes see within its hull.
    pub hollowness: f64,
}

/// A quick hull from within, for estimates. Of flat points it is empty.
#[derive(Clone, Default)]
pub(super) struct Sketch {
    pub vertices: Vec<Vector>,
    pub planes: Vec<Plane>,
    pub volume: f64,
    /// The slack that suits sketches of this shape and its parts.
    pub slack: f64,
}

impl Sketch {
    pub fn new(points: &[Vector], slack: f64, pace: &mut Pace) -> Result<Self, Stopped> {
        let detail = Detail { slack, max_vertices: SKETCH_VERTICES };
        let Some(shell) = quickhull(points, detail, pace)? else { return Ok(Self::default()) };
        let triangles = || shell.triangles.iter().map(|&triangle| corners_of(points, triangle));
        let (mut planes, mut area) = (Vec::with_capacity(shell.triangles.len()), 0.0);
        for [a, b, c] in triangles() {
            let normal = (b - a).cross(&(c - a));
            area += normal.norm() / 2.0;
            planes.extend(normal.try_normalize(0.0).map(|normal| Plane::through(&a, normal)));
        }
        let mut used = shell.triangles.as_flattened().to_vec();
        used.sort_unstable();
        used.dedup();
        let vertices = used.into_iter().map(|index| points[index as usize]).collect();
        let volume = Mass::within(triangles(), points[0]).volume;
        Ok(Self { vertices, planes, volume, slack: SKETCH_SLACK * volume / area })
    }

    /// The sum of what the probes measure within the sketch.
    pub fn total<'a>(&self, probes: impl Iterator<Item = &'a Probe>, measure: fn(&Probe, &[Plane]) -> f64) -> f64 {
        if self.planes.is_empty() { 0.0 } else { probes.map(|probe| measure(probe, &self.planes)).sum() }
    }
}

impl Piece {
    pub fn whole(solid: &Solid, probes: Vec<Probe>, pace: &mut Pace) -> Result<Option<Self>, Stopped> {
        let cell = Hull::exact(&solid.bounds.grown(FIRST_MARGIN * solid.bounds.diagonal()).corners(), pace)?;
        cell.map(|cell| Self::new(cell, Vec::new(), solid.triangles.clone(), probes, solid, pace)).transpose()
    }

    /// The pieces below and above a plane, without empty ones. `None` if the plane misses the cell.
    pub fn split(&self, plane: &Plane, solid: &mut Solid, pace: &mut Pace) -> Result<Option<Vec<Self>>, Stopped> {
        let mut sides = [Vec::new(), Vec::new()];
        for &triangle in &self.triangles {
            pace.spend(TRIANGLE_WORK)?;
            split_triangle(triangle, plane, solid, &mut sides);
        }
        let mut halves = Vec::new();
        for (plane, triangles) in [*plane, plane.flipped()].into_iter().zip(sides) {
            let Some(cell) = self.cell.below(&plane, pace)? else { return Ok(None) };
            let size = solid.bounds.diagonal();
            let probes = self.probes.iter().filter(|probe| probe.is_below(&plane, size)).copied().collect();
            let cuts = self.cuts.iter().copied().chain([plane]).collect();
            halves.push(Self::new(cell, cuts, triangles, probes, solid, pace)?);
        }
        halves.retain(|half| !half.points.is_empty());
        Ok(Some(halves))
    }

    fn new(
        cell: Hull,
        cuts: Vec<Plane>,
        triangles: Vec<[u32; 3]>,
        probes: Vec<Probe>,
        solid: &Solid,
        pace: &mut Pace,
    ) -> Result<Self, Stopped> {
        let mut is_listed = vec![false; solid.points.len()];
        let mut points = Vec::new();
        for &index in triangles.as_flattened() {
            pace.spend(3)?;
            if !std::mem::replace(&mut is_listed[index as usize], true) {
                points.push(solid.points[index as usize]);
            }
        }
        for corner in cell.vertices() {
            let inward = (cell.centroid() - corner).normalize() * solid.bounds.diagonal();
            let [near, far] = NUDGES.map(|nudge| corner + inward * nudge);
            if solid.contains(&near, pace)? || solid.contains(&far, pace)? {
                points.push(*corner);
            }
        }
        let sketch = Sketch::new(&points, ON_PLANE * solid.bounds.diagonal(), pace)?;
        let hollowness = sketch.total(probes.iter(), Probe::hollow);
        Ok(Self { cell, cuts, triangles, points, probes, sketch, hollowness })
    }
}

/// The height of a point above a cut; exactly 0 within the tolerance.
pub(super) fn snapped_height(plane: &Plane, point: &Vector, tolerance: f64) -> f64 {
    let height = plane.height(point);
    if height.abs() <= tolerance { 0.0 } else { height }
}

/// Adds what a triangle has below the plane to the first list, and what it has above to the second.
fn split_triangle(triangle: [u32; 3], plane: &Plane, solid: &mut Solid, sides: &mut [Vec<[u32; 3]>; 2]) {
    let corners @ [a, b, c] = solid.corners(triangle);
    let tolerance = ON_PLANE * solid.bounds.diagonal();
    let heights = corners.map(|corner| snapped_height(plane, &corner, tolerance));
    match (heights.iter().any(|&height| height < 0.0), heights.iter().any(|&height| height > 0.0)) {
        (true, false) => sides[0].push(triangle),
        (false, true) => sides[1].push(triangle),
        // A triangle in the plane goes with the solid behind it. One without area bounds nothing.
        (false, false) => {
            let facing = (b - a).cross(&(c - a)).dot(&plane.normal);
            if facing.abs() > tolerance * (b - a).norm().max((c - a).norm()) {
                sides[usize::from(facing < 0.0)].push(triangle);
            }
        }
        (true, true) => {
            let mut outlines = [SmallVec::<[u32; 4]>::new(), SmallVec::new()];
            for [from, to] in edges_of([0, 1, 2]) {
                if heights[from] <= 0.0 {
                    outlines[0].push(triangle[from]);
                }
                if heights[from] >= 0.0 {
                    outlines[1].push(triangle[from]);
                }
                if heights[from] * heights[to] < 0.0 {
                    outlines.iter_mut().for_each(|outline| outline.push(solid.points.len() as u32));
                    solid.points.push(crossing(&corners[from], heights[from], &corners[to], heights[to]));
                }
            }
            for (side, outline) in sides.iter_mut().zip(outlines) {
                side.extend(outline[1..].windows(2).map(|pair| [outline[0], pair[0], pair[1]]));
            }
        }
    }
}
