//! One round of the search. It arranges the pieces by annealing or by guided local search, hops from minimum to minimum
//! as the pressure falls, and finishes.

use std::ops::Range;

use rand::RngExt;

use super::allowance::Allowance;
use super::anneal::Motion;
use super::arrangement::Arrangement;
use super::guided::{CAREFUL, GuidedSearch, LENIENT, Standard};
use super::solids::Solids;
use crate::problem::Point;
use crate::solve::meter::Meter;
use crate::solve::shapes::basin_hopping::BasinHopping;
use crate::solve::shapes::finish::{STAGE_ITERATIONS, finish_within, is_promising};
use crate::solve::shapes::stage::{Conditions, Stage};

/// The pressure over the temperature. The pieces flow at the first, and have jammed at the last.
const COLDNESS: [f64; 2] = [10.0, 80.0];
/// A hop costs a descent of all pieces and moves two, so annealing gets half the work at this many pieces.
const PIECES_AT_PARITY: f64 = 250.0;
/// The share of annealing that goes into reinsertion, and the strain at which a site is taken, in temperatures.
const REINSERTION_SHARE: f64 = 0.4;
const TOLERATED_STRAIN: f64 = 4.0;

/// The share of a round that guided local search takes. A careful one leaves the hops less to mend.
const LENIENT_SHARE: f64 = 0.7;
const CAREFUL_SHARE: f64 = 0.85;
/// The share of the usual pressure after it. More would wedge pieces again.
const PRESSURE_AFTER_GUIDING: f64 = 0.3;
/// Among more pieces, hops are too slow to remove the slight overlaps that guided search leaves.
const MOST_MENDED_BY_HOPS: usize = 120;
/// From the first of these counts of pieces to the second, more and more of the rounds are guided. A few pieces gain
/// more from bold hops under the full pressure.
const GUIDED_COUNTS: [f64; 2] = [4.0, 10.0];
/// A round ends on the fine covers if it has so much work for each of their parts, and gives them this share of it.
const FINE_WORK_PER_PART: f64 = 3e5;
const FINE_SHARE: f64 = 0.25;

/// Soft pieces find their places sooner, but also places that only soft pieces fit. So hopping lets the pressure
/// fall to this share, in stages.
pub(super) const LAST_PRESSURE: f64 = 0.15;
const STAGES: usize = 8;
/// How much worse a minimum may typically be and still be taken in the first stage, as a share of one piece's room.
/// Among few pieces every move shifts the walls, so they get the second figure, over their count, on top.
const HOP_TEMPERATURE: f64 = 0.1;
const HOP_TEMPERATURE_OF_FEW: f64 = 6.0;
const ITERATIONS: usize = 300;
/// A descent gets one iteration for so much of the round's work on each piece, and at least a few. Otherwise the
/// descents of a short round would take many times the round, and a large job would never see it finish.
const WORK_PER_ITERATION: f64 = 1e4;
const LEAST_ITERATIONS: usize = 20;
/// A piece with more parts than this counts for more than one.
const PARTS_PER_PIECE: usize = 4;
/// Before its end, a round puts at most one part in so many of its work into finishing.
const WORK_PER_FINISH: u64 = 12;

pub(super) struct Round<'s, 'a> {
    solids: &'s mut Solids<'a>,
    allowance: Allowance,
    pressure: f64,
    /// The work of the dearest finish so far.
    finish_work: u64,
    /// The meter's reading from which the next finish before the round's end is due.
    next_finish: u64,
}

impl<'s, 'a> Round<'s, 'a> {
    pub fn new(solids: &'s mut Solids<'a>, allowance: Allowance, pressure: f64, finish_work: u64) -> Self {
        Self { solids, allowance, pressure, finish_work, next_finish: 0 }
    }

    /// `cooled` is how far along the way from flowing to jammed it begins. `fine` has tighter covers of the same items,
    /// on which a long round ends. Gives the work of the dearest finish so far.
    pub fn run(
        mut self,
        mut state: Arrangement,
        cooled: f64,
        fine: Option<&mut Solids>,
        meter: &mut Meter,
    ) -> Option<u64> {
        let (model, count) = (self.solids.energy.model, self.solids.count() as f64);
        let fine =
            fine.filter(|fine| self.allowance.work() > FINE_WORK_PER_PART * fine.energy.model.part_count() as f64);
        let end = if fine.is_some() { 1.0 - FINE_SHARE } else { 1.0 };
        let [few, many] = GUIDED_COUNTS;
        let is_guided = GuidedSearch::suits(model) && (count >= many || count > meter.random.random_range(few..many));
        let is_careful = state.domain.freedom.contains(&None) && self.solids.count() <= MOST_MENDED_BY_HOPS;
        let (standard, guided_share) = if is_careful { (CAREFUL, CAREFUL_SHARE) } else { (LENIENT, LENIENT_SHARE) };
        let arranged = end * if is_guided { guided_share } else { count / (count + PIECES_AT_PARITY) };
        if is_guided {
            self.pressure *= PRESSURE_AFTER_GUIDING;
            state = self.guide(state, standard, arranged, meter)?;
        } else {
            self.anneal(&mut state, cooled, arranged, meter)?;
        }
        let pressure = self.hop_as_pressure_falls(&mut state, arranged..end, meter)?;
        self.finish(state.clone(), pressure, meter)?;
        let Some(fine) = fine else { return Some(self.finish_work) };

        let mut state = fine.resume(&model.layout_as_it_is(&state.domain, &state.poses, Point::zeros()).loads[0]);
        let mut round = Round::new(fine, self.allowance, pressure, self.finish_work);
        round.hop(&mut state, pressure, 0.0, 1.0, meter)?;
        round.finish(state, pressure, meter)?;
        Some(round.finish_work)
    }

