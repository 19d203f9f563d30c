//! The plane between two convex parts: the quasi-Φ-function of Stoyan, Pankratov and Romanova.
//!
//! Each corner on its wrong side pays its distance squared. The paper leaves the plane to the outer solver. Here each
//! pair finds its own best plane by Newton's method, from the last one, so the outer solver sees only poses, and at
//! the best plane the gradient by the poses is still exact.

use super::corners::Corners;
use crate::problem::Point;

const MAX_ITERATIONS: usize = 24;
/// Keeps the tilt finite where the pressed corners lie on one line.
const DAMPING: f64 = 2e-5;
/// A step counts on this share of the curvature being gone, at most.
const MAX_FLATTENING: f64 = 0.9;
/// The squared tangent of the longest tilt in one step.
const MAX_TILT: f64 = 0.5;
/// A step whose squared tilt is below this lands on the minimum, if it presses the same corners.
const SETTLED_TILT: f64 = 1e-3;
/// A fit that leaves less than this share of the energy suggests that the parts do not touch at all.
const SUSPICIOUS_REST: f64 = 0.02;
/// A gap is sought this far beyond such a fit.
const OVERSHOOT: f64 = 1.3;
/// The square of a violation that is lost in rounding.
const NEGLIGIBLE_ENERGY: f64 = 1e-27;
const LINE_STEPS: usize = 3;

/// What a pair remembers of its plane.
#[derive(Clone, Copy)]
pub(super) struct SeparatingPlane {
    /// Of unit length, from the first part toward the second.
    pub normal: Point,
    /// The corners of each part that were on the wrong side.
    pub pressed: [u64; 2],
}

pub(super) enum Proximity {
    /// They are at least this much further apart than they must be.
    Apart(f64),
    Pressed(Contact),
}

/// The violations of one plane. Each array has an entry for each part.
#[derive(Clone, Copy, Default)]
pub(super) struct Contact {
    pub energy: f64,
    /// By how much the parts are too close, along the normal.
    pub depth: f64,
    /// The sum of the violations.
    pub loads: [f64; 2],
    /// The sum of each violation times its corner.
    pub moments: [Point; 2],
}

/// The first part belongs where `normal · x ≤ offset − margin`, and the second where it is `≥ offset + margin`.
#[derive(Clone, Copy)]
struct Plane {
    normal: Point,
    offset: f64,
}

/// The least-squares plane for a set of corners.
struct Fit {
    plane: Plane,
    tilt: Point,
    clears_them: bool,
}

pub(super) struct Pair<'a> {
    pub parts: [Corners<'a>; 2],
    /// Half the distance that they must keep.
    pub margin: f64,
    /// Counts the steps of Newton's method.
    pub steps: usize,
}

const SIGNS: [f64; 2] = [1.0, -1.0];

impl SeparatingPlane {
    /// Any plane that separates two parts is less than a right angle from the line between their centres, and from
    /// there the descent finds one.
    pub fn between(one: &Point, other: &Point) -> Self {
        Self { normal: (other - one).try_normalize(1e-12).unwrap_or(Point::z()), pressed: [0; 2] }
    }

    fn is_pressed(&self) -> bool {
        self.pressed[0] != 0 && self.pressed[1] != 0
    }
}

impl Contact {
    #[inline(always)]
    pub fn weighted(self, weight: f64) -> Self {
        let (loads, moments) = (self.loads.map(|load| weight * load), self.moments.map(|moment| weight * moment));
        Self { energy: weight * self.energy, depth: self.depth, loads, moments }
    }
}

