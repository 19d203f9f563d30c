//! Proves in a few steps that a turned ellipsoid or cylinder lies deep enough in its container. Searching its surface
//! takes thousands where it follows a wall along a curve, as a can does in a tube.

use nalgebra::Matrix3;

use super::round::furthest_reach;
use crate::problem::{ContainerShape, Point};
use crate::verify::solids::PlacedRound;

/// Whether none of its points has a depth under `limit`. Only a yes is a proof.
pub(super) fn is_proven(round: &PlacedRound, shape: &ContainerShape, measures: &[f64], limit: f64) -> bool {
    round.ellipsoids().all(|(centre, axes)| {
        let is_under = |normal: Point, offset: f64| normal.dot(&centre) + axes.tr_mul(&normal).norm() <= offset - limit;
        let is_between =
            |axis: usize, side: f64| is_under(Point::ith(axis, -1.0), 0.0) && is_under(Point::ith(axis, 1.0), side);
        // Whether it lies within `radius` of `middle`, once each axis is scaled by its factor.
        let is_within = |middle: Point, factors: Point, radius: f64| {
            let scaling = Matrix3::from_diagonal(&(factors / radius));
            radius > 0.0 && is_in_unit_ball(scaling * (centre - middle), scaling * axes)
        };
        let (origin, unscaled) = (Point::zeros(), Point::repeat(1.0));
        match shape {
            ContainerShape::Box => (0..3).all(|axis| is_between(axis, measures[axis])),
            ContainerShape::Cylinder => {
                is_between(2, measures[1]) && is_within(origin, Point::new(1.0, 1.0, 0.0), measures[0] - limit)
            }
            ContainerShape::Sphere => is_within(origin, unscaled, measures[0] - limit),
            ContainerShape::Ellipsoid => {
                let semi_axes = Point::from_column_slice(measures);
                is_within(origin, semi_axes.map(f64::recip), 1.0 - limit / semi_axes.min())
            }
            ContainerShape::Lens => {
                [measures[0], -measures[0]].iter().all(|&x| is_within(Point::x() * x, unscaled, measures[1] - limit))
            }
            ContainerShape::Polyhedron(hull) => {
                hull.planes().iter().all(|plane| is_under(plane.normal, plane.offset * measures[0]))
            }
        }
    })
}

fn is_in_unit_ball(centre: Point, axes: Matrix3<f64>) -> bool {
    /// Three axes take about five.
    const MAX_SWEEPS: usize = 100;
    let spread = axes * axes.transpose();
    spread.try_symmetric_eigen(f64::EPSILON, MAX_SWEEPS).is_some_and(|eigen| {
        // By Gershgorin's theorem these semi-axes hold the ellipsoid, even if the eigenvectors are a little off.
        let frame = eigen.eigenvectors;
        let semi_axes = (frame.tr_mul(&spread) * frame).abs().column_sum().map(f64::sqrt);
        furthest_reach(frame.tr_mul(&centre), semi_axes) <= 1.0
    })
}

#[cfg(test)]
mod tests {
    use itertools::iproduct;
    use nalgebra::Rotation3;

    use super::super::walls;
    use super::{ContainerShape, PlacedRound, Point, is_proven};
    use crate::geometry::samples::{Dice, cuboid};
    use crate::geometry::{Hull, Round, RoundKind};
    use crate::verify::solids::Piece;

    const KINDS: [RoundKind; 2] = [RoundKind::Ellipsoid, RoundKind::Cylinder];

    #[test]
    fn it_proves_just_the_depth_that_a_search_of_the_surface_finds() {
        let containers = [
            (ContainerShape::Box, vec![9.0, 10.0, 11.0]),
            (ContainerShape::Cylinder, vec![5.0, 11.0]),
            (ContainerShape::Sphere, vec![5.0]),
            (ContainerShape::Ellipsoid, vec![5.0, 6.0, 7.0]),
            (ContainerShape::Lens, vec![2.0, 7.0]),
            (
                ContainerShape::Polyhedron(Hull::new(&cuboid([-3.0; 3], [2.0, 3.0, 4.0]).vertices).unwrap().into()),
                vec![2.0],
            ),
        ];
        let mut dice = Dice::new(1);
        for ((shape, measures), kind, _) in iproduct!(&containers, KINDS, 0..10) {
            let round = Round::new(kind, &[2.0, if kind == RoundKind::Cylinder { 2.0 } else { 1.0 }, 3.0]);
            let placed = PlacedRound::new(&round, dice.rotation(), shape.centre(measures) + 3.0 * dice.point());
            let depth = |point, enough| walls::depth(point, shape, measures, enough);
            let least = Piece::Round(placed).depth_under(10.0, depth).unwrap();
            assert!(!is_proven(&placed, shape, measures, least + 1e-9), "{shape:?} {kind:?}");
            // The walls of an ellipsoid are not one at a distance, so there the proof is exact only for the sign.
            let provable = if *shape == ContainerShape::Ellipsoid { least.min(0.01) } else { least };
            assert!(is_proven(&placed, shape, measures, provable - 0.01), "{shape:?} {kind:?}");
        }
    }

    #[test]
    fn a_shape_that_touches_a_tube_all_round_is_proven_to_the_last_digits() {
        for kind in KINDS {
            let (round, turn) = (Round::new(kind, &[2.0, 2.0, 3.0]), Rotation3::new(Point::z()));
            let proven = |x: f64| {
                let placed = PlacedRound::new(&round, turn, Point::new(x, 0.0, 5.0) - turn * round.center());
                is_proven(&placed, &ContainerShape::Cylinder, &[1.0, 10.0], -1e-12)
            };
            assert_eq!([0.0, 0.5e-12, 2e-12].map(proven), [true, true, false]);
        }
    }
}
