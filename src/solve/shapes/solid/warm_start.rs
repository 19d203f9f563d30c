//! A warm start for polyhedra.

use super::arrangement::Arrangement;
use super::guided::{GuidedSearch, LENIENT};
use super::insertion::Insertion;
use super::model::Model;
use super::sites::{Place, sites_to_try};
use super::solids::Solids;
use crate::solve::covers::{Covers, cover_items};
use crate::solve::meter::Meter;
use crate::solve::run::Run;
use crate::solve::shapes::resettle::{self, Insert, WarmStart};

/// A new piece tries so many times the poses of a move, since it has no site to keep.
const THOROUGHNESS: usize = 3;
/// The share of the work that goes to guided local search, where it suits the pieces.
const GUIDED_SHARE: f64 = 0.7;

pub(in crate::solve::shapes) fn search_from(run: &Run, start: &WarmStart) -> Option<()> {
    let Covers { coarse, fine, nesting_steps } = cover_items(run);
    let model = Model::new(run.problem, &fine.unwrap_or(coarse), &|| run.is_over())?.nesting_by(&nesting_steps);
    resettle::search(&mut Solids::new(&model), start, &mut Meter::new(run, 0))
}

impl Insert for Solids<'_> {
    fn item_of(&self, piece: usize) -> usize {
        self.energy.model.items[piece]
    }

    fn insert(&mut self, state: &mut Arrangement, piece: usize, absent: &[usize], meter: &mut Meter) -> Option<()> {
        let model = self.energy.model;
        let places =
            std::iter::repeat_n(Place::Anywhere, THOROUGHNESS).chain(model.may_nest(piece).then_some(Place::Nested));
        self.energy.place(&state.poses, meter);
        let poses =
            places.flat_map(|place| sites_to_try(&mut self.energy, state, piece, absent, place, meter)).collect();
        let mut insertion = Insertion::new(&mut self.energy, &state.domain, piece, absent, meter);
        let (pose, _) = insertion.best(poses, &mut self.lbfgs, meter)?;
        state.put(piece, pose);
        Some(())
    }

    fn try_to_fit(&mut self, state: &Arrangement, target: f64, work: u64, meter: &mut Meter) -> Option<()> {
        if !GuidedSearch::suits(self.energy.model) {
            return Some(());
        }
        let (mut search, began_at) = (GuidedSearch::new(self, state.clone(), LENIENT), meter.spent());
        search.aim_at(target);
        loop {
            let progress = (meter.spent() - began_at) as f64 / (GUIDED_SHARE * work as f64);
            if progress >= 1.0 {
                return Some(());
            }
            if !search.step(self, progress, meter)? {
                continue;
            }
            let was_strict = search.is_strict();
            if search.offer_best(self, true, meter)? {
                return meter.start().then_some(());
            }
            // Nothing is left to push the pieces on, so further steps would give this state again.
            if was_strict || !search.is_strict() {
                return Some(());
            }
        }
    }
}
