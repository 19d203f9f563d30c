//! The energy of polyhedra in their walls, and its gradient by each pose.

use itertools::Itertools;
use multiversion::multiversion;

use super::arrangement::Arrangement;
use super::contacts::{Contacts, Wrench};
use super::exits::SweptContacts;
use super::model::Model;
use super::occupancy::Occupancy;
use super::pair_weights::Overlap;
use super::pose::Pose;
use super::scene::Scene;
use crate::problem::Point;
use crate::solve::meter::Meter;
use crate::solve::shapes::barostat::{Barostat, VARIABLES};
use crate::solve::shapes::basin_hopping::{Relaxed, Setting};
use crate::solve::shapes::domain::{Domain, Penalty};
use crate::solve::shapes::work;

pub(super) struct Energy<'a> {
    pub model: &'a Model<'a>,
    pub scene: Scene,
    /// As of the last evaluation.
    pub wrenches: Vec<Wrench>,
    pub by_domain: [f64; VARIABLES],
    pub occupancy: Occupancy,
    contacts: Contacts,
    swept_contacts: SweptContacts,
    centres_of_mass: Vec<Point>,
}

impl<'a> Energy<'a> {
    pub fn new(model: &'a Model) -> Self {
        Self {
            model,
            scene: Scene::new(model, &model.items),
            wrenches: vec![Wrench::default(); model.items.len()],
            by_domain: [0.0; VARIABLES],
            contacts: Contacts::default(),
            swept_contacts: SweptContacts::default(),
            occupancy: Occupancy::default(),
            centres_of_mass: Vec::new(),
        }
    }

    pub fn barostat(&self, domain: Domain, pressure: f64) -> Barostat {
        Barostat { domain, pressure, count: self.model.items.len() as f64 }
    }

    pub fn place(&mut self, poses: &[Pose], meter: &mut Meter) {
        self.scene.place(self.model, 0, poses);
        meter.spend(work::energy::BLOCK_PLACED * self.scene.block_count());
    }

    pub fn evaluate(&mut self, state: &Arrangement, setting: Setting, meter: &mut Meter) -> Option<Relaxed> {
        let (model, domain, count) = (self.model, &state.domain, state.poses.len());
        self.place(&state.poses, meter);
        meter.spend(work::energy::EVALUATION + work::energy::PIECE * count).then_some(())?;
        self.contacts.follow_all(model, &mut self.scene, setting.padding, meter)?;
        self.wrenches.fill(Wrench::default());
        let mut penalty = Penalty::default();
        self.contacts.press(&self.scene, &mut self.wrenches, &mut penalty, meter)?;
        if let Some(disassembly) = &state.disassembly {
            let swept = (&self.scene, disassembly);
            self.swept_contacts.press(swept, setting.padding, &mut self.wrenches, &mut penalty, meter);
        }
        press_walls(model, &self.scene, 0..count, domain, setting.padding, &mut self.wrenches, &mut penalty);
        let is_balanced = self.press_balance(domain, &mut penalty);

        let barostat = self.barostat(*domain, setting.pressure);
        let (log_fullness, fullness_by_half) = model.walls.log_fullness(domain);
        penalty.by_half += barostat.force() * fullness_by_half;
        let moments = state.poses.iter().zip(&self.wrenches);
        let virial = moments.map(|(pose, wrench)| wrench.by_centre.component_mul(&pose.centre)).sum();
        let pressed =
            barostat.press(domain, virial, &mut penalty, &mut self.by_domain) + barostat.force() * log_fullness;
        Some(Relaxed::new(&barostat, domain, [penalty.energy, pressed, penalty.worst - setting.padding], is_balanced))
    }

    /// Of the last evaluation, for each pair of pieces.
    pub fn overlaps(&self) -> Vec<Overlap> {
        let join = |one: Overlap, other: Overlap| match one.pieces == other.pieces {
            true => Ok(Overlap { energy: one.energy + other.energy, ..one }),
            false => Err((one, other)),
        };
        let with_walls = self.wrenches.iter().enumerate().filter(|(_, wrench)| wrench.wall_energy > 0.0);
        let with_walls = with_walls.map(|(piece, wrench)| Overlap { pieces: [piece; 2], energy: wrench.wall_energy });
        self.contacts
            .overlaps()
            .sorted_unstable_by_key(|overlap| overlap.pieces)
            .coalesce(join)
            .chain(with_walls)
            .collect()
    }

    fn press_balance(&mut self, domain: &Domain, penalty: &mut Penalty) -> bool {
        let Some(balance) = &self.model.balance else { return true };
        let poses = self.scene.poses.iter().enumerate();
        self.centres_of_mass.clear();
        self.centres_of_mass.extend(poses.map(|(piece, pose)| pose.carry(&self.model.body(piece).center_of_mass)));
        let (by_mean, is_balanced) = balance.press(&self.centres_of_mass, domain, penalty);
        for (piece, &share) in balance.shares.iter().enumerate() {
            let arm = self.centres_of_mass[piece] - self.scene.poses[piece].centre;
            self.wrenches[piece].add(&by_mean, share, &(share * arm));
        }
        is_balanced
    }
}

#[multiversion(targets = "simd")]
pub(super) fn press_walls(
    model: &Model,
    scene: &Scene,
    pieces: std::ops::Range<usize>,
    domain: &Domain,
    padding: f64,
    wrenches: &mut [Wrench],
    penalty: &mut Penalty,
) {
    for piece in pieces {
        let (margin, energy_before) = (model.body(piece).wall_clearance + padding, penalty.energy);
        let (wrench, centre) = (&mut wrenches[piece], scene.poses[piece].centre);
        // The gradient by the domain leaves this out, since a domain has no freedom while weights are uneven.
        let weight = scene.weights.between(piece, piece);
        for part in &scene.parts[scene.parts_of(piece)] {
            let push = |corner: Point, by_corner: Point| wrench.add(&(weight * by_corner), 1.0, &(corner - centre));
            model.walls.press_part(domain, (part, scene.corners(part)), margin, penalty, push);
        }
        wrench.wall_energy = penalty.energy - energy_before;
        wrench.strain += weight * wrench.wall_energy;
        penalty.energy += (weight - 1.0) * wrench.wall_energy;
    }
}
