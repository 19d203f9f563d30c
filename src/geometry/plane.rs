//! Planes, and which side of them a point is on.

use super::Vector;
use super::pace::{CHUNK, Pace, Stopped};
use super::work;

/// Below this sine of its angle, a triangle's plain cross product loses too many digits.
const SLIVER_SINE: f64 = 0.1;

/// The points `x` with `normal · x = offset`. The normal has unit length and points outward, or "above".
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plane {
    pub normal: Vector,
    pub offset: f64,
}

impl Plane {
    pub fn through(point: &Vector, normal: Vector) -> Self {
        Self { normal, offset: normal.dot(point) }
    }

    /// The lowest plane with this normal that has no point above it.
    pub(super) fn supporting(points: &[Vector], normal: Vector, pace: &mut Pace) -> Result<Self, Stopped> {
        let mut offset = f64::NEG_INFINITY;
        for chunk in points.chunks(CHUNK) {
            pace.spend(work::plane::HEIGHT * chunk.len())?;
            offset = chunk.iter().map(|point| normal.dot(point)).fold(offset, f64::max);
        }
        Ok(Self { normal, offset })
    }

    /// The signed distance of a point; negative below.
    pub fn height(&self, point: &Vector) -> f64 {
        self.normal.dot(point) - self.offset
    }

    pub fn flipped(&self) -> Self {
        Self { normal: -self.normal, offset: -self.offset }
    }
}

/// Where a plane cuts the segment between two points, given their heights, which differ in sign.
pub(super) fn crossing(from: &Vector, from_height: f64, to: &Vector, to_height: f64) -> Vector {
    from + (to - from) * (from_height / (from_height - to_height))
}

/// Six times the volume between a point and a triangle, positive on the side from which the triangle runs
/// counterclockwise. The sign is exact.
pub(super) fn elevation([a, b, c]: &[Vector; 3], point: &Vector) -> f64 {
    let exact = |point: &Vector| robust::Coord3D { x: point.x, y: point.y, z: point.z };
    -robust::orient3d(exact(a), exact(b), exact(c), exact(point))
}

/// A triangle's normal, twice as long as its area, and accurate for slivers too.
pub(super) fn area_normal([a, b, c]: &[Vector; 3]) -> Vector {
    let (u, v) = (b - a, c - a);
    let plain = u.cross(&v);
    if plain.norm_squared() >= SLIVER_SINE * SLIVER_SINE * u.norm_squared() * v.norm_squared() {
        return plain;
    }
    // What rounding took from each difference (Knuth's two-sum), and from each product (Kahan's determinant).
    let lost = |end: &Vector, difference: &Vector| {
        let start = end - difference;
        (end - (difference + start)) + (start - a)
    };
    let compensated = Vector::from_fn(|axis, _| {
        let (i, j) = ((axis + 1) % 3, (axis + 2) % 3);
        let product = u[j] * v[i];
        u[i].mul_add(v[j], -product) - u[j].mul_add(v[i], -product)
    });
    compensated + lost(b, &u).cross(&v) + u.cross(&lost(c, &v))
}

/// A triangle's edges, in its own direction.
pub(super) fn edges_of<T: Copy>([a, b, c]: [T; 3]) -> [[T; 2]; 3] {
    [[a, b], [b, c], [c, a]]
}

#[inline]
pub(super) fn corners_of(points: &[Vector], [a, b, c]: [u32; 3]) -> [Vector; 3] {
    [points[a as usize], points[b as usize], points[c as usize]]
}
