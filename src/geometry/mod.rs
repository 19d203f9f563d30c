//! Convex hulls, meshes, round shapes, and convex parts that cover them. Nothing here depends on the unit or on the origin.

mod bounds;
mod collapse;
mod cover;
mod crossings;
mod ellipsoid;
mod enclose;
mod fit;
mod hull;
mod lowest;
mod mass;
mod mesh;
mod nesting;
mod oriented_box;
mod pace;
mod plane;
mod round;
#[cfg(test)]
pub mod samples;
mod union;
mod work;

pub use bounds::Bounds;
pub use cover::{Budget, Cover, Fineness, cover, simplified_parts};
pub use ellipsoid::nearest_on_ellipsoid;
pub use enclose::boxed;
pub use fit::Room;
pub use hull::Hull;
pub use mass::Mass;
pub use mesh::{Closure, Mesh, Splitter};
pub use nesting::nesting_step;
pub use plane::Plane;
pub use round::{Round, RoundKind};
pub use union::union_mass;

/// A point or a direction.
pub type Vector = nalgebra::Vector3<f64>;

/// Multiples of these, the inverse powers of the root of x⁴ = x + 1, spread evenly over a cube that wraps around.
pub const EVEN_STRIDE: Vector = Vector::new(0.819_172_513_396_164_4, 0.671_043_606_703_789_2, 0.549_700_477_901_970_2);
