//! What a piece runs into on a straight way out.
//!
//! One convex part runs into another if their shadows along the way overlap, and it moves toward the plane between them.

use itertools::{Itertools, iproduct};

use super::part_pair::PartPair;
use crate::problem::Point;
use crate::solve::meter::Meter;
use crate::solve::shapes::solid::model::Model;
use crate::solve::shapes::solid::scene::Scene;
use crate::solve::shapes::work;

pub(super) struct Sweep<'s> {
    pub model: &'s Model<'s>,
    pub scene: &'s Scene,
    /// How deep pieces may graze each other on the way.
    pub graze: f64,
}

pub(super) struct Collision {
    /// The one that moves, and the one in its way.
    pub parts: [usize; 2],
    /// Of a plane between them, toward the second.
    pub normal: Point,
}

impl Sweep<'_> {
    /// Those of a piece with `others` as it goes along a unit vector, with the nearest pieces first. `ignored` has pairs
    /// of parts.
    pub fn collisions(
        &self,
        piece: usize,
        others: &[usize],
        direction: Point,
        ignored: &[[usize; 2]],
        meter: &mut Meter,
    ) -> impl Iterator<Item = Collision> {
        let Self { model, scene, .. } = *self;
        let between = |other: usize| scene.poses[other].centre - scene.poses[piece].centre;
        let may_meet = |&other: &usize| {
            other != piece && passes(&between(other), &direction, model.body(piece).radius + model.body(other).radius)
        };
        let mut ahead = others.iter().copied().filter(may_meet).collect_vec();
        ahead.sort_by_cached_key(|&other| between(other).norm_squared().to_bits());
        meter.spend(work::exits::BALL * others.len());
        let pairs = ahead.into_iter().flat_map(move |other| iproduct!(scene.parts_of(piece), scene.parts_of(other)));
        pairs.filter_map(move |parts| self.collision(parts.into(), &direction, ignored, meter))
    }

    pub fn pair(&self, parts: [usize; 2]) -> PartPair<'_> {
        PartPair::new(self.scene, &self.scene.parts[parts[0]], &self.scene.parts[parts[1]])
    }

    #[inline]
    fn collision(
        &self,
        parts: [usize; 2],
        direction: &Point,
        ignored: &[[usize; 2]],
        meter: &mut Meter,
    ) -> Option<Collision> {
        let [own, foreign] = parts.map(|part| &self.scene.parts[part]);
        meter.spend(work::exits::BALL);
        if !passes(&(foreign.centre - own.centre), direction, own.radius + foreign.radius) || ignored.contains(&parts) {
            return None;
        }
        let pair = self.pair(parts);
        meter.spend(2 * work::exits::SUPPORT);
        if pair.gap(&-direction) >= 0.0 || !pair.shadows_overlap(direction, self.graze, meter) {
            return None;
        }
        Some(Collision { parts, normal: pair.plane_ahead(direction, self.graze, meter)? })
    }
}

/// Whether the ray from the origin comes within `reach` of a point.
fn passes(point: &Point, direction: &Point, reach: f64) -> bool {
    point.norm_squared() - point.dot(direction).max(0.0).powi(2) < reach * reach
}
