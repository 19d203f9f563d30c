//! How long arranging may take: next to nothing for a small order, and some seconds for a fleet of tight trucks.

use std::time::{Duration, Instant};

use crate::problem::{Container, Problem};
use crate::solve::meter::Meter;
use crate::solve::run::Run;

/// Work, in the meter's units. Few pieces leave little to try, and so do few items.
const LEAST_WORK: f64 = 40_000.0;
/// The most work is this, or that for each so many items or containers, up to so many times.
const MOST_WORK: f64 = 7e8;
const ITEMS_PER_MOST_WORK: f64 = 20.0;
const LOADS_PER_MOST_WORK: f64 = 4.0;
const MOST_MULTIPLE: f64 = 3.0;
/// Vehicles that are left with a fault get this much more.
const MENDING_WORK: f64 = 2.5;
const WORK_PER_FOURTH_POWER_OF_PIECES: f64 = 0.15;
const WORK_PER_CUBE_OF_ITEMS: f64 = 1.5e6;
/// A truck is worth the wait even with few pieces.
const VEHICLE_WORK_PER_CUBE_OF_PIECES: f64 = 1500.0;
/// On top of that comes this share of the search's own work.
const SEARCH_SHARE: f64 = 0.04;
/// So that `max_starts` still bounds the work: a fifth of the longest start for each.
const WORK_PER_START: f64 = 2e6;
/// Reading the best layout, and settling and checking the new one.
const HANDLING_PER_PIECE: Duration = Duration::from_micros(3);
/// Under a time limit of fewer handlings than this, what could be kept back would go into handling alone.
const LEAST_HANDLINGS: u32 = 20;
/// A search overruns its end by up to about this, which is longer than arranging a small order takes.
const OVERRUN: Duration = Duration::from_millis(10);
/// Handling more would take seconds.
const MAX_PIECES: u64 = 50_000;

/// Until the meter has counted so much, or else until the time is up.
#[derive(Clone, Copy)]
pub(super) struct Budget {
    work: [u64; 2],
    /// `None` where the search must not depend on the clock.
    time: Option<(Instant, Duration)>,
}

/// What a problem gets of the run that it belongs to.
#[derive(Clone, Copy)]
pub struct Allowance {
    /// Of the time that is left.
    pub time_share: f64,
    /// What its own search took.
    pub search_work: u64,
}

/// Has the search end early enough for [`super::arrange`].
pub fn keep_time_to_arrange(run: &Run) {
    let has_time = run.time_left().is_none_or(|left| left >= LEAST_HANDLINGS * handling(run.problem));
    if has_time && let Some(work) = work_for(run.problem, 1) {
        run.keep_back(Duration::from_nanos(work as u64) + handling(run.problem) + OVERRUN);
    }
}

/// `None` if the job is not to be arranged.
fn work_for(problem: &Problem, loads: usize) -> Option<f64> {
    let (pieces, items) = (problem.piece_count(), &problem.items);
    let has_stops = items.iter().any(|item| item.stop.is_some());
    // Weightless pieces that all differ make no blocks, and are as good in one place as in another.
    let has_aim = has_stops || pieces >= 2 * items.len() as u64 || items.iter().any(|item| item.weight > 0.0);
    let by_pieces = match has_stops || problem.containers.iter().any(Container::is_vehicle) {
        true => VEHICLE_WORK_PER_CUBE_OF_PIECES * (pieces as f64).powi(3),
        false => WORK_PER_FOURTH_POWER_OF_PIECES * (pieces as f64).powi(4),
    };
    let multiple = (items.len() as f64 / ITEMS_PER_MOST_WORK).max(loads as f64 / LOADS_PER_MOST_WORK);
    let work = LEAST_WORK + by_pieces.min(WORK_PER_CUBE_OF_ITEMS * (items.len() as f64).powi(3));
    (!problem.search.skips_arranging && problem.dimensions() == 3 && pieces <= MAX_PIECES && has_aim)
        .then(|| work.min(MOST_WORK * multiple.clamp(1.0, MOST_MULTIPLE)))
}

fn handling(problem: &Problem) -> Duration {
    HANDLING_PER_PIECE * problem.piece_count() as u32
}

impl Budget {
    /// For arranging so many loads, and for that and mending them together, on a meter that has counted nothing yet.
    /// `None` if the job is not to be arranged, or if there is no time.
    pub fn after_search(run: &Run, problem: &Problem, loads: usize, allowance: Allowance) -> Option<[Self; 2]> {
        let by_starts = run.problem.search.max_starts.map_or(f64::INFINITY, |starts| WORK_PER_START * starts as f64);
        let work = work_for(problem, loads)?;
        let work = work.max((work + SEARCH_SHARE * allowance.search_work as f64).min(MOST_WORK));
        let time = match run.time_left() {
            Some(left) => {
                Some((Instant::now(), left.checked_sub(handling(run.problem))?.mul_f64(allowance.time_share)))
            }
            None => None,
        };
        let budget = |work: f64| Self { work: [0, work.min(by_starts) as u64], time };
        (!run.is_out_of_time()).then(|| [work, work + MENDING_WORK * work.min(MOST_WORK)].map(budget))
    }

    /// A share of what is left, from now on.
    pub fn share(&self, share: f64, meter: &Meter) -> Self {
        let work = (self.work[1].saturating_sub(meter.spent()) as f64 * share) as u64;
        let time =
            |(began, time): (Instant, Duration)| (Instant::now(), time.saturating_sub(began.elapsed()).mul_f64(share));
        Self { work: [meter.spent(), meter.spent() + work], time: self.time.map(time) }
    }

    /// How much of it is used, from 0 to 1.
    pub fn progress(&self, meter: &Meter) -> f64 {
        let [from, to] = self.work;
        if meter.is_exhausted() || meter.spent() >= to {
            return 1.0;
        }
        let by_time = self.time.map_or(0.0, |(began, time)| began.elapsed().div_duration_f64(time).min(1.0));
        by_time.max((meter.spent() - from) as f64 / (to - from) as f64)
    }

    pub fn is_spent(&self, meter: &Meter) -> bool {
        self.progress(meter) >= 1.0
    }
}
