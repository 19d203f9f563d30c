//! Quickhull (Barber, Dobkin and Huhdanpaa). Exact predicates decide its shape, so the result is always convex.

use std::collections::BinaryHeap;

use crate::geometry::Vector;
use crate::geometry::bounds::Bounds;
use crate::geometry::pace::{CHUNK, Pace, Stopped};
use crate::geometry::plane::{area_normal, corners_of, edges_of, elevation};
use crate::geometry::work;

/// Points this close, as a share of their largest coordinate, differ by rounding alone.
pub(in crate::geometry) const ROUNDING: f64 = 16.0 * f64::EPSILON;

const NONE: u32 = u32::MAX;

/// How closely to follow the points. A coarse hull lies inside the true one.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::geometry) struct Detail {
    /// Points no farther than this above a face are left out.
    pub slack: f64,
    pub max_vertices: usize,
}

impl Detail {
    pub const EXACT: Self = Self { slack: 0.0, max_vertices: usize::MAX };
}

/// Outward triangles over the given points.
pub(in crate::geometry) struct Shell {
    pub triangles: Vec<[u32; 3]>,
    /// For each triangle, those across its three edges.
    pub neighbors: Vec<[u32; 3]>,
    /// If `max_vertices` ended the work, about how far the farthest point lies outside.
    pub shortfall: f64,
}

struct Face {
    vertices: [u32; 3],
    neighbors: [u32; 3],
    /// Of unit length. It ranks points, and decides nothing about an exact hull.
    normal: Vector,
    /// The head of the list of points that wait above this face.
    first_waiting: u32,
    farthest: u32,
    farthest_height: f64,
    is_buried: bool,
}

struct Builder<'a> {
    points: &'a [Vector],
    slack: f64,
    is_exact: bool,
    faces: Vec<Face>,
    next_waiting: Vec<u32>,
    /// For each vertex of the horizon, the new face whose first edge starts there.
    face_from: Vec<u32>,
    /// Faces with waiting points, by the bits of the greatest height.
    queue: BinaryHeap<(u64, u32)>,
    buried: Vec<u32>,
}

/// The hull of the points, or `None` if they are flat.
pub(in crate::geometry) fn quickhull(
    points: &[Vector],
    detail: Detail,
    pace: &mut Pace,
) -> Result<Option<Shell>, Stopped> {
    let Some([a, b, c, d]) = first_tetrahedron(points, pace)? else { return Ok(None) };
    let mut builder = Builder {
        points,
        slack: detail.slack,
        is_exact: detail == Detail::EXACT,
        faces: Vec::with_capacity(128),
        next_waiting: vec![NONE; points.len()],
        face_from: vec![NONE; points.len()],
        queue: BinaryHeap::new(),
        buried: Vec::new(),
    };
    builder.add_face([a, b, c], [1, 2, 3]);
    builder.add_face([b, a, d], [0, 3, 2]);
    builder.add_face([c, b, d], [0, 1, 3]);
    builder.add_face([a, c, d], [0, 2, 1]);
    for point in 0..points.len() as u32 {
        pace.spend(work::hull::POINT_ASSIGNED)?;
        builder.assign(point, 0);
    }
    builder.enqueue(0);

    let mut vertices = 4;
    while let Some((height, face)) = builder.queue.pop() {
        if builder.faces[face as usize].is_buried {
            continue;
        }
        if vertices >= detail.max_vertices {
            return Ok(Some(builder.finish(f64::from_bits(height))));
        }
        builder.raise(face, pace)?;
        vertices += 1;
    }
    Ok(Some(builder.finish(0.0)))
}

/// Four points far apart, the last below the first three.
fn first_tetrahedron(points: &[Vector], pace: &mut Pace) -> Result<Option<[u32; 4]>, Stopped> {
    if points.len() < 4 || !points.iter().all(|point| point.sum().is_finite()) {
        return Ok(None);
    }
    let at = |index: u32| points[index as usize];
    let a = farthest(points, pace, |point| (point - points[0]).norm_squared())?;
    let b = farthest(points, pace, |point| (point - at(a)).norm_squared())?;
    let along = at(b) - at(a);
    let c = farthest(points, pace, |point| (point - at(a)).cross(&along).norm_squared())?;
    let base = [at(a), at(b), at(c)];
    let normal = area_normal(&base);
    let d = farthest(points, pace, |point| (point - at(a)).dot(&normal).abs())?;

    let rounding = ROUNDING * Bounds::of(&[at(a), at(b), at(c), at(d)]).magnitude();
    let volume = elevation(&base, &at(d));
    let is_solid = normal.norm() > rounding * along.norm() && volume.abs() > rounding * normal.norm();
    Ok(is_solid.then_some(if volume < 0.0 { [a, b, c, d] } else { [b, a, c, d] }))
}

fn farthest(points: &[Vector], pace: &mut Pace, distance: impl Fn(&Vector) -> f64) -> Result<u32, Stopped> {
    let mut best = (0, 0.0);
    for (number, chunk) in points.chunks(CHUNK).enumerate() {
        pace.spend(work::hull::POINT_MEASURED * chunk.len())?;
        for (index, distance) in chunk.iter().map(&distance).enumerate() {
            if distance > best.1 {
                best = (number * CHUNK + index, distance);
            }
        }
    }
    Ok(best.0 as u32)
}

