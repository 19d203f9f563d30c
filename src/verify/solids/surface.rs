//! A solid's triangles, and where a point lies against them.

use std::collections::BTreeMap;

use super::Watch;
use super::tree::Tree;
use super::triangle::Triangle;
use crate::geometry::{Mesh, Vector};
use crate::verify::Refusal;

/// The work of measuring a triangle.
const TRIANGLE_WORK: usize = 50;

pub(super) struct Surface {
    mesh: Mesh,
    pub tree: Tree,
    pub is_closed: bool,
    /// The largest triangle of each shell.
    pub seeds: Vec<usize>,
}

impl Surface {
    pub fn new(mesh: Mesh, is_closed: bool, watch: &Watch) -> Result<Self, Refusal> {
        let shells = mesh.shells();
        let mut largest = BTreeMap::new();
        for (index, corners) in mesh.corners().enumerate() {
            watch.spend(TRIANGLE_WORK)?;
            let area = Triangle(corners).area_normal().norm();
            let best = largest.entry(shells[mesh.triangles[index][0] as usize]).or_insert((index, area));
            if area > best.1 {
                *best = (index, area);
            }
        }
        let seeds = largest.into_values().map(|(index, _)| index).collect();
        Ok(Self { tree: Tree::new(mesh.corners().map(Triangle), watch)?, mesh, is_closed, seeds })
    }

    pub fn triangle(&self, index: usize) -> Triangle {
        Triangle(self.mesh.triangles[index].map(|vertex| self.mesh.vertices[vertex as usize]))
    }

    /// Whether a point is inside, and farther than `depth` from every triangle.
    pub fn buries(&self, point: &Vector, depth: f64) -> bool {
        let is_shallow = |index| self.triangle(index).distance_to(point) <= depth;
        !self.tree.find(|slab| slab.is_near_point(point, depth)).any(is_shallow) && self.contains(point)
    }

    /// Whether the surface is closed and winds around a point, by the triangles that lie straight above it.
    pub fn contains(&self, point: &Vector) -> bool {
        let passes =
            self.tree.find(|slab| slab.is_over_or_under(point)).map(|index| passage(&self.triangle(index), point));
        self.is_closed && passes.sum::<i32>() != 0
    }
}

/// 1 if the ray up from the point leaves through the triangle, -1 if it enters, 0 if it misses. Exact.
fn passage(triangle: &Triangle, point: &Vector) -> i32 {
    let in_plan = |point: Vector| robust::Coord { x: point.x, y: point.y };
    let in_space = |point: Vector| robust::Coord3D { x: point.x, y: point.y, z: point.z };
    // An edge counts if it spans the point's y, its upper end excluded, and passes strictly on the side of greater x.
    // Neighbors judge their common edge alike, so no ray slips between them or meets both.
    let turns = triangle.edges().map(|[from, to]| {
        let direction = i32::from(from.y <= point.y) - i32::from(to.y <= point.y);
        let is_beyond = robust::orient2d(in_plan(from), in_plan(to), in_plan(*point)) * f64::from(direction) > 0.0;
        direction * i32::from(is_beyond)
    });
    let winding: i32 = turns.iter().sum();
    let [a, b, c] = triangle.0.map(in_space);
    if winding != 0 && robust::orient3d(a, b, c, in_space(*point)) * f64::from(winding) > 0.0 { winding } else { 0 }
}
