//! A shape made ready for checks, and a copy of it at some place.

use nalgebra::Rotation3;

use super::cloud::Cloud;
use super::convex::Part;
use super::surface::Surface;
use super::{Pose, Watch, place};
use crate::geometry::{Hull, Mesh, Vector};
use crate::verify::Refusal;
use crate::verify::bounds::Bounds;

/// A true shape. It is kept centered, so that its own origin costs no precision.
pub struct Solid {
    center: Vector,
    pub(super) vertices: Cloud,
    /// None for a mesh.
    pub(super) parts: Vec<Part>,
    pub(super) surface: Surface,
}

pub struct Placed<'a> {
    pub(super) solid: &'a Solid,
    pub(super) pose: Pose,
    bounds: Bounds,
}

impl Solid {
    /// The union of convex parts, which may overlap.
    pub fn from_parts(parts: &[Hull], interrupted: &dyn Fn() -> bool) -> Result<Self, Refusal> {
        let solid = Self::from_mesh(&Mesh::of_hulls(parts), true, interrupted)?;
        Ok(Self { parts: parts.iter().map(|part| Part::new(part, &solid.center)).collect(), ..solid })
    }

    /// What a closed mesh bounds, whichever way it faces. An open mesh is its surface alone.
    pub fn from_mesh(mesh: &Mesh, is_closed: bool, interrupted: &dyn Fn() -> bool) -> Result<Self, Refusal> {
        let center = Bounds::of(mesh.vertices.iter().copied()).center();
        let vertices: Vec<Vector> = mesh.vertices.iter().map(|vertex| vertex - center).collect();
        let mesh = Mesh { vertices: vertices.clone(), triangles: mesh.triangles.clone() };
        let surface = Surface::new(mesh, is_closed, &Watch::new(interrupted))?;
        Ok(Self { center, vertices: Cloud::new(vertices), parts: Vec::new(), surface })
    }

    /// The copy in which a point `q` of the shape lies at `translation + rotation * q`.
    pub fn placed(&self, rotation: Rotation3<f64>, translation: Vector) -> Placed<'_> {
        let pose = Pose::from_parts((translation + rotation * self.center).into(), rotation);
        let axes = (0..3).map(|axis| rotation.matrix().row(axis).transpose());
        let extremes = axes.flat_map(|axis| [axis, -axis]).map(|axis| place(&pose, &self.vertices.lowest(&axis)));
        Placed { solid: self, pose, bounds: Bounds::of(extremes) }
    }
}

impl Placed<'_> {
    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    /// The least depth of a vertex in a convex container, if that is under `limit`.
    pub fn depth_under(&self, limit: f64, depth: impl Fn(Vector) -> f64) -> Option<f64> {
        self.solid.vertices.least(limit, &|vertex| depth(place(&self.pose, vertex))).map(|(least, _)| least)
    }
}
