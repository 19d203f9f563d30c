//! The continuous family. Pieces may overlap at a price, the square of each violation, while a pressure shrinks the
//! container. Basin hopping searches the minima of that energy, and lets the pressure go to make the best ones valid.
//!
//! Only `round` and `solid` know what the pieces are. `fleet` fills containers of a fixed size by many such searches.
//! `discs` is a small search of its own, for the drums among boxes.

mod balance;
mod barostat;
mod basin_hopping;
pub(super) mod discs;
mod domain;
mod finish;
mod fleet;
mod frame;
mod lbfgs;
mod near;
mod one_container;
mod resettle;
mod round;
mod shelves;
mod solid;
mod stage;
mod thermostat;
mod threads;
mod work;

use super::run::Run;
use crate::problem::{Family, Problem};

pub(super) fn search(run: &Run) {
    if run.problem.objective.shrinks_one_container() { one_container::search(run) } else { fleet::search(run) }
}

/// The problem with its height free, and the cap that it had. `None` unless it is of this family and has one.
pub(super) fn without_cap(problem: &Problem) -> Option<(Problem, f64)> {
    let cap = problem.cap().filter(|_| problem.family == Family::Continuous)?;
    let mut uncapped = problem.clone();
    uncapped.containers[0].size[2] = None;
    Some((uncapped, cap))
}
