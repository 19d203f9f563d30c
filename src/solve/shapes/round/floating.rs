//! Lets the sizes float, so that each sphere swells or shrinks to suit its place, and then hands out the places by
//! rank: the roomiest to the largest.

use itertools::Itertools;
use rand::RngExt;

use super::energy::{flatten, points};
use super::model::Model;
use crate::problem::Point;
use crate::solve::meter::Meter;
use crate::solve::shapes::domain::{Domain, Penalty};
use crate::solve::shapes::lbfgs::{Goal, Lbfgs};
use crate::solve::shapes::near;
use crate::solve::shapes::shelves::Arrangement;
use crate::solve::shapes::work;

/// A size floats by at most this share of itself.
const RANGE: f64 = 0.3;
/// How firmly a size is drawn back to its own. Drawn anew each time, so that one state gives many outcomes.
const FIRMNESS: std::ops::Range<f64> = 1.0..8.0;
const ITERATIONS: usize = 60;

/// The variables are the centres, and then one for each size.
pub(super) struct Floating<'a> {
    model: &'a Model<'a>,
    domain: Domain,
    /// Each with its least distance. Pieces move little here, so these are found once.
    pairs: Vec<(usize, usize, f64)>,
    pressure: f64,
    firmness: f64,
}

impl<'a> Floating<'a> {
    pub fn new(model: &'a Model, state: &Arrangement, pressure: f64, meter: &mut Meter) -> Option<Self> {
        let ranges = model.balls.iter().map(|ball| ball.reach * (1.0 + RANGE)).collect_vec();
        let mut pairs = Vec::new();
        near::for_each_pair(&state.centres, &ranges, meter, |one, other| {
            let slack = RANGE * (model.balls[one].reach + model.balls[other].reach);
            let placed = |piece: usize| (model.balls[piece], state.centres[piece]);
            pairs.extend(model.distance_if_near(&placed(one), &placed(other), slack).map(|least| (one, other, least)));
        })?;
        Some(Self { model, domain: state.domain, pairs, pressure, firmness: meter.random.random_range(FIRMNESS) })
    }

    pub fn reassign(&self, state: &mut Arrangement, lbfgs: &mut Lbfgs, meter: &mut Meter) -> Option<()> {
        let count = state.centres.len();
        let mut variables = flatten(&state.centres, count);
        let work = work::spheres::FLOATING_PAIR * self.pairs.len() + work::spheres::FLOATING_PIECE * count;
        lbfgs.minimize(&mut variables, Goal::iterations(ITERATIONS), |variables, gradient| {
            meter.spend(work).then(|| self.evaluate(variables, gradient))
        })?;
        let (coordinates, sizes) = variables.split_at(3 * count);
        let reaches = self.model.balls.iter().zip(self.growths(sizes)).map(|(ball, (growth, _))| ball.reach + growth);
        let places = points(coordinates).zip(reaches).sorted_by(|(_, one), (_, other)| other.total_cmp(one));
        state.centres = places.map(|(centre, _)| centre).collect();
        Some(())
    }

    /// What each radius has gained, which levels off at the end of its range, and the slope of that by its variable.
    fn growths(&self, sizes: &[f64]) -> Vec<(f64, f64)> {
        let growth = |(&size, reach): (&f64, f64)| {
            let damping = (1.0 + (size / (RANGE * reach)).powi(2)).sqrt().recip();
            (size * damping, damping.powi(3))
        };
        sizes.iter().zip(self.model.balls.iter().map(|ball| ball.reach)).map(growth).collect()
    }

    pub fn evaluate(&self, variables: &[f64], gradient: &mut [f64]) -> f64 {
        let (coordinates, sizes) = variables.split_at(3 * self.model.balls.len());
        let (centres, growths) = (points(coordinates).collect_vec(), self.growths(sizes));
        let (by_coordinates, by_sizes) = gradient.split_at_mut(coordinates.len());
        let mut by_centres = vec![Point::zeros(); centres.len()];
        let mut energy = 0.0;
        for (piece, ball) in self.model.balls.iter().enumerate() {
            let (growth, mut walls) = (growths[piece].0, Penalty::default());
            by_centres[piece] = self.domain.press(centres[piece], ball.margin + growth, &mut walls);
            // Each sphere is blown up by the pressure that compressed the domain.
            energy += walls.energy + self.pressure * growth * (self.firmness * growth - 3.0 * ball.reach);
            by_sizes[piece] = self.pressure * (2.0 * self.firmness * growth - 3.0 * ball.reach) - walls.by_half.sum();
        }
        for &(one, other, least) in &self.pairs {
            let (apart, least) = (centres[one] - centres[other], least + growths[one].0 + growths[other].0);
            if apart.norm_squared() < least * least {
                let distance = apart.norm().max(f64::EPSILON);
                let overlap = least - distance;
                energy += overlap * overlap;
                for (piece, sign) in [(one, -1.0), (other, 1.0)] {
                    by_centres[piece] += sign * 2.0 * overlap / distance * apart;
                    by_sizes[piece] += 2.0 * overlap;
                }
            }
        }
        by_sizes.iter_mut().zip(growths).for_each(|(slope, (_, by_size))| *slope *= by_size);
        by_coordinates.copy_from_slice(&flatten(&by_centres, 0));
        energy
    }
}
