//! Cuts the pieces' places out of a close packing. Equal spheres pack best as such crystals, a little bent or broken.

use std::f64::consts::SQRT_2;

use itertools::iproduct;
use rand::RngExt;
use rand::seq::SliceRandom;

use super::model::Model;
use crate::problem::Point;
use crate::solve::meter::{Meter, Random};
use crate::solve::shapes::domain::{Domain, random_offset};
use crate::solve::shapes::work;

/// Between the rows of a hexagonal layer of unit spheres, and between such layers.
const ROW: f64 = 1.732_050_807_568_877_4;
const LAYER: f64 = 1.632_993_161_855_452_3;
const THIRD: f64 = 1.0 / 3.0;

struct Packing {
    /// The sides of a cell, for unit spheres.
    cell: [f64; 3],
    /// As shares of those. Each stands for two: itself, and one half a cell further along the first two axes.
    sites: &'static [[f64; 3]],
    /// The sites lie on so many evenly spaced planes across each side.
    planes: [f64; 3],
}

const PACKINGS: [Packing; 4] = [
    // Face-centred cubic: along its cube, along its square layers, and along its hexagonal layers.
    Packing { cell: [2.0 * SQRT_2; 3], sites: &[[0.0; 3], [0.5, 0.0, 0.5]], planes: [2.0; 3] },
    Packing { cell: [2.0, 2.0 * SQRT_2, 2.0], sites: &[[0.0; 3]], planes: [2.0; 3] },
    Packing {
        cell: [2.0, 2.0 * ROW, 3.0 * LAYER],
        sites: &[[0.0; 3], [0.0, THIRD, THIRD], [0.0, 2.0 * THIRD, 2.0 * THIRD]],
        planes: [2.0, 6.0, 3.0],
    },
    // Hexagonal close packing.
    Packing { cell: [2.0, 2.0 * ROW, 2.0 * LAYER], sites: &[[0.0; 3], [0.0, THIRD, 0.5]], planes: [2.0, 6.0, 2.0] },
];

/// The room that is searched for sites grows by this factor, at most so often, until it has enough.
const GROWTH: f64 = 1.25;
const MAX_GROWTHS: usize = 8;
/// A packing that is bent to the walls is first stretched at random, by up to these logarithms: along each axis at the
/// cost of the others, and along all.
const BEND: f64 = 0.5;
const SWELL: f64 = 0.08;
/// As a share of the pieces.
const MAX_VACANCIES: f64 = 0.12;
const FILL_ATTEMPTS: usize = 30;

pub(super) struct Lattice {
    cell: Point,
    sites: Vec<Point>,
    planes: Point,
}

impl Lattice {
    /// A packing, turned and shifted at random. Each axis is stretched or squashed by up to the share `distortion`.
    pub fn random(model: &Model, domain: &Domain, distortion: f64, random: &mut Random) -> Self {
        let Packing { cell, sites, planes } = PACKINGS[random.random_range(0..PACKINGS.len())];
        let twin = Point::new(0.5, 0.5, if sites.len() == 1 { 0.5 } else { 0.0 });
        let mut axes = [0, 1, 2];
        axes.shuffle(random);
        let turned = |point: Point| Point::from(axes.map(|axis| point[axis]));
        let spacing = model.balls[0].reach;
        let cell = turned(cell.into()).map(|side| side * spacing * (1.0 + distortion * random.random_range(-1.0..1.0)));
        let is_symmetric = random.random_bool(0.5);
        let shift = Point::from_fn(|axis, _| match (domain.is_flat(axis) && !domain.is_free(axis), is_symmetric) {
            (true, _) => (domain.thinnest - domain.half[axis]) / cell[axis],
            (false, true) => f64::from(random.random_range(0..4)) / 4.0,
            (false, false) => random.random(),
        });
        let sites = sites.iter().flat_map(|&site| [Point::from(site), Point::from(site) + twin]);
        Self {
            cell,
            sites: sites.map(|site| (turned(site) + shift).map(|share| share.rem_euclid(1.0))).collect(),
            planes: turned(planes.into()),
        }
    }