    fn guide(&mut self, state: Arrangement, standard: Standard, until: f64, meter: &mut Meter) -> Option<Arrangement> {
        let (mut search, must_hold) =
            (GuidedSearch::new(self.solids, state, standard), self.solids.count() > MOST_MENDED_BY_HOPS);
        while self.allowance.used(meter) < until {
            if search.step(self.solids, self.allowance.used(meter) / until, meter)? {
                self.if_finish_is_due(search.promise(), meter, |round, meter| {
                    search.offer_best(round.solids, must_hold, meter).map(drop)
                })?;
                search.shrink(self.solids, self.pressure, meter)?;
            } else {
                search.retreat_if_stuck();
            }
        }
        // Pressure may yet drive the pieces into a state that cannot be finished.
        let best = search.best();
        if search.has_new_best() && is_promising(search.promise(), meter.run) {
            search.offer_best(self.solids, must_hold, meter)?;
        }
        Some(best)
    }

    /// Takes up this part of the round, and gives the last pressure.
    fn hop_as_pressure_falls(&mut self, state: &mut Arrangement, part: Range<f64>, meter: &mut Meter) -> Option<f64> {
        let (count, mut pressure) = (self.solids.count() as f64, self.pressure);
        for stage in 0..STAGES {
            let way = stage as f64 / (STAGES - 1) as f64;
            let until = part.start + (part.end - part.start) * (stage + 1) as f64 / STAGES as f64;
            if stage > 0 && self.allowance.used(meter) >= until {
                continue;
            }
            pressure = self.pressure * LAST_PRESSURE.powf(way);
            let warmth = (HOP_TEMPERATURE + HOP_TEMPERATURE_OF_FEW / count) * (1.0 - way);
            let promise = self.hop(state, pressure, warmth, until, meter)?;
            if stage + 1 < STAGES {
                self.if_finish_is_due(promise, meter, |round, meter| round.finish(state.clone(), pressure, meter))?;
            }
        }
        Some(pressure)
    }

    fn if_finish_is_due(
        &mut self,
        promise: f64,
        meter: &mut Meter,
        finish: impl FnOnce(&mut Self, &mut Meter) -> Option<()>,
    ) -> Option<()> {
        if self.allowance.used(meter) < 1.0 && meter.spent() >= self.next_finish && is_promising(promise, meter.run) {
            let spent_before = meter.spent();
            finish(self, meter)?;
            self.next_finish = meter.spent() + WORK_PER_FINISH * (meter.spent() - spent_before);
        }
        Some(())
    }

    fn anneal(&mut self, state: &mut Arrangement, cooled: f64, until: f64, meter: &mut Meter) -> Option<()> {
        let (mut motion, began_at, mut reinsertion) = (Motion::at_rest(state.poses.len()), meter.spent(), 0);
        loop {
            let way = self.allowance.used(meter) / until;
            if way >= 1.0 {
                return Some(());
            }
            let coldness = COLDNESS[0] * (COLDNESS[1] / COLDNESS[0]).powf(cooled + (1.0 - cooled) * way);
            let temperature = self.pressure / coldness;
            motion.jostle(&mut self.solids.energy, state, self.pressure, temperature, meter)?;
            self.solids.note_minimum();
            self.solids.keep_exits(state, self.pressure, meter)?;
            while (reinsertion as f64) < REINSERTION_SHARE * (meter.spent() - began_at) as f64 {
                let spent_before = meter.spent();
                self.solids.reinsert_if_cheap(state, TOLERATED_STRAIN * temperature, meter)?;
                reinsertion += meter.spent() - spent_before;
            }
        }
    }

    /// Leaves the lowest minimum on the way in `lowest`, and gives its promise.
    fn hop(
        &mut self,
        lowest: &mut Arrangement,
        pressure: f64,
        warmth: f64,
        until: f64,
        meter: &mut Meter,
    ) -> Option<f64> {
        let conditions = Conditions { pressure, warmth, iterations: self.iterations(ITERATIONS) };
        let mut stage = Stage::begin(self.solids, lowest.clone(), conditions, meter)?;
        while self.allowance.used(meter) < until {
            stage.hop(self.solids, meter)?;
        }
        *lowest = stage.lowest;
        Some(stage.at_lowest.promise)
    }

    fn iterations(&self, most: usize) -> usize {
        let bulk = self.solids.count().max(self.solids.energy.model.part_count() / PARTS_PER_PIECE) as f64;
        let afforded = self.allowance.work() / bulk / WORK_PER_ITERATION;
        (afforded as usize).clamp(LEAST_ITERATIONS, most)
    }

    fn finish(&mut self, state: Arrangement, pressure: f64, meter: &mut Meter) -> Option<()> {
        let spent_before = meter.spent();
        finish_within(self.iterations(STAGE_ITERATIONS), self.solids, state, pressure, meter)?;
        self.finish_work = self.finish_work.max(meter.spent() - spent_before);
        Some(())
    }
}
