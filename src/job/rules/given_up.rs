//! The warning that a default was given up.

use itertools::Itertools;

use super::naming::Naming;
use crate::job::warning::Warning;
use crate::problem::{Measures, Problem, Shortfalls};
use crate::solve::Outcome;

/// A default, as its warning speaks of it.
pub(super) struct GivenUp {
    pub code: &'static str,
    pub is_met: fn(&Measures) -> bool,
    pub pieces: fn(&Shortfalls) -> &[usize],
    /// What is true of those pieces, and the default in the words of a job.
    pub finding: &'static str,
    pub default: &'static str,
}

impl GivenUp {
    /// Looks at the whole front, since any of its points can be fetched as the solution.
    pub fn warning(&self, problem: &Problem, outcome: &Outcome) -> Option<Warning> {
        let Self { code, finding, default, .. } = self;
        let (place, solution) = if (self.is_met)(&outcome.best.measures) {
            let (index, point) = outcome.front.iter().find_position(|point| !(self.is_met)(&point.measures))?;
            (format!("point {index} of the front"), point)
        } else {
            ("the solution".into(), &outcome.best)
        };
        let loads = solution.measures.loads.iter().enumerate();
        let pieces = loads.flat_map(|(load, it)| (self.pieces)(&it.shortfalls).iter().map(move |&piece| (load, piece)));
        let mut naming = Naming::new(problem, outcome, solution);
        let pieces = naming.list(pieces, |naming, (load, piece)| naming.piece(load, piece)).unwrap_or_default();
        let detail = format!(
            "The default of {default} was given up, because no layout with it was found. In {place}, these pieces \
             {finding}: {pieces}. Search for longer or allow more room, or secure them when you load."
        );
        Some(naming.into_warning(code, detail))
    }
}
