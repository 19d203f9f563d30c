//! The near pairs of convex parts, each with its plane, and the forces between them.
//!
//! This is COMPOLY: each part is confined to a small neighbourhood, so the pairs are linear in the parts, and they are
//! listed anew once a part leaves it. A pair with a gap sleeps until its pieces have travelled far enough to close it.

use multiversion::multiversion;

use super::model::Model;
use super::pair_weights::Overlap;
use super::pose::Part;
use super::scene::Scene;
use super::separating_plane::{Contact, Pair, Proximity, SeparatingPlane};
use crate::problem::Point;
use crate::solve::meter::Meter;
use crate::solve::shapes::domain::Penalty;
use crate::solve::shapes::near;
use crate::solve::shapes::work;

/// A pair whose boxes are this far apart sleeps without a look at its corners.
const LEAST_BOX_GAP: f64 = 0.02;
/// Pairs are pressed in batches of this many, with a look at the limits in between.
const BATCH: usize = 4096;

/// The gradient of the energy by one piece's pose.
#[derive(Clone, Copy, Default)]
pub(super) struct Wrench {
    pub by_centre: Point,
    /// By a turn about its centre, along the container's axes.
    pub by_turn: Point,
    /// By the logarithm of its scale.
    pub by_swell: f64,
    /// The energy of the violations that it has a part in.
    pub strain: f64,
    /// That of its violations of the walls, unweighted.
    pub wall_energy: f64,
}

impl Wrench {
    /// Adds a gradient along `direction`, spread over points. `moment` is the sum of each point, seen from the piece's
    /// centre, times its share of `load`.
    #[inline(always)]
    pub fn add(&mut self, direction: &Point, load: f64, moment: &Point) {
        self.by_centre += load * direction;
        self.by_turn += moment.cross(direction);
        self.by_swell += moment.dot(direction);
    }
}

impl Contact {
    /// Adds its violations, and their gradients by the poses of its two pieces.
    #[inline(always)]
    pub fn apply(
        &self,
        normal: &Point,
        pieces: [usize; 2],
        scene: &Scene,
        wrenches: &mut [Wrench],
        penalty: &mut Penalty,
    ) {
        penalty.energy += self.energy;
        penalty.worst = penalty.worst.max(self.depth);
        for (side, piece, push) in [(0, pieces[0], 2.0), (1, pieces[1], -2.0)] {
            let moment = self.moments[side] - self.loads[side] * scene.poses[piece].centre;
            wrenches[piece].add(&(push * normal), self.loads[side], &moment);
            wrenches[piece].strain += self.energy;
        }
    }
}

struct Alarm {
    pieces: [u32; 2],
    /// The pair sleeps while its two odometers add up to less.
    rings_at: f64,
}

#[derive(Clone, Copy)]
struct Link {
    parts: [u32; 2],
    clearance: f64,
    separator: SeparatingPlane,
    /// Of its violations at the last evaluation, unweighted.
    energy: f64,
}

#[derive(Default)]
pub(super) struct Contacts {
    /// One of each for each pair, by rising first part. Most pairs sleep, and then only the alarm is read.
    alarms: Vec<Alarm>,
    links: Vec<Link>,
    /// The centre and the radius of each watched part, as they were when the pairs were listed.
    anchors: Vec<(Point, f64)>,
    padding: f64,
    woken: Vec<u32>,
}

impl Contacts {
    pub fn forget(&mut self) {
        self.anchors.clear();
        self.alarms.clear();
        self.links.clear();
    }

    /// Of the last evaluation, for each pair of parts.
    pub fn overlaps(&self) -> impl Iterator<Item = Overlap> {
        let pressed = self.alarms.iter().zip(&self.links).filter(|(_, link)| link.energy > 0.0);
        pressed.map(|(alarm, link)| Overlap { pieces: alarm.pieces.map(|piece| piece as usize), energy: link.energy })
    }

