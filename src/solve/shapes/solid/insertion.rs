//! Finds a site for one piece among others that stand still. Many poses get a few cheap steps, and the best get more.

use super::body::Body;
use super::contacts::{Contacts, Wrench};
use super::descent::{PER_POSE, moved, slope};
use super::energy::{Energy, press_walls};
use super::pose::Pose;
use crate::problem::Point;
use crate::solve::meter::Meter;
use crate::solve::shapes::domain::{Domain, Penalty};
use crate::solve::shapes::lbfgs::{Goal, Lbfgs};
use crate::solve::shapes::work;

/// The iterations of each round, and how many times the ceiling its best pose may cost for the search to go on. A
/// quarter of the poses go on to the next.
const ROUNDS: [(usize, f64); 3] = [(2, 4.0), (6, 1.5), (16, 1.0)];
const SURVIVAL: usize = 4;
/// Two poses are one site if the piece's outlines differ by less than this share of its radius.
const SAME_SITE: f64 = 0.2;

pub(super) struct Insertion<'s, 'a> {
    energy: &'s mut Energy<'a>,
    domain: &'s Domain,
    piece: usize,
    /// The parts that are in its way.
    others: Vec<u32>,
    contacts: Contacts,
    /// A site that costs more is of no use.
    ceiling: f64,
}

impl<'s, 'a> Insertion<'s, 'a> {
    /// The others stand where they are in the energy's scene. Those in `lifted` are not there.
    pub fn new(
        energy: &'s mut Energy<'a>,
        domain: &'s Domain,
        piece: usize,
        lifted: &[usize],
        meter: &mut Meter,
    ) -> Self {
        meter.spend(work::insertion::OTHER_PART * energy.scene.parts.len());
        let parts = (0..).zip(&energy.scene.parts);
        let others = parts.filter(|(_, part)| part.piece != piece && !lifted.contains(&part.piece));
        let others = others.map(|(index, _)| index).collect();
        Self { others, energy, domain, piece, contacts: Contacts::default(), ceiling: f64::INFINITY }
    }

    pub fn under(self, ceiling: f64) -> Self {
        Self { ceiling, ..self }
    }

    /// The best pose that any of `poses` leads to, with the energy of its violations. The piece is left there. Its old
    /// site, which the others have closed in around, would always win, and so comes last.
    pub fn best(&mut self, poses: Vec<Pose>, lbfgs: &mut Lbfgs, meter: &mut Meter) -> Option<(Pose, f64)> {
        let (body, old_pose) = (self.energy.model.body(self.piece), self.energy.scene.poses[self.piece]);
        // Outlines also tell that a symmetric piece is back where it was, under another turn.
        let old_outline = outline(body, &old_pose);
        let is_new = |pose: &Pose| {
            let outlines = || outline(body, pose).into_iter().zip(old_outline);
            let tolerance = SAME_SITE * body.radius;
            (pose.centre - old_pose.centre).norm() > tolerance
                || outlines().any(|(new, old)| (new - old).abs() > tolerance)
        };
        let mut sites: Vec<_> = poses.into_iter().map(|pose| (pose, 0.0)).collect();
        for (iterations, hope) in ROUNDS {
            for site in &mut sites {
                *site = self.descend(&site.0, iterations, lbfgs, meter)?;
            }
            sites.sort_by_cached_key(|(pose, strain)| (!is_new(pose), strain.to_bits()));
            sites.truncate(sites.len().div_ceil(SURVIVAL));
            if sites.first()?.1 > hope * self.ceiling {
                break;
            }
        }
        self.energy.scene.place(self.energy.model, self.piece, &[sites.first()?.0]);
        sites.first().copied()
    }

    fn descend(
        &mut self,
        start: &Pose,
        iterations: usize,
        lbfgs: &mut Lbfgs,
        meter: &mut Meter,
    ) -> Option<(Pose, f64)> {
        let (model, piece) = (self.energy.model, self.piece);
        let (body, mut pose) = (model.body(piece), *start);
        self.contacts.forget();
        let strain = lbfgs.minimize(&mut [0.0; PER_POSE], Goal::iterations(iterations), |change, gradient| {
            let (Energy { scene, wrenches, .. }, change) = (&mut *self.energy, change.first_chunk()?);
            pose = moved(body, start, change);
            scene.place(model, piece, &[pose]);
            self.contacts.follow_one(model, scene, piece, &self.others, meter);
            wrenches[piece] = Wrench::default();
            let mut penalty = Penalty::default();
            self.contacts.press(scene, wrenches, &mut penalty, meter)?;
            press_walls(model, scene, piece..piece + 1, self.domain, 0.0, wrenches, &mut penalty);
            gradient.copy_from_slice(&slope(body, &pose, change, &wrenches[piece]));
            meter
                .spend(work::insertion::EVALUATION + work::insertion::OWN_PART * body.parts.len())
                .then_some(penalty.energy)
        })?;
        Some((pose, strain))
    }
}

/// How far the piece reaches toward each corner of a cube.
fn outline(body: &Body, pose: &Pose) -> [f64; 8] {
    std::array::from_fn(|corner| {
        let direction = Point::from_fn(|axis, _| if corner >> axis & 1 == 0 { -1.0 } else { 1.0 }).normalize();
        let own = pose.turn.inverse_transform_vector(&direction);
        pose.centre.dot(&direction) + body.reach(&own)
    })
}
