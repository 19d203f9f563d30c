//! Distances of spheres and aligned ellipsoids. Ellipsoids are judged by their true semi-axes, homothetic or not: the
//! sign of a result is exact, and its size an estimate.

use super::{Body, walls};
use crate::problem::{ContainerShape, ItemShape, Point};

/// Each step keeps two thirds of the range, so these leave none of it.
const SEARCH_STEPS: usize = 90;

/// How far the body is from the nearest wall. Negative if it crosses one.
pub(super) fn depth(body: &Body, shape: &ContainerShape, measures: &[f64]) -> f64 {
    let (centre, semi_axes) = (body.position, body.item.semi_axes());
    match shape {
        ContainerShape::Box => (centre.inf(&(shape.extents(measures) - centre)) - semi_axes).min(),
        ContainerShape::Ellipsoid => {
            let hull = Point::from_column_slice(measures);
            (1.0 - furthest_reach(centre.component_div(&hull), semi_axes.component_div(&hull))) * hull.max()
        }
        _ => walls::depth(centre, shape, measures, 0.0) - semi_axes.x,
    }
}

/// How far two bodies are apart. Negative if they overlap.
pub(super) fn gap(one: &Body, other: &Body) -> f64 {
    least_gap(one, other, |_| other.position - one.position)
}

/// The least that they are apart while the second leaves along `exit`.
pub(super) fn gap_on_the_way(one: &Body, other: &Body, exit: Point) -> f64 {
    let between = other.position - one.position;
    least_gap(one, other, |squares| {
        let weighted = exit.component_div(&squares);
        between + exit * (-between.dot(&weighted) / exit.dot(&weighted)).max(0.0)
    })
}

/// `shortest` gives the line between their centres when it is shortest beside the ellipsoid of some squared semi-axes.
fn least_gap(one: &Body, other: &Body, shortest: impl Fn(Point) -> Point) -> f64 {
    let (first, second) = (one.item.semi_axes(), other.item.semi_axes());
    if one.item.shape == ItemShape::Sphere {
        return shortest(Point::repeat(1.0)).norm() - first.x - second.x;
    }
    // Perram and Wertheim's contact function. Its peak is the square of the factor by which both can grow.
    let contact = |share: f64| {
        let squares = first.zip_map(&second, |first, second| (1.0 - share) * first.powi(2) + share * second.powi(2));
        share * (1.0 - share) * shortest(squares).zip_map(&squares, |length, square| length.powi(2) / square).sum()
    };
    let if_homothetic = contact(first.x / (first.x + second.x));
    let peak = if if_homothetic >= 1.0 { if_homothetic } else { if_homothetic.max(-least(|share| -contact(share))) };
    (peak.sqrt() - 1.0) * (first + second).max()
}

/// The distance from the origin to the furthest point of an ellipsoid, or any bound on it that is at most 1.
pub(super) fn furthest_reach(centre: Point, semi_axes: Point) -> f64 {
    let bound = centre.norm() + semi_axes.max();
    if bound <= 1.0 {
        return bound;
    }
    // The Lagrange dual of the greatest squared distance, which is convex and has no gap.
    let dual = |share: f64| {
        let multiplier = semi_axes.max() * (semi_axes.max() + share * centre.norm());
        let term = |axis: usize| centre[axis].powi(2) / (multiplier - semi_axes[axis].powi(2));
        multiplier * (1.0 + (0..3).map(term).sum::<f64>())
    };
    bound.min(least(dual).sqrt())
}

/// The least value of a convex function between 0 and 1.
fn least(function: impl Fn(f64) -> f64) -> f64 {
    let (mut low, mut high) = (0.0, 1.0);
    for _ in 0..SEARCH_STEPS {
        let third = (high - low) / 3.0;
        if function(low + third) < function(high - third) { high -= third } else { low += third }
    }
    function(high)
}
