//! Basin hopping, and what it needs to know of a kind of piece.

use rand::RngExt;

use super::barostat::Barostat;
use super::domain::Domain;
use super::lbfgs::Goal;
use crate::problem::{Layout, Load};
use crate::solve::meter::Meter;

/// The terms of the energy.
#[derive(Clone, Copy)]
pub(super) struct Setting {
    pub pressure: f64,
    /// Added to every distance that must be kept.
    pub padding: f64,
}

impl Setting {
    pub const UNPRESSED: Self = Self { pressure: 0.0, padding: 0.0 };
}

/// Where a descent ended.
#[derive(Clone, Copy, Default)]
pub(super) struct Relaxed {
    pub energy: f64,
    /// The logarithm of the value that is left once the pressure is gone, if no contact opens or closes on the way.
    pub promise: f64,
    /// The deepest violation, not counting the padding.
    pub worst: f64,
    pub is_valid: bool,
}

impl Relaxed {
    /// From the squared violations, the pressure's energy, and the deepest violation.
    pub fn new(
        barostat: &Barostat,
        domain: &Domain,
        [violations, pressed, worst]: [f64; 3],
        is_balanced: bool,
    ) -> Self {
        Self {
            energy: violations + pressed,
            promise: (2.0 * violations + pressed) / barostat.force(),
            worst,
            is_valid: is_balanced && worst <= domain.tolerance(),
        }
    }
}

/// Methods give `None` when the search has ended.
pub(super) trait BasinHopping {
    /// The pieces' poses and the domain. Pieces may overlap.
    type State: Clone;

    /// The count of pieces.
    fn count(&self) -> usize;

    /// A pressure for one chain of hops.
    fn pressure(&self, meter: &mut Meter) -> f64;

    fn start(&mut self, meter: &mut Meter) -> Option<Self::State>;

    fn resume(&self, load: &Load) -> Self::State;

    /// Leaves the state's basin by one random move.
    fn perturb(&mut self, state: &mut Self::State, pressure: f64, meter: &mut Meter) -> Option<()>;

    fn relax(&mut self, state: &mut Self::State, setting: Setting, goal: Goal, meter: &mut Meter) -> Option<Relaxed>;

    /// Takes the last state relaxed for the one that moves begin from.
    fn note_minimum(&mut self) {}

    /// Of a valid state, in the least container around it. `None` if there is none.
    fn layout(&self, state: &Self::State, meter: &mut Meter) -> Option<Layout>;

    /// One hop from a minimum, which is left as it is unless the next is taken. Says whether it was.
    ///
    /// Metropolis's rule, with the threshold drawn first so that a descent that cannot meet it is abandoned early.
    fn hop(
        &mut self,
        (state, relaxed): (&mut Self::State, &mut Relaxed),
        setting: Setting,
        goal: Goal,
        temperature: f64,
        meter: &mut Meter,
    ) -> Option<bool> {
        let ceiling = relaxed.energy - temperature * (1.0 - meter.random.random::<f64>()).ln();
        let mut trial = state.clone();
        self.perturb(&mut trial, setting.pressure, meter)?;
        let reached = self.relax(&mut trial, setting, Goal { ceiling, ..goal }, meter)?;
        let is_taken = reached.energy < ceiling;
        if is_taken {
            (*state, *relaxed) = (trial, reached);
        }
        Some(is_taken)
    }
}
