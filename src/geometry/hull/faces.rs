//! Joins a hull's triangles into its flat faces.

use super::quickhull::Shell;
use crate::geometry::pace::{Pace, Stopped};
use crate::geometry::plane::{area_normal, corners_of, edges_of};
use crate::geometry::work;
use crate::geometry::{Plane, Vector};

pub(super) struct Faces {
    pub planes: Vec<Plane>,
    pub areas: Vec<f64>,
    /// The edges between different faces, each once.
    pub edges: Vec<[u32; 2]>,
}

/// Each face grows from its largest triangle, over the neighbors within `tolerance` of that triangle's plane.
pub(super) fn faces(points: &[Vector], shell: &Shell, tolerance: f64, pace: &mut Pace) -> Result<Faces, Stopped> {
    let corners = |triangle: usize| corners_of(points, shell.triangles[triangle]);
    let mut normals = Vec::with_capacity(shell.triangles.len());
    for triangle in 0..shell.triangles.len() {
        pace.spend(work::hull::TRIANGLE_JOINED)?;
        normals.push(area_normal(&corners(triangle)));
    }
    let mut seeds: Vec<_> = normals.iter().map(|normal| normal.norm().to_bits()).zip(0..normals.len()).collect();
    seeds.sort_unstable();

    let mut faces = Faces { planes: Vec::new(), areas: Vec::new(), edges: Vec::new() };
    let mut face_of = vec![None; normals.len()];
    let mut pending = Vec::new();
    for &(_, seed) in seeds.iter().rev() {
        let (None, Some(normal)) = (face_of[seed], normals[seed].try_normalize(0.0)) else { continue };
        let (face, anchor) = (Some(faces.planes.len()), corners(seed)[0]);
        let is_level = |corner: &Vector| normal.dot(&(corner - anchor)).abs() <= tolerance;
        let mut area = 0.0;
        face_of[seed] = face;
        pending.push(seed);
        while let Some(triangle) = pending.pop() {
            pace.spend(work::hull::TRIANGLE_JOINED)?;
            area += normals[triangle].norm() / 2.0;
            for neighbor in shell.neighbors[triangle].map(|neighbor| neighbor as usize) {
                let faces_alike = normals[neighbor].dot(&normal) > 0.0;
                if face_of[neighbor].is_none() && faces_alike && corners(neighbor).iter().all(is_level) {
                    face_of[neighbor] = face;
                    pending.push(neighbor);
                }
            }
        }
        faces.planes.push(Plane::through(&anchor, normal));
        faces.areas.push(area);
    }

    for (index, (&triangle, neighbors)) in shell.triangles.iter().zip(&shell.neighbors).enumerate() {
        for ([from, to], &across) in edges_of(triangle).into_iter().zip(neighbors) {
            if from < to && face_of[index] != face_of[across as usize] {
                faces.edges.push([from, to]);
            }
        }
    }
    Ok(faces)
}
