//! The forces between the space that a part sweeps on its way out, and a part that lies in that way.

use std::collections::HashMap;

use smallvec::SmallVec;

use super::disassembly::Disassembly;
use crate::problem::Point;
use crate::solve::meter::Meter;
use crate::solve::shapes::domain::Penalty;
use crate::solve::shapes::solid::contacts::Wrench;
use crate::solve::shapes::solid::corners::{Block, Corners, MAX_CORNERS};
use crate::solve::shapes::solid::scene::Scene;
use crate::solve::shapes::solid::separating_plane::{Pair, Proximity, SeparatingPlane};
use crate::solve::shapes::work;

/// The planes of contacts that have ended are dropped when there are so many for each part.
const PLANES_PER_PART: usize = 16;

#[derive(Default)]
pub(in crate::solve::shapes::solid) struct SweptContacts {
    planes: HashMap<[usize; 2], SeparatingPlane>,
    /// The corners of the part at hand, where it lies and then where it has passed the other.
    corners: Vec<Point>,
}

impl SweptContacts {
    /// Adds the violations and their gradients.
    pub fn press(
        &mut self,
        (scene, disassembly): (&Scene, &Disassembly),
        padding: f64,
        wrenches: &mut [Wrench],
        penalty: &mut Penalty,
        meter: &mut Meter,
    ) {
        if self.planes.len() > PLANES_PER_PART * scene.parts.len() {
            self.planes.clear();
        }
        for (parts, exit) in disassembly.contacts(scene) {
            let [own, foreign] = parts.map(|part| &scene.parts[part]);
            let ahead = (foreign.centre - own.centre).dot(&exit).max(0.0);
            let (nearest, way) = (own.centre + ahead * exit, (ahead + own.radius + foreign.radius).ceil() * exit);
            let fresh = SeparatingPlane::between(&nearest, &foreign.centre);
            let plane = self.planes.entry(parts).or_insert(fresh);
            if plane.normal.dot(&(foreign.centre - nearest)) <= 0.0 {
                *plane = fresh;
            }
            let count = sweep_corners(scene.corners(own), &way, plane, &mut self.corners);
            let blocks: SmallVec<[Block; 8]> = Block::pack(&self.corners).collect();
            let swept = Corners { blocks: &blocks, all: Corners::set_of(self.corners.len()) };
            let margin = (padding + own.rounding + foreign.rounding) / 2.0;
            let mut pair = Pair { parts: [swept, scene.corners(foreign)], margin, steps: 0 };
            if let Proximity::Pressed(mut contact) = pair.separate(plane) {
                // The way does not turn with the piece, so a load on a far corner acts where that corner lies now.
                contact.moments[0] -= far_load(swept, count, plane, contact.loads[0]) * way;
                contact.apply(&plane.normal, [own.piece, foreign.piece], scene, wrenches, penalty);
            }
            meter.spend(work::exits::CONTACT + work::exits::NEWTON_STEP * pair.steps);
        }
    }
}

/// Gives how many of the part's corners it has doubled. If there is no room for all, it takes those nearest the plane.
fn sweep_corners(part: Corners, way: &Point, plane: &mut SeparatingPlane, corners: &mut Vec<Point>) -> usize {
    corners.clear();
    part.for_each_in(part.all, |corner| corners.push(corner));
    if corners.len() > MAX_CORNERS / 2 {
        corners.sort_by(|one, other| plane.normal.dot(other).total_cmp(&plane.normal.dot(one)));
        corners.truncate(MAX_CORNERS / 2);
        plane.pressed = [0; 2];
    }
    let count = corners.len();
    corners.extend_from_within(..);
    corners[count..].iter_mut().for_each(|corner| *corner += way);
    count
}

/// The part of the load on the swept corners that falls on those from `first_far` on.
fn far_load(swept: Corners, first_far: usize, plane: &SeparatingPlane, load: f64) -> f64 {
    let heights = |set: u64| {
        let mut sum = 0.0;
        swept.for_each_in(set, |corner| sum += plane.normal.dot(&corner));
        (sum, f64::from(set.count_ones()))
    };
    let [(sum, count), (far_sum, far_count)] =
        [plane.pressed[0], plane.pressed[0] >> first_far << first_far].map(heights);
    far_sum - far_count * (sum - load) / count.max(1.0)
}