    /// Keeps all near pairs listed.
    pub fn follow_all(&mut self, model: &Model, scene: &mut Scene, padding: f64, meter: &mut Meter) -> Option<()> {
        if self.are_current(model, &scene.parts, padding) {
            return Some(());
        }
        let centres: Vec<_> = scene.parts.iter().map(|part| part.centre).collect();
        let reaches: Vec<_> = scene.parts.iter().map(|part| reach(model, part, padding)).collect();
        let mut pairs = Vec::with_capacity(self.links.len());
        near::for_each_pair(&centres, &reaches, meter, |one, other| {
            if scene.parts[one].piece != scene.parts[other].piece {
                pairs.push([one.min(other) as u32, one.max(other) as u32]);
            }
        })?;
        self.relist(model, scene, 0..scene.parts.len(), &by_first(&pairs, scene.parts.len()));
        // Odometers start again from nil, so that they never grow too large to register a tiny move.
        self.alarms.iter_mut().for_each(|alarm| alarm.rings_at -= alarm.reading(&scene.odometers));
        scene.odometers.fill(0.0);
        meter.spend(work::contacts::PAIR_LISTED * pairs.len()).then_some(())
    }

    /// Keeps the near pairs of one piece listed, while it alone moves among `others`, which are parts.
    pub fn follow_one(&mut self, model: &Model, scene: &Scene, piece: usize, others: &[u32], meter: &mut Meter) {
        let own = scene.parts_of(piece);
        if self.are_current(model, &scene.parts[own.clone()], 0.0) {
            return;
        }
        let mut pairs = Vec::new();
        for one in own.clone() {
            let (centre, own_reach) = (scene.parts[one].centre, reach(model, &scene.parts[one], 0.0) - model.leash);
            let is_near =
                |other: &Part| (other.centre - centre).norm_squared() < (own_reach + reach(model, other, 0.0)).powi(2);
            pairs.extend(
                others.iter().filter(|&&other| is_near(&scene.parts[other as usize])).map(|&other| [one as u32, other]),
            );
        }
        meter.spend(work::contacts::PAIR_TRIED * own.len() * others.len() + work::contacts::PAIR_LISTED * pairs.len());
        self.relist(model, scene, own, &pairs);
    }

    /// Adds the violations between parts, and their gradients.
    pub fn press(
        &mut self,
        scene: &Scene,
        wrenches: &mut [Wrench],
        penalty: &mut Penalty,
        meter: &mut Meter,
    ) -> Option<()> {
        self.woken.resize(BATCH.min(self.links.len()) + 1, 0);
        for (alarms, links) in self.alarms.chunks_mut(BATCH).zip(self.links.chunks_mut(BATCH)) {
            let mut count = 0;
            for (index, alarm) in alarms.iter().enumerate() {
                self.woken[count] = index as u32;
                count += usize::from(alarm.reading(&scene.odometers) >= alarm.rings_at);
            }
            let steps = press(scene, self.padding, &self.woken[..count], alarms, links, wrenches, penalty);
            meter
                .spend(
                    work::contacts::ALARM_READ * alarms.len()
                        + work::contacts::PAIR_WOKEN * count
                        + work::contacts::NEWTON_STEP * steps,
                )
                .then_some(())?;
        }
        Some(())
    }

    /// Takes up the padding, and says whether the list still holds.
    fn are_current(&mut self, model: &Model, watched: &[Part], padding: f64) -> bool {
        let growth = padding - std::mem::replace(&mut self.padding, padding);
        if growth > 0.0 {
            self.alarms.iter_mut().for_each(|alarm| alarm.rings_at -= growth);
            return false;
        }
        let is_held = |(part, (centre, radius)): (&Part, &(Point, f64))| {
            let slack = model.leash - (part.radius - radius);
            slack > 0.0 && (part.centre - centre).norm_squared() <= slack * slack
        };
        self.anchors.len() == watched.len() && watched.iter().zip(&self.anchors).all(is_held)
    }