    /// A site for each piece in a packing that is bent until its planes meet the flat walls, with a few sites left
    /// vacant. Pieces may overlap. `None` if no such packing turns up, or the search has ended.
    pub fn fill(model: &Model, domain: &Domain, meter: &mut Meter) -> Option<Vec<Point>> {
        let count = model.balls.len();
        let spare = (MAX_VACANCIES * count as f64 * meter.random.random::<f64>()).ceil() as usize;
        for _ in 0..FILL_ATTEMPTS {
            let lattice = Self::random(model, domain, 0.0, &mut meter.random).bent_to(domain, &mut meter.random);
            let sites = lattice.sites_in(domain, meter)?;
            if (count..=count + spare).contains(&sites.len()) {
                let mut centres: Vec<_> = sites.into_iter().map(|(_, site)| site).collect();
                centres.shuffle(&mut meter.random);
                centres.truncate(count);
                return Some(centres);
            }
        }
        None
    }

    fn bent_to(mut self, domain: &Domain, random: &mut Random) -> Self {
        let bend = BEND * random.random::<f64>() * random_offset(random);
        let swell = SWELL * random.random_range(-1.0..1.0);
        self.cell.component_mul_assign(&bend.add_scalar(swell - bend.mean()).map(f64::exp));
        for axis in (0..3).filter(|&axis| domain.is_flat(axis)) {
            // Just inside, so that rounding loses no plane.
            let play = (domain.half[axis] - domain.thinnest) * (1.0 - 1e-9);
            let steps = (2.0 * play / self.cell[axis] * self.planes[axis]).round();
            if steps >= 1.0 {
                self.cell[axis] = 2.0 * play / steps * self.planes[axis];
            }
            let shift = -play / self.cell[axis] - self.sites[0][axis];
            self.sites.iter_mut().for_each(|site| site[axis] = (site[axis] + shift).rem_euclid(1.0));
        }
        self
    }

    /// A site for each piece, such that the domain's free measures need the least stretch. `None` if the fixed ones
    /// admit too few, or the search has ended.
    pub fn cut(&self, model: &Model, domain: &Domain, meter: &mut Meter) -> Option<Vec<Point>> {
        let count = model.balls.len();
        let mut room = *domain;
        for _ in 0..MAX_GROWTHS {
            let mut sites = self.sites_in(&room, meter)?;
            if sites.len() >= count {
                sites.select_nth_unstable_by(count - 1, |(one, _), (other, _)| one.total_cmp(other));
                let mut centres: Vec<_> = sites[..count].iter().map(|&(_, site)| site).collect();
                if !model.has_one_item() {
                    centres.shuffle(&mut meter.random);
                }
                return Some(centres);
            }
            room = room.stretched(|_| GROWTH);
        }
        None
    }

    /// Each with the share of the free measures that it needs.
    fn sites_in(&self, room: &Domain, meter: &mut Meter) -> Option<Vec<(f64, Point)>> {
        let [xs, ys, zs] = [0, 1, 2].map(|axis| {
            let cells = ((room.half[axis] - room.thinnest) / self.cell[axis]) as i64 + 1;
            -cells..=cells
        });
        let mut sites = Vec::new();
        for (z, y, x) in iproduct!(zs, ys, xs) {
            meter.spend(work::spheres::LATTICE_SITE * self.sites.len()).then_some(())?;
            for site in &self.sites {
                let site = (site + Point::new(x as f64, y as f64, z as f64)).component_mul(&self.cell);
                let needs = room.needs(site, room.thinnest);
                let shares = (0..3).filter(|&axis| room.is_free(axis)).map(|axis| needs[axis] / room.half[axis]);
                let share = shares.fold(0.0, f64::max);
                if share <= 1.0 && room.admits(needs) {
                    sites.push((share, site));
                }
            }
        }
        Some(sites)
    }
}
