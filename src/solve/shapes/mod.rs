//! The continuous family. Pieces may overlap at a price, the square of each violation, while a pressure shrinks the
//! container. The search hops between minima of that energy, and lets the pressure go to make the best ones valid.
//!
//! Only `round` and `solid` know what the pieces are.

mod balance;
mod finish;
mod frame;
mod heat;
mod landscape;
mod lbfgs;
mod near;
mod round;
mod shelves;
mod solid;
mod squeeze;
mod team;
mod vessel;

use super::run::Run;

pub(super) fn search(run: &Run) {
    if run.problem.items[0].solid().is_some() { solid::search(run) } else { round::search(run) }
}
