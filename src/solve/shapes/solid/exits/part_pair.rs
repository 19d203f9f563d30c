//! A convex part that moves, and one that stands: their shadows along a way, and the planes between them.

use itertools::Itertools;
use smallvec::{SmallVec, smallvec};

use crate::problem::Point;
use crate::solve::meter::Meter;
use crate::solve::shapes::solid::corners::Corners;
use crate::solve::shapes::solid::pose::Part;
use crate::solve::shapes::solid::scene::Scene;
use crate::solve::shapes::solid::separating_plane::{Pair, Proximity, SeparatingPlane};
use crate::solve::shapes::work;

/// Shadows that are not told apart in so many steps count as overlapping.
const SHADOW_STEPS: usize = 24;
/// A line at a smaller sine than this to the way has no shadow to speak of.
const LEAST_SINE: f64 = 1e-3;
/// The sines at which a way leaves or enters a plane whatever its error: at first, and once the plane has settled.
const STEEP: f64 = 0.3;
const SURE_SLOPE: f64 = 1e-3;
const PLANE_STEPS: usize = 8;
const TANGENT_STEPS: usize = 4;

pub(super) struct PartPair<'s> {
    corners: [Corners<'s>; 2],
    centres: [Point; 2],
    /// Of both together.
    rounding: f64,
}

impl<'s> PartPair<'s> {
    pub fn new(scene: &'s Scene, moving: &Part, standing: &Part) -> Self {
        Self {
            corners: [scene.corners(moving), scene.corners(standing)],
            centres: [moving.centre, standing.centre],
            rounding: moving.rounding + standing.rounding,
        }
    }

    /// How far the second lies beyond the first along an axis, times the axis's length.
    pub fn gap(&self, axis: &Point) -> f64 {
        -self.corners[1].reach(&-axis) - self.corners[0].reach(axis) - self.rounding * axis.norm()
    }

    /// The normal of a plane between them, toward the second, unless the first moves away from that in a direction.
    /// They may overlap by `depth`.
    pub fn plane_ahead(&self, direction: &Point, depth: f64, meter: &mut Meter) -> Option<Point> {
        let mut plane = SeparatingPlane::between(&self.centres[0], &self.centres[1]);
        // Between parts that touch, one call leaves the plane a little off. That matters only if they slide along it.
        for _ in 0..PLANE_STEPS {
            meter.spend(work::exits::PLANE);
            let before = plane.normal;
            let proximity = Pair { parts: self.corners, margin: self.rounding / 2.0, steps: 0 }.separate(&mut plane);
            let slope = plane.normal.dot(direction);
            if matches!(proximity, Proximity::Apart(_)) || self.gap(&plane.normal) >= -depth {
                return (slope > 0.0).then_some(plane.normal);
            }
            if slope.abs() > STEEP || (plane.normal - before).norm() < SURE_SLOPE {
                break;
            }
        }
        (plane.normal.dot(direction) > -SURE_SLOPE).then_some(plane.normal)
    }

    /// Tilts a plane between them, about as far as it can go, toward holding a direction in which they meet.
    pub fn tangent(&self, mut normal: Point, direction: &Point) -> Point {
        let holding = shadow(&normal, direction);
        let shortfall = self.gap(&holding);
        // The gap is concave in the normal, so it is not negative where its chord is 0.
        for _ in 0..TANGENT_STEPS {
            let gap = self.gap(&normal);
            if gap <= 0.0 || shortfall >= 0.0 {
                break;
            }
            normal = normal.lerp(&holding, gap / (gap - shortfall));
        }
        normal.normalize()
    }

    /// Whether no shift by `depth` parts their shadows along a direction.
    pub fn shadows_overlap(&self, direction: &Point, depth: f64, meter: &mut Meter) -> bool {
        let between = self.centres[1] - self.centres[0];
        let axis = shadow(&between, direction).try_normalize(LEAST_SINE * between.norm());
        let axis = axis.unwrap_or_else(|| across(direction));
        if self.gap(&axis) >= -depth {
            return false;
        }
        let chord = [axis, -axis].map(|axis| self.support(&axis, direction, meter));
        if depth > self.rounding {
            self.buries_origin(chord, direction, depth - self.rounding, meter)
        } else {
            self.nears_origin(chord, direction, self.rounding - depth, meter)
        }
    }

    /// In the shadow of the difference of their corners, the point that lies furthest along an axis.
    fn support(&self, axis: &Point, direction: &Point, meter: &mut Meter) -> Point {
        meter.spend(2 * work::exits::SUPPORT);
        shadow(&(furthest(self.corners[0], axis) - furthest(self.corners[1], &-axis)), direction)
    }

    /// Whether the origin lies deeper than `depth` in that shadow. A polygon grows from a chord of it, always at the
    /// side that leaves the origin least deep.
    fn buries_origin(&self, [one, other]: [Point; 2], direction: &Point, depth: f64, meter: &mut Meter) -> bool {
        let side = |from: Point, to: Point| ([from, to], (to - from).cross(direction).normalize());
        let mut sides: SmallVec<[_; 8]> = smallvec![side(one, other), side(other, one)];
        for _ in 0..SHADOW_STEPS {
            let depths = sides.iter().map(|([from, _], outward)| outward.dot(from));
            let nearest = depths.position_min_by(f64::total_cmp).unwrap_or(0);
            let ([from, to], outward) = sides[nearest];
            if outward.dot(&from) > depth {
                break;
            }
            let corner = self.support(&outward, direction, meter);
            if outward.dot(&corner) <= depth {
                return false;
            }
            sides[nearest] = side(from, corner);
            sides.push(side(corner, to));
        }
        true
    }

    /// Whether the origin is nearer than `distance` to that shadow, by the method of Gilbert, Johnson and Keerthi.
    fn nears_origin(&self, mut chord: [Point; 2], direction: &Point, distance: f64, meter: &mut Meter) -> bool {
        for _ in 0..SHADOW_STEPS {
            let Some(axis) = (-nearest_on(chord)).try_normalize(distance) else { break };
            let corner = self.support(&axis, direction, meter);
            if axis.dot(&corner) <= -distance {
                return false;
            }
            let [one, other] = chord.map(|end| [end, corner]);
            chord = if nearest_on(one).norm_squared() <= nearest_on(other).norm_squared() { one } else { other };
        }
        true
    }
}

/// A unit vector at a right angle to another.
pub(super) fn across(direction: &Point) -> Point {
    direction.cross(&Point::ith(direction.iamin(), 1.0)).normalize()
}

fn shadow(point: &Point, direction: &Point) -> Point {
    point - direction * point.dot(direction)
}

/// The point of a segment that is nearest the origin.
fn nearest_on([from, to]: [Point; 2]) -> Point {
    let share = from.dot(&(from - to)) / (from - to).norm_squared();
    if share > 0.0 { from.lerp(&to, share.min(1.0)) } else { from }
}

fn furthest(corners: Corners, axis: &Point) -> Point {
    let tops = corners.beyond(axis, corners.reach(axis).next_down());
    corners.get(tops.checked_ilog2().unwrap_or(0) as usize)
}
