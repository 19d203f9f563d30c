//! One stage of basin hopping while the pressure falls: hops at one pressure, which keep the lowest minimum on the way.

use super::basin_hopping::{BasinHopping, Relaxed, Setting};
use super::lbfgs::Goal;
use crate::solve::meter::Meter;

/// A descent has converged when the logarithm of the value gains less than this.
const TOLERANCE: f64 = 2e-5;

#[derive(Clone, Copy)]
pub(super) struct Conditions {
    pub pressure: f64,
    /// How much worse a minimum may typically be and still be taken, as a share of one piece's room.
    pub warmth: f64,
    /// The most of one descent.
    pub iterations: usize,
}

pub(super) struct Stage<S> {
    pub lowest: S,
    pub at_lowest: Relaxed,
    state: S,
    relaxed: Relaxed,
    setting: Setting,
    goal: Goal,
    temperature: f64,
}

impl<S: Clone> Stage<S> {
    /// From the minimum that `state` descends to.
    pub fn begin(
        system: &mut impl BasinHopping<State = S>,
        mut state: S,
        Conditions { pressure, warmth, iterations }: Conditions,
        meter: &mut Meter,
    ) -> Option<Self> {
        let setting = Setting { pressure, padding: 0.0 };
        let goal = Goal { tolerance: TOLERANCE * pressure * system.count() as f64, ..Goal::iterations(iterations) };
        let (relaxed, temperature) = (system.relax(&mut state, setting, goal, meter)?, warmth * pressure);
        system.note_minimum();
        Some(Self { lowest: state.clone(), at_lowest: relaxed, state, relaxed, setting, goal, temperature })
    }

    /// Says whether the hop reached a minimum below all before it.
    pub fn hop(&mut self, system: &mut impl BasinHopping<State = S>, meter: &mut Meter) -> Option<bool> {
        if !system.hop((&mut self.state, &mut self.relaxed), self.setting, self.goal, self.temperature, meter)? {
            return Some(false);
        }
        system.note_minimum();
        let is_lowest = self.relaxed.energy < self.at_lowest.energy;
        if is_lowest {
            (self.lowest, self.at_lowest) = (self.state.clone(), self.relaxed);
        }
        Some(is_lowest)
    }
}