impl Pair<'_> {
    /// Moves the plane to its best place.
    #[inline(always)]
    pub fn separate(&mut self, separator: &mut SeparatingPlane) -> Proximity {
        // The plane that `separator.pressed` is known to belong to.
        let mut current: Option<(Plane, Contact)> = None;
        for _ in 0..MAX_ITERATIONS {
            if !separator.is_pressed() {
                let (plane, gap) = self.midway(separator.normal);
                separator.pressed = if gap < 0.0 { self.pressed_by(&plane) } else { [0; 2] };
                if !separator.is_pressed() {
                    return Proximity::Apart(gap.max(0.0));
                }
                current = Some((plane, self.contact(&plane, separator.pressed)));
            }
            self.steps += 1;
            let Fit { mut plane, tilt, clears_them } = self.fit(separator);
            if clears_them {
                let normal = (separator.normal + OVERSHOOT * tilt).normalize();
                let gap = self.midway(normal).1;
                if gap >= 0.0 {
                    *separator = SeparatingPlane { normal, pressed: [0; 2] };
                    return Proximity::Apart(gap);
                }
            }
            let mut pressed = self.pressed_by(&plane);
            let mut contact = self.contact(&plane, pressed);
            let has_settled = pressed == separator.pressed && tilt.norm_squared() < SETTLED_TILT && !clears_them;
            if let Some((last_plane, last)) = current.filter(|(_, last)| !has_settled && contact.energy > last.energy) {
                let either = [0, 1].map(|side| pressed[side] | separator.pressed[side]);
                plane = self.lowest_between(&last_plane, &plane, either);
                pressed = self.pressed_by(&plane);
                contact = self.contact(&plane, pressed);
                if contact.energy >= last.energy {
                    return Proximity::Pressed(last);
                }
            }
            *separator = SeparatingPlane { normal: plane.normal, pressed };
            if separator.is_pressed() && (has_settled || contact.energy < NEGLIGIBLE_ENERGY) {
                return Proximity::Pressed(contact);
            }
            current = Some((plane, contact));
        }
        current.map_or(Proximity::Apart(0.0), |(_, contact)| Proximity::Pressed(contact))
    }

    /// The plane halfway between the parts, and the gap that is to spare.
    #[inline(always)]
    fn midway(&self, normal: Point) -> (Plane, f64) {
        let (top, bottom) = (self.parts[0].reach(&normal), -self.parts[1].reach(&-normal));
        (Plane { normal, offset: (top + bottom) / 2.0 }, bottom - top - 2.0 * self.margin)
    }

    #[inline(always)]
    fn pressed_by(&self, plane: &Plane) -> [u64; 2] {
        let first = self.parts[0].beyond(&plane.normal, plane.offset - self.margin);
        [first, self.parts[1].beyond(&-plane.normal, -plane.offset - self.margin)]
    }

    #[inline(always)]
    fn violation(&self, plane: &Plane, side: usize, corner: &Point) -> f64 {
        SIGNS[side] * (plane.normal.dot(corner) - plane.offset) + self.margin
    }

    #[inline(always)]
    fn contact(&self, plane: &Plane, pressed: [u64; 2]) -> Contact {
        let mut contact = Contact::default();
        for side in 0..2 {
            let mut deepest = 0.0;
            self.parts[side].for_each_in(pressed[side], |corner| {
                let violation = self.violation(plane, side, &corner);
                contact.energy += violation * violation;
                contact.loads[side] += violation;
                contact.moments[side] += violation * corner;
                deepest = if violation > deepest { violation } else { deepest };
            });
            contact.depth += deepest;
        }
        contact
    }

    /// One step of Newton's method, as if the pressed corners stayed the same.
    #[inline(always)]
    fn fit(&self, separator: &SeparatingPlane) -> Fit {
        let (normal, [right, ahead]) = (separator.normal, tangents(&separator.normal));
        // Sums are taken from a corner nearby, or a slight violation would drown in them.
        let origin = self.parts[0].get(separator.pressed[0].trailing_zeros() as usize);
        // Each corner is (u, v, e): its place in the plane, and the offset at which its violation would be nil.
        let (mut sum, mut squares, mut products, mut first_side) =
            (Point::zeros(), Point::zeros(), Point::zeros(), 0.0);
        for side in 0..2 {
            self.parts[side].for_each_in(separator.pressed[side], |corner| {
                let away = corner - origin;
                let at = Point::new(right.dot(&away), ahead.dot(&away), normal.dot(&away) + SIGNS[side] * self.margin);
                sum += at;
                squares += at.component_mul(&at);
                products += Point::new(at.x * at.y, at.x * at.z, at.y * at.z);
            });
            first_side = if side == 0 { sum.z } else { first_side };
        }
        let counts = separator.pressed.map(|set| f64::from(set.count_ones()));
        let mean = sum / (counts[0] + counts[1]);
        let [uu, vv, energy]: [f64; 3] = (squares - sum.component_mul(&mean)).into();
        let (uv, ue, ve) = (products.x - sum.x * mean.y, products.y - sum.x * mean.z, products.z - sum.y * mean.z);
        // A normal that tilts also gets shorter along the old one, which is all that steadies two lone corners.
        let mut bend = 2.0 * self.margin * (first_side - counts[0] * mean.z) - energy;
        // In a deep overlap that flattens the energy, or even turns its curvature over.
        let flattening = -bend / MAX_FLATTENING;
        if flattening > uu || (uu - flattening) * (vv - flattening) < uv * uv {
            let least_curvature = (uu + vv - ((uu - vv).powi(2) + 4.0 * uv * uv).sqrt()) / 2.0;
            bend = bend.max(-MAX_FLATTENING * least_curvature);
        }
        bend += DAMPING;
        let (uu, vv) = (uu + bend, vv + bend);
        let scale = (uu * vv - uv * uv).recip();
        let (by_right, by_ahead) = ((uv * ve - vv * ue) * scale, (uv * ue - uu * ve) * scale);
        let rest = energy + by_right * ue + by_ahead * ve;
        let mut tilt = by_right * right + by_ahead * ahead;
        if tilt.norm_squared() > MAX_TILT {
            tilt *= (MAX_TILT / tilt.norm_squared()).sqrt();
        }
        let bias = self.margin * (counts[0] - counts[1]) / (counts[0] + counts[1]);
        let middle = origin + mean.x * right + mean.y * ahead + (mean.z - bias) * normal;
        let normal = (normal + tilt) * (1.0 + tilt.norm_squared()).sqrt().recip();
        let clears_them = rest < SUSPICIOUS_REST * energy && (counts[0] + counts[1] < 4.0 || self.margin > 0.0);
        Fit { plane: Plane { normal, offset: normal.dot(&middle) + bias }, tilt, clears_them }
    }

    /// The plane of least energy on the way from one to another, where only the corners in `either` are ever pressed.
    #[inline(always)]
    fn lowest_between(&self, from: &Plane, to: &Plane, either: [u64; 2]) -> Plane {
        let mut way = 1.0;
        for _ in 0..LINE_STEPS {
            let (mut slope, mut curvature) = (0.0, f64::MIN_POSITIVE);
            for side in 0..2 {
                self.parts[side].for_each_in(either[side], |corner| {
                    let start = self.violation(from, side, &corner);
                    let rise = self.violation(to, side, &corner) - start;
                    let violation = start + way * rise;
                    let rise = if violation > 0.0 { rise } else { 0.0 };
                    slope += violation * rise;
                    curvature += rise * rise;
                });
            }
            way = (way - slope / curvature).clamp(0.0, 1.0);
        }
        let normal = from.normal.lerp(&to.normal, way);
        let shrink = normal.norm().recip();
        Plane { normal: normal * shrink, offset: (from.offset + way * (to.offset - from.offset)) * shrink }
    }
}

/// Two unit vectors at right angles to each other and to a unit normal.
#[inline(always)]
fn tangents(normal: &Point) -> [Point; 2] {
    // The images of the x and y axes in the mirror that swaps the normal with the further pole.
    let mirror = Point::new(normal.x, normal.y, normal.z + normal.z.signum());
    let scaled = mirror * (1.0 + normal.z.abs()).recip();
    [Point::x() - normal.x * scaled, Point::y() - normal.y * scaled]
}
