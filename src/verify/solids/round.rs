//! A true ellipsoid or cylinder at some place, and how deep it lies in a container.

use std::collections::BinaryHeap;

use itertools::{Itertools, iproduct};
use nalgebra::{Matrix3, Rotation3};

use super::triangle::Triangle;
use super::{Pose, place};
use crate::geometry::{Round, RoundKind, Vector};
use crate::verify::bounds::Bounds;

/// A few hundred settle a contact at single points. More are needed only where the shape follows a wall along a curve,
/// and there the depth hardly varies between the points that have been tried.
const MAX_SPLITS: usize = 2000;
/// Once the shape is known to be too near a wall, that much is found to this share.
const SHORTFALL_ERROR: f64 = 1e-4;

#[derive(Clone, Copy)]
pub struct PlacedRound<'a> {
    shape: &'a Round,
    /// From around its centre.
    pose: Pose,
}

/// A triangle on the unit sphere, or an arc of a rim of the cylinder around that.
#[derive(Clone, Copy)]
struct Patch {
    /// Unit vectors. An arc has the first two.
    corners: [Vector; 3],
    /// Of an arc.
    height: Option<f64>,
}

impl<'a> PlacedRound<'a> {
    /// The copy in which a point `q` of the shape lies at `translation + rotation * q`.
    pub fn new(shape: &'a Round, rotation: Rotation3<f64>, translation: Vector) -> Self {
        Self { shape, pose: Pose::from_parts((translation + rotation * shape.center()).into(), rotation) }
    }

    /// In the coordinates of a solid that has this pose.
    pub(super) fn seen_from(&self, pose: &Pose) -> Self {
        Self { pose: pose.inv_mul(&self.pose), ..*self }
    }

    pub(super) fn center(&self) -> Vector {
        self.pose.translation.vector
    }

    /// The point that lies lowest along a unit vector.
    pub(super) fn lowest(&self, axis: &Vector) -> Vector {
        let down = -self.pose.rotation.inverse_transform_vector(axis).component_mul(&self.shape.half);
        self.stretched(&match self.shape.kind {
            RoundKind::Ellipsoid => down.normalize(),
            RoundKind::Cylinder => down.xy().try_normalize(0.0).unwrap_or_default().push(down.z.signum()),
        })
    }

    pub(super) fn bounds(&self) -> Bounds {
        Bounds::of(iproduct!(0..3, [1.0, -1.0]).map(|(axis, side)| self.lowest(&Vector::ith(axis, side))))
    }

    /// Ellipsoids whose hull it is: itself, or the two flat ends of a cylinder. Each is a centre, and a matrix whose
    /// columns are its semi-axes.
    pub fn ellipsoids(&self) -> impl Iterator<Item = (Vector, Matrix3<f64>)> {
        let (half, heights): (_, &[f64]) = match self.shape.kind {
            RoundKind::Ellipsoid => (self.shape.half, &[0.0]),
            RoundKind::Cylinder => (self.shape.half.xy().push(0.0), &[1.0, -1.0]),
        };
        let axes = self.pose.rotation * Matrix3::from_diagonal(&half);
        heights.iter().map(move |&height| (self.stretched(&(Vector::z() * height)), axes))
    }

    /// The least depth of its points in a convex container, if that is under `limit`. Each patch of the surface lies
    /// under a flat one, which is nowhere shallower than at a corner. The patch that may be shallowest is split.
    pub(super) fn depth_under(&self, limit: f64, depth: impl Fn(Vector, f64) -> f64) -> Option<f64> {
        if let Some(radius) = self.shape.radius() {
            return Some(depth(self.center(), limit + radius) - radius).filter(|&least| least < limit);
        }
        let least_of = |patch: &Patch, factor: f64| {
            let lift = Vector::z() * patch.height.unwrap_or(0.0);
            let points = patch.corners().iter().map(|corner| self.stretched(&(corner * factor + lift)));
            points.map(|point| depth(point, limit)).fold(f64::INFINITY, f64::min)
        };
        let (mut patches, mut open, mut least) = (Patch::all(self.shape.kind), BinaryHeap::new(), limit);
        let mut measured = 0;
        for _ in 0..MAX_SPLITS {
            for (index, patch) in patches.iter().enumerate().skip(measured) {
                let most_shortfall = limit - least_of(patch, patch.outer_factor());
                if most_shortfall > limit - least {
                    least = least.min(least_of(patch, 1.0));
                    // Positive numbers are in the order of their bits.
                    open.push((most_shortfall.to_bits(), index));
                }
            }
            measured = patches.len();
            let may_be_less = |&(bits, _): &_| f64::from_bits(bits) > (limit - least) * (1.0 + SHORTFALL_ERROR);
            let Some((_, index)) = open.pop().filter(may_be_less) else { break };
            patches.extend(patches[index].halves());
        }
        (least < limit).then_some(least)
    }

    /// From the shape of its kind that reaches 1 along each axis.
    fn stretched(&self, point: &Vector) -> Vector {
        place(&self.pose, &point.component_mul(&self.shape.half))
    }
}

impl Patch {
    /// A shape of this kind is their hull.
    fn all(kind: RoundKind) -> Vec<Self> {
        let patch = |(x, y, z): (f64, f64, f64)| Self {
            corners: [Vector::x() * x, Vector::y() * y, Vector::z() * z],
            height: (kind == RoundKind::Cylinder).then_some(z),
        };
        iproduct!([1.0, -1.0], [1.0, -1.0], [1.0, -1.0]).map(patch).collect()
    }

    fn corners(&self) -> &[Vector] {
        &self.corners[..if self.height.is_some() { 2 } else { 3 }]
    }

    /// The flat patch between its corners lies outside it, once they are so many times as far out.
    fn outer_factor(&self) -> f64 {
        let flat = Triangle([0, 1, self.corners().len() - 1].map(|corner| self.corners[corner]));
        flat.distance_to(&Vector::zeros()).recip()
    }

    /// Across its longest edge.
    fn halves(&self) -> [Self; 2] {
        let length = |&[from, to]: &[usize; 2]| (self.corners[from] - self.corners[to]).norm_squared();
        let edges = (0..self.corners().len()).array_combinations();
        let ends = edges.max_by(|one, other| length(one).total_cmp(&length(other))).unwrap_or([0, 1]);
        ends.map(|end| {
            let mut half = *self;
            half.corners[end] = (self.corners[ends[0]] + self.corners[ends[1]]).normalize();
            half
        })
    }
}