impl Builder<'_> {
    fn add_face(&mut self, vertices: [u32; 3], neighbors: [u32; 3]) {
        let [a, b, c] = corners_of(self.points, vertices);
        let normal = (b - a).cross(&(c - a)).try_normalize(0.0).unwrap_or_default();
        let (first_waiting, farthest, farthest_height) = (NONE, NONE, 0.0);
        self.faces.push(Face {
            vertices,
            neighbors,
            normal,
            first_waiting,
            farthest,
            farthest_height,
            is_buried: false,
        });
    }

    /// Lets a point wait above one of the faces from `first_face` on. If it is above none, it is inside for good.
    fn assign(&mut self, index: u32, first_face: usize) {
        let point = &self.points[index as usize];
        let (points, faces) = (self.points, &mut self.faces[first_face..]);
        let height_above = |face: &Face| face.normal.dot(&(point - points[face.vertices[0] as usize]));
        let face = if self.is_exact {
            faces.iter_mut().find(|face| face.is_below(point, points))
        } else {
            // A point far outside may lie a hair above a rough flat as well, where it would never come up.
            let (mut highest, mut most) = (None, self.slack);
            for face in faces {
                let height = height_above(face);
                if height > most {
                    (highest, most) = (Some(face), height);
                }
            }
            // Only a point that becomes a vertex must surely be above.
            highest.filter(|face| most <= face.farthest_height || face.is_below(point, points))
        };
        let Some(face) = face else { return };
        let height = height_above(face);
        self.next_waiting[index as usize] = std::mem::replace(&mut face.first_waiting, index);
        if face.farthest == NONE || height > face.farthest_height {
            (face.farthest, face.farthest_height) = (index, height);
        }
    }

    fn enqueue(&mut self, first_face: usize) {
        let waited_on = self.faces.iter().enumerate().skip(first_face).filter(|(_, face)| face.farthest != NONE);
        self.queue.extend(waited_on.map(|(index, face)| (face.farthest_height.abs().to_bits(), index as u32)));
    }

    /// Makes the farthest point above a face a vertex.
    fn raise(&mut self, face: u32, pace: &mut Pace) -> Result<(), Stopped> {
        let apex = self.faces[face as usize].farthest;
        let first_new = self.faces.len();
        self.bury_visible(face, apex);
        for new in first_new..self.faces.len() {
            let next = self.face_from[self.faces[new].vertices[1] as usize];
            self.faces[new].neighbors[1] = next;
            self.faces[next as usize].neighbors[2] = new as u32;
        }
        pace.spend(work::hull::FACE * (self.faces.len() - first_new))?;

        while let Some(buried) = self.buried.pop() {
            let mut waiting = self.faces[buried as usize].first_waiting;
            while waiting != NONE {
                let next = self.next_waiting[waiting as usize];
                if waiting != apex {
                    self.assign(waiting, first_new);
                }
                waiting = next;
                pace.spend(work::hull::POINT_ASSIGNED)?;
            }
        }
        self.enqueue(first_new);
        Ok(())
    }

    /// Buries the faces that the apex sees, and joins each edge of their horizon to it.
    fn bury_visible(&mut self, seed: u32, apex: u32) {
        self.faces[seed as usize].is_buried = true;
        self.buried.push(seed);
        let mut visited = 0;
        while let Some(&index) = self.buried.get(visited) {
            visited += 1;
            let face = &self.faces[index as usize];
            for ([from, to], across) in edges_of(face.vertices).into_iter().zip(face.neighbors) {
                let new = self.faces.len() as u32;
                let neighbor = &mut self.faces[across as usize];
                if neighbor.is_buried {
                    continue;
                }
                if neighbor.is_below(&self.points[apex as usize], self.points) {
                    neighbor.is_buried = true;
                    self.buried.push(across);
                    continue;
                }
                for edge in (0..3).filter(|&edge| neighbor.vertices[edge] == to) {
                    neighbor.neighbors[edge] = new;
                }
                self.face_from[from as usize] = new;
                self.add_face([from, to, apex], [across, NONE, NONE]);
            }
        }
    }

    fn finish(self, shortfall: f64) -> Shell {
        let mut renumbered = vec![NONE; self.faces.len()];
        let (mut triangles, mut neighbors) = (Vec::new(), Vec::new());
        for (index, face) in self.faces.iter().enumerate().filter(|(_, face)| !face.is_buried) {
            renumbered[index] = triangles.len() as u32;
            triangles.push(face.vertices);
            neighbors.push(face.neighbors);
        }
        for neighbor in neighbors.as_flattened_mut() {
            *neighbor = renumbered[*neighbor as usize];
        }
        Shell { triangles, neighbors, shortfall }
    }
}

impl Face {
    fn is_below(&self, point: &Vector, points: &[Vector]) -> bool {
        let corners = corners_of(points, self.vertices);
        // Repeated points are common, and the slowest case of the exact predicate.
        !corners.contains(point) && elevation(&corners, point) > 0.0
    }
}
