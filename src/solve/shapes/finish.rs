//! From a minimum under pressure to a layout that is strictly valid.

use super::basin_hopping::{BasinHopping, Relaxed, Setting};
use super::lbfgs::Goal;
use super::work;
use crate::problem::{Layout, PRECISION};
use crate::solve::meter::Meter;
use crate::solve::run::{Offer, Run};

/// Each stage keeps this share of the pressure.
const EASING: f64 = 0.1;
/// Up to this many pieces, the pressure falls far enough to meet a bound. Above it, the last digits are not worth
/// their time.
const FEW: usize = 300;
const LAST_PRESSURE_OF_FEW: f64 = 1e-11;
const LAST_PRESSURE_OF_MANY: f64 = 1e-4;
pub(super) const STAGE_ITERATIONS: usize = 400;
/// A stage has converged when the logarithm of the value gains less than this share of the pressure.
const STAGE_TOLERANCE: f64 = 1e-6;
/// A long finish hands in a layout after so much work, in case the search ends before it does.
const WORK_BETWEEN_OFFERS: u64 = 20_000_000;
/// Validity is looked at after each burst of iterations.
const BURSTS: usize = 20;
const BURST_ITERATIONS: usize = 16;
/// A search with a target needs no more digits once the promise is so many pressures to either side of it.
const DECISIVE_LEAD: f64 = 5.0;

/// Whether a logarithm of the value would be a gain.
pub(super) fn is_promising(promise: f64, run: &Run) -> bool {
    run.best().is_none_or(|best| promise < best.measures.value.ln() - PRECISION)
}

/// Eases the pressure for as long as a gain is in sight, and says whether there was one.
pub(super) fn finish<L: BasinHopping>(
    system: &mut L,
    state: L::State,
    pressure: f64,
    meter: &mut Meter,
) -> Option<bool> {
    finish_within(STAGE_ITERATIONS, system, state, pressure, meter)
}

/// The same, with at most so many iterations at each pressure.
pub(super) fn finish_within<L: BasinHopping>(
    iterations: usize,
    system: &mut L,
    mut state: L::State,
    mut pressure: f64,
    meter: &mut Meter,
) -> Option<bool> {
    let count = system.count();
    let last_pressure = if count <= FEW { LAST_PRESSURE_OF_FEW } else { LAST_PRESSURE_OF_MANY };
    let (mut has_gained, mut offered_at) = (false, meter.spent());
    while pressure > last_pressure {
        pressure *= EASING;
        let tolerance = STAGE_TOLERANCE * pressure * pressure * count as f64;
        let goal = Goal { tolerance, ..Goal::iterations(iterations) };
        let relaxed = system.relax(&mut state, Setting { pressure, padding: 0.0 }, goal, meter)?;
        if !is_promising(relaxed.promise, meter.run) {
            break;
        }
        let past_target = meter.run.control.target.map_or(0.0, |target| relaxed.promise - target.ln());
        let is_decided = past_target.abs() > DECISIVE_LEAD * pressure;
        if pressure <= last_pressure || is_decided || meter.spent() - offered_at > WORK_BETWEEN_OFFERS {
            has_gained |= release(system, state.clone(), relaxed, meter)?.is_some_and(|layout| offer(layout, meter));
            offered_at = meter.spent();
        }
        if is_decided && has_gained {
            break;
        }
    }
    Some(has_gained)
}

/// Pads the pieces by the deepest overlap, and lets them spread with no pressure until only the padding overlaps.
/// Gives their layout if it gets that far.
pub(super) fn release<L: BasinHopping>(
    system: &mut L,
    mut state: L::State,
    mut relaxed: Relaxed,
    meter: &mut Meter,
) -> Option<Option<Layout>> {
    let mut setting = Setting { pressure: 0.0, padding: relaxed.worst };
    for burst in 1..=BURSTS {
        if relaxed.is_valid {
            break;
        }
        // Pieces that fit exactly between fixed walls have no room for padding.
        if burst > BURSTS / 2 {
            setting.padding *= EASING;
        }
        relaxed = system.relax(&mut state, setting, Goal::iterations(BURST_ITERATIONS), meter)?;
    }
    Some(relaxed.is_valid.then(|| system.layout(&state, meter)).flatten())
}

/// Says whether the layout is a gain, and ends the search if it meets the bound.
pub(super) fn offer(layout: Layout, meter: &mut Meter) -> bool {
    let (run, count) = (meter.run, layout.loads[0].placements.len());
    let offer = run.offer(layout);
    debug_assert_ne!(offer, Offer::Invalid);
    if run.is_value_proven() {
        run.conclude();
    }
    meter.spend(work::offer::PIECE * count);
    offer == Offer::Kept
}
