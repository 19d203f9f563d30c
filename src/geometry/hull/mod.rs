//! Convex hulls.
//!
//! The hull of `parry3d` is not used here. It decides by rounded arithmetic, and for some turned CAD parts gives a wrong
//! volume without an error. A hull that misses a point would let pieces overlap, and long work must also be stoppable.

mod corners;
mod faces;
mod quickhull;
#[cfg(test)]
mod tests;

use quickhull::Shell;
pub(super) use quickhull::{Detail, ROUNDING, quickhull};

use super::bounds::Bounds;
use super::pace::{Pace, Stopped};
use super::plane::{corners_of, crossing};
use super::{Mass, Plane, Vector};

/// Each round drops a good share of the vertices that are no corners, and may shrink the hull by one rounding.
const MAX_THINNING_ROUNDS: usize = 12;

/// The points span no volume: there are too few, they lie in one plane up to rounding, or one is not finite.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Flat;

/// A convex polyhedron with a volume.
#[derive(Clone, Debug, PartialEq)]
pub struct Hull {
    vertices: Vec<Vector>,
    triangles: Vec<[u32; 3]>,
    edges: Vec<[u32; 2]>,
    planes: Vec<Plane>,
    areas: Vec<f64>,
    mass: Mass,
}

impl Hull {
    pub fn new(points: &[Vector]) -> Result<Self, Flat> {
        Pace::unstopped(|pace| Self::exact(points, pace)).flatten().ok_or(Flat)
    }

    /// The hull of the points that stand out most, which lies inside the true hull. `None` if they are flat.
    pub fn outline(points: &[Vector], max_vertices: usize) -> Option<Self> {
        Pace::unstopped(|pace| Self::coarse(points, Detail { slack: 0.0, max_vertices }, pace)).flatten()
    }

    /// Its corners, each one of the given points, in their order.
    pub fn vertices(&self) -> &[Vector] {
        &self.vertices
    }

    /// Counterclockwise from outside.
    pub fn triangles(&self) -> &[[u32; 3]] {
        &self.triangles
    }

    /// The edges between different faces, each once.
    pub fn edges(&self) -> &[[u32; 2]] {
        &self.edges
    }

    /// One for each flat face, with the hull below it.
    pub fn planes(&self) -> &[Plane] {
        &self.planes
    }

    /// The area of the face in each of the planes.
    pub fn face_areas(&self) -> &[f64] {
        &self.areas
    }

    pub fn volume(&self) -> f64 {
        self.mass.volume
    }

    pub fn centroid(&self) -> Vector {
        self.mass.centroid
    }

    pub(super) fn bounds(&self) -> Bounds {
        Bounds::of(&self.vertices)
    }

    pub(super) fn exact(points: &[Vector], pace: &mut Pace) -> Result<Option<Self>, Stopped> {
        Self::coarse(points, Detail::EXACT, pace)
    }

    /// The hull of the few points that stand out most. It lies inside the true hull.
    pub(super) fn coarse(points: &[Vector], detail: Detail, pace: &mut Pace) -> Result<Option<Self>, Stopped> {
        quickhull(points, detail, pace)?.map(|shell| Self::from_shell(points, shell, pace)).transpose()
    }

    /// What lies below a plane, if that has a volume.
    pub(super) fn below(&self, plane: &Plane, pace: &mut Pace) -> Result<Option<Self>, Stopped> {
        let rounding = ROUNDING * self.bounds().magnitude();
        let heights: Vec<f64> = self.vertices.iter().map(|vertex| plane.height(vertex)).collect();
        let kept = self.vertices.iter().zip(&heights).filter(|(_, height)| **height <= rounding);
        let mut points: Vec<Vector> = kept.map(|(vertex, _)| *vertex).collect();
        for [from, to] in self.edges.iter().map(|edge| edge.map(|end| end as usize)) {
            if heights[from].min(heights[to]) < -rounding && heights[from].max(heights[to]) > rounding {
                points.push(crossing(&self.vertices[from], heights[from], &self.vertices[to], heights[to]));
            }
        }
        Self::exact(&points, pace)
    }

    pub(super) fn from_shell(points: &[Vector], mut shell: Shell, pace: &mut Pace) -> Result<Self, Stopped> {
        let mut vertices = keep_used(points, &mut shell.triangles);
        let bounds = Bounds::of(&vertices);
        let rounding = ROUNDING * bounds.magnitude();
        for _ in 0..MAX_THINNING_ROUNDS {
            let Some(fewer) = corners::thin_out(&vertices, &shell, rounding, pace)? else { break };
            let Some(thinner) = quickhull(&fewer, Detail::EXACT, pace)? else { break };
            shell = thinner;
            vertices = keep_used(&fewer, &mut shell.triangles);
        }
        let faces::Faces { planes, areas, edges } = faces::faces(&vertices, &shell, rounding, pace)?;
        let mass = Mass::within(shell.triangles.iter().map(|&triangle| corners_of(&vertices, triangle)), vertices[0]);
        Ok(Self { vertices, triangles: shell.triangles, edges, planes, areas, mass })
    }
}

/// The points that the triangles use, in order. The triangles are renumbered to match.
pub(super) fn keep_used(points: &[Vector], triangles: &mut [[u32; 3]]) -> Vec<Vector> {
    let mut numbers = vec![None; points.len()];
    triangles.as_flattened().iter().for_each(|&index| numbers[index as usize] = Some(0));
    let mut used = Vec::new();
    for (point, number) in points.iter().zip(&mut numbers) {
        if let Some(number) = number {
            *number = used.len() as u32;
            used.push(*point);
        }
    }
    triangles.as_flattened_mut().iter_mut().for_each(|index| *index = numbers[*index as usize].unwrap_or_default());
    used
}