    /// A pair that was listed before keeps its plane, unless one of its parts has jumped.
    fn relist(&mut self, model: &Model, scene: &Scene, watched: std::ops::Range<usize>, pairs: &[[u32; 2]]) {
        let has_jumped = |part: u32| {
            let anchor = (part as usize).checked_sub(watched.start).and_then(|index| self.anchors.get(index));
            anchor.is_some_and(|(centre, _)| {
                (scene.parts[part as usize].centre - centre).norm_squared() > (3.0 * model.leash).powi(2)
            })
        };
        let (mut alarms, mut links) = (Vec::with_capacity(pairs.len()), Vec::with_capacity(pairs.len()));
        // For each second part, the old link that it had with the first part at hand.
        let mut old_links = vec![u32::MAX; if self.links.is_empty() { 0 } else { scene.parts.len() }];
        let mut next_old = 0;
        for &parts in pairs {
            while let Some(old) = self.links.get(next_old).filter(|old| old.parts[0] <= parts[0]) {
                old_links[old.parts[1] as usize] = next_old as u32;
                next_old += 1;
            }
            let old = old_links.get(parts[1] as usize).map_or(usize::MAX, |&old| old as usize);
            let [one, other] = parts.map(|part| &scene.parts[part as usize]);
            let mut alarm = Alarm { pieces: [one.piece as u32, other.piece as u32], rings_at: f64::NEG_INFINITY };
            match self
                .links
                .get(old)
                .filter(|link| link.parts == parts && !has_jumped(parts[0]) && !has_jumped(parts[1]))
            {
                Some(&link) => {
                    alarm.rings_at = self.alarms[old].rings_at;
                    links.push(link);
                }
                None => {
                    let clearance = model.clearance(one.piece, other.piece);
                    links.push(Link {
                        parts,
                        clearance,
                        energy: 0.0,
                        separator: SeparatingPlane::between(&one.centre, &other.centre),
                    });
                }
            }
            alarms.push(alarm);
        }
        (self.alarms, self.links) = (alarms, links);
        self.anchors.clear();
        self.anchors.extend(scene.parts[watched].iter().map(|part| (part.centre, part.radius)));
    }
}

impl Alarm {
    #[inline(always)]
    fn reading(&self, odometers: &[f64]) -> f64 {
        odometers[self.pieces[0] as usize] + odometers[self.pieces[1] as usize]
    }
}

fn reach(model: &Model, part: &Part, padding: f64) -> f64 {
    part.radius + model.body(part.piece).halo + padding / 2.0 + model.leash
}

/// A counting sort.
fn by_first(pairs: &[[u32; 2]], count: usize) -> Vec<[u32; 2]> {
    let mut starts = vec![0; count + 1];
    pairs.iter().for_each(|pair| starts[pair[0] as usize + 1] += 1);
    (1..count).for_each(|first| starts[first] += starts[first - 1]);
    let mut sorted = vec![[0; 2]; pairs.len()];
    for &pair in pairs {
        sorted[starts[pair[0] as usize]] = pair;
        starts[pair[0] as usize] += 1;
    }
    sorted
}

/// Gives the count of Newton's steps.
#[multiversion(targets = "simd")]
fn press(
    scene: &Scene,
    padding: f64,
    woken: &[u32],
    alarms: &mut [Alarm],
    links: &mut [Link],
    wrenches: &mut [Wrench],
    penalty: &mut Penalty,
) -> usize {
    let mut steps = 0;
    for &index in woken {
        let (alarm, link) = (&mut alarms[index as usize], &mut links[index as usize]);
        let [one, other] = [&scene.parts[link.parts[0] as usize], &scene.parts[link.parts[1] as usize]];
        let margin = (link.clearance + padding + one.rounding + other.rounding) / 2.0;
        let (behind, ahead) = (one.bounds.low - other.bounds.high, other.bounds.low - one.bounds.high);
        let box_gap = behind.sup(&ahead).max();
        link.energy = 0.0;
        if box_gap - 2.0 * margin > LEAST_BOX_GAP {
            alarm.rings_at = alarm.reading(&scene.odometers) + box_gap - 2.0 * margin;
            // From an outdated plane, Newton's method may find an overlap where there is none.
            let normal =
                if ahead.max() == box_gap { Point::ith(ahead.imax(), 1.0) } else { Point::ith(behind.imax(), -1.0) };
            link.separator = SeparatingPlane { normal, pressed: [0; 2] };
            continue;
        }
        if link.separator.normal.dot(&(other.centre - one.centre)) <= 0.0 {
            link.separator = SeparatingPlane::between(&one.centre, &other.centre);
        }
        let mut pair = Pair { parts: [scene.corners(one), scene.corners(other)], margin, steps: 0 };
        match pair.separate(&mut link.separator) {
            Proximity::Apart(gap) => alarm.rings_at = alarm.reading(&scene.odometers) + gap,
            Proximity::Pressed(contact) => {
                link.energy = contact.energy;
                let contact = contact.weighted(scene.weights.between(one.piece, other.piece));
                contact.apply(&link.separator.normal, [one.piece, other.piece], scene, wrenches, penalty);
            }
        }
        steps += pair.steps;
    }
    steps
}
