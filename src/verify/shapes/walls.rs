//! How deep a point lies in a container.

use crate::problem::{ContainerShape, Point};

/// Each step halves the range, so these leave none of it that a double can hold beside the shortest semi-axis.
const BISECTIONS: usize = 100;
/// As a share of the shortest semi-axis: far above rounding, and far below what a layout must hold to.
const HAIR: f64 = 1e-13;

/// The distance to the nearest wall, negative outside. Beyond `enough` it may be understated, and outside it is an
/// estimate that changes no faster than distance does.
pub(super) fn depth(point: Point, shape: &ContainerShape, measures: &[f64], enough: f64) -> f64 {
    match shape {
        ContainerShape::Box => point.inf(&(Point::from_column_slice(measures) - point)).min(),
        ContainerShape::Cylinder => (measures[0] - point.xy().norm()).min(point.z).min(measures[1] - point.z),
        ContainerShape::Sphere => measures[0] - point.norm(),
        ContainerShape::Ellipsoid => ellipsoid_depth(point, Point::from_column_slice(measures), enough),
        ContainerShape::Lens => measures[1] - Point::new(point.x.abs() + measures[0], point.y, point.z).norm(),
        ContainerShape::Polyhedron(hull) => {
            let depths = hull.planes().iter().map(|plane| plane.offset * measures[0] - plane.normal.dot(&point));
            depths.fold(f64::INFINITY, f64::min)
        }
    }
}

fn ellipsoid_depth(point: Point, semi_axes: Point, enough: f64) -> f64 {
    let shortest = semi_axes.min();
    let at_least = (1.0 - point.component_div(&semi_axes).norm()) * shortest;
    if at_least <= 0.0 || at_least >= enough {
        return at_least;
    }
    // The nearest point of the wall is a² x / (a² − shortest² + t), for the one t that puts it on the wall. Moving the
    // point a hair off the planes of symmetry keeps that true there.
    let point = point.abs().sup(&Point::repeat(HAIR * shortest));
    let foot = |t: f64| point.zip_map(&semi_axes, |x, a| a * a * x / ((a - shortest) * (a + shortest) + t));
    let (mut low, mut high) = (0.0, shortest * shortest);
    for _ in 0..BISECTIONS {
        let middle = (low + high) / 2.0;
        if foot(middle).component_div(&semi_axes).norm_squared() > 1.0 {
            low = middle
        } else {
            high = middle
        }
        if high - low <= f64::EPSILON * high {
            break;
        }
    }
    (foot(high) - point).norm()
}
