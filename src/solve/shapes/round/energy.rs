//! The energy of spheres in a domain, and descent on it. The variables are the centres, and then the domain's.

use super::contacts::Contacts;
use super::model::Model;
use crate::problem::Point;
use crate::solve::meter::Meter;
use crate::solve::shapes::barostat::{Barostat, VARIABLES};
use crate::solve::shapes::basin_hopping::{Relaxed, Setting};
use crate::solve::shapes::domain::Domain;
use crate::solve::shapes::lbfgs::{Goal, Lbfgs};
use crate::solve::shapes::shelves::Arrangement;
use crate::solve::shapes::threads::Threads;
use crate::solve::shapes::work;

pub(super) struct Energy<'a> {
    model: &'a Model<'a>,
    contacts: Contacts,
    /// Stretched, as at the last evaluation.
    centres: Vec<Point>,
}

#[derive(Clone, Copy)]
pub(super) struct Terms {
    pub barostat: Barostat,
    pub padding: f64,
    /// The share of their size that the pieces have grown to.
    pub swell: f64,
}

impl Terms {
    pub fn new(state: &Arrangement, Setting { pressure, padding }: Setting) -> Self {
        Self {
            barostat: Barostat { domain: state.domain, pressure, count: state.centres.len() as f64 },
            padding,
            swell: 1.0,
        }
    }
}

impl<'a> Energy<'a> {
    pub fn new(model: &'a Model, threads: Threads) -> Self {
        Self { model, contacts: Contacts::new(model, threads), centres: Vec::new() }
    }

    pub fn relax(
        &mut self,
        state: &mut Arrangement,
        terms: Terms,
        goal: Goal,
        lbfgs: &mut Lbfgs,
        meter: &mut Meter,
    ) -> Option<Relaxed> {
        let mut variables = flatten(&state.centres, VARIABLES);
        let mut relaxed = Relaxed::default();
        lbfgs.minimize(&mut variables, goal, |variables, gradient| {
            relaxed = self.evaluate(&terms, variables, gradient, meter)?;
            Some(relaxed.energy)
        })?;
        self.store(state, &terms, &variables);
        Some(relaxed)
    }

    /// Moves the state to the variables of the last evaluation.
    pub fn store(&self, state: &mut Arrangement, terms: &Terms, variables: &[f64]) {
        state.centres.clone_from(&self.centres);
        state.domain.half.component_mul_assign(&terms.barostat.stretch(&variables[variables.len() - VARIABLES..]));
    }

    pub fn evaluate(
        &mut self,
        terms: &Terms,
        variables: &[f64],
        gradient: &mut [f64],
        meter: &mut Meter,
    ) -> Option<Relaxed> {
        let (model, Terms { barostat, padding, swell }) = (self.model, *terms);
        let (unstretched, of_domain) = variables.split_at(3 * model.balls.len());
        let stretch = barostat.stretch(of_domain);
        let domain = Domain { half: barostat.domain.half.component_mul(&stretch), ..barostat.domain };
        self.centres.clear();
        self.centres.extend(points(unstretched).map(|centre| centre.component_mul(&stretch)));

        self.contacts.follow(model, &self.centres, domain.half, meter)?;
        meter
            .spend(self.contacts.work() + work::spheres::PIECE * model.balls.len() + work::spheres::ITERATION)
            .then_some(())?;
        let (mut penalty, by_centres) = self.contacts.press(&self.centres, swell, padding);
        let mut is_balanced = true;
        if let Some(balance) = &model.balance {
            let by_mean;
            (by_mean, is_balanced) = balance.press(&self.centres, &domain, &mut penalty);
            by_centres.iter_mut().zip(&balance.shares).for_each(|(slope, &share)| *slope += share * by_mean);
        }

        let (by_pieces, by_domain) = gradient.split_at_mut(unstretched.len());
        let mut virial = Point::zeros();
        for (piece, by_piece) in by_pieces.as_chunks_mut::<3>().0.iter_mut().enumerate() {
            let (centre, margin) = (self.centres[piece], swell * model.balls[piece].margin + padding);
            let slope = by_centres[piece] + domain.press(centre, margin, &mut penalty);
            virial += slope.component_mul(&centre);
            *by_piece = slope.component_mul(&stretch).into();
        }
        let pressed = barostat.press(&domain, virial, &mut penalty, by_domain);
        Some(Relaxed::new(&barostat, &domain, [penalty.energy, pressed, penalty.worst - padding], is_balanced))
    }
}

/// The coordinates of the centres, followed by `extra` zeros.
pub(super) fn flatten(centres: &[Point], extra: usize) -> Vec<f64> {
    let mut variables = vec![0.0; 3 * centres.len() + extra];
    variables.as_chunks_mut::<3>().0.iter_mut().zip(centres).for_each(|(variable, &centre)| *variable = centre.into());
    variables
}

pub(super) fn points(coordinates: &[f64]) -> impl Iterator<Item = Point> {
    coordinates.as_chunks::<3>().0.iter().map(|&point| Point::from(point))
}
