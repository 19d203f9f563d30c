//! What the solid has in one convex cell. The cover's guarantee rests on this file.

use smallvec::SmallVec;

use super::solid::Solid;
use crate::geometry::pace::{Pace, Stopped};
use crate::geometry::plane::{crossing, edges_of};
use crate::geometry::work;
use crate::geometry::{Hull, Plane, Vector};

/// A point this close to a cut, as a share of the mesh's diagonal, lies on it.
pub(super) const ON_PLANE: f64 = 2e-14;
/// A cell's corner often lies on the surface, so it is judged from these distances into the cell, as shares of the
/// diagonal. If the first is outside, any solid at the corner ends within that distance, where the surface stands for
/// it. The second is for narrow cells, out of which rounding may push the first.
const NUDGES: [f64; 2] = [2e-13, 1e-7];
/// The first cell stands this share of the diagonal off the mesh, so that its corners are plainly outside.
const FIRST_MARGIN: f64 = 0.125;

pub(super) struct Piece {
    cell: Hull,
    /// The surface within the cell.
    pub triangles: Vec<[u32; 3]>,
    /// Their hull contains the piece.
    pub points: Vec<Vector>,
}

impl Piece {
    pub fn whole(solid: &Solid, pace: &mut Pace) -> Result<Option<Self>, Stopped> {
        let cell = Hull::exact(&solid.bounds.grown(FIRST_MARGIN * solid.bounds.diagonal()).corners(), pace)?;
        cell.map(|cell| Self::new(cell, solid.triangles.clone(), solid, pace)).transpose()
    }

    /// The pieces below and above a plane, without empty ones. `None` if the plane misses the cell.
    pub fn split(&self, plane: &Plane, solid: &mut Solid, pace: &mut Pace) -> Result<Option<Vec<Self>>, Stopped> {
        let mut sides = [Vec::new(), Vec::new()];
        for &triangle in &self.triangles {
            pace.spend(work::cut::TRIANGLE_SPLIT)?;
            split_triangle(triangle, plane, solid, &mut sides);
        }
        let mut halves = Vec::new();
        for (plane, triangles) in [*plane, plane.flipped()].into_iter().zip(sides) {
            let Some(cell) = self.cell.below(&plane, pace)? else { return Ok(None) };
            halves.push(Self::new(cell, triangles, solid, pace)?);
        }
        halves.retain(|half| !half.points.is_empty());
        Ok(Some(halves))
    }

    fn new(cell: Hull, triangles: Vec<[u32; 3]>, solid: &Solid, pace: &mut Pace) -> Result<Self, Stopped> {
        let mut is_listed = vec![false; solid.points.len()];
        let mut points = Vec::new();
        for &index in triangles.as_flattened() {
            pace.spend(work::cut::CORNER_LISTED)?;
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
        Ok(Self { cell, triangles, points })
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
