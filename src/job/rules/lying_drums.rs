//! A drum that lies is on the floor, with nothing above it, and needs chocks.

use itertools::Itertools;

use super::Rule;
use crate::job::text::abridged;
use crate::job::warning::Warning;
use crate::problem::{Placement, Problem};
use crate::solve::Outcome;

pub(super) const RULE: Rule = Rule { warn, ..Rule::NOTHING };

const MAX_ITEMS_NAMED: usize = 5;

/// Looks at the whole front, since any of its points can be fetched as the solution.
fn warn(problem: &Problem, outcome: &Outcome) -> Option<Warning> {
    problem.items.iter().find(|item| item.is_drum())?;
    let loads = std::iter::once(&outcome.best).chain(&outcome.front).flat_map(|solution| &solution.layout.loads);
    let lies = |placed: &&Placement| problem.items[placed.item].is_lying_drum(placed.axes[2]);
    let items = loads.flat_map(|load| &load.placements).filter(lies).map(|placed| placed.item).unique().collect_vec();
    let named = abridged(items.iter().map(|&item| format!("{:?}", problem.items[item].id)), MAX_ITEMS_NAMED);
    let detail = format!("Drums of {named} lie on their side, and can roll. Secure each with chocks.");
    (!items.is_empty()).then(|| Warning::new("needs_chocks", detail))
}
